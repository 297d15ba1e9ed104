use diesel::prelude::*;

use super::schema::challenges;
use super::{Conn, Result};
use crate::domain::code::ChallengeState;
use crate::domain::time::Time;

#[derive(Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = challenges, treat_none_as_null = true,  treat_none_as_default_value = false)]
pub struct ChallengeRow {
    pub id: String,
    /// Where the challenge's code goes. Empty if the challenge has no code.
    pub contact: String,
    pub uid: Option<String>,
    pub browser_hash: Option<String>,
    pub sealed_details: String,
    pub state: ChallengeState,
    pub expires_at: Time,
    /// The challenge ends when this session does.
    pub session_id: Option<String>,
    pub sealed_evidence: Option<String>,
}

pub fn replace(conn: &mut Conn, row: &ChallengeRow) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(challenges::table)
        .values(row)
        .on_conflict(challenges::id)
        .do_update()
        .set(row)
        .execute(conn))?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<ChallengeRow>> {
    Ok(challenges::table.find(id).filter(challenges::expires_at.gt(now)).first(conn).optional()?)
}

pub fn void_for_user(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(challenges::table.filter(challenges::uid.eq(uid))).execute(conn)?;
    Ok(())
}

pub(crate) fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(challenges::table.find(id)).execute(conn)?;
    Ok(())
}

/// Scans the whole table, which is cheap because challenges last only minutes.
pub(crate) fn void_for_contact(conn: &mut Conn, contact: &str) -> Result<()> {
    diesel::delete(challenges::table.filter(challenges::contact.eq(contact))).execute(conn)?;
    Ok(())
}
