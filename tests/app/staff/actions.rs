use kaihu::bank::DECLINED_CARD;

use super::*;

/// Sends the fix that stands beside the first reason why the user is stuck.
async fn fix<'a, 'b>(desk: &'b mut Browser<'a>, why: &str) -> &'b mut Browser<'a> {
    assert!(desk.texts(".stuck")[0].contains(why), "{:?}", desk.texts(".stuck"));
    let (action, token) = (desk.attributes(".stuck form", "action").remove(0), desk.form(&[]).1["csrf"].clone());
    desk.send(desk.request(reqwest::Method::POST, &action).form(&[("csrf", token.as_str()), REASON]))
        .await
        .says(if action.contains("/retry") { "It is queued" } else { "Done" });
    desk.site.settle().await;
    assert!(desk.reload().await.texts(".stuck").is_empty() && desk.texts("#timeline q").contains(&REASON.1.into()));
    desk
}

fn last_by_staff(site: &Site) -> String {
    site.home
        .select(
            "action || ' ' || reason || ' ' || changes",
            "audit WHERE actor = 'staff:support' AND reason IS NOT NULL ORDER BY id DESC",
        )
        .remove(0)
}

#[tokio::test]
async fn a_locked_password_is_named_and_unlocked() {
    let site = Site::start().await;
    site.activate(MOBILE).await;
    let mut user = site.sign_in(MOBILE, "wrong").await;
    for _ in 0..4 {
        user.sign_in(MOBILE, "wrong").await;
    }
    fix(
        search(&mut staff_member(&site, "support").await, "\u{202d}+86 199-0000-0001\u{202c}").await,
        "locked until 10:30",
    )
    .await
    .says("Nothing is in their way");
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn an_undelivered_sms_is_named_and_sent_again() {
    let site = Site::with("throttle.sms_per_day = 0").await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    fix(
        search(&mut staff_member(&site, "support").await, MOBILE).await,
        "The last SMS to 199****0001 did not arrive: throttle",
    )
    .await;
    assert!(site.was_told(MOBILE, "已为您注册账户").await);
}

#[tokio::test]
async fn a_declined_card_is_named_and_the_user_is_asked_to_try_another() {
    let site = Site::start().await;
    site.partner("shop", "open")
        .await
        .begin_opening()
        .await
        .submit(&[("bank_card", DECLINED_CARD), ("agree", "on")])
        .await;
    fix(search(&mut staff_member(&site, "support").await, MOBILE).await, "The bank declined the card")
        .await
        .says("have been asked to try again");
    assert!(site.was_told(MOBILE, "换一张本人名下的储蓄卡").await);
}

#[tokio::test]
async fn a_missed_notification_is_named_and_sent_again() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.peer.answer(500);
    shop.begin_opening().await.open_account().await;
    site.settle().await;
    shop.peer.answer(200);
    fix(
        search(&mut staff_member(&site, "support").await, "u1").await,
        "SHOP Ltd never got its notification. The last try ended with: HTTP 500",
    )
    .await;
    assert_eq!(shop.notified_statuses().await, [3, 3]);
}

#[tokio::test]
async fn personal_data_is_masked_until_it_is_revealed_with_a_reason() {
    let site = Site::start().await;
    let mut user = site.partner("shop", "open").await.begin_opening().await;
    user.open_account().await.get("/profile").await.submit(&[("address", "a-telling-address")]).await;
    let mut desk = staff_member(&site, "support").await;
    let personal = [MOBILE, NAME, ID_CARD, CARD, "a-telling-address"];
    search(&mut desk, "0001").await.submit(&[("reason", " ")]).await.says("Give a reason");
    assert!(personal.iter().all(|secret| !desk.body.contains(secret)));
    desk.submit(&[REASON]).await;
    assert!(personal.iter().all(|secret| desk.body.contains(secret)) && !desk.body.contains(&site.code(MOBILE).await));
    assert_eq!(
        (last_by_staff(&site).as_str(), count(&site.events(), |it| it == "staff.viewed_user")),
        ("staff.revealed_user the customer called []", 2)
    );

    carry_out(desk.reload().await.hides(NAME), "Add a note", &[]).await;
    user.get("/profile/sessions").await.hides("Note").hides("revealed").hides("page opened");
}

#[tokio::test]
async fn each_restriction_takes_effect_is_audited_and_can_be_undone() {
    let site = Site::start().await;
    let (wiki, mut desk) = (site.partner("wiki", "sso").await, staff_member(&site, "support").await);
    site.activate(MOBILE).await;
    for (task, change, why) in [
        ("Lock account", r#""locked","before":"false","after":"true""#, "Staff locked"),
        ("Disable", r#""standing","before":"normal","after":"disabled""#, "is disabled"),
        ("Blacklist", r#""standing","before":"normal","after":"blacklisted""#, "is blacklisted"),
    ] {
        let user = site.sign_in(MOBILE, PASSWORD).await;
        let ticket = crate::cas::ticket(&user, &wiki.url("")).await;
        crate::cas::verdict(&site, &[("service", &wiki.url("")), ("ticket", &ticket)]).await;
        search(&mut desk, MOBILE).await.clone().follow(task).await.submit(&[]).await.refuses("reason", "Give a reason");
        carry_out(&mut desk, task, &[]).await;
        assert!(last_by_staff(&site).contains(change) && !site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
        fix(&mut desk, why).await;
        assert!(!user.is_signed_in().await && wiki.peer.received().pop().unwrap().body.contains(&ticket));
    }
    assert_eq!(count(&site.texts_to(MOBILE).await, |text| text.contains("is suspended")), 3);

    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    carry_out(&mut desk, "Stop funds", &[]).await;
    user.get("/open-account").await.says("Funds are stopped");
    fix(&mut desk, "Funds are stopped").await;
    user.reload().await.submit(&[("pay_password", PIN)]).await.is("portal-opening-open");
    carry_out(&mut desk, "End sessions", &[]).await;
    assert!(!user.is_signed_in().await && last_by_staff(&site).starts_with("user.sessions_ended the customer called"));
}

#[tokio::test]
async fn a_reset_goes_to_the_user_and_is_of_no_use_to_staff() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Send a reset", &[]).await;
    let link = site.sms().await.iter().find_map(|sms| sms["params"]["link"].as_str()).unwrap().to_owned();
    let token = link.rsplit('/').next().unwrap();
    desk.reload().await.hides(token).get("/staff/deliveries").await.hides(token).get("/staff/audit").await.hides(token);
    assert_eq!(
        desk.get(&format!("/verify/{}", site.home.select("id", "challenges WHERE state = 'waiting'")[0])).await.status,
        410
    );
    site.browser()
        .get(&link)
        .await
        .submit(&[])
        .await
        .submit(&[("password", NEW_PASSWORD)])
        .await
        .is("portal-profile-overview");
}

#[tokio::test]
async fn a_lost_mobile_is_replaced_once_the_new_one_answers_a_code() {
    let site = Site::start().await;
    let (thief, mut desk) = (site.register(MOBILE).await, staff_member(&site, "support").await);
    carry_out(search(&mut desk, MOBILE).await, "Replace mobile", &[("identifier", MOBILE)])
        .await
        .refuses("identifier", "Another user has this mobile");
    desk.submit(&[("identifier", OTHER_MOBILE)])
        .await
        .submit(&[("code", &site.wrong_code(OTHER_MOBILE).await), REASON])
        .await
        .refuses("code", "not right");
    assert!(thief.is_signed_in().await);
    desk.enter_code(OTHER_MOBILE).await.says("199****0002");
    assert!(
        !thief.is_signed_in().await
            && site.was_told(MOBILE, "now uses").await
            && last_by_staff(&site).starts_with("user.contact_changed")
    );
    assert!(site.sign_in(OTHER_MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn a_squatted_id_number_is_released_unless_an_account_stands_on_it() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "support").await;
    site.register(OTHER_MOBILE)
        .await
        .get("/profile/security/identity")
        .await
        .submit(&[("real_name", "冒用"), ("id_card", ID_CARD)])
        .await;
    carry_out(search(&mut desk, ID_CARD).await, "Release ID number", &[]).await.says("Done");
    assert_eq!(site.partner("shop", "open").await.begin_opening().await.open_account().await.parameter("status"), "3");
    carry_out(search(&mut desk, ID_CARD).await, "Release ID number", &[]).await.says("has an account at the bank");
}

#[tokio::test]
async fn subscriptions_sales_manager_and_bank_accounts_are_edited() {
    let site = Site::start().await;
    let (partner, mut desk) =
        (site.partner("all", "wallet,member,channel").await, staff_member(&site, "support").await);
    let token = partner.wallet_user().await;
    partner.host(json!({})).await;
    carry_out(search(&mut desk, MOBILE).await, "custody", &[("services", "escrow")]).await.says("custody, escrow");
    carry_out(&mut desk, "Edit subscriptions", &[("services", "borrower，loans")]).await.says("borrower, loans");
    carry_out(&mut desk, "Set sales manager", &[("sales_no", "S7")]).await;
    assert_eq!(
        partner.channel("/user/info/getUser", json!({"mobileNo": MOBILE})).await.text("/Resp/userSales/salesNo"),
        "S7"
    );

    let account =
        [("kind", "BIDDER"), ("number", "1234 5678 9012 3456 7890 12"), ("holder", "示例公司"), ("bank", "示例银行")];
    carry_out(&mut desk, "Set bank account", &account).await.hides("1234567890");
    let listed = json!([{"type": "BIDDER", "accountId": "1234567890123456789012", "accountName": "示例公司", "bank": "示例银行"}]);
    assert_eq!(partner.wallet("userCenter/getBankInfoList", token).await.json["account"], listed);
    carry_out(&mut desk.clone(), "Set bank account", &[("kind", "PERSONAL"), ("remove", "1")])
        .await
        .refuses("kind", "BIDDEE");
    carry_out(&mut desk, "Set bank account", &[("kind", "BIDDER"), ("remove", "1")]).await;
    assert_eq!(site.home.count("bank_accounts"), 0);
}

#[tokio::test]
async fn a_closure_request_is_declined_or_settled() {
    let site = Site::start().await;
    let (shop, mut desk) = (site.partner("shop", "open").await, staff_member(&site, "support").await);
    let mut user = shop.begin_opening().await;
    user.open_account().await;
    site.settle().await;
    let user_no = site.home.select("user_no", "users").remove(0);
    for (task, told) in [("Decline closure", "注销申请暂未通过"), ("Close the account", "账户已注销")] {
        user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
        site.settle().await;
        carry_out(desk.get("/staff").await.follow(&user_no).await.says("to close the account"), task, &[]).await;
        assert!(site.was_told(MOBILE, told).await);
    }
    desk.says("The account is closed").hides("Disable").get("/staff").await.hides(&user_no);
    assert_eq!(
        (shop.notified_statuses().await, site.home.count("sandbox_bank WHERE kind = 'revoke'")),
        (vec![3, 2, 3, 2, 0], 1)
    );
    assert_eq!(
        ["identifiers", "bank_accounts", "authorisations", "customers"].map(|table| site.home.count(table)),
        [0; 4]
    );
}
