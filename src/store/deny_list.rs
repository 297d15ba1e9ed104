//! Denied values, and the users who already had one.

use diesel::dsl::exists;
use diesel::prelude::*;

use super::schema::{denied_holders, deny_list};
use super::{Conn, Result};
use crate::domain::deny_list::DeniedKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = deny_list)]
pub struct Denial {
    pub value_index: String,
    /// A `RestrictionAuthor`, as text.
    pub author: String,
    pub kind: DeniedKind,
    /// The value, masked.
    pub label: String,
    pub reason: String,
    pub created_at: Time,
}

/// A denial and its id.
pub type Entry = (i64, Denial);

pub fn insert(conn: &mut Conn, denial: &Denial) -> Result<i64> {
    let added = diesel::insert_into(deny_list::table).values(denial).returning(deny_list::id);
    Ok(on_backend!(conn, |conn| added.get_result(conn))?)
}

pub fn is_empty(conn: &mut Conn) -> Result<bool> {
    Ok(!diesel::select(exists(deny_list::table.select(deny_list::id))).get_result::<bool>(conn)?)
}

pub fn among(conn: &mut Conn, indexes: &[String]) -> Result<Vec<Entry>> {
    let listed = deny_list::table.filter(deny_list::value_index.eq_any(indexes)).order(deny_list::id);
    Ok(on_backend!(conn, |conn| listed.select((deny_list::id, Denial::as_select())).load(conn))?)
}

/// Newest first.
pub fn page(conn: &mut Conn, before: i64, limit: i64) -> Result<Vec<Entry>> {
    let older = deny_list::table.filter(deny_list::id.lt(before)).order(deny_list::id.desc()).limit(limit);
    Ok(on_backend!(conn, |conn| older.select((deny_list::id, Denial::as_select())).load(conn))?)
}

pub fn some_by(conn: &mut Conn, author: &str, limit: i64) -> Result<Vec<i64>> {
    Ok(deny_list::table.filter(deny_list::author.eq(author)).select(deny_list::id).limit(limit).load(conn)?)
}

pub fn count_by(conn: &mut Conn, author: &str) -> Result<i64> {
    Ok(deny_list::table.filter(deny_list::author.eq(author)).count().get_result(conn)?)
}

/// Returns the denial, unless it was gone already.
pub fn delete(conn: &mut Conn, id: i64) -> Result<Option<Denial>> {
    diesel::delete(denied_holders::table.filter(denied_holders::entry_id.eq(id))).execute(conn)?;
    let removed = diesel::delete(deny_list::table.find(id));
    Ok(on_backend!(conn, |conn| removed.returning(Denial::as_returning()).get_result(conn)).optional()?)
}

pub fn list_holder(conn: &mut Conn, entry_id: i64, uid: &str, now: Time) -> Result<()> {
    let row = (denied_holders::entry_id.eq(entry_id), denied_holders::uid.eq(uid), denied_holders::listed_at.eq(now));
    on_backend!(conn, |conn| diesel::insert_into(denied_holders::table)
        .values(row)
        .on_conflict_do_nothing()
        .execute(conn))?;
    Ok(())
}

/// Each listed user's uid and since when they are listed, the longest first.
pub fn holders(conn: &mut Conn, limit: i64) -> Result<Vec<(String, Time)>> {
    let oldest = denied_holders::table.order(denied_holders::listed_at).limit(limit);
    Ok(oldest.select((denied_holders::uid, denied_holders::listed_at)).load(conn)?)
}

pub fn is_listed(conn: &mut Conn, uid: &str) -> Result<bool> {
    Ok(diesel::select(exists(denied_holders::table.filter(denied_holders::uid.eq(uid)))).get_result(conn)?)
}

/// True if the user was listed.
pub fn unlist_holder(conn: &mut Conn, uid: &str) -> Result<bool> {
    Ok(diesel::delete(denied_holders::table.filter(denied_holders::uid.eq(uid))).execute(conn)? > 0)
}
