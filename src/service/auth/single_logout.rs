//! Ending a session also ends it at each service that it entered.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::domain::cas;
use crate::domain::message::Channel;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{Result, Tx, random};
use crate::store::tickets::{self, Ticket};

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

/// For each user, so that ending their sessions makes a bounded number of calls.
const MOST_TICKETS: usize = 32;

/// Past the limit it forgets tickets of whichever session and partner have the most, and never `newest`.
/// It makes room for several, so that most validations only count.
pub(crate) fn bound_tickets(tx: &mut Tx, uid: &str, newest: &str) -> Result<()> {
    if tickets::count_validated(tx.conn, uid)? <= MOST_TICKETS as i64 {
        return Ok(());
    }
    let mut validated = tickets::of_user(tx.conn, uid)?;
    validated.retain(|ticket| ticket.sealed_ticket.is_some());
    validated.sort_by_key(|ticket| (ticket.ticket_hash != newest, Reverse(ticket.expires_at)));
    let mut seen = HashMap::new();
    let mut place_among_its_like = |ticket: &Ticket| {
        let place = seen.entry((ticket.session_id.clone(), ticket.partner_id.clone())).or_insert(0);
        *place += 1;
        *place
    };
    let mut placed: Vec<_> = validated.iter().map(|ticket| (place_among_its_like(ticket), ticket)).collect();
    placed.sort_by_key(|(place, _)| *place);
    Ok(placed.iter().skip(MOST_TICKETS * 3 / 4).try_for_each(|(_, it)| tickets::delete(tx.conn, &it.ticket_hash))?)
}
