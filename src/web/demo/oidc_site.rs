//! A sample site that signs in over OpenID Connect. It keeps sessions of its own, and knows us only by HTTP.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use reqwest::RequestBuilder;
use rocket::http::{Cookie, CookieJar, SameSite, Status};
use rocket::{Route, State, get, post};
use serde::Serialize;
use serde_json::Value;

use super::secrets::SECRET;
use super::services::SERVICES;
use crate::domain::signature::percent_encode;
use crate::domain::{jwt, oidc};
use crate::service::kernel::random;
use crate::service::{App, Error, Fault, Result};
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub const HOME: &str = "/demo/travel";
pub const NAME: &str = "示例商旅";
pub const CREDENTIALS: (&str, &str) = ("travel", SECRET);

pub fn routes() -> Vec<Route> {
    rocket::routes![front, logged_out]
}

#[derive(Clone, Serialize)]
struct SignedIn {
    id_token: String,
    id_claims: Value,
    user_info: Value,
}

pub struct OidcSite {
    http: reqwest::Client,
    /// The site's sessions, keyed by its own cookie.
    sessions: Mutex<HashMap<String, SignedIn>>,
}

async fn json(request: RequestBuilder) -> Result<Value> {
    request.send().await.map_err(Fault::caused_by)?.json().await.map_err(Fault::caused_by)
}

impl OidcSite {
    pub fn new(http: reqwest::Client) -> Self {
        Self { http, sessions: Mutex::default() }
    }

    fn sessions(&self) -> MutexGuard<'_, HashMap<String, SignedIn>> {
        self.sessions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn verified(&self, app: &App, token: &str) -> Result<Value> {
        let claims = jwt::verified_claims(token, &json(self.http.get(app.url("/oidc/jwks"))).await?);
        claims.filter(|claims| claims["aud"] == CREDENTIALS.0).ok_or(Error::Gone)
    }

    async fn redeem(&self, app: &App, code: &str, verifier: &str) -> Result<SignedIn> {
        let form = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", verifier),
            ("redirect_uri", &app.url(HOME)),
        ];
        let tokens =
            json(self.http.post(app.url("/oidc/token")).basic_auth(CREDENTIALS.0, Some(CREDENTIALS.1)).form(&form))
                .await?;
        let text = |name: &str| tokens[name].as_str().ok_or(Error::Gone);
        Ok(SignedIn {
            id_claims: self.verified(app, text("id_token")?).await?,
            user_info: json(self.http.get(app.url("/oidc/userinfo")).bearer_auth(text("access_token")?)).await?,
            id_token: text("id_token")?.to_owned(),
        })
    }
}

#[derive(Serialize)]
struct SiteView<'a> {
    name: &'a str,
    client_id: &'a str,
    /// The site's own URL, percent-encoded.
    home: String,
    challenge: String,
    signed_in: Option<SignedIn>,
    error: String,
    others: [(&'a str, &'a str); 2],
}

/// The site's cookie is also its PKCE verifier, which ties a code to the browser that asked for it.
#[get("/demo/travel")]
async fn front(visit: Visit<'_>, site: &State<OidcSite>, jar: &CookieJar<'_>) -> Reply {
    let cookie = jar.get(CREDENTIALS.0).map_or_else(|| random::letters_and_digits(43), |it| it.value().to_owned());
    jar.add(Cookie::build((CREDENTIALS.0, cookie.clone())).path(HOME).http_only(true).same_site(SameSite::Lax));
    if let Some(code) = visit.query.first("code") {
        let signed_in = site.redeem(&visit.ctx.app, &code, &cookie).await?;
        site.sessions().insert(cookie, signed_in);
        return see_other(HOME);
    }
    let view = SiteView {
        name: NAME,
        client_id: CREDENTIALS.0,
        home: percent_encode(&visit.ctx.app.url(HOME)),
        challenge: oidc::challenge_of(&cookie),
        signed_in: site.sessions().get(&cookie).cloned(),
        error: visit.query.text("error"),
        others: SERVICES,
    };
    visit.show("demo/oidc_site.html", view)
}

#[post("/demo/travel", data = "<body>")]
async fn logged_out(call: Call, site: &State<OidcSite>, body: Body) -> Status {
    let Ok(claims) = site.verified(&call.ctx.app, &body.json_or_form().unwrap_or_default().text("logout_token")).await
    else {
        return Status::BadRequest;
    };
    site.sessions().retain(|_, session| session.id_claims["sid"] != claims["sid"]);
    Status::Ok
}
