//! Sequences, and a clock that steps back.

use super::*;

#[tokio::test]
async fn the_sequence_rises_with_each_change_whatever_the_clock_does() {
    let site = Site::start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    authorised(&shop).await;
    for action in [Action::SetFundsStopped(true), Action::SetFundsStopped(false)] {
        site.settle().await;
        site.advance(-Duration::HOUR);
        act(&site, action).await;
        assert_eq!(shop.events().await.pop().unwrap()["data"]["sequence"], shop.sequence().await);
    }
    site.settle().await;
    let (events, notifications) = (shop.events().await, shop.notifications().await);
    assert!(events.iter().zip(1..).all(|(event, n)| event["data"]["sequence"] == n), "{events:?}");
    for notification in &notifications {
        assert_eq!(events[notification["sequence"].as_u64().unwrap() as usize - 1]["type"], notification["event"]);
    }
    assert_eq!((notifications.len(), other.about("u1").await.get("sequence")), (3, None));

    site.home.run(&["restored"]).await.succeeded();
    let jumped = shop.sequence().await;
    shop.post("/openapi/user/unlink", json!({"third_party_user_id": "u1"})).await.is(200, 0);
    let last = shop.notifications().await.pop().unwrap()["sequence"].as_i64().unwrap();
    assert!(1_000_000 < jumped && jumped < last);
}

#[tokio::test]
async fn a_clock_that_steps_back_changes_no_detail() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.advance(-Duration::DAY);
    shop.post("/openapi/user/revoke", json!({"third_party_user_id": "u1"})).await.is(200, 0);
    assert_eq!(shop.standing().await["detail"], "revoked");

    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.advance(Duration::days(400));
    site.settle().await;
    site.advance(-Duration::days(399));
    assert_eq!(shop.sees("u1").await, json!([2, "expired", null]));
}

#[tokio::test]
async fn a_clock_that_steps_back_postpones_no_retry_beyond_the_longest_wait() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.peer.answer(500);
    authorised(&shop).await;
    site.settle().await;
    sweep(&site).await;
    act(&site, Action::SetLocked(true)).await;
    assert_eq!(site.home.count("outbox WHERE channel = 'webhook' AND attempts = 1"), 1);
    shop.peer.answer(200);
    site.advance(-Duration::days(30));
    site.settle().await;
    assert_eq!(site.home.count("bank_operations WHERE state = 'pending'"), 1);
    sweep(&site).await;
    site.settle().await;
    assert_eq!(
        site.home.count("outbox WHERE state = 'queued'") + site.home.count("bank_operations WHERE state = 'pending'"),
        0
    );
}
