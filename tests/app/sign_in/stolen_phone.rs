//! What someone can do who has a customer's SMS, and perhaps their ID card too.

use kaihu::domain::signature::percent_encode;

use super::*;
use crate::cas::rest_request;

async fn reset_pin<'a, 'b>(browser: &'b mut Browser<'a>, password: &str, card: &str) -> &'b mut Browser<'a> {
    let pin = [("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    let shown = [("password", password), ("id_card", ID_CARD), ("bank_card", card)];
    browser.get("/profile/security/pay-password-reset").await.submit(&[&shown[..], &pin].concat()).await
}

#[tokio::test]
async fn a_code_alone_resets_nothing() {
    let site = Site::start().await;
    let owner = customer(&site).await;
    let mut thief = site.by_code("/forgot", MOBILE).await;
    let (id, csrf) =
        (thief.is("portal-prove").url.replace("/prove/", ""), thief.attributes("[name=csrf]", "value").remove(0));
    for path in [format!("/reset/{id}"), format!("/prove/{id}")] {
        let fields = [("csrf", csrf.as_str()), ("password", NEW_PASSWORD), ("fresh", "1")];
        assert!(!thief.send(thief.request(reqwest::Method::POST, &path).form(&fields)).await.is_signed_in().await);
    }
    assert!(owner.is_signed_in().await && site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    assert_eq!(site.home.count("users"), 1);
}

#[tokio::test]
async fn the_login_password_alone_downloads_no_full_number() {
    let site = Site::start().await;
    let mut browser = customer(&site).await;
    browser
        .get("/profile/privacy")
        .await
        .submit(&[("password", PASSWORD)])
        .await
        .says("0005")
        .hides(ID_CARD)
        .hides(CARD);
    browser.get("/profile/privacy").await;
    browser.submit(&[("password", PASSWORD), ("pay_password", NEW_PIN)]).await.refuses("pay_password", "not right");
    let (action, mut fields) = browser.form(&[("password", PASSWORD)]);
    fields.insert("id_card".into(), ID_CARD.into());
    browser.send(browser.request(reqwest::Method::POST, &action).form(&fields)).await.hides(CARD);
    browser.submit(&[("password", PASSWORD), ("pay_password", PIN)]).await.says(ID_CARD).says(CARD);
}

#[tokio::test]
async fn a_payment_reset_from_a_new_browser_needs_the_card_and_holds_the_account_for_a_day() {
    let site = Site::start().await;
    customer(&site).await;
    let mut thief = site.by_code("/forgot", MOBILE).await;
    thief.submit(&[("id_card", ID_CARD)]).await.submit(&[("password", NEW_PASSWORD)]).await;
    reset_pin(&mut thief, NEW_PASSWORD, "").await.refuses("bank_card", "Enter");
    reset_pin(&mut thief, NEW_PASSWORD, "6200000000000013").await.refuses("bank_card", "not the card");
    reset_pin(&mut thief, NEW_PASSWORD, CARD).await.enter_code(MOBILE).await;

    let (channel, uid) = (site.partner("crm", "channel").await, site.home.select("uid", "users").remove(0));
    let refused = channel.channel("/certify/mobile", json!({"uid": uid, "mobile": OTHER_MOBILE})).await;
    assert!(refused.json.to_string().contains("2030-06-16 10:00"), "{}", refused.json);
    assert_eq!(site.home.select("value", "identifiers WHERE kind = 'mobile'"), [format!("+86{MOBILE}")]);

    let held = "until 2030-06-16 10:00";
    let download = [("password", NEW_PASSWORD), ("pay_password", NEW_PIN)];
    thief.get("/profile").await.says(held).get("/profile/privacy").await.submit(&download).await.says(held).hides(CARD);
    let move_away = [("identifier", OTHER_MOBILE), ("password", NEW_PASSWORD)];
    thief.post("/profile/security/mobile", &move_away).await.is("portal-security-mobile").says(held);
    let (app, shop) = (site.partner("app", "wallet").await, site.partner("shop", "open").await);
    let change = json!({
        "token": app.wallet_login(MOBILE, NEW_PASSWORD).await.text("/user/token"), "loginPassword": md5(NEW_PASSWORD),
        "oldMobileNum": MOBILE, "firstSmsCode": app.wallet_code(MOBILE).await,
        "newMobileNum": OTHER_MOBILE, "secondSmsCode": app.wallet_code(OTHER_MOBILE).await,
    });
    app.wallet("userInfo/updateMobileNum", change).await.errcode(10000);
    thief.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await.says(held);

    site.advance(Duration::DAY);
    let mut later = site.sign_in(MOBILE, NEW_PASSWORD).await;
    later.hides(held).get("/profile/privacy").await.submit(&download).await.says(CARD);
}

#[tokio::test]
async fn staff_see_a_hold_and_lift_it() {
    let site = Site::start().await;
    let mut owner = customer(&site).await;
    reset_pin(&mut owner, PASSWORD, CARD).await.enter_code(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    assert_eq!(desk.texts("#held a"), site.home.select("user_no", "users"));
    carry_out(search(&mut desk, MOBILE).await.says("wait until 2030-06-16 10:00"), "Lift the hold", &[]).await;
    owner.get("/profile/privacy").await.submit(&[("password", PASSWORD), ("pay_password", NEW_PIN)]).await.says(CARD);
}

#[tokio::test]
async fn a_password_from_a_wallet_reset_opens_no_page_until_more_is_shown() {
    let site = Site::start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet,sso").await;
    let reset =
        json!({"mobileNum": MOBILE, "smsCode": app.wallet_code(MOBILE).await, "loginPassword": md5(NEW_PASSWORD)});
    app.wallet("userSecurity/forgetPassword", reset).await.errcode(0);

    assert_eq!(rest_request(&site, ID_CARD, NEW_PASSWORD).send().await.unwrap().status(), 401, "it tests no ID number");
    let granted = rest_request(&site, MOBILE, NEW_PASSWORD).send().await.unwrap();
    let token = granted.headers()["Location"].to_str().unwrap().rsplit('/').next().unwrap();
    let mut thief = site.browser();
    thief.cookies.insert("TGT".into(), token.into());
    assert!(!thief.is_signed_in().await);
    let link = format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&app.url("")));
    assert!(!site.browser().get(&link).await.submit(&[]).await.is("portal-prove").is_signed_in().await);
    assert_eq!(
        site.by_code("/login/code", MOBILE).await.texts("[name=password]").len(),
        0,
        "it proves no more than a code"
    );

    site.sign_in(MOBILE, NEW_PASSWORD).await.submit(&[("pay_password", PIN)]).await.is("portal-profile-overview");
    site.sign_in(MOBILE, NEW_PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn guesses_at_the_id_number_are_few_also_in_parallel() {
    let site = Site::start().await;
    let mut owner = customer(&site).await;
    let mut thief = site.by_code("/login/code", MOBILE).await;
    let tabs = thief.submit_at_once(12, &[("id_card", OTHER_ID_CARD)]).await;
    assert_eq!(count(&tabs, |tab| tab.text().contains("differs")), 5);
    assert!(!thief.submit(&[("id_card", ID_CARD)]).await.is_signed_in().await);
    reset_pin(&mut owner, PASSWORD, CARD).await.is("portal-verify");
}

#[tokio::test]
async fn the_new_holder_of_a_reissued_number_gets_it_from_staff_and_nothing_else() {
    let site = Site::with("brand.support_phone = '400 000 0000'").await;
    customer(&site).await;
    site.by_code("/login/code", MOBILE).await.says("support can free it").says("400 000 0000");
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Release mobile", &[]).await;
    site.register(MOBILE).await.hides("Active");
    assert_eq!(desk.get("/staff").await.texts("#lost_contact a").len(), 1);
    let mut last_owner = site.sign_in(ID_CARD, PASSWORD).await;
    last_owner.get("/profile/privacy").await.submit(&[("password", PASSWORD), ("pay_password", PIN)]).await.says(CARD);
}

#[tokio::test]
async fn supports_reset_is_the_way_out_for_someone_with_nothing_to_show() {
    let site = Site::start().await;
    site.activate(EMAIL).await;
    site.by_code("/forgot", EMAIL).await.is("portal-prove").says("ask support");
    carry_out(search(&mut staff_member(&site, "support").await, EMAIL).await, "Send a reset", &[]).await;
    let mut owner = site.browser();
    owner.get(&site.link().await).await.submit(&[]).await.submit(&[("password", NEW_PASSWORD)]).await;
    assert!(owner.is_signed_in().await);
}

#[tokio::test]
async fn a_partners_flow_plants_no_id_number_and_its_wrong_ones_are_counted() {
    let site = Site::with("throttle.codes_per_contact_per_hour = 10").await;
    let shop = site.partner("shop", "open").await;
    shop.register(OTHER_MOBILE, "u1").await;
    let mut owner = site.sign_in(OTHER_MOBILE, PASSWORD).await;
    owner
        .submit(&[("action", "prove")])
        .await
        .enter_code(OTHER_MOBILE)
        .await
        .get("/activate")
        .await
        .choose_pin(PIN)
        .await;
    let planted = shop.ask_to_open(json!({"id_card": OTHER_ID_CARD})).await.text("/url");
    site.browser()
        .get(&planted)
        .await
        .submit(&[("step", "prove")])
        .await
        .enter_code(OTHER_MOBILE)
        .await
        .is("portal-prove");

    customer(&site).await;
    for id_card in [OTHER_ID_CARD; 5].into_iter().chain([ID_CARD]) {
        let url = shop.ask_to_open(json!({"third_party_user_id": "thief", "id_card": id_card})).await.text("/url");
        site.by_code(&format!("/login/code?next={}", url.trim_start_matches(BASE_URL)), MOBILE)
            .await
            .is("portal-prove");
    }
}

#[tokio::test]
async fn the_owner_following_a_thiefs_link_does_not_vouch_for_his_password() {
    let site = Site::start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet,sso").await;
    let reset = json!({"mobileNum": MOBILE, "smsCode": app.wallet_code(MOBILE).await, "loginPassword": md5(PASSWORD)});
    app.wallet("userSecurity/forgetPassword", reset).await.errcode(0);
    let mut owner = site.by_code("/login/code", MOBILE).await;
    owner.submit(&[("pay_password", PIN)]).await;
    let token = crate::cas::rest_token(&site, MOBILE).await;
    owner
        .get(&format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&app.url(""))))
        .await
        .submit(&[])
        .await;
    site.sign_in(MOBILE, PASSWORD).await.is("portal-prove");
}
