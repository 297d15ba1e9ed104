//! Ending a partner's leave to debit, and its link.

use super::{operations, reports};
use crate::bank::Action;
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::kernel::{Result, Tx};
use crate::service::partners;
use crate::service::partners::notifications::{self, Report};
use crate::store::{bank_accounts, links};

/// True if there was an authorisation.
pub(crate) fn withdraw(tx: &mut Tx, account: &Account, partner_id: &str) -> Result<bool> {
    if !bank_accounts::revoke(tx.conn, account.uid(), partner_id)? {
        return Ok(false);
    }
    operations::queue(tx, account, partner_id, Action::Revoke { partner_id: partner_id.to_owned() })?;
    tx.record(Event::AuthorisationRevoked, account.uid(), &[Change::removed("partner", partner_id)])?;
    let partner = partners::name(tx, partner_id)?;
    notices::tell(tx, account, MessageKind::AuthorisationRevoked, &[("partner", &partner)])?;
    Ok(true)
}

/// The partner hears status 0, which is what its queries give from now on.
pub(crate) fn unlink_partner(tx: &mut Tx, account: &Account, partner_id: &str) -> Result<()> {
    withdraw(tx, account, partner_id)?;
    let Some(link) = links::between(tx.conn, account.uid(), partner_id)? else { return Ok(()) };
    links::delete(tx.conn, account.uid(), partner_id)?;
    tx.record(Event::Unlinked, account.uid(), &[Change::removed("partner", partner_id)])?;
    let Some(url) = &link.notify_url else { return Ok(()) };
    let report = Report {
        user_no: Some(account.user.user_no.clone()),
        ..reports::report(tx, partner_id, &link.partner_user_id)?
    };
    notifications::notify(tx, partner_id, Some(account.uid()), url, &report)
}
