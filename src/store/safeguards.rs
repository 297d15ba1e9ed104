use diesel::prelude::*;

use super::schema::safeguards::dsl::{contact_lost_at, held_until, hold_id, hold_paused_at, safeguards, subject};
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::assurance::{Hold, HoldAuthor};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = super::schema::safeguards, treat_none_as_null = true, treat_none_as_default_value = false)]
pub struct Safeguards {
    pub browser_epoch: i64,
    pub held_until: Option<Time>,
    pub contact_lost_at: Option<Time>,
    /// Set from the start of a hold until its end has been dealt with. A hold from 0.2.0 has none.
    pub hold_id: Option<String>,
    pub hold_author: HoldAuthor,
    /// When the hold's clock stopped, if it is stopped.
    pub hold_paused_at: Option<Time>,
}

impl Default for Safeguards {
    fn default() -> Self {
        Self {
            browser_epoch: 0,
            held_until: None,
            contact_lost_at: None,
            hold_id: None,
            hold_author: HoldAuthor::User,
            hold_paused_at: None,
        }
    }
}

impl Safeguards {
    /// The hold that is in force at `now`.
    pub fn hold_at(&self, now: Time) -> Option<Hold> {
        let stopped_for = self.hold_paused_at.map_or(0, |since| now.0 - since.0);
        let until = Time(self.held_until?.0 + stopped_for);
        (now < until).then_some(Hold { until, author: self.hold_author })
    }

    /// The id of the hold that is in force at `now`. Only a hold with an id can be undone.
    pub fn hold_id_at(&self, now: Time) -> Option<&str> {
        self.hold_at(now).and(self.hold_id.as_deref())
    }
}

/// Returns the defaults if the subject has no row, which is the case for most users.
pub fn of(conn: &mut Conn, whose: &str) -> Result<Safeguards> {
    let row = on_backend!(conn, |conn| safeguards.find(whose).select(Safeguards::as_select()).first(conn));
    Ok(row.optional()?.unwrap_or_default())
}

pub fn change(conn: &mut Conn, whose: &str, change: impl FnOnce(&mut Safeguards)) -> Result<()> {
    let mut row = of(conn, whose)?;
    change(&mut row);
    on_backend!(conn, |conn| diesel::insert_into(safeguards)
        .values((subject.eq(whose), &row))
        .on_conflict(subject)
        .do_update()
        .set(&row)
        .execute(conn))?;
    Ok(())
}

pub fn next_browser_epoch(conn: &mut Conn, whose: &str) -> Result<()> {
    let sql = "INSERT INTO safeguards (subject, browser_epoch) VALUES (?, 1) \
        ON CONFLICT (subject) DO UPDATE SET browser_epoch = safeguards.browser_epoch + 1";
    statement::run(conn, sql, [Value::Text(whose)]).map(drop)
}

/// The users whose hold has run out, and has not yet been dealt with.
pub fn with_holds_to_finish(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<String>> {
    let over = safeguards.filter(hold_id.is_not_null().and(held_until.le(now)).and(hold_paused_at.is_null()));
    Ok(over.select(subject).limit(limit).load(conn)?)
}

/// Sets every user's and staff member's browser epoch. `epoch` must never have been used before.
pub fn forget_every_browser(conn: &mut Conn, staff_prefix: &str, epoch: i64) -> Result<()> {
    let sql = "INSERT INTO safeguards (subject, browser_epoch) \
        SELECT subject, ? FROM (SELECT uid AS subject FROM users UNION ALL SELECT ? || name FROM staff) AS everyone \
        WHERE true ON CONFLICT (subject) DO UPDATE SET browser_epoch = excluded.browser_epoch";
    statement::run(conn, sql, [Value::Number(epoch), Value::Text(staff_prefix)]).map(drop)
}

/// Each subject that is on hold, with the end of the hold, soonest first.
pub fn held(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let held = safeguards.filter(held_until.gt(now)).order(held_until);
    Ok(on_backend!(conn, |conn| held.select((subject, held_until.assume_not_null())).limit(limit).load(conn))?)
}

/// Each subject that has lost a contact, with the time of the loss, oldest first.
pub fn that_lost_a_contact(conn: &mut Conn, limit: i64) -> Result<Vec<(String, Time)>> {
    let lost = safeguards.filter(contact_lost_at.is_not_null()).order(contact_lost_at);
    Ok(on_backend!(conn, |conn| lost.select((subject, contact_lost_at.assume_not_null())).limit(limit).load(conn))?)
}
