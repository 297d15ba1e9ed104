//! A user's own stop on their funds. It reaches the bank and the partners as staff's does.

use serde::Serialize;

use crate::domain::assurance::Action;
use crate::domain::event::Event;
use crate::domain::message::MessageKind;
use crate::domain::restriction::RestrictionAuthor;
use crate::service::account::{holds, notices, restrictions};
use crate::service::auth::{permits, sessions};
use crate::service::banking::holdings::Holdings;
use crate::service::banking::suspensions;
use crate::service::kernel::{Ctx, Result};

#[derive(Serialize)]
pub(crate) struct Stops {
    pub is_frozen: bool,
    /// Staff have stopped the funds too, so they stay stopped when the user unfreezes them.
    pub is_stopped_by_others: bool,
    pub is_frozen_by_bank: bool,
    pub is_stopped_for_details: bool,
    pub awaits_bank: bool,
    pub is_held: bool,
}

pub(crate) async fn stops(ctx: &Ctx) -> Result<Stops> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        let authors = restrictions::authors(tx, &account.user)?;
        Ok(Stops {
            is_frozen: authors.contains(&RestrictionAuthor::User),
            is_stopped_by_others: authors
                .iter()
                .any(|it| matches!(it, RestrictionAuthor::Staff | RestrictionAuthor::Partner(_))),
            is_stopped_for_details: authors.contains(&RestrictionAuthor::Details),
            is_frozen_by_bank: authors.contains(&RestrictionAuthor::Bank),
            awaits_bank: Holdings::load(tx, account.uid())?.awaits_resumption(),
            is_held: holds::of(tx, account.uid())?.is_some(),
        })
    })
    .await
}

pub(crate) async fn set_frozen(ctx: &Ctx, is_frozen: bool) -> Result<()> {
    let (action, event, notice) = match is_frozen {
        true => (Action::LowerRisk, Event::FundsFrozen, MessageKind::FundsFrozen),
        false => (Action::Unfreeze, Event::FundsUnfrozen, MessageKind::FundsUnfrozen),
    };
    ctx.write(move |tx| {
        let account = permits::obtain(tx, action)?.account;
        if restrictions::set(tx, &account.user, &RestrictionAuthor::User, is_frozen)? {
            tx.record(event, account.uid(), &[])?;
            notices::tell(tx, &account, notice, &[])?;
            suspensions::sync_restriction(tx, &account)?;
        }
        Ok(())
    })
    .await
}
