//! All of Diesel: the connection, the schema, and one file of queries per subject.

pub use crate::config::is_postgres;
pub use database::Database;
pub use error::{Result, StoreError};

pub(crate) use connection::{BeginOptions, LockMode};
pub use connection::{Conn, Durability};
pub(crate) use connector::SqliteAccess;

/// Runs a statement on the concrete backend rather than on the `Conn` enum. Diesel builds some statements, such as an
/// upsert, no other way; and through the enum it rebuilds the SQL on every run, which is too slow for frequent queries.
macro_rules! on_backend {
    ($conn:expr, |$inner:ident| $statement:expr) => {
        match $conn {
            $crate::store::Conn::Sqlite($inner) => $statement,
            $crate::store::Conn::Postgres($inner) => $statement,
        }
    };
}

/// Runs writes to different rows: in turn on SQLite, and in one round trip on PostgreSQL.
macro_rules! together {
    ($conn:expr, $($write:expr),+) => {
        match $conn {
            $crate::store::Conn::Sqlite(conn) => Ok(0)$(.and_then(|_| $write.execute(conn)))+,
            $crate::store::Conn::Postgres(conn) => $crate::store::statement::CombinedWrites(&[$(&$write),+]).execute(conn),
        }
    };
}

pub(crate) mod agreement_texts;
pub(crate) mod approvals;
pub mod audit;
pub(crate) mod authentications;
pub(crate) mod authenticators;
pub mod avatars;
pub(crate) mod backlog;
pub mod bank_accounts;
pub(crate) mod bank_checks;
pub(crate) mod bank_differences;
pub mod bank_operations;
pub(crate) mod bank_tally;
pub mod bulk;
pub mod challenges;
pub(crate) mod chores;
pub mod codes;
mod columns;
pub(crate) mod command;
mod connection;
mod connector;
pub(crate) mod consents;
pub mod copy;
pub mod counters;
pub mod customers;
mod database;
pub(crate) mod deny_list;
mod error;
pub(crate) mod facts;
pub(crate) mod feed;
pub(crate) mod figures;
pub mod flows;
pub(crate) mod former_ties;
pub(crate) mod grants;
pub mod hosted_users;
pub mod identifiers;
pub(crate) mod identity_checks;
pub mod installation;
pub(crate) mod journal;
pub(crate) mod keyed_columns;
pub(crate) mod keyring;
pub mod links;
pub mod lockouts;
pub(crate) mod oidc_tokens;
pub(crate) mod origins;
pub mod outbox;
pub(crate) mod partner_extras;
pub mod partners;
pub(crate) mod passkeys;
pub mod passwords;
pub(crate) mod payments;
pub(crate) mod person_records;
pub(crate) mod pictures;
mod released;
pub(crate) mod restrictions;
pub(crate) mod retained_identities;
pub(crate) mod safeguards;
pub mod sandbox_bank;
mod schema;
pub mod search;
pub(crate) mod sequences;
mod serving;
pub mod sessions;
pub(crate) mod signing_keys;
pub mod staff;
pub(crate) mod stash;
mod statement;
pub mod statistics;
pub mod subscriptions;
pub mod sweep;
pub mod tickets;
pub(crate) mod undo_items;
pub mod uploads;
pub(crate) mod upstream_links;
pub(crate) mod user_rows;
pub mod users;
mod writer;
