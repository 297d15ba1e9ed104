//! The settings of WeChat, Alipay and other providers that users sign in with.

use std::collections::BTreeMap;

use serde::Deserialize;
use url::Url;

use super::providers::{Id, fixed, http_url};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Upstreams {
    pub wechat: Option<WeChat>,
    pub alipay: Option<Alipay>,
    pub oidc: BTreeMap<String, OidcUpstream>,
}

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WeChat {
    pub web: Option<WeChatApp>,
    pub official_account: Option<WeChatApp>,
    pub mini_program: Option<WeChatApp>,
    #[serde(deserialize_with = "http_url")]
    pub authorize_endpoint: Url,
    #[serde(deserialize_with = "http_url")]
    pub api_endpoint: Url,
}

impl Default for WeChat {
    fn default() -> Self {
        let (authorize_endpoint, api_endpoint) =
            (fixed("https://open.weixin.qq.com"), fixed("https://api.weixin.qq.com"));
        Self { web: None, official_account: None, mini_program: None, authorize_endpoint, api_endpoint }
    }
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct WeChatApp {
    pub app_id: String,
    pub secret: String,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Alipay {
    pub app_id: Id,
    pub private_key: String,
    pub alipay_public_key: String,
    #[serde(default = "alipay_pages", deserialize_with = "http_url")]
    pub authorize_endpoint: Url,
    #[serde(default = "alipay_gateway", deserialize_with = "http_url")]
    pub api_endpoint: Url,
}

fn alipay_pages() -> Url {
    fixed("https://openauth.alipay.com")
}

fn alipay_gateway() -> Url {
    fixed("https://openapi.alipay.com")
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct OidcUpstream {
    /// Not a `Url`, which would add a slash: it must match the provider's own spelling.
    pub issuer: String,
    pub client_id: Id,
    pub client_secret: String,
    /// The provider's name as shown to users. Defaults to its key.
    pub name: Option<String>,
}
