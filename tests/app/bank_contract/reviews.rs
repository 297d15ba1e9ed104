use std::sync::Arc;

use super::*;

const TOMORROW: &str = "2030-06-16T12:00:00+08:00";

#[tokio::test]
async fn a_review_outlives_the_flow_the_session_and_a_restart() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::Reviews);
    bank.books().expected_by = json!("2030-06-16T04:00:00Z");
    shop.begin_opening()
        .await
        .submit(&DETAILS)
        .await
        .is("portal-bank-review")
        .says("2030-06-16 12:00")
        .says("You can leave");
    assert_eq!(shop.reads(0, "bank_pending").await["expected_by"], TOMORROW);
    pass(&site, Duration::HOUR).await;
    assert_eq!(shop.is_told(0, "bank_pending", "normal").await["expected_by"], TOMORROW);

    let site = Site::inside_at(Arc::clone(&site.home), site.now() + Duration::DAY).await;
    let shop = Partner { site: &site, ..shop };
    bank.changes(&site, |books| books.end_waits(Conduct::Reviews, Conduct::Obliges)).await;
    assert_eq!(shop.is_told(1, "expired", "normal").await["event"], "account.opened");
    assert!(site.was_told(MOBILE, "请回到SHOP Ltd").await);
    assert_eq!(bank.calls("cancel").len(), 0);
}

#[tokio::test]
async fn a_review_that_ends_while_the_flow_is_open_notifies_at_once_and_a_refusal_is_shown_in_the_next_flow() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::Reviews);
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.says("has yet to answer");
    bank.changes(&site, |books| books.end_waits(Conduct::Reviews, Conduct::Declines)).await;
    shop.is_told(0, "declined", "normal").await;
    assert!(site.was_told(MOBILE, "未通过银行审核").await);
    user.get(&shop.ask_to_open(json!({})).await.text("/url")).await.is("portal-opening-open").says("The bank declined");
}

#[tokio::test]
async fn a_review_is_stuck_only_after_its_time_or_after_three_days() {
    for (expected_by, hours) in [(json!(TOMORROW), 26), (Value::Null, 72)] {
        let (bank, site) = start().await;
        let shop = site.partner("shop", "open").await;
        bank.treat("open", Conduct::Reviews);
        bank.books().expected_by = expected_by;
        shop.begin_opening().await.submit(&DETAILS).await;
        pass(&site, Duration::hours(hours) - Duration::MINUTE).await;
        let mut desk = at_the_desk(&site).await;
        desk.says("The bank is reviewing it").hides("The bank will not do it");
        assert_eq!(desk.clone().get("/staff").await.texts("#bank a").len(), 0);
        pass(&site, Duration::MINUTE).await;
        assert_eq!(desk.clone().get("/staff").await.texts("#bank a").len(), 1);
        carry_out(desk.reload().await, "The bank will not do it", &[]).await;
        shop.reads(0, "declined").await;
    }
}

#[tokio::test]
async fn one_operation_passes_through_a_code_a_review_and_a_page() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.behave(|kind| if kind == "open" { Conduct::AsksForCode } else { Conduct::Reviews });
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.submit(&[("bank_code", BANK_CODE)]).await.is("portal-bank-review");
    bank.changes(&site, |books| books.end_waits(Conduct::Reviews, Conduct::AsksForPage)).await;
    assert!(site.was_told(MOBILE, "还需要您确认一步").await);
    // They were told that they could leave, so half an hour is not enough.
    pass(&site, Duration::hours(5)).await;
    user.get("/profile").await.follow("the bank is waiting for you").await.is("portal-bank-page");
    bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
    user.come_back(&bank, "open").await;
    shop.reads(1, "expired").await;
}

#[tokio::test]
async fn no_wait_delays_a_revocation_or_a_stop_and_what_succeeds_afterwards_is_revoked() {
    for wait in [Conduct::Reviews, Conduct::AsksForPage] {
        for ending in ["revoke", "unlink", "close"] {
            let (bank, site) = start().await;
            let shop = site.partner("shop", "open").await;
            let mut user = authorised(&shop).await;
            bank.behave(move |kind| match kind {
                "authorise" => wait,
                "cancel" => Conduct::DropsTheCall,
                _ => Conduct::Obliges,
            });
            user.get("/profile/connections/shop").await.submit(&[("amount_cap", "90000"), ("pay_password", PIN)]).await;
            act(&site, Action::SetFundsStopped(true)).await;
            site.settle().await;
            assert!(bank.books().suspended);
            act(&site, Action::SetFundsStopped(false)).await;
            site.settle().await;

            let events_before = shop.events().await.len();
            if ending == "close" {
                user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
                act(&site, Action::ApproveClosure).await;
            } else {
                shop.post(&format!("/openapi/user/{ending}"), json!({"third_party_user_id": "u1"})).await.is(200, 0);
            }
            site.settle().await;
            assert!(bank.books().caps.is_empty(), "{ending}");

            bank.books().end_waits(wait, Conduct::Obliges);
            assert!(!bank.books().caps.is_empty());
            pass(&site, Duration::minutes(5)).await;
            pass(&site, Duration::minutes(5)).await;
            assert!(bank.books().caps.is_empty(), "{ending}");
            assert!(shop.events().await[events_before..].iter().all(|it| it["data"]["status"] != 3), "{ending}");
            assert_eq!(shop.standing().await["can_debit"], false);
            assert_eq!(site.home.count("bank_operations WHERE state = 'pending' OR awaits_staff"), 0);
        }
    }
}

#[tokio::test]
async fn a_review_holds_up_only_steps_about_the_same_thing() {
    let (bank, site) = start().await;
    let (shop, other) = (site.partner("shop", "open").await, site.partner("other", "open").await);
    let mut user = authorised(&shop).await;
    bank.treat("change_card", Conduct::Reviews);
    user.get("/profile/card").await.submit(&[("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")]).await;
    user.enter_code(MOBILE).await.is("portal-bank-review").get("/profile/card").await.is("portal-bank-review");
    user.get("/profile/connections").await.says("Changing your card: in progress");

    user.get(&other.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "consent")]).await;
    assert_eq!(user.submit(&[("pay_password", PIN)]).await.parameter("status"), "3");
    bank.changes(&site, |books| books.end_waits(Conduct::Reviews, Conduct::Obliges)).await;
    assert_eq!(other.is_told(3, "complete", "normal").await["bank_card_number"], NEW_CARD);
}

#[tokio::test]
async fn a_second_tab_is_told_that_its_card_was_not_sent() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("open", Conduct::Reviews);
    let mut first = shop.begin_opening().await;
    let mut second = first.clone();
    first.submit(&DETAILS).await.is("portal-bank-review").hides("was not sent");
    second
        .submit(&[("bank_card", NEW_CARD), ("agree", "on")])
        .await
        .is("portal-bank-review")
        .says("was not sent")
        .says("0005");
    assert_eq!(bank.calls("open").len(), 1);
}

#[tokio::test]
async fn a_review_puts_off_only_the_differences_that_it_could_explain() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.treat("change_card", Conduct::Reviews);
    let card = [("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")];
    user.get("/profile/card").await.submit(&card).await.enter_code(MOBILE).await.is("portal-bank-review");

    bank.changes(&site, |books| (books.card, books.caps) = (json!(NEW_CARD), Default::default())).await;
    assert_eq!((&shop.standing().await["status"], site.home.count("bank_differences")), (&json!(2), 0));
}
