//! The users whom the bank is to be asked about.

use diesel::connection::SimpleConnection;
use diesel::prelude::*;

use super::schema::{bank_checks, users};
use super::{Conn, Result};
use crate::domain::time::Time;
use crate::domain::user::Standing;

/// A check that is due at this time goes before any backlog.
pub const DUE_NOW: Time = Time(0);

#[derive(Clone, Queryable, Selectable, Insertable, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = bank_checks, treat_none_as_default_value = false)]
pub struct BankCheck {
    pub uid: String,
    /// `None` while the check waits for an operator to agree.
    pub due_at: Option<Time>,
    /// The user's records come from a backup, and have not been compared with the bank's since.
    pub is_after_restore: bool,
}

/// Sets when the user is checked next. A check after a restore stays one.
pub fn schedule(conn: &mut Conn, uid: &str, due_at: Option<Time>) -> Result<()> {
    let row = BankCheck { uid: uid.to_owned(), due_at, is_after_restore: false };
    on_backend!(conn, |conn| diesel::insert_into(bank_checks::table)
        .values(&row)
        .on_conflict(bank_checks::uid)
        .do_update()
        .set(bank_checks::due_at.eq(due_at))
        .execute(conn))?;
    Ok(())
}

pub fn add(conn: &mut Conn, check: &BankCheck) -> Result<()> {
    diesel::insert_into(bank_checks::table).values(check).execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(bank_checks::table.find(uid)).execute(conn)?;
    Ok(())
}

#[diesel::dsl::auto_type(no_type_alias)]
pub(super) fn due_by(now: Time) -> _ {
    bank_checks::table.filter(bank_checks::due_at.le(now))
}

pub fn due(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<String>> {
    Ok(due_by(now).order(bank_checks::due_at).select(bank_checks::uid).limit(limit).load(conn)?)
}

/// Puts a check that is due off until `until`. False if it is no longer due.
pub fn claim(conn: &mut Conn, uid: &str, now: Time, until: Time) -> Result<bool> {
    let due_at = bank_checks::table.find(uid).select(bank_checks::due_at).first::<Option<Time>>(conn).optional()?;
    let is_due = due_at.flatten().is_some_and(|at| at <= now);
    if is_due {
        schedule(conn, uid, Some(until))?;
    }
    Ok(is_due)
}

pub fn clear(conn: &mut Conn) -> Result<()> {
    diesel::delete(bank_checks::table).execute(conn)?;
    Ok(())
}

/// Makes every user who is not closed due for a check after a restore. The table must be empty.
pub fn schedule_everyone(conn: &mut Conn) -> Result<()> {
    let due_at = DUE_NOW.0 + 1;
    Ok(conn.batch_execute(&format!(
        "INSERT INTO bank_checks (uid, due_at, is_after_restore) \
         SELECT uid, {due_at}, TRUE FROM users WHERE standing <> '{}'",
        Standing::Closed
    ))?)
}

/// Makes the checks that waited for an operator due again.
pub fn release_waiting(conn: &mut Conn, now: Time) -> Result<()> {
    diesel::update(bank_checks::table.filter(bank_checks::due_at.is_null()))
        .set(bank_checks::due_at.eq(now))
        .execute(conn)?;
    Ok(())
}

pub fn count_after_restore(conn: &mut Conn) -> Result<i64> {
    Ok(bank_checks::table.filter(bank_checks::is_after_restore).count().get_result(conn)?)
}

#[diesel::dsl::auto_type(no_type_alias)]
fn users_after<'a>(uid: &'a str) -> _ {
    let closed: Standing = Standing::Closed;
    users::table.filter(users::uid.gt(uid).and(users::standing.ne(closed)))
}

/// A page of the users who are not closed, in the order of their uids.
pub fn users_page(conn: &mut Conn, after: &str, limit: i64) -> Result<Vec<String>> {
    Ok(users_after(after).order(users::uid).select(users::uid).limit(limit).load(conn)?)
}

pub fn count_users(conn: &mut Conn, after: &str) -> Result<i64> {
    Ok(users_after(after).count().get_result(conn)?)
}
