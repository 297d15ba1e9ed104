//! A partner gave a contact that may be a stranger's.

use super::*;

/// A user with a proven email, and a mobile that nobody has proven.
async fn half_proven(site: &Site) {
    site.partner("custody", "member").await.host(json!({"loginEmail": EMAIL})).await.is(200, "OK");
    site.home.execute("UPDATE identifiers SET proven = TRUE WHERE kind = 'email'").unwrap();
}

#[tokio::test]
async fn an_unproven_mobile_resets_nothing_and_is_freed_for_its_owner() {
    let site = Site::start().await;
    half_proven(&site).await;
    let reset = json!({"mobileNo": MOBILE, "password": NEW_PASSWORD});
    site.partner("first", "channel").await.channel("/user/pw/reset/mobile", reset).await.resp("1000");

    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Send a reset", &[]).await;
    assert_eq!(site.home.select("contact", "codes"), [EMAIL]);
    carry_out(&mut desk, "Remove unproven contact", &[]).await.says("Done").hides("Remove unproven contact");
    assert!(site.register(MOBILE).await.is_signed_in().await);
    site.sign_in(EMAIL, PASSWORD).await.get("/open-account").await.prove_by_code(EMAIL).await.is("portal-opening-open");
}

#[tokio::test]
async fn an_unproven_mobile_that_is_the_users_own_is_proven_through_support() {
    let site = Site::start().await;
    half_proven(&site).await;
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Replace mobile", &[("identifier", MOBILE)]).await;
    desk.submit(&[("code", &site.code(MOBILE).await), REASON]).await.says("Done");
    assert_eq!(site.home.count("identifiers WHERE NOT proven"), 0);
}

#[tokio::test]
async fn a_reset_goes_by_email_when_no_sms_can() {
    let site = Site::with("throttle.sms_per_day = 0").await;
    half_proven(&site).await;
    site.home.execute("UPDATE identifiers SET proven = TRUE").unwrap();
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Send a reset", &[]).await.says("Done");
    site.browser().get(&site.link().await).await.submit(&[]).await.is("portal-new_password");
}

#[tokio::test]
async fn unlinking_lets_the_partner_register_the_right_number() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    carry_out(search(&mut staff_member(&site, "support").await, "u1").await, "Unlink", &[]).await.says("Done");
    shop.register(OTHER_MOBILE, "u1").await;
    assert_eq!((site.home.count("users"), site.home.count("partner_links")), (2, 1));
}
