//! Tying a user to a partner's own id for them.

use crate::domain::event::{Change, Event};
use crate::service::kernel::{Result, Tx};
use crate::store::links::{self, Link};
use crate::store::{former_ties, hosted_users};

pub(crate) fn link(
    tx: &mut Tx,
    uid: &str,
    partner_id: &str,
    partner_user_id: &str,
    notify_url: Option<String>,
) -> Result<()> {
    let link = Link {
        partner_id: partner_id.to_owned(),
        partner_user_id: partner_user_id.to_owned(),
        uid: uid.to_owned(),
        account_shared: false,
        notify_url,
        created_at: tx.now,
        in_question: false,
        is_borrower: None,
        flow_ended: None,
    };
    links::insert(tx.conn, &link)?;
    tx.record(Event::Linked, uid, &[Change::set("partner", partner_id)])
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

/// What a partner calls someone: its own id for a linked user, or a hosted user's number.
#[derive(Clone, Copy)]
pub(crate) enum Tie<'a> {
    Link(&'a str),
    Hosted(&'a str),
}

impl Tie<'_> {
    fn hash(self, tx: &Tx, partner_id: &str) -> String {
        match self {
            Self::Link(id) => tx.app.keys.hash(&["former link", partner_id, id]),
            Self::Hosted(number) => tx.app.keys.hash(&["former hosted user", partner_id, number]),
        }
    }

    pub fn note_end(self, tx: &mut Tx, partner_id: &str, is_closed: bool) -> Result<()> {
        let hash = self.hash(tx, partner_id);
        Ok(former_ties::record(tx.conn, &hash, is_closed)?)
    }

    /// If there was such a tie: whether it ended with a closing.
    pub fn was_closed(self, tx: &mut Tx, partner_id: &str) -> Result<Option<bool>> {
        let hash = self.hash(tx, partner_id);
        Ok(former_ties::was_closed(tx.conn, &hash)?)
    }
}
