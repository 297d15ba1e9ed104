//! Applying the outcome of a bank call: updating our records and telling the user and the partners.

use super::holdings::{BankDetails, Holdings};
use super::news::Audience;
use super::relations::Relations;
use super::{authorisations, calls, cards, differences, opening_links, suspensions, trade_passwords};
use crate::bank::{Decline, Instruction, Verdict};
use crate::domain::bank_step::Wait;
use crate::domain::document::Identity;
use crate::domain::event::{Change, Event};
use crate::domain::figures::Figures;
use crate::domain::identifier::IdentifierKind;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{BankAccountKind, DeclineReason, FlowState, OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::user::{Standing, UserStatus};
use crate::service::account::accounts::{self, Account};
use crate::service::account::{identity, notices};
use crate::service::kernel::{Conflict, ReadTx, Result, WriteTx};
use crate::service::partners;
use crate::store::bank_accounts::{self, StoredAccount};
use crate::store::bank_operations::{self, BankCall};
use crate::store::flows::{self, Flow};
use crate::store::links;

/// Settles a pending call. False if it has been settled already, in which case nothing changes.
pub(super) fn settle(tx: &mut WriteTx, call: &BankCall, verdict: &Verdict) -> Result<bool> {
    let declined = if let Verdict::Declined(decline) = verdict { Some(decline.reason) } else { None };
    let Some((is_withdrawn, waits_for)) = bank_operations::record_outcome(tx.conn, &call.idempotency_key, declined)?
    else {
        return Ok(false);
    };
    take(tx, &BankCall { is_withdrawn, waits_for, ..call.clone() }, verdict).map(|()| true)
}

/// Applies the outcome of a call that has just been settled. `call` is as it was before that.
fn take(tx: &mut WriteTx, call: &BankCall, verdict: &Verdict) -> Result<()> {
    let instruction = calls::saved_order(tx, call)?.order.instruction;
    let (news, relations) = match verdict {
        Verdict::Succeeded { bank_name, account_no } => {
            if call.awaits_staff || call.state != OperationState::Pending {
                calls::dismiss(
                    tx,
                    &BankCall { state: OperationState::Succeeded, decline_reason: None, ..call.clone() },
                )?;
            }
            let mut relations = dismiss_earlier(tx, call)?;
            let sealed_account_no = account_no.as_ref().map(|it| tx.app.keys.seal(&call.uid, it)).transpose()?;
            if let (Some(sealed), Some(StoredAccount { sealed_account_no: None, .. })) =
                (&sealed_account_no, relations.holdings.personal())
            {
                bank_accounts::set_account_no(tx.conn, &call.uid, sealed)?;
            }
            let news = apply(tx, &relations, call, &instruction, (bank_name.clone(), sealed_account_no))?;
            match instruction {
                Instruction::Suspend | Instruction::Resume => relations.holdings.reload_calls_and_personal(tx)?,
                _ => relations = relations.reload(tx)?,
            }
            (news, relations)
        }
        Verdict::Declined(said) => {
            // No one waits for the refusal of a step that was withdrawn or abandoned.
            let is_awaited = !call.is_withdrawn && call.waits_for != Some(Wait::Abandoned);
            (decline(tx, call, &instruction, said)?.filter(|_| is_awaited), Relations::load(tx, &call.uid)?)
        }
    };
    let relations = suspensions::sync_bank(tx, relations)?;
    let audience = Audience::from_relations(tx, relations)?;
    match (instruction, news) {
        (Instruction::Suspend | Instruction::Resume, _) => suspensions::announce_if_resumed(tx, audience),
        (_, Some(news)) => {
            tell_of_review(tx, audience.relations(), call, news)?;
            pass_on(tx, audience, call, news)
        }
        (_, None) => Ok(()),
    }
}

/// Records an outcome that staff got from the bank directly, for a call that is stuck, declined or not supported by the
/// gateway.
pub(crate) fn settle_by_hand(tx: &mut WriteTx, uid: &str, key: &str, is_done: bool) -> Result<()> {
    let call =
        calls::for_staff(tx, uid)?.into_iter().find(|it| it.idempotency_key == key).ok_or(Conflict::Overtaken)?;
    tx.record(Event::BankCallSettled, uid, &[Change::set("operation", call.kind), Change::set("done", is_done)])?;
    let verdict =
        if is_done { Verdict::Succeeded { bank_name: None, account_no: None } } else { DeclineReason::Other.into() };
    match (settle(tx, &call, &verdict)?, is_done) {
        (true, _) => {}
        (false, true) => take(tx, &call, &verdict)?,
        (false, false) => return Err(Conflict::Overtaken.into()),
    }
    // The bank may have applied an unsettled authorisation after this revocation, so the revocation is sent again.
    let crosses = |it: &BankCall| it.kind == OperationKind::Authorise && it.subject().overlaps(call.subject());
    if is_done && call.kind == OperationKind::Revoke && bank_operations::unsettled(tx.conn, uid)?.iter().any(crosses) {
        let account = accounts::load(tx, uid)?;
        calls::queue_revocation(tx, &account, &call.partner_id)?;
    }
    Ok(())
}

/// Takes earlier calls on the same subject off the staff's list, since `later` supersedes them.
/// Returns the user's up-to-date relations.
fn dismiss_earlier(tx: &mut WriteTx, later: &BankCall) -> Result<Relations> {
    let is_overtaken = |it: &&BankCall| {
        let may_overtake = it.kind != OperationKind::Close && it.idempotency_key != later.idempotency_key;
        it.state != OperationState::Pending && may_overtake && it.subject().overlaps(later.subject())
    };
    let relations = Relations::load(tx, &later.uid)?;
    let overtaken: Vec<_> = relations.holdings.unsettled_calls().filter(is_overtaken).collect();
    overtaken.iter().try_for_each(|it| calls::dismiss(tx, it))?;
    if overtaken.is_empty() { Ok(relations) } else { relations.reload(tx) }
}

/// Keeps what the bank said for staff, and a declined card for its form.
fn record_refusal(
    tx: &mut WriteTx,
    account: &Account,
    call: &BankCall,
    instruction: &Instruction,
    said: &Decline,
) -> Result<BankCall> {
    if !call.awaits_staff {
        let changes = [Change::set("operation", call.kind), Change::set("reason", said.reason)];
        let code = said.code.as_ref().map(|code| Change::set("bank_code", code));
        tx.record(Event::BankDeclined, &call.uid, &Vec::from_iter(changes.into_iter().chain(code)))?;
        if call.kind.is_a_step() {
            tx.count(&call.partner_id, Figures::of_decline(said.reason, said.code.as_deref()))?;
        }
    }
    let (keys, key) = (&tx.app.keys, &call.idempotency_key);
    let sealed_card = match instruction {
        Instruction::Open { card, mobile, .. } | Instruction::ChangeCard { card, mobile } => {
            Some(keys.seal(key, &(card, mobile))?)
        }
        _ => None,
    };
    // The message may quote the user's details, and a closed account keeps none.
    let message = said.message.as_ref().filter(|_| account.user.standing != Standing::Closed);
    let declined = BankCall {
        state: OperationState::Declined,
        decline_reason: Some(said.reason),
        sealed_card,
        declined_field: said.field,
        bank_code: said.code.clone(),
        sealed_bank_message: message.map(|it| keys.seal(key, it)).transpose()?,
        ..call.clone()
    };
    bank_operations::save_refusal(tx.conn, &declined)?;
    Ok(declined)
}

fn decline(tx: &mut WriteTx, call: &BankCall, instruction: &Instruction, said: &Decline) -> Result<Option<News>> {
    let holdings = Holdings::load(tx, &call.uid)?;
    let declined = record_refusal(tx, &holdings.account, call, instruction, said)?;
    let has_account = holdings.personal().is_some();
    let must_still_be_done = match instruction {
        Instruction::Open { .. } | Instruction::ChangeCard { .. } | Instruction::Authorise { .. } => {
            return Ok(Some(News::AccountDeclined));
        }
        // An earlier release kept a declined password, and its user has been using it since.
        Instruction::SetTradePassword { .. } if call.awaits_staff => has_account,
        Instruction::SetTradePassword { .. } | Instruction::AskForTradePassword { .. } => {
            if let Instruction::SetTradePassword { .. } = instruction {
                trade_passwords::take_back(tx, &holdings, call, said.reason)?;
            }
            return Ok((holdings.progress(tx, PORTAL) == Progress::AccountOpen).then_some(News::AccountDeclined));
        }
        // These calls are dropped if the bank account has since closed, because the user's details must be erased.
        Instruction::ChangeMobile { .. } | Instruction::ChangeIdentity { .. } | Instruction::Resume => has_account,
        Instruction::Revoke { .. } | Instruction::Suspend | Instruction::Close => true,
    };
    if !must_still_be_done {
        return calls::dismiss(tx, &declined).map(|()| None);
    }
    if call.kind != OperationKind::Close {
        dismiss_earlier(tx, call)?;
    }
    let waiting = BankCall { awaits_staff: true, next_check_at: calls::next_try(tx, call), ..declined };
    bank_operations::revise(tx.conn, &call.idempotency_key, &waiting)?;
    Ok(None)
}

/// Applies a call that succeeded. Returns the news, if any, for the partner that the call was made for.
fn apply(
    tx: &mut WriteTx,
    relations: &Relations,
    call: &BankCall,
    instruction: &Instruction,
    (bank_name, sealed_account_no): (Option<String>, Option<String>),
) -> Result<Option<News>> {
    let (account, holdings) = (relations.account(), &relations.holdings);
    let uid = account.uid();
    match instruction {
        // An abandoned opening has succeeded after all, and so has the one that replaced it.
        Instruction::Open { card, .. } if holdings.row.is_some() => differences::list_second_account(tx, uid, card)?,
        Instruction::Open { identity, card, .. } => {
            let details =
                BankDetails { number: card.clone(), holder: identity.name.as_str().to_owned(), bank: bank_name };
            open(tx, account, call, identity, &details, sealed_account_no)?;
            return Ok(Some(News::AccountOpened));
        }
        Instruction::SetTradePassword { .. } | Instruction::AskForTradePassword { .. } => {
            let is_first = holdings.progress(tx, PORTAL) == Progress::AccountOpen;
            bank_accounts::mark_trade_password_set(tx.conn, uid)?;
            tx.record(Event::TradePasswordSet, uid, &[])?;
            if let Instruction::AskForTradePassword { .. } = instruction {
                if account.user.status == UserStatus::PreOpened {
                    trade_passwords::activate(tx, account)?;
                }
                let notice = if is_first { MessageKind::Activated } else { MessageKind::PayPasswordChanged };
                notices::tell(tx, account, notice, &[])?;
            }
            return Ok(is_first.then_some(News::PayPasswordSet));
        }
        Instruction::Authorise { mandate, .. } => {
            return Ok(authorisations::grant(tx, relations, call, *mandate)?.then_some(News::MandateGranted));
        }
        Instruction::ChangeCard { card, .. } if holdings.personal().is_some() => {
            return cards::replace(tx, account, card, bank_name).map(|()| Some(News::CardChanged));
        }
        Instruction::Revoke { partner_id } => authorisations::tell_of_revocation(tx, account, partner_id)?,
        Instruction::Suspend | Instruction::Resume => {
            bank_accounts::set_suspended(tx.conn, uid, matches!(instruction, Instruction::Suspend))?
        }
        Instruction::ChangeCard { .. }
        | Instruction::ChangeMobile { .. }
        | Instruction::ChangeIdentity { .. }
        | Instruction::Close => {}
    }
    tx.record(Event::BankConfirmed, uid, &[Change::set("operation", call.kind)]).map(|()| None)
}

fn open(
    tx: &mut WriteTx,
    account: &Account,
    call: &BankCall,
    identity: &Identity,
    details: &BankDetails,
    sealed_account_no: Option<String>,
) -> Result<()> {
    let uid = account.uid();
    identity::establish(tx, account, identity, tx.app.bank.verification())?;
    let row = StoredAccount::new(uid, BankAccountKind::Personal, tx.app.keys.seal(uid, details)?, tx.now);
    bank_accounts::add(tx.conn, &StoredAccount { sealed_account_no, ..row })?;
    links::share_account(tx.conn, uid, &call.partner_id)?;
    let agreement = Change::set("terms", &tx.app.settings.brand.terms_version.0);
    tx.record(Event::AccountOpened, uid, &[Change::set("bank_card", details.number.masked()), agreement])?;
    let changed_meanwhile =
        account.mobile().filter(|_| account.bound_at(IdentifierKind::Mobile) > Some(call.created_at));
    changed_meanwhile.map_or(Ok(()), |mobile| calls::pass_on_mobile(tx, account, mobile))?;
    notices::tell(tx, account, MessageKind::AccountOpened, &[("card", &details.number.last_four())])
}

/// Tells a user who could leave during a review how to go on. A step with none after it has its own notice.
fn tell_of_review(tx: &mut WriteTx, relations: &Relations, call: &BankCall, news: News) -> Result<()> {
    let notice = match news {
        _ if call.waits_for != Some(Wait::Review) => return Ok(()),
        News::AccountOpened | News::PayPasswordSet => MessageKind::ReviewPassed,
        News::AccountDeclined => MessageKind::ReviewDeclined,
        _ => return Ok(()),
    };
    let partner = partners::name(tx, &call.partner_id)?;
    notices::tell(tx, relations.account(), notice, &[("partner", &partner)])
}

/// Tells partners of a step's result.
/// During an open flow its partner gets only a feed event, and is notified when the flow ends. After a review
/// it is notified at once, since the person may never come back to end the flow.
fn pass_on(tx: &mut WriteTx, audience: Audience, call: &BankCall, news: News) -> Result<()> {
    let partner_id = &call.partner_id;
    let flow = call.flow_hash.as_ref().map(|hash| flows::find(tx.conn, hash)).transpose()?.flatten();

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
        Some(_) if call.waits_for == Some(Wait::Review) => own.notify(tx, news),
        Some(_) => own.record(tx, news),
    }
}

fn needs_a_higher_mandate(tx: &ReadTx, relations: &Relations, flow: &Flow) -> bool {
    let (least, present) = (opening_links::least(tx, flow), relations.holdings.live_mandate(tx, &flow.partner_id));
    (least.cap.is_some() || least.ends_on.is_some()) && !least.is_granted(present)
}
