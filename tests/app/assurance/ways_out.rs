//! What an honest owner does who has lost something.

use super::*;

#[tokio::test]
async fn a_lost_number_is_replaced_with_strong_proof_and_a_hold_follows() {
    let site = start().await;
    customer(&site).await;
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner
        .get("/profile/security/mobile")
        .await
        .follow("I no longer get codes")
        .await
        .submit(&[("id_card", ID_CARD)])
        .await;
    owner.submit(&[("identifier", OTHER_MOBILE)]).await.enter_code(OTHER_MOBILE).await.says("199****0002").says(HELD);
    assert!(site.was_told(MOBILE, "now uses 199****0002").await);
}

#[tokio::test]
async fn a_contact_that_is_shown_is_replaced_with_no_hold() {
    let site = start().await;
    let mut owner = customer(&site).await;
    owner
        .get("/profile/security/email")
        .await
        .submit(&[("identifier", EMAIL), ("password", PASSWORD)])
        .await
        .enter_code(EMAIL)
        .await;
    site.advance(Duration::minutes(11));
    owner
        .get("/profile/security/email")
        .await
        .submit(&[("identifier", "new@example.com"), ("password", PASSWORD), ("at_present", "1")])
        .await;
    // The second code takes longer than a proof stays recent.
    owner.enter_code(EMAIL).await;
    site.advance(Duration::minutes(20));
    owner.submit(&[("resend", "1")]).await.enter_code("new@example.com").await.says("n***@example.com").hides(HELD);
}

#[tokio::test]
async fn the_reset_page_lists_passkeys_and_removes_a_lost_one() {
    let site = start().await;
    let passkey = Passkey::enrol(&mut customer(&site).await).await;
    site.advance(Duration::HOUR);
    let mut owner = site.by_code("/forgot", MOBILE).await;
    let id =
        owner.submit(&[("pay_password", PIN)]).await.says("Blue phone").attributes("[name=remove]", "value").remove(0);
    owner
        .submit(&[("password", NEW_PASSWORD), ("remove", &id)])
        .await
        .says("Removed the passkey “Blue phone”")
        .says(HELD);
    passkey.show(site.browser().get("/login").await).await.says("did not work here");
}

#[tokio::test]
async fn a_reset_that_is_not_strong_keeps_the_passkey_and_says_so() {
    let site = start().await;
    let mut owner = customer(&site).await;
    Passkey::enrol(&mut owner).await;
    site.advance(Duration::HOUR);
    let id = owner.by_code("/forgot", MOBILE).await.attributes("[name=remove]", "value").remove(0);
    owner.submit(&[("password", NEW_PASSWORD), ("remove", &id)]).await.says("no passkey has been removed yet");
    // The new password came from the code, so in this session it is no second thing.
    assert_eq!(offered(owner.confirm(&[("remove", &id)]).await), ["id_number", "passkey", "pay_password"]);
}

#[tokio::test]
async fn a_second_factor_or_an_old_browser_stands_in_for_a_card_that_is_gone() {
    let site = start().await;
    let mut owner = customer(&site).await;
    reset_pin(&mut owner, PASSWORD, "").await.refuses("bank_card", "Enter").says("No longer have the card?");
    let passkey = Passkey::enrol(&mut owner).await;
    let mut elsewhere = site.sign_in(MOBILE, PASSWORD).await;
    passkey.show(reset_pin(&mut elsewhere, PASSWORD, "").await).await;
    assert_eq!(elsewhere.attributes("[name=id_card]", "value"), [ID_CARD], "the form is as it was");
    reset_pin(&mut elsewhere, PASSWORD, "").await.is("portal-verify");

    site.advance(Duration::WEEK);
    reset_pin(owner.get("/login").await.sign_in(MOBILE, PASSWORD).await, PASSWORD, "")
        .await
        .enter_code(MOBILE)
        .await
        .hides(HELD);
    assert!(unmasks(&mut owner, PASSWORD, NEW_PIN).await);
}

#[tokio::test]
async fn a_forgotten_password_that_a_partner_registered_is_reset_by_supports_link() {
    let site = start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.sign_in(MOBILE, PASSWORD).await;
    site.by_code("/forgot", MOBILE).await.is("portal-prove").says("start from your account at SHOP Ltd");
    let link = &supports_link(&site, MOBILE).await;
    site.browser()
        .get(link)
        .await
        .submit(&[])
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await
        .is("portal-profile-overview");
    assert_eq!((site.home.count("users"), site.home.count("partner_links WHERE NOT in_question")), (1, 1));
}

#[tokio::test]
async fn an_owner_with_only_their_papers_left_gets_back_through_support_after_the_hold() {
    let site = start().await;
    customer(&site).await;
    staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    let follow_supports_link = async || {
        let link = &supports_link(&site, OTHER_MOBILE).await;
        site.browser().get(link).await.submit(&[]).await.clone()
    };
    assert_eq!(offered(follow_supports_link().await.says("for 24 hours an ID number")), ["password", "pay_password"]);
    site.advance(Duration::DAY);
    let mut owner = follow_supports_link().await;
    owner.submit(&[("id_card", ID_CARD)]).await.submit(&[("password", NEW_PASSWORD)]).await;
    reset_pin(&mut owner, NEW_PASSWORD, CARD).await.enter_code(OTHER_MOBILE).await.says("Reset the payment password");
}

#[tokio::test]
async fn a_hosted_users_passwords_are_reset_on_the_connections_page() {
    let site = start().await;
    customer(&site).await;
    let custody = site.partner("custody", "member").await;
    let path = format!("/user/hosted/{}/verify-password", custody.host(json!({})).await.text("/userNo"));
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.get("/profile/connections").await.follow("Reset its passwords").await.prove_by_code(MOBILE).await;
    owner.choose_pin(NEW_PIN).await.says("That password is reset").follow("Reset its passwords").await;
    owner.submit(&[("password", NEW_PASSWORD)]).await;
    custody.post(&path, json!({"payPassword": md5(NEW_PIN), "loginPassword": md5(NEW_PASSWORD)})).await.is(200, "OK");
    assert!(unmasks(&mut owner, PASSWORD, PIN).await, "the user's own passwords are as they were");
    let url = owner.get("/profile/connections").await.follow("Reset its passwords").await.url.clone();
    assert_eq!(site.activate(OTHER_MOBILE).await.get(&url).await.status, 410);
}

#[tokio::test]
async fn a_mistyped_email_hears_little_bars_no_factor_and_is_removed() {
    let site = start().await;
    let custody = site.partner("custody", "member").await;
    custody.host(merged(custody.member_code(MOBILE).await, json!({"loginEmail": EMAIL}))).await.is(200, "OK");
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    Passkey::add(owner.get("/profile/security/passkeys").await.prove_by_code(MOBILE).await, &[]).await;
    owner
        .get("/profile")
        .await
        .follow("Not yours?")
        .await
        .confirm(&[("remove", "1")])
        .await
        .says("Removed")
        .hides(HELD);
    assert_eq!(
        (site.home.count("passkeys"), site.home.count("identifiers"), site.texts_to(EMAIL).await.len()),
        (1, 1, 1)
    );
}

#[tokio::test]
async fn a_code_to_the_other_contact_is_a_further_proof() {
    let site = start().await;
    let mut owner = customer(&site).await;
    owner
        .get("/profile/security/email")
        .await
        .submit(&[("identifier", EMAIL), ("password", PASSWORD)])
        .await
        .enter_code(EMAIL)
        .await;
    let mut browser = site.by_code("/forgot", MOBILE).await;
    browser
        .submit(&[("send", "email_code")])
        .await
        .submit(&[("code", &site.wrong_code(EMAIL).await)])
        .await
        .refuses("code", "");
    browser.enter_code(EMAIL).await.is("portal-new_password");
}

#[tokio::test]
async fn someone_whose_every_secret_is_from_this_session_is_given_a_button_to_sign_in_again() {
    let site = start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let mut user = site.by_code("/activate", MOBILE).await;
    user.choose_passwords(NEW_PASSWORD, PIN).await;
    site.advance(Duration::minutes(11));
    user.get("/profile/security/passkeys").await.says("from your next sign-in").submit(&[]).await;
    user.sign_in(MOBILE, NEW_PASSWORD).await.submit(&[("pay_password", PIN)]).await.is("portal-security-passkeys");
}

#[tokio::test]
async fn a_mistyped_email_that_is_still_waiting_is_withdrawn_with_its_link() {
    let site = start().await;
    let mut owner = customer(&site).await;
    owner.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    let link = site.link().await;
    owner.get("/profile/security/email").await.submit(&[("withdraw", "1")]).await.says("Removed").hides("example.com");
    site.browser().get(&link).await.submit(&[]).await;
    assert_eq!(site.home.count("identifiers WHERE kind = 'email'"), 0);
}
