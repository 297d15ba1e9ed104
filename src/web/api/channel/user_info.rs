use rocket::post;
use serde::Serialize;
use time::UtcOffset;
use utoipa::ToSchema;

use super::answer;
use super::envelope::Envelope;
use crate::domain::document::{Document, DocumentKind};
use crate::domain::email::Email;
use crate::domain::identifier::{Identifier, IdentifierKind, LoginName};
use crate::domain::mobile::Mobile;
use crate::domain::user;
use crate::service::account::accounts::Account;
use crate::service::account::identity::Customer;
use crate::service::doors::channel::{self, Who};
use crate::service::{Ctx, Result};
use crate::web::api::wire::together;
use crate::web::api::{Body, Call};

wire_request!(UserInfoRequest {
    /// Give any one way to name the user; the first in this list counts.
    uid: Optional = "uid",
    /// Compared without case.
    login_name: Optional = "loginName",
    /// The user's mobile.
    mobile: Optional = "mobileNo",
    /// The user's confirmed email.
    email: Optional = "email",
    /// With `identityNo`: 01 to 07, or 99.
    document_kind: Optional = "identityType",
    /// The number of the user's verified document.
    document: Optional = "identityNo",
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
pub struct UserInfo {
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
    user_id: String,
    /// The login name.
    login_code: Option<String>,
    /// The verified real name.
    user_name: Option<String>,
    nick_name: Option<String>,
    /// `0`: a person.
    user_type: &'static str,
    /// The partner that registered the user; `0000` for the portal.
    user_reg_source: String,
    /// Like every time here, `YYYY-MM-DD HH:MM:SS` in the installation's time zone.
    create_time: String,
    /// The customer number.
    cust_id: Option<String>,
}

#[serde_with::skip_serializing_none]
#[derive(Default, PartialEq, Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct SecurityBind {
    mobile_no: Option<String>,
    mobile_no_update_time: Option<String>,
    email: Option<String>,
    email_update_time: Option<String>,
    id_card_type: Option<&'static str>,
    id_card_no: Option<String>,
    id_card_no_update_time: Option<String>,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Sales {
    sales_no: String,
    create_time: String,
}

#[derive(Serialize, ToSchema)]
#[serde(rename_all = "camelCase")]
struct Referrer {
    /// The referrer's uid.
    referrer_id: String,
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
pub async fn get_user(call: Call, body: Body) -> Envelope<UserInfo> {
    answer(call, body, |ctx, request: UserInfoRequest| async move {
        let (account, customer) = channel::look_up(&ctx, request.who(&ctx)?).await?;
        Ok(UserInfo::new(account, customer, ctx.app.settings.time_zone))
    })
    .await
}

#[post("/user/info/getUser/<_>", data = "<body>")]
pub async fn get_user_for_channel(call: Call, body: Body) -> Envelope<UserInfo> {
    get_user(call, body).await
}
