//! Providers that users sign in with. Each says where to send a browser, and whom a code stands for.

mod alipay;
mod oidc;
pub mod wechat;

use std::collections::BTreeMap;

use reqwest::RequestBuilder;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use url::Url;

use crate::config;
use crate::domain::language::Language;
use crate::domain::time::Time;
use crate::i18n::Phrase;
use crate::outgoing;
use crate::start_error::StartError;

pub const WECHAT: &str = "wechat";
const ALIPAY: &str = "alipay";
/// Names that an OIDC provider's key may not have, because other pages under `/login` use them.
const RESERVED: [&str; 5] = [WECHAT, ALIPAY, "code", "passkey", "link"];

/// Someone whom a provider vouches for.
#[derive(Clone, Serialize, Deserialize)]
pub struct Person {
    pub provider: String,
    /// Every id that the provider has for this person, the most stable first.
    pub subjects: Vec<String>,
}

pub enum Failure {
    /// The code is wrong, spent or too old.
    BadCode,
    /// WeChat returned a placeholder account (`is_snapshotuser`), because the person has not yet consented.
    NotAPerson,
    /// The provider did not answer, or is set up wrongly. The text is for the log, and holds no secret.
    Unavailable(String),
}

/// The state that the server keeps between redirecting a browser to a provider and the callback.
#[derive(Clone, Serialize, Deserialize)]
pub struct PendingSignIn {
    pub state: String,
    /// PKCE's verifier. Its challenge is the nonce too.
    pub secret: String,
    pub redirect_uri: String,
    pub is_inside_wechat: bool,
}

pub struct Upstreams {
    pub wechat: Option<wechat::WeChat>,
    alipay: Option<alipay::Alipay>,
    others: BTreeMap<String, oidc::Provider>,
}

impl Upstreams {
    pub fn of(settings: &config::Upstreams) -> Result<Self, StartError> {
        let mut others = BTreeMap::new();
        for (key, provider) in &settings.oidc {
            let is_plain = key.bytes().all(|it| it.is_ascii_lowercase() || it.is_ascii_digit() || b"-_".contains(&it));
            if !is_plain || RESERVED.contains(&key.as_str()) {
                return Err(StartError(format!(
                    "rename `upstream.oidc.{key}`: use a-z, 0-9, - and _, and none of {RESERVED:?}"
                )));
            }
            others.insert(key.clone(), oidc::Provider::new(key, provider.clone())?);
        }
        Ok(Self {
            wechat: settings.wechat.clone().map(wechat::WeChat::new).transpose()?,
            alipay: settings.alipay.clone().map(alipay::Alipay::new).transpose()?,
            others,
        })
    }

    /// The providers that work in this browser. WeChat's built-in browser blocks Alipay.
    pub fn offered(&self, is_inside_wechat: bool) -> Vec<&str> {
        let wechat = self.wechat.as_ref().and_then(|it| it.app_for(is_inside_wechat)).map(|_| WECHAT);
        let alipay = self.alipay.as_ref().filter(|_| !is_inside_wechat).map(|_| ALIPAY);
        wechat.into_iter().chain(alipay).chain(self.others.keys().map(String::as_str)).collect()
    }

    pub fn name(&self, provider: &str, language: Language) -> String {
        match provider {
            WECHAT => Phrase::new("upstream-wechat").say(language),
            ALIPAY => Phrase::new("upstream-alipay").say(language),
            _ => self.others.get(provider).and_then(oidc::Provider::name).unwrap_or(provider).to_owned(),
        }
    }

    pub async fn authorize_url(&self, provider: &str, trip: &PendingSignIn) -> Result<Url, Failure> {
        match (provider, &self.wechat, &self.alipay) {
            (WECHAT, Some(wechat), _) => wechat.authorize_url(trip),
            (ALIPAY, _, Some(alipay)) => Ok(alipay.authorize_url(trip)),
            _ => self.other(provider)?.authorize_url(trip).await,
        }
    }

    pub async fn identify(
        &self,
        provider: &str,
        trip: &PendingSignIn,
        code: &str,
        now: Time,
    ) -> Result<Person, Failure> {
        let subjects = match (provider, &self.wechat, &self.alipay) {
            (WECHAT, Some(wechat), _) => wechat.identify(trip, code).await,
            (ALIPAY, _, Some(alipay)) => alipay.identify(code, now).await,
            _ => self.other(provider)?.identify(trip, code, now).await,
        };
        Ok(Person { provider: provider.to_owned(), subjects: subjects? })
    }

    fn other(&self, key: &str) -> Result<&oidc::Provider, Failure> {
        self.others.get(key).ok_or_else(|| unavailable("it is not set up"))
    }
}

fn unavailable(cause: impl ToString) -> Failure {
    Failure::Unavailable(cause.to_string())
}

fn below(endpoint: &Url, path: &str) -> Url {
    let mut url = endpoint.clone();
    url.set_path(&format!("{}{path}", endpoint.path().trim_end_matches('/')));
    url
}

async fn text(request: RequestBuilder) -> Result<String, Failure> {
    let response = request.send().await.map_err(|error| unavailable(outgoing::cause(error)))?;
    outgoing::text(response).await.map_err(unavailable)
}

/// Parses the response as JSON, whatever its status and content type.
async fn json(request: RequestBuilder) -> Result<Value, Failure> {
    serde_json::from_str(&text(request).await?).map_err(|_| unavailable("its answer is not JSON"))
}

fn filled<'a>(answer: &'a Value, name: &str) -> Option<&'a str> {
    answer[name].as_str().filter(|text| !text.is_empty())
}
