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
