//! The person's part in a step that the bank has not settled: its code, its page, or the wait for its review.

use serde::Serialize;
use time::Duration;

use crate::bank::{Answer, FollowUp, Instruction, PasswordPurpose};
use crate::config::ExtraCall;
use crate::domain::assurance::Action;
use crate::domain::bank_card::BankCard;
use crate::domain::bank_step::{BankCode, Need, Phase, Prompt};
use crate::domain::code::MAX_WRONG_GUESSES;
use crate::domain::deny_list::Deniable;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::opening::{Mandate, OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::deny_list;
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::sessions;
use crate::service::banking::calls::{self, SavedOrder};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::{operations, waits};
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, code_limits, stash};
use crate::service::partners;
use crate::store::bank_operations::{self, BankCall};

const WAY_ON: &str = "way on from the bank";
const GUESSES: &str = "bank code guesses";

/// A line on the account's pages, which leads to the step.
#[derive(Serialize)]
pub(crate) struct StepUnderWay {
    pub key: String,
    pub kind: OperationKind,
    pub needs_person: bool,
}

pub(crate) fn under_way(tx: &ReadTx, holdings: &Holdings) -> Vec<StepUnderWay> {
    let describe = |call: &BankCall| StepUnderWay {
        key: call.idempotency_key.clone(),
        kind: call.kind,
        needs_person: call.timeline().phase(tx.now) == Phase::WithThePerson,
    };
    holdings.steps_under_way().map(describe).collect()
}

pub(crate) fn is_pay_password_declined(tx: &ReadTx, holdings: &Holdings) -> bool {
    let latest = holdings.latest_call_for(PORTAL).filter(|it| it.kind == OperationKind::SetTradePassword);
    holdings.progress(tx, PORTAL) >= Progress::TradePasswordSet
        && latest.is_some_and(|it| it.decline_reason.is_some() && tx.now < it.next_check_at + Duration::DAY)
}

pub(crate) enum StepState {
    /// The bank has settled the step, or it has been given up.
    Over {
        has_succeeded: bool,
    },
    /// It did not succeed, and the person has begun another step since, perhaps in another tab.
    Replaced,
    /// We are waiting for the bank's word. Such a step can be started again if it has waited for the person.
    Asking {
        can_start_again: bool,
    },
    Prompted {
        prompt: Prompt,
        tries_left: u32,
        resend_in_secs: Option<u64>,
    },
    /// The bank has asked for something that we cannot offer.
    Unusable,
    InReview {
        expected_by: Option<Time>,
    },
}

pub(crate) struct Step {
    pub kind: OperationKind,
    pub partner_name: String,
    pub state: StepState,
    /// What the step is for, so that no one confirms another tab's card or terms.
    pub card: Option<BankCard>,
    pub mandate: Option<Mandate>,
    /// The page that the person came from.
    pub next: Option<LocalPath>,
}

fn own_call(tx: &mut ReadTx, key: &str) -> Result<BankCall> {
    let uid = sessions::account(tx)?.user.uid;
    bank_operations::find(tx.conn, key)?.filter(|it| it.uid == uid && it.kind.is_a_step()).ok_or(Error::Gone)
}

/// `own_call`, for going on with a step. One whose document or card has been denied since it began is given up.
fn call_to_go_on_with(tx: &mut WriteTx, key: &str) -> Result<BankCall> {
    let call = own_call(tx, key)?;
    if !call.is_under_way() || call.timeline().phase(tx.now) != Phase::WithThePerson {
        return Ok(call);
    }
    let values = match SavedOrder::of(tx.app, &call)?.order.instruction {
        Instruction::Open { identity, card, .. } => vec![Deniable::Document(identity.document), Deniable::Card(card)],
        Instruction::ChangeCard { card, .. } => vec![Deniable::Card(card)],
        _ => Vec::new(),
    };
    if deny_list::entries(tx, values)?.is_empty() {
        return Ok(call);
    }
    calls::give_up(tx, &call)?;
    tx.wake_worker();
    own_call(tx, key)
}

/// What the step needs of the person, if it needs anything that they can give. The bank's page may let them set the
/// trade password, so another session than the one that began the step must first show as much as that one had to.
fn permitted_prompt(tx: &mut ReadTx, call: &BankCall) -> Result<Option<Prompt>> {
    let is_with_them = call.is_under_way() && call.timeline().phase(tx.now) == Phase::WithThePerson;
    let prompt = waits::prompt_of(tx.app, call)?.filter(|it| is_with_them && waits::check_prompt(tx.app, it).is_ok());
    if prompt.is_some() {
        let is_own = SavedOrder::of(tx.app, call)?.begun_in.is_some_and(|mark| Some(mark) == calls::session_mark(tx));
        permits::obtain(tx, if is_own { Action::ContinueAtBank } else { Action::TakeOverAtBank })?
            .account
            .check_funds()?;
    }
    Ok(prompt)
}

fn guesses(tx: &ReadTx, key: &str) -> Allowance {
    Allowance::new(tx, GUESSES, key, MAX_WRONG_GUESSES.unsigned_abs(), Duration::WEEK)
}

fn attended(tx: &ReadTx, call: BankCall) -> BankCall {
    let timeline = call.timeline().attended(tx.now);
    call.with_timeline(timeline)
}

/// Shows a step, which then waits for the person afresh. `next` is remembered, for when they come back from the bank.
pub(crate) async fn view(ctx: &Ctx, key: String, next: Option<LocalPath>) -> Result<Step> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let call = call_to_go_on_with(tx, &key)?;
        let remembered = stash::get(tx, &[WAY_ON, &key])?;
        if let Some(next) = next.as_ref().filter(|it| Some(*it) != remembered.as_ref()) {
            stash::put(tx, &[WAY_ON, &key], next, Duration::DAY)?;
        }
        let saved = call.is_under_way().then(|| SavedOrder::of(tx.app, &call)).transpose()?;
        let (card, mandate) = match saved.map(|it| it.order.instruction) {
            Some(Instruction::Open { card, .. } | Instruction::ChangeCard { card, .. }) => (Some(card), None),
            Some(Instruction::Authorise { mandate, .. }) => (None, Some(mandate)),
            _ => (None, None),
        };
        Ok(Step {
            state: state_of(tx, &call)?,
            kind: call.kind,
            partner_name: partners::name(tx, &call.partner_id)?,
            card,
            mandate,
            next: next.clone().or(remembered),
        })
    })
    .await
}

fn state_of(tx: &mut WriteTx, call: &BankCall) -> Result<StepState> {
    if !call.is_under_way() {
        let has_succeeded = call.state == OperationState::Succeeded && !call.is_withdrawn;
        let is_another_step = |it: BankCall| it.idempotency_key != call.idempotency_key && it.kind.is_a_step();
        let is_replaced = !has_succeeded
            && bank_operations::latest_for(tx.conn, &call.uid, &call.partner_id)?.is_some_and(is_another_step);
        return Ok(if is_replaced { StepState::Replaced } else { StepState::Over { has_succeeded } });
    }
    let Some(prompt) = permitted_prompt(tx, call)? else {
        return Ok(match call.timeline().phase(tx.now) {
            Phase::InReview => StepState::InReview { expected_by: call.expected_by },
            Phase::WithThePerson if call.sealed_prompt.is_some() => StepState::Unusable,
            phase => StepState::Asking { can_start_again: phase == Phase::WithThePerson },
        });
    };
    let call = attended(tx, call.clone());
    bank_operations::save_progress(tx.conn, &call)?;
    let tries_left = MAX_WRONG_GUESSES.unsigned_abs().saturating_sub(guesses(tx, &call.idempotency_key).used(tx)?);
    let [.., cooldown] = code_limits::of_bank(tx, &call.uid);
    let resend_in_secs = tx.app.bank.offers(ExtraCall::Resend).then(|| cooldown.wait_secs(tx)).transpose()?;
    Ok(StepState::Prompted { prompt, tries_left, resend_in_secs })
}

/// Runs `count`, and takes a turn, if the step still waits for a code. Then it passes `what` on to the bank.
async fn about_code(
    ctx: &Ctx,
    key: String,
    what: FollowUp,
    count: impl Fn(&mut WriteTx, &BankCall) -> Result<()> + Send + 'static,
) -> Result<Option<Answer>> {
    let taken = ctx.write(move |tx| {
        let call = call_to_go_on_with(tx, &key)?;
        let Some(Prompt::Code { .. }) = permitted_prompt(tx, &call)? else { return Ok(None) };
        count(tx, &call)?;
        operations::take_turn(tx, attended(tx, call)).map(Some)
    });
    match taken.await? {
        Some(call) => operations::follow_up(ctx, call, what).await,
        None => Ok(None),
    }
}

/// The code goes straight to the bank, and is never stored. If the answer is lost, a look-up says what became of it.
pub(crate) async fn confirm(ctx: &Ctx, key: String, code: BankCode) -> Result<()> {
    let counted = |tx: &mut WriteTx, call: &BankCall| match guesses(tx, &call.idempotency_key).take(tx)? {
        true => Ok(()),
        false => Err(Error::DeadCode),
    };
    match about_code(ctx, key, FollowUp::Confirm(code), counted).await? {
        Some(Answer::WrongCode(Need::Person(Prompt::Code { expires_at, .. }))) if expires_at <= ctx.app.now() => {
            Err(Error::DeadCode)
        }
        Some(Answer::WrongCode(_)) => Err(Error::WrongCode),
        _ => Ok(()),
    }
}

/// True if the bank has said that it sent a new code.
pub(crate) async fn resend(ctx: &Ctx, key: String) -> Result<bool> {
    if !ctx.app.bank.offers(ExtraCall::Resend) {
        return Err(InputError::NotOffered).named("resend");
    }
    let counted = |tx: &mut WriteTx, call: &BankCall| {
        let allowances = code_limits::of_bank(tx, &call.uid);
        throttle::check_all(tx, &allowances.each_ref())?;
        throttle::count_all(tx, &allowances)?;
        throttle::forget(tx, GUESSES, &call.idempotency_key)
    };
    Ok(matches!(about_code(ctx, key, FollowUp::Resend, counted).await?, Some(Answer::Needs(_))))
}

/// Cancels the step, so that its form can be filled in again.
pub(crate) async fn start_again(ctx: &Ctx, key: String) -> Result<()> {
    let call = ctx.read(move |tx| permits::obtain(tx, Action::LowerRisk).and_then(|_| own_call(tx, &key))).await?;
    operations::cancel(ctx, call.idempotency_key).await
}

/// Asks the bank what became of a step. Coming back from its page proves nothing, so anyone who has the key may do this:
/// a bank's app may send the person back in another browser.
pub(crate) async fn look_up(ctx: &Ctx, key: String) -> Result<()> {
    let taken = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        // A step that is given up is left to the worker, or asking about it would keep putting off its cancellation.
        let still_waits = |it: &BankCall| it.waits_for.is_some() && !it.timeline().is_given_up(tx.now);
        let waiting =
            bank_operations::find(tx.conn, &key)?.filter(|it| it.state == OperationState::Pending && still_waits(it));
        let Some(call) = waiting else { return Ok(None) };
        let is_within_limit = Allowance::new(tx, "bank returns", &key, 20, Duration::MINUTE).take(tx)?;
        is_within_limit.then(|| operations::take_turn(tx, call)).transpose()
    });
    match taken.await? {
        Some(call) => operations::follow_up(ctx, call, FollowUp::LookUp).await.map(drop),
        None => Ok(()),
    }
}

/// Has a bank that keeps the trade password change or reset it on its own page. Gives the key of that step.
pub(crate) async fn ask_for_trade_password(ctx: &Ctx, purpose: PasswordPurpose) -> Result<Option<String>> {
    operations::start(ctx, move |tx| {
        let permitted = Requester::signed_in(tx)?.permit(Action::SendPayPasswordToBank)?;
        permitted.account.check_funds()?;
        let holdings = Holdings::load(tx, permitted.uid())?;
        if !tx.app.bank.keeps_trade_password() || holdings.progress(tx, PORTAL) < Progress::TradePasswordSet {
            return Err(Error::Gone);
        }
        calls::begin(tx, &permitted.permit, &holdings, PORTAL, None, Instruction::AskForTradePassword { purpose })
    })
    .await?;
    ctx.read(|tx| {
        let uid = sessions::account(tx)?.user.uid;
        let latest = bank_operations::latest_for(tx.conn, &uid, PORTAL)?;
        Ok(latest.filter(|it| it.kind == OperationKind::SetTradePassword).map(|it| it.idempotency_key))
    })
    .await
}
