//! Adding, replacing and removing a mobile or an email.

use super::admission::Needs;
use super::challenges::{self, Challenge};
use super::intent::Intent;
use super::passed::{Passed, Then};
use super::passwords::Verified;
use super::permits::{self, Permitted, Requester};
use super::sessions;
use super::{held_changes, password_changes, session_proofs, undo_items};
use crate::domain::assurance::{Action, HoldAuthor};
use crate::domain::code::ChallengeState;
use crate::domain::deny_list::Deniable;
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::contacts;
use crate::service::account::deny_list;
use crate::service::banking::new_contacts;
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, present};
use crate::store::codes;

/// Which present contact gets a code, to approve a change.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Approver {
    /// The one that gets the user's other codes.
    Usual,
    /// The one that is being replaced. Showing it spares the user a hold.
    TheOneReplaced,
    /// The present one is lost, so the user shows strong proof instead.
    NoOne,
}

impl Approver {
    pub fn action(self, account: &Account, kind: IdentifierKind) -> Action {
        match self {
            Self::NoOne => Action::ChangeLostContact,
            // Codes keep going to the mobile, so a first email needs no approval.
            _ if kind == IdentifierKind::Email && account.email().is_none() => Action::AddFirstEmail,
            _ => Action::ChangeContact,
        }
    }

    pub fn contact(self, account: &Account, kind: IdentifierKind) -> Option<Contact> {
        let replaced = account.login_contact(kind).filter(|old| self == Self::TheOneReplaced && account.is_proven(old));
        replaced.or(account.code_contact()).filter(|_| self.action(account, kind) == Action::ChangeContact)
    }
}

/// Returns the id of the first challenge: for the current contact if it must approve the change, else for the new one.
pub async fn begin_change(ctx: &Ctx, password: &Password, new: Contact, next: Option<LocalPath>) -> Result<String> {
    begin_approved_change(ctx, password, Approver::Usual, new, next).await
}

pub(crate) async fn begin_approved_change(
    ctx: &Ctx,
    password: &Password,
    approver: Approver,
    new: Contact,
    next: Option<LocalPath>,
) -> Result<String> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    begin(ctx, Some(verified), approver, new, next).await
}

/// Returns the id of the challenge for the new contact.
pub(crate) async fn begin_change_of_lost(ctx: &Ctx, new: Contact, next: Option<LocalPath>) -> Result<String> {
    begin(ctx, None, Approver::NoOne, new, next).await
}

async fn begin(
    ctx: &Ctx,
    verified: Option<Verified>,
    approver: Approver,
    new: Contact,
    next: Option<LocalPath>,
) -> Result<String> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        let requester = Requester::signed_in(tx)?;
        let account = requester.account().clone();
        check_may_add(&account, &new)?;
        let request = (approver.action(&account, new.kind()), tx.now);
        requester.check_before_form(tx, request.0)?;
        match approver.contact(&account, new.kind()) {
            Some(old) => {
                let intent = Intent::ApproveChange { new: new.clone() };
                challenges::begin_for_request(tx, &old, account.uid(), intent, request, next.clone())
            }
            None => ask_new(tx, &account, &new, request, next.clone()),
        }
    })
    .await
}

pub(crate) fn check_may_add(account: &Account, new: &Contact) -> Result<()> {
    // An unproven contact may be replaced only if the account has a proven one to approve the change.
    account.check_not_only_unproven()?;
    if account.login_contacts().any(|contact| contact == *new) {
        return Err(InputError::Unchanged).named("identifier");
    }
    Ok(())
}

/// Sends a code to the new contact. Until the code is answered, the contact cannot sign in or reset a password, and
/// anyone else may still register it.
pub(crate) fn ask_new(
    tx: &mut WriteTx,
    account: &Account,
    new: &Contact,
    request: (Action, Time),
    next: Option<LocalPath>,
) -> Result<String> {
    if let Contact::Email(email) = new {
        contacts::set_pending_email(tx, account, Some(email))?;
    }
    challenges::begin_for_request(tx, new, account.uid(), Intent::BindContact, request, next)
}

/// `ask_new` for an app, which cannot ask for proof. The link does that when it is followed.
pub(crate) fn ask_new_for_app(tx: &mut WriteTx, account: &Account, new: &Contact) -> Result<()> {
    ask_new(tx, account, new, (Action::ChangeLostContact, tx.now), None).map(drop)
}

/// Sends a new link to the pending email, unless one is live. Apps resubmit that email with every other change, which
/// must neither void its link nor fail the change.
pub(crate) fn ask_again(tx: &mut WriteTx, account: &Account, waiting: &Contact) -> Result<()> {
    if codes::any_live(tx.conn, account.uid(), waiting.canonical(), tx.now)? {
        return Ok(());
    }
    match ask_new_for_app(tx, account, waiting) {
        Err(Error::Throttled { .. }) => Ok(()),
        asked => asked,
    }
}

/// No hold follows the loss of a contact that has just been shown, or was never proven.
fn exempt_if_shown(requester: Requester, kind: IdentifierKind) -> Requester {
    let old = requester.account().login_contact(kind).filter(|old| requester.account().is_proven(old));
    let is_exempt = old.is_none_or(|old| requester.situation.has_recently_shown(old.method()));
    requester.exempt_from_hold_if(is_exempt)
}

/// Whoever has answered a new contact's code, and the action that they ask for. They have shown what the session that
/// began the change had shown, and whatever they have added on the proof page.
pub(super) fn requester_of(tx: &mut ReadTx, challenge: &Challenge) -> Result<(Requester, Action)> {
    let requester = match &challenge.session_id {
        Some(id) => Requester::of_session(tx, id)?,
        None => Requester::load(tx, present(challenge.uid.as_deref(), "the user of a new contact")?)?,
    };
    requester.account().check_standing()?;
    let (requester, action) = challenge.as_requested(tx, requester, Action::ChangeLostContact);
    let requester = requester.having_shown(challenge.evidence.shown.iter().copied());
    Ok((exempt_if_shown(requester, challenge.contact()?.kind()), action))
}

/// Makes the new contact the user's, once its code has been answered and nothing else is missing.
pub(super) fn advance(tx: &mut WriteTx, challenge: Challenge) -> Result<Passed> {
    let ((requester, action), new) = (requester_of(tx, &challenge)?, challenge.contact()?);
    // The link to a mistyped address must die once the user has corrected it.
    if matches!(new, Contact::Email(email) if requester.account().user.pending_email.as_deref() != Some(email.as_str()))
    {
        return Err(Error::Gone);
    }
    let Ok(permit) = Needs::of(requester.verdict(action))? else {
        return challenge.pause(tx, ChallengeState::NeedsProof, Then::Prove);
    };
    session_proofs::confirm_credentials(tx, &requester, false)?;
    replace(tx, requester.permitted(permit), new)?;
    if !requester.situation.is_protected && sessions::current(tx)?.is_some_and(|it| Some(it.id) == challenge.session_id)
    {
        // This was a code to what is now a proven contact, so a newcomer who goes on to an opening needs no other.
        let requester = Requester::signed_in(tx)?;
        session_proofs::record_method(tx, requester, new.method())?;
    }
    challenge.finish(tx, None, Then::Done)
}

/// Starts any hold that the loss of this kind of contact calls for, and keeps the contact for an undoing.
fn begin_loss(tx: &mut WriteTx, permitted: Permitted, kind: IdentifierKind) -> Result<Permitted> {
    let permitted = held_changes::begin(tx, permitted)?;
    match permitted.permit.hold_to_start() {
        Some(author) => undo_items::keep_contact(tx, &permitted.account, kind, author != HoldAuthor::User)?,
        None if permitted.is_held() => {}
        None => undo_items::forget_contact(tx, permitted.uid(), kind)?,
    }
    Ok(permitted)
}

/// Gives the user this contact, in place of any of its kind, for whoever has been permitted to.
pub(crate) fn replace(tx: &mut WriteTx, permitted: Permitted, new: &Contact) -> Result<()> {
    deny_list::check(tx, [Deniable::Contact(new.clone())])?;
    let permitted = begin_loss(tx, permitted, new.kind())?;
    new_contacts::replace(tx, &permitted.account, new)?;
    permitted.note_origin(tx, new.method())
}

/// The contact of this kind, if the user may do without it: an unproven one, or an email, beside a proven contact.
pub(crate) fn removable(account: &Account, kind: IdentifierKind) -> Option<Contact> {
    let has_another = account.login_contacts().any(|other| other.kind() != kind && account.is_proven(&other));
    account.login_contact(kind).filter(|it| has_another && (kind == IdentifierKind::Email || !account.is_proven(it)))
}

pub(crate) async fn remove(ctx: &Ctx, kind: IdentifierKind) -> Result<()> {
    ctx.write(move |tx| {
        let requester = exempt_if_shown(Requester::signed_in(tx)?, kind);
        let contact = removable(requester.account(), kind).ok_or(Conflict::Overtaken)?;
        let permitted = begin_loss(tx, requester.permit(Action::ChangeLostContact)?, kind)?;
        new_contacts::remove(tx, &permitted.account, &contact)
    })
    .await
}

/// Gives up an email that is waiting to be confirmed, and so ends its link.
pub(crate) async fn withdraw_email(ctx: &Ctx) -> Result<()> {
    ctx.write(|tx| {
        let account = permits::obtain(tx, Action::LowerRisk)?.account;
        contacts::set_pending_email(tx, &account, None)
    })
    .await
}

/// Sends a code to the signed-in user's unproven contact, and gives the challenge's id.
pub async fn begin_proof(ctx: &Ctx, next: Option<LocalPath>) -> Result<String> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let account = permits::obtain(tx, Action::ProveContact)?.account;
        let contact = account.unproven_contact().ok_or(Error::Gone)?;
        challenges::begin(tx, &contact, Some(account.uid()), Intent::Prove, next.clone())
    })
    .await
}
