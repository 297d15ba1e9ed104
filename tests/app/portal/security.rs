use crate::support::*;

async fn open_directly(browser: &mut Browser<'_>) {
    let application = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", CARD), ("agree", "on")];
    browser
        .get("/open-account")
        .await
        .submit(&application)
        .await
        .submit(&[("pay_password", PIN)])
        .await
        .is("portal-opening-authorise");
}

#[tokio::test]
async fn changing_the_password_ends_every_session_but_this_one() {
    let site = Site::start().await;
    let (mut browser, elsewhere) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    browser
        .get("/profile/security/password")
        .await
        .submit(&[("old_password", "wrong"), ("password", NEW_PASSWORD)])
        .await
        .refuses("old_password", "not right");
    browser.submit(&[("old_password", PASSWORD), ("password", NEW_PASSWORD)]).await.says("Your password is changed");
    assert!(browser.is_signed_in().await && !elsewhere.is_signed_in().await);
    assert!(
        site.sign_in(MOBILE, NEW_PASSWORD).await.is_signed_in().await
            && site.was_told(MOBILE, "password was changed").await
    );
}

#[tokio::test]
async fn changing_the_payment_password_takes_the_old_one_and_a_code_and_reaches_the_bank() {
    let site = Site::start().await;
    let mut browser = site.activate(MOBILE).await;
    open_directly(&mut browser).await;
    let change = |old| [("old_pay_password", old), ("pay_password", NEW_PIN), ("pay_password_confirm", NEW_PIN)];
    browser
        .get("/profile/security/pay-password")
        .await
        .submit(&change("000001"))
        .await
        .refuses("old_pay_password", "not right");
    browser.submit(&change(PIN)).await.says("199****0001");
    browser
        .clone()
        .get("/open-account")
        .await
        .submit(&[("pay_password", NEW_PIN)])
        .await
        .refuses("pay_password", "not right");
    browser.enter_code(MOBILE).await.says("payment password is saved");
    assert!(site.was_told(MOBILE, "payment password was changed").await);
    assert_eq!(site.home.count("sandbox_bank WHERE kind = 'set_trade_password'"), 2);
    browser.get("/open-account").await.submit(&[("pay_password", NEW_PIN)]).await.says("All done");
}

#[tokio::test]
async fn a_forgotten_and_locked_payment_password_is_reset_from_the_step_that_needs_it() {
    let site = Site::start().await;
    let mut browser = site.activate(MOBILE).await;
    site.advance(Duration::WEEK);
    browser
        .get("/login")
        .await
        .sign_in(MOBILE, PASSWORD)
        .await
        .get("/open-account")
        .await
        .submit(&[("pay_password", PIN)])
        .await;
    open_directly(&mut browser).await;
    let tabs = browser.submit_at_once(12, &[("pay_password", "000001")]).await;
    assert_eq!(count(&tabs, |tab| tab.text().contains("locked until")), 7);
    browser
        .submit(&[("pay_password", PIN)])
        .await
        .refuses("pay_password", "locked until")
        .follow("Forgot your payment password?")
        .await;
    let reset = |password, id_card| {
        [
            ("password", password),
            ("id_card", id_card),
            ("bank_card", CARD),
            ("pay_password", NEW_PIN),
            ("pay_password_confirm", NEW_PIN),
        ]
    };
    browser.submit(&reset("wrong", ID_CARD)).await.refuses("password", "not right");
    browser.submit(&reset(PASSWORD, OTHER_ID_CARD)).await.refuses("id_card", "differs");
    browser.submit(&reset(PASSWORD, ID_CARD)).await.enter_code(MOBILE).await;
    site.settle().await;
    browser.reload().await.submit(&[("pay_password", NEW_PIN)]).await.says("All done");
}

#[tokio::test]
async fn changing_the_mobile_takes_the_password_and_both_codes_and_tells_both() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser
        .get("/profile/security/mobile")
        .await
        .submit(&[("identifier", OTHER_MOBILE), ("password", "wrong")])
        .await
        .refuses("password", "not right");
    browser.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await.refuses("identifier", "already have");
    browser.submit(&[("identifier", OTHER_MOBILE), ("password", PASSWORD)]).await;
    assert!(site.texts_to(OTHER_MOBILE).await.is_empty());
    browser.enter_code(MOBILE).await.enter_code(OTHER_MOBILE).await.says("199****0002");
    assert!(site.was_told(MOBILE, "now uses 199****0002").await && site.was_told(OTHER_MOBILE, "now uses").await);
    assert!(
        site.sign_in(OTHER_MOBILE, PASSWORD).await.is_signed_in().await
            && !site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await
    );
    let changes = site.home.select("changes", "audit WHERE action = 'user.contact_changed'");
    assert_eq!(changes, [r#"[{"field":"mobile","before":"199****0001","after":"199****0002"}]"#]);
}

#[tokio::test]
async fn an_added_email_does_nothing_until_it_is_confirmed() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    let link = site.link().await;
    browser.get("/profile/security").await.says("test@example.com is not confirmed");
    site.browser().get("/forgot").await.submit(&[("identifier", EMAIL)]).await;
    assert!(site.letters().await.len() == 1 && !site.sign_in(EMAIL, PASSWORD).await.is_signed_in().await);
    assert!(!site.browser().get(&link).await.submit(&[]).await.says("is confirmed").is_signed_in().await);
    assert!(
        site.sign_in(EMAIL, PASSWORD).await.is_signed_in().await && site.was_told(MOBILE, "t***@example.com").await
    );
}

#[tokio::test]
async fn an_unconfirmed_email_does_not_block_its_real_owner() {
    let site = Site::start().await;
    let mut squatter = site.register(MOBILE).await;
    squatter.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    let code = site.code(EMAIL).await;
    site.register(EMAIL).await;
    squatter.submit(&[("code", &code)]).await.says("already registered");
}

#[tokio::test]
async fn a_document_is_verified_for_one_user_and_a_passport_per_country() {
    let site = Site::start().await;
    let verify = async |contact, country| {
        let mut browser = site.register(contact).await;
        let values =
            [("real_name", "TEST SAMPLE"), ("id_type", "03"), ("id_card", "e00000001"), ("id_country", country)];
        browser.get("/profile/security/identity").await.submit(&values).await.clone()
    };
    verify(MOBILE, "CN").await.says("Your details are saved").says("E*******1");
    assert!(site.sign_in("E00000001", PASSWORD).await.is_signed_in().await && site.was_told(MOBILE, "Real-name").await);
    let mut second = verify(OTHER_MOBILE, "156").await;
    second
        .refuses("id_card", "another account")
        .submit(&[("id_country", "")])
        .await
        .refuses("id_country", "Enter the country");
    second.submit(&[("id_country", "USA")]).await.says("Your details are saved");
}

#[tokio::test]
async fn nickname_and_address_are_saved_and_cleared() {
    let site = Site::start().await;
    let mut browser = site.register(MOBILE).await;
    browser
        .submit(&[("nickname", &"𠮷".repeat(51)), ("address", "a\0b")])
        .await
        .refuses("nickname", "at most 50")
        .refuses("address", "control");
    browser.submit(&[("nickname", &"𠮷".repeat(50)), ("address", " 示例路 1 号 ")]).await.says("Saved");
    assert_eq!(browser.attributes("#address", "value"), ["示例路 1 号"]);
    browser.submit(&[("address", "")]).await;
    assert_eq!(site.home.count("users WHERE address IS NULL AND nickname IS NOT NULL"), 1);
}
