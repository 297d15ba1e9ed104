//! The endpoints that a browser is sent through.

use std::convert::Infallible;

use rocket::request::{FromRequest, Outcome};
use rocket::{Request, Route, get, post};
use serde::Serialize;
use url::Url;

use super::parameters::{is_set, service};
use crate::domain::input;
use crate::domain::local_path::LocalPath;
use crate::domain::signature::percent_encode;
use crate::service::Ctx;
use crate::service::auth::sessions;
use crate::service::auth::sessions::Session;
use crate::service::auth::sign_in::Entry;
use crate::service::doors::hand_over::{self, Offer};
use crate::service::doors::sso;
use crate::service::doors::sso::Service;
use crate::service::{Named, Result};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::cookies::Name;
use crate::web::machinery::destination::optional_service;
use crate::web::machinery::destination::with_ticket;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::found;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::web::portal::login;
use crate::web::portal::onward;

pub fn routes() -> Vec<Route> {
    rocket::routes![show_login, submit_login, logout, check_login, offer_session, take_session]
}

/// Points `next` at this CAS login, so that signing in, registering or resetting a password all lead back here.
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
    match (service, is_set(&visit.query, "renew"), &visit.session_on_arrival) {
        (Some(service), false, Some(session)) => enter(&visit.ctx, session, service).await,
        (Some(service), false, None) if is_set(&visit.query, "gateway") => found(service.url),
        (None, false, Some(_)) => see_other("/profile"),
        (service, ..) => login::page(&heading_for(visit, service.as_ref()).await?, &Form::default()),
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
    // CAS 2 clients send `url` instead of `service`. An unregistered URL is ignored, as the sign-out has succeeded.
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
    match &visit.session_on_arrival {
        Some(session) => enter(&visit.ctx, session, success).await,
        None => found(failure.url),
    }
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

/// The ticket-granting ticket to hand over to this browser, and the service to return to.
async fn offer(visit: &Visit<'_>) -> Result<(String, Service)> {
    // The interface document spells this parameter both ways: with the letter l and with the digit 1.
    let back = service(&visit.ctx, &visit.query, if visit.query.has("bakUr1") { "bakUr1" } else { "bakUrl" }).await?;
    Ok((visit.query.required("TGT", |token| input::text(token, 200)).named("TGT")?, back))
}

fn go_on(mut visit: Visit<'_>, offer: Offer, back: Service) -> Reply {
    match offer {
        Offer::Held => {}
        Offer::Taken(Entry::Done(tokens)) => visit.sign_in(tokens),
        Offer::Taken(Entry::Prove(challenge)) => return onward::to_proof_page(&challenge, way_to(&back, "").as_ref()),
        Offer::Ask(account) => {
            visit.partner = Some(Badge::of(&back.partner));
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

/// Sends someone who arrived signed in on to the service.
async fn enter(ctx: &Ctx, session: &Session, service: Service) -> Reply {
    with_ticket(&service, sso::issue_in(ctx, session, service.clone(), false).await?)
}
