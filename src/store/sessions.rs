use std::collections::BTreeMap;

use diesel::prelude::*;

use super::command::{Command, Outcome};
pub use super::released::sessions::*;
use super::schema::{rest_tokens, sessions};
use super::statement::{self, Statement, Value};
use super::{Conn, Durability, Result, authentications};
use crate::domain::assurance::Proof;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(treat_none_as_default_value = false)]
pub struct Session {
    pub id: String,
    pub token_hash: String,
    pub uid: String,
    /// The wallet app that the token belongs to; a browser's session has none.
    pub app_id: Option<String>,
    pub method: SignInMethod,
    pub address: Option<String>,
    pub user_agent: Option<String>,
    pub created_at: Time,
    pub last_used_at: Time,
    pub expires_at: Time,
}

impl Session {
    pub(crate) fn is_live(&self, now: Time) -> bool {
        now < self.expires_at
    }
}

/// Inserts the session and the proofs that began it. `shown` must not be empty.
pub(crate) fn insert_with(conn: &mut Conn, session: &Session, shown: &[Proof]) -> Result<()> {
    // If a method is listed twice, its last entry wins. A fixed order lets the prepared statement be used again.
    let by_method: BTreeMap<_, _> = shown.iter().map(|proof| (proof.method.as_str(), *proof)).collect();
    let (sql, values) = authentications::inserting(&session.id, &by_method.into_values().collect::<Vec<_>>());
    let proofs = Statement::<()>::new(&sql, values);
    together!(conn, diesel::insert_into(sessions::table).values(session), proofs)?;
    Ok(())
}

pub(crate) fn set_method(conn: &mut Conn, id: &str, method: SignInMethod) -> Result<()> {
    diesel::update(sessions::table.find(id)).set(sessions::method.eq(method)).execute(conn)?;
    Ok(())
}

/// Finds the session even if it has expired.
pub fn by_token(conn: &mut Conn, token_hash: &str) -> Result<Option<Session>> {
    Ok(on_backend!(conn, |conn| sessions::table.filter(sessions::token_hash.eq(token_hash)).first(conn)).optional()?)
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Session>> {
    Ok(sessions::table.filter(sessions::uid.eq(uid)).order(sessions::last_used_at.desc()).load(conn)?)
}

/// Records a use and sets the new expiry. An expired session is left unchanged.
pub fn touch(conn: &mut Conn, id: &str, now: Time, expires_at: Time) -> Result<()> {
    extend_if_live(conn, id, now, expires_at).map(drop)
}

/// `touch`, as a command.
pub(crate) fn note_use(id: String, now: Time, expires_at: Time) -> Command {
    Command::new(Durability::Written, move |conn| extend_if_live(conn, &id, now, expires_at).map(Outcome::applied_if))
}

fn extend_if_live(conn: &mut Conn, id: &str, now: Time, expires_at: Time) -> Result<bool> {
    let sql = "UPDATE sessions SET last_used_at = ?, expires_at = ? WHERE expires_at > ? AND id = ?";
    let times = [now.0, expires_at.0, now.0].map(Value::Number);
    Ok(statement::run(conn, sql, times.into_iter().chain([Value::Text(id)]))? == 1)
}

pub fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(sessions::table.find(id)).execute(conn)?;
    Ok(())
}

/// Overwrites the session's row, for a new token and start time. Rows that refer to its id are kept.
pub fn renew(conn: &mut Conn, session: &Session) -> Result<()> {
    diesel::update(sessions::table.find(&session.id)).set(session).execute(conn)?;
    Ok(())
}

/// A no-op update that locks the user's sessions on PostgreSQL, so that no ticket validation overlaps this transaction.
pub(crate) fn touch_all(conn: &mut Conn, uid: &str) -> Result<()> {
    if let Conn::Postgres(_) = conn {
        statement::run(conn, "UPDATE sessions SET last_used_at = last_used_at WHERE uid = ?", [Value::Text(uid)])?;
    }
    Ok(())
}

pub(crate) fn set_token(conn: &mut Conn, id: &str, token_hash: &str) -> Result<()> {
    diesel::update(sessions::table.find(id)).set(sessions::token_hash.eq(token_hash)).execute(conn)?;
    Ok(())
}

/// Replaces the session's token for the CAS REST API. `None` removes it.
pub(crate) fn set_rest_token(conn: &mut Conn, id: &str, token_hash: Option<&str>) -> Result<()> {
    diesel::delete(rest_tokens::table.find(id)).execute(conn)?;
    if let Some(token_hash) = token_hash {
        let row = (rest_tokens::session_id.eq(id), rest_tokens::token_hash.eq(token_hash));
        diesel::insert_into(rest_tokens::table).values(row).execute(conn)?;
    }
    Ok(())
}

/// Finds the session even if it has expired.
pub(crate) fn by_rest_token(conn: &mut Conn, token_hash: &str) -> Result<Option<Session>> {
    let of_token = rest_tokens::table.filter(rest_tokens::token_hash.eq(token_hash)).select(rest_tokens::session_id);
    let Some(id) = of_token.first::<String>(conn).optional()? else { return Ok(None) };
    Ok(sessions::table.find(id).first(conn).optional()?)
}
