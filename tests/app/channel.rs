use crate::support::*;

const GET_USER: &str = "/user/info/getUser";

#[tokio::test]
async fn a_registered_user_is_read_back_whole_by_every_key() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    site.register("referrer@example.com").await;
    let referrer = channel.channel(GET_USER, json!({"email": "referrer@example.com"})).await;
    assert_eq!(referrer.text("/Resp/userBasic/userRegSource"), "0000");
    let application = json!({
        "loginName": "Tester", "password": PASSWORD, "mobile": MOBILE, "userRegDevice": "IOS", "salesNo": 9000000001_u64,
        "referrerType": "email", "referrerCode": "referrer@example.com",
    });
    let registered = channel.post("/user/pw/regist", json!({"UserRegistPwReq": application})).await;
    let uid = registered.text("/Resp/uid");
    assert_eq!(registered.json, json!({"Resp": {"code": "0000", "message": "Success", "uid": uid}}));

    site.advance(Duration::seconds(61));
    channel.channel("/certify/email", json!({"uid": uid, "email": EMAIL})).await.resp("0000");
    let mut browser = site.sign_in("TESTER", PASSWORD).await;
    browser.says("Not activated").submit(&[("nickname", "小测")]).await;
    browser
        .get("/profile/security/identity")
        .await
        .prove_by_code(MOBILE)
        .await
        .submit(&[("real_name", NAME), ("id_card", ID_CARD)])
        .await;
    let (first, later) = ("2030-06-15 10:00:00", "2030-06-15 10:01:01");
    let expected = json!({"Resp": {
        "code": "0000", "message": "Success",
        "userBasic": {
            "userId": uid, "loginCode": "Tester", "userName": NAME, "nickName": "小测", "userType": "0", "userRegSource": "itou",
            "createTime": first, "custId": site.home.select("customer_no", "customers")[0],
        },
        "userSecurityBind": {
            "mobileNo": MOBILE, "mobileNoUpdateTime": first, "email": EMAIL, "emailUpdateTime": later,
            "idCardType": "01", "idCardNo": ID_CARD, "idCardNoUpdateTime": later,
        },
        "userSales": {"salesNo": "9000000001", "createTime": first},
        "userReferrer": {"referrerId": referrer.text("/Resp/userBasic/userId"), "createTime": first},
    }});
    for key in [
        json!({"uid": uid}),
        json!({"loginName": "tester"}),
        json!({"mobileNo": MOBILE, "uid": ""}),
        json!({"email": EMAIL}),
        json!({"identityType": "1", "identityNo": ID_CARD}),
    ] {
        assert_eq!(channel.post("/user/info/getUser/iTou", json!({"UserInfoReq": key})).await.json, expected);
        assert_eq!(channel.post(GET_USER, key).await.json, expected);
    }
}

#[tokio::test]
async fn absent_values_are_left_out_and_the_sales_manager_can_be_unbound() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    let uid = channel
        .channel(
            "/user/pw/regist",
            json!({"loginName": "甲", "password": "123456", "mobile": "", "referrerType": "mobile"}),
        )
        .await
        .text("/Resp/uid");
    let set = async |sales_no| {
        assert_eq!(
            channel.channel("/user/sales/modify", json!({"uid": uid, "salesNo": sales_no})).await.json,
            json!({"Resp": {"code": "0000", "message": "Success"}})
        );
        channel.channel(GET_USER, json!({"uid": uid})).await.resp("0000").clone()
    };
    assert_eq!(set("S1").await["userSales"]["salesNo"], "S1");
    let basic = json!({"userId": uid, "loginCode": "甲", "userType": "0", "userRegSource": "itou", "createTime": "2030-06-15 10:00:00"});
    assert_eq!(set("").await, json!({"code": "0000", "message": "Success", "userBasic": basic}));
}

#[tokio::test]
async fn registration_refusals_have_their_codes_and_create_nothing() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    channel.channel_user().await;
    for (changes, code) in [
        (json!({"loginName": ""}), "0002"),
        (json!({"password": "12345"}), "0002"),
        (json!({"userRegDevice": "FAX"}), "0002"),
        (json!({"referrerType": "pigeon", "referrerCode": "x"}), "0002"),
        (json!({"mobile": "123"}), "0012"),
        (json!({"mobile": "+86 199 0000 0001"}), "0013"),
        (json!({"loginName": "ＴＥＳＴＥＲ"}), "0014"),
        (json!({"referrerCode": "nobody"}), "0017"),
        (json!({"loginName": "12345"}), "0019"),
        (json!({"loginName": EMAIL}), "0019"),
        (json!({"loginName": OTHER_ID_CARD}), "0019"),
    ] {
        channel
            .channel("/user/pw/regist", merged(json!({"loginName": "another", "password": PASSWORD}), changes))
            .await
            .resp(code);
    }
    assert_eq!(site.home.count("users"), 1);
}

#[tokio::test]
async fn checks_and_look_ups_tell_free_from_taken_from_malformed() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    channel.channel("/certify/email", json!({"uid": channel.channel_user().await, "email": EMAIL})).await;
    site.sign_in(EMAIL, PASSWORD)
        .await
        .get("/profile/security/identity")
        .await
        .prove_by_code(MOBILE)
        .await
        .submit(&[("real_name", NAME), ("id_card", ID_CARD)])
        .await;
    for (path, field, free, (taken, duplicate), (malformed, format)) in [
        ("/check/loginName", "loginName", "free", ("tester", "0014"), ("123", "0019")),
        ("/check/mobile", "mobileNo", OTHER_MOBILE, (MOBILE, "0013"), ("123", "0012")),
        ("/check/email", "email", "free@example.com", ("TEST@example.com", "0016"), ("123", "0021")),
        ("/check/identityNo", "identityNo", OTHER_ID_CARD, (ID_CARD, "0015"), ("123", "0020")),
    ] {
        for (key, checked, looked_up) in
            [(free, "0000", "0017"), (taken, duplicate, "0000"), (malformed, format, format), ("", "0002", "0002")]
        {
            channel.post(path, json!({"CheckReq": {"key": key, "type": "1"}})).await.resp(checked);
            channel.channel(GET_USER, json!({field: key, "identityType": "01"})).await.resp(looked_up);
        }
    }
    channel.channel("/check/identityNo", json!({"key": ID_CARD})).await.resp("0002");
}

#[tokio::test]
async fn a_reset_ends_sessions_and_tells_the_user() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    let uid = channel.channel_user().await;
    let mut browser = site.sign_in(MOBILE, PASSWORD).await;
    browser.get("/activate").await.prove_by_code(MOBILE).await.choose_pin(PIN).await;
    let reset = async |uid: &str, password| {
        channel.post("/user/pw/reset", json!({"UserResetPwReq": {"uid": uid, "password": password}})).await
    };
    reset(&uid, PIN).await.resp("0002");
    reset(&"0".repeat(32), NEW_PASSWORD).await.resp("0017");
    assert!(browser.is_signed_in().await);
    reset(&uid, NEW_PASSWORD).await.resp("0000");
    assert!(!browser.is_signed_in().await && site.was_told(MOBILE, "登录密码已重置").await);

    channel
        .channel("/user/pw/reset/mobile", json!({"mobileNo": OTHER_MOBILE, "password": "123456"}))
        .await
        .resp("0017");
    channel.channel("/user/pw/reset/mobile", json!({"mobileNo": MOBILE, "password": "123456"})).await.resp("0000");
    let mut browser = site.sign_in("tester", "123456").await;
    assert!(browser.is("portal-prove").submit(&[("pay_password", PIN)]).await.is_signed_in().await);
    site.home.execute("UPDATE users SET standing = 'blacklisted'").unwrap();
    reset(&uid, NEW_PASSWORD).await.resp("0024");
}

#[tokio::test]
async fn certifying_replaces_a_contact_and_tells_the_old_one() {
    let site = Site::start().await;
    let channel = site.partner("itou", "channel").await;
    let uid = channel.channel_user().await;
    site.register(EMAIL).await;
    channel.channel("/certify/email", json!({"uid": uid, "email": EMAIL})).await.resp("0016");
    channel.channel("/certify/mobile", json!({"uid": uid, "mobile": "123"})).await.resp("0012");
    for _ in 0..2 {
        channel.channel("/certify/mobile", json!({"uid": uid, "mobile": OTHER_MOBILE})).await.resp("0000");
    }
    assert_eq!(site.texts_to(MOBILE).await.len(), 1);
    site.sign_in(OTHER_MOBILE, PASSWORD).await.is("portal-profile-overview").hides("not verified yet");
    channel.channel("/check/mobile", json!({"key": MOBILE})).await.resp("0000");
}

#[tokio::test]
async fn a_wrapper_may_have_unknown_keys_beside_it_and_a_login_name_may_not_look_like_an_email() {
    let site = Site::start().await;
    let channel = site.partner("first", "channel").await;
    let uid = channel.channel_user().await;
    channel.post("/user/info/getUser", json!({"UserInfoReq": {"uid": uid}, "traceId": "1"})).await.resp("0000");
    channel.post("/user/info/getUser", json!({"uid": uid, "trace": {"id": "1"}})).await.resp("0000");
    channel.channel("/check/loginName", json!({"key": "测试@example.com"})).await.resp("0019");
}
