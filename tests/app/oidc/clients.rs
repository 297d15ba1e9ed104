use super::*;
use crate::staff::staff_member;

#[tokio::test]
async fn a_redirect_uri_matches_exactly_and_a_loopback_one_on_any_port() {
    let site = Site::start().await;
    let registered = ["http://127.0.0.1/cb", "com.example.app:/back", "https://shop.example/q?a=1"]
        .map(|uri| ["--redirect-uri", uri]);
    let (shop, user) = (
        client(&site, "shop", &[registered.as_flattened(), &["--first-party"]].concat()).await,
        site.register(MOBILE).await,
    );
    for uri in ["http://127.0.0.1:51004/cb", "com.example.app:/back", "https://shop.example/q?a=1"] {
        let url = user.clone().get(&shop.url(&[("redirect_uri", uri)])).await.url.clone();
        assert!(url.starts_with(uri) && url.contains("code="), "{url}");
    }
    for uri in [
        "",
        "https://shop.example/back/",
        "https://shop.example/back?x=1",
        "https://SHOP.example/back",
        "https://shop.example:443/back",
        "https://shop.example/x/../back",
        "https://shop.example/back#x",
        "https://shop.example/q",
        "http://127.0.0.1:80@evil.example/cb",
        "http://127.0.0.1.evil.example/cb",
        "http://127.0.0.1:99999/cb",
        "http://localhost/cb",
    ] {
        assert_eq!(user.clone().get(&shop.url(&[("redirect_uri", uri)])).await.is("portal-error").status, 400, "{uri}");
    }
    user.clone().get(&shop.url(&[("client_id", "no-one")])).await.says("not registered with us");
    let code = shop.ask(&user, &[]).await.remove("code").unwrap();
    Client { redirect_uri: "com.example.app:/back".into(), ..shop.clone() }
        .redeem(&code, &[])
        .await
        .refuses(400, "invalid_grant");
}

#[tokio::test]
async fn a_malformed_request_goes_back_with_its_own_error() {
    let site = Site::start().await;
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    for (changes, error) in [
        (&[("response_type", "token")][..], "unsupported_response_type"),
        (&[("scope", "profile")], "invalid_scope"),
        (&[("prompt", "none login")], "invalid_request"),
        (&[("prompt", "none")], "consent_required"),
        (&[("max_age", "-1")], "invalid_request"),
        (&[("response_mode", "fragment")], "invalid_request"),
        (&[("id_token_hint", "a.b.c")], "invalid_request"),
        (&[("nonce", "a\0b")], "invalid_request"),
        (&[PKCE[0]], "invalid_request"),
        (&[PKCE[0], ("code_challenge_method", "plain")], "invalid_request"),
    ] {
        assert_eq!(shop.ask(&user, changes).await["error"], error, "{changes:?}");
    }
    let mut late = site.browser();
    late.get(&shop.url(&[])).await;
    site.advance(Duration::hours(2));
    assert_eq!(shop.answer(late.sign_in(MOBILE, PASSWORD).await).await["error"], "login_required");
}

#[tokio::test]
async fn pkce_is_required_of_public_clients_and_checked_whenever_it_was_sent() {
    let site = Site::start().await;
    let (app, shop, user) =
        (client(&site, "app", &["--public"]).await, client(&site, "shop", &[]).await, site.register(MOBILE).await);
    assert_eq!(app.ask(&user, &[]).await["error"], "invalid_request");
    for client in [&app, &shop] {
        for (verifier, status) in [("", 400), (&VERIFIER.replace('d', "e"), 400), (PKCE[0].1, 400), (VERIFIER, 200)] {
            assert_eq!(
                client.redeem(&client.ask(&user, &PKCE).await["code"], &[("code_verifier", verifier)]).await.status,
                status
            );
        }
    }
    shop.redeem(&shop.ask(&user, &[]).await["code"], &[("code_verifier", VERIFIER)])
        .await
        .refuses(400, "invalid_grant");
    Client { is_public: true, ..shop.clone() }.redeem("any", &[]).await.refuses(401, "invalid_client");
    app.call("token", &[("grant_type", "client_credentials")]).await.refuses(400, "unauthorized_client");
    app.call("introspect", &[("token", "any")]).await.refuses(401, "invalid_client");
}

#[tokio::test]
async fn basic_credentials_are_read_raw_or_encoded_and_browser_apps_may_call() {
    let site = Site::start().await;
    let add = ["partner", "add", "my-app.1", "--name", "App", "--api", "oidc,open", "--secret-stdin"];
    site.home.run_with(&add, "a+b/c%41:d~e").await.succeeded();
    for (id, secret, status) in [
        ("my-app.1", "a+b/c%41:d~e", 200),
        ("my%2Dapp%2E1", "a%2Bb%2Fc%2541%3Ad%7Ee", 200),
        ("my-app.1", "a+b/cA:d~e", 401),
    ] {
        let request = site
            .http
            .post(site.url("/oidc/token"))
            .basic_auth(id, Some(secret))
            .form(&[("grant_type", "client_credentials")]);
        let answer = Answer::of(request).await;
        assert_eq!((answer.status, answer.headers.contains_key("WWW-Authenticate")), (status, status == 401));
        assert_eq!(answer.headers["Access-Control-Allow-Origin"], "*");
    }
    for (path, allows) in [
        ("/.well-known/openid-configuration", true),
        ("/oidc/jwks", true),
        ("/oidc/token", true),
        ("/oidc/userinfo", true),
        ("/oidc/authorize", false),
    ] {
        let preflight = site.http.request(reqwest::Method::OPTIONS, site.url(path)).send().await.unwrap();
        assert_eq!(preflight.headers().contains_key("Access-Control-Allow-Headers"), allows, "{path}");
    }
}

#[tokio::test]
async fn consent_names_the_data_is_remembered_and_can_be_taken_back() {
    let site = Site::start().await;
    let (shop, own, mut user) =
        (client(&site, "shop", &[]).await, client(&site, "own", &["--first-party"]).await, site.register(MOBILE).await);
    let phone = [("scope", "openid phone")];
    user.get(&shop.url(&phone))
        .await
        .says("SHOP Ltd")
        .says("199****0001")
        .says("Your mobile number")
        .hides("email address");
    assert_eq!(shop.answer(user.submit(&[("deny", "1")]).await).await["error"], "access_denied");
    shop.ask(&user, &phone).await;
    for (client, changes, is_asked) in [
        (&shop, &phone[..], false),
        (&shop, &[], false),
        (&shop, &[("scope", "openid email")], true),
        (&shop, &[("prompt", "consent")], true),
        (&own, &phone, false),
    ] {
        assert_eq!(user.get(&client.url(changes)).await.page() == "portal-oidc-consent", is_asked, "{changes:?}");
    }
    let wiki = site.partner("wiki", "sso").await;
    let ticket = crate::cas::enter(&user, &wiki.url("")).await;
    user.get("/profile/connections").await.says("OWN Ltd").says("WIKI Ltd");
    for id in ["shop", "wiki"] {
        user.confirm(&[("action", "withdraw"), ("partner", id)]).await;
    }
    assert_eq!(crate::cas::logged_out(&wiki).await, [ticket]);
    user.hides("WIKI").says("OWN Ltd").get(&shop.url(&phone)).await.is("portal-oidc-consent");
}

#[tokio::test]
async fn claims_are_truthful_and_no_name_or_number_of_an_identity_leaves() {
    let site = Site::start().await;
    let shop = client(&site, "shop", &["--unproven-contacts"]).await;
    let everything = [("scope", "openid profile email phone address account")];
    let info = shop.user_info(&shop.tokens(&crate::sign_in::customer(&site).await, &everything).await).await.json;
    assert_eq!(
        json!([info["user_no"], info["status"], info["identity_verified_by"]]),
        json!([site.home.select("user_no", "users")[0], "active", "format"])
    );
    assert!([NAME, ID_CARD, CARD, "email"].iter().all(|it| !info.to_string().contains(it)), "{info}");
    shop.partner.register(OTHER_MOBILE, "u2").await;
    let unproven = shop.tokens(&site.sign_in(OTHER_MOBILE, PASSWORD).await, &everything).await;
    assert_eq!(shop.user_info(&unproven).await.json["phone_number_verified"], false);
    site.home.run(&["partner", "disable", "shop"]).await.succeeded();
    site.forget_partners().await;
    shop.user_info(&unproven).await.refuses(401, "invalid_token");
}

#[tokio::test]
async fn a_hint_of_another_user_or_session_signs_no_one_in_or_out_unasked() {
    let site = Site::start().await;
    let (shop, other) = (client(&site, "shop", &["--first-party"]).await, client(&site, "other", &[]).await);
    let hint = shop.tokens(&site.register(OTHER_MOBILE).await, &[]).await.text("/id_token");
    let mut user = site.register(MOBILE).await;
    user.get(&shop.logout_url(&hint, &[])).await.is("portal-logout");
    user.get(&shop.logout_url(&hint, &[("client_id", "other")])).await.is("portal-error");
    user.get(&other.logout_url(&hint, &[])).await.is("portal-error");
    assert_eq!(other.ask(&user, &[("id_token_hint", &hint)]).await["error"], "invalid_request");
    assert_eq!(shop.ask(&user, &[("id_token_hint", &hint), ("prompt", "none")]).await["error"], "login_required");
    user.get(&shop.url(&[("id_token_hint", &hint)])).await.sign_in(MOBILE, PASSWORD).await;
    assert_eq!(shop.answer(&mut user).await["error"], "login_required");
    user.get(&shop.url(&[("id_token_hint", &hint)])).await.sign_in(OTHER_MOBILE, PASSWORD).await;
    assert_eq!(shop.id_claims(&mut user).await["sub"], part(&hint, 1)["sub"]);
}

#[tokio::test]
async fn prompt_create_registers_and_prompt_login_is_not_met_by_a_sign_in_of_the_same_moment() {
    let site = Site::start().await;
    let (shop, mut user) = (client(&site, "shop", &[]).await, site.browser());
    user.get(&shop.url(&[("prompt", "create")])).await.says("SHOP Ltd");
    user.submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")]).await.enter_code(EMAIL).await;
    assert_eq!(shop.id_claims(&mut user).await["amr"], json!(["email"]));
    user.get(&shop.url(&[("prompt", "login")])).await.is("portal-login");
}

#[tokio::test]
async fn staff_add_and_edit_a_client_and_slips_are_named() {
    let site = Site::start().await;
    let (mut desk, user) = (staff_member(&site, "admin").await, site.register(MOBILE).await);
    let back = "https://shop.example/back";
    desk.get("/staff/add-partner")
        .await
        .submit(&[("id", "shop"), ("name", "Shop"), ("api_open", "on"), ("redirect_uri", back)])
        .await;
    desk.refuses("redirect_uri", "oidc API")
        .submit(&[("api_oidc", "on"), ("redirect_uri", "https://*.shop.example/")])
        .await;
    desk.refuses("redirect_uri", "no # or *").submit(&[("redirect_uri", back), ("first_party", "on")]).await;
    let credentials = Credentials {
        id: "shop".into(),
        secret: desk.texts("pre").remove(1),
        webhook_secret: String::new(),
        peer: Peer::start().await,
    };
    let shop = Client { partner: Partner { site: &site, credentials }, redirect_uri: back.into(), is_public: false };
    desk.get("/staff/partners/shop").await.submit(&[("algorithm", "ES256")]).await.says(back);
    let token = shop.redeem(&user.clone().get(&shop.url(&[])).await.parameter("code"), &[]).await.text("/id_token");
    assert!(part(&token, 0)["alg"] == "ES256" && verified(&site, &token).await["aud"] == "shop");

    let (home, add) =
        (Home::new("base_url = 'https://accounts.example'"), ["partner", "add", "a", "--name", "A", "--api", "oidc"]);
    home.run(&add).await.failed_saying("redirect_uri");
    home.run(&[&add[..], &["--redirect-uri", "http://shop.example/back"]].concat()).await.failed_saying("Use https");
    home.run(&[&add[..], &["--redirect-uri", "javascript:alert(1)"]].concat()).await.failed_saying("--redirect-uri");
}

#[tokio::test]
async fn a_client_can_be_limited_to_some_scopes() {
    let site = Site::start().await;
    let (limited, user) = (client(&site, "limited", &["--scopes", "profile"]).await, site.register(MOBILE).await);
    assert_eq!(limited.ask(&user, &[OFFLINE]).await["error"], "invalid_scope");
    assert!(limited.ask(&user, &[("scope", "openid profile")]).await.contains_key("code"));
    let mistyped = ["partner", "add", "other", "--name", "Other", "--api", "oidc", "--scopes", "emial"];
    site.home.run(&mistyped).await.failed_saying("--scopes");

    let mut admin = crate::staff::staff_member(&site, "admin").await;
    assert_eq!(admin.get("/staff/partners/limited").await.attributes("#scopes", "value"), ["openid profile"]);
}

#[tokio::test]
async fn a_client_can_be_limited_to_some_grants() {
    let (site, for_itself) = (Site::start().await, [("grant_type", "client_credentials")]);
    let (shop, user) = (client(&site, "shop", &[]).await, site.register(MOBILE).await);
    let offline = shop.tokens(&user, &[OFFLINE]).await;
    site.home.run(&["partner", "update", "shop", "--grants", "password"]).await.failed_saying("--grants");
    site.home.run(&["partner", "update", "shop", "--grants", "authorization_code"]).await.succeeded();
    site.forget_partners().await;
    assert_eq!(shop.tokens(&user, &[]).await.status, 200);
    assert_eq!(shop.ask(&user, &[OFFLINE]).await["error"], "unauthorized_client");
    shop.refresh(&offline).await.refuses(400, "unauthorized_client");
    shop.call("token", &for_itself).await.refuses(400, "unauthorized_client");

    let mut admin = crate::staff::staff_member(&site, "admin").await;
    assert_eq!(admin.get("/staff/partners/shop").await.attributes("#grants", "value"), ["authorization_code"]);
    admin.submit(&[("grants", "client_credentials")]).await;
    site.forget_partners().await;
    assert_eq!(shop.call("token", &for_itself).await.status, 200);
    assert_eq!(shop.ask(&user, &[]).await["error"], "unauthorized_client");
}
