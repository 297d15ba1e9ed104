//! What support can do to a user. None of it reads or chooses a password, or acts as the user.

use super::grave_changes::{self, GraveChange};
use super::{reviews, with_reason};
use crate::domain::assurance;
use crate::domain::code::Code;
use crate::domain::deny_list::Deniable;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::input::InputError;
use crate::domain::message::{Message, MessageKind};
use crate::domain::mobile::Mobile;
use crate::domain::opening::BankAccountKind;
use crate::domain::password::PasswordKind;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind};
use crate::domain::staff::Role;
use crate::domain::user::Standing;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{contacts, deny_list, details, identity_checks, notices};
use crate::service::auth::codes::{self, Checked};
use crate::service::auth::intent::Intent;
use crate::service::auth::permits::{self, Permitted};
use crate::service::auth::undo_items::UndoItem;
use crate::service::auth::{
    authenticators, challenges, guess_counters, held_changes, known_browsers, on_file, restricting, sessions,
};
use crate::service::banking::checks::{self, CheckResult};
use crate::service::banking::closure_requests;
use crate::service::banking::holdings::{self, BankDetails};
use crate::service::banking::{authorisations, calls, differences, new_contacts, outcomes};
use crate::service::doors::member;
use crate::service::kernel::sms_budgets::Budget;
use crate::service::kernel::{Block, Conflict, Ctx, Error, Named, ReadTx, Result, WriteTx};
use crate::service::self_service::closing;
use crate::store::{hosted_users, links, lockouts};

const REPLACE_MOBILE: &str = "replace mobile";

#[derive(Clone)]
pub enum Action {
    UnlockPasswords,
    SetLocked(bool),
    Disable,
    Blacklist,
    /// Undoes `Disable` or `Blacklist`.
    Restore,
    SetFundsStopped(bool),
    EndSessions,
    SendReset,
    /// Sends the new mobile the code that `ConfirmMobile` takes.
    ReplaceMobile(Mobile),
    ConfirmMobile(Code),
    RemoveUnprovenContact,
    ReleaseDocument,
    /// Unlinks the user from the partner with this id.
    Unlink(String),
    InviteToRetry,
    SetSubscriptions {
        hosted_user_no: Option<String>,
        services: Vec<String>,
    },
    SetSalesManager(Option<String>),
    /// `None` removes the bank account.
    SetBankAccount(BankAccountKind, Option<BankDetails>),
    /// The staff member's reason is the text of the note.
    AddNote,
    ApproveClosure,
    DeclineClosure,
    /// Frees a reissued number for its new holder.
    ReleaseMobile,
    /// Takes the user off the lost-contact queue, when nothing more can be done for them.
    SettleContactLoss,
    ForgetBrowsers,
    LiftHold,
    /// Marks the call with this key as carried out at the bank by other means.
    SettleBankCall(String),
    /// Marks the stuck call with this key as declined: the bank has said that it has not done it and will not.
    CancelBankCall(String),
    ResendBankCall(String),
    /// Approves the request with this id, which another staff member made.
    Approve(String),
    Refuse(String),
    RemoveSecondFactors,
    /// Has the real-name vendor asked afresh about this user.
    ForgetIdentityChecks,
    /// Compares the user's records with the bank's now.
    CheckWithBank,
    /// Settles the listed difference with this id.
    SettleBankDifference(String),
    /// Makes this the last day for the identity details that are due.
    GiveMoreTime(time::Date),
    /// Lifts this restriction of the partner with this id. Only an admin may.
    LiftPartnersRestriction(RestrictionKind, String),
    /// Takes the user off the queue of those who have a denied value.
    SettleDeniedHolder,
}

impl Action {
    /// A grave change and the lifting of a hold ask the policy again, by their own rows.
    fn in_the_policy(&self) -> assurance::Action {
        match self {
            Self::SetBankAccount(..) => assurance::Action::StaffEditBankAccount,
            Self::GiveMoreTime(_) => assurance::Action::StaffReviewDetails,
            Self::RemoveUnprovenContact | Self::ApproveClosure => assurance::Action::StaffRemove,
            Self::SettleBankDifference(id) if differences::settling_removes_account(id) => {
                assurance::Action::StaffRemove
            }
            _ => assurance::Action::StaffAssist,
        }
    }
}

pub async fn act(ctx: &Ctx, uid: String, action: Action, reason: &str) -> Result<()> {
    let ctx = with_reason(ctx, Role::Support, reason)?;
    let code = match &action {
        Action::ConfirmMobile(code) => Some(check_code(&ctx, uid.clone(), code.clone()).await?),
        _ => None,
    };
    let to_check = matches!(action, Action::CheckWithBank).then(|| uid.clone());
    ctx.write(move |tx| {
        let account = accounts::load(tx, &uid)?;
        if account.user.standing == Standing::Closed
            && !matches!(
                action,
                Action::AddNote | Action::SettleBankCall(_) | Action::CancelBankCall(_) | Action::ResendBankCall(_)
            )
        {
            return Err(Error::Blocked(Block::Closed));
        }
        apply(tx, &account, action.clone(), code.as_ref())
    })
    .await?;
    let Some(uid) = to_check else { return Ok(()) };
    match checks::check_now(&ctx, uid).await? {
        CheckResult::NoAccount | CheckResult::Compared => Ok(()),
        CheckResult::Discarded => Err(Conflict::BankIsBusy.into()),
        CheckResult::Unanswered(_) => Err(Error::TryLater),
    }
}

fn apply(tx: &mut WriteTx, account: &Account, action: Action, code: Option<&Checked>) -> Result<()> {
    let permitted = permits::obtain_over(tx, account.uid(), action.in_the_policy())?;
    let uid = account.uid();
    match action {
        Action::UnlockPasswords => {
            for owner in guess_counters::owners(tx, uid)? {
                PasswordKind::ALL.iter().try_for_each(|kind| lockouts::clear_all(tx.conn, &owner, *kind))?;
            }
            on_file::unlock(tx, uid)?;
            authenticators::unlock(tx, uid)?;
            tx.record(Event::PasswordsUnlocked, uid, &[])
        }
        Action::SetLocked(is_locked) => restrict(tx, account, &[RestrictionKind::Locked], is_locked),
        // Disabling must not seem to lift a blacklisting.
        Action::Disable if account.user.standing == Standing::Blacklisted => Err(Conflict::Overtaken.into()),
        Action::Disable => restrict(tx, account, &[RestrictionKind::Disabled], true),
        Action::Blacklist => restrict(tx, account, &[RestrictionKind::Blacklisted], true),
        Action::Restore => restrict(tx, account, &[RestrictionKind::Blacklisted, RestrictionKind::Disabled], false),
        Action::SetFundsStopped(is_stopped) => restrict(tx, account, &[RestrictionKind::FundsStopped], is_stopped),
        Action::LiftPartnersRestriction(kind, partner_id) => {
            tx.caller.require(Role::Admin)?;
            let lifted = restricting::set(tx, account, &[kind], &RestrictionAuthor::Partner(partner_id), false)?;
            lifted.map(drop).ok_or(Conflict::Overtaken.into())
        }
        Action::SettleDeniedHolder => match crate::store::deny_list::unlist_holder(tx.conn, uid)? {
            true => tx.record(Event::DeniedHolderSettled, uid, &[]),
            false => Err(Conflict::Overtaken.into()),
        },
        Action::EndSessions => {
            let count = sessions::end_and_forget(tx, uid, |_| true)?;
            tx.record(Event::SessionsEnded, uid, &[Change::removed("sessions", count)])
        }
        Action::ForgetBrowsers => {
            known_browsers::forget_all(tx, uid)?;
            tx.record(Event::BrowsersForgotten, uid, &[])
        }
        Action::ForgetIdentityChecks => {
            identity_checks::forget(tx, uid)?;
            tx.record(Event::IdentityChecksForgotten, uid, &[])
        }
        Action::CheckWithBank if checks::are_offered(tx.app) => tx.record(Event::BankCheckAsked, uid, &[]),
        Action::CheckWithBank => Err(InputError::NotOffered).named("call"),
        Action::SettleBankDifference(id) => differences::settle(tx, uid, &id),
        Action::GiveMoreTime(until) => reviews::give_more_time(tx, uid, until),
        Action::LiftHold => held_changes::lift(tx, uid),
        Action::ReleaseMobile => grave_changes::ask(
            tx,
            account,
            GraveChange::ReleaseMobile(account.security_mobile().ok_or(Conflict::Overtaken)?),
        ),
        Action::Approve(id) => grave_changes::approve(tx, account, &id),
        Action::Refuse(id) => grave_changes::refuse(tx, account, &id),
        Action::SettleBankCall(key) => outcomes::settle_by_hand(tx, uid, &key, true),
        Action::CancelBankCall(key) => outcomes::settle_by_hand(tx, uid, &key, false),
        Action::ResendBankCall(key) => {
            let call = calls::awaiting_staff(tx, uid, &key)?;
            calls::send_again(tx, &call)?;
            tx.record(Event::BankCallResent, uid, &[Change::set("operation", call.kind)])
        }
        Action::SettleContactLoss => match contacts::settle_loss(tx, uid)? {
            true => tx.record(Event::ContactLossSettled, uid, &[]),
            false => Err(Conflict::Overtaken.into()),
        },
        Action::SendReset => send_reset(tx, account),
        Action::ReplaceMobile(mobile) => ask_new_mobile(tx, account, &Contact::Mobile(mobile)),
        Action::ConfirmMobile(_) => {
            let code = code.ok_or(Error::DeadCode)?;
            code.spend(tx)?;
            grave_changes::ask(tx, account, GraveChange::ReplaceMobile(code.contact.clone()))
        }
        Action::RemoveUnprovenContact => {
            new_contacts::remove(tx, account, &account.removable_contact().ok_or(Conflict::Overtaken)?)
        }
        Action::ReleaseDocument => grave_changes::ask(tx, account, GraveChange::ReleaseDocument),
        Action::RemoveSecondFactors => grave_changes::ask(tx, account, GraveChange::RemoveSecondFactors),
        Action::Unlink(partner_id) => {
            links::between(tx.conn, uid, &partner_id)?.ok_or(Conflict::Overtaken)?;
            authorisations::unlink_partner(tx, account, &partner_id)
        }
        Action::InviteToRetry => {
            notices::tell(tx, account, MessageKind::TryAnotherCard, &[])?;
            tx.record(Event::RetryInvited, uid, &[])
        }
        Action::SetSubscriptions { hosted_user_no: None, services } => {
            details::set_subscriptions(tx, uid, uid, &services)
        }
        Action::SetSubscriptions { hosted_user_no: Some(number), services } => {
            hosted_users::find(tx.conn, &number)?.filter(|hosted| hosted.uid == uid).ok_or(Error::UserNotFound)?;
            details::set_subscriptions(tx, uid, &number, &member::with_custody(&services))
        }
        Action::SetSalesManager(sales_no) => details::set_sales_manager(tx, account, sales_no),
        Action::SetBankAccount(kind, details) => set_bank_account(tx, permitted, kind, details),
        Action::AddNote => tx.record(Event::NoteAdded, uid, &[]),
        Action::ApproveClosure | Action::DeclineClosure if account.user.closure_requested_at.is_none() => {
            Err(Conflict::Overtaken.into())
        }
        Action::ApproveClosure => closing::close(tx, account),
        Action::DeclineClosure => closure_requests::decline(tx, account),
    }
}

fn restrict(tx: &mut WriteTx, account: &Account, kinds: &[RestrictionKind], is_set: bool) -> Result<()> {
    restricting::set(tx, account, kinds, &RestrictionAuthor::Staff, is_set).map(drop)
}

fn send_reset(tx: &mut WriteTx, account: &Account) -> Result<()> {
    account.check_standing()?;
    let (mut changes, mut refusal) = (Vec::new(), None);
    for contact in account.login_contacts().filter(|contact| account.trusts_code_to(contact)) {
        match challenges::begin(tx, &contact, Some(account.uid()), Intent::ResetBySupport, None) {
            Ok(_) => changes.push(Change::set(contact.kind().as_str(), contact.masked())),
            // The user's other contact may still be able to receive the reset.
            Err(error @ (Error::Throttled { .. } | Error::Invalid { .. })) => refusal = Some(error),
            Err(error) => return Err(error),
        }
    }
    if changes.is_empty() {
        return refusal.map_or_else(|| Err(InputError::Missing).named("mobile"), Err);
    }
    tx.record(Event::ResetSent, account.uid(), &changes)
}

fn ask_new_mobile(tx: &mut WriteTx, account: &Account, new: &Contact) -> Result<()> {
    // The user's own mobile is allowed if it is unproven, so that staff can help them prove it.
    if account.is_proven(new) || accounts::owner(tx, &new.clone().into())?.is_some_and(|owner| owner != account.uid()) {
        return Err(Error::Taken(IdentifierKind::Mobile));
    }
    deny_list::check(tx, [Deniable::Contact(new.clone())])?;
    GraveChange::ReplaceMobile(new.clone()).permit(tx, account)?;
    crate::store::codes::void_for_user(tx.conn, account.uid())?;
    let message = Message::new(MessageKind::ReplaceMobileCode, account.user.language, &[]);
    codes::issue(tx, REPLACE_MOBILE, new, Some(account.uid()), Budget::UserCodes)?.send(tx, message)?;
    tx.record(Event::MobileCodeSent, account.uid(), &[Change::set("mobile", new.masked())])
}

/// The new mobile that staff have sent a code to, while that code is valid.
pub(crate) fn replacement(tx: &mut ReadTx, uid: &str) -> Result<Option<Contact>> {
    Ok(crate::store::codes::live_contact(tx.conn, uid, REPLACE_MOBILE, tx.now)?.map(Contact::from_stored))
}

async fn check_code(ctx: &Ctx, uid: String, code: Code) -> Result<Checked> {
    let contact = ctx.read(move |tx| replacement(tx, &uid)?.ok_or(Error::DeadCode)).await?;
    codes::check(ctx, REPLACE_MOBILE.into(), contact, code).await
}

fn set_bank_account(
    tx: &mut WriteTx,
    permitted: Permitted,
    kind: BankAccountKind,
    new: Option<BankDetails>,
) -> Result<()> {
    // Only the bank opens a personal account.
    if kind == BankAccountKind::Personal {
        return Err(InputError::NotOneOf(&["BIDDEE", "BIDDER"])).named("kind");
    }
    deny_list::check(tx, new.iter().map(|it| Deniable::Card(it.number.clone())))?;
    let permitted = held_changes::begin(tx, permitted)?;
    let old = holdings::replace_entered(tx, permitted.uid(), kind, new.as_ref())?;
    let card = new.as_ref().or(old.as_ref()).ok_or(Conflict::Overtaken)?.number.last_four();
    if permitted.is_held() {
        UndoItem::BankAccount { kind, details: old }.keep(tx, permitted.uid())?;
    }
    permitted.tell(tx, MessageKind::BankAccountEdited, &[("card", &card)])
}
