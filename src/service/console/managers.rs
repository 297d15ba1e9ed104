//! Taking back all that a `manage` partner has done, as after a faulty rule or a leaked secret.

use serde::Serialize;

use super::with_reason;
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::staff::Role;
use crate::service::account::accounts;
use crate::service::auth::restricting;
use crate::service::banking::denials;
use crate::service::kernel::{Ctx, Result, WriteOptions};
use crate::store::{deny_list, restrictions};

const BATCH: i64 = 100;

/// How much of a partner's is in force.
#[derive(Default, Serialize)]
pub(crate) struct InForce {
    pub restrictions: i64,
    pub denials: i64,
}

pub(crate) async fn in_force(ctx: &Ctx, partner_id: String) -> Result<InForce> {
    ctx.caller.require(Role::Admin)?;
    let author = RestrictionAuthor::Partner(partner_id);
    ctx.read(move |tx| {
        let restrictions = restrictions::count_by(tx.conn, &author)?;
        Ok(InForce { restrictions, denials: deny_list::count_by(tx.conn, &author.to_string())? })
    })
    .await
}

/// Enough batches for as many as there are now, and no more, since the partner may still be adding others.
fn batches(count: i64) -> impl Iterator<Item = i64> {
    (0..count).step_by(BATCH as usize)
}

pub(crate) async fn lift_restrictions(ctx: &Ctx, partner_id: String, reason: &str) -> Result<()> {
    let ctx = with_reason(ctx, Role::Admin, reason)?;
    for _ in batches(in_force(&ctx, partner_id.clone()).await?.restrictions) {
        let author = RestrictionAuthor::Partner(partner_id.clone());
        let lifting = ctx.write_with(WriteOptions::BULK, move |tx| {
            for (uid, kind) in restrictions::some_by(tx.conn, &author, BATCH)? {
                let account = accounts::load(tx, &uid)?;
                restricting::set(tx, &account, &[kind], &author, false)?;
            }
            Ok(())
        });
        lifting.await?;
    }
    Ok(())
}

pub(crate) async fn remove_denials(ctx: &Ctx, partner_id: String, reason: &str) -> Result<()> {
    let ctx = with_reason(ctx, Role::Admin, reason)?;
    for _ in batches(in_force(&ctx, partner_id.clone()).await?.denials) {
        let author = RestrictionAuthor::Partner(partner_id.clone()).to_string();
        let removing = ctx.write_with(WriteOptions::BULK, move |tx| {
            deny_list::some_by(tx.conn, &author, BATCH)?.into_iter().try_for_each(|id| denials::remove(tx, id))
        });
        removing.await?;
    }
    Ok(())
}
