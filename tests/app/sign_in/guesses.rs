//! Whose wrong guesses count against whom.

use super::*;
use crate::staff::phone;

#[tokio::test]
async fn a_known_browser_has_five_guesses_of_its_own_and_staff_clear_every_counter() {
    let site = Site::start().await;
    let (mut known, mut second) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    sign_out(&mut known).await.get("/login").await;
    for _ in 0..5 {
        known.sign_in(MOBILE, "wrong").await;
    }
    known.sign_in(MOBILE, PASSWORD).await.says("locked until");
    sign_out(&mut second).await.get("/login").await.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
    site.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Unlock password", &[]).await;
    known.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
}

#[tokio::test]
async fn signing_in_anew_gives_no_more_guesses_at_the_payment_password() {
    let site = Site::start().await;
    site.activate(MOBILE).await;
    for (pin, words) in [(NEW_PIN, "Download"); 5].into_iter().chain([(PIN, "locked until")]) {
        let mut browser = site.sign_in(MOBILE, PASSWORD).await;
        browser
            .get("/profile/privacy")
            .await
            .submit(&[("password", PASSWORD), ("pay_password", pin)])
            .await
            .says(words);
    }
}

#[tokio::test]
async fn a_stranger_cannot_lock_a_staff_member_out_of_their_own_browser() {
    let site = Site::start().await;
    let add = ["staff", "add", "desk", "--role", "support", "--password-stdin"];
    site.home.run_with(&add, &format!("{PASSWORD}\n")).await.succeeded();
    let sign_in = async |browser: &mut Browser<'_>, password: &str, code: &str| {
        browser
            .get("/staff/login")
            .await
            .submit(&[("identifier", "desk"), ("password", password), ("code", code)])
            .await;
    };
    let (mut own, mut stranger) = (site.browser(), site.browser());
    sign_in(&mut own, PASSWORD, "").await;
    let code = phone(&own);
    own.submit(&[("code", &code(&site))]).await;
    own.cookies.retain(|name, _| name != "staff");
    site.advance(Duration::MINUTE);
    for password in ["wrong"; 5].into_iter().chain([PASSWORD]) {
        sign_in(&mut stranger, password, &code(&site)).await;
    }
    stranger.says("locked until");
    sign_in(&mut own, PASSWORD, &code(&site)).await;
    own.is("staff-overview");
}

#[tokio::test]
async fn an_unrelated_platform_locks_only_itself_out_and_the_owner_is_told() {
    let site = Site::with("throttle.pay_failures_per_partner_per_hour = 7").await;
    let (platform, honest) = (site.partner("cp", "member").await, site.partner("cp2", "member").await);
    site.activate(MOBILE).await;
    site.activate(OTHER_MOBILE).await;
    let guesses = async |mobile| {
        join_all((0..10).map(|_| platform.host(json!({"loginMobile": mobile, "payPassword": md5(NEW_PIN)})))).await
    };
    assert_eq!(count(&guesses(MOBILE).await, |it| it.json["code"] == "PAY_PASSWORD_WRONG"), 5);
    assert_eq!(count(&guesses(OTHER_MOBILE).await, |it| it.json["code"] == "PAY_PASSWORD_WRONG"), 2);
    assert!(site.was_told(MOBILE, "payment password was wrong 5 times").await);
    site.by_code("/login/code", MOBILE).await.submit(&[("pay_password", PIN)]).await.is("portal-profile-overview");
    honest.host(json!({})).await.is(200, "OK");
}

#[tokio::test]
async fn one_code_tests_at_most_one_payment_password() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_user().await;
    let change = merged(token, json!({"smsCode": app.wallet_code(MOBILE).await, "oldLoginPassword": md5(PASSWORD)}));
    // The right guess comes last. Were each compared before the code is spent, its answer would stand out.
    let guesses =
        ["111111", "222222", "333333", PIN].map(|pin| merged(change.clone(), json!({"newLoginPassword": md5(pin)})));
    let answers = join_all(guesses.map(|guess| app.wallet("userSecurity/updateLoginPassword", guess))).await;
    assert_eq!(count(&answers, |it| it.json["errcode"] == 0), 1);
    let again = merged(change, json!({"newLoginPassword": md5(PIN)}));
    app.wallet("userSecurity/updateLoginPassword", again).await.errcode(10203);
}

#[tokio::test]
async fn new_login_passwords_are_no_way_to_try_out_payment_passwords() {
    let site = Site::start().await;
    site.activate(MOBILE).await;
    let (channel, uid) = (site.partner("itou", "channel").await, site.home.select("uid", "users").remove(0));
    let reset = |password: String| channel.channel("/user/pw/reset", json!({"uid": uid, "password": password}));
    let answers = join_all((0..12).map(|n| reset(format!("1000{n:02}")))).await;
    assert_eq!(count(&answers, |it| it.json["Resp"]["code"] == "0000"), 5);
    assert_ne!(reset(PIN.into()).await.json["Resp"]["code"], "0002");
}

#[tokio::test]
async fn strangers_at_the_same_address_do_not_stop_a_known_browser() {
    let site = Site::with("throttle.failures_per_address_per_hour = 2").await;
    let mut owner = site.register(MOBILE).await;
    sign_out(&mut owner).await;
    for name in ["nobody", "no-one"] {
        site.sign_in(name, "wrong").await;
    }
    assert_eq!(site.sign_in(MOBILE, PASSWORD).await.status, 429);
    owner.clone().get("/login").await.sign_in(MOBILE, PASSWORD).await.is("portal-profile-overview");
    owner.by_code("/login/code", MOBILE).await.is("portal-profile-overview");
}
