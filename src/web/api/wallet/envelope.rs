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
use crate::web::api::answers::{Flat, Nothing, caught, ok_unless_passing, respond};
use crate::web::api::text::Text;
use crate::web::machinery::state;
use crate::wording;

pub const CODES: &[(&str, Text)] = &[
    ("0", Text("Success", "成功")),
    ("10000", Text("Any other refusal", "其他原因的拒绝")),
    ("10101", Text("A parameter or the body is malformed", "参数或请求体格式有误")),
    ("10102", Text("A parameter is missing", "缺少参数")),
    ("10103", Text("No such user", "用户不存在")),
    ("10104", Text("The user, number or ID is already registered", "用户、手机号或身份证号已注册")),
    ("10105", Text("Unknown app", "应用不存在")),
    ("10203", Text("The SMS code is wrong, spent or expired", "短信验证码错误、已使用或已过期")),
    ("10204", Text("The login password is wrong", "登录密码错误")),
    ("10208", Text("The trade password is wrong", "交易密码错误")),
    ("10209", Text("The password is locked", "密码已锁定")),
    ("10220", Text("The user has an authenticator: send `otp` too", "用户已开启验证器，请加传 `otp`")),
    ("10221", Text("`otp` is wrong or spent", "`otp` 错误或已使用")),
    ("10222", Text("This WeChat user is new here: send `phoneCode` too", "该微信用户首次登录，请加传 `phoneCode`")),
    (
        "10223",
        Text(
            "The account is protected: send `loginPassword` or `cardID` too",
            "账户受保护，请加传 `loginPassword` 或 `cardID`",
        ),
    ),
    ("10224", Text("WeChat refused the code", "微信未接受该凭证")),
    ("10301", Text("Bad signature, stale time or reused nonce", "签名有误、时间已过期或随机串重复")),
    ("10429", Text("Too many requests", "请求过于频繁")),
    ("10601", Text("The app may not use this API", "该应用无权使用此接口")),
    ("10703", Text("The user is disabled, blacklisted or locked", "用户已被停用、列入黑名单或锁定")),
    ("10707", Text("The token is invalid or has expired", "令牌无效或已过期")),
    ("10801", Text("Our fault; with HTTP 503, try again", "我方故障；HTTP 状态为 503 时请重试")),
];

pub struct Envelope<T>(pub Result<T>);

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Head {
    /// 0 on success.
    /// 成功时为 0。
    #[schema(examples(0))]
    errcode: u32,
    /// In Chinese.
    /// 中文说明。
    #[schema(examples("成功"))]
    errmsg: String,
    /// From the third wrong login password in a row: show a captcha.
    /// 登录密码连续输错 3 次起返回，请显示图形验证码。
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
        Error::WrongCode | Error::LastWrongCode | Error::DeadCode => 10203,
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
        | Error::Lacks(Lack::ProofFor(_))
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
        let errmsg = wording::with_field(state::app(request), &error, Language::Chinese);
        let head = Head { errcode: code(&error), errmsg, captcha_required: wants_captcha.then_some(true) };
        respond(request, ok_unless_passing(&error), &head, Some(&error))
    }
}

#[rocket::catch(default)]
pub fn catch(status: Status, _: &Request<'_>) -> (Status, Envelope<Nothing>) {
    (status, Envelope(Err(caught(status))))
}
