//! Contacts that a partner gave without a code. Whoever gave one may not be its owner, and may have mistyped it.

use super::intent::Intent;
use super::{challenges, passwords, sessions};
use crate::domain::event::Change;
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::service::account::accounts::Account;
use crate::service::account::{contacts, identity};
use crate::service::kernel::{Conflict, Ctx, Error, Result, Tx};
use crate::store::users::{self, UserUpdate};

pub(crate) fn check_trusts_code_to(tx: &mut Tx, account: &Account, contact: &Contact) -> Result<()> {
    if account.trusts_code_to(contact) || is_signed_in(tx, account)? {
        Ok(())
    } else {
        Err(Conflict::AnotherIsProven.into())
    }
}

fn is_signed_in(tx: &mut Tx, account: &Account) -> Result<bool> {
    Ok(sessions::current(tx)?.is_some_and(|session| session.uid == account.uid()))
}

/// Unless the one who proves it is known to be the same person, what was set up before stops working.
pub(crate) fn prove(tx: &mut Tx, account: &Account, contact: &Contact, same_person: bool) -> Result<()> {
    if account.is_proven(contact) || account.login_contact(contact.kind()).as_ref() != Some(contact) {
        return Ok(());
    }
    let mut changes = Vec::new();
    if !same_person && !is_signed_in(tx, account)? {
        check_trusts_code_to(tx, account, contact)?;
        sessions::revoke_access(tx, account, None)?;
        passwords::erase(tx, account.uid())?;
        changes.push(Change::removed("password", "***"));
        changes.extend(erase_what_the_creator_said(tx, account)?);
    }
    contacts::mark_proven(tx, account, contact, changes)
}

/// No bank has seen the identity, since an opening needs a proven contact.
fn erase_what_the_creator_said(tx: &mut Tx, account: &Account) -> Result<Vec<Change>> {
    let others = account.security_only_contacts();
    let mut changes: Vec<_> = others.map(|contact| Change::removed("security_contact", contact.masked())).collect();
    let cleared = UserUpdate { security_mobile: Some(None), security_email: Some(None), ..UserUpdate::default() };
    users::update(tx.conn, account.uid(), &cleared)?;
    let verified = identity::customer(tx, &account.user)?.map(|customer| customer.identity.document);
    let document = verified.or(identity::pending(tx, &account.user)?.and_then(|stated| stated.document));
    changes.extend(document.map(|document| Change::removed("document", document.masked())));
    identity::erase(tx, &account.user)?;
    Ok(changes)
}

/// Sends a code to the signed-in user's unproven contact, and gives the challenge's id.
pub async fn begin(ctx: &Ctx, next: Option<LocalPath>) -> Result<String> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        let contact = account.unproven_contact().ok_or(Error::Gone)?;
        challenges::begin(tx, &contact, Some(account.uid()), Intent::Prove, next.clone())
    })
    .await
}
