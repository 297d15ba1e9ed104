//! How a partner proves who it is.

use std::sync::Arc;

use super::registry;
use crate::domain::signature::same;
use crate::service::kernel::{Actor, App, Ctx, Error, Partner, PartnerRefusal, Result, WriteOptions, throttle};

/// Makes the partner the caller if `proves` accepts one of its secrets, and returns that secret.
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
    ctx.write_with(WriteOptions::UNSYNCED, |tx| {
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

/// The partner's secret with this hash, if it is still valid. Otherwise the current secret.
pub(crate) fn secret_by_hash<'a>(app: &App, partner: &'a Partner, hash: Option<&str>) -> &'a str {
    let found = partner.secrets(app.now()).find(|it| Some(secret_hash(app, &it.secret).as_str()) == hash);
    &found.unwrap_or(&partner.current).secret
}

pub async fn authenticate_basic(ctx: &Ctx, id: &str, secret: &str) -> Result<Ctx> {
    authenticate_server(ctx, id, |ours| same(ours, secret)).await
}

/// Authenticates by the hash of the secret that a token was issued for, so the token works only while that secret does.
pub(crate) async fn authenticate_by_secret_hash(ctx: &Ctx, id: &str, hash: &str) -> Result<Ctx> {
    authenticate_server(ctx, id, |ours| same(&secret_hash(&ctx.app, ours), hash)).await
}

/// Authenticates a call from the partner's own server.
pub(crate) async fn authenticate_server(ctx: &Ctx, id: &str, proves: impl Fn(&str) -> bool) -> Result<Ctx> {
    match authenticate(ctx, id, proves, PartnerRefusal::BadCredentials).await {
        Err(Error::Partner(_)) => Err(PartnerRefusal::BadCredentials.into()),
        Ok((ctx, _)) if matches!(&ctx.caller.actor, Actor::Partner(partner) if partner.disabled) => {
            Err(PartnerRefusal::NotGranted.into())
        }
        // Only server calls have their IP address checked: page calls and app calls come from users' own devices.
        Ok((ctx, _)) if matches!(&ctx.caller.actor, Actor::Partner(it) if !it.may_call_from(ctx.caller.address)) => {
            Err(PartnerRefusal::Address.into())
        }
        outcome => outcome.map(|(ctx, _)| ctx),
    }
}
