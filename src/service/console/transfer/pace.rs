//! How many rows an import gives to one transaction. More is faster, since fewer index pages are written again, but
//! others' writes wait for it: always on SQLite, and on PostgreSQL once it has to run alone.

use crate::domain::time::Time;
use crate::service::kernel::{Actor, Ctx};

pub(crate) const FEWEST_ROWS: usize = 500;
pub(crate) const MOST_ROWS: usize = 32_000;
/// With no server to hold up. Another command gives up after ten seconds.
const LONGEST_UNSERVED_SECS: f64 = 8.0;

/// The last batch.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    rows: usize,
    seconds: f64,
}

impl Pace {
    pub fn of(rows: usize, began: Time, ended: Time) -> Self {
        Self { rows, seconds: (ended.0 - began.0).max(1) as f64 / 1000.0 }
    }

    /// As many as should fit at this pace, and at most twice as many as last time.
    pub fn next(self, ctx: &Ctx) -> usize {
        let may_hold_up_requests = !matches!(ctx.caller.actor, Actor::Operator) || ctx.app.database.may_be_served();
        let longest = match may_hold_up_requests {
            true => ctx.app.settings.database_patience().as_secs_f64() / 4.0,
            false => LONGEST_UNSERVED_SECS,
        };
        ((self.rows as f64 * (longest / self.seconds).min(2.0)) as usize).clamp(FEWEST_ROWS, MOST_ROWS)
    }
}
