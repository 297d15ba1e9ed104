use super::*;

const INSIDE_WECHAT: Option<&str> = Some("Mozilla/5.0 (iPhone) MicroMessenger/8.0.50");

async fn start() -> (Site, Upstreams) {
    let upstreams = Upstreams::start().await;
    (Site::with(&upstreams.settings()).await, upstreams)
}

#[tokio::test]
async fn none_is_offered_until_it_is_set_up() {
    let site = Site::start().await;
    assert_eq!(site.browser().get("/login").await.hides("WeChat").get("/login/wechat").await.status, 404);
    site.browser().get("/login/wechat/callback?code=a&state=b").await.says("did not go through");
    site.partner("app", "wallet").await.mini_program("w", json!({})).await.names("jsCode");
}

#[tokio::test]
async fn each_browser_is_sent_where_and_as_the_vendor_insists() {
    let (site, _upstreams) = start().await;
    let back = |provider| format!("redirect_uri=http%3A%2F%2Fkaihu.test%2Flogin%2F{provider}%2Fcallback");
    let wechat = |page, app, scope| {
        format!(
            "https://open.weixin.qq.com/connect/{page}?appid={app}&{}&response_type=code&scope={scope}&state=S#wechat_redirect",
            back("wechat")
        )
    };
    for (agent, link, expected) in [
        (None, "WeChat", wechat("qrconnect", "web", "snsapi_login")),
        (INSIDE_WECHAT, "Sign in with WeChat", wechat("oauth2/authorize", "official_account", "snsapi_userinfo")),
        (
            None,
            "Alipay",
            format!(
                "https://openauth.alipay.com/oauth2/publicAppAuthorize.htm?app_id=2021000&scope=auth_user&{}&state=S",
                back("alipay")
            ),
        ),
    ] {
        let mut browser = Browser { agent, ..site.browser() };
        assert_eq!(
            browser.get("/login").await.texts("main :is(button, .button):not(.secondary, .plain)").len(),
            1,
            "one first choice"
        );
        assert_eq!(browser.text().contains("Alipay"), agent.is_none());
        let state = browser.follow(link).await.parameter("state");
        assert!(state.len() <= 128 && state.bytes().all(|it| it.is_ascii_alphanumeric()));
        assert_eq!(browser.url.replace(&state, "S"), expected);
    }
}

#[tokio::test]
async fn a_first_visit_proves_a_mobile_and_the_next_needs_nothing() {
    let (site, _upstreams) = start().await;
    for (provider, name) in [("wechat", "w"), ("alipay", "w"), ("alipay", "2088001")] {
        let mut browser = site.browser();
        browser.come_from(provider, name).await.submit(&[("identifier", MOBILE)]).await.refuses("agree", "");
        assert!(!browser.submit(&[("identifier", MOBILE), ("agree", "on")]).await.is_signed_in().await);
        browser.enter_code(MOBILE).await.is("portal-profile-overview");
        site.browser().come_from(provider, name).await.is("portal-profile-overview");
    }
    assert_eq!((site.home.count("users"), site.home.count("upstream_links")), (1, 3));
    assert!(site.was_told(MOBILE, "added to your account: Alipay").await);
}

#[tokio::test]
async fn a_union_id_that_appears_later_joins_the_apps_and_an_open_id_alone_does_not() {
    let (site, _upstreams) = start().await;
    let inside = || Browser { agent: INSIDE_WECHAT, ..site.browser() };
    site.browser().link("wechat", "a", MOBILE).await;
    inside().come_from("wechat", "a").await.is("portal-link");
    inside().come_from("wechat", "b+union").await.is("portal-link");
    site.browser().come_from("wechat", "a+union").await.is("portal-profile-overview");
    inside().come_from("wechat", "b+union").await.is("portal-profile-overview");
    inside().come_from("wechat", "b").await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_callback_that_comes_twice_signs_in_once_and_only_in_its_own_browser() {
    let (site, upstreams) = start().await;
    site.browser().link("wechat", "w", MOBILE).await;
    let mut browser = site.browser();
    let callback = browser.leave_for("wechat", "w").await;
    site.browser().get("/login").await.get(&callback).await.is("portal-login").says("did not go through");
    let mut pages =
        join_all(vec![browser.clone(); 3].into_iter().map(async |mut tab| tab.get(&callback).await.page())).await;
    pages.push(browser.get(&callback).await.page());
    assert_eq!(pages, ["portal-profile-overview"; 4]);
    assert_eq!((upstreams.0.received().len(), site.home.count("sessions")), (2, 2));
}

#[tokio::test]
async fn every_setback_ends_on_a_page_with_another_way_that_leads_on() {
    let (site, _upstreams) = start().await;
    let failed = "did not go through";
    let of_wechat =
        ["40029", "40163", "42003", "40164", "html", "hang-up", "stall"].map(|name| ("wechat", name, failed));
    let others = [
        ("wechat", "snapshot", "as a preview"),
        ("wechat", "", "did not allow"),
        ("alipay", "forged", failed),
        ("alipay", "invalid", failed),
        ("alipay", "html", failed),
    ];
    join_all(of_wechat.into_iter().chain(others).map(async |(provider, name, words)| {
        let mut browser = site.browser();
        let state = browser.get(&format!("/login/{provider}?next=/profile/card")).await.parameter("state");
        let code = if name.is_empty() { String::new() } else { format!("code={name}&") };
        browser.get(&format!("/login/{provider}/callback?{code}state={state}")).await.is("portal-login").says(words);
        assert_eq!(browser.parameter("next"), "/profile/card");
    }))
    .await;
    assert_eq!(site.home.count("users"), 0);
}

#[tokio::test]
async fn a_link_can_be_removed_unless_it_is_the_last_way_in() {
    let (site, _upstreams) = start().await;
    site.browser().link("wechat", "w", MOBILE).await;
    site.browser().link("alipay", "a", MOBILE).await;
    search(&mut staff_member(&site, "support").await, MOBILE).await.says("Alipay");
    site.home.execute("DELETE FROM identifiers").unwrap();
    let mut owner = site.browser();
    owner.come_from("wechat", "w").await.get("/profile/connections").await;
    owner.confirm(&[("action", "disconnect"), ("partner", "alipay")]).await.says("Removed").says("AlipayNot linked");
    owner.confirm(&[("action", "disconnect"), ("partner", "wechat")]).await.says("only way to sign in");
    site.browser().come_from("alipay", "a").await.is("portal-link");
    site.browser().come_from("wechat", "w").await.is("portal-profile-overview");
}

#[tokio::test]
async fn a_mistyped_numbers_owner_who_starts_afresh_is_linked_to_the_new_account() {
    let (site, _upstreams) = start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    site.sign_in(MOBILE, PASSWORD).await;
    site.browser().link("wechat", "w", MOBILE).await.confirm(&[("fresh", "1")]).await;
    let linked = site.home.select("uid", "upstream_links");
    assert!(linked.len() == 1 && linked != site.home.select("uid", "partner_links"));
}
