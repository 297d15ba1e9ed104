use kaihu::bank::DECLINED_CARD;
use kaihu::domain::time::Time;
use kaihu::service::partners::{self, Rotation, Terms};
use kaihu::service::{Actor, Ctx};

use crate::support::*;

const STATUS: &str = "userCenter/getUserStatus";
const BASE_INFO: &str = "userCenter/getUserBaseInfo";
const SECURITY_INFO: &str = "userSecurity/getUserSecurityInfo";

fn success(fields: Value) -> Value {
    merged(json!({"errcode": 0, "errmsg": "成功"}), fields)
}

#[expect(deprecated, reason = "released programs still call it")]
async fn published_app(site: &Site) -> Partner<'_> {
    let mut app = site.partner("demoapp", "wallet").await;
    app.credentials.secret = "Key0123456789abcdef".into();
    partners::rotate(
        &Ctx::of(site.app().unwrap(), Actor::Operator),
        "demoapp".into(),
        Rotation { secret: Some(app.secret.clone()), ..Rotation::default() },
    )
    .await
    .unwrap();
    app
}

#[tokio::test]
async fn the_published_vectors_work() {
    let site = Site::start().await;
    let app = published_app(&site).await;
    site.advance(Duration::milliseconds(Time(1_700_000_000_000).0 - site.now().0));

    let header = json!({"appId": "demoapp", "nonce": 4821937, "timeStamp": 1_700_000_000_000_u64, "signature": "D411DA1A8DCF60CA1EFC2066723AE94D"});
    let vectors = json!({"realName": "FE/+0KpB9Y8=", "loginPassword": "1Z/WSHXZ5WxS0LLwqYx0EUDiahbw87NI\r\nVwDZDm2E6HvgKhMZN1ZnTA=="});
    let application = merged(app.wallet_application(MOBILE).await, vectors);
    assert_eq!(app.wallet_with(header, "userCenter/register", application).await.json, success(json!({})));
    let token = app.wallet_login(MOBILE, "123456").await.text("/user/token");
    assert_eq!(app.wallet(BASE_INFO, json!({"token": token})).await.text("/user/realName"), "张三");
}

#[tokio::test]
async fn a_call_must_be_signed_fresh_and_new() {
    let site = Site::start().await;
    let (app, shop) = (site.partner("app", "wallet").await, site.partner("shop", "open").await);
    let (now, body) = (site.now().0, json!({"mobileNum": MOBILE}));
    let at = |time: i64, nonce| app.app_header(&time.to_string(), nonce);
    for (header, code) in [
        (at(now + 300_000, "a"), 0),
        (at(now / 1000, "b"), 0),
        (at(now, "a"), 10301),
        (at(now - 300_001, "c"), 10301),
        (at(now + 300_001, "d"), 10301),
        (merged(at(now, "e"), json!({"nonce": "f"})), 10301),
        (merged(at(now, "g"), json!({"appId": "nobody"})), 10105),
        (merged(at(now, "h"), json!({"signature": null})), 10102),
        (app.app_header("noon", "i"), 10101),
        (shop.fresh_header(), 10601),
    ] {
        app.wallet_with(header, STATUS, body.clone()).await.errcode(code);
    }
    site.advance(Duration::minutes(10));
    app.wallet_with(at(now + 300_000, "a"), STATUS, body.clone()).await.errcode(10301);
    let header = app.fresh_header();
    let answers = join_all((0..20).map(|_| app.wallet_with(header.clone(), STATUS, body.clone()))).await;
    assert_eq!(count(&answers, |it| it.json["errcode"] == 0), 1);
}

#[tokio::test]
async fn registration_refusals_leave_the_code_good() {
    let site = Site::start().await;
    let (app, other) = (site.partner("app", "wallet").await, site.partner("other", "wallet").await);
    app.wallet_user().await;
    let application = merged(app.wallet_application(OTHER_MOBILE).await, json!({"cardID": app.encrypt(OTHER_ID_CARD)}));
    for (changes, code) in [
        (json!({"realName": NAME}), 10101),
        (json!({"cardID": OTHER_ID_CARD}), 10101),
        (json!({"cardID": app.encrypt("11010119900102992X")}), 10101),
        (json!({"loginPassword": PASSWORD}), 10101),
        (json!({"tradePassword": app.encrypt(&md5(PASSWORD))}), 10101),
        (json!({"nickname": ""}), 10102),
        (json!({"cardID": app.encrypt(ID_CARD)}), 10104),
        (json!({"smsCode": site.wrong_code(OTHER_MOBILE).await}), 10203),
        (json!({"mobileNum": "19900000003"}), 10203),
    ] {
        app.wallet("userCenter/register", merged(application.clone(), changes)).await.errcode(code);
    }
    let trial = json!({"mobileNum": OTHER_MOBILE, "smsCode": application["smsCode"]});
    other.wallet("userSecurity/verifySmsCodeOnly", trial.clone()).await.errcode(10203);
    assert_eq!(app.wallet("userSecurity/verifySmsCodeOnly", trial).await.json, success(json!({})));
    let answers = join_all((0..20).map(|_| app.wallet("userCenter/register", application.clone()))).await;
    assert_eq!(
        (count(&answers, |it| it.json["errcode"] == 0), site.home.count("users WHERE status = 'active'")),
        (1, 2)
    );
    app.wallet("userCenter/register", app.wallet_application(MOBILE).await).await.errcode(10104);
}

#[tokio::test]
async fn trying_a_code_counts_wrong_guesses_and_sending_is_throttled() {
    let site = Site::with("throttle.code_cooldown_secs = 60").await;
    let app = site.partner("app", "wallet").await;
    let right = app.wallet_code(MOBILE).await;
    for code in vec![site.wrong_code(MOBILE).await; 5].into_iter().chain([right]) {
        app.wallet("userSecurity/verifySmsCodeOnly", json!({"mobileNum": MOBILE, "smsCode": code}))
            .await
            .errcode(10203);
    }
    app.wallet("userSecurity/getSmsCode", json!({"mobileNum": "+86 199 0000 0001"})).await.errcode(10429);
}

#[tokio::test]
async fn a_token_lasts_seven_days_and_belongs_to_its_app() {
    let site = Site::start().await;
    let (app, other) = (site.partner("app", "wallet").await, site.partner("other", "wallet").await);
    app.wallet_login(MOBILE, PASSWORD).await.errcode(10103);
    app.wallet_user().await;
    let answer = app.wallet_login(MOBILE, PASSWORD).await;
    let token = answer.text("/user/token");
    assert_eq!(
        answer.json,
        success(
            json!({"user": {"token": token, "expireIn": 604_800, "mobileNum": MOBILE, "nickname": "小测", "headImageUrl": ""}})
        )
    );

    let mut browser = site.sign_in(MOBILE, PASSWORD).await;
    browser.get("/profile/sessions").await.says("App app");
    app.wallet(BASE_INFO, json!({"token": browser.cookies["TGT"]})).await.errcode(10707);
    browser.cookies.insert("TGT".into(), token.clone());
    assert!(!browser.is_signed_in().await);
    other.wallet(BASE_INFO, json!({"token": token})).await.errcode(10707);
    for (wait, code) in [(Duration::days(7) - Duration::SECOND, 0), (Duration::SECOND, 10707)] {
        site.advance(wait);
        app.wallet(BASE_INFO, json!({"token": token})).await.errcode(code);
    }
}

#[tokio::test]
async fn from_the_third_failure_the_app_is_told_to_show_a_captcha() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    app.wallet_user().await;
    app.wallet("userCenter/login", json!({"mobileNum": MOBILE, "loginPassword": "not md5"})).await.errcode(10101);
    for (code, captcha) in [
        (10204, None),
        (10204, None),
        (10204, Some(true)),
        (10204, Some(true)),
        (10204, Some(true)),
        (10209, Some(true)),
    ] {
        assert_eq!(app.wallet_login(MOBILE, "wrong").await.errcode(code).json["captchaRequired"].as_bool(), captcha);
    }
}

#[tokio::test]
async fn the_status_follows_the_users_standing() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let status = async || app.wallet(STATUS, json!({"mobileNum": MOBILE})).await.json;
    assert_eq!(status().await, success(json!({"status": "NEX"})));
    let token = app.wallet_user().await;
    for (standing, expected, code) in [("normal", "OK#", 0), ("disabled", "DIS", 10703), ("blacklisted", "BLI", 10703)]
    {
        site.home.execute(&format!("UPDATE users SET standing = '{standing}'")).unwrap();
        assert_eq!(status().await["status"], expected);
        app.wallet_login(MOBILE, PASSWORD).await.errcode(code);
        app.wallet(BASE_INFO, token.clone()).await.errcode(code);
    }
    let disabled = Terms { disabled: Some(true), ..Terms::default() };
    partners::update(&Ctx::of(site.app().unwrap(), Actor::Operator), "app".into(), disabled).await.unwrap();
    assert_eq!(status().await["errcode"], 10601);
}

#[tokio::test]
async fn the_profile_is_updated_and_shown_masked() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_user().await;
    let update = async |path, changes| app.wallet(path, merged(token.clone(), changes)).await;
    update("userCenter/updateUserInfo", json!({"nickName": "阿测", "address": "示例路", "email": EMAIL}))
        .await
        .errcode(0);
    update("userCenter/updateHeadImage", json!({"headImageUrl": "javascript:alert(1)"})).await.errcode(10101);
    update("userCenter/updateHeadImage", json!({"headImageUrl": app.url("/me.png")})).await.errcode(0);
    let shared = json!({"nickname": "阿测", "mobileNum": "199****0001", "email": EMAIL, "address": "示例路"});
    let base = json!({"realName": NAME, "cardID": "11****19900102****", "headImageUrl": app.url("/me.png")});
    assert_eq!(app.wallet(BASE_INFO, token.clone()).await.json, success(json!({"user": merged(shared.clone(), base)})));
    let security = json!({"realName": {"name": "***例", "cardID": "11****19900102****", "isRealName": "TRU"}});
    assert_eq!(app.wallet(SECURITY_INFO, token.clone()).await.json, success(json!({"user": merged(shared, security)})));

    update("userCenter/updateUserInfo", json!({"nickName": "阿测", "email": EMAIL})).await.errcode(0);
    assert_eq!(site.texts_to(EMAIL).await.len(), 1, "sending the waiting email back must not void its link");
    assert!(!site.sign_in(EMAIL, PASSWORD).await.is_signed_in().await);
    site.browser()
        .get(&site.link().await)
        .await
        .submit(&[])
        .await
        .is("portal-prove")
        .submit(&[("pay_password", PIN)])
        .await;
    assert!(site.sign_in(EMAIL, PASSWORD).await.is_signed_in().await && app.peer.received().is_empty());
    update("userCenter/updateUserInfo", json!({"nickname": "小测", "address": "", "email": ""})).await.errcode(0);
    let user = app.wallet(BASE_INFO, token).await;
    assert_eq!(["nickname", "address", "email"].map(|name| user.text(&format!("/user/{name}"))), ["小测", "", EMAIL]);
}

#[tokio::test]
async fn verification_and_bank_accounts_follow_the_opening() {
    let site = Site::start().await;
    let (app, shop) = (site.partner("app", "wallet").await, site.partner("shop", "open").await);
    shop.register(MOBILE, "u1").await;
    let token = json!({"token": app.wallet_login(MOBILE, PASSWORD).await.text("/user/token")});
    app.wallet("userCenter/updateUserInfo", merged(token.clone(), json!({"email": EMAIL}))).await.errcode(10000);
    let verified = async || app.wallet(SECURITY_INFO, token.clone()).await.text("/user/realName/isRealName");
    assert_eq!(verified().await, "NAU");
    let mut browser = shop.begin_opening().await;
    browser.submit(&[("bank_card", DECLINED_CARD), ("agree", "on")]).await;
    assert_eq!(verified().await, "FLS");
    assert_eq!(app.wallet("userCenter/getBankInfoList", token.clone()).await.json, success(json!({"account": []})));
    browser.open_account().await;
    assert_eq!(verified().await, "TRU");
    let account = json!({"type": "PERSONAL", "accountId": CARD, "accountName": NAME, "bank": "Sandbox Bank"});
    assert_eq!(app.wallet("userCenter/getBankInfoList", token).await.json, success(json!({"account": [account]})));

    for (id_card, code) in [(ID_CARD.into(), 0), (app.encrypt(ID_CARD), 0), ("11010119900102992X".into(), 10101)] {
        app.wallet("userSecurity/isRealName", json!({"realName": NAME, "cardID": id_card})).await.errcode(code);
    }
}

#[tokio::test]
async fn passwords_are_changed_and_reset_with_a_code_to_the_users_own_number() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_user().await;
    for (kind, old, new, wrong) in [("Login", PASSWORD, NEW_PASSWORD, 10204), ("Trade", PIN, NEW_PIN, 10208)] {
        let (browser, elsewhere) = (
            site.sign_in(MOBILE, if old == PIN { NEW_PASSWORD } else { PASSWORD }).await,
            app.wallet_code(OTHER_MOBILE).await,
        );
        let own = app.wallet_code(MOBILE).await;
        for (code, old, expected) in
            [(&elsewhere, old, 10203), (&own, "wrong", wrong), (&own, old, 0), (&own, new, 10203)]
        {
            let body = json!({"smsCode": code, format!("old{kind}Password"): md5(old), format!("new{kind}Password"): md5(new)});
            app.wallet(&format!("userSecurity/update{kind}Password"), merged(token.clone(), body))
                .await
                .errcode(expected);
        }
        assert!(!browser.is_signed_in().await);
    }
    let reset = async |mobile, code: &str, password| {
        app.wallet(
            "userSecurity/forgetPassword",
            json!({"mobileNum": mobile, "smsCode": code, "loginPassword": md5(password)}),
        )
        .await
    };
    reset(OTHER_MOBILE, &app.wallet_code(OTHER_MOBILE).await, PASSWORD).await.errcode(10103);
    let code = app.wallet_code(MOBILE).await;
    reset(MOBILE, &code, NEW_PIN).await.errcode(10101);
    app.wallet(BASE_INFO, token.clone()).await.errcode(0);
    reset(MOBILE, &code, PASSWORD).await.errcode(0);
    app.wallet(BASE_INFO, token).await.errcode(10707);
    app.wallet_login(MOBILE, PASSWORD).await.errcode(0);
}

#[tokio::test]
async fn the_mobile_changes_with_both_codes_and_the_password() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_user().await;
    site.register("19900000003").await;
    for (path, old, new) in
        [("userInfo/updateMobileNum", MOBILE, OTHER_MOBILE), ("userSecurity/updateMobileNum", OTHER_MOBILE, MOBILE)]
    {
        let (first, second, taken) =
            (app.wallet_code(old).await, app.wallet_code(new).await, app.wallet_code("19900000003").await);
        let request = json!({"firstSmsCode": first, "secondSmsCode": second, "loginPassword": md5(PASSWORD), "oldMobileNum": old, "newMobileNum": new});
        for (changes, code) in [
            (json!({"oldMobileNum": "19900000003", "firstSmsCode": taken}), 10101),
            (json!({"firstSmsCode": second, "secondSmsCode": first}), 10203),
            (json!({"loginPassword": md5("wrong")}), 10204),
            (json!({"newMobileNum": "19900000003", "secondSmsCode": taken}), 10104),
            (json!({}), 0),
        ] {
            app.wallet(path, merged(merged(token.clone(), request.clone()), changes)).await.errcode(code);
        }
        app.wallet_login(old, PASSWORD).await.errcode(10103);
        app.wallet_login(new, PASSWORD).await.errcode(0);
    }
}

#[tokio::test]
async fn a_signature_cannot_be_used_again_by_moving_digits_from_the_time_to_the_nonce() {
    let site = Site::start().await;
    let (app, seconds) = (published_app(&site).await, site.now().unix());
    let first = app.app_header(&format!("{seconds}567"), "4821937");
    let shifted = app.app_header(&seconds.to_string(), "5674821937");
    assert_eq!(first["signature"], shifted["signature"]);
    for (header, code) in [(first, 0), (shifted, 10301)] {
        app.wallet_with(header, STATUS, json!({"mobileNum": MOBILE})).await.errcode(code);
    }
}

#[tokio::test]
async fn a_refused_reset_says_nothing_of_the_trade_password() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    app.wallet_user().await;
    let reset = json!({"mobileNum": MOBILE, "smsCode": app.wallet_code(MOBILE).await, "loginPassword": md5(PIN)});
    app.wallet("userSecurity/forgetPassword", reset.clone()).await.errcode(10101);
    site.home.execute("UPDATE users SET standing = 'disabled'").unwrap();
    app.wallet("userSecurity/forgetPassword", reset).await.errcode(10703);
}
