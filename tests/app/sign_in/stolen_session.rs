//! What is left of a session, and of a copy of its token, once the owner has acted.

use kaihu::domain::signature::percent_encode;

use super::*;
use crate::cas::{enter, logged_out, rest_token};

#[tokio::test]
async fn the_link_that_a_wallet_token_asked_for_dies_with_its_session() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_user().await;
    app.wallet("userCenter/updateUserInfo", merged(token, json!({"email": EMAIL}))).await.errcode(0);
    let link = site.link().await;
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.get("/profile/sessions").await.submit(&[("all", "1")]).await;
    assert_eq!(site.browser().get(&link).await.status, 410);
    assert_eq!(site.home.count("users WHERE pending_email IS NOT NULL"), 0);
}

#[tokio::test]
async fn a_link_dies_when_the_browser_that_asked_for_it_signs_out() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    let link = site.link().await;
    sign_out(&mut browser).await;
    assert_eq!(site.browser().get(&link).await.status, 410);
}

#[tokio::test]
async fn a_change_of_either_password_leaves_a_copy_of_the_cookies_worthless() {
    let site = Site::start().await;
    let mut owner = site.activate(MOBILE).await;
    let mut copy = owner.clone();
    change_password(&mut owner, PASSWORD, NEW_PASSWORD).await;
    assert!(owner.is_signed_in().await && !copy.is_signed_in().await);
    copy.by_code("/login/code", MOBILE).await.is("portal-prove");

    let copy = owner.clone();
    let change = [("old_pay_password", PIN), ("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    owner.get("/profile/security/pay-password").await.submit(&change).await.enter_code(MOBILE).await;
    assert!(owner.is_signed_in().await && !copy.is_signed_in().await);
}

#[tokio::test]
async fn the_token_that_was_in_a_hand_over_link_is_no_cookie() {
    let site = Site::start().await;
    let wiki = site.partner("wiki", "sso").await;
    site.register(MOBILE).await;
    let token = rest_token(&site, MOBILE).await;
    let mut browser = site.browser();
    let link = format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&wiki.url("")));
    browser.get(&link).await.submit(&[]).await;
    let mut reader_of_logs = site.browser();
    reader_of_logs.cookies.insert("TGT".into(), token.clone());
    assert!(browser.is_signed_in().await && !reader_of_logs.is_signed_in().await);
    site.advance(Duration::minutes(2));
    browser.get(&format!("{}&renew=true", crate::cas::login_url(&wiki.url("")))).await.sign_in(MOBILE, PASSWORD).await;
    assert_eq!(reader_of_logs.get(&link).await.status, 410, "a new sign-in does not revive the link");
    site.http.delete(site.url(&format!("/cas/v1/tickets/{token}"))).send().await.unwrap();
    assert!(!browser.is_signed_in().await, "the partner can still sign its user out");
}

#[tokio::test]
async fn a_user_has_twenty_sessions_and_the_least_used_goes() {
    let site = Site::start().await;
    let first = site.register(MOBILE).await;
    site.advance(Duration::minutes(2));
    let second = site.sign_in(MOBILE, PASSWORD).await;
    site.advance(Duration::minutes(2));
    join_all((0..19).map(|_| rest_token(&site, MOBILE))).await;
    assert_eq!(
        (site.home.count("sessions"), first.is_signed_in().await, second.is_signed_in().await),
        (20, false, true)
    );
}

#[tokio::test]
async fn one_sign_out_makes_few_calls_and_none_in_the_lane_of_notifications() {
    let site = Site::start().await;
    let (shop, wiki) = (site.partner("shop", "open,sso").await, site.partner("wiki", "sso").await);
    let mut browser = site.register(OTHER_MOBILE).await;
    let (once, mut newest) = (enter(&browser, &wiki.url("")).await, String::new());
    for _ in 0..120 {
        newest = enter(&browser, &shop.url("")).await;
    }
    sign_out(&mut browser).await;
    let calls = logged_out(&shop).await;
    assert!(calls.len() < 32 && calls.contains(&newest), "{}", calls.len());
    assert_eq!(logged_out(&wiki).await, [once]);

    shop.begin_opening().await.open_account().await;
    let lanes = |channel| site.home.select("lane", &format!("outbox WHERE channel = '{channel}'"));
    assert!(!lanes("webhook").is_empty() && lanes("webhook").iter().all(|lane| !lanes("logout").contains(lane)));
}

#[tokio::test]
async fn a_stolen_token_neither_makes_its_browser_known_nor_finds_the_id_number() {
    let site = Site::start().await;
    let mut thief = customer(&site).await;
    thief.cookies.remove("known");
    let csrf = thief.get("/profile/sessions").await.attributes("[name=csrf]", "value").remove(0);
    for id_card in [OTHER_ID_CARD; 5].into_iter().chain([ID_CARD]) {
        let fields = [("csrf", csrf.as_str()), ("real_name", NAME), ("id_card", id_card)];
        thief.send(thief.request(reqwest::Method::POST, "/profile/security/identity").form(&fields)).await;
    }
    assert_eq!(thief.status, 429);
    sign_out(thief.get("/profile/sessions").await.submit(&[("all", "1")]).await).await;
    thief.by_code("/login/code", MOBILE).await.is("portal-prove");
}
