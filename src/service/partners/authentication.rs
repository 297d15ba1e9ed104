//! How a partner proves who it is.

use std::sync::Arc;

use super::registry;
use crate::domain::signature::same;
use crate::service::kernel::{Actor, Ctx, Error, PartnerRefusal, Result, throttle};

/// Makes the partner the caller, if `proves` holds for one of its secrets, which is given too.
pub async fn authenticate(
    ctx: &Ctx,
    id: &str,
    proves: impl Fn(&str) -> bool,
    refusal: PartnerRefusal,
) -> Result<(Ctx, String)> {
    let partner = registry::find(ctx, id).await?;
    if let Some(partner) = &partner
        && let Some(secrets) = partner.secrets(ctx.app.now()).find(|secrets| proves(&secrets.secret))
    {
        return Ok((ctx.with(|caller| caller.actor = Actor::Partner(Arc::clone(partner))), secrets.secret.clone()));
    }
    ctx.write_unsynced(|tx| {
        throttle::check_failures(tx)?;
        throttle::count_failure(tx)
    })
    .await?;
    Err(partner.map_or(PartnerRefusal::Unknown, |_| refusal).into())
}

pub async fn authenticate_basic(ctx: &Ctx, id: &str, secret: &str) -> Result<Ctx> {
    match authenticate(ctx, id, |ours| same(ours, secret), PartnerRefusal::BadCredentials).await {
        Err(Error::Partner(_)) => Err(PartnerRefusal::BadCredentials.into()),
        Ok((ctx, _)) if matches!(&ctx.caller.actor, Actor::Partner(partner) if partner.disabled) => {
            Err(PartnerRefusal::NotGranted.into())
        }
        outcome => outcome.map(|(ctx, _)| ctx),
    }
}
