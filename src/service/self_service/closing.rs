//! Closing an account.

use serde::Serialize;

use crate::domain::assurance::Action;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::{BankAccountKind, FlowState, OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user::Standing;
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::FormerIdentifier;
use crate::service::account::{holds, identity, notices, retention};
use crate::service::auth::permits::{self, Requester};
use crate::service::auth::{credentials, password_changes};
use crate::service::banking::news::{self, Audience};
use crate::service::banking::{authorisations, calls, closure_requests, dealings, differences, payments, suspensions};
use crate::service::kernel::{Conflict, Ctx, ReadTx, Result, WriteTx};
use crate::service::partners;
use crate::store::hosted_users::{self, HostedUser};
use crate::store::users::{self, UserUpdate};
use crate::store::{
    avatars, bank_accounts, bank_checks, bank_differences, bank_operations, flows, links, outbox, safeguards,
    subscriptions,
};

pub enum Closure {
    Closed,
    /// The account cannot be closed at once (see `ClosureBlockers`), so staff have been asked to close it.
    Requested,
}

/// The reasons why an account can be closed only by staff.
#[derive(Serialize)]
pub(crate) struct ClosureBlockers {
    pub bank_account: bool,
    /// The names of the custody platforms where the user has an account.
    pub platforms: Vec<String>,
    pub funds_stopped: bool,
}

impl ClosureBlockers {
    fn of(tx: &mut ReadTx, account: &Account) -> Result<Self> {
        let (uid, hosted) = (account.uid(), hosted_users::of_user(tx.conn, account.uid())?);
        Ok(Self {
            bank_account: !bank_accounts::all_of_user(tx.conn, uid)?.is_empty()
                || bank_operations::has_pending(tx.conn, uid)?
                || differences::may_hide_an_account(tx, uid)?,
            platforms: hosted.iter().map(|it| partners::name(tx, &it.platform_id)).collect::<Result<_>>()?,
            funds_stopped: account.user.funds_stopped,
        })
    }

    /// A request can be withdrawn, but closing removes every way in for good.
    fn action(&self, requester: &Requester) -> Action {
        let is_grave = requester.situation.is_protected && !self.is_anything();
        if is_grave { Action::CloseProtectedAccount } else { Action::AskToClose }
    }

    pub fn is_anything(&self) -> bool {
        self.bank_account || !self.platforms.is_empty() || self.funds_stopped
    }
}

/// What the page for closing shows. Refuses if more proof is needed first.
pub(crate) async fn in_the_way(ctx: &Ctx) -> Result<ClosureBlockers> {
    ctx.read(|tx| {
        let requester = Requester::signed_in(tx)?;
        let blockers = ClosureBlockers::of(tx, requester.account())?;
        let action = blockers.action(&requester);
        requester.check_before_form(tx, action).map(|()| blockers)
    })
    .await
}

pub async fn close_own(ctx: &Ctx, password: &Password) -> Result<Closure> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let requester = Requester::signed_in(tx)?;
        let blockers = ClosureBlockers::of(tx, requester.account())?;
        let account = requester.permit(blockers.action(&requester))?.account;
        let uid = account.uid();
        if !blockers.is_anything() {
            return close(tx, &account).map(|()| Closure::Closed);
        }
        if account.user.closure_requested_at.is_none() {
            users::update(
                tx.conn,
                uid,
                &UserUpdate { closure_requested_at: Some(Some(tx.now)), ..UserUpdate::default() },
            )?;
            tx.record(Event::ClosureRequested, uid, &[])?;
            notices::tell(tx, &account, MessageKind::ClosureRequested, &[])?;
            suspensions::sync_restriction(tx, &account)?;
        }
        Ok(Closure::Requested)
    })
    .await
}

pub(crate) async fn withdraw_request(ctx: &Ctx) -> Result<()> {
    ctx.write(|tx| {
        let account = permits::obtain(tx, Action::WithdrawClosure)?.account;
        closure_requests::withdraw(tx, &account)
    })
    .await
}

pub(crate) fn close_hosted(tx: &mut WriteTx, hosted: &HostedUser) -> Result<()> {
    crate::store::passwords::delete_all(tx.conn, &hosted.user_no)?;
    crate::store::origins::delete_all(tx.conn, &hosted.user_no)?;
    subscriptions::replace(tx.conn, &hosted.user_no, &[])?;
    hosted_users::delete(tx.conn, &hosted.user_no)?;
    FormerIdentifier::Hosted(&hosted.user_no).note_end(tx, &hosted.platform_id, true)
}

fn close_at_the_bank(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let uid = account.uid();
    for call in bank_operations::unsettled(tx.conn, uid)? {
        match call.kind {
            OperationKind::Revoke | OperationKind::Suspend => {}
            // It is withdrawn below, and revoked if it still succeeds.
            OperationKind::Authorise if call.waits_for.is_some() => {}
            // The bank's answer to a pending step would restore data that closing erases.
            kind if call.state == OperationState::Pending && kind.is_a_step() => return Err(Conflict::AtTheBank.into()),
            // These calls hold the user's details, which must be erased.
            OperationKind::ChangeMobile | OperationKind::ChangeIdentity => calls::abandon(tx, &call)?,
            _ if call.state == OperationState::Pending => {}
            _ => calls::dismiss(tx, &call)?,
        }
    }
    for link in links::of_user(tx.conn, uid)? {
        authorisations::remove_link_and_authorisation(tx, account, &link.partner_id, true)?;
    }
    authorisations::remove_link_and_authorisation(tx, account, PORTAL, true)?;
    if bank_accounts::personal(tx.conn, uid)?.is_some() {
        calls::queue(tx, account, PORTAL, crate::bank::Instruction::Close)?;
    }
    bank_operations::erase_refusals(tx.conn, uid)?;
    bank_checks::delete(tx.conn, uid)?;
    bank_differences::replace(tx.conn, uid, &[])?;
    Ok(BankAccountKind::ALL.iter().try_for_each(|kind| bank_accounts::delete(tx.conn, uid, *kind))?)
}

/// Erases the messages to the user's current and former contacts, including those sent before the contact was theirs.
fn erase_messages(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let mut contacts = outbox::recipients(tx.logs()?, account.uid())?;
    contacts.extend(account.security_contacts().map(|contact| contact.canonical().to_owned()));
    for contact in contacts {
        if accounts::owner(tx, &Contact::from_stored(contact.clone()).into())?.is_none() {
            outbox::erase_unowned(tx.logs()?, &contact)?;
            crate::store::codes::void_for_contact(tx.conn, &contact)?;
            crate::store::challenges::void_for_contact(tx.conn, &contact)?;
        }
    }
    Ok(outbox::erase_messages(tx.logs()?, account.uid())?)
}

/// Frees the identifiers and erases personal data. The numbers and the masked audit trail stay.
pub(crate) fn close(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let uid = account.uid();
    let audience = Audience::of(tx, uid)?;
    payments::cancel_open(tx, uid)?;
    retention::retain(tx, account, dealings::of)?;
    crate::store::payments::erase_details(tx.conn, uid)?;
    crate::store::deny_list::unlist_holder(tx.conn, uid)?;
    close_at_the_bank(tx, account)?;
    crate::store::approvals::delete(tx.conn, uid)?;
    credentials::erase_all(tx, account)?;
    holds::clear(tx, uid)?;
    safeguards::change(tx.conn, uid, |it| it.contact_lost_at = None)?;
    identity::erase(tx, &account.user)?;
    crate::store::consents::delete_all(tx.conn, uid)?;
    IdentifierKind::ALL.iter().try_for_each(|kind| accounts::unbind(tx, account, *kind))?;
    subscriptions::replace(tx.conn, uid, &[])?;
    hosted_users::of_user(tx.conn, uid)?.iter().try_for_each(|hosted| close_hosted(tx, hosted))?;
    avatars::replace(tx.conn, uid, None)?;
    erase_messages(tx, account)?;
    let erased = UserUpdate {
        standing: Some(Standing::Closed),
        nickname: Some(None),
        address: Some(None),
        avatar_url: Some(None),
        security_mobile: Some(None),
        security_email: Some(None),
        pending_email: Some(None),
        closure_requested_at: Some(None),
        ..UserUpdate::default()
    };
    users::update(tx.conn, uid, &erased)?;
    tx.record(Event::Closed, uid, &[Change::replaced("standing", account.user.standing, Standing::Closed)])?;
    // Open flows are ended because each holds the name and ID number that its partner stated.
    for flow in flows::open_of_user(tx.conn, uid)? {
        news::end_flow(tx, &flow, FlowState::Left)?;
    }
    audience.with_fresh_facts(tx)?.notify(tx, News::Closed)?;
    notices::tell(tx, account, MessageKind::Closed, &[])
}
