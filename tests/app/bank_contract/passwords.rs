use super::*;

const KEPT_BY_BANK: &str = "bank.http.trade_password = 'bank'";
const THIRD_PIN: &str = "851736";

async fn change_pin(user: &mut Browser<'_>, old: &str, new: &str) {
    let fields = [("old_pay_password", old), ("pay_password", new), ("pay_password_confirm", new)];
    user.get("/profile/security/pay-password").await.submit(&fields).await.enter_code(MOBILE).await;
}

async fn is_their_pin(user: &mut Browser<'_>, pin: &str) -> bool {
    let mut tab = user.clone();
    tab.get("/profile/privacy").await.submit(&[("password", PASSWORD), ("pay_password", pin)]).await;
    user.cookies = tab.cookies;
    tab.status == 200
}

#[tokio::test]
async fn a_first_password_that_the_bank_declines_is_not_kept() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    bank.treat("set_trade_password", Conduct::Declines);
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await.choose_pin(PIN).await.says("Please choose another");
    assert_eq!(site.home.count("passwords WHERE kind = 'payment'"), 0);
    assert!(site.was_told(MOBILE, "该密码未生效").await);

    // A step that was only left unfinished says nothing against its password.
    bank.treat("set_trade_password", Conduct::AsksForCode);
    user.choose_pin(NEW_PIN).await.submit(&[("step", "again")]).await.submit(&[("pay_password", NEW_PIN)]).await;
    user.submit(&[("bank_code", BANK_CODE)]).await.submit(&[("pay_password", NEW_PIN)]).await;
    shop.reads(3, "complete").await;
}

#[tokio::test]
async fn a_change_is_in_progress_until_the_bank_agrees_and_is_taken_back_if_it_does_not() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.treat("set_trade_password", Conduct::Reviews);
    change_pin(&mut user, PIN, NEW_PIN).await;
    site.settle().await;
    user.reload().await.says("in progress, until the bank agrees");
    site.home.rotate_key().await;

    bank.changes(&site, |books| books.end_waits(Conduct::Reviews, Conduct::Declines)).await;
    user.reload().await.says("has not been changed").hides("in progress");
    assert!(is_their_pin(&mut user, PIN).await && !is_their_pin(&mut user, NEW_PIN).await);
    assert!(site.was_told(MOBILE, "未接受您的新支付密码").await);
    pass(&site, Duration::HOUR).await;
    assert_eq!((site.home.count("bank_operations WHERE awaits_staff"), bank.calls("set_trade_password").len()), (0, 2));
    shop.reads(3, "complete").await;
}

#[tokio::test]
async fn after_two_quick_changes_the_password_is_the_last_that_the_bank_took() {
    use Conduct::{Declines, Obliges};
    for (first, second, kept) in
        [(Declines, Declines, PIN), (Obliges, Declines, NEW_PIN), (Declines, Obliges, THIRD_PIN)]
    {
        let (bank, site) = start().await;
        let shop = site.partner("shop", "open").await;
        let mut user = authorised(&shop).await;
        bank.treat("set_trade_password", Conduct::Reviews);
        change_pin(&mut user, PIN, NEW_PIN).await;
        change_pin(&mut user, NEW_PIN, THIRD_PIN).await;
        bank.treat("set_trade_password", second);
        bank.changes(&site, |books| books.end_waits(Conduct::Reviews, first)).await;
        pass(&site, Duration::MINUTE).await;
        assert!(is_their_pin(&mut user, kept).await, "{kept}");
    }
}

#[tokio::test]
async fn a_change_that_needs_the_banks_code_says_so_by_message_and_on_the_page() {
    let (bank, site) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut user = authorised(&shop).await;
    bank.treat("set_trade_password", Conduct::AsksForCode);
    change_pin(&mut user, PIN, NEW_PIN).await;
    assert!(site.was_told(MOBILE, "还需要您确认一步").await);
    user.reload().await.follow("the bank is waiting for you").await.submit(&[("bank_code", BANK_CODE)]).await;
    user.is("portal-profile-security").says("The bank has confirmed it");
    assert!(is_their_pin(&mut user, NEW_PIN).await);
}

async fn opened_on_the_banks_pages<'a>(bank: &Bank, shop: &Partner<'a>) -> Browser<'a> {
    bank.behave(|kind| if kind == "open" { Conduct::Obliges } else { Conduct::AsksForPage });
    let mut user = shop.begin_opening().await;
    user.submit(&DETAILS).await;
    for (step, kind) in [("trade_password", "set_trade_password"), ("authorise", "authorise")] {
        user.hides("name=\"pay_password").submit(&[("step", step)]).await.is("portal-bank-page");
        bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
        user.come_back(bank, kind).await;
    }
    assert_eq!(user.parameter("status"), "3");
    user
}

#[tokio::test]
async fn a_bank_that_keeps_the_password_asks_for_it_itself() {
    let (bank, site) = start_with(&[], KEPT_BY_BANK).await;
    let shop = site.partner("shop", "open").await;
    let mut user = opened_on_the_banks_pages(&bank, &shop).await;
    assert_eq!(site.home.select("status", "users"), ["active"]);
    user.get("/profile").await.hides("/activate").get("/profile/security").await.says("Kept by the bank");

    for (topic, purpose) in [("pay-password", "change"), ("pay-password-reset", "reset")] {
        user.get(&format!("/profile/security/{topic}")).await.submit(&[("purpose", purpose)]).await;
        bank.books().end_waits(Conduct::AsksForPage, Conduct::Obliges);
        user.come_back(&bank, "set_trade_password").await.is("portal-profile-security");
    }
    let sent = bank.calls("set_trade_password");
    assert_eq!(sent.iter().map(|it| it["purpose"].as_str().unwrap()).collect::<Vec<_>>(), ["set", "change", "reset"]);
    assert!(sent.iter().all(|it| it.get("password_md5").is_none()));

    user.get("/profile/card")
        .await
        .submit(&[("bank_card", NEW_CARD), ("agree", "on")])
        .await
        .enter_code(MOBILE)
        .await
        .is("portal-bank-page");
    user.post("/activate", &[("pay_password", PIN), ("pay_password_confirm", PIN)]).await;
    assert_eq!(site.home.count("passwords WHERE kind = 'payment'"), 0);
}

#[tokio::test]
async fn money_then_takes_strong_proof_and_the_papers_do_not_unmask_themselves() {
    let (bank, site) = start_with(&[], KEPT_BY_BANK).await;
    let shop = site.partner("shop", "open").await;
    let mut owner = opened_on_the_banks_pages(&bank, &shop).await;
    owner
        .get("/profile/security/password")
        .await
        .submit(&[("old_password", PASSWORD), ("password", NEW_PASSWORD)])
        .await;

    let mut thief = site.sign_in(MOBILE, NEW_PASSWORD).await;
    thief.get("/profile/connections/shop").await.submit(&[("amount_cap", "90000")]).await.is("portal-prove");
    thief.get("/profile/security/pay-password").await.is("portal-prove").submit(&[("id_card", ID_CARD)]).await;
    let unmasking = [("password", NEW_PASSWORD), ("unmask", "on")];
    thief.get("/profile/privacy").await.submit(&unmasking).await.is("portal-prove").hides("name=\"id_card");
    thief.prove_by_code(MOBILE).await.submit(&unmasking).await.says(CARD);
}

#[tokio::test]
async fn the_wallet_is_then_refused_and_a_platforms_passwords_stay_ours() {
    let (bank, site) = start_with(&[], KEPT_BY_BANK).await;
    let (shop, custody) = (site.partner("shop", "open").await, site.partner("custody", "member").await);
    opened_on_the_banks_pages(&bank, &shop).await;
    let hosted = custody.host(json!({"loginMobile": OTHER_MOBILE})).await.text("/userNo");
    let verify = json!({"payPassword": md5(PIN)});
    assert_eq!(custody.post(&format!("/user/hosted/{hosted}/verify-password"), verify).await.status, 200);
    let app = site.partner("app", "wallet").await;
    let token = app.wallet_login(MOBILE, PASSWORD).await.text("/user/token");
    let change =
        json!({"token": token, "smsCode": "123456", "oldTradePassword": md5(PIN), "newTradePassword": md5(NEW_PIN)});
    let refused = app.wallet("userSecurity/updateTradePassword", change).await;
    assert!(refused.errcode(10101).json.to_string().contains("银行"), "{refused:?}");
    assert_eq!(bank.calls("set_trade_password").len(), 1);
}

#[tokio::test]
async fn a_bank_that_keeps_the_password_must_have_pages() {
    let home = Home::on(None, &(Bank::start().await.settings() + KEPT_BY_BANK));
    home.run(&["check"]).await.failed_saying("bank.http.page_origins");
}
