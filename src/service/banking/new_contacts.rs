//! Changing a user's mobile or email, and telling the bank and the partners.

use super::calls;
use super::news::Audience;
use crate::domain::identifier::Contact;
use crate::domain::news::News;
use crate::domain::opening::OperationKind;
use crate::service::account::accounts::Account;
use crate::service::account::contacts;
use crate::service::kernel::{Result, WriteTx};
use crate::store::bank_operations::{self, BankCall};

pub(crate) fn replace(tx: &mut WriteTx, account: &Account, new: &Contact) -> Result<()> {
    contacts::replace(tx, account, new)?;
    if account.login_contact(new.kind()).as_ref() == Some(new) {
        return Ok(());
    }
    if let Contact::Mobile(mobile) = new {
        calls::pass_on_mobile(tx, account, mobile.clone())?;
    }
    Audience::of(tx, account.uid())?.record(tx, News::ContactChanged)
}

pub(crate) fn remove(tx: &mut WriteTx, account: &Account, contact: &Contact) -> Result<()> {
    contacts::remove(tx, account, contact)?;
    Audience::of(tx, account.uid())?.record(tx, News::ContactChanged)
}

/// Removes a contact that now belongs to someone else, and abandons any call that would send the bank that mobile.
pub(crate) fn release(tx: &mut WriteTx, account: &Account, contact: &Contact) -> Result<()> {
    contacts::lose(tx, account, contact)?;
    let gives_it_to_the_bank =
        |it: &&BankCall| it.kind == OperationKind::ChangeMobile && matches!(contact, Contact::Mobile(_));
    bank_operations::unsettled(tx.conn, account.uid())?
        .iter()
        .filter(gives_it_to_the_bank)
        .try_for_each(|it| calls::abandon(tx, it))?;
    Audience::of(tx, account.uid())?.notify(tx, News::ContactLost)
}
