//! Restricting all the users in a list, or lifting their restrictions. Staff are the author, and no one is created.

use std::collections::HashSet;

use serde::Serialize;

use super::with_reason;
use crate::domain::assurance::Action;
use crate::domain::restriction::{Flags, RestrictionAuthor, RestrictionKind};
use crate::domain::staff::Role;
use crate::domain::user::Standing;
use crate::domain::who::Who;
use crate::service::account::accounts::{self, Account};
use crate::service::account::restrictions;
use crate::service::auth::credentials::Credentials;
use crate::service::auth::permits::Requester;
use crate::service::auth::restricting;
use crate::service::kernel::{Block, Ctx, Error, ReadTx, Result, WriteOptions, WriteTx};

/// Other writes wait for each batch. On PostgreSQL a long one also clashes with the worker, which is passing the one before
/// on to the bank, and must then be done again.
const BATCH: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct Order {
    pub kind: RestrictionKind,
    pub lifts: bool,
}

/// Enough of a user for staff to check that the row means them.
#[derive(Serialize)]
pub(crate) struct ListedUser {
    pub uid: String,
    pub user_no: String,
    pub masked_name: String,
}

pub(crate) enum Verdict {
    Changed(ListedUser),
    /// Nothing is left to do, perhaps because an earlier row has the same user.
    AlreadySo,
    /// Staff's own restriction is lifted, or was never there, and another author's remains.
    StillRestricted(ListedUser),
    Refused(Error),
}

fn counting_each_user_once(verdicts: Vec<Verdict>) -> Vec<Verdict> {
    let mut seen = HashSet::new();
    let once = |verdict| match &verdict {
        Verdict::Changed(user) | Verdict::StillRestricted(user) if !seen.insert(user.uid.clone()) => Verdict::AlreadySo,
        _ => verdict,
    };
    verdicts.into_iter().map(once).collect()
}

/// The user whom a row names, or why they cannot be restricted.
fn find(tx: &mut ReadTx, who: &Who) -> Result<Result<Credentials>> {
    match accounts::find_named::<Credentials>(tx, who) {
        Ok(Some(own)) if own.account.user.standing == Standing::Closed => Ok(Err(Error::Blocked(Block::Closed))),
        Ok(found) => Ok(found.ok_or(Error::UserNotFound)),
        Err(several @ Error::Conflict(_)) => Ok(Err(several)),
        Err(error) => Err(error),
    }
}

impl Order {
    fn verdict(self, account: Account, is_changed: bool, afterwards: Flags) -> Verdict {
        let user =
            ListedUser { masked_name: account.masked_name(), uid: account.user.uid, user_no: account.user.user_no };
        match is_changed {
            _ if self.lifts && afterwards.shows(self.kind) => Verdict::StillRestricted(user),
            true => Verdict::Changed(user),
            false => Verdict::AlreadySo,
        }
    }

    fn rehearse_row(self, tx: &mut ReadTx, who: &Who) -> Result<Verdict> {
        let account = match find(tx, who)? {
            Ok(own) => own.account,
            Err(refusal) => return Ok(Verdict::Refused(refusal)),
        };
        let mut all = restrictions::of(tx, &account.user)?;
        let is_changed = all.set(self.kind, &RestrictionAuthor::Staff, !self.lifts);
        Ok(self.verdict(account, is_changed, all.flags()))
    }

    fn apply_row(self, tx: &mut WriteTx, who: &Who) -> Result<Verdict> {
        let account = match find(tx, who)? {
            Ok(own) => Requester::of(tx, own)?.permit(Action::StaffAssist)?.account,
            Err(refusal) => return Ok(Verdict::Refused(refusal)),
        };
        let changed = restricting::set(tx, &account, &[self.kind], &RestrictionAuthor::Staff, !self.lifts)?;
        let afterwards = changed.unwrap_or(account.user.flags());
        Ok(self.verdict(account, changed.is_some(), afterwards))
    }

    /// The verdict that `apply` would give for each row.
    pub async fn rehearse(self, ctx: &Ctx, rows: &[Who]) -> Result<Vec<Verdict>> {
        ctx.caller.require(Role::Admin)?;
        let mut verdicts = Vec::new();
        for batch in rows.chunks(BATCH).map(<[Who]>::to_vec) {
            let judged =
                ctx.read(move |tx| batch.iter().map(|who| self.rehearse_row(tx, who)).collect::<Result<Vec<_>>>());
            verdicts.extend(judged.await?);
            // SQLite reads run on this thread, so other requests get their turn here.
            tokio::task::yield_now().await;
        }
        Ok(counting_each_user_once(verdicts))
    }

    pub async fn apply(self, ctx: &Ctx, rows: &[Who], reason: &str) -> Result<Vec<Verdict>> {
        let (ctx, mut verdicts) = (with_reason(ctx, Role::Admin, reason)?, Vec::new());
        for batch in rows.chunks(BATCH).map(<[Who]>::to_vec) {
            let applied = ctx.write_with(WriteOptions::BULK, move |tx| {
                batch.iter().map(|who| self.apply_row(tx, who)).collect::<Result<Vec<_>>>()
            });
            verdicts.extend(applied.await?);
        }
        Ok(counting_each_user_once(verdicts))
    }
}
