use rocket::{post, routes};
use serde::Serialize;
use time::UtcOffset;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::request::answer;
use crate::domain::document::{Document, DocumentKind};
use crate::domain::email::Email;
use crate::domain::identifier::{Identifier, IdentifierKind, LoginName};
use crate::domain::mobile::Mobile;
use crate::domain::user;
use crate::service::account::accounts::Account;
use crate::service::account::identity::Customer;
use crate::service::doors::channel::{self, Who};
use crate::service::{Ctx, Result};
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{ID_NUMBER, MOBILE, UID, example};
use crate::web::api::text::Text;
use crate::web::api::wire::together;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<UserInfoRequest, UserInfo>(
            routes![get_user],
            Text("Read a user, unmasked", "查询用户，信息不脱敏"),
        )
        .showing(&["uid"])
        .also_at(routes![get_user_for_channel])
        .with_parameter("channel", example("shop")),
    ]
}

wire_request!(UserInfoRequest {
    /// Give any one way to name the user; the first in this list counts.
    /// 任选一种方式指定用户；传了多种时，以此处排在前面的为准。
    uid: Optional = "uid" => example(UID),
    /// Compared without case.
    /// 不区分大小写。
    login_name: Optional = "loginName" => example("sample").up_to(50),
    /// The user's mobile.
    /// 用户的手机号。
    mobile: Optional = "mobileNo" => example(MOBILE),
    /// The user's confirmed email.
    /// 用户已确认的邮箱。
    email: Optional = "email" => example("test@example.com"),
    /// With `identityNo`: 01 to 07, or 99.
    /// 与 `identityNo` 一起传入：01 至 07，或 99。
    document_kind: Optional = "identityType" => example("01").one_of(DocumentKind::ALL),
    /// The number of the user's verified document.
    /// 用户已核验的证件号码。
    document: Optional = "identityNo" => example(ID_NUMBER),
});

impl UserInfoRequest {
    fn who(&self, ctx: &Ctx) -> Result<Who> {
        Ok(Who::Has(if self.uid.is_given() {
            return self.uid.require(user::parse_uid).map(Who::Uid);
        } else if let Some(name) = self.login_name.parse(LoginName::parse)? {
            Identifier::LoginName(name)
        } else if let Some(mobile) = self.mobile.parse(Mobile::parse)? {
            mobile.into()
        } else if let Some(email) = self.email.parse(Email::parse)? {
            email.into()
        } else if together(&[&self.document_kind, &self.document])? {
            let kind = self.document_kind.require(DocumentKind::parse)?;
            Identifier::Document(self.document.require(|typed| Document::parse(kind, typed, ctx.app.today()))?)
        } else {
            return self.uid.require(user::parse_uid).map(Who::Uid);
        }))
    }
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct UserInfo {
    #[schema(inline)]
    user_basic: Basic,
    #[schema(inline)]
    #[serde(skip_serializing_if = "Option::is_none")]
    user_security_bind: Option<SecurityBind>,
    #[schema(inline)]
    #[serde(skip_serializing_if = "Option::is_none")]
    user_sales: Option<Sales>,
    #[schema(inline)]
    #[serde(skip_serializing_if = "Option::is_none")]
    user_referrer: Option<Referrer>,
}

#[serde_with::skip_serializing_none]
#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Basic {
    /// The uid.
    /// 即 uid。
    #[schema(examples(json!(UID)))]
    user_id: String,
    /// The login name.
    /// 登录名。
    login_code: Option<String>,
    /// The verified real name.
    /// 已核验的真实姓名。
    #[schema(examples("测试"))]
    user_name: Option<String>,
    nick_name: Option<String>,
    /// `0`: a person.
    /// `0` 表示个人。
    #[schema(examples("0"))]
    user_type: &'static str,
    /// The partner that registered the user; `0000` for the portal.
    /// 注册该用户的合作方；自行注册的为 `0000`。
    #[schema(examples("shop"))]
    user_reg_source: String,
    /// Like every time here, `YYYY-MM-DD HH:MM:SS` in the installation's time zone.
    /// 本接口的时间均为 `YYYY-MM-DD HH:MM:SS` 格式，使用系统设置的时区。
    #[schema(examples("2027-03-01 10:15:00"))]
    create_time: String,
    /// The customer number.
    /// 客户号。
    cust_id: Option<String>,
}

#[serde_with::skip_serializing_none]
#[derive(Default, PartialEq, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SecurityBind {
    #[schema(examples(json!(MOBILE)))]
    mobile_no: Option<String>,
    #[schema(examples("2027-03-01 10:15:00"))]
    mobile_no_update_time: Option<String>,
    #[schema(examples("test@example.com"))]
    email: Option<String>,
    email_update_time: Option<String>,
    #[schema(inline, value_type = Option<choices::DocumentKind>)]
    id_card_type: Option<&'static str>,
    id_card_no: Option<String>,
    id_card_no_update_time: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Sales {
    #[schema(examples("S001"))]
    sales_no: String,
    #[schema(examples("2027-03-01 10:15:00"))]
    create_time: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Referrer {
    /// The referrer's uid.
    /// 推荐人的 uid。
    #[schema(examples(json!(UID)))]
    referrer_id: String,
    #[schema(examples("2027-03-01 10:15:00"))]
    create_time: String,
}

impl UserInfo {
    fn new(account: Account, customer: Option<Customer>, zone: UtcOffset) -> Self {
        let bound_at = |kind| account.bound_at(kind).map(|time| time.to_second(zone));
        let identity = customer.as_ref().map(|customer| &customer.identity);
        let bind = SecurityBind {
            mobile_no: account.mobile().map(|mobile| mobile.local().to_owned()),
            mobile_no_update_time: bound_at(IdentifierKind::Mobile),
            email: account.email().map(|email| email.as_str().to_owned()),
            email_update_time: bound_at(IdentifierKind::Email),
            id_card_type: identity.map(|it| it.document.kind().as_str()),
            id_card_no: identity.map(|it| it.document.number().to_owned()),
            id_card_no_update_time: bound_at(IdentifierKind::Document),
        };
        let (login_code, user) = (account.login_name().map(str::to_owned), account.user);
        let create_time = user.created_at.to_second(zone);
        Self {
            user_security_bind: Some(bind).filter(|bind| *bind != SecurityBind::default()),
            user_sales: user
                .sales_no
                .zip(user.sales_bound_at)
                .map(|(sales_no, at)| Sales { sales_no, create_time: at.to_second(zone) }),
            user_referrer: user
                .referrer_uid
                .map(|referrer_id| Referrer { referrer_id, create_time: create_time.clone() }),
            user_basic: Basic {
                user_id: user.uid,
                login_code,
                user_name: identity.map(|it| it.name.as_str().to_owned()),
                nick_name: user.nickname,
                user_type: "0",
                user_reg_source: user.source,
                create_time,
                cust_id: user.customer_no,
            },
        }
    }
}

#[post("/user/info/getUser", data = "<body>")]
async fn get_user(call: Call, body: Body) -> Envelope<UserInfo> {
    answer(call, body, |ctx, request: UserInfoRequest| async move {
        let (account, customer) = channel::look_up(&ctx, request.who(&ctx)?).await?;
        Ok(UserInfo::new(account, customer, ctx.app.settings.time_zone))
    })
    .await
}

#[post("/user/info/getUser/<_>", data = "<body>")]
async fn get_user_for_channel(call: Call, body: Body) -> Envelope<UserInfo> {
    get_user(call, body).await
}
