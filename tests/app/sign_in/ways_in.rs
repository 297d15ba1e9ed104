//! What a thief can add or keep, with part of what the owner has.

use super::*;

async fn start() -> (Site, Upstreams) {
    let upstreams = Upstreams::start().await;
    (Site::with(&format!("{}session.idle_secs = 40000", upstreams.settings())).await, upstreams)
}

#[tokio::test]
async fn a_password_alone_neither_adds_a_factor_beside_a_passkey_nor_removes_it() {
    let site = Site::start().await;
    let mut owner = site.register(MOBILE).await;
    let passkey = Passkey::enrol(&mut owner).await;
    let mut other = site.sign_in(MOBILE, PASSWORD).await;
    other.get("/profile/security/totp").await.says("use your authenticator or passkey").hides("otpauth");
    let (csrf, id) = (other.form(&[]).1["csrf"].clone(), owner.attributes("[name=remove]", "value").remove(0));
    let fields = [("csrf", csrf.as_str()), ("password", PASSWORD), ("remove", &id)];
    other.send(other.request(reqwest::Method::POST, "/profile/security/passkeys").form(&fields)).await;
    assert_eq!(site.home.count("passkeys"), 1);

    passkey.show(&mut other).await.confirm(&[("remove", &id)]).await.says("Removed");
    assert!(other.is_signed_in().await && !owner.is_signed_in().await);
}

#[tokio::test]
async fn a_strangers_link_and_its_sessions_end_with_a_reset_a_new_mobile_or_its_removal() {
    let (site, _upstreams) = start().await;
    let mut owner = site.register(MOBILE).await;
    for way in ["removal", "reset", "support"] {
        site.advance(Duration::HOUR);
        let stranger = site.browser().link("wechat", "stranger", MOBILE).await.is("portal-profile-overview").clone();
        match way {
            "removal" => {
                let disconnect = [("action", "disconnect")];
                owner.get("/profile/connections").await.confirm(&disconnect).await.is("portal-prove");
                owner.submit(&[("password", PASSWORD)]).await.confirm(&disconnect).await;
            }
            "reset" => _ = owner.by_code("/forgot", MOBILE).await.submit(&[("password", NEW_PASSWORD)]).await,
            _ => {
                let mut desk = staff_member(&site, "support").await;
                carry_out(search(&mut desk, MOBILE).await, "Replace mobile", &[("identifier", OTHER_MOBILE)]).await;
                desk.submit(&[("code", &site.code(OTHER_MOBILE).await), ("reason", "a lost phone")]).await;
            }
        }
        assert!(!stranger.is_signed_in().await, "{way}");
        site.browser().come_from("wechat", "stranger").await.is("portal-link");
    }
}

#[tokio::test]
async fn an_old_session_sets_no_first_password_and_needs_more_than_the_app_to_remove_it() {
    let (site, _upstreams) = start().await;
    let (mut newcomer, mut owner) = (site.browser(), site.register(OTHER_MOBILE).await);
    newcomer.link("wechat", "w", MOBILE).await;
    let app = Authenticator::enrol(&mut owner).await;
    site.advance(Duration::HOUR);
    newcomer.get("/activate").await.prove_by_code(MOBILE).await.choose_passwords(PASSWORD, PIN).await.says("active");
    owner.get("/profile/security/totp").await.confirm(&[("action", "remove")]).await;
    owner.submit(&[("otp", &app.next(&site))]).await.is("portal-prove").says("one more thing");
}

#[tokio::test]
async fn a_site_hears_of_two_factors_only_when_both_are_real_and_as_fresh_as_it_asked() {
    let (site, _upstreams) = start().await;
    let client = crate::oidc::client(&site, "shop", &[]).await;
    let strong = client.url(&[("acr_values", "urn:kaihu:acr:mfa")]);
    let mut owner = site.register(MOBILE).await;
    let mut thief = site.by_code("/forgot", MOBILE).await;
    thief.submit(&[("password", PASSWORD)]).await;
    site.advance(Duration::MINUTE);
    thief.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await;
    assert_eq!(client.id_claims(thief.get(&client.url(&[])).await).await["acr"], "urn:kaihu:acr:single");

    let app = Authenticator::enrol(owner.by_code("/login/code", MOBILE).await).await;
    site.advance(Duration::HOUR);
    owner.get("/profile/privacy").await.submit(&[("password", PASSWORD)]).await;
    let mut asked = owner.get(&format!("{strong}&max_age=60")).await.is("portal-prove").clone();
    sign_out(&mut owner).await;
    assert!(!asked.submit(&[("otp", &app.next(&site))]).await.is_signed_in().await, "it ended with the session");
}

#[tokio::test]
async fn every_way_in_outlives_a_new_master_key_and_keeps_no_index_under_the_old() {
    let (site, _upstreams) = start().await;
    let shop = site.partner("shop", "open").await;
    let mut owner = shop.begin_opening().await;
    shop.post("/openapi/user/unlink", json!({"third_party_user_id": "u1"})).await;
    site.browser().link("wechat", "w", MOBILE).await;
    let (passkey, app) = (Passkey::enrol(&mut owner).await, Authenticator::enrol(&mut owner).await);
    let indexes = || [site.home.select("subject_hash", "upstream_links"), site.home.select("tie_hash", "former_ties")];
    let before = indexes();
    site.home.rotate_key().await;
    assert!(indexes().iter().zip(before).all(|(now, before)| now.len() == 1 && !now[0].contains(&before[0])));
    assert_eq!(shop.get("/openapi/user/query?third_party_user_id=u1").await.text("/detail"), "unlinked");
    assert!(passkey.show(site.browser().get("/login").await).await.is_signed_in().await);
    for otp in [app.next(&site), app.recovery_codes[0].clone()] {
        assert!(site.browser().come_from("wechat", "w").await.submit(&[("otp", &otp)]).await.is_signed_in().await);
    }
}

#[tokio::test]
async fn the_sites_own_name_is_no_password_and_the_log_says_why_each_was_refused() {
    let site = Site::binary(&std::sync::Arc::new(Home::new("site_name = 'Sample Pay'"))).await;
    let fields = [("identifier", MOBILE), ("password", "SamplePay2031!"), ("agree", "on")];
    site.browser().get("/register").await.submit(&fields).await.refuses("password", "");
    site.sign_in(MOBILE, PASSWORD).await;
    site.partner("app", "wallet").await.wallet_login(MOBILE, PASSWORD).await;
    for kind in ["input-password-common", "error-wrong", "error-user-not-found"] {
        eventually(kind, async || site.process().log().contains(&format!("refusal=\"{kind}")).then_some(())).await;
    }
}

#[tokio::test]
async fn a_stolen_cookie_that_removes_a_link_does_not_become_a_known_browser() {
    let (site, _upstreams) = start().await;
    site.activate(MOBILE).await;
    site.advance(Duration::HOUR);
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    owner.link("wechat", "owner", MOBILE).await;
    let mut thief = site.browser();
    thief.cookies.insert("TGT".into(), owner.cookies["TGT"].clone());
    thief.get("/profile/connections").await.confirm(&[("action", "disconnect")]).await;
    assert!(site.home.count("upstream_links") == 0 && !thief.cookies.contains_key("known"));
}

#[tokio::test]
async fn a_contact_changes_only_soon_after_the_second_factor() {
    let (site, _upstreams) = start().await;
    let mut owner = site.register(MOBILE).await;
    let (app, change) = (Authenticator::enrol(&mut owner).await, [("identifier", EMAIL), ("password", PASSWORD)]);
    owner.get("/profile/security/email").await;
    site.advance(Duration::HOUR);
    owner.submit(&change).await.is("portal-prove");
    assert!(site.texts_to(EMAIL).await.is_empty());
    owner.submit(&[("otp", &app.next(&site))]).await;
    // The address that was typed is still in the form.
    owner.submit(&[("password", PASSWORD)]).await.is("portal-verify");
}

#[tokio::test]
async fn the_log_says_who_sent_each_request_and_from_where() {
    let site = Site::binary(&std::sync::Arc::new(Home::new(""))).await;
    site.partner("shop", "open").await.get("/user/write-back/1").await;
    site.register(MOBILE).await.get("/profile/sessions").await;
    site.home.run_with(&["staff", "add", "desk", "--role", "viewer", "--password-stdin"], PASSWORD).await.succeeded();
    let mut desk = crate::staff::try_sign_in(&site, "desk", PASSWORD, "").await;
    let code = crate::staff::phone(&desk)(&site);
    desk.submit(&[("code", &code)]).await.get("/staff/team").await;
    let user = format!("user:{}", site.home.select("uid", "users")[0]);
    for (route, sender) in
        [("/profile/sessions", user.as_str()), ("/user/write-back", "partner:shop"), ("/staff/team", "staff:")]
    {
        let parts = [format!("route=\"{route}"), format!("address=127.0.0.1 sender=\"{sender}")];
        let is_the_line = |line: &str| parts.iter().all(|part| line.contains(part));
        eventually(route, async || site.process().log().lines().any(is_the_line).then_some(())).await;
    }
}

#[tokio::test]
async fn the_log_names_refusals_that_the_status_does_not_show() {
    let site = Site::binary(&std::sync::Arc::new(Home::new(""))).await;
    let client = crate::oidc::client(&site, "wiki", &[]).await;
    site.browser().get(&client.url(&[("prompt", "none")])).await;
    site.http.get(site.url("/cas/serviceValidate?ticket=ST-1&service=https://wiki.example/")).send().await.unwrap();
    client.call("token", &[("grant_type", "password")]).await;
    site.http.post(site.url("/bank/notify")).send().await.unwrap();
    for (route, kind) in [
        ("/oidc/authorize", "login_required"),
        ("/cas/serviceValidate", "INVALID_TICKET"),
        ("/oidc/token", "unsupported_grant_type"),
        ("/bank/notify", ""),
    ] {
        let parts = [format!("route=\"{route}"), format!("refusal=\"{kind}")];
        let is_the_line = |line: &str| parts.iter().all(|part| line.contains(part));
        eventually(route, async || site.process().log().lines().any(is_the_line).then_some(())).await;
    }
}
