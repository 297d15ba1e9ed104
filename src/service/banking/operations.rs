//! Making saved bank calls. A call stays pending until the bank reports its outcome.

use rocket::futures::future::join_all;
use time::Duration;

use super::calls::{self, CALL_LEASE};
use super::news::Audience;
use super::outcomes;
use crate::bank::{Outcome, Request, Unknown};
use crate::domain::news::News;
use crate::domain::opening::OperationState;
use crate::service::kernel::{Ctx, Error, Result, WriteOptions, WriteTx, present, throttle};
use crate::store::bank_operations::{self, Operation};

const FIRST_LOOK_UP: Duration = Duration::seconds(2);
const SLOWEST_LOOK_UP: Duration = Duration::minutes(5);
const AT_ONCE: i64 = 8;

pub(crate) async fn perform(ctx: &Ctx, operation: Operation) -> Result<()> {
    let sealed = present(operation.sealed_request.as_deref(), "a pending bank call's request")?;
    let request: Request = ctx.app.keys.open(&operation.idempotency_key, sealed)?;
    let answer = ctx.app.bank.execute(&operation.idempotency_key, &request).await;
    conclude(ctx, operation, answer).await
}

/// Asks the bank about calls whose answer was lost, and makes those that never reached it.
pub async fn settle_due(ctx: &Ctx) -> Result<()> {
    loop {
        let due = ctx.read(|tx| Ok(bank_operations::due(tx.conn, tx.now, AT_ONCE)?)).await?;
        if due.is_empty() {
            return Ok(());
        }
        join_all(due.into_iter().map(|operation| settle(ctx, operation))).await.into_iter().collect::<Result<()>>()?;
    }
}

/// Queues again the calls that the bank declined but must still carry out, such as revocations.
pub(crate) async fn retry_declined(ctx: &Ctx) -> Result<()> {
    for (uid, key) in ctx.read(|tx| Ok(bank_operations::to_send_again(tx.conn, tx.now, 100)?)).await? {
        ctx.write(move |tx| {
            let operation = match calls::awaiting_staff(tx, &uid, &key) {
                Err(Error::Conflict(_)) => return Ok(()),
                found => found?,
            };
            match calls::send_again(tx, &operation) {
                Err(Error::Invalid { .. } | Error::Conflict(_)) => {
                    let later = Operation { next_check_at: calls::next_try(tx, &operation), ..operation };
                    Ok(bank_operations::revise(tx.conn, &key, &later)?)
                }
                sent => sent,
            }
        })
        .await?;
    }
    Ok(())
}

async fn settle(ctx: &Ctx, operation: Operation) -> Result<()> {
    let own = operation.clone();
    let claimed = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        // Calls on one subject reach the bank in the order they were saved.
        // Calls on other subjects do not wait, so a stuck call cannot delay a suspension.
        let mut queue = bank_operations::unsettled(tx.conn, &own.uid)?.into_iter();
        let Some(first) = queue.find(|it| it.state == OperationState::Pending && calls::share_a_subject(it, &own))
        else {
            return Ok(false);
        };
        if first.idempotency_key != own.idempotency_key {
            bank_operations::check_again_at(tx.conn, &own.idempotency_key, tx.now + FIRST_LOOK_UP)?;
            return Ok(false);
        }
        let is_free = first.next_check_at <= tx.now;
        if is_free {
            bank_operations::check_again_at(tx.conn, &own.idempotency_key, tx.now + CALL_LEASE)?;
        }
        Ok(is_free)
    });
    if !claimed.await? {
        return Ok(());
    }
    match ctx.app.bank.look_up(&operation.idempotency_key).await.transpose() {
        Some(answer) => conclude(ctx, operation, answer).await,
        None => perform(ctx, operation).await,
    }
}

async fn conclude(ctx: &Ctx, operation: Operation, answer: Result<Outcome, Unknown>) -> Result<()> {
    if let Err(cause) = &answer {
        tracing::warn!(key = operation.idempotency_key, %cause, "the bank's answer is unknown");
    }
    ctx.write(move |tx| {
        let key = &operation.idempotency_key;
        let Ok(outcome) = &answer else {
            let waited = Duration::milliseconds(tx.now.0 - operation.created_at.0);
            let again_at = tx.now + (waited / 4_i32).clamp(FIRST_LOOK_UP, SLOWEST_LOOK_UP);
            bank_operations::check_again_at(tx.conn, key, again_at)?;
            return announce_wait(tx, &operation);
        };
        let declined = if let Outcome::Declined(reason) = outcome { Some(*reason) } else { None };
        if bank_operations::settle(tx.conn, key, declined)? { outcomes::take(tx, &operation, outcome) } else { Ok(()) }
    })
    .await
}

/// Once a step goes unanswered its partner's query says `bank_pending`, so its feed must say so too.
fn announce_wait(tx: &mut WriteTx, operation: &Operation) -> Result<()> {
    if operation.kind.is_a_step() && throttle::take_once(tx, "bank waits", &operation.idempotency_key, Duration::WEEK)?
    {
        let audience = Audience::of(tx, &operation.uid)?.only(&operation.partner_id);
        if audience.relations().holdings.unsettled_calls().any(|it| it.idempotency_key == operation.idempotency_key) {
            audience.record(tx, News::AccountPending)?;
        }
    }
    Ok(())
}
