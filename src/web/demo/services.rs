//! Two sample sites that sign in over CAS. Each keeps sessions of its own, and validates over HTTP.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rocket::http::{Cookie, CookieJar, SameSite, Status};
use rocket::{Route, State, get, post};
use serde::Serialize;
use serde_json::Value;

use crate::domain::signature::percent_encode;
use crate::service::{Fault, Result};
use crate::web::machinery::call::Body;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

/// Each sample site's id, which ends its path, and its registered name.
pub const SERVICES: [(&str, &str); 2] = [("invest", "示例理财"), ("forum", "示例社区")];

pub fn routes() -> Vec<Route> {
    rocket::routes![front, logged_out]
}

pub struct Services {
    http: reqwest::Client,
    /// The user's attributes, by the ticket that let them in, which is also their cookie.
    sessions: Mutex<HashMap<String, Value>>,
}

impl Services {
    pub fn new(http: reqwest::Client) -> Self {
        Self { http, sessions: Mutex::default() }
    }

    fn sessions(&self) -> MutexGuard<'_, HashMap<String, Value>> {
        self.sessions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn validate(&self, visit: &Visit<'_>, service: &str, ticket: &str) -> Result<Option<Value>> {
        let request = self.http.get(visit.ctx.app.url("/cas/p3/serviceValidate"));
        let response = request.query(&[("service", service), ("ticket", ticket), ("format", "JSON")]).send().await;
        let answer: Value = response.map_err(Fault::caused_by)?.json().await.map_err(Fault::caused_by)?;
        Ok(answer.pointer("/serviceResponse/authenticationSuccess/attributes").cloned())
    }
}

#[derive(Serialize)]
struct ServiceView<'a> {
    name: &'a str,
    /// The sample site's own URL, percent-encoded.
    service: String,
    attributes: Option<Value>,
    others: Vec<(&'a str, &'a str)>,
}

#[get("/demo/services/<id>")]
async fn front(visit: Visit<'_>, services: &State<Services>, jar: &CookieJar<'_>, id: &str) -> Option<Reply> {
    let (_, name) = SERVICES.into_iter().find(|(known, _)| *known == id)?;
    let path = format!("/demo/services/{id}");
    let (url, ticket) = (visit.ctx.app.url(&path), visit.query.text("ticket"));
    if ticket.is_empty() {
        let attributes = jar.get(id).and_then(|cookie| services.sessions().get(cookie.value()).cloned());
        let others = SERVICES.into_iter().filter(|(other, _)| *other != id).collect();
        return Some(
            visit.show("demo/service.html", ServiceView { name, service: percent_encode(&url), attributes, others }),
        );
    }
    match services.validate(&visit, &url, &ticket).await {
        Err(error) => return Some(Err(error.into())),
        Ok(attributes) => services.sessions().extend(attributes.map(|attributes| (ticket.clone(), attributes))),
    }
    jar.add(Cookie::build((id.to_owned(), ticket)).path(path.clone()).http_only(true).same_site(SameSite::Lax));
    Some(see_other(path))
}

#[post("/demo/services/<_>", data = "<body>")]
fn logged_out(services: &State<Services>, body: Body) -> Status {
    let request = body.json_or_form().unwrap_or_default().text("logoutRequest");
    services.sessions().retain(|ticket, _| !request.contains(&format!("<samlp:SessionIndex>{ticket}<")));
    Status::Ok
}
