//! How a partner proves who it is.

use std::sync::Arc;

use super::registry;
use crate::domain::signature::same;
use crate::service::kernel::{Actor, App, Ctx, Error, Partner, PartnerRefusal, Result, throttle};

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
        let (actor, hash) = (Actor::Partner(Arc::clone(partner)), secret_hash(&ctx.app, &secrets.secret));
        return Ok((
            ctx.with(|caller| (caller.actor, caller.secret_hash) = (actor, Some(hash))),
            secrets.secret.clone(),
        ));
    }
    ctx.write_unsynced(|tx| {
        throttle::check_failures(tx)?;
        throttle::count_failure(tx)
    })
    .await?;
    Err(partner.map_or(PartnerRefusal::Unknown, |_| refusal).into())
}

fn secret_hash(app: &App, secret: &str) -> String {
    app.keys.hash(&["secret", secret])
}

pub(crate) fn is_secret_hash_good(app: &App, partner: &Partner, hash: &str) -> bool {
    secret_hash(app, secret_by_hash(app, partner, Some(hash))) == hash
}

/// The secret that had this hash, while it is good. After that, or if it leaked, the current one.
pub(crate) fn secret_by_hash<'a>(app: &App, partner: &'a Partner, hash: Option<&str>) -> &'a str {
    let found = partner.secrets(app.now()).find(|it| Some(secret_hash(app, &it.secret).as_str()) == hash);
    &found.unwrap_or(&partner.current).secret
}

pub async fn authenticate_basic(ctx: &Ctx, id: &str, secret: &str) -> Result<Ctx> {
    authenticate_server(ctx, id, |ours| same(ours, secret)).await
}

/// For a token that was got with the secret that has this hash, and so is good for as long as that is.
pub(crate) async fn authenticate_by_secret_hash(ctx: &Ctx, id: &str, hash: &str) -> Result<Ctx> {
    authenticate_server(ctx, id, |ours| same(&secret_hash(&ctx.app, ours), hash)).await
}

/// For a call from the partner's own server.
pub(crate) async fn authenticate_server(ctx: &Ctx, id: &str, proves: impl Fn(&str) -> bool) -> Result<Ctx> {
    match authenticate(ctx, id, proves, PartnerRefusal::BadCredentials).await {
        Err(Error::Partner(_)) => Err(PartnerRefusal::BadCredentials.into()),
        Ok((ctx, _)) if matches!(&ctx.caller.actor, Actor::Partner(partner) if partner.disabled) => {
            Err(PartnerRefusal::NotGranted.into())
        }
        // Only here: page calls and apps' calls come from users' own devices.
        Ok((ctx, _)) if matches!(&ctx.caller.actor, Actor::Partner(it) if !it.may_call_from(ctx.caller.address)) => {
            Err(PartnerRefusal::Address.into())
        }
        outcome => outcome.map(|(ctx, _)| ctx),
    }
}
