use diesel::prelude::*;

use super::grants::Grant;
use super::schema::{grants, tickets};
use super::statement::{Statement, Value};
use super::{Conn, Result};
use crate::domain::time::Time;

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

fn marking<'a>(ticket_hash: &'a str, sealed_ticket: &'a str, keep_until: Time) -> Statement<'a> {
    let values = [Value::Text(sealed_ticket), Value::Number(keep_until.0), Value::Text(ticket_hash)];
    Statement::new("UPDATE tickets SET sealed_ticket = ?, expires_at = ? WHERE ticket_hash = ?", values)
}

pub fn mark_validated(conn: &mut Conn, ticket_hash: &str, sealed_ticket: &str, keep_until: Time) -> Result<()> {
    on_backend!(conn, |conn| marking(ticket_hash, sealed_ticket, keep_until).execute(conn))?;
    Ok(())
}

/// `mark_validated`, with the grant that it makes unless there is one.
pub(crate) fn validate(
    conn: &mut Conn,
    ticket_hash: &str,
    sealed_ticket: &str,
    keep_until: Time,
    grant: &Grant,
) -> Result<()> {
    together!(
        conn,
        marking(ticket_hash, sealed_ticket, keep_until),
        diesel::insert_into(grants::table).values(grant).on_conflict_do_nothing()
    )?;
    Ok(())
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Ticket>> {
    Ok(tickets::table.filter(tickets::uid.eq(uid)).load(conn)?)
}

pub fn delete(conn: &mut Conn, ticket_hash: &str) -> Result<()> {
    diesel::delete(tickets::table.find(ticket_hash)).execute(conn)?;
    Ok(())
}

pub(crate) fn count_validated(conn: &mut Conn, uid: &str) -> Result<i64> {
    let validated = tickets::table.filter(tickets::uid.eq(uid).and(tickets::sealed_ticket.is_not_null()));
    Ok(on_backend!(conn, |conn| validated.count().get_result(conn))?)
}
