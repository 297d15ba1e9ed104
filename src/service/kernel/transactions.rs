//! How a use case reaches the database: `read`, `write` and `write_with` run a closure, `execute` runs a command, and
//! `decide_and_execute` runs a closure that gives a command.
//!
//! A closure and its answer are boxed at once. Otherwise every use case would compile its own copy of the pool, the
//! retries and Tokio's tasks.

use std::any::Any;

use rocket::futures::future::BoxFuture;
use time::Duration;

use super::tx::{Reading, Tx, Writing};
use super::{Actor, Ctx, Error, Fault, ReadTx, Result, WriteTx, random};
use crate::store::command::{self, Command, Outcome};
use crate::store::{BeginOptions, Conn, Durability, LockMode, StoreError};

/// An import or key rotation batch can keep losing to short requests, so after this many attempts it takes a lock.
const BULK_ATTEMPTS: i32 = 5;
/// A retry that backs off keeps losing to new transactions, so every twelfth attempt takes a lock.
const ATTEMPTS_BETWEEN_LOCKS: i32 = 12;
/// A unique key may be taken by a concurrent transaction, whose row the next attempt sees. One that is still violated
/// after that is a fault, and no more attempts will cure it.
const MOST_DUPLICATES: i32 = 3;

#[derive(Clone, Copy)]
pub(crate) struct WriteOptions {
    durability: Durability,
    locking: Locking,
}

/// How a transaction handles contention for rows. SQLite has one writer, so this matters only on PostgreSQL.
#[derive(Clone, Copy, PartialEq)]
enum Locking {
    /// The transaction runs concurrently with others, and retries after a conflict.
    Optimistic,
    /// The transaction waits for its turn among the other queued transactions.
    Queued,
    /// After `BULK_ATTEMPTS` conflicts, the transaction makes all other writes wait.
    ExclusiveAfterLosses,
}

impl WriteOptions {
    pub const DEFAULT: Self = Self { durability: Durability::Synced, locking: Locking::Optimistic };
    /// For tickets, nonces and counts, which need only survive a killed process.
    pub const UNSYNCED: Self = Self { durability: Durability::Written, ..Self::DEFAULT };
    /// For sending a code. All such requests count against the day's SMS, and would keep retrying over that one row.
    pub const QUEUED: Self = Self { locking: Locking::Queued, ..Self::DEFAULT };
    /// For a batch that touches many users.
    pub const BULK: Self = Self { locking: Locking::ExclusiveAfterLosses, ..Self::DEFAULT };

    fn for_attempt(self, attempt: i32) -> BeginOptions {
        let lock = match self.locking {
            Locking::ExclusiveAfterLosses if attempt > BULK_ATTEMPTS => LockMode::Exclusive,
            _ if attempt % ATTEMPTS_BETWEEN_LOCKS == 0 => LockMode::ExclusiveIfSoon,
            Locking::Queued => LockMode::Queued,
            Locking::Optimistic | Locking::ExclusiveAfterLosses => LockMode::Shared,
        };
        BeginOptions { durability: self.durability, lock }
    }
}

type Answer = Result<Box<dyn Any + Send>>;
type Read = Box<dyn FnOnce(&mut ReadTx) -> Answer + Send>;
type Write = Box<dyn FnMut(&mut WriteTx) -> Answer + Send>;

fn boxed<T: Send + 'static>(answer: Result<T>) -> Answer {
    Ok(Box::new(answer?))
}

async fn unboxed<T: 'static>(answer: BoxFuture<'_, Answer>) -> Result<T> {
    answer.await?.downcast().map(|it| *it).map_err(|_| Fault::internal("an answer of another type"))
}

/// Gives `work` the number of its attempt, from 1.
fn retry_on_conflict<T>(conn: &mut Conn, mut work: impl FnMut(&mut Conn, i32) -> Result<T>) -> Result<T> {
    let (mut attempt, mut duplicates) = (0, 0);
    loop {
        attempt += 1;
        let outcome = work(conn, attempt);
        duplicates += i32::from(matches!(&outcome, Err(Error::Fault(Fault::Store(error))) if error.is_duplicate()));
        match outcome {
            Err(Error::Fault(Fault::Store(StoreError::Contended(cause)))) if duplicates == MOST_DUPLICATES => {
                return Err(StoreError::Query(cause).into());
            }
            Err(Error::Fault(Fault::Store(StoreError::Contended(_)))) if attempt < conn.most_attempts() => {
                std::thread::sleep(random::stretch(Duration::MILLISECOND * attempt, 4.0).unsigned_abs());
            }
            outcome => return outcome,
        }
    }
}

impl Ctx {
    /// Runs `work` outside any transaction. Whatever a later write depends on, that write must read again.
    ///
    /// A visitor's or a partner's read must go by keys and be brief, since SQLite runs it on the request's own thread.
    pub(crate) fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut ReadTx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.run_read(Box::new(move |tx| boxed(work(tx)))))
    }

    /// Runs `work` as one serialised transaction, which is on disk before this returns. `work` may run more than once.
    pub(crate) fn write<T: Send + 'static>(
        &self,
        work: impl FnMut(&mut WriteTx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        self.write_with(WriteOptions::DEFAULT, work)
    }

    pub(crate) fn write_with<T: Send + 'static>(
        &self,
        options: WriteOptions,
        mut work: impl FnMut(&mut WriteTx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.run_write(options, Box::new(move |tx| boxed(work(tx)))))
    }

    /// A key rotation may miss what a command stores, so a command must seal nothing that has to stay secret for long.
    pub(crate) async fn execute<T: Send + 'static>(&self, mut command: Command<T>) -> Result<Outcome<T>> {
        let durability = command.durability;
        let retrying = move |conn: &mut Conn| retry_on_conflict(conn, |conn, _| Ok(command.run(conn)?));
        self.within_time_limit(self.app.database.write(durability, retrying)).await
    }

    /// `read` and then `execute`, in one trip to the connection that writes. SQLite's other connections lose their cache at
    /// every commit, so they are slow for a read that always follows one. The price is that even a refusal waits
    /// for its turn among the writes. `decide` may run more than once.
    pub(crate) async fn decide_and_execute<D: Send + 'static, T: Send + 'static>(
        &self,
        durability: Durability,
        mut decide: impl FnMut(&mut ReadTx) -> Result<(D, Option<Command<T>>)> + Send + 'static,
    ) -> Result<(D, Option<Outcome<T>>)> {
        let ctx = self.clone();
        let retrying = move |conn: &mut Conn| {
            retry_on_conflict(conn, |conn, _| {
                command::decide_and_run(conn, durability, |conn| decide(&mut ctx.reading(conn)?))
            })
        };
        self.within_time_limit(self.app.database.write(durability, retrying)).await
    }

    fn reading<'a>(&'a self, conn: &'a mut Conn) -> Result<Tx<'a, Reading>> {
        self.app.keys.refresh_for_read(conn, &self.app.settings)?;
        Ok(Tx::new(self, conn, Reading))
    }

    fn run_read(&self, work: Read) -> BoxFuture<'_, Answer> {
        let (ctx, database) = (self.clone(), &self.app.database);
        let work = move |conn: &mut Conn| work(&mut ctx.reading(conn)?);
        Box::pin(self.within_time_limit(async move {
            match self.caller.actor {
                Actor::Visitor | Actor::Partner(_) => database.read_by_key(work).await,
                Actor::Staff { .. } | Actor::Operator | Actor::Worker => database.read(work).await,
            }
        }))
    }

    fn run_write(&self, options: WriteOptions, mut work: Write) -> BoxFuture<'_, Answer> {
        let ctx = self.clone();
        let retrying = move |conn: &mut Conn| {
            retry_on_conflict(conn, |conn, attempt| {
                conn.serialised_with(options.for_attempt(attempt), |conn| {
                    ctx.app.keys.refresh_for_write(conn, &ctx.app.settings)?;
                    let mut tx = Tx::new(&ctx, conn, Writing::new(options.durability));
                    Ok((work(&mut tx)?, tx.finish()?))
                })
            })
        };
        Box::pin(self.within_time_limit(async move {
            let database = &self.app.database;
            let _turn = if options.locking == Locking::Queued { database.await_turn().await } else { None };
            let (value, wakes_worker) = database.write(options.durability, retrying).await?;
            if wakes_worker {
                self.app.wake.notify_one();
            }
            Ok(value)
        }))
    }

    /// Times `work` out, or a frozen database would hold a request for ever. A write that times out may still commit.
    async fn within_time_limit<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        let limit = match self.caller.actor {
            Actor::Visitor | Actor::Partner(_) => self.app.settings.database_call_timeout(),
            // Staff's imports and exports take long, and so do the worker's sweeps.
            Actor::Staff { .. } | Actor::Worker => std::time::Duration::from_secs(300),
            Actor::Operator => return work.await,
        };
        let outcome = tokio::time::timeout(limit, work).await.unwrap_or(Err(StoreError::Unavailable.into()));
        if matches!(outcome, Err(Error::Fault(Fault::Store(StoreError::Unavailable)))) {
            self.app.database.suspect_connections();
        }
        outcome
    }
}
