//! One account, and one set of rules, whichever door is used.

use crate::support::*;

#[tokio::test]
async fn one_account_works_through_every_door() {
    let site = Site::start().await;
    let (app, channel, platform) = (
        site.partner("app", "wallet").await,
        site.partner("itou", "channel").await,
        site.partner("cp", "member").await,
    );
    let token = app.wallet_user().await;
    site.sign_in(MOBILE, PASSWORD).await.says("小测").says("Active");
    let found = channel.channel("/user/info/getUser", json!({"mobileNo": MOBILE})).await;
    assert_eq!(platform.host(json!({})).await.text("/customerNo"), found.text("/Resp/userBasic/custId"));

    app.wallet("userCenter/getUserBaseInfo", token.clone()).await.errcode(0);
    channel
        .channel("/user/pw/reset", json!({"uid": found.text("/Resp/userBasic/userId"), "password": "cafe\u{301}-密码"}))
        .await
        .resp("0000");
    app.wallet("userCenter/getUserBaseInfo", token).await.errcode(10707);
    app.wallet_login(MOBILE, "caf\u{e9}-密码").await.errcode(0);
    assert_eq!(site.home.count("users"), 1);
}

#[tokio::test]
async fn wrong_login_passwords_meet_one_exact_counter() {
    let site = Site::start().await;
    let app = site.partner("app", "wallet").await;
    app.wallet_user().await;
    site.sign_in(ID_CARD, "wrong").await;
    site.sign_in("+86 199 0000 0001", "wrong").await;
    let answers = join_all((0..20).map(|_| app.wallet_login(MOBILE, "wrong"))).await;
    assert_eq!(
        (count(&answers, |it| it.json["errcode"] == 10204), count(&answers, |it| it.json["errcode"] == 10209)),
        (3, 17)
    );
    site.sign_in(ID_CARD, PASSWORD).await.says("locked until");
    assert_eq!(
        (site.home.select("failures", "lockouts"), count(&site.events(), |name| name == "user.password_locked")),
        (vec!["5".into()], 1)
    );
}

#[tokio::test]
async fn wrong_payment_passwords_meet_a_counter_of_their_own() {
    let site = Site::start().await;
    let (app, platform) = (site.partner("app", "wallet").await, site.partner("cp", "member").await);
    let token = app.wallet_user().await;
    platform.host(json!({})).await.is(200, "OK");
    let change = merged(
        token,
        json!({"smsCode": app.wallet_code(MOBILE).await, "oldTradePassword": md5("wrong"), "newTradePassword": md5(NEW_PIN)}),
    );
    let by_wallet = join_all((0..10).map(|_| app.wallet("userSecurity/updateTradePassword", change.clone())));
    let (by_wallet, by_platform) =
        tokio::join!(by_wallet, join_all((0..10).map(|_| platform.host(json!({"payPassword": md5("wrong")})))));
    assert_eq!(
        count(&by_wallet, |it| it.json["errcode"] == 10208)
            + count(&by_platform, |it| it.json["code"] == "PAY_PASSWORD_WRONG"),
        5
    );
    platform.host(json!({})).await.is(403, "PAY_PASSWORD_LOCKED");
    app.wallet_login(MOBILE, PASSWORD).await.errcode(0);
}

#[tokio::test]
async fn a_full_hash_queue_answers_503_with_retry_after() {
    let site = Site::with("passwords.queue = 1\npasswords.memory_kib = 19456\npasswords.iterations = 8").await;
    let shop = site.partner("shop", "open").await;
    let calls = 4 * std::thread::available_parallelism().unwrap().get() + 8;
    let answers =
        join_all((0..calls).map(async |n| shop.register(&format!("199000{n:05}"), &format!("u{n}")).await)).await;
    let (taken, turned_away): (Vec<_>, Vec<_>) = answers.iter().partition(|answer| answer.status == 200);
    assert!(
        !turned_away.is_empty()
            && turned_away.iter().all(|answer| answer.is(503, 59999).headers.contains_key("Retry-After"))
    );
    assert_eq!(site.home.count("users"), taken.len());
}
