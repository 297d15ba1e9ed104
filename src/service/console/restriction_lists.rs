//! Restricting all the users in a list, or lifting their restrictions. Staff are the author, and no one is created.

use std::collections::HashSet;

use super::with_reason;
use crate::domain::assurance::Action;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind};
use crate::domain::staff::Role;
use crate::domain::user::Standing;
use crate::domain::who::Who;
use crate::service::account::accounts;
use crate::service::account::restrictions;
use crate::service::auth::credentials::Credentials;
use crate::service::auth::permits::Requester;
use crate::service::auth::restricting;
use crate::service::kernel::{Block, Ctx, Error, ReadTx, Result, WriteOptions};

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

impl Order {
    /// The user, if the row names one who can be restricted, and what the order does to them.
    fn judge(self, tx: &mut ReadTx, who: &Who) -> Result<(Option<Credentials>, Verdict)> {
        let own = match accounts::find_named::<Credentials>(tx, who) {
            Ok(Some(own)) if own.account.user.standing != Standing::Closed => own,
            Ok(Some(_)) => return Ok((None, Verdict::Refused(Error::Blocked(Block::Closed)))),
            Ok(None) => return Ok((None, Verdict::Refused(Error::UserNotFound))),
            Err(several @ Error::Conflict(_)) => return Ok((None, Verdict::Refused(several))),
            Err(error) => return Err(error),
        };
        let mut all = restrictions::of(tx, &own.account.user)?;
        let verdict = match all.set(self.kind, &RestrictionAuthor::Staff, !self.lifts) {
            _ if self.lifts && all.flags().shows(self.kind) => Verdict::StillRestricted,
            true => Verdict::Changed,
            false => Verdict::AlreadySo,
        };
        Ok((Some(own), verdict))
    }

    /// The verdict that `apply` would give for each row.
    pub async fn rehearse(self, ctx: &Ctx, rows: &[Who]) -> Result<Vec<Verdict>> {
        ctx.caller.require(Role::Admin)?;
        let (mut verdicts, mut seen) = (Vec::new(), HashSet::new());
        for batch in rows.chunks(BATCH).map(<[Who]>::to_vec) {
            let judged = ctx.read(move |tx| batch.iter().map(|who| self.judge(tx, who)).collect::<Result<Vec<_>>>());
            for (own, verdict) in judged.await? {
                let is_a_repeat = own.is_some_and(|it| !seen.insert(it.account.user.uid));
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
                let mut verdicts = Vec::new();
                for who in &batch {
                    let (own, verdict) = self.judge(tx, who)?;
                    if let Some(own) = own {
                        let account = Requester::of(tx, own)?.permit(Action::StaffAssist)?.account;
                        restricting::set(tx, &account, &[self.kind], &RestrictionAuthor::Staff, !self.lifts)?;
                    }
                    verdicts.push(verdict);
                }
                Ok(verdicts)
            });
            verdicts.extend(applied.await?);
        }
        Ok(verdicts)
    }
}
