use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::input::InputError;
use crate::domain::password::PasswordKind;
use crate::i18n::Phrase;
use crate::service::{Error, PartnerRefusal, Result};
use crate::web::api::answers::{Flat, Nothing, caught, message, respond, status_of};
use crate::web::api::text::Text;
use crate::web::machinery::caller;

pub const CODES: &[(&str, Text)] = &[
    ("OK", Text("Success", "成功")),
    ("PARAMETER_MISSING", Text("HTTP 400: a required field is absent", "HTTP 400：缺少必填字段")),
    ("PARAMETER_INVALID", Text("HTTP 400: a field or the body is malformed", "HTTP 400：字段或请求体格式有误")),
    (
        "CUSTOMER_INCOMPLETE",
        Text(
            "HTTP 400: some but not all of customerName, idCountry, idType and idNo",
            "HTTP 400：customerName、idCountry、idType、idNo 须同时提供",
        ),
    ),
    (
        "VERIFY_CODE_INCOMPLETE",
        Text("HTTP 400: only one of verifyCodeId and verifyCode", "HTTP 400：verifyCodeId 与 verifyCode 须同时提供"),
    ),
    (
        "VERIFY_CODE_WRONG",
        Text(
            "HTTP 400: the code is wrong, spent or expired, or is for another partner or contact",
            "HTTP 400：验证码错误、已使用、已过期，或不属于该合作方或联系方式",
        ),
    ),
    (
        "VERIFY_CODE_REQUIRED",
        Text(
            "HTTP 400: you did not create this user, so a code is needed",
            "HTTP 400：该用户不是您创建的，须提供验证码",
        ),
    ),
    (
        "PAY_AUTH_INCOMPLETE",
        Text(
            "HTTP 400: only one of masterUserNo and masterPayPassword",
            "HTTP 400：masterUserNo 与 masterPayPassword 须同时提供",
        ),
    ),
    (
        "PAY_PASSWORD_WRONG",
        Text("HTTP 400: the user's payment password is not right", "HTTP 400：用户的支付密码不正确"),
    ),
    (
        "PAY_PASSWORD_LOCKED",
        Text(
            "HTTP 403: five wrong payment passwords; locked for 30 minutes",
            "HTTP 403：支付密码输错 5 次，锁定 30 分钟",
        ),
    ),
    (
        "LOGIN_PASSWORD_WRONG",
        Text("HTTP 400: the hosted user's login password is not right", "HTTP 400：托管用户的登录密码不正确"),
    ),
    (
        "LOGIN_PASSWORD_LOCKED",
        Text(
            "HTTP 403: five wrong login passwords; locked for 30 minutes",
            "HTTP 403：登录密码输错 5 次，锁定 30 分钟",
        ),
    ),
    (
        "PASSWORDS_EQUAL",
        Text("HTTP 400: the login and payment passwords are the same", "HTTP 400：登录密码与支付密码相同"),
    ),
    ("ID_NUMBER_INVALID", Text("HTTP 400: idNo is no number of its kind", "HTTP 400：idNo 不符合该类证件的格式")),
    ("USER_NOT_FOUND", Text("HTTP 404: no such user or trade", "HTTP 404：用户或交易不存在")),
    (
        "USER_BLOCKED",
        Text(
            "HTTP 403: the user is disabled, blacklisted, closed or locked",
            "HTTP 403：用户已被停用、列入黑名单、注销或锁定",
        ),
    ),
    ("NOT_ACTIVE", Text("HTTP 409: the user has no payment password yet", "HTTP 409：用户尚未设置支付密码")),
    ("ALREADY_ACTIVE", Text("HTTP 409: the user has a payment password", "HTTP 409：用户已有支付密码")),
    (
        "CONFLICT",
        Text(
            "HTTP 409: the fields name different users, the identity contradicts a verified one, or tradeNo was used for another request",
            "HTTP 409：各字段指向不同用户、身份与已核验的不符，或 tradeNo 已用于其他请求",
        ),
    ),
    ("UNAUTHORIZED", Text("HTTP 401: bad credentials", "HTTP 401：凭证有误")),
    (
        "FORBIDDEN",
        Text(
            "HTTP 403: you may not use this API, or platformId is not you",
            "HTTP 403：您无权使用此接口，或 platformId 不是您的编号",
        ),
    ),
    ("RATE_LIMITED", Text("HTTP 429: too many requests", "HTTP 429：请求过于频繁")),
    ("INTERNAL", Text("HTTP 500 or 503: our fault", "HTTP 500 或 503：我方故障")),
];

pub struct Envelope<T>(pub Result<T>);

#[derive(Serialize, ToSchema)]
pub struct Head {
    #[schema(examples(true))]
    success: bool,
    #[schema(examples("OK"))]
    code: &'static str,
    /// In the language of `Accept-Language`; Chinese by default.
    /// 语言取决于 `Accept-Language`，默认为中文。
    #[schema(examples("成功"))]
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
        Error::Invalid { cause: InputError::Code, .. } | Error::WrongCode | Error::LastWrongCode | Error::DeadCode => {
            "VERIFY_CODE_WRONG"
        }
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
