//! The hosted steps.

use kaihu::bank::{DECLINED_CARD, STALLED_CARD};
use kaihu::domain::signature::sign_parameters;

use crate::support::*;

async fn leave(browser: &mut Browser<'_>) -> String {
    browser.submit(&[("step", "leave")]).await.parameter("status")
}

async fn resume<'a, 'b>(shop: &Partner<'_>, browser: &'b mut Browser<'a>, kind: u8) -> &'b mut Browser<'a> {
    browser.get(&shop.ask_to_open(json!({"type": kind})).await.text("/url")).await
}

#[tokio::test]
async fn three_steps_end_at_the_partner_with_a_signed_status_and_a_notification() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    browser.is("portal-opening-open").says("SHOP Ltd").says("no real bank").hides(ID_CARD);
    assert!(!browser.header("Content-Security-Policy").contains("form-action"));
    browser.open_account().await;

    assert!(browser.url.starts_with(&shop.url("/back?order=7&")) && browser.url.ends_with("#top"), "{}", browser.url);
    let signed =
        ["htouhui_user_id", "third_party_user_id", "status", "timestamp"].map(|name| (name, browser.parameter(name)));
    assert_eq!(
        (browser.parameter("status"), browser.parameter("sign")),
        ("3".into(), sign_parameters(&shop.secret, &signed))
    );
    let user_no = browser.parameter("htouhui_user_id");
    let notifications = shop.notifications().await;
    let expected = json!({
        "htouhui_user_id": user_no, "third_party_user_id": "u1", "status": 3, "bank_card_number": CARD,
        "occurred_at": "2030-06-15T10:00:00+08:00", "event": "flow.finished", "flow_id": notifications[0]["flow_id"],
        "bank_account_no": format!("9900{user_no}"), "can_debit": true, "standing": "normal", "detail": "complete",
        "mandate": {"id": notifications[0]["mandate"]["id"], "cap_fen": 5_000_000, "ends_on": "2031-06-15"},
        "sequence": 6, "requirements": {"state": "complete", "due": []},
    });
    assert_eq!(notifications, [expected]);
    let standing = shop.query("u1").await.json;
    assert_eq!((&standing["status"], &standing["bank_card_number"]), (&json!(3), &json!(CARD)));
    // Proving the mobile in the creating partner's flow kept the password; the ID number now signs in.
    site.sign_in(ID_CARD, PASSWORD).await.says("Active").says("***例");
}

#[tokio::test]
async fn the_link_alone_grants_nothing() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let owner = shop.begin_opening().await;
    let mut stranger = site.register(OTHER_MOBILE).await;
    stranger.get(&owner.url).await.is("portal-opening-prove").hides(NAME);
    let (action, mut fields) = stranger.form(&[]);
    fields.extend(
        [("step", "open"), ("bank_card", CARD), ("agree", "on")].map(|(name, value)| (name.into(), value.into())),
    );
    stranger.send(stranger.request(reqwest::Method::POST, &action).form(&fields)).await.is("portal-opening-prove");
    assert_eq!(site.home.count("bank_operations"), 0);
}

#[tokio::test]
async fn leaving_reports_what_is_done_and_a_new_request_resumes_there() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    assert_eq!(leave(browser.submit(&[("bank_card", CARD), ("agree", "on")]).await).await, "1");
    site.settle().await;
    assert_eq!(
        leave(resume(&shop, &mut browser, 2).await.is("portal-opening-trade_password").choose_pin(PIN).await).await,
        "2"
    );
    site.settle().await;
    resume(&shop, &mut browser, 0).await.is("portal-opening-authorise");
    assert_eq!(browser.submit(&[("pay_password", PIN)]).await.parameter("status"), "3");
    assert_eq!(leave(resume(&shop, &mut browser, 0).await.says("All done")).await, "3");
    assert_eq!(shop.notified_statuses().await, [1, 2, 3, 3]);
    assert_eq!(site.home.count("sandbox_bank"), 3);
}

#[tokio::test]
async fn a_declined_card_says_why_and_may_be_retried() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    browser
        .submit(&[("bank_card", DECLINED_CARD), ("agree", "on")])
        .await
        .is("portal-opening-open")
        .says("declined this card");
    assert_eq!(leave(&mut browser).await, "0");
    assert!(shop.notifications().await[0].get("bank_card_number").is_none());
    assert_eq!(resume(&shop, &mut browser, 0).await.hides("declined").open_account().await.parameter("status"), "3");
}

#[tokio::test]
async fn a_time_out_is_settled_by_look_up_without_a_second_account() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    let mut back = browser.clone();
    browser.submit(&[("bank_card", STALLED_CARD), ("agree", "on")]).await.is("portal-opening-confirming");
    back.submit(&[("bank_card", CARD), ("agree", "on")]).await.is("portal-opening-confirming");
    // Nor may anyone else open one on the same document meanwhile.
    let values = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    site.register(OTHER_MOBILE)
        .await
        .get("/open-account")
        .await
        .submit(&values)
        .await
        .refuses("id_card", "another account");
    assert_eq!(leave(&mut browser).await, "0");
    site.settle().await;

    site.advance(Duration::seconds(3));
    assert_eq!(shop.notified_statuses().await, [0, 1]);
    assert_eq!(shop.query("u1").await.text("/bank_card_number"), STALLED_CARD);
    assert_eq!((site.home.count("sandbox_bank"), site.home.count("bank_accounts")), (1, 1));
}

#[tokio::test]
async fn double_clicks_do_each_step_once() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    for values in [
        &[("bank_card", CARD), ("agree", "on")][..],
        &[("pay_password", PIN), ("pay_password_confirm", PIN)],
        &[("pay_password", PIN)],
    ] {
        assert!(browser.submit_at_once(6, values).await.iter().all(|tab| tab.status < 400));
        browser.reload().await;
    }
    assert_eq!((site.home.count("sandbox_bank"), shop.notified_statuses().await), (3, vec![3]));
}

#[tokio::test]
async fn an_expired_flow_notifies_once_and_offers_the_way_back() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    site.advance(Duration::minutes(30));
    assert_eq!(shop.notified_statuses().await, [0]);
    browser.submit(&[("bank_card", CARD), ("agree", "on")]).await.says("ran out after 30 minutes");
    assert_eq!(leave(&mut browser).await, "0");
    assert_eq!((shop.notified_statuses().await, site.home.count("bank_accounts")), (vec![0], 0));
}

#[tokio::test]
async fn a_second_partner_needs_consent_and_only_the_last_step() {
    let site = Site::start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    shop.begin_opening().await.open_account().await;
    let mut browser = site.browser();
    resume(&other, &mut browser, 0).await.follow("Sign in").await.says("OTHER Ltd").sign_in(MOBILE, PASSWORD).await;
    browser.is("portal-opening-consent").says("************0005");
    assert!(other.query("u1").await.json.get("htouhui_user_id").is_none());
    browser.submit(&[("step", "consent")]).await.is("portal-opening-authorise");
    browser.submit(&[("pay_password", NEW_PIN)]).await.refuses("pay_password", "not right");
    browser
        .submit(&[("pay_password", PIN), ("amount_cap", "0"), ("ends_on", "2030-06-15")])
        .await
        .refuses("amount_cap", "0.01")
        .refuses("ends_on", "tomorrow");
    browser.submit(&[("pay_password", PIN), ("amount_cap", "1,200.5"), ("ends_on", "2030-06-16")]).await;
    assert_eq!(other.notifications().await[0]["bank_card_number"], CARD);
    browser.get("/profile/connections").await.says("Up to ¥1,200.50").says("Until 2030-06-16");

    site.advance(Duration::hours(38));
    assert_eq!(
        (&other.query("u1").await.json["status"], &shop.query("u1").await.json["status"]),
        (&json!(2), &json!(3))
    );
}

#[tokio::test]
async fn someone_new_registers_inside_the_flow() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = site.browser();
    resume(&shop, &mut browser, 0).await.follow("Register").await;
    browser
        .submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")])
        .await
        .says("SHOP Ltd")
        .enter_code(MOBILE)
        .await;
    assert_eq!(browser.submit(&[("step", "consent")]).await.open_account().await.parameter("status"), "3");
}

#[tokio::test]
async fn a_card_opened_elsewhere_is_withheld_until_the_user_confirms_it() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut browser = shop.begin_opening().await;
    let flow = browser.url.clone();
    browser
        .get("/open-account")
        .await
        .submit(&[("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")])
        .await;
    assert!(shop.query("u1").await.json.get("bank_card_number").is_none());
    browser.get(&flow).await.submit(&[("step", "consent")]).await.is("portal-opening-trade_password");
    assert_eq!(shop.query("u1").await.text("/bank_card_number"), CARD);
}

#[tokio::test]
async fn someone_else_signing_in_cannot_take_the_flow() {
    let site = Site::start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    shop.begin_opening().await.open_account().await;
    let mut stranger = site.register(OTHER_MOBILE).await;
    resume(&other, &mut stranger, 0).await.is("portal-opening-refused").says("belongs to another account");
    assert_eq!(leave(&mut stranger).await, "0");
    assert!(!stranger.url.contains("htouhui_user_id"));
}
