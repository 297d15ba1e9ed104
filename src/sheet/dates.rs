//! Parsing dates and times in many formats. A date that could mean two different days is refused, never guessed.

use time::format_description::well_known::{Rfc2822, Rfc3339};
use time::{Date, Month, OffsetDateTime, UtcOffset};

use crate::domain::input::{self, InputError, Parsed};
use crate::domain::time::Time;

text_enum! {
    DateOrder { DayFirst = "dmy", MonthFirst = "mdy" }
}

/// The date format inferred from a whole column, which a single cell may not reveal.
#[derive(Clone, Copy, Default)]
pub struct ColumnDateFormat {
    pub order: Option<DateOrder>,
    /// The column's numbers are spreadsheet serial dates, which count days.
    pub has_serials: bool,
}

#[derive(Default)]
pub struct Tally {
    day_first: bool,
    month_first: bool,
    serials: u64,
    others: u64,
}

impl Tally {
    pub fn add(&mut self, text: &str) {
        if serial(text).is_some() {
            return self.serials += 1;
        }
        self.others += 1;
        if !text.get(..4).is_some_and(input::all_digits) {
            let fits = |order| {
                parse(text, UtcOffset::UTC, ColumnDateFormat { order: Some(order), has_serials: false }).is_ok()
            };
            let (day_first, month_first) = (fits(DateOrder::DayFirst), fits(DateOrder::MonthFirst));
            self.day_first |= day_first && !month_first;
            self.month_first |= month_first && !day_first;
        }
    }

    pub fn habits(&self, told: Option<DateOrder>) -> ColumnDateFormat {
        let shown = if self.day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst };
        ColumnDateFormat {
            order: told.or((self.day_first != self.month_first).then_some(shown)),
            has_serials: self.serials >= self.others,
        }
    }
}

/// What a database writes for a time that was never set.
pub fn is_zero(text: &str) -> bool {
    text.bytes().all(|byte| b"0-/:. TZ".contains(&byte)) || text.starts_with("0001-01-01")
}

/// Days since 30 December 1899, for the years 1970 to 2099.
fn serial(text: &str) -> Option<time::PrimitiveDateTime> {
    let days = text.parse::<f64>().ok().filter(|days| (25_569.0..73_051.0).contains(days))?;
    Some(time::macros::datetime!(1899-12-30 0:00) + time::Duration::seconds((days * 86_400.0).round() as i64))
}

/// A time without an offset is in `zone`.
pub fn parse(typed: &str, zone: UtcOffset, habits: ColumnDateFormat) -> Parsed<Time> {
    if let Some(local) = serial(typed).filter(|_| habits.has_serials) {
        return Ok(local.assume_offset(zone).into());
    }
    let text = input::fold(typed).trim().to_ascii_uppercase();
    if let Ok(exact) = OffsetDateTime::parse(&text, &Rfc3339).or_else(|_| OffsetDateTime::parse(typed, &Rfc2822)) {
        return Ok(exact.into());
    }
    let text = match (text.len(), text.parse()) {
        (9 | 10, Ok(seconds)) => return Ok(Time::from_unix(seconds)),
        (13, Ok(milliseconds)) => return Ok(Time(milliseconds)),
        (length @ (8 | 14), Ok(_)) if input::all_digits(&text) => {
            (4..length).step_by(2).fold(text[..4].to_owned(), |spaced, at| format!("{spaced} {}", &text[at..at + 2]))
        }
        _ => as_programs_print(&text, zone).unwrap_or(text),
    };
    let (text, offset) = without_offset(&text);
    if offset.is_none() && sign_after_time(text).is_some() {
        // An offset that cannot be parsed is refused, or its digits would be read as seconds or their fraction.
        return Err(InputError::Date);
    }
    spelt(text, habits.order)?
        .assume_offset(offset.unwrap_or(zone))
        .checked_to_offset(UtcOffset::UTC)
        .map(Time::from)
        .ok_or(InputError::Date)
}

const WEEKDAYS: [&str; 7] = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

/// Rewrites the way that Java, JavaScript and Go print a time as "date clock offset". They add a weekday and a zone's
/// name, and some put the year last. `None` if a word after the clock is none of these.
fn as_programs_print(text: &str, zone: UtcOffset) -> Option<String> {
    let is_weekday =
        |word: &&str| word.len() >= 3 && WEEKDAYS.iter().any(|it| it.starts_with(word.trim_end_matches(',')));
    let (text, zone_name) = text.split_at(text.find(['(', '[']).unwrap_or(text.len()));
    let words: Vec<&str> = text.split_whitespace().filter(|word| !is_weekday(word)).collect();
    let (date, rest) = words.split_at(words.iter().position(|word| word.contains(':')).unwrap_or(words.len()));
    let (mut date, mut offset) = (date.join(" "), None);
    let (clock, after) = rest.split_first().unwrap_or((&"", &[]));
    for word in after {
        match word.trim_start_matches("GMT").trim_start_matches("UTC") {
            year if year.len() == 4 && input::all_digits(year) => date = format!("{date} {year}"),
            // After its offset, Go prints the zone's name and its monotonic clock.
            _ if offset.is_some() => {}
            signed if signed.starts_with(['+', '-']) => offset = Some(signed),
            "" => offset = Some("Z"),
            "HKT" | "SGT" => offset = Some("+08"),
            "JST" | "KST" => offset = Some("+09"),
            // Chicago's time is called CST too.
            "CST" if zone.whole_minutes() == 8 * 60 => offset = Some("+08"),
            _ => return None,
        }
    }
    let rewritten = format!("{date} {clock}{}", offset.unwrap_or_default());
    (zone_name.is_empty() || without_offset(&rewritten).1.is_some()).then_some(rewritten)
}

fn sign_after_time(text: &str) -> Option<usize> {
    text.rfind(['+', '-']).filter(|sign| text[..*sign].contains(':'))
}

fn without_offset(text: &str) -> (&str, Option<UtcOffset>) {
    if let Some(rest) = ["Z", "UTC", "GMT"].iter().find_map(|mark| text.strip_suffix(mark)) {
        return (rest, Some(UtcOffset::UTC));
    }
    let split = || {
        let sign = sign_after_time(text)?;
        let digits = text[sign + 1..].replace(':', "");
        let hours = if digits.len() <= 2 { 100 } else { 1 };
        let number = format!("{}{digits}", &text[sign..=sign]).parse::<i16>().ok()? * hours;
        Some((
            &text[..sign],
            Some(UtcOffset::from_hms((number / 100).try_into().ok()?, (number % 100).try_into().ok()?, 0).ok()?),
        ))
    };
    split().unwrap_or((text, None))
}

fn spelt(text: &str, order: Option<DateOrder>) -> Parsed<time::PrimitiveDateTime> {
    let (mut month_name, mut afternoon) = (None, None);
    for word in text.split(|c: char| !c.is_alphabetic() || "年月日时分秒".contains(c)).filter(|word| !word.is_empty())
    {
        let mut months = (1..=12).filter_map(|number| Month::try_from(number).ok());
        match (word, months.find(|month| word.len() >= 3 && month.to_string().to_ascii_uppercase().starts_with(word))) {
            (_, Some(month)) => month_name = Some(u32::from(u8::from(month))),
            ("AM" | "上午", _) => afternoon = Some(false),
            ("PM" | "下午", _) => afternoon = Some(true),
            ("T", _) => {}
            _ => return Err(InputError::Date),
        }
    }
    let parts = text.split(|c: char| !c.is_ascii_digit()).filter(|part| !part.is_empty());
    let numbers = parts.map(str::parse).collect::<Result<Vec<u32>, _>>().map_err(|_| InputError::Date)?;
    let ((year, month, day), clock) = match (month_name, numbers.as_slice()) {
        (Some(month), [day, year @ 1900..=9999, clock @ ..] | [year @ 1900..=9999, day, clock @ ..]) => {
            ((*year, month, *day), clock)
        }
        (None, [year @ 1900..=9999, month, day, clock @ ..]) => ((*year, *month, *day), clock),
        (None, [first, second, year @ 1900..=9999, clock @ ..]) if order.is_some() => (
            if order == Some(DateOrder::DayFirst) { (*year, *second, *first) } else { (*year, *first, *second) },
            clock,
        ),
        (
            None,
            [day @ 13..=31, month, year @ 1900..=9999, clock @ ..]
            | [month, day @ 13..=31, year @ 1900..=9999, clock @ ..],
        ) => ((*year, *month, *day), clock),
        (None, [month, day, year @ 1900..=9999, clock @ ..]) if month == day => ((*year, *month, *day), clock),
        (None, [_, _, _, ..]) | (Some(_), [_, _, ..]) => return Err(InputError::DateAmbiguous),
        _ => return Err(InputError::Date),
    };
    let (hour, minute, second) = match *clock {
        [] => (0, 0, 0),
        [hour, minute] => (hour, minute, 0),
        [hour, minute, second] | [hour, minute, second, _] => (hour, minute, second),
        _ => return Err(InputError::Date),
    };
    let hour = afternoon.map_or(hour, |afternoon| hour % 12 + 12 * u32::from(afternoon));
    let small = |number: u32| u8::try_from(number).ok();
    let assemble = || {
        let date = Date::from_calendar_date(year.try_into().ok()?, small(month)?.try_into().ok()?, small(day)?).ok()?;
        date.with_hms(small(hour)?, small(minute)?, small(second)?).ok()
    };
    assemble().ok_or(InputError::Date)
}
