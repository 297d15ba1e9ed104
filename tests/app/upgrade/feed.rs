use super::*;

async fn events(partner: &Partner<'_>, after: &str) -> Vec<Value> {
    let page = partner.get(&format!("/openapi/events?limit=500&after={after}")).await;
    page.is(200, 0).json["events"].as_array().unwrap().clone()
}

#[tokio::test]
async fn events_that_were_read_stay_as_they_were_and_in_their_order() {
    for old in upgraded_with("/feed").await {
        let (before, now) = (old.notes["feed"]["events"].as_array().unwrap(), events(&old.partner("shop"), "").await);
        assert!(now.len() > before.len());
        for (before, now) in before.iter().zip(&now) {
            for field in ["id", "type", "occurred_at"] {
                assert_eq!(now[field], before[field], "{field} in {now}");
            }
            for (field, value) in before["data"].as_object().unwrap() {
                assert_eq!(&now["data"][field], value, "{field} in {now}");
            }
        }
    }
}

#[tokio::test]
async fn a_cursor_goes_on_with_the_events_that_were_not_read_and_then_the_new_ones() {
    for old in upgraded_with("/feed").await {
        let (shop, noted) = (old.partner("shop"), &old.notes["feed"]);
        shop.register(MOBILE, "u1").await.is(200, 0);
        let (unread, all) = (events(&shop, text(&noted["next"])).await, events(&shop, "").await);
        assert_eq!(unread, all[noted["events"].as_array().unwrap().len()..]);
        assert_eq!(count(&unread, |event| event["data"]["third_party_user_id"] == "untold"), 1);
        assert_eq!(unread.last().unwrap()["data"]["third_party_user_id"], "u1");
    }
}

#[tokio::test]
async fn a_queued_event_and_a_new_one_are_pushed_as_the_feed_has_them() {
    for old in upgraded_with("/people/unpushed").await {
        let pushed = old.partner("pushed");
        old.site.advance(Duration::minutes(6));
        pushed.register(MOBILE, "u1").await.is(200, 0);
        let told = pushed.notifications().await;
        assert_eq!(told.len(), 2);
        assert_eq!(told, events(&pushed, "").await);
    }
}

#[tokio::test]
async fn a_rotated_webhook_secret_signs_for_the_rest_of_its_overlap() {
    for old in upgraded_with("/partners/pushed/old_webhook_secret").await {
        let mut previous = old.partner("pushed");
        previous.credentials.webhook_secret = text(&old.notes["partners"]["pushed"]["old_webhook_secret"]).into();
        old.site.advance(Duration::minutes(6));
        assert_eq!(previous.notifications().await.len(), 1);

        old.site.advance(Duration::DAY);
        previous.register(MOBILE, "u1").await.is(200, 0);
        old.site.settle().await;
        assert!(!previous.peer.received()[1].headers["webhook-signature"].contains(' '));
    }
}
