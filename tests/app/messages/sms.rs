use std::collections::BTreeMap;

use kaihu::domain::signature::sign_webhook;
use kaihu::domain::time::Time;
use kaihu::outbox::sms::{aliyun, tencent};

use crate::support::*;

const EMPTY_SHA256: &str = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

#[test]
fn the_aliyun_signer_reproduces_the_vendors_published_example() {
    let headers = BTreeMap::from([
        ("host", "ecs.cn-shanghai.aliyuncs.com"),
        ("x-acs-action", "RunInstances"),
        ("x-acs-content-sha256", EMPTY_SHA256),
        ("x-acs-date", "2023-10-26T10:22:32Z"),
        ("x-acs-signature-nonce", "3156853299f313e23d1673dc12e1703d"),
        ("x-acs-version", "2014-05-26"),
    ]);
    let query = "ImageId=win2019_1809_x64_dtc_zh-cn_40G_alibase_20230811.vhd&RegionId=cn-shanghai";
    assert_eq!(
        aliyun::authorization("YourAccessKeyId", "YourAccessKeySecret", query, &headers),
        "ACS3-HMAC-SHA256 Credential=YourAccessKeyId,SignedHeaders=host;x-acs-action;x-acs-content-sha256;x-acs-date;\
         x-acs-signature-nonce;x-acs-version,Signature=06563a9e1b43f5dfe96b81484da74bceab24a1d853912eee15083a6f0f3283c0"
    );
}

/// What tencentcloud-sdk-python 3.1.153 sent to a listener on loopback.
#[test]
#[expect(deprecated, reason = "released programs still call it")]
fn the_tencent_signer_reproduces_the_vendors_sdk() {
    let body = r#"{"PhoneNumberSet": ["+8619900000001"], "SmsSdkAppId": "1400000000", "TemplateId": "1", "SignName": "S", "TemplateParamSet": ["012345"], "SessionContext": "msg_1"}"#;
    assert_eq!(
        tencent::authorization("test-id", "test-secret", "127.0.0.1:18099", body, Time::from_unix(1_797_553_232)),
        "TC3-HMAC-SHA256 Credential=test-id/2026-12-18/sms/tc3_request, SignedHeaders=content-type;host, \
         Signature=994f13fb2a8611cfe9acbc2e96464deea299d2672b1fa5d713e611eeb18d0ec3"
    );
}

async fn site_with(provider: &str, settings: &str) -> (Site, Peer) {
    let vendor = Peer::start().await;
    let settings = settings.replace("URL", &vendor.origin);
    (Site::with(&format!("sms.provider = '{provider}'\nsms.{provider} = {{ {settings} }}")).await, vendor)
}

/// Asks for a code once for each answer, and checks the state that the answer leaves its message in.
async fn check_answers(site: &Site, vendor: &Peer, answers: &[(u16, Value, &str)]) {
    let garbage = [(502, json!("<html>"), "queued")];
    for (status, body, state) in answers.iter().chain(&garbage) {
        let script = Script::Answer(*status, body.to_string());
        vendor.follow(move |_| script.clone());
        site.browser()
            .get("/register")
            .await
            .submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")])
            .await;
        site.settle().await;
        assert_eq!(site.home.select("state", "outbox ORDER BY id DESC")[0], *state, "{body}");
    }
}

#[tokio::test]
async fn aliyun_succeeds_only_on_ok_in_the_body() {
    let settings = "endpoint = 'URL', access_key_id = 'id', access_key_secret = 'secret', sign_name = '示例 *', templates.register_code = 'SMS_1'";
    let (site, vendor) = site_with("aliyun", settings).await;
    let code = |code| json!({"Code": code, "Message": "why"});
    let answers = [
        (200, code("OK"), "sent"),
        (200, code("isv.MOBILE_NUMBER_ILLEGAL"), "failed"),
        (200, code("isv.BUSINESS_LIMIT_CONTROL"), "queued"),
        (200, code("isv.AMOUNT_NOT_ENOUGH"), "queued"),
        (200, json!({}), "queued"),
    ];
    check_answers(&site, &vendor, &answers).await;
    assert_eq!(
        site.home.select("last_error", "outbox WHERE state = 'failed' ORDER BY id"),
        ["HTTP 200 isv.MOBILE_NUMBER_ILLEGAL why"]
    );

    let call = &vendor.received()[0];
    let query = call.path.strip_prefix("/?").unwrap();
    assert!(query.contains("&PhoneNumbers=19900000001&SignName=%E7%A4%BA%E4%BE%8B%20%2A&TemplateCode=SMS_1&TemplateParam=%7B%22code%22%3A%22"));
    let signed = call
        .headers
        .iter()
        .filter(|(name, _)| *name == "host" || name.starts_with("x-acs-"))
        .map(|(name, value)| (name.as_str(), value.as_str()));
    assert_eq!(call.headers["authorization"], aliyun::authorization("id", "secret", query, &signed.collect()));
    assert_eq!(
        ["x-acs-action", "x-acs-version", "x-acs-date"].map(|name| &call.headers[name]),
        ["SendSms", "2017-05-25", "2030-06-15T02:00:00Z"]
    );

    site.browser()
        .get("/register")
        .await
        .submit(&[("identifier", "+13125550123"), ("password", PASSWORD), ("agree", "on")])
        .await;
    site.settle().await;
    assert_eq!(site.home.count("outbox WHERE last_error LIKE '%foreign_templates%'"), 1);
}

#[tokio::test]
#[expect(deprecated, reason = "released programs still call it")]
async fn tencent_reads_the_numbers_own_result_and_signs_with_the_utc_date() {
    let settings = "endpoint = 'URL', region = 'ap-guangzhou', secret_id = 'id', secret_key = 'key', app_id = 1400000000, sign_name = '示例', templates.register_code = 7";
    let (site, vendor) = site_with("tencent", settings).await;
    site.advance(Duration::hours(15));
    let of_number = |code| json!({"Response": {"SendStatusSet": [{"Code": code}]}});
    let answers = [
        (200, of_number("Ok"), "sent"),
        (200, of_number("InvalidParameterValue.IncorrectPhoneNumber"), "failed"),
        (200, of_number("LimitExceeded.PhoneNumberDailyLimit"), "queued"),
        (200, of_number("InvalidParameterValue.SdkAppIdNotExist"), "queued"),
        (200, of_number("LimitExceeded.PhoneNumberThirtySecondLimit"), "queued"),
        (200, json!({"Response": {"Error": {"Code": "AuthFailure.SignatureFailure"}}}), "queued"),
    ];
    check_answers(&site, &vendor, &answers).await;
    let call = &vendor.received()[0];
    let body = call.json();
    assert_eq!(
        [&body["PhoneNumberSet"][0], &body["SmsSdkAppId"], &body["TemplateId"]],
        ["+8619900000001", "1400000000", "7"]
    );
    assert_eq!(
        call.headers["authorization"],
        tencent::authorization("id", "key", &call.headers["host"], &call.body, site.now())
    );
    assert!(
        call.headers["authorization"].contains("/2030-06-15/")
            && body["TemplateParamSet"][0].as_str().unwrap().len() == 6
    );
}

#[tokio::test]
async fn tencent_gets_our_signature_only_for_the_mainland() {
    let settings = "endpoint = 'URL', region = 'ap-guangzhou', secret_id = 'id', secret_key = 'key', app_id = 1400000000, sign_name = '示例', templates.register_code = 7, foreign_templates.register_code = 8";
    let (site, vendor) = site_with("tencent", settings).await;
    for (mobile, signature) in [(MOBILE, json!("示例")), ("+13125550123", Value::Null)] {
        site.browser()
            .get("/register")
            .await
            .submit(&[("identifier", mobile), ("password", PASSWORD), ("agree", "on")])
            .await;
        site.settle().await;
        assert_eq!(vendor.received().last().unwrap().json()["SignName"], signature);
    }
}

#[tokio::test]
async fn twilio_gets_the_finished_text() {
    let (site, vendor) = site_with(
        "twilio",
        "endpoint = 'URL', account_sid = 'ACtest', auth_token = 'test-secret', from = +15005550006",
    )
    .await;
    let answers = [
        (201, json!({"sid": "SM1"}), "sent"),
        (400, json!({"code": 21211}), "failed"),
        (400, json!({"code": 21606}), "queued"),
        (400, json!("<html>"), "queued"),
        (401, json!({"code": 20003}), "queued"),
        (429, json!({"code": 20429}), "queued"),
    ];
    check_answers(&site, &vendor, &answers).await;
    // As twilio-python 9.14.1 sends them.
    let call = &vendor.received()[0];
    assert_eq!(
        [&call.path, &call.headers["authorization"]],
        ["/2010-04-01/Accounts/ACtest/Messages.json", "Basic QUN0ZXN0OnRlc3Qtc2VjcmV0"]
    );
    assert!(call.body.starts_with("To=%2B8619900000001&From=%2B15005550006&Body=Kaihu%3A+"));
}

#[tokio::test]
async fn the_operators_gateway_gets_signed_json() {
    let (site, vendor) = site_with("http", &format!("url = 'URL/sms', secret = '{GATEWAY_SECRET}'")).await;
    check_answers(
        &site,
        &vendor,
        &[(202, json!({}), "sent"), (422, json!({"message": "no such number"}), "failed"), (401, json!({}), "queued")],
    )
    .await;
    let call = &vendor.received()[0];
    assert_eq!(
        call.headers["webhook-signature"],
        sign_webhook(GATEWAY_SECRET, &call.headers["webhook-id"], site.now().unix(), &call.body).unwrap()
    );
    assert_eq!([&call.json()["to"], &call.json()["template"]], ["+8619900000001", "register_code"]);
    assert_eq!(call.json()["id"], call.headers["webhook-id"]);
}

#[tokio::test]
async fn a_security_notice_with_no_template_goes_as_the_nearest_older_one() {
    let templates = "templates = { register_code = 'SMS_1', suspended = 'SMS_2' }";
    let settings =
        format!("endpoint = 'URL', access_key_id = 'id', access_key_secret = 's', sign_name = 'S', {templates}");
    let (site, vendor) = site_with("aliyun", &settings).await;
    vendor.follow(|_| Script::Answer(200, json!({"Code": "OK"}).to_string()));
    site.partner("channel", "channel")
        .await
        .channel("/user/pw/regist", json!({"loginName": "sample", "password": PASSWORD, "mobile": MOBILE}))
        .await;
    site.sign_in(MOBILE, PASSWORD).await.post("/profile/security/freeze", &[("action", "freeze")]).await;
    site.settle().await;
    assert_eq!(vendor.received().iter().filter(|call| call.path.contains("TemplateCode=SMS_2")).count(), 1);
}
