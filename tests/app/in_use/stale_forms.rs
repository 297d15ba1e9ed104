//! A stale or repeated form does the harmless thing.

use super::*;

#[tokio::test]
async fn recovery_codes_are_made_once_and_can_be_downloaded() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    Authenticator::enrol(&mut user).await;
    let mut asked = user.get("/profile/security/totp").await.submit(&[("action", "renew")]).await.clone();
    let stored = || site.home.select("sealed_factor", "authenticators");
    let before = stored();
    let mut tabs = asked.submit_at_once(3, &[]).await;
    tabs.retain(|tab| tab.page() == "portal-security-recovery");
    let ([shown], after) = (&mut tabs[..], stored()) else { panic!("the codes are shown once") };
    let first = shown.texts(".codes")[0].split(' ').next().unwrap().to_owned();
    assert!(shown.attributes("a[download]", "href")[0].contains(&first) && after != before);

    shown.reload().await.is("portal-security-totp");
    site.advance(Duration::minutes(2));
    asked.submit(&[]).await.says("had already been sent");
    assert_eq!(stored(), after);
}

#[tokio::test]
async fn a_second_tap_gets_the_new_session_that_the_first_was_given() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let change = [("old_password", PASSWORD), ("password", NEW_PASSWORD)];
    user.get("/profile/security/password").await.clone().submit(&change).await;
    assert!(user.submit(&change).await.says("password is changed").is_signed_in().await);
}

#[tokio::test]
async fn a_risky_button_says_what_will_follow_and_does_nothing_yet() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    for (action, words) in
        [("revoke", "We tell SHOP Ltd at once"), ("unlink", "any authorisation that you gave it is revoked")]
    {
        user.get("/profile/connections").await.submit(&[("action", action)]).await.says(words);
        user.follow("No, go back").await.is("portal-profile-connections");
    }
    assert_eq!(shop.standing().await["status"], 3);
}

#[tokio::test]
async fn a_consent_that_was_shown_to_one_account_is_not_given_for_another() {
    let site = Site::start().await;
    site.register(OTHER_MOBILE).await;
    let (client, mut user) = (client(&site, "site", &[]).await, site.register(MOBILE).await);
    let mut left_open = user.get(&client.url(&[])).await.says("0001").clone();
    switch_to(&mut user, OTHER_MOBILE).await;
    left_open.cookies = user.cookies;
    left_open.submit(&[("allow", "1")]).await.is("portal-oidc-consent").says("Someone else has signed in").says("0002");
    assert_eq!(site.home.count("grants"), 0);
}

#[tokio::test]
async fn a_form_still_works_after_its_own_user_has_signed_in_again() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let mut left_open = user.clone();
    switch_to(&mut user, MOBILE).await;
    left_open.cookies = user.cookies;
    left_open.submit(&[("nickname", "Same")]).await.says("Saved");
}

#[tokio::test]
async fn a_stale_task_does_not_undo_a_colleagues_work() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    let page = search(&mut desk, MOBILE).await.follow("Disable").await.url.clone();
    act(&site, Action::Blacklist).await;
    desk.submit(&[REASON]).await.says("Things have changed");
    desk.post(&page, &[REASON]).await.says("Things have changed");
    assert_eq!(site.home.select("standing", "users"), ["blacklisted"]);
}

#[tokio::test]
async fn a_stale_form_overwrites_no_newer_value() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let (user, admin) = (authorised(&shop).await, staff_member(&site, "admin").await);
    for (browser, page, newer, stale) in [
        (&user, "/profile", ("nickname", "Newer"), ("address", "1 Road")),
        (&user, "/profile/connections/shop", ("amount_cap", "123"), ("ends_on", "2030-07-01")),
        (&admin, "/staff/partners/shop", ("name", "Newer"), ("allow_ip", "192.0.2.0/24")),
    ] {
        let mut left_open = browser.clone().get(page).await.clone();
        browser.clone().get(page).await.submit(&[newer]).await;
        left_open.submit(&[stale]).await.says("Things have changed");
        assert!(left_open.attributes(&format!("#{}", newer.0), "value")[0].starts_with(newer.1), "{page}");
    }
}

#[tokio::test]
async fn going_back_to_a_revealed_user_gives_the_masked_page() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    assert!(!search(&mut desk, MOBILE).await.submit(&[REASON]).await.says(MOBILE).is_posted);
    desk.reload().await.is("staff-user").hides(MOBILE);
}

#[tokio::test]
async fn a_program_gets_its_refusal_without_a_redirect() {
    let site = Site::start().await;
    let mut browser = site.browser();
    let (action, fields) = browser.get("/login").await.form(&[]);
    let request = site.http.post(site.url(&action)).header("Cookie", format!("browser={}", browser.cookies["browser"]));
    assert_eq!(request.form(&fields).send().await.unwrap().status(), 422);
}

#[tokio::test]
async fn a_code_confirms_only_the_card_that_its_page_showed() {
    let site = Site::start().await;
    let mut first = authorised(&site.partner("shop", "open").await).await;
    let answers = |card| [("bank_card", card), ("pay_password", PIN), ("agree", "on")];
    let mut second = first.get("/profile/card").await.submit(&answers(NEW_CARD)).await.clone();
    second.get("/profile/card").await.submit(&answers("6200000000000047")).await;
    first.cookies = second.cookies;
    first.enter_code(MOBILE).await.says("Things have changed").says("************0047");
    assert_eq!(site.home.count("sandbox_bank WHERE kind = 'change_card'"), 0);
}

#[tokio::test]
async fn a_second_tab_is_told_that_its_activation_was_not_saved() {
    let site = Site::start().await;
    let mut first = site.register(MOBILE).await;
    let mut second = first.clone();
    second.get("/activate").await;
    first.get("/activate").await.choose_pin(PIN).await;
    second.choose_pin(NEW_PIN).await.says("was not saved");
}

#[tokio::test]
async fn a_second_tab_of_an_opening_is_told_if_its_answers_differ_from_those_taken() {
    let site = Site::start().await;
    let mut first = site.partner("shop", "open").await.begin_opening().await;
    let mut second = first.submit(&[("bank_card", CARD), ("agree", "on")]).await.clone();
    first.choose_pin(PIN).await;
    second.clone().choose_pin(PIN).await.hides("Things have changed");
    second.choose_pin(NEW_PIN).await.is("portal-opening-authorise").says("Things have changed");
    first.submit(&[("amount_cap", "800"), ("pay_password", PIN)]).await;
    second.submit(&[("amount_cap", "100"), ("pay_password", PIN)]).await.says("Things have changed");
    assert_eq!(site.home.select("cap_fen", "authorisations"), ["80000"]);
}

#[tokio::test]
async fn a_second_tabs_payment_password_is_counted_as_any_other_guess() {
    let site = Site::start().await;
    let mut first = site.partner("shop", "open").await.begin_opening().await;
    let second = first.submit(&[("bank_card", CARD), ("agree", "on")]).await.clone();
    first.choose_pin(PIN).await;
    // The right one ends a run of wrong ones, so the fifth wrong one locks nothing.
    for pin in [NEW_PIN, NEW_PIN, NEW_PIN, NEW_PIN, PIN, NEW_PIN] {
        second.clone().choose_pin(pin).await;
    }
    assert_eq!(first.submit(&[("pay_password", PIN)]).await.parameter("status"), "3");
}

#[tokio::test]
async fn the_terms_of_an_authorisation_that_is_gone_lead_back_to_the_list() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    let mut stale = user.get("/profile/connections/shop").await.clone();
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    stale.clone().reload().await.is("portal-profile-connections");
    stale.submit(&[("amount_cap", "1")]).await.is("portal-profile-connections").says("was not saved");
}

#[tokio::test]
async fn a_stale_page_lifts_no_blacklisting_that_was_imposed_again() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let (mut first, mut second) = (staff_member(&site, "admin").await, staff_member(&site, "support").await);
    carry_out(search(&mut first, MOBILE).await, "Blacklist", &[]).await.follow("Restore").await;
    site.advance(Duration::SECOND);
    carry_out(carry_out(search(&mut second, MOBILE).await, "Restore", &[]).await, "Blacklist", &[]).await;
    first.submit(&[REASON]).await.says("Things have changed");
    assert_eq!(site.home.select("standing", "users"), ["blacklisted"]);
}

#[tokio::test]
async fn stopping_funds_that_are_stopped_is_not_called_done() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    let form = search(&mut desk, MOBILE).await.follow("Stop funds").await.url.clone();
    desk.submit(&[REASON]).await.says("Done").get(&form).await.submit(&[REASON]).await.says("was not saved");
}
