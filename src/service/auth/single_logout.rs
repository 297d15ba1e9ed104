//! Ending a session also ends it at each service that it entered.

use crate::domain::cas;
use crate::domain::message::Channel;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{Result, Tx, random};
use crate::store::tickets;

/// Voids the tickets of the sessions that `ends` holds for, and tells each service that validated one.
/// A session that has idled out counts too: its service's own session may still be alive.
pub(crate) fn log_out(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<()> {
    for ticket in tickets::of_user(tx.conn, uid)?.into_iter().filter(|ticket| ends(&ticket.session_id)) {
        tickets::delete(tx.conn, &ticket.ticket_hash)?;
        if let Some(sealed) = &ticket.sealed_ticket {
            let body =
                cas::logout_request(&random::id(), &tx.app.keys.open::<String>(&ticket.ticket_hash, sealed)?, tx.now);
            let (partner_id, url) = (&ticket.partner_id, &ticket.service);
            messages::call_partner(
                tx,
                &PartnerCall { channel: Channel::Logout, partner_id, uid: Some(uid), url, template: "logout", body },
            )?;
        }
    }
    Ok(())
}
