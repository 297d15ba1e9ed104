//! Values that no door accepts.

use super::*;
use crate::after_opening::NEW_CARD;

const REFUSAL: &str = "We cannot accept this";

#[tokio::test]
async fn a_denied_contact_or_document_registers_through_no_door_until_its_author_takes_it_back() {
    let site = Site::start().await;
    let (all, risk) = (site.partner("all", "open,member,channel,wallet").await, site.manager("risk", "deny").await);
    risk.deny("mobile", "+86 199-0000-0001").await;
    risk.deny("email", "Test@Example.com").await;
    site.home.rotate_key().await;
    risk.deny("mobile", MOBILE).await;
    assert_eq!(site.home.select("label", "deny_list ORDER BY id").len(), 2);
    assert!(!site.home.raw_database().contains(MOBILE));

    for contact in [MOBILE, EMAIL] {
        let mut user = site.browser();
        user.get("/register").await.submit(&[("identifier", contact), ("password", PASSWORD), ("agree", "on")]).await;
        user.enter_code(contact).await.says(REFUSAL).hides("deny");
    }
    site.advance(Duration::MINUTE);
    let mut refusals = vec![all.register(MOBILE, "u1").await, all.host(all.member_code(MOBILE).await).await];
    refusals.push(
        all.channel("/user/pw/regist", json!({"loginName": "someone", "password": PASSWORD, "mobile": MOBILE})).await,
    );
    for mobile in [MOBILE, OTHER_MOBILE] {
        site.advance(Duration::MINUTE);
        refusals.push(all.wallet("userCenter/register", all.wallet_application(mobile).await).await);
        risk.deny("id_card", ID_CARD).await;
    }
    for refusal in refusals {
        assert!(refusal.json.to_string().contains("暂时无法受理"), "{}", refusal.json);
    }
    std::fs::write(
        site.home.path("users.csv"),
        format!("mobile,real_name,id_card\n{MOBILE},,\n{OTHER_MOBILE},{NAME},{ID_CARD}\n"),
    )
    .unwrap();
    let refused = site.home.run(&["import", "users.csv"]).await.stderr;
    assert!(refused.contains(&format!("line 3, column id_card: {REFUSAL}")), "{refused}");
    assert_eq!(site.home.count("users"), 0);

    let entry = json!({"kind": "mobile", "value": MOBILE});
    site.manager("other", "deny").await.manage("deny-list/remove", entry.clone()).await.is(200, 0);
    all.register(MOBILE, "u1").await.is(400, 40001);
    risk.manage("deny-list/remove", entry).await.is(200, 0);
    all.register(MOBILE, "u1").await.is(200, 0);
}

#[tokio::test]
async fn a_denied_value_is_not_verified_and_opens_no_account() {
    let site = Site::start().await;
    let (shop, risk) = (site.partner("shop", "open").await, site.manager("risk", "deny").await);
    let mut user = shop.begin_opening().await;
    for (kind, value) in [("bank_card", CARD), ("id_card", ID_CARD), ("mobile", MOBILE)] {
        risk.deny(kind, value).await;
        user.submit(&[("bank_card", CARD), ("agree", "on")]).await.says(REFUSAL);
        risk.manage("deny-list/remove", json!({"kind": kind, "value": value})).await;
    }
    assert_eq!(site.home.count("bank_operations"), 0);
    user.open_account().await;
    risk.deny("bank_card", NEW_CARD).await;
    user.get("/profile/card").await.submit(&[("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")]).await;
    user.refuses("bank_card", REFUSAL);

    let mut other = site.register("19900000003").await;
    risk.deny("id_card", "k1234567e").await;
    risk.deny("email", EMAIL).await;
    let passport = [("real_name", "TEST SAMPLE"), ("id_type", "03"), ("id_card", "K1234567E"), ("id_country", "SG")];
    other.get("/profile/security/identity").await.submit(&passport).await.refuses("id_card", REFUSAL);
    other.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    other.enter_code(EMAIL).await.says(REFUSAL);

    shop.register(OTHER_MOBILE, "u2").await;
    risk.deny("mobile", OTHER_MOBILE).await;
    site.by_code("/login/code", OTHER_MOBILE).await.says(REFUSAL);
    risk.manage("deny-list/add", json!({"kind": "id_card", "value": "110101199001029921"}))
        .await
        .is(400, 40001)
        .names("value");
}

#[tokio::test]
async fn a_user_who_already_has_a_denied_value_is_listed_for_staff_and_not_restricted() {
    let site = Site::start().await;
    let (shop, risk) = (site.partner("shop", "open").await, site.manager("risk", "deny").await);
    authorised(&shop).await;
    let mut desk = staff_member(&site, "support").await;
    // The first card is denied before the worker has indexed it, as all are after an upgrade.
    for (kind, value) in [("bank_card", CARD), ("mobile", MOBILE), ("id_card", ID_CARD), ("bank_card", CARD)] {
        risk.deny(kind, value).await;
        site.settle().await;
        let listed = desk.get("/staff").await.attributes("#denied a", "href").remove(0);
        desk.get(&listed).await.says("is on the deny list (partner:risk: rule 17)");
        carry_out(&mut desk, "match as seen", &[]).await;
        risk.deny(kind, value).await;
        assert!(desk.get("/staff").await.texts("#denied a").is_empty());
        risk.manage("deny-list/remove", json!({"kind": kind, "value": value})).await;
        site.home.rotate_key().await;
    }
    assert_eq!(shop.standing().await["status"], 3);
}

#[tokio::test]
async fn an_admin_adds_looks_up_and_removes_entries() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "admin").await;
    site.manager("risk", "deny").await.deny("mobile", OTHER_MOBILE).await;
    desk.get("/staff/deny-list").await.submit(&[("action", "add"), ("value", "199")]).await.refuses("value", "");
    desk.submit(&[("action", "add"), ("value", MOBILE)]).await.refuses("reason", "");
    desk.submit(&[("action", "add"), ("reason", "a fraud")])
        .await
        .says("199****0001")
        .says("199****0002")
        .hides(MOBILE);
    desk.submit(&[("action", "look_up"), ("value", OTHER_MOBILE)]).await.says("is on the list").hides("199****0001");
    desk.send_form(desk.fill_named("console", &[("reason", "cleared")])).await.hides("199****0002");
    assert_eq!(
        site.home.select("actor", "audit WHERE action LIKE 'deny_list%' ORDER BY id"),
        ["partner:risk", "staff:admin", "staff:admin"]
    );
    let mistyped = [("action", "add"), ("kind", "bank_card"), ("value", "6200000000000006"), ("reason", "a fraud")];
    desk.submit(&mistyped).await.says("check digit").submit(&mistyped).await.says("on the list already");
    site.register(EMAIL).await;
    for (kind, value, warning) in
        [("id_card", MOBILE, "looks like a mobile"), ("email", EMAIL, "A user has it already")]
    {
        desk.submit(&[("action", "add"), ("kind", kind), ("value", value), ("reason", "a fraud")]).await.says(warning);
    }
}
