//! The settings of real-name checks.

use serde::Deserialize;
use url::Url;

use super::providers::fixed;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct RealNames {
    pub provider: RealNameProvider,
    pub aliyun: Option<AliyunKeys>,
    pub tencent: Option<TencentKeys>,
    pub checks_per_user_per_day: u32,
}

impl Default for RealNames {
    fn default() -> Self {
        Self { provider: RealNameProvider::Format, aliyun: None, tencent: None, checks_per_user_per_day: 5 }
    }
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum RealNameProvider {
    Format,
    Aliyun,
    Tencent,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct AliyunKeys {
    #[serde(default = "aliyun_endpoint", deserialize_with = "super::providers::origin")]
    pub endpoint: Url,
    pub access_key_id: String,
    pub access_key_secret: String,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct TencentKeys {
    #[serde(default = "tencent_endpoint", deserialize_with = "super::providers::origin")]
    pub endpoint: Url,
    pub secret_id: String,
    pub secret_key: String,
    /// Optional, since Tencent's real-name calls need no region.
    pub region: Option<String>,
}

fn aliyun_endpoint() -> Url {
    fixed("https://cloudauth.aliyuncs.com")
}

fn tencent_endpoint() -> Url {
    fixed("https://faceid.tencentcloudapi.com")
}
