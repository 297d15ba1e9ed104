//! The calls under `/user/hosted/<userNo>`.

use rocket::{get, post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::users::{ACTIVE, CLOSED};
use crate::domain::input::InputError;
use crate::domain::news::OutwardStanding;
use crate::domain::partner::Api;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::user;
use crate::service::doors::member::hosted::{self, HostedState};
use crate::service::{Ctx, Error, Named, Result};
use crate::web::api::answers::Nothing;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{
    FIRST_PASSWORD_MD5, FIRST_PIN_MD5, HOSTED_USER_NO, SECOND_PASSWORD_MD5, SECOND_PIN_MD5, USER_NO, example,
};
use crate::web::api::text::Text;
use crate::web::api::wire::WireRequest;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<(), HostedView>(routes![show], Text("Read a hosted user", "查询托管用户"))
            .with_parameter("userNo", example(HOSTED_USER_NO)),
        Endpoint::new::<PasswordRequest, Nothing>(
            routes![verify_password],
            Text("Check one of its passwords", "校验托管用户的密码"),
        )
        .showing(&["payPassword"])
        .with_parameter("userNo", example(HOSTED_USER_NO)),
        Endpoint::new::<ChangeRequest, Nothing>(
            routes![change_password],
            Text("Change one of its passwords", "修改托管用户的密码"),
        )
        .showing(&["oldPayPassword", "newPayPassword"])
        .with_parameter("userNo", example(HOSTED_USER_NO)),
        Endpoint::new::<ServicesRequest, HostedView>(
            routes![set_services],
            Text("Replace its subscriptions", "替换托管用户订购的服务"),
        )
        .showing(&["services"])
        .with_parameter("userNo", example(HOSTED_USER_NO)),
        Endpoint::new::<CloseRequest, HostedView>(
            routes![close],
            Text("Close it; its user stays", "关闭托管用户，主用户保留"),
        )
        .with_parameter("userNo", example(HOSTED_USER_NO)),
    ]
}

#[derive(Default, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct HostedView {
    #[schema(examples(json!(HOSTED_USER_NO)))]
    user_no: String,
    /// Absent once it is closed.
    /// 关闭后不返回。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples(json!(USER_NO)))]
    master_user_no: Option<String>,
    /// 1 active, 2 closed.
    /// 1 正常，2 已关闭。
    #[schema(inline, value_type = choices::UserStatus)]
    user_status: u8,
    /// `normal`, `restricted` or `closed`.
    /// `normal` 正常，`restricted` 受限，`closed` 已注销。
    #[schema(inline, value_type = choices::OutwardStanding)]
    standing: &'static str,
    /// 1 if its passwords may not be used.
    /// 密码不可使用时为 1。
    #[schema(inline, value_type = choices::ZeroOrOne)]
    lock_status: u8,
    /// 1 if no money may move.
    /// 资金不可变动时为 1。
    #[schema(inline, value_type = choices::ZeroOrOne)]
    funds_stop_status: u8,
    /// Separated by commas.
    /// 以逗号分隔。
    #[schema(examples("borrower"))]
    services: String,
    /// If the user is a verified customer.
    /// 用户已实名时提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    customer_no: Option<String>,
}

async fn admit(call: &Call, user_no: &str) -> Result<(Ctx, String)> {
    Ok((call.partner(Api::Member).await?, user::parse_user_no(user_no).named("userNo")?))
}

async fn view(ctx: &Ctx, user_no: String) -> Result<HostedView> {
    let Some(HostedState { hosted, master, services }) = hosted::state(ctx, user_no.clone()).await? else {
        let standing = OutwardStanding::Closed.as_str();
        return Ok(HostedView {
            user_no,
            user_status: CLOSED,
            standing,
            lock_status: 1,
            funds_stop_status: 1,
            ..HostedView::default()
        });
    };
    Ok(HostedView {
        user_no,
        user_status: ACTIVE,
        standing: master.outward_standing().as_str(),
        lock_status: hosted::is_locked(&hosted, &master).into(),
        funds_stop_status: hosted::are_funds_stopped(&hosted, &master).into(),
        services: services.join(","),
        master_user_no: Some(master.user.user_no),
        customer_no: master.user.customer_no,
    })
}

#[get("/user/hosted/<user_no>")]
async fn show(call: Call, user_no: &str) -> Envelope<HostedView> {
    let shown = async {
        let (ctx, user_no) = admit(&call, user_no).await?;
        view(&ctx, user_no).await
    };
    Envelope(shown.await)
}

wire_request!(PasswordRequest {
    /// MD5 hex. Give this, `payPassword`, or both.
    /// 十六进制 MD5。与 `payPassword` 至少传一个。
    login: Optional = "loginPassword" => example(FIRST_PASSWORD_MD5),
    /// MD5 hex.
    /// 十六进制 MD5。
    payment: Optional = "payPassword" => example(FIRST_PIN_MD5),
});

#[post("/user/hosted/<user_no>/verify-password", data = "<body>")]
async fn verify_password(call: Call, user_no: &str, body: Body) -> Envelope<Nothing> {
    let verified = async {
        let (ctx, user_no) = admit(&call, user_no).await?;
        let request = PasswordRequest::read(&body.json()?);
        let (login, payment) = (request.login.parse(Password::from_md5)?, request.payment.parse(Password::from_md5)?);
        login.as_ref().or(payment.as_ref()).ok_or(InputError::Missing).named("payPassword")?;
        for (kind, password) in [(PasswordKind::Login, login), (PasswordKind::Payment, payment)] {
            if let Some(password) = password {
                hosted::verify_password(&ctx, &user_no, kind, &password).await?;
            }
        }
        Ok::<_, Error>(Nothing {})
    };
    Envelope(verified.await)
}

wire_request!(ChangeRequest {
    /// MD5 hex. Give these two, or the next two.
    /// 十六进制 MD5。传这两个字段，或传后两个。
    old_login: Optional = "oldLoginPassword" => example(FIRST_PASSWORD_MD5),
    /// MD5 hex; differs from the payment password.
    /// 十六进制 MD5，不得与支付密码相同。
    new_login: Optional = "newLoginPassword" => example(SECOND_PASSWORD_MD5),
    /// MD5 hex.
    /// 十六进制 MD5。
    old_payment: Optional = "oldPayPassword" => example(FIRST_PIN_MD5),
    /// MD5 hex; differs from the login password.
    /// 十六进制 MD5，不得与登录密码相同。
    new_payment: Optional = "newPayPassword" => example(SECOND_PIN_MD5),
});

#[post("/user/hosted/<user_no>/change-password", data = "<body>")]
async fn change_password(call: Call, user_no: &str, body: Body) -> Envelope<Nothing> {
    let changed = async {
        let (ctx, user_no) = admit(&call, user_no).await?;
        let request = ChangeRequest::read(&body.json()?);
        let (kind, old, new) = match (request.new_login.is_given(), request.new_payment.is_given()) {
            (true, true) => return Err(InputError::NotOneOf(&["newLoginPassword", "newPayPassword"])).named("body"),
            (true, false) => (PasswordKind::Login, request.old_login, request.new_login),
            (false, _) => (PasswordKind::Payment, request.old_payment, request.new_payment),
        };
        let (old, new) = (old.require(Password::from_md5)?, new.require(Password::from_md5)?);
        hosted::change_password(&ctx, user_no, kind, &old, &new).await.map(Nothing::from)
    };
    Envelope(changed.await)
}

wire_request!(ServicesRequest {
    /// All that it is to have besides `custody`, separated by commas. It may be empty, but not left out.
    /// `custody` 之外的全部服务，以逗号分隔。可以为空，但不能不传。
    services: Required = "services" => example("borrower").at_least(0),
});

#[post("/user/hosted/<user_no>/services", data = "<body>")]
async fn set_services(call: Call, user_no: &str, body: Body) -> Envelope<HostedView> {
    let set = async {
        let (ctx, user_no) = admit(&call, user_no).await?;
        let services = ServicesRequest::read(&body.json()?).services.parse_unless_empty(user::parse_services)?;
        hosted::set_services(&ctx, user_no.clone(), services.unwrap_or_default()).await?;
        view(&ctx, user_no).await
    };
    Envelope(set.await)
}

wire_request!(CloseRequest {
    /// MD5 hex. Give it when the user asks, and it must be right.
    /// 十六进制 MD5。用户本人申请时传入，且必须正确。
    pay_password: Optional = "payPassword" => example(FIRST_PIN_MD5),
});

#[post("/user/hosted/<user_no>/close", data = "<body>")]
async fn close(call: Call, user_no: &str, body: Body) -> Envelope<HostedView> {
    let closed = async {
        let (ctx, user_no) = admit(&call, user_no).await?;
        let pay_password = CloseRequest::read(&body.json_or_form()?).pay_password.parse(Password::from_md5)?;
        hosted::close(&ctx, user_no.clone(), pay_password).await?;
        view(&ctx, user_no).await
    };
    Envelope(closed.await)
}
