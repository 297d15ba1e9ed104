//! How many rows an import gives to one transaction. More is faster, since fewer index pages are written again, but
//! others' writes wait for it: always on SQLite, and on PostgreSQL once it has to run alone.

use super::Verdict;
use crate::domain::time::Time;
use crate::service::kernel::{Actor, Ctx};

pub(crate) const FEWEST_ROWS: usize = 500;
pub(crate) const MOST_ROWS: usize = 32_000;
/// With no server to hold up. Another command gives up after ten seconds.
const LONGEST_UNSERVED_SECS: f64 = 8.0;
/// Beside a server, after rows that were here already: those say nothing of how long new ones take.
const MOST_UNTRIED: usize = 2000;

/// The last batch.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    rows: usize,
    written: usize,
    seconds: f64,
}

impl Pace {
    pub fn of(verdicts: &[Verdict], began: Time, ended: Time) -> Self {
        let written = verdicts.iter().filter(|it| matches!(it, Verdict::Added | Verdict::Updated)).count();
        Self { rows: verdicts.len(), written, seconds: (ended.0 - began.0).max(1) as f64 / 1000.0 }
    }

    /// As many as should fit at this pace, and at most twice as many as last time.
    pub fn next(self, ctx: &Ctx) -> usize {
        let fitting = |seconds: f64| (self.rows as f64 * (seconds / self.seconds).min(2.0)) as usize;
        let rows = if matches!(ctx.caller.actor, Actor::Operator) && !ctx.app.database.may_be_served() {
            fitting(LONGEST_UNSERVED_SECS)
        } else {
            fitting(ctx.app.settings.database_patience().as_secs_f64() / 4.0).min(MOST_UNTRIED.max(2 * self.written))
        };
        rows.clamp(FEWEST_ROWS, MOST_ROWS)
    }
}
