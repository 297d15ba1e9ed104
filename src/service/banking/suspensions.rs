//! Keeping the bank and the partners in step with a restriction, and with its undoing.

use super::news::Audience;
use super::{calls, holdings};
use crate::bank::Action;
use crate::domain::news::News;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Ctx, Result, Tx};
use crate::store::{bank_accounts, bank_operations};

/// Call after any change that may restrict or restore a user.
pub(crate) fn follow(tx: &mut Tx, before: &Account) -> Result<()> {
    let account = accounts::load(tx, before.uid())?;
    if account.is_restricted() == before.is_restricted() { Ok(()) } else { announce(tx, &account) }
}

fn announce(tx: &mut Tx, account: &Account) -> Result<()> {
    review(tx, account)?;
    let audience = Audience::of(tx, account.uid())?;
    if account.is_restricted() {
        return audience.notify(tx, News::Restricted);
    }
    // Two notifications so close together could arrive in the wrong order, so those who will hear of the resumption wait.
    let waiting = if holdings::is_suspended(tx, account.uid())? { authorised(tx, account)? } else { Vec::new() };
    let (later, now) = audience.split(&waiting);
    later.record(tx, News::Restored)?;
    now.notify(tx, News::Restored)
}

fn authorised(tx: &mut Tx, account: &Account) -> Result<Vec<String>> {
    Ok(bank_accounts::live_authorisations(tx.conn, account.uid(), tx.now)?
        .into_iter()
        .map(|it| it.partner_id)
        .collect())
}

/// Asks the bank for whichever of suspending and resuming is due. It runs again after every answer.
pub(super) fn review(tx: &mut Tx, account: &Account) -> Result<()> {
    let Some(personal) = bank_accounts::personal(tx.conn, account.uid())? else { return Ok(()) };
    let mut asked = bank_operations::unsettled(tx.conn, account.uid())?;
    asked.retain(|it| matches!(it.kind, OperationKind::Suspend | OperationKind::Resume));
    if asked.iter().any(|it| it.state == OperationState::Pending) {
        return Ok(());
    }
    // Staff may have had it resumed and not yet said so here, and then the new stop must be made too.
    let may_be_resumed = account.is_restricted()
        && asked.iter().any(|it| it.kind == OperationKind::Resume && it.state == OperationState::Unsent);
    let due = match (account.is_restricted(), personal.suspended) {
        _ if may_be_resumed
            || (account.is_restricted() && asked.iter().any(|it| it.kind == OperationKind::Suspend)) =>
        {
            Some(Action::Suspend)
        }
        (true, false) => Some(Action::Suspend),
        (false, true) => Some(Action::Resume),
        _ => None,
    };
    let (still_due, undone): (Vec<_>, Vec<_>) =
        asked.iter().partition(|it| Some(it.kind) == due.as_ref().map(Action::kind));
    undone.into_iter().try_for_each(|it| calls::dismiss(tx, it))?;
    due.filter(|_| still_due.is_empty()).map_or(Ok(()), |action| calls::queue(tx, account, PORTAL, action))
}

pub(super) fn announce_if_resumed(tx: &mut Tx, account: &Account) -> Result<()> {
    if holdings::is_suspended(tx, account.uid())? {
        return Ok(());
    }
    let authorised = authorised(tx, account)?;
    Audience::of(tx, account.uid())?.split(&authorised).0.notify(tx, News::MandateResumed)
}

/// The first release told no one of a restriction.
pub(crate) async fn announce_inherited(ctx: &Ctx) -> Result<()> {
    for uid in ctx.read(|tx| Ok(bank_accounts::unannounced(tx.conn, 100)?)).await? {
        ctx.write(move |tx| {
            let account = accounts::load(tx, &uid)?;
            if bank_accounts::mark_announced(tx.conn, &uid)? && account.is_restricted() {
                announce(tx, &account)
            } else {
                Ok(())
            }
        })
        .await?;
    }
    Ok(())
}
