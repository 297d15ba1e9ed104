//! Remembering that a user was refused because their document is another account's. Only staff are told whose.

use time::Duration;

use super::accounts::{self, Account};
use crate::domain::document::Document;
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

pub(crate) fn note(tx: &mut WriteTx, uid: &str, document: &Document) -> Result<()> {
    match accounts::owner(tx, &Identifier::Document(document.clone()))?.filter(|holder| holder != uid) {
        Some(holder) => {
            let refusal = (holder, tx.now);
            stash::put(tx, &[NAME, uid], &refusal, REMEMBERED_FOR)
        }
        None => Ok(()),
    }
}

/// The latest such refusal, unless this user has had a document accepted since, or the other has lost theirs.
pub(crate) fn in_the_way_of(tx: &mut ReadTx, account: &Account) -> Result<Option<TakenDocument>> {
    let refusal: Option<(String, Time)> = stash::get(tx, &[NAME, account.uid()])?;
    let Some((holder, refused_at)) = refusal.filter(|_| account.user.customer_no.is_none()) else { return Ok(None) };
    let holder = accounts::load(tx, &holder)?.user;
    Ok(holder.customer_no.is_some().then_some(TakenDocument { holder, refused_at }))
}
