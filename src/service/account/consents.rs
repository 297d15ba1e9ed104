//! What a user has agreed to, and in which version.

use crate::domain::agreement::{Agreement, Consent, Occasion};
use crate::domain::event::{Change, Event};
use crate::domain::opening::Mandate;
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::consents::{self, ConsentRow};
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

/// True if the user had not accepted this version before.
fn note_terms_version(tx: &mut WriteTx, user: &User) -> Result<bool> {
    let version = &tx.app.settings.brand.terms_version.0;
    if user.terms_version.as_ref() == Some(version) {
        return Ok(false);
    }
    users::accept_terms(tx.conn, &user.uid, version, tx.now)?;
    tx.record(Event::TermsAccepted, &user.uid, &[Change::new("terms", user.terms_version.as_ref(), Some(version))])?;
    Ok(true)
}

pub(crate) fn accept_terms(tx: &mut WriteTx, user: &User, agreement: &Agreement) -> Result<()> {
    if note_terms_version(tx, user)? { accept_first_terms(tx, &user.uid, agreement) } else { Ok(()) }
}

/// For a user who has just been created with the present version.
pub(crate) fn accept_first_terms(tx: &mut WriteTx, uid: &str, agreement: &Agreement) -> Result<()> {
    keep(tx, uid, Occasion::AcceptingTerms, agreement, None)
}

pub(crate) fn accept_opening(tx: &mut WriteTx, user: &User, agreement: &Agreement) -> Result<()> {
    note_terms_version(tx, user)?;
    record_for_bank(tx, &user.uid, "name, document, card, mobile")?;
    keep(tx, &user.uid, Occasion::Opening, agreement, None)
}

pub(crate) fn accept_mandate(
    tx: &mut WriteTx,
    uid: &str,
    partner_id: &str,
    mandate: Mandate,
    agreement: &Agreement,
) -> Result<()> {
    keep(tx, uid, Occasion::Authorising, agreement, Some((partner_id.to_owned(), mandate)))
}

fn keep(
    tx: &mut WriteTx,
    uid: &str,
    occasion: Occasion,
    agreement: &Agreement,
    authorisation: Option<(String, Mandate)>,
) -> Result<()> {
    let consent = Consent {
        occasion,
        texts: agreement.texts_for(occasion),
        terms_version: tx.app.settings.brand.terms_version.0.clone(),
        at: tx.now,
        address: tx.caller.address,
        authorisation,
    };
    tx.add_consent(ConsentRow { uid: uid.to_owned(), sealed_consent: tx.app.keys.seal(uid, &consent)? })
}

/// Newest first.
pub(crate) fn latest(tx: &mut ReadTx, uid: &str, limit: i64) -> Result<Vec<Consent>> {
    consents::latest(tx.logs()?, uid, limit)?.iter().map(|sealed| tx.app.keys.open(uid, sealed)).collect()
}

pub(crate) fn all(tx: &mut ReadTx, uid: &str) -> Result<Vec<Consent>> {
    latest(tx, uid, i64::MAX)
}
