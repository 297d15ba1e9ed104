//! Placing and lifting a restriction, for staff, for a partner and for a file, with all that follows from it.

use super::credentials;
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::restriction::{Flags, RestrictionAuthor, RestrictionKind};
use crate::service::account::accounts::{self, Account};
use crate::service::account::{notices, restrictions};
use crate::service::banking::suspensions;
use crate::service::kernel::{Result, WriteTx};

/// Places or lifts these restrictions of one author, and returns the user's new flags. If the author's restrictions are so
/// already, it records nothing and returns `None`.
pub(crate) fn set(
    tx: &mut WriteTx,
    before: &Account,
    kinds: &[RestrictionKind],
    author: &RestrictionAuthor,
    is_set: bool,
) -> Result<Option<Flags>> {
    let (uid, mut all) = (before.uid(), restrictions::of(tx, &before.user)?);
    let changed: Vec<_> = kinds.iter().filter(|kind| all.set(**kind, author, is_set)).collect();
    let change = match changed.first() {
        None => return Ok(None),
        Some(RestrictionKind::Blacklisted | RestrictionKind::Disabled) => {
            Change::replaced("standing", before.user.standing, all.flags().standing)
        }
        Some(kind) => Change::replaced(kind.as_str(), !is_set, is_set),
    };
    restrictions::save(tx, uid, &all)?;
    let whose = author.partner_id().map(|id| Change::set("partner", id));
    tx.record(Event::StandingChanged, uid, &Vec::from_iter([change].into_iter().chain(whose)))?;
    if before.block().is_none() && accounts::block_of(all.flags()).is_some() {
        credentials::revoke_access(tx, before, None)?;
        notices::tell(tx, before, MessageKind::Suspended, &[])?;
    }
    suspensions::sync_restriction(tx, before).map(|()| Some(all.flags()))
}
