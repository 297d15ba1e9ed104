use reqwest::Method;

use crate::support::*;

async fn ask<'a>(site: &'a Site, contact: &str) -> Browser<'a> {
    let mut browser = site.browser();
    browser.get("/forgot").await.submit(&[("identifier", contact)]).await;
    browser
}

#[tokio::test]
async fn a_forgotten_password_is_reset_by_code_and_everything_else_ends() {
    let site = Site::start().await;
    let elsewhere = site.register(MOBILE).await;
    let mut waiting = site.browser();
    waiting.get("/login/code").await.submit(&[("identifier", MOBILE)]).await;
    let older_code = site.code(MOBILE).await;

    let mut browser = ask(&site, MOBILE).await;
    browser.enter_code(MOBILE).await.is("portal-new_password");
    browser.submit(&[("password", "password")]).await.refuses("password", "too easy");
    let mut back = browser.clone();
    browser.submit(&[("password", NEW_PASSWORD)]).await.is("portal-profile-overview");
    back.submit(&[("password", "a-third-long-phrase")]).await.is("portal-login");

    assert!(!elsewhere.is_signed_in().await && !waiting.submit(&[("code", &older_code)]).await.is_signed_in().await);
    assert!(
        !site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await
            && site.sign_in(MOBILE, NEW_PASSWORD).await.is_signed_in().await
    );
    assert!(site.was_told(MOBILE, "Your password was reset").await);
}

#[tokio::test]
async fn the_answer_is_the_same_whether_or_not_the_account_exists() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let (mut known, mut unknown) = (ask(&site, MOBILE).await, ask(&site, OTHER_MOBILE).await);
    let wrong = site.wrong_code(MOBILE).await;
    for _ in 0..7 {
        assert_eq!((known.status, known.text()), (unknown.status, unknown.text().replace(OTHER_MOBILE, MOBILE)));
        known.submit(&[("code", &wrong)]).await;
        unknown.submit(&[("code", &wrong)]).await;
    }
    assert!(site.texts_to(OTHER_MOBILE).await.is_empty());
}

#[tokio::test]
async fn the_password_page_does_not_open_before_the_code() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut browser = ask(&site, MOBILE).await;
    let fields = merged(json!(browser.form(&[]).1), json!({"password": NEW_PASSWORD}));
    browser
        .send(browser.request(Method::POST, &browser.url.replace("verify", "forgot")).form(&fields))
        .await
        .is("portal-verify");
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn a_link_sent_over_smtp_survives_scanners_works_once_elsewhere_and_ignores_the_host_header() {
    let smtp = Smtp::start().await;
    let site = Site::with(&smtp.settings).await;
    let newest_link = async || {
        site.settle().await;
        smtp.letters().iter().rfind(|letter| letter.text.contains("/confirm/")).unwrap().link()
    };
    let mut browser = site.browser();
    browser.get("/register").await.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    browser.get(&newest_link().await).await.submit(&[]).await;

    let (action, fields) = browser.get("/forgot").await.form(&[("identifier", EMAIL)]);
    let forged = browser
        .request(Method::POST, &action)
        .header("Host", "forged.example")
        .header("X-Forwarded-Host", "forged.example");
    browser.send(forged.form(&fields)).await;
    let link = newest_link().await;
    assert!(link.starts_with("http://kaihu.test/confirm/"));
    assert!(
        smtp.letters()
            .iter()
            .any(|letter| letter.subject == "Reset your password" && letter.html.contains(&format!("href=\"{link}\"")))
    );

    for method in [Method::HEAD, Method::GET, Method::GET] {
        assert_eq!(site.browser().request(method, &link).send().await.unwrap().status(), 200);
    }
    let (mut other, mut late) = (site.browser(), site.browser());
    late.get(&link).await;
    other
        .get(&format!("{link}?utm_source=mail"))
        .await
        .submit(&[])
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await
        .is("portal-profile-overview");
    assert_eq!(late.submit(&[]).await.status, 410);
}

#[tokio::test]
async fn an_expired_link_explains_itself_and_leads_to_a_new_one() {
    let site = Site::start().await;
    site.register(EMAIL).await;
    ask(&site, EMAIL).await;
    let link = site.link().await;
    site.advance(Duration::minutes(10));
    let mut browser = site.browser();
    browser
        .get(&link)
        .await
        .says("no longer works")
        .follow("Reset your password")
        .await
        .submit(&[("identifier", EMAIL)])
        .await;
    browser
        .get(&site.link().await)
        .await
        .submit(&[])
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await
        .is("portal-profile-overview");
}

#[tokio::test]
async fn a_reset_that_first_proves_the_contact_also_voids_the_payment_password() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open,member").await;
    shop.register(MOBILE, "u1").await;
    shop.post("/user/activate", json!({"identifier": MOBILE, "payPassword": md5(PIN)})).await.is(200, "OK");
    site.by_code("/forgot", MOBILE).await.submit(&[("password", NEW_PASSWORD)]).await.says("Activate your account");
    assert_eq!(site.home.select("kind", "passwords"), ["login"]);
}
