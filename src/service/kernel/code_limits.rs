//! How many codes may go to one contact, and be asked for by one caller.

use time::Duration;

use super::throttle::{self, Allowance};
use super::{Actor, Tx};
use crate::domain::identifier::Contact;

/// Each has allowances of its own at every contact, so that a stranger's requests cannot shut the owner out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Asker<'a> {
    /// Unknown browsers, and partners.
    Anyone,
    /// All the known browsers of the user with this uid. With an allowance for each, signing in again would give a new one.
    Owner(&'a str),
    Staff,
}

impl Asker<'_> {
    fn allowance(self, tx: &Tx, what: &str, contact: &Contact, limit: u32, window: Duration) -> Allowance {
        let whose = match self {
            Self::Anyone => contact.canonical().to_owned(),
            Self::Owner(uid) => format!("{} {uid}", contact.canonical()),
            Self::Staff => format!("{} staff", contact.canonical()),
        };
        Allowance::new(tx, what, &whose, limit, window)
    }

    pub fn cooldown(self, tx: &Tx, contact: &Contact) -> Allowance {
        let window = Duration::seconds(tx.app.settings.throttle.code_cooldown_secs.into());
        self.allowance(tx, "cooldown", contact, 1, window)
    }

    /// All that one code counts against, whether or not it is sent.
    pub fn allowances(self, tx: &Tx, contact: &Contact) -> Vec<Allowance> {
        let limits = &tx.app.settings.throttle;
        let daily = limits.codes_per_contact_per_day;
        let hourly = limits.codes_per_contact_per_hour.unwrap_or(daily.div_ceil(2));
        let mut allowances = vec![
            self.allowance(tx, "codes", contact, daily, Duration::DAY),
            self.allowance(tx, "hourly codes", contact, hourly, Duration::HOUR),
        ];
        match (&tx.caller.actor, self) {
            (Actor::Partner(partner), _) => allowances.extend(of_partner(tx, &partner.id)),
            // Strangers behind the same address, as on a mobile network, must not spend the owner's.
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

/// A wallet's key is on every phone that has the app, so each address gets only a share of its allowance.
fn of_partner(tx: &Tx, id: &str) -> Vec<Allowance> {
    let limits = &tx.app.settings.throttle;
    let whole = limits.codes_per_partner_per_hour;
    let share =
        limits.codes_per_app_address_per_hour.unwrap_or(limits.codes_per_address_per_hour.min(whole.div_ceil(2)));
    let phone = tx.caller.address.filter(|_| tx.caller.app_id.is_some());
    let of_phone =
        phone.map(|address| Allowance::new(tx, "app codes", &throttle::network(address), share, Duration::HOUR));
    [Some(Allowance::new(tx, "partner codes", id, whole, Duration::HOUR)), of_phone].into_iter().flatten().collect()
}
