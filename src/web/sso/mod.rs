//! CAS, on the portal's own session.

mod redirects;
mod rest;
mod validate;

use rocket::Route;
use rocket::http::Status;

use super::machinery::fields::Fields;
use super::machinery::page::{Answer, Reply, see_other};
use super::machinery::visit::Visit;
use super::portal::new_terms;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::{cas, registered_url};
use crate::service::doors::sso::{self, Service};
use crate::service::{Ctx, Error, Named, Result};

pub fn routes() -> Vec<Route> {
    [redirects::routes(), validate::routes(), rest::routes()].concat()
}

async fn optional_service(ctx: &Ctx, fields: &Fields, name: &'static str) -> Result<Option<Service>> {
    let Some(url) = fields.optional(name, cas::parse_service).named(name)? else { return Ok(None) };
    sso::service(ctx, name, url).await.map(Some)
}

async fn service(ctx: &Ctx, fields: &Fields, name: &'static str) -> Result<Service> {
    optional_service(ctx, fields, name).await?.ok_or(InputError::Missing).named(name)
}

/// The protocol asks only that a flag be set, but some clients send `false`.
fn is_set(fields: &Fields, flag: &str) -> bool {
    fields.has(flag) && !fields.text(flag).eq_ignore_ascii_case("false")
}

/// The service that `next` leads to, if it leads to one that is registered.
pub async fn service_in(ctx: &Ctx, next: Option<&LocalPath>) -> Result<Option<Service>> {
    let Some(query) = next.and_then(|next| next.as_str().strip_prefix("/cas/login?")) else { return Ok(None) };
    match optional_service(ctx, &Fields::from_form(query.as_bytes()), "service").await {
        Err(Error::Invalid { .. }) => Ok(None),
        found => found,
    }
}

/// Only here is a ticket known to come from a password, which is what `renew` asks for.
pub async fn after_password(visit: &Visit<'_>) -> Reply {
    if let Some(detour) = new_terms::detour(visit).await? {
        return detour;
    }
    match service_in(&visit.ctx, visit.next.as_ref()).await? {
        Some(service) => enter(&visit.ctx, service, true).await,
        None => see_other(visit.next_or("/profile")),
    }
}

async fn enter(ctx: &Ctx, service: Service, from_password: bool) -> Reply {
    let ticket = sso::issue(ctx, service.clone(), from_password).await?;
    found(registered_url::with_parameters(&service.url, &[("ticket", ticket)]))
}

/// 302, which is what CAS clients expect.
fn found(url: url::Url) -> Reply {
    Ok(Answer::Redirect(Status::Found, url.into()))
}
