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
use crate::domain::signature::percent_encode;
use crate::domain::time::Time;
use crate::i18n::Phrase;
use crate::outgoing;
use crate::start_error::StartError;

pub const WECHAT: &str = "wechat";
pub const ALIPAY: &str = "alipay";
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
    /// WeChat has blocked this person's account as a risk.
    Blocked,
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

/// The kind of browser, as far as it decides which providers work.
#[derive(Clone, Copy, PartialEq)]
pub enum Surroundings {
    Desktop,
    Phone,
    WeChat,
    Alipay,
}

impl Surroundings {
    pub fn of(user_agent: Option<&str>) -> Self {
        let signs = [("MicroMessenger", Self::WeChat), ("AlipayClient", Self::Alipay), ("Mobi", Self::Phone)];
        signs
            .into_iter()
            .find(|(sign, _)| user_agent.is_some_and(|it| it.contains(sign)))
            .map_or(Self::Desktop, |it| it.1)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Here,
    /// Our page must be opened in the provider's app.
    InItsApp,
}

/// The link that opens one of our pages inside Alipay's app.
pub fn inside_alipay(url: &str) -> String {
    format!("alipays://platformapi/startapp?appId=20000067&url={}", percent_encode(url))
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

    /// Whether the provider is set up for signing in on a page, in any browser.
    pub fn has(&self, provider: &str) -> bool {
        [Surroundings::Desktop, Surroundings::WeChat]
            .iter()
            .any(|it| self.offered(*it).iter().any(|it| it.0 == provider))
    }

    /// The providers to show in this browser, and how each is reached from it.
    pub fn offered(&self, surroundings: Surroundings) -> Vec<(&str, Reach)> {
        let has_wechat = |is_inside| self.wechat.as_ref().is_some_and(|it| it.app_for(is_inside).is_some());
        let wechat = match surroundings {
            Surroundings::Desktop => has_wechat(false).then_some(Reach::Here),
            Surroundings::WeChat => has_wechat(true).then_some(Reach::Here),
            // Outside its app, WeChat shows a QR code, which a phone cannot scan from its own screen.
            Surroundings::Phone | Surroundings::Alipay => has_wechat(true).then_some(Reach::InItsApp),
        };
        let alipay = self.alipay.as_ref().and(match surroundings {
            Surroundings::Desktop | Surroundings::Alipay => Some(Reach::Here),
            Surroundings::Phone => Some(Reach::InItsApp),
            // WeChat's browser blocks Alipay.
            Surroundings::WeChat => None,
        });
        let own = [(WECHAT, wechat), (ALIPAY, alipay)].into_iter().filter_map(|(key, reach)| Some((key, reach?)));
        own.chain(self.others.keys().map(|key| (key.as_str(), Reach::Here))).collect()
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
