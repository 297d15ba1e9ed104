use super::*;

async fn asked_for_code<'a>(bank: &Bank, shop: &Partner<'a>) -> Browser<'a> {
    bank.treat("open", Conduct::AsksForCode);
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.is("portal-bank-code");
    user
}

#[tokio::test]
async fn an_account_is_opened_with_the_banks_code_mistyped_once() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = asked_for_code(&bank, &shop).await;
    user.says("199****0001").says("120 more seconds").says("0005").hides(CARD);
    shop.reads(0, "bank_pending").await;

    user.submit(&[("bank_code", "123")]).await.refuses("bank_code", "4 to 8");
    user.submit(&[("bank_code", "999999")]).await.refuses("bank_code", "not right").hides("999999");
    user.submit(&[("bank_code", "７３ａ ９１５")]).await.choose_pin(PIN).await.submit(&[("pay_password", PIN)]).await;
    assert_eq!(user.parameter("status"), "3");
    assert_eq!(shop.reads(3, "complete").await["bank_account_no"], ACCOUNT_NO);

    let (open, confirms) = (bank.calls("open"), bank.calls("confirm"));
    assert!(open.len() == 1 && confirms.len() == 2 && confirms[0]["key"] != confirms[1]["key"]);
    assert!(confirms.iter().all(|it| it["of"] == open[0]["key"] && it["key"] != open[0]["key"]));
    assert_eq!(site.home.count("bank_operations WHERE sealed_prompt IS NOT NULL OR sealed_request IS NOT NULL"), 0);
}

#[tokio::test]
async fn the_account_number_is_sealed_shown_masked_and_given_only_with_the_card() {
    let (_bank, site) = start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    let mut user = authorised(&shop).await;
    site.home.rotate_key().await;
    assert!(!site.home.raw_database().contains(ACCOUNT_NO));
    user.get("/profile/connections").await.says("************4455").hides(ACCOUNT_NO);
    assert_eq!(shop.notifications().await[0]["bank_account_no"], ACCOUNT_NO);
    assert!(!json!(shop.events().await).to_string().contains(ACCOUNT_NO));
    user.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await.says("************4455");
    at_the_desk(&site).await.says("************4455").hides(ACCOUNT_NO);

    user.get(&other.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    assert_eq!(other.standing().await["bank_account_no"], ACCOUNT_NO);
    site.home.execute("UPDATE partner_links SET account_shared = FALSE").unwrap();
    assert_eq!(other.standing().await.get("bank_account_no"), None);
}

#[tokio::test]
async fn we_count_the_tries_too_even_in_parallel_and_a_new_code_has_its_own() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = asked_for_code(&bank, &shop).await;
    let mut tabs = Vec::new();
    for _ in 0..8 {
        tabs.push(user.reload().await.clone());
    }
    join_all(tabs.iter_mut().map(|tab| tab.submit(&[("bank_code", "999999")]))).await;
    user.reload()
        .await
        .says("tried too often")
        .submit(&[("bank_code", BANK_CODE)])
        .await
        .refuses("bank_code", "no longer works");
    assert_eq!(bank.calls("confirm").len(), 5);

    user.submit(&[("step", "resend")])
        .await
        .submit(&[("bank_code", BANK_CODE)])
        .await
        .is("portal-opening-trade_password");
}

#[tokio::test]
async fn codes_are_limited_like_ours_whether_sent_again_or_started_again() {
    let (bank, site) =
        start_with(&[], "throttle.code_cooldown_secs = 60\nthrottle.codes_per_contact_per_hour = 3").await;
    let shop = site.partner("shop", "open").await;
    let mut user = asked_for_code(&bank, &shop).await;
    assert_eq!(user.attributes("[data-wait]", "data-wait"), ["60"]);
    assert_eq!(user.submit(&[("step", "resend")]).await.status, 429);
    site.advance(Duration::minutes(3));
    user.reload().await.submit(&[("step", "resend")]).await.says("120 more seconds");
    user.submit(&[("step", "again")]).await.submit(&DETAILS).await.is("portal-bank-code");
    assert_eq!(user.submit(&[("step", "again")]).await.submit(&DETAILS).await.status, 429);
    assert_eq!((bank.calls("resend").len(), bank.calls("open").len()), (1, 2));
}

#[tokio::test]
async fn a_lost_answer_to_a_code_is_looked_up_and_the_code_is_kept_nowhere() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = asked_for_code(&bank, &shop).await;
    bank.treat("confirm", Conduct::DropsTheCall);
    user.submit(&[("bank_code", BANK_CODE)]).await.is("portal-bank-asking");
    pass(&site, Duration::seconds(3)).await;
    bank.treat("confirm", Conduct::DropsTheAnswer);
    user.reload().await.submit(&[("bank_code", BANK_CODE)]).await.is("portal-bank-asking");
    pass(&site, Duration::seconds(3)).await;
    user.reload().await.is("portal-opening-trade_password");
    assert!(!site.home.raw_database().contains(BANK_CODE));
}

#[tokio::test]
async fn going_back_and_sending_another_card_starts_again_but_a_double_click_does_not() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::AsksForCode);
    let form = shop.begin_opening().await;
    let (mut first, mut second) = (form.clone(), form.clone());
    first.submit(&DETAILS).await;
    form.clone().submit(&DETAILS).await.is("portal-bank-code");
    assert_eq!(bank.books().asked, ["open"]);

    second.submit(&[("bank_card", NEW_CARD), ("agree", "on")]).await.is("portal-bank-code").says("0062");
    // The first tab's code was for the first card, and confirms nothing.
    first.submit(&[("bank_code", BANK_CODE)]).await.is("portal-bank-code").says("0062").says("That try was cancelled");
    second.submit(&[("bank_code", BANK_CODE)]).await.is("portal-opening-trade_password");
    assert_eq!(bank.books().asked, ["open", "cancel", "open", "confirm"]);
    assert_eq!(shop.reads(1, "not_started").await["bank_card_number"], NEW_CARD);
}

#[tokio::test]
async fn a_step_is_cancelled_when_the_person_leaves_or_after_thirty_minutes_without_them() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = asked_for_code(&bank, &shop).await;
    user.submit(&[("step", "leave")]).await;
    assert_eq!((user.parameter("status").as_str(), bank.calls("cancel").len()), ("0", 1));
    shop.is_told(0, "left", "normal").await;

    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&DETAILS).await;
    pass(&site, Duration::minutes(29)).await;
    user.reload().await.is("portal-bank-code");
    pass(&site, Duration::minutes(29)).await;
    assert_eq!(bank.calls("cancel").len(), 1);
    pass(&site, Duration::MINUTE).await;
    assert_eq!(bank.calls("cancel").len(), 2);
    shop.is_told(0, "expired", "normal").await;
}

#[tokio::test]
async fn only_the_session_that_began_a_step_or_strong_proof_goes_on_with_it() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.treat("authorise", Conduct::AsksForCode);
    user.get("/profile/connections/shop")
        .await
        .submit(&[("amount_cap", "90000"), ("pay_password", PIN)])
        .await
        .says("90,000");
    let step = user.url.clone();
    assert_eq!(site.register(OTHER_MOBILE).await.get(&step).await.page(), "portal-error");

    let mut elsewhere = site.sign_in(MOBILE, PASSWORD).await;
    elsewhere.follow("the bank is waiting for you").await.prove_by_code(MOBILE).await;
    elsewhere.submit(&[("bank_code", BANK_CODE)]).await.is("portal-profile-connections").says("90,000");
}

#[tokio::test]
async fn a_refusal_marks_its_field_and_staff_see_the_banks_words_but_merchants_only_the_old_reasons() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let (mut user, mut desk) = (shop.begin_opening().await, at_the_desk(&site).await);
    for (reason, field, ours, advice, theirs) in [
        ("mobile_mismatch", "mobile", "bank_mobile", "has on file", "identity_mismatch"),
        ("card_not_supported", "card_number", "bank_card", "kind of card", "card_declined"),
        ("code_wrong", "real_name", "real_name", "wrong too often", "other"),
    ] {
        let message = format!("<marquee>卡号 {CARD} 有误");
        bank.overrule(move |_| {
            Some(json!({"status": "declined", "reason": reason, "field": field, "code": 4021, "message": message}))
        });
        user.submit(&[DETAILS[0], DETAILS[1], ("real_name", "测试改名")])
            .await
            .says(advice)
            .refuses(ours, "did not accept")
            .hides("4021");
        assert_eq!(user.attributes("#real_name", "value"), ["测试改名"]);
        assert_eq!(shop.reads(0, "declined").await["decline_reason"], theirs);
        desk.reload().await.says("The bank said: 4021 <marquee>卡号 ****** 有误");
    }
    assert!(!site.home.raw_database().contains("有误"));
}

#[tokio::test]
async fn terms_that_the_bank_declined_or_that_were_cancelled_come_back_in_the_form() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.choose_pin(PIN).await;
    let terms = [("amount_cap", "300"), ("ends_on", "2031-03-01"), ("pay_password", PIN)];
    let shown = |user: &Browser<'_>| user.attributes("#amount_cap, #ends_on", "value");

    bank.treat("authorise", Conduct::Declines);
    assert_eq!(shown(user.submit(&terms).await), ["300", "2031-03-01"]);
    bank.treat("authorise", Conduct::AsksForCode);
    user.submit(&terms).await.is("portal-bank-code").submit(&[("step", "again")]).await;
    assert_eq!(shown(&user), ["300", "2031-03-01"]);
}

#[tokio::test]
async fn a_value_that_is_denied_while_the_banks_code_is_awaited_opens_no_account() {
    for (kind, value) in [("id_card", ID_CARD), ("bank_card", CARD)] {
        let (bank, site) = start().await;
        let shop = site.partner("shop", "open").await;
        let mut user = asked_for_code(&bank, &shop).await;
        site.manager("risk", "deny").await.deny(kind, value).await;
        user.submit(&[("bank_code", "73a915")]).await;
        site.settle().await;
        assert!(bank.calls("confirm").is_empty() && bank.calls("cancel").len() == 1);
        assert_eq!(site.home.count("bank_accounts"), 0);
    }
}
