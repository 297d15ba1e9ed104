//! The policy at the doors that have no pages.

use super::*;
use crate::cas::rest_request;

#[tokio::test]
async fn a_wallet_user_who_resets_signs_in_with_the_numbers_masked_until_the_trade_password_is_given() {
    let site = start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet").await;
    wallet_reset(&app, MOBILE, NEW_PASSWORD).await;
    let token = json!({"token": app.wallet_login(MOBILE, NEW_PASSWORD).await.text("/user/token")});
    let numbers = async || {
        let card = app.wallet("userCenter/getBankInfoList", token.clone()).await.text("/account/0/accountId");
        [card, app.wallet("userCenter/getUserBaseInfo", token.clone()).await.text("/user/cardID")]
    };
    assert_eq!(numbers().await, ["*".repeat(16), "*".repeat(18)]);
    site.advance(Duration::HOUR);
    let change = json!({"smsCode": app.wallet_code(MOBILE).await, "oldTradePassword": md5(PIN), "newTradePassword": md5(NEW_PIN)});
    app.wallet("userSecurity/updateTradePassword", merged(token.clone(), change)).await.errcode(0);
    assert_eq!(numbers().await, [CARD, "11****19900102****"]);
    site.sign_in(MOBILE, NEW_PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_password_that_counts_as_the_phone_changes_no_mobile_without_more() {
    let site = start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet").await;
    wallet_reset(&app, MOBILE, PASSWORD).await;
    let token = json!({"token": app.wallet_login(MOBILE, PASSWORD).await.text("/user/token")});
    let renewed = json!({"smsCode": app.wallet_code(MOBILE).await, "oldLoginPassword": md5(PASSWORD), "newLoginPassword": md5(NEW_PASSWORD)});
    app.wallet("userSecurity/updateLoginPassword", merged(token.clone(), renewed)).await.errcode(0);
    let change = json!({
        "loginPassword": md5(NEW_PASSWORD), "oldMobileNum": MOBILE, "firstSmsCode": app.wallet_code(MOBILE).await,
        "newMobileNum": OTHER_MOBILE, "secondSmsCode": app.wallet_code(OTHER_MOBILE).await,
    });
    let send =
        async |more| app.wallet("userInfo/updateMobileNum", merged(merged(token.clone(), change.clone()), more)).await;
    assert!(send(json!({})).await.errcode(10000).text("/errmsg").contains(&format!("{BASE_URL}/login")));
    send(json!({"tradePassword": md5(NEW_PIN)})).await.errcode(10208);
    send(json!({"cardID": app.encrypt(ID_CARD)})).await.errcode(0);
    assert_eq!(site.home.count("safeguards WHERE held_until IS NOT NULL"), 0);
}

#[tokio::test]
async fn cas_rest_takes_the_further_proof_as_an_optional_field() {
    let site = start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet,sso").await;
    for (field, wrong, right) in [("pay_password", NEW_PIN, PIN), ("id_card", OTHER_ID_CARD, ID_CARD)] {
        wallet_reset(&app, MOBILE, NEW_PASSWORD).await;
        assert_ne!(rest_ticket(&app, MOBILE, NEW_PASSWORD, &[(field, wrong)]).await.0, 200);
        assert_eq!(rest_ticket(&app, MOBILE, NEW_PASSWORD, &[(field, right)]).await.0, 200);
        assert_eq!(rest_ticket(&app, MOBILE, NEW_PASSWORD, &[]).await.0, 200, "the password is now a thing of its own");
    }
}

#[tokio::test]
async fn a_channels_reset_gets_its_user_a_ticket_and_our_pages_ask_for_more_than_the_papers() {
    let site = start().await;
    customer(&site).await;
    let channel = site.partner("crm", "channel,sso").await;
    channel.channel("/user/pw/reset/mobile", json!({"mobileNo": MOBILE, "password": NEW_PASSWORD})).await.resp("0000");
    assert!(rest_ticket(&channel, MOBILE, NEW_PASSWORD, &[]).await.1.starts_with("ST-"));
    assert_eq!(offered(&site.sign_in(MOBILE, NEW_PASSWORD).await), ["code", "pay_password"]);
}

/// A user with an identity and no payment password, for whom a custody platform then sets one with a code.
async fn activated_by_code(site: &Site) -> Partner<'_> {
    let identity = [("real_name", NAME), ("id_card", ID_CARD)];
    site.register(MOBILE).await.get("/profile/security/identity").await.submit(&identity).await;
    let custody = site.partner("custody", "member").await;
    let activation = json!({"loginMobile": MOBILE, "identifier": MOBILE, "payPassword": md5(PIN)});
    custody.post("/user/activate", merged(custody.member_code(MOBILE).await, activation)).await.is(200, "OK");
    custody.host(json!({"loginPassword": null})).await.is(200, "OK");
    custody
}

#[tokio::test]
async fn a_payment_password_that_a_code_set_counts_as_the_phone_until_it_is_given_with_more() {
    let site = start().await;
    activated_by_code(&site).await;
    assert_eq!(offered(&site.by_code("/login/code", MOBILE).await), ["id_number", "password"]);
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    assert!(
        owner.post("/profile/privacy", &[("password", PASSWORD), ("pay_password", PIN)]).await.body.contains(ID_CARD)
    );
    assert_eq!(offered(&site.by_code("/login/code", MOBILE).await), ["id_number", "password", "pay_password"]);
}

#[tokio::test]
async fn a_payment_password_that_a_code_set_does_not_survive_the_owners_recovery() {
    for by_support in [false, true] {
        let site = start().await;
        activated_by_code(&site).await;
        assert_eq!(site.home.count("passwords WHERE kind = 'payment'"), 2);
        if by_support {
            staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
        } else {
            site.by_code("/forgot", MOBILE)
                .await
                .submit(&[("id_card", ID_CARD)])
                .await
                .submit(&[("password", NEW_PASSWORD)])
                .await;
        }
        assert_eq!(site.home.count("passwords WHERE kind = 'payment'"), 0);
    }
}

#[tokio::test]
async fn on_an_unprotected_account_support_removes_only_a_password_that_the_numbers_codes_set() {
    for (is_reset, left) in [(false, 1), (true, 0)] {
        let site = start().await;
        site.register(MOBILE).await;
        if is_reset {
            site.by_code("/forgot", MOBILE).await.submit(&[("password", NEW_PASSWORD)]).await;
        }
        staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
        assert_eq!(
            (site.home.count("passwords"), site.home.count("safeguards WHERE held_until IS NOT NULL")),
            (left, 0)
        );
    }
}

#[tokio::test]
async fn a_partner_stops_speaking_for_its_user_once_they_prove_a_contact() {
    let site = start().await;
    let shop = site.partner("shop", "open,member").await;
    shop.begin_opening().await;
    let activation = json!({"identifier": MOBILE, "payPassword": md5(PIN)});
    assert_ne!(shop.post("/user/activate", activation.clone()).await.status, 200);
    shop.post("/user/activate", merged(shop.member_code(MOBILE).await, activation)).await.is(200, "OK");
}

#[tokio::test]
async fn only_a_sign_in_servers_credentials_lift_the_limit_on_failures() {
    let site = Site::with("throttle.failures_per_address_per_hour = 2").await;
    site.register(MOBILE).await;
    for name in ["one", "two"] {
        assert_eq!(rest_request(&site, name, "wrong").send().await.unwrap().status(), 401);
    }
    for (id, apis, status) in
        [("a", "sso", 201), ("b", "channel", 201), ("c", "open,member", 429), ("d", "wallet,sso", 429)]
    {
        let partner = site.partner(&format!("partner-{id}"), apis).await;
        let request = rest_request(&site, MOBILE, PASSWORD).basic_auth(&partner.id, Some(&partner.secret));
        assert_eq!(request.send().await.unwrap().status(), status, "{apis}");
    }
    site.partner("app", "wallet").await.wallet_login(MOBILE, PASSWORD).await.errcode(10429);
}

#[tokio::test]
async fn a_code_buys_few_comparisons_with_the_payment_password() {
    let site = start().await;
    customer(&site).await;
    let app = site.partner("app", "wallet").await;
    let code = app.wallet_code(MOBILE).await;
    for errcode in [10101, 10101, 10101, 10101, 10101, 10429] {
        let reset = json!({"mobileNum": MOBILE, "smsCode": code, "loginPassword": md5(PIN)});
        app.wallet("userSecurity/forgetPassword", reset).await.errcode(errcode);
    }
}

#[tokio::test]
async fn an_update_by_import_tells_a_protected_owner_and_adds_nothing_once_they_have_signed_in() {
    let site =
        Site::inside_at(std::sync::Arc::new(Home::new("")), kaihu::service::Clock::now(&kaihu::service::SystemClock))
            .await;
    let import = async |more: &str, values: &str, update: &[&str]| {
        let file = format!("mobile,real_name,id_card{more}\n{MOBILE},{NAME},{ID_CARD}{values}\n");
        std::fs::write(site.home.path("users.csv"), file).unwrap();
        site.home.run(&[&["import", "users.csv"], update].concat()).await.succeeded();
    };
    import("", "", &[]).await;
    import(",email", &format!(",{EMAIL}"), &["--update"]).await;
    site.advance(Duration::MINUTE);
    assert_eq!(site.texts_to(MOBILE).await.len(), 1);
    let mut browser = site.by_code("/login/code", EMAIL).await;
    assert_eq!(offered(&browser), ["code"], "the importer has the ID number too");
    browser.prove_by_code(MOBILE).await;
    import(",email,pay_password_md5", &format!(",{EMAIL},{}", md5(PIN)), &["--update"]).await;
    assert_eq!(site.home.count("passwords"), 0);
}
