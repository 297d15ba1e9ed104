//! The schemas of what we post to a partner. The core builds those bodies, and a test holds them against these.

use serde_json::{Value, json};

use super::schemas::{extend, object, of_answer};
use crate::domain::partner::Api;
use crate::web::api::open::standing_schema;

pub struct Webhook {
    pub name: &'static str,
    pub summary: &'static str,
    pub body: Value,
}

const TYPE: &str = "What happened. Accept types that you do not know.";
const OCCURRED_AT: (&str, &str) = ("occurred_at", "RFC 3339.");
const FLOW: [(&str, &str); 2] =
    [("flow_id", "From `openAccount`, if a flow caused it."), ("order_no", "Your number for that flow.")];

fn texts(fields: &[(&str, &str)], required: &[&str]) -> Value {
    object(
        fields.iter().map(|(name, about)| (name.to_string(), json!({"type": "string", "description": about}))),
        required,
    )
}

fn with_standing(mut own: Value, without: &[&str]) -> Value {
    let mut standing = standing_schema()["properties"].take();
    standing.as_object_mut().into_iter().for_each(|it| it.retain(|name, _| !without.contains(&name.as_str())));
    extend(&mut own["properties"], standing);
    own
}

pub fn event() -> Value {
    let own = [
        ("user_no", "Our number for the user."),
        ("card_last_four", "For a merchant that sees the card."),
        ("hosted_user_no", "For a custody platform."),
        ("uid", "For a channel."),
    ];
    let mut event = texts(
        &[("id", "The same in the feed and in a push."), ("type", TYPE), OCCURRED_AT],
        &["id", "type", "occurred_at", "data"],
    );
    event["properties"]["data"] = with_standing(
        texts(&[&own[..], &FLOW].concat(), &["user_no", "standing"]),
        &["is_borrower", "bank_card_number"],
    );
    event
}

pub fn all() -> [Webhook; 2] {
    let required = ["event", "occurred_at", "third_party_user_id", "status", "can_debit", "standing", "detail"];
    let notification =
        with_standing(texts(&[[("event", TYPE), OCCURRED_AT], FLOW].concat(), &required), &["is_borrower"]);
    [
        ("Notification", "We post a result to your `notify_url`", notification),
        ("Event", "We post each event to your events URL, if you have one", event()),
    ]
    .map(|(name, summary, body)| Webhook { name, summary, body: of_answer(Api::Open, &body) })
}
