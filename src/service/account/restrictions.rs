//! Who has restricted a user. Everything else reads only the flags on the user's row, which say whether anyone has.

use super::accounts::Account;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind, Restrictions};
use crate::service::kernel::{Block, ReadTx, Result, WriteTx};
use crate::store::restrictions;
use crate::store::users::User;

pub(crate) fn of(tx: &mut ReadTx, user: &User) -> Result<Restrictions> {
    Ok(Restrictions::new(user.flags(), restrictions::of_user(tx.conn, &user.uid)?))
}

/// Who has stopped the user's funds.
pub(crate) fn authors(tx: &mut ReadTx, user: &User) -> Result<Vec<RestrictionAuthor>> {
    if !user.funds_stopped {
        return Ok(Vec::new());
    }
    Ok(of(tx, user)?.authors(RestrictionKind::FundsStopped).cloned().collect())
}

/// The user's restriction, unless it is only the stop for overdue details. That one must not bar the pages that end it.
pub(crate) fn apart_from_details(tx: &mut ReadTx, account: &Account) -> Result<Option<Block>> {
    let mut account = account.clone();
    account.user.funds_stopped = authors(tx, &account.user)?.iter().any(|it| *it != RestrictionAuthor::Details);
    Ok(account.restriction())
}

/// The caller must then tell the bank and the partners, with `suspensions::sync_restriction`.
pub(crate) fn save(tx: &mut WriteTx, uid: &str, all: &Restrictions) -> Result<()> {
    Ok(restrictions::save(tx.conn, uid, all)?)
}

/// Places or lifts one author's stop of funds, as `save` does, and returns true if that changed it.
pub(crate) fn set(tx: &mut WriteTx, user: &User, author: &RestrictionAuthor, is_stopped: bool) -> Result<bool> {
    let mut all = of(tx, user)?;
    let is_changed = all.set(RestrictionKind::FundsStopped, author, is_stopped);
    if is_changed {
        save(tx, &user.uid, &all)?;
    }
    Ok(is_changed)
}
