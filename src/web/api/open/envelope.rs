use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::identifier::IdentifierKind;
use crate::domain::input::{InputError, excerpt};
use crate::service::{Conflict, Error, PartnerRefusal, Result};
use crate::web::api::answers::{Flat, Nothing, caught, message, respond, status_of};
use crate::web::api::examples::USER_NO;
use crate::web::api::text::Text;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::fields::Fields;

pub const CODES: &[(&str, Text)] = &[
    ("0", Text("Success", "成功")),
    (
        "40001",
        Text(
            "HTTP 400: a parameter is missing or malformed, or a URL is not registered",
            "HTTP 400：参数缺失、格式有误，或地址未登记",
        ),
    ),
    (
        "40101",
        Text(
            "HTTP 401: bad credentials or signature, or a stale timestamp",
            "HTTP 401：凭证或签名有误，或时间戳已过期",
        ),
    ),
    (
        "40301",
        Text("HTTP 403: you may not use this API, or the user is blocked", "HTTP 403：您无权使用此接口，或用户已受限"),
    ),
    ("42901", Text("HTTP 429: too many requests", "HTTP 429：请求过于频繁")),
    (
        "50002",
        Text("HTTP 409: the user exists, or the order number is in use", "HTTP 409：用户已存在，或订单号已被使用"),
    ),
    ("50003", Text("HTTP 404: you have no such user or order", "HTTP 404：您名下没有该用户或订单")),
    (
        "50004",
        Text(
            "HTTP 409: the ID number differs from the one on file, or is someone else's",
            "HTTP 409：身份证号与已登记的不符，或已被他人使用",
        ),
    ),
    (
        "50005",
        Text(
            "HTTP 409: the payment cannot be confirmed, redeemed or cancelled",
            "HTTP 409：该笔支付无法确认、核销或撤销",
        ),
    ),
    ("59999", Text("HTTP 500 or 503: our fault", "HTTP 500 或 503：我方故障")),
];

/// An answer repeats at most this many of the names that it did not know, and this much of each.
const MOST_IGNORED: usize = 20;
const LONGEST_IGNORED: usize = 64;

pub struct Envelope<T> {
    outcome: Result<T>,
    ignored: Vec<String>,
}

impl<T> Envelope<T> {
    /// `answer` gets the request even if it could not be read, since a caller is authenticated first.
    pub async fn of<R: WireRequest, F: Future<Output = Result<T>>>(
        fields: Result<Fields>,
        answer: impl FnOnce(Result<R>) -> F,
    ) -> Self {
        let names = fields.iter().flat_map(Fields::names);
        let unknown = names.filter(|name| R::FIELDS.iter().all(|known| known.name != *name));
        let ignored = unknown.take(MOST_IGNORED).map(|name| excerpt(name, LONGEST_IGNORED)).collect();
        Self { outcome: answer(fields.map(|fields| R::read(&fields))).await, ignored }
    }
}

#[derive(Serialize, ToSchema)]
pub struct Head {
    /// 0 on success.
    /// 成功时为 0。
    #[schema(examples(0))]
    code: u32,
    #[schema(examples("OK"))]
    message: String,
    /// With 50002, when the request repeats your own earlier registration.
    /// 返回 50002 且本次请求与您先前的注册相同时提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples(json!(USER_NO)))]
    htouhui_user_id: Option<String>,
    /// The fields of your request that this call does not have, if there are any. They had no effect.
    /// 您的请求中本接口没有的字段（如有）。这些字段未起任何作用。
    #[serde(skip_serializing_if = "Option::is_none")]
    ignored: Option<Vec<String>>,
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
        Error::Conflict(Conflict::Payment(_)) => 50005,
        Error::Taken(_) | Error::Conflict(_) => 50002,
        Error::UserNotFound | Error::Invalid { cause: InputError::NoSuchOrder, .. } => 50003,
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
        | Error::LastWrongCode
        | Error::DeadCode
        | Error::Gone => 40001,
    }
}

impl<'r, T: Serialize> Responder<'r, 'static> for Envelope<T> {
    fn respond_to(self, request: &'r Request<'_>) -> response::Result<'static> {
        let ignored = Some(self.ignored).filter(|names| !names.is_empty());
        let error = match self.outcome {
            Ok(fields) => {
                return respond(
                    request,
                    Status::Ok,
                    &Flat { head: Head { code: 0, message: "OK".into(), htouhui_user_id: None, ignored }, fields },
                    None,
                );
            }
            Err(error) => error,
        };
        let htouhui_user_id = match &error {
            Error::Conflict(Conflict::Repeated { user_no }) => Some(user_no.clone()),
            _ => None,
        };
        let head = Head { code: code(&error), message: message(request, &error), htouhui_user_id, ignored };
        respond(request, status_of(&error), &head, Some(&error))
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope { outcome: Err(caught(status)), ignored: Vec::new() })
}
