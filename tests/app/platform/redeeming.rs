//! A merchant's calls about a payment.

use std::sync::Arc;

use kaihu::service::{Clock, SystemClock};

use super::*;

#[tokio::test]
async fn a_request_is_checked_and_its_order_number_is_used_for_good() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.ask_to_pay(json!({})).await.is(404, 50003);
    let mut user = shop.begin_opening().await;
    shop.ask_to_pay(json!({})).await.is(409, 50005);
    user.open_account().await;
    let bad = ["0", "0.00", "1.234", "1e2", "-1", "1,000", ".5", "5.", "¥5", " 5", "10000000.01"].map(Value::from);
    for amount in bad.into_iter().chain([json!(1e2), json!(0.1)]) {
        shop.ask_to_pay(json!({"amount": amount})).await.is(400, 40001).names("amount");
    }
    for (field, value) in
        [("purpose", "gift"), ("description", ""), ("payee", "a\nb"), ("return_url", "https://elsewhere.example/")]
    {
        shop.ask_to_pay(json!({field: value})).await.is(400, 40001).names(field);
    }
    let answers = join_all((0..5).map(|_| shop.ask_to_pay(json!({})))).await;
    assert!(answers.iter().all(|it| it.is(200, 0).json == answers[0].json));

    site.advance(Duration::days(400));
    kaihu::service::deliveries::sweep(&kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Worker))
        .await
        .unwrap();
    assert_eq!(
        shop.ask_to_pay(json!({"amount": "1280.50"})).await.json,
        merged(answers[0].json.clone(), json!({"state": "expired"}))
    );
    let changes = json!({"amount": "1", "purpose": "repayment", "description": "x", "payee": null, "third_party_user_id": "u2", "return_url": null, "notify_url": null});
    for (field, value) in changes.as_object().unwrap() {
        shop.ask_to_pay(json!({field: value})).await.is(409, 50002);
    }
    site.partner("other", "open").await.redeem("p1", "r1").await.is(404, 50003);
    act(&site, Action::SetFundsStopped(true)).await;
    shop.ask_to_pay(json!({"order_no": "p2"})).await.is(403, 40301);
}

#[tokio::test]
async fn where_the_bank_keeps_the_password_the_refusal_says_so() {
    let site = Site::with("bank.sandbox.trade_password = 'bank'").await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    assert!(shop.ask_to_pay(json!({})).await.is(409, 50005).text("/message").contains("由银行保管"));
}

#[tokio::test]
async fn only_a_live_confirmation_of_that_amount_is_redeemed_and_only_by_one_request() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let (first, second) = (shop.link_to_pay("p1").await, shop.link_to_pay("p2").await);
    shop.redeem("p1", "r1").await.is(409, 50005);
    site.advance(Duration::minutes(9));
    user.pay(&first).await.pay(&second).await;
    site.advance(Duration::minutes(9));
    let other_amount = json!({"order_no": "p1", "amount": "1280.51", "request_id": "r1"});
    shop.post("/openapi/payment/redeem", other_amount.clone()).await.is(409, 50005);
    let redeemed = shop.redeem("p1", "r1").await.is(200, 0).json.clone();
    site.advance(Duration::MINUTE);
    shop.redeem("p2", "r2").await.is(409, 50005);
    shop.redeem("p1", "r2").await.is(409, 50005);
    shop.post("/openapi/payment/redeem", other_amount).await.is(409, 50005);
    shop.post("/openapi/payment/cancel", json!({"order_no": "p1"})).await.is(409, 50005);
    assert_eq!(shop.redeem("p1", "r1").await.json, redeemed);
    assert_eq!(shop.payment_news().await[2..], ["payment.redeemed p1", "payment.expired p2"]);
}

#[tokio::test]
async fn a_confirmation_is_void_after_a_restriction_a_hold_an_unlinking_or_a_restore() {
    for upset in ["restriction", "hold", "unlinking", "restore"] {
        let site = Site::start().await;
        let shop = site.partner("shop", "open").await;
        authorised(&shop).await.pay(&shop.link_to_pay("p1").await).await;
        match upset {
            "restriction" => {
                act(&site, Action::SetFundsStopped(true)).await;
                act(&site, Action::SetFundsStopped(false)).await;
            }
            "hold" => crate::assurance::staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap(),
            "unlinking" => act(&site, Action::Unlink("shop".into())).await,
            _ => {
                site.home.back_up().await;
                shop.redeem("p1", "r0").await.is(200, 0);
                site.home.restore().await;
            }
        }
        site.settle().await;
        shop.redeem("p1", "r1").await.is(409, 50005);
        assert_eq!(shop.state_of("p1").await, if upset == "restore" { "expired" } else { "cancelled" });
    }
}

#[tokio::test]
async fn twenty_redemptions_on_two_instances_have_one_effect() {
    let home = Arc::new(Home::new(""));
    let sites: [Site; 2] = tokio::join!(Site::binary(&home), Site::binary(&home)).into();
    let shop = sites[0].partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    let at = |n: usize| Partner { site: &sites[n % 2], ..shop.clone() };
    for (order, request_ids, winners) in [("p1", 20, 1), ("p2", 1, 20)] {
        user.pay(&shop.link_to_pay(order).await).await;
        let answers =
            join_all((0..20).map(async |n| at(n).redeem(order, &format!("r{}", n % request_ids)).await)).await;
        assert_eq!(
            (count(&answers, |it| it.json["code"] == 0), count(&answers, |it| it.json["code"] == 50005)),
            (winners, 20 - winners)
        );
    }
    assert_eq!(
        shop.payment_news().await,
        ["confirmed p1", "redeemed p1", "confirmed p2", "redeemed p2"].map(|it| format!("payment.{it}"))
    );
    assert_eq!(home.count("audit WHERE action = 'payment.redeemed'"), 2);
}

#[tokio::test]
async fn a_kill_between_a_confirmation_and_its_notification_loses_nothing() {
    let home = Arc::new(Home::new(""));
    let site = Site::binary(&home).await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    site.settle().await;
    shop.peer.answer(503);
    assert_eq!(user.pay(&shop.link_to_pay("p1").await).await.parameter("state"), "confirmed");
    site.process().signal("KILL");

    let restarted = Site::inside_at(home, SystemClock.now() + Duration::minutes(5)).await;
    let (shop, before) = (Partner { site: &restarted, ..shop.clone() }, shop.peer.received().len());
    shop.peer.answer(200);
    restarted.settle().await;
    assert_eq!(shop.peer.received()[before..].last().unwrap().json()["event"], "payment.confirmed");
    assert_eq!(restarted.home.count("outbox WHERE template = 'payment' AND state = 'sent'"), 1);
    shop.redeem("p1", "r1").await.is(200, 0);
}

#[tokio::test]
async fn an_answer_lists_the_fields_that_had_no_effect() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    assert_eq!(
        shop.ask_to_open(json!({"amount": "5", "payee": {}})).await.is(200, 0).json["ignored"],
        json!(["amount", "payee"])
    );
    assert_eq!(shop.get("/openapi/payment/query?order=1").await.is(400, 40001).json["ignored"], json!(["order"]));
    assert!(shop.ask_to_open(json!({})).await.json.get("ignored").is_none());
    let many = (0..100).map(|n| (format!("{n}{}", "x".repeat(100)), json!(1))).collect();
    assert!(shop.ask_to_open(Value::Object(many)).await.json["ignored"].to_string().len() < 1500);
}
