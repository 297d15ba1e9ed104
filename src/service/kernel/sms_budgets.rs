//! The three daily SMS budgets. Each runs out independently, and no user or partner can spend a whole one.

use serde::Serialize;

use super::code_limits::Asker;
use super::throttle::{self, Allowance};
use super::{Actor, ReadTx, Result, WriteTx};

const MOST_PER_USER: u32 = 20;

text_enum! {
    Budget { SignUpCodes = "sign_up_codes", UserCodes = "user_codes", Notices = "notices" }
}

#[derive(Serialize)]
pub(crate) struct Spent {
    pub budget: Budget,
    pub used: u32,
    pub limit: u32,
}

impl Spent {
    pub fn is_near_its_end(&self) -> bool {
        self.used >= without_last_fifth(self.limit)
    }
}

fn without_last_fifth(limit: u32) -> u32 {
    limit - limit / 5
}

impl Budget {
    fn limit(self, tx: &ReadTx) -> u32 {
        let limits = &tx.app.settings.throttle;
        let own = match self {
            Self::SignUpCodes => limits.sms_sign_up_codes_per_day,
            Self::UserCodes => limits.sms_user_codes_per_day,
            Self::Notices => limits.sms_notices_per_day,
        };
        own.unwrap_or(limits.sms_per_day)
    }

    fn up_to(self, tx: &ReadTx, limit: u32) -> Allowance {
        Allowance::for_today(tx, "sms", self.as_str(), limit)
    }

    fn share_of_user(self, tx: &ReadTx, whose: &str) -> Allowance {
        let limit = tx.app.settings.throttle.sms_per_user_per_day;
        let limit = limit.unwrap_or(MOST_PER_USER.min(self.limit(tx).div_ceil(4)));
        Allowance::for_today(tx, "user sms", &format!("{} {whose}", self.as_str()), limit)
    }

    fn share_of_partner(self, tx: &ReadTx, id: &str) -> Allowance {
        let limit = tx.app.settings.throttle.sms_per_partner_per_day.unwrap_or(self.limit(tx).div_ceil(2));
        Allowance::for_today(tx, "partner sms", &format!("{} {id}", self.as_str()), limit)
    }

    /// The allowances that one SMS code counts against. Once 80% of the budget for existing users is spent, only known
    /// browsers and staff get a code.
    pub(crate) fn for_code(self, tx: &ReadTx, asker: Asker) -> Vec<Allowance> {
        let leaves_reserve = self == Self::UserCodes && asker == Asker::Anyone;
        let whole = self.up_to(tx, if leaves_reserve { without_last_fifth(self.limit(tx)) } else { self.limit(tx) });
        let share = match (asker, &tx.caller.actor) {
            (Asker::Owner(uid), _) => Some(self.share_of_user(tx, uid).only_slowing()),
            (_, Actor::Partner(partner)) => Some(self.share_of_partner(tx, &partner.id)),
            _ => None,
        };
        [Some(whole), share].into_iter().flatten().collect()
    }
}

fn why_notices_wait(tx: &ReadTx) -> &'static str {
    let is_own_size = tx.app.settings.throttle.sms_notices_per_day.is_some();
    if is_own_size { "throttle.sms_notices_per_day is used up" } else { "throttle.sms_per_day is used up" }
}

/// Why no notice can be sent, if the budget for notices is zero. This needs no counter.
pub(crate) fn why_none_can_go(tx: &ReadTx) -> Option<&'static str> {
    (Budget::Notices.limit(tx) == 0).then(|| why_notices_wait(tx))
}

/// Reminders to all customers take at most half of a day's notices, so that they never hold back a warning.
pub(crate) fn for_reminders(tx: &ReadTx) -> Allowance {
    // With no budget for SMS, reminders go only by email.
    let limit = Some(Budget::Notices.limit(tx).div_ceil(2)).filter(|limit| *limit > 0).unwrap_or(u32::MAX);
    Allowance::for_today(tx, "reminders", "", limit)
}

/// Counts a notice, or returns why it must wait until tomorrow. A user has a share for each template, so that a flood
/// of one kind of notice cannot hold back an important warning.
pub(crate) fn take_notice(
    tx: &mut WriteTx,
    uid: Option<&str>,
    template: &str,
    partner_id: Option<&str>,
) -> Result<Option<&'static str>> {
    let budget = Budget::Notices;
    let allowances = [
        Some((budget.up_to(tx, budget.limit(tx)), why_notices_wait(tx))),
        uid.map(|uid| {
            (budget.share_of_user(tx, &format!("{uid} {template}")), "throttle.sms_per_user_per_day is used up")
        }),
        partner_id.map(|id| (budget.share_of_partner(tx, id), "throttle.sms_per_partner_per_day is used up")),
    ];
    let (allowances, whys): (Vec<_>, Vec<_>) = allowances.iter().flatten().map(|(it, why)| (it, *why)).unzip();
    match throttle::waits_secs(tx, &allowances)?.into_iter().zip(whys).find(|(secs, _)| *secs > 0) {
        Some((_, why)) => Ok(Some(why)),
        None => throttle::count_all(tx, allowances).map(|()| None),
    }
}

pub(crate) fn spent(tx: &mut ReadTx) -> Result<Vec<Spent>> {
    let of = |budget: Budget| {
        let limit = budget.limit(tx);
        Ok(Spent { budget, used: budget.up_to(tx, limit).used(tx)?, limit })
    };
    Budget::ALL.iter().copied().map(of).collect()
}
