use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::identifier::IdentifierKind;
use crate::domain::input::InputError;
use crate::service::{Error, Result};
use crate::web::api::{Flat, Nothing, caught, message, ok_unless_passing, respond, status_of};

pub const CODES: &[(&str, &str)] = &[
    ("0000", "Success"),
    ("0001", "The request is unreadable; with HTTP 401, 403 or 429, you are not admitted"),
    ("0002", "A parameter is missing or bad"),
    ("0012", "Malformed mobile"),
    ("0013", "The mobile is taken"),
    ("0014", "The login name is taken"),
    ("0015", "The document is taken"),
    ("0016", "The email is taken"),
    ("0017", "No such user or referrer"),
    ("0019", "Malformed login name"),
    ("0020", "Malformed document number"),
    ("0021", "Malformed email"),
    ("0024", "The user is disabled, blacklisted or locked"),
    ("1000", "Any other refusal"),
    ("9999", "Our fault; with HTTP 503, try again"),
];

pub struct Envelope<T> {
    pub outcome: Result<T>,
    /// What the field called `key` holds, at the endpoints that have one.
    pub key: Option<IdentifierKind>,
}

#[derive(Serialize, ToSchema)]
pub struct Head {
    /// `0000` on success.
    pub code: &'static str,
    pub message: String,
}

#[derive(Serialize)]
pub struct Resp<T> {
    #[serde(rename = "Resp")]
    pub resp: T,
}

fn malformed(field: &str, key: Option<IdentifierKind>) -> &'static str {
    use IdentifierKind::{Document, Email, LoginName, Mobile};
    match (field, key) {
        ("body" | "path", _) => "0001",
        ("mobile" | "mobileNo", _) | ("key", Some(Mobile)) => "0012",
        ("loginName", _) | ("key", Some(LoginName)) => "0019",
        ("identityNo", _) | ("key", Some(Document)) => "0020",
        ("email", _) | ("key", Some(Email)) => "0021",
        _ => "0002",
    }
}

pub fn code(error: &Error, key: Option<IdentifierKind>) -> &'static str {
    match error {
        Error::Partner(_) | Error::NotPermitted | Error::Throttled { .. } => "0001",
        Error::Lacks(_) => "0025",
        Error::Invalid { field: "otp", .. } => "0026",
        Error::Invalid { cause: InputError::Missing | InputError::Incomplete, .. } | Error::PasswordsEqual => "0002",
        Error::Invalid { field, .. } => malformed(field, key),
        Error::Taken(IdentifierKind::Mobile) => "0013",
        Error::Taken(IdentifierKind::LoginName) => "0014",
        Error::Taken(IdentifierKind::Document) => "0015",
        Error::Taken(IdentifierKind::Email) => "0016",
        Error::UserNotFound => "0017",
        Error::WrongPassword { .. } => "0018",
        Error::SignedOut => "0022",
        Error::Blocked(_) | Error::PasswordLocked { .. } => "0024",
        Error::Fault(_) | Error::TryLater => "9999",
        Error::NotActive
        | Error::AlreadyActive
        | Error::Unproven
        | Error::Conflict(_)
        | Error::IdentityMismatch
        | Error::CaptchaRequired { .. }
        | Error::CodeRequired
        | Error::WrongCode
        | Error::DeadCode
        | Error::Held { .. }
        | Error::Gone => "1000",
    }
}

impl<'r, T: Serialize> Responder<'r, 'static> for Envelope<T> {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let error = match self.outcome {
            Ok(fields) => {
                let resp = Flat { head: Head { code: "0000", message: "Success".into() }, fields };
                return respond(request, Status::Ok, &Resp { resp }, None);
            }
            Err(error) => error,
        };
        let status = match error {
            Error::Partner(_) | Error::Throttled { .. } => status_of(&error),
            _ => ok_unless_passing(&error),
        };
        let resp = Head { code: code(&error, self.key), message: message(request, &error) };
        respond(request, status, &Resp { resp }, Some(&error))
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope { outcome: Err(caught(status)), key: None })
}
