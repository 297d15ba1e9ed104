//! The figures of a known mix of flows.

use super::*;
use crate::after_opening::ledger::Bank;

/// Registers user `n`, and gives the link to their opening.
async fn invite(shop: &Partner<'_>, n: u32) -> String {
    shop.register(&format!("1990000000{n}"), &format!("u{n}")).await.is(200, 0);
    let id_card = with_check_digit(&format!("1101011990010299{n}"));
    shop.ask_to_open(json!({"third_party_user_id": format!("u{n}"), "id_card": id_card})).await.text("/url")
}

async fn arrive<'a>(shop: &Partner<'a>, n: u32) -> Browser<'a> {
    let mut user = shop.site.browser();
    user.get(&invite(shop, n).await)
        .await
        .submit(&[("step", "prove")])
        .await
        .enter_code(&format!("1990000000{n}"))
        .await;
    user
}

/// A day's figures, without those that are zero or empty.
fn told(day: &Value) -> Value {
    let mut figures = day.as_object().unwrap().clone();
    figures.retain(|_, value| *value != 0 && *value != json!([]));
    figures.into()
}

#[tokio::test]
async fn the_reports_have_exactly_what_happened_under_the_day_on_which_it_began() {
    let bank = Bank::start().await;
    let site = Site::with(&format!("{}time_zone = '-03:00'\nsession.idle_secs = 7200", bank.settings())).await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    let (risk, card) = (site.manager("risk", "reports").await, [("bank_card", CARD), ("agree", "on")]);
    // 23:50 on the 14th.
    site.advance(Duration::minutes(50));
    let (mut quick, mut slow, mut declined) = (arrive(&shop, 1).await, arrive(&shop, 2).await, arrive(&shop, 3).await);
    arrive(&shop, 4).await.submit(&card).await;
    arrive(&shop, 5).await.submit(&card).await.choose_pin(PIN).await.submit(&[("step", "leave")]).await;
    site.browser().get(&invite(&shop, 6).await).await.submit(&[("step", "prove")]).await;
    site.advance(Duration::seconds(95));
    quick.open_account().await;
    site.advance(Duration::minutes(6));
    let mut late = site.browser();
    late.get(&invite(&other, 7).await).await.submit(&[("step", "prove")]).await;

    site.advance(Duration::minutes(5));
    late.enter_code("19900000007").await;
    slow.open_account().await;
    bank.overrule(|call| {
        (call["type"] == "open").then(|| json!({"status": "declined", "reason": "mobile_mismatch", "code": "=E7"}))
    });
    declined.submit(&card).await.submit(&card).await.submit(&[("step", "leave")]).await;
    quick
        .pay(&shop.link_to_pay("p1").await)
        .await
        .get(&shop.link_to_pay("p2").await)
        .await
        .submit(&[("step", "refuse")])
        .await;
    shop.post("/openapi/user/revoke", json!({"third_party_user_id": "u2"})).await;
    shop.ask_to_open(json!({"type": 4, "id_card": with_check_digit("11010119900102991")})).await.is(200, 0);
    site.register(EMAIL).await;
    let file = b"mobile,partner\n19900000008,other\n19900000009,other\n";
    staff_member(&site, "admin").await.get("/staff/import").await.upload("file", file).await.submit(&[]).await;
    site.advance(Duration::minutes(30));
    site.settle().await;

    let expected = json!([
        {"day": "2030-06-14", "partner_id": "other", "registered": 1, "flows_started": 1, "flows_signed_in": 1, "flows_expired": 1, "codes_sent": 1, "codes_answered": 1},
        {"day": "2030-06-14", "partner_id": "shop", "registered": 6, "flows_started": 6, "flows_signed_in": 5, "flows_account_open": 4,
         "flows_password_set": 3, "flows_finished": 2, "flows_left": 2, "flows_expired": 2, "authorisations_granted": 1,
         "codes_sent": 6, "codes_answered": 5, "median_opening_seconds": 95},
        {"day": "2030-06-15", "partner_id": "0000", "registered": 1, "codes_sent": 1, "codes_answered": 1},
        {"day": "2030-06-15", "partner_id": "other", "imported": 2},
        {"day": "2030-06-15", "partner_id": "shop", "authorisations_granted": 1, "authorisations_revoked": 1, "payments_confirmed": 1,
         "payments_fen": 128_050, "declines": [{"name": "mobile_mismatch", "count": 2}], "bank_codes": [{"name": "=E7", "count": 2}]},
    ]);
    let report = async |days: &str| risk.get(&format!("/openapi/manage/report?{days}")).await;
    for _ in 0..2 {
        let whole = report("from=2030-06-01&to=2030-06-15").await.is(200, 0).json.clone();
        assert_eq!(whole["days"].as_array().unwrap().iter().map(told).collect::<Value>(), expected);
        assert_eq!(json!([whole["total"]["registered"], whole["total"]["codes_sent"]]), json!([8, 8]));
        // The figures outlive the flows and the events.
        site.advance(Duration::days(100));
        kaihu::service::deliveries::sweep(&kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Worker))
            .await
            .unwrap();
        site.settle().await;
    }
    assert_eq!((site.home.count("figures"), site.home.count("flows")), (5, 0));
    assert_eq!(report("from=2030-06-15&to=2030-06-15").await.json["total"]["flows_started"], 0);
    report("from=2030-06-16&to=2030-06-15").await.is(400, 40001).names("from");

    let mut desk = staff_member(&site, "viewer").await;
    desk.get("/staff/reports?from=2030-01-01&to=2030-12-31&partner=shop").await.says("2 of 6").says("1 min 35 s");
    assert_eq!(desk.texts("#funnel .spread strong"), ["6", "5", "4", "3", "2"]);
    desk.says("Not the mobile that the card’s bank has").says("7 days to a bar");
    assert_eq!(
        desk.get("/staff/reports.csv?from=2030-06-14&to=2030-06-15&partner=shop")
            .await
            .body
            .lines()
            .skip(1)
            .collect::<Vec<_>>(),
        [
            "2030-06-14,shop,6,0,6,5,4,3,2,2,2,1,0,0,0,6,5,95,,",
            "2030-06-15,shop,0,0,0,0,0,0,0,0,0,1,1,1,128050,0,0,,mobile_mismatch: 2,'=E7: 2"
        ]
    );
    assert_eq!(desk.get("/staff/reports?from=&to=2030-06-30").await.attributes("[name=from]", "value"), ["2030-06-01"]);
    desk.get("/staff/reports.csv?from=2031-01-01&to=2030-01-01").await.refuses("from", "must not be after");
}

#[tokio::test]
async fn workers_that_sum_at_once_lose_nothing_and_count_nothing_twice() {
    let site = Site::start().await;
    let (risk, second) = (site.manager("risk", "reports").await, Site::inside(site.home.clone()).await);
    let row = "('2030-06-15', 'shop', '{\"counts\":{\"registered\":1}}', FALSE)";
    site.home
        .execute(&format!("INSERT INTO figures (day, partner_id, counts, is_sum) VALUES {}", [row; 4500].join(",")))
        .unwrap();
    let registered = async || risk.get("/openapi/manage/report").await.json["total"]["registered"].take();
    let (meanwhile, ..) = tokio::join!(registered(), site.settle(), second.settle());
    assert_eq!([meanwhile, registered().await], [4500, 4500]);
    assert!(site.home.count("figures") < 5);
}
