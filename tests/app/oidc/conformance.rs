//! What each module of the Basic, Config, Form Post and two logout plans demands, under that module's name.
//! The Form Post plan is the Basic plan in another response mode, so each of those tests runs in both.

use super::*;

struct Scene<'a> {
    site: &'a Site,
    client: Client<'a>,
    /// Signed in, with every kind of detail.
    user: Browser<'a>,
    mode: &'static str,
}

impl<'a> Scene<'a> {
    async fn new(site: &'a Site) -> Self {
        let mut user = site.register(MOBILE).await;
        user.submit(&[("nickname", "小测"), ("address", "示例路 1 号")]).await;
        user.get("/profile/security/email")
            .await
            .submit(&[("identifier", EMAIL), ("password", PASSWORD)])
            .await
            .enter_code(EMAIL)
            .await;
        Self { site, client: client(site, "shop", &[]).await, user, mode: "" }
    }

    async fn visit(&self, browser: &Browser<'a>, changes: Pairs<'_>) -> Browser<'a> {
        browser.clone().get(&self.client.url(&[&[("response_mode", self.mode)], changes].concat())).await.clone()
    }

    async fn answer(&self, browser: &mut Browser<'_>) -> BTreeMap<String, String> {
        let answer = self.client.answer(browser).await;
        assert_eq!(browser.page() == "portal-oidc-post", self.mode == "form_post");
        answer
    }

    async fn ask(&self, changes: Pairs<'_>) -> BTreeMap<String, String> {
        self.answer(&mut self.visit(&self.user, changes).await).await
    }

    async fn error(&self, changes: Pairs<'_>) -> String {
        let mut answer = self.ask(changes).await;
        assert!(!answer.contains_key("code") && answer["error_description"].is_ascii());
        answer.remove("error").unwrap()
    }

    async fn tokens(&self, changes: Pairs<'_>) -> Answer {
        self.client.redeem(&self.ask(changes).await["code"], &[]).await
    }

    async fn claims(&self, changes: Pairs<'_>) -> Value {
        verified(self.site, &self.tokens(changes).await.text("/id_token")).await
    }

    /// The claims that userinfo gives for these scopes, beside `sub`. The ID token has none of them.
    async fn scope_claims(&self, scope: &str) -> Value {
        let tokens = self.tokens(&[("scope", scope)]).await;
        let (mut info, id) = (self.client.user_info(&tokens).await.json, part(&tokens.text("/id_token"), 1));
        assert_eq!(info.as_object_mut().unwrap().remove("sub").unwrap(), id["sub"]);
        assert!(info.as_object().unwrap().keys().all(|name| id[name].is_null()));
        info
    }

    async fn succeeds(&self, changes: Pairs<'_>) {
        assert_eq!(self.claims(changes).await["sub"], self.site.home.select("uid", "users")[0]);
    }

    /// A second request asks for the password again, and its `auth_time` is the new one.
    async fn signs_in_anew(&mut self, changes: Pairs<'_>) {
        let before = self.claims(&[]).await;
        self.site.advance(Duration::seconds(2));
        let mut browser = self.visit(&self.user, changes).await;
        browser.is("portal-login").reload().await.is("portal-login").sign_in(MOBILE, PASSWORD).await;
        let after = self.client.id_claims(&mut browser).await;
        assert!(after["auth_time"] == self.site.now().unix() && after["auth_time"] != before["auth_time"]);
        self.user = browser;
    }

    async fn keeps_the_sign_in(&self, changes: Pairs<'_>) {
        let before = self.claims(&[]).await;
        self.site.advance(Duration::seconds(2));
        let after = self.claims(changes).await;
        assert_eq!([&after["sub"], &after["auth_time"]], [&before["sub"], &before["auth_time"]]);
    }

    async fn shows_an_error(&self, changes: Pairs<'_>) {
        assert_eq!(self.visit(&self.user, changes).await.is("portal-error").status, 400);
    }

    /// The browser at the logout endpoint, after a sign-in whose ID token `hint` may change.
    async fn log_out(&self, hint: impl Fn(&str) -> String, changes: Pairs<'_>) -> Browser<'a> {
        let token = self.tokens(&[]).await.text("/id_token");
        self.user.clone().get(&self.client.logout_url(&hint(&token), changes)).await.clone()
    }

    async fn is_signed_out(&self) -> bool {
        self.ask(&[("prompt", "none")]).await.get("error").is_some_and(|error| error == "login_required")
    }

    async fn asks_and_then_signs_out(&self, mut browser: Browser<'_>) {
        assert!(browser.page() == "portal-logout" && !self.is_signed_out().await);
        browser.submit(&[]).await.says("signed out");
        assert!(self.is_signed_out().await);
    }

    async fn asks_and_stays(&self, mut asked: Browser<'_>) {
        assert!(asked.page() == "portal-logout" && !self.is_signed_out().await);
        asked.submit(&[]).await.is("portal-login").says("signed out");
    }

    async fn refuses_to_sign_out(&self, mut browser: Browser<'_>) {
        assert!(browser.is("portal-error").status == 400 && !self.is_signed_out().await);
    }
}

/// Modules that share a scene run in one test, since making a site and its RSA key takes most of their time.
macro_rules! plan {
    ($test:ident, $modes:expr, |$scene:ident| { $($module:literal => $check:block)+ }) => {
        #[tokio::test]
        async fn $test() {
            let site = Site::with("throttle.codes_per_address_per_hour = 100").await;
            let mut $scene = Scene::new(&site).await;
            for mode in $modes {
                $scene.mode = mode;
                $(
                    println!("{} {mode}", $module);
                    $scene.user = site.sign_in(MOBILE, PASSWORD).await;
                    $check
                )+
            }
        }
    };
}

const BOTH: [&str; 2] = ["", "form_post"];

plan!(basic_plan_tokens_and_userinfo, BOTH, |it| {
    "oidcc-server" => {
        let tokens = it.tokens(&[]).await;
        let (claims, now) = (verified(it.site, &tokens.text("/id_token")).await, it.site.now().unix());
        assert_eq!(json!([claims["iss"], claims["aud"], claims["nonce"], claims["iat"], claims["exp"]]), json!([BASE_URL, "shop", "n1", now, now + 3600]));
        assert_eq!(json!([tokens.json["token_type"], tokens.json["expires_in"], tokens.json["refresh_token"]]), json!(["Bearer", 3600, null]));
        assert!(tokens.headers["Cache-Control"] == "no-store" && tokens.text("/access_token").len() >= 32);
    }
    "oidcc-idtoken-signature" => {
        let header = part(&it.tokens(&[]).await.text("/id_token"), 0);
        assert!(header["alg"] == "RS256" && header["kid"].is_string());
    }
    "oidcc-idtoken-unsigned" => {
        let offered = &published(it.site, "/.well-known/openid-configuration").await["id_token_signing_alg_values_supported"];
        assert_eq!(offered, &json!(["RS256", "ES256"]), "the module is skipped where `none` is not offered");
    }
    "oidcc-userinfo-get, oidcc-userinfo-post-header, oidcc-userinfo-post-body" => {
        let (tokens, url) = (it.tokens(&[]).await, it.site.url("/oidc/userinfo"));
        let (token, http) = (tokens.text("/access_token"), &it.site.http);
        for request in [http.get(&url).bearer_auth(&token), http.post(&url).bearer_auth(&token), http.post(&url).form(&[("access_token", &token)])] {
            assert_eq!(Answer::of(request).await.json, json!({"sub": part(&tokens.text("/id_token"), 1)["sub"]}));
        }
    }
    "oidcc-ensure-request-without-nonce-succeeds-for-code-flow" => {
        assert!(it.claims(&[("nonce", "")]).await.get("nonce").is_none());
    }
    "oidcc-scope-profile" => {
        assert_eq!(it.scope_claims("openid profile").await, json!({"name": "小测", "nickname": "小测", "locale": "en"}));
    }
    "oidcc-scope-email" => {
        assert_eq!(it.scope_claims("openid email").await, json!({"email": EMAIL, "email_verified": true}));
    }
    "oidcc-scope-address" => {
        assert_eq!(it.scope_claims("openid address").await, json!({"address": {"formatted": "示例路 1 号"}}));
    }
    "oidcc-scope-phone" => {
        assert_eq!(it.scope_claims("openid phone").await, json!({"phone_number": "+8619900000001", "phone_number_verified": true}));
    }
    "oidcc-scope-all" => {
        assert_eq!(it.scope_claims("openid email phone address profile").await.as_object().unwrap().len(), 8);
    }
    "oidcc-alternate-happy-flow" => {
        assert_eq!(it.scope_claims("email openid").await["email"], EMAIL);
    }
    "oidcc-server-client-secret-post" => {
        let (code, client) = (it.ask(&[]).await.remove("code").unwrap(), &it.client);
        let form = [
            ("grant_type", "authorization_code"), ("code", &code), ("redirect_uri", &client.redirect_uri), ("client_id", "shop"),
            ("client_secret", &client.partner.secret),
        ];
        assert_eq!(Answer::of(it.site.http.post(it.site.url("/oidc/token")).form(&form)).await.status, 200);
    }
    "oidcc-codereuse, oidcc-codereuse-30seconds" => {
        for seconds in [0, 30] {
            let code = it.ask(&[]).await.remove("code").unwrap();
            let tokens = it.client.redeem(&code, &[]).await;
            it.site.advance(Duration::seconds(seconds));
            it.client.redeem(&code, &[]).await.refuses(400, "invalid_grant");
            it.client.user_info(&tokens).await.refuses(401, "invalid_token");
        }
    }
    "oidcc-refresh-token" => {
        let first = it.tokens(&[OFFLINE, ("prompt", "consent")]).await;
        it.site.advance(Duration::SECOND);
        let other = client(it.site, &format!("other{}", it.mode), &[]).await;
        other.refresh(&first).await.refuses(400, "invalid_grant");
        let second = it.client.refresh(&first).await;
        let (before, after) = (part(&first.text("/id_token"), 1), verified(it.site, &second.text("/id_token")).await);
        assert!(["iss", "sub", "aud", "auth_time"].iter().all(|name| before[name] == after[name]) && before["iat"] != after["iat"]);
        assert!(second.text("/access_token") != first.text("/access_token") && it.client.user_info(&second).await.status == 200);
    }
    "oidcc-ensure-request-with-valid-pkce-succeeds" => {
        assert_eq!(it.client.redeem(&it.ask(&PKCE).await["code"], &[("code_verifier", VERIFIER)]).await.status, 200);
    }
});

plan!(basic_plan_request_parameters, BOTH, |it| {
    "oidcc-response-type-missing" => {
        assert_eq!(it.error(&[("response_type", "")]).await, "invalid_request");
    }
    "oidcc-display-page" => { it.succeeds(&[("display", "page")]).await }
    "oidcc-display-popup" => { it.succeeds(&[("display", "popup")]).await }
    "oidcc-prompt-login" => { it.signs_in_anew(&[("prompt", "login")]).await }
    "oidcc-prompt-none-not-logged-in" => {
        assert_eq!(it.answer(&mut it.visit(&it.site.browser(), &[("prompt", "none")]).await).await["error"], "login_required");
    }
    "oidcc-prompt-none-logged-in" => { it.keeps_the_sign_in(&[("prompt", "none")]).await }
    "oidcc-max-age-1" => { it.signs_in_anew(&[("max_age", "1")]).await }
    "oidcc-max-age-10000" => { it.keeps_the_sign_in(&[("max_age", "10000")]).await }
    "oidcc-ensure-request-with-unknown-parameter-succeeds" => { it.succeeds(&[("extra", "foobar")]).await }
    "oidcc-id-token-hint" => {
        it.keeps_the_sign_in(&[("prompt", "none"), ("id_token_hint", &it.tokens(&[]).await.text("/id_token"))]).await
    }
    "oidcc-login-hint" => {
        let mut browser = it.visit(&it.site.browser(), &[("login_hint", EMAIL)]).await;
        assert!(it.answer(browser.submit(&[("password", PASSWORD)]).await).await.contains_key("code"));
    }
    "oidcc-ui-locales" => {
        it.visit(&it.site.browser(), &[("ui_locales", "se zh-Hans en")]).await.says("登录");
        it.succeeds(&[("ui_locales", "se")]).await
    }
    "oidcc-claims-locales" => { it.succeeds(&[("claims_locales", "se")]).await }
    "oidcc-ensure-request-with-acr-values-succeeds" => {
        assert_eq!(it.claims(&[("acr_values", "urn:kaihu:acr:single urn:kaihu:acr:mfa")]).await["acr"], "urn:kaihu:acr:single");
    }
    "oidcc-ensure-registered-redirect-uri" => { it.shows_an_error(&[("redirect_uri", "https://shop.example/back/else")]).await }
    "oidcc-ensure-post-request-succeeds" => {
        // Another site's POST brings no cookie, and must cost the browser none of its own.
        let mut browser = it.user.clone();
        let post = it.site.http.post(it.site.url("/oidc/authorize")).body(it.client.query(&[("response_mode", it.mode)]));
        assert!(it.answer(browser.send(post).await).await.contains_key("code"));
        assert_eq!(browser.cookies, it.user.cookies);
    }
    "oidcc-request-uri-unsigned-supported-correctly-or-rejected-as-unsupported" => {
        assert_eq!(it.error(&[("request_uri", "https://shop.example/request")]).await, "request_uri_not_supported");
    }
    "oidcc-unsigned-request-object-supported-correctly-or-rejected-as-unsupported" => {
        assert_eq!(it.error(&[("request", "eyJhbGciOiJub25lIn0.e30.")]).await, "request_not_supported");
    }
    "oidcc-ensure-request-object-with-redirect-uri" => {
        it.shows_an_error(&[("request", "eyJhbGciOiJub25lIn0.e30."), ("redirect_uri", "https://shop.example/back_invalid")]).await
    }
    "oidcc-claims-essential" => { it.succeeds(&[("claims", r#"{"userinfo":{"name":{"essential":true}}}"#)]).await }
});

plan!(logout_plans, [""], |it| {
    "oidcc-backchannel-rp-initiated-logout" => {
        let id = it.claims(&[]).await;
        assert_eq!(it.log_out(str::to_owned, &[]).await.url, "https://shop.example/out?state=bye");
        let [token] = &it.client.logouts().await[..] else { panic!("two codes of one session are one logout") };
        let claims = verified(it.site, token).await;
        assert!(["iss", "aud", "sub", "sid", "iat"].iter().all(|name| claims[name] == id[name] && !id[name].is_null()));
        assert_eq!(claims["events"], json!({"http://schemas.openid.net/event/backchannel-logout": {}}));
        assert!(claims["jti"].is_string() && claims["exp"] == it.site.now().unix() + 120 && claims.get("nonce").is_none());
        assert!(part(token, 0)["typ"] == "logout+jwt" && it.is_signed_out().await);
    }
    "oidcc-rp-initiated-logout" => {
        assert!(it.log_out(str::to_owned, &[]).await.url == "https://shop.example/out?state=bye" && it.is_signed_out().await);
    }
    "oidcc-rp-initiated-logout-no-state" => {
        assert!(it.log_out(str::to_owned, &[("state", "")]).await.url == "https://shop.example/out" && it.is_signed_out().await);
    }
    "oidcc-rp-initiated-logout-no-post-logout-redirect-uri" => {
        it.log_out(str::to_owned, &[("post_logout_redirect_uri", "")]).await.says("signed out");
        assert!(it.is_signed_out().await);
    }
    "oidcc-rp-initiated-logout-bad-post-logout-redirect-uri, oidcc-rp-initiated-logout-query-added-to-post-logout-redirect-uri" => {
        for uri in ["https://shop.example/bad", "https://shop.example/out?foo=bar", "https://shop.example/back"] {
            it.refuses_to_sign_out(it.log_out(str::to_owned, &[("post_logout_redirect_uri", uri)]).await).await;
        }
    }
    "oidcc-rp-initiated-logout-modified-id-token-hint" => {
        let unsigned = |token: &str| format!("eyJhbGciOiJub25lIn0.{}.", token.split('.').nth(1).unwrap());
        it.asks_and_stays(it.log_out(unsigned, &[]).await).await;
    }
    "oidcc-rp-initiated-logout-bad-id-token-hint" => {
        let forged = |token: &str| format!("{}.{}", token.rsplit_once('.').unwrap().0, BASE64_URL_SAFE_NO_PAD.encode([7; 256]));
        let mut refused = it.log_out(forged, &[]).await;
        assert_eq!(refused.says("cannot tell that this request").status, 400);
        it.asks_and_stays(refused).await;
    }
    "oidcc-rp-initiated-logout-no-id-token-hint" => {
        it.asks_and_then_signs_out(it.log_out(|_| String::new(), &[]).await).await;
    }
    "oidcc-rp-initiated-logout-no-params" => {
        it.asks_and_then_signs_out(it.log_out(|_| String::new(), &[("post_logout_redirect_uri", ""), ("state", "")]).await).await;
    }
    "oidcc-rp-initiated-logout-only-state" => {
        it.asks_and_then_signs_out(it.log_out(|_| String::new(), &[("post_logout_redirect_uri", "")]).await).await;
    }
});

/// `oidcc-discovery-endpoint-verification`, and the modules of that name in the two logout plans.
#[tokio::test]
async fn config_plan() {
    let site = Site::with("base_url = 'https://accounts.example'").await;
    let document = published(&site, "/.well-known/openid-configuration").await;
    assert_eq!(document["issuer"], "https://accounts.example");
    for name in ["authorization", "token", "userinfo", "end_session", "introspection", "revocation"] {
        let path =
            document[format!("{name}_endpoint")].as_str().unwrap().strip_prefix("https://accounts.example").unwrap();
        assert_ne!(site.http.post(site.url(path)).send().await.unwrap().status(), 404, "{name}");
    }
    for (list, member) in [
        ("response_types", "code"),
        ("subject_types", "public"),
        ("id_token_signing_alg_values", "RS256"),
        ("scopes", "openid"),
        ("grant_types", "authorization_code"),
        ("claims", "sub"),
        ("code_challenge_methods", "S256"),
        ("ui_locales", "zh-CN"),
    ] {
        assert!(document[format!("{list}_supported")].as_array().unwrap().contains(&json!(member)), "{list}");
    }
    let flags = ["request_uri_parameter", "backchannel_logout", "backchannel_logout_session"]
        .map(|name| &document[format!("{name}_supported")]);
    assert_eq!(json!(flags), json!([false, true, true]));
    let keys =
        published(&site, document["jwks_uri"].as_str().unwrap().strip_prefix("https://accounts.example").unwrap())
            .await;
    let members = |key: &Value| key.as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(" ");
    let mut members: Vec<_> = keys["keys"].as_array().unwrap().iter().map(members).collect();
    members.sort();
    assert_eq!(members, ["kty crv x y kid alg use", "kty n e kid alg use"]);
}
