//! A clone that taps first stands for a request whose answer the browser never saw.

use super::*;

async fn tap_twice(browser: &mut Browser<'_>, values: &[(&str, &str)]) {
    browser.clone().submit(values).await;
    browser.site.advance(Duration::seconds(2));
    browser.submit(values).await;
}

#[tokio::test]
async fn a_second_tap_on_each_step_that_signs_in_ends_signed_in_with_one_session() {
    let site = Site::start().await;
    let sign_ins = || site.home.count("audit WHERE action = 'user.signed_in'");
    let mut browser = site.browser();
    browser.get("/register").await.submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")]).await;
    tap_twice(&mut browser, &[("code", &site.code(MOBILE).await)]).await;
    browser.is("portal-profile-overview").get("/activate").await.choose_pin(PIN).await;

    let mut browser = site.by_code("/login/code", MOBILE).await;
    tap_twice(&mut browser, &[("pay_password", PIN)]).await;
    browser.is("portal-profile-overview");

    let mut browser = site.by_code("/forgot", MOBILE).await;
    tap_twice(browser.submit(&[("pay_password", PIN)]).await, &[("password", NEW_PASSWORD)]).await;
    browser.is("portal-profile-overview");

    let mut browser = site.browser();
    browser.get("/register").await.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    tap_twice(browser.get(&site.link().await).await, &[]).await;
    browser.is("portal-profile-overview");
    assert_eq!(sign_ins(), 4);
}

#[tokio::test]
async fn a_repeat_needs_the_same_code_at_the_first_try_within_a_minute_and_a_session_that_lives() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    for spoiler in ["wrong code", "late", "signed out"] {
        let mut copy = site.browser();
        copy.get("/login/code").await.submit(&[("identifier", MOBILE)]).await;
        let mut owner = copy.clone();
        assert!(owner.enter_code(MOBILE).await.is_signed_in().await);
        match spoiler {
            "wrong code" => _ = copy.clone().submit(&[("code", &site.wrong_code(MOBILE).await)]).await,
            "late" => site.advance(Duration::MINUTE),
            _ => _ = owner.get("/logout").await.submit(&[]).await,
        }
        assert!(!copy.enter_code(MOBILE).await.is_signed_in().await, "{spoiler}");
    }
}
