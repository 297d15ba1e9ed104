//! Which counter a password guess goes to. Each count is exact, and callers on one counter cannot lock out another's.

use time::Duration;

use super::password_facts::PasswordFacts;
use super::sessions;
use crate::domain::event::{Change, Event};
use crate::domain::lockout::Lockout;
use crate::domain::message::MessageKind;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;
use crate::service::account::{accounts, linking, notices};
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{Actor, Error, ReadTx, Result, WriteTx};
use crate::store::{hosted_users, lockouts};

/// Keeps staff apart from users among passwords and lockouts.
pub(super) const STAFF_PREFIX: &str = "staff:";
/// The most lock notices in a day. A stranger can cause a lock every half hour, and must not flood the owner with them.
pub(super) const NOTICES_PER_DAY: u32 = 3;
const KNOWN: &str = "known";

#[derive(Clone)]
pub(super) struct Counter {
    /// Whose password it is. An unknown login name gets a stable stand-in, so that it locks as a real account does.
    pub owner: String,
    pub kind: PasswordKind,
    name: String,
    pub is_of_known_browser: bool,
    /// A platform that is guessing at the payment password of someone who is not its user.
    outside_partner: Option<String>,
}

impl Counter {
    /// Unknown browsers and API callers share one counter. For the login password each known browser has its own. For
    /// the payment password known browsers share one, or whoever has the login password could sign in again for five
    /// more guesses.
    pub fn of_caller(tx: &mut ReadTx, owner: &str, kind: PasswordKind, facts: &PasswordFacts) -> Result<Self> {
        let outside_partner = match &tx.caller.actor {
            Actor::Partner(partner) if kind == PasswordKind::Payment && tx.caller.app_id.is_none() => {
                let is_its_own =
                    hosted_users::find(tx.conn, owner)?.is_some() || linking::is_linked(tx, owner, &partner.id)?;
                (!is_its_own).then(|| partner.id.clone())
            }
            _ => None,
        };
        let browser = sessions::known_browser_in_epoch(tx, owner, facts.browser_epoch())?;
        let name = match (&outside_partner, &browser, kind) {
            (Some(id), ..) => format!("{owner} partner:{id}"),
            (_, Some(browser), PasswordKind::Login) => format!("{owner} {KNOWN} {}", browser.id),
            (_, Some(_), PasswordKind::Payment) => format!("{owner} {KNOWN}"),
            (_, None, _) => owner.to_owned(),
        };
        Ok(Self { owner: owner.to_owned(), kind, name, is_of_known_browser: browser.is_some(), outside_partner })
    }

    fn of_partner(&self, tx: &ReadTx) -> Option<Allowance> {
        let limit = tx.app.settings.throttle.pay_failures_per_partner_per_hour;
        self.outside_partner.as_ref().map(|id| Allowance::new(tx, "pay failures", id, limit, Duration::HOUR))
    }

    /// Returns the current count of failures, or refuses if no guess may be made now.
    pub fn check(&self, tx: &mut ReadTx, facts: &PasswordFacts) -> Result<Option<Lockout>> {
        self.of_partner(tx).iter().try_for_each(|allowance| allowance.check(tx))?;
        let count = facts.lockout(&self.name, self.kind, tx.now);
        match count.and_then(Lockout::locked_until) {
            Some(until) => Err(Error::PasswordLocked { kind: self.kind, until }),
            None => Ok(count),
        }
    }

    pub fn count_success(&self, tx: &mut WriteTx, facts: &PasswordFacts) -> Result<()> {
        if self.check(tx, facts)?.is_some() {
            lockouts::clear(tx.conn, &self.name, self.kind)?;
        }
        Ok(())
    }

    /// Gives the failures so far.
    pub fn count_failure(&self, tx: &mut WriteTx, has_password: bool) -> Result<i32> {
        let facts = PasswordFacts::load(tx, &self.owner)?;
        let count = Lockout::after_failure(self.check(tx, &facts)?, tx.now, tx.zone());
        lockouts::save(tx.conn, &self.name, self.kind, count)?;
        self.of_partner(tx).iter().try_for_each(|allowance| allowance.count(tx))?;
        throttle::count_failure(tx)?;
        if has_password && count.locked_until().is_some() {
            self.report_lock(tx)?;
        }
        Ok(count.failures)
    }

    fn report_lock(&self, tx: &mut WriteTx) -> Result<()> {
        if let Some(name) = self.owner.strip_prefix(STAFF_PREFIX) {
            return tx.record_about(Event::PasswordLocked, None, &[Change::set("staff", name)]);
        }
        let hosted = hosted_users::find(tx.conn, &self.owner)?;
        let uid = hosted.as_ref().map_or(&self.owner, |hosted| &hosted.uid);
        let of_hosted = hosted.as_ref().map(|hosted| Change::set("hosted_user", &hosted.user_no));
        let changes: Vec<_> = [Change::set("password", self.kind)].into_iter().chain(of_hosted).collect();
        tx.record(Event::PasswordLocked, uid, &changes)?;
        let notice = match self.kind {
            PasswordKind::Login => MessageKind::PasswordLocked,
            PasswordKind::Payment => MessageKind::PayPasswordLocked,
        };
        if Allowance::new(tx, notice.as_str(), &self.name, NOTICES_PER_DAY, Duration::DAY).take(tx)? {
            let account = accounts::load(tx, uid)?;
            notices::tell(tx, &account, notice, &[])?;
        }
        Ok(())
    }
}

/// When the last lock on this password ends, across all of its counters.
pub(crate) fn locked_until(tx: &mut ReadTx, owner: &str, kind: PasswordKind) -> Result<Option<Time>> {
    Ok(lockouts::all_current(tx.conn, owner, kind, tx.now)?.into_iter().filter_map(Lockout::locked_until).max())
}

/// The counter key for the caller's guesses at anything but a password. Known browsers share one key, and all other
/// callers share another.
pub(super) fn guesser(tx: &mut ReadTx, owner: &str) -> Result<String> {
    Ok(guessers(owner)[usize::from(sessions::known_browser(tx, owner)?.is_some())].clone())
}

pub(crate) fn guessers(owner: &str) -> [String; 2] {
    [owner.to_owned(), format!("{owner} {KNOWN}")]
}

/// When `throttle::guess` takes guesses at `what` again, from both known and unknown browsers.
pub(super) fn barred_until(tx: &mut ReadTx, owner: &str, what: &str, limit: u32) -> Result<Option<Time>> {
    let mut longest = 0;
    for guesser in guessers(owner) {
        longest = longest.max(Allowance::new(tx, what, &guesser, limit, Duration::ZERO).wait_secs(tx)?);
    }
    Ok((longest > 0).then(|| tx.now + Duration::seconds(longest.cast_signed())))
}

/// Refuses an IP address that keeps failing. Known browsers are exempt, since strangers on a mobile network share one.
pub(super) fn check_address(tx: &mut ReadTx, is_known_browser: bool) -> Result<()> {
    if is_known_browser { Ok(()) } else { throttle::check_failures(tx) }
}

/// The keys that the user's passwords are stored under: their uid, and the number of each of their hosted users.
pub(crate) fn owners(tx: &mut ReadTx, uid: &str) -> Result<Vec<String>> {
    let hosted = hosted_users::of_user(tx.conn, uid)?.into_iter().map(|hosted| hosted.user_no);
    Ok([uid.to_owned()].into_iter().chain(hosted).collect())
}
