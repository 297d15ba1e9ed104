use rocket::Request;
use rocket::http::Status;
use rocket::response::{self, Responder};
use serde::Serialize;
use utoipa::ToSchema;

use crate::domain::identifier::IdentifierKind;
use crate::domain::input::InputError;
use crate::service::{Error, Lack, Result};
use crate::web::api::answers::{Flat, Nothing, caught, message, ok_unless_passing, respond, status_of};
use crate::web::api::text::Text;

pub const CODES: &[(&str, Text)] = &[
    ("0000", Text("Success", "成功")),
    (
        "0001",
        Text(
            "The request is unreadable; with HTTP 401, 403 or 429, you are not admitted",
            "请求无法解析；若 HTTP 状态为 401、403 或 429，则是调用被拒绝",
        ),
    ),
    ("0002", Text("A parameter is missing or bad", "参数缺失或有误")),
    ("0012", Text("Malformed mobile", "手机号格式有误")),
    ("0013", Text("The mobile is taken", "手机号已被使用")),
    ("0014", Text("The login name is taken", "登录名已被使用")),
    ("0015", Text("The document is taken", "证件已被使用")),
    ("0016", Text("The email is taken", "邮箱已被使用")),
    ("0017", Text("No such user or referrer", "用户或推荐人不存在")),
    ("0019", Text("Malformed login name", "登录名格式有误")),
    ("0020", Text("Malformed document number", "证件号码格式有误")),
    ("0021", Text("Malformed email", "邮箱格式有误")),
    ("0024", Text("The user is disabled, blacklisted or locked", "用户已被停用、列入黑名单或锁定")),
    ("1000", Text("Any other refusal", "其他原因的拒绝")),
    ("9999", Text("Our fault; with HTTP 503, try again", "我方故障；HTTP 状态为 503 时请重试")),
];

pub struct Envelope<T> {
    pub outcome: Result<T>,
    /// What the field called `key` holds, at the endpoints that have one.
    pub key: Option<IdentifierKind>,
}

#[derive(Serialize, ToSchema)]
pub struct Head {
    /// `0000` on success.
    /// 成功时为 `0000`。
    #[schema(examples("0000"))]
    pub code: &'static str,
    #[schema(examples("Success"))]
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
        Error::Lacks(Lack::ProofFor(_)) => "0027",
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
        | Error::LastWrongCode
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
