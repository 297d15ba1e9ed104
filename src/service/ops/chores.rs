//! What the worker looks for when it is idle, and the sweep of what has expired.

use time::Duration;

use crate::service::kernel::{Ctx, Result, WriteOptions, WriteTx};
use crate::store::{chores, sweep};

pub(crate) async fn due(ctx: &Ctx) -> Result<chores::Due> {
    ctx.read(|tx| Ok(chores::due(tx.conn, tx.now)?)).await
}

/// Each batch is a transaction of its own, so that requests get their turn between them.
pub async fn sweep(ctx: &Ctx) -> Result<()> {
    let batch = |tx: &mut WriteTx| {
        let addresses_from = tx.now - Duration::days(tx.app.settings.retention.address_days.into());
        Ok(sweep::batch(tx.conn, tx.now)? | sweep::addresses(tx.conn, addresses_from)?)
    };
    while ctx.write_with(WriteOptions::UNSYNCED, batch).await? {}
    Ok(())
}
