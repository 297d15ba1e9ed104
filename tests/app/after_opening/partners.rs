use kaihu::domain::signature::sign_parameters;

use super::*;

#[tokio::test]
async fn one_order_has_one_live_flow() {
    let site = Site::start().await;
    let (shop, order) = (site.partner("shop", "open").await, json!({"order_no": "o-1"}));
    let answers = join_all((0..6).map(|_| shop.ask_to_open(order.clone()))).await;
    assert!(answers.iter().all(|it| it.is(200, 0).json == answers[0].json) && site.home.count("flows") == 1);
    shop.ask_to_open(json!({"order_no": "o-1", "third_party_user_id": "u2"})).await.is(409, 50002);
    assert_ne!(
        site.partner("other", "open").await.ask_to_open(order.clone()).await.text("/url"),
        answers[0].text("/url")
    );
    site.advance(Duration::minutes(30));
    assert_ne!(shop.ask_to_open(order).await.text("/flow_id"), answers[0].text("/flow_id"));
    shop.ask_to_open(json!({"id_card": with_check_digit("11010120200101001")})).await.is(400, 40001).names("id_card");
}

#[tokio::test]
async fn a_partner_lists_its_own_users_and_says_for_itself_alone_who_borrows() {
    let site = Site::start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    let mut user = authorised(&shop).await;
    user.get(&other.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    let borrower = json!({"mobile": OTHER_MOBILE, "password": PASSWORD, "third_party_user_id": "u2", "is_borrower": 1});
    shop.post("/openapi/user/register", borrower).await.is(200, 0);
    other.post("/openapi/user/update", json!({"third_party_user_id": "u1", "is_borrower": 1})).await.is(200, 0);
    other.post("/openapi/user/update", json!({"third_party_user_id": "u2", "is_borrower": 0})).await.is(404, 50003);

    let first = shop.get("/openapi/users?limit=1").await;
    let rest = shop.get(&format!("/openapi/users?after={}", first.text("/next"))).await;
    let seen = |page: &Answer| {
        json!([page.json["users"][0]["status"], page.json["users"][0]["is_borrower"], page.json["has_more"]])
    };
    assert_eq!(
        [seen(&first), seen(&rest), seen(&other.get("/openapi/users").await)],
        [json!([3, 0, true]), json!([0, 1, false]), json!([2, 1, false])]
    );
}

async fn rotate(site: &Site, flags: &[&str]) -> Value {
    serde_json::from_str(&site.home.run(&[&["partner", "rotate", "shop"], flags].concat()).await.succeeded()).unwrap()
}

#[tokio::test]
async fn secrets_rotate_apart_and_a_return_is_signed_with_the_one_that_began_its_flow() {
    let site = Site::binary(&std::sync::Arc::new(Home::new(""))).await;
    let old = site.partner("shop", "open").await;
    eventually("the partner", async || (old.query("u1").await.status == 200).then_some(())).await;
    let first = rotate(&site, &["--only", "secret"]).await;
    let second = rotate(&site, &["--only", "webhook-secret", "--overlap-hours", "0"]).await;
    assert!(
        first["webhook_secret"] == old.webhook_secret
            && first["secret"] != old.secret
            && second["secret"] == first["secret"]
    );
    let mut new = old.clone();
    (new.credentials.secret, new.credentials.webhook_secret) =
        (second["secret"].as_str().unwrap().into(), second["webhook_secret"].as_str().unwrap().into());
    let later = site.partner("last", "open").await;
    eventually("the rotations", async || (later.query("u1").await.status == 200).then_some(())).await;

    for partner in [&old, &new] {
        let mut browser = site.browser();
        browser.get(&partner.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "leave")]).await;
        let signed = ["third_party_user_id", "status", "timestamp"].map(|name| (name, browser.parameter(name)));
        assert_eq!(browser.parameter("sign"), sign_parameters(&partner.secret, &signed));
    }
    assert_eq!(new.notifications().await.len(), 2);
    assert!(new.peer.received().iter().all(|call| !call.headers["webhook-signature"].contains(' ')));
}

#[tokio::test]
async fn server_calls_come_only_from_allowed_networks_and_page_calls_from_anywhere() {
    let site = Site::with("ip_header = 'X-Real-IP'").await;
    let shop = site.partner("shop", "open").await;
    site.home.run(&["partner", "update", "shop", "--allow-ip", "10.0.0.0/33"]).await.failed_saying("--allow-ip");
    site.home
        .run(&["partner", "update", "shop", "--allow-ip", "192.0.2.0/24", "--allow-ip", "2001:db8::1"])
        .await
        .succeeded();
    let from = async |address| {
        Answer::of(shop.request(reqwest::Method::GET, "/openapi/users").header("X-Real-IP", address)).await.status
    };
    eventually("the restriction", async || (from("198.51.100.1").await == 403).then_some(())).await;
    assert_eq!(
        [from("192.0.2.9").await, from("::ffff:192.0.2.9").await, from("2001:db8::1").await, from("2001:db8::2").await],
        [200, 200, 200, 403]
    );
    let page_call = site.http.get(site.url("/openapi/user/openAccount")).query(&shop.page_call(json!({})));
    assert_eq!(page_call.send().await.unwrap().status(), 303);
    site.home.run(&["partner", "update", "shop", "--allow-ip", "any"]).await.succeeded();
    eventually("its lifting", async || (from("198.51.100.1").await == 200).then_some(())).await;
}
