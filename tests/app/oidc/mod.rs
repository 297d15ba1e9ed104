//! OpenID Connect. `conformance` follows the OpenID Foundation's plans, and the rest is what they leave out.

mod clients;
mod conformance;
mod crossings;
mod keys;
mod tokens;

use std::collections::BTreeMap;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use kaihu::domain::signature::percent_encode;
use ring::signature::{ECDSA_P256_SHA256_FIXED, RSA_PKCS1_2048_8192_SHA256, RsaPublicKeyComponents, UnparsedPublicKey};

use crate::support::*;

/// The example of RFC 7636.
const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const PKCE: [(&str, &str); 2] =
    [("code_challenge", "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"), ("code_challenge_method", "S256")];
const OFFLINE: (&str, &str) = ("scope", "openid profile offline_access");

type Pairs<'a> = &'a [(&'a str, &'a str)];

#[derive(Clone)]
pub struct Client<'a> {
    pub partner: Partner<'a>,
    pub redirect_uri: String,
    pub is_public: bool,
}

/// `flags` are those of `partner add`.
pub async fn client<'a>(site: &'a Site, id: &str, flags: &[&str]) -> Client<'a> {
    let peer = Peer::start().await;
    let (redirect_uri, out) = (format!("https://{id}.example/back"), format!("https://{id}.example/out"));
    let (name, logouts) = (format!("{} Ltd", id.to_uppercase()), format!("{}/logout", peer.origin));
    let usual = [
        "partner",
        "add",
        id,
        "--name",
        &name,
        "--api",
        "oidc,open",
        "--redirect-uri",
        &redirect_uri,
        "--post-logout-uri",
        &out,
        "--backchannel-logout-uri",
        &logouts,
    ];
    let printed: Value = serde_json::from_str(&site.home.run(&[&usual, flags].concat()).await.succeeded()).unwrap();
    site.forget_partners().await;
    let secret = printed["secret"].as_str().unwrap().to_owned();
    let credentials = Credentials { id: id.into(), secret, webhook_secret: String::new(), peer };
    Client { partner: Partner { site, credentials }, redirect_uri, is_public: flags.contains(&"--public") }
}

/// An empty value removes its parameter.
fn query(usual: Pairs, changes: Pairs) -> String {
    let all: BTreeMap<_, _> = usual.iter().chain(changes).copied().collect();
    let present = all.iter().filter(|(_, value)| !value.is_empty());
    present.map(|(name, value)| format!("{name}={}", percent_encode(value))).collect::<Vec<_>>().join("&")
}

pub fn part(token: &str, index: usize) -> Value {
    serde_json::from_slice(&BASE64_URL_SAFE_NO_PAD.decode(token.split('.').nth(index).unwrap()).unwrap()).unwrap()
}

async fn published(site: &Site, path: &str) -> Value {
    let answer = Answer::of(site.http.get(site.url(path))).await;
    assert_eq!((answer.status, answer.headers["Content-Type"].to_str().unwrap()), (200, "application/json"));
    answer.json
}

/// The claims of a token that the key which it names has signed.
pub async fn verified(site: &Site, token: &str) -> Value {
    let (header, keys) = (part(token, 0), published(site, "/oidc/jwks").await);
    let key = keys["keys"].as_array().unwrap().iter().find(|key| key["kid"] == header["kid"]).expect("a published key");
    let bytes = |text: &str| BASE64_URL_SAFE_NO_PAD.decode(text).unwrap();
    let (number, (signed, signature)) =
        (|name: &str| bytes(key[name].as_str().unwrap()), token.rsplit_once('.').unwrap());
    match header["alg"].as_str().unwrap() {
        "RS256" => RsaPublicKeyComponents { n: number("n"), e: number("e") }.verify(
            &RSA_PKCS1_2048_8192_SHA256,
            signed.as_bytes(),
            &bytes(signature),
        ),
        _ => UnparsedPublicKey::new(&ECDSA_P256_SHA256_FIXED, [vec![4], number("x"), number("y")].concat())
            .verify(signed.as_bytes(), &bytes(signature)),
    }
    .unwrap();
    assert_eq!(header["alg"], key["alg"]);
    part(token, 1)
}

impl Answer {
    #[track_caller]
    pub fn refuses(&self, status: u16, error: &str) {
        assert_eq!((self.status, &self.json["error"]), (status, &json!(error)), "{}", self.json);
    }
}

impl<'a> Client<'a> {
    fn site(&self) -> &'a Site {
        self.partner.site
    }

    fn query(&self, changes: Pairs) -> String {
        let (id, uri) = (self.partner.id.as_str(), self.redirect_uri.as_str());
        query(
            &[
                ("client_id", id),
                ("redirect_uri", uri),
                ("response_type", "code"),
                ("scope", "openid"),
                ("state", "s &=1"),
                ("nonce", "n1"),
            ],
            changes,
        )
    }

    pub fn url(&self, changes: Pairs) -> String {
        format!("/oidc/authorize?{}", self.query(changes))
    }

    /// What the browser has brought back, in the query or by a form. It consents if it is asked to.
    pub async fn answer(&self, browser: &mut Browser<'_>) -> BTreeMap<String, String> {
        if browser.page() == "portal-oidc-consent" {
            browser.submit(&[("allow", "1")]).await;
        }
        let (to, fields) = if browser.page() == "portal-oidc-post" {
            assert!(
                browser.header("Cache-Control") == "no-store"
                    && !browser.header("Content-Security-Policy").contains("form-action")
            );
            browser.form(&[])
        } else {
            let (to, query) =
                browser.url.split_once('?').unwrap_or_else(|| panic!("at {}: {}", browser.url, browser.text()));
            (to.to_owned(), url::form_urlencoded::parse(query.as_bytes()).into_owned().collect())
        };
        assert_eq!(
            [to.as_str(), &fields["state"], &fields["iss"]],
            [&self.redirect_uri, "s &=1", BASE_URL],
            "{}",
            browser.text()
        );
        fields
    }

    async fn ask(&self, browser: &Browser<'_>, changes: Pairs<'_>) -> BTreeMap<String, String> {
        self.answer(browser.clone().get(&self.url(changes)).await).await
    }

    pub async fn call(&self, endpoint: &str, form: Pairs<'_>) -> Answer {
        let path = format!("/oidc/{endpoint}");
        Answer::of(match self.is_public {
            true => {
                self.site().http.post(self.site().url(&path)).form(&[form, &[("client_id", &self.partner.id)]].concat())
            }
            false => self.partner.request(reqwest::Method::POST, &path).form(form),
        })
        .await
    }

    pub async fn redeem(&self, code: &str, more: Pairs<'_>) -> Answer {
        self.call(
            "token",
            &[&[("grant_type", "authorization_code"), ("code", code), ("redirect_uri", &self.redirect_uri)], more]
                .concat(),
        )
        .await
    }

    pub async fn tokens(&self, browser: &Browser<'_>, changes: Pairs<'_>) -> Answer {
        self.redeem(&self.ask(browser, changes).await["code"], &[]).await
    }

    /// Of a browser that is on its way back.
    pub async fn id_claims(&self, browser: &mut Browser<'_>) -> Value {
        verified(self.site(), &self.redeem(&self.answer(browser).await["code"], &[]).await.text("/id_token")).await
    }

    pub async fn refresh(&self, tokens: &Answer) -> Answer {
        self.call("token", &[("grant_type", "refresh_token"), ("refresh_token", &tokens.text("/refresh_token"))]).await
    }

    pub async fn user_info(&self, tokens: &Answer) -> Answer {
        Answer::of(self.site().http.get(self.site().url("/oidc/userinfo")).bearer_auth(tokens.text("/access_token")))
            .await
    }

    pub fn logout_url(&self, hint: &str, changes: Pairs) -> String {
        let out = self.redirect_uri.replace("back", "out");
        format!(
            "/oidc/logout?{}",
            query(&[("id_token_hint", hint), ("post_logout_redirect_uri", &out), ("state", "bye")], changes)
        )
    }

    /// The logout tokens that it has been sent.
    pub async fn logouts(&self) -> Vec<String> {
        self.site().settle().await;
        let token = |body: &str| body.strip_prefix("logout_token=").filter(|it| !it.contains('&')).unwrap().to_owned();
        self.partner.peer.received().iter().map(|call| token(&call.body)).collect()
    }
}
