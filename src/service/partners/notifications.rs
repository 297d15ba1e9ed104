//! The signed notification that tells a merchant how one of its users stands.

use serde_json::{Map, Value, json};

use crate::domain::bank_card::BankCard;
use crate::domain::message::Channel;
use crate::domain::news::{Detail, News, OutwardStanding};
use crate::domain::opening::{DeclineReason, Mandate, Progress};
use crate::domain::person::Requirements;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{ReadTx, Result, WriteTx};
use crate::store::flows::Flow;
use crate::store::links::Link;
use crate::store::partner_extras;

pub(crate) const TEMPLATE: &str = "opening_status";
/// Unlike one about a status, a notification about a payment is never made pointless by a later one.
pub(crate) const PAYMENT_TEMPLATE: &str = "payment";

/// What a partner may know of one of its users. Queries, return URLs, notifications and events are all built from it.
pub struct Report {
    pub user_no: Option<String>,
    pub partner_user_id: String,
    pub progress: Progress,
    pub card: Option<BankCard>,
    pub(crate) standing: OutwardStanding,
    pub(crate) detail: Detail,
    pub(crate) decline_reason: Option<DeclineReason>,
    /// The live mandate and its id, which changes whenever the terms do.
    pub(crate) mandate: Option<(String, Mandate)>,
    /// The bank's own number for the account. Like `card`, it is only for a partner that the user has let see it.
    pub(crate) account_no: Option<String>,
    /// When the bank expects to end its review, in RFC 3339.
    pub(crate) expected_by: Option<String>,
    pub(crate) requirements: Option<Requirements>,
    /// Rises with each change to this user at this partner.
    pub(crate) sequence: Option<i64>,
}

impl Report {
    /// The report for a partner's user id that is not, or is no longer, linked to a user.
    pub(crate) fn of_no_one(partner_user_id: &str, detail: Detail) -> Self {
        Self {
            user_no: None,
            partner_user_id: partner_user_id.to_owned(),
            progress: Progress::NoAccount,
            card: None,
            standing: if detail == Detail::Closed { OutwardStanding::Closed } else { OutwardStanding::Normal },
            detail,
            decline_reason: None,
            mandate: None,
            account_no: None,
            expected_by: None,
            requirements: None,
            sequence: None,
        }
    }

    pub(crate) fn can_debit(&self) -> bool {
        self.progress == Progress::Authorised
    }

    /// The report as JSON, without the card and the account's number. Absent values are null.
    pub(crate) fn fields(&self) -> Value {
        let mandate = self.mandate.as_ref().map(|(id, it)| json!({"id": id, "cap_fen": it.cap, "ends_on": it.ends_on}));
        json!({
            "htouhui_user_id": self.user_no,
            "third_party_user_id": self.partner_user_id,
            "status": self.progress.status(),
            "can_debit": self.can_debit(),
            "standing": self.standing,
            "detail": self.detail,
            "decline_reason": self.decline_reason,
            "mandate": mandate,
            "expected_by": self.expected_by,
            "requirements": self.requirements,
            "sequence": self.sequence,
        })
    }
}

/// The members of these objects that are not null.
pub(crate) fn merged(objects: impl IntoIterator<Item = Value>) -> Map<String, Value> {
    let members = objects.into_iter().filter_map(|object| if let Value::Object(it) = object { Some(it) } else { None });
    members.flatten().filter(|(_, value)| !value.is_null()).collect()
}

/// The id by which a partner knows a flow. The flow's link cannot be derived from it.
pub(crate) fn flow_id(tx: &ReadTx, flow: &Flow) -> String {
    tx.app.keys.hash(&["flow id", &flow.token_hash])
}

/// Where the partner last asked to hear of this user. An imported user has had no flow, so the partner's own URL serves.
pub(crate) fn usual_url(tx: &mut ReadTx, link: &Link) -> Result<Option<String>> {
    match &link.notify_url {
        Some(url) => Ok(Some(url.clone())),
        None => Ok(partner_extras::notify_url(tx.conn, &link.partner_id)?),
    }
}

pub(crate) struct Notification<'a> {
    pub partner_id: &'a str,
    pub uid: Option<&'a str>,
    pub url: &'a str,
    pub news: News,
    pub flow: Option<&'a Flow>,
}

impl Notification<'_> {
    pub fn send(&self, tx: &mut WriteTx, report: &Report) -> Result<()> {
        let own = json!({
            "bank_card_number": report.card,
            "bank_account_no": report.account_no,
            "flow_id": self.flow.map(|flow| flow_id(tx, flow)),
            "order_no": self.flow.map(|flow| &flow.order_no),
        });
        self.post(tx, TEMPLATE, report, own)
    }

    /// Sends the report, without the card, and these fields besides.
    pub fn post(&self, tx: &mut WriteTx, template: &str, report: &Report, fields: Value) -> Result<()> {
        let Self { partner_id, uid, url, news, .. } = *self;
        let head = json!({"occurred_at": tx.now.rfc3339(tx.zone()), "event": news});
        let body = Value::from(merged([report.fields(), head, fields])).to_string();
        messages::call_partner(tx, &PartnerCall { channel: Channel::Webhook, partner_id, uid, url, template, body })
    }
}
