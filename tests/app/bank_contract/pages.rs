use super::*;

async fn sent_to_page<'a>(bank: &Bank, shop: &Partner<'a>) -> Browser<'a> {
    bank.treat("open", Conduct::AsksForPage);
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.is("portal-bank-page");
    user
}

#[tokio::test]
async fn coming_back_proves_nothing_and_an_account_is_opened_once_the_bank_says_so() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = sent_to_page(&bank, &shop).await;
    let (form, open) = (user.fill_named("bank/page", &[]), bank.calls("open").remove(0));
    assert_eq!((form.action, json!(form.fields)), (format!("{BANK_ORIGIN}/sign"), json!({"order": open["key"]})));
    assert!(!user.header("Content-Security-Policy").contains("form-action"));

    let return_url = open["return_url"].as_str().unwrap();
    assert!(!return_url.contains("open-account"), "the bank must not learn the flow's link");
    user.get(&format!("{return_url}?status=succeeded")).await.is("portal-bank-page").says("not finished yet");
    shop.reads(0, "bank_pending").await;

    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    // Another site's POST carries no cookies, and a bank's app may open another browser.
    let posted =
        site.http.post(site.url(return_url.strip_prefix(BASE_URL).unwrap())).form(&[("a", "b")]).send().await.unwrap();
    assert!(posted.status() == 303 && !posted.headers().contains_key("Set-Cookie"));
    site.browser()
        .get(posted.headers()["Location"].to_str().unwrap())
        .await
        .is("portal-login")
        .says("back from the bank");
    shop.reads(1, "not_started").await;

    bank.treat("authorise", Conduct::AsksForPage);
    user.get(return_url).await.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await.is("portal-bank-page");
    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    assert_eq!(user.come_back(&bank, "authorise").await.parameter("status"), "3");
}

#[tokio::test]
async fn a_page_outside_the_origins_is_never_offered_and_staff_see_why() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let (mut user, mut desk) = (shop.begin_opening().await, staff_member(&site, "support").await);
    for (url, shown) in [
        ("https://bank.test.evil.test/sign", "https://bank.test.evil.test"),
        ("http://bank.test/sign", "http://bank.test"),
        ("https://bank.test@evil.test/", "https://evil.test"),
        ("javascript:evil()", "javascript:"),
    ] {
        bank.overrule(move |call| match call["type"] == "cancel" {
            true => Some(json!({"status": "declined", "reason": "cancelled"})),
            false => Some(json!({"status": "needs_page", "url": url, "method": "GET"})),
        });
        user.submit(&DETAILS).await.is("portal-bank-unusable").hides("evil").hides("bank.test");
        assert_eq!(desk.get("/staff").await.texts("#bank a").len(), 1);
        search(&mut desk, MOBILE).await.says(&format!("the page is at {shown}, which is not in the setting"));
        user.submit(&[("step", "again")]).await.is("portal-opening-open");
    }
}

#[tokio::test]
async fn a_page_by_get_carries_its_fields_in_the_link() {
    let (bank, site) = start().await;
    let page = json!({"status": "needs_page", "url": format!("{BANK_ORIGIN}/s?a=1"), "method": "GET", "fields": {"b": "\"><marquee>&"}});
    bank.overrule(move |_| Some(page.clone()));
    let shop = site.partner("shop", "open").await;
    let links = shop.begin_opening().await.submit(&DETAILS).await.attributes("a[rel=noreferrer]", "href");
    assert_eq!(links, [format!("{BANK_ORIGIN}/s?a=1&b=%22%3E%3Cmarquee%3E%26")]);
}

#[tokio::test]
async fn a_cancel_that_comes_too_late_leaves_the_account_open_and_none_is_sent_for_a_review() {
    for (then, page, status) in
        [(Conduct::Obliges, "portal-opening-trade_password", 1), (Conduct::Reviews, "portal-bank-review", 0)]
    {
        let (bank, site) = start().await;
        let shop = site.partner("shop", "open").await;
        let mut user = sent_to_page(&bank, &shop).await;
        bank.books().end_waits(Conduct::AsksForPage, then);
        user.submit(&[("step", "again")]).await.is(page);
        pass(&site, Duration::HOUR).await;
        assert_eq!(
            (shop.standing().await["status"].clone(), bank.books().asked.clone()),
            (json!(status), vec!["open".to_owned()])
        );
    }
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = sent_to_page(&bank, &shop).await;
    bank.overrule(|call| (call["type"] == "cancel").then(|| json!({"status": "succeeded"})));
    user.submit(&[("step", "again")]).await.is("portal-opening-trade_password");
}

#[tokio::test]
async fn a_bank_that_says_only_pending_of_a_page_that_was_left_blocks_no_one() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = sent_to_page(&bank, &shop).await;
    bank.overrule(|call| (call["type"] == "look_up").then(|| json!({"status": "pending"})));
    user.come_back(&bank, "open").await.is("portal-bank-asking").submit(&[("step", "again")]).await;
    user.is("portal-opening-open").says("was cancelled");
}

#[tokio::test]
async fn without_cancel_a_step_is_abandoned_but_still_watched() {
    let (bank, site) = start_with(&["cancel"], "").await;
    let shop = site.partner("shop", "open").await;
    let mut user = sent_to_page(&bank, &shop).await;
    user.submit(&[("step", "again")]).await.is("portal-opening-open");
    shop.reads(0, "declined").await;
    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    pass(&site, Duration::MINUTE).await;
    shop.reads(1, "not_started").await;

    // The bank may settle an abandoned authorisation after the one that replaced it, so neither can stand.
    bank.treat("authorise", Conduct::AsksForPage);
    user.reload().await.choose_pin(PIN).await.submit(&[("amount_cap", "7"), ("pay_password", PIN)]).await;
    bank.treat("authorise", Conduct::Obliges);
    user.submit(&[("step", "again")]).await.submit(&[("amount_cap", "9"), ("pay_password", PIN)]).await;
    shop.reads(3, "complete").await;
    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    pass(&site, Duration::MINUTE).await;
    shop.reads(2, "revoked").await;
    assert!(bank.books().caps.is_empty());

    bank.treat("authorise", Conduct::AsksForPage);
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("pay_password", PIN)]).await;
    pass(&site, Duration::HOUR).await;
    pass(&site, Duration::DAY).await;
    assert_eq!((site.home.count("bank_operations WHERE state = 'pending'"), bank.calls("cancel").len()), (0, 0));
}

#[tokio::test]
async fn an_abandoned_authorisation_that_succeeds_takes_the_one_that_is_in_review_with_it() {
    let (bank, site) = start_with(&["cancel"], "").await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    bank.treat("authorise", Conduct::AsksForPage);
    user.submit(&DETAILS).await.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
    bank.treat("authorise", Conduct::Reviews);
    user.submit(&[("step", "again")]).await.submit(&[("amount_cap", "9"), ("pay_password", PIN)]).await;

    // The bank accepts the second just before the revocation of the first arrives, and we hear of it only afterwards.
    let second = bank.calls("authorise")[1]["key"].clone();
    bank.overrule(move |call| {
        (call["type"] == "look_up" && call["key"] == second).then(|| json!({"status": "in_review"}))
    });
    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    bank.books().end_waits(Conduct::Reviews, Conduct::Obliges);
    pass(&site, Duration::MINUTE).await;
    assert!(bank.books().caps.is_empty());
    bank.overrule(|_| None);
    pass(&site, Duration::minutes(5)).await;
    assert!(shop.events().await.iter().all(|it| it["data"]["status"] != 3));
    assert_eq!(site.home.count("bank_operations WHERE state = 'pending'") + site.home.count("authorisations"), 0);
}

#[tokio::test]
async fn whoever_has_the_return_address_cannot_keep_a_step_alive() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    sent_to_page(&bank, &shop).await;
    site.advance(Duration::minutes(31));
    site.browser().come_back(&bank, "open").await;
    site.settle().await;
    assert_eq!(bank.calls("cancel").len(), 1);
}

#[tokio::test]
async fn a_freeze_cancels_a_step_that_waits_on_the_banks_page() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut owner = authorised(&shop).await;
    bank.treat("authorise", Conduct::AsksForPage);
    owner.get("/profile/connections/shop").await.submit(&[("amount_cap", "90000"), ("pay_password", PIN)]).await;
    owner.get("/profile/security/freeze").await.submit(&[("action", "freeze")]).await;
    site.settle().await;
    assert!(bank.books().waiting.is_empty() && bank.calls("cancel").len() == 1);
}

#[tokio::test]
async fn a_hold_cancels_a_step_that_waits_on_the_banks_page() {
    let (bank, site) = start().await;
    let mut thief = authorised(&site.partner("shop", "open").await).await;
    bank.treat("authorise", Conduct::AsksForPage);
    thief.get("/profile/connections/shop").await.submit(&[("amount_cap", "90000"), ("pay_password", PIN)]).await;
    thief.is("portal-bank-page");
    crate::assurance::staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    site.settle().await;
    assert!(bank.books().waiting.is_empty() && bank.calls("cancel").len() == 1);
}

#[tokio::test]
async fn a_user_whose_value_is_denied_while_they_are_on_the_banks_page_is_listed_for_staff() {
    for (kind, value) in [("id_card", ID_CARD), ("bank_card", CARD)] {
        let (bank, site) = start().await;
        let mut user = sent_to_page(&bank, &site.partner("shop", "open").await).await;
        site.manager("risk", "deny").await.deny(kind, value).await;
        bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
        user.come_back(&bank, "open").await;
        site.advance(Duration::MINUTE);
        site.settle().await;
        assert_eq!([site.home.count("bank_accounts"), site.home.count("denied_holders")], [1, 1], "{kind}");
    }
}
