use super::*;

#[tokio::test]
async fn a_newcomer_gives_a_mobile_once_and_only_this_apps_own() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let app = site.partner("app", "wallet").await;
    app.mini_program("m+union", json!({})).await.errcode(10222);
    app.mini_program("m+union", json!({"phoneCode": format!("{MOBILE}@another")}))
        .await
        .errcode(10224)
        .names("phoneCode");
    app.mini_program("40029", json!({})).await.errcode(10224).names("jsCode");
    assert_eq!(app.mini_program("hang-up", json!({})).await.json["errcode"], 10801);
    assert_eq!(app.mini_program("m+union", json!({"phoneCode": MOBILE})).await.text("/user/mobileNum"), MOBILE);
    let token = app.mini_program("m", json!({})).await.text("/user/token");
    app.wallet("userSecurity/getUserSecurityInfo", json!({"token": token})).await.errcode(0);
    site.browser().come_from("wechat", "w+union").await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_protected_account_is_linked_only_with_its_password_or_id_number() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let (app, mut owner) = (site.partner("app", "wallet").await, customer(&site).await);
    for (field, wrong, right) in [
        ("loginPassword", md5(NEW_PASSWORD), md5(PASSWORD)),
        ("cardID", app.encrypt(OTHER_ID_CARD), app.encrypt(ID_CARD)),
    ] {
        app.mini_program(field, json!({"phoneCode": MOBILE})).await.errcode(10223);
        assert_ne!(app.mini_program(field, json!({field: wrong})).await.json["errcode"], 0);
        app.mini_program(field, json!({field: right})).await.errcode(0);
    }
    let authenticator = Authenticator::enrol(&mut owner).await;
    app.mini_program("cardID", json!({})).await.errcode(10220);
    app.mini_program("cardID", json!({"otp": authenticator.next(&site)})).await.errcode(0);
}
