//! Tying a user to a partner's own id for them.

use crate::domain::event::{Change, Event};
use crate::service::kernel::{Result, Tx};
use crate::store::links::{self, Link};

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
    };
    links::insert(tx.conn, &link)?;
    tx.record(Event::Linked, uid, &[Change::set("partner", partner_id)])
}
