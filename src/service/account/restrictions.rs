//! Who has stopped a user's funds. Everything else reads only `users.funds_stopped`, which says whether anyone has.

use super::accounts::Account;
use crate::domain::restriction::RestrictionAuthor;
use crate::service::kernel::{Block, ReadTx, Result, WriteTx};
use crate::store::restrictions;
use crate::store::users::{self, User, UserUpdate};

pub(crate) fn authors(tx: &mut ReadTx, user: &User) -> Result<Vec<RestrictionAuthor>> {
    if !user.funds_stopped {
        return Ok(Vec::new());
    }
    let listed = restrictions::authors(tx.conn, &user.uid)?;
    Ok(if listed.is_empty() { vec![RestrictionAuthor::Staff] } else { listed })
}

/// The user's restriction, unless it is only the stop for overdue details. That one must not bar the pages that end it.
pub(crate) fn apart_from_details(tx: &mut ReadTx, account: &Account) -> Result<Option<Block>> {
    let mut account = account.clone();
    account.user.funds_stopped = authors(tx, &account.user)?.iter().any(|it| *it != RestrictionAuthor::Details);
    Ok(account.restriction())
}

/// Places or lifts one author's stop, and returns true if that changed it. The caller must then tell the bank and the
/// partners, with `suspensions::sync_restriction`.
pub(crate) fn set(tx: &mut WriteTx, user: &User, author: RestrictionAuthor, is_stopped: bool) -> Result<bool> {
    let mut authors = authors(tx, user)?;
    if authors.contains(&author) == is_stopped {
        return Ok(false);
    }
    authors.retain(|other| *other != author);
    authors.extend(is_stopped.then_some(author));
    restrictions::replace(tx.conn, &user.uid, &authors)?;
    let update = UserUpdate { funds_stopped: Some(!authors.is_empty()), ..UserUpdate::default() };
    users::update(tx.conn, &user.uid, &update)?;
    Ok(true)
}
