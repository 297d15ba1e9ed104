//! Tying a user to a partner's own id for them.

use crate::domain::event::{Change, Event};
use crate::service::kernel::{ReadTx, Result, WriteTx};

use crate::store::links::{self, Link};
use crate::store::{bank_operations, hosted_users};

pub(crate) fn link(
    tx: &mut WriteTx,
    uid: &str,
    partner_id: &str,
    partner_user_id: &str,
    notify_url: Option<String>,
) -> Result<()> {
    let link = Link { notify_url, ..Link::new(partner_id, partner_user_id, uid, tx.now) };
    links::insert(tx.conn, &link)?;
    bank_operations::mark_before_link(tx.conn, uid, partner_id)?;
    record_link(tx, &link)
}

pub(crate) fn record_link(tx: &mut WriteTx, link: &Link) -> Result<()> {
    tx.record(Event::Linked, &link.uid, &[Change::set("partner", &link.partner_id)])
}

/// Whether the user is the partner's: by a link that awaits no confirmation, or as a hosted user.
pub(crate) fn is_linked(tx: &mut ReadTx, uid: &str, partner_id: &str) -> Result<bool> {
    Ok(links::between(tx.conn, uid, partner_id)?.is_some_and(|link| !link.in_question)
        || hosted_users::of_user(tx.conn, uid)?.iter().any(|hosted| hosted.platform_id == partner_id))
}

/// The account's new owner says that the link is theirs.
pub(crate) fn confirm(tx: &mut WriteTx, uid: &str, partner_id: &str) -> Result<()> {
    if links::between(tx.conn, uid, partner_id)?.is_none_or(|link| !link.in_question) {
        return Ok(());
    }
    links::set_in_question(tx.conn, uid, partner_id, false)?;
    tx.record(Event::LinkConfirmed, uid, &[Change::set("partner", partner_id)])
}
