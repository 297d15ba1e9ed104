//! All of Diesel: the connection, the schema, and one file of queries per subject.

pub use crate::config::is_postgres;
pub use database::Database;
pub use error::{Result, StoreError};

pub(crate) use connection::{Company, Opening};
pub use connection::{Conn, Durability};

/// Runs a statement on the backend itself. Diesel builds some, such as an upsert, no other way; and through
/// the enum it writes a statement's SQL anew on every run, which is too slow for what most requests do.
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
            $crate::store::Conn::Postgres(conn) => $crate::store::statement::Together(&[$(&$write),+]).execute(conn),
        }
    };
}

pub(crate) mod approvals;
pub mod audit;
pub(crate) mod authentications;
pub(crate) mod authenticators;
pub mod avatars;
pub mod bank_accounts;
pub mod bank_operations;
pub mod bulk;
pub mod challenges;
pub(crate) mod chores;
pub mod codes;
mod columns;
mod connection;
mod connector;
pub mod copy;
pub mod counters;
pub mod customers;
mod database;
mod error;
pub(crate) mod feed;
pub mod flows;
pub(crate) mod former_ties;
pub(crate) mod grants;
pub mod hosted_users;
pub mod identifiers;
pub(crate) mod identity_checks;
pub mod installation;
pub(crate) mod keyed_columns;
pub(crate) mod keyring;
pub mod links;
pub mod lockouts;
pub(crate) mod oidc_tokens;
pub mod outbox;
pub mod partners;
pub(crate) mod passkeys;
pub mod passwords;
pub(crate) mod read_ahead;
pub(crate) mod retained_identities;
pub(crate) mod safeguards;
pub mod sandbox_bank;
mod schema;
pub mod search;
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
pub mod uploads;
pub(crate) mod upstream_links;
pub mod users;
mod writer;
