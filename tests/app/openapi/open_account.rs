//! The two ways in.

use reqwest::Method;

use crate::support::*;

const OPEN: &str = "/openapi/user/openAccount";

async fn call<'a>(site: &'a Site, parameters: &[(String, String)]) -> Browser<'a> {
    let mut browser = site.browser();
    browser.send(browser.request(Method::GET, OPEN).query(parameters)).await;
    browser
}

#[tokio::test]
async fn the_same_page_call_reaches_the_same_flow_by_get_or_post() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let user_no = shop.register(MOBILE, "u1").await.text("/htouhui_user_id");
    let parameters = shop.page_call(json!({"htouhui_user_id": user_no, "type": ""}));
    let posted =
        site.http.post(site.url(OPEN)).header("Sec-Fetch-Site", "cross-site").form(&parameters).send().await.unwrap();
    let mut browser = call(&site, &parameters).await;
    browser.is("portal-opening-prove").says("SHOP Ltd").says("199****0001").hides(NAME).hides(MOBILE);
    assert_eq!(
        (posted.status().as_u16(), posted.headers()["Location"].to_str().unwrap()),
        (303, &*format!("{BASE_URL}{}", browser.url))
    );
    assert_eq!(site.home.count("flows"), 1);
}

#[tokio::test]
async fn an_invalid_page_call_gets_an_error_page_and_no_redirect() {
    let site = Site::start().await;
    let (shop, app) = (site.partner("shop", "open").await, site.partner("app", "wallet").await);
    let at = |offset: i64| json!({"timestamp": (site.now().unix() + offset).to_string()});
    let mut tampered = shop.page_call(json!({}));
    tampered.iter_mut().find(|(name, _)| name == "id_card").unwrap().1 = OTHER_ID_CARD.into();
    let mut added = shop.page_call(json!({}));
    added.push(("type".into(), "2".into()));
    let mut unsigned = shop.page_call(json!({}));
    unsigned.pop();
    for (parameters, status, words) in [
        (tampered, 401, "signature"),
        (added, 401, "signature"),
        (unsigned, 401, "signature"),
        (shop.page_call(at(-301)), 401, "stale"),
        (shop.page_call(at(301)), 401, "stale"),
        (shop.page_call(json!({"return_url": "https://elsewhere.example/"})), 400, "return_url"),
        (shop.page_call(json!({"htouhui_user_id": "12345678901"})), 404, "No such user"),
        (app.page_call(json!({})), 403, "may not use"),
    ] {
        assert_eq!(call(&site, &parameters).await.is("portal-error").says(words).status, status);
    }
    assert_eq!(site.home.count("flows"), 0);
    call(&site, &shop.page_call(at(-300))).await.is("portal-opening-sign_in");
}

#[tokio::test]
async fn a_server_call_gives_a_link_that_lasts_thirty_minutes() {
    let site = Site::start().await;
    let answer = site.partner("shop", "open").await.ask_to_open(json!({"type": 2, "real_name": null})).await;
    assert_eq!(
        answer.json,
        json!({"code": 0, "message": "OK", "url": answer.text("/url"), "expires_at": "2030-06-15T10:30:00+08:00", "flow_id": answer.text("/flow_id")})
    );
    assert!(answer.text("/url").starts_with("http://kaihu.test/open-account/"));
}

#[tokio::test]
async fn a_server_call_is_checked() {
    let site = Site::start().await;
    let (shop, rival) = (site.partner("shop", "open").await, site.partner("rival", "open").await);
    let user = json!({"htouhui_user_id": shop.register(MOBILE, "u1").await.text("/htouhui_user_id")});
    rival.ask_to_open(user.clone()).await.is(404, 50003);
    shop.ask_to_open(merged(user.clone(), json!({"third_party_user_id": "u2"}))).await.is(404, 50003);
    for (field, value) in [
        ("notify_url", rival.url("/notify")),
        ("return_url", shop.url("le")),
        ("notify_url", shop.url(&"/x".repeat(100))),
        ("real_name", String::new()),
        ("id_card", "11010119900102992X".into()),
        ("type", "5".into()),
        ("amount_cap", "0".into()),
        ("ends_on", "2030-06-15".into()),
    ] {
        shop.ask_to_open(json!({field: value})).await.is(400, 40001).names(field);
    }
    Answer::of(site.http.post(site.url(OPEN)).json(&shop.open_request(user.clone()))).await.is(401, 40101);
    site.home.execute("UPDATE users SET funds_stopped = true").unwrap();
    shop.ask_to_open(user).await.is(403, 40301);
}

#[tokio::test]
async fn an_id_number_must_be_the_users_own() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(OTHER_MOBILE, "u2").await;
    // Merely stated, it blocks no one.
    shop.ask_to_open(json!({"third_party_user_id": "u2"})).await.is(200, 0);
    shop.begin_opening().await.open_account().await;
    shop.ask_to_open(json!({"id_card": OTHER_ID_CARD})).await.is(409, 50004);
    shop.ask_to_open(json!({"third_party_user_id": "u2"})).await.is(409, 50004);
    shop.get(&format!("/openapi/user/query?id_card={OTHER_ID_CARD}&third_party_user_id=u1")).await.is(409, 50004);
}
