//! Changing the card of a bank account. The old one stands until the bank says yes.

use serde::{Deserialize, Serialize};

use super::calls;
use super::holdings::{self, BankDetails};
use crate::bank::Action;
use crate::domain::bank_card::BankCard;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::opening::OperationKind;
use crate::domain::partner::PORTAL;
use crate::service::account::accounts::Account;
use crate::service::account::{consents, holds, notices};
use crate::service::kernel::{App, Error, Named, Result, Tx, present};
use crate::store::bank_operations::Operation;
use crate::store::{bank_accounts, flows, links};

/// A card, and the mobile that its bank holds.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct NewCard {
    pub card: BankCard,
    pub mobile: Option<Mobile>,
    /// The flow of the partner that asked for the change.
    pub flow_hash: Option<String>,
}

pub(crate) fn can_be_changed(app: &App) -> bool {
    app.bank.has(OperationKind::ChangeCard)
}

/// Gives the present card.
pub(crate) fn check_may_change(tx: &mut Tx, account: &Account) -> Result<BankCard> {
    if !can_be_changed(tx.app) {
        return Err(InputError::NotOffered).named("bank_card");
    }
    account.check_funds()?;
    holds::check(tx, account.uid())?;
    holdings::card(tx, account.uid())?.ok_or(Error::Gone)
}

/// For the caller to `perform`.
pub(crate) fn ask_bank(
    tx: &mut Tx,
    account: &Account,
    NewCard { card, mobile, flow_hash }: NewCard,
) -> Result<Operation> {
    check_may_change(tx, account)?;
    let flow = flow_hash.as_ref().map(|hash| flows::find(tx.conn, hash)).transpose()?.flatten();
    consents::record_for_bank(tx, account.uid(), "card, mobile")?;
    for partner_id in seen_by(tx, account.uid())? {
        consents::record(tx, account.uid(), &partner_id, "card")?;
    }
    let partner_id = flow.as_ref().map_or(PORTAL, |flow| &flow.partner_id);
    calls::begin(tx, account, partner_id, flow_hash, Action::ChangeCard { card, mobile })
}

/// The ids of the partners that see the user's card.
pub(crate) fn seen_by(tx: &mut Tx, uid: &str) -> Result<Vec<String>> {
    Ok(links::of_user(tx.conn, uid)?
        .into_iter()
        .filter(|link| link.account_shared)
        .map(|link| link.partner_id)
        .collect())
}

pub(super) fn replace(tx: &mut Tx, account: &Account, card: &BankCard, bank: Option<String>) -> Result<()> {
    let uid = account.uid();
    let personal = present(bank_accounts::personal(tx.conn, uid)?, "the account whose card was changed")?;
    let old: BankDetails = tx.app.keys.open(uid, &personal.sealed_details)?;
    let sealed = tx.app.keys.seal(uid, &BankDetails { number: card.clone(), holder: old.holder, bank })?;
    bank_accounts::set_details(tx.conn, uid, &sealed)?;
    tx.record(Event::CardChanged, uid, &[Change::replaced("bank_card", old.number.masked(), card.masked())])?;
    notices::tell(tx, account, MessageKind::CardChanged, &[("card", &card.last_four())])
}

/// The card and mobile of a call that the bank declined, for a day.
pub(crate) fn declined(tx: &Tx, operation: &Operation) -> Result<Option<(BankCard, Option<Mobile>)>> {
    operation.sealed_card.as_ref().map(|sealed| tx.app.keys.open(&operation.idempotency_key, sealed)).transpose()
}
