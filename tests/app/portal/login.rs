use std::sync::Arc;

use kaihu::domain::password::Password;

use crate::support::*;

async fn lock_out<'a>(site: &'a Site, identifier: &str) -> (Browser<'a>, Vec<String>) {
    let (mut browser, mut said) = (site.browser(), Vec::new());
    browser.get("/login").await;
    for _ in 0..6 {
        said.push(browser.sign_in(identifier, "wrong").await.texts(".summary li").concat());
    }
    (browser, said)
}

#[tokio::test]
async fn signing_in_replaces_the_cookie_and_returns_to_a_local_next() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let (action, fields) = site.browser().get("/login").await.form(&[("identifier", MOBILE), ("password", PASSWORD)]);
    let before = browser.clone();
    let fields = merged(json!(fields), json!({"csrf": browser.form(&[]).1["csrf"]}));
    let response = browser.request(reqwest::Method::POST, &action).form(&fields).send().await.unwrap();
    // Cookies come in no fixed order.
    let mut cookies = response.headers().get_all("Set-Cookie").iter().map(|it| it.to_str().unwrap());
    let cookie = cookies.find(|it| it.starts_with("TGT=")).unwrap();
    assert!(
        cookie.starts_with("TGT=TGT-")
            && cookie.contains("HttpOnly")
            && cookie.contains("SameSite=Lax")
            && !cookie.contains("Secure")
    );
    assert!(!before.is_signed_in().await);
    browser.get("/profile/sessions").await.sign_in(MOBILE, PASSWORD).await.is("portal-profile-sessions");
    assert_eq!(
        site.browser().get("/login?next=//elsewhere.example").await.sign_in(MOBILE, PASSWORD).await.url,
        "/profile"
    );
}

#[tokio::test]
async fn the_md5_typed_into_the_page_is_a_wrong_password() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.sign_in(MOBILE, Password::guess(PASSWORD).unwrap().md5()).await.refuses("password", "not right");
}

#[tokio::test]
async fn a_name_that_no_one_has_is_answered_like_one_that_someone_has() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let said = lock_out(&site, MOBILE).await.1;
    assert!(
        said[3].contains("1 try left") && said[4].contains("now locked") && said[5].contains("locked until 10:30"),
        "{said:?}"
    );
    assert_eq!(lock_out(&site, OTHER_MOBILE).await.1, said);
}

#[tokio::test]
async fn someone_locked_out_can_wait_or_use_a_code_or_reset() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let (mut browser, _) = lock_out(&site, MOBILE).await;
    browser.sign_in(MOBILE, PASSWORD).await.says("locked until");
    browser
        .follow("Sign in with a code")
        .await
        .submit(&[("identifier", MOBILE)])
        .await
        .enter_code(MOBILE)
        .await
        .is("portal-profile-overview");
    site.advance(Duration::minutes(30));
    site.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");

    let (mut browser, _) = lock_out(&site, MOBILE).await;
    browser
        .follow("Forgot password?")
        .await
        .submit(&[("identifier", MOBILE)])
        .await
        .enter_code(MOBILE)
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await;
    site.sign_in(MOBILE, NEW_PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn after_three_wrong_passwords_each_try_needs_a_fresh_captcha() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    for _ in 0..3 {
        site.sign_in(MOBILE, "wrong").await.refuses("password", "not right");
    }
    let mut browser = site.sign_in(MOBILE, PASSWORD).await;
    browser.refuses("captcha", "enter the digits");
    let picture = site.http.get(site.url(&browser.attributes("img.captcha", "src")[0])).send().await.unwrap();
    assert_eq!(image::load_from_memory(&picture.bytes().await.unwrap()).unwrap().width(), 200);

    let mut spent = browser.clone();
    browser.submit(&[("password", PASSWORD), ("captcha", "1")]).await.refuses("captcha", "not the digits");
    spent.sign_in(MOBILE, PASSWORD).await.refuses("captcha", "not the digits");
    site.advance(Duration::minutes(11));
    spent.sign_in(MOBILE, PASSWORD).await.refuses("captcha", "not the digits");
    assert_eq!(site.home.select("failures", "lockouts"), ["3"]);
    spent.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
    assert_eq!(site.home.count("lockouts"), 0);
}

#[tokio::test]
async fn parallel_right_passwords_all_succeed_while_the_cost_changes() {
    let home = Arc::new(Home::new(""));
    Site::inside(home.clone()).await.register(MOBILE).await;
    assert!(home.select("hash", "passwords")[0].starts_with("$argon2id$v=19$m=64,t=1,p=1$"));
    home.configure("passwords.memory_kib = 128");
    let site = Site::inside(home.clone()).await;
    let tabs =
        site.browser().get("/login").await.submit_at_once(12, &[("identifier", MOBILE), ("password", PASSWORD)]).await;
    assert_eq!(count(&tabs, |tab| tab.url == "/profile"), 12);
    assert!(home.select("hash", "passwords")[0].contains("m=128"));
}

#[tokio::test]
async fn a_blocked_user_is_told_so_only_after_proving_who_they_are() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    for (change, words) in [
        ("standing = 'disabled'", "disabled"),
        ("standing = 'blacklisted'", "barred"),
        ("standing = 'normal', locked = true", "is locked"),
    ] {
        site.advance(Duration::HOUR);
        site.home.execute(&format!("UPDATE users SET {change}")).unwrap();
        site.sign_in(MOBILE, "wrong").await.hides(words);
        site.sign_in(MOBILE, PASSWORD).await.is("portal-login").says(words);
        for path in ["/login/code", "/forgot"] {
            site.browser()
                .get(path)
                .await
                .submit(&[("identifier", MOBILE)])
                .await
                .hides(words)
                .enter_code(MOBILE)
                .await
                .says(words);
        }
    }
}

#[tokio::test]
async fn an_address_that_keeps_failing_is_throttled_whatever_header_it_sends() {
    let fail_as = async |site: &Site, address: &str| {
        let mut browser = site.browser();
        let (action, fields) =
            browser.get("/login").await.form(&[("identifier", &format!("nobody-{address}")), ("password", "wrong")]);
        let request = browser
            .request(reqwest::Method::POST, &action)
            .header("X-Real-IP", address)
            .header("X-Forwarded-For", format!("192.0.2.99, {address}"));
        browser.send(request.form(&fields)).await.status
    };
    let site = Site::with("throttle.failures_per_address_per_hour = 1").await;
    assert_eq!([fail_as(&site, "192.0.2.1").await, fail_as(&site, "192.0.2.2").await], [422, 429]);
    let site = Site::with("throttle.failures_per_address_per_hour = 1\nip_header = 'X-Forwarded-For'").await;
    assert_eq!(
        [fail_as(&site, "192.0.2.1").await, fail_as(&site, "192.0.2.2").await, fail_as(&site, "192.0.2.1").await],
        [422, 422, 429]
    );
}

#[tokio::test]
async fn only_a_post_signs_out() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    let copy = browser.clone();
    assert!(browser.get("/logout").await.is_signed_in().await);
    browser.submit(&[]).await.says("You have signed out");
    assert!(!copy.is_signed_in().await);
}
