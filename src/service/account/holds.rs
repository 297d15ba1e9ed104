//! The clock of a hold. `domain::assurance` says what starts one and what it refuses.

use super::accounts::Account;
use super::notices;
use crate::domain::assurance::{HOLD_LENGTH, Hold, HoldAuthor};
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::service::kernel::{ReadTx, Result, WriteTx, random};
use crate::store::safeguards;

pub(crate) fn of(tx: &mut ReadTx, uid: &str) -> Result<Option<Hold>> {
    Ok(safeguards::of(tx.conn, uid)?.hold_at(tx.now))
}

/// Starts a hold, or restarts the one in force, and tells the owner. Returns its id.
pub(crate) fn begin(tx: &mut WriteTx, account: &Account, author: HoldAuthor) -> Result<String> {
    let (uid, until) = (account.uid(), tx.now + HOLD_LENGTH);
    let id = safeguards::of(tx.conn, uid)?.hold_id.unwrap_or_else(random::id);
    safeguards::change(tx.conn, uid, |it| {
        (it.held_until, it.hold_id, it.hold_author, it.hold_paused_at) = (Some(until), Some(id.clone()), author, None);
    })?;
    follow_standing(tx, account)?;
    let until = until.to_minute(tx.zone());
    tx.record(Event::Held, uid, &[Change::set("until", &until)])?;
    notices::tell(tx, account, MessageKind::HoldStarted, &[("date", &until)]).map(|()| id)
}

pub(crate) fn clear(tx: &mut WriteTx, uid: &str) -> Result<()> {
    Ok(safeguards::change(tx.conn, uid, |it| (it.held_until, it.hold_id, it.hold_paused_at) = (None, None, None))?)
}

/// Stops the clock of staff's or a channel's hold while its user is blocked, and starts it again afterwards. Otherwise
/// whoever started the hold could lock the owner out until it had run.
pub(crate) fn follow_standing(tx: &mut WriteTx, account: &Account) -> Result<()> {
    let Some(hold) = of(tx, account.uid())?.filter(|hold| hold.author != HoldAuthor::User) else { return Ok(()) };
    let paused_at = account.block().map(|_| tx.now);
    Ok(safeguards::change(tx.conn, account.uid(), |it| {
        (it.held_until, it.hold_paused_at) = (Some(hold.until), paused_at)
    })?)
}
