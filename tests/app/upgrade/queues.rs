//! Work that the release left for the worker.

use super::release::Upgraded;
use super::*;

/// Past the first retry of anything in the dump.
async fn after_a_pause() -> Vec<Upgraded> {
    let all = upgraded().await;
    for old in &all {
        old.site.advance(Duration::minutes(6));
    }
    all
}

#[tokio::test]
async fn a_queued_notification_arrives_signed_and_under_its_first_id() {
    for old in after_a_pause().await {
        let late = old.partner("late");
        let ids = old.site.home.select("message_id", "outbox WHERE partner_id = 'late' AND state = 'queued'");
        let told = late.notifications().await.remove(0);
        assert_eq!((&told["status"], text(&told["third_party_user_id"])), (&json!(3), "unannounced"));
        assert_eq!(told["bank_card_number"], CARD);
        assert_eq!(ids, [late.peer.received()[0].headers["webhook-id"].as_str()]);
    }
}

#[tokio::test]
async fn a_queued_sms_is_sent() {
    for old in after_a_pause().await {
        assert!(old.site.was_told(old.mobile("untold"), "SHOP Ltd").await);
    }
}

#[tokio::test]
async fn a_queued_logout_is_sent() {
    for old in after_a_pause().await {
        assert_eq!(crate::cas::logged_out(&old.partner("forum")).await, [text(&old.notes["tickets"]["logged_out"])]);
    }
}

#[tokio::test]
async fn a_pending_bank_call_settles_to_one_account_and_its_flow_goes_on() {
    for old in upgraded().await {
        let (mut browser, at_the_bank) =
            (old.tab("bank_pending").await, old.site.home.count("sandbox_bank WHERE kind = 'open'"));
        browser.is("portal-opening-confirming");
        old.site.advance(Duration::MINUTE);
        old.site.settle().await;
        browser.reload().await.is("portal-opening-trade_password");
        assert_eq!(old.standing("bank_pending").await["bank_card_number"], kaihu::bank::STALLED_CARD);
        assert_eq!(old.site.home.count("sandbox_bank WHERE kind = 'open'"), at_the_bank);
    }
}

#[tokio::test]
async fn the_bank_hears_of_restrictions_that_were_made_before_the_upgrade() {
    for old in upgraded().await {
        let is_restricted = "standing <> 'normal' OR locked OR funds_stopped OR closure_requested_at IS NOT NULL";
        let restricted =
            format!("bank_accounts WHERE kind = 'PERSONAL' AND uid IN (SELECT uid FROM users WHERE {is_restricted})");
        old.site.settle().await;
        let counts = [restricted.as_str(), "bank_accounts WHERE suspended"].map(|rows| old.site.home.count(rows));
        assert!(counts[0] > 0 && counts[0] == counts[1], "{counts:?}");
    }
}
