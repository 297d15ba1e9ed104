//! Whether a queued notification still says how its user stands.

use serde_json::Value;

use super::reports;
use crate::domain::opening::Progress;
use crate::service::kernel::{Fault, ReadTx, Result};
use crate::service::partners::notifications::TEMPLATE;
use crate::store::outbox::Envelope;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Staleness {
    Current,
    /// The authorisation has changed since, so a partner that got this last would go by the wrong one.
    Outdated,
    /// It says that the partner may debit, and the partner may not.
    Dangerous,
}

pub(crate) fn of(tx: &mut ReadTx, envelope: &Envelope) -> Result<Staleness> {
    let about_a_user = envelope.uid.is_some() && envelope.template == TEMPLATE;
    let (Some(partner_id), Some(sealed), true) = (&envelope.partner_id, &envelope.sealed_body, about_a_user) else {
        return Ok(Staleness::Current);
    };
    let body: String = tx.app.keys.open(&envelope.message_id, sealed)?;
    let said: Value = serde_json::from_str(&body).map_err(Fault::caused_by)?;
    let present = reports::report(tx, partner_id, said["third_party_user_id"].as_str().unwrap_or_default())?;
    // Release 0.1.0's notifications have neither `can_debit` nor `mandate`.
    let said_may_debit = said["status"] == Progress::Authorised.status();
    let has_other_terms =
        said["mandate"]["id"].as_str().zip(present.mandate.as_ref()).is_some_and(|(it, (id, _))| it != id);
    Ok(match (said_may_debit, present.can_debit()) {
        (true, false) => Staleness::Dangerous,
        (false, true) => Staleness::Outdated,
        _ if has_other_terms => Staleness::Outdated,
        _ => Staleness::Current,
    })
}

/// Whether an attempt must not be made. A first attempt, or one that staff have asked for, has no earlier error.
pub(crate) fn forbids_attempt(tx: &mut ReadTx, envelope: &Envelope) -> Result<bool> {
    Ok(match of(tx, envelope)? {
        Staleness::Current => false,
        Staleness::Outdated => envelope.last_error.is_some(),
        Staleness::Dangerous => true,
    })
}
