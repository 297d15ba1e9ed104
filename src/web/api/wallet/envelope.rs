use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::input::InputError;
use crate::domain::language::Language;
use crate::domain::lockout::CAPTCHA_FAILURES;
use crate::domain::password::PasswordKind::{Login, Payment};
use crate::i18n::Phrase;
use crate::service::{Conflict, Error, Lack, PartnerRefusal, Result};
use crate::web::api::{Flat, Nothing, caught, ok_unless_passing, respond};
use crate::wording;

pub const CODES: &[(&str, &str)] = &[
    ("0", "Success"),
    ("10000", "Any other refusal"),
    ("10101", "A parameter or the body is malformed"),
    ("10102", "A parameter is missing"),
    ("10103", "No such user"),
    ("10104", "The user, number or ID is already registered"),
    ("10105", "Unknown app"),
    ("10203", "The SMS code is wrong, spent or expired"),
    ("10204", "The login password is wrong"),
    ("10208", "The trade password is wrong"),
    ("10209", "The password is locked"),
    ("10220", "The user has an authenticator: send `otp` too"),
    ("10221", "`otp` is wrong or spent"),
    ("10222", "This WeChat user is new here: send `phoneCode` too"),
    ("10223", "The account is protected: send `loginPassword` or `cardID` too"),
    ("10224", "WeChat refused the code"),
    ("10301", "Bad signature, stale time or reused nonce"),
    ("10429", "Too many requests"),
    ("10601", "The app may not use this API"),
    ("10703", "The user is disabled, blacklisted or locked"),
    ("10707", "The token is invalid or has expired"),
    ("10801", "Our fault; with HTTP 503, try again"),
];

pub struct Envelope<T>(pub Result<T>);

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Head {
    /// 0 on success.
    errcode: u32,
    /// In Chinese.
    errmsg: String,
    /// From the third wrong login password in a row: show a captcha.
    #[serde(skip_serializing_if = "Option::is_none")]
    captcha_required: Option<bool>,
}

fn code(error: &Error) -> u32 {
    match error {
        Error::Lacks(Lack::Otp) => 10220,
        Error::Invalid { field: "otp", .. } => 10221,
        Error::Lacks(Lack::Mobile) => 10222,
        Error::Lacks(Lack::FurtherProof) => 10223,
        Error::Invalid { cause: InputError::UpstreamRefused, .. } => 10224,
        Error::Invalid { cause: InputError::Missing, .. } | Error::CodeRequired => 10102,
        Error::Invalid { .. } | Error::PasswordsEqual => 10101,
        Error::UserNotFound => 10103,
        Error::Conflict(Conflict::ContactInUse) => 10000,
        Error::Taken(_) | Error::Conflict(_) => 10104,
        Error::Partner(PartnerRefusal::Unknown) => 10105,
        Error::WrongCode | Error::DeadCode => 10203,
        Error::WrongPassword { kind: Login, .. } => 10204,
        Error::WrongPassword { kind: Payment, .. } => 10208,
        Error::PasswordLocked { .. } => 10209,
        Error::Partner(PartnerRefusal::NotGranted | PartnerRefusal::Address) | Error::NotPermitted => 10601,
        Error::Partner(_) => 10301,
        Error::Throttled { .. } => 10429,
        Error::Blocked(_) => 10703,
        Error::SignedOut => 10707,
        Error::Fault(_) | Error::TryLater => 10801,
        Error::NotActive
        | Error::AlreadyActive
        | Error::Unproven
        | Error::IdentityMismatch
        | Error::CaptchaRequired { .. }
        | Error::Held { .. }
        | Error::Gone => 10000,
    }
}

impl<'r, T: Serialize> Responder<'r, 'static> for Envelope<T> {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let error = match self.0 {
            Ok(fields) => {
                let head = Head {
                    errcode: 0,
                    errmsg: Phrase::new("api-success").say(Language::Chinese),
                    captcha_required: None,
                };
                return respond(request, Status::Ok, &Flat { head, fields }, None);
            }
            Err(error) => error,
        };
        let wants_captcha = matches!(
            error,
            Error::WrongPassword { kind: Login, failures: CAPTCHA_FAILURES.. }
                | Error::PasswordLocked { kind: Login, .. }
        );
        let errmsg = wording::with_field(crate::web::app(request), &error, Language::Chinese);
        let head = Head { errcode: code(&error), errmsg, captcha_required: wants_captcha.then_some(true) };
        respond(request, ok_unless_passing(&error), &head, Some(&error))
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope(Err(caught(status))))
}
