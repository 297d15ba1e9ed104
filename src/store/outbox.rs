use diesel::prelude::*;

pub use super::backlog::due_lanes;
use super::command::{Command, Outcome};
pub use super::released::outbox::*;
use super::schema::outbox;
use super::statement::{self, Value, marks};
use super::{Conn, Durability, Result};
use crate::domain::message::{Channel, DeliveryState};
use crate::domain::time::Time;

/// Each number of ids, up to this, is a statement of its own for every connection to keep prepared.
const CLOSED_AT_ONCE: usize = 8;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = outbox, treat_none_as_default_value = false)]
pub struct Envelope {
    /// The same on every attempt, so that a receiver can drop repeats.
    pub message_id: String,
    pub channel: Channel,
    /// Deliveries wait only for others in their own lane.
    pub lane: String,
    pub uid: Option<String>,
    pub partner_id: Option<String>,
    pub recipient: String,
    pub template: String,
    pub sealed_body: Option<String>,
    pub state: DeliveryState,
    pub attempts: i32,
    pub last_error: Option<String>,
    pub created_at: Time,
    /// While an attempt is under way, this is the end of its lease.
    pub next_attempt_at: Time,
    /// Set only for messages that carry a code.
    pub expires_at: Option<Time>,
}

#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = outbox)]
pub struct Delivery {
    pub id: i64,
    #[diesel(embed)]
    pub envelope: Envelope,
}

impl Envelope {
    pub fn is_in_trouble(&self) -> bool {
        self.state == DeliveryState::Dropped || (self.last_error.is_some() && self.state != DeliveryState::Sent)
    }

    pub fn can_be_retried(&self, now: Time) -> bool {
        self.is_in_trouble() && self.sealed_body.is_some() && self.expires_at.is_none_or(|expiry| now < expiry)
    }
}

#[diesel::dsl::auto_type(no_type_alias)]
fn due(now: Time) -> _ {
    let queued: DeliveryState = DeliveryState::Queued;
    outbox::table.filter(outbox::state.eq(queued).and(outbox::next_attempt_at.le(now)))
}

/// Leases up to `limit` deliveries until `until`, and counts the attempt.
pub fn claim(conn: &mut Conn, lane: &str, limit: i64, now: Time, until: Time) -> Result<Vec<Delivery>> {
    let next = due(now).filter(outbox::lane.eq(lane)).order((outbox::next_attempt_at, outbox::id)).limit(limit);
    let mut claimed: Vec<Delivery> = on_backend!(conn, |conn| next.select(Delivery::as_select()).load(conn))?;
    if claimed.is_empty() {
        return Ok(claimed);
    }
    claimed.iter_mut().for_each(|delivery| delivery.envelope.attempts += 1);
    let ids = marks(claimed.len());
    let sql = format!("UPDATE outbox SET attempts = attempts + 1, next_attempt_at = ? WHERE id IN ({ids})");
    statement::run(conn, &sql, [until.0].into_iter().chain(claimed.iter().map(|it| it.id)).map(Value::Number))?;
    Ok(claimed)
}

pub fn delete(conn: &mut Conn, id: i64) -> Result<()> {
    diesel::delete(outbox::table.find(id)).execute(conn)?;
    Ok(())
}

/// For a delivery that will not be tried again: its body is erased.
pub fn close(conn: &mut Conn, id: i64, state: DeliveryState) -> Result<()> {
    close_all(conn, &[id], state)
}

fn close_all(conn: &mut Conn, ids: &[i64], state: DeliveryState) -> Result<()> {
    let sql = format!("UPDATE outbox SET state = ?, sealed_body = NULL WHERE id IN ({})", marks(ids.len()));
    let ids = ids.iter().copied().map(Value::Number);
    statement::run(conn, &sql, [Value::Text(state.as_str())].into_iter().chain(ids)).map(drop)
}

/// Records a failed attempt. With no `retry_at` the delivery becomes `Failed`, but keeps its body for staff to retry.
pub fn record_failure(conn: &mut Conn, delivery: &Delivery, error: &str, retry_at: Option<Time>) -> Result<()> {
    let state = retry_at.map_or(DeliveryState::Failed, |_| DeliveryState::Queued);
    let this_attempt = outbox::state.eq(DeliveryState::Queued).and(outbox::attempts.eq(delivery.envelope.attempts));
    diesel::update(outbox::table.find(delivery.id).filter(this_attempt))
        .set((
            outbox::state.eq(state),
            outbox::last_error.eq(error),
            retry_at.map(|time| outbox::next_attempt_at.eq(time)),
        ))
        .execute(conn)?;
    Ok(())
}

/// What to make of a delivery after an attempt.
#[derive(Clone)]
pub(crate) enum AttemptResult {
    Sent,
    Failed {
        error: String,
        retry_at: Option<Time>,
    },
    /// The delivery's row is deleted, so no record of it remains.
    Forgotten,
}

#[derive(Clone)]
pub(crate) struct EndedAttempt {
    pub delivery: Delivery,
    pub result: AttemptResult,
}

/// Doing this twice changes nothing more, so it need not be atomic.
pub(crate) fn end_attempts(attempts: Vec<EndedAttempt>) -> Command {
    Command::new(Durability::Written, move |conn| {
        let mut sent = Vec::new();
        for EndedAttempt { delivery, result } in &attempts {
            match result {
                AttemptResult::Sent => sent.push(delivery.id),
                AttemptResult::Failed { error, retry_at } => record_failure(conn, delivery, error, *retry_at)?,
                AttemptResult::Forgotten => delete(conn, delivery.id)?,
            }
        }
        sent.chunks(CLOSED_AT_ONCE).try_for_each(|ids| close_all(conn, ids, DeliveryState::Sent)).map(Outcome::Applied)
    })
}

/// Forgets which numbers and addresses a user's messages went to, and drops those still to go.
pub fn erase_messages(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(outbox::table.filter(outbox::uid.eq(uid).and(outbox::partner_id.is_null()))).execute(conn)?;
    Ok(())
}

/// Must match the partial index's condition word for word, or SQLite will not use the index.
const IN_TROUBLE: &str = "(last_error IS NOT NULL AND state <> 'sent')";

#[derive(Clone, Default)]
pub struct DeliveryFilter {
    pub uid: Option<String>,
    pub channel: Option<Channel>,
    /// Only deliveries whose last attempt failed.
    pub in_trouble: bool,
}

/// Newest first.
pub fn page(conn: &mut Conn, filter: &DeliveryFilter, before: i64, limit: i64) -> Result<Vec<Delivery>> {
    Ok(on_backend!(conn, |conn| {
        let mut query = outbox::table.select(Delivery::as_select()).filter(outbox::id.lt(before)).into_boxed();
        if let Some(uid) = &filter.uid {
            query = query.filter(outbox::uid.eq(uid));
        }
        if let Some(channel) = filter.channel {
            query = query.filter(outbox::channel.eq(channel));
        }
        if filter.in_trouble {
            query = query.filter(diesel::dsl::sql::<diesel::sql_types::Bool>(IN_TROUBLE));
        }
        query.order(outbox::id.desc()).limit(limit).load(conn)
    })?)
}

pub fn find(conn: &mut Conn, id: i64) -> Result<Option<Delivery>> {
    Ok(outbox::table.find(id).select(Delivery::as_select()).first(conn).optional()?)
}

pub fn requeue(conn: &mut Conn, id: i64, now: Time) -> Result<()> {
    let due = (
        outbox::state.eq(DeliveryState::Queued),
        outbox::next_attempt_at.eq(now),
        outbox::last_error.eq(None::<String>),
    );
    diesel::update(outbox::table.find(id)).set(due).execute(conn)?;
    Ok(())
}

/// The number of queued deliveries, and the creation time of the oldest.
pub fn backlog(conn: &mut Conn) -> Result<(i64, Option<Time>)> {
    let queued = outbox::table.filter(outbox::state.eq(DeliveryState::Queued));
    Ok(queued.select((diesel::dsl::count_star(), diesel::dsl::min(outbox::created_at))).first(conn)?)
}

/// Puts a claimed delivery back, as if it had not been tried.
pub(crate) fn defer(conn: &mut Conn, id: i64, lane: &str, why: &str, until: Time) -> Result<()> {
    let deferred =
        (outbox::lane.eq(lane), outbox::attempts.eq(0), outbox::last_error.eq(why), outbox::next_attempt_at.eq(until));
    diesel::update(outbox::table.find(id)).set(deferred).execute(conn)?;
    Ok(())
}

/// Deletes the user's unsent messages to a contact that has turned out to be someone else's.
pub(crate) fn drop_queued_to(conn: &mut Conn, uid: &str, recipient: &str) -> Result<()> {
    let unsent = outbox::uid.eq(uid).and(outbox::recipient.eq(recipient)).and(outbox::sealed_body.is_not_null());
    diesel::delete(outbox::table.filter(unsent)).execute(conn)?;
    Ok(())
}

/// Every contact that a message to this user has gone to.
pub(crate) fn recipients(conn: &mut Conn, uid: &str) -> Result<Vec<String>> {
    let own = outbox::table.filter(outbox::uid.eq(uid).and(outbox::partner_id.is_null()));
    Ok(own.select(outbox::recipient).distinct().load(conn)?)
}

/// Deletes messages sent to a contact before it belonged to any user, such as its registration code.
pub(crate) fn erase_unowned(conn: &mut Conn, recipient: &str) -> Result<()> {
    diesel::delete(outbox::table.filter(outbox::uid.is_null().and(outbox::recipient.eq(recipient)))).execute(conn)?;
    Ok(())
}

/// Keeps a claimed delivery from being claimed again before `until`.
pub(crate) fn extend_lease(id: i64, until: Time) -> Command {
    Command::new(Durability::Written, move |conn| {
        diesel::update(outbox::table.find(id)).set(outbox::next_attempt_at.eq(until)).execute(conn)?;
        Ok(Outcome::Applied(()))
    })
}

pub(crate) fn drop_queued(conn: &mut Conn, lane: &str, message_id: &str) -> Result<()> {
    let queued =
        outbox::state.eq(DeliveryState::Queued).and(outbox::lane.eq(lane)).and(outbox::message_id.eq(message_id));
    let dropped = (outbox::state.eq(DeliveryState::Dropped), outbox::sealed_body.eq(None::<String>));
    diesel::update(outbox::table.filter(queued)).set(dropped).execute(conn)?;
    Ok(())
}

/// Whether this message has been given up. The lane and the time let the search keep to a small part of an index.
pub(crate) fn has_failed(conn: &mut Conn, lane: &str, message_id: &str, since: Time) -> Result<bool> {
    let failed = outbox::state.eq(DeliveryState::Failed).and(outbox::lane.eq(lane));
    let it = outbox::table.filter(failed.and(outbox::next_attempt_at.ge(since)).and(outbox::message_id.eq(message_id)));
    Ok(diesel::select(diesel::dsl::exists(it)).get_result(conn)?)
}
