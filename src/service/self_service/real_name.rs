//! Real-name verification by the user.

use crate::domain::document::Identity;
use crate::domain::message::MessageKind;
use crate::domain::user::Verification;
use crate::service::account::{identity, notices};
use crate::service::auth::{on_file, sessions};
use crate::service::kernel::{Ctx, Result, throttle};

/// Real-name verification by the signed-in user, which can check only the number's form.
pub async fn verify(ctx: &Ctx, identity: Identity) -> Result<()> {
    on_file::check_own_document(ctx, identity.document.clone()).await?;
    let verified = ctx.write(move |tx| {
        throttle::check_failures(tx)?;
        let account = sessions::account(tx)?;
        identity::check_document(tx, &account, &identity.document)?;
        if account.user.customer_no.is_none() {
            identity::establish(tx, &account, &identity, Verification::Format)?;
            notices::tell(tx, &account, MessageKind::IdentityVerified, &[])?;
        }
        Ok(())
    });
    identity::counting_taken(ctx, verified.await).await
}
