//! Every template, in both languages, with markup in everything that someone else supplies.

use kaihu::bank::STALLED_CARD;
use kaihu::domain::signature::percent_encode;

use crate::after_opening::act;
use crate::after_opening::ledger::{BANK_ORIGIN, Bank, Conduct};
use crate::customer::{EVERYTHING, RESIDENT, SIDES, review};
use crate::messages::translations::{MARKUP, assert_all_seen};
use crate::staff::staff_member;
use crate::support::*;
use kaihu::service::support::actions::Action;

async fn visit_everything(language: &'static str) {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&format!(
        "{}site_name = '''{MARKUP}'''\nbrand.support_email = '''{MARKUP}'''",
        upstreams.settings()
    ))
    .await;
    let shop = site.named_partner("shop", "open,sso", MARKUP).await;
    let new_browser = || Browser { language, ..site.browser() };
    let mut browser = new_browser();

    for path in [
        "/",
        "/terms",
        "/docs",
        "/docs/first-steps",
        "/activate",
        "/login/code",
        "/reset",
        &format!("/nothing?next=/{MARKUP}"),
    ] {
        browser.get(path).await;
    }
    browser.get("/login").await.sign_in(MARKUP, MARKUP).await;
    let url = shop.ask_to_open(json!({"real_name": MARKUP, "third_party_user_id": MARKUP})).await.text("/url");
    browser.get(&url).await.get(&format!("/register?ref={MARKUP}")).await.submit(&[("identifier", MARKUP)]).await;
    browser
        .submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")])
        .await
        .get(&site.link().await)
        .await
        .submit(&[])
        .await;
    browser
        .get("/activate")
        .await
        .get("/profile/security/identity")
        .await
        .submit(&[("real_name", MARKUP), ("id_card", MARKUP)])
        .await;
    browser.get(&url).await.submit(&[("step", "consent")]).await.submit(&[("bank_card", MARKUP)]).await;
    browser.submit(&[("bank_card", STALLED_CARD), ("agree", "on")]).await;
    site.advance(Duration::seconds(3));
    site.settle().await;
    browser.reload().await.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await.get(&url).await;
    let payment = json!({"third_party_user_id": MARKUP, "order_no": MARKUP, "payee": MARKUP, "description": MARKUP});
    let payment = shop.ask_to_pay(payment).await.text("/url");
    new_browser().get(&payment).await;
    browser.pay(&payment).await.get(&payment).await.says(MARKUP);
    browser.get("/profile").await.submit(&[("nickname", MARKUP), ("address", MARKUP)]).await.says(MARKUP);
    for topic in ["", "/password", "/pay-password", "/pay-password-reset", "/mobile", "/email", "/identity"] {
        browser.get(&format!("/profile/security{topic}")).await;
    }
    for path in ["/profile/sessions", "/profile/connections", "/profile/privacy", "/profile/privacy/close", "/logout"] {
        browser.get(path).await;
    }
    browser.get("/profile/connections").await.submit(&[("action", "revoke")]).await.says(MARKUP);
    browser.get("/profile/connections/link/wechat").await.get("/confirmed?for=reset").await;
    let mut first = new_browser();
    first.get("/forgot").await.submit(&[("identifier", EMAIL)]).await;
    new_browser().get(&site.link().await).await.submit(&[]).await;
    first.reload().await;
    site.advance(Duration::MINUTE);
    browser.get("/profile/card").await.submit(&[("bank_card", MARKUP), ("bank_mobile", MARKUP)]).await;
    browser.get("/profile/connections/shop").await.submit(&[("amount_cap", MARKUP)]).await;
    browser.get(&shop.ask_to_open(json!({"third_party_user_id": MARKUP, "type": 3})).await.text("/url")).await;
    let client = crate::oidc::client(&site, "client", &[]).await;
    site.home.run(&["partner", "update", "client", "--name", MARKUP]).await.succeeded();
    site.forget_partners().await;
    browser
        .get(&client.url(&[("response_mode", "form_post"), ("state", MARKUP)]))
        .await
        .submit(&[("allow", "1")])
        .await;
    browser.get("/profile/connections").await.get(&format!("/oidc/logout?state={MARKUP}")).await;
    new_browser().get(&client.url(&[("login_hint", MARKUP)])).await;
    site.home.execute("UPDATE users SET terms_version = '0'").unwrap();
    browser.get("/terms/new").await.submit(&[("agree", "on")]).await;
    let token = crate::cas::rest_token(&site, EMAIL).await;
    new_browser()
        .get(&format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&shop.url(&format!("#{MARKUP}")))))
        .await;
    let again = shop.ask_to_open(json!({"third_party_user_id": MARKUP})).await.text("/url");
    new_browser().get(&again).await;
    browser.get(&shop.ask_to_open(json!({})).await.text("/url")).await;
    browser.get("/forgot").await.submit(&[("identifier", EMAIL)]).await.enter_code(EMAIL).await;
    new_browser().by_code("/login/code", EMAIL).await.submit(&[("id_card", MARKUP)]).await;
    browser = new_browser();
    browser.come_from("wechat", "w").await.submit(&[("identifier", MARKUP)]).await;
    browser.get("/login").await.sign_in(EMAIL, PASSWORD).await;
    browser.get(&client.url(&[("acr_values", "urn:kaihu:acr:mfa")])).await;
    browser.get("/profile/security/passkeys").await.submit(&[("pay_password", PIN)]).await;
    Passkey::add(&mut browser, &[("name", MARKUP)]).await;
    Authenticator::enrol(&mut browser).await;
    browser.get("/profile/security").await.says(MARKUP).get("/profile/security/totp").await;
    let custody = site.named_partner("custody", "member", MARKUP).await;
    let hosted = custody
        .host(json!({"loginMobile": null, "loginEmail": EMAIL, "securityMobile": "19900000777"}))
        .await
        .text("/userNo");
    browser.get(&format!("/profile/connections/hosted/{hosted}")).await.says(MARKUP);
    browser.get("/profile/security/freeze").await.get("/profile/security/password-reset").await;
    act(&site, Action::RemoveSecondFactors).await;
    browser.get("/undo").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    browser.submit(&[("pay_password", PIN)]).await.says(MARKUP);
    let seen_with_bank = visit_the_banks_pages(language).await;
    site.pages_seen.lock().unwrap().extend(seen_with_bank);
    let seen_with_details = visit_the_pages_about_details(language).await;
    site.pages_seen.lock().unwrap().extend(seen_with_details);
    assert_all_seen(&site, "portal");
}

async fn visit_the_pages_about_details(language: &'static str) -> Vec<String> {
    let site = Site::with(&format!("{EVERYTHING}identity.review = 'all'\nbank.name = '''{MARKUP}'''")).await;
    let shop = site.named_partner("shop", "open", MARKUP).await;
    let mut user = Browser { language, ..shop.begin_opening().await };
    let (mut desk, flow) = (Browser { language, ..staff_member(&site, "support").await }, user.url.clone());
    user.give(&[&RESIDENT[..3], &[("real_name", MARKUP), ("residence", MARKUP)]].concat(), &SIDES).await;
    review(&mut desk, &[("decision", "reject"), ("residence", "incomplete")]).await;
    user.get("/profile/identity").await.get("/profile/identity/due").await.give(&[], &[]).await;
    review(&mut desk, &[("decision", "approve")]).await;
    user.get(&flow).await.open_account().await.get("/profile/identity/pictures").await;
    user.get(&shop.ask_to_open(json!({"real_name": format!("x{MARKUP}")})).await.text("/url")).await.says(MARKUP);
    site.pages_seen.lock().unwrap().iter().cloned().collect()
}

async fn visit_the_banks_pages(language: &'static str) -> Vec<String> {
    let (bank, details) = (Bank::start().await, [("bank_card", CARD), ("agree", "on")]);
    let page = |url: &str| json!({"status": "needs_page", "url": url, "method": "POST", "fields": {MARKUP: MARKUP}});
    let site = Site::with(&format!("{}bank.name = '''{MARKUP}'''", bank.full_settings(&[]))).await;
    let shop = site.named_partner("shop", "open", MARKUP).await;
    let mut user = Browser { language, ..shop.begin_opening().await };
    bank.treat("open", Conduct::AsksForCode);
    let step = user.submit(&details).await.url.split('?').next().unwrap().replace("/step/", "/return/");
    let code = json!({"status": "needs_code", "sent_to": format!("*{MARKUP}"), "expires_in": 0});
    for answer in [
        code,
        page(&format!("{BANK_ORIGIN}/{MARKUP}")),
        page("https://other.test"),
        json!({"status": "pending"}),
        json!({"status": "in_review"}),
    ] {
        bank.overrule(move |_| Some(answer.clone()));
        user.get(&step).await;
    }

    let sandbox = Site::with("bank.sandbox.trade_password = 'bank'").await;
    let shop = sandbox.partner("shop", "open").await;
    let mut user = Browser { language, ..shop.begin_opening().await };
    let at_bank = user
        .submit(&details)
        .await
        .submit(&[("step", "trade_password")])
        .await
        .attributes("[rel=noreferrer]", "href")
        .remove(0);
    user.get(&at_bank)
        .await
        .submit(&[("choice", "agree")])
        .await
        .get(&at_bank)
        .await
        .get("/profile/security/pay-password")
        .await;
    [&site, &sandbox].iter().flat_map(|it| it.pages_seen.lock().unwrap().clone()).collect()
}

#[tokio::test]
async fn in_chinese() {
    visit_everything("zh-CN").await;
}

#[tokio::test]
async fn in_english() {
    visit_everything("en").await;
}
