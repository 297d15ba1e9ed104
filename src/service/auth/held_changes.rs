//! Starting the hold that a change calls for, and finishing a hold that no one has undone.

use super::permits::{self, Permitted};
use super::undo_items::{self, UndoItem};
use crate::domain::assurance::{Action, HoldAuthor};
use crate::domain::event::Event;
use crate::domain::password::PasswordKind;
use crate::service::account::{accounts, holds};
use crate::service::banking::calls::FormerPassword;
use crate::service::banking::holdings::Holdings;
use crate::service::banking::{calls, payments, trade_passwords};
use crate::service::kernel::{Conflict, Ctx, Result, WriteTx};
use crate::service::persons::applications::Case;
use crate::store::{self, safeguards};

/// Starts the hold that the permit calls for, if any. Call it before the change, and keep what the change replaces if
/// the result `is_held`.
pub(crate) fn begin(tx: &mut WriteTx, mut permitted: Permitted) -> Result<Permitted> {
    finish_if_over(tx, permitted.uid())?;
    let Some(author) = permitted.permit.hold_to_start() else { return Ok(permitted) };
    if author == HoldAuthor::User {
        // What staff or a channel took away earlier is no part of this change.
        store::undo_items::delete_all(tx.conn, permitted.uid())?;
    }
    permitted.hold_id = Some(holds::begin(tx, &permitted.account, author)?);
    payments::cancel_open(tx, permitted.uid())?;
    let holdings = Holdings::load(tx, permitted.uid())?;
    calls::give_up_all(tx, &holdings)?;
    Ok(permitted)
}

impl Permitted {
    /// Whether the change is made under a hold that can be undone.
    pub fn is_held(&self) -> bool {
        self.hold_id.is_some()
    }
}

/// Lets the held changes stand: a new payment password or identity goes to the bank, and what was replaced is erased.
fn finish(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let (mut for_bank, mut former) = (None, None);
    for item in undo_items::of(tx, uid)? {
        match item {
            UndoItem::PayPasswordForBank { md5 } => for_bank = Some(md5),
            UndoItem::Password { kind: PasswordKind::Payment, hash, origin } => {
                former = Some(FormerPassword { hash, origin })
            }
            _ => {}
        }
    }
    if let Some(md5) = for_bank {
        let account = accounts::load(tx, uid)?;
        trade_passwords::pass_on(tx, &account, md5, former)?;
    }
    Case::load(tx, uid)?.finish_change(tx)?;
    store::undo_items::delete_all(tx.conn, uid)?;
    holds::clear(tx, uid)
}

fn finish_if_over(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let state = safeguards::of(tx.conn, uid)?;
    if state.hold_id.is_some() && state.hold_at(tx.now).is_none() { finish(tx, uid) } else { Ok(()) }
}

/// Forgets a change of identity that has been withdrawn. The hold ends too, unless there is anything else to undo.
pub(crate) fn drop_identity_change(tx: &mut WriteTx, uid: &str) -> Result<()> {
    UndoItem::IdentityChange.forget(tx, uid)?;
    if !undo_items::of(tx, uid)?.is_empty() {
        return Ok(());
    }
    holds::clear(tx, uid)?;
    tx.record(Event::HoldLifted, uid, &[])
}

/// The worker's chore.
pub(crate) async fn finish_due(ctx: &Ctx) -> Result<()> {
    for uid in ctx.read(|tx| Ok(safeguards::with_holds_to_finish(tx.conn, tx.now, 100)?)).await? {
        ctx.write(move |tx| finish_if_over(tx, &uid)).await?;
    }
    Ok(())
}

/// Staff end a hold early.
pub(crate) fn lift(tx: &mut WriteTx, uid: &str) -> Result<()> {
    holds::of(tx, uid)?.ok_or(Conflict::Overtaken)?;
    permits::obtain_over(tx, uid, Action::StaffLiftHold)?;
    finish(tx, uid)?;
    tx.record(Event::HoldLifted, uid, &[])
}
