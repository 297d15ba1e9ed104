//! Adding and replacing a mobile or an email.

use super::accounts::{self, Account};
use super::challenges::{self, Intent};
use super::{Ctx, Error, Named, Result, Tx, messages, password_changes, proof, sessions};
use crate::domain::email::Email;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::message::MessageKind;
use crate::domain::password::{Password, PasswordKind};
use crate::store::codes;
use crate::store::users::{self, UserUpdate};

/// Gives the id of the first challenge: for the present contact where it must agree, else for the new one.
pub async fn begin_change(ctx: &Ctx, password: &Password, new: Contact, next: Option<LocalPath>) -> Result<String> {
    let (_, verified) = password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        let account = sessions::account(tx)?;
        check_may_add(&account, &new)?;
        // A first email takes over from nothing, since codes keep going to the mobile.
        let first_email = matches!(new, Contact::Email(_)) && account.email().is_none();
        match account.code_contact().filter(|_| !first_email) {
            Some(old) => challenges::begin(
                tx,
                &old,
                Some(account.uid()),
                Intent::ApproveChange { new: new.clone() },
                next.clone(),
            ),
            None => ask_new(tx, &account, &new, next.clone()),
        }
    })
    .await
}

pub(super) fn check_may_add(account: &Account, new: &Contact) -> Result<()> {
    // With a proven contact to agree to it, a mistyped one can be replaced.
    if account.unproven_contact().is_some() && !account.has_proven_contact() {
        return Err(Error::Unproven);
    }
    if account.login_contacts().any(|contact| contact == *new) {
        return Err(InputError::Unchanged).named("identifier");
    }
    Ok(())
}

/// Until its code is answered, a new contact neither signs in, resets nor blocks anyone.
pub(super) fn ask_new(tx: &mut Tx, account: &Account, new: &Contact, next: Option<LocalPath>) -> Result<String> {
    if let Contact::Email(email) = new {
        set_pending_email(tx, account, Some(email))?;
    }
    challenges::begin(tx, new, Some(account.uid()), Intent::BindContact, next)
}

pub(super) fn set_pending_email(tx: &mut Tx, account: &Account, email: Option<&Email>) -> Result<()> {
    let before = account.user.pending_email.clone().map(Email::from_stored);
    if before.as_ref() == email {
        return Ok(());
    }
    let pending_email = Some(email.map(|email| email.as_str().to_owned()));
    users::update(tx.conn, account.uid(), &UserUpdate { pending_email, ..UserUpdate::default() })?;
    let change = Change::new("pending_email", before.as_ref().map(Email::masked), email.map(Email::masked));
    tx.record(Event::ProfileChanged, account.uid(), &[change])
}

/// Apps send the waiting email back with every other change. That must neither void its link nor fail the change.
pub(super) fn ask_again(tx: &mut Tx, account: &Account, waiting: &Contact) -> Result<()> {
    if codes::any_live(tx.conn, account.uid(), waiting.canonical(), tx.now)? {
        return Ok(());
    }
    match ask_new(tx, account, waiting, None) {
        Ok(_) | Err(Error::Throttled { .. }) => Ok(()),
        Err(error) => Err(error),
    }
}

/// Makes a proven contact the user's, and tells the old ones and the new.
pub(super) fn replace(tx: &mut Tx, account: &Account, new: &Contact) -> Result<()> {
    let old = account.login_contact(new.kind());
    if old.as_ref() == Some(new) {
        return proof::prove(tx, account, new, true);
    }
    accounts::bind(tx, account.uid(), &new.clone().into(), true)?;
    let cleared = match new {
        Contact::Mobile(_) => UserUpdate { security_mobile: Some(None), ..UserUpdate::default() },
        Contact::Email(_) => {
            UserUpdate { security_email: Some(None), pending_email: Some(None), ..UserUpdate::default() }
        }
    };
    users::update(tx.conn, account.uid(), &cleared)?;
    old.iter().try_for_each(|old| codes::void_for_contact(tx.conn, old.canonical()))?;
    let change = Change::new(new.kind().as_str(), old.map(|old| old.masked()), Some(new.masked()));
    tx.record(Event::ContactChanged, account.uid(), &[change])?;
    let params = [("contact", &*new.masked())];
    account
        .security_contacts()
        .filter(|contact| contact != new)
        .chain([new.clone()])
        .try_for_each(|contact| messages::tell_at(tx, account, &contact, MessageKind::ContactChanged, &params))
}
