//! What a user holds at the bank.

use serde::{Deserialize, Serialize};

use crate::domain::bank_card::BankCard;
use crate::domain::money::Money;
use crate::domain::opening::{BankAccountKind, Mandate, OperationKind, OperationState, Progress};
use crate::domain::partner::PORTAL;
use crate::domain::time::Time;
use crate::service::account::accounts;
use crate::service::kernel::{Result, Tx};
use crate::store::bank_accounts::{self, Authorisation, BankAccountRow};
use crate::store::bank_operations::{self, Operation};
use crate::store::read_ahead::ProfileFacts;

#[derive(Clone, Serialize, Deserialize)]
pub struct BankDetails {
    pub number: BankCard,
    pub holder: String,
    pub bank: Option<String>,
}

pub struct BankAccount {
    pub kind: BankAccountKind,
    pub details: BankDetails,
    pub opened_at: Time,
}

pub(crate) fn bank_accounts(tx: &mut Tx, uid: &str) -> Result<Vec<BankAccount>> {
    let rows = bank_accounts::of_user(tx.conn, uid)?.into_iter();
    rows.map(|row| {
        Ok(BankAccount {
            kind: row.kind,
            details: tx.app.keys.open(uid, &row.sealed_details)?,
            opened_at: row.opened_at,
        })
    })
    .collect()
}

fn personal(tx: &mut Tx, uid: &str) -> Result<Option<BankAccountRow>> {
    tx.fact(uid, |it: &ProfileFacts| Some(it.personal_account.clone()), |conn| bank_accounts::personal(conn, uid))
}

pub(crate) fn card(tx: &mut Tx, uid: &str) -> Result<Option<BankCard>> {
    personal(tx, uid)?.map(|personal| card_of(tx, &personal)).transpose()
}

fn card_of(tx: &Tx, personal: &BankAccountRow) -> Result<BankCard> {
    Ok(tx.app.keys.open::<BankDetails>(&personal.uid, &personal.sealed_details)?.number)
}

/// How a user stands towards one partner, with each table read once.
pub(crate) struct Position {
    /// `Authorised` means that the partner may debit now.
    pub progress: Progress,
    /// Live or past its end.
    pub granted: Option<Authorisation>,
    /// It may be suspended.
    pub live_mandate: Option<Mandate>,
    personal: Option<BankAccountRow>,
}

impl Position {
    pub fn of(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Self> {
        let personal = personal(tx, uid)?;
        let granted = if personal.is_some() { granted(tx, uid, partner_id)? } else { None };
        let live_mandate = granted.as_ref().and_then(|it| mandate_if_live(tx, it));
        let progress = match &personal {
            None => Progress::NoAccount,
            Some(account) if !account.trade_password_set => Progress::AccountOpen,
            Some(account) if live_mandate.is_some() && !suspends(tx, uid, Some(account))? => Progress::Authorised,
            Some(_) => Progress::TradePasswordSet,
        };
        Ok(Self { progress, granted, live_mandate, personal })
    }

    pub fn card(&self, tx: &Tx) -> Result<Option<BankCard>> {
        self.personal.as_ref().map(|personal| card_of(tx, personal)).transpose()
    }
}

pub(crate) fn progress(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Progress> {
    Ok(Position::of(tx, uid, partner_id)?.progress)
}

pub(crate) fn mandate_of(tx: &Tx, authorisation: &Authorisation) -> Mandate {
    Mandate { cap: Money(authorisation.cap_fen), ends_on: authorisation.expires_at.last_day(tx.zone()) }
}

fn mandate_if_live(tx: &Tx, authorisation: &Authorisation) -> Option<Mandate> {
    (tx.now < authorisation.expires_at).then(|| mandate_of(tx, authorisation))
}

fn granted(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Option<Authorisation>> {
    let known = |it: &ProfileFacts| (partner_id == PORTAL && !it.has_authorised_portal).then_some(None);
    tx.fact(uid, known, |conn| bank_accounts::authorisation(conn, uid, partner_id))
}

/// It may be suspended.
pub(crate) fn live_mandate(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Option<Mandate>> {
    Ok(granted(tx, uid, partner_id)?.and_then(|it| mandate_if_live(tx, &it)))
}

/// From the moment of a restriction, until it is undone and the bank no longer acts on it.
pub(crate) fn is_suspended(tx: &mut Tx, uid: &str) -> Result<bool> {
    let personal = personal(tx, uid)?;
    suspends(tx, uid, personal.as_ref())
}

fn suspends(tx: &mut Tx, uid: &str, personal: Option<&BankAccountRow>) -> Result<bool> {
    let is_on_its_way = |it: &Operation| it.kind == OperationKind::Suspend && it.state == OperationState::Pending;
    Ok(personal.is_some_and(|account| account.suspended)
        || accounts::load(tx, uid)?.is_restricted()
        || bank_operations::unsettled(tx.conn, uid)?.iter().any(is_on_its_way))
}
