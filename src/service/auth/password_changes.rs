//! Changing a password that is known, and resetting one that is not.

use super::challenges::{self, Challenge};
use super::intent::Intent;
use super::new_passwords::{self, Prepared};
use super::passed::{Passed, Then};
use super::password_facts::PasswordFacts;
use super::passwords::{self, Verified};
use super::permits::{self, Permitted, Requester};
use super::repeats::IdempotentRequest;
use super::sessions::{self, Tokens};
use super::undo_items::{self, UndoItem};
use super::{admission, credentials, held_changes, session_proofs};
use crate::domain::assurance::{Action, Thing, Things};
use crate::domain::code::Purpose;
use crate::domain::event::Event;
use crate::domain::identifier::{Contact, LoginName};
use crate::domain::local_path::LocalPath;
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::service::account::accounts::Account;
use crate::service::account::identity;
use crate::service::account::stored_hashes::Hash;
use crate::service::banking::calls::FormerPassword;
use crate::service::kernel::{Conflict, Ctx, Error, Named, Result, WriteOptions, WriteTx};
use crate::store::links;
use crate::store::passkeys::{self, Passkey};

fn notice(kind: PasswordKind) -> MessageKind {
    match kind {
        PasswordKind::Login => MessageKind::PasswordChanged,
        PasswordKind::Payment => MessageKind::PayPasswordChanged,
    }
}

/// A login password chosen on a page may not be one of its owner's identifiers.
fn check_from_page(ctx: &Ctx, account: &Account, password: &Password) -> Result<()> {
    let customer = identity::customer(&ctx.app, account)?;
    let mut own: Vec<String> = account.login_contacts().map(|contact| contact.canonical().to_owned()).collect();
    own.extend(account.login_name().and_then(|name| LoginName::parse(name).ok()).map(|name| name.canonical()));
    own.extend(customer.map(|customer| customer.identity.document.number().to_owned()));
    own.push(account.user.user_no.clone());
    password.check_not_among(&own).named("password")
}

pub(crate) async fn prepare_from_page(ctx: &Ctx, account: &Account, password: &Password) -> Result<Prepared> {
    check_from_page(ctx, account, password)?;
    new_passwords::prepare(ctx, account.uid(), PasswordKind::Login, password).await
}

/// Gives the challenge's id, whether or not anyone has this contact.
pub async fn begin_reset(ctx: &Ctx, contact: Contact, next: Option<LocalPath>) -> Result<String> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        challenges::begin_for_owner(tx, &contact, Intent::Reset, next.clone())
    })
    .await
}

/// Sets the password of a proven reset, and signs in.
pub async fn finish_reset(ctx: &Ctx, challenge_id: &str, password: &Password) -> Result<Passed> {
    let tap = IdempotentRequest::new(ctx, challenge_id, password.md5());
    tap.run_or_replay(ctx, reset_to(ctx, challenge_id, password, &tap)).await
}

async fn reset_to(ctx: &Ctx, challenge_id: &str, password: &Password, tap: &IdempotentRequest) -> Result<Passed> {
    let id = challenge_id.to_owned();
    let owner = ctx.read(move |tx| Challenge::proven_for(tx, &id, Purpose::Reset)?.owner(tx)).await?;
    let password = prepare_from_page(ctx, owner.account(), password).await?;
    let id = challenge_id.to_owned();
    tap.write(ctx, move |tx| {
        let challenge = Challenge::proven_for(tx, &id, Purpose::Reset)?;
        let owner = challenge.owner(tx)?;
        let sufficient =
            admission::decide(tx, &owner, &challenge.evidence, Action::ResetLoginPassword)?.sufficient()?;
        let tokens = sufficient.sign_in_after(tx, |tx, permitted| apply_reset(tx, permitted.clone(), &password))?;
        // The profile asks the user to confirm a partner's link. A user who is going elsewhere must be asked too.
        let is_asked = links::of_user(tx.conn, owner.account().uid())?.iter().any(|link| link.in_question);
        let then = if is_asked && challenge.next.is_some() { Then::Activate } else { Then::Done };
        challenge.finish(tx, Some(tokens), then)
    })
    .await
}

/// The passkeys of the user whose reset this is, so that its page can offer to remove a lost one.
pub(crate) async fn passkeys_at_reset(ctx: &Ctx, challenge_id: &str) -> Result<Vec<Passkey>> {
    let id = challenge_id.to_owned();
    ctx.read(move |tx| {
        let owner = Challenge::proven_for(tx, &id, Purpose::Reset)?.owner(tx)?;
        Ok(passkeys::of(tx.conn, owner.account().uid())?)
    })
    .await
}

/// Replaces the login password from outside any session, and ends all access that the old one gave.
pub(crate) fn apply_reset(tx: &mut WriteTx, permitted: Permitted, password: &Prepared) -> Result<()> {
    let permitted = held_changes::begin(tx, permitted)?;
    store_new(tx, &permitted, password)?;
    if permitted.permit.origin().counts_as.is_empty() {
        // This is the owner's recovery, which nothing that a thief made with one code may survive.
        let contacts = Things::of(&[Thing::Phone, Thing::Mailbox]);
        credentials::remove_passwords(tx, &permitted.account, |origin| origin.counts_as.overlaps(contacts))?;
    }
    credentials::recover(tx, &permitted.account)?;
    tx.record(Event::PasswordReset, permitted.uid(), &[])?;
    permitted.tell(tx, MessageKind::PasswordReset, &[])
}

/// Stores a password in place of another, and keeps the old one if an undoing may need it.
fn store_new(tx: &mut WriteTx, permitted: &Permitted, password: &Prepared) -> Result<()> {
    let (uid, kind) = (permitted.uid(), password.kind);
    let facts = PasswordFacts::load(tx, uid)?;
    let can_be_undone = match kind {
        PasswordKind::Login => permitted.permit.origin().is_an_outsiders(),
        PasswordKind::Payment => permitted.is_held(),
    };
    if !can_be_undone {
        undo_items::forget_password(tx, uid, kind)?;
    } else if !facts.origin(kind.method(), None).is_an_outsiders() {
        undo_items::keep_password(tx, uid, kind)?;
    }
    new_passwords::store(tx, &facts, std::slice::from_ref(password), |tx, method| permitted.origin_row(tx, method))?;
    match password.md5_for_bank() {
        None => Ok(()),
        Some(md5) if permitted.is_held() => UndoItem::PayPasswordForBank { md5 }.keep(tx, uid),
        Some(_) => {
            let hash = facts.get(kind).map(|it| Hash::read(&tx.app.keys, &it.hash)).transpose()?;
            let former = hash.map(|hash| FormerPassword { hash, origin: facts.origin_row(kind.method()).cloned() });
            password.pass_on_to_bank(tx, &permitted.account, former)
        }
    }
}

/// Replaces a password of the signed-in user, whose other sessions end. A browser gets new tokens.
pub(crate) fn apply_change(tx: &mut WriteTx, permitted: Permitted, password: &Prepared) -> Result<Option<Tokens>> {
    let permitted = held_changes::begin(tx, permitted)?;
    let (session, made_with) = (permitted.session()?, permitted.permit.origin().counts_as);
    let browser = sessions::known_browser(tx, permitted.uid())?.map(|browser| browser.vouched_for_by(made_with));
    store_new(tx, &permitted, password)?;
    credentials::revoke_access(tx, &permitted.account, Some(session))?;
    let event = match password.kind {
        PasswordKind::Login => Event::PasswordChanged,
        PasswordKind::Payment => Event::PayPasswordChanged,
    };
    tx.record(event, permitted.uid(), &[])?;
    permitted.tell(tx, notice(password.kind), &[])?;
    sessions::renew(tx, session, browser.as_ref())
}

/// Checks one of the signed-in user's passwords, which counts as a new authentication.
pub(crate) async fn confirm_own(ctx: &Ctx, kind: PasswordKind, password: &Password) -> Result<(Account, Verified)> {
    let account = ctx.read(move |tx| {
        let account = sessions::account(tx)?;
        match kind {
            _ if passwords::is_set(tx, account.uid(), kind)? => Ok(account),
            PasswordKind::Login => Err(Conflict::NoLoginPassword.into()),
            PasswordKind::Payment => Err(Error::NotActive),
        }
    });
    let account = account.await?;
    let verified = passwords::check_and_then(ctx, account.uid(), kind, password, move |tx| {
        let requester = Requester::signed_in(tx)?;
        session_proofs::record_method(tx, requester, kind.method()).map(drop)
    });
    let verified = verified.await?;
    Ok((account, verified))
}

pub(crate) async fn change_login(ctx: &Ctx, old: &Password, new: &Password) -> Result<Option<Tokens>> {
    let (account, verified) = confirm_own(ctx, PasswordKind::Login, old).await?;
    let password = prepare_from_page(ctx, &account, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let permitted = permits::obtain(tx, Action::ChangeLoginPassword)?;
        apply_change(tx, permitted, &password)
    })
    .await
}

/// Replaces a forgotten login password from inside a session, for a user whom no code can reach.
pub(crate) async fn replace_forgotten_login(ctx: &Ctx, new: &Password) -> Result<Option<Tokens>> {
    let account = ctx.read(|tx| permits::obtain(tx, Action::SetLoginPassword)).await?.account;
    let password = prepare_from_page(ctx, &account, new).await?;
    ctx.write(move |tx| {
        let permitted = permits::obtain(tx, Action::SetLoginPassword)?;
        apply_change(tx, permitted, &password)
    })
    .await
}
