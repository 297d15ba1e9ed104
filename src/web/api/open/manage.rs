//! The calls by which the operator's own systems find and restrict users, and keep the deny list.

use rocket::{post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use crate::domain::deny_list::{Deniable, DeniedKind};
use crate::domain::partner::Api;
use crate::domain::restriction::RestrictionKind;
use crate::domain::staff::parse_reason;
use crate::domain::who::Who;
use crate::service::Result;
use crate::service::doors::manage::{self, Numbers};
use crate::web::api::answers::Nothing;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::{MOBILE, UID, USER_NO, example};
use crate::web::api::text::Text;
use crate::web::machinery::call::{Body, Call};

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<FindRequest, FoundUser>(
            routes![find],
            Text("Find any user; needs `manage` and `find`", "查找任意用户；需要 `manage` 接口和 `find` 权限"),
        ),
        Endpoint::new::<RestrictRequest, RestrictedUser>(
            routes![restrict],
            Text("Restrict a user; needs `manage` and `restrict`", "限制用户；需要 `manage` 接口和 `restrict` 权限"),
        ),
        Endpoint::new::<RestrictRequest, RestrictedUser>(
            routes![lift],
            Text("Lift a restriction that you have set", "解除您设置的限制"),
        ),
        Endpoint::new::<DenyRequest, Nothing>(
            routes![deny],
            Text(
                "Put a value on the deny list; needs `manage` and `deny`",
                "加入禁用名单；需要 `manage` 接口和 `deny` 权限",
            ),
        ),
        Endpoint::new::<DenyRequest, Nothing>(
            routes![allow],
            Text("Take your own entry off the deny list", "移除您加入禁用名单的条目"),
        ),
    ]
}

wire_request!(FindRequest {
    /// A mobile, an email, the number of a document, a uid or a user number.
    /// 手机号、邮箱、证件号码、uid 或用户编号。
    who: Required = "who" => example(MOBILE),
});

wire_request!(RestrictRequest {
    /// A mobile, an email, the number of a document, a uid or a user number.
    /// 手机号、邮箱、证件号码、uid 或用户编号。
    who: Required = "who" => example(MOBILE),
    /// `funds_stopped` bars debits and payments. `locked` and `blacklisted` also bar signing in.
    /// `funds_stopped` 止付：禁止扣款和支付；`locked` 锁定、`blacklisted` 黑名单：同时禁止登录。
    kind: Required = "kind" => example("funds_stopped").one_of(RestrictionKind::OFFERED),
    /// Why, for the audit log; up to 500 characters. Leave personal data out of it.
    /// 原因，记入审计日志，最多 500 个字符。请勿包含个人信息。
    reason: Required = "reason" => example("rule 17").up_to(500),
});

wire_request!(DenyRequest {
    /// `mobile`, `email`, `id_card` (the number of any document) or `bank_card`.
    /// `mobile` 手机号，`email` 邮箱，`id_card` 任意证件的号码，`bank_card` 银行卡号。
    kind: Required = "kind" => example("mobile").one_of(DeniedKind::ALL),
    /// The value itself. Only a keyed hash and a masked label are kept.
    /// 要禁用的值。我方只保存其带密钥的哈希值和脱敏后的标签。
    value: Required = "value" => example("19900029999"),
    /// Why, for the audit log; up to 500 characters. Leave personal data out of it.
    /// 原因，记入审计日志，最多 500 个字符。请勿包含个人信息。
    reason: Required = "reason" => example("rule 17").up_to(500),
});

#[derive(Serialize, ToSchema)]
struct Restriction {
    /// `funds_stopped`, `locked`, `blacklisted` or `disabled`.
    /// `funds_stopped` 止付，`locked` 锁定，`blacklisted` 黑名单，`disabled` 停用。
    #[schema(examples("funds_stopped"))]
    kind: &'static str,
    /// `staff`, `user`, `bank`, `details` (they are overdue) or `partner:<id>`.
    /// `staff` 工作人员，`user` 用户本人，`bank` 银行，`details` 身份信息逾期，`partner:<id>` 合作方。
    #[schema(examples("partner:risk"))]
    author: String,
}

#[derive(Serialize, ToSchema)]
struct RestrictedUser {
    #[schema(examples(json!(UID)))]
    uid: String,
    /// Our number for the user.
    /// 我方的用户编号。
    #[schema(examples(json!(USER_NO)))]
    user_no: String,
    /// `normal`, `restricted` or `closed`, as a merchant reads it.
    /// `normal` 正常，`restricted` 受限，`closed` 已注销，与商户查询到的一致。
    #[schema(inline, value_type = choices::OutwardStanding)]
    standing: &'static str,
    /// All that are in force, whoever has set them.
    /// 当前生效的全部限制，不论由谁设置。
    #[schema(inline)]
    restrictions: Vec<Restriction>,
}

impl From<Numbers> for RestrictedUser {
    fn from(Numbers { uid, user_no, standing, restrictions }: Numbers) -> Self {
        let all =
            restrictions.all().iter().map(|(kind, by)| Restriction { kind: kind.as_str(), author: by.to_string() });
        Self { uid, user_no, standing: standing.as_str(), restrictions: all.collect() }
    }
}

#[derive(Serialize, ToSchema)]
struct FoundUser {
    #[serde(flatten)]
    #[schema(inline)]
    user: RestrictedUser,
    /// 0 no bank account; 1 account open; 2 and trade password set.
    /// 0 未开户；1 已开户；2 已设置交易密码。
    #[schema(examples(2))]
    account_status: u8,
    /// Whether the user has set a payment password.
    /// 用户是否已激活（已设置支付密码）。
    #[schema(examples(true))]
    is_active: bool,
    /// Whether the user has asked to close the account.
    /// 用户是否已申请注销。
    #[schema(examples(false))]
    is_closing: bool,
    /// RFC 3339, while the account is on hold after a grave change.
    /// 账户因重要变更处于保护期时提供，RFC 3339 格式。
    #[serde(skip_serializing_if = "Option::is_none")]
    held_until: Option<String>,
    /// Masked, as are the other personal values.
    /// 已脱敏，其他个人信息同此。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("199****0001"))]
    mobile: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    email: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("*试"))]
    real_name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    id_card: Option<String>,
}

#[post("/openapi/manage/user/find", data = "<body>")]
async fn find(call: Call, body: Body) -> Envelope<FoundUser> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, FindRequest) = (call.partner(Api::Manage).await?, request?);
        let found = manage::find(&ctx, request.who.parse(|typed| Who::parse(typed, ctx.app.today()))?).await?;
        Ok(FoundUser {
            user: found.numbers.into(),
            account_status: found.progress.status(),
            is_active: found.is_active,
            is_closing: found.is_closing,
            held_until: found.held_until.map(|time| time.rfc3339(ctx.app.settings.time_zone)),
            mobile: found.mobile,
            email: found.email,
            real_name: found.real_name,
            id_card: found.document,
        })
    })
    .await
}

async fn set(call: Call, request: Result<RestrictRequest>, is_set: bool) -> Result<RestrictedUser> {
    let (ctx, request) = (call.partner(Api::Manage).await?, request?);
    let who = request.who.parse(|typed| Who::parse(typed, ctx.app.today()))?;
    let (kind, reason) = (request.kind.parse(RestrictionKind::parse)?, request.reason.parse(parse_reason)?);
    manage::restrict(&ctx, who, kind, is_set, reason).await.map(Into::into)
}

#[post("/openapi/manage/user/restrict", data = "<body>")]
async fn restrict(call: Call, body: Body) -> Envelope<RestrictedUser> {
    Envelope::of(body.json_or_form(), |request| set(call, request, true)).await
}

#[post("/openapi/manage/user/lift", data = "<body>")]
async fn lift(call: Call, body: Body) -> Envelope<RestrictedUser> {
    Envelope::of(body.json_or_form(), |request| set(call, request, false)).await
}

async fn list(call: Call, request: Result<DenyRequest>, is_denied: bool) -> Result<Nothing> {
    let (ctx, request) = (call.partner(Api::Manage).await?, request?);
    let kind = request.kind.parse(str::parse)?;
    let value = request.value.parse(|typed| Deniable::parse(kind, typed, ctx.app.today()))?;
    manage::deny(&ctx, value, is_denied, request.reason.parse(parse_reason)?).await.map(Into::into)
}

#[post("/openapi/manage/deny-list/add", data = "<body>")]
async fn deny(call: Call, body: Body) -> Envelope<Nothing> {
    Envelope::of(body.json_or_form(), |request| list(call, request, true)).await
}

#[post("/openapi/manage/deny-list/remove", data = "<body>")]
async fn allow(call: Call, body: Body) -> Envelope<Nothing> {
    Envelope::of(body.json_or_form(), |request| list(call, request, false)).await
}
