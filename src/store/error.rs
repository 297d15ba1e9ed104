use diesel::pg::sql_state;
use diesel::result::{DatabaseErrorKind as Kind, Error, SqlStateClass};

use crate::start_error::StartError;

pub type Result<T> = std::result::Result<T, StoreError>;

const TRANSIENT_ERRORS: [&str; 5] =
    ["database is locked", "connection", "disk is full", "disk I/O error", "readonly database"];

#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    /// The transaction conflicted with a concurrent one. A retry will see the other's changes.
    #[error("a concurrent transaction won: {0}")]
    Contended(#[source] Error),
    #[error("the database cannot be reached, is locked, or cannot be written to")]
    Unavailable,
    #[error("{0}")]
    Query(#[source] Error),
    #[error("{0}")]
    Setup(String),
}

impl From<Error> for StoreError {
    fn from(error: Error) -> Self {
        let (kind, info) = match &error {
            Error::DatabaseError(kind, info) => (kind, info),
            // A rollback failed, as it does when the connection is lost between two attempts.
            Error::BrokenTransactionManager | Error::RollbackErrorOnCommit { .. } => return Self::Unavailable,
            _ => return Self::Query(error),
        };
        // PostgreSQL translates its messages into the server's language, so only its SQLSTATE codes are reliable.
        match (kind, info.sqlstate()) {
            (Kind::SerializationFailure | Kind::UniqueViolation, _) | (_, Some(sql_state::T_R_DEADLOCK_DETECTED)) => {
                Self::Contended(error)
            }
            (Kind::ClosedConnection | Kind::UnableToSendCommand | Kind::ReadOnlyTransaction, _) => Self::Unavailable,
            (_, Some(state)) if state.class() == SqlStateClass::CONNECTION_EXCEPTION => Self::Unavailable,
            (
                _,
                Some(
                    sql_state::ADMIN_SHUTDOWN
                    | sql_state::CRASH_SHUTDOWN
                    | sql_state::CANNOT_CONNECT_NOW
                    // This is how a standby refuses a serialisable transaction.
                    | sql_state::FEATURE_NOT_SUPPORTED
                    | sql_state::DISK_FULL
                    | sql_state::LOCK_NOT_AVAILABLE
                    | sql_state::QUERY_CANCELED
                    | sql_state::IDLE_IN_TRANSACTION_SESSION_TIMEOUT
                    | sql_state::TOO_MANY_CONNECTIONS,
                ),
            ) => Self::Unavailable,
            // Diesel gives no code for errors from SQLite or libpq itself. Both are compiled in, with English messages.
            (_, None) if TRANSIENT_ERRORS.iter().any(|words| info.message().contains(words)) => Self::Unavailable,
            _ => Self::Query(error),
        }
    }
}

impl StoreError {
    pub(crate) fn is_duplicate(&self) -> bool {
        matches!(self, Self::Contended(Error::DatabaseError(Kind::UniqueViolation, _)))
    }

    /// Whether SQLite reported a corrupt file. Diesel exposes only the message, not the error code.
    pub(crate) fn is_damage(&self) -> bool {
        let says = |cause: &Error| ["malformed", "not a database"].iter().any(|sign| cause.to_string().contains(sign));
        matches!(self, Self::Query(cause) if says(cause))
    }
}

impl From<StoreError> for StartError {
    fn from(error: StoreError) -> Self {
        Self(error.to_string())
    }
}
