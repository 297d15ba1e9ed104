//! The channel API: first-party systems manage any user.

pub mod envelope;
mod user_info;

use rocket::{Route, post};
use serde::Serialize;
use utoipa::ToSchema;

use self::envelope::Envelope;
pub use self::envelope::catch;
use self::user_info::{UserInfo, UserInfoRequest};
use super::reference::{self, Dialect, Endpoint};
use super::wire::WireRequest;
use super::{Body, Call, Nothing};
use crate::domain::document::{Document, DocumentKind};
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, Identifier, IdentifierKind, LoginName, NamedKind};
use crate::domain::mobile::Mobile;
use crate::domain::partner::Api;
use crate::domain::password::Password;
use crate::domain::user;
use crate::service::doors::channel::{self, ChannelRegistration, Who};
use crate::service::{Ctx, Result};

pub fn routes() -> Vec<Route> {
    rocket::routes![
        register,
        reset,
        reset_by_mobile,
        user_info::get_user,
        user_info::get_user_for_channel,
        check_login_name,
        check_mobile,
        check_email,
        check_document,
        certify_mobile,
        certify_email,
        set_sales_manager
    ]
}

pub fn reference() -> Dialect {
    Dialect {
        api: Api::Channel,
        title: "Channel API",
        about: "For first-party systems, which see every user. HTTP Basic; JSON, bare or inside any one wrapping key. \
                Answers come inside `Resp`.",
        codes: envelope::CODES,
        head: reference::schema::<envelope::Head>(),
        endpoints: vec![
            Endpoint::post::<RegisterRequest, Registered>("/user/pw/regist", "Register a pre-opened user"),
            Endpoint::post::<ResetRequest, Nothing>(
                "/user/pw/reset",
                "Reset a password, unlock it and end all sessions",
            ),
            Endpoint::post::<MobileResetRequest, Nothing>(
                "/user/pw/reset/mobile",
                "The same, by a mobile that you have checked",
            ),
            Endpoint::post::<UserInfoRequest, UserInfo>("/user/info/getUser", "Read a user, unmasked")
                .also_at("/user/info/getUser/{channel}"),
            Endpoint::post::<CheckRequest, Nothing>("/check/loginName", "Check that an identifier is free")
                .also_at("/check/mobile")
                .also_at("/check/email")
                .also_at("/check/identityNo"),
            Endpoint::post::<MobileRequest, Nothing>("/certify/mobile", "Bind or replace a mobile that you vouch for"),
            Endpoint::post::<EmailRequest, Nothing>("/certify/email", "Bind or replace an email that you vouch for"),
            Endpoint::post::<SalesRequest, Nothing>("/user/sales/modify", "Bind, replace or unbind the sales manager"),
        ],
    }
}

async fn answer<R: WireRequest, T, F>(call: Call, body: Body, act: impl FnOnce(Ctx, R) -> F) -> Envelope<T>
where
    F: Future<Output = Result<T>>,
{
    let outcome = async {
        let ctx = call.partner(Api::Channel).await?;
        act(ctx, R::read(&body.json()?.unwrapped())).await
    };
    Envelope { outcome: outcome.await, key: None }
}

wire_request!(RegisterRequest {
    /// Up to 50 characters; not all digits, nor an email, mobile or ID number.
    login_name: Required = "loginName",
    /// Plain text, 6 to 128 characters.
    password: Required = "password",
    /// Counts as proven.
    mobile: Optional = "mobile",
    /// WEB, IOS, ANDROID, WAP, MOBILE or OTHER.
    device: Optional = "userRegDevice",
    /// The sales manager's staff number.
    sales_no: Optional = "salesNo",
    /// `username`, `mobile`, `email` or a document type. Guessed if absent.
    referrer_kind: Optional = "referrerType",
    /// The referrer's identifier. An unknown one creates nothing.
    referrer: Optional = "referrerCode",
});

#[derive(Serialize, ToSchema)]
struct Registered {
    /// 32 hex digits.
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
    uid: Required = "uid",
    /// Plain text, 6 to 128 characters.
    password: Required = "password",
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
    mobile: Required = "mobileNo",
    /// Plain text, 6 to 128 characters.
    password: Required = "password",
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
    key: Required = "key",
    /// The document type. Required at `/check/identityNo`, ignored elsewhere.
    kind: Optional = "type",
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
    uid: Required = "uid",
    /// The new mobile. The old contacts are told.
    mobile: Required = "mobile",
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
    uid: Required = "uid",
    /// The new email. The old contacts are told.
    email: Required = "email",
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
    uid: Required = "uid",
    /// The sales manager's staff number. Empty unbinds.
    sales_no: Optional = "salesNo",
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
