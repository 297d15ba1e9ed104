use diesel::prelude::*;
use diesel::sql_types::{BigInt, Integer, Text};

use super::command::{Command, Outcome};
use super::schema::counters::dsl::{counters, name, resets_at, used};
use super::statement::{self, Statement, Value};
use super::{Conn, Durability, Result};
use crate::domain::time::Time;

/// The counter's count and reset time, or `None` if it is absent or has reset.
pub fn current(conn: &mut Conn, counter: &str, now: Time) -> Result<Option<(i32, Time)>> {
    Ok(all_current(conn, &[counter], now)?.pop().map(|(_, count, until)| (count, until)))
}

pub fn save(conn: &mut Conn, counter: &str, count: i32, until: Time) -> Result<()> {
    let state = (used.eq(count), resets_at.eq(until));
    on_backend!(conn, |conn| diesel::insert_into(counters)
        .values((name.eq(counter), state))
        .on_conflict(name)
        .do_update()
        .set(state)
        .execute(conn))?;
    Ok(())
}

/// The name, count and reset time of each named counter that has not reset.
pub(crate) fn all_current(conn: &mut Conn, names: &[&str], now: Time) -> Result<Vec<(String, i32, Time)>> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    let places = statement::marks(names.len());
    let sql = format!("SELECT name, used, resets_at FROM counters WHERE name IN ({places}) AND resets_at > ?");
    let values = names.iter().map(|it| Value::Text(it)).chain([Value::Number(now.0)]);
    let live = Statement::<(Text, Integer, BigInt)>::new(&sql, values);
    Ok(on_backend!(conn, |conn| live.load(conn))?)
}

/// Adds one to each counter.
/// A counter that is new or has reset starts at one, with the reset time given beside its name.
pub(crate) fn count(conn: &mut Conn, all: &[(&str, Time)], now: Time) -> Result<()> {
    let changes = "used = CASE WHEN counters.resets_at > ? THEN counters.used + 1 ELSE 1 END, \
        resets_at = CASE WHEN counters.resets_at > ? THEN counters.resets_at ELSE excluded.resets_at END";
    start_or(conn, all, changes, now).map(drop)
}

/// Starts each counter that is not running, and returns how many were started.
pub(crate) fn start(conn: &mut Conn, all: &[(&str, Time)], now: Time) -> Result<usize> {
    start_or(conn, all, "used = 1, resets_at = excluded.resets_at WHERE counters.resets_at <= ?", now)
}

/// Starts each of these counters. The outcome is `Raced` if any of them was already running.
pub(crate) fn start_all(all: Vec<(String, Time)>, now: Time) -> Command {
    Command::new(Durability::Written, move |conn| {
        let all: Vec<_> = all.iter().map(|(counter, until)| (counter.as_str(), *until)).collect();
        Ok(Outcome::applied_if(start(conn, &all, now)? == all.len()))
    })
}

/// Starts new counters, and applies `changes` to existing ones. Each `?` in `changes` is bound to `now`.
fn start_or(conn: &mut Conn, all: &[(&str, Time)], changes: &str, now: Time) -> Result<usize> {
    if all.is_empty() {
        return Ok(0);
    }
    let rows = vec!["(?, 1, ?)"; all.len()].join(", ");
    let sql = format!(
        "INSERT INTO counters (name, used, resets_at) VALUES {rows} ON CONFLICT (name) DO UPDATE SET {changes}"
    );
    let values = all.iter().flat_map(|(counter, until)| [Value::Text(counter), Value::Number(until.0)]);
    statement::run(conn, &sql, values.chain(changes.matches('?').map(|_| Value::Number(now.0))))
}
