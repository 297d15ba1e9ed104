use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, Ordering};

use super::*;

#[tokio::test]
async fn each_partner_sees_its_own_users_and_nothing_private() {
    let site = Site::start().await;
    let (shop, custody) = (site.partner("shop", "open").await, site.partner("custody", "member").await);
    let (channel, idle) = (site.partner("itou", "channel").await, site.partner("idle", "open,member,channel").await);
    authorised(&shop).await;
    custody.host(json!({})).await.is(200, "OK");
    for action in [Action::AddNote, Action::Blacklist, Action::Restore] {
        act(&site, action).await;
        site.settle().await;
    }
    let uid = channel
        .channel("/user/pw/regist", json!({"loginName": "Tester", "password": PASSWORD}))
        .await
        .text("/Resp/uid");
    let opening = "user.registered account.opened user.activated account.password_set mandate.granted flow.finished";
    assert_eq!(shop.event_types().await.join(" "), format!("{opening} user.restricted user.restored mandate.resumed"));
    assert_eq!(custody.event_types().await, ["user.registered", "user.restricted", "user.restored"]);
    assert_eq!(
        (channel.events().await[0]["data"]["uid"].clone(), channel.events().await.len(), idle.events().await.len()),
        (json!(uid), 1, 0)
    );
    let everything = json!([shop.events().await, custody.events().await]).to_string();
    assert!(
        [ID_CARD, CARD, MOBILE, "blacklist", "a test"].iter().all(|private| !everything.contains(private)),
        "{everything}"
    );
    site.partner("wiki", "sso,wallet").await.get("/openapi/events").await.is(403, 40301);
}

#[tokio::test]
async fn events_are_pushed_signed_and_as_the_feed_has_them() {
    let site = Site::start().await;
    let custody = site.partner("custody", "member").await;
    let mut desk = staff_member(&site, "admin").await;
    desk.get("/staff/partners/custody").await.submit(&[("urls", ""), ("events_url", &custody.url("/notify"))]).await;
    custody.host(json!({})).await.is(200, "OK");
    assert_eq!((custody.notifications().await, custody.events().await.len()), (custody.events().await, 1));
}

#[tokio::test]
async fn a_cursor_that_has_missed_swept_events_is_told_to_reconcile() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.register(MOBILE, "u1").await;
    let behind = shop.get("/openapi/events").await.text("/next");
    shop.register(OTHER_MOBILE, "u2").await;
    site.advance(Duration::days(90));
    shop.register("19900000003", "u3").await;
    kaihu::service::deliveries::sweep(&Ctx::of(site.app().unwrap(), Actor::Worker)).await.unwrap();
    assert!(
        shop.get(&format!("/openapi/events?after={behind}")).await.is(400, 40001).text("/message").contains("对账")
    );
    shop.get("/openapi/events?after=99").await.is(400, 40001).names("after");
    let kept = shop.get("/openapi/events").await;
    assert_eq!(kept.text("/events/0/data/third_party_user_id"), "u3");
    site.advance(Duration::days(90));
    kaihu::service::deliveries::sweep(&Ctx::of(site.app().unwrap(), Actor::Worker)).await.unwrap();
    assert_eq!(
        shop.get(&format!("/openapi/events?after={}", kept.text("/next"))).await.text("/next"),
        kept.text("/next")
    );
}

#[tokio::test]
async fn a_reader_beside_parallel_writers_on_two_instances_sees_each_event_once_and_in_order() {
    let one = Site::start().await;
    let two = Site::inside(one.home.clone()).await;
    let shop = one.partner("shop", "open").await;
    let at = [shop.clone(), Partner { site: &two, ..shop.clone() }];
    join_all(
        (0..6).map(async |n| _ = at[n % 2].register(&format!("1991000000{n}"), &format!("u{n}")).await.is(200, 0)),
    )
    .await;
    let (uids, is_written) = (one.home.select("uid", "users"), AtomicBool::new(false));
    // Two writers fight over each user, so that only the true order of commits alternates.
    let write = async |site: &Site, uid: &String| {
        for round in 0..10 {
            let operator = Ctx::of(site.app().unwrap(), Actor::Operator);
            while let Err(error) =
                actions::act(&operator, uid.clone(), Action::SetFundsStopped(round % 2 == 0), "a test").await
            {
                assert!(matches!(&error, kaihu::service::Error::Fault(fault) if fault.is_passing()), "{error:?}");
            }
        }
    };
    let writers = async {
        join_all(uids.iter().flat_map(|uid| [write(&one, uid), write(&two, uid)])).await;
        is_written.store(true, Ordering::SeqCst);
    };
    let read = async || {
        let (mut seen, mut next) = (Vec::new(), String::new());
        for turn in 0.. {
            let was_written = is_written.load(Ordering::SeqCst);
            let page = at[turn % 2].get(&format!("/openapi/events?limit=7&after={next}")).await;
            if page.status == 503 {
                continue;
            }
            seen.extend(page.is(200, 0).json["events"].as_array().unwrap().clone());
            next = page.text("/next");
            if was_written && page.json["has_more"] == false {
                break;
            }
        }
        seen
    };
    let ((), seen, seen_by_another) = tokio::join!(writers, read(), read());
    let ids: BTreeSet<_> = seen.iter().map(|event| event["id"].to_string()).collect();
    assert!(seen == seen_by_another && ids.len() == seen.len() && seen.len() == one.home.count("feed"));
    let mut by_user = BTreeMap::<_, Vec<_>>::new();
    seen.iter().for_each(|event| by_user.entry(event["data"]["user_no"].to_string()).or_default().push(&event["type"]));
    assert_eq!(by_user.len(), 6);
    for types in by_user.values() {
        let expected = ["user.registered"].into_iter().chain(["user.restricted", "user.restored"].into_iter().cycle());
        assert!(
            types.len() >= 3 && types.len() % 2 == 1 && types.iter().zip(expected).all(|(it, due)| **it == due),
            "{types:?}"
        );
    }
}
