use diesel::prelude::*;

pub use super::released::lockouts::*;
use super::schema::lockouts::dsl::{failures, kind, lockouts, resets_at, subject};
use super::{Conn, Result};
use crate::domain::lockout::Lockout;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = super::schema::lockouts)]
pub(crate) struct LockoutRow {
    #[diesel(column_name = subject)]
    pub counter_name: String,
    #[diesel(column_name = kind)]
    pub password_kind: PasswordKind,
    #[diesel(column_name = failures)]
    pub failure_count: i32,
    #[diesel(column_name = resets_at)]
    pub counted_until: Time,
}

pub fn save(conn: &mut Conn, whose: &str, which: PasswordKind, lockout: Lockout) -> Result<()> {
    let count = (failures.eq(lockout.failures), resets_at.eq(lockout.resets_at));
    on_backend!(conn, |conn| diesel::insert_into(lockouts)
        .values((subject.eq(whose), kind.eq(which), count))
        .on_conflict((subject, kind))
        .do_update()
        .set(count)
        .execute(conn))?;
    Ok(())
}

pub fn clear(conn: &mut Conn, whose: &str, which: PasswordKind) -> Result<()> {
    diesel::delete(lockouts.find((whose, which))).execute(conn)?;
    Ok(())
}

/// Matches all of a subject's counters. Each is named either by the subject alone, or by it, a space and the guesser.
#[diesel::dsl::auto_type(no_type_alias)]
fn every_counter<'a>(whose: &'a str, which: PasswordKind) -> _ {
    let (first, last): (String, String) = (format!("{whose} "), format!("{whose}!"));
    lockouts.filter(kind.eq(which).and(subject.eq(whose).or(subject.between(first, last))))
}

pub(crate) fn clear_all(conn: &mut Conn, whose: &str, which: PasswordKind) -> Result<()> {
    diesel::delete(every_counter(whose, which)).execute(conn)?;
    Ok(())
}

pub(crate) fn all_current(conn: &mut Conn, whose: &str, which: PasswordKind, now: Time) -> Result<Vec<Lockout>> {
    let rows: Vec<(i32, Time)> =
        every_counter(whose, which).filter(resets_at.gt(now)).select((failures, resets_at)).load(conn)?;
    Ok(rows.into_iter().map(|(count, until)| Lockout { failures: count, resets_at: until }).collect())
}
