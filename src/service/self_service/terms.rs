//! Terms that have changed since the signed-in user accepted them.

use crate::domain::agreement::Agreement;
use crate::service::account::consents;
use crate::service::auth::sessions;
use crate::service::kernel::{Ctx, Result};
use crate::store::read_ahead::Depth;

pub(crate) async fn are_new(ctx: &Ctx) -> Result<bool> {
    ctx.read_by_key(|tx| {
        sessions::read_ahead(tx, Depth::Account)?;
        let account = sessions::account(tx)?;
        Ok(consents::has_new_terms(tx, &account.user))
    })
    .await
}

pub(crate) async fn accept(ctx: &Ctx, agreement: Agreement) -> Result<()> {
    ctx.write(move |tx| {
        let account = sessions::account(tx)?;
        consents::accept_terms(tx, &account.user, agreement)
    })
    .await
}
