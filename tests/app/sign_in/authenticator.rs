use super::*;

const TOTP_PAGE: &str = "/profile/security/totp";

async fn with_otp<'a>(site: &'a Site, otp: &str) -> Browser<'a> {
    site.sign_in(MOBILE, PASSWORD).await.is("portal-prove").submit(&[("otp", otp)]).await.clone()
}

#[tokio::test]
async fn enrolling_takes_the_password_and_a_code_tells_the_user_and_ends_other_sessions() {
    let site = Site::start().await;
    let (mut owner, elsewhere) = (site.register(MOBILE).await, site.sign_in(MOBILE, PASSWORD).await);
    let (secret, code) = (owner.get(TOTP_PAGE).await.texts("#secret").remove(0), crate::staff::phone(&owner)(&site));
    owner.submit(&[("otp", &code)]).await.refuses("password", "password");
    owner.submit(&[("password", NEW_PASSWORD), ("otp", &code)]).await.refuses("password", "not right");
    owner.submit(&[("password", PASSWORD), ("otp", "nonsense")]).await.refuses("otp", "not right").says(&secret);
    assert_eq!(Authenticator::enrol(&mut owner).await.recovery_codes.len(), 10);
    assert!(owner.is_signed_in().await && !elsewhere.is_signed_in().await);
    assert!(site.was_told(MOBILE, "added to your account: Authenticator").await);
    owner.get(TOTP_PAGE).await.hides(&secret);
}

#[tokio::test]
async fn no_factor_is_added_while_the_contact_is_unproven() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let mut creator = site.sign_in(MOBILE, PASSWORD).await;
    let csrf = creator.get("/logout").await.form(&[]).1["csrf"].clone();
    for page in [TOTP_PAGE, "/profile/security/passkeys"] {
        creator.get(page).await.says("First verify your present contact").hides("otpauth").hides("data-options");
        let fields = [("csrf", csrf.as_str()), ("password", PASSWORD), ("credential", "{}")];
        creator.send(creator.request(reqwest::Method::POST, page).form(&fields)).await;
    }
    assert_eq!(site.home.count("authenticators") + site.home.count("passkeys"), 0);
}

#[tokio::test]
async fn each_step_and_each_recovery_code_works_once_also_in_parallel() {
    let site = Site::start().await;
    let app = Authenticator::enrol(&mut site.register(MOBILE).await).await;
    with_otp(&site, &app.code(&site, Duration::ZERO)).await.refuses("otp", "has been used");
    for otp in [app.next(&site), app.recovery_codes[3].to_uppercase()] {
        let browsers = join_all((0..3).map(|_| with_otp(&site, &otp))).await;
        assert_eq!(count(&browsers, |it| it.page() != "portal-prove"), 1);
    }
    assert!(site.was_told(MOBILE, "recovery codes was used").await);
}

#[tokio::test]
async fn a_clock_that_is_off_is_named_and_that_code_never_becomes_right() {
    let site = Site::start().await;
    let app = Authenticator::enrol(&mut site.register(MOBILE).await).await;
    let early = app.code(&site, Duration::minutes(3));
    with_otp(&site, &early).await.refuses("otp", "clock");
    site.advance(Duration::minutes(3));
    with_otp(&site, &early).await.refuses("otp", "not right");
    assert!(with_otp(&site, &app.next(&site)).await.is_signed_in().await);
}

#[tokio::test]
async fn five_wrong_codes_stop_strangers_for_a_while_and_the_user_and_support_hear() {
    let site = Site::start().await;
    let mut owner = site.register(MOBILE).await;
    let app = Authenticator::enrol(&mut owner).await;
    for _ in 0..5 {
        with_otp(&site, "nonsense").await;
    }
    let mut stranger = site.sign_in(MOBILE, PASSWORD).await;
    let page = stranger.says("cannot be used for now").hides("name=\"otp\"").url.clone();
    assert!(!stranger.post(&page, &[("otp", &app.next(&site))]).await.is_signed_in().await);
    assert!(site.was_told(MOBILE, "five wrong authenticator codes").await);
    sign_out(&mut owner).await.get("/login").await.sign_in(MOBILE, PASSWORD).await;
    assert!(owner.submit(&[("otp", &app.next(&site))]).await.is_signed_in().await, "a known browser has its own count");
    let mut desk = staff_member(&site, "support").await;
    carry_out(search(&mut desk, MOBILE).await.says("five wrong authenticator codes"), "Unlock", &[]).await;
    assert!(with_otp(&site, &app.next(&site)).await.is_signed_in().await);
}

#[tokio::test]
async fn a_browser_is_trusted_only_by_choice_for_30_days_or_until_it_is_forgotten() {
    let site = Site::start().await;
    let app = Authenticator::enrol(&mut site.register(MOBILE).await).await;
    let is_asked = async |browser: &mut Browser<'_>| {
        browser.get("/login").await.sign_in(MOBILE, PASSWORD).await.page() == "portal-prove"
    };
    let mut browser = with_otp(&site, &app.next(&site)).await;
    for ending in ["time", "forgotten"] {
        assert!(is_asked(sign_out(&mut browser).await).await, "{ending}");
        sign_out(browser.submit(&[("otp", &app.next(&site)), ("trust", "on")]).await).await;
        site.advance(Duration::days(29));
        assert!(!is_asked(&mut browser).await);
        if ending == "time" {
            site.advance(Duration::DAY);
        } else {
            with_otp(&site, &app.next(&site)).await.get("/profile/sessions").await.submit(&[("all", "1")]).await;
        }
        assert!(is_asked(&mut browser).await, "{ending}");
        browser.submit(&[("otp", &app.next(&site))]).await;
    }
}

#[tokio::test]
async fn a_session_that_is_not_recent_must_show_both_again_to_change_it() {
    let site = Site::start().await;
    let mut owner = site.register(MOBILE).await;
    let mut app = Authenticator::enrol(&mut owner).await;
    for _ in 0..2 {
        site.advance(Duration::minutes(6));
        owner.get(TOTP_PAGE).await;
    }
    owner.confirm(&[("action", "remove")]).await.is("portal-prove").submit(&[("otp", &app.next(&site))]).await;
    owner.is("portal-prove").submit(&[("password", PASSWORD)]).await;
    let old = app.recovery_codes[0].clone();
    owner.confirm(&[("action", "renew")]).await;
    app.keep_codes(&mut owner);
    with_otp(&site, &old).await.refuses("otp", "not right");
    owner.get(TOTP_PAGE).await.confirm(&[("action", "remove")]).await.says("Removed");
    assert!(site.was_told(MOBILE, "removed from your account: Authenticator").await);
    assert!(site.sign_in(MOBILE, PASSWORD).await.is_signed_in().await);
}

#[tokio::test]
async fn doors_without_pages_take_an_otp_and_ask_for_it_in_their_own_envelope() {
    let site = Site::start().await;
    let (wallet, app) =
        (site.partner("app", "wallet").await, Authenticator::enrol(&mut site.register(MOBILE).await).await);
    let rest = |password, otp: &str| {
        site.http.post(site.url("/cas/v1/tickets")).form(&[("username", MOBILE), ("password", password), ("otp", otp)])
    };
    for (password, otp, code) in [(NEW_PASSWORD, "", "0018"), (PASSWORD, "", "0025"), (PASSWORD, "nonsense", "0026")] {
        let answer = Answer::of(rest(password, otp)).await;
        assert_eq!((answer.status, answer.text("/Resp/code").as_str()), (401, code));
    }
    assert_eq!(rest(PASSWORD, &app.next(&site)).send().await.unwrap().status(), 201);

    let login = json!({"mobileNum": MOBILE, "loginPassword": md5(PASSWORD)});
    let reset = merged(login.clone(), json!({"smsCode": wallet.wallet_code(MOBILE).await}));
    for (path, body) in [("userCenter/login", login), ("userSecurity/forgetPassword", reset)] {
        for (otp, code) in [(String::new(), 10220), ("nonsense".into(), 10221), (app.next(&site), 0)] {
            wallet.wallet(path, merged(body.clone(), json!({"otp": otp}))).await.errcode(code);
        }
    }
}

#[tokio::test]
async fn a_site_is_told_what_was_shown_and_can_ask_for_a_second_factor() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let client = crate::oidc::client(&site, "shop", &[]).await;
    let (plain, strong) = (client.url(&[]), client.url(&[("acr_values", "urn:kaihu:acr:mfa")]));
    let told = async |browser: &mut Browser<'_>| {
        let claims = client.id_claims(browser).await;
        let mut methods: Vec<String> = serde_json::from_value(claims["amr"].clone()).unwrap();
        methods.retain(|method| method != "mfa");
        methods.sort();
        format!("{} {}", claims["acr"].as_str().unwrap().trim_start_matches("urn:kaihu:acr:"), methods.join("+"))
    };
    site.register(MOBILE).await;
    site.browser().link("wechat", "w", MOBILE).await;
    assert_eq!(told(site.browser().come_from("wechat", "w").await.get(&plain).await).await, "single fed");
    let mut owner = site.sign_in(MOBILE, PASSWORD).await;
    assert_eq!(told(owner.get(&strong).await.is("portal-oidc-second_factor").submit(&[]).await).await, "single pwd");

    owner.get("/profile/security/passkeys").await.prove_by_code(MOBILE).await;
    let passkey = Passkey::enrol(&mut owner).await;
    assert_eq!(told(passkey.show(site.browser().get("/login").await).await.get(&plain).await).await, "mfa pop");
    assert_eq!(told(passkey.show(site.sign_in(MOBILE, PASSWORD).await.get(&strong).await).await).await, "mfa pop+pwd");

    let app = Authenticator::enrol(&mut owner).await;
    let mut trusted = site.sign_in(MOBILE, PASSWORD).await;
    assert_eq!(
        told(trusted.submit(&[("otp", &app.next(&site)), ("trust", "on")]).await.get(&plain).await).await,
        "mfa otp+pwd"
    );
    sign_out(&mut trusted).await.get("/login").await.sign_in(MOBILE, PASSWORD).await;
    assert_eq!(told(trusted.get(&plain).await).await, "single pwd");
    assert_eq!(trusted.get(&format!("{strong}&prompt=none")).await.parameter("error"), "interaction_required");
    assert_eq!(told(trusted.get(&strong).await.submit(&[("otp", &app.next(&site))]).await).await, "mfa otp+pwd");
}
