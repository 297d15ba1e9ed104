//! What becomes of users' authorisations when their partner is disabled.

use super::*;

async fn disable(site: &Site, flags: &[&str]) -> String {
    site.home.run(&[&["partner", "disable", "shop"], flags].concat()).await.succeeded()
}

async fn change_terms<'a, 'b>(user: &'b mut Browser<'a>, terms: &[(&str, &str)]) -> &'b mut Browser<'a> {
    user.get("/profile/connections/shop").await.submit(&[terms, &[("pay_password", PIN)]].concat()).await
}

/// Lets a stalled call finish, and whatever follows from it.
async fn let_the_bank_answer(site: &Site, bank: &Bank) {
    bank.behave(|_| Conduct::Obliges);
    for _ in 0..2 {
        site.advance(Duration::minutes(5));
        site.settle().await;
    }
}

#[tokio::test]
async fn disabling_says_how_many_remain_and_revokes_only_when_asked() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    user.get("/open-account").await.submit(&[("pay_password", PIN)]).await.says("All done");
    assert!(disable(&site, &[]).await.starts_with("authorisations that remain: 1"));
    site.settle().await;
    assert_eq!(bank.books().caps.len(), 2);

    assert!(disable(&site, &["--revoke"]).await.starts_with("authorisations revoked: 1"));
    site.settle().await;
    assert!(bank.books().caps.len() == 1 && !bank.books().caps.contains_key("shop"));
    assert!(site.was_told(MOBILE, "撤销").await);
    assert!(disable(&site, &["--revoke"]).await.starts_with("authorisations revoked: 0"));
}

#[tokio::test]
async fn the_console_revokes_them_once_an_admin_has_confirmed() {
    let site = Site::start().await;
    authorised(&site.partner("shop", "open").await).await;
    let mut desk = staff_member(&site, "admin").await;
    desk.get("/staff/partners/shop").await.says("authorisations of it: 1").hides("Revoke them all");
    desk.confirm(&[("action", "disable")]).await.says("Still in force: 1");
    desk.submit(&[("action", "revoke")]).await.says("Tick the box");
    assert_eq!(site.home.count("authorisations"), 1);
    desk.submit(&[("action", "revoke"), ("confirmed", "on")])
        .await
        .says("asked to revoke them all")
        .hides("Revoke them all");
    assert_eq!(site.home.count("authorisations"), 0);
}

#[tokio::test]
async fn a_stale_page_revokes_nothing_of_a_partner_that_is_enabled_again() {
    let site = Site::start().await;
    authorised(&site.partner("shop", "open").await).await;
    let mut desk = staff_member(&site, "admin").await;
    let mut stale = desk.get("/staff/partners/shop").await.confirm(&[("action", "disable")]).await.clone();
    desk.submit(&[("action", "enable")]).await;
    stale.submit(&[("action", "revoke"), ("confirmed", "on")]).await.says("has been enabled again");
    assert_eq!(site.home.count("authorisations"), 1);
}

#[tokio::test]
async fn a_user_can_lower_one_but_neither_raise_nor_extend_it() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    disable(&site, &[]).await;
    user.get("/profile/connections/shop").await.says("service has been stopped");
    change_terms(&mut user, &[("amount_cap", "300"), ("ends_on", "2030-06-30")]).await.says("Up to ¥300.00");
    change_terms(&mut user, &[("amount_cap", "300.01")]).await.says("not raise or extend");
    change_terms(&mut user, &[("amount_cap", "1"), ("ends_on", "2030-07-01")]).await.says("not raise or extend");
    assert_eq!(site.home.select("cap_fen", "authorisations"), ["30000"]);
}

#[tokio::test]
async fn one_that_the_bank_grants_after_the_partner_was_disabled_is_revoked() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let shop = site.partner("shop", "open").await;
    let mut user = shop.begin_opening().await;
    user.submit(&[("bank_card", CARD), ("agree", "on")]).await.choose_pin(PIN).await;
    bank.behave(|_| Conduct::Stalls);
    user.submit(&[("pay_password", PIN)]).await.is("portal-opening-confirming");
    disable(&site, &[]).await;
    let_the_bank_answer(&site, &bank).await;
    assert_eq!(bank.books().asked[2..], ["authorise", "revoke"]);
    assert_eq!(site.home.count("authorisations"), 0);
}

#[tokio::test]
async fn one_that_the_bank_raises_after_the_partner_was_disabled_is_revoked() {
    let bank = Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    bank.behave(|_| Conduct::Stalls);
    change_terms(&mut user, &[("amount_cap", "60000")]).await.says("is confirming");
    disable(&site, &[]).await;
    let_the_bank_answer(&site, &bank).await;
    assert!(bank.books().caps.is_empty());
    assert_eq!(site.home.count("authorisations"), 0);
}
