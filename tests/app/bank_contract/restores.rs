use super::*;

async fn grant<'a>(user: &mut Browser<'a>, shop: &Partner<'a>) {
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    assert_eq!(user.submit(&[("pay_password", PIN)]).await.parameter("status"), "3");
}

#[tokio::test]
async fn a_restore_neither_revives_a_revoked_authorisation_nor_hides_a_granted_one() {
    let (bank, site) = start().await;
    let (shop, kept, later) =
        (site.partner("shop", "open").await, site.partner("kept", "open").await, site.partner("later", "open").await);
    let mut user = authorised(&shop).await;
    grant(&mut user, &kept).await;
    site.home.back_up().await;
    shop.post("/openapi/user/revoke", json!({"third_party_user_id": "u1"})).await;
    site.settle().await;
    grant(&mut user, &later).await;
    site.settle().await;
    let (cursor, notified) = (shop.get("/openapi/events").await.text("/next"), shop.notifications().await.len());

    assert!(site.home.restore().await.contains("Users to be checked against the bank: 1."));
    assert!(!user.is_signed_in().await);
    assert!(shop.get(&format!("/openapi/events?after={cursor}")).await.json.to_string().contains("/openapi/users"));
    bank.treat("account_state", Conduct::DropsTheCall);
    for partner in [&shop, &kept] {
        let (query, listed) = (partner.standing().await, partner.get("/openapi/users").await.json["users"][0].clone());
        assert!([query, listed].iter().all(|it| it["detail"] == "bank_pending" && it["can_debit"] == false));
    }
    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    user.get("/profile/connections").await.says("confirming these records");
    staff_member(&site, "support").await.says("still to be checked against the bank: 1");

    // The query checks its user first, with no help from the worker.
    bank.behave(|_| Conduct::Obliges);
    shop.reads(2, "revoked").await;
    kept.reads(3, "complete").await;
    assert_eq!(kept.event_types().await, ["account.checked"]);
    assert!(shop.notifications().await[notified..].iter().all(|it| it["status"] != 3));
    assert_eq!(bank.books().caps.keys().collect::<Vec<_>>(), ["kept"]);
    let printed = site.home.run(&["reconcile", "--dry-run"]).await.succeeded();
    assert!(printed.contains("could not be told") && printed.contains(" later ¥50,000.00"), "{printed}");
}

#[tokio::test]
async fn an_account_that_the_backup_lacks_is_not_opened_again() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    site.home.back_up().await;
    user.open_account().await;
    site.home.restore().await;

    bank.treat("account_state", Conduct::DropsTheCall);
    let mut user = site.by_code("/login/code", MOBILE).await;
    user.get("/open-account").await.is("portal-opening-confirming");
    bank.behave(|_| Conduct::Obliges);
    user.reload().await;
    site.settle().await;
    user.reload().await.is("portal-opening-refused");
    assert!(bank.calls("open").len() == 1 && bank.books().caps.is_empty());
}

#[tokio::test]
async fn without_account_state_the_authorisations_are_listed_for_the_bank() {
    let (_bank, site) = start_with(&["account_state"], "").await;
    let shop = site.partner("shop", "open").await;
    grant(&mut authorised(&shop).await, &site.partner("other", "open").await).await;
    site.home.back_up().await;
    let printed = site.home.restore().await;
    assert!(printed.contains("has no `account_state`: 2."), "{printed}");
    let (list, user_no) = (
        std::fs::read_to_string(printed.trim().rsplit(' ').next().unwrap()).unwrap(),
        site.home.select("user_no", "users").remove(0),
    );
    assert_eq!(
        list,
        format!(
            "user_no,partner_id,cap_fen,ends_on\n{user_no},other,5000000,2031-06-15\n{user_no},shop,5000000,2031-06-15\n"
        )
    );
    assert_eq!(shop.standing().await["status"], 3);
    site.home.run(&["reconcile"]).await.failed_saying("list `account_state`");
}

#[tokio::test]
async fn a_restore_does_not_revive_the_authorisation_of_an_imported_account_that_never_matched() {
    let (_bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    site.home.execute("UPDATE bank_accounts SET is_imported = TRUE").unwrap();
    site.home.back_up().await;
    shop.post("/openapi/user/revoke", json!({"third_party_user_id": "u1"})).await;
    site.settle().await;
    site.home.restore().await;
    shop.reads(2, "revoked").await;
}
