//! The signed notification that tells a merchant how one of its users stands.

use serde::Serialize;

use crate::domain::bank_card::BankCard;
use crate::domain::message::Channel;
use crate::domain::opening::Progress;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{Fault, Result, Tx};

/// What a partner may know of one of its users. Queries, returns and notifications all tell this.
pub struct Report {
    pub user_no: Option<String>,
    pub partner_user_id: String,
    pub progress: Progress,
    pub card: Option<BankCard>,
}

#[derive(Serialize)]
struct Notification<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    htouhui_user_id: Option<&'a str>,
    third_party_user_id: &'a str,
    status: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    bank_card_number: Option<&'a str>,
    occurred_at: String,
}

pub(crate) fn notify(tx: &mut Tx, partner_id: &str, uid: Option<&str>, url: &str, report: &Report) -> Result<()> {
    let notification = Notification {
        htouhui_user_id: report.user_no.as_deref(),
        third_party_user_id: &report.partner_user_id,
        status: report.progress.status(),
        bank_card_number: report.card.as_ref().map(BankCard::as_str),
        occurred_at: tx.now.rfc3339(tx.zone()),
    };
    let body = serde_json::to_string(&notification).map_err(Fault::caused_by)?;
    messages::call_partner(
        tx,
        &PartnerCall { channel: Channel::Webhook, partner_id, uid, url, template: "opening_status", body },
    )
}
