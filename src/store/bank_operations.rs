use diesel::prelude::*;

pub use super::released::bank_operations::*;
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
    /// This and `document_index` are erased when the call is settled, unless the request may need to be sent again.
    pub sealed_request: Option<String>,
    pub document_index: Option<String>,
    pub decline_reason: Option<DeclineReason>,
    pub created_at: Time,
    pub next_check_at: Time,
    /// The call is still needed, but the bank declined it or the gateway does not offer the operation.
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

/// The uid and document index of each pending opening that is either this user's or on one of these documents.
pub(crate) fn openings_of_user_or_document(
    conn: &mut Conn,
    uid: &str,
    indexes: &[String],
) -> Result<Vec<(String, String)>> {
    // Only a pending opening has a document index. Filtering by state would make unrelated openings conflict.
    let own = operations::uid.eq(uid).and(operations::document_index.is_not_null());
    let openings = table.filter(own.or(operations::document_index.eq_any(indexes)));
    let columns = (operations::uid, operations::document_index.assume_not_null());
    Ok(on_backend!(conn, |conn| openings.select(columns).load(conn))?)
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

/// Records the outcome of a pending call. False if the call was no longer pending.
pub fn settle(conn: &mut Conn, key: &str, declined: Option<DeclineReason>) -> Result<bool> {
    let state = declined.map_or(OperationState::Succeeded, |_| OperationState::Declined);
    let sql = format!(
        "UPDATE bank_operations SET state = ?, decline_reason = ?, sealed_request = NULL, document_index = NULL \
         WHERE idempotency_key = ? AND {HAS_STATE}"
    );
    let (state, reason) = (Value::Text(state.as_str()), Value::MaybeText(declined.map(DeclineReason::as_str)));
    Ok(statement::run(conn, &sql, [state, reason, Value::Text(key), pending_state()])? == 1)
}

/// The user's calls that are pending or wait for staff, oldest first.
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

/// Updates the call stored under `key` from `new`, which may have another idempotency key.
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

/// The uid and idempotency key of each call that waits for staff and is due for another try.
pub(crate) fn to_send_again(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, String)>> {
    let waiting = table.filter(operations::awaits_staff).filter(operations::state.ne(OperationState::Pending));
    let due = waiting.filter(operations::next_check_at.le(now)).order(operations::next_check_at);
    Ok(due.select((operations::uid, operations::idempotency_key)).limit(limit).load(conn)?)
}

/// The uid and creation time of each call that waits for staff or has been pending since `before`, oldest first.
pub(crate) fn stuck(conn: &mut Conn, before: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let columns = (operations::uid, operations::created_at);
    let waiting = table.filter(operations::awaits_staff).order(operations::created_at);
    let mut stuck: Vec<(String, Time)> = waiting.select(columns).limit(limit).load(conn)?;
    let slow = pending().filter(operations::created_at.le(before)).order(operations::created_at);
    stuck.extend(slow.select(columns).limit(limit).load::<(String, Time)>(conn)?);
    stuck.sort_by_key(|(_, since)| *since);
    Ok(stuck)
}

/// The document indexes, among `indexes`, for which an account opening is pending at the bank.
pub(crate) fn awaited_documents(conn: &mut Conn, indexes: &[&str]) -> Result<Vec<Option<String>>> {
    let awaited = pending().filter(operations::document_index.eq_any(indexes));
    Ok(on_backend!(conn, |conn| awaited.select(operations::document_index).load(conn))?)
}
