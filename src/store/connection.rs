use std::time::Duration;

use diesel::connection::{AnsiTransactionManager, SimpleConnection, TransactionManager};
use diesel::pg::sql_state;
use diesel::result::Error::DatabaseError;
use diesel::{Connection, PgConnection, SqliteConnection};

use super::statement;
use super::writer::WRITE_TIMEOUT;
use super::{Result, StoreError, is_postgres};
use crate::private_files;

#[derive(diesel::MultiConnection)]
pub enum Conn {
    Postgres(PgConnection),
    Sqlite(SqliteConnection),
}

type Transactions = <Conn as Connection>::TransactionManager;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Durability {
    /// Survives a killed process, but perhaps not a power cut.
    Written,
    /// On disk before the commit returns.
    Synced,
}

const BEGIN_SERIALIZABLE: &str = "BEGIN ISOLATION LEVEL SERIALIZABLE";

/// Which other transactions may run beside this one on PostgreSQL. No mode blocks a read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LockMode {
    Shared,
    /// Only one queued transaction runs at a time, so they need not fail and retry over a row that they all write.
    Queued,
    /// No other write runs, so this transaction cannot fail on a conflict.
    Exclusive,
    /// Like `Exclusive`, but fails with `Contended` after 250 ms without the lock, since other writes queue behind it.
    ExclusiveIfSoon,
}

pub(crate) struct BeginOptions {
    pub durability: Durability,
    pub lock: LockMode,
}

/// Asks for a server that takes writes, so that of several hosts the primary is chosen. It adds time limits too, or a
/// server that has vanished would hold a connection for minutes. Values in the URL take priority.
fn with_defaults(url: &str) -> String {
    const DEFAULTS: &str = "target_session_attrs=read-write&connect_timeout=3&tcp_user_timeout=5000\
        &keepalives_idle=2&keepalives_interval=1&keepalives_count=3";
    let (login, place) = url.split_at(end_of_login(url));
    let (base, query) = place.split_once('?').unwrap_or((place, ""));
    format!("{login}{base}?{DEFAULTS}&{query}").trim_end_matches('&').to_owned()
}

/// Whether the URL or the server asks for TLS, which this build lacks. The words are libpq's, PostgreSQL's from version 14
/// and before it, and PgBouncer's.
fn needs_tls(cause: &str) -> bool {
    let signs = ["not compiled in", "no encryption", "SSL off", "SSL required"];
    !cfg!(feature = "postgres-tls") && signs.iter().any(|sign| cause.contains(sign))
}

/// Where the URL's credentials end.
/// Like libpq, it looks for an `@` before any `/`, so a password may contain `?` and `#`.
fn end_of_login(url: &str) -> usize {
    let start = url.find("://").map_or(0, |at| at + 3);
    url[start..]
        .find(['@', '/'])
        .map(|at| start + at)
        .filter(|at| url[*at..].starts_with('@'))
        .map_or(start, |at| at + 1)
}

/// Refuses a password that is not percent-encoded, because libpq would quote parts of it in its error messages.
fn check_password_is_encoded(url: &str) -> Result<()> {
    let (login, place) = url.split_at(end_of_login(url));
    let is_escape = |after: &str| after.get(..2).is_some_and(|digits| digits.bytes().all(|it| it.is_ascii_hexdigit()));
    if place.split('=').take(1).any(|place| place.contains('@')) || !login.split('%').skip(1).all(is_escape) {
        return Err(StoreError::Setup(
            "percent-encode the password in the database's URL: / is %2F, @ is %40 and % is %25".into(),
        ));
    }
    Ok(())
}

impl Conn {
    /// Not the derived `establish`: that falls through to SQLite, which takes any text for a path.
    pub fn open(url: &str) -> Result<Self> {
        let refused = |error: diesel::ConnectionError| {
            let cause = error.to_string();
            let advice = if needs_tls(&cause) {
                "check `databases.main.url`, and if the server demands TLS, build with `--features postgres-tls`"
            } else {
                "check `databases.main.url`"
            };
            // libpq quotes a URL that it cannot read, password and all.
            let cause = cause.replace(&with_defaults(url), "the URL");
            // Each host has a line, and libpq indents its guesses at a cause.
            let causes: Vec<_> = cause.lines().filter(|line| !line.starts_with('\t')).collect();
            StoreError::Setup(format!("cannot open the database ({}): {advice}", causes.join("; ")))
        };
        if is_postgres(url) {
            check_password_is_encoded(url)?;
            // This stops OpenSSL from freeing its tables at exit, while a pool thread may still be connecting.
            #[cfg(feature = "postgres-tls")]
            openssl_sys::init();
            let mut conn = PgConnection::establish(&with_defaults(url)).map_err(refused)?;
            // A command runs outside any transaction, and should wait for a row that another is writing rather than fail.
            // Compiling our statements, or searching for a better order of their joins, takes longer than running them.
            conn.batch_execute(
                "SET client_min_messages = error; SET default_transaction_isolation = 'read committed'; \
                 SET jit = off; SET join_collapse_limit = 1",
            )?;
            return Ok(Self::Postgres(conn));
        }
        // Create the file privately: SQLite would make it and its log world-readable. Opening reports any failure.
        drop(private_files::create_file(url.as_ref()));
        let mut conn = SqliteConnection::establish(url).map_err(refused)?;
        let busy_timeout = WRITE_TIMEOUT.as_millis();
        conn.batch_execute(&format!(
            "PRAGMA busy_timeout = {busy_timeout}; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON"
        ))?;
        // Two processes may both be opening a new file, and this is the one statement that ignores the busy timeout.
        let mut switch_to_wal = || conn.batch_execute("PRAGMA journal_mode = WAL");
        for _ in 0..50 {
            if switch_to_wal().is_ok() {
                break;
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        switch_to_wal()?;
        // Each checkpoint waits for the disk twice, so they come at 40 MB of log, not the usual 4.
        conn.batch_execute("PRAGMA wal_autocheckpoint = 10000; PRAGMA journal_size_limit = 67108864")?;
        Ok(Self::Sqlite(conn))
    }

    /// Opens an SQLite file that must not be changed, such as a backup, without setting any pragma.
    pub fn open_untouched(path: &str) -> Result<Self> {
        SqliteConnection::establish(path)
            .map(Self::Sqlite)
            .map_err(|cause| StoreError::Setup(format!("cannot open {path}: {cause}")))
    }

    /// Runs `work` as if no other transaction ran, on either database, so it may check and then write.
    /// PostgreSQL keeps that promise by failing with `Contended`, which the caller must retry.
    /// Inside another transaction it is a savepoint, and as durable as that one.
    pub fn serialised<T, E: From<StoreError>>(
        &mut self,
        durability: Durability,
        work: impl FnOnce(&mut Self) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        match self.depth() {
            Some(0) => self.begin(durability)?,
            _ => Transactions::begin_transaction(self).map_err(StoreError::from)?,
        }
        self.finish(work)
    }

    /// `serialised`, which on PostgreSQL also takes a lock, in the round trip that begins the transaction.
    pub(crate) fn serialised_with<T, E: From<StoreError>>(
        &mut self,
        BeginOptions { durability, lock }: BeginOptions,
        work: impl FnOnce(&mut Self) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        let Self::Postgres(conn) = self else { return self.serialised(durability, work) };
        // The lock must come before the first query, which takes the transaction's snapshot.
        let locking = match lock {
            LockMode::Shared => "LOCK TABLE installation IN ROW SHARE MODE",
            LockMode::Queued => "LOCK TABLE installation IN SHARE UPDATE EXCLUSIVE MODE",
            LockMode::Exclusive => "LOCK TABLE installation IN EXCLUSIVE MODE",
            LockMode::ExclusiveIfSoon => {
                "SET LOCAL lock_timeout = '250ms'; LOCK TABLE installation IN EXCLUSIVE MODE; \
                 SET LOCAL lock_timeout TO DEFAULT"
            }
        };
        AnsiTransactionManager::begin_transaction_sql(conn, &format!("{BEGIN_SERIALIZABLE}; {locking}")).map_err(
            |error| {
                drop(conn.batch_execute("ROLLBACK"));
                match &error {
                    DatabaseError(_, info)
                        if lock == LockMode::ExclusiveIfSoon
                            && info.sqlstate() == Some(sql_state::LOCK_NOT_AVAILABLE) =>
                    {
                        StoreError::Contended(error)
                    }
                    _ => StoreError::from(error),
                }
            },
        )?;
        self.finish(work)
    }

    /// Runs reads in one snapshot, so that SQLite takes its file lock once rather than for each read.
    pub(super) fn in_snapshot<T, E: From<StoreError>>(
        &mut self,
        work: impl FnOnce(&mut Self) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        // Diesel's transaction manager would parse `BEGIN` and `ROLLBACK` anew each time.
        statement::run(self, "BEGIN", [])?;
        let (outcome, ended) = (work(self), statement::run(self, "ROLLBACK", []));
        outcome.and_then(|value| Ok(ended.map(|_| value)?))
    }

    /// How many transactions and savepoints are open, unless a failure has left that unknown.
    pub(super) fn depth(&mut self) -> Option<u32> {
        let depth = Transactions::transaction_manager_status_mut(self).transaction_depth().ok()?;
        Some(depth.map_or(0, u32::from))
    }

    fn finish<T, E: From<StoreError>>(
        &mut self,
        work: impl FnOnce(&mut Self) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        match work(self) {
            Ok(value) => {
                Transactions::commit_transaction(self).map_err(StoreError::from)?;
                Ok(value)
            }
            Err(error) => {
                // A failed rollback marks the connection as broken, and the pool drops it.
                let _ = Transactions::rollback_transaction(self);
                Err(error)
            }
        }
    }

    /// How many times a transaction may be tried. SQLite has one writer, so its only conflict is a collision of random
    /// ids, and every retry delays all other writes.
    pub fn most_attempts(&self) -> i32 {
        match self {
            Self::Sqlite(_) => 2,
            Self::Postgres(_) => 60,
        }
    }

    /// Lets SQLite keep a large transaction's pages in memory, for as long as this connection lasts.
    pub fn enlarge_cache(&mut self) -> Result<()> {
        match self {
            Self::Sqlite(conn) => Ok(conn.batch_execute("PRAGMA cache_size = -160000")?),
            Self::Postgres(_) => Ok(()),
        }
    }

    /// Checkpoints and truncates SQLite's log,
    /// so that no overwritten page survives there, unless a reader still needs it.
    pub(crate) fn empty_log(&mut self) -> Result<()> {
        match self {
            Self::Sqlite(conn) => Ok(conn.batch_execute("PRAGMA wal_checkpoint(TRUNCATE)")?),
            Self::Postgres(_) => Ok(()),
        }
    }

    fn begin(&mut self, durability: Durability) -> Result<()> {
        use Durability::{Synced, Written};
        let statements = match (&self, durability) {
            (Self::Sqlite(_), Synced) => "PRAGMA synchronous = FULL; BEGIN IMMEDIATE",
            (Self::Sqlite(_), Written) => "PRAGMA synchronous = NORMAL; BEGIN IMMEDIATE",
            // An unsynced commit would not survive a crash of the server, so both are synced.
            (Self::Postgres(_), _) => BEGIN_SERIALIZABLE,
        };
        Ok(on_backend!(self, |conn| AnsiTransactionManager::begin_transaction_sql(conn, statements))?)
    }
}
