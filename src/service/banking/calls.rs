//! Saving a call to the bank, with its idempotency key, before it is made.

use serde::{Deserialize, Serialize};
use serde_json::json;
use time::Duration;

use super::holdings::{self, Holdings};
use crate::bank::{Holder, Instruction, Order};
use crate::domain::assurance::Permit;
use crate::domain::bank_step::{Phase, Subject, Wait};
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::stored_hashes::Hash;
use crate::service::kernel::{App, Conflict, Named, ReadTx, Result, WriteTx, code_limits, present, random, throttle};
use crate::store::bank_accounts;
use crate::store::bank_operations::{self, BankCall};
use crate::store::origins::OriginRow;

/// How long the worker leaves a call alone while a request or another worker is making it.
pub(super) const CALL_LEASE: Duration = Duration::seconds(25);
/// The longest that an unsettled call waits for its next try.
pub(crate) const LONGEST_WAIT: Duration = Duration::hours(6);
/// The address that the bank's page sends the person back to, up to the call's key.
pub(crate) const RETURN_PATH: &str = "/bank/return/";

/// What is sealed with a call until it is settled.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct SavedOrder {
    #[serde(flatten)]
    pub order: Order,
    /// The `session_mark` of whoever began the step. A call that was queued has none.
    #[serde(default)]
    pub begun_in: Option<String>,
    /// The payment password to go back to, if the bank declines the new one.
    #[serde(default)]
    pub former_password: Option<FormerPassword>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct FormerPassword {
    pub hash: Hash,
    pub origin: Option<OriginRow>,
}

/// Stands for the caller's session, and cannot be used as its token.
pub(crate) fn session_mark(tx: &ReadTx) -> Option<String> {
    tx.caller.session_lineage().map(|lineage| tx.app.keys.hash(&["bank step", lineage]))
}

impl SavedOrder {
    fn new(holder: Holder, instruction: Instruction) -> Self {
        Self { order: Order::new(holder, instruction), begun_in: None, former_password: None }
    }

    /// Gives a step the way back from the bank's page, which names the call by its key.
    fn sealed_under(mut self, app: &App, key: &str) -> Result<String> {
        let has_way_back = app.bank.has_pages() && self.order.instruction.kind().is_a_step();
        self.order.return_url = has_way_back.then(|| app.url(&format!("{RETURN_PATH}{key}")));
        app.keys.seal(key, &self)
    }

    pub fn of(app: &App, call: &BankCall) -> Result<Self> {
        app.keys.open(&call.idempotency_key, present(call.sealed_request.as_deref(), "a bank call's request")?)
    }
}

fn draft(tx: &ReadTx, uid: &str, partner_id: &str, saved: SavedOrder) -> Result<BankCall> {
    let idempotency_key = random::id();
    let document_index = match &saved.order.instruction {
        Instruction::Open { identity, .. } => Some(accounts::document_index(tx.app, &identity.document)),
        _ => None,
    };
    Ok(BankCall {
        kind: saved.order.instruction.kind(),
        sealed_request: Some(saved.sealed_under(tx.app, &idempotency_key)?),
        idempotency_key,
        uid: uid.to_owned(),
        partner_id: partner_id.to_owned(),
        flow_hash: None,
        state: OperationState::Pending,
        document_index,
        decline_reason: None,
        created_at: tx.now,
        next_check_at: tx.now,
        awaits_staff: false,
        sealed_card: None,
        waits_for: None,
        expected_by: None,
        give_up_at: None,
        stuck_at: None,
        sealed_prompt: None,
        turn: 0,
        is_withdrawn: false,
        last_error: None,
        declined_field: None,
        bank_code: None,
        sealed_bank_message: None,
        is_before_link: false,
    })
}

/// Whether this very step waits for the person already, as after a double click or a reload.
fn is_a_repeat(tx: &ReadTx, holdings: &Holdings, partner_id: &str, step: &Instruction) -> Result<bool> {
    let Some((earlier, Phase::WithThePerson)) =
        holdings.in_the_way_of(Subject { kind: step.kind(), partner_id }, tx.now)
    else {
        return Ok(false);
    };
    Ok(json!(SavedOrder::of(tx.app, earlier)?.order.instruction) == json!(step))
}

/// Saves a step that the caller will `perform` once its transaction commits. `None` if the very same step is under way.
/// Refuses while another call is in its way, so that calls stay in order. It takes a permit only so that no use case can
/// reach the bank without having asked the policy.
pub(crate) fn begin(
    tx: &mut WriteTx,
    _: &Permit,
    holdings: &Holdings,
    partner_id: &str,
    flow_hash: Option<String>,
    instruction: Instruction,
) -> Result<Option<BankCall>> {
    let (uid, subject) = (holdings.account.uid(), Subject { kind: instruction.kind(), partner_id });
    if holdings.is_waiting_for_bank() {
        return Err(Conflict::BankIsBusy.into());
    }
    match holdings.in_the_way_of(subject, tx.now) {
        None => {}
        Some(_) if is_a_repeat(tx, holdings, partner_id, &instruction)? => return Ok(None),
        Some((earlier, Phase::WithThePerson)) if subject.overlaps(earlier.subject()) => {
            return Err(Conflict::StepWaits { key: earlier.idempotency_key.clone() }.into());
        }
        Some(_) => return Err(Conflict::BankIsBusy.into()),
    }
    // Starting again must not be a way round the limits on having a code sent again.
    if holdings.latest_call().is_some_and(|it| it.waits_for.is_some_and(|wait| wait != Wait::Review)) {
        let [daily, hourly, _] = code_limits::of_bank(tx, uid);
        throttle::check_all(tx, &[&daily, &hourly])?;
    }
    // If the bank settled an abandoned authorisation too, we could not tell whose terms it ended up with.
    let is_superseded = |it: &&BankCall| it.state == OperationState::Pending && subject.overlaps(it.subject());
    holdings.unsettled_calls().filter(is_superseded).try_for_each(|it| withdraw(tx, it))?;

    let holder = holdings::holder(tx, &holdings.account, holdings.personal())?;
    let saved = SavedOrder { begun_in: session_mark(tx), ..SavedOrder::new(holder, instruction) };
    let call = BankCall { flow_hash, next_check_at: tx.now + CALL_LEASE, ..draft(tx, uid, partner_id, saved)? };
    bank_operations::add(tx.conn, &call)?;
    Ok(Some(call))
}

fn unattended(tx: &mut ReadTx, account: &Account, instruction: Instruction) -> Result<SavedOrder> {
    let personal = bank_accounts::personal(tx.conn, account.uid())?;
    Ok(SavedOrder::new(holdings::holder(tx, account, personal.as_ref())?, instruction))
}

/// Saves a call that no request waits for. The worker makes it or, if the gateway does not support it, staff do.
pub(crate) fn queue(tx: &mut WriteTx, account: &Account, partner_id: &str, instruction: Instruction) -> Result<()> {
    let saved = unattended(tx, account, instruction)?;
    queue_saved(tx, account.uid(), partner_id, saved)
}

fn queue_saved(tx: &mut WriteTx, uid: &str, partner_id: &str, saved: SavedOrder) -> Result<()> {
    let mut call = draft(tx, uid, partner_id, saved)?;
    if !tx.app.bank.has(call.kind) {
        (call.state, call.awaits_staff) = (OperationState::Unsent, true);
    }
    Ok(bank_operations::add(tx.conn, &call)?)
}

pub(super) fn queue_password(
    tx: &mut WriteTx,
    account: &Account,
    password_md5: String,
    former_password: Option<FormerPassword>,
) -> Result<()> {
    let saved =
        SavedOrder { former_password, ..unattended(tx, account, Instruction::SetTradePassword { password_md5 })? };
    queue_saved(tx, account.uid(), PORTAL, saved)
}

pub(super) fn queue_revocation(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    queue(tx, account, partner_id, Instruction::Revoke { partner_id: partner_id.to_owned() })
}

/// Revokes an authorisation that the bank has just granted in answer to `granting`. The user's account may have closed
/// meanwhile, so only that call still knows how the bank knows them.
pub(super) fn queue_undoing(tx: &mut WriteTx, granting: &BankCall) -> Result<()> {
    let (holder, partner_id) = (SavedOrder::of(tx.app, granting)?.order.holder, granting.partner_id.clone());
    queue_saved(tx, &granting.uid, &granting.partner_id, SavedOrder::new(holder, Instruction::Revoke { partner_id }))
}

/// Notes that the bank no longer has an authorisation, as if it had confirmed a revocation. Reports go by that call.
pub(super) fn note_revoked(tx: &mut WriteTx, account: &Account, partner_id: &str) -> Result<()> {
    let saved = unattended(tx, account, Instruction::Revoke { partner_id: partner_id.to_owned() })?;
    let call = draft(tx, account.uid(), partner_id, saved)?;
    Ok(bank_operations::add(tx.conn, &BankCall { state: OperationState::Succeeded, sealed_request: None, ..call })?)
}

pub(crate) fn pass_on_mobile(tx: &mut WriteTx, account: &Account, mobile: Mobile) -> Result<()> {
    if tx.app.bank.has(OperationKind::ChangeMobile) && bank_accounts::personal(tx.conn, account.uid())?.is_some() {
        queue(tx, account, PORTAL, Instruction::ChangeMobile { mobile })?;
    }
    Ok(())
}

pub(super) fn saved_order(tx: &mut ReadTx, call: &BankCall) -> Result<SavedOrder> {
    match (&call.sealed_request, call.kind) {
        // A declined revocation that release 0.1.0 saved has no stored request, so the request is rebuilt.
        (None, OperationKind::Revoke) => {
            let account = accounts::load(tx, &call.uid)?;
            unattended(tx, &account, Instruction::Revoke { partner_id: call.partner_id.clone() })
        }
        _ => SavedOrder::of(tx.app, call),
    }
}

/// Has the worker cancel a pending step, if it waits for the person. `call` must have been read in this transaction.
pub(crate) fn give_up(tx: &mut WriteTx, call: &BankCall) -> Result<()> {
    let mut call = call.clone().with_timeline(call.timeline().given_up(tx.now));
    if call.timeline().phase(tx.now) == Phase::BeingCancelled {
        // An answer that is on its way was asked for before this, and must not put the next look-up off.
        (call.next_check_at, call.turn) = (tx.now, call.turn + 1);
    }
    Ok(bank_operations::save_progress(tx.conn, &call)?)
}

/// When an account is stopped, held or won back, whoever began a step must not be able to finish it on the bank's page.
pub(crate) fn give_up_all(tx: &mut WriteTx, holdings: &Holdings) -> Result<()> {
    let now = tx.now;
    let mut waiting = holdings.steps_under_way().filter(|it| it.timeline().phase(now) == Phase::WithThePerson);
    waiting.try_for_each(|it| give_up(tx, it))
}

/// `give_up` for a step whose success is no longer wanted either.
pub(super) fn withdraw(tx: &mut WriteTx, call: &BankCall) -> Result<()> {
    give_up(tx, &BankCall { is_withdrawn: true, ..call.clone() })
}

/// Takes a call that is no longer needed off the staff's list.
pub(crate) fn dismiss(tx: &mut WriteTx, call: &BankCall) -> Result<()> {
    let dismissed = BankCall { awaits_staff: false, sealed_request: None, ..call.clone() };
    Ok(bank_operations::revise(tx.conn, &call.idempotency_key, &dismissed)?)
}

/// The user's calls that wait for staff or are stuck.
pub(crate) fn for_staff(tx: &mut ReadTx, uid: &str) -> Result<Vec<BankCall>> {
    let unsettled = bank_operations::unsettled(tx.conn, uid)?.into_iter();
    Ok(unsettled.filter(|it| it.awaits_staff || it.timeline().stuck_at <= tx.now).collect())
}

/// The user's call with this key, if it waits for staff.
pub(crate) fn awaiting_staff(tx: &mut ReadTx, uid: &str, key: &str) -> Result<BankCall> {
    let mut waiting =
        bank_operations::unsettled(tx.conn, uid)?.into_iter().filter(|it| it.state != OperationState::Pending);
    waiting.find(|it| it.idempotency_key == key).ok_or(Conflict::Overtaken.into())
}

/// Queues a call again under a new idempotency key, since the old key would get the old answer.
/// Refuses while another call on the same subject is pending, unless that is a withdrawn step which could wait for days.
pub(crate) fn send_again(tx: &mut WriteTx, old: &BankCall) -> Result<()> {
    let crosses = |it: &BankCall| {
        it.is_under_way() && it.subject().overlaps(old.subject()) && !(it.is_withdrawn && it.waits_for.is_some())
    };
    if !tx.app.bank.has(old.kind) {
        return Err(InputError::NotOffered).named("call");
    } else if bank_operations::unsettled(tx.conn, &old.uid)?.iter().any(crosses) {
        return Err(Conflict::BankIsBusy.into());
    }
    let idempotency_key = random::id();
    let again = BankCall {
        sealed_request: Some(saved_order(tx, old)?.sealed_under(tx.app, &idempotency_key)?),
        idempotency_key,
        state: OperationState::Pending,
        decline_reason: None,
        next_check_at: tx.now,
        sealed_bank_message: None,
        ..old.clone()
    };
    Ok(bank_operations::revise(tx.conn, &old.idempotency_key, &again)?)
}

/// When to retry a call that waits for staff. The delay equals the call's age, between one minute and six hours.
pub(super) fn next_try(tx: &ReadTx, call: &BankCall) -> Time {
    tx.now + Duration::milliseconds(tx.now.0 - call.created_at.0).clamp(Duration::MINUTE, LONGEST_WAIT)
}

/// Drops a call, even a pending one, whose answer no longer matters.
pub(crate) fn abandon(tx: &mut WriteTx, call: &BankCall) -> Result<()> {
    dismiss(tx, &BankCall { state: OperationState::Declined, ..call.clone() })
}
