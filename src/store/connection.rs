use std::time::Duration;

use diesel::connection::{AnsiTransactionManager, SimpleConnection, TransactionManager};
use diesel::pg::sql_state;
use diesel::result::Error::DatabaseError;
use diesel::{Connection, PgConnection, SqliteConnection};

use super::statement;
use super::writer::PATIENCE;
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

/// Which other transactions may run beside one on PostgreSQL. None stops a read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Company {
    Any,
    /// None of its own kind, so that those need not fail and try again over a row that they share.
    InTurn,
    /// None, so that it cannot lose to one.
    Alone,
    /// All others wait while it waits to be alone, so behind long work it soon gives up, as `Contended`.
    AloneIfSoon,
}

pub(crate) struct Opening {
    pub durability: Durability,
    pub company: Company,
    pub key_generation: i64,
}

/// Without them, a server that has vanished would hold a request for minutes. The URL's own values win.
fn with_time_limits(url: &str) -> String {
    let (login, place) = url.split_at(end_of_login(url));
    let (base, query) = place.split_once('?').unwrap_or((place, ""));
    format!("{login}{base}?connect_timeout=3&tcp_user_timeout=10000&{query}").trim_end_matches('&').to_owned()
}

/// As libpq finds it: at an `@` before any `/`. So a password may have `?` and `#`.
fn end_of_login(url: &str) -> usize {
    let start = url.find("://").map_or(0, |at| at + 3);
    url[start..]
        .find(['@', '/'])
        .map(|at| start + at)
        .filter(|at| url[*at..].starts_with('@'))
        .map_or(start, |at| at + 1)
}

/// libpq would quote the pieces of such a password in its errors.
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
            let advice = if cause.contains("not compiled in") {
                "build with `--features postgres-tls`"
            } else {
                "check `databases.main.url`"
            };
            // libpq quotes a URL that it cannot read, password and all.
            let cause = cause.replace(&with_time_limits(url), "the URL");
            StoreError::Setup(format!(
                "cannot open the database ({}): {advice}",
                cause.lines().next().unwrap_or_default()
            ))
        };
        if is_postgres(url) {
            check_password_is_encoded(url)?;
            // This way OpenSSL does not free its tables at exit, under a thread of the pool's that is still connecting.
            #[cfg(feature = "postgres-tls")]
            openssl_sys::init();
            let mut conn = PgConnection::establish(&with_time_limits(url)).map_err(refused)?;
            // A statement outside a transaction is not retried, and so must wait for a row rather than fail.
            // Compiling our statements, or searching for a better order of their joins, takes longer than running them.
            conn.batch_execute(
                "SET client_min_messages = error; SET default_transaction_isolation = 'read committed'; \
                 SET jit = off; SET join_collapse_limit = 1",
            )?;
            return Ok(Self::Postgres(conn));
        }
        // SQLite would make it readable by all, and gives its log the same mode. It reports any failure itself.
        drop(private_files::create_file(url.as_ref()));
        let mut conn = SqliteConnection::establish(url).map_err(refused)?;
        let patience = PATIENCE.as_millis();
        conn.batch_execute(&format!(
            "PRAGMA busy_timeout = {patience}; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON"
        ))?;
        // Two first starts can meet here, and this is the one statement that ignores the busy timeout.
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

    /// An SQLite file that must stay as it is, such as a backup.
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

    /// `serialised`, which on PostgreSQL does more in the round trip that begins it.
    /// `work` is told whether the keyring is known to be of `opening`'s generation.
    pub(crate) fn serialised_from<T, E: From<StoreError>>(
        &mut self,
        opening: Opening,
        work: impl FnOnce(&mut Self, bool) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        let Self::Postgres(conn) = self else { return self.serialised(opening.durability, |conn| work(conn, false)) };
        // Taken before the snapshot.
        let lock = match opening.company {
            Company::Any => "LOCK TABLE installation IN ROW SHARE MODE",
            Company::InTurn => "LOCK TABLE installation IN SHARE UPDATE EXCLUSIVE MODE",
            Company::Alone => "LOCK TABLE installation IN EXCLUSIVE MODE",
            Company::AloneIfSoon => {
                "SET LOCAL lock_timeout = '250ms'; LOCK TABLE installation IN EXCLUSIVE MODE; \
                 SET LOCAL lock_timeout TO DEFAULT"
            }
        };
        // A batch gives no rows, so its way to say no is to divide by zero.
        let check = format!("SELECT 1 / (key_generation = {})::int FROM installation", opening.key_generation);
        let mut begin = |check: &str| {
            let begun =
                AnsiTransactionManager::begin_transaction_sql(conn, &format!("{BEGIN_SERIALIZABLE}; {lock}; {check}"));
            begun.inspect_err(|_| drop(conn.batch_execute("ROLLBACK")))
        };
        let is_known = match begin(&check) {
            Err(DatabaseError(_, info)) if info.sqlstate() == Some(sql_state::DIVISION_BY_ZERO) => {
                begin("").map(|()| false)
            }
            begun => begun.map(|()| true),
        };
        let is_known = is_known.map_err(|error| match &error {
            DatabaseError(_, info)
                if opening.company == Company::AloneIfSoon
                    && info.sqlstate() == Some(sql_state::LOCK_NOT_AVAILABLE) =>
            {
                StoreError::Contended(error)
            }
            _ => StoreError::from(error),
        })?;
        self.finish(|conn| work(conn, is_known))
    }

    /// Runs reads against one state. SQLite then takes its file lock once, and not for each of them.
    pub(super) fn in_snapshot<T, E: From<StoreError>>(
        &mut self,
        work: impl FnOnce(&mut Self) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        // Diesel's own would parse these anew each time.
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

    /// SQLite has one writer, so only a clash of random numbers is worth a second try, and all other writes wait for it.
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

    /// Leaves no page in SQLite's log that has since been overwritten, unless a reader still needs it.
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
