//! Thefts that worked in 0.2.0, and their relatives.

use kaihu::domain::signature::percent_encode;

use super::*;
use crate::cas::rest_request;

#[tokio::test]
async fn the_phone_alone_gets_no_ticket_and_no_page_even_by_renewing() {
    let site = start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet,sso").await;
    wallet_reset(&app, MOBILE, NEW_PASSWORD).await;
    let renew = [("renew", "true"), ("username", MOBILE), ("password", NEW_PASSWORD)];
    for more in [&[][..], &renew] {
        let (status, body) = rest_ticket(&app, MOBILE, NEW_PASSWORD, more).await;
        assert!(status == 401 && body.contains("0027"), "{status} {body}");
    }
    let granted = rest_request(&site, MOBILE, NEW_PASSWORD).send().await.unwrap();
    let token = granted.headers()["Location"].to_str().unwrap().rsplit('/').next().unwrap();
    let service = app.url("");
    let renewing = [&[("service", service.as_str())], &renew[..]].concat();
    site.http.post(site.url(&format!("/cas/v1/tickets/{token}"))).form(&renewing).send().await.unwrap();
    let link = format!("/cas/SetCookie.jsp?TGT={token}&bakUrl={}", percent_encode(&service));
    let mut thief = site.browser();
    assert_eq!(offered(thief.get(&link).await.submit(&[]).await), ["id_number", "pay_password"]);
    assert!(!thief.is_signed_in().await);
}

#[tokio::test]
async fn a_browser_left_signed_in_chooses_no_first_payment_password() {
    let site = start().await;
    let mut browser = site.register(MOBILE).await;
    let application = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    browser.get("/open-account").await.submit(&application).await.is("portal-opening-trade_password");
    site.advance(Duration::minutes(29));
    browser.clone().reload().await.is("portal-opening-trade_password");
    browser.clone().get("/activate").await.is("portal-prove");
    site.advance(Duration::minutes(2));
    browser.choose_pin(PIN).await.is("portal-prove");
    browser.post("/activate", &[("pay_password", PIN), ("pay_password_confirm", PIN)]).await.is("portal-prove");
    assert_eq!(site.home.count("passwords WHERE kind = 'payment'"), 0);
    // The identity was given in this session with only a code, so it adds nothing to a code.
    assert_eq!(offered(browser.prove_by_code(MOBILE).await), ["password"]);
    browser.submit(&[("password", PASSWORD)]).await.choose_pin(PIN).await.says("active");
}

#[tokio::test]
async fn a_linked_account_alone_adds_no_passkey_and_is_one_of_two_things() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    customer(&site).await;
    site.browser().link("wechat", "w", MOBILE).await.submit(&[("pay_password", PIN)]).await;
    let mut thief = site.browser();
    thief
        .come_from("wechat", "w")
        .await
        .get("/profile/security/passkeys")
        .await
        .is("portal-prove")
        .hides("data-how=\"create");

    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    let link = owner.get("/profile/security/passkeys").await.attributes("a[href*='/login/wechat']", "href").remove(0);
    let callback = owner.leave_for(link.split_once("/login/").unwrap().1, "w").await;
    owner.get(&callback).await.is("portal-security-passkeys");
}

#[tokio::test]
async fn one_support_login_neither_signs_in_nor_lifts_its_hold_nor_outlasts_it() {
    let site = start().await;
    customer(&site).await;
    staff_replace_mobile(&site, THIEFS_MOBILE).await.unwrap();
    assert!(site.was_told(MOBILE, "now uses 199****0666").await && site.was_told(MOBILE, "/undo").await);
    assert_eq!(offered(&site.by_code("/forgot", THIEFS_MOBILE).await), ["password", "pay_password"]);
    assert!(by_staff(&site, StaffAction::LiftHold).await.is_err());
    let mut desk = crate::staff::staff_member(&site, "support").await;
    crate::staff::search(&mut desk, THIEFS_MOBILE).await.says("No one can lift that").hides("Lift the hold");

    by_staff(&site, StaffAction::SetLocked(true)).await.unwrap();
    site.advance(Duration::days(40));
    kaihu::service::deliveries::sweep(&Ctx::of(site.app().unwrap(), Actor::Worker)).await.unwrap();
    site.settle().await;
    by_staff(&site, StaffAction::SetLocked(false)).await.unwrap();
    site.advance(Duration::hours(23));
    let mut owner = site.browser();
    owner.get("/undo").await.submit(&[("identifier", MOBILE), ("by_code", "1")]).await.enter_code(MOBILE).await;
    owner.submit(&[("pay_password", PIN)]).await.submit(&[]).await.says("199****0001").hides(HELD);
}

#[tokio::test]
async fn a_channel_that_replaces_the_mobile_and_resets_reaches_no_page_and_is_undone() {
    let site = start().await;
    customer(&site).await;
    let (channel, uid) = (site.partner("crm", "channel").await, uid(&site));
    channel.channel("/user/pw/reset", json!({"uid": uid, "password": NEW_PASSWORD})).await.resp("0000");
    channel.channel("/certify/mobile", json!({"uid": uid, "mobile": THIEFS_MOBILE})).await.resp("0000");
    channel.channel("/certify/email", json!({"uid": uid, "email": EMAIL})).await.resp("0000");
    assert_eq!(offered(&site.sign_in(THIEFS_MOBILE, NEW_PASSWORD).await), ["pay_password"]);

    let mut owner = site.browser();
    owner
        .get("/login")
        .await
        .follow("This wasn’t me")
        .await
        .submit(&[("identifier", MOBILE), ("password", PASSWORD)])
        .await;
    owner
        .prove_by_code(MOBILE)
        .await
        .says("Took 199****0001 off the account")
        .says("Reset the login password")
        .submit(&[])
        .await;
    assert_eq!(site.home.select("value", "identifiers WHERE kind <> 'document'"), [format!("+86{MOBILE}")]);
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    site.sign_in(MOBILE, NEW_PASSWORD).await.is("portal-login");
}

#[tokio::test]
async fn a_channels_contact_and_the_papers_stay_one_thing_after_the_hold() {
    let site = start().await;
    customer(&site).await;
    site.partner("crm", "channel")
        .await
        .channel("/certify/mobile", json!({"uid": uid(&site), "mobile": OTHER_MOBILE}))
        .await;
    site.advance(Duration::DAY);
    let mut browser = site.by_code("/login/code", OTHER_MOBILE).await;
    assert_eq!(offered(&browser), ["password", "pay_password"]);
    browser.submit(&[("pay_password", PIN)]).await.is("portal-profile-overview");
    site.by_code("/login/code", OTHER_MOBILE).await.submit(&[("id_card", ID_CARD)]).await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_partner_that_supplied_both_passwords_moves_no_money() {
    let site = start().await;
    site.partner("custody", "member").await.host(json!({"loginEmail": EMAIL})).await.is(200, "OK");
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.submit(&[("action", "prove")]).await.enter_code(MOBILE).await;
    owner.get("/profile/security/email").await.confirm(&[("remove", "1")]).await;
    let application = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    owner.get("/open-account").await.submit(&application).await.submit(&[("pay_password", PIN)]).await;
    owner.submit(&[("pay_password", PIN)]).await.says("All done");

    let mut partner = site.sign_in(MOBILE, PASSWORD).await;
    assert!(!unmasks(&mut partner, PASSWORD, PIN).await);
    assert_eq!(offered(&partner), ["code"]);
    partner.post("/profile/security/password", &[("old_password", PASSWORD), ("password", NEW_PASSWORD)]).await;
    assert!(
        !unmasks(&mut site.sign_in(MOBILE, NEW_PASSWORD).await, NEW_PASSWORD, PIN).await,
        "a change by the partner is still its own"
    );
    assert!(unmasks(partner.get("/prove?for=unmask").await.prove_by_code(MOBILE).await, NEW_PASSWORD, PIN).await);
}

#[tokio::test]
async fn a_partners_own_email_beside_the_users_mobile_is_no_second_thing() {
    let site = start().await;
    let custody = site.partner("custody", "member").await;
    custody.host(merged(custody.member_code(MOBILE).await, json!({"loginEmail": EMAIL}))).await.is(200, "OK");
    let mut partner = site.sign_in(MOBILE, PASSWORD).await;
    partner.submit(&[("action", "prove")]).await.enter_code(EMAIL).await.says("Verified");
    assert_eq!(offered(partner.get("/profile/security/passkeys").await), ["code"]);
}

#[tokio::test]
async fn a_password_does_not_find_the_id_number_by_signing_in_with_candidates() {
    let site = start().await;
    customer(&site).await;
    assert!(site.sign_in(ID_CARD, PASSWORD).await.is_signed_in().await);
    let mut wrong = String::new();
    for day in 11..16 {
        wrong = site.sign_in(&with_check_digit(&format!("110101199001{day}992")), PASSWORD).await.text();
    }
    assert_eq!(site.sign_in(ID_CARD, PASSWORD).await.text(), wrong);
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    site.advance(Duration::DAY);
    assert!(site.sign_in(ID_CARD, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn ending_other_sessions_also_ends_a_copy_of_this_one() {
    let site = start().await;
    let mut owner = customer(&site).await;
    let copy = owner.clone();
    owner.post("/profile/sessions", &[("all", "1")]).await;
    assert!(owner.is_signed_in().await && !copy.is_signed_in().await);
}
