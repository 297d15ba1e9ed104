use super::*;

#[tokio::test]
async fn a_merchant_reads_the_terms_and_has_them_raised_and_renewed() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&[("bank_card", CARD), ("agree", "on")]).await.choose_pin(PIN).await;
    user.submit(&[("amount_cap", "0.01"), ("ends_on", "2030-06-16"), ("pay_password", PIN)]).await;
    let small = shop.is_told(3, "complete", "normal").await["mandate"].clone();
    assert_eq!(json!([small["cap_fen"], small["ends_on"]]), json!([1, "2030-06-16"]));

    let least = json!({"amount_cap": "800", "ends_on": "2031-01-01", "order_no": "o-1"});
    let started = shop.ask_to_open(least.clone()).await;
    user.get(&started.text("/url")).await.says("needs a higher cap").says("¥0.01");
    user.submit(&[("amount_cap", "799.99"), ("pay_password", PIN)]).await.refuses("amount_cap", "less than");
    user.submit(&[("amount_cap", "900"), ("ends_on", "2030-12-31"), ("pay_password", PIN)])
        .await
        .refuses("ends_on", "less than");
    user.submit(&[("ends_on", "2031-01-01"), ("pay_password", PIN)]).await;
    let raised = shop.is_told(3, "complete", "normal").await;
    assert_eq!(
        json!([raised["mandate"]["cap_fen"], raised["event"], raised["order_no"]]),
        json!([90_000, "flow.finished", "o-1"])
    );
    assert!(raised["flow_id"] == started.json["flow_id"] && raised["mandate"]["id"] != small["id"]);
    user.get(&shop.ask_to_open(least).await.text("/url")).await.says("All done");
}

#[tokio::test]
async fn the_user_is_reminded_a_week_before_and_the_partner_told_at_the_end() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    site.settle().await;
    user.get("/profile/connections").await.follow("Change cap").await;
    user.submit(&[("amount_cap", "300"), ("ends_on", "2030-06-30"), ("pay_password", PIN)]).await.says("Up to ¥300.00");
    assert_eq!(shop.is_told(3, "complete", "normal").await["mandate"]["cap_fen"], 30_000);
    for (days, reminders, status) in [(7, 0, 3), (1, 1, 3), (7, 1, 3), (1, 1, 2)] {
        site.advance(Duration::days(days));
        assert_eq!(count(&site.texts_to(MOBILE).await, |text| text.contains("2030-06-30 到期")), reminders);
        assert_eq!(shop.standing().await["status"], status);
    }
    assert_eq!(shop.is_told(2, "expired", "normal").await["event"], "mandate.expired");
}

#[tokio::test]
async fn detail_says_which_of_its_meanings_a_status_has() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let detail = async || shop.standing().await["detail"].clone();
    assert_eq!(detail().await, "not_registered");
    let mut user = shop.begin_opening().await;
    assert_eq!(detail().await, "not_started");
    user.submit(&[("step", "leave")]).await;
    shop.is_told(0, "left", "normal").await;
    shop.ask_to_open(json!({})).await;
    site.advance(Duration::minutes(30));
    shop.is_told(0, "expired", "normal").await;
    user = site.sign_in(MOBILE, PASSWORD).await;
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.prove_by_code(MOBILE).await;
    user.submit(&[("bank_card", kaihu::bank::STALLED_CARD), ("agree", "on")]).await;
    assert_eq!(detail().await, "bank_pending");
    site.advance(Duration::seconds(3));
    site.settle().await;
    user.reload().await.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
    site.settle().await;
    for (call, status, detail) in [("revoke", 2, "revoked"), ("unlink", 0, "unlinked"), ("unlink", 0, "unlinked")] {
        let answer = shop.post(&format!("/openapi/user/{call}"), json!({"third_party_user_id": "u1"})).await;
        assert_eq!(answer.is(200, 0).json["detail"], detail);
        shop.is_told(status, detail, "normal").await;
    }
    shop.post("/openapi/user/revoke", json!({"third_party_user_id": "nobody"})).await.is(404, 50003);
}
