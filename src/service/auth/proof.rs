//! Contacts that a partner gave without a code. Whoever gave one may not be its owner, and may have mistyped it.

use super::credentials;
use crate::domain::event::Change;
use crate::domain::identifier::Contact;
use crate::service::account::accounts::Account;
use crate::service::account::{contacts, history, identity};
use crate::service::kernel::{Conflict, Result, Tx};
use crate::store::links;
use crate::store::users::{self, UserUpdate};

/// Who proves a contact for the first time.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FirstProof {
    /// Someone who is signed in to the account, or is in its creator's flow.
    FromInside,
    /// Someone from outside who has shown that the account is theirs.
    BySamePerson,
    /// Someone from outside, before anyone has used the account. They keep it, and nothing that its creator set.
    ByNewOwner,
}

pub(crate) fn prove(tx: &mut Tx, account: &Account, contact: &Contact, how: FirstProof) -> Result<()> {
    if !is_unproven_login(account, contact) {
        return Ok(());
    }
    let mut changes = Vec::from_iter((how != FirstProof::FromInside).then(|| Change::set(history::FROM_OUTSIDE, true)));
    if how == FirstProof::ByNewOwner {
        credentials::erase_all(tx, account)?;
        changes.push(Change::removed("password", "***"));
        changes.extend(erase_what_the_creator_said(tx, account)?);
        for link in links::of_user(tx.conn, account.uid())? {
            links::set_in_question(tx.conn, account.uid(), &link.partner_id, true)?;
        }
    }
    contacts::mark_proven(tx, account, contact, changes)
}

fn is_unproven_login(account: &Account, contact: &Contact) -> bool {
    !account.is_proven(contact) && account.login_contact(contact.kind()).as_ref() == Some(contact)
}

/// For a door that has a code and no page to ask for more on. It never passes on an account that someone uses.
pub(crate) fn prove_by_code_alone(tx: &mut Tx, account: &Account, contact: &Contact) -> Result<()> {
    if !is_unproven_login(account, contact) {
        Ok(())
    } else if account.has_proven_contact() {
        Err(Conflict::AnotherIsProven.into())
    } else if history::is_in_use(tx, account)? {
        Err(Conflict::ContactInUse.into())
    } else {
        prove(tx, account, contact, FirstProof::ByNewOwner)
    }
}

/// No bank has seen the identity, since an opening needs a proven contact.
fn erase_what_the_creator_said(tx: &mut Tx, account: &Account) -> Result<Vec<Change>> {
    let others = account.security_only_contacts();
    let mut changes: Vec<_> = others.map(|contact| Change::removed("security_contact", contact.masked())).collect();
    let cleared = UserUpdate { security_mobile: Some(None), security_email: Some(None), ..UserUpdate::default() };
    users::update(tx.conn, account.uid(), &cleared)?;
    let document = identity::document_on_file(tx, &account.user)?;
    changes.extend(document.map(|document| Change::removed("document", document.masked())));
    identity::erase(tx, &account.user)?;
    Ok(changes)
}
