//! Each partner's own list of what has happened to its users.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::Partner;
use crate::domain::input::InputError;
use crate::domain::message::Channel;
use crate::domain::news::News;
use crate::domain::partner::Api;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{Ctx, Fault, Named, Result, WriteTx, random};
use crate::store::feed::{self, NewEvent};

#[derive(Serialize, Deserialize)]
pub(crate) struct FeedEvent {
    /// The event has the same id in the feed and when pushed to the partner.
    pub id: String,
    #[serde(rename = "type")]
    pub news: News,
    pub occurred_at: String,
    pub data: Map<String, Value>,
}

pub(crate) struct FeedPage {
    pub events: Vec<FeedEvent>,
    pub next: i64,
    pub has_more: bool,
}

/// Also pushes the event, if the partner has a URL for that. Only `banking::news` calls this.
pub(crate) fn append(
    tx: &mut WriteTx,
    partner: &Partner,
    uid: &str,
    news: News,
    data: Map<String, Value>,
) -> Result<()> {
    let (partner_id, id) = (partner.id.as_str(), format!("evt_{}", random::letters_and_digits(24)));
    let event = FeedEvent { id, news, occurred_at: tx.now.rfc3339(tx.zone()), data };
    let sealed_event = tx.app.keys.seal(partner_id, &event)?;
    tx.add_to_feed(NewEvent { partner_id: partner_id.to_owned(), at: tx.now, sealed_event }, uid)?;
    let Some(url) = &partner.events_url else { return Ok(()) };
    let (url, body) = (url.as_str(), serde_json::to_string(&event).map_err(Fault::caused_by)?);
    let (channel, template) = (Channel::Webhook, messages::EVENT);
    messages::call_partner(tx, &PartnerCall { channel, partner_id, uid: Some(uid), url, template, body })
}

/// With no cursor it starts at the oldest event that is kept.
pub(crate) async fn read(ctx: &Ctx, after: Option<i64>, limit: u16) -> Result<FeedPage> {
    let as_any = |api| ctx.caller.partner(api);
    let partner = as_any(Api::Open).or_else(|_| as_any(Api::Member)).or_else(|_| as_any(Api::Channel))?;
    let (one_more, looked_at, placed_for) = (i64::from(limit) + 1, partner.id.clone(), partner.id.clone());
    if ctx.read(move |tx| Ok(!feed::unplaced(tx.conn, &looked_at, 1)?.is_empty())).await? {
        ctx.write(move |tx| Ok(feed::place(tx.conn, &placed_for, one_more)?)).await?;
    }
    ctx.read(move |tx| {
        let mut rows = feed::after(tx.conn, &partner.id, after.unwrap_or(0), one_more)?;
        // The head is read after the rows, so that a sweep between the two reads cannot hide a gap.
        let head = feed::head(tx.conn, &partner.id)?;
        match after {
            Some(after) if after > head.last_place => return Err(InputError::Cursor).named("after"),
            Some(after) if after < head.swept_to => return Err(InputError::CursorTooOld).named("after"),
            _ => {}
        }
        let has_more = rows.len() > usize::from(limit);
        rows.truncate(limit.into());
        let next = rows.last().map_or(after.unwrap_or(head.swept_to), |(place, _)| *place);
        let events = rows.iter().map(|(_, sealed)| tx.app.keys.open(&partner.id, sealed)).collect::<Result<_>>()?;
        Ok(FeedPage { events, next, has_more })
    })
    .await
}
