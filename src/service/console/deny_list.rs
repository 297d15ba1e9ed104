//! What an admin does with the deny list.

use super::with_reason;
use crate::domain::deny_list::Deniable;
use crate::domain::restriction::RestrictionAuthor;
use crate::domain::staff::Role;
use crate::service::account::deny_list;
use crate::service::banking::denials::{self, Addition};
use crate::service::kernel::{Ctx, Result};
use crate::store::{self, deny_list::Entry};

pub(crate) const PAGE: usize = 50;

/// The entries whose ids are below `before`, newest first.
pub(crate) async fn page(ctx: &Ctx, before: i64) -> Result<Vec<Entry>> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(move |tx| Ok(store::deny_list::page(tx.conn, before, PAGE as i64)?)).await
}

pub(crate) async fn look_up(ctx: &Ctx, value: Deniable) -> Result<Vec<Entry>> {
    ctx.caller.require(Role::Admin)?;
    ctx.read(move |tx| deny_list::entries(tx, [value])).await
}

pub(crate) async fn add(ctx: &Ctx, value: Deniable, reason: &str) -> Result<Addition> {
    with_reason(ctx, Role::Admin, reason)?.write(move |tx| denials::add(tx, &value, &RestrictionAuthor::Staff)).await
}

/// Removes an entry, whoever made it.
pub(crate) async fn remove(ctx: &Ctx, id: i64, reason: &str) -> Result<()> {
    with_reason(ctx, Role::Admin, reason)?.write(move |tx| denials::remove(tx, id)).await
}
