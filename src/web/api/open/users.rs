//! The calls about users that a merchant already has.

use rocket::{get, post, routes};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::fields::{document_parser, page_size, zero_or_one};
use crate::domain::document::DocumentKind;
use crate::domain::partner::{Api, parse_user_id};
use crate::domain::person::Item;
use crate::service::Result;
use crate::service::doors::open::own_users::{self, LinkChange};
use crate::service::partners::notifications::Report;
use crate::web::api::choices;
use crate::web::api::endpoint::Endpoint;
use crate::web::api::examples::Example;
use crate::web::api::examples::{ID_NUMBER, USER_NO, example};
use crate::web::api::text::Text;
use crate::web::machinery::call::{Body, Call};
use crate::web::machinery::fields::Query;

pub fn endpoints() -> Vec<Endpoint> {
    vec![
        Endpoint::new::<QueryRequest, Standing>(
            routes![query_by_get],
            Text("Ask how far a user has come", "查询用户的开户进度"),
        ),
        Endpoint::new::<QueryRequest, Standing>(
            routes![query_by_post],
            Text("The same, with no ID number in a URL", "同上，但身份证号不出现在网址中"),
        ),
        Endpoint::new::<ListRequest, Listing>(
            routes![list],
            Text("List your users, to reconcile", "列出您的用户，用于对账"),
        )
        .showing(&["limit"]),
        Endpoint::new::<UserRequest, Standing>(routes![revoke], Text("Give up your authorisation", "放弃扣款授权")),
        Endpoint::new::<UserRequest, Standing>(
            routes![unlink],
            Text("Give up your authorisation and your link", "放弃扣款授权并解除关联"),
        ),
        Endpoint::new::<UpdateRequest, Standing>(
            routes![update],
            Text("Say whether a user is a borrower", "设置用户是否为借款人"),
        ),
    ]
}

wire_request!(QueryRequest {
    /// The number of the user's document. If it is given, it must be theirs.
    /// 用户的证件号码。如传入，必须与该用户一致。
    id_card: Optional = "id_card" => example(ID_NUMBER),
    /// The kind of document: 01 resident ID (default), 02 officer's card, 03 passport, 04 Home Return Permit, 05 Taiwan permit, 06 police card, 07 soldier's card or 99 other.
    /// 证件类型：01 居民身份证（默认），02 军官证，03 护照，04 港澳居民来往内地通行证，05 台湾居民来往大陆通行证，06 警官证，07 士兵证，99 其他。
    id_type: Optional = "id_type" => example("01").one_of(DocumentKind::ALL),
    /// The ISO 3166 code of the country that issued a passport; required with `id_type` 03.
    /// 护照签发国的 ISO 3166 代码；`id_type` 为 03 时必填。
    id_country: Optional = "id_country" => example("SG"),
    /// Your own id for the user.
    /// 您方的用户编号。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
});

#[derive(Serialize, ToSchema)]
struct MandateView {
    /// It changes with the terms.
    /// 授权条款变化时随之变化。
    #[schema(examples("…"))]
    id: String,
    /// For each debit.
    /// 单笔限额，单位为分。
    #[schema(examples(5_000_000))]
    cap_fen: i64,
    /// Its last day.
    /// 授权的最后一天。
    #[schema(examples("2028-02-29"))]
    ends_on: String,
}

#[derive(Serialize, ToSchema)]
struct RequirementsView {
    /// `complete`, `due`, `in_review` or `overdue`.
    /// `complete` 齐全，`due` 待补充，`in_review` 审核中，`overdue` 已逾期。
    #[schema(inline, value_type = choices::RequirementsState)]
    state: &'static str,
    /// Any of `identity`, `validity`, `nationality`, `occupation`, `residence` and `pictures`.
    /// `identity` 姓名或证件号码，`validity` 证件有效期，`nationality` 国籍和性别，`occupation` 职业，`residence` 经常居住地，`pictures` 证件照片。
    #[schema(examples("validity"))]
    due: Vec<&'static str>,
    /// The last day before it is overdue, if there is one.
    /// 补充期限的最后一天（如有）。
    #[serde(skip_serializing_if = "Option::is_none")]
    deadline: Option<String>,
}

#[derive(Serialize, ToSchema)]
pub(super) struct Standing {
    /// Absent if you have no such user.
    /// 您名下没有该用户时不返回。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples(json!(USER_NO)))]
    htouhui_user_id: Option<String>,
    #[schema(examples("shop-1"))]
    third_party_user_id: String,
    /// 0 no account; 1 account open; 2 and trade password set; 3 and you may debit it.
    /// 0 未开户；1 已开户；2 已设置交易密码；3 您可以扣款。
    #[schema(inline, value_type = choices::OpeningStatus)]
    status: u8,
    /// What you have said; failing that, 1 if the user is subscribed to `borrower`.
    /// 您设置的值；未设置时，用户订购了 `borrower` 则为 1。
    #[schema(inline, value_type = choices::ZeroOrOne)]
    is_borrower: u8,
    /// Once the user has opened or confirmed the account in your flow.
    /// 用户在您的流程中开户或确认账户之后提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("6200000000000005"))]
    bank_card_number: Option<String>,
    /// The bank's own number for the account, if it has given one. It comes with `bank_card_number`.
    /// 银行为该账户分配的账号（如有），随 `bank_card_number` 一起提供。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples("990010000000001"))]
    bank_account_no: Option<String>,
    /// True exactly when `status` is 3.
    /// 当且仅当 `status` 为 3 时为 true。
    #[schema(examples(true))]
    can_debit: bool,
    /// `normal`, `restricted` or `closed`.
    /// `normal` 正常，`restricted` 受限，`closed` 已注销。
    #[schema(inline, value_type = choices::OutwardStanding)]
    standing: &'static str,
    /// `not_registered`, `not_started`, `bank_pending`, `declined`, `left`, `expired`, `revoked`, `suspended`, `unlinked`, `closed` or `complete`.
    /// `not_registered` 未注册，`not_started` 未办理，`bank_pending` 等待银行，`declined` 银行拒绝，`left` 中途离开，`expired` 已过期，`revoked` 已撤销，`suspended` 已暂停，`unlinked` 已解除关联，`closed` 已注销，`complete` 已完成。
    #[schema(inline, value_type = choices::Detail)]
    detail: &'static str,
    /// With `declined`: `card_declined`, `identity_mismatch` or `other`.
    /// `declined` 的原因：`card_declined` 银行卡被拒，`identity_mismatch` 身份不符，`other` 其他。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline, value_type = Option<choices::DeclineReason>)]
    decline_reason: Option<&'static str>,
    /// With `bank_pending`: when the bank expects to end its review, if it has said.
    /// `bank_pending` 时，银行预计完成审核的时间（如银行已告知）。
    #[serde(skip_serializing_if = "Option::is_none")]
    expected_by: Option<String>,
    /// The authorisation's `id`, `cap_fen` and `ends_on`, while there is one, even if it is suspended.
    /// 授权的 `id`、`cap_fen` 和 `ends_on`。授权存在即返回，暂停期间也是。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline)]
    mandate: Option<MandateView>,
    /// The `state` of the user's identity details, what is `due`, and its `deadline`. Absent if you have no such user.
    /// 用户身份信息的状态 `state`、待补充项 `due` 和期限 `deadline`。您名下没有该用户时不返回。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline)]
    requirements: Option<RequirementsView>,
    /// Rises with each change to this user. Of two answers, events or notifications about them, the higher is the newer.
    /// 该用户每发生一次变化即增大。同一用户的查询结果、事件和通知，以数值大的为准。
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(examples(7))]
    sequence: Option<i64>,
}

impl From<(Report, bool)> for Standing {
    fn from((report, is_borrower): (Report, bool)) -> Self {
        Self {
            can_debit: report.can_debit(),
            htouhui_user_id: report.user_no,
            third_party_user_id: report.partner_user_id,
            status: report.progress.status(),
            is_borrower: is_borrower.into(),
            bank_card_number: report.card.map(|card| card.as_str().to_owned()),
            bank_account_no: report.account_no,
            expected_by: report.expected_by,
            standing: report.standing.as_str(),
            detail: report.detail.as_str(),
            sequence: report.sequence,
            decline_reason: report.decline_reason.map(|reason| reason.as_str()),
            requirements: report.requirements.map(|it| RequirementsView {
                state: it.state.as_str(),
                due: it.due.into_iter().map(Item::as_str).collect(),
                deadline: it.deadline.map(|day| day.to_string()),
            }),
            mandate: report.mandate.map(|(id, it)| MandateView {
                id,
                cap_fen: it.cap.0,
                ends_on: it.ends_on.to_string(),
            }),
        }
    }
}

async fn query(call: Call, request: Result<QueryRequest>) -> Result<Standing> {
    let (ctx, request) = (call.partner(Api::Open).await?, request?);
    let document = request.id_card.parse(document_parser(&ctx, &request.id_type, &request.id_country)?)?;
    let their_id = request.partner_user_id.parse(parse_user_id)?;
    Ok(Standing::from(match document {
        Some(document) => own_users::query(&ctx, their_id, document).await?,
        None => own_users::query_by_id(&ctx, their_id).await?,
    }))
}

#[get("/openapi/user/query")]
async fn query_by_get(call: Call, fields: Query) -> Envelope<Standing> {
    Envelope::of(Ok(fields.0), |request| query(call, request)).await
}

#[post("/openapi/user/query", data = "<body>")]
async fn query_by_post(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(body.json_or_form(), |request| query(call, request)).await
}

wire_request!(ListRequest {
    /// The `next` of the page before.
    /// 上一页的 `next`。
    after: Optional = "after",
    /// 100 if it is left out, and at most 500.
    /// 默认 100，最多 500。
    limit: Optional = "limit" => Example::count(100),
});

#[derive(Serialize, ToSchema)]
struct Listing {
    /// Each with the fields of a query.
    /// 每项的字段与查询结果相同。
    #[schema(inline)]
    users: Vec<Standing>,
    #[schema(examples("1"))]
    next: String,
    #[schema(examples(false))]
    has_more: bool,
}

#[get("/openapi/users")]
async fn list(call: Call, fields: Query) -> Envelope<Listing> {
    Envelope::of(Ok(fields.0), |request| async move {
        let (ctx, request): (_, ListRequest) = (call.partner(Api::Open).await?, request?);
        let after = request.after.parse(parse_user_id)?.unwrap_or_default();
        let (users, has_more) = own_users::list(&ctx, after.clone(), page_size(&request.limit)?).await?;
        let next = users.last().map_or(after, |(report, _)| report.partner_user_id.clone());
        Ok(Listing { users: users.into_iter().map(Standing::from).collect(), next, has_more })
    })
    .await
}

wire_request!(UserRequest {
    /// Your own id for the user.
    /// 您方的用户编号。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
});

wire_request!(UpdateRequest {
    /// Your own id for the user.
    /// 您方的用户编号。
    partner_user_id: Required = "third_party_user_id" => example("shop-1").up_to(50),
    /// 0 or 1. No other partner sees it.
    /// 0 或 1，其他合作方看不到。
    is_borrower: Required = "is_borrower" => example("1").one_of(["0", "1"]),
});

async fn end(call: Call, request: Result<UserRequest>, how: LinkChange) -> Result<Standing> {
    let ctx = call.partner(Api::Open).await?;
    let their_id = request?.partner_user_id.parse(parse_user_id)?;
    own_users::change(&ctx, their_id, how).await.map(Standing::from)
}

#[post("/openapi/user/revoke", data = "<body>")]
async fn revoke(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(body.json_or_form(), |request| end(call, request, LinkChange::Revoke)).await
}

#[post("/openapi/user/unlink", data = "<body>")]
async fn unlink(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(body.json_or_form(), |request| end(call, request, LinkChange::Unlink)).await
}

#[post("/openapi/user/update", data = "<body>")]
async fn update(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(body.json_or_form(), |request| async move {
        let (ctx, request): (_, UpdateRequest) = (call.partner(Api::Open).await?, request?);
        let (their_id, is_borrower) =
            (request.partner_user_id.parse(parse_user_id)?, request.is_borrower.parse(zero_or_one)?);
        own_users::change(&ctx, their_id, LinkChange::IsBorrower(is_borrower)).await.map(Standing::from)
    })
    .await
}
