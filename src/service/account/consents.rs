//! What a user has agreed to, and in which version.

use crate::domain::agreement::Agreement;
use crate::domain::event::{Change, Event};
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::users::{self, User};

/// The version of the consent text. Raise it when the pages that ask for a consent change in meaning.
const CONSENT_WORDING: u32 = 1;
/// The terms version assumed for users who have accepted none, such as those that a partner or an import registered.
/// They are asked only once the terms change from this version.
const FIRST_TERMS: &str = "1";

pub(crate) fn record(tx: &mut WriteTx, uid: &str, recipient: &str, data: &str) -> Result<()> {
    let version = format!("{}/{CONSENT_WORDING}", tx.app.settings.brand.terms_version.0);
    let changes = [Change::set("recipient", recipient), Change::set("data", data), Change::set("version", version)];
    tx.record(Event::ConsentGiven, uid, &changes)
}

/// Records consent to send `data` to the bank, when an account is opened or a card is changed.
pub(crate) fn record_for_bank(tx: &mut WriteTx, uid: &str, data: &str) -> Result<()> {
    let settings = &tx.app.settings;
    record(tx, uid, settings.bank_name().unwrap_or("bank"), data)
}

pub(crate) fn has_new_terms(tx: &ReadTx, user: &User) -> bool {
    user.terms_version.as_deref().unwrap_or(FIRST_TERMS) != tx.app.settings.brand.terms_version.0
}

pub(crate) fn accept_terms(tx: &mut WriteTx, user: &User, _: Agreement) -> Result<()> {
    let version = &tx.app.settings.brand.terms_version.0;
    if user.terms_version.as_ref() == Some(version) {
        return Ok(());
    }
    users::accept_terms(tx.conn, &user.uid, version, tx.now)?;
    tx.record(Event::TermsAccepted, &user.uid, &[Change::new("terms", user.terms_version.as_ref(), Some(version))])
}
