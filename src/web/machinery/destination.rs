//! Which partner a `next` path leads to: through an opening, a payment, a CAS sign-in or an OIDC request.

use super::badge::Badge;
use super::fields::Fields;
use super::page::{Reply, found};
use crate::domain::local_path::LocalPath;
use crate::domain::{cas, registered_url};
use crate::service::banking::{opening_links, payments};
use crate::service::doors::oidc::authorization::Request;
use crate::service::doors::oidc::clients;
use crate::service::doors::sso::{self, Service};
use crate::service::opening::flow;
use crate::service::self_service::paying;
use crate::service::{Ctx, Error, Named, Result};

pub const OIDC_CONTINUE: &str = "/oidc/continue?request=";

pub async fn partner(ctx: &Ctx, next: Option<&LocalPath>) -> Result<Option<Badge>> {
    let found = if let Some(token) = next.and_then(opening_links::token_in) {
        flow::partner(ctx, token.to_owned()).await
    } else if let Some(token) = next.and_then(payments::token_in) {
        paying::partner(ctx, token.to_owned()).await
    } else {
        return site(ctx, next).await;
    };
    match found {
        Ok((id, name)) => Badge::find(ctx, &id, name).await.map(Some),
        Err(Error::Gone) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The CAS service or OIDC client that `next` leads to.
async fn site(ctx: &Ctx, next: Option<&LocalPath>) -> Result<Option<Badge>> {
    if let Some(service) = service_in(ctx, next).await? {
        return Ok(Some(Badge::of(&service.partner)));
    }
    let sealed = next.and_then(|next| next.as_str().strip_prefix(OIDC_CONTINUE));
    let Some(request) = sealed.and_then(|sealed| Request::open(&ctx.app, sealed).ok()) else { return Ok(None) };
    Ok(clients::find(ctx, &request.way_back.client_id).await?.map(|client| Badge::of(&client)))
}

/// The CAS service that this field names, if the field is given.
pub async fn optional_service(ctx: &Ctx, fields: &Fields, name: &'static str) -> Result<Option<Service>> {
    let Some(url) = fields.optional(name, cas::parse_service).named(name)? else { return Ok(None) };
    sso::service(ctx, name, url).await.map(Some)
}

/// The service that `next` leads to, if it leads to one that is registered.
pub async fn service_in(ctx: &Ctx, next: Option<&LocalPath>) -> Result<Option<Service>> {
    let Some(query) = next.and_then(|next| next.as_str().strip_prefix("/cas/login?")) else { return Ok(None) };
    match optional_service(ctx, &Fields::from_form(query.as_bytes()), "service").await {
        Err(Error::Invalid { .. }) => Ok(None),
        found => found,
    }
}

/// Whether `next` is a CAS sign-in with `renew`, whose ticket must be issued straight after the password.
pub fn renews(next: Option<&LocalPath>) -> bool {
    next.is_some_and(|it| it.as_str().starts_with("/cas/login?") && it.as_str().contains("&renew="))
}

/// Sends the browser on to a CAS service.
pub fn with_ticket(service: &Service, ticket: String) -> Reply {
    found(registered_url::with_parameters(&service.url, &[("ticket", ticket)]))
}
