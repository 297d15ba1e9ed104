//! What a user has agreed to, and in which version.

use crate::domain::agreement::Agreement;
use crate::domain::event::{Change, Event};
use crate::service::kernel::{Result, Tx};
use crate::store::users::{self, User};

/// Raise it when the words on the pages that ask for a consent change in meaning.
const CONSENT_WORDING: u32 = 1;
/// Those whom a partner or an import registered have accepted none, and are not asked while the terms are the first.
const FIRST_TERMS: &str = "1";

pub(crate) fn record(tx: &mut Tx, uid: &str, recipient: &str, data: &str) -> Result<()> {
    let version = format!("{}/{CONSENT_WORDING}", tx.app.settings.brand.terms_version.0);
    let changes = [Change::set("recipient", recipient), Change::set("data", data), Change::set("version", version)];
    tx.record(Event::ConsentGiven, uid, &changes)
}

/// What goes to the bank when an account is opened or a card is changed.
pub(crate) fn record_for_bank(tx: &mut Tx, uid: &str, data: &str) -> Result<()> {
    let settings = &tx.app.settings;
    record(tx, uid, settings.bank_name().unwrap_or("bank"), data)
}

pub(crate) fn has_new_terms(tx: &Tx, user: &User) -> bool {
    user.terms_version.as_deref().unwrap_or(FIRST_TERMS) != tx.app.settings.brand.terms_version.0
}

pub(crate) fn accept_terms(tx: &mut Tx, user: &User, _: Agreement) -> Result<()> {
    let version = &tx.app.settings.brand.terms_version.0;
    if user.terms_version.as_ref() == Some(version) {
        return Ok(());
    }
    users::accept_terms(tx.conn, &user.uid, version, tx.now)?;
    tx.record(Event::TermsAccepted, &user.uid, &[Change::new("terms", user.terms_version.as_ref(), Some(version))])
}
