use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};
use time::format_description::well_known::Rfc3339;
use time::macros::format_description;
use time::{Date, Duration, OffsetDateTime, UtcOffset};

use super::input::{self, InputError, Parsed};

/// An instant, as Unix milliseconds: one plain integer that both databases compare alike.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, diesel::AsExpression, diesel::FromSqlRow,
)]
#[diesel(sql_type = diesel::sql_types::BigInt)]
pub struct Time(pub i64);

impl Time {
    pub fn from_unix(seconds: i64) -> Self {
        Self(seconds.saturating_mul(1000))
    }

    pub fn unix(self) -> i64 {
        self.0.div_euclid(1000)
    }

    pub fn start_of(day: Date, zone: UtcOffset) -> Self {
        day.midnight().assume_offset(zone).into()
    }

    /// The midnight that follows `day`.
    pub fn end_of(day: Date, zone: UtcOffset) -> Self {
        Self::start_of(day, zone) + Duration::DAY
    }

    /// The inverse of `end_of`: the last day of something that ends at this moment.
    pub(crate) fn last_day(self, zone: UtcOffset) -> Date {
        (self - Duration::SECOND).date(zone)
    }

    pub fn local(self, zone: UtcOffset) -> OffsetDateTime {
        let utc = OffsetDateTime::from_unix_timestamp(self.unix()).ok();
        utc.and_then(|utc| utc.checked_to_offset(zone)).unwrap_or(OffsetDateTime::UNIX_EPOCH)
    }

    pub fn date(self, zone: UtcOffset) -> Date {
        self.local(zone).date()
    }

    /// `YYYY-MM-DD HH:MM:SS`
    pub fn to_second(self, zone: UtcOffset) -> String {
        format!("{}:{:02}", self.to_minute(zone), self.local(zone).second())
    }

    /// `YYYY-MM-DD HH:MM`
    pub fn to_minute(self, zone: UtcOffset) -> String {
        format!("{} {}", self.date(zone), self.clock(zone))
    }

    /// `HH:MM`
    fn clock(self, zone: UtcOffset) -> String {
        let local = self.local(zone);
        format!("{:02}:{:02}", local.hour(), local.minute())
    }

    /// `HH:MM`, so that whoever waits until then is not early.
    pub fn clock_rounded_up(self, zone: UtcOffset) -> String {
        (self + Duration::MINUTE - Duration::MILLISECOND).clock(zone)
    }

    pub fn rfc3339(self, zone: UtcOffset) -> String {
        self.local(zone).format(&Rfc3339).unwrap_or_default()
    }

    /// Seconds until `later`, rounded up so that whoever waits this long is not early.
    pub fn seconds_until(self, later: Self) -> u64 {
        u64::try_from(later.0.saturating_sub(self.0)).map_or(0, |millis| millis.div_ceil(1000))
    }

    pub fn is_within(self, window: Duration, of: Self) -> bool {
        (of - window..=of + window).contains(&self)
    }
}

impl From<OffsetDateTime> for Time {
    fn from(instant: OffsetDateTime) -> Self {
        Self(instant.unix_timestamp() * 1000 + i64::from(instant.millisecond()))
    }
}

impl Add<Duration> for Time {
    type Output = Self;

    fn add(self, span: Duration) -> Self {
        let millis = span.whole_milliseconds().clamp(i64::MIN.into(), i64::MAX.into());
        Self(self.0.saturating_add(millis as i64))
    }
}

impl Sub<Duration> for Time {
    type Output = Self;

    fn sub(self, span: Duration) -> Self {
        self + -span
    }
}

/// `YYYY-MM-DD`, which is also what a browser's date field sends.
pub fn parse_date(typed: &str) -> Parsed<Date> {
    let text = input::text(&input::fold(typed), 20)?;
    Date::parse(&text, format_description!("[year]-[month]-[day]")).map_err(|_| InputError::Date)
}

/// The same day of the year, or 28 February for a 29th that the later year lacks.
pub(crate) fn years_after(day: Date, years: i32) -> Date {
    let in_that_year = |day: Date| day.replace_year(day.year() + years).ok();
    in_that_year(day).or_else(|| in_that_year(day.previous_day()?)).unwrap_or(Date::MAX)
}
