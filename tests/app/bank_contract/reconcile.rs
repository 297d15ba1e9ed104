use std::sync::{Arc, Mutex};

use kaihu::domain::bank_card::BankCard;
use kaihu::domain::opening::BankAccountKind;
use kaihu::service::opening::BankDetails;
use kaihu::service::support::actions;
use kaihu::service::{Actor, Clock, Ctx, SystemClock};

use super::*;

const FAST: [&str; 3] = ["reconcile", "--rate", "5000"];
/// The end of 2099-12-31 in the site's zone.
const EXPIRY: i64 = 4_102_416_000_000;

pub async fn act_on(site: &Site, uid: &str, action: Action) {
    actions::act(&Ctx::of(site.app().unwrap(), Actor::Operator), uid.into(), action, "a test").await.unwrap();
}

/// Users with an account and an authorisation each, on a site whose clock starts at the commands' own.
pub async fn customers(bank: &Bank, count: usize) -> Site {
    let site = Site::inside_at(Arc::new(Home::new(&bank.full_settings(&[]))), SystemClock.now()).await;
    site.partner("shop", "open").await;
    let rows: String = (0..count).map(|n| format!("199{n:08},shop,u{n}\n")).collect();
    std::fs::write(site.home.path("users.csv"), format!("mobile,partner,third_party_user_id\n{rows}")).unwrap();
    site.home.run(&["import", "users.csv"]).await.succeeded();
    // Only the app can seal a card, so staff enter one for each user, and it is then made their personal account.
    let details = BankDetails { number: BankCard::parse(CARD).unwrap(), holder: NAME.into(), bank: None };
    for uid in site.home.select("uid", "users") {
        act_on(&site, &uid, Action::SetBankAccount(BankAccountKind::Biddee, Some(details.clone()))).await;
    }
    let sql = format!(
        "UPDATE bank_accounts SET kind = 'PERSONAL', trade_password_set = TRUE; DELETE FROM outbox; \
         INSERT INTO authorisations (uid, partner_id, cap_fen, expires_at, granted_at) SELECT uid, 'shop', 5, {EXPIRY}, 0 FROM users"
    );
    site.home.execute(&sql).unwrap();
    site
}

/// The bank agrees about everyone but these users, whose authorisation it lacks.
fn lacking(user_nos: &[String]) -> impl FnMut(&Value) -> Option<Value> + Send + use<> {
    let user_nos = user_nos.to_vec();
    move |call| {
        let has_it = !user_nos.iter().any(|it| call["user_no"] == *it);
        let granted =
            Vec::from_iter(has_it.then(|| json!({"partner_id": "shop", "cap_fen": 5, "ends_on": "2099-12-31"})));
        Some(
            json!({"status": "succeeded", "account": {"state": "open", "suspended": false, "authorisations": granted}}),
        )
    }
}

fn user_nos(site: &Site) -> Vec<String> {
    site.home.select("user_no", "users ORDER BY uid")
}

#[tokio::test]
async fn it_prints_the_differences_by_kind_and_a_dry_run_changes_nothing() {
    let bank = Bank::start().await;
    let site = customers(&bank, 30).await;
    bank.overrule(lacking(&user_nos(&site)[..3]));
    let (before, expected) = (
        site.home.count("audit"),
        "3  missing_authorisation: the bank lacks an authorisation that we have, so we end ours",
    );
    let printed = site.home.run(&[&FAST[..], &["--dry-run"]].concat()).await.succeeded();
    assert!(printed.contains(expected) && printed.contains(&user_nos(&site)[0]), "{printed}");
    assert_eq!(
        [site.home.count("authorisations"), site.home.count("audit"), site.home.count("bank_tally")],
        [30, before, 0]
    );

    assert!(site.home.run(&FAST).await.succeeded().contains(expected));
    assert_eq!(site.home.count("authorisations"), 27);
    assert!(site.home.run(&FAST).await.succeeded().contains("Accounts compared: 30. Differing: 0."));
}

#[tokio::test]
async fn a_gateway_that_is_wrong_wholesale_changes_nothing_until_an_operator_agrees() {
    let bank = Bank::start().await;
    let site = customers(&bank, 30).await;
    bank.overrule(lacking(&user_nos(&site)[..25]));
    for _ in 0..2 {
        site.home.run(&FAST).await.failed_saying("kaihu reconcile --agree");
    }
    assert_eq!((site.home.count("authorisations"), bank.calls("account_state").len()), (30, 30));
    site.home.run(&[&FAST[..], &["--dry-run"]].concat()).await.succeeded();
    pass(&site, Duration::days(3)).await;
    let mut desk = staff_member(&site, "support").await;
    desk.says("Too many accounts differ");

    site.home.run(&[&FAST[..], &["--agree"]].concat()).await.succeeded();
    assert_eq!((site.home.count("authorisations"), site.home.count("bank_checks")), (5, 0));
    desk.reload().await.hides("Too many accounts differ");
}

#[tokio::test]
async fn callbacks_count_toward_the_limit_too_and_each_account_only_once() {
    let bank = Bank::start().await;
    let site = customers(&bank, 30).await;
    let all = user_nos(&site);
    for frozen in [true, false].repeat(11) {
        let account =
            json!({"state": if frozen { "frozen" } else { "open" }, "suspended": false, "authorisations": []});
        bank.overrule(move |_| Some(json!({"status": "succeeded", "account": account})));
        bank.notify(&site, json!({"user_no": all[0]})).await;
        site.settle().await;
    }
    bank.overrule(lacking(&all));
    for user_no in &all[1..] {
        bank.notify(&site, json!({"user_no": user_no})).await;
        site.settle().await;
    }
    assert_eq!(site.home.count("authorisations"), 30 - 19);
}

#[tokio::test]
async fn a_run_that_stops_carries_on_from_there() {
    let bank = Bank::start().await;
    let site = customers(&bank, 130).await;
    let (answers_left, mut agreeing) = (Arc::new(Mutex::new(100)), lacking(&[]));
    let left = Arc::clone(&answers_left);
    bank.overrule(move |call| {
        let mut left = left.lock().unwrap();
        *left -= 1;
        if *left < 0 { Some(json!({})) } else { agreeing(call) }
    });
    site.home.run(&FAST).await.failed_saying("run this again to carry on");
    *answers_left.lock().unwrap() = 1000;
    let printed = site.home.run(&FAST).await.succeeded();
    assert!(printed.contains("Carrying on") && printed.contains("Asked about 30 users"), "{printed}");
    assert!(site.home.run(&FAST).await.succeeded().contains("Asked about 130 users"));
}
