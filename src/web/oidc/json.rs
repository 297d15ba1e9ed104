//! How the endpoints answer. None of them reads a cookie, so any site's script may call them.

use rocket::http::Status;
use rocket::response::{self, Responder, Response};
use rocket::serde::json::Json;
use rocket::{Request, Route, options};
use serde_json::{Value, json};

use crate::domain::language::Language;
use crate::service::Error;
use crate::service::doors::oidc::Refusal;
use crate::web::machinery::state;
use crate::web::machinery::{failure, request_log};
use crate::wording;

pub fn routes() -> Vec<Route> {
    rocket::routes![preflight, preflight_of_discovery]
}

pub struct Answer {
    outcome: Result<Value, Refusal>,
    is_public: bool,
}

impl Answer {
    pub fn private(outcome: Result<Value, Refusal>) -> Self {
        Self { outcome, is_public: false }
    }

    /// An answer that clients may cache for five minutes, unless it is an error.
    pub fn public(outcome: Result<Value, Refusal>) -> Self {
        Self { is_public: outcome.is_ok(), outcome }
    }
}

/// The status, `error` and `error_description`.
fn in_oauth_terms(request: &Request<'_>, refusal: Refusal) -> (Status, &'static str, String) {
    let error = match refusal {
        Refusal::Protocol(code, text) => {
            request_log::note_refusal(request, code.to_owned());
            let is_unknown = matches!(code, "invalid_token" | "invalid_client");
            return (if is_unknown { Status::Unauthorized } else { Status::BadRequest }, code, text);
        }
        Refusal::Other(error) => error,
    };
    request_log::note_error(request, &error);
    let (status, code) = match (&error, failure::status(&error).0) {
        (Error::Partner(_), _) => (Status::Unauthorized, "invalid_client"),
        (_, status) if [429, 503].contains(&status.code) => (status, "temporarily_unavailable"),
        (Error::Fault(_), status) => (status, "server_error"),
        _ => (Status::BadRequest, "invalid_request"),
    };
    (status, code, wording::with_field(state::app(request), &error, Language::English))
}

impl<'r> Responder<'r, 'static> for Answer {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let mut response = Response::build();
        let body = match self.outcome {
            Ok(body) => body,
            Err(refusal) => {
                if let Refusal::Other(error) = &refusal
                    && let (_, Some(seconds)) = failure::status(error)
                {
                    response.raw_header("Retry-After", seconds.to_string());
                }
                let (status, code, description) = in_oauth_terms(request, refusal);
                match code {
                    "invalid_token" => response.raw_header("WWW-Authenticate", r#"Bearer error="invalid_token""#),
                    // Sent only if the client tried Basic. Otherwise a browser app's users would see a password prompt.
                    "invalid_client" if request.headers().contains("Authorization") => {
                        response.raw_header("WWW-Authenticate", r#"Basic realm="oidc""#)
                    }
                    _ => &mut response,
                }
                .status(status);
                json!({"error": code, "error_description": description})
            }
        };
        match self.is_public {
            true => response.raw_header("Cache-Control", "public, max-age=300"),
            false => response.raw_header("Pragma", "no-cache"),
        };
        response
            .raw_header("Access-Control-Allow-Origin", "*")
            .raw_header("Access-Control-Expose-Headers", "WWW-Authenticate")
            .join(Json(body).respond_to(request)?)
            .ok()
    }
}

struct Preflight;

impl<'r> Responder<'r, 'static> for Preflight {
    fn respond_to(self, _: &'r Request<'_>) -> response::Result<'static> {
        Response::build()
            .status(Status::NoContent)
            .raw_header("Access-Control-Allow-Origin", "*")
            .raw_header("Access-Control-Allow-Methods", "GET, POST")
            .raw_header("Access-Control-Allow-Headers", "Authorization, *")
            .raw_header("Access-Control-Max-Age", "86400")
            .ok()
    }
}

#[options("/oidc/<endpoint>")]
fn preflight(endpoint: &str) -> Option<Preflight> {
    ["jwks", "token", "userinfo", "revoke"].contains(&endpoint).then_some(Preflight)
}

#[options("/.well-known/openid-configuration")]
fn preflight_of_discovery() -> Preflight {
    Preflight
}
