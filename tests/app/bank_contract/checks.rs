use super::*;

const SETTLE: &str = "Cleared up with the bank";

#[tokio::test]
async fn a_freeze_restricts_the_user_until_the_bank_says_open_even_if_it_never_calls() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.changes(&site, |books| books.frozen = true).await;
    shop.is_told(2, "suspended", "restricted").await;
    at_the_desk(&site).await.says("Only the bank can lift that");
    assert!(site.was_told(MOBILE, "银行已冻结").await);
    user.get("/profile/security/freeze").await.says("The bank has frozen").hides("Support has also");
    user.submit(&[("action", "freeze")]).await;
    site.settle().await;
    assert!(bank.books().suspended, "our own stop must reach the bank, behind its freeze");
    user.submit(&[("action", "unfreeze")]).await;
    site.settle().await;
    shop.reads(2, "suspended").await;

    bank.books().frozen = false;
    pass(&site, Duration::HOUR).await;
    shop.is_told(3, "complete", "normal").await;
    assert_eq!(
        (bank.calls("suspend").len(), site.home.count("bank_checks"), site.home.count("bank_differences")),
        (1, 0, 0)
    );
}

#[tokio::test]
async fn a_closed_account_is_reported_as_none_and_another_is_opened_only_after_staff_settle_it() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.changes(&site, |books| (books.closed, books.caps) = (true, Default::default())).await;
    assert_eq!(shop.reads(0, "revoked").await.get("bank_card_number"), None);
    assert!(site.was_told(MOBILE, "银行已注销").await);
    user.get("/profile").await.says("The bank has closed").hides("/open-account");
    user.get("/open-account").await.is("portal-opening-refused").says("differ from ours");

    let mut desk = staff_member(&site, "support").await;
    assert_eq!(desk.get("/staff").await.texts("#differences a").len(), 1);
    search(&mut desk, MOBILE)
        .await
        .follow(SETTLE)
        .await
        .says("cannot be undone")
        .submit(&[("reason", "the bank confirmed it")])
        .await;
    user.reload().await.submit(&[("bank_card", NEW_CARD), ("agree", "on")]).await.is("portal-opening-trade_password");
    assert_eq!(shop.standing().await.get("bank_card_number"), None, "the user has not shown this account to the shop");
}

#[tokio::test]
async fn what_the_bank_lacks_or_has_alone_is_only_listed_and_bars_an_opening() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    bank.changes(&site, |books| books.card = json!(NEW_CARD)).await;
    user.submit(&DETAILS).await.is("portal-opening-refused");
    assert_eq!(bank.calls("open").len(), 0);
    // Closing at once would erase the difference, and let them open a second account under a new number.
    user.clone().get("/profile/privacy/close").await.says("Ask to close my account");
    let mut desk = at_the_desk(&site).await;
    carry_out(desk.says("an account for this user that we lack").says("…0062"), SETTLE, &[]).await;
    carry_out(&mut desk, "Check with the bank", &[]).await.hides("that we lack");
    user.reload().await.open_account().await;

    bank.changes(&site, |books| {
        books.caps.insert("<marquee>".into(), json!(5));
        books.ends.insert("<marquee>".into(), json!("2031-01-01"));
        books.card = json!(NEW_CARD);
    })
    .await;
    desk.reload().await.says("no partner of ours").says("another card");
    bank.changes(&site, |books| books.card = Value::Null).await;
    desk.reload()
        .await
        .says("no such account")
        .says("Nothing has been changed")
        .hides("has another card on the account");
    shop.reads(3, "complete").await;
    assert_eq!(bank.calls("revoke").len(), 0);
}

#[tokio::test]
async fn authorisations_are_ended_revoked_or_lowered_and_never_adopted_or_raised() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    let granted = shop.standing().await["mandate"].clone();
    bank.changes(&site, |books| _ = books.caps.insert("shop".into(), json!(9_000_000))).await;
    assert_eq!(shop.reads(3, "complete").await["mandate"], granted);
    bank.changes(&site, |books| _ = books.ends.insert("shop".into(), json!("2030-12-31"))).await;
    let lowered = shop.is_told(3, "complete", "normal").await;
    assert_eq!(json!([lowered["mandate"]["cap_fen"], lowered["mandate"]["ends_on"]]), json!([5_000_000, "2030-12-31"]));
    at_the_desk(&site).await.says("other terms for SHOP Ltd").says("¥90,000.00 · 2030-12-31");

    bank.changes(&site, |books| books.caps.clear()).await;
    shop.is_told(2, "revoked", "normal").await;
    assert!(site.was_told(MOBILE, "撤销").await && bank.calls("revoke").is_empty());
    bank.changes(&site, |books| _ = books.caps.insert("shop".into(), json!(5))).await;
    shop.reads(2, "revoked").await;
    assert!(bank.books().caps.is_empty());
}

#[tokio::test]
async fn an_unknown_suspension_stops_the_user_and_a_missing_one_is_sent_again() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    bank.changes(&site, |books| books.suspended = true).await;
    shop.is_told(2, "suspended", "restricted").await;
    bank.changes(&site, |_| {}).await;
    let mut desk = at_the_desk(&site).await;
    desk.says("a suspension that we did not know of");

    bank.changes(&site, |books| books.suspended = false).await;
    assert!(bank.books().suspended);
    carry_out(&mut desk, "Release funds", &[]).await;
    shop.is_told(3, "complete", "normal").await;
}

#[tokio::test]
async fn terms_that_a_review_could_explain_wait_for_it_but_a_freeze_does_not() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.treat("authorise", Conduct::Reviews);
    user.get("/profile/connections/shop").await.submit(&[("amount_cap", "10")]).await;
    bank.changes(&site, |books| _ = books.caps.insert("shop".into(), json!(1000))).await;
    assert_eq!(shop.reads(3, "complete").await["mandate"]["cap_fen"], 5_000_000);
    bank.changes(&site, |books| books.frozen = true).await;
    assert!(shop.reads(2, "suspended").await["mandate"].is_object());

    bank.changes(&site, |books| {
        books.frozen = false;
        books.end_waits(Conduct::Reviews, Conduct::Obliges);
    })
    .await;
    pass(&site, Duration::MINUTE).await;
    assert_eq!(shop.reads(3, "complete").await["mandate"]["cap_fen"], 1000);
}

#[tokio::test]
async fn an_answer_from_before_a_grant_does_not_end_it() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.choose_pin(PIN).await;
    let gate = bank.peer.hold_answers(|call| call.json()["type"] == "account_state");
    let granting = async {
        eventually("the question", async || bank.calls("account_state").pop()).await;
        user.submit(&[("pay_password", PIN)]).await;
        gate.close();
    };
    tokio::join!(bank.changes(&site, |_| {}), granting);
    shop.reads(3, "complete").await;
}

#[tokio::test]
async fn a_malformed_answer_changes_nothing() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    let terms = json!({"partner_id": "shop", "cap_fen": 1, "ends_on": "2031-01-01"});
    let with = |changes| json!({"status": "succeeded", "account": merged(json!({"state": "frozen", "suspended": false, "authorisations": []}), changes)});
    for answer in [
        json!({"status": "succeeded"}),
        json!({"status": "not_found", "account": null}),
        json!({"status": "succeeded", "account": {"state": "open", "suspended": false}}),
        with(json!({"authorisations": null})),
        with(json!({"authorisations": [terms, terms]})),
        with(json!({"authorisations": [merged(terms.clone(), json!({"cap_fen": "1.00"}))]})),
        with(json!({"authorisations": [merged(terms.clone(), json!({"ends_on": "20310101"}))]})),
        with(json!({"suspended": "false"})),
        with(json!({"state": "dormant"})),
    ] {
        bank.overrule(move |_| Some(answer.clone()));
        bank.changes(&site, |_| {}).await;
        assert_eq!(shop.reads(3, "complete").await["mandate"]["cap_fen"], 5_000_000);
        assert_eq!((site.home.count("bank_differences"), site.home.count("bank_checks")), (0, 1));
    }
}

#[tokio::test]
async fn an_imported_account_carries_its_number_and_is_only_listed_until_it_has_matched() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    assert!(bank.peer.received().iter().all(|call| call.json().get("account_no").is_none()));
    site.home.execute("UPDATE bank_accounts SET is_imported = TRUE").unwrap();
    let (sent_before, caps) = (bank.peer.received().len(), bank.books().caps.clone());
    bank.changes(&site, |books| (books.frozen, books.caps) = (true, Default::default())).await;
    shop.reads(3, "complete").await;
    at_the_desk(&site).await.says("has frozen the account").says("lacks the authorisation of SHOP Ltd");

    bank.changes(&site, |books| (books.frozen, books.caps) = (false, caps)).await;
    assert_eq!(site.home.count("bank_differences"), 0);
    bank.changes(&site, |books| books.caps.clear()).await;
    shop.reads(2, "revoked").await;
    act(&site, Action::SetFundsStopped(true)).await;
    site.settle().await;
    assert!(
        bank.books().suspended
            && bank.peer.received()[sent_before..].iter().all(|call| call.json()["account_no"] == ACCOUNT_NO)
    );
}

#[tokio::test]
async fn a_callback_must_be_signed_and_fresh_and_only_makes_us_ask() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::Reviews);
    shop.begin_opening().await.submit(&DETAILS).await;
    let about = json!({"key": bank.calls("open")[0]["key"], "status": "succeeded"});
    let (body, now) = (about.to_string(), site.now().unix());
    let sign = |secret, time| kaihu::domain::signature::sign_webhook(secret, "n", time, &body).unwrap();
    let other_secret = format!("whsec_{}", "A".repeat(32));
    for (time, signature) in [
        (now, String::new()),
        (now, sign(&other_secret, now)),
        (now - 600, sign(GATEWAY_SECRET, now - 600)),
        (i64::MAX, sign(GATEWAY_SECRET, i64::MAX)),
    ] {
        let request =
            site.http.post(site.url("/bank/notify")).header("webhook-id", "n").header("webhook-timestamp", time);
        assert_eq!(
            request.header("webhook-signature", signature).body(body.clone()).send().await.unwrap().status(),
            401
        );
    }
    for (about, status) in [(json!({}), 400), (json!([1]), 400), (json!({"key": "unknown", "user_no": "0"}), 200)] {
        assert_eq!(bank.notify(&site, about).await, status);
    }
    site.settle().await;
    assert_eq!(bank.calls("look_up").len(), 0);

    for (is_reviewed, status) in [(false, 0), (true, 1), (true, 1)] {
        if is_reviewed {
            bank.books().end_waits(Conduct::Reviews, Conduct::Obliges);
        }
        assert_eq!(bank.notify(&site, about.clone()).await, 200);
        site.settle().await;
        assert_eq!(shop.standing().await["status"], status);
    }
    assert_eq!((bank.calls("look_up").len(), count(&shop.event_types().await, |it| it == "account.opened")), (2, 1));
}

#[tokio::test]
async fn the_sandbox_has_an_input_for_a_freeze_and_for_a_closing() {
    for (card, status, then) in [("6200000000000138", 2, 3), ("6200000000000146", 0, 2)] {
        let site = Site::start().await;
        let shop = site.partner("shop", "open").await;
        let mut user = shop.begin_opening().await;
        user.submit(&[("bank_card", card), ("agree", "on")])
            .await
            .choose_pin(PIN)
            .await
            .submit(&[("pay_password", PIN)])
            .await;
        act(&site, Action::CheckWithBank).await;
        assert_eq!(shop.standing().await["status"], status);
        site.advance(Duration::minutes(10));
        act(&site, Action::CheckWithBank).await;
        assert_eq!(shop.standing().await["status"], then);
    }
}
