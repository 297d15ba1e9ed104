//! The calls about users that a merchant already has.

use rocket::{Route, get, post};
use serde::Serialize;
use utoipa::ToSchema;

use super::envelope::Envelope;
use super::{page_size, zero_or_one};
use crate::domain::document::Document;
use crate::domain::partner::{Api, parse_user_id};
use crate::service::Result;
use crate::service::doors::open::own_users::{self, LinkChange};
use crate::service::partners::notifications::Report;
use crate::web::api::reference::Endpoint;
use crate::web::api::wire::WireRequest;
use crate::web::api::{Body, Call};
use crate::web::machinery::fields::{Fields, Query};

pub fn routes() -> Vec<Route> {
    rocket::routes![query_by_get, query_by_post, list, revoke, unlink, update]
}

pub fn endpoints() -> [Endpoint; 6] {
    [
        Endpoint::get::<QueryRequest, Standing>("/openapi/user/query", "Ask how far a user has come"),
        Endpoint::post::<QueryRequest, Standing>("/openapi/user/query", "The same, with no ID number in a URL"),
        Endpoint::get::<ListRequest, Listing>("/openapi/users", "List your users, to reconcile"),
        Endpoint::post::<UserRequest, Standing>("/openapi/user/revoke", "Give up your authorisation"),
        Endpoint::post::<UserRequest, Standing>("/openapi/user/unlink", "Give up your authorisation and your link"),
        Endpoint::post::<UpdateRequest, Standing>("/openapi/user/update", "Say whether a user is a borrower"),
    ]
}

wire_request!(QueryRequest {
    /// The user's resident ID number. If it is given, it must be theirs.
    id_card: Optional = "id_card",
    /// Your own id for the user.
    partner_user_id: Required = "third_party_user_id",
});

#[derive(Serialize, ToSchema)]
struct MandateView {
    /// It changes with the terms.
    id: String,
    /// For each debit.
    cap_fen: i64,
    /// Its last day.
    ends_on: String,
}

#[derive(Serialize, ToSchema)]
pub(super) struct Standing {
    /// Absent if you have no such user.
    #[serde(skip_serializing_if = "Option::is_none")]
    htouhui_user_id: Option<String>,
    third_party_user_id: String,
    /// 0 no account; 1 account open; 2 and trade password set; 3 and you may debit it.
    status: u8,
    /// What you have said; failing that, 1 if the user is subscribed to `borrower`.
    is_borrower: u8,
    /// Once the user has opened or confirmed the account in your flow.
    #[serde(skip_serializing_if = "Option::is_none")]
    bank_card_number: Option<String>,
    /// True exactly when `status` is 3.
    can_debit: bool,
    /// `normal`, `restricted` or `closed`.
    standing: &'static str,
    /// `not_registered`, `not_started`, `bank_pending`, `declined`, `left`, `expired`, `revoked`, `suspended`, `unlinked`, `closed` or `complete`.
    detail: &'static str,
    /// With `declined`: `card_declined`, `identity_mismatch` or `other`.
    #[serde(skip_serializing_if = "Option::is_none")]
    decline_reason: Option<&'static str>,
    /// The authorisation's `id`, `cap_fen` and `ends_on`, while there is one, even if it is suspended.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline)]
    mandate: Option<MandateView>,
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
            standing: report.standing.as_str(),
            detail: report.detail.as_str(),
            decline_reason: report.decline_reason.map(|reason| reason.as_str()),
            mandate: report.mandate.map(|(id, it)| MandateView {
                id,
                cap_fen: it.cap.0,
                ends_on: it.ends_on.to_string(),
            }),
        }
    }
}

async fn query(call: Call, fields: Result<Fields>) -> Result<Standing> {
    let ctx = call.partner(Api::Open).await?;
    let request = QueryRequest::read(&fields?);
    let document = request.id_card.parse(|typed| Document::resident_id(typed, ctx.app.today()))?;
    let their_id = request.partner_user_id.parse(parse_user_id)?;
    Ok(Standing::from(match document {
        Some(document) => own_users::query(&ctx, their_id, document).await?,
        None => own_users::query_by_id(&ctx, their_id).await?,
    }))
}

#[get("/openapi/user/query")]
async fn query_by_get(call: Call, fields: Query) -> Envelope<Standing> {
    Envelope::of(query(call, Ok(fields.0))).await
}

#[post("/openapi/user/query", data = "<body>")]
async fn query_by_post(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(query(call, body.json_or_form())).await
}

wire_request!(ListRequest {
    /// The `next` of the page before.
    after: Optional = "after",
    /// 100 if it is left out, and at most 500.
    limit: Optional = "limit",
});

#[derive(Serialize, ToSchema)]
struct Listing {
    /// Each with the fields of a query.
    #[schema(inline)]
    users: Vec<Standing>,
    next: String,
    has_more: bool,
}

#[get("/openapi/users")]
async fn list(call: Call, fields: Query) -> Envelope<Listing> {
    Envelope::of(async {
        let ctx = call.partner(Api::Open).await?;
        let request = ListRequest::read(&fields.0);
        let after = request.after.parse(parse_user_id)?.unwrap_or_default();
        let (users, has_more) = own_users::list(&ctx, after.clone(), page_size(&request.limit)?).await?;
        let next = users.last().map_or(after, |(report, _)| report.partner_user_id.clone());
        Ok(Listing { users: users.into_iter().map(Standing::from).collect(), next, has_more })
    })
    .await
}

wire_request!(UserRequest {
    /// Your own id for the user.
    partner_user_id: Required = "third_party_user_id",
});

wire_request!(UpdateRequest {
    /// Your own id for the user.
    partner_user_id: Required = "third_party_user_id",
    /// 0 or 1. No other partner sees it.
    is_borrower: Required = "is_borrower",
});

async fn end(call: Call, body: Body, how: LinkChange) -> Result<Standing> {
    let ctx = call.partner(Api::Open).await?;
    let their_id = UserRequest::read(&body.json_or_form()?).partner_user_id.parse(parse_user_id)?;
    own_users::change(&ctx, their_id, how).await.map(Standing::from)
}

#[post("/openapi/user/revoke", data = "<body>")]
async fn revoke(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(end(call, body, LinkChange::Revoke)).await
}

#[post("/openapi/user/unlink", data = "<body>")]
async fn unlink(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(end(call, body, LinkChange::Unlink)).await
}

#[post("/openapi/user/update", data = "<body>")]
async fn update(call: Call, body: Body) -> Envelope<Standing> {
    Envelope::of(async {
        let ctx = call.partner(Api::Open).await?;
        let request = UpdateRequest::read(&body.json_or_form()?);
        let (their_id, is_borrower) =
            (request.partner_user_id.parse(parse_user_id)?, request.is_borrower.parse(zero_or_one)?);
        own_users::change(&ctx, their_id, LinkChange::IsBorrower(is_borrower)).await.map(Standing::from)
    })
    .await
}
