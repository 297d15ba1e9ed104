//! Changing a password that is known, and resetting one that is not.

use time::Duration;

use super::challenges::{self, Challenge, Passed, Then};
use super::intent::Intent;
use super::passwords::{self, Prepared, Verified};
use super::{proof, sessions};
use crate::domain::document::Document;
use crate::domain::event::Event;
use crate::domain::identifier::{Contact, LoginName};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::Account;
use crate::service::account::{identity, notices};
use crate::service::kernel::{Conflict, Ctx, Error, Named, Result, Tx, throttle};

const ID_GUESSES_PER_DAY: u32 = 5;

pub(crate) fn notice(kind: PasswordKind) -> MessageKind {
    match kind {
        PasswordKind::Login => MessageKind::PasswordChanged,
        PasswordKind::Payment => MessageKind::PayPasswordChanged,
    }
}

/// A login password chosen on a page may not be one of its owner's identifiers.
pub(crate) async fn prepare_from_page(ctx: &Ctx, account: &Account, password: &Password) -> Result<Prepared> {
    let user = account.user.clone();
    let customer = ctx.read(move |tx| identity::customer(tx, &user)).await?;
    let mut own: Vec<String> = account.login_contacts().map(|contact| contact.canonical().to_owned()).collect();
    own.extend(account.login_name().and_then(|name| LoginName::parse(name).ok()).map(|name| name.canonical()));
    own.extend(customer.map(|customer| customer.identity.document.number().to_owned()));
    own.push(account.user.user_no.clone());
    password.check_not_among(&own).named("password")?;
    passwords::prepare(ctx, account.uid(), PasswordKind::Login, password).await
}

/// Gives the challenge's id, whether or not anyone has this contact.
pub async fn begin_reset(ctx: &Ctx, contact: Contact, next: Option<LocalPath>) -> Result<String> {
    ctx.write(move |tx| challenges::begin_for_owner(tx, &contact, Intent::Reset, next.clone())).await
}

pub(super) fn owner_to_reset(tx: &mut Tx, challenge: &Challenge) -> Result<Account> {
    let owner = challenge.owner(tx)?;
    proof::check_trusts_code_to(tx, &owner, &challenge.contact).map(|()| owner)
}

/// Sets the password of a proven reset, and signs in.
pub async fn finish_reset(ctx: &Ctx, challenge_id: &str, password: &Password) -> Result<Passed> {
    let id = challenge_id.to_owned();
    let account = ctx
        .read(move |tx| {
            let challenge = Challenge::proven(tx, &id)?;
            owner_to_reset(tx, &challenge)
        })
        .await?;
    let password = prepare_from_page(ctx, &account, password).await?;
    let id = challenge_id.to_owned();
    ctx.write(move |tx| {
        let challenge = Challenge::proven(tx, &id)?;
        let account = owner_to_reset(tx, &challenge)?;
        apply_reset(tx, &account, Some(&challenge.contact), &password)?;
        let token = sessions::start(tx, &account, SignInMethod::Code)?;
        challenge.finish(tx, Some(token), Then::Done)
    })
    .await
}

/// `proven` is the contact whose code allowed it, if one did.
pub(crate) fn apply_reset(tx: &mut Tx, account: &Account, proven: Option<&Contact>, password: &Prepared) -> Result<()> {
    account.check_standing()?;
    // Before the sessions end, since it asks whether the caller is signed in.
    if let Some(contact) = proven {
        proof::prove(tx, account, contact, false)?;
    }
    sessions::revoke_access(tx, account, None)?;
    passwords::store(tx, account.uid(), std::slice::from_ref(password))?;
    tx.record(Event::PasswordReset, account.uid(), &[])?;
    notices::tell(tx, account, MessageKind::PasswordReset, &[])
}

/// Replaces a password of the signed-in user, whose other sessions end.
pub(crate) fn apply_change(tx: &mut Tx, password: &Prepared) -> Result<()> {
    let (session, account) = sessions::signed_in(tx)?;
    passwords::store(tx, account.uid(), std::slice::from_ref(password))?;
    sessions::revoke_access(tx, &account, Some(&session))?;
    password.pass_on_to_bank(tx, &account)?;
    let event = match password.kind {
        PasswordKind::Login => Event::PasswordChanged,
        PasswordKind::Payment => Event::PayPasswordChanged,
    };
    tx.record(event, account.uid(), &[])?;
    notices::tell(tx, &account, notice(password.kind), &[])
}

/// Checks one of the signed-in user's passwords.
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
    let verified = passwords::check(ctx, account.uid(), kind, password).await?;
    Ok((account, verified))
}

pub async fn change_login(ctx: &Ctx, old: &Password, new: &Password) -> Result<()> {
    let (account, verified) = confirm_own(ctx, PasswordKind::Login, old).await?;
    let password = prepare_from_page(ctx, &account, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        apply_change(tx, &password)
    })
    .await
}

/// Gives the id of the challenge whose code completes the change.
pub async fn change_payment(ctx: &Ctx, old: &Password, new: &Password) -> Result<String> {
    let (account, verified) = confirm_own(ctx, PasswordKind::Payment, old).await?;
    ask_for_code(ctx, account, verified, new, None).await
}

/// Like a change, with the login password and any ID number in place of the old payment password.
pub async fn reset_payment(
    ctx: &Ctx,
    login: &Password,
    id_number: String,
    new: &Password,
    next: Option<LocalPath>,
) -> Result<String> {
    let (account, verified) = confirm_own(ctx, PasswordKind::Login, login).await?;
    let user = account.user.clone();
    let matches = ctx.write_unsynced(move |tx| {
        let Some(customer) = identity::customer(tx, &user)? else { return Ok(true) };
        let on_file = customer.identity.document;
        let typed = Document::parse(on_file.kind(), &id_number, tx.today()).named("id_card")?;
        // Most of an ID number follows from a birthday and a home town, so guesses are few.
        throttle::guess(
            tx,
            "id number",
            &user.uid,
            ID_GUESSES_PER_DAY,
            Duration::DAY,
            typed.number() == on_file.number(),
        )
    });
    if !matches.await? {
        return Err(Error::IdentityMismatch);
    }
    ask_for_code(ctx, account, verified, new, next).await
}

async fn ask_for_code(
    ctx: &Ctx,
    account: Account,
    verified: Verified,
    new: &Password,
    next: Option<LocalPath>,
) -> Result<String> {
    let password = passwords::prepare(ctx, account.uid(), PasswordKind::Payment, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        if !passwords::is_set(tx, account.uid(), PasswordKind::Payment)? {
            return Err(Error::NotActive);
        }
        let contact = account.code_contact().ok_or(InputError::Missing).named("mobile")?;
        challenges::begin(tx, &contact, Some(account.uid()), Intent::SetPayPassword(password.clone()), next.clone())
    })
    .await
}
