//! Saving a call to the bank, with its idempotency key, before it is made.

use time::Duration;

use super::holdings::Holdings;
use crate::bank::{Action, Request};
use crate::domain::assurance::Permit;
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Conflict, Named, ReadTx, Result, WriteTx, present, random};
use crate::store::bank_accounts;
use crate::store::bank_operations::{self, Operation};

/// How long the worker leaves a call alone while a request or another worker is making it.
pub(super) const CALL_LEASE: Duration = Duration::seconds(25);

/// A call that the bank has not answered in this time counts as stuck, and staff may settle it by hand.
pub(crate) const STUCK_AFTER: Duration = Duration::minutes(5);

fn draft(tx: &ReadTx, account: &Account, partner_id: &str, action: Action) -> Result<Operation> {
    let idempotency_key = random::id();
    let document_index = match &action {
        Action::Open { identity, .. } => Some(accounts::document_index(tx.app, &identity.document)),
        _ => None,
    };
    Ok(Operation {
        kind: action.kind(),
        sealed_request: Some(
            tx.app.keys.seal(&idempotency_key, &Request { user_no: account.user.user_no.clone(), action })?,
        ),
        idempotency_key,
        uid: account.uid().to_owned(),
        partner_id: partner_id.to_owned(),
        flow_hash: None,
        state: OperationState::Pending,
        document_index,
        decline_reason: None,
        created_at: tx.now,
        next_check_at: tx.now,
        awaits_staff: false,
        sealed_card: None,
    })
}

/// Saves a call that the caller will `perform` once its transaction commits.
/// Refuses while another of the user's calls is pending, so that calls stay in order. It takes a permit only so that no
/// use case can reach the bank without having asked the policy.
pub(crate) fn begin(
    tx: &mut WriteTx,
    _: &Permit,
    holdings: &Holdings,
    partner_id: &str,
    flow_hash: Option<String>,
    action: Action,
) -> Result<Operation> {
    if holdings.is_waiting_for_bank() {
        return Err(Conflict::BankIsBusy.into());
    }
    let operation = Operation {
        flow_hash,
        next_check_at: tx.now + CALL_LEASE,
        ..draft(tx, &holdings.account, partner_id, action)?
    };
    bank_operations::insert(tx.conn, &operation)?;
    Ok(operation)
}

/// Saves a call that no request waits for. The worker makes it or, if the gateway does not support it, staff do.
pub(crate) fn queue(tx: &mut WriteTx, account: &Account, partner_id: &str, action: Action) -> Result<()> {
    let mut operation = draft(tx, account, partner_id, action)?;
    if !tx.app.bank.has(operation.kind) {
        (operation.state, operation.awaits_staff) = (OperationState::Unsent, true);
    }
    Ok(bank_operations::insert(tx.conn, &operation)?)
}

/// Keeps the bank's trade password the same as the payment password.
pub(crate) fn pass_on_pay_password(tx: &mut WriteTx, account: &Account, password_md5: String) -> Result<()> {
    let holdings = Holdings::load(tx, account.uid())?;
    let old_is_on_its_way = holdings.unsettled_calls().any(|it| it.kind == OperationKind::SetTradePassword);
    if old_is_on_its_way || holdings.progress(tx, PORTAL) >= Progress::TradePasswordSet {
        queue(tx, account, PORTAL, Action::SetTradePassword { password_md5 })?;
    }
    Ok(())
}

pub(crate) fn pass_on_mobile(tx: &mut WriteTx, account: &Account, mobile: Mobile) -> Result<()> {
    if tx.app.bank.has(OperationKind::ChangeMobile) && bank_accounts::personal(tx.conn, account.uid())?.is_some() {
        queue(tx, account, PORTAL, Action::ChangeMobile { mobile })?;
    }
    Ok(())
}

pub(super) fn request(tx: &mut ReadTx, operation: &Operation) -> Result<Request> {
    match (&operation.sealed_request, operation.kind) {
        // A declined revocation that the first release saved has no stored request, so the request is rebuilt.
        (None, OperationKind::Revoke) => Ok(Request {
            user_no: accounts::load(tx, &operation.uid)?.user.user_no,
            action: Action::Revoke { partner_id: operation.partner_id.clone() },
        }),
        (sealed, _) => {
            tx.app.keys.open(&operation.idempotency_key, present(sealed.as_deref(), "a bank call's request")?)
        }
    }
}

/// Whether two calls are about the same thing, so that the later undoes the earlier.
pub(super) fn share_a_subject(one: &Operation, other: &Operation) -> bool {
    use OperationKind::{Authorise, Resume, Revoke, Suspend};
    match (one.kind, other.kind) {
        (Authorise | Revoke, Authorise | Revoke) => one.partner_id == other.partner_id,
        (Suspend | Resume, Suspend | Resume) => true,
        (one, other) => one == other || one == OperationKind::Close || other == OperationKind::Close,
    }
}

/// Takes a call that is no longer needed off the staff's list.
pub(crate) fn dismiss(tx: &mut WriteTx, operation: &Operation) -> Result<()> {
    let dismissed = Operation { awaits_staff: false, sealed_request: None, ..operation.clone() };
    Ok(bank_operations::revise(tx.conn, &operation.idempotency_key, &dismissed)?)
}

/// The user's calls that wait for staff or are stuck.
pub(crate) fn for_staff(tx: &mut ReadTx, uid: &str) -> Result<Vec<Operation>> {
    let unsettled = bank_operations::unsettled(tx.conn, uid)?.into_iter();
    Ok(unsettled.filter(|it| it.awaits_staff || it.created_at + STUCK_AFTER <= tx.now).collect())
}

/// The user's call with this key, if it waits for staff.
pub(crate) fn awaiting_staff(tx: &mut ReadTx, uid: &str, key: &str) -> Result<Operation> {
    let mut waiting =
        bank_operations::unsettled(tx.conn, uid)?.into_iter().filter(|it| it.state != OperationState::Pending);
    waiting.find(|it| it.idempotency_key == key).ok_or(Conflict::Overtaken.into())
}

/// Queues a call again under a new idempotency key, since the old key would get the old answer.
/// Refuses while another call on the same subject is pending.
pub(crate) fn send_again(tx: &mut WriteTx, old: &Operation) -> Result<()> {
    let crosses = |it: &Operation| it.state == OperationState::Pending && share_a_subject(it, old);
    if !tx.app.bank.has(old.kind) {
        return Err(InputError::NotOffered).named("call");
    } else if bank_operations::unsettled(tx.conn, &old.uid)?.iter().any(crosses) {
        return Err(Conflict::BankIsBusy.into());
    }
    let (idempotency_key, request) = (random::id(), request(tx, old)?);
    let again = Operation {
        sealed_request: Some(tx.app.keys.seal(&idempotency_key, &request)?),
        idempotency_key,
        state: OperationState::Pending,
        decline_reason: None,
        next_check_at: tx.now,
        ..old.clone()
    };
    Ok(bank_operations::revise(tx.conn, &old.idempotency_key, &again)?)
}

/// When to retry a call that waits for staff. The delay equals the call's age, between one minute and six hours.
pub(super) fn next_try(tx: &ReadTx, operation: &Operation) -> Time {
    tx.now + Duration::milliseconds(tx.now.0 - operation.created_at.0).clamp(Duration::MINUTE, Duration::HOUR * 6)
}

/// Gives up on a call, even a pending one, whose answer no longer matters.
pub(crate) fn abandon(tx: &mut WriteTx, operation: &Operation) -> Result<()> {
    dismiss(tx, &Operation { state: OperationState::Declined, ..operation.clone() })
}
