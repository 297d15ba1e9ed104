use std::collections::{BTreeMap, HashMap};

use base64::prelude::{BASE64_STANDARD, Engine};
use reqwest::Client;
use ring::rand::SystemRandom;
use ring::signature::{RSA_PKCS1_2048_8192_SHA256, RSA_PKCS1_SHA256, RsaKeyPair, UnparsedPublicKey};
use rsa::pkcs8::SubjectPublicKeyInfoRef;
use serde_json::Value;
use serde_json::value::RawValue;
use time::macros::offset;
use url::Url;

use super::{Failure, PendingSignIn, below, filled, unavailable};
use crate::domain::time::Time;
use crate::start_error::StartError;
use crate::{config, outgoing};

pub struct Alipay {
    http: Client,
    settings: config::Alipay,
    our_key: RsaKeyPair,
    their_key: UnparsedPublicKey<Vec<u8>>,
}

/// Alipay's tool gives bare base64, and OpenSSL gives PEM.
fn der(key: &str) -> Option<Vec<u8>> {
    let body: String =
        key.split("-----").filter(|part| !part.ends_with(" KEY")).flat_map(str::split_whitespace).collect();
    BASE64_STANDARD.decode(body).ok()
}

/// Appends `path` unless it is already there, since the setting may be only a host or Alipay's whole URL.
fn page(endpoint: &Url, path: &str) -> Url {
    if endpoint.path().ends_with(path) { endpoint.clone() } else { below(endpoint, path) }
}

impl Alipay {
    pub(super) fn new(settings: config::Alipay) -> Result<Self, StartError> {
        let wrong = |key: &str, what: &str| {
            StartError(format!("fix the setting `upstream.alipay.{key}`: expected {what}, in base64 or PEM"))
        };
        let ours = der(&settings.private_key)
            .and_then(|der| RsaKeyPair::from_pkcs8(&der).or_else(|_| RsaKeyPair::from_der(&der)).ok());
        let theirs = der(&settings.alipay_public_key).and_then(|der| {
            Some(SubjectPublicKeyInfoRef::try_from(der.as_slice()).ok()?.subject_public_key.raw_bytes().to_vec())
        });
        Ok(Self {
            http: outgoing::client()?,
            our_key: ours.ok_or_else(|| wrong("private_key", "an RSA private key of 2,048 bits"))?,
            their_key: UnparsedPublicKey::new(
                &RSA_PKCS1_2048_8192_SHA256,
                theirs.ok_or_else(|| wrong("alipay_public_key", "an RSA public key"))?,
            ),
            settings,
        })
    }

    pub(super) fn authorize_url(&self, trip: &PendingSignIn) -> Url {
        let mut url = page(&self.settings.authorize_endpoint, "/oauth2/publicAppAuthorize.htm");
        url.query_pairs_mut().extend_pairs([
            ("app_id", self.settings.app_id.0.as_str()),
            ("scope", "auth_user"),
            ("redirect_uri", &trip.redirect_uri),
            ("state", &trip.state),
        ]);
        url
    }

    /// RSA2, over the sorted pairs as they are before any escaping.
    fn sign(&self, pairs: &BTreeMap<&str, &str>) -> Result<String, Failure> {
        let text = pairs.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("&");
        let mut signature = vec![0; self.our_key.public().modulus_len()];
        self.our_key
            .sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), text.as_bytes(), &mut signature)
            .map_err(unavailable)?;
        Ok(BASE64_STANDARD.encode(signature))
    }

    pub(super) async fn identify(&self, code: &str, now: Time) -> Result<Vec<String>, Failure> {
        // Alipay reads the timestamp as Beijing time.
        let (app_id, timestamp) = (self.settings.app_id.0.as_str(), now.to_second(offset!(+8)));
        let mut pairs = BTreeMap::from([
            ("app_id", app_id),
            ("charset", "utf-8"),
            ("code", code),
            ("format", "json"),
            ("grant_type", "authorization_code"),
            ("method", "alipay.system.oauth.token"),
            ("sign_type", "RSA2"),
            ("timestamp", &timestamp),
            ("version", "1.0"),
        ]);
        let signature = self.sign(&pairs)?;
        pairs.insert("sign", &signature);
        let (body, query): (Vec<_>, Vec<_>) =
            pairs.into_iter().partition(|(name, _)| ["code", "grant_type"].contains(name));
        let request = self.http.post(page(&self.settings.api_endpoint, "/gateway.do")).query(&query).form(&body);
        let answer = self.verified(&super::text(request).await?)?;
        let ids = [
            filled(&answer, "open_id").map(|id| format!("{app_id} {id}")),
            filled(&answer, "user_id").map(|id| format!("user_id {id}")),
        ];
        Some(ids.into_iter().flatten().collect::<Vec<_>>())
            .filter(|ids| !ids.is_empty())
            .ok_or_else(|| refusal(&answer))
    }

    /// The signature is over the inner object's own bytes, which parsing and writing it again would change.
    fn verified(&self, text: &str) -> Result<Value, Failure> {
        let parts: HashMap<String, &RawValue> =
            serde_json::from_str(text).map_err(|_| unavailable("its answer is not JSON"))?;
        let value =
            |name| parts.get(name).and_then(|raw| serde_json::from_str::<Value>(raw.get()).ok()).unwrap_or_default();
        const ANSWER: &str = "alipay_system_oauth_token_response";
        let inner = parts.get(ANSWER).ok_or_else(|| refusal(&value("error_response")))?;
        let signature = BASE64_STANDARD.decode(value("sign").as_str().unwrap_or_default()).unwrap_or_default();
        let checked = self.their_key.verify(inner.get().as_bytes(), &signature);
        checked
            .map(|()| value(ANSWER))
            .map_err(|_| unavailable("its answer's signature is wrong: check `alipay_public_key`"))
    }
}

fn refusal(answer: &Value) -> Failure {
    match filled(answer, "sub_code") {
        Some("isv.code-invalid") => Failure::BadCode,
        code => unavailable(code.unwrap_or("it named no one")),
    }
}
