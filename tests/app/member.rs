use crate::support::*;

fn identity() -> Value {
    json!({"customerName": NAME, "idCountry": "CHN", "idType": 1, "idNo": ID_CARD})
}

async fn activate(platform: &Partner<'_>, changes: Value) -> Answer {
    platform.post("/user/activate", merged(json!({"identifier": MOBILE, "payPassword": md5(PIN)}), changes)).await
}

#[tokio::test]
async fn a_new_identifier_gives_an_active_user_and_a_hosted_user() {
    let site = Site::start().await;
    let platform = site.partner("cp", "member").await;
    let details = json!({"loginEmail": "Test@Example.com", "securityMobile": OTHER_MOBILE, "services": "loans， borrower,loans", "hostedServices": "escrow"});
    let answer = platform.host(merged(merged(details, identity()), platform.member_code(MOBILE).await)).await;
    let (hosted, master) = (answer.text("/userNo"), answer.text("/masterUserNo"));
    let expected = json!({"success": true, "code": "OK", "reason": "成功", "userNo": hosted, "masterUserNo": master, "userStatus": 1, "lockStatus": 0, "fundsStopStatus": 0});
    assert_eq!(answer.json, expected);

    let services = |owner: &str| site.home.select("service", &format!("subscriptions WHERE {owner} ORDER BY service"));
    assert_eq!(
        [services(&format!("owner = '{hosted}'")), services(&format!("owner != '{hosted}'"))],
        [["custody", "escrow"], ["borrower", "loans"]]
    );
    assert_eq!(site.home.count(&format!("passwords WHERE owner = '{hosted}'")), 2);
    assert_eq!(site.home.select("kind", "identifiers WHERE proven"), ["mobile"]);
    assert!(
        site.was_told(MOBILE, "CP Ltd").await
            && site.was_told(EMAIL, "CP Ltd").await
            && site.texts_to(OTHER_MOBILE).await.is_empty()
    );

    // A stated identity signs no one in, and a hosted number names no one.
    assert!(
        !site.sign_in(ID_CARD, PASSWORD).await.is_signed_in().await
            && !site.sign_in(&hosted, PASSWORD).await.is_signed_in().await
    );
    let mut browser = site.sign_in(EMAIL, PASSWORD).await;
    browser.says("Active").get("/profile/connections").await.says(&hosted);
    assert!(
        browser
            .get("/profile/privacy")
            .await
            .submit(&[("password", PASSWORD)])
            .await
            .body
            .contains(r#""sex": "female""#)
    );
    browser.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    let mut desk = crate::staff::staff_member(&site, "support").await;
    crate::staff::carry_out(crate::staff::search(&mut desk, MOBILE).await, "Close the account", &[]).await;
    assert_eq!(
        ["hosted_users", "passwords WHERE owner <> 'staff:support'", "subscriptions"]
            .map(|table| site.home.count(table)),
        [0; 3]
    );
}

#[tokio::test]
async fn checks_come_in_the_order_of_the_interface() {
    let site = Site::start().await;
    let platform = site.partner("cp", "member").await;
    let code = platform.member_code(MOBILE).await;
    let mut request = json!({
        "platformId": "", "loginMobile": null, "payPassword": "", "customerName": NAME, "verifyCode": site.wrong_code(MOBILE).await,
        "masterUserNo": "12345678901", "loginPassword": md5(PIN),
    });
    for (status, refusal, mend) in [
        (400, "PARAMETER_MISSING", json!({"platformId": "another"})),
        (403, "FORBIDDEN", json!({"platformId": "cp"})),
        (400, "PARAMETER_MISSING", json!({"loginMobile": MOBILE})),
        (400, "PARAMETER_MISSING", json!({"payPassword": PIN})),
        (400, "PARAMETER_INVALID", json!({"payPassword": md5(PIN).to_uppercase()})),
        (400, "CUSTOMER_INCOMPLETE", merged(identity(), json!({"idNo": "11010119900102992X"}))),
        (400, "VERIFY_CODE_INCOMPLETE", json!({"verifyCodeId": code["verifyCodeId"]})),
        (400, "VERIFY_CODE_WRONG", code.clone()),
        (400, "PAY_AUTH_INCOMPLETE", json!({"masterPayPassword": md5(PIN)})),
        (404, "USER_NOT_FOUND", json!({"masterUserNo": "", "masterPayPassword": ""})),
        (400, "ID_NUMBER_INVALID", identity()),
        (400, "PASSWORDS_EQUAL", json!({"loginPassword": null})),
        (400, "PARAMETER_MISSING", json!({"loginPassword": md5(PASSWORD)})),
    ] {
        assert_eq!(platform.host(request.clone()).await.is(status, refusal).json["success"], false);
        request = merged(request, mend);
    }
    // None of those refusals spent the code.
    platform.host(request).await.is(200, "OK");
}

#[tokio::test]
async fn an_email_alone_needs_a_security_mobile_and_is_told_by_email() {
    let site = Site::start().await;
    let platform = site.partner("cp", "member").await;
    let request =
        json!({"platformId": "cp", "loginEmail": EMAIL, "loginPassword": md5(PASSWORD), "payPassword": md5(PIN)});
    let in_english = platform.request(reqwest::Method::POST, "/user/request-from-cp").header("Accept-Language", "en");
    assert_eq!(
        Answer::of(in_english.json(&request)).await.json,
        json!({"success": false, "code": "PARAMETER_MISSING", "reason": "securityMobile: This is required"})
    );
    platform.post("/user/request-from-cp", merged(request, json!({"securityMobile": MOBILE}))).await.is(200, "OK");
    assert_eq!((site.letters().await.len(), site.sms().await.len()), (1, 0));
    assert!(!site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn an_existing_identifier_needs_its_payment_password_and_gains_only_a_hosted_user() {
    let site = Site::start().await;
    let (first, second) = (site.partner("cp", "member").await, site.partner("cp2", "member").await);
    let mut browser = site.register(MOBILE).await;
    first.host(json!({})).await.is(409, "NOT_ACTIVE");
    browser
        .get("/activate")
        .await
        .choose_pin(PIN)
        .await
        .get("/profile/security/identity")
        .await
        .submit(&[("real_name", NAME), ("id_card", ID_CARD)])
        .await;
    first.host(json!({"payPassword": md5(NEW_PIN)})).await.is(400, "PAY_PASSWORD_WRONG");

    let answer =
        first.host(json!({"loginEmail": EMAIL, "loginPassword": md5(NEW_PASSWORD), "services": "loans"})).await;
    assert_eq!(site.home.select("customer_no", "users"), [answer.text("/customerNo")]);
    assert_eq!((site.home.count("identifiers WHERE kind = 'email'"), site.home.count("subscriptions")), (0, 1));
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
    assert_eq!(first.host(json!({})).await.json, answer.json);

    site.home.execute("UPDATE users SET funds_stopped = true").unwrap();
    let as_master =
        json!({"masterUserNo": answer.text("/masterUserNo"), "masterPayPassword": md5(PIN), "loginPassword": null});
    second.host(merged(as_master.clone(), json!({"payPassword": md5(PASSWORD)}))).await.is(400, "PASSWORDS_EQUAL");
    let other = second.host(merged(as_master.clone(), json!({"payPassword": md5(NEW_PIN)}))).await;
    assert!(other.text("/userNo") != answer.text("/userNo") && other.json["fundsStopStatus"] == 1);

    site.activate(EMAIL).await;
    first.host(json!({"loginEmail": EMAIL})).await.is(409, "CONFLICT");
    first.host(merged(as_master, json!({"loginMobile": OTHER_MOBILE}))).await.is(409, "CONFLICT");
    site.home.execute("UPDATE users SET standing = 'disabled'").unwrap();
    first.host(json!({})).await.is(403, "USER_BLOCKED");
}

#[tokio::test]
async fn a_trade_in_parallel_has_one_effect_and_one_answer() {
    let site = Site::start().await;
    let (platform, other) = (site.partner("cp", "member").await, site.partner("cp2", "member").await);
    let request = merged(json!({"tradeNo": "T/1"}), platform.member_code(MOBILE).await);
    let answers = join_all((0..20).map(|_| platform.host(request.clone()))).await;
    assert!(answers.iter().all(|answer| answer.is(200, "OK").json == answers[0].json));
    assert_eq!(["users", "hosted_users", "write_backs"].map(|table| site.home.count(table)), [1; 3]);
    assert_eq!(site.sms().await.len(), 2);

    platform.host(json!({"tradeNo": "T/1", "loginMobile": OTHER_MOBILE})).await.is(409, "CONFLICT");
    let entry = json!({
        "success": true, "code": "OK", "reason": "成功", "tradeNo": "T/1", "userNo": answers[0].text("/userNo"),
        "masterUserNo": answers[0].text("/masterUserNo"), "createdAt": "2030-06-15T10:00:00+08:00",
    });
    assert_eq!(platform.get("/user/write-back/T%2F1").await.json, entry);
    other.get("/user/write-back/T%2F1").await.is(404, "USER_NOT_FOUND");
}

#[tokio::test]
async fn parallel_requests_without_a_trade_give_one_user_and_spend_a_code_once() {
    let site = Site::start().await;
    let platform = site.partner("cp", "member").await;
    let answers = join_all((0..10).map(|_| platform.host(json!({})))).await;
    assert!(answers.iter().all(|answer| answer.is(200, "OK").json == answers[0].json));
    let request = merged(json!({"loginMobile": OTHER_MOBILE}), platform.member_code(OTHER_MOBILE).await);
    let answers = join_all((0..20).map(|_| platform.host(request.clone()))).await;
    assert_eq!((count(&answers, |it| it.json["code"] == "OK"), site.home.count("hosted_users")), (1, 2));
}

#[tokio::test]
async fn a_code_is_good_for_its_partner_and_contact_only() {
    let site = Site::with("throttle.codes_per_partner_per_hour = 2").await;
    let (platform, other) = (site.partner("cp", "member").await, site.partner("cp2", "member").await);
    let code = platform.member_code(MOBILE).await;
    other.host(code.clone()).await.is(400, "VERIFY_CODE_WRONG");
    platform.host(merged(code, json!({"loginMobile": OTHER_MOBILE}))).await.is(400, "VERIFY_CODE_WRONG");
    let sent = platform.post("/user/verification-code", json!({"email": EMAIL})).await;
    assert_eq!(
        sent.json,
        json!({"success": true, "code": "OK", "reason": "成功", "verifyCodeId": sent.text("/verifyCodeId")})
    );
    assert_eq!(site.codes_to(EMAIL).await.len(), 1);
    platform.post("/user/verification-code", json!({"email": EMAIL})).await.is(429, "RATE_LIMITED");
    other.post("/user/verification-code", json!({})).await.is(400, "PARAMETER_MISSING");
}

#[tokio::test]
async fn activation_needs_a_code_unless_the_partner_created_the_user() {
    let site = Site::start().await;
    let (creator, platform) = (site.partner("shop", "open,member").await, site.partner("cp", "member").await);
    activate(&platform, json!({})).await.is(404, "USER_NOT_FOUND");
    activate(&platform, json!({"identifier": ""})).await.is(400, "PARAMETER_MISSING");
    let user_no = creator.register(MOBILE, "u1").await.text("/htouhui_user_id");
    let other_no = creator.register(OTHER_MOBILE, "u2").await.text("/htouhui_user_id");
    activate(&platform, json!({})).await.is(400, "VERIFY_CODE_REQUIRED");
    activate(&platform, json!({"verifyCode": "123456"})).await.is(400, "VERIFY_CODE_INCOMPLETE");
    activate(&platform, platform.member_code(OTHER_MOBILE).await).await.is(400, "VERIFY_CODE_WRONG");
    let code = platform.member_code(MOBILE).await;
    activate(&platform, merged(code.clone(), json!({"userNo": other_no}))).await.is(409, "CONFLICT");
    activate(&platform, merged(code.clone(), json!({"payPassword": md5(PASSWORD)}))).await.is(400, "PASSWORDS_EQUAL");
    let answer = activate(&platform, merged(code, json!({"userNo": user_no}))).await;
    assert_eq!(
        answer.json,
        json!({"success": true, "code": "OK", "reason": "成功", "userNo": user_no, "userStatus": 1})
    );
    assert!(site.was_told(MOBILE, "账户已激活").await);
    activate(&creator, json!({"payPassword": md5(NEW_PIN)})).await.is(409, "ALREADY_ACTIVE");

    let own = json!({"identifier": null, "userNo": other_no.parse::<u64>().unwrap()});
    site.home.execute("UPDATE users SET locked = true").unwrap();
    activate(&creator, own.clone()).await.is(403, "USER_BLOCKED");
    site.home.execute("UPDATE users SET locked = false").unwrap();
    let answers = join_all((0..8).map(|_| activate(&creator, own.clone()))).await;
    assert_eq!(count(&answers, |it| it.json["code"] == "OK"), 1);
}
