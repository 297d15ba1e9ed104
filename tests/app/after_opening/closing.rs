//! What stays after closing, and for how long.

use super::*;

async fn sweep(site: &Site) {
    kaihu::service::deliveries::sweep(&Ctx::of(site.app().unwrap(), Actor::Worker)).await.unwrap();
}

#[tokio::test]
async fn closing_reaches_the_bank_and_leaves_no_contact_in_any_table() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let mut user = site.register(MOBILE).await;
    let shop = site.partner("shop", "open").await;
    let url = shop.ask_to_open(json!({})).await.text("/url");
    user.get(&url).await.submit(&[("step", "consent")]).await.open_account().await;
    user.get("/profile/security/email")
        .await
        .submit(&[("identifier", EMAIL), ("password", PASSWORD)])
        .await
        .enter_code(EMAIL)
        .await;
    user.get("/profile/security/mobile").await.submit(&[("identifier", OTHER_MOBILE), ("password", PASSWORD)]).await;
    user.enter_code(MOBILE).await.enter_code(OTHER_MOBILE).await;
    user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    site.settle().await;
    act(&site, Action::ApproveClosure).await;
    assert_eq!(shop.is_told(0, "closed", "closed").await["event"], "user.closed");
    site.advance(Duration::seconds(3));
    site.settle().await;
    assert!(bank.books().closed && bank.books().caps.is_empty());
    for (column, table) in [
        ("recipient", "outbox"),
        ("contact", "codes"),
        ("contact", "challenges"),
        ("value", "identifiers"),
        ("changes", "audit"),
    ] {
        let stored = site.home.select(column, table).concat();
        assert!([MOBILE, OTHER_MOBILE, EMAIL].iter().all(|contact| !stored.contains(contact)), "{table}: {stored}");
    }
    assert_eq!(
        site.home.count("retained_identities") + site.home.count("bank_operations WHERE sealed_request IS NOT NULL"),
        0
    );
}

#[tokio::test]
async fn a_retained_identity_is_for_admins_alone_and_goes_on_time() {
    let site = Site::with("retention.identity_years = 10").await;
    let mut user = site.register(MOBILE).await;
    user.get("/profile/security/identity").await.submit(&[("real_name", NAME), ("id_card", ID_CARD)]).await;
    user.get("/profile/privacy/close")
        .await
        .says("kept for 10 years")
        .submit(&[("password", PASSWORD), ("agree", "on")])
        .await;
    let page = format!("/staff/users/{}", site.home.select("uid", "users")[0]);
    staff_member(&site, "support")
        .await
        .get(&page)
        .await
        .submit(&[REASON])
        .await
        .says("kept until 2040-06-15")
        .hides(ID_CARD);
    staff_member(&site, "admin").await.get(&page).await.hides(ID_CARD).submit(&[REASON]).await.says(ID_CARD).says(NAME);
    for (days, kept) in [(3652, 1), (1, 0)] {
        site.advance(Duration::days(days));
        sweep(&site).await;
        assert_eq!(site.home.count("retained_identities"), kept);
    }
}

#[tokio::test]
async fn old_addresses_leave_the_audit_log_and_nothing_else_in_it_can_change() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    // More than one batch.
    let rows = vec![format!("({}, 'user', '192.0.2.1', 'user.signed_in', '[]')", site.now().0); 1200].join(", ");
    site.home.execute(&format!("INSERT INTO audit (at, actor, address, action, changes) VALUES {rows}")).unwrap();
    for change in ["address = '192.0.2.2'", "address = NULL, reason = 'x'", "address = NULL, uid = NULL, at = 1"] {
        assert!(site.home.execute(&format!("UPDATE audit SET {change}")).is_err(), "{change}");
    }
    let entries = site.home.count("audit");
    for (days, with_address) in [(189, entries), (1, 0)] {
        site.advance(Duration::days(days));
        sweep(&site).await;
        assert_eq!(
            [site.home.count("audit"), site.home.count("audit WHERE address IS NOT NULL")],
            [entries, with_address]
        );
    }
}

#[tokio::test]
async fn an_import_cannot_take_an_id_number_that_is_waiting_at_the_bank() {
    let site = Site::start().await;
    site.partner("shop", "open")
        .await
        .begin_opening()
        .await
        .submit(&[("bank_card", kaihu::bank::STALLED_CARD), ("agree", "on")])
        .await;
    let file = site.home.path("users.csv");
    std::fs::write(&file, format!("mobile,real_name,id_card\n{OTHER_MOBILE},{NAME},{ID_CARD}\n")).unwrap();
    assert_eq!(
        (site.home.run(&["import", &file.display().to_string()]).await.code, site.home.count("users")),
        (Some(1), 1)
    );
}
