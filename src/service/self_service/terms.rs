//! Terms that have changed since the signed-in user accepted them.

use crate::domain::agreement::Agreement;
use crate::domain::assurance::Action;
use crate::service::account::consents;
use crate::service::auth::{permits, sessions};
use crate::service::kernel::{Ctx, Result};

pub(crate) async fn are_new(ctx: &Ctx) -> Result<bool> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        Ok(consents::has_new_terms(tx, &account.user))
    })
    .await
}

pub(crate) async fn accept(ctx: &Ctx, agreement: Agreement) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        consents::accept_terms(tx, &account.user, agreement)
    })
    .await
}
