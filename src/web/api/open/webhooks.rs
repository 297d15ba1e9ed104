//! The schemas of what we post to a partner. The core builds those bodies, and a test holds them against these.
#![expect(dead_code, reason = "the structs are here for their schemas, and none is ever made")]

use serde_json::{Value, json};
use utoipa::ToSchema;

use super::users::Standing;
use crate::web::api::examples::{UID, USER_NO};
use crate::web::api::schema;
use crate::web::api::text::Text;

pub struct Webhook {
    pub name: &'static str,
    pub summary: Text,
    pub body: Value,
}

pub fn all() -> [Webhook; 2] {
    let promised = ["event", "occurred_at", "third_party_user_id", "status", "can_debit", "standing", "detail"];
    [
        Webhook {
            name: "Notification",
            summary: Text("We post a result to your `notify_url`", "我们把结果 POST 到您的 `notify_url`"),
            body: with_standing(schema::of::<Notification>(), &["is_borrower"], &promised),
        },
        Webhook {
            name: "Event",
            summary: Text(
                "We post each event to your events URL, if you have one",
                "您登记了事件推送地址时，我们把每个事件 POST 过去",
            ),
            body: event(),
        },
    ]
}

pub fn event() -> Value {
    let mut event = schema::of::<Event>();
    let data = event["properties"]["data"].take();
    event["properties"]["data"] = with_standing(data, &["is_borrower", "bank_card_number"], &["user_no", "standing"]);
    event
}

/// Adds the fields of a query's answer to an object's schema, and says which of all its fields are always there.
fn with_standing(mut own: Value, without: &[&str], promised: &[&str]) -> Value {
    let mut standing = schema::of::<Standing>()["properties"].take();
    standing.as_object_mut().into_iter().for_each(|it| it.retain(|name, _| !without.contains(&name.as_str())));
    schema::extend(&mut own["properties"], standing);
    own["required"] = json!(promised);
    own
}

#[derive(ToSchema)]
struct Notification {
    /// What happened. Accept types that you do not know.
    /// 事件类型。遇到不认识的类型，请照常接收。
    #[schema(examples("flow.finished"))]
    event: String,
    /// RFC 3339.
    /// RFC 3339 格式。
    #[schema(examples("2027-03-01T10:15:00+08:00"))]
    occurred_at: String,
    /// From `openAccount`, if a flow caused it.
    /// 由开户流程引起时提供，即 `openAccount` 返回的值。
    #[schema(examples("…"))]
    flow_id: Option<String>,
    /// Your number for that flow, or for the payment.
    /// 您为该流程或该笔支付提供的订单号。
    #[schema(examples("A-1001"))]
    order_no: Option<String>,
    /// With `payment.<state>`: the payment's state.
    /// `payment.<state>` 事件中该笔支付的状态。
    state: Option<String>,
    /// With `payment.<state>`: its amount.
    /// `payment.<state>` 事件中该笔支付的金额，单位为分。
    amount_fen: Option<i64>,
    /// With `payment.<state>`: its purpose.
    /// `payment.<state>` 事件中该笔支付的用途。
    purpose: Option<String>,
}

#[derive(ToSchema)]
struct Event {
    /// The same in the feed and in a push.
    /// 同一事件在事件流和推送中的编号相同。
    #[schema(examples("…"))]
    id: String,
    /// What happened. Accept types that you do not know.
    /// 事件类型。遇到不认识的类型，请照常接收。
    #[schema(examples("flow.finished"))]
    r#type: String,
    /// RFC 3339.
    /// RFC 3339 格式。
    #[schema(examples("2027-03-01T10:15:00+08:00"))]
    occurred_at: String,
    #[schema(inline)]
    data: EventData,
}

#[derive(ToSchema)]
struct EventData {
    /// Our number for the user.
    /// 我方的用户编号。
    #[schema(examples(json!(USER_NO)))]
    user_no: String,
    /// For a merchant that sees the card.
    /// 卡号后四位，仅提供给能看到该卡的商户。
    card_last_four: Option<String>,
    /// For a custody platform.
    /// 仅提供给托管平台。
    hosted_user_no: Option<String>,
    /// For a channel.
    /// 仅提供给渠道。
    #[schema(examples(json!(UID)))]
    uid: Option<String>,
    /// From `openAccount`, if a flow caused it.
    /// 由开户流程引起时提供，即 `openAccount` 返回的值。
    #[schema(examples("…"))]
    flow_id: Option<String>,
    /// Your number for that flow, or for the payment.
    /// 您为该流程或该笔支付提供的订单号。
    #[schema(examples("A-1001"))]
    order_no: Option<String>,
    /// With `payment.<state>`: the payment's state.
    /// `payment.<state>` 事件中该笔支付的状态。
    state: Option<String>,
    /// With `payment.<state>`: its amount.
    /// `payment.<state>` 事件中该笔支付的金额，单位为分。
    amount_fen: Option<i64>,
    /// With `payment.<state>`: its purpose.
    /// `payment.<state>` 事件中该笔支付的用途。
    purpose: Option<String>,
}
