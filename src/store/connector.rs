//! How the pool makes connections, and which it keeps.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use diesel::RunQueryDsl;
use diesel::connection::SimpleConnection;
use diesel::r2d2::{ManageConnection, R2D2Connection};
use diesel::sql_types::Bool;

use super::statement::Statement;
use super::{Conn, Result, StoreError};

pub struct Connector {
    pub url: String,
    /// Whether the last attempt to connect failed.
    pub is_down: tokio::sync::watch::Sender<bool>,
    pub(super) suspicion: Suspicion,
    pub(super) sqlite_access: SqliteAccess,
}

/// What a pooled connection to SQLite may do.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum SqliteAccess {
    /// All writes go through the writer's thread, so a use case that writes through a `ReadTx` fails its first test.
    #[default]
    ReadOnly,
    ReadWrite,
}

/// How long a connection to PostgreSQL may lie unused. The pool takes up to 30 seconds more to notice.
pub(super) const LONGEST_IDLE: Duration = Duration::from_secs(60);

/// A check costs a round trip. Connections fail together, so they are checked only for a while after one has.
#[derive(Clone, Default)]
pub(super) struct Suspicion(Arc<Mutex<Option<Instant>>>);

impl Suspicion {
    pub fn arouse(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(Instant::now());
    }

    fn is_aroused(&self) -> bool {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).is_some_and(|at| at.elapsed() < LONGEST_IDLE * 2)
    }
}

impl ManageConnection for Connector {
    type Connection = Conn;
    type Error = StoreError;

    fn connect(&self) -> Result<Conn> {
        let opened = Conn::open(&self.url).and_then(|mut conn| {
            // These limits apply only to pooled connections: a migration may wait as long as it must.
            if let Conn::Postgres(conn) = &mut conn {
                // Sequential scans are off because one would make a transaction conflict with every write to that
                // table.
                conn.batch_execute(
                    "SET lock_timeout = '3s'; SET statement_timeout = '60s'; \
                     SET idle_in_transaction_session_timeout = '60s'; SET enable_seqscan = off",
                )?;
            } else if self.sqlite_access == SqliteAccess::ReadOnly {
                conn.batch_execute("PRAGMA query_only = ON")?;
            }
            Ok(conn)
        });
        self.is_down.send_replace(opened.is_err());
        opened
    }

    /// A server that has become a standby still answers, so the check is whether it takes writes.
    fn is_valid(&self, conn: &mut Conn) -> Result<()> {
        let (Conn::Postgres(conn), true) = (conn, self.suspicion.is_aroused()) else { return Ok(()) };
        let takes_writes = Statement::<Bool>::new("SELECT current_setting('transaction_read_only') = 'off'", []);
        if takes_writes.get_result(conn)? { Ok(()) } else { Err(StoreError::Unavailable) }
    }

    fn has_broken(&self, conn: &mut Conn) -> bool {
        let is_broken = conn.is_broken();
        if is_broken {
            self.suspicion.arouse();
        }
        is_broken || std::thread::panicking()
    }
}
