//! Holds, undoing and freezing.

use kaihu::domain::bank_card::BankCard;
use kaihu::domain::opening::BankAccountKind;
use kaihu::service::opening::BankDetails;

use super::*;

fn pins_sent_to_bank(site: &Site) -> usize {
    site.home.count("bank_operations WHERE kind = 'set_trade_password'")
}

#[tokio::test]
async fn a_held_payment_password_works_nowhere_and_reaches_the_bank_when_the_hold_ends() {
    let site = start().await;
    let (mut owner, custody) = (customer(&site).await, site.partner("custody", "member").await);
    reset_pin(&mut owner, PASSWORD, CARD).await.enter_code(MOBILE).await.says("Reset the payment password");
    site.advance(Duration::hours(2));
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    reset_pin(&mut owner, PASSWORD, CARD).await.enter_code(MOBILE).await.says("until 2030-06-16 10:00");
    for pin in [PIN, NEW_PIN] {
        assert!(!unmasks(&mut owner, PASSWORD, pin).await);
        custody.host(json!({"payPassword": md5(pin)})).await.is(403, "USER_BLOCKED");
    }
    assert_eq!(offered(&site.by_code("/login/code", MOBILE).await), ["id_number", "password"]);
    site.settle().await;
    assert_eq!(pins_sent_to_bank(&site), 1);

    site.advance(Duration::hours(22));
    site.settle().await;
    site.settle().await;
    assert_eq!((pins_sent_to_bank(&site), site.home.count("undo_items")), (2, 0));
    assert!(unmasks(&mut site.sign_in(MOBILE, PASSWORD).await, PASSWORD, NEW_PIN).await);
}

#[tokio::test]
async fn undoing_restores_the_old_payment_password_once_and_ends_the_thiefs_access() {
    let site = start().await;
    let mut owner = customer(&site).await;
    let mut thief = site.sign_in(MOBILE, PASSWORD).await;
    reset_pin(&mut thief, PASSWORD, CARD).await.enter_code(MOBILE).await;
    owner
        .get("/login")
        .await
        .sign_in(MOBILE, PASSWORD)
        .await
        .says("done from inside your account")
        .submit(&[("signed_in", "1")])
        .await;
    assert_eq!(offered(&owner), ["code", "id_number"], "neither payment password counts");
    let tabs = owner.submit(&[("id_card", ID_CARD)]).await.is("portal-undo_confirm").submit_at_once(4, &[]).await;
    assert_eq!(count(&site.events(), |it| it == "user.change_undone"), 1);
    assert!(!thief.is_signed_in().await && unmasks(&mut tabs[0].clone(), PASSWORD, PIN).await);
    site.advance(Duration::DAY);
    site.settle().await;
    assert_eq!(pins_sent_to_bank(&site), 1);
}

#[tokio::test]
async fn a_number_that_the_owner_replaced_undoes_nothing() {
    let site = start().await;
    customer(&site).await;
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.get("/profile/security/mobile?lost=1").await.submit(&[("pay_password", PIN)]).await;
    owner.submit(&[("identifier", OTHER_MOBILE)]).await.enter_code(OTHER_MOBILE).await.says(HELD);
    let sent = site.codes_to(MOBILE).await.len();
    site.browser().get("/undo").await.submit(&[("identifier", MOBILE), ("by_code", "1")]).await.is("portal-verify");
    assert_eq!(site.codes_to(MOBILE).await.len(), sent);
    let mut by_password = site.browser();
    by_password.get("/undo").await.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await;
    assert_eq!(offered(&by_password), ["id_number", "pay_password"]);
}

#[tokio::test]
async fn the_undo_page_does_not_say_who_has_an_account_or_a_hold() {
    let site = start().await;
    customer(&site).await;
    let answer = async |name| {
        site.browser().get("/undo").await.submit(&[("identifier", name), ("password", "wrong")]).await.text()
    };
    let before = answer(MOBILE).await;
    staff_replace_mobile(&site, THIEFS_MOBILE).await.unwrap();
    assert_eq!([answer(MOBILE).await, answer(OTHER_MOBILE).await], [before.clone(), before]);
}

/// Any other answer would tell a thief which of many parallel guesses was right, though the lock had turned them away.
#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_right_guess_at_a_replaced_password_is_answered_as_locked_if_the_lock_overtakes_it() {
    let site = start().await;
    customer(&site).await;
    let reset = json!({"mobileNo": MOBILE, "password": NEW_PASSWORD});
    site.partner("channel", "channel").await.channel("/user/pw/reset/mobile", reset).await;
    staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    let former = [("identifier", MOBILE), ("password", PASSWORD)];
    assert!(!offered(site.browser().get("/undo").await.submit(&former).await).is_empty());
    let meanwhile = "LOCK TABLE installation IN EXCLUSIVE MODE; UPDATE safeguards SET held_until = 0; \
        INSERT INTO lockouts SELECT uid, 'login', 5, created_at + 3600000 FROM users";
    let mut thief = site.browser();
    let guess = thief.get("/undo").await.submit(&former);
    site.behind(meanwhile, "BEGIN", guess).await.says("locked until");
}

#[tokio::test]
async fn one_undoing_covers_all_that_staff_did_in_their_hold() {
    let site = start().await;
    let mut owner = customer(&site).await;
    let (passkey, app) = (Passkey::enrol(&mut owner).await, Authenticator::enrol(&mut owner).await);
    let details = BankDetails { number: BankCard::parse("6200000000000013").unwrap(), holder: NAME.into(), bank: None };
    by_staff(&site, StaffAction::SetBankAccount(BankAccountKind::Bidder, Some(details))).await.unwrap();
    assert!(site.was_told(MOBILE, "ending 0013").await);
    by_staff(&site, StaffAction::RemoveSecondFactors).await.unwrap();
    staff_replace_mobile(&site, THIEFS_MOBILE).await.unwrap();
    staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    assert!(by_staff(&site, StaffAction::ReleaseMobile).await.is_err());
    site.home.run(&["key", "rotate"]).await.succeeded();

    owner.get("/undo").await.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await;
    assert_eq!(offered(&owner), ["code", "pay_password"]);
    owner
        .submit(&[("pay_password", PIN)])
        .await
        .says("Our support staff")
        .says("Blue phone")
        .submit(&[])
        .await
        .says("199****0001");
    assert_eq!(site.home.select("kind", "bank_accounts"), ["PERSONAL"]);
    assert!(passkey.show(site.browser().get("/login").await).await.is_signed_in().await);
    assert!(site.sign_in(MOBILE, PASSWORD).await.submit(&[("otp", &app.next(&site))]).await.is_signed_in().await);
}

#[tokio::test]
async fn releasing_a_number_and_then_adding_another_can_be_undone_with_the_first() {
    let site = start().await;
    customer(&site).await;
    by_staff(&site, StaffAction::ReleaseMobile).await.unwrap();
    assert!(site.was_told(MOBILE, "was removed from your account").await);
    staff_replace_mobile(&site, THIEFS_MOBILE).await.unwrap();
    let mut owner = site.browser();
    owner.get("/undo").await.submit(&[("identifier", MOBILE), ("by_code", "1")]).await.enter_code(MOBILE).await;
    owner.submit(&[("password", PASSWORD)]).await.submit(&[]).await.says("199****0001");
}

#[tokio::test]
async fn if_the_old_number_has_been_taken_the_undoing_still_removes_the_new_one() {
    let site = start().await;
    customer(&site).await;
    staff_replace_mobile(&site, THIEFS_MOBILE).await.unwrap();
    site.advance(Duration::SECOND);
    site.partner("crm", "channel").await.channel_user().await;
    let mut owner = site.browser();
    owner.get("/undo").await.submit(&[("identifier", MOBILE), ("password", PASSWORD)]).await;
    owner.submit(&[("pay_password", PIN)]).await.submit(&[]).await.says("now has none").hides("199****");
    assert_eq!(site.home.count("safeguards WHERE contact_lost_at IS NOT NULL"), 1);
}

#[tokio::test]
async fn a_hold_allows_lowering_and_refuses_raising() {
    let site = start().await;
    let mut owner = customer(&site).await;
    reset_pin(&mut owner, PASSWORD, CARD).await.enter_code(MOBILE).await;
    owner.get("/profile/connections/0000").await.clone().submit(&[("amount_cap", "9999999")]).await.says(HELD);
    owner.submit(&[("amount_cap", "10")]).await.says("¥10.00");
    owner.get("/profile/security/freeze").await.submit(&[("action", "freeze")]).await.says("Your funds are frozen");
    owner.says("only after that ends").post("/profile/security/freeze", &[("action", "unfreeze")]).await.says(HELD);
    owner.get("/profile/privacy/close").await.says(HELD).follow("My account").await.says("This wasn’t me");
}

#[tokio::test]
async fn a_freeze_reaches_the_bank_and_partners_and_lasts_until_every_author_lifts_theirs() {
    let site = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.open_account().await;
    let state = async || {
        site.settle().await;
        (
            shop.standing().await["standing"].as_str().unwrap().to_owned(),
            site.home.count("bank_accounts WHERE suspended"),
        )
    };
    let (stopped, normal) = (("restricted".to_owned(), 1), ("normal".to_owned(), 0));
    site.advance(Duration::minutes(11));
    user.get("/profile/security/freeze").await.submit(&[("action", "freeze")]).await;
    assert_eq!(state().await, stopped);
    let mut desk = crate::staff::staff_member(&site, "support").await;
    crate::staff::search(&mut desk, MOBILE).await.says("frozen their own funds").hides("Release funds");
    by_staff(&site, StaffAction::SetFundsStopped(false)).await.unwrap();
    assert_eq!(state().await, stopped);

    by_staff(&site, StaffAction::SetFundsStopped(true)).await.unwrap();
    user.submit(&[("action", "unfreeze")]).await.prove_by_code(MOBILE).await.submit(&[("password", PASSWORD)]).await;
    user.submit(&[("action", "unfreeze")]).await.says("You have lifted").says("Only support can lift");
    assert_eq!(state().await, stopped);
    by_staff(&site, StaffAction::SetFundsStopped(false)).await.unwrap();
    assert_eq!(state().await, normal);
}

#[tokio::test]
async fn an_earlier_stop_is_staffs_and_outlasts_the_users_own() {
    let site = start().await;
    let mut user = customer(&site).await;
    site.home.execute("UPDATE users SET funds_stopped = TRUE").unwrap();
    user.get("/profile/security/freeze")
        .await
        .submit(&[("action", "freeze")])
        .await
        .submit(&[("action", "unfreeze")])
        .await;
    assert_eq!(site.home.count("users WHERE funds_stopped"), 1);
}

#[tokio::test]
async fn unfreezing_says_so_while_the_bank_has_not_resumed() {
    let site = start().await;
    let mut owner = site.activate(MOBILE).await;
    let application = [("real_name", NAME), ("id_card", ID_CARD), ("bank_card", "6200000000000054"), ("agree", "on")];
    owner.get("/open-account").await.submit(&application).await;
    for action in ["freeze", "unfreeze"] {
        owner.post("/profile/security/freeze", &[("action", action)]).await;
        site.settle().await;
    }
    for page in ["/profile/security/freeze", "/profile"] {
        owner.get(page).await.says("the bank has not resumed");
    }
}

#[tokio::test]
async fn a_password_that_a_channel_reset_and_the_owner_confirmed_is_the_one_that_undoes() {
    let site = start().await;
    customer(&site).await;
    let reset = json!({"mobileNo": MOBILE, "password": NEW_PASSWORD});
    site.partner("channel", "channel").await.channel("/user/pw/reset/mobile", reset).await;
    site.sign_in(MOBILE, NEW_PASSWORD).await.submit(&[("pay_password", PIN)]).await.is("portal-profile-overview");
    staff_replace_mobile(&site, OTHER_MOBILE).await.unwrap();
    let mut owner = site.browser();
    owner.get("/undo").await.submit(&[("identifier", MOBILE), ("password", NEW_PASSWORD)]).await;
    owner.prove_by_code(MOBILE).await.is("portal-undo_confirm");
}

#[tokio::test]
async fn a_request_to_close_ends_with_a_reset_and_the_owner_hears_whenever_it_is_withdrawn() {
    for is_by_reset in [true, false] {
        let site = start().await;
        let shop = site.partner("shop", "open").await;
        let mut thief = crate::after_opening::authorised(&shop).await;
        thief.get("/profile/privacy/close").await.submit(&[("password", PASSWORD), ("agree", "on")]).await;
        assert_eq!(site.home.count("users WHERE closure_requested_at IS NOT NULL"), 1, "{}", thief.text());
        site.advance(Duration::minutes(2));
        if is_by_reset {
            let mut owner = site.by_code("/forgot", MOBILE).await;
            owner.submit(&[("pay_password", PIN)]).await.submit(&[("password", NEW_PASSWORD)]).await;
        } else {
            let form = thief.get("/profile/privacy").await.fill_named("profile/privacy.withdraw", &[]);
            thief.send_form(form).await;
        }
        site.settle().await;
        assert_eq!(site.home.count("users WHERE closure_requested_at IS NOT NULL"), 0);
        assert!(site.was_told(MOBILE, "注销申请已撤回").await);
    }
}
