//! No page is a dead end.

use super::*;

const PHONE: &str = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148 Safari/604.1";
const ALIPAY: &str = "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148 AlipayClient/10.7.0";

#[tokio::test]
async fn a_reset_of_the_payment_password_names_the_present_card_and_warns_before_the_last_tries() {
    let site = Site::start().await;
    let mut user = authorised(&site.partner("shop", "open").await).await;
    user.get("/profile/card").await.submit(&[("bank_card", NEW_CARD), ("pay_password", PIN), ("agree", "on")]).await;
    user.says("************0062").enter_code(MOBILE).await;
    site.advance(Duration::MINUTE);
    user.get("/profile/security/pay-password-reset").await.says("Sandbox Bank************0062");
    let with_old_card = [
        ("password", PASSWORD),
        ("id_card", ID_CARD),
        ("bank_card", CARD),
        ("pay_password", NEW_PIN),
        ("pay_password_confirm", NEW_PIN),
    ];
    for warning in [None, None, Some("2 tries left"), Some("1 try left"), Some("Support can lift that")] {
        let warned = user.submit(&with_old_card).await.refuses("bank_card", "has now").texts("form .note.warn").pop();
        assert_eq!(warned.is_some(), warning.is_some());
        assert!(warned.unwrap_or_default().contains(warning.unwrap_or_default()));
    }
}

#[tokio::test]
async fn the_proof_page_judges_only_what_was_chosen_and_offers_nothing_that_is_locked() {
    let site = Site::start().await;
    authorised(&site.partner("shop", "open").await).await;
    site.advance(Duration::MINUTE);
    let mut asked = site.by_code("/login/code", MOBILE).await;
    for _ in 0..5 {
        asked.submit(&[("id_card", OTHER_ID_CARD)]).await;
    }
    asked.says("cannot be used for now").hides("name=\"id_card\"");
    assert!(asked.submit(&[("pay_password", PIN)]).await.is_signed_in().await);
}

#[tokio::test]
async fn a_registration_whose_link_is_opened_elsewhere_carries_on_to_the_site() {
    let site = Site::start().await;
    let (client, mut first) = (client(&site, "site", &[]).await, site.browser());
    first.get(&client.url(&[("prompt", "create")])).await;
    first.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    site.browser().get(&site.link().await).await.submit(&[]).await.is("portal-confirmed").says("Go back");
    site.browser().get(&first.url).await.is("portal-error");
    assert!(client.answer(first.submit(&[("code", "")]).await).await.contains_key("code"));
}

#[tokio::test]
async fn whoever_asked_for_a_reset_is_not_signed_in_by_someone_else_opening_its_link() {
    let site = Site::start().await;
    site.register(EMAIL).await;
    site.advance(Duration::MINUTE);
    let (client, mut first, mut second) = (client(&site, "site", &[]).await, site.browser(), site.browser());
    first.get(&client.url(&[])).await.follow("Forgot").await.submit(&[("identifier", EMAIL)]).await;
    second.get(&site.link().await).await.submit(&[]).await;
    first.reload().await.is("portal-elsewhere");
    second.submit(&[("password", NEW_PASSWORD)]).await.is("portal-confirmed");
    assert!(!first.reload().await.says("Sign in to go on here").is_signed_in().await);
    assert!(client.answer(first.sign_in(EMAIL, NEW_PASSWORD).await).await.contains_key("code"));
}

#[tokio::test]
async fn the_browser_that_registered_is_not_signed_in_once_the_password_has_changed() {
    let site = Site::start().await;
    let (mut first, mut owner) = (site.browser(), site.browser());
    first.get("/register").await.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await;
    owner.get(&site.link().await).await.submit(&[]).await.get("/profile/security/password-reset").await;
    owner.submit(&[("password", NEW_PASSWORD)]).await.says("password is changed");
    assert!(!first.reload().await.is_signed_in().await);
}

#[tokio::test]
async fn a_new_email_that_is_confirmed_elsewhere_carries_on_in_the_first_browser() {
    let site = Site::start().await;
    let mut first = site.register(MOBILE).await;
    first.get("/profile/security/email").await.submit(&[("identifier", EMAIL), ("password", PASSWORD)]).await;
    let mut second = site.browser();
    if second.get(&site.link().await).await.submit(&[]).await.page() == "portal-prove" {
        second.submit(&[("password", PASSWORD)]).await;
    }
    first.reload().await.is("portal-profile-security").says("new contact is confirmed");
}

#[tokio::test]
async fn a_renew_page_offers_only_the_password_and_says_why() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let (wiki, mut user) = (site.partner("wiki", "sso").await, site.register(MOBILE).await);
    user.get(&format!("{}&renew=true", crate::cas::login_url(&wiki.url(""))))
        .await
        .says("WIKI Ltd asks for your password");
    user.hides("/login/code")
        .hides("/login/wechat")
        .hides("/login/passkey")
        .sign_in(MOBILE, "wrong")
        .await
        .hides("/login/code");
    assert!(user.sign_in(MOBILE, PASSWORD).await.url.contains("ticket=ST-"));
}

async fn come_back_from_wechat(user: &mut Browser<'_>, name: &str) {
    let (back, state) = (user.parameter("redirect_uri"), user.parameter("state"));
    user.get(&format!("{back}?code={}&state={state}", Upstreams::code(name))).await;
}

#[tokio::test]
async fn someone_who_has_only_an_email_links_wechat_to_their_account() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    site.register(EMAIL).await;
    let mut user = site.browser();
    user.come_from("wechat", "w").await.follow("I already have an account").await.sign_in(EMAIL, PASSWORD).await;
    site.advance(Duration::MINUTE);
    user.prove_by_code(EMAIL).await;
    come_back_from_wechat(user.follow("Link WeChat").await, "w").await;
    user.says("It is linked");
    site.browser().come_from("wechat", "w").await.is("portal-profile-overview");
    assert_eq!(site.home.count("users"), 1);

    let mut other = site.register(MOBILE).await;
    come_back_from_wechat(
        other.get("/profile/connections").await.follow("Link WeChat").await.follow("Link WeChat").await,
        "w",
    )
    .await;
    other.says("already linked to another user");
}

#[tokio::test]
async fn a_browser_that_was_left_signed_in_cannot_link_an_account() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let mut user = site.register(MOBILE).await;
    user.linger().await.get("/login/wechat?link").await.is("portal-prove");
}

#[tokio::test]
async fn a_newcomer_who_tries_to_sign_in_by_code_can_register_at_once() {
    let site = Site::with("throttle.code_cooldown_secs = 60").await;
    site.register(OTHER_MOBILE).await;
    site.advance(Duration::MINUTE);
    for mobile in [OTHER_MOBILE, MOBILE] {
        let mut browser = site.browser();
        browser.get("/login/code").await.submit(&[("identifier", mobile)]).await.follow("Register now").await;
        browser.submit(&[("password", PASSWORD), ("agree", "on")]).await.is("portal-verify");
        let mut stranger = site.browser();
        stranger
            .get("/register")
            .await
            .submit(&[("identifier", mobile), ("password", PASSWORD), ("agree", "on")])
            .await;
        assert_eq!(stranger.status, 429);
        if mobile == MOBILE {
            browser.enter_code(MOBILE).await.says("Your account is ready");
        }
    }
}

#[tokio::test]
async fn an_authorisation_that_has_ended_is_listed_and_can_be_renewed() {
    let site = Site::start().await;
    let shop = site.partner("shop", "open").await;
    authorised(&shop).await.get("/profile/connections/shop").await.submit(&[("ends_on", "2030-06-20")]).await;
    site.advance(Duration::WEEK);
    site.settle().await;
    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    user.get("/profile/connections").await.says("Ended after 2030-06-20").follow("Renew").await;
    user.submit(&[("pay_password", PIN)]).await.says("authorisation is changed").hides("Ended after");
    assert_eq!(shop.standing().await["status"], 3);
}

#[tokio::test]
async fn a_phones_own_browser_is_sent_into_the_providers_app() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let mut phone = Browser { agent: Some(PHONE), ..site.browser() };
    phone.get("/login").await.says("open this page in the WeChat app").hides("/login/wechat");
    let inside = format!(
        "alipays://platformapi/startapp?appId=20000067&url={}",
        percent_encode(&format!("{BASE_URL}/login/alipay"))
    );
    assert_eq!(phone.attributes(".ways a", "href"), [inside]);
    phone.get(&client(&site, "site", &[]).await.url(&[])).await.hides("alipays:").says("in the Alipay app");
    Browser { agent: Some(ALIPAY), ..site.browser() }.get("/login").await.follow("Alipay").await.parameter("state");
}

#[tokio::test]
async fn activation_is_put_off_with_one_tap() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.by_code("/activate", MOBILE).await.is("portal-activate").follow("Not now").await.is("portal-profile-overview");
}

#[tokio::test]
async fn activation_takes_its_question_and_the_terms_with_the_passwords() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let mut user = site.by_code("/activate", MOBILE).await;
    let all = [("password", NEW_PASSWORD), ("pay_password", PIN), ("pay_password_confirm", PIN), ("link0", "keep")];
    user.says("By activating you accept the Terms")
        .submit(&all)
        .await
        .says("account is active")
        .hides("Are you a customer");
    assert_eq!((site.home.count("partner_links"), site.home.select("terms_version", "users")), (1, vec!["1".into()]));
    assert!(site.was_told(MOBILE, "已设置登录密码").await && !site.was_told(MOBILE, "已修改").await);
}

#[tokio::test]
async fn an_error_in_the_console_leads_back_to_the_console() {
    let site = Site::start().await;
    let mut desk = staff_member(&site, "support").await;
    for path in ["/staff/users/abc", "/staff/team", "/staff/deliveries/9999/retry"] {
        desk.get(path)
            .await
            .is("portal-error")
            .hides("/register")
            .follow("Back to the console")
            .await
            .is("staff-overview");
    }
}
