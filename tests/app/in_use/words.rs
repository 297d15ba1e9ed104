//! Words fit their reader.

use super::*;

#[tokio::test]
async fn a_refused_reset_is_explained_to_staff_and_not_to_the_customer() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    act(&site, Action::Disable).await;
    let mut desk = staff_member(&site, "support").await;
    let page = search(&mut desk, MOBILE).await.hides("Send a reset").url.clone();
    desk.get(&format!("{page}/send-reset"))
        .await
        .submit(&[REASON])
        .await
        .says("Restore them first")
        .hides("contact support");
}

#[tokio::test]
async fn the_chinese_audit_log_shows_no_english_key() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("1001", "open").await).await;
    user.get("/profile/connections").await.confirm(&[("action", "revoke")]).await;
    for action in [Action::SetFundsStopped(true), Action::SetLocked(true), Action::Blacklist, Action::Restore] {
        act(&site, action).await;
    }
    site.settle().await;
    let mut desk = Browser { language: "zh-CN", ..staff_member(&site, "admin").await };
    let shown = desk
        .get(&format!("/staff/audit?user={}", site.home.select("uid", "users")[0]))
        .await
        .texts("td:nth-child(3), .change")
        .join(" ");
    let english: Vec<_> = shown.split(|it: char| !it.is_ascii_lowercase()).filter(|word| !word.is_empty()).collect();
    assert!(english.iter().all(|word| ["andbox", "ank"].contains(word)), "{english:?}");
    assert!(!desk.get("/staff/audit?actor=运维人员").await.texts("tbody tr").is_empty());
}

#[tokio::test]
async fn a_bank_call_is_a_warning_only_once_it_is_stuck() {
    let bank = crate::after_opening::ledger::Bank::start().await;
    let site = Site::with(&bank.settings()).await;
    authorised(&site.partner("shop", "open").await).await;
    let mut desk = staff_member(&site, "support").await;
    search(&mut desk, MOBILE).await.follow("Stop funds").await.says("tell the bank").submit(&[REASON]).await;
    assert!(!desk.says("has just been asked").texts(".stuck").concat().contains("has just been asked"));
    site.advance(Duration::minutes(6));
    assert!(desk.reload().await.texts(".stuck").concat().contains("The bank has not answered"));
}

#[tokio::test]
async fn an_error_page_begins_with_a_sentence_and_not_a_parameter() {
    let site = Site::start().await;
    for (path, parameter) in [
        ("/cas/login?service=https://a.example/", "service"),
        ("/oidc/authorize?client_id=x&redirect_uri=y", "client_id"),
    ] {
        let said = site.browser().get(path).await.texts("main p").remove(0);
        assert!(said.starts_with("The link that brought you here") && said.contains(parameter), "{said}");
    }
}

#[tokio::test]
async fn the_fifth_wrong_code_says_that_the_code_is_dead() {
    let site = Site::start().await;
    let mut user = site.browser();
    user.get("/register").await.submit(&[("identifier", MOBILE), ("password", PASSWORD), ("agree", "on")]).await;
    let wrong = site.wrong_code(MOBILE).await;
    for _ in 0..4 {
        user.submit(&[("code", &wrong)]).await.hides("no longer works");
    }
    user.submit(&[("code", &wrong)]).await.refuses("code", "no longer works");
}

#[tokio::test]
async fn a_reset_says_that_it_unlinks_wechat() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    site.advance(Duration::MINUTE);
    site.by_code("/forgot", MOBILE).await.says("WeChat or Alipay, is unlinked");
}

#[tokio::test]
async fn a_user_with_an_open_account_is_not_told_to_open_one() {
    let site = Site::start().await;
    let mut user = site.partner("shop", "open").await.begin_opening().await;
    user.submit(&[("bank_card", CARD), ("agree", "on")]).await.get("/profile").await.hides("Open a bank account");
    user.follow("Finish setting up").await.is("portal-opening-trade_password");
}

#[tokio::test]
async fn the_audit_page_finds_the_short_uid_that_it_shows_and_downloads_what_is_typed() {
    let site = Site::start().await;
    site.register(MOBILE).await;
    let mut desk = staff_member(&site, "admin").await;
    let short = desk.get("/staff/audit").await.texts("td a code").remove(0);
    assert_eq!(desk.attributes("form.filters button", "formaction"), ["/staff/audit.csv"]);
    desk.submit(&[("user", &short)]).await.says("Registered").hides("Try fewer filters");
    desk.submit(&[("user", "00000000")]).await.says("Try fewer filters");
    search(&mut desk, &short).await.is("staff-user");
}

#[tokio::test]
async fn the_reference_does_not_promise_a_field_that_only_one_refusal_has() {
    let site = Site::start().await;
    let page = site.browser().get("/docs").await.texts("#open > dl.fields");
    assert!(!page[0].contains("htouhui_user_id") && page[1].contains("htouhui_user_id"), "{page:?}");
}

#[tokio::test]
async fn two_users_with_the_same_masked_mobile_get_different_labels() {
    let site = Site::start().await;
    let mut labels = std::collections::BTreeSet::new();
    for mobile in ["19911110001", "19922220001"] {
        let mut user = site.register(mobile).await;
        let uri = user.get("/profile/security/totp").await.attributes("a[href^=otpauth]", "href").remove(0);
        let options =
            user.get("/profile/security/passkeys").await.attributes("[data-options]", "data-options").remove(0);
        labels.extend([
            uri.split('?').next().unwrap().to_owned(),
            serde_json::from_str::<Value>(&options).unwrap()["user"]["name"].to_string(),
        ]);
    }
    assert_eq!(labels.len(), 4, "{labels:?}");
}
