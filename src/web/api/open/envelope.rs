use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::identifier::IdentifierKind;
use crate::service::{Conflict, Error, PartnerRefusal, Result};
use crate::web::api::{Flat, Nothing, caught, message, respond, status_of};

pub const CODES: &[(&str, &str)] = &[
    ("0", "Success"),
    ("40001", "HTTP 400: a parameter is missing or malformed, or a URL is not registered"),
    ("40101", "HTTP 401: bad credentials or signature, or a stale timestamp"),
    ("40301", "HTTP 403: you may not use this API, or the user is blocked"),
    ("42901", "HTTP 429: too many requests"),
    ("50002", "HTTP 409: the user exists"),
    ("50003", "HTTP 404: you have no such user"),
    ("50004", "HTTP 409: the ID number differs from the one on file, or is someone else's"),
    ("59999", "HTTP 500 or 503: our fault"),
];

pub struct Envelope<T>(Result<T>);

impl<T> Envelope<T> {
    pub async fn of(outcome: impl Future<Output = Result<T>>) -> Self {
        Self(outcome.await)
    }
}

#[derive(Serialize, ToSchema)]
pub struct Head {
    /// 0 on success.
    code: u32,
    message: String,
    /// With 50002, when the request repeats your own earlier registration.
    #[serde(skip_serializing_if = "Option::is_none")]
    htouhui_user_id: Option<String>,
}

fn code(error: &Error) -> u32 {
    match error {
        Error::Partner(PartnerRefusal::NotGranted | PartnerRefusal::Address)
        | Error::NotPermitted
        | Error::Blocked(_)
        | Error::Held { .. }
        | Error::PasswordLocked { .. } => 40301,
        Error::Partner(_) | Error::Lacks(_) | Error::SignedOut => 40101,
        Error::Throttled { .. } => 42901,
        Error::Taken(IdentifierKind::Document) | Error::IdentityMismatch => 50004,
        Error::Taken(_) | Error::Conflict(_) => 50002,
        Error::UserNotFound => 50003,
        Error::Fault(_) | Error::TryLater => 59999,
        Error::Invalid { .. }
        | Error::NotActive
        | Error::AlreadyActive
        | Error::Unproven
        | Error::WrongPassword { .. }
        | Error::PasswordsEqual
        | Error::CaptchaRequired { .. }
        | Error::CodeRequired
        | Error::WrongCode
        | Error::DeadCode
        | Error::Gone => 40001,
    }
}

impl<'r, T: Serialize> Responder<'r, 'static> for Envelope<T> {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let error = match self.0 {
            Ok(fields) => {
                return respond(
                    request,
                    Status::Ok,
                    &Flat { head: Head { code: 0, message: "OK".into(), htouhui_user_id: None }, fields },
                    None,
                );
            }
            Err(error) => error,
        };
        let htouhui_user_id = match &error {
            Error::Conflict(Conflict::Repeated { user_no }) => Some(user_no.clone()),
            _ => None,
        };
        let head = Head { code: code(&error), message: message(request, &error), htouhui_user_id };
        respond(request, status_of(&error), &head, Some(&error))
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope(Err(caught(status))))
}
