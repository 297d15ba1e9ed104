//! What follows here from the bank's yes or no.

use super::holdings::{self, BankDetails};
use super::news::{self, Audience};
use super::{authorisations, calls, cards, opening_links, suspensions};
use crate::bank::{Action, Outcome};
use crate::domain::document::Identity;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::IdentifierKind;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{BankAccountKind, DeclineReason, FlowState, OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, notices};
use crate::service::kernel::{Conflict, Result, Tx};
use crate::service::partners;
use crate::store::bank_accounts::{self, BankAccountRow};
use crate::store::bank_operations::{self, Operation};
use crate::store::flows::{self, Flow};
use crate::store::links;

/// For a call that has just been settled. `operation` is as it was before.
pub(super) fn take(tx: &mut Tx, operation: &Operation, outcome: &Outcome) -> Result<()> {
    let (account, action) = (accounts::load(tx, &operation.uid)?, calls::request(tx, operation)?.action);
    let heard = match outcome {
        Outcome::Succeeded { bank_name } => {
            if operation.awaits_staff || operation.state != OperationState::Pending {
                let done = Operation { state: OperationState::Succeeded, decline_reason: None, ..operation.clone() };
                calls::dismiss(tx, &done)?;
            }
            dismiss_earlier(tx, operation)?;
            apply(tx, &account, operation, &action, bank_name.clone())?
        }
        Outcome::Declined(reason) => decline(tx, operation, &action, *reason)?,
    };
    suspensions::review(tx, &account)?;
    if let Action::Suspend | Action::Resume = action {
        suspensions::announce_if_resumed(tx, &account)?;
    }
    heard.map_or(Ok(()), |news| pass_on(tx, operation, news))
}

/// Staff say what the bank itself has told them of a call that is stuck, was declined, or that its gateway lacks.
pub(crate) fn settle_by_hand(tx: &mut Tx, uid: &str, key: &str, is_done: bool) -> Result<()> {
    let operation =
        calls::for_staff(tx, uid)?.into_iter().find(|it| it.idempotency_key == key).ok_or(Conflict::Overtaken)?;
    let declined = (!is_done).then_some(DeclineReason::Other);
    if !bank_operations::settle(tx.conn, key, declined)? && !is_done {
        return Err(Conflict::Overtaken.into());
    }
    tx.record(Event::BankCallSettled, uid, &[Change::set("operation", operation.kind), Change::set("done", is_done)])?;
    take(tx, &operation, &declined.map_or(Outcome::Succeeded { bank_name: None }, Outcome::Declined))?;
    // No one knows whether an authorisation that is on its way came before this revocation or after.
    let crosses = |it: &Operation| it.kind == OperationKind::Authorise && calls::share_a_subject(it, &operation);
    if is_done
        && operation.kind == OperationKind::Revoke
        && bank_operations::unsettled(tx.conn, uid)?.iter().any(crosses)
    {
        let (account, partner_id) = (accounts::load(tx, uid)?, operation.partner_id.clone());
        calls::queue(tx, &account, &operation.partner_id, Action::Revoke { partner_id })?;
    }
    Ok(())
}

/// What waited for staff on this subject is overtaken.
fn dismiss_earlier(tx: &mut Tx, later: &Operation) -> Result<()> {
    let is_overtaken = |it: &&Operation| {
        let may_overtake = it.kind != OperationKind::Close && it.idempotency_key != later.idempotency_key;
        it.state != OperationState::Pending && may_overtake && calls::share_a_subject(it, later)
    };
    bank_operations::unsettled(tx.conn, &later.uid)?
        .iter()
        .filter(is_overtaken)
        .try_for_each(|it| calls::dismiss(tx, it))
}

fn decline(tx: &mut Tx, operation: &Operation, action: &Action, reason: DeclineReason) -> Result<Option<News>> {
    let (uid, key) = (&operation.uid, &operation.idempotency_key);
    if !operation.awaits_staff {
        tx.record(
            Event::BankDeclined,
            uid,
            &[Change::set("operation", operation.kind), Change::set("reason", reason)],
        )?;
    }
    let personal = bank_accounts::personal(tx.conn, uid)?;
    let must_still_be_done = match action {
        Action::Open { card, mobile, .. } | Action::ChangeCard { card, mobile } => {
            let sealed = tx.app.keys.seal(key, &(card, mobile))?;
            bank_operations::keep_card(tx.conn, key, &sealed)?;
            return Ok(Some(News::AccountDeclined));
        }
        Action::Authorise { .. } => return Ok(Some(News::AccountDeclined)),
        Action::SetTradePassword { .. } if personal.as_ref().is_some_and(|it| !it.trade_password_set) => {
            return Ok(Some(News::AccountDeclined));
        }
        // Not for an account that has closed since, whose contacts must go.
        Action::SetTradePassword { .. } | Action::ChangeMobile { .. } | Action::Resume => personal.is_some(),
        Action::Revoke { .. } | Action::Suspend | Action::Close => true,
    };
    let declined = Operation { state: OperationState::Declined, decline_reason: Some(reason), ..operation.clone() };
    if !must_still_be_done {
        return calls::dismiss(tx, &declined).map(|()| None);
    }
    if operation.kind != OperationKind::Close {
        dismiss_earlier(tx, operation)?;
    }
    let waiting = Operation { awaits_staff: true, next_check_at: calls::next_try(tx, operation), ..declined };
    bank_operations::revise(tx.conn, key, &waiting)?;
    Ok(None)
}

/// Gives what the partner whose step it was should hear.
fn apply(
    tx: &mut Tx,
    account: &Account,
    operation: &Operation,
    action: &Action,
    bank_name: Option<String>,
) -> Result<Option<News>> {
    let uid = account.uid();
    match action {
        Action::Open { identity, card, .. } => {
            let details =
                BankDetails { number: card.clone(), holder: identity.name.as_str().to_owned(), bank: bank_name };
            open(tx, account, operation, identity, &details)?;
            return Ok(Some(News::AccountOpened));
        }
        Action::SetTradePassword { .. } => {
            let is_first = holdings::progress(tx, uid, PORTAL)? == Progress::AccountOpen;
            bank_accounts::mark_trade_password_set(tx.conn, uid)?;
            tx.record(Event::TradePasswordSet, uid, &[])?;
            return Ok(is_first.then_some(News::PayPasswordSet));
        }
        Action::Authorise { partner_id, mandate } => {
            return Ok(authorisations::grant(tx, account, partner_id, *mandate)?.then_some(News::MandateGranted));
        }
        Action::ChangeCard { card, .. } => {
            return cards::replace(tx, account, card, bank_name).map(|()| Some(News::CardChanged));
        }
        Action::Revoke { partner_id } => {
            let partner = partners::name(tx, partner_id)?;
            notices::tell(tx, account, MessageKind::AuthorisationRevoked, &[("partner", &partner)])?;
        }
        Action::Suspend | Action::Resume => {
            bank_accounts::set_suspended(tx.conn, uid, matches!(action, Action::Suspend))?
        }
        Action::ChangeMobile { .. } | Action::Close => {}
    }
    tx.record(Event::BankConfirmed, uid, &[Change::set("operation", operation.kind)]).map(|()| None)
}

fn open(
    tx: &mut Tx,
    account: &Account,
    operation: &Operation,
    identity: &Identity,
    details: &BankDetails,
) -> Result<()> {
    let uid = account.uid();
    identity::establish(tx, account, identity, tx.app.bank.verification())?;
    let row = BankAccountRow {
        uid: uid.to_owned(),
        kind: BankAccountKind::Personal,
        sealed_details: tx.app.keys.seal(uid, details)?,
        trade_password_set: false,
        opened_at: tx.now,
        suspended: false,
    };
    bank_accounts::insert(tx.conn, &row)?;
    links::share_account(tx.conn, uid, &operation.partner_id)?;
    let agreement = Change::set("terms", &tx.app.settings.brand.terms_version.0);
    tx.record(Event::AccountOpened, uid, &[Change::set("bank_card", details.number.masked()), agreement])?;
    let changed_meanwhile =
        account.mobile().filter(|_| account.bound_at(IdentifierKind::Mobile) > Some(operation.created_at));
    changed_meanwhile.map_or(Ok(()), |mobile| calls::pass_on_mobile(tx, account, mobile))?;
    notices::tell(tx, account, MessageKind::AccountOpened, &[("card", &details.number.last_four())])
}

/// Inside an open flow a step is only an event: the notification comes when the flow ends.
fn pass_on(tx: &mut Tx, operation: &Operation, news: News) -> Result<()> {
    let (uid, partner_id) = (&operation.uid, &operation.partner_id);
    let flow = operation.flow_hash.as_ref().map(|hash| flows::find(tx.conn, hash)).transpose()?.flatten();
    let audience = Audience::of(tx, uid)?;
    let others = audience.clone().linked().except(partner_id);
    match news {
        News::AccountOpened | News::PayPasswordSet => others.record(tx, news)?,
        News::CardChanged => others.who_see_the_card().notify(tx, news)?,
        _ => {}
    }
    let own = audience.linked().only(partner_id).in_flow(flow.clone());
    match flow.filter(|flow| flow.state == FlowState::Open) {
        None => own.notify(tx, news),
        Some(flow) if matches!(news, News::MandateGranted | News::CardChanged) => {
            own.record(tx, news)?;
            if news == News::CardChanged && needs_a_higher_mandate(tx, uid, &flow)? {
                return Ok(flows::go_on_from_card(tx.conn, &flow.token_hash)?);
            }
            news::end_flow(tx, &flow, FlowState::Finished).map(drop)
        }
        Some(_) => own.record(tx, news),
    }
}

fn needs_a_higher_mandate(tx: &mut Tx, uid: &str, flow: &Flow) -> Result<bool> {
    let (least, present) = (opening_links::least(tx, flow), holdings::live_mandate(tx, uid, &flow.partner_id)?);
    Ok((least.cap.is_some() || least.ends_on.is_some()) && !least.is_granted(present))
}
