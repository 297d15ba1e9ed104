//! What a user holds at the bank.

use serde::{Deserialize, Serialize};

use crate::domain::bank_card::BankCard;
use crate::domain::opening::{BankAccountKind, Progress};
use crate::domain::time::Time;
use crate::service::kernel::{Result, Tx};
use crate::store::bank_accounts;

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

pub(crate) fn card(tx: &mut Tx, uid: &str) -> Result<Option<BankCard>> {
    let personal = bank_accounts(tx, uid)?.into_iter().find(|account| account.kind == BankAccountKind::Personal);
    Ok(personal.map(|account| account.details.number))
}

pub(crate) fn progress(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<Progress> {
    let personal = bank_accounts::of_user(tx.conn, uid)?.into_iter().find(|row| row.kind == BankAccountKind::Personal);
    Ok(match personal {
        None => Progress::NoAccount,
        Some(account) if !account.trade_password_set => Progress::AccountOpen,
        Some(_) => {
            let live = bank_accounts::live_authorisations(tx.conn, uid, tx.now)?;
            if live.iter().any(|it| it.partner_id == partner_id) {
                Progress::Authorised
            } else {
                Progress::TradePasswordSet
            }
        }
    })
}
