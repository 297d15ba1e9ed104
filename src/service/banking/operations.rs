//! Making saved bank calls, and asking about them. A call stays pending until the bank reports its outcome.

use std::sync::Arc;

use rocket::futures::future::{FutureExt, try_join_all};
use time::Duration;

use super::calls::{self, CALL_LEASE, SavedOrder};
use super::under_way::{self, Job};
use super::waits::{self, Progressed};
use super::{asking, outcomes};
use crate::bank::{Answer, FollowUp, Order, Unknown};
use crate::config::ExtraCall;
use crate::domain::bank_step::{Need, Phase};
use crate::domain::opening::{DeclineReason, OperationKind, OperationState};
use crate::service::account::pictures;
use crate::service::kernel::{Conflict, Ctx, Error, Result, WriteOptions, WriteTx};
use crate::store::bank_operations::{self, BankCall};

const ROUND: usize = 32;
/// Each call under way holds a connection. Stops and revocations may have twice as many, so there is always room for them.
const MOST_UNDER_WAY: usize = 200;
/// The kinds that go before all others, in this order.
const URGENT: [OperationKind; 2] = [OperationKind::Suspend, OperationKind::Revoke];
/// How soon a call that waits behind another is looked at again.
const BLOCKED_RETRY_DELAY: Duration = Duration::seconds(2);

/// Runs `save`, which asks `calls::begin` for a step, and then makes that call. If the person had left an earlier try at
/// the same step waiting, they are starting again, so that one is cancelled first.
pub(crate) async fn start(
    ctx: &Ctx,
    save: impl Fn(&mut WriteTx) -> Result<Option<BankCall>> + Send + Sync + 'static,
) -> Result<()> {
    let save = Arc::new(save);
    let attempt = || {
        let save = Arc::clone(&save);
        ctx.write(move |tx| save(tx))
    };
    let saved = match attempt().await {
        Err(Error::Conflict(Conflict::StepWaits { key })) => {
            cancel(ctx, key).await?;
            attempt().await?
        }
        saved => saved?,
    };
    match saved {
        Some(call) => perform(ctx, call).await,
        None => Ok(()),
    }
}

pub(crate) async fn perform(ctx: &Ctx, call: BankCall) -> Result<()> {
    let order = SavedOrder::of(&ctx.app, &call)?.order;
    let answer = send(ctx, &call.idempotency_key, order).await?;
    conclude(ctx, call, answer).await
}

/// Sends an order together with the pictures that it names.
async fn send(ctx: &Ctx, key: &str, mut order: Order) -> Result<Result<Answer, Unknown>> {
    if let Some(particulars) = order.instruction.particulars().filter(|it| it.pictures().next().is_some()).cloned() {
        order.pictures = ctx.read(move |tx| pictures::load_all(tx, &particulars)).await?;
    }
    Ok(asking::send(&ctx.app, key, &order).await)
}

/// Takes the next turn at asking about a pending call, and keeps the worker off it meanwhile.
/// `call` must have been read in this transaction.
pub(crate) fn take_turn(tx: &mut WriteTx, call: BankCall) -> Result<BankCall> {
    let call = BankCall { turn: call.turn + 1, next_check_at: tx.now + CALL_LEASE, ..call };
    bank_operations::save_progress(tx.conn, &call)?;
    Ok(call)
}

/// Passes on what the person has done about a step, after `take_turn`. Gives the bank's answer, if it is known.
pub(crate) async fn follow_up(ctx: &Ctx, call: BankCall, what: FollowUp) -> Result<Option<Answer>> {
    let order = SavedOrder::of(&ctx.app, &call)?.order;
    let answer = asking::follow_up(&ctx.app, &call.idempotency_key, &order, &what).await;
    let known = answer.as_ref().ok().cloned();
    // What they did may have moved the step on, so what it needed before is no longer shown.
    conclude(ctx, call, Ok(answer.unwrap_or(Answer::Pending))).await.map(|()| known)
}

/// Cancels a step now, if it still waits for the person.
pub(crate) async fn cancel(ctx: &Ctx, key: String) -> Result<()> {
    let given_up = ctx.write(move |tx| {
        let pending = bank_operations::find(tx.conn, &key)?.filter(BankCall::is_under_way);
        let given_up = pending.map(|it| it.clone().with_timeline(it.timeline().given_up(tx.now)));
        let given_up = given_up.filter(|it| it.timeline().phase(tx.now) == Phase::BeingCancelled);
        given_up.map(|call| take_turn(tx, call)).transpose()
    });
    match given_up.await? {
        Some(call) => pursue(ctx, call).await,
        None => Ok(()),
    }
}

/// Asks the bank about calls whose answer was lost or is awaited, and makes those that never reached it.
pub async fn settle_due(ctx: &Ctx) -> Result<()> {
    under_way::run(|running| next_round(ctx, running)).await
}

async fn next_round(ctx: &Ctx, running: usize) -> Result<Option<Vec<Job>>> {
    let due = ctx.read(move |tx| {
        let mut of_kinds = |kinds: &[_]| bank_operations::due_of_kinds(tx.conn, tx.now, kinds, ROUND as i64);
        let mut due = of_kinds(OperationKind::ALL)?;
        if due.len() == ROUND {
            due.retain(|call| !URGENT.contains(&call.kind));
            due = [of_kinds(&URGENT[..1])?, of_kinds(&URGENT[1..])?, due].concat();
        }
        due.retain(|call| running < MOST_UNDER_WAY * if URGENT.contains(&call.kind) { 2 } else { 1 });
        due.truncate(ROUND);
        Ok(due)
    });
    let due = due.await?;
    if due.is_empty() {
        return Ok(None);
    }
    let claims = due.into_iter().map(|call| ctx.write_with(WriteOptions::UNSYNCED, move |tx| claim(tx, &call)));
    let job = |call| {
        let ctx = ctx.clone();
        async move { pursue(&ctx, call).await }.boxed()
    };
    Ok(Some(try_join_all(claims).await?.into_iter().flatten().map(job).collect()))
}

/// The call as it is now, if it is still due and no earlier one is in its way.
fn claim(tx: &mut WriteTx, seen: &BankCall) -> Result<Option<BankCall>> {
    let mut earlier = bank_operations::unsettled(tx.conn, &seen.uid)?;
    earlier.retain(|it| it.state == OperationState::Pending);
    let place = earlier.iter().position(|it| it.idempotency_key == seen.idempotency_key && it.next_check_at <= tx.now);
    let Some(own) = place.and_then(|place| earlier.drain(place..).next()) else { return Ok(None) };
    if earlier.iter().any(|it| own.subject().waits_for(it.subject(), it.timeline().phase(tx.now), false)) {
        bank_operations::save_progress(tx.conn, &BankCall { next_check_at: tx.now + BLOCKED_RETRY_DELAY, ..own })?;
        return Ok(None);
    }
    take_turn(tx, own).map(Some)
}

/// Queues again the calls that the bank declined but must still carry out, such as revocations.
pub(crate) async fn retry_declined(ctx: &Ctx) -> Result<()> {
    for (uid, key) in ctx.read(|tx| Ok(bank_operations::to_send_again(tx.conn, tx.now, 100)?)).await? {
        ctx.write(move |tx| {
            let call = match calls::awaiting_staff(tx, &uid, &key) {
                Err(Error::Conflict(_)) => return Ok(()),
                found => found?,
            };
            match calls::send_again(tx, &call) {
                Err(Error::Invalid { .. } | Error::Conflict(_)) => {
                    let later = BankCall { next_check_at: calls::next_try(tx, &call), ..call };
                    Ok(bank_operations::revise(tx.conn, &key, &later)?)
                }
                sent => sent,
            }
        })
        .await?;
    }
    Ok(())
}

/// Looks a call up, and then sends it or cancels it if that is due. A cancellation always follows a look-up, since the
/// person may have finished on the bank's page, and a step that has gone on to a review must never be cancelled.
async fn pursue(ctx: &Ctx, call: BankCall) -> Result<()> {
    let (app, key, order) = (&ctx.app, &call.idempotency_key, SavedOrder::of(&ctx.app, &call)?.order);
    let (phase, is_given_up) = (call.timeline().phase(app.now()), call.timeline().is_given_up(app.now()));
    let is_unwanted = is_given_up || phase == Phase::Abandoned || (call.is_withdrawn && phase != Phase::Unanswered);
    let still_waits = |answer: &Answer| matches!(answer, Answer::Needs(Need::Person(_)) | Answer::WrongCode(_));
    let cancelled = Ok(Answer::Settled(DeclineReason::Cancelled.into()));

    let answer = match asking::follow_up(app, key, &order, &FollowUp::LookUp).await {
        Ok(Answer::NotFound) if is_unwanted => cancelled,
        Ok(Answer::NotFound) => send(ctx, key, order).await?,
        // A bank may say only `pending` of a page that the person has left.
        Ok(found) if is_given_up && (still_waits(&found) || found == Answer::Pending) => match phase {
            Phase::Abandoned => cancelled,
            _ if !app.bank.offers(ExtraCall::Cancel) => return note(ctx, call, Progressed::CannotBeCancelled).await,
            _ => match asking::follow_up(app, key, &order, &FollowUp::Cancel).await {
                Ok(answer) if still_waits(&answer) => return note(ctx, call, Progressed::CannotBeCancelled).await,
                answer => answer,
            },
        },
        found => found,
    };
    conclude(ctx, call, answer).await
}

async fn conclude(ctx: &Ctx, call: BankCall, answer: Result<Answer, Unknown>) -> Result<()> {
    let progressed = match answer {
        Ok(Answer::Settled(verdict)) => {
            return ctx.write(move |tx| outcomes::settle(tx, &call, &verdict).map(drop)).await;
        }
        Ok(Answer::Needs(need) | Answer::WrongCode(need)) if call.kind.is_a_step() => Progressed::Needs(need),
        Ok(Answer::Needs(_) | Answer::WrongCode(_)) => {
            Progressed::Unknown(format!("`{}` cannot need a code, a page or a review", call.kind))
        }
        Ok(Answer::Pending | Answer::NotFound) => Progressed::Pending,
        Err(Unknown(cause)) => Progressed::Unknown(cause),
    };
    note(ctx, call, progressed).await
}

async fn note(ctx: &Ctx, call: BankCall, progressed: Progressed) -> Result<()> {
    ctx.write(move |tx| waits::note(tx, &call, &progressed)).await
}
