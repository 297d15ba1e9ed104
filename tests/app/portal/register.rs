use crate::support::*;

async fn apply<'a>(site: &'a Site, path: &str, contact: &str) -> Browser<'a> {
    let mut browser = site.browser();
    browser.get(path).await.submit(&[("identifier", contact), ("password", PASSWORD), ("agree", "on")]).await;
    browser
}

#[tokio::test]
async fn the_account_exists_only_once_the_contact_is_proven() {
    let site = Site::with("brand.terms_version = '2030-1'").await;
    let mut browser = apply(&site, "/register", "１９９ 0000-0001").await;
    browser.is("portal-verify").says(MOBILE);
    assert_eq!(browser.attributes("#code", "autocomplete"), ["one-time-code"]);
    assert_eq!(site.home.count("users"), 0);
    browser.enter_code(MOBILE).await.says("Your account is ready").says("Not activated");
    assert_eq!(
        site.home.select("terms_version || ' ' || source || ' ' || language", "users WHERE terms_accepted_at > 0"),
        ["2030-1 0000 en"]
    );
    assert_eq!(site.events(), ["user.registered", "user.signed_in"]);
}

#[tokio::test]
async fn errors_are_listed_and_answers_kept_except_the_password() {
    let site = Site::start().await;
    let mut browser = site.browser();
    browser.get("/register").await.submit(&[("identifier", "1990000"), ("password", "woaini1314")]).await;
    browser
        .refuses("identifier", "11-digit")
        .refuses("password", "too easy")
        .refuses("agree", "Tick")
        .hides("woaini1314");
    assert_eq!((browser.status, browser.attributes("#identifier", "value")), (422, vec!["1990000".into()]));
    let own = "someone.unusual@example.com";
    browser.submit(&[("identifier", own), ("password", own), ("agree", "on")]).await.refuses("password", "your own");
}

#[tokio::test]
async fn an_emailed_link_finishes_in_another_browser() {
    let site = Site::start().await;
    let mut first = apply(&site, "/register", EMAIL).await;
    site.browser().get(&site.link().await).await.is("portal-confirm").submit(&[]).await.says("Your account is ready");
    assert!(first.enter_code(EMAIL).await.is_signed_in().await, "it chose the password");
    site.sign_in("TEST@example.com", PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_taken_contact_gets_the_same_page_and_a_message() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let (mut taken, free) = (apply(&site, "/register", MOBILE).await, apply(&site, "/register", OTHER_MOBILE).await);
    assert_eq!(taken.text(), free.text().replace(OTHER_MOBILE, MOBILE));
    assert!(site.was_told(MOBILE, "already belongs to your account").await);
    assert_eq!(site.codes_to(MOBILE).await.len(), 1);
    taken.enter_code(MOBILE).await.refuses("code", "not right");
}

#[tokio::test]
async fn two_browsers_racing_for_one_mobile_make_one_user() {
    let site = Site::start().await;
    let mut rivals = Vec::new();
    for _ in 0..4 {
        rivals.push((apply(&site, "/register", MOBILE).await, site.code(MOBILE).await));
    }
    let ends =
        join_all(rivals.iter_mut().map(async |(browser, code)| browser.submit(&[("code", code)]).await.url.clone()))
            .await;
    assert_eq!((count(&ends, |url| url == "/profile"), site.home.count("users")), (1, 1));
}

#[tokio::test]
async fn twenty_parallel_uses_of_a_code_give_one_session() {
    let site = Site::start().await;
    let browser = apply(&site, "/register", MOBILE).await;
    let tabs = browser.submit_at_once(20, &[("code", &site.code(MOBILE).await)]).await;
    let tokens: std::collections::BTreeSet<_> = tabs.iter().map(|tab| &tab.cookies["TGT"]).collect();
    assert_eq!((tokens.len(), site.home.count("sessions"), site.home.count("users")), (1, 1, 1));
}

#[tokio::test]
async fn five_wrong_guesses_kill_a_code_even_in_parallel() {
    let site = Site::start().await;
    let mut browser = apply(&site, "/register", MOBILE).await;
    let tabs = browser.submit_at_once(20, &[("code", &site.wrong_code(MOBILE).await)]).await;
    assert_eq!(count(&tabs, |tab| tab.text().contains("not right")), 5);
    browser.enter_code(MOBILE).await.refuses("code", "no longer works");
    browser.submit(&[("resend", "1")]).await.enter_code(MOBILE).await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_code_is_for_the_browser_that_asked() {
    let site = Site::start().await;
    let browser = apply(&site, "/register", MOBILE).await;
    assert_eq!(site.browser().get(&browser.url).await.hides(MOBILE).status, 410);
}

#[tokio::test]
async fn a_code_that_never_came_is_sent_again_after_the_cooldown() {
    let site = Site::with("throttle.code_cooldown_secs = 60").await;
    let mut browser = apply(&site, "/register", MOBILE).await;
    let lost = site.code(MOBILE).await;
    assert_eq!(browser.submit(&[("resend", "1")]).await.says("try again in 60 seconds").status, 429);
    site.advance(Duration::minutes(10));
    browser.submit(&[("code", &lost)]).await.refuses("code", "no longer works");
    browser
        .submit(&[("resend", "1")])
        .await
        .says("We sent a code")
        .enter_code(MOBILE)
        .await
        .is("portal-profile-overview");
}

#[tokio::test]
async fn a_mistyped_number_is_shown_and_can_be_corrected() {
    let site = Site::with("throttle.code_cooldown_secs = 60").await;
    let mut browser = apply(&site, "/register?next=/open-account", OTHER_MOBILE).await;
    browser.says(OTHER_MOBILE).follow("Wrong number?").await;
    browser
        .submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")])
        .await
        .enter_code(MOBILE)
        .await
        .is("portal-opening-open");
}

#[tokio::test]
async fn going_back_and_sending_again_is_harmless() {
    let site = Site::with("throttle.code_cooldown_secs = 60").await;
    let mut browser = site.browser();
    let mut form = browser.get("/register").await.clone();
    browser.submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")]).await;
    form.submit(&[("identifier", MOBILE), ("password", NEW_PASSWORD), ("agree", "on")]).await.is("portal-verify");
    assert_eq!(site.codes_to(MOBILE).await.len(), 1);
    form.cookies = browser.enter_code(MOBILE).await.cookies.clone();
    form.enter_code(MOBILE).await.is("portal-profile-overview");
    site.sign_in(MOBILE, NEW_PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn sending_obeys_each_limit() {
    for (settings, second) in [
        ("throttle.codes_per_contact_per_day = 1", "+86 199 0000 0001"),
        ("throttle.codes_per_address_per_hour = 1", EMAIL),
        ("throttle.sms_per_day = 1", OTHER_MOBILE),
    ] {
        let site = Site::with(settings).await;
        apply(&site, "/register", MOBILE).await.is("portal-verify");
        assert_eq!(apply(&site, "/register", second).await.status, 429, "{settings}");
        site.advance(Duration::DAY);
        apply(&site, "/register", second).await.is("portal-verify");
    }
}

#[tokio::test]
async fn only_allowed_countries_get_sms() {
    let site = Site::with("sms.country_codes = [86, 852]").await;
    apply(&site, "/register", "+1 312 555 0123").await.refuses("identifier", "that country");
    apply(&site, "/register", MOBILE).await.is("portal-verify");
}

#[tokio::test]
async fn ref_names_the_referrer_and_a_bad_one_stops_no_one() {
    let site = Site::start().await;
    site.register(EMAIL).await;
    let (uid, user_no) = (site.home.select("uid", "users"), site.home.select("user_no", "users").remove(0));
    apply(&site, &format!("/register?ref={user_no}"), MOBILE).await.enter_code(MOBILE).await;
    apply(&site, "/register?ref=%00", OTHER_MOBILE).await.enter_code(OTHER_MOBILE).await.is("portal-profile-overview");
    assert_eq!(site.home.select("referrer_uid", "users WHERE referrer_uid IS NOT NULL"), uid);
}
