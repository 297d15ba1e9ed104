//! Applying the outcome of a bank call: updating our records and telling the user and the partners.

use super::holdings::BankDetails;
use super::news::Audience;
use super::relations::Relations;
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
use crate::service::kernel::{Conflict, ReadTx, Result, WriteTx};
use crate::service::partners;
use crate::store::bank_accounts::{self, BankAccountRow};
use crate::store::bank_operations::{self, Operation};
use crate::store::flows::{self, Flow};
use crate::store::links;

/// Applies the outcome of a call that has just been settled. `operation` is the call as it was before settling.
pub(super) fn take(tx: &mut WriteTx, operation: &Operation, outcome: &Outcome) -> Result<()> {
    let action = calls::request(tx, operation)?.action;
    let news = match outcome {
        Outcome::Succeeded { bank_name } => {
            if operation.awaits_staff || operation.state != OperationState::Pending {
                let done = Operation { state: OperationState::Succeeded, decline_reason: None, ..operation.clone() };
                calls::dismiss(tx, &done)?;
            }
            let relations = dismiss_earlier(tx, operation)?;
            apply(tx, &relations, operation, &action, bank_name.clone())?
        }
        Outcome::Declined(reason) => decline(tx, operation, &action, *reason)?,
    };
    let relations = Relations::load(tx, &operation.uid)?;
    let relations = suspensions::sync_bank(tx, relations)?;
    let audience = Audience::from_relations(tx, relations)?;
    match (action, news) {
        (Action::Suspend | Action::Resume, _) => suspensions::announce_if_resumed(tx, audience),
        (_, Some(news)) => pass_on(tx, audience, operation, news),
        (_, None) => Ok(()),
    }
}

/// Records an outcome that staff got from the bank directly, for a call that is stuck, declined or not supported by the
/// gateway.
pub(crate) fn settle_by_hand(tx: &mut WriteTx, uid: &str, key: &str, is_done: bool) -> Result<()> {
    let operation =
        calls::for_staff(tx, uid)?.into_iter().find(|it| it.idempotency_key == key).ok_or(Conflict::Overtaken)?;
    let declined = (!is_done).then_some(DeclineReason::Other);
    if !bank_operations::settle(tx.conn, key, declined)? && !is_done {
        return Err(Conflict::Overtaken.into());
    }
    tx.record(Event::BankCallSettled, uid, &[Change::set("operation", operation.kind), Change::set("done", is_done)])?;
    take(tx, &operation, &declined.map_or(Outcome::Succeeded { bank_name: None }, Outcome::Declined))?;
    // The bank may have applied an unsettled authorisation after this revocation, so the revocation is sent again.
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

/// Takes earlier calls on the same subject off the staff's list, since `later` supersedes them.
/// Returns the user's up-to-date relations.
fn dismiss_earlier(tx: &mut WriteTx, later: &Operation) -> Result<Relations> {
    let is_overtaken = |it: &&Operation| {
        let may_overtake = it.kind != OperationKind::Close && it.idempotency_key != later.idempotency_key;
        it.state != OperationState::Pending && may_overtake && calls::share_a_subject(it, later)
    };
    let relations = Relations::load(tx, &later.uid)?;
    let overtaken: Vec<_> = relations.holdings.unsettled_calls().filter(is_overtaken).collect();
    overtaken.iter().try_for_each(|it| calls::dismiss(tx, it))?;
    if overtaken.is_empty() { Ok(relations) } else { relations.reload(tx) }
}

fn decline(tx: &mut WriteTx, operation: &Operation, action: &Action, reason: DeclineReason) -> Result<Option<News>> {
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
        // These calls are dropped if the bank account has since closed, because the user's contacts must be erased.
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

/// Applies a call that succeeded. Returns the news, if any, for the partner that the call was made for.
fn apply(
    tx: &mut WriteTx,
    relations: &Relations,
    operation: &Operation,
    action: &Action,
    bank_name: Option<String>,
) -> Result<Option<News>> {
    let account = relations.account();
    let uid = account.uid();
    match action {
        Action::Open { identity, card, .. } => {
            let details =
                BankDetails { number: card.clone(), holder: identity.name.as_str().to_owned(), bank: bank_name };
            open(tx, account, operation, identity, &details)?;
            return Ok(Some(News::AccountOpened));
        }
        Action::SetTradePassword { .. } => {
            let is_first = relations.holdings.progress(tx, PORTAL) == Progress::AccountOpen;
            bank_accounts::mark_trade_password_set(tx.conn, uid)?;
            tx.record(Event::TradePasswordSet, uid, &[])?;
            return Ok(is_first.then_some(News::PayPasswordSet));
        }
        Action::Authorise { partner_id, mandate } => {
            return Ok(authorisations::grant(tx, relations, partner_id, *mandate)?.then_some(News::MandateGranted));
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
    tx: &mut WriteTx,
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

/// Tells partners of a step's result.
/// During an open flow its partner gets only a feed event, and is notified when the flow ends.
fn pass_on(tx: &mut WriteTx, audience: Audience, operation: &Operation, news: News) -> Result<()> {
    let partner_id = &operation.partner_id;
    let flow = operation.flow_hash.as_ref().map(|hash| flows::find(tx.conn, hash)).transpose()?.flatten();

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
            if news == News::CardChanged && needs_a_higher_mandate(tx, own.relations(), &flow) {
                return Ok(flows::clear_changes_card(tx.conn, &flow.token_hash)?);
            }
            own.end_flow(tx, &flow, FlowState::Finished)
        }
        Some(_) => own.record(tx, news),
    }
}

fn needs_a_higher_mandate(tx: &ReadTx, relations: &Relations, flow: &Flow) -> bool {
    let (least, present) = (opening_links::least(tx, flow), relations.holdings.live_mandate(tx, &flow.partner_id));
    (least.cap.is_some() || least.ends_on.is_some()) && !least.is_granted(present)
}
