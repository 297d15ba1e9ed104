use diesel::prelude::*;

use super::schema::lockouts::dsl::{failures, kind, lockouts, resets_at, subject};
use super::{Conn, Result};
use crate::domain::lockout::Lockout;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;

pub fn current(conn: &mut Conn, whose: &str, which: PasswordKind, now: Time) -> Result<Option<Lockout>> {
    let row =
        on_backend!(conn, |conn| lockouts.find((whose, which)).select((failures, resets_at)).first(conn)).optional()?;
    Ok(row.and_then(|(count, until)| Lockout { failures: count, resets_at: until }.at(now)))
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

/// The subject's own counters are named after it, then a space, then who guesses.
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
