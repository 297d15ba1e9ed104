//! How a client proves who it is.

use std::sync::Arc;

use percent_encoding::percent_decode_str;

use super::{Refusal, lookup, refuse};
use crate::domain::oidc::GrantType;
use crate::domain::partner::Api;
use crate::domain::signature::same;
use crate::service::kernel::{Actor, Ctx, Partner, PartnerRefusal, Result};
use crate::service::partners;

pub async fn find(ctx: &Ctx, id: &str) -> Result<Option<Arc<Partner>>> {
    Ok(partners::find(ctx, id).await?.filter(|partner| partner.check_granted(Api::Oidc).is_ok()))
}

/// Makes the client the caller.
/// Some libraries percent-encode their Basic credentials and some do not, so both are tried.
pub async fn authenticate(ctx: &Ctx, id: &str, secret: Option<&str>) -> Result<Ctx> {
    let decoded = |text| percent_decode_str(text).decode_utf8_lossy();
    let id = decoded(id);
    let ctx = match secret.filter(|secret| !secret.is_empty()) {
        Some(secret) => {
            partners::authenticate_server(ctx, &id, |ours| same(ours, secret) | same(ours, &decoded(secret))).await?
        }
        None => {
            let client = find(ctx, &id).await?.filter(|it| it.oidc.is_public).ok_or(PartnerRefusal::BadCredentials)?;
            ctx.with(|caller| caller.actor = Actor::Partner(client))
        }
    };
    ctx.caller.partner(Api::Oidc).map(|_| ctx)
}

/// Authenticates a partner by its `client_credentials` access token, and makes it the caller.
pub async fn authenticate_bearer(ctx: &Ctx, token: &str) -> Result<Ctx> {
    let token = token.to_owned();
    let found = ctx.read(move |tx| lookup::find_access_token(tx, &token)).await?;
    let (id, secret_hash) =
        found.and_then(|it| Some((it.partner_id, it.secret_hash?))).ok_or(PartnerRefusal::BadCredentials)?;
    let ctx = partners::authenticate_by_secret_hash(ctx, &id, &secret_hash).await?;
    ctx.caller.partner(Api::Oidc).map(|_| ctx)
}

pub(super) fn check_may_use(client: &Partner, grant_type: GrantType) -> Result<(), Refusal> {
    match client.oidc.may_use(grant_type) {
        true => Ok(()),
        false => refuse("unauthorized_client", format!("this client is not registered for the grant {grant_type}")),
    }
}
