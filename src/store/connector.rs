//! How the pool makes connections, and which it keeps.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use diesel::connection::SimpleConnection;
use diesel::r2d2::{ManageConnection, R2D2Connection};

use super::{Conn, Result, StoreError};

pub struct Connector {
    pub url: String,
    /// Whether the last attempt to connect failed.
    pub is_down: tokio::sync::watch::Sender<bool>,
    pub broke_at: Mutex<Option<Instant>>,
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

impl Connector {
    fn broke_at(&self) -> MutexGuard<'_, Option<Instant>> {
        self.broke_at.lock().unwrap_or_else(PoisonError::into_inner)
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

    /// A ping costs a round trip. Connections break together, so they are pinged only for a while after one has.
    fn is_valid(&self, conn: &mut Conn) -> Result<()> {
        let is_suspect = self.broke_at().is_some_and(|at| at.elapsed() < LONGEST_IDLE * 2);
        if is_suspect { Ok(conn.ping()?) } else { Ok(()) }
    }

    fn has_broken(&self, conn: &mut Conn) -> bool {
        let is_broken = conn.is_broken();
        if is_broken {
            *self.broke_at() = Some(Instant::now());
        }
        is_broken || std::thread::panicking()
    }
}
