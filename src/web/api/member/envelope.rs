use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::input::InputError;
use crate::domain::password::PasswordKind;
use crate::i18n::Phrase;
use crate::service::{Error, PartnerRefusal, Result};
use crate::web::api::{Flat, Nothing, caught, message, respond, status_of};
use crate::web::machinery::caller;

pub const CODES: &[(&str, &str)] = &[
    ("OK", "Success"),
    ("PARAMETER_MISSING", "HTTP 400: a required field is absent"),
    ("PARAMETER_INVALID", "HTTP 400: a field or the body is malformed"),
    ("CUSTOMER_INCOMPLETE", "HTTP 400: some but not all of customerName, idCountry, idType and idNo"),
    ("VERIFY_CODE_INCOMPLETE", "HTTP 400: only one of verifyCodeId and verifyCode"),
    ("VERIFY_CODE_WRONG", "HTTP 400: the code is wrong, spent or expired, or is for another partner or contact"),
    ("VERIFY_CODE_REQUIRED", "HTTP 400: you did not create this user, so a code is needed"),
    ("PAY_AUTH_INCOMPLETE", "HTTP 400: only one of masterUserNo and masterPayPassword"),
    ("PAY_PASSWORD_WRONG", "HTTP 400: the user's payment password is not right"),
    ("PAY_PASSWORD_LOCKED", "HTTP 403: five wrong payment passwords; locked for 30 minutes"),
    ("LOGIN_PASSWORD_WRONG", "HTTP 400: the hosted user's login password is not right"),
    ("LOGIN_PASSWORD_LOCKED", "HTTP 403: five wrong login passwords; locked for 30 minutes"),
    ("PASSWORDS_EQUAL", "HTTP 400: the login and payment passwords are the same"),
    ("ID_NUMBER_INVALID", "HTTP 400: idNo is no number of its kind"),
    ("USER_NOT_FOUND", "HTTP 404: no such user or trade"),
    ("USER_BLOCKED", "HTTP 403: the user is disabled, blacklisted, closed or locked"),
    ("NOT_ACTIVE", "HTTP 409: the user has no payment password yet"),
    ("ALREADY_ACTIVE", "HTTP 409: the user has a payment password"),
    (
        "CONFLICT",
        "HTTP 409: the fields name different users, the identity contradicts a verified one, or tradeNo was used for another request",
    ),
    ("UNAUTHORIZED", "HTTP 401: bad credentials"),
    ("FORBIDDEN", "HTTP 403: you may not use this API, or platformId is not you"),
    ("RATE_LIMITED", "HTTP 429: too many requests"),
    ("INTERNAL", "HTTP 500 or 503: our fault"),
];

pub struct Envelope<T>(pub Result<T>);

#[derive(Serialize, ToSchema)]
pub struct Head {
    success: bool,
    code: &'static str,
    /// In the language of `Accept-Language`; Chinese by default.
    reason: String,
}

fn code(error: &Error) -> &'static str {
    match error {
        Error::Invalid { cause: InputError::Missing, .. } => "PARAMETER_MISSING",
        Error::Invalid { cause: InputError::Incomplete, field } => match *field {
            "verifyCodeId" | "verifyCode" => "VERIFY_CODE_INCOMPLETE",
            "masterUserNo" | "masterPayPassword" => "PAY_AUTH_INCOMPLETE",
            _ => "CUSTOMER_INCOMPLETE",
        },
        Error::Invalid { field: "idNo", .. } | Error::IdentityMismatch => "ID_NUMBER_INVALID",
        Error::Invalid { cause: InputError::Code, .. } | Error::WrongCode | Error::DeadCode => "VERIFY_CODE_WRONG",
        Error::Invalid { .. } | Error::CaptchaRequired { .. } => "PARAMETER_INVALID",
        Error::CodeRequired | Error::Unproven => "VERIFY_CODE_REQUIRED",
        Error::WrongPassword { kind: PasswordKind::Login, .. } => "LOGIN_PASSWORD_WRONG",
        Error::PasswordLocked { kind: PasswordKind::Login, .. } => "LOGIN_PASSWORD_LOCKED",
        Error::WrongPassword { .. } => "PAY_PASSWORD_WRONG",
        Error::PasswordLocked { .. } => "PAY_PASSWORD_LOCKED",
        Error::PasswordsEqual => "PASSWORDS_EQUAL",
        Error::UserNotFound => "USER_NOT_FOUND",
        Error::Blocked(_) | Error::Held { .. } => "USER_BLOCKED",
        Error::NotActive => "NOT_ACTIVE",
        Error::AlreadyActive => "ALREADY_ACTIVE",
        Error::Taken(_) | Error::Conflict(_) | Error::Lacks(_) | Error::Gone => "CONFLICT",
        Error::Partner(PartnerRefusal::NotGranted | PartnerRefusal::Address | PartnerRefusal::AnotherPlatform)
        | Error::NotPermitted => "FORBIDDEN",
        Error::Partner(_) | Error::SignedOut => "UNAUTHORIZED",
        Error::Throttled { .. } => "RATE_LIMITED",
        Error::Fault(_) | Error::TryLater => "INTERNAL",
    }
}

impl<'r, T: Serialize> Responder<'r, 'static> for Envelope<T> {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        match self.0 {
            Ok(fields) => {
                let reason = Phrase::new("api-success").say(caller::anonymous(request).language);
                respond(request, Status::Ok, &Flat { head: Head { success: true, code: "OK", reason }, fields }, None)
            }
            Err(error) => {
                let head = Head { success: false, code: code(&error), reason: message(request, &error) };
                respond(request, status_of(&error), &head, Some(&error))
            }
        }
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope(Err(caught(status))))
}
