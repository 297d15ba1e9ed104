//! The outbox as the worker sees it: what is due, and what became of it.

use time::Duration;

pub use super::chores::sweep;
use crate::domain::input::excerpt;
use crate::domain::mask;
use crate::domain::message::{self, DeliveryState, Message, MessageKind, link_token};
use crate::service::banking::staleness;
use crate::service::kernel::{Ctx, Result, WriteOptions, messages, present, random};
pub use crate::store::outbox::Delivery;
use crate::store::outbox::{self, AttemptResult, EndedAttempt};

/// How long a claimed delivery is reserved: longer than any attempt but a slow mail, which extends it. If the instance dies, it is retried after this.
const LEASE: Duration = Duration::seconds(30);

const LONGEST_PAUSE: Duration = Duration::DAY;
const CLOSURE_NOTICE_ATTEMPTS: i32 = 4;

#[derive(Debug)]
pub enum Undelivered {
    /// Another attempt may succeed.
    ForNow(String),
    ForGood(String),
    /// Another attempt may succeed, but the recipient has asked us to wait this long.
    NotBefore(String, Duration),
    /// The whole message was handed over and no answer came, so it may well have arrived.
    Unconfirmed(String),
}

pub async fn due_lanes(ctx: &Ctx) -> Result<Vec<String>> {
    ctx.read(|tx| Ok(outbox::due_lanes(tx.conn, tx.now)?)).await
}

/// Leases up to `limit` deliveries. Codes that have expired, and stale notifications, are dropped on the way.
pub async fn claim(ctx: &Ctx, lane: String, limit: usize) -> Result<Vec<Delivery>> {
    let limit = i64::try_from(limit).unwrap_or(1);
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let mut live = Vec::new();
        for delivery in outbox::claim(tx.conn, &lane, limit, tx.now, tx.now + LEASE)? {
            if delivery.envelope.expires_at.is_some_and(|expiry| expiry <= tx.now)
                || staleness::forbids_attempt(tx, &delivery.envelope)?
            {
                outbox::close(tx.conn, delivery.id, DeliveryState::Dropped)?;
                tx.wake_worker();
            } else if messages::defer_past_budget(tx, &delivery)? {
                tx.wake_worker();
            } else {
                live.push(delivery);
            }
        }
        Ok(live)
    })
    .await
}

/// Reserves a delivery whose attempt may go on for this long yet.
pub(crate) async fn extend_lease(ctx: &Ctx, id: i64, by: std::time::Duration) -> Result<()> {
    ctx.execute(outbox::extend_lease(id, ctx.app.now() + LEASE + Duration::seconds_f64(by.as_secs_f64())))
        .await
        .map(drop)
}

pub fn body<T: serde::de::DeserializeOwned>(ctx: &Ctx, delivery: &Delivery) -> Result<T> {
    let envelope = &delivery.envelope;
    ctx.app.keys.open(&envelope.message_id, present(envelope.sealed_body.as_deref(), "a queued message's body")?)
}

pub async fn finish(ctx: &Ctx, delivery: Delivery, outcome: Result<(), Undelivered>) -> Result<()> {
    record_attempts(ctx, vec![end_attempt(ctx, delivery, outcome)]).await
}

pub(crate) async fn record_attempts(ctx: &Ctx, attempts: Vec<EndedAttempt>) -> Result<()> {
    ctx.execute(outbox::end_attempts(attempts)).await.map(drop)
}

/// Nothing is stored until `record_attempts`.
pub(crate) fn end_attempt(ctx: &Ctx, delivery: Delivery, outcome: Result<(), Undelivered>) -> EndedAttempt {
    EndedAttempt { result: judge_attempt(ctx, &delivery, outcome), delivery }
}

fn judge_attempt(ctx: &Ctx, delivery: &Delivery, outcome: Result<(), Undelivered>) -> AttemptResult {
    let envelope = &delivery.envelope;
    // The account-closed notice is the last record of that account's contact, so it is deleted once it is sent or given
    // up.
    let is_farewell = envelope.template == MessageKind::Closed.as_str();
    let (cause, delay) = match outcome {
        Ok(()) | Err(Undelivered::ForGood(_)) if is_farewell => return AttemptResult::Forgotten,
        Err(_) if is_farewell && envelope.attempts >= CLOSURE_NOTICE_ATTEMPTS => return AttemptResult::Forgotten,
        Ok(()) => return AttemptResult::Sent,
        Err(Undelivered::ForGood(cause)) => (cause, None),
        Err(Undelivered::NotBefore(cause, pause)) => {
            (cause, message::retry_delay(envelope.attempts, false).map(|usual| usual.max(pause.min(LONGEST_PAUSE))))
        }
        // One copy too many is better than none, but more than that is not.
        Err(Undelivered::Unconfirmed(cause)) if envelope.attempts > 1 => (cause, None),
        Err(Undelivered::ForNow(cause) | Undelivered::Unconfirmed(cause)) => {
            (cause, message::retry_delay(envelope.attempts, envelope.expires_at.is_some()))
        }
    };
    // A provider's error may quote the recipient or the link, so both are removed before staff can read it.
    let link = body::<Message>(ctx, delivery).ok().and_then(|message| message.link);
    let secrets = link.iter().map(|link| link_token(link)).chain([envelope.recipient.as_str()]);
    let cause = secrets.fold(cause, |cause, secret| cause.replace(secret, "…"));
    AttemptResult::Failed {
        error: excerpt(&mask::long_numbers(&cause), 300),
        retry_at: delay.map(|delay| ctx.app.now() + random::stretch(delay, 1.1)),
    }
}
