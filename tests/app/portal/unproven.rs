//! Contacts that a partner gave, and that may be a stranger's.

use crate::support::*;

#[tokio::test]
async fn once_one_contact_is_proven_the_other_lets_no_one_in_and_can_be_replaced() {
    let site = Site::start().await;
    site.partner("custody", "member").await.host(json!({"loginEmail": EMAIL})).await.is(200, "OK");
    let mut owner = site.by_code("/login/code", MOBILE).await;
    owner.submit(&[("password", PASSWORD)]).await;
    for path in ["/login/code", "/forgot"] {
        assert!(!site.by_code(path, EMAIL).await.says("has not been verified").is_signed_in().await);
    }

    let right = "right@example.com";
    owner.get("/profile/security/email").await.submit(&[("identifier", right), ("password", PASSWORD)]).await;
    owner.enter_code(MOBILE).await.enter_code(right).await.get("/open-account").await.is("portal-opening-open");
}

#[tokio::test]
async fn the_creator_keeps_no_password_or_stated_identity_in_the_owners_account() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open,member").await;
    shop.register(MOBILE, "u1").await;
    shop.ask_to_open(json!({"id_card": OTHER_ID_CARD})).await.text("/url");
    let activation = json!({"identifier": MOBILE, "payPassword": md5(PIN)});
    shop.post("/user/activate", activation.clone()).await.is(200, "OK");
    assert_eq!(site.home.count("users WHERE sealed_pending_identity IS NOT NULL"), 1);

    let mut owner = site.by_code("/login/code", MOBILE).await;
    assert_eq!(site.home.count("users WHERE sealed_pending_identity IS NOT NULL"), 0);
    shop.post("/user/activate", activation).await.is(409, "ALREADY_ACTIVE");
    owner.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.says("no login password");
    owner.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    owner.is("portal-profile-security");
    assert_eq!(["passwords", "lockouts", "customers"].map(|rows| site.home.count(rows)), [0, 0, 1]);
}

#[tokio::test]
async fn the_link_to_a_mistyped_email_names_the_account_and_dies_with_the_correction() {
    let site = Site::start().await;
    let mut owner = site.register(MOBILE).await;
    let mut ask = async |email| {
        owner.get("/profile/security/email").await.submit(&[("identifier", email), ("password", PASSWORD)]).await;
        site.link().await
    };
    let (mistyped, right) = (ask("tset@example.com").await, ask(EMAIL).await);
    site.browser().get(&right).await.submit(&[]).await;
    assert_eq!(site.browser().get(&mistyped).await.says("199****0001").submit(&[]).await.status, 410);
    assert_eq!(site.home.select("value", "identifiers WHERE kind = 'email'"), [EMAIL]);
}

#[tokio::test]
async fn someone_without_a_contact_adds_one_and_comes_back_to_the_opening() {
    let site = Site::start().await;
    let channel = site.partner("first", "channel").await;
    channel.channel("/user/pw/regist", json!({"loginName": "Tester", "password": PASSWORD})).await.resp("0000");
    let mut browser = site.sign_in("Tester", PASSWORD).await;
    browser.get("/open-account").await.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await;
    browser.enter_code(MOBILE).await.is("portal-opening-open");
}

#[tokio::test]
async fn the_opening_form_is_no_way_to_list_whose_documents_are_here() {
    let site = Site::with("throttle.failures_per_address_per_hour = 2").await;
    site.partner("app", "wallet").await.wallet_user().await;
    let mut browser = site.register(OTHER_MOBILE).await;
    let form = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    for status in [422, 422, 429] {
        assert_eq!(browser.get("/open-account").await.submit(&form).await.status, status);
    }
}

#[tokio::test]
async fn an_identity_stated_for_a_mistyped_mobile_does_not_reach_its_owner() {
    let site = Site::start().await;
    let stated = json!({"customerName": NAME, "idCountry": "CN", "idType": "01", "idNo": ID_CARD});
    let custody = site.partner("custody", "member").await;
    custody.host(stated).await.is(200, "OK");
    let mut creator = site.sign_in(MOBILE, PASSWORD).await;
    creator.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await;
    assert!(creator.body.contains("****") && !creator.body.contains(ID_CARD), "{}", creator.body);

    let mut owner = site.by_code("/login/code", MOBILE).await;
    owner.hides(NAME).confirm(&[("fresh", "1")]).await.get("/open-account").await.hides(NAME).hides(&ID_CARD[14..]);
    let activation = json!({"identifier": MOBILE, "payPassword": md5(NEW_PIN)});
    custody.post("/user/activate", merged(activation, custody.member_code(MOBILE).await)).await.is(200, "OK");
}

#[tokio::test]
async fn a_reset_while_signed_in_proves_the_contact_and_keeps_the_payment_password() {
    let site = Site::start().await;
    site.partner("custody", "member").await.host(json!({})).await.is(200, "OK");
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.get("/forgot").await.submit(&[("identifier", MOBILE)]).await.enter_code(MOBILE).await;
    owner.submit(&[("password", NEW_PASSWORD)]).await.is("portal-profile-overview").hides("not verified yet");
    assert_eq!(site.home.count("passwords WHERE owner IN (SELECT uid FROM users)"), 2);
}
