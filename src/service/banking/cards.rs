//! Changing the card of a bank account. The old card stays in use until the bank accepts the new one.

use serde::{Deserialize, Serialize};

use super::calls;
use super::holdings::{self, BankDetails};
use super::relations::Relations;
use crate::bank::Instruction;
use crate::domain::assurance::Permit;
use crate::domain::bank_card::BankCard;
use crate::domain::deny_list::Deniable;
use crate::domain::event::{Change, Event};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::opening::OperationKind;
use crate::domain::partner::PORTAL;
use crate::service::account::accounts::Account;
use crate::service::account::deny_list;
use crate::service::account::{consents, notices};
use crate::service::kernel::{App, Error, Named, ReadTx, Result, WriteTx, present};
use crate::store::bank_operations::BankCall;
use crate::store::{bank_accounts, flows};

/// A card, and the mobile number that the card's bank has on file.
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

/// Refuses if the user may not change their card now. Otherwise returns the current card.
pub(crate) fn check_may_change(tx: &mut ReadTx, account: &Account) -> Result<BankCard> {
    if !can_be_changed(tx.app) {
        return Err(InputError::NotOffered).named("bank_card");
    }
    account.check_funds()?;

    holdings::card(tx, account.uid())?.ok_or(Error::Gone)
}

/// Saves the bank call that changes the card. The caller must then `perform` it.
pub(crate) fn ask_bank(
    tx: &mut WriteTx,
    permit: &Permit,
    account: &Account,
    NewCard { card, mobile, flow_hash }: NewCard,
) -> Result<Option<BankCall>> {
    deny_list::check(tx, [Deniable::Card(card.clone())])?;
    check_may_change(tx, account)?;
    let flow = flow_hash.as_ref().map(|hash| flows::find(tx.conn, hash)).transpose()?.flatten();
    consents::record_for_bank(tx, account.uid(), "card, mobile")?;
    let relations = Relations::load(tx, account.uid())?;
    for partner_id in relations.who_see_the_card() {
        consents::record(tx, account.uid(), partner_id, "card")?;
    }
    let partner_id = flow.as_ref().map_or(PORTAL, |flow| &flow.partner_id);
    calls::begin(tx, permit, &relations.holdings, partner_id, flow_hash, Instruction::ChangeCard { card, mobile })
}

pub(super) fn replace(tx: &mut WriteTx, account: &Account, card: &BankCard, bank: Option<String>) -> Result<()> {
    let uid = account.uid();
    let personal = present(bank_accounts::personal(tx.conn, uid)?, "the account whose card was changed")?;
    let old: BankDetails = tx.app.keys.open(uid, &personal.sealed_details)?;
    let sealed = tx.app.keys.seal(uid, &BankDetails { number: card.clone(), holder: old.holder, bank })?;
    bank_accounts::set_details(tx.conn, uid, &sealed)?;
    bank_accounts::forget_mobile(tx.conn, uid)?;
    tx.record(Event::CardChanged, uid, &[Change::replaced("bank_card", old.number.masked(), card.masked())])?;
    notices::tell(tx, account, MessageKind::CardChanged, &[("card", &card.last_four())])
}

/// The card and mobile of a declined call. They are kept for a day, to fill in the form again.
pub(crate) fn declined(tx: &ReadTx, operation: &BankCall) -> Result<Option<(BankCard, Option<Mobile>)>> {
    operation.sealed_card.as_ref().map(|sealed| tx.app.keys.open(&operation.idempotency_key, sealed)).transpose()
}
