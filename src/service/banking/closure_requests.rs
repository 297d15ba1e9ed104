//! Ending a request to close an account, which has been suspending the user's debits.

use super::news::Audience;
use super::suspensions;
use crate::domain::event::Event;
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::kernel::{Result, WriteTx};
use crate::store::users::{self, UserUpdate};

/// Does nothing if there is no request. The owner is told, since merchants may debit again.
pub(crate) fn withdraw(tx: &mut WriteTx, account: &Account) -> Result<()> {
    if account.user.closure_requested_at.is_none() {
        return Ok(());
    }
    end(tx, account, Event::ClosureWithdrawn, MessageKind::ClosureWithdrawn)
}

pub(crate) fn decline(tx: &mut WriteTx, account: &Account) -> Result<()> {
    end(tx, account, Event::ClosureDeclined, MessageKind::ClosureDeclined)?;
    Audience::of(tx, account.uid())?.hosting().record(tx, News::ClosureDeclined)
}

fn end(tx: &mut WriteTx, account: &Account, why: Event, notice: MessageKind) -> Result<()> {
    notices::tell(tx, account, notice, &[])?;
    users::update(tx.conn, account.uid(), &UserUpdate { closure_requested_at: Some(None), ..UserUpdate::default() })?;
    tx.record(why, account.uid(), &[])?;
    suspensions::sync_restriction(tx, account)
}
