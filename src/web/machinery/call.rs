//! A request from a program, and its body.

use super::fields::{self, Fields};
use super::multipart;
use super::request_log::Sender;
use super::state;
use super::{body, caller};
use crate::domain::input::Parsed;
use crate::domain::partner::Api;
use crate::service::doors::oidc;
use crate::service::{Ctx, Named, PartnerRefusal, Result, partners};
use base64::prelude::{BASE64_STANDARD, Engine};
use rocket::Request;
use rocket::data::{self, Data, FromData};
use rocket::request::{self, FromRequest};

/// A request from a program, not yet authenticated.
pub struct Call {
    pub ctx: Ctx,
    pub sender: Sender,
    authorization: Option<String>,
}

#[rocket::async_trait]
impl<'r> FromRequest<'r> for Call {
    type Error = std::convert::Infallible;

    async fn from_request(request: &'r Request<'_>) -> request::Outcome<Self, Self::Error> {
        let authorization = request.headers().get_one("Authorization").map(str::to_owned);
        request::Outcome::Success(Self {
            ctx: Ctx::new(state::app(request), caller::anonymous(request)),
            sender: Sender::of(request),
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
        let ctx = match self.bearer_token() {
            Some(token) => oidc::clients::authenticate_bearer(&self.ctx, token).await?,
            None => {
                let (id, secret) = self.basic_credentials().ok_or(PartnerRefusal::BadCredentials)?;
                partners::authenticate_basic(&self.ctx, &id, &secret).await?
            }
        };
        self.sender.is_actor_of(&ctx);
        Ok(ctx)
    }

    /// Authenticates the partner and checks that it may use `api`. Routes call this before they validate any field.
    pub async fn partner(&self, api: Api) -> Result<Ctx> {
        let ctx = self.authenticate().await?;
        ctx.caller.partner(api)?;
        Ok(ctx)
    }
}

/// A request body. An error in reading it is kept rather than raised, so that each API reports it in its own format.
pub struct Body {
    bytes: Parsed<Vec<u8>>,
    says_json: bool,
    /// The text fields of a multipart form.
    parts: Option<Fields>,
}

#[rocket::async_trait]
impl<'r> FromData<'r> for Body {
    type Error = std::convert::Infallible;

    async fn from_data(request: &'r Request<'_>, data: Data<'r>) -> data::Outcome<'r, Self> {
        let says_json = request.content_type().is_some_and(|content_type| content_type.is_json());
        let (bytes, mut parts) = (body::read(request, data, body::LIMIT_KIB).await, None);
        // Some old clients send JSON or a plain form under any `Content-Type`, so one that does not parse is not refused.
        if let (Ok(bytes), Some(content_type)) = (&bytes, request.content_type().filter(|it| it.is_form_data())) {
            parts = multipart::text_fields(&content_type.to_string(), bytes.clone()).await.ok().map(Fields::from_pairs);
        }
        data::Outcome::Success(Self { bytes, says_json, parts })
    }
}

impl Body {
    /// Parses the body as JSON whatever its `Content-Type`, which old clients often get wrong.
    pub fn json(&self) -> Result<Fields> {
        self.bytes.as_deref().map_err(|cause| *cause).and_then(Fields::from_json).named("body")
    }

    /// The body as text, or empty if it is unreadable.
    pub fn text(&self) -> &str {
        self.bytes.as_deref().ok().and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_default()
    }

    pub fn is_json(&self) -> bool {
        let opens_an_object = |bytes: &Vec<u8>| fields::strip_bom(bytes).trim_ascii_start().starts_with(b"{");
        self.says_json || self.bytes.as_ref().is_ok_and(opens_an_object)
    }

    pub fn json_or_form(&self) -> Result<Fields> {
        match (&self.parts, &self.bytes) {
            (Some(parts), _) => Ok(parts.clone()),
            (_, Ok(bytes)) if !self.is_json() => Ok(Fields::from_form(bytes)),
            _ => self.json(),
        }
    }
}
