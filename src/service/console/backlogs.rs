//! What waits to be delivered, and dealing with all of one partner's at once.

use super::with_reason;
use crate::domain::event::{Change, Event};
use crate::domain::staff::Role;
use crate::service::kernel::{Ctx, Result, WriteOptions};
use crate::service::partners;
use crate::store::backlog::{self, Pile};

/// The most messages that one transaction changes, so that requests need not wait long for the database.
const BATCH: usize = 500;

text_enum! {
    Treatment { Retry = "retry", Dismiss = "dismiss" }
}

pub(crate) async fn piles(ctx: &Ctx) -> Result<Vec<Pile>> {
    ctx.caller.require(Role::Viewer)?;
    ctx.read(|tx| Ok(backlog::piles(tx.conn)?)).await
}

/// Messages that are queued from now on are left alone.
pub(crate) async fn treat(ctx: &Ctx, partner_id: String, treatment: Treatment, reason: &str) -> Result<()> {
    let ctx = with_reason(ctx, Role::Admin, reason)?;
    let audited = Change::set("partner", &partner_id);
    let ids = ctx.read(move |tx| {
        let partner = partners::load(tx, &partner_id)?;
        Ok(backlog::of_partner(tx.conn, &partner.id)?)
    });
    let ids = ids.await?;
    let changes = [audited, Change::set("rows", ids.len())];
    let event = if treatment == Treatment::Retry { Event::BacklogRetried } else { Event::BacklogDismissed };
    ctx.write(move |tx| tx.record_about(event, None, &changes)).await?;
    for batch in ids.chunks(BATCH).map(<[i64]>::to_vec) {
        let treating = ctx.write_with(WriteOptions::BULK, move |tx| {
            tx.wake_worker();
            Ok(match treatment {
                Treatment::Retry => backlog::retry(tx.conn, &batch, tx.now),
                Treatment::Dismiss => backlog::dismiss(tx.conn, &batch),
            }?)
        });
        treating.await?;
    }
    Ok(())
}
