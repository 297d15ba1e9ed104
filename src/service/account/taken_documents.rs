//! Remembering that a user was refused because their document is another account's. Only staff are told whose.

use time::Duration;

use super::accounts::{self, Account};
use crate::domain::document::Document;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Identifier;
use crate::domain::time::Time;
use crate::service::kernel::{ReadTx, Result, WriteTx, stash};
use crate::store::users::User;

const NAME: &str = "taken document";
const REMEMBERED_FOR: Duration = Duration::days(30);

pub(crate) struct TakenDocument {
    pub holder: User,
    pub refused_at: Time,
}

/// Being refused over the same account again adds nothing to the audit log.
pub(crate) fn note(tx: &mut WriteTx, uid: &str, document: &Document) -> Result<()> {
    let Some(holder) = accounts::owner(tx, &Identifier::Document(document.clone()))? else { return Ok(()) };
    if latest(tx, uid)?.is_none_or(|(earlier, _)| earlier != holder) {
        tx.record(Event::DocumentTaken, uid, &[Change::set("document", document.masked())])?;
    }
    let refusal = (holder, tx.now);
    stash::put(tx, &[NAME, uid], &refusal, REMEMBERED_FOR)
}

/// The uid of the document's holder, and when this user was refused.
fn latest(tx: &mut ReadTx, uid: &str) -> Result<Option<(String, Time)>> {
    stash::get(tx, &[NAME, uid])
}

/// The latest such refusal, unless this user has had a document accepted since, or the other has lost theirs.
pub(crate) fn in_the_way_of(tx: &mut ReadTx, account: &Account) -> Result<Option<TakenDocument>> {
    let refusal = latest(tx, account.uid())?;
    let Some((holder, refused_at)) = refusal.filter(|_| account.user.customer_no.is_none()) else { return Ok(None) };
    let holder = accounts::load(tx, &holder)?.user;
    Ok(holder.customer_no.is_some().then_some(TakenDocument { holder, refused_at }))
}
