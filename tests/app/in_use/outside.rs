//! What mail servers, phones, providers and sign-in clients really do.

use super::*;

async fn ask_for_mail(site: &Site, email: &str) {
    site.browser()
        .get("/register")
        .await
        .submit(&[("identifier", email), ("password", PASSWORD), ("agree", "on")])
        .await;
}

/// The wait for the dot is on the real clock, so this takes as long as the slow server does.
#[tokio::test]
async fn a_slow_mail_server_gets_one_copy_and_holds_up_no_other_mail() {
    let smtp = Smtp::start().await;
    let home = std::sync::Arc::new(Home::new(&smtp.settings));
    let site = Site::binary(&home).await;
    smtp.reply_to(".", Smtp::HOLD);
    let began = std::time::Instant::now();
    for number in 0..9 {
        ask_for_mail(&site, &format!("test{number}@example.com")).await;
    }
    eventually("more mail than a lane holds", async || (smtp.letters().len() == 9).then_some(())).await;
    eventually("a slow server's pause", async || (began.elapsed().as_secs() > 12).then_some(())).await;
    smtp.reply_to(".", "250 ok");
    site.settle().await;
    assert_eq!((smtp.letters().len(), home.count("outbox WHERE state = 'sent' AND attempts = 1")), (9, 9));
    assert_eq!(smtp.letters()[0].auto_submitted.as_deref(), Some("auto-generated"));
}

#[tokio::test]
async fn a_mail_whose_dot_is_never_answered_is_sent_twice_at_most() {
    let smtp = Smtp::start().await;
    let site = Site::with(&smtp.settings).await;
    smtp.reply_to(".", Smtp::HANG_UP);
    ask_for_mail(&site, EMAIL).await;
    for _ in 0..5 {
        site.settle().await;
        site.advance(Duration::MINUTE);
    }
    assert_eq!((smtp.letters().len(), site.home.select("state", "outbox")), (2, vec!["failed".into()]));
}

#[tokio::test]
async fn a_mail_server_with_no_cipher_in_common_is_named_as_such() {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};
    let server = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let site =
        Site::with(&format!("mail.url = 'smtps://{}'\nmail.from = 'a@example.com'", server.local_addr().unwrap()))
            .await;
    tokio::spawn(async move {
        let (mut stream, _) = server.accept().await.unwrap();
        assert!(stream.read(&mut [0; 4096]).await.unwrap() > 0);
        // The fatal alert `handshake_failure`.
        stream.write_all(&[21, 3, 3, 0, 2, 2, 40]).await.unwrap();
    });
    ask_for_mail(&site, EMAIL).await;
    site.settle().await;
    assert!(site.home.select("last_error", "outbox")[0].contains("no TLS cipher in common"));
}

#[tokio::test]
async fn a_passkey_works_after_it_is_synced_and_after_it_is_moved_back() {
    let site = Site::start().await;
    let passkey = Passkey::enrol(&mut site.register(MOBILE).await).await;
    // The flags say that it can be backed up and is, that it only can be, and that it cannot.
    for flags in [0x18, 0x08, 0x00] {
        let device = Device { flags, extensions: &[] };
        passkey.show_on(device, site.browser().get("/login").await).await.is("portal-profile-overview");
    }
}

#[tokio::test]
async fn a_phone_may_send_hmac_secret_unasked() {
    let site = Site::start().await;
    let mut user = site.register(MOBILE).await;
    let at_creation = Device { flags: 0x80, extensions: b"\xa1\x6bhmac-secret\xf5" };
    let at_use = Device {
        flags: 0x80,
        extensions: b"\xa1\x6bhmac-secret\x58\x30012345678901234567890123456789012345678901234567",
    };
    for device in [at_creation, Device::default()] {
        let passkey = Passkey::add_on(device, user.get("/profile/security/passkeys").await, &[]).await;
        user.says("Your passkey is ready");
        for device in [at_use, Device::default()] {
            passkey.show_on(device, site.browser().get("/login").await).await.is("portal-profile-overview");
        }
    }
}

#[tokio::test]
async fn a_user_whom_wechat_blocks_is_not_told_to_try_later() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let answer = site.partner("app", "wallet").await.mini_program("40226", json!({})).await;
    assert!(answer.json.to_string().contains("微信判定该账号有风险"), "{}", answer.json);
}

#[tokio::test]
async fn a_provider_may_sign_with_our_secret_and_give_fractions_of_a_second() {
    let provider = Peer::start().await;
    let issuer = provider.origin.clone();
    let site = Site::with(&format!(
        "upstream.oidc.other = {{issuer = '{issuer}', client_id = 'us', client_secret = 'shared'}}"
    ))
    .await;
    let document = json!({"issuer": issuer, "authorization_endpoint": format!("{issuer}/in"), "token_endpoint": format!("{issuer}/token"), "jwks_uri": format!("{issuer}/keys")});
    // The code is the ID token.
    provider.follow(move |call| {
        let answer = if call.path == "/token" { json!({"id_token": call.parameter("code")}) } else { document.clone() };
        Script::Answer(200, answer.to_string())
    });
    let now = site.now().unix() as f64;
    for (secret, nbf, page) in [
        ("shared", now - 0.5, "portal-link"),
        ("another", now, "portal-login"),
        ("shared", now + 999.5, "portal-login"),
    ] {
        let mut user = site.browser();
        user.get("/login/other").await;
        let claims = json!({"iss": issuer, "aud": "us", "sub": "1", "nonce": user.parameter("nonce"), "nbf": nbf, "exp": now + 60.25});
        let token = jsonwebtoken::encode(
            &Default::default(),
            &claims,
            &jsonwebtoken::EncodingKey::from_secret(secret.as_bytes()),
        )
        .unwrap();
        user.get(&format!("/login/other/callback?code={token}&state={}", user.parameter("state"))).await.is(page);
    }
    for (error, words) in [("access_denied", "You did not allow it"), ("invalid_scope", "did not go through")] {
        let mut user = site.browser();
        let state = user.get("/login/other").await.parameter("state");
        user.get(&format!("/login/other/callback?error={error}&state={state}")).await.says(words);
    }
}

#[tokio::test]
async fn a_new_client_gets_no_unproven_contact_unless_it_is_registered_to() {
    let site = Site::start().await;
    site.partner("shop", "open").await.register(MOBILE, "u1").await;
    let user = site.sign_in(MOBILE, PASSWORD).await;
    for (id, flags, mobile) in
        [("new", &[][..], Value::Null), ("told", &["--unproven-contacts"], json!("+8619900000001"))]
    {
        let client = client(&site, id, flags).await;
        let tokens = client.tokens(&user, &[("scope", "openid phone")]).await;
        assert_eq!(client.user_info(&tokens).await.json["phone_number"], mobile);
    }
}

#[tokio::test]
async fn an_id_token_has_the_users_claims_only_for_a_client_that_asks() {
    let site = Site::start().await;
    let mut user = site.register(EMAIL).await;
    for (id, flags, email) in [("plain", &[][..], Value::Null), ("wide", &["--id-token-claims"], json!(EMAIL))] {
        let client = client(&site, id, flags).await;
        assert_eq!(client.id_claims(user.get(&client.url(&[("scope", "openid email")])).await).await["email"], email);
    }
}

#[tokio::test]
async fn a_client_has_its_logout_token_before_the_browser_comes_back() {
    let home = std::sync::Arc::new(Home::new(""));
    let site = Site::binary(&home).await;
    let (client, mut user) = (client(&site, "site", &[]).await, site.register(MOBILE).await);
    eventually("the client", async || (user.get(&client.url(&[])).await.page() == "portal-oidc-consent").then_some(()))
        .await;
    let code = user.submit(&[("allow", "1")]).await.parameter("code");
    let hint = client.redeem(&code, &[]).await.text("/id_token");
    assert_eq!(user.get(&client.logout_url(&hint, &[])).await.url, "https://site.example/out?state=bye");
    assert_eq!(client.partner.peer.received().len(), 1);
}
