//! The endpoints that a browser is sent through.

use std::convert::Infallible;

use rocket::request::{FromRequest, Outcome};
use rocket::{Request, Route, get, post};
use serde::Serialize;
use url::Url;

use super::{enter, found, is_set, optional_service, service};
use crate::domain::input;
use crate::domain::local_path::LocalPath;
use crate::domain::signature::percent_encode;
use crate::service::auth::sessions;
use crate::service::auth::sign_in::Entry;
use crate::service::doors::hand_over::{self, Offer};
use crate::service::doors::sso::Service;
use crate::service::{Named, Result};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::{Notice, Visit};
use crate::web::portal::{login, prove};

pub fn routes() -> Vec<Route> {
    rocket::routes![show_login, submit_login, logout, check_login, offer_session, take_session]
}

/// Whatever the person does on the sign-in page, registering and resetting included, leads back here.
async fn heading_for<'r>(visit: Visit<'r>, service: Option<&Service>) -> Result<Visit<'r>> {
    let renew = if is_set(&visit.query, "renew") { "&renew=true" } else { "" };
    visit.heading_for(service.and_then(|service| way_to(service, renew))).await
}

fn way_to(service: &Service, flags: &str) -> Option<LocalPath> {
    LocalPath::parse(&format!("/cas/login?service={}{flags}", percent_encode(service.url.as_str())))
}

#[get("/cas/login")]
async fn show_login(visit: Visit<'_>) -> Reply {
    let service = optional_service(&visit.ctx, &visit.query, "service").await?;
    match (service, is_set(&visit.query, "renew")) {
        (Some(service), false) if visit.signed_in => enter(&visit.ctx, service, false).await,
        (Some(service), false) if is_set(&visit.query, "gateway") => found(service.url),
        (None, false) if visit.signed_in => see_other("/profile"),
        (service, _) => login::page(&heading_for(visit, service.as_ref()).await?, &Form::default()),
    }
}

#[post("/cas/login", data = "<form>")]
async fn submit_login(visit: Visit<'_>, form: Form) -> Reply {
    let service = optional_service(&visit.ctx, &visit.query, "service").await?;
    login::submit(heading_for(visit, service.as_ref()).await?, form.also_called("identifier", "username")).await
}

#[get("/cas/logout")]
async fn logout(visit: Visit<'_>) -> Reply {
    sessions::sign_out(&visit.ctx).await?;
    visit.cookies.remove(Name::Session);
    // CAS 2 clients say `url`. The person is signed out either way, so one that is not registered is only ignored.
    let named = async |name| optional_service(&visit.ctx, &visit.query, name).await.ok().flatten();
    match named("service").await.or(named("url").await) {
        Some(service) => found(service.url),
        None => visit.announce(Notice::SignedOut, "/login"),
    }
}

#[get("/cas/cmlogin")]
async fn check_login(visit: Visit<'_>) -> Reply {
    let success = service(&visit.ctx, &visit.query, "successUrl").await?;
    let failure = service(&visit.ctx, &visit.query, "failUrl").await?;
    if visit.signed_in { enter(&visit.ctx, success, false).await } else { found(failure.url) }
}

struct Referer(Option<Url>);

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Referer {
    type Error = Infallible;

    async fn from_request(request: &'r Request<'_>) -> Outcome<Self, Infallible> {
        Outcome::Success(Self(request.headers().get_one("Referer").and_then(|url| url.parse().ok())))
    }
}

#[derive(Serialize)]
struct OfferView {
    account: String,
    back: Url,
}

/// The token on offer, and where to go with it.
async fn offer(visit: &Visit<'_>) -> Result<(String, Service)> {
    // The interface document prints this name both ways.
    let back = service(&visit.ctx, &visit.query, if visit.query.has("bakUr1") { "bakUr1" } else { "bakUrl" }).await?;
    Ok((visit.query.required("TGT", |token| input::text(token, 200)).named("TGT")?, back))
}

fn go_on(mut visit: Visit<'_>, offer: Offer, back: Service) -> Reply {
    match offer {
        Offer::Held => {}
        Offer::Taken(Entry::Done(tokens)) => visit.sign_in(tokens),
        Offer::Taken(Entry::Prove(challenge)) => return prove::ask(&challenge),
        Offer::Ask(account) => {
            visit.partner = Some(back.partner.name.clone());
            return visit.show("portal/hand_over.html", OfferView { account: account.masked_name(), back: back.url });
        }
    }
    found(back.url)
}

#[get("/cas/SetCookie.jsp")]
async fn offer_session(visit: Visit<'_>, referer: Referer) -> Reply {
    let (token, back) = offer(&visit).await?;
    let offer = hand_over::consider(&visit.ctx, token, referer.0, way_to(&back, "")).await?;
    go_on(visit, offer, back)
}

#[post("/cas/SetCookie.jsp", data = "<_form>")]
async fn take_session(visit: Visit<'_>, _form: Form) -> Reply {
    let (token, back) = offer(&visit).await?;
    let offer = hand_over::take(&visit.ctx, token, way_to(&back, "")).await?;
    go_on(visit, offer, back)
}
