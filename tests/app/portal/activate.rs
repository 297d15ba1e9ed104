use crate::support::*;

#[tokio::test]
async fn a_payment_password_activates_once() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser.get("/activate").await.choose_pin("123456").await.refuses("pay_password", "a run");
    browser
        .submit(&[("pay_password", PIN), ("pay_password_confirm", NEW_PIN)])
        .await
        .refuses("pay_password_confirm", "differ");
    let mut back = browser.clone();
    browser.choose_pin(PIN).await.says("Active");
    let stamps = site.home.select("stamp", "passwords ORDER BY kind");
    back.choose_pin(NEW_PIN).await.is("portal-profile-overview");
    assert_eq!(site.home.select("stamp", "passwords ORDER BY kind"), stamps);
    assert_eq!(site.home.count("users WHERE status = 'active' AND activated_at IS NOT NULL"), 1);
    assert!(site.was_told(MOBILE, "your account is active").await);
}

#[tokio::test]
async fn the_payment_password_must_differ_from_the_login_one() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.post("/openapi/user/register", json!({"mobile": MOBILE, "password": PIN, "third_party_user_id": "u1"})).await;
    site.sign_in(MOBILE, PIN)
        .await
        .get("/activate")
        .await
        .prove_by_code(MOBILE)
        .await
        .choose_pin(PIN)
        .await
        .refuses("pay_password", "must differ");
}

#[tokio::test]
async fn whoever_first_proves_the_contact_of_an_unused_account_takes_it_from_its_creator() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let mut owner = site.by_code("/activate", MOBILE).await;
    assert!(!site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    owner.is("portal-activate").choose_passwords(NEW_PASSWORD, PIN).await;
    site.sign_in(MOBILE, NEW_PASSWORD).await.says("Active").hides("not verified yet");
}

#[tokio::test]
async fn an_unproven_contact_holds_things_up_until_it_is_proven_while_signed_in() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let mut browser = site.sign_in(MOBILE, PASSWORD).await;
    browser.get("/open-account").await.is("portal-opening-prove");
    browser.get("/profile/security/email").await.is("portal-prove");
    browser.get("/profile").await.submit(&[("action", "prove")]).await.enter_code(MOBILE).await.says("Verified");
    browser.get("/open-account").await.is("portal-opening-open");
}
