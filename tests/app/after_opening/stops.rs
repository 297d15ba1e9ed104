//! Status 3 means "you may debit".

use super::*;

#[tokio::test]
async fn every_restriction_reaches_the_bank_and_the_partner_and_so_does_its_undoing() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await;
    shop.is_told(3, "complete", "normal").await;
    for (stop, undo) in [
        (Action::SetFundsStopped(true), Action::SetFundsStopped(false)),
        (Action::Blacklist, Action::Restore),
        (Action::Disable, Action::Restore),
        (Action::SetLocked(true), Action::SetLocked(false)),
    ] {
        act(&site, stop).await;
        assert_eq!(shop.standing().await["status"], 2, "before the bank has heard");
        assert_eq!(shop.is_told(2, "suspended", "restricted").await["event"], "user.restricted");
        assert!(bank.books().suspended);
        assert_eq!(shop.ask_to_open(json!({})).await.is(403, 40301).text("/message"), "该用户已受限，本人可联系客服");
        act(&site, undo).await;
        assert_eq!(shop.standing().await["status"], 2, "until the bank has resumed");
        shop.is_told(3, "complete", "normal").await;
        assert!(!bank.books().suspended);
    }
    assert_eq!(shop.notified_statuses().await, [3, 2, 3, 2, 3, 2, 3, 2, 3]);
}

#[tokio::test]
async fn a_request_to_close_suspends_until_it_is_withdrawn() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    shop.is_told(3, "complete", "normal").await;
    user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    user.get("/profile/connections").await.says("Suspension in progress");
    shop.is_told(2, "suspended", "restricted").await;
    user.reload().await.says("suspended for now").get("/profile/privacy").await.submit(&[("keep", "1")]).await;
    shop.is_told(3, "complete", "normal").await;
}

#[tokio::test]
async fn a_declined_revocation_stays_in_progress_and_before_staff_until_it_is_settled() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    site.settle().await;
    bank.behave(|kind| if kind == "revoke" { Conduct::Declines } else { Conduct::Obliges });
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    shop.is_told(2, "revoked", "normal").await;
    // A later call must not hide it, and nor must another refusal.
    act(&site, Action::SetFundsStopped(true)).await;
    site.advance(Duration::minutes(2));
    site.settle().await;
    assert_eq!(count(&bank.books().asked, |kind| kind == "revoke"), 2);
    user.reload().await.says("Revocation in progress");
    assert!(!site.was_told(MOBILE, "已撤销").await);

    let mut desk = staff_member(&site, "support").await;
    assert!(desk.texts("#bank p").concat().ends_with("waiting 2 min"), "{}", desk.text());
    search(&mut desk, MOBILE)
        .await
        .follow("Done at the bank")
        .await
        .says("Revoke the authorisation of SHOP Ltd")
        .submit(&[REASON])
        .await;
    assert!(desk.get("/staff").await.texts("#bank a").is_empty() && site.was_told(MOBILE, "已撤销").await);
    user.reload().await.hides("in progress");
}

#[tokio::test]
async fn a_stop_waits_behind_no_other_call() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    bank.behave(|kind| if kind == "suspend" { Conduct::Obliges } else { Conduct::Stalls });
    user.get("/profile/connections/shop")
        .await
        .submit(&[("amount_cap", "9"), ("pay_password", PIN)])
        .await
        .says("is confirming");
    act(&site, Action::SetFundsStopped(true)).await;
    site.settle().await;
    assert!(bank.books().suspended);
    site.advance(Duration::minutes(5));
    let mut desk = staff_member(&site, "support").await;
    assert_eq!(desk.texts("#bank a").len(), 1);
    carry_out(search(&mut desk, MOBILE).await.says("no answer yet"), "The bank will not do it", &[]).await;
    assert!(desk.get("/staff").await.texts("#bank a").is_empty());
}

#[tokio::test]
async fn what_a_first_release_gateway_lacks_is_hidden_or_left_to_staff() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.first_settings()).await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    user.get("/profile/connections")
        .await
        .hides("/profile/card")
        .get("/profile/card")
        .await
        .hides("name=\"bank_card\"");
    shop.ask_to_open(json!({"type": 3})).await.is(400, 40001).names("type");
    user.get("/profile/security/mobile").await.submit(&[("identifier", OTHER_MOBILE), ("password", PASSWORD)]).await;
    user.enter_code(MOBILE).await.enter_code(OTHER_MOBILE).await;

    let mut desk = staff_member(&site, "support").await;
    for is_done_by_hand in [false, true] {
        act(&site, Action::SetFundsStopped(true)).await;
        shop.is_told(2, "suspended", "restricted").await;
        search(&mut desk, OTHER_MOBILE).await.says("The gateway cannot do this").hides("Send again");
        if is_done_by_hand {
            carry_out(&mut desk, "Done at the bank", &[]).await;
        }
        act(&site, Action::SetFundsStopped(false)).await;
        if is_done_by_hand {
            assert_eq!(shop.standing().await["status"], 2);
            // Staff may have phoned the bank already, so a new stop is a new task.
            act(&site, Action::SetFundsStopped(true)).await;
            desk.reload().await.says("Suspend all debits").hides("Resume debits");
            act(&site, Action::SetFundsStopped(false)).await;
            carry_out(desk.reload().await.says("Resume debits"), "Done at the bank", &[]).await;
        }
        shop.is_told(3, "complete", "normal").await;
    }
    user.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
    carry_out(desk.reload().await, "Close the account", &[]).await.says("The gateway cannot do this");
    site.settle().await;
    assert_eq!(bank.books().asked, ["open", "set_trade_password", "authorise", "revoke"]);
}

#[tokio::test]
async fn the_sandbox_refuses_what_its_documented_inputs_say() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&[("bank_card", "6200000000000039"), ("agree", "on")]).await.says("do not match");
    user.submit(&[("bank_card", "6200000000000047"), ("agree", "on")]).await.choose_pin(PIN).await;
    user.submit(&[("amount_cap", "0.13"), ("pay_password", PIN)]).await.says("declined this step");
    user.submit(&[("amount_cap", "300"), ("pay_password", PIN)]).await;
    user.get("/profile/security/mobile").await.submit(&[("identifier", "19900000013"), ("password", PASSWORD)]).await;
    user.enter_code(MOBILE).await.enter_code("19900000013").await;
    let change = [("old_pay_password", PIN), ("pay_password", "580013"), ("pay_password_confirm", "580013")];
    user.get("/profile/security/pay-password").await.submit(&change).await.enter_code("19900000013").await;
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    act(&site, Action::SetFundsStopped(true)).await;
    site.settle().await;
    let waiting = site.home.select("kind", "bank_operations WHERE awaits_staff ORDER BY id");
    assert_eq!(waiting, ["change_mobile", "revoke", "suspend"]);
    assert!(site.was_told("19900000013", "未接受您的新支付密码").await);
}

#[tokio::test]
async fn the_contract_check_names_what_a_gateway_gets_wrong() {
    let bank = Bank::start().await;
    let home = Home::new(&bank.settings());
    // This gateway does not look at timestamps, and is otherwise sound.
    let wrong = async || {
        let ran = home.run(&["check", "--bank"]).await;
        assert_eq!(ran.code, Some(1));
        ran.stdout.lines().filter_map(|line| line.strip_prefix("wrong: ")).map(str::to_owned).collect::<Vec<_>>()
    };
    assert_eq!(wrong().await, ["a stale signature: it took the call; refuse it with HTTP 401"]);
    assert!(bank.books().closed);
    bank.behave(|kind| if kind == "look_up" { Conduct::DropsTheAnswer } else { Conduct::Obliges });
    assert_eq!(wrong().await.len(), 11);
    bank.peer.follow(|_| Script::Answer(200, json!({"status": "succeeded"}).to_string()));
    assert!(wrong().await[0].contains("signature is missing or wrong"));
}

#[tokio::test]
async fn a_leave_to_debit_that_failed_to_arrive_is_not_sent_after_a_stop() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    shop.peer.answer(500);
    authorised(&shop).await;
    site.settle().await;
    shop.peer.answer(200);
    act(&site, Action::SetFundsStopped(true)).await;
    site.settle().await;
    site.advance(Duration::HOUR);
    assert_eq!(shop.notified_statuses().await, [3, 2]);
}

#[tokio::test]
async fn no_partner_learns_which_restriction_it_is() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open,member").await;
    authorised(&shop).await;
    let link = shop.ask_to_open(json!({})).await.text("/url");
    act(&site, Action::Blacklist).await;
    site.browser().get(&link).await.says("is restricted").hides("barred");
    assert!(shop.host(json!({})).await.is(403, "USER_BLOCKED").text("/reason").contains("已受限"));
}
