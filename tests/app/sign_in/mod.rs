//! Who a person is, and what a stranger can do to them, across the doors.

mod allowances;
mod authenticator;
mod doors;
mod guesses;
mod lost_factor;
mod mini_program;
mod mistyped_number;
mod passkeys;
mod reissued_number;
mod slow_work;
mod stolen_phone;
mod stolen_session;
mod support_reset;
mod upstreams;
mod ways_in;

use crate::staff::{carry_out, search, staff_member};
use crate::support::*;

/// The owner of `MOBILE`, with both passwords and a bank account.
pub async fn customer(site: &Site) -> Browser<'_> {
    let mut browser = site.activate(MOBILE).await;
    let application = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    browser.get("/open-account").await.submit(&application).await.submit(&[("pay_password", PIN)]).await;
    browser.submit(&[("pay_password", PIN)]).await.says("All done");
    browser
}

pub async fn sign_out<'a, 'b>(browser: &'b mut Browser<'a>) -> &'b mut Browser<'a> {
    browser.get("/logout").await.submit(&[]).await
}

async fn ask_for_code<'a>(site: &'a Site, path: &str, contact: &str) -> Browser<'a> {
    site.browser().get(path).await.submit(&[("identifier", contact)]).await.clone()
}

async fn change_password<'a, 'b>(browser: &'b mut Browser<'a>, old: &str, new: &str) -> &'b mut Browser<'a> {
    browser.get("/profile/security/password").await.submit(&[("old_password", old), ("password", new)]).await
}
