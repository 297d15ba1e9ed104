//! Someone gave a partner a number that is not theirs, and now its owner comes.

use super::*;
use crate::cas::{answer, ticket};

async fn at_cas(browser: &Browser<'_>, service: &Partner<'_>) -> Value {
    let query =
        [("service", &*service.url("")), ("ticket", &ticket(browser, &service.url("")).await), ("format", "JSON")];
    let json: Value = serde_json::from_str(&answer(service.site, "/cas/p3/serviceValidate", &query).await).unwrap();
    json["serviceResponse"]["authenticationSuccess"].clone()
}

#[tokio::test]
async fn the_owner_gets_a_new_uid_and_the_first_person_keeps_theirs() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open,sso").await;
    let first_number = shop.register(MOBILE, "u1").await.text("/htouhui_user_id");
    shop.ask_to_open(json!({"id_card": OTHER_ID_CARD})).await.text("/url");
    let mut first = site.sign_in(MOBILE, PASSWORD).await;
    first.submit(&[("address", "1 First Street")]).await;
    let before = at_cas(&first, &shop).await;
    assert_eq!(before["attributes"]["mobileVerified"], "false");

    let mut asked = site.by_code("/login/code", MOBILE).await;
    let mut tabs = asked.submit(&[("fresh", "1")]).await.submit_at_once(4, &[]).await;
    tabs.dedup_by_key(|tab| tab.cookies["TGT"].clone());
    let [owner] = &mut tabs[..] else { panic!("every tab gets the one session") };
    owner.choose_passwords(NEW_PASSWORD, PIN).await.get("/profile").await.hides("First Street").hides("SHOP");
    let after = at_cas(owner, &shop).await;
    assert!(after["user"] != before["user"] && after["attributes"]["mobileVerified"] == "true");

    first.get("/profile").await.hides("199****0001");
    assert!(first.body.contains("1 First Street") && at_cas(&first, &shop).await["user"] == before["user"]);
    assert_eq!((site.home.count("users"), shop.notifications().await.len()), (2, 1));
    assert_eq!(staff_member(&site, "viewer").await.texts("#lost_contact a"), [first_number]);
}

#[tokio::test]
async fn the_same_person_keeps_the_account_whole_by_showing_what_they_gave() {
    for proof in [("password", PASSWORD), ("pay_password", PIN), ("id_card", ID_CARD)] {
        let site = Site::start().await;
        let stated = json!({"customerName": NAME, "idCountry": "CN", "idType": "01", "idNo": ID_CARD});
        site.partner("custody", "member").await.host(stated).await.is(200, "OK");
        site.by_code("/login/code", MOBILE).await.submit(&[proof]).await.is("portal-profile-overview");
        site.sign_in(MOBILE, PASSWORD).await.says("Active").hides("not verified yet");
        assert_eq!(site.home.count("users WHERE sealed_pending_identity IS NOT NULL"), 1);
    }
}

#[tokio::test]
async fn a_link_from_before_the_owner_came_tells_its_partner_nothing_until_they_keep_it() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    let mut owner = site.by_code("/login/code", MOBILE).await;
    owner.says("Are you a customer of SHOP Ltd?").choose_passwords(NEW_PASSWORD, PIN).await;
    let application = [("real_name", NAME), ("id_card", OTHER_ID_CARD), ("bank_card", CARD), ("agree", "on")];
    owner.get("/open-account").await.submit(&application).await;
    let with_the_right_number = format!("/openapi/user/query?id_card={OTHER_ID_CARD}&third_party_user_id=u1");
    assert_eq!(shop.query("u1").await.json, shop.get(&with_the_right_number).await.json);

    owner.get("/profile").await.submit(&[("action", "keep")]).await.hides("Are you a customer");
    assert_ne!(shop.query("u1").await.json, shop.get(&with_the_right_number).await.json);
}

#[tokio::test]
async fn a_partner_has_five_guesses_a_day_at_a_users_id_number() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.begin_opening().await.open_account().await;
    let guess = format!("/openapi/user/query?id_card={OTHER_ID_CARD}&third_party_user_id=u1");
    let answers = join_all((0..12).map(|_| shop.get(&guess))).await;
    assert_eq!(count(&answers, |it| it.status == 429), 7);
    assert_eq!([shop.query("u1").await.status, shop.ask_to_open(json!({})).await.status], [429, 429]);
    site.advance(Duration::DAY);
    assert_eq!(shop.query("u1").await.status, 200);
}

#[tokio::test]
async fn a_creator_needs_a_code_once_it_is_unlinked_or_the_owner_has_come() {
    for (is_unlinked, has_owner_come) in [(true, false), (false, true), (true, true)] {
        let site = Site::start().await;
        let shop = site.partner("shop", "open,member").await;
        shop.register(MOBILE, "u1").await;
        let mut user = if has_owner_come {
            site.by_code("/login/code", MOBILE).await
        } else {
            site.sign_in(MOBILE, PASSWORD).await
        };
        if is_unlinked {
            user.get("/profile/connections").await.confirm(&[("action", "unlink")]).await;
        }
        let activation = json!({"identifier": MOBILE, "payPassword": md5(PIN)});
        shop.post("/user/activate", activation).await.is(400, "VERIFY_CODE_REQUIRED");
    }
}

#[tokio::test]
async fn another_partner_cannot_put_the_owners_payment_password_on_a_strangers_account() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.sign_in(MOBILE, PASSWORD).await;
    let platform = site.partner("cp", "member").await;
    let activation = merged(platform.member_code(MOBILE).await, json!({"identifier": MOBILE, "payPassword": md5(PIN)}));
    assert!(platform.post("/user/activate", activation).await.is(409, "CONFLICT").text("/reason").contains("/forgot"));
}

#[tokio::test]
async fn export_and_import_carry_whether_a_contact_is_proven() {
    let (site, new) = (Site::start().await, Site::start().await);
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.register(OTHER_MOBILE).await;
    site.home.execute("UPDATE users SET created_at = 1700000000000").unwrap();
    let file = site.home.path("users.csv").display().to_string();
    std::fs::write(&file, site.home.run(&["export"]).await.succeeded()).unwrap();
    new.partner("shop", "open").await;
    new.home.run(&["import", &file]).await.succeeded();
    new.by_code("/login/code", OTHER_MOBILE).await.is("portal-activate");
    new.by_code("/login/code", MOBILE).await.says("Start a new account");
}

#[tokio::test]
async fn a_block_on_the_first_person_neither_stops_the_owner_nor_is_told_to_them() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.sign_in(MOBILE, PASSWORD).await;
    carry_out(search(&mut staff_member(&site, "support").await, MOBILE).await, "Blacklist", &[]).await;
    let mut owner = site.by_code("/login/code", MOBILE).await;
    owner.hides("barred").confirm(&[("fresh", "1")]).await;
    assert!(owner.is_signed_in().await && site.home.count("users") == 2);
}

#[tokio::test]
async fn an_order_that_is_repeated_after_the_number_is_put_right_goes_to_the_right_person() {
    let site = Site::start().await;
    let (shop, order) = (site.partner("shop", "open").await, json!({"order_no": "A"}));
    shop.register(MOBILE, "u1").await;
    let first = shop.ask_to_open(order.clone()).await.text("/url");
    shop.ask_to_open(json!({"order_no": "A", "htouhui_user_id": "10000000001"})).await.is(404, 50003);
    carry_out(search(&mut staff_member(&site, "support").await, "u1").await, "Unlink", &[]).await;
    site.browser().get(&first).await.is("portal-opening-ended").hides("199****0001");
    assert!(shop.notifications().await.iter().any(|it| it["event"] == "flow.left" && it["order_no"] == "A"));

    shop.register(OTHER_MOBILE, "u1").await;
    site.browser().get(&shop.ask_to_open(order).await.text("/url")).await.says("199****0002");
}

#[tokio::test]
async fn a_flow_shows_nothing_of_an_owner_who_has_not_kept_its_link() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    let before = shop.ask_to_open(json!({})).await.text("/url");
    site.by_code("/login/code", MOBILE).await;
    site.home.execute("UPDATE users SET funds_stopped = TRUE").unwrap();
    site.register(OTHER_MOBILE).await.get(&before).await.says("Use another account");
    for url in [before, shop.ask_to_open(json!({})).await.is(200, 0).text("/url")] {
        site.browser().get(&url).await.is("portal-opening-sign_in").hides("199****0001");
    }
}
