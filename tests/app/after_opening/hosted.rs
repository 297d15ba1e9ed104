use super::*;

#[tokio::test]
async fn a_hosted_user_has_passwords_and_a_lockout_of_its_own() {
    let site = Site::start().await;
    let (custody, other) = (site.partner("custody", "member").await, site.partner("other", "member").await);
    let path = format!("/user/hosted/{}", custody.host(json!({})).await.text("/userNo"));
    let call = async |what: &str, body| custody.post(&format!("{path}/{what}"), body).await;
    other.get(&path).await.is(404, "USER_NOT_FOUND");
    other.post(&format!("{path}/verify-password"), json!({"payPassword": md5(PIN)})).await.is(404, "USER_NOT_FOUND");
    call("verify-password", json!({})).await.is(400, "PARAMETER_MISSING");
    call("verify-password", json!({"loginPassword": md5(PIN)})).await.is(400, "LOGIN_PASSWORD_WRONG");
    call("change-password", json!({"oldPayPassword": md5(PIN), "newPayPassword": md5(PASSWORD)}))
        .await
        .is(400, "PASSWORDS_EQUAL");
    call("change-password", json!({"oldPayPassword": md5(PIN), "newPayPassword": md5(NEW_PIN)})).await.is(200, "OK");
    call("verify-password", json!({"loginPassword": md5(PASSWORD), "payPassword": md5(NEW_PIN)})).await.is(200, "OK");
    assert_eq!(call("services", json!({"services": "loans"})).await.text("/services"), "custody,loans");

    let guesses = join_all((0..9).map(|_| call("verify-password", json!({"payPassword": md5(PIN)})))).await;
    assert_eq!(count(&guesses, |it| it.json["code"] == "PAY_PASSWORD_WRONG"), 5);
    call("verify-password", json!({"payPassword": md5(NEW_PIN)})).await.is(403, "PAY_PASSWORD_LOCKED");
    other.host(json!({})).await.is(200, "OK");
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Unlock password", &[]).await;
    call("verify-password", json!({"payPassword": md5(NEW_PIN)})).await.is(200, "OK");

    act(&site, Action::SetFundsStopped(true)).await;
    assert_eq!(custody.get(&path).await.text("/standing"), "restricted");
    call("close", json!({})).await.is(403, "USER_BLOCKED");
    act(&site, Action::SetFundsStopped(false)).await;
    for _ in 0..2 {
        assert_eq!(call("close", json!({"payPassword": md5(NEW_PIN)})).await.text("/standing"), "closed");
    }
    assert_eq!(custody.event_types().await.pop().unwrap(), "hosted.closed");
    assert!(!site.was_told(MOBILE, "托管账户已关闭").await, "the mobile is unproven");
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn closing_with_a_hosted_user_goes_through_staff_and_the_platform_hears() {
    let site = Site::start().await;
    let (custody, trade) = (site.partner("custody", "member").await, json!({"tradeNo": "T1"}));
    let path = format!("/user/hosted/{}", custody.host(trade.clone()).await.text("/userNo"));
    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    for outcome in [Action::DeclineClosure, Action::ApproveClosure] {
        user.get("/profile/privacy/close").await.says("custody account at CUSTODY Ltd");
        user.submit(&[("password", PASSWORD), ("agree", "on")]).await.says("We have your request");
        act(&site, outcome).await;
    }
    let heard = "user.registered user.restricted user.restored user.closure_declined user.restricted user.closed";
    assert_eq!(custody.event_types().await.join(" "), heard);
    let replay = custody.host(trade).await;
    assert_eq!(json!([replay.json["userStatus"], replay.json["fundsStopStatus"]]), json!([2, 1]));
    for answer in [replay, custody.get(&path).await, custody.get("/user/write-back/T1").await] {
        assert_eq!(answer.text("/standing"), "closed");
    }
}

#[tokio::test]
async fn a_stated_identity_may_not_contradict_a_verified_one() {
    let site = Site::start().await;
    site.partner("app", "wallet").await.wallet_user().await;
    let custody = site.partner("custody", "member").await;
    let stated = |name, number| json!({"customerName": name, "idCountry": "CN", "idType": "01", "idNo": number});
    custody.host(stated(NAME, OTHER_ID_CARD)).await.is(409, "CONFLICT");
    custody.host(stated("另一位", ID_CARD)).await.is(409, "CONFLICT");
    custody.host(stated(NAME, ID_CARD)).await.is(200, "OK");
}

#[tokio::test]
async fn a_registration_says_that_funds_are_stopped_while_a_closure_waits() {
    let site = Site::start().await;
    let platform = site.partner("custody", "member").await;
    site.activate(MOBILE).await;
    site.home.execute("UPDATE users SET closure_requested_at = 1").unwrap();
    let answer = platform.host(json!({})).await.is(200, "OK").json.to_string();
    assert!(answer.contains(r#""fundsStopStatus":1"#), "{answer}");
}
