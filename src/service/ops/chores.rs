//! What the worker looks for when it is idle, and the sweep of what has expired.

use time::Duration;

use crate::service::banking::calls;
use crate::service::kernel::{Ctx, Result, WriteOptions, WriteTx};
use crate::store::{backlog, bank_operations, chores, sweep};

/// A message's last wait is a day, and up to a tenth more to spread the retries out.
const LONGEST_RETRY_WAIT: Duration = Duration::hours(27);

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
    ctx.write_with(WriteOptions::UNSYNCED, catch_up_with_clock).await
}

/// A retry that is further off than any wait was put there by a clock that has since stepped back.
fn catch_up_with_clock(tx: &mut WriteTx) -> Result<()> {
    backlog::bring_forward(tx.conn, tx.now + LONGEST_RETRY_WAIT, tx.now)?;
    Ok(bank_operations::bring_forward(tx.conn, tx.now + calls::LONGEST_WAIT + Duration::MINUTE, tx.now)?)
}
