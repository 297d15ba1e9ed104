use reqwest::Method;

use crate::support::*;

const REGISTER: &str = "/openapi/user/register";

#[tokio::test]
async fn registers_a_pre_opened_user_who_is_told_and_can_sign_in() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let answer = shop.register("+86 199 0000 0001", "u1").await;
    let user_no = answer.text("/htouhui_user_id");
    assert_eq!(
        answer.json,
        json!({"code": 0, "message": "OK", "htouhui_user_id": user_no, "third_party_user_id": "u1"})
    );
    assert!(user_no.len() == 11 && !user_no.starts_with('0'));
    assert!(site.was_told(MOBILE, "SHOP Ltd已为您注册账户").await);
    assert_eq!(site.events(), ["user.registered", "user.linked"]);
    assert_eq!(site.home.select("actor", "audit WHERE action = 'user.registered'"), ["partner:shop"]);
    site.sign_in(MOBILE, PASSWORD).await.says("Not activated").says("not verified yet");
    let standing = json!({"code": 0, "message": "OK", "htouhui_user_id": user_no, "third_party_user_id": "u1", "status": 0, "is_borrower": 0,
        "can_debit": false, "standing": "normal", "detail": "not_started", "sequence": 1, "requirements": {"state": "complete", "due": []}});
    assert_eq!(shop.query("u1").await.json, standing);
}

#[tokio::test]
async fn only_a_partners_own_repeat_learns_the_user_number() {
    let site = Site::start().await;
    let (shop, rival) = (site.partner("shop", "open").await, site.partner("rival", "open").await);
    let user_no = shop.register(MOBILE, "u1").await.text("/htouhui_user_id");
    assert_eq!(shop.register(MOBILE, "u1").await.is(409, 50002).text("/htouhui_user_id"), user_no);
    for answer in
        [shop.register(MOBILE, "u2").await, shop.register(OTHER_MOBILE, "u1").await, rival.register(MOBILE, "u1").await]
    {
        assert!(answer.is(409, 50002).json.get("htouhui_user_id").is_none());
    }
    assert_eq!(
        rival.query("u1").await.json,
        json!({"code": 0, "message": "OK", "third_party_user_id": "u1", "status": 0, "is_borrower": 0,
            "can_debit": false, "standing": "normal", "detail": "not_registered"})
    );
    assert_eq!(site.home.count("users"), 1);
}

#[tokio::test]
async fn parallel_registrations_of_one_mobile_give_one_user() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let answers = join_all((0..20).map(async |n| shop.register(MOBILE, &format!("u{n}")).await)).await;
    assert_eq!((count(&answers, |it| it.json["code"] == 0), count(&answers, |it| it.json["code"] == 50002)), (1, 19));
    assert_eq!((site.home.count("users"), site.sms().await.len()), (1, 1));
}

#[tokio::test]
async fn takes_forms_and_the_json_of_old_clients() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let form = [("mobile", MOBILE), ("password", "123456"), ("third_party_user_id", "甲 1")];
    assert_eq!(Answer::of(shop.request(Method::POST, REGISTER).form(&form)).await.text("/third_party_user_id"), "甲 1");
    let body =
        "\u{feff}{\"mobile\": 19900000002, \"password\": \"123456\", \"third_party_user_id\": 7, \"extra\": [null]}";
    let request = shop.request(Method::POST, REGISTER).header("Content-Type", "application/json").body(body);
    assert_eq!(Answer::of(request).await.text("/third_party_user_id"), "7");
}

#[tokio::test]
async fn every_bad_request_gets_the_envelope_and_names_its_field() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let good = json!({"mobile": MOBILE, "password": PASSWORD, "third_party_user_id": "u1"});
    let long = json!("长".repeat(51));
    for (field, value) in [
        ("mobile", json!("12000000000")),
        ("mobile", json!([1])),
        ("password", json!("12345")),
        ("password", json!(null)),
        ("third_party_user_id", json!("a\0b")),
        ("third_party_user_id", long),
    ] {
        shop.post(REGISTER, merged(good.clone(), json!({field: value}))).await.is(400, 40001).names(field);
    }
    for body in ["{".to_owned(), "[".repeat(5000), json!({"mobile": "1".repeat(66_000)}).to_string()] {
        let request = shop.request(Method::POST, REGISTER).header("Content-Type", "application/json").body(body);
        Answer::of(request).await.is(400, 40001).names("body");
    }
    shop.get("/openapi/user/nothing").await.is(404, 40001);
    shop.get("/openapi/user/query?third_party_user_id=u1&id_card=1").await.is(400, 40001).names("id_card");
    assert_eq!(site.home.count("users"), 0);
}

#[tokio::test]
async fn strangers_are_refused_and_then_throttled_but_partners_are_not() {
    let site = Site::with("throttle.failures_per_address_per_hour = 2").await;
    let (shop, wallet) = (site.partner("shop", "open").await, site.partner("app", "wallet").await);
    wallet.register(MOBILE, "u1").await.is(403, 40301);
    Answer::of(site.http.post(site.url(REGISTER))).await.is(401, 40101);
    let guess = async |id| Answer::of(site.http.post(site.url(REGISTER)).basic_auth(id, Some("wrong"))).await;
    assert_eq!(guess("shop").await.is(401, 40101).json, guess("nobody").await.json);
    assert_eq!(guess("shop").await.is(429, 42901).headers["Retry-After"], "3600");
    shop.register(MOBILE, "u1").await.is(200, 0);
}

#[tokio::test]
async fn a_fault_of_ours_is_59999_and_changes_nothing() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    site.home.execute("ALTER TABLE events RENAME TO mislaid").unwrap();
    assert!(!shop.register(MOBILE, "u1").await.is(500, 59999).text("/message").contains("events"));
    assert_eq!((site.home.count("users"), site.home.count("outbox")), (0, 0));
}

#[tokio::test]
async fn a_borrower_is_one_subscribed_to_borrower() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    site.home.execute("INSERT INTO subscriptions SELECT uid, 'borrower' FROM users").unwrap();
    assert_eq!(shop.query("u1").await.json["is_borrower"], 1);
}
