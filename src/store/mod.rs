//! All of Diesel: the connection, the schema, and one file of queries per subject.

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

pub mod audit;
pub mod avatars;
pub mod bank_accounts;
pub mod bank_operations;
pub mod bulk;
pub mod challenges;
pub mod codes;
mod columns;
mod connection;
pub mod copy;
pub mod counters;
pub mod customers;
mod database;
pub mod flows;
pub mod hosted_users;
pub mod identifiers;
pub mod installation;
pub mod links;
pub mod lockouts;
pub mod outbox;
pub mod partners;
pub mod passwords;
pub mod sandbox_bank;
mod schema;
pub mod search;
pub mod sessions;
pub mod staff;
pub mod statistics;
pub mod subscriptions;
pub mod sweep;
pub mod tickets;
pub mod uploads;
pub mod users;
mod writer;

pub use connection::{Conn, Durability, is_postgres};
pub use database::Database;

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    /// Another transaction got there first; running this one again will see its work.
    #[error("a concurrent transaction won: {0}")]
    Contended(diesel::result::Error),
    #[error("the database cannot be reached")]
    Unavailable,
    #[error("{0}")]
    Query(diesel::result::Error),
    #[error("{0}")]
    Setup(String),
}

impl From<diesel::result::Error> for StoreError {
    fn from(error: diesel::result::Error) -> Self {
        use diesel::result::{DatabaseErrorKind as Kind, Error};
        let (kind, info) = match &error {
            Error::DatabaseError(kind, info) => (kind, info),
            // A rollback failed, as it does when the connection is lost between two attempts.
            Error::BrokenTransactionManager | Error::RollbackErrorOnCommit { .. } => return Self::Unavailable,
            _ => return Self::Query(error),
        };
        // Diesel has no kind for these, so the text is all there is to go by.
        let says = |words| info.message().contains(words);
        match kind {
            Kind::SerializationFailure | Kind::UniqueViolation => Self::Contended(error),
            Kind::ClosedConnection | Kind::UnableToSendCommand => Self::Unavailable,
            _ if says("deadlock detected") => Self::Contended(error),
            _ if says("database is locked") || says("connection") || says("the database system is") => {
                Self::Unavailable
            }
            _ => Self::Query(error),
        }
    }
}

pub type Result<T> = std::result::Result<T, StoreError>;
