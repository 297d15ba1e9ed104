//! Real-name verification by the user.

use crate::domain::document::Identity;
use crate::domain::message::MessageKind;
use crate::domain::real_name::RealName;
use crate::domain::user::Verification;
use crate::service::account::accounts::Account;
use crate::service::account::identity::{self, Customer};
use crate::service::account::{identity_checks, notices};
use crate::service::auth::{on_file, sessions};
use crate::service::kernel::{App, Ctx, Error, Result, Tx, throttle};

/// Real-name verification by the signed-in user. Without a vendor it can check only the number's form.
pub async fn verify(ctx: &Ctx, identity: Identity) -> Result<()> {
    on_file::check_own_document(ctx, identity.document.clone()).await?;
    identity::counting_taken(ctx, establish(ctx, identity).await).await
}

/// Has a vendor check the document that was taken on its form alone. The name may have been mistyped then.
pub(crate) async fn verify_on_file(ctx: &Ctx, name: RealName) -> Result<()> {
    let customer = ctx.read(|tx| {
        let account = sessions::account(tx)?;
        identity::customer(tx, &account.user)?.ok_or(Error::Gone)
    });
    establish(ctx, Identity { name, document: customer.await?.identity.document }).await
}

/// The user, unless their identity is as verified as it can be here.
fn to_verify(tx: &mut Tx, identity: &Identity) -> Result<Option<Account>> {
    throttle::check_failures(tx)?;
    let account = sessions::account(tx)?;
    identity::check_document(tx, &account, &identity.document)?;
    let customer = identity::customer(tx, &account.user)?;
    Ok(customer.is_none_or(|customer| can_be_bettered(tx.app, &customer)).then_some(account))
}

pub(crate) fn can_be_bettered(app: &App, customer: &Customer) -> bool {
    customer.verified_by == Verification::Format && identity_checks::can_check(app, &customer.identity.document)
}

async fn establish(ctx: &Ctx, identity: Identity) -> Result<()> {
    let claimed = identity.clone();
    let Some(account) = ctx.read(move |tx| to_verify(tx, &claimed)).await? else { return Ok(()) };
    let by = identity_checks::check(ctx, account.uid(), &identity, None).await?;
    ctx.write(move |tx| {
        let Some(account) = to_verify(tx, &identity)? else { return Ok(()) };
        identity::establish(tx, &account, &identity, by)?;
        notices::tell(tx, &account, MessageKind::IdentityVerified, &[])
    })
    .await
}
