use diesel::prelude::*;
use time::Duration;

use super::schema::approvals;
use super::{Conn, Result};
use crate::domain::time::Time;

/// A request that no one has answered in this time has lapsed.
pub const LIFETIME: Duration = Duration::days(3);

#[derive(Queryable, Insertable)]
#[diesel(table_name = approvals)]
pub struct ApprovalRow {
    pub uid: String,
    pub id: String,
    pub asked_by: String,
    pub reason: String,
    pub sealed_change: String,
    pub created_at: Time,
}

/// Replaces any earlier request about the same user.
pub fn save(conn: &mut Conn, row: &ApprovalRow) -> Result<()> {
    delete(conn, &row.uid)?;
    diesel::insert_into(approvals::table).values(row).execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, uid: &str, now: Time) -> Result<Option<ApprovalRow>> {
    Ok(approvals::table.find(uid).filter(approvals::created_at.gt(now - LIFETIME)).first(conn).optional()?)
}

/// The uid and creation time of each request that has not lapsed, oldest first.
pub fn waiting(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let live = approvals::table.filter(approvals::created_at.gt(now - LIFETIME)).order(approvals::created_at);
    Ok(live.select((approvals::uid, approvals::created_at)).limit(limit).load(conn)?)
}

pub fn delete(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(approvals::table.find(uid)).execute(conn)?;
    Ok(())
}

/// The users about whom this actor has a request that has not lapsed.
pub(crate) fn asked_by(conn: &mut Conn, actor: &str, now: Time) -> Result<Vec<String>> {
    let own = approvals::asked_by.eq(actor).and(approvals::created_at.gt(now - LIFETIME));
    Ok(approvals::table.filter(own).select(approvals::uid).load(conn)?)
}
