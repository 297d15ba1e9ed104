use diesel::prelude::*;

use super::schema::bank_operations::{self as operations, table};
use super::statement::{self, HAS_STATE, Value};
use super::{Conn, Result};
use crate::domain::opening::{DeclineReason, OperationKind, OperationState};
use crate::domain::time::Time;

/// One call to the bank, saved before it is made.
#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = operations, treat_none_as_default_value = false)]
pub struct Operation {
    pub idempotency_key: String,
    pub uid: String,
    pub partner_id: String,
    pub flow_hash: Option<String>,
    pub kind: OperationKind,
    pub state: OperationState,
    /// These two are erased once it is settled, and no one need send it again.
    pub sealed_request: Option<String>,
    pub document_index: Option<String>,
    pub decline_reason: Option<DeclineReason>,
    pub created_at: Time,
    pub next_check_at: Time,
    /// It must still be done, and the bank has declined it or cannot be asked.
    pub awaits_staff: bool,
    /// The card that was declined, for the form to show again.
    pub sealed_card: Option<String>,
}

#[diesel::dsl::auto_type(no_type_alias)]
fn pending() -> _ {
    let state: OperationState = OperationState::Pending;
    operations::table.filter(operations::state.eq(state))
}

fn pending_state() -> Value<'static> {
    Value::Text(OperationState::Pending.as_str())
}

pub fn insert(conn: &mut Conn, operation: &Operation) -> Result<()> {
    diesel::insert_into(table).values(operation).execute(conn)?;
    Ok(())
}

pub fn latest(conn: &mut Conn, uid: &str) -> Result<Option<Operation>> {
    let of_user = table.filter(operations::uid.eq(uid)).order(operations::id.desc());
    Ok(on_backend!(conn, |conn| of_user.select(Operation::as_select()).first(conn)).optional()?)
}

pub fn oldest_pending(conn: &mut Conn, uid: &str) -> Result<Option<Operation>> {
    Ok(unsettled(conn, uid)?.into_iter().find(|it| it.state == OperationState::Pending))
}

/// Who is waiting for the bank to open an account on this document.
pub fn pending_holder(conn: &mut Conn, document_index: &str) -> Result<Option<String>> {
    // Not by state: reading all pending calls would make unrelated openings retry.
    let holders = table.filter(operations::document_index.eq(document_index)).select(operations::uid);
    Ok(on_backend!(conn, |conn| holders.first(conn)).optional()?)
}

#[diesel::dsl::auto_type(no_type_alias)]
pub(super) fn due_by(now: Time) -> _ {
    let state: OperationState = OperationState::Pending;
    operations::table.filter(operations::state.eq(state).and(operations::next_check_at.le(now)))
}

pub fn due(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<Operation>> {
    let due = due_by(now).order((operations::next_check_at, operations::id));
    Ok(due.select(Operation::as_select()).limit(limit).load(conn)?)
}

pub fn check_again_at(conn: &mut Conn, key: &str, time: Time) -> Result<()> {
    let sql = format!("UPDATE bank_operations SET next_check_at = ? WHERE idempotency_key = ? AND {HAS_STATE}");
    statement::run(conn, &sql, [Value::Number(time.0), Value::Text(key), pending_state()]).map(drop)
}

/// True for the one caller that settled it.
pub fn settle(conn: &mut Conn, key: &str, declined: Option<DeclineReason>) -> Result<bool> {
    let state = declined.map_or(OperationState::Succeeded, |_| OperationState::Declined);
    let sql = format!(
        "UPDATE bank_operations SET state = ?, decline_reason = ?, sealed_request = NULL, document_index = NULL \
         WHERE idempotency_key = ? AND {HAS_STATE}"
    );
    let (state, reason) = (Value::Text(state.as_str()), Value::MaybeText(declined.map(DeclineReason::as_str)));
    Ok(statement::run(conn, &sql, [state, reason, Value::Text(key), pending_state()])? == 1)
}

/// Those that are pending or wait for staff, the oldest first.
pub(crate) fn unsettled(conn: &mut Conn, uid: &str) -> Result<Vec<Operation>> {
    // As with `HAS_STATE`, the state must not choose the index.
    let is_unsettled = operations::state.concat("").eq(OperationState::Pending.as_str()).or(operations::awaits_staff);
    let of_user = table.filter(operations::uid.eq(uid).and(is_unsettled)).order(operations::id);
    Ok(on_backend!(conn, |conn| of_user.select(Operation::as_select()).load(conn))?)
}

pub(crate) fn latest_for(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<Option<Operation>> {
    let theirs =
        table.filter(operations::uid.eq(uid).and(operations::partner_id.eq(partner_id))).order(operations::id.desc());
    Ok(on_backend!(conn, |conn| theirs.select(Operation::as_select()).first(conn)).optional()?)
}

/// Writes all that can change, its key included, to the one that had `key`.
pub(crate) fn revise(conn: &mut Conn, key: &str, new: &Operation) -> Result<()> {
    let values = (
        operations::idempotency_key.eq(&new.idempotency_key),
        operations::state.eq(new.state),
        operations::sealed_request.eq(&new.sealed_request),
        operations::decline_reason.eq(new.decline_reason),
        operations::next_check_at.eq(new.next_check_at),
        operations::awaits_staff.eq(new.awaits_staff),
    );
    diesel::update(table.filter(operations::idempotency_key.eq(key))).set(values).execute(conn)?;
    Ok(())
}

pub(crate) fn keep_card(conn: &mut Conn, key: &str, sealed_card: &str) -> Result<()> {
    diesel::update(table.filter(operations::idempotency_key.eq(key)))
        .set(operations::sealed_card.eq(sealed_card))
        .execute(conn)?;
    Ok(())
}

pub(crate) fn erase_cards(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::update(table.filter(operations::uid.eq(uid)))
        .set(operations::sealed_card.eq(None::<String>))
        .execute(conn)?;
    Ok(())
}

/// The uid and key of each that waits for staff and is due another try.
pub(crate) fn to_send_again(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, String)>> {
    let waiting = table.filter(operations::awaits_staff).filter(operations::state.ne(OperationState::Pending));
    let due = waiting.filter(operations::next_check_at.le(now)).order(operations::next_check_at);
    Ok(due.select((operations::uid, operations::idempotency_key)).limit(limit).load(conn)?)
}

/// The uid and start of each that waits for staff, or has been pending since `before`; the oldest first.
pub(crate) fn stuck(conn: &mut Conn, before: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let columns = (operations::uid, operations::created_at);
    let waiting = table.filter(operations::awaits_staff).order(operations::created_at);
    let mut stuck: Vec<(String, Time)> = waiting.select(columns).limit(limit).load(conn)?;
    let slow = pending().filter(operations::created_at.le(before)).order(operations::created_at);
    stuck.extend(slow.select(columns).limit(limit).load::<(String, Time)>(conn)?);
    stuck.sort_by_key(|(_, since)| *since);
    Ok(stuck)
}

/// Those of these documents that someone is waiting for the bank to open an account on.
pub(crate) fn awaited_documents(conn: &mut Conn, indexes: &[&str]) -> Result<Vec<Option<String>>> {
    let awaited = pending().filter(operations::document_index.eq_any(indexes));
    Ok(on_backend!(conn, |conn| awaited.select(operations::document_index).load(conn))?)
}
