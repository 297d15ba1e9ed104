use diesel::prelude::*;
use diesel::sql_types::{BigInt, Bool};

use super::command::{Command, Outcome};
use super::grants::{self, Grant};
pub use super::released::tickets::*;
use super::schema::tickets;
use super::statement::{self, Statement, UNSYNCED, Value};
use super::{Conn, Durability, Result};
use crate::domain::time::Time;

const MARK: &str =
    "UPDATE tickets SET sealed_ticket = ?, expires_at = ? WHERE ticket_hash = ? AND sealed_ticket IS NULL";

#[derive(Queryable, Selectable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct Ticket {
    pub ticket_hash: String,
    pub session_id: String,
    pub uid: String,
    pub partner_id: String,
    pub service: String,
    /// Issued straight after a password was entered.
    pub from_password: bool,
    /// Set once the ticket has been validated.
    pub sealed_ticket: Option<String>,
    pub expires_at: Time,
}

pub fn insert(conn: &mut Conn, ticket: &Ticket) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(tickets::table).values(ticket).execute(conn))?;
    Ok(())
}

/// Stores the ticket with no checks, since validation checks the session and the user again. A ticket that a power cut
/// loses only makes its user sign in at the service again.
pub(crate) fn issue(ticket: Ticket) -> Command {
    Command::new(Durability::Written, move |conn| {
        let Conn::Postgres(conn) = conn else { return insert(conn, &ticket).map(Outcome::Applied) };
        let unsynced = Statement::<Bool>::new(UNSYNCED, []);
        diesel::insert_into(tickets::table).values(&ticket).returning(unsynced).execute(conn)?;
        Ok(Outcome::Applied(()))
    })
}

pub fn find_unspent(conn: &mut Conn, ticket_hash: &str, now: Time) -> Result<Option<Ticket>> {
    let unspent = tickets::sealed_ticket.is_null().and(tickets::expires_at.gt(now));
    Ok(on_backend!(conn, |conn| tickets::table.find(ticket_hash).filter(unspent).first(conn)).optional()?)
}

/// Marks the ticket as validated. False if it was already spent, or is gone.
pub(super) fn mark(conn: &mut Conn, ticket_hash: &str, sealed_ticket: &str, keep_until: Time) -> Result<bool> {
    let values = [Value::Text(sealed_ticket), Value::Number(keep_until.0), Value::Text(ticket_hash)];
    Ok(statement::run(conn, MARK, values)? == 1)
}

/// A ticket that has passed validation, as it is to be kept for its session's logout.
pub(crate) struct Validated {
    pub ticket_hash: String,
    pub session_id: String,
    pub sealed_ticket: String,
    pub keep_until: Time,
    /// Lets the user see, and withdraw from, the service that took the ticket.
    pub grant: Grant,
}

/// Spends the ticket, makes its grant, and says how many validated tickets its user now has beyond `most`.
pub(crate) fn validate(ticket: Validated, most: i64) -> Command<i64> {
    Command::new(Durability::Written, move |conn| {
        let held = match conn {
            Conn::Sqlite(_) => validate_on_sqlite(conn, &ticket, most)?,
            Conn::Postgres(conn) => validate_on_postgres(conn, &ticket)?,
        };
        Ok(held.map_or(Outcome::Raced, |held| Outcome::Applied((held - most).max(0))))
    })
}

/// Gives how many validated tickets the user has, or any number up to `most` if they have no more than that.
fn validate_on_sqlite(conn: &mut Conn, ticket: &Validated, most: i64) -> Result<Option<i64>> {
    if !mark(conn, &ticket.ticket_hash, &ticket.sealed_ticket, ticket.keep_until)? {
        return Ok(None);
    }
    grants::insert_if_new(conn, &ticket.grant)?;
    let theirs = tickets::table.filter(tickets::uid.eq(&ticket.grant.uid));
    let validated = theirs.filter(tickets::sealed_ticket.is_not_null());
    // The first count needs only the index, and usually makes the second unnecessary.
    let held = on_backend!(conn, |conn| theirs.count().get_result::<i64>(conn))?;
    Ok(Some(if held <= most { held } else { on_backend!(conn, |conn| validated.count().get_result(conn))? }))
}

/// Gives how many validated tickets the user has. The statement writes the session's row, as `sessions::touch_all`
/// does, so a sign-out either ends the session first or sees this ticket.
fn validate_on_postgres(conn: &mut PgConnection, ticket: &Validated) -> Result<Option<i64>> {
    let Validated { ticket_hash, session_id, sealed_ticket, keep_until, grant } = ticket;
    let writes = format!(
        "live AS (UPDATE sessions SET last_used_at = last_used_at WHERE id = ? RETURNING id), \
         marked AS ({MARK} AND EXISTS (SELECT FROM live) RETURNING uid, partner_id), \
         granted AS (INSERT INTO grants (uid, partner_id, api, scopes, granted_at) \
            SELECT uid, partner_id, ?, ?, ? FROM marked ON CONFLICT DO NOTHING)"
    );
    // The count does not see what the same statement marks.
    let count = "SELECT 1 + (SELECT count(sealed_ticket) FROM tickets WHERE uid = marked.uid) FROM marked";
    let (text, time) = (Value::Text, |time: Time| Value::Number(time.0));
    let of_ticket = [text(session_id), text(sealed_ticket), time(*keep_until), text(ticket_hash)];
    let of_grant = [text(grant.api.as_str()), text(&grant.scopes), time(grant.granted_at)];
    let sql = statement::with(writes, count);
    Ok(Statement::<BigInt>::new(&sql, of_ticket.into_iter().chain(of_grant)).get_result(conn).optional()?)
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Ticket>> {
    Ok(on_backend!(conn, |conn| tickets::table.filter(tickets::uid.eq(uid)).load(conn))?)
}

pub fn delete(conn: &mut Conn, ticket_hash: &str) -> Result<()> {
    diesel::delete(tickets::table.find(ticket_hash)).execute(conn)?;
    Ok(())
}

/// Spends a ticket that has failed validation. It answers as `validate` does, with no excess.
pub(crate) fn discard(ticket_hash: String) -> Command<i64> {
    Command::new(Durability::Written, move |conn| {
        let unspent = tickets::table.find(&ticket_hash).filter(tickets::sealed_ticket.is_null());
        Ok(if diesel::delete(unspent).execute(conn)? == 1 { Outcome::Applied(0) } else { Outcome::Raced })
    })
}

pub(crate) fn delete_all(conn: &mut Conn, hashes: &[&str]) -> Result<()> {
    on_backend!(conn, |conn| diesel::delete(tickets::table.filter(tickets::ticket_hash.eq_any(hashes))).execute(conn))?;
    Ok(())
}
