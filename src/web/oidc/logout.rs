use rocket::http::Status;
use rocket::{Route, get, post};
use serde::Serialize;

use super::authorize::follow_locales;
use super::parameters::again_by_get;
use crate::domain::registered_url;
use crate::service::doors::oidc::logout::{self, Checked, Request};
use crate::service::{Named, Result};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::call::Body;
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![begin, begin_by_post, ask_again, confirm]
}

async fn check(visit: &Visit<'_>) -> Result<Checked> {
    let optional = |name| visit.query.optional(name, |text| Ok(text.to_owned())).named(name);
    let request = Request {
        hint: optional("id_token_hint")?,
        client_id: optional("client_id")?,
        redirect_uri: optional("post_logout_redirect_uri")?,
    };
    logout::check(&visit.ctx, request).await
}

async fn sign_out(visit: &Visit<'_>, checked: Checked) -> Reply {
    logout::sign_out(&visit.ctx).await?;
    visit.cookies.remove(Name::Session);
    match (checked.way_back, visit.query.text("state")) {
        (Some((_, url)), state) if state.is_empty() => see_other(url),
        (Some((_, url)), state) => see_other(registered_url::with_parameters(&url, &[("state", state)])),
        (None, _) => visit.announce(Notice::SignedOut, "/login"),
    }
}

#[derive(Serialize)]
struct AskView {
    action: String,
    has_bad_hint: bool,
}

#[get("/oidc/logout")]
async fn begin(mut visit: Visit<'_>) -> Reply {
    let checked = check(&visit).await?;
    if !checked.must_ask {
        return sign_out(&visit, checked).await;
    }
    if visit.cookies.get(Name::Language).is_none() {
        follow_locales(&mut visit);
    }
    visit.partner = checked.way_back.map(|(name, _)| Badge { name, logo: None });
    let query = visit.here.split_once('?').map_or("", |(_, query)| query);
    let view = AskView { action: format!("/oidc/logout/confirm?{query}"), has_bad_hint: checked.has_bad_hint };
    Ok(visit.show("portal/logout.html", view)?.with_status(if checked.has_bad_hint {
        Status::BadRequest
    } else {
        Status::Ok
    }))
}

#[post("/oidc/logout", data = "<body>")]
fn begin_by_post(body: Body) -> Reply {
    again_by_get("/oidc/logout", &body)
}

#[get("/oidc/logout/confirm")]
async fn ask_again(visit: Visit<'_>) -> Reply {
    begin(visit).await
}

#[post("/oidc/logout/confirm", data = "<_form>")]
async fn confirm(visit: Visit<'_>, _form: Form) -> Reply {
    sign_out(&visit, check(&visit).await?).await
}
