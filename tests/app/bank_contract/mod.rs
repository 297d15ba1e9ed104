//! A bank that sends its own code, has its own pages, reviews, and acts by itself.

mod calls;
mod checks;
mod codes;
mod pages;
mod passwords;
mod reconcile;
mod restores;
mod reviews;

use kaihu::service::support::actions::Action;

use crate::after_opening::ledger::{ACCOUNT_NO, BANK_CODE, BANK_ORIGIN, Bank, Conduct};
use crate::after_opening::{NEW_CARD, act, authorised};
use crate::staff::{carry_out, search, staff_member};
use crate::support::*;

const DETAILS: [(&str, &str); 2] = [("bank_card", CARD), ("agree", "on")];
const LONG_SESSIONS: &str = "session.idle_secs = 43200\n";

async fn start() -> (Bank, Site) {
    start_with(&[], "").await
}

/// `except` are the operations that the gateway lacks.
async fn start_with(except: &[&str], settings: &str) -> (Bank, Site) {
    let bank = Bank::start().await;
    let site = Site::with(&(bank.full_settings(except) + LONG_SESSIONS + settings)).await;
    (bank, site)
}

async fn pass(site: &Site, time: Duration) {
    site.advance(time);
    site.settle().await;
}

/// The console's page about the user.
async fn at_the_desk(site: &Site) -> Browser<'_> {
    let mut desk = staff_member(site, "support").await;
    search(&mut desk, MOBILE).await;
    desk
}

impl Partner<'_> {
    /// The query says this, and the feed's last event says the same. Gives the query.
    async fn reads(&self, status: u8, detail: &str) -> Value {
        let (query, event) = (self.standing().await, self.events().await.pop().unwrap());
        assert_eq!(json!([query["status"], query["detail"]]), json!([status, detail]), "{query}");
        for field in ["status", "detail", "standing", "mandate", "expected_by"] {
            assert_eq!(event["data"][field], query[field], "{event} {query}");
        }
        query
    }
}

impl Browser<'_> {
    /// As the bank's page would, after the latest operation of this `type`.
    async fn come_back(&mut self, bank: &Bank, kind: &str) -> &mut Self {
        self.get(bank.calls(kind).pop().unwrap()["return_url"].as_str().unwrap()).await
    }
}
