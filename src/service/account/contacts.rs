//! Adding and replacing a mobile or an email.

use super::accounts::{self, Account};
use super::notices;
use crate::domain::email::Email;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Contact;
use crate::domain::message::MessageKind;
use crate::service::kernel::{Result, WriteTx};
use crate::store::users::{self, UserUpdate};
use crate::store::{codes, identifiers, outbox, safeguards};

pub(crate) fn set_pending_email(tx: &mut WriteTx, account: &Account, email: Option<&Email>) -> Result<()> {
    let before = account.user.pending_email.clone().map(Email::from_stored);
    if before.as_ref() == email {
        return Ok(());
    }
    let pending_email = Some(email.map(|email| email.as_str().to_owned()));
    users::update(tx.conn, account.uid(), &UserUpdate { pending_email, ..UserUpdate::default() })?;
    let change = Change::new("pending_email", before.as_ref().map(Email::masked), email.map(Email::masked));
    tx.record(Event::ProfileChanged, account.uid(), &[change])
}

/// Makes a proven contact the user's, and tells the old ones and the new.
pub(crate) fn replace(tx: &mut WriteTx, account: &Account, new: &Contact) -> Result<()> {
    let old = account.login_contact(new.kind());
    if old.as_ref() == Some(new) {
        return mark_proven(tx, account, new, Vec::new());
    }
    accounts::bind(tx, account, &new.clone().into(), true)?;
    let cleared = match new {
        Contact::Mobile(_) => UserUpdate { security_mobile: Some(None), ..UserUpdate::default() },
        Contact::Email(_) => {
            UserUpdate { security_email: Some(None), pending_email: Some(None), ..UserUpdate::default() }
        }
    };
    users::update(tx.conn, account.uid(), &cleared)?;
    settle_loss(tx, account.uid())?;
    old.iter().try_for_each(|old| codes::void_for_contact(tx.conn, old.canonical()))?;
    let change = Change::new(new.kind().as_str(), old.map(|old| old.masked()), Some(new.masked()));
    tx.record(Event::ContactChanged, account.uid(), &[change])?;
    let params = [("contact", &*new.masked())];
    notices::tell(tx, account, MessageKind::ContactChanged, &params)?;
    if account.security_only_contacts().any(|told| told == *new) {
        return Ok(());
    }
    notices::tell_at(tx, account, new, MessageKind::ContactChanged, &params)
}

/// Takes a contact off the account, and frees it for anyone to register.
pub(crate) fn remove(tx: &mut WriteTx, account: &Account, contact: &Contact) -> Result<()> {
    accounts::unbind(tx, account, contact.kind())?;
    codes::void_for_contact(tx.conn, contact.canonical())?;
    tx.record(Event::ContactChanged, account.uid(), &[Change::removed(contact.kind().as_str(), contact.masked())])?;
    notices::tell(tx, account, MessageKind::ContactRemoved, &[("contact", &contact.masked())])
}

/// Marks a contact as proven. `with` lists further changes to put in the same audit entry.
pub(crate) fn mark_proven(tx: &mut WriteTx, account: &Account, contact: &Contact, with: Vec<Change>) -> Result<()> {
    if account.is_proven(contact) {
        return Ok(());
    }
    identifiers::mark_proven(tx.conn, contact.kind(), contact.canonical())?;
    let changes = [vec![Change::set(contact.kind().as_str(), contact.masked())], with].concat();
    tx.record(Event::ContactProven, account.uid(), &changes)
}

/// Frees a contact for its real holder. The account keeps everything else, and is listed for staff to review.
pub(crate) fn lose(tx: &mut WriteTx, account: &Account, contact: &Contact) -> Result<()> {
    let uid = account.uid();
    accounts::unbind(tx, account, contact.kind())?;
    if account.user.security_mobile.as_deref() == Some(contact.canonical()) {
        users::update(tx.conn, uid, &UserUpdate { security_mobile: Some(None), ..UserUpdate::default() })?;
    }
    codes::void_for_contact(tx.conn, contact.canonical())?;
    outbox::drop_queued_to(tx.logs()?, uid, contact.canonical())?;
    list_as_lost(tx, uid)?;
    tx.record(Event::ContactLost, uid, &[Change::removed(contact.kind().as_str(), contact.masked())])?;
    // A proven contact is told too. If it has not really changed hands, its owner must hear.
    notices::tell(tx, account, MessageKind::ContactLost, &[("contact", &contact.masked())])
}

/// Puts the account on the staff's list of accounts that lost a contact.
pub(crate) fn list_as_lost(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let now = tx.now;
    Ok(safeguards::change(tx.conn, uid, |it| it.contact_lost_at = Some(now)).map(drop)?)
}

/// Takes the account off the staff's list of accounts that lost a contact. Returns true if it was listed.
pub(crate) fn settle_loss(tx: &mut WriteTx, uid: &str) -> Result<bool> {
    let was_waiting = safeguards::of(tx.conn, uid)?.contact_lost_at.is_some();
    if was_waiting {
        safeguards::change(tx.conn, uid, |it| it.contact_lost_at = None)?;
    }
    Ok(was_waiting)
}
