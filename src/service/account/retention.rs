//! The record of a closed account that anti-money-laundering law makes some institutions keep.

use std::net::IpAddr;

use serde::{Deserialize, Serialize};
use time::Duration;

use super::accounts::Account;
use super::identity::{self, Customer};
use super::person_records;
use crate::domain::agreement::Consent;
use crate::domain::bank_card::BankCard;
use crate::domain::document::Identity;
use crate::domain::language::Language;
use crate::domain::money::Money;
use crate::domain::opening::Mandate;
use crate::domain::payment::{PaymentPurpose, PaymentState};
use crate::domain::person::{HistoryEntry, PersonRecord};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::domain::user::Verification;
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::{pictures, retained_identities};

#[derive(Serialize, Deserialize)]
pub(crate) struct RetainedIdentity {
    pub identity: Identity,
    pub verified_by: Verification,
    /// The pictures that these name stay in their own table, with the same expiry.
    #[serde(default)]
    pub record: PersonRecord,
    #[serde(default)]
    pub history: Vec<HistoryEntry>,
    #[serde(flatten)]
    pub dealings: Dealings,
}

/// What a customer has had at the bank, and has agreed to. Records from 0.2.0 have only the cards.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Dealings {
    pub cards: Vec<BankCard>,
    pub account_no: Option<String>,
    pub authorisations: Vec<GrantedMandate>,
    pub consents: Vec<Consent>,
    pub payments: Vec<ConfirmedPayment>,
}

/// A payment as its page showed it, and what became of it.
#[derive(Serialize, Deserialize)]
pub(crate) struct ConfirmedPayment {
    pub partner_id: String,
    pub order_no: String,
    pub amount: Money,
    pub purpose: PaymentPurpose,
    pub description: String,
    pub payee: Option<String>,
    pub state: PaymentState,
    pub at: Time,
    pub page: PaymentPage,
}

/// What a payment's page showed that the merchant did not give, and where it was confirmed from.
#[derive(Serialize, Deserialize)]
pub(crate) struct PaymentPage {
    pub partner_name: String,
    pub card_last_four: String,
    pub language: Language,
    pub address: Option<IpAddr>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct GrantedMandate {
    pub partner_id: String,
    pub mandate: Mandate,
    pub granted_at: Time,
}

/// `gather` is called only if a record is to be kept, since it decrypts every one of the user's consents.
pub(crate) fn retain(
    tx: &mut WriteTx,
    account: &Account,
    gather: fn(&mut ReadTx, &str) -> Result<Dealings>,
) -> Result<()> {
    let years = tx.app.settings.retention.identity_years;
    let Some(Customer { identity, verified_by, .. }) = identity::customer(tx.app, account)?.filter(|_| years > 0)
    else {
        return Ok(());
    };
    let dealings = gather(tx, account.uid())?;
    let (record, history) = (person_records::load(tx, account.uid())?, person_records::history(tx, account.uid())?);
    let sealed =
        tx.app.keys.seal(account.uid(), &RetainedIdentity { identity, verified_by, record, history, dealings })?;
    // Rounded up over leap years: a day early would break the law.
    let kept_for = Duration::days(365 * i64::from(years) + i64::from(years.div_ceil(4)));
    pictures::keep_until(tx.conn, account.uid(), tx.now + kept_for)?;
    Ok(retained_identities::insert(tx.conn, account.uid(), &sealed, tx.now + kept_for)?)
}

/// When the retained record expires. The record itself is returned only to an admin who has given a reason.
pub(crate) fn retained(tx: &mut ReadTx, uid: &str) -> Result<Option<(Time, Option<RetainedIdentity>)>> {
    let Some((sealed, until)) = retained_identities::find(tx.conn, uid, tx.now)? else { return Ok(None) };
    let may_see = tx.caller.require(Role::Admin).is_ok() && tx.caller.reason.is_some();
    Ok(Some((until, may_see.then(|| tx.app.keys.open(uid, &sealed)).transpose()?)))
}
