//! Restricting all the users in a list, or lifting their restrictions. Staff are the author, and no one is created.

use std::collections::HashSet;

use super::with_reason;
use crate::domain::assurance::Action;
use crate::domain::restriction::{Flags, RestrictionAuthor, RestrictionKind};
use crate::domain::staff::Role;
use crate::domain::user::Standing;
use crate::domain::who::Who;
use crate::service::account::{accounts, restrictions};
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

pub(crate) enum Verdict {
    Changed,
    AlreadySo,
    /// Staff's own restriction is lifted, or was never there, and another author's remains.
    StillRestricted,
    Refused(Error),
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
    fn verdict(self, is_changed: bool, afterwards: Flags) -> Verdict {
        match is_changed {
            _ if self.lifts && afterwards.shows(self.kind) => Verdict::StillRestricted,
            true => Verdict::Changed,
            false => Verdict::AlreadySo,
        }
    }

    /// The uid of the row's user, if it has one, and its verdict if no earlier row has the same user.
    fn rehearse_row(self, tx: &mut ReadTx, who: &Who) -> Result<(Option<String>, Verdict)> {
        let user = match find(tx, who)? {
            Ok(own) => own.account.user,
            Err(refusal) => return Ok((None, Verdict::Refused(refusal))),
        };
        let mut all = restrictions::of(tx, &user)?;
        let is_changed = all.set(self.kind, &RestrictionAuthor::Staff, !self.lifts);
        Ok((Some(user.uid), self.verdict(is_changed, all.flags())))
    }

    fn apply_row(self, tx: &mut WriteTx, who: &Who) -> Result<Verdict> {
        let account = match find(tx, who)? {
            Ok(own) => Requester::of(tx, own)?.permit(Action::StaffAssist)?.account,
            Err(refusal) => return Ok(Verdict::Refused(refusal)),
        };
        let changed = restricting::set(tx, &account, &[self.kind], &RestrictionAuthor::Staff, !self.lifts)?;
        Ok(self.verdict(changed.is_some(), changed.unwrap_or(account.user.flags())))
    }

    /// The verdict that `apply` would give for each row.
    pub async fn rehearse(self, ctx: &Ctx, rows: &[Who]) -> Result<Vec<Verdict>> {
        ctx.caller.require(Role::Admin)?;
        let (mut verdicts, mut seen) = (Vec::new(), HashSet::new());
        for batch in rows.chunks(BATCH).map(<[Who]>::to_vec) {
            let judged =
                ctx.read(move |tx| batch.iter().map(|who| self.rehearse_row(tx, who)).collect::<Result<Vec<_>>>());
            for (uid, verdict) in judged.await? {
                let is_a_repeat = uid.is_some_and(|uid| !seen.insert(uid));
                verdicts.push(if is_a_repeat && matches!(verdict, Verdict::Changed) {
                    Verdict::AlreadySo
                } else {
                    verdict
                });
            }
            // SQLite reads run on this thread, so other requests get their turn here.
            tokio::task::yield_now().await;
        }
        Ok(verdicts)
    }

    pub async fn apply(self, ctx: &Ctx, rows: &[Who], reason: &str) -> Result<Vec<Verdict>> {
        let (ctx, mut verdicts) = (with_reason(ctx, Role::Admin, reason)?, Vec::new());
        for batch in rows.chunks(BATCH).map(<[Who]>::to_vec) {
            let applied = ctx.write_with(WriteOptions::BULK, move |tx| {
                batch.iter().map(|who| self.apply_row(tx, who)).collect::<Result<Vec<_>>>()
            });
            verdicts.extend(applied.await?);
        }
        Ok(verdicts)
    }
}
