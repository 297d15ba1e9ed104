//! Stand-ins for WeChat and Alipay. A code is a name, then `.` and anything that makes it new.

use std::collections::HashSet;
use std::sync::LazyLock;

use base64::prelude::{BASE64_STANDARD, Engine};
use ring::rand::SystemRandom;
use ring::signature::{RSA_PKCS1_SHA256, RsaKeyPair};
use rsa::RsaPrivateKey;
use rsa::pkcs8::{EncodePrivateKey, EncodePublicKey};

use super::peer::Received;
use super::*;

/// Ours and Alipay's alike. The test against its SDK has two.
static KEY: LazyLock<RsaPrivateKey> = LazyLock::new(|| RsaPrivateKey::new(&mut rsa::rand_core::OsRng, 2048).unwrap());

pub struct Upstreams(pub Peer);

/// A name is an `openid`, or that and a `unionid` after `+`.
fn wechat(call: &Received, name: &str) -> Value {
    match (name, name.split_once('+')) {
        _ if call.parameter("secret") != format!("secret-of-{}", call.parameter("appid")) => json!({"errcode": 40125}),
        ("snapshot", _) => json!({"openid": "preview", "is_snapshotuser": 1}),
        _ if name.parse::<u16>().is_ok() => json!({"errcode": name.parse::<u16>().unwrap(), "errmsg": "no"}),
        (_, Some((openid, unionid))) => json!({"openid": openid, "unionid": unionid}),
        _ => json!({"openid": name}),
    }
}

fn alipay(name: &str) -> String {
    // Parsing and writing this again would change its bytes.
    let inner = format!(
        r#"{{"{}": "{name}", "access_token":"a\/b"}}"#,
        if name.starts_with("2088") { "user_id" } else { "open_id" }
    );
    let (key, mut signature) = (RsaKeyPair::from_pkcs8(KEY.to_pkcs8_der().unwrap().as_bytes()).unwrap(), [0; 256]);
    key.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), inner.as_bytes(), &mut signature).unwrap();
    match name {
        "invalid" => json!({"error_response": {"code": "40002", "sub_code": "isv.code-invalid"}}).to_string(),
        _ => format!(
            r#"{{"alipay_system_oauth_token_response":{},"sign":"{}"}}"#,
            inner.replace("forged", "a"),
            BASE64_STANDARD.encode(signature)
        ),
    }
}

/// A phone code is a mobile, and then any other app that it was given to after `@`.
fn phone(code: &str) -> Value {
    let (mobile, app) = code.split_once('@').unwrap_or((code, "mini_program"));
    json!({"errcode": 0, "phone_info": {"purePhoneNumber": mobile, "countryCode": "86", "watermark": {"appid": app}}})
}

impl Upstreams {
    pub async fn start() -> Self {
        let (peer, mut spent) = (Peer::start().await, HashSet::new());
        peer.follow(move |call| {
            let code = call.parameter("code") + &call.parameter("js_code");
            Script::Plain(match (call.path.split('?').next().unwrap(), code.split('.').next().unwrap()) {
                (_, "stall") => return Script::Stall,
                (_, "hang-up") => return Script::HangUp,
                (_, "html") => return Script::Answer(502, "<html>".into()),
                ("/gateway.do", name) => alipay(name),
                ("/cgi-bin/stable_token", _) => json!({"access_token": "stable"}).to_string(),
                ("/wxa/business/getuserphonenumber", _) => phone(call.json()["code"].as_str().unwrap()).to_string(),
                _ if !spent.insert(code.clone()) => json!({"errcode": 40163}).to_string(),
                ("/sns/oauth2/access_token" | "/sns/jscode2session", name) => wechat(call, name).to_string(),
                _ => return Script::Answer(404, String::new()),
            })
        });
        Self(peer)
    }

    pub fn settings(&self) -> String {
        let app = |id| format!("upstream.wechat.{id} = {{app_id = '{id}', secret = 'secret-of-{id}'}}\n");
        let ours = BASE64_STANDARD.encode(KEY.to_pkcs8_der().unwrap().as_bytes());
        let theirs = BASE64_STANDARD.encode(KEY.to_public_key().to_public_key_der().unwrap());
        let (apps, here) = (["web", "official_account", "mini_program"].map(app).concat(), &self.0.origin);
        format!(
            "{apps}upstream.wechat.api_endpoint = '{here}'\n\
             upstream.alipay = {{app_id = 2021000, private_key = '{ours}', alipay_public_key = '{theirs}', api_endpoint = '{here}'}}\n"
        )
    }

    pub fn code(name: &str) -> String {
        format!("{name}.{}", kaihu::service::random::id())
    }
}

impl Browser<'_> {
    /// Leaves for a provider, and gives the URL that it would send this person back to.
    pub async fn leave_for(&mut self, provider: &str, name: &str) -> String {
        self.get(&format!("/login/{provider}")).await;
        let (field, code) =
            (if provider == "alipay" { "auth_code" } else { "code" }, Upstreams::code(name).replace('+', "%2B"));
        format!("{}?{field}={code}&state={}", self.parameter("redirect_uri"), self.parameter("state"))
    }

    pub async fn come_from(&mut self, provider: &str, name: &str) -> &mut Self {
        let callback = self.leave_for(provider, name).await;
        self.get(&callback).await
    }

    /// A first visit, as far as the mobile's code.
    pub async fn link(&mut self, provider: &str, name: &str, mobile: &str) -> &mut Self {
        self.come_from(provider, name).await.is("portal-link");
        self.submit(&[("identifier", mobile), ("agree", "on")]).await.enter_code(mobile).await
    }
}

impl Partner<'_> {
    pub async fn mini_program(&self, name: &str, more: Value) -> Answer {
        self.wallet("userCenter/loginByWechat", merged(json!({"jsCode": Upstreams::code(name)}), more)).await
    }
}
