//! A change of contact, with the bank and the partners that must hear of it.

use super::calls;
use super::news::Audience;
use crate::domain::identifier::Contact;
use crate::domain::news::News;
use crate::domain::opening::OperationKind;
use crate::service::account::accounts::Account;
use crate::service::account::contacts;
use crate::service::kernel::{Result, Tx};
use crate::store::bank_operations::{self, Operation};

pub(crate) fn replace(tx: &mut Tx, account: &Account, new: &Contact) -> Result<()> {
    contacts::replace(tx, account, new)?;
    if account.login_contact(new.kind()).as_ref() == Some(new) {
        return Ok(());
    }
    if let Contact::Mobile(mobile) = new {
        calls::pass_on_mobile(tx, account, mobile.clone())?;
    }
    Audience::of(tx, account.uid())?.record(tx, News::ContactChanged)
}

pub(crate) fn remove_unproven(tx: &mut Tx, account: &Account) -> Result<()> {
    contacts::remove_unproven(tx, account)?;
    Audience::of(tx, account.uid())?.record(tx, News::ContactChanged)
}

/// Takes the contact from an account that is not its holder's.
pub(crate) fn release(tx: &mut Tx, account: &Account, contact: &Contact) -> Result<()> {
    contacts::lose(tx, account, contact)?;
    let gives_it_to_the_bank =
        |it: &&Operation| it.kind == OperationKind::ChangeMobile && matches!(contact, Contact::Mobile(_));
    bank_operations::unsettled(tx.conn, account.uid())?
        .iter()
        .filter(gives_it_to_the_bank)
        .try_for_each(|it| calls::abandon(tx, it))?;
    Audience::of(tx, account.uid())?.notify(tx, News::ContactLost)
}
