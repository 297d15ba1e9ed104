//! The page on which a user confirms a payment.

use kaihu::domain::signature::sign_parameters;
use rocket::futures::future::LocalBoxFuture;

use super::*;

#[tokio::test]
async fn what_the_page_shows_is_what_is_signed_notified_redeemed_and_kept() {
    let site = Site::with("retention.identity_years = 10").await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let link = shop.ask_to_pay(json!({"purpose": "withdrawal"})).await;
    assert_eq!((link.text("/state"), link.text("/expires_at")), ("pending".into(), "2030-06-15T10:10:00+08:00".into()));
    user.get(&link.text("/url")).await.is("portal-payment");
    for shown in ["SHOP Ltd", "Withdrawal", "¥1,280.50", "Kettles & Co", "A kettle", "ending in 0005"] {
        user.says(shown);
    }
    user.submit(&[("pay_password", NEW_PIN)]).await.refuses("pay_password", "");
    site.advance(Duration::MINUTE);
    let tabs = user.submit_at_once(4, &[("pay_password", PIN)]).await;

    let signed = ["order_no", "state", "amount_fen", "timestamp"].map(|name| (name, tabs[0].parameter(name)));
    assert_eq!(signed[..3].iter().map(|it| &it.1).collect::<Vec<_>>(), ["p1", "confirmed", "128050"]);
    assert!(tabs.iter().all(|tab| tab.parameter("sign") == sign_parameters(&shop.secret, &signed)));
    let notified = shop.notifications().await.pop().unwrap();
    assert_eq!(
        json!(["event", "state", "amount_fen", "purpose", "third_party_user_id"].map(|field| &notified[field])),
        json!(["payment.confirmed", "confirmed", 128_050, "withdrawal", "u1"])
    );
    let redeemed = json!({
        "code": 0, "message": "OK", "order_no": "p1", "state": "redeemed", "amount_fen": 128_050, "purpose": "withdrawal",
        "created_at": "2030-06-15T10:00:00+08:00", "confirmed_at": "2030-06-15T10:01:00+08:00", "ended_at": "2030-06-15T10:01:00+08:00",
    });
    assert_eq!(shop.redeem("p1", "r1").await.json, redeemed);
    assert_eq!(shop.payment_news().await, ["payment.confirmed p1", "payment.redeemed p1"]);
    user.get("/profile/sessions").await.says("Payment confirmed").says("¥1,280.50 · SHOP Ltd");
    search(&mut staff_member(&site, "viewer").await, MOBILE).await.says("Payment redeemed").says("1,280.50");

    site.home.rotate_key().await;
    assert!(!site.home.raw_database().contains("Kettles"));
    let download = user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.body.clone();
    let kept = serde_json::from_str::<Value>(&download).unwrap()["payments"][0].take();
    assert_eq!(
        json!([kept["payee"], kept["card_last_four"], kept["state"]]),
        json!(["Kettles & Co", "0005", "redeemed"])
    );
    user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    act(&site, Action::ApproveClosure).await;
    assert_eq!(site.home.select("sealed_details", "payments"), [""]);
    assert!(crate::customer::whole_record::download(&site, "en").await["record.html"].contains("Kettles &amp; Co"));
    assert_eq!(shop.redeem("p1", "r1").await.json, redeemed);
    shop.ask_to_pay(json!({"purpose": "withdrawal"})).await.is(409, 50002);
}

#[tokio::test]
async fn a_payment_can_be_refused_be_cancelled_or_run_out_and_its_page_then_takes_no_password() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let user = authorised(&shop).await;
    let mut tabs = Vec::new();
    for order in ["refused", "cancelled", "late"] {
        tabs.push(user.clone().get(&shop.link_to_pay(order).await).await.clone());
    }
    assert_eq!(tabs[0].clone().submit(&[("step", "refuse")]).await.parameter("state"), "declined");
    for _ in 0..2 {
        assert_eq!(
            shop.post("/openapi/payment/cancel", json!({"order_no": "cancelled"})).await.text("/state"),
            "cancelled"
        );
    }
    site.advance(Duration::minutes(10));
    assert_eq!(shop.state_of("late").await, "expired");
    for (tab, (words, state)) in tabs.iter_mut().zip([
        ("was refused", "declined"),
        ("withdrew this request", "cancelled"),
        ("not completed in time", "expired"),
    ]) {
        assert_eq!(
            tab.submit(&[("pay_password", PIN)])
                .await
                .says(words)
                .submit(&[("step", "leave")])
                .await
                .parameter("state"),
            state
        );
    }
    assert_eq!(
        shop.payment_news().await,
        ["payment.declined refused", "payment.cancelled cancelled", "payment.expired late"]
    );
}

#[tokio::test]
async fn someone_who_refuses_in_a_second_tab_is_shown_that_the_first_has_confirmed() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let mut second = user.get(&shop.link_to_pay("p1").await).await.clone();
    user.submit(&[("pay_password", PIN)]).await;
    second.submit(&[("step", "refuse")]).await.says("You have confirmed this");
    let without_urls = shop.ask_to_pay(json!({"order_no": "p2", "return_url": null, "notify_url": null})).await;
    user.pay(&without_urls.text("/url")).await.says("You can close this page");
    assert_eq!(shop.payment_news().await, ["payment.confirmed p1", "payment.confirmed p2"]);
}

#[tokio::test]
async fn a_known_browser_needs_no_session_and_any_other_needs_a_code_before_it_can_guess() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.advance(Duration::MINUTE);
    let mut known = site.by_code("/login/code", MOBILE).await;
    known.submit(&[("pay_password", PIN)]).await.get("/logout").await.submit(&[]).await;
    assert_eq!(known.pay(&shop.link_to_pay("p0").await).await.parameter("state"), "confirmed");

    let (url, mut stranger) = (shop.link_to_pay("p1").await, site.register(OTHER_MOBILE).await);
    for guess in [NEW_PIN; 6].into_iter().chain([PIN]) {
        stranger.post(&url, &[("pay_password", guess)]).await.says("we first send a code").hides("0005");
    }
    assert_eq!((shop.state_of("p1").await, site.home.count("lockouts")), ("pending".into(), 0));

    site.advance(Duration::MINUTE);
    let mut new = site.browser();
    new.get(&url).await.submit(&[("step", "prove")]).await.enter_code(MOBILE).await.says("ending in 0005");
    stranger.get(&url).await.says("we first send a code");
    assert_eq!(new.submit(&[("pay_password", PIN)]).await.parameter("state"), "confirmed");
    assert!(!new.is_signed_in().await && !known.is_signed_in().await);
}

#[tokio::test]
async fn a_code_does_not_get_past_an_authenticator() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    Authenticator::enrol(&mut user).await;
    let (url, sent) = (shop.link_to_pay("p1").await, site.codes_to(MOBILE).await.len());
    site.browser().post(&url, &[("step", "prove")]).await.says("Sign in to confirm");
    assert_eq!(site.codes_to(MOBILE).await.len(), sent);
}

#[tokio::test]
async fn a_held_user_cannot_confirm_and_only_they_learn_why() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    crate::assurance::staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    let (url, mut user) = (shop.link_to_pay("p1").await, site.sign_in(OTHER_MOBILE, PASSWORD).await);
    user.post(&url, &[("pay_password", PIN)]).await.says("hold").hides("is open until");
    site.browser().get(&url).await.says("cannot be confirmed now").hides("hold");
    assert_eq!(shop.state_of("p1").await, "pending");
}

#[tokio::test]
async fn someone_who_forgets_their_password_is_warned_that_a_reset_may_cancel_the_payment_and_told_when_it_has() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let url = shop.link_to_pay("p1").await;
    user.get(&url).await.follow("Forgot").await.says("under way is then cancelled");
    crate::assurance::reset_pin(&mut user, PASSWORD, CARD).await.enter_code(MOBILE).await;
    user.get(&url).await.says("put on hold after a security change").says("is on hold until");
    site.browser().get(&url).await.says("Cancelled").hides("is on hold until");
    assert_eq!(shop.state_of("p1").await, "cancelled");
}

#[tokio::test]
async fn a_page_left_open_confirms_nothing_once_its_merchant_is_disabled_and_a_wrong_guess_there_still_counts() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let (mut user, url) = (authorised(&shop).await, shop.link_to_pay("p1").await);
    let [right, wrong] = [PIN, NEW_PIN].map(|pin| [("pay_password", pin)]);
    site.home.run(&["partner", "disable", "shop"]).await.succeeded();
    user.post(&url, &right).await.says("cannot be confirmed now");
    user.post(&url, &wrong).await.says("cannot be confirmed now");
    assert_eq!(site.home.select("state", "payments"), ["pending"]);
    assert_eq!(site.home.count("lockouts WHERE failures = 1"), 1);
}

#[tokio::test]
async fn a_page_that_showed_another_card_confirms_nothing() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let (mut user, url) = (authorised(&shop).await, shop.link_to_pay("p1").await);
    let stale = user.get(&url).await.fill(&[("pay_password", PIN)]);
    site.advance(Duration::MINUTE);
    user.get("/profile/card")
        .await
        .submit(&[("bank_card", crate::after_opening::NEW_CARD), ("pay_password", PIN), ("agree", "on")])
        .await;
    user.enter_code(MOBILE).await.send_form(stale).await.is("portal-payment").hides("0005");
    assert_eq!(shop.state_of("p1").await, "pending");
    user.submit(&[("pay_password", PIN)]).await;
    assert_eq!(shop.state_of("p1").await, "confirmed");
}

#[tokio::test]
async fn the_page_tells_of_a_locked_password_before_it_is_typed_and_only_to_the_payer() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let (mut user, url) = (authorised(&shop).await, shop.link_to_pay("p1").await);
    user.get(&url).await.hides("locked");
    for _ in 0..5 {
        user.submit(&[("pay_password", NEW_PIN)]).await;
    }
    user.says("locked").says("expires before then").hides("is open until").hides("Confirm ¥");
    site.browser().get(&url).await.hides("locked");
    user.post(&url, &[("pay_password", PIN)]).await.says("locked");
    assert_eq!(shop.state_of("p1").await, "pending");

    user.linger().await;
    let later = shop.link_to_pay("p2").await;
    user.get(&later).await.says("locked").says("Reload this page then");
    site.advance(Duration::minutes(9) + Duration::SECOND);
    assert_eq!(user.pay(&later).await.parameter("state"), "confirmed");
}

/// A thief sends many guesses at once, and makes sure that the right one would be refused for some other reason. If it
/// were, that refusal would set it apart from the wrong ones, however many the lock had turned away.
#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_right_guess_that_the_lock_overtakes_is_answered_as_a_wrong_one_is() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut thief = shop.begin_opening().await;
    thief.submit(&[("bank_card", CARD), ("agree", "on")]).await.choose_pin(PIN).await;
    let overtaken = async |meanwhile: &str, guess: LocalBoxFuture<'_, &mut Browser<'_>>| {
        let lock = "INSERT INTO lockouts SELECT uid || ' known', 'payment', 5, created_at + 3600000 FROM users";
        let sql = format!("LOCK TABLE installation IN EXCLUSIVE MODE; {lock}; {meanwhile}");
        site.behind(&sql, "BEGIN", guess).await.says("locked");
        site.home.execute("DELETE FROM lockouts").unwrap();
    };

    let right = [("pay_password", PIN)];
    overtaken("UPDATE bank_accounts SET trade_password_set = false", Box::pin(thief.submit(&right))).await;
    site.home.execute("UPDATE bank_accounts SET trade_password_set = true").unwrap();
    let url = shop.link_to_pay("p1").await;
    overtaken("", Box::pin(thief.post(&url, &[("pay_password", PIN), ("card", "0000")]))).await;
    overtaken("UPDATE payments SET state = 'declined'", Box::pin(thief.post(&url, &right))).await;
}
