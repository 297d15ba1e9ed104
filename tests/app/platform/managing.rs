//! A risk system finds and restricts users.

use super::*;
use crate::after_opening::ledger::Bank;

#[tokio::test]
async fn a_manager_needs_its_powers_named_and_has_no_others() {
    let site = Site::start().await;
    let add =
        async |more: &[&str]| site.home.run(&[&["partner", "add", "risk", "--name", "Risk"], more].concat()).await;
    add(&["--api", "manage"]).await.failed_saying("at least one of find");
    add(&["--api", "open", "--may", "find"]).await.failed_saying("need the manage API");
    add(&["--api", "manage", "--may", "find,read"]).await.failed_saying("--may");
    add(&["--api", "manage", "--may", "reports, find"]).await.succeeded();
    let listed: Value = serde_json::from_str(&site.home.run(&["partner", "list"]).await.succeeded()).unwrap();
    assert_eq!(listed[0]["may"], json!(["find", "reports"]));

    site.register(MOBILE).await;
    let fields = json!({"who": MOBILE, "kind": "locked"});
    let value = json!({"kind": "email", "value": EMAIL});
    for power in ["find", "restrict", "deny", "reports"] {
        let manager = site.manager(power, power).await;
        let answers = [
            ("find", manager.manage("user/find", fields.clone()).await),
            ("restrict", manager.manage("user/restrict", fields.clone()).await),
            ("restrict", manager.manage("user/lift", fields.clone()).await),
            ("deny", manager.manage("deny-list/add", value.clone()).await),
            ("deny", manager.manage("deny-list/remove", value.clone()).await),
            ("reports", manager.get("/openapi/manage/report").await),
            ("open", manager.get("/openapi/events").await),
        ];
        assert!(
            answers.iter().all(|(needs, it)| it.json["code"] == if *needs == power { 0 } else { 40301 }),
            "{power}"
        );
    }
}

#[tokio::test]
async fn a_user_is_found_by_any_of_their_numbers_and_shown_masked_and_misses_by_id_number_run_out() {
    let site = Site::start().await;
    let (shop, risk) = (site.partner("shop", "open").await, site.manager("risk", "find,restrict").await);
    authorised(&shop).await;
    let [uid, user_no] = ["uid", "user_no"].map(|column| site.home.select(column, "users").remove(0));
    let find = async |who: &str| risk.manage("user/find", json!({"who": who})).await;
    for who in [MOBILE, "+86 199 0000 0001", ID_CARD, &uid, &user_no] {
        let found = find(who).await.is(200, 0).json.clone();
        assert_eq!(
            json!([found["uid"], found["user_no"], found["account_status"], found["restrictions"]]),
            json!([uid, user_no, 2, []])
        );
        assert!([MOBILE, ID_CARD, NAME, CARD].iter().all(|secret| !found.to_string().contains(secret)), "{found}");
    }
    site.home.execute(&format!("INSERT INTO identifiers (kind, value, uid, proven, bound_at) VALUES ('login_name', 'someone', '{uid}', TRUE, 0)")).unwrap();
    find("someone").await.is(404, 50003);

    let guesses = (0..120).map(|n| with_check_digit(&format!("11010119800101{n:03}")));
    let answers =
        join_all(guesses.map(async |guess| risk.manage("user/lift", json!({"who": guess, "kind": "locked"})).await))
            .await;
    assert_eq!(count(&answers, |it| it.json["code"] == 50003), 99);
    find(ID_CARD).await.is(429, 42901);
    find(OTHER_MOBILE).await.is(404, 50003);
    find(&uid).await.is(200, 0);
}

#[tokio::test]
async fn a_restriction_reaches_the_bank_and_the_merchants_once_however_often_it_is_asked_for() {
    for kind in ["funds_stopped", "locked", "blacklisted"] {
        let bank = Bank::start().await;
        let site = Site::with(&bank.settings()).await;
        let (shop, risk) = (site.partner("shop", "open").await, site.manager("risk", "restrict").await);
        let mut user = authorised(&shop).await;
        risk.manage("user/restrict", json!({"who": MOBILE, "kind": kind, "reason": " "}))
            .await
            .is(400, 40001)
            .names("reason");
        for answer in join_all((0..3).map(|_| risk.restrict("restrict", kind))).await {
            assert_eq!(answer.json["restrictions"], json!([{"kind": kind, "author": "partner:risk"}]));
        }
        shop.is_told(2, "suspended", "restricted").await;
        assert_eq!((bank.calls("suspend").len(), user.is_signed_in().await), (1, kind == "funds_stopped"));
        if kind == "funds_stopped" {
            user.post("/profile/security/freeze", &[("action", "unfreeze")]).await;
            assert_eq!(shop.standing().await["standing"], "restricted");
        }
        for _ in 0..2 {
            assert_eq!(risk.restrict("lift", kind).await.json["restrictions"], json!([]));
        }
        shop.is_told(3, "complete", "normal").await;
        assert_eq!(site.home.select("reason", "audit WHERE actor = 'partner:risk'"), ["rule 17"; 2]);
    }
}

#[tokio::test]
async fn no_author_lifts_what_another_has_set() {
    let site = Site::start().await;
    let (risk, other) = (site.manager("risk", "restrict").await, site.manager("other", "restrict").await);
    site.register(MOBILE).await;
    let flags = || site.home.count("users WHERE locked OR funds_stopped OR standing <> 'normal'");
    for (kind, set, lift) in [
        ("funds_stopped", Action::SetFundsStopped(true), Action::SetFundsStopped(false)),
        ("locked", Action::SetLocked(true), Action::SetLocked(false)),
        ("blacklisted", Action::Blacklist, Action::Restore),
        ("blacklisted", Action::Disable, Action::Restore),
    ] {
        act(&site, set).await;
        risk.restrict("restrict", kind).await;
        assert_eq!(risk.restrict("lift", kind).await.json["restrictions"][0]["author"], "staff");
        assert_eq!(flags(), 1);
        risk.restrict("restrict", kind).await;
        act(&site, lift).await;
        other.restrict("lift", kind).await.is(200, 0);
        assert_eq!(flags(), 1);
        risk.restrict("lift", kind).await;
        assert_eq!(flags(), 0);
    }
}

#[tokio::test]
async fn an_admin_lifts_a_partners_restrictions_singly_or_all_at_once() {
    let site = Site::start().await;
    let risk = site.manager("risk", "restrict,deny").await;
    let users: String = (1..=150).map(|n| format!("19900000{n:03}\n")).collect();
    std::fs::write(site.home.path("users.csv"), format!("mobile\n{users}")).unwrap();
    site.home.run(&["import", "users.csv"]).await.succeeded();
    for mobile in users.lines() {
        risk.manage("user/restrict", json!({"who": mobile, "kind": "locked"})).await.is(200, 0);
    }
    risk.restrict("restrict", "blacklisted").await;
    risk.deny("email", EMAIL).await;
    let mut support = staff_member(&site, "support").await;
    search(&mut support, MOBILE)
        .await
        .says("RISK Ltd has set a restriction: Locked")
        .hides("Lift this")
        .hides("Unlock");
    let page = support.url.clone();
    support.post(&format!("{page}/lift-partners-restriction?about=locked:risk"), &[("reason", "x")]).await.says("role");
    carry_out(search(&mut support, OTHER_MOBILE).await, "Lock account", &[]).await;

    let mut admin = staff_member(&site, "admin").await;
    let lift = admin.get(&page).await.attributes("[action*='about=blacklisted']", "action").remove(0);
    admin.post(&lift, &[("reason", "a mistake")]).await.hides("restriction: Blacklisted").says("restriction: Locked");
    admin
        .get("/staff/partners/risk")
        .await
        .says("it has set: 150")
        .confirm(&[("action", "lift_all"), ("reason", "a bad rule")])
        .await;
    assert_eq!((site.home.count("users WHERE locked"), site.home.count("deny_list")), (1, 1));
    admin.hides("it has set").confirm(&[("action", "remove_denials"), ("reason", "a bad rule")]).await;
    assert_eq!(site.home.count("deny_list"), 0);
}
