//! Tying a user to a partner's own id for them.

use crate::domain::event::{Change, Event};
use crate::service::kernel::{Result, Tx};
use crate::store::audit::{self, AuditEntry};
use crate::store::hosted_users;
use crate::store::links::{self, Link};

pub(crate) fn link(
    tx: &mut Tx,
    uid: &str,
    partner_id: &str,
    partner_user_id: &str,
    notify_url: Option<String>,
) -> Result<()> {
    let link = Link { notify_url, ..Link::new(partner_id, partner_user_id, uid, tx.now) };
    links::insert(tx.conn, &link)?;
    let entry = audit_entry(tx, &link)?;
    Ok(audit::append(tx.conn, &entry)?)
}

pub(crate) fn audit_entry(tx: &Tx, link: &Link) -> Result<AuditEntry> {
    tx.occasion().audit_entry(Event::Linked, Some(&link.uid), &[Change::set("partner", &link.partner_id)])
}

/// Whether the partner has this user as its own: by a link that stands, or as a hosted user.
pub(crate) fn is_linked(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<bool> {
    Ok(links::between(tx.conn, uid, partner_id)?.is_some_and(|link| !link.in_question)
        || hosted_users::of_user(tx.conn, uid)?.iter().any(|hosted| hosted.platform_id == partner_id))
}

/// The account's new owner says that the link is theirs.
pub(crate) fn confirm(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<()> {
    if links::between(tx.conn, uid, partner_id)?.is_none_or(|link| !link.in_question) {
        return Ok(());
    }
    links::set_in_question(tx.conn, uid, partner_id, false)?;
    tx.record(Event::LinkConfirmed, uid, &[Change::set("partner", partner_id)])
}
