//! A page must not claim what did not happen.

use super::*;
use crate::after_opening::ledger::{Bank, Conduct};

#[tokio::test]
async fn a_revocation_is_in_progress_until_the_bank_agrees() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    bank.behave(|_| Conduct::Declines);
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await.says("in progress until the bank");
    assert!(user.texts(".note.good").is_empty());
    site.settle().await;
    user.reload().await.hides("No one may debit");
    bank.behave(|_| Conduct::Obliges);
    user.linger().await;
    site.settle().await;
    site.settle().await;
    user.get("/profile/connections").await.says("No one may debit");
}

#[tokio::test]
async fn only_a_door_whose_password_a_code_voids_says_so() {
    let site = Site::start().await;
    let partner = site.partner("all", "open,member").await;
    partner.host(json!({})).await;
    partner.register(OTHER_MOBILE, "u2").await;
    for mobile in [MOBILE, OTHER_MOBILE] {
        let was_promised = site.was_told(mobile, "原有密码将随即失效").await;
        site.by_code("/login/code", mobile).await;
        assert_eq!(was_promised, !site.sign_in(mobile, PASSWORD).await.is_signed_in().await, "{mobile}");
        assert_eq!(was_promised, mobile == OTHER_MOBILE);
    }
}

#[tokio::test]
async fn a_code_that_the_provider_refuses_is_not_said_to_be_sent() {
    let smtp = Smtp::start().await;
    let site = Site::with(&smtp.settings).await;
    smtp.reply_to_recipients("550 邮箱不存在");
    let mut user = site.browser();
    user.get("/register").await.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    site.settle().await;
    user.reload().await.says("could not send the code").hides("We sent");
    site.advance(Duration::MINUTE);
    smtp.reply_to_recipients("250 ok");
    user.submit(&[("resend", "1")]).await.says("last code could not be sent");
    site.settle().await;
    user.reload().await.hides("could not");
}

#[tokio::test]
async fn an_expired_code_is_not_said_to_work() {
    let site = Site::start().await;
    let mut user = site.browser();
    user.get("/login/code").await.submit(&[("identifier", MOBILE)]).await.says("10 minutes");
    site.advance(Duration::minutes(11));
    user.reload().await.says("no longer works").hides("10 minutes");
}

#[tokio::test]
async fn a_failed_notification_stays_at_the_top_though_a_later_event_arrives() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    site.home.run(&["partner", "update", "shop", "--events-url", &shop.url("/events")]).await.succeeded();
    site.forget_partners().await;
    shop.peer.follow(|call| Script::Answer(if call.path.ends_with("notify") { 500 } else { 200 }, String::new()));
    let mut user = authorised(&shop).await;
    user.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    user.enter_code(EMAIL).await;
    assert_eq!(site.home.select("template", "outbox WHERE channel = 'webhook' ORDER BY id DESC")[0], "event");
    site.settle().await;
    let mut desk = staff_member(&site, "support").await;
    search(&mut desk, MOBILE).await.says("never got its notification").hides("Nothing is in their way");
    shop.peer.answer(200);
    site.advance(Duration::MINUTE);
    site.settle().await;
    desk.reload().await.says("Nothing is in their way");
}

#[tokio::test]
async fn a_disabled_staff_member_stays_disabled_through_a_reset() {
    let site = Site::start().await;
    staff_member(&site, "viewer").await;
    let mut admin = staff_member(&site, "admin").await;
    admin.get("/staff/team").await.confirm(&[("member", "viewer"), ("action", "disable")]).await;
    let password = admin.confirm(&[("member", "viewer"), ("action", "reset")]).await.texts("pre").remove(1);
    site.home.run(&["staff", "reset", "viewer"]).await.succeeded();
    try_sign_in(&site, "viewer", &password, "").await.is("staff-login");
    site.home.run(&["staff", "enable", "viewer"]).await.succeeded();
    assert_eq!(site.home.count("staff WHERE disabled"), 0);
}

#[tokio::test]
async fn the_feed_says_when_a_query_stops_saying_left() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.begin_opening().await.submit(&[("step", "leave")]).await;
    shop.ask_to_open(json!({})).await;
    let event = shop.events().await.pop().unwrap();
    assert_eq!([&event["type"], &event["data"]["detail"]], ["flow.started", "not_started"]);
    assert_eq!(shop.standing().await["detail"], "not_started");
}

#[tokio::test]
async fn a_status_3_that_fails_after_a_revocation_is_not_sent_again() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    // The attempt is in flight: it has been claimed, and has no outcome yet.
    site.home
        .execute(&format!(
            "UPDATE outbox SET attempts = 1, next_attempt_at = {} WHERE channel = 'webhook'",
            site.now().0 + 30_000
        ))
        .unwrap();
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    site.settle().await;
    site.advance(Duration::MINUTE);
    assert_eq!(shop.notified_statuses().await, [2]);
}

#[tokio::test]
async fn a_failed_revocation_is_not_retried_after_a_new_authorisation() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    site.settle().await;
    shop.peer.answer(500);
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    site.settle().await;
    shop.peer.answer(200);
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("pay_password", PIN)]).await;
    site.settle().await;
    site.advance(Duration::MINUTE);
    assert_eq!(shop.notified_statuses().await, [3, 2, 3], "the 2 is its one failed attempt");
}

#[tokio::test]
async fn staff_are_warned_before_they_retry_an_outdated_notification() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.peer.answer(410);
    let mut user = authorised(&shop).await;
    site.settle().await;
    let mut desk = staff_member(&site, "support").await;
    desk.get("/staff/deliveries?channel=webhook").await.follow("Retry now").await.hides("out of date");
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    desk.submit(&[REASON]).await.is("staff-retry").says("out of date");
    assert_eq!(site.home.count("audit WHERE action = 'staff.delivery_retried'"), 0);
    desk.submit(&[REASON]).await.says("It is queued");
    assert_eq!(shop.notified_statuses().await, [3, 2], "one that says it may debit is never sent again");
}

#[tokio::test]
async fn a_payment_password_that_must_wait_for_a_hold_says_so() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    let shown = [("password", PASSWORD), ("id_card", ID_CARD), ("bank_card", CARD)];
    let new = [("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    user.get("/profile/security/pay-password-reset").await.submit(&[&shown[..], &new].concat()).await;
    user.enter_code(MOBILE).await.says("works only once the hold");
}

#[tokio::test]
async fn staff_are_offered_no_retry_to_a_partner_that_is_disabled() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.peer.answer(500);
    authorised(&shop).await;
    site.settle().await;
    let mut desk = staff_member(&site, "support").await;
    search(&mut desk, MOBILE).await.says("never got its notification");
    site.home.run(&["partner", "disable", "shop"]).await.succeeded();
    desk.reload().await.hides("never got its notification");
}
