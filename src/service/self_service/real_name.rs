//! Real-name verification by the user.

use crate::domain::assurance::Action;
use crate::domain::deny_list::Deniable;
use crate::domain::document::Identity;
use crate::domain::message::MessageKind;
use crate::domain::real_name::RealName;
use crate::domain::session::SignInMethod;
use crate::domain::user::Verification;
use crate::service::account::deny_list;
use crate::service::account::identity::{self, Customer};
use crate::service::account::identity_checks;
use crate::service::auth::permits::{self, Permitted};
use crate::service::auth::{on_file, sessions};
use crate::service::kernel::{App, Ctx, Error, ReadTx, Result, throttle};

/// Real-name verification by the signed-in user. Without a vendor it can check only the number's form.
pub async fn verify(ctx: &Ctx, identity: Identity) -> Result<()> {
    permits::check_before_form(ctx, Action::GiveIdentity).await?;
    on_file::check_own_document(ctx, identity.document.clone()).await?;
    on_file::counting_taken(ctx, Some(identity.document.clone()), establish(ctx, identity).await).await
}

/// Has the vendor check a document on file that has only passed a format check.
/// The name is asked for again, since it may have been mistyped.
pub(crate) async fn verify_on_file(ctx: &Ctx, name: RealName) -> Result<()> {
    let customer = ctx.read(|tx| {
        let account = sessions::account(tx)?;
        identity::customer(tx.app, &account)?.ok_or(Error::Gone)
    });
    establish(ctx, Identity { name, document: customer.await?.identity.document }).await
}

/// Permission to verify the signed-in user, or `None` if no stronger verification of their identity is available.
fn to_verify(tx: &mut ReadTx, identity: &Identity) -> Result<Option<Permitted>> {
    throttle::check_failures(tx)?;
    let permitted = permits::obtain(tx, Action::GiveIdentity)?;
    identity::check_document(tx, &permitted.account, &identity.document)?;
    deny_list::check(tx, [Deniable::Document(identity.document.clone())])?;
    let customer = identity::customer(tx.app, &permitted.account)?;
    Ok(customer.is_none_or(|customer| can_be_bettered(tx.app, &customer)).then_some(permitted))
}

pub(crate) fn can_be_bettered(app: &App, customer: &Customer) -> bool {
    customer.verified_by == Verification::Format && identity_checks::can_check(app, &customer.identity.document)
}

async fn establish(ctx: &Ctx, identity: Identity) -> Result<()> {
    let claimed = identity.clone();
    let Some(permitted) = ctx.read(move |tx| to_verify(tx, &claimed)).await? else { return Ok(()) };
    let by = identity_checks::check(ctx, permitted.uid(), &identity, None).await?;
    ctx.write(move |tx| {
        let Some(permitted) = to_verify(tx, &identity)? else { return Ok(()) };
        if permitted.account.user.customer_no.is_none() {
            permitted.note_origin(tx, SignInMethod::IdNumber)?;
        }
        identity::establish(tx, &permitted.account, &identity, by)?;
        permitted.tell(tx, MessageKind::IdentityVerified, &[])
    })
    .await
}
