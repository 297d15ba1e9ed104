//! How many codes may go to one contact, and be asked for by one caller.

use time::Duration;

use super::throttle::{self, Allowance};
use super::{Actor, ReadTx, Result, WriteTx};
use crate::domain::identifier::Contact;

/// The time between codes to a contact whose allowance is spent.
const SLOW_PACE: Duration = Duration::minutes(30);
const COOLDOWN: &str = "cooldown";

fn cooldown(tx: &ReadTx) -> Duration {
    Duration::seconds(tx.app.settings.throttle.code_cooldown_secs.into())
}

fn daily_and_hourly(tx: &ReadTx) -> (u32, u32) {
    let limits = &tx.app.settings.throttle;
    let daily = limits.codes_per_contact_per_day;
    (daily, limits.codes_per_contact_per_hour.unwrap_or(daily.div_ceil(2)))
}

/// The daily and hourly allowances, and the cooldown, of the codes that a user has the bank send. They are counted by
/// user, since the person chooses the number that the bank texts.
pub(crate) fn of_bank(tx: &ReadTx, uid: &str) -> [Allowance; 3] {
    let (daily, hourly) = daily_and_hourly(tx);
    [
        Allowance::new(tx, "bank codes", uid, daily, Duration::DAY),
        Allowance::new(tx, "hourly bank codes", uid, hourly, Duration::HOUR),
        Allowance::new(tx, "bank code cooldown", uid, 1, cooldown(tx)),
    ]
}

/// Ends the cooldown of `Asker::Anyone`, unless that was done less than a cooldown ago.
pub(crate) fn end_cooldown_once(tx: &mut WriteTx, contact: &Contact) -> Result<()> {
    if throttle::take_once(tx, "ended cooldowns", contact.canonical(), cooldown(tx))? {
        throttle::forget(tx, COOLDOWN, contact.canonical())?;
    }
    Ok(())
}

/// Who is asking for a code. Each kind has its own allowances at every contact, so that a stranger's requests cannot
/// lock the owner out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Asker<'a> {
    /// Unknown browsers, and partners.
    Anyone,
    /// The known browsers of the user with this uid. They share one allowance, or each sign-in would give a new one.
    Owner(&'a str),
    Staff,
}

impl Asker<'_> {
    fn allowance(self, tx: &ReadTx, what: &str, contact: &Contact, limit: u32, window: Duration) -> Allowance {
        let whose = match self {
            Self::Anyone => contact.canonical().to_owned(),
            Self::Owner(uid) => format!("{} {uid}", contact.canonical()),
            Self::Staff => format!("{} staff", contact.canonical()),
        };
        Allowance::new(tx, what, &whose, limit, window)
    }

    pub fn cooldown(self, tx: &ReadTx, contact: &Contact) -> Allowance {
        self.allowance(tx, COOLDOWN, contact, 1, cooldown(tx))
    }

    /// Anyone who knows a contact can spend its allowances, so a spent one must not keep its owner out for the day.
    /// Codes then go at this pace.
    pub fn slow_pace(self, tx: &ReadTx, contact: &Contact) -> Allowance {
        self.allowance(tx, "slow codes", contact, 1, SLOW_PACE)
    }

    /// The allowances that a request for a code counts against, whether or not the code is sent.
    pub fn allowances(self, tx: &ReadTx, contact: &Contact) -> Vec<Allowance> {
        let limits = &tx.app.settings.throttle;
        let (daily, hourly) = daily_and_hourly(tx);
        let mut allowances = vec![
            self.allowance(tx, "codes", contact, daily, Duration::DAY).only_slowing(),
            self.allowance(tx, "hourly codes", contact, hourly, Duration::HOUR).only_slowing(),
        ];
        match (&tx.caller.actor, self) {
            (Actor::Partner(partner), _) => allowances.extend(of_partner(tx, &partner.id)),
            // Counted by user, so that strangers at the same IP address, as on a mobile network, cannot use it up.
            (_, Self::Owner(uid)) => {
                allowances.push(Allowance::new(
                    tx,
                    "user codes",
                    uid,
                    limits.codes_per_address_per_hour,
                    Duration::HOUR,
                ));
            }
            _ => allowances.extend(throttle::of_address(tx, "address codes", limits.codes_per_address_per_hour)),
        }
        allowances.push(self.cooldown(tx, contact));
        allowances
    }
}

/// A partner's hourly allowances of codes. A wallet's key is on every phone that has the app, so each IP address gets
/// only a share of the partner's allowance.
fn of_partner(tx: &ReadTx, id: &str) -> Vec<Allowance> {
    let limits = &tx.app.settings.throttle;
    let whole = limits.codes_per_partner_per_hour;
    let share =
        limits.codes_per_app_address_per_hour.unwrap_or(limits.codes_per_address_per_hour.min(whole.div_ceil(2)));
    let phone = tx.caller.address.filter(|_| tx.caller.app_id.is_some());
    let of_phone =
        phone.map(|address| Allowance::new(tx, "app codes", &throttle::network(address), share, Duration::HOUR));
    [Some(Allowance::new(tx, "partner codes", id, whole, Duration::HOUR)), of_phone].into_iter().flatten().collect()
}
