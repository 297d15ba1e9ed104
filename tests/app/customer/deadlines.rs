//! Reminders, deadlines and the grace period.

use kaihu::service::support::actions::Action;
use time::macros::date;

use super::*;
use crate::after_opening::{act, authorised};

const GRACE: &str = "identity.collect = ['validity']\nidentity.grace_days = 10\n";
const RENEWED: [(&str, &str); 2] = [("id_valid_from", "2031-03-02"), ("id_valid_until", "2051-03-02")];

/// Moves the clock to this day, and has the worker do all that follows.
async fn on(site: &Site, day: time::Date) {
    site.advance(day - site.app().unwrap().today());
    site.settle().await;
    site.settle().await;
}

/// `u1` has status 3, and a card that ends on 1 March 2031. That is an unusual term, so it is sent twice.
async fn with_dates(shop: &Partner<'_>) {
    let mut user = shop.begin_opening().await;
    user.submit(&FOREIGNER[1..3]).await.submit(&[]).await.open_account().await;
}

async fn staff_read(site: &Site, role: &str, words: &str) {
    search(&mut staff_member(site, role).await, MOBILE).await.says(words);
}

#[tokio::test]
async fn a_document_passes_its_reminder_its_expiry_and_the_grace_and_is_renewed() {
    let (bank, site) = start(GRACE).await;
    let shop = site.partner("shop", "open").await;
    with_dates(&shop).await;
    let requirements = |state| json!({"state": state, "due": ["validity"], "deadline": "2031-03-01"});
    let reminders = || site.home.select("template", "outbox WHERE template LIKE 'd%' ORDER BY id");
    on(&site, date!(2031 - 01 - 29)).await;
    assert_eq!((shop.requirements().await["state"].clone(), reminders().len()), (json!("complete"), 0));

    on(&site, date!(2031 - 01 - 30)).await;
    let told = shop.is_told(3, "complete", "normal").await;
    assert_eq!((&told["event"], &told["requirements"]), (&json!("identity.due"), &requirements("due")));
    staff_read(&site, "viewer", "The last day is 2031-03-01").await;
    signed_in(&site).await.says("valid until 2031-03-01").follow("Give these details").await;

    for day in [date!(2031 - 03 - 01), date!(2031 - 03 - 02), date!(2031 - 03 - 11)] {
        on(&site, day).await;
    }
    assert_eq!(shop.is_told(3, "complete", "normal").await["requirements"], requirements("overdue"));
    assert!(!bank.books().suspended && reminders() == ["document_expiring", "document_expired"]);

    on(&site, date!(2031 - 03 - 12)).await;
    assert_eq!(shop.is_told(2, "suspended", "restricted").await["requirements"], requirements("overdue"));
    assert!(bank.books().suspended && site.was_told(MOBILE, "已暂停扣款").await);
    staff_read(&site, "support", "identity details are overdue").await;
    signed_in(&site).await.says("Debits are suspended until");

    let mut user = again(&shop, json!({"type": 4, "real_name": null})).await;
    assert_eq!(user.is("portal-opening-details").submit(&RENEWED).await.parameter("third_party_user_id"), "u1");
    site.settle().await;
    let told = shop.is_told(3, "complete", "normal").await;
    assert_eq!(
        (told["requirements"].clone(), bank.books().suspended),
        (json!({"state": "complete", "due": []}), false)
    );
    assert_eq!(bank.calls("change_identity")[0]["id_valid_until"], "2051-03-02");
    let events = shop.event_types().await;
    assert_eq!(
        ["identity.due", "identity.updated", "flow.finished"].map(|name| count(&events, |it| it == name)),
        [2, 2, 2]
    );
    staff_read(&site, "admin", "2051-03-02").await;
    assert_eq!(site.home.count("safeguards WHERE hold_id IS NOT NULL"), 0);
}

#[tokio::test]
async fn with_no_new_setting_no_one_is_asked_told_or_restricted() {
    let (_bank, site) = start("").await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.settle().await;
    let sent = site.home.count("outbox");
    on(&site, date!(2031 - 03 - 12)).await;
    assert_eq!(shop.is_told(3, "complete", "normal").await["requirements"], json!({"state": "complete", "due": []}));
    assert_eq!(
        (site.home.count("outbox"), site.home.count("person_records"), site.home.count("person_rounds")),
        (sent, 0, 0)
    );
    again(&shop, json!({"type": 4})).await.says("nothing more for you to give");
}

#[tokio::test]
async fn an_existing_customer_owes_what_is_newly_collected_and_is_restricted_only_if_the_operator_says_so() {
    let (bank, before) = start("").await;
    let credentials = before.partner("shop", "open").await;
    authorised(&credentials).await;
    let restarted = async |more: &str, earlier: &Site| {
        earlier.home.configure(&format!("{}identity.collect_by = '2030-07-01'\n{more}", gateway(&bank)));
        Site::inside_at(earlier.home.clone(), earlier.now()).await
    };
    let site = restarted("identity.collect = ['occupation', 'nationality']", &before).await;
    let shop = Partner { site: &site, credentials: credentials.credentials.clone() };
    assert_eq!(shop.requirements().await, json!({"state": "due", "due": ["occupation"], "deadline": "2030-07-01"}));
    for day in [date!(2030 - 06 - 15), date!(2030 - 06 - 16), date!(2030 - 09 - 01)] {
        on(&site, day).await;
    }
    assert_eq!(shop.is_told(3, "complete", "normal").await["requirements"]["state"], "overdue");
    again(&shop, json!({})).await.says("All done");

    let strict = restarted("identity.collect = ['occupation']\nidentity.grace_days = 0", &site).await;
    strict.settle().await;
    assert!(bank.books().suspended);
    restarted("", &strict).await.settle().await;
    assert_eq!(
        (bank.books().suspended, site.home.count("restrictions"), site.home.count("person_rounds")),
        (false, 0, 0)
    );
}

#[tokio::test]
async fn no_one_is_suspended_whom_no_reminder_has_reached() {
    let sms = Peer::start().await;
    let (bank, before) = start(GRACE).await;
    with_dates(&before.partner("shop", "open").await).await;
    before.settle().await;
    let provider =
        format!("sms.provider = 'http'\nsms.http = {{ url = '{}', secret = '{GATEWAY_SECRET}' }}", sms.origin);
    before.home.configure(&format!("{}{GRACE}{provider}", gateway(&bank)));
    let site = Site::inside_at(before.home.clone(), before.now()).await;
    sms.answer(400);
    for day in [date!(2031 - 03 - 02), date!(2031 - 04 - 01), date!(2031 - 05 - 01)] {
        on(&site, day).await;
    }
    sms.answer(200);
    for day in [date!(2031 - 05 - 10), date!(2031 - 05 - 20)] {
        on(&site, day).await;
    }
    assert!(!bank.books().suspended);
    on(&site, date!(2031 - 05 - 21)).await;
    assert!(bank.books().suspended);
}

#[tokio::test]
async fn more_time_ends_a_suspension_but_never_another_stop() {
    let (bank, site) = start(GRACE).await;
    let shop = site.partner("shop", "open").await;
    with_dates(&shop).await;
    on(&site, date!(2031 - 03 - 01)).await;
    on(&site, date!(2031 - 03 - 12)).await;
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await, "Give more time", &[("until", "2031-03-11")])
        .await
        .refuses("until", "after the present deadline");
    desk.submit(&[("until", "2031-04-01")]).await.says("The last day is 2031-04-01");
    let told = shop.is_told(3, "complete", "normal").await;
    assert_eq!(told["requirements"], json!({"state": "due", "due": ["validity"], "deadline": "2031-04-01"}));

    on(&site, date!(2031 - 04 - 12)).await;
    assert!(bank.books().suspended);
    act(&site, Action::SetFundsStopped(true)).await;
    assert_eq!(shop.ask_to_open(json!({"type": 4})).await.status, 403);
    signed_in(&site).await.get("/profile/identity/due").await.submit(&RENEWED).await.says("Saved");
    shop.is_told(2, "suspended", "restricted").await;
    assert_eq!(site.home.select("author", "restrictions"), ["staff"]);
}

/// Their documents end in 16 days.
async fn three_imported_customers(settings: &str) -> Site {
    let site = Site::with(&format!("identity.collect = ['validity']\n{settings}")).await;
    let row = |n| {
        format!("1990000010{n},{NAME},{},2020-07-01,2030-07-01\n", with_check_digit(&format!("1101011990010299{n}")))
    };
    let rows: String = (0..3).map(row).collect();
    std::fs::write(
        site.home.path("users.csv"),
        format!("mobile,real_name,id_card,id_valid_from,id_valid_until\n{rows}"),
    )
    .unwrap();
    site.home.run(&["import", "users.csv"]).await.succeeded();
    site
}

#[tokio::test]
async fn reminders_leave_half_of_the_days_notices_for_warnings_and_two_workers_send_each_once() {
    let site = three_imported_customers("throttle.sms_notices_per_day = 4").await;
    let other = Site::inside_at(site.home.clone(), site.now()).await;
    tokio::join!(site.settle(), other.settle());
    assert_eq!(site.home.count("outbox"), 2);
    on(&site, date!(2030 - 06 - 16)).await;
    assert_eq!(site.home.select("template", "outbox"), ["document_expiring"; 3]);
}

#[tokio::test]
async fn one_damaged_record_does_not_keep_others_from_their_reminders() {
    let site = three_imported_customers("").await;
    site.home
        .execute("UPDATE person_records SET sealed_record = 'x' WHERE uid = (SELECT min(uid) FROM users)")
        .unwrap();
    site.settle().await;
    assert_eq!(site.home.count("outbox"), 2);
}
