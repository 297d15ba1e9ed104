//! The partner APIs. Each dialect only translates: its fields to a use case, and our errors to its codes.

#[macro_use]
mod wire;

pub(super) mod channel;
mod member;
mod open;
mod reference;
mod wallet;

use base64::prelude::{BASE64_STANDARD, Engine};
use rocket::data::{self, Data, FromData};
use rocket::http::{ContentType, Status};
use rocket::request::{self, FromRequest};
use rocket::response::{self, Responder};
use rocket::{Build, Request, Rocket, Route, catchers};
use serde::Serialize;

use super::machinery::fields::{self, Fields};
use super::machinery::{body, caller, failure, request_log};
use crate::domain::input::Parsed;
use crate::domain::partner::Api;
use crate::service::doors::oidc;
use crate::service::{Ctx, Error, Fault, Named, PartnerRefusal, Result, partners};

pub fn routes() -> Vec<Route> {
    [open::routes(), member::routes(), channel::routes(), wallet::routes()].concat()
}

pub(super) fn mount(rocket: Rocket<Build>) -> Rocket<Build> {
    let rocket = rocket
        .mount("/", routes())
        .mount("/", reference::routes())
        .register("/openapi", catchers![open::catch])
        .register("/user", catchers![member::catch])
        .register("/if", catchers![wallet::catch]);
    let channel_paths = ["/user/pw", "/user/info", "/user/sales", "/check", "/certify"];
    channel_paths.into_iter().fold(rocket, |rocket, path| rocket.register(path, catchers![channel::catch]))
}

/// A request from a program, not yet authenticated.
pub(super) struct Call {
    pub ctx: Ctx,
    authorization: Option<String>,
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Call {
    type Error = std::convert::Infallible;

    async fn from_request(request: &'r Request<'_>) -> request::Outcome<Self, Self::Error> {
        let authorization = request.headers().get_one("Authorization").map(str::to_owned);
        request::Outcome::Success(Self {
            ctx: Ctx::new(super::app(request), caller::anonymous(request)),
            authorization,
        })
    }
}

impl Call {
    pub fn has_credentials(&self) -> bool {
        self.authorization.is_some()
    }

    pub fn bearer_token(&self) -> Option<&str> {
        let (scheme, token) = self.authorization.as_ref()?.split_once(' ')?;
        scheme.eq_ignore_ascii_case("bearer").then(|| token.trim())
    }

    pub fn basic_credentials(&self) -> Option<(String, String)> {
        let (scheme, encoded) = self.authorization.as_ref()?.split_once(' ')?;
        let decoded = String::from_utf8(BASE64_STANDARD.decode(encoded.trim()).ok()?).ok()?;
        let (id, secret) = decoded.split_once(':').filter(|_| scheme.eq_ignore_ascii_case("basic"))?;
        Some((id.to_owned(), secret.to_owned()))
    }

    pub async fn authenticate(&self) -> Result<Ctx> {
        if let Some(token) = self.bearer_token() {
            return oidc::clients::authenticate_bearer(&self.ctx, token).await;
        }
        let (id, secret) = self.basic_credentials().ok_or(PartnerRefusal::BadCredentials)?;
        partners::authenticate_basic(&self.ctx, &id, &secret).await
    }

    /// Refuses a stranger before any field is judged.
    pub async fn partner(&self, api: Api) -> Result<Ctx> {
        let ctx = self.authenticate().await?;
        ctx.caller.partner(api)?;
        Ok(ctx)
    }
}

/// A body whose faults are kept for the dialect to answer.
pub(super) struct Body {
    bytes: Parsed<Vec<u8>>,
    says_json: bool,
}

#[rocket::async_trait]
impl<'r> FromData<'r> for Body {
    type Error = std::convert::Infallible;

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> data::Outcome<'r, Self> {
        let says_json = request.content_type().is_some_and(|content_type| content_type.is_json());
        data::Outcome::Success(Self { bytes: body::read(request, data, body::LIMIT_KIB).await, says_json })
    }
}

impl Body {
    /// Whatever the `Content-Type` says: old clients often get it wrong.
    pub fn json(&self) -> Result<Fields> {
        self.bytes.as_deref().map_err(|cause| *cause).and_then(Fields::from_json).named("body")
    }

    /// Empty if it is unreadable.
    pub fn text(&self) -> &str {
        self.bytes.as_deref().ok().and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    pub fn is_json(&self) -> bool {
        let opens_an_object = |bytes: &Vec<u8>| fields::without_mark(bytes).trim_ascii_start().starts_with(b"{");
        self.says_json || self.bytes.as_ref().is_ok_and(opens_an_object)
    }

    pub fn json_or_form(&self) -> Result<Fields> {
        match &self.bytes {
            Ok(bytes) if !self.is_json() => Ok(Fields::from_form(bytes)),
            _ => self.json(),
        }
    }
}

/// The status that suits a refusal, for dialects that use HTTP's.
pub(super) fn status_of(error: &Error) -> Status {
    failure::status(error).0
}

/// For dialects that answer 200 whatever happens, except that a balancer must see "try again".
pub(super) fn ok_unless_passing(error: &Error) -> Status {
    Some(status_of(error)).filter(|status| *status == Status::ServiceUnavailable).unwrap_or(Status::Ok)
}

/// A dialect's code and message, and beside them an answer's own fields.
#[derive(Serialize)]
struct Flat<H, T> {
    #[serde(flatten)]
    head: H,
    #[serde(flatten)]
    fields: T,
}

/// The fields of an answer that has none.
#[derive(Serialize, utoipa::ToSchema)]
pub(super) struct Nothing {}

impl From<()> for Nothing {
    fn from((): ()) -> Self {
        Self {}
    }
}

/// Sends a dialect's envelope, with the headers that go with its refusal, if it is one.
pub(super) fn respond(
    request: &Request<'_>,
    status: Status,
    envelope: &impl Serialize,
    error: Option<&Error>,
) -> response::Result<'static> {
    let json = serde_json::to_vec(envelope).map_err(|_| Status::InternalServerError)?;
    let mut response = (status, (ContentType::JSON.with_params(("charset", "utf-8")), json)).respond_to(request)?;
    if let Some(error) = error {
        request_log::note_error(request, error);
        if let (_, Some(seconds)) = failure::status(error) {
            response.set_raw_header("Retry-After", seconds.to_string());
        }
        if status == Status::Unauthorized && matches!(error, Error::Partner(_)) {
            response.set_raw_header("WWW-Authenticate", "Basic realm=\"partners\"");
        }
    }
    Ok(response)
}

/// What a catcher has to say: no such endpoint, or a fault of ours.
fn caught(status: Status) -> Error {
    match status.code {
        500.. => Fault::internal("the handler failed"),
        _ => Error::Invalid { field: "path", cause: crate::domain::input::InputError::NoEndpoint },
    }
}

pub(super) fn message(request: &Request<'_>, error: &Error) -> String {
    crate::wording::with_field(super::app(request), error, caller::anonymous(request).language)
}
