use diesel::prelude::*;

use super::schema::{authentications, rest_tokens, sessions};
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Insertable, AsChangeset)]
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

/// Kept for the first release's API.
pub fn insert(conn: &mut Conn, session: &Session) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(sessions::table).values(session).execute(conn))?;
    Ok(())
}

/// With the first thing that was shown in it.
pub(crate) fn insert_with(conn: &mut Conn, session: &Session, (method, at): (SignInMethod, Time)) -> Result<()> {
    let shown =
        (authentications::session_id.eq(&session.id), authentications::method.eq(method), authentications::at.eq(at));
    together!(
        conn,
        diesel::insert_into(sessions::table).values(session),
        diesel::insert_into(authentications::table).values(shown)
    )?;
    Ok(())
}

/// Live or not.
pub fn by_token(conn: &mut Conn, token_hash: &str) -> Result<Option<Session>> {
    Ok(on_backend!(conn, |conn| sessions::table.filter(sessions::token_hash.eq(token_hash)).first(conn)).optional()?)
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Session>> {
    Ok(sessions::table.filter(sessions::uid.eq(uid)).order(sessions::last_used_at.desc()).load(conn)?)
}

pub fn touch(conn: &mut Conn, id: &str, now: Time, expires_at: Time) -> Result<()> {
    let sql = "UPDATE sessions SET last_used_at = ?, expires_at = ? WHERE expires_at > ? AND id = ?";
    let times = [now.0, expires_at.0, now.0].map(Value::Number);
    statement::run(conn, sql, times.into_iter().chain([Value::Text(id)])).map(drop)
}

pub fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(sessions::table.find(id)).execute(conn)?;
    Ok(())
}

/// Gives a session a new token and a new beginning, and keeps what hangs on its id.
pub fn renew(conn: &mut Conn, session: &Session) -> Result<()> {
    diesel::update(sessions::table.find(&session.id)).set(session).execute(conn)?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<Session>> {
    Ok(on_backend!(conn, |conn| sessions::table.find(id).filter(sessions::expires_at.gt(now)).first(conn))
        .optional()?)
}

pub(crate) fn count_of_user(conn: &mut Conn, uid: &str) -> Result<i64> {
    Ok(on_backend!(conn, |conn| sessions::table.filter(sessions::uid.eq(uid)).count().get_result(conn))?)
}

/// Changes nothing, but on PostgreSQL no validation of one of their tickets can then overlap this transaction.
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

/// `None` ends the one that there was.
pub(crate) fn set_rest_token(conn: &mut Conn, id: &str, token_hash: Option<&str>) -> Result<()> {
    diesel::delete(rest_tokens::table.find(id)).execute(conn)?;
    if let Some(token_hash) = token_hash {
        let row = (rest_tokens::session_id.eq(id), rest_tokens::token_hash.eq(token_hash));
        diesel::insert_into(rest_tokens::table).values(row).execute(conn)?;
    }
    Ok(())
}

/// Live or not.
pub(crate) fn by_rest_token(conn: &mut Conn, token_hash: &str) -> Result<Option<Session>> {
    let of_token = rest_tokens::table.filter(rest_tokens::token_hash.eq(token_hash)).select(rest_tokens::session_id);
    let Some(id) = of_token.first::<String>(conn).optional()? else { return Ok(None) };
    Ok(sessions::table.find(id).first(conn).optional()?)
}
