//! The ways to reach the database.
//!
//! Work and its answer are boxed at once. Otherwise every use case would compile its own copy of the pool, the retries
//! and Tokio's tasks.

use std::any::Any;

use rocket::futures::future::BoxFuture;
use time::Duration;

use super::{Actor, Ctx, Error, Fault, Result, Tx, random};
use crate::store::{Company, Conn, Durability, Opening, StoreError};

/// A batch of an import or a rotation can lose to short requests every time. After this many it makes them wait.
const LONG_WORKS_TRIES: i32 = 5;
/// On rows that many want, a newcomer mostly beats one that has stood back. So one try in this many makes them wait.
const SHORT_WORKS_TRIES: i32 = 12;

type Answer = Result<Box<dyn Any + Send>>;
type Read = Box<dyn FnOnce(&mut Tx) -> Answer + Send>;
type Write = Box<dyn FnMut(&mut Tx) -> Answer + Send>;

fn boxed<T: Send + 'static>(answer: Result<T>) -> Answer {
    Ok(Box::new(answer?))
}

async fn unboxed<T: 'static>(answer: BoxFuture<'_, Answer>) -> Result<T> {
    answer.await?.downcast().map(|it| *it).map_err(|_| Fault::internal("an answer of another type"))
}

/// Gives `work` the number of its try, from 1.
fn until_won<T>(conn: &mut Conn, mut work: impl FnMut(&mut Conn, i32) -> Result<T>) -> Result<T> {
    let mut attempt = 0;
    loop {
        attempt += 1;
        match work(conn, attempt) {
            Err(Error::Fault(Fault::Store(StoreError::Contended(_)))) if attempt < conn.most_attempts() => {
                std::thread::sleep(random::stretch(Duration::MILLISECOND * attempt, 4.0).unsigned_abs());
            }
            outcome => return outcome,
        }
    }
}

impl Ctx {
    /// Outside any transaction: whatever a later write depends on, that write must read again.
    pub(crate) fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.reading(false, Box::new(move |tx| boxed(work(tx)))))
    }

    /// A `read` of a few rows by their keys, on a path that most requests take.
    pub(crate) fn read_by_key<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.reading(true, Box::new(move |tx| boxed(work(tx)))))
    }

    /// One serialised transaction, on disk before this returns. `work` may run more than once.
    pub(crate) fn write<T: Send + 'static>(
        &self,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.transaction(Durability::Synced, false, Box::new(move |tx| boxed(work(tx)))))
    }

    /// A `write` that counts a code against the day's SMS, a row that all such requests share.
    pub(crate) fn write_in_turn<T: Send + 'static>(
        &self,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.transaction(Durability::Synced, true, Box::new(move |tx| boxed(work(tx)))))
    }

    /// For tickets, nonces and counts, which need only survive a killed process.
    pub(crate) fn write_unsynced<T: Send + 'static>(
        &self,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.transaction(Durability::Written, false, Box::new(move |tx| boxed(work(tx)))))
    }

    /// A `write_unsynced` that writes by one statement, which checks for itself whatever must still hold.
    /// PostgreSQL runs it with no transaction, so a key rotation may miss what it seals.
    pub(crate) fn write_one<T: Send + 'static>(
        &self,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.by_one_statement(Durability::Written, Box::new(move |tx| boxed(work(tx)))))
    }

    /// A `write_one` that is on disk before this returns.
    pub(crate) fn write_one_synced<T: Send + 'static>(
        &self,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> impl Future<Output = Result<T>> {
        unboxed(self.by_one_statement(Durability::Synced, Box::new(move |tx| boxed(work(tx)))))
    }

    fn by_one_statement(&self, durability: Durability, mut work: Write) -> BoxFuture<'_, Answer> {
        if !self.app.database.is_postgres() {
            return self.transaction(durability, false, work);
        }
        let ctx = self.clone();
        self.reading(false, Box::new(move |tx| until_won(tx.conn, |conn, _| work(&mut Tx::new(&ctx, conn, false)))))
    }

    fn reading(&self, is_by_key: bool, work: Read) -> BoxFuture<'_, Answer> {
        let (ctx, database) = (self.clone(), &self.app.database);
        let work = move |conn: &mut Conn| {
            ctx.app.keys.follow_for_read(conn, &ctx.app.settings)?;
            work(&mut Tx::new(&ctx, conn, false))
        };
        Box::pin(self.in_time(async move {
            if is_by_key { database.read_by_key(work).await } else { database.read(work).await }
        }))
    }

    fn transaction(&self, durability: Durability, waits_its_turn: bool, mut work: Write) -> BoxFuture<'_, Answer> {
        let ctx = self.clone();
        let retrying = move |conn: &mut Conn| {
            until_won(conn, |conn, attempt| {
                let company = match ctx.caller.actor {
                    Actor::Operator | Actor::Staff { .. } if attempt > LONG_WORKS_TRIES => Company::Alone,
                    _ if attempt % SHORT_WORKS_TRIES == 0 => Company::AloneIfSoon,
                    _ if waits_its_turn => Company::InTurn,
                    _ => Company::Any,
                };
                let opening = Opening { durability, company, key_generation: ctx.app.keys.ring().generation };
                conn.serialised_from(opening, |conn, are_keys_current| {
                    if !are_keys_current {
                        ctx.app.keys.follow_for_write(conn, &ctx.app.settings)?;
                    }
                    let mut tx = Tx::new(&ctx, conn, true);
                    work(&mut tx).map(|value| (value, tx.wakes_worker))
                })
            })
        };
        Box::pin(self.in_time(async move {
            let _turn = if waits_its_turn { self.app.database.await_turn().await } else { None };
            let (value, wakes_worker) = self.app.database.write(durability, retrying).await?;
            if wakes_worker {
                self.app.wake.notify_one();
            }
            Ok(value)
        }))
    }

    /// A frozen server would otherwise hold a request for ever. As with a lost connection, a write may still be made.
    async fn in_time(&self, work: impl Future<Output = Answer>) -> Answer {
        let patience = match self.caller.actor {
            Actor::Visitor | Actor::Partner(_) => self.app.settings.database_patience(),
            // Their imports, exports and sweeps are long.
            Actor::Staff { .. } | Actor::Worker => std::time::Duration::from_secs(300),
            Actor::Operator => return work.await,
        };
        tokio::time::timeout(patience, work).await.unwrap_or(Err(StoreError::Unavailable.into()))
    }
}
