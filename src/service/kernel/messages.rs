//! Putting messages into the outbox, in the transaction of the change that causes them.

use serde::Serialize;

use super::{Actor, ReadTx, Result, WriteTx, random, sms_budgets};
use crate::domain::code;
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, DeliveryState, Message, MessageKind};
use crate::domain::mobile::Mobile;
use crate::domain::time::Time;
use crate::store::outbox::{self, Delivery, Envelope};

const CODES: &str = "codes";
/// The outbox lanes of SMS notices, and of notices deferred to another day's budget. If a partner caused the notice,
/// its id is appended to the lane's name.
const NOTICES: &str = "sms notices";
const DEFERRED: &str = "sms deferred";

fn code_message_id(tx: &ReadTx, code_id: &str) -> String {
    format!("msg_{}", &tx.app.keys.hash(&["code message", code_id])[..24])
}

/// Queues a code in the outbox lane for codes, so that it waits behind no notice.
pub(crate) fn send_code(
    tx: &mut WriteTx,
    code_id: &str,
    contact: &Contact,
    uid: Option<&str>,
    message: &Message,
    expires_at: Time,
) -> Result<()> {
    let message_id = code_message_id(tx, code_id);
    let sealed_body = Some(tx.app.keys.seal(&message_id, message)?);
    let envelope = Envelope {
        message_id,
        sealed_body,
        expires_at: Some(expires_at),
        ..to_person(tx, contact, uid, message, CODES)?
    };
    tx.queue_message(envelope)
}

/// Drops the unsent message of a replaced code, which would confuse the user and use up the vendor's rate limit.
pub(crate) fn recall_code(tx: &mut WriteTx, contact: &Contact, code_id: &str) -> Result<()> {
    let message_id = code_message_id(tx, code_id);
    Ok(outbox::drop_queued(tx.logs()?, &code_lane(contact), &message_id)?)
}

pub(crate) fn was_code_refused(tx: &mut ReadTx, contact: &Contact, code_id: &str) -> Result<bool> {
    let (message_id, issued_after) = (code_message_id(tx, code_id), tx.now - code::LIFETIME);
    Ok(outbox::has_failed(tx.logs()?, &code_lane(contact), &message_id, issued_after)?)
}

fn code_lane(contact: &Contact) -> String {
    format!("{} {CODES}", channel_of(contact))
}

fn channel_of(contact: &Contact) -> Channel {
    match contact {
        Contact::Email(_) => Channel::Email,
        Contact::Mobile(_) => Channel::Sms,
    }
}

pub(crate) fn send_notice(tx: &mut WriteTx, contact: &Contact, uid: &str, message: &Message) -> Result<()> {
    if let (Contact::Mobile(mobile), Some(older)) = (contact, message.kind.nearest_older())
        && tx.app.settings.sms.skips_message(message.kind, mobile)
    {
        return send_notice(tx, contact, uid, &message.recast(older));
    }
    let mut envelope = to_person(tx, contact, Some(uid), message, "notices")?;
    if let Contact::Mobile(mobile) = contact {
        let partner_id = match &tx.caller.actor {
            // A partner that has spent its share must not be able to lock a password in silence.
            Actor::Partner(partner) if message.kind != MessageKind::PayPasswordLocked => Some(partner.id.as_str()),
            _ => None,
        };
        let is_unmapped = tx.app.settings.sms.skips_message(message.kind, mobile);
        // A closure notice that cannot be sent is dropped, or the outbox would keep the closed account's mobile.
        if is_unmapped || (message.kind == MessageKind::Closed && !is_served(tx, mobile)) {
            return Ok(());
        } else if !is_served(tx, mobile) {
            (envelope.state, envelope.last_error) = (DeliveryState::Failed, Some("not in sms.country_codes".into()));
        } else if let Some(why) = sms_budgets::why_none_can_go(tx) {
            envelope.lane = format!("{DEFERRED} {}", partner_id.unwrap_or_default());
            (envelope.last_error, envelope.next_attempt_at) = (Some(why.into()), Time::end_of(tx.today(), tx.zone()));
        } else if let Some(id) = partner_id {
            envelope.lane = format!("{NOTICES} {id}");
        }
    }
    tx.queue_message(envelope)
}

/// Counts a newly claimed SMS notice against today's budget, or defers it until tomorrow and returns true. Only the
/// worker counts notices, so requests do not contend for the counter. A deferred notice that staff have retried is not
/// deferred again.
pub(crate) fn defer_past_budget(tx: &mut WriteTx, Delivery { id, envelope }: &Delivery) -> Result<bool> {
    let waiting = envelope.lane.strip_prefix(DEFERRED).filter(|_| envelope.last_error.is_some());
    let Some(caused_by) = envelope.lane.strip_prefix(NOTICES).or(waiting).filter(|_| envelope.attempts == 1) else {
        return Ok(false);
    };
    let partner_id = Some(caused_by.trim()).filter(|id| !id.is_empty());
    let Some(why) = sms_budgets::take_notice(tx, envelope.uid.as_deref(), &envelope.template, partner_id)? else {
        return Ok(false);
    };
    let tomorrow = Time::end_of(tx.today(), tx.zone());
    outbox::defer(tx.logs()?, *id, &format!("{DEFERRED}{caused_by}"), why, tomorrow)?;
    Ok(true)
}

fn to_person(tx: &ReadTx, contact: &Contact, uid: Option<&str>, message: &Message, lane: &str) -> Result<Envelope> {
    let channel = channel_of(contact);
    Ok(Envelope {
        lane: format!("{channel} {lane}"),
        uid: uid.map(str::to_owned),
        ..envelope(tx, channel, contact.canonical(), message.kind.as_str(), message)?
    })
}

pub(crate) fn is_served(tx: &ReadTx, mobile: &Mobile) -> bool {
    let allowed = &tx.app.settings.sms.country_codes;
    allowed.is_empty() || allowed.iter().any(|code| mobile.has_country_code(*code))
}

/// The template of a pushed event.
pub(crate) const EVENT: &str = "event";

/// Something to POST to one of a partner's registered URLs.
pub(crate) struct PartnerCall<'a, Body> {
    pub channel: Channel,
    pub partner_id: &'a str,
    pub uid: Option<&'a str>,
    pub url: &'a str,
    pub template: &'a str,
    pub body: Body,
}

pub(crate) fn call_partner(tx: &mut WriteTx, call: &PartnerCall<impl Serialize>) -> Result<()> {
    // Logouts and events come in bursts, and a notification must not wait behind them.
    let lane = match (call.channel, call.template) {
        (Channel::Logout, _) => "logouts",
        (_, EVENT) => "events",
        _ => "partner",
    };
    let envelope = Envelope {
        lane: format!("{lane} {}", call.partner_id),
        uid: call.uid.map(str::to_owned),
        partner_id: Some(call.partner_id.to_owned()),
        ..envelope(tx, call.channel, call.url, call.template, &call.body)?
    };
    tx.queue_message(envelope)
}

fn envelope(tx: &ReadTx, channel: Channel, recipient: &str, template: &str, body: &impl Serialize) -> Result<Envelope> {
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
