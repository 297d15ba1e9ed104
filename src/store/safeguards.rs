use diesel::prelude::*;

use super::schema::safeguards::dsl::{browser_epoch, contact_lost_at, held_until, safeguards, subject};
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Default, Queryable)]
pub struct Safeguards {
    pub browser_epoch: i64,
    pub held_until: Option<Time>,
    pub contact_lost_at: Option<Time>,
}

/// Most users have no row.
pub fn of(conn: &mut Conn, whose: &str) -> Result<Safeguards> {
    let row = safeguards.find(whose).select((browser_epoch, held_until, contact_lost_at));
    Ok(on_backend!(conn, |conn| row.first(conn)).optional()?.unwrap_or_default())
}

pub fn change(conn: &mut Conn, whose: &str, change: impl FnOnce(&mut Safeguards)) -> Result<()> {
    let mut row = of(conn, whose)?;
    change(&mut row);
    let values =
        (browser_epoch.eq(row.browser_epoch), held_until.eq(row.held_until), contact_lost_at.eq(row.contact_lost_at));
    on_backend!(conn, |conn| diesel::insert_into(safeguards)
        .values((subject.eq(whose), values))
        .on_conflict(subject)
        .do_update()
        .set(values)
        .execute(conn))?;
    Ok(())
}

/// Gives every user and staff member this epoch, which must be one that none has had.
pub fn forget_every_browser(conn: &mut Conn, staff_prefix: &str, epoch: i64) -> Result<()> {
    let sql = "INSERT INTO safeguards (subject, browser_epoch) \
        SELECT subject, ? FROM (SELECT uid AS subject FROM users UNION ALL SELECT ? || name FROM staff) AS everyone \
        WHERE true ON CONFLICT (subject) DO UPDATE SET browser_epoch = excluded.browser_epoch";
    statement::run(conn, sql, [Value::Number(epoch), Value::Text(staff_prefix)]).map(drop)
}

/// Each with the end of its hold, the soonest first.
pub fn held(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let held = safeguards.filter(held_until.gt(now)).order(held_until);
    Ok(on_backend!(conn, |conn| held.select((subject, held_until.assume_not_null())).limit(limit).load(conn))?)
}

/// Each with when it lost the contact, the oldest first.
pub fn that_lost_a_contact(conn: &mut Conn, limit: i64) -> Result<Vec<(String, Time)>> {
    let lost = safeguards.filter(contact_lost_at.is_not_null()).order(contact_lost_at);
    Ok(on_backend!(conn, |conn| lost.select((subject, contact_lost_at.assume_not_null())).limit(limit).load(conn))?)
}
