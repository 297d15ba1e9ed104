//! Contacts that a partner gave without a code. Whoever gave one may not be its owner, and may have mistyped it.

use super::credentials;
use crate::domain::deny_list::Deniable;
use crate::domain::event::Change;
use crate::domain::identifier::Contact;
use crate::service::account::accounts::Account;
use crate::service::account::deny_list;
use crate::service::account::{contacts, history, identity};
use crate::service::kernel::{Conflict, Result, WriteTx};
use crate::store::links;
use crate::store::origins::{self, OriginRow};
use crate::store::users::{self, UserUpdate};

/// Who proves a contact for the first time.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FirstProof {
    /// Someone who is signed in to the account, or is in its creator's flow.
    FromInside,
    /// Someone who is not signed in, but has shown that the account is theirs.
    BySamePerson,
    /// Someone else, before anyone has used the account. They get the account, without the credentials and identity
    /// that its creator set.
    ByNewOwner,
}

pub(crate) fn prove(tx: &mut WriteTx, account: &Account, contact: &Contact, how: FirstProof) -> Result<()> {
    if !account.is_unproven(contact) {
        return Ok(());
    }
    deny_list::check(tx, [Deniable::Contact(contact.clone())])?;
    let mut changes = Vec::from_iter((how != FirstProof::FromInside).then(|| Change::set("from_outside", true)));
    if how == FirstProof::ByNewOwner {
        credentials::erase_all(tx, account)?;
        changes.push(Change::removed("password", "***"));
        changes.extend(erase_what_the_creator_said(tx, account)?);
        for link in links::of_user(tx.conn, account.uid())? {
            links::set_in_question(tx.conn, account.uid(), &link.partner_id, true)?;
        }
    }
    if account.has_proven_contact() {
        // The user has another contact, so this one may be the partner's own until they show it with something else.
        origins::save(tx.conn, &OriginRow::by_partner(account.uid(), contact.method(), tx.now))?;
    }
    contacts::mark_proven(tx, account, contact, changes)
}

/// Proves a contact for an API that cannot ask for more than a code. It never hands over an account that is in use.
pub(crate) fn prove_by_code_alone(tx: &mut WriteTx, account: &Account, contact: &Contact) -> Result<()> {
    if !account.is_unproven(contact) {
        Ok(())
    } else if account.has_proven_contact() {
        Err(Conflict::AnotherIsProven.into())
    } else if history::is_in_use(tx, account)? {
        Err(Conflict::ContactInUse.into())
    } else {
        prove(tx, account, contact, FirstProof::ByNewOwner)
    }
}

/// Erases the security contacts and the identity that the account's creator gave. No bank has seen the identity, since
/// opening a bank account needs a proven contact.
fn erase_what_the_creator_said(tx: &mut WriteTx, account: &Account) -> Result<Vec<Change>> {
    let others = account.security_only_contacts();
    let mut changes: Vec<_> = others.map(|contact| Change::removed("security_contact", contact.masked())).collect();
    let cleared = UserUpdate { security_mobile: Some(None), security_email: Some(None), ..UserUpdate::default() };
    users::update(tx.conn, account.uid(), &cleared)?;
    let document = identity::document_on_file(tx.app, account)?;
    changes.extend(document.map(|document| Change::removed("document", document.masked())));
    identity::erase(tx, &account.user)?;
    Ok(changes)
}
