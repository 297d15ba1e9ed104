//! Registering users, and changing what they sign in with.

use rocket::{post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::request::answer;
use crate::web::api::examples::{ID_NUMBER, MOBILE, UID, example};
use crate::web::api::text::Text;

use crate::domain::document::{Document, DocumentKind};
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, Identifier, IdentifierKind, LoginName, NamedKind};
use crate::domain::mobile::Mobile;
use crate::domain::password::Password;
use crate::domain::user;
use crate::service::doors::channel::{self, ChannelRegistration, Who};
use crate::web::api::answers::Nothing;
use crate::web::api::endpoint::Endpoint;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<RegisterRequest, Registered>(
            routes![register],
            Text("Register a pre-opened user", "注册预开户用户"),
        ),
        Endpoint::new::<ResetRequest, Nothing>(
            routes![reset],
            Text("Reset a password, unlock it and end all sessions", "重置密码，同时解除锁定并结束全部会话"),
        ),
        Endpoint::new::<MobileResetRequest, Nothing>(
            routes![reset_by_mobile],
            Text("The same, by a mobile that you have checked", "同上，凭您已验证的手机号"),
        ),
        Endpoint::new::<CheckRequest, Nothing>(
            routes![check_login_name],
            Text("Check that an identifier is free", "检查登录标识是否可用"),
        )
        .with_example("key", "sample")
        .also_at(routes![check_mobile])
        .also_at(routes![check_email])
        .with_example("key", "test@example.com")
        .also_at(routes![check_document])
        .with_example("key", ID_NUMBER)
        .with_example("type", "01"),
        Endpoint::new::<MobileRequest, Nothing>(
            routes![certify_mobile],
            Text("Bind or replace a mobile that you vouch for", "绑定或更换您已核实的手机号"),
        ),
        Endpoint::new::<EmailRequest, Nothing>(
            routes![certify_email],
            Text("Bind or replace an email that you vouch for", "绑定或更换您已核实的邮箱"),
        ),
        Endpoint::new::<SalesRequest, Nothing>(
            routes![set_sales_manager],
            Text("Bind, replace or unbind the sales manager", "绑定、更换或解绑客户经理"),
        )
        .showing(&["salesNo"]),
    ]
}

wire_request!(RegisterRequest {
    /// Up to 50 characters; not all digits, nor an email, mobile or ID number.
    /// 最多 50 个字符；不能是纯数字、邮箱、手机号或身份证号。
    login_name: Required = "loginName" => example("sample").up_to(50),
    /// Plain text, 6 to 128 characters.
    /// 明文，6 至 128 个字符。
    password: Required = "password" => example("first-secret").at_least(6).up_to(128),
    /// Counts as proven.
    /// 视为已验证。
    mobile: Optional = "mobile" => example(MOBILE),
    /// WEB, IOS, ANDROID, WAP, MOBILE or OTHER.
    /// WEB、IOS、ANDROID、WAP、MOBILE 或 OTHER。
    device: Optional = "userRegDevice",
    /// The sales manager's staff number.
    /// 客户经理的工号。
    sales_no: Optional = "salesNo" => example("S001"),
    /// `username`, `mobile`, `email` or a document type. Guessed if absent.
    /// `username`、`mobile`、`email` 或证件类型。不传则自动判断。
    referrer_kind: Optional = "referrerType",
    /// The referrer's identifier. An unknown one creates nothing.
    /// 推荐人的登录标识。推荐人不存在时不创建用户。
    referrer: Optional = "referrerCode",
});

#[derive(Serialize, ToSchema)]
struct Registered {
    /// 32 hex digits.
    /// 32 位十六进制字符。
    #[schema(examples(json!(UID)))]
    uid: String,
}

#[post("/user/pw/regist", data = "<body>")]
async fn register(call: Call, body: Body) -> Envelope<Registered> {
    answer(call, body, |ctx, request: RegisterRequest| async move {
        let referrer_kind = request.referrer_kind.parse(NamedKind::parse)?;
        let registration = ChannelRegistration {
            login_name: request.login_name.parse(LoginName::parse)?,
            password: request.password.parse(Password::new_from_api)?,
            mobile: request.mobile.parse(Mobile::parse)?,
            device: request.device.parse(user::parse_device)?,
            sales_no: request.sales_no.parse(user::parse_sales_no)?,
            referrer: request.referrer.parse(|typed| Identifier::read_as(referrer_kind, typed, ctx.app.today()))?,
        };
        Ok(Registered { uid: channel::register(&ctx, registration).await? })
    })
    .await
}

wire_request!(ResetRequest {
    /// The user.
    /// 用户的 uid。
    uid: Required = "uid" => example(UID),
    /// Plain text, 6 to 128 characters.
    /// 明文，6 至 128 个字符。
    password: Required = "password" => example("first-secret").at_least(6).up_to(128),
});

#[post("/user/pw/reset", data = "<body>")]
async fn reset(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |ctx, request: ResetRequest| async move {
        let who = Who::Uid(request.uid.parse(user::parse_uid)?);
        channel::reset_password(&ctx, who, &request.password.parse(Password::new_from_api)?).await.map(Nothing::from)
    })
    .await
}

wire_request!(MobileResetRequest {
    /// The user's mobile.
    /// 用户的手机号。
    mobile: Required = "mobileNo" => example(MOBILE),
    /// Plain text, 6 to 128 characters.
    /// 明文，6 至 128 个字符。
    password: Required = "password" => example("first-secret").at_least(6).up_to(128),
});

#[post("/user/pw/reset/mobile", data = "<body>")]
async fn reset_by_mobile(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |ctx, request: MobileResetRequest| async move {
        let who = Who::Has(request.mobile.parse(Mobile::parse)?.into());
        channel::reset_password(&ctx, who, &request.password.parse(Password::new_from_api)?).await.map(Nothing::from)
    })
    .await
}

wire_request!(CheckRequest {
    /// The login name, mobile, email or document number.
    /// 登录名、手机号、邮箱或证件号码。
    key: Required = "key" => example(MOBILE),
    /// The document type. Required at `/check/identityNo`, ignored elsewhere.
    /// 证件类型。`/check/identityNo` 必填，其他路径忽略。
    kind: Optional = "type" => example("01").one_of(DocumentKind::ALL),
});

async fn check(call: Call, body: Body, kind: IdentifierKind) -> Envelope<Nothing> {
    let checked = answer(call, body, |ctx, CheckRequest { key, kind: document_kind }| async move {
        let identifier = match kind {
            IdentifierKind::LoginName => Identifier::LoginName(key.parse(LoginName::parse)?),
            IdentifierKind::Mobile => key.parse(Mobile::parse)?.into(),
            IdentifierKind::Email => key.parse(Email::parse)?.into(),
            IdentifierKind::Document => {
                let kind = document_kind.require(DocumentKind::parse)?;
                Identifier::Document(key.parse(|typed| Document::parse(kind, typed, ctx.app.today()))?)
            }
        };
        channel::check_free(&ctx, identifier).await.map(Nothing::from)
    });
    Envelope { key: Some(kind), ..checked.await }
}

#[post("/check/loginName", data = "<body>")]
async fn check_login_name(call: Call, body: Body) -> Envelope<Nothing> {
    check(call, body, IdentifierKind::LoginName).await
}

#[post("/check/mobile", data = "<body>")]
async fn check_mobile(call: Call, body: Body) -> Envelope<Nothing> {
    check(call, body, IdentifierKind::Mobile).await
}

#[post("/check/email", data = "<body>")]
async fn check_email(call: Call, body: Body) -> Envelope<Nothing> {
    check(call, body, IdentifierKind::Email).await
}

#[post("/check/identityNo", data = "<body>")]
async fn check_document(call: Call, body: Body) -> Envelope<Nothing> {
    check(call, body, IdentifierKind::Document).await
}

wire_request!(MobileRequest {
    /// The user.
    /// 用户的 uid。
    uid: Required = "uid" => example(UID),
    /// The new mobile. The old contacts are told.
    /// 新手机号。原联系方式会收到通知。
    mobile: Required = "mobile" => example(MOBILE),
});

#[post("/certify/mobile", data = "<body>")]
async fn certify_mobile(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |ctx, MobileRequest { uid, mobile }| async move {
        channel::certify(&ctx, uid.parse(user::parse_uid)?, Contact::Mobile(mobile.parse(Mobile::parse)?))
            .await
            .map(Nothing::from)
    })
    .await
}

wire_request!(EmailRequest {
    /// The user.
    /// 用户的 uid。
    uid: Required = "uid" => example(UID),
    /// The new email. The old contacts are told.
    /// 新邮箱。原联系方式会收到通知。
    email: Required = "email" => example("test@example.com"),
});

#[post("/certify/email", data = "<body>")]
async fn certify_email(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |ctx, EmailRequest { uid, email }| async move {
        channel::certify(&ctx, uid.parse(user::parse_uid)?, Contact::Email(email.parse(Email::parse)?))
            .await
            .map(Nothing::from)
    })
    .await
}

wire_request!(SalesRequest {
    /// The user.
    /// 用户的 uid。
    uid: Required = "uid" => example(UID),
    /// The sales manager's staff number. Empty unbinds.
    /// 客户经理的工号，为空表示解绑。
    sales_no: Optional = "salesNo" => example("S001"),
});

#[post("/user/sales/modify", data = "<body>")]
async fn set_sales_manager(call: Call, body: Body) -> Envelope<Nothing> {
    answer(call, body, |ctx, SalesRequest { uid, sales_no }| async move {
        channel::set_sales_manager(&ctx, uid.parse(user::parse_uid)?, sales_no.parse(user::parse_sales_no)?)
            .await
            .map(Nothing::from)
    })
    .await
}
