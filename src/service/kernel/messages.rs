//! Putting messages into the outbox, in the transaction of the change that causes them.

use serde::Serialize;

use super::{Result, Tx, random, throttle};
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, DeliveryState, Message};
use crate::domain::mobile::Mobile;
use crate::domain::time::Time;
use crate::store::outbox::{self, Envelope};

/// A message with an expiry is a code: it has a lane of its own, so that it waits behind no notice.
pub(crate) fn send(
    tx: &mut Tx,
    contact: &Contact,
    uid: Option<&str>,
    message: &Message,
    expires_at: Option<Time>,
) -> Result<()> {
    let (channel, refusal) = match contact {
        Contact::Email(_) => (Channel::Email, None),
        Contact::Mobile(mobile) if !is_served(tx, mobile) => (Channel::Sms, Some("not in sms.country_codes")),
        Contact::Mobile(_) => (Channel::Sms, (!throttle::take_sms(tx)?).then_some("throttle.sms_per_day is used up")),
    };
    let envelope = Envelope {
        lane: format!("{channel} {}", if expires_at.is_some() { "codes" } else { "notices" }),
        uid: uid.map(str::to_owned),
        state: refusal.map_or(DeliveryState::Queued, |_| DeliveryState::Failed),
        last_error: refusal.map(str::to_owned),
        expires_at,
        ..envelope(tx, channel, contact.canonical(), message.kind.as_str(), message)?
    };
    Ok(outbox::insert(tx.conn, &envelope)?)
}

pub(crate) fn is_served(tx: &Tx, mobile: &Mobile) -> bool {
    let allowed = &tx.app.settings.sms.country_codes;
    allowed.is_empty() || allowed.iter().any(|code| mobile.has_country_code(*code))
}

/// Something to POST to one of a partner's registered URLs.
pub(crate) struct PartnerCall<'a> {
    pub channel: Channel,
    pub partner_id: &'a str,
    pub uid: Option<&'a str>,
    pub url: &'a str,
    pub template: &'a str,
    pub body: String,
}

pub(crate) fn call_partner(tx: &mut Tx, call: &PartnerCall) -> Result<()> {
    let envelope = Envelope {
        lane: format!("partner {}", call.partner_id),
        uid: call.uid.map(str::to_owned),
        partner_id: Some(call.partner_id.to_owned()),
        ..envelope(tx, call.channel, call.url, call.template, &call.body)?
    };
    Ok(outbox::insert(tx.conn, &envelope)?)
}

fn envelope(tx: &mut Tx, channel: Channel, recipient: &str, template: &str, body: &impl Serialize) -> Result<Envelope> {
    tx.wakes_worker = true;
    let message_id = format!("msg_{}", random::letters_and_digits(24));
    Ok(Envelope {
        sealed_body: Some(tx.app.keys.seal(&message_id, body)?),
        message_id,
        channel,
        lane: String::new(),
        uid: None,
        partner_id: None,
        recipient: recipient.to_owned(),
        template: template.to_owned(),
        state: DeliveryState::Queued,
        attempts: 0,
        last_error: None,
        created_at: tx.now,
        next_attempt_at: tx.now,
        expires_at: None,
    })
}
