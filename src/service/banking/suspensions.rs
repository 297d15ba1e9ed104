//! Telling the bank and the partners when a user is restricted or restored.

use super::news::Audience;
use super::relations::Relations;
use super::{calls, payments};
use crate::bank::Instruction;
use crate::domain::news::News;
use crate::domain::opening::{OperationKind, OperationState};
use crate::domain::partner::PORTAL;
use crate::domain::restriction::RestrictionAuthor;
use crate::service::account::accounts::Account;
use crate::service::account::{holds, restrictions};
use crate::service::kernel::{Ctx, ReadTx, Result, WriteTx};
use crate::store::bank_accounts;
use crate::store::bank_operations::BankCall;

/// Tells the bank and the partners if a change has restricted or restored the user. `before` is from before the change.
pub(crate) fn sync_restriction(tx: &mut WriteTx, before: &Account) -> Result<()> {
    let relations = Relations::load(tx, before.uid())?;
    if relations.account().block().is_some() != before.block().is_some() {
        holds::follow_standing(tx, relations.account())?;
    }
    if relations.account().is_restricted() == before.is_restricted() {
        // Our own stop may have come or gone behind the bank's freeze.
        return sync_bank(tx, relations).map(drop);
    }
    announce(tx, relations)
}

/// Whether anyone but the bank has restricted the user. The bank is not asked to repeat a freeze of its own.
pub(super) fn has_our_stop(tx: &mut ReadTx, account: &Account) -> Result<bool> {
    let is_stopped = restrictions::authors(tx, &account.user)?.iter().any(|it| *it != RestrictionAuthor::Bank);
    Ok(is_stopped || account.block().is_some() || account.user.closure_requested_at.is_some())
}

fn announce(tx: &mut WriteTx, relations: Relations) -> Result<()> {
    if relations.account().is_restricted() {
        calls::give_up_all(tx, &relations.holdings)?;
        payments::cancel_open(tx, relations.account().uid())?;
    }
    let relations = sync_bank(tx, relations)?;
    let (is_restricted, is_suspended) = (relations.account().is_restricted(), relations.holdings.is_suspended());
    let audience = Audience::from_relations(tx, relations)?;
    if is_restricted {
        return audience.notify(tx, News::Restricted);
    } else if !is_suspended {
        return audience.notify(tx, News::Restored);
    }
    // Partners with an authorisation are notified when the bank resumes it, so they get only a feed event now: two
    // notifications so close together could arrive out of order.
    let (later, now) = audience.split_by_authorisation(tx);
    later.record(tx, News::Restored)?;
    now.notify(tx, News::Restored)
}

/// Queues a suspend or resume call if the bank's state differs from the user's, and returns up-to-date relations.
/// It runs again after every answer from the bank.
pub(super) fn sync_bank(tx: &mut WriteTx, mut relations: Relations) -> Result<Relations> {
    let (holdings, account) = (&relations.holdings, relations.account());
    let Some(personal) = holdings.personal() else { return Ok(relations) };
    let has_a_stop = has_our_stop(tx, account)?;
    let is_about_it = |it: &&BankCall| matches!(it.kind, OperationKind::Suspend | OperationKind::Resume);
    let asked: Vec<_> = holdings.unsettled_calls().filter(is_about_it).collect();
    if asked.iter().any(|it| it.state == OperationState::Pending) {
        return Ok(relations);
    }
    // Staff may have carried out an unsent resume at the bank without recording it, so a new restriction suspends
    // again.
    let may_be_resumed =
        has_a_stop && asked.iter().any(|it| it.kind == OperationKind::Resume && it.state == OperationState::Unsent);
    let due = match (has_a_stop, personal.suspended) {
        _ if may_be_resumed || (has_a_stop && asked.iter().any(|it| it.kind == OperationKind::Suspend)) => {
            Some(Instruction::Suspend)
        }
        (true, false) => Some(Instruction::Suspend),
        (false, true) => Some(Instruction::Resume),
        _ => None,
    };
    if asked.is_empty() && due.is_none() {
        return Ok(relations);
    }
    let (still_due, undone): (Vec<_>, Vec<_>) =
        asked.into_iter().partition(|it| Some(it.kind) == due.as_ref().map(Instruction::kind));
    undone.into_iter().try_for_each(|it| calls::dismiss(tx, it))?;
    due.filter(|_| still_due.is_empty()).map_or(Ok(()), |action| calls::queue(tx, account, PORTAL, action))?;
    relations.holdings.reload_calls_and_personal(tx).map(|()| relations)
}

pub(super) fn announce_if_resumed(tx: &mut WriteTx, audience: Audience) -> Result<()> {
    if audience.relations().holdings.is_suspended() {
        return Ok(());
    }
    audience.split_by_authorisation(tx).0.notify(tx, News::MandateResumed)
}

/// Tells the bank and the partners of restrictions made under release 0.1.0, which told neither.
pub(crate) async fn announce_inherited(ctx: &Ctx) -> Result<()> {
    for uid in ctx.read(|tx| Ok(bank_accounts::unannounced(tx.conn, 100)?)).await? {
        ctx.write(move |tx| {
            let relations = Relations::load(tx, &uid)?;
            if bank_accounts::mark_announced(tx.conn, &uid)? && relations.account().is_restricted() {
                announce(tx, relations)
            } else {
                Ok(())
            }
        })
        .await?;
    }
    Ok(())
}
