//! Messages that a partner does not take.

use super::*;

#[tokio::test]
async fn staff_see_what_waits_and_an_admin_retries_or_dismisses_all_of_one_partners() {
    let site = Site::with("metrics.token = 'a-long-token'").await;
    let (one, two) = (site.partner("one", "open").await, site.partner("two", "open").await);
    let operator = kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Operator);
    for (partner, status, times) in [(&one, 410, 1), (&one, 500, 3), (&two, 500, 2)] {
        partner.peer.answer(status);
        for _ in 0..times {
            let url = partner.url("/notify").parse().unwrap();
            kaihu::service::partners::send_test_notification(&operator, partner.id.clone(), url).await.unwrap();
        }
        site.settle().await;
    }
    site.browser().get("/").await;
    let metrics =
        site.http.get(site.url("/metrics")).bearer_auth("a-long-token").send().await.unwrap().text().await.unwrap();
    for (name, partner, count) in [("waiting", "one", 3), ("waiting", "two", 2), ("failed", "one", 1)] {
        assert!(
            metrics.contains(&format!("kaihu_outbox_{name}{{channel=\"webhook\",partner=\"{partner}\"}} {count}\n")),
            "{metrics}"
        );
    }
    let rules = std::fs::read_to_string("deploy/alerts.yml").unwrap();
    for name in rules.split(|it: char| !it.is_ascii_lowercase() && it != '_').filter(|it| it.starts_with("kaihu_")) {
        assert!(metrics.contains(&format!("# TYPE {} ", name.trim_end_matches("_total"))), "an alert reads {name}");
    }
    staff_member(&site, "support").await.get("/staff/deliveries").await.says("one Waiting 3").hides("dismiss all");

    let mut desk = staff_member(&site, "admin").await;
    [&one, &two].iter().for_each(|partner| partner.peer.answer(200));
    desk.get("/staff/deliveries").await.follow("Retry or dismiss all").await.says("one has not received: 4");
    desk.submit(&[("treatment", "retry")]).await.refuses("reason", "");
    desk.submit(&[("treatment", "retry"), ("reason", "it is up")]).await;
    site.settle().await;
    desk.reload()
        .await
        .follow("Retry or dismiss all")
        .await
        .submit(&[("treatment", "dismiss"), ("reason", "gone")])
        .await;
    site.advance(Duration::DAY);
    site.settle().await;
    assert_eq!(site.home.select("state", "outbox ORDER BY id").join(" "), "sent sent sent sent dropped dropped");
    assert_eq!(
        site.home.select("reason", "audit WHERE action LIKE 'partner.backlog%' ORDER BY id"),
        ["it is up", "gone"]
    );
}
