use diesel::prelude::*;

use super::schema::payments;
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::payment::{Course, PaymentPurpose, PaymentState};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Insertable)]
#[diesel(table_name = payments, treat_none_as_default_value = false)]
pub(crate) struct PaymentRow {
    pub token_hash: String,
    pub partner_id: String,
    pub order_no: String,
    pub uid: String,
    pub amount_fen: i64,
    pub purpose: PaymentPurpose,
    pub state: PaymentState,
    /// Empty once the account is closed.
    pub sealed_details: String,
    pub created_at: Time,
    pub confirmed_at: Option<Time>,
    pub expires_at: Option<Time>,
    pub ended_at: Option<Time>,
    pub request_id: Option<String>,
}

impl PaymentRow {
    pub fn course(&self) -> Course {
        let Self { state, confirmed_at, expires_at, ended_at, .. } = *self;
        Course { state, confirmed_at, expires_at, ended_at, request_id: self.request_id.clone() }
    }

    pub fn taking(self, Course { state, confirmed_at, expires_at, ended_at, request_id }: Course) -> Self {
        Self { state, confirmed_at, expires_at, ended_at, request_id, ..self }
    }
}

pub fn insert(conn: &mut Conn, row: &PaymentRow) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(payments::table).values(row).execute(conn))?;
    Ok(())
}

pub fn find(conn: &mut Conn, token_hash: &str) -> Result<Option<PaymentRow>> {
    Ok(on_backend!(conn, |conn| payments::table.find(token_hash).first(conn)).optional()?)
}

pub fn of_order(conn: &mut Conn, partner_id: &str, order_no: &str) -> Result<Option<PaymentRow>> {
    let named = payments::table.filter(payments::partner_id.eq(partner_id).and(payments::order_no.eq(order_no)));
    Ok(on_backend!(conn, |conn| named.first(conn)).optional()?)
}

/// The user's payments that were asked for after this time, oldest first.
pub fn of_user(conn: &mut Conn, uid: &str, after: Time) -> Result<Vec<PaymentRow>> {
    let theirs = payments::table.filter(payments::uid.eq(uid).and(payments::created_at.gt(after)));
    Ok(theirs.order(payments::created_at).load(conn)?)
}

pub fn save(conn: &mut Conn, row: &PaymentRow) -> Result<()> {
    let sql = "UPDATE payments SET state = ?, sealed_details = ?, request_id = ?, confirmed_at = ?, expires_at = ?, \
        ended_at = ? WHERE token_hash = ?";
    let texts = [
        Value::Text(row.state.as_str()),
        Value::Text(&row.sealed_details),
        Value::MaybeText(row.request_id.as_deref()),
    ];
    let times = [row.confirmed_at, row.expires_at, row.ended_at].map(Value::MaybeTime);
    statement::run(conn, sql, texts.into_iter().chain(times).chain([Value::Text(&row.token_hash)])).map(drop)
}

#[diesel::dsl::auto_type(no_type_alias)]
pub(super) fn overdue_by(now: Time) -> _ {
    payments::table.filter(payments::expires_at.le(now))
}

pub fn overdue(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<String>> {
    Ok(overdue_by(now).select(payments::token_hash).limit(limit).load(conn)?)
}

pub fn erase_details(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::update(payments::table.filter(payments::uid.eq(uid))).set(payments::sealed_details.eq("")).execute(conn)?;
    Ok(())
}

/// Ends every payment that is pending or confirmed, and tells no one.
pub fn expire_all(conn: &mut Conn, now: Time) -> Result<()> {
    let ended =
        (payments::state.eq(PaymentState::Expired), payments::expires_at.eq(None::<Time>), payments::ended_at.eq(now));
    diesel::update(payments::table.filter(payments::expires_at.is_not_null())).set(ended).execute(conn)?;
    Ok(())
}
