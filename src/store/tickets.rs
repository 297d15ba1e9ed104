use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::grants::{self, Grant};
use super::schema::tickets;
use super::statement::{self, Statement, Value};
use super::{Conn, Result};
use crate::domain::partner::Api;
use crate::domain::time::Time;

const MARK: &str =
    "UPDATE tickets SET sealed_ticket = ?, expires_at = ? WHERE ticket_hash = ? AND sealed_ticket IS NULL";

#[derive(Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct Ticket {
    pub ticket_hash: String,
    pub session_id: String,
    pub uid: String,
    pub partner_id: String,
    pub service: String,
    /// Issued straight after a password was entered.
    pub from_password: bool,
    /// Present once it has been validated.
    pub sealed_ticket: Option<String>,
    pub expires_at: Time,
}

pub fn insert(conn: &mut Conn, ticket: &Ticket) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(tickets::table).values(ticket).execute(conn))?;
    Ok(())
}

pub fn find_unspent(conn: &mut Conn, ticket_hash: &str, now: Time) -> Result<Option<Ticket>> {
    let unspent = tickets::sealed_ticket.is_null().and(tickets::expires_at.gt(now));
    Ok(on_backend!(conn, |conn| tickets::table.find(ticket_hash).filter(unspent).first(conn)).optional()?)
}

/// False if it was spent already, or is gone.
fn mark(conn: &mut Conn, ticket_hash: &str, sealed_ticket: &str, keep_until: Time) -> Result<bool> {
    let values = [Value::Text(sealed_ticket), Value::Number(keep_until.0), Value::Text(ticket_hash)];
    Ok(statement::run(conn, MARK, values)? == 1)
}

/// Kept for the first release's API.
pub fn mark_validated(conn: &mut Conn, ticket_hash: &str, sealed_ticket: &str, keep_until: Time) -> Result<()> {
    mark(conn, ticket_hash, sealed_ticket, keep_until).map(drop)
}

/// Spends the ticket and makes its grant, and says whether its user now has over `most` validated ones.
/// `None` if another came first.
///
/// On PostgreSQL it needs no transaction. It writes the session's row, as `sessions::touch_all` does, so a sign-out
/// either ends the session first or sees this ticket.
pub(crate) fn validate(
    conn: &mut Conn,
    ticket: &Ticket,
    sealed_ticket: &str,
    keep_until: Time,
    now: Time,
    most: i64,
) -> Result<Option<bool>> {
    let Ticket { ticket_hash, session_id, uid, partner_id, .. } = ticket;
    let Conn::Postgres(conn) = conn else {
        let (uid, partner_id) = (uid.clone(), partner_id.clone());
        let grant = Grant { uid, partner_id, api: Api::Sso, scopes: String::new(), granted_at: now };
        if !mark(conn, ticket_hash, sealed_ticket, keep_until)? {
            return Ok(None);
        }
        grants::insert_if_new(conn, &grant)?;
        let theirs = tickets::table.filter(tickets::uid.eq(&grant.uid));
        let validated = theirs.filter(tickets::sealed_ticket.is_not_null());
        // The first count needs only the index.
        let is_over = on_backend!(conn, |conn| theirs.count().get_result::<i64>(conn)? > most
            && validated.count().get_result::<i64>(conn)? > most);
        return Ok(Some(is_over));
    };
    let writes = format!(
        "live AS (UPDATE sessions SET last_used_at = last_used_at WHERE id = ? RETURNING id), \
         marked AS ({MARK} AND EXISTS (SELECT FROM live) RETURNING uid, partner_id), \
         granted AS (INSERT INTO grants (uid, partner_id, api, scopes, granted_at) \
                     SELECT uid, partner_id, '{}', '', ? FROM marked ON CONFLICT DO NOTHING)",
        Api::Sso
    );
    // The count does not see what the same statement marks.
    let count = "SELECT 1 + (SELECT count(sealed_ticket) FROM tickets WHERE uid = marked.uid) FROM marked";
    let sql = statement::with(writes, count);
    let (text, time) = (Value::Text, |time: Time| Value::Number(time.0));
    let values = [text(session_id), text(sealed_ticket), time(keep_until), text(ticket_hash), time(now)];
    Ok(Statement::<BigInt>::new(&sql, values).get_result::<i64>(conn).optional()?.map(|held| held > most))
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Ticket>> {
    Ok(on_backend!(conn, |conn| tickets::table.filter(tickets::uid.eq(uid)).load(conn))?)
}

pub fn delete(conn: &mut Conn, ticket_hash: &str) -> Result<()> {
    diesel::delete(tickets::table.find(ticket_hash)).execute(conn)?;
    Ok(())
}

pub(crate) fn delete_unspent(conn: &mut Conn, ticket_hash: &str) -> Result<()> {
    diesel::delete(tickets::table.find(ticket_hash).filter(tickets::sealed_ticket.is_null())).execute(conn)?;
    Ok(())
}

pub(crate) fn delete_all(conn: &mut Conn, hashes: &[&str]) -> Result<()> {
    on_backend!(conn, |conn| diesel::delete(tickets::table.filter(tickets::ticket_hash.eq_any(hashes))).execute(conn))?;
    Ok(())
}
