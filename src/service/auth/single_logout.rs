//! Ending a session also ends it at each service that it entered.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use crate::domain::cas;
use crate::domain::event::{Change, Event};
use crate::domain::message::Channel;
use crate::service::account::accounts;
use crate::service::kernel::messages::{self, PartnerCall};
use crate::service::kernel::{ReadTx, Result, WriteTx, random};
use crate::service::partners;
use crate::store::facts::facts;
use crate::store::oidc_tokens::{self, Family};
use crate::store::tickets::{self, Ticket};
use crate::store::{grants, sessions};

/// What a site is told. An OIDC client's token is signed when it is sent, since it is good for only a moment.
#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Logout {
    CasRequest(String),
    Oidc { sub: String, sid: String },
}

/// The `sid` by which OIDC clients know a session.
pub(crate) fn sid(tx: &ReadTx, session_id: &str) -> String {
    tx.app.keys.hash(&["sid", session_id])
}

/// Voids the tickets and tokens of the sessions that `ends` holds for, and tells each site that took one.
/// A session that has idled out counts too: its site's own session may still be alive.
pub(crate) fn log_out(tx: &mut WriteTx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<()> {
    log_out_where(tx, uid, |session_id, _| ends(session_id))
}

/// Voids one site's tickets and tokens for the user, and makes it ask for consent again.
pub(crate) fn withdraw_from(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<()> {
    void_tokens(tx, uid, |family| family.partner_id == partner_id)?;
    log_out_where(tx, uid, |_, site| site == partner_id)?;
    if grants::delete(tx.conn, uid, partner_id)? {
        tx.record(Event::GrantRevoked, uid, &[Change::removed("partner", partner_id)])?;
    }
    Ok(())
}

/// Voids the matching OIDC token families, including those for offline access, which outlive an ordinary sign-out.
pub(crate) fn void_tokens(tx: &mut WriteTx, uid: &str, is_void: impl Fn(&Family) -> bool) -> Result<()> {
    let families = oidc_tokens::families_of(tx.conn, uid)?;
    Ok(families.iter().filter(|it| is_void(it)).try_for_each(|it| oidc_tokens::void_family(tx.conn, &it.id))?)
}

facts! {
    /// What sites have been given for a user.
    struct Issued {
        tickets: Vec<Ticket>,
        families: Vec<Family>,
    }
}

/// `ends` takes a session's id and a partner's.
fn log_out_where(tx: &mut WriteTx, uid: &str, ends: impl Fn(&str, &str) -> bool) -> Result<()> {
    sessions::touch_all(tx.conn, uid)?;
    let issued: Issued = accounts::load_facts(tx, uid)?;
    for ticket in issued.tickets.into_iter().filter(|it| ends(&it.session_id, &it.partner_id)) {
        tickets::delete(tx.conn, &ticket.ticket_hash)?;
        if let Some(sealed) = &ticket.sealed_ticket {
            let request =
                cas::logout_request(&random::id(), &tx.app.keys.open::<String>(&ticket.ticket_hash, sealed)?, tx.now);
            tell(tx, uid, &ticket.partner_id, &ticket.service, Logout::CasRequest(request))?;
        }
    }
    let mut entered = BTreeSet::new();
    for family in issued.families.into_iter().filter(|it| ends(&it.session_id, &it.partner_id)) {
        let is_redeemed = family.sealed_terms.is_none();
        if is_redeemed && !family.is_signed_out {
            entered.insert((family.partner_id.clone(), family.session_id.clone()));
        }
        // A redeemed family with a `current_hash` has a refresh token, which outlives the sign-out.
        if is_redeemed && family.current_hash.is_some() {
            oidc_tokens::update_family(tx.conn, &Family { is_signed_out: true, ..family })?;
        } else {
            oidc_tokens::delete_family(tx.conn, &family.id)?;
        }
    }
    for (partner_id, session_id) in entered {
        if let Some(url) = partners::load(tx, &partner_id)?.oidc.backchannel_logout_uri {
            let logout = Logout::Oidc { sub: uid.to_owned(), sid: sid(tx, &session_id) };
            tell(tx, uid, &partner_id, url.as_str(), logout)?;
        }
    }
    Ok(())
}

fn tell(tx: &mut WriteTx, uid: &str, partner_id: &str, url: &str, body: Logout) -> Result<()> {
    messages::call_partner(
        tx,
        &PartnerCall { channel: Channel::Logout, partner_id, uid: Some(uid), url, template: "logout", body },
    )
}

/// The most validated CAS tickets kept for a user, so that ending their sessions makes a bounded number of calls.
pub(crate) const MOST_TICKETS: usize = 32;

/// Whether a validation that leaves its user `excess` tickets past `MOST_TICKETS` must call `bound_tickets`. The first to
/// pass the limit does, and those beside it leave the work to that one. It may fail, and on PostgreSQL parallel validations
/// may count past it, so at twice the limit every validation does.
pub(crate) fn must_bound_tickets(excess: i64) -> bool {
    excess == 1 || excess > MOST_TICKETS as i64
}

/// Past `MOST_TICKETS`, deletes tickets of whichever session and partner have the most, but never `newest`. It deletes
/// several at once, so that most validations have nothing to delete.
pub(crate) fn bound_tickets(tx: &mut WriteTx, uid: &str, newest: &str) -> Result<()> {
    let mut validated = tickets::of_user(tx.conn, uid)?;
    validated.retain(|ticket| ticket.sealed_ticket.is_some());
    if validated.len() <= MOST_TICKETS {
        return Ok(());
    }
    validated.sort_by_key(|ticket| (ticket.ticket_hash != newest, Reverse(ticket.expires_at)));
    let mut seen = HashMap::new();
    let mut place_among_its_like = |ticket: &Ticket| {
        let place = seen.entry((ticket.session_id.clone(), ticket.partner_id.clone())).or_insert(0);
        *place += 1;
        *place
    };
    let mut placed: Vec<_> = validated.iter().map(|ticket| (place_among_its_like(ticket), ticket)).collect();
    placed.sort_by_key(|(place, _)| *place);
    let spare: Vec<_> = placed.iter().skip(MOST_TICKETS * 3 / 4).map(|(_, it)| it.ticket_hash.as_str()).collect();
    Ok(tickets::delete_all(tx.conn, &spare)?)
}
