//! Putting messages into the outbox, in the transaction of the change that causes them.

use serde::Serialize;

use super::{Actor, Result, Tx, random, sms_budgets};
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, DeliveryState, Message, MessageKind};
use crate::domain::mobile::Mobile;
use crate::domain::time::Time;
use crate::store::outbox::{self, Delivery, Envelope};

const CODES: &str = "codes";
/// The lanes of SMS notices, and of those that wait for another day's budget. Any partner that caused one follows.
const NOTICES: &str = "sms notices";
const DEFERRED: &str = "sms deferred";

fn code_message_id(tx: &Tx, code_id: &str) -> String {
    format!("msg_{}", &tx.app.keys.hash(&["code message", code_id])[..24])
}

/// Codes have a lane of their own, so that they wait behind no notice.
pub(crate) fn send_code(
    tx: &mut Tx,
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
    Ok(outbox::insert(tx.conn, &envelope)?)
}

/// A code that has been replaced would only confuse, and spend the vendor's limit on the one that is good.
pub(crate) fn recall_code(tx: &mut Tx, contact: &Contact, code_id: &str) -> Result<()> {
    let message_id = code_message_id(tx, code_id);
    Ok(outbox::drop_queued(tx.conn, &format!("{} {CODES}", channel_of(contact)), &message_id)?)
}

fn channel_of(contact: &Contact) -> Channel {
    match contact {
        Contact::Email(_) => Channel::Email,
        Contact::Mobile(_) => Channel::Sms,
    }
}

pub(crate) fn send_notice(tx: &mut Tx, contact: &Contact, uid: &str, message: &Message) -> Result<()> {
    let mut envelope = to_person(tx, contact, Some(uid), message, "notices")?;
    if let Contact::Mobile(mobile) = contact {
        let partner_id = match &tx.caller.actor {
            // A partner that has spent its share must not be able to lock a password in silence.
            Actor::Partner(partner) if message.kind != MessageKind::PayPasswordLocked => Some(partner.id.as_str()),
            _ => None,
        };
        let is_unmapped = tx.app.settings.sms.goes_without(message.kind, mobile);
        // A farewell that cannot go would keep a closed account's number.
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
    Ok(outbox::insert(tx.conn, &envelope)?)
}

/// Counts an SMS notice that has just been claimed, or else puts it back until tomorrow and says so. Only the worker
/// counts them, so requests share no counter. One that staff have sent on from its wait is not stopped again.
pub(crate) fn defer_past_budget(tx: &mut Tx, Delivery { id, envelope }: &Delivery) -> Result<bool> {
    let waiting = envelope.lane.strip_prefix(DEFERRED).filter(|_| envelope.last_error.is_some());
    let Some(caused_by) = envelope.lane.strip_prefix(NOTICES).or(waiting).filter(|_| envelope.attempts == 1) else {
        return Ok(false);
    };
    let partner_id = Some(caused_by.trim()).filter(|id| !id.is_empty());
    let Some(why) = sms_budgets::take_notice(tx, envelope.uid.as_deref(), &envelope.template, partner_id)? else {
        return Ok(false);
    };
    let tomorrow = Time::end_of(tx.today(), tx.zone());
    outbox::defer(tx.conn, *id, &format!("{DEFERRED}{caused_by}"), why, tomorrow)?;
    Ok(true)
}

fn to_person(tx: &mut Tx, contact: &Contact, uid: Option<&str>, message: &Message, lane: &str) -> Result<Envelope> {
    let channel = channel_of(contact);
    Ok(Envelope {
        lane: format!("{channel} {lane}"),
        uid: uid.map(str::to_owned),
        ..envelope(tx, channel, contact.canonical(), message.kind.as_str(), message)?
    })
}

pub(crate) fn is_served(tx: &Tx, mobile: &Mobile) -> bool {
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

pub(crate) fn call_partner(tx: &mut Tx, call: &PartnerCall<impl Serialize>) -> Result<()> {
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
