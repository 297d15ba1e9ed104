//! The authorisations that a partner still has. Disabling it ends none of them, and the bank goes on honouring them.

use crate::domain::staff::Role;
use crate::service::account::accounts;
use crate::service::banking::authorisations;
use crate::service::kernel::{Conflict, Ctx, Result, WriteOptions, WriteTx};
use crate::service::partners;
use crate::store::bank_accounts;

const USERS_PER_TRANSACTION: i64 = 100;

pub async fn count_authorisations(ctx: &Ctx, partner_id: String) -> Result<i64> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(move |tx| Ok(bank_accounts::count_authorising(tx.conn, &partner_id, tx.now)?)).await
}

/// Revokes every authorisation of a disabled partner, and gives their number. If it is cut short, run it again.
pub async fn revoke_all(ctx: &Ctx, partner_id: String) -> Result<usize> {
    ctx.caller.require(Role::Admin)?;
    let (mut count, mut after) = (0, String::new());
    loop {
        let partner_id = partner_id.clone();
        let mut revoked = ctx.write_with(WriteOptions::BULK, move |tx| revoke_some(tx, &partner_id, &after)).await?;
        count += revoked.len();
        let Some(last) = revoked.pop() else { return Ok(count) };
        after = last;
        ctx.app.database.let_others_write().await;
    }
}

fn revoke_some(tx: &mut WriteTx, partner_id: &str, after: &str) -> Result<Vec<String>> {
    // A partner that has been enabled again may have new authorisations, which no one meant to revoke.
    if !partners::load(tx, partner_id)?.disabled {
        return Err(Conflict::PartnerEnabled.into());
    }
    let uids = bank_accounts::authorising(tx.conn, partner_id, tx.now, after, USERS_PER_TRANSACTION)?;
    for uid in &uids {
        let account = accounts::load(tx, uid)?;
        authorisations::revoke(tx, &account, partner_id)?;
    }
    Ok(uids)
}
