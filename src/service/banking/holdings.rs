//! What a user holds at the bank.

use serde::{Deserialize, Serialize};

use crate::domain::bank_card::BankCard;
use crate::domain::event::{Change, Event};
use crate::domain::money::Money;
use crate::domain::opening::{BankAccountKind, Mandate, OperationKind, OperationState, Progress};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::bank_accounts::{self, Authorisation, BankAccountRow};
use crate::store::bank_operations::Operation;
use crate::store::facts::facts;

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

/// The user's personal bank account, and the bank accounts that staff have entered for them.
pub(crate) fn bank_accounts(tx: &mut ReadTx, uid: &str) -> Result<Vec<BankAccount>> {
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

/// The card of the personal account, for a caller who needs nothing else.
pub(crate) fn card(tx: &mut ReadTx, uid: &str) -> Result<Option<BankCard>> {
    bank_accounts::personal(tx.conn, uid)?.map(|personal| card_of(tx, &personal)).transpose()
}

fn card_of(tx: &ReadTx, personal: &BankAccountRow) -> Result<BankCard> {
    Ok(tx.app.keys.open::<BankDetails>(&personal.uid, &personal.sealed_details)?.number)
}

pub(crate) fn mandate_of(tx: &ReadTx, authorisation: &Authorisation) -> Mandate {
    Mandate { cap: Money(authorisation.cap_fen), ends_on: authorisation.expires_at.last_day(tx.zone()) }
}

facts! {
    /// A user, their personal account, who may debit it, and their recent calls to the bank.
    pub(crate) struct Holdings {
        pub account: Account,
        pub personal: Option<BankAccountRow>,
        authorisations: Vec<Authorisation>,
        calls: Vec<Operation>,
    }
}

impl Holdings {
    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        accounts::load_facts(tx, uid)
    }

    pub fn card(&self, tx: &ReadTx) -> Result<Option<BankCard>> {
        self.personal.as_ref().map(|personal| card_of(tx, personal)).transpose()
    }

    /// How far the user is with opening an account. `Authorised` means that this partner may debit now.
    pub fn progress(&self, tx: &ReadTx, partner_id: &str) -> Progress {
        match &self.personal {
            None => Progress::NoAccount,
            Some(personal) if !personal.trade_password_set => Progress::AccountOpen,
            Some(_) if self.live_mandate(tx, partner_id).is_some() && !self.is_suspended() => Progress::Authorised,
            Some(_) => Progress::TradePasswordSet,
        }
    }

    /// The partner's authorisation, whether it is live or past its end.
    pub fn authorisation(&self, partner_id: &str) -> Option<&Authorisation> {
        self.authorisations.iter().find(|it| it.partner_id == partner_id)
    }

    /// The unexpired authorisations, oldest first. Suspended ones are included.
    pub fn live_authorisations(&self, now: Time) -> impl Iterator<Item = &Authorisation> {
        self.authorisations.iter().filter(move |it| now < it.expires_at)
    }

    pub fn ended_authorisations(&self, now: Time) -> impl Iterator<Item = &Authorisation> {
        self.authorisations.iter().filter(move |it| it.expires_at <= now)
    }

    pub fn live_mandate(&self, tx: &ReadTx, partner_id: &str) -> Option<Mandate> {
        self.live_authorisations(tx.now).find(|it| it.partner_id == partner_id).map(|it| mandate_of(tx, it))
    }

    /// True from the moment the user is restricted until the restriction is lifted and the bank has resumed the
    /// account.
    pub fn is_suspended(&self) -> bool {
        self.personal.as_ref().is_some_and(|personal| personal.suspended)
            || self.account.is_restricted()
            || self.pending_calls().any(|call| call.kind == OperationKind::Suspend)
    }

    /// The calls that are pending or wait for staff, the oldest first.
    pub fn unsettled_calls(&self) -> impl Iterator<Item = &Operation> {
        self.calls.iter().filter(|call| call.state == OperationState::Pending || call.awaits_staff)
    }

    fn pending_calls(&self) -> impl Iterator<Item = &Operation> {
        self.calls.iter().filter(|call| call.state == OperationState::Pending)
    }

    pub fn is_waiting_for_bank(&self) -> bool {
        self.pending_calls().next().is_some()
    }

    pub fn latest_call(&self) -> Option<&Operation> {
        self.calls.last()
    }

    pub fn latest_call_for(&self, partner_id: &str) -> Option<&Operation> {
        self.calls.iter().rfind(|call| call.partner_id == partner_id)
    }
}

/// Sets or removes a bank account that staff keep by hand. Returns the details that it had.
pub(crate) fn replace_entered(
    tx: &mut WriteTx,
    uid: &str,
    kind: BankAccountKind,
    details: Option<&BankDetails>,
) -> Result<Option<BankDetails>> {
    let before = bank_accounts(tx, uid)?.into_iter().find(|account| account.kind == kind).map(|it| it.details);
    bank_accounts::delete(tx.conn, uid, kind)?;
    if let Some(details) = details {
        let (uid, sealed_details) = (uid.to_owned(), tx.app.keys.seal(uid, details)?);
        let row = BankAccountRow {
            uid,
            kind,
            sealed_details,
            trade_password_set: false,
            opened_at: tx.now,
            suspended: false,
        };
        bank_accounts::insert(tx.conn, &row)?;
    }
    let masked = |details: &BankDetails| details.number.masked();
    let change = Change::new(kind.as_str(), before.as_ref().map(masked), details.map(masked));
    tx.record(Event::BankAccountEdited, uid, &[change]).map(|()| before)
}
