use super::*;

#[tokio::test]
async fn an_admin_adds_tests_rotates_edits_and_disables_a_partner() {
    let site = Site::start().await;
    let (mut desk, mut shop) = (staff_member(&site, "admin").await, site.partner("another", "open").await);
    let details = [("id", "shop"), ("name", "Shop"), ("urls", &format!("https://shop.example/a\r\n{}", shop.url("")))];
    desk.get("/staff/partners")
        .await
        .follow("Add a partner")
        .await
        .submit(&details)
        .await
        .refuses("apis", "required")
        .submit(&[("api_open", "on")])
        .await;
    let take_secrets = |desk: &Browser, partner: &mut Partner| {
        let [id, secret, webhook_secret] = desk.texts("pre").try_into().unwrap();
        (partner.credentials.id, partner.credentials.secret, partner.credentials.webhook_secret) =
            (id, secret, webhook_secret);
    };
    take_secrets(&desk, &mut shop);
    shop.query("u1").await.is(200, 0);

    let edit = desk.get("/staff/partners/shop").await.hides(&shop.secret).clone();
    desk.submit(&[("action", "test"), ("url", "https://elsewhere.example/")]).await.refuses("url", "not registered");
    desk.submit(&[("action", "test"), ("url", &shop.url("/notify"))]).await.is("staff-deliveries");
    assert_eq!(shop.notifications().await[0]["third_party_user_id"], "kaihu-test");

    let (old, rotate) = (shop.clone(), [("action", "rotate"), ("overlap_hours", "1")]);
    take_secrets(edit.clone().confirm(&rotate).await, &mut shop);
    edit.clone().confirm(&[rotate[0], ("overlap_hours", "2")]).await.says("Things have changed");
    assert_eq!([old.query("u1").await.status, shop.query("u1").await.status], [200; 2]);
    desk.get("/staff/partners/shop")
        .await
        .submit(&[("name", "Renamed")])
        .await
        .says("Renamed")
        .says("https://shop.example/a");
    desk.get("/staff/partners/shop").await.confirm(&[("action", "disable")]).await;
    site.advance(Duration::HOUR);
    assert_eq!([old.query("u1").await.status, shop.query("u1").await.status], [401, 403]);
}

#[tokio::test]
async fn an_admin_manages_others_but_not_their_own_access() {
    let site = Site::start().await;
    let (mut admin, mut viewer) = (staff_member(&site, "admin").await, staff_member(&site, "viewer").await);
    admin.get("/staff/team").await.submit(&[("identifier", "Newcomer"), ("role", "support")]).await;
    try_sign_in(&site, "newcomer", &admin.texts("pre")[1], "").await.is("staff-enrol");
    admin
        .get("/staff/team")
        .await
        .confirm(&[("member", "viewer"), ("role", "admin"), ("action", "role")])
        .await
        .says("Saved");
    viewer.reload().await.is("staff-login");
    assert_eq!(site.home.select("role", "staff ORDER BY name"), ["admin", "support", "admin"]);
    admin.confirm(&[("member", "viewer"), ("action", "reset")]).await;
    try_sign_in(&site, "viewer", &admin.texts("pre")[1], "").await.is("staff-enrol");

    let own =
        json!({"csrf": admin.get("/staff/team").await.form(&[]).1["csrf"], "member": "admin", "action": "disable"});
    admin.send(admin.request(reqwest::Method::POST, "/staff/team").form(&own)).await.says("Another admin");
}

#[tokio::test]
async fn an_upload_is_previewed_and_then_imported() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "admin").await;
    desk.get("/staff/import").await.upload("file", b"no,header").await.says("Found no header");
    desk.upload("file", format!("手机号,姓名,身份证号,爱好\n{MOBILE},{NAME},{ID_CARD},\n123,,,\n").as_bytes()).await;
    assert_eq!(desk.says("To add: 1").says("爱好").texts("tbody td")[..2], ["3", "mobile"]);
    assert!(site.home.count("users") == 0 && !site.home.raw_database().contains(ID_CARD));
    desk.clone().submit(&[]).await.says("Added: 1");
    desk.submit(&[]).await.says("To add: 0. Already here: 1");
    assert_eq!(site.home.select("actor", "audit WHERE action = 'user.registered'"), ["staff:admin"]);
}

#[tokio::test]
async fn an_unknown_action_on_the_team_page_changes_no_role() {
    let site = Site::start().await;
    staff_member(&site, "viewer").await;
    let mut admin = staff_member(&site, "admin").await;
    let (action, mut fields) = admin.get("/staff/team").await.form(&[("member", "viewer"), ("role", "admin")]);
    fields.insert("action".into(), "rol".into());
    fields.remove("question");
    admin.send(admin.request(reqwest::Method::POST, &action).form(&fields)).await.says("Must be one of: add");
    assert_eq!(site.home.select("role", "staff WHERE name = 'viewer'"), ["viewer"]);
}
