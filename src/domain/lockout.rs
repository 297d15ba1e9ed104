use time::{Duration, UtcOffset};

use super::time::Time;

pub const MAX_FAILURES: i32 = 5;
/// From this many failures on, a page also asks for a captcha.
pub const CAPTCHA_FAILURES: i32 = 3;
pub(crate) const LOCK: Duration = Duration::minutes(30);

/// Wrong guesses at one password.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lockout {
    pub failures: i32,
    /// When the count starts again: the end of the lock, or else the next midnight.
    pub resets_at: Time,
}

impl Lockout {
    /// The count as it stands at `now`, if any is left.
    pub fn at(self, now: Time) -> Option<Self> {
        (now < self.resets_at).then_some(self)
    }

    /// Midnight restarts a count but does not cut a lock short.
    pub fn after_failure(current: Option<Self>, now: Time, zone: UtcOffset) -> Self {
        let failures = current.map_or(0, |count| count.failures) + 1;
        let resets_at = match failures {
            MAX_FAILURES.. => now + LOCK,
            _ => Time::end_of(now.date(zone), zone),
        };
        Self { failures, resets_at }
    }

    pub fn locked_until(self) -> Option<Time> {
        (self.failures >= MAX_FAILURES).then_some(self.resets_at)
    }
}
