use diesel::prelude::*;
use diesel::sql_types::{Bool, Nullable, Text};

pub use super::released::bank_operations::*;
use super::schema::bank_operations::{self as operations, table};
use super::statement::{self, HAS_STATE, Statement, Value};
use super::{Conn, Result};
use crate::domain::bank_step::{DeclinedField, Refusal, STUCK_AFTER, Subject, Timeline, Wait};
use crate::domain::opening::{DeclineReason, OperationKind, OperationState};
use crate::domain::time::Time;

/// One call to the bank, saved before it is made.
#[derive(Clone, Queryable, Selectable, Insertable, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = operations, treat_none_as_default_value = false)]
pub(crate) struct BankCall {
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
    /// With the next three, the call's `Timeline`.
    pub waits_for: Option<Wait>,
    pub expected_by: Option<Time>,
    pub give_up_at: Option<Time>,
    pub stuck_at: Option<Time>,
    /// What the person must be shown. It is erased when the call is settled.
    pub sealed_prompt: Option<String>,
    /// How many questions have been asked about the call. Only the latest one's answer may say what it waits for.
    pub turn: i64,
    /// What the call asks for was revoked or asked for afresh before the bank had settled it.
    pub is_withdrawn: bool,
    /// Why the latest answer could not be used.
    pub last_error: Option<String>,
    pub declined_field: Option<DeclinedField>,
    /// The bank's own code and words for a refusal.
    pub bank_code: Option<String>,
    pub sealed_bank_message: Option<String>,
    /// The user has been linked to its partner afresh since, so that partner is no longer told of it.
    pub is_before_link: bool,
}

impl BankCall {
    pub fn timeline(&self) -> Timeline {
        let Self { waits_for, expected_by, give_up_at, .. } = *self;
        Timeline {
            waits_for,
            expected_by,
            give_up_at,
            stuck_at: self.stuck_at.unwrap_or(self.created_at + STUCK_AFTER),
        }
    }

    pub fn with_timeline(self, Timeline { waits_for, expected_by, give_up_at, stuck_at }: Timeline) -> Self {
        // To everyone but the worker, an abandoned step is a cancelled one.
        let decline_reason = (waits_for == Some(Wait::Abandoned)).then_some(DeclineReason::Cancelled);
        Self { waits_for, expected_by, give_up_at, stuck_at: Some(stuck_at), decline_reason, ..self }
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject { kind: self.kind, partner_id: &self.partner_id }
    }

    pub fn refusal(&self) -> Option<Refusal> {
        self.decline_reason.map(|reason| Refusal { reason, field: self.declined_field })
    }

    /// Whether the bank may still do it, and we have not abandoned it.
    pub fn is_under_way(&self) -> bool {
        self.state == OperationState::Pending && self.waits_for != Some(Wait::Abandoned)
    }
}

#[diesel::dsl::auto_type(no_type_alias)]
fn pending() -> _ {
    let state: OperationState = OperationState::Pending;
    operations::table.filter(operations::state.eq(state))
}

fn pending_state() -> Value<'static> {
    Value::Text(OperationState::Pending.as_str())
}

pub(crate) fn add(conn: &mut Conn, operation: &BankCall) -> Result<()> {
    diesel::insert_into(table).values(operation).execute(conn)?;
    Ok(())
}

pub(crate) fn latest_of_user(conn: &mut Conn, uid: &str) -> Result<Option<BankCall>> {
    let of_user = table.filter(operations::uid.eq(uid)).order(operations::id.desc());
    Ok(on_backend!(conn, |conn| of_user.select(BankCall::as_select()).first(conn)).optional()?)
}

pub(crate) fn find(conn: &mut Conn, key: &str) -> Result<Option<BankCall>> {
    let keyed = table.filter(operations::idempotency_key.eq(key));
    Ok(on_backend!(conn, |conn| keyed.select(BankCall::as_select()).first(conn)).optional()?)
}

pub(crate) fn has_pending(conn: &mut Conn, uid: &str) -> Result<bool> {
    Ok(unsettled(conn, uid)?.iter().any(|it| it.state == OperationState::Pending))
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

/// The calls of these kinds that are due, the longest overdue first.
pub(crate) fn due_of_kinds(conn: &mut Conn, now: Time, kinds: &[OperationKind], limit: i64) -> Result<Vec<BankCall>> {
    let due = due_by(now).filter(operations::kind.eq_any(kinds)).order((operations::next_check_at, operations::id));
    Ok(on_backend!(conn, |conn| due.select(BankCall::as_select()).limit(limit).load(conn))?)
}

/// Records the outcome of a pending call. `None` if it was no longer pending. Otherwise gives the two facts that may
/// have changed while the bank was being asked: `is_withdrawn` and `waits_for`.
pub(crate) fn record_outcome(
    conn: &mut Conn,
    key: &str,
    declined: Option<DeclineReason>,
) -> Result<Option<(bool, Option<Wait>)>> {
    let state = declined.map_or(OperationState::Succeeded, |_| OperationState::Declined);
    let sql = format!(
        "UPDATE bank_operations SET state = ?, decline_reason = ?, sealed_request = NULL, document_index = NULL, \
         sealed_prompt = NULL WHERE idempotency_key = ? AND {HAS_STATE} RETURNING is_withdrawn, waits_for"
    );
    let (state, reason) = (Value::Text(state.as_str()), Value::MaybeText(declined.map(DeclineReason::as_str)));
    let statement = Statement::<(Bool, Nullable<Text>)>::new(&sql, [state, reason, Value::Text(key), pending_state()]);
    Ok(on_backend!(conn, |conn| statement.load(conn))?.pop())
}

/// Saves what a pending call waits for. `call` must have been read in this transaction.
pub(crate) fn save_progress(conn: &mut Conn, call: &BankCall) -> Result<()> {
    let sql = "UPDATE bank_operations SET waits_for = ?, decline_reason = ?, expected_by = ?, give_up_at = ?, stuck_at = ?, \
        sealed_prompt = ?, turn = ?, is_withdrawn = ?, last_error = ?, next_check_at = ? WHERE idempotency_key = ?";
    let values = [
        Value::MaybeText(call.waits_for.map(Wait::as_str)),
        Value::MaybeText(call.decline_reason.map(DeclineReason::as_str)),
        Value::MaybeTime(call.expected_by),
        Value::MaybeTime(call.give_up_at),
        Value::MaybeTime(call.stuck_at),
        Value::MaybeText(call.sealed_prompt.as_deref()),
        Value::Number(call.turn),
        Value::Flag(call.is_withdrawn),
        Value::MaybeText(call.last_error.as_deref()),
        Value::Number(call.next_check_at.0),
        Value::Text(&call.idempotency_key),
    ];
    statement::run(conn, sql, values).map(drop)
}

/// The user's calls that are pending or wait for staff, oldest first.
pub(crate) fn unsettled(conn: &mut Conn, uid: &str) -> Result<Vec<BankCall>> {
    // As with `HAS_STATE`, the state must not choose the index.
    let is_unsettled = operations::state.concat("").eq(OperationState::Pending.as_str()).or(operations::awaits_staff);
    let of_user = table.filter(operations::uid.eq(uid).and(is_unsettled)).order(operations::id);
    Ok(on_backend!(conn, |conn| of_user.select(BankCall::as_select()).load(conn))?)
}

pub(crate) fn latest_for(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<Option<BankCall>> {
    let theirs =
        table.filter(operations::uid.eq(uid).and(operations::partner_id.eq(partner_id))).order(operations::id.desc());
    Ok(on_backend!(conn, |conn| theirs.select(BankCall::as_select()).first(conn)).optional()?)
}

/// Updates the call stored under `key` from `new`, which may have another idempotency key.
pub(crate) fn revise(conn: &mut Conn, key: &str, new: &BankCall) -> Result<()> {
    let values = (
        operations::idempotency_key.eq(&new.idempotency_key),
        operations::state.eq(new.state),
        operations::sealed_request.eq(&new.sealed_request),
        operations::decline_reason.eq(new.decline_reason),
        operations::next_check_at.eq(new.next_check_at),
        operations::awaits_staff.eq(new.awaits_staff),
        operations::sealed_bank_message.eq(&new.sealed_bank_message),
    );
    diesel::update(table.filter(operations::idempotency_key.eq(key))).set(values).execute(conn)?;
    Ok(())
}

/// Saves what the bank said of a refusal, and the card that it refused.
pub(crate) fn save_refusal(conn: &mut Conn, call: &BankCall) -> Result<()> {
    let values = (
        operations::sealed_card.eq(&call.sealed_card),
        operations::declined_field.eq(call.declined_field),
        operations::bank_code.eq(&call.bank_code),
        operations::sealed_bank_message.eq(&call.sealed_bank_message),
    );
    diesel::update(table.filter(operations::idempotency_key.eq(&call.idempotency_key))).set(values).execute(conn)?;
    Ok(())
}

/// Erases the declined cards, and the bank's messages, which may quote the user's details.
pub(crate) fn erase_refusals(conn: &mut Conn, uid: &str) -> Result<()> {
    let erased = (operations::sealed_card.eq(None::<String>), operations::sealed_bank_message.eq(None::<String>));
    diesel::update(table.filter(operations::uid.eq(uid))).set(erased).execute(conn)?;
    Ok(())
}

/// The uid and idempotency key of each call that waits for staff and is due for another try.
pub(crate) fn to_send_again(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, String)>> {
    let waiting = table.filter(operations::awaits_staff).filter(operations::state.ne(OperationState::Pending));
    let due = waiting.filter(operations::next_check_at.le(now)).order(operations::next_check_at);
    Ok(due.select((operations::uid, operations::idempotency_key)).limit(limit).load(conn)?)
}

/// The pending calls that are stuck, and do not wait for staff already.
#[diesel::dsl::auto_type(no_type_alias)]
fn stuck_by(now: Time) -> _ {
    let (state, saved_by): (OperationState, Time) = (OperationState::Pending, now - STUCK_AFTER);
    let no: bool = false;
    let has_no_timeline = operations::stuck_at.is_null().and(operations::created_at.le(saved_by));
    let is_stuck = operations::stuck_at.le(now).or(has_no_timeline);
    operations::table.filter(operations::state.eq(state).and(is_stuck).and(operations::awaits_staff.eq(no)))
}

/// The uid and creation time of each call that waits for staff or is stuck, oldest first.
pub(crate) fn stuck(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, Time)>> {
    let columns = (operations::uid, operations::created_at);
    let waiting = table.filter(operations::awaits_staff).order(operations::created_at);
    let mut stuck: Vec<(String, Time)> = waiting.select(columns).limit(limit).load(conn)?;
    let slow = stuck_by(now).order(operations::created_at);
    stuck.extend(slow.select(columns).limit(limit).load::<(String, Time)>(conn)?);
    stuck.sort_by_key(|(_, since)| *since);
    Ok(stuck)
}

/// How many calls `stuck` would list.
pub(crate) fn count_stuck(conn: &mut Conn, now: Time) -> Result<i64> {
    let waiting: i64 = table.filter(operations::awaits_staff).count().get_result(conn)?;
    Ok(waiting + stuck_by(now).count().get_result::<i64>(conn)?)
}

/// When the oldest call was saved that has had no answer at all.
pub(crate) fn oldest_unanswered(conn: &mut Conn) -> Result<Option<Time>> {
    let unanswered = pending().filter(operations::waits_for.is_null()).order(operations::created_at);
    Ok(unanswered.select(operations::created_at).first(conn).optional()?)
}

/// The document indexes, among `indexes`, for which an account opening is pending at the bank.
pub(crate) fn awaited_documents(conn: &mut Conn, indexes: &[&str]) -> Result<Vec<Option<String>>> {
    let awaited = pending().filter(operations::document_index.eq_any(indexes));
    Ok(on_backend!(conn, |conn| awaited.select(operations::document_index).load(conn))?)
}

pub(crate) fn mark_before_link(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<()> {
    let earlier = table.filter(operations::uid.eq(uid).and(operations::partner_id.eq(partner_id)));
    diesel::update(earlier).set(operations::is_before_link.eq(true)).execute(conn)?;
    Ok(())
}

/// Makes the unsettled calls due whose next try is after `latest`.
pub(crate) fn bring_forward(conn: &mut Conn, latest: Time, now: Time) -> Result<()> {
    let (is_late, due) = (operations::next_check_at.gt(latest), operations::next_check_at.eq(now));
    diesel::update(pending().filter(is_late)).set(due).execute(conn)?;
    diesel::update(table.filter(operations::awaits_staff).filter(is_late)).set(due).execute(conn)?;
    Ok(())
}
