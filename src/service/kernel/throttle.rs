//! Rate limits, counted in the database so that all instances share them.

use std::net::IpAddr;

use time::Duration;

use super::{Actor, App, Ctx, Error, ReadTx, Result, WriteTx};
use crate::domain::time::Time;
use crate::store::command::Outcome;
use crate::store::counters;

/// A rate limit: at most `limit` uses, from the first use until `resets_at`.
pub(crate) struct Allowance {
    name: String,
    limit: u32,
    resets_at: Time,
    only_slows: bool,
}

fn counter_name(app: &App, what: &str, whose: &str) -> String {
    app.keys.hash(&["counter", what, whose])
}

impl Allowance {
    pub fn new(tx: &ReadTx, what: &str, whose: &str, limit: u32, window: Duration) -> Self {
        Self { name: counter_name(tx.app, what, whose), limit, resets_at: tx.now + window, only_slows: false }
    }

    /// An allowance that restarts at midnight in `time_zone`.
    pub fn for_today(tx: &ReadTx, what: &str, whose: &str, limit: u32) -> Self {
        Self { resets_at: Time::end_of(tx.today(), tx.zone()), ..Self::new(tx, what, whose, limit, Duration::DAY) }
    }

    /// Once spent, this allowance only slows its user down: see [`check_all_slowing`]. A limit of zero still allows nothing.
    pub fn only_slowing(self) -> Self {
        Self { only_slows: self.limit > 0, ..self }
    }

    pub fn used(&self, tx: &mut ReadTx) -> Result<u32> {
        Ok(counters::current(tx.conn, &self.name, tx.now)?.map_or(0, |(used, _)| used.unsigned_abs()))
    }

    fn key(&self) -> (&str, Time) {
        (&self.name, self.resets_at)
    }

    /// The seconds until the allowance may be used, or zero if it may be used now.
    pub fn wait_secs(&self, tx: &mut ReadTx) -> Result<u64> {
        Ok(waits_secs(tx, &[self])?.into_iter().sum())
    }

    pub fn check(&self, tx: &mut ReadTx) -> Result<()> {
        check_all(tx, &[self])
    }

    pub fn count(&self, tx: &mut WriteTx) -> Result<()> {
        count_all(tx, [self])
    }

    pub fn take(&self, tx: &mut WriteTx) -> Result<bool> {
        let available = self.wait_secs(tx)? == 0;
        if available {
            self.count(tx)?;
        }
        Ok(available)
    }
}

/// `wait_secs` for each allowance, in one query.
pub(crate) fn waits_secs(tx: &mut ReadTx, all: &[&Allowance]) -> Result<Vec<u64>> {
    let running = counters::all_current(tx.conn, &all.iter().map(|it| it.name.as_str()).collect::<Vec<_>>(), tx.now)?;
    let wait = |it: &&Allowance| {
        let state = running.iter().find(|(name, ..)| *name == it.name);
        let (used, resets_at) = state.map_or((0, it.resets_at), |(_, used, at)| (used.unsigned_abs(), *at));
        if used >= it.limit { tx.now.seconds_until(resets_at) } else { 0 }
    };
    Ok(all.iter().map(wait).collect())
}

pub(crate) fn check_all(tx: &mut ReadTx, all: &[&Allowance]) -> Result<()> {
    refuse_any_wait(waits_secs(tx, all)?)
}

/// `check_all`, except that an allowance which only slows makes its caller wait no longer than `slow_pace` does.
pub(crate) fn check_all_slowing(tx: &mut ReadTx, all: &[&Allowance], slow_pace: &Allowance) -> Result<()> {
    let mut waits = waits_secs(tx, &[all, &[slow_pace]].concat())?;
    let slow_wait = waits.pop().unwrap_or_default();
    refuse_any_wait(all.iter().zip(waits).map(|(it, wait)| if it.only_slows { wait.min(slow_wait) } else { wait }))
}

fn refuse_any_wait(waits_secs: impl IntoIterator<Item = u64>) -> Result<()> {
    let wait = waits_secs.into_iter().find(|secs| *secs > 0);
    wait.map_or(Ok(()), |retry_after_secs| Err(Error::Throttled { retry_after_secs }))
}

pub(crate) fn count_all<'a>(tx: &mut WriteTx, all: impl IntoIterator<Item = &'a Allowance>) -> Result<()> {
    Ok(counters::count(tx.conn, &all.into_iter().map(Allowance::key).collect::<Vec<_>>(), tx.now)?)
}

/// The key that an IP address is counted under. For IPv6 it is the /64, since one subscriber has all of that.
pub(super) fn network(address: IpAddr) -> String {
    match address.to_canonical() {
        IpAddr::V4(address) => address.to_string(),
        IpAddr::V6(address) => hex::encode(&address.octets()[..8]),
    }
}

pub(super) fn of_address(tx: &ReadTx, what: &str, limit: u32) -> Option<Allowance> {
    of_any_address(tx, what, limit).filter(|_| matches!(tx.caller.actor, Actor::Visitor))
}

fn of_any_address(tx: &ReadTx, what: &str, limit: u32) -> Option<Allowance> {
    Some(Allowance::new(tx, what, &network(tx.caller.address?), limit, Duration::HOUR))
}

/// True only the first time within `window`.
pub(crate) fn take_once(tx: &mut WriteTx, what: &str, which: &str, window: Duration) -> Result<bool> {
    let once = Allowance::new(tx, what, which, 1, window);
    Ok(counters::start(tx.conn, &[once.key()], tx.now)? == 1)
}

/// `take_once` outside a transaction. True only if it is the first time for all of them.
pub(crate) async fn take_each_once(ctx: &Ctx, all: &[(&str, &str)], window: Duration) -> Result<bool> {
    let now = ctx.app.now();
    let all = all.iter().map(|(what, which)| (counter_name(&ctx.app, what, which), now + window));
    Ok(ctx.execute(counters::start_all(all.collect(), now)).await? == Outcome::Applied(()))
}

pub(crate) fn is_taken(tx: &mut ReadTx, what: &str, which: &str) -> Result<bool> {
    Ok(Allowance::new(tx, what, which, 1, Duration::ZERO).used(tx)? > 0)
}

pub(crate) fn forget(tx: &mut WriteTx, what: &str, whose: &str) -> Result<()> {
    Ok(counters::save(tx.conn, &Allowance::new(tx, what, whose, 0, Duration::ZERO).name, 0, tx.now)?)
}

/// A wallet's calls are limited as a visitor's are, since its key is in every copy of its app.
fn failures(tx: &ReadTx) -> Option<Allowance> {
    let is_anyone = matches!(tx.caller.actor, Actor::Visitor) || tx.caller.app_id.is_some();
    of_any_address(tx, "failures", tx.app.settings.throttle.failures_per_address_per_hour).filter(|_| is_anyone)
}

/// Refuses an address that has guessed wrong too often.
pub(crate) fn check_failures(tx: &mut ReadTx) -> Result<()> {
    failures(tx).map_or(Ok(()), |allowance| allowance.check(tx))
}

pub(crate) fn count_failure(tx: &mut WriteTx) -> Result<()> {
    failures(tx).map_or(Ok(()), |allowance| allowance.count(tx))
}

/// Counts a wrong guess and returns `right`. After `limit` wrong guesses, even a right one is refused.
pub(crate) fn guess(
    tx: &mut WriteTx,
    what: &str,
    whose: &str,
    limit: u32,
    window: Duration,
    right: bool,
) -> Result<bool> {
    let wrong_guesses = Allowance::new(tx, what, whose, limit, window);
    wrong_guesses.check(tx)?;
    if !right {
        wrong_guesses.count(tx)?;
    }
    Ok(right)
}

/// Limits, by IP address, costly work that anyone can ask for. The window is a minute, so that no address can fill a
/// queue, and others who share the address do not wait long.
pub(crate) fn limit_per_address(tx: &mut WriteTx, what: &str) -> Result<()> {
    let Some(address) = tx.caller.address else { return Ok(()) };
    let limit = tx.app.settings.throttle.failures_per_address_per_hour.max(100);
    let share = Allowance::new(tx, what, &network(address), limit, Duration::MINUTE);
    share.check(tx).and_then(|()| share.count(tx))
}
