use kaihu::bank::{Action as ReleasedAction, Bank as ReleasedBank, Outcome, Request, Unknown};
use kaihu::domain::opening::OperationKind;
use kaihu::domain::user::Verification;

use super::reconcile::{act_on, customers};
use super::*;

#[tokio::test]
async fn forty_hanging_calls_do_not_hold_up_another_users_stop() {
    let bank = Bank::start().await;
    let site = customers(&bank, 41).await;
    let (uids, last) =
        (site.home.select("uid", "users ORDER BY uid"), site.home.select("user_no", "users ORDER BY uid").remove(40));
    let gate = bank.peer.hold_answers(move |call| call.json()["type"] == "suspend" && call.json()["user_no"] != last);
    for uid in &uids[..40] {
        act_on(&site, uid, Action::SetFundsStopped(true)).await;
    }
    let meanwhile = async {
        eventually("forty calls", async || (bank.calls("suspend").len() == 40).then_some(())).await;
        act_on(&site, &uids[40], Action::SetFundsStopped(true)).await;
        eventually("the stop", async || (site.home.count("bank_accounts WHERE suspended") == 1).then_some(())).await;
        assert_eq!(
            site.home.count("bank_operations WHERE last_error IS NOT NULL"),
            0,
            "it waited for the others to time out"
        );
        gate.close();
    };
    tokio::join!(site.settle(), meanwhile);
    assert_eq!(site.home.count("bank_accounts WHERE suspended"), 41);
}

#[tokio::test]
async fn a_stop_goes_before_a_backlog_of_other_calls() {
    let bank = Bank::start().await;
    let site = customers(&bank, 70).await;
    let uids = site.home.select("uid", "users");
    site.home.execute(&format!("UPDATE bank_accounts SET suspended = TRUE WHERE uid <> '{}'", uids[0])).unwrap();
    site.home.execute(&format!("UPDATE users SET funds_stopped = TRUE WHERE uid <> '{}'", uids[0])).unwrap();
    for uid in &uids[1..] {
        act_on(&site, uid, Action::SetFundsStopped(false)).await;
    }
    site.advance(Duration::SECOND);
    act_on(&site, &uids[0], Action::SetFundsStopped(true)).await;
    site.settle().await;
    let stop = site.home.select("idempotency_key", "bank_operations WHERE kind = 'suspend'").remove(0);
    let place = bank.calls("look_up").iter().position(|call| call["key"] == stop).unwrap();
    assert!(bank.calls("resume").len() == 69 && place < 32, "{place}");
}

#[tokio::test]
async fn a_late_answer_does_not_take_a_step_back() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.behave(|kind| if kind == "open" { Conduct::AsksForCode } else { Conduct::Reviews });
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await;
    let gate = bank.peer.hold_answers(|call| call.json()["type"] == "look_up");
    site.advance(Duration::MINUTE);
    let meanwhile = async {
        eventually("the look-up", async || bank.calls("look_up").pop()).await;
        user.submit(&[("bank_code", BANK_CODE)]).await.is("portal-bank-review");
        gate.close();
    };
    tokio::join!(site.settle(), meanwhile);
    user.reload().await.is("portal-bank-review");
}

#[tokio::test]
async fn a_malformed_new_answer_is_unknown_and_staff_see_which_field_is_wrong() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::DropsTheCall);
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await;
    let (mut desk, page) =
        (at_the_desk(&site).await, json!({"status": "needs_page", "url": BANK_ORIGIN, "method": "POST"}));
    for (answer, field) in [
        (json!({"status": "needs_code", "expires_in": 60}), "sent_to"),
        (json!({"status": "needs_code", "sent_to": "1", "expires_in": "soon"}), "expires_in"),
        (merged(page.clone(), json!({"url": "/sign"})), "url"),
        (merged(page.clone(), json!({"method": "PUT"})), "method"),
        (merged(page.clone(), json!({"fields": {"a": [1]}})), "fields"),
        (json!({"status": "in_review", "expected_by": "tomorrow"}), "expected_by"),
        (json!({"status": "approved"}), "status"),
    ] {
        bank.overrule(move |_| Some(answer.clone()));
        pass(&site, Duration::minutes(5)).await;
        assert_eq!(site.home.count("bank_operations WHERE state = 'pending' AND waits_for IS NULL"), 1);
        desk.reload().await.says(&format!("see `{field}`"));
    }
}

#[tokio::test]
async fn only_a_step_can_wait_for_the_person() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    bank.overrule(|_| Some(json!({"status": "in_review"})));
    act(&site, Action::SetFundsStopped(true)).await;
    pass(&site, Duration::minutes(5)).await;
    at_the_desk(&site).await.says("`suspend` cannot need a code, a page or a review");
}

#[tokio::test]
async fn a_gateway_of_the_last_release_gets_the_same_requests_as_before() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    user.get("/profile/card").await.submit(&[("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")]).await;
    user.enter_code(MOBILE)
        .await
        .get("/profile/privacy/close")
        .await
        .submit(&[("password", PASSWORD), ("agree", "on")])
        .await;
    site.settle().await;
    act(&site, Action::ApproveClosure).await;
    site.settle().await;
    pass(&site, Duration::minutes(5)).await;
    site.home.back_up().await;
    site.home.restore().await;
    site.settle().await;
    let fields = |call: Value| {
        let names = call.as_object().unwrap().keys().filter(|it| !["key", "type"].contains(&it.as_str()));
        format!(
            "{}: {}",
            call["type"].as_str().unwrap(),
            names.cloned().collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>().join(" ")
        )
    };
    let sent: Vec<_> = bank.peer.received().iter().map(|call| fields(call.json())).collect();
    let expected = [
        "open: card_number id_country id_number id_type mobile real_name user_no",
        "set_trade_password: password_md5 user_no",
        "authorise: cap_fen ends_on partner_id user_no",
        "change_card: card_number mobile user_no",
        "look_up: ",
        "suspend: user_no",
        "look_up: ",
        "revoke: partner_id user_no",
        "look_up: ",
        "close: user_no",
    ];
    assert_eq!(sent, expected);
}

/// Outside code may match every action and build every outcome, so neither may gain a variant or a field.
struct OutsideBank;

#[rocket::async_trait]
impl ReleasedBank for OutsideBank {
    async fn execute(&self, _: &str, Request { user_no: _, action }: &Request) -> Result<Outcome, Unknown> {
        use ReleasedAction::*;
        match action {
            Open { identity: _, card: _, mobile: _ }
            | ChangeCard { card: _, mobile: _ }
            | ChangeMobile { mobile: _ } => Ok(Outcome::Succeeded { bank_name: None }),
            SetTradePassword { password_md5: _ }
            | Authorise { partner_id: _, mandate: _ }
            | Revoke { partner_id: _ }
            | Suspend
            | Resume
            | Close => Err(Unknown("not yet".into())),
        }
    }

    async fn look_up(&self, _: &str) -> Result<Option<Outcome>, Unknown> {
        Ok(None)
    }

    fn verification(&self) -> Verification {
        Verification::Bank
    }
}

#[tokio::test]
async fn the_released_trait_can_still_be_implemented_and_the_gateway_still_has_it() {
    assert!(OutsideBank.has(OperationKind::Open) && !OutsideBank.has(OperationKind::Close));
    let bank = Bank::start().await;
    let secret = kaihu::config::WebhookSecret(GATEWAY_SECRET.into());
    let settings = kaihu::config::Gateway { url: bank.peer.origin.parse().unwrap(), secret, operations: Vec::new() };
    let gateway =
        kaihu::bank::Gateway { client: http(), settings, clock: std::sync::Arc::new(kaihu::service::SystemClock) };
    let outcome =
        gateway.execute("k", &Request { user_no: "1".into(), action: ReleasedAction::Suspend }).await.unwrap();
    assert_eq!((gateway.look_up("k").await.unwrap(), bank.books().suspended), (Some(outcome), true));
}

#[tokio::test]
async fn metrics_count_calls_and_what_waits() {
    let (bank, site) = start_with(&[], "metrics.token = 'a-sample-token-of-some-length'").await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    bank.behave(|_| Conduct::DropsTheCall);
    act(&site, Action::SetFundsStopped(true)).await;
    pass(&site, Duration::minutes(6)).await;
    let request = site.http.get(site.url("/metrics")).bearer_auth("a-sample-token-of-some-length");
    let metrics = request.send().await.unwrap().text().await.unwrap();
    for line in [
        r#"kaihu_bank_calls_total{operation="open",outcome="succeeded"} 1"#,
        r#"kaihu_bank_calls_total{operation="look_up",outcome="unknown"} 1"#,
        r#"kaihu_bank_call_seconds_count{operation="authorise"} 1"#,
        "kaihu_bank_oldest_unanswered_seconds 360",
        "kaihu_bank_staff_tasks 1",
    ] {
        assert!(metrics.lines().any(|it| it == line), "{line} in {metrics}");
    }
}

#[tokio::test]
async fn the_contract_check_finds_fault_with_the_new_answers() {
    let bank = Bank::start().await;
    bank.overrule(|call| match call["type"].as_str().unwrap() {
        "open" if call["card_number"] == "6200000000000096" => {
            Some(json!({"status": "needs_page", "url": "https://other.test/", "method": "GET"}))
        }
        "account_state" => Some(json!({"status": "succeeded", "account": {"state": "open", "suspended": false}})),
        "confirm" | "cancel" => Some(json!({"status": "pending"})),
        _ => None,
    });
    let mut opens = 0;
    bank.behave(move |kind| {
        opens += usize::from(kind == "open");
        if kind == "open" && opens == 1 { Conduct::AsksForCode } else { Conduct::Obliges }
    });
    let ran = Home::on(None, &bank.full_settings(&[])).run(&["check", "--bank"]).await;
    for line in [
        "wrong: needs_code, and confirm with a wrong code",
        "wrong: cancel of an open",
        "wrong: open with card 6200000000000096",
        "not tested: open with card 6200000000000104",
        "wrong: account_state after open: the answer is not in the agreed form: see `authorisations`",
    ] {
        assert!(ran.code == Some(1) && ran.stdout.contains(line), "{line} in {}", ran.stdout);
    }
}
