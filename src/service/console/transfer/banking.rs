//! The bank account and the authorisation that a row of a file brings.

use url::Url;

use super::Tally;
use crate::domain::bank_card::BankCard;
use crate::domain::deny_list::Deniable;
use crate::domain::event::Change;
use crate::domain::input::InputError;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{BankAccountKind, Mandate};
use crate::domain::real_name::RealName;
use crate::domain::time::Time;
use crate::service::account::deny_list;
use crate::service::banking::holdings::BankDetails;
use crate::service::kernel::{AuditContext, Result};
use crate::store::bank_accounts::StoredAccount;
use crate::store::links::Link;

#[derive(Default)]
pub(crate) struct Banking {
    /// Only a row with a whole identity has one.
    pub account: Option<AccountRecord>,
    /// Only a row with an account and a partner's id has one.
    pub mandate: Option<Mandate>,
    /// The file has columns for authorisations, so blank cells say that there is none.
    pub speaks_of_mandates: bool,
    pub notify_url: Option<Url>,
    /// The column and the cause, if the row has a card and its bank's columns cannot be read. The row is refused, but
    /// only once its person has been looked for, since they must not open a second account.
    pub fault: Option<(&'static str, InputError)>,
}

/// An account that the bank has already.
pub(crate) struct AccountRecord {
    pub card: BankCard,
    pub holder: RealName,
    pub bank_name: Option<String>,
    pub account_no: Option<String>,
    pub mobile: Option<Mobile>,
    pub opened_at: Option<Time>,
    pub trade_password_set: bool,
}

impl AccountRecord {
    pub(super) fn row(&self, AuditContext { app, now, .. }: AuditContext, uid: &str) -> Result<StoredAccount> {
        let (number, holder) = (self.card.clone(), self.holder.as_str().to_owned());
        let sealed = app.keys.seal(uid, &BankDetails { number, holder, bank: self.bank_name.clone() })?;
        Ok(StoredAccount {
            trade_password_set: self.trade_password_set,
            sealed_account_no: self.account_no.as_ref().map(|it| app.keys.seal(uid, it)).transpose()?,
            sealed_mobile: self.mobile.as_ref().map(|it| app.keys.seal(uid, it)).transpose()?,
            card_index: Some(deny_list::index(app, &Deniable::Card(self.card.clone()))),
            is_imported: true,
            ..StoredAccount::new(uid, BankAccountKind::Personal, sealed, self.opened_at.unwrap_or(now))
        })
    }

    pub(super) fn change(&self) -> Change {
        Change::set("bank_card", self.card.masked())
    }
}

impl Banking {
    /// A merchant that was authorised has seen the card.
    pub(super) fn applied_to(&self, link: Link) -> Link {
        Link {
            account_shared: self.mandate.is_some(),
            notify_url: self.notify_url.as_ref().map(Url::to_string),
            ..link
        }
    }

    /// What the row counts for if it adds a user.
    pub(super) fn tally(&self) -> Tally {
        Tally {
            accounts: self.account.is_some().into(),
            authorisations: self.mandate.is_some().into(),
            ..Tally::default()
        }
    }
}

pub(super) fn mandate_changes(partner_id: &str, Mandate { cap, ends_on }: Mandate) -> [Change; 3] {
    [Change::set("partner", partner_id), Change::set("amount_cap", cap), Change::set("ends_on", ends_on)]
}
