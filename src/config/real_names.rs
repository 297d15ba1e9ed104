//! The settings of identity documents, what is collected with them, and real-name checks.

use serde::de::Error;
use serde::{Deserialize, Deserializer};
use time::Date;
use url::Url;

use super::Id;
use super::providers::fixed;
use crate::domain::document::DocumentKind;
use crate::domain::person::{Demands, Item, ReviewPolicy};
use crate::domain::time::parse_date;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct RealNames {
    pub provider: RealNameProvider,
    pub aliyun: Option<AliyunKeys>,
    pub tencent: Option<TencentKeys>,
    pub checks_per_user_per_day: u32,
    /// The kinds of document that the opening form offers. The first is chosen to begin with.
    #[serde(deserialize_with = "at_least_one")]
    pub documents: Vec<DocumentKind>,
    #[serde(deserialize_with = "collected")]
    collect: Vec<Item>,
    review: ReviewPolicy,
    #[serde(deserialize_with = "day")]
    collect_by: Option<Date>,
    grace_days: Option<u16>,
}

impl RealNames {
    pub fn demands(&self) -> Demands {
        let Self { review, collect_by, grace_days, .. } = *self;
        Demands { collect: self.collect.clone(), review, collect_by, grace_days }
    }
}

impl Default for RealNames {
    fn default() -> Self {
        use DocumentKind::{HomeReturnPermit, Passport, ResidentId, TaiwanPermit};
        Self {
            provider: RealNameProvider::Format,
            aliyun: None,
            tencent: None,
            checks_per_user_per_day: 5,
            documents: vec![ResidentId, Passport, HomeReturnPermit, TaiwanPermit],
            collect: Vec::new(),
            review: ReviewPolicy::None,
            collect_by: None,
            grace_days: None,
        }
    }
}

/// An environment variable gives `01` as a number.
fn at_least_one<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<DocumentKind>, D::Error> {
    let parse =
        |Id(code)| DocumentKind::parse(&code).map_err(|_| format!("`{code}` is no `id_type`, such as `01` or `03`"));
    match Vec::deserialize(from)?.into_iter().map(parse).collect::<Result<Vec<_>, _>>().map_err(D::Error::custom)? {
        kinds if kinds.is_empty() => Err(D::Error::custom("list at least one kind of document")),
        kinds => Ok(kinds),
    }
}

fn collected<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Item>, D::Error> {
    let parse = |name: String| {
        let item = name.parse().ok().filter(|item| *item != Item::Identity);
        item.ok_or_else(|| format!("`{name}` is none of validity, nationality, occupation, residence and pictures"))
    };
    Vec::deserialize(from)?.into_iter().map(parse).collect::<Result<_, _>>().map_err(D::Error::custom)
}

fn day<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Date>, D::Error> {
    let day = String::deserialize(from).ok().and_then(|text| parse_date(&text).ok());
    day.map(Some).ok_or_else(|| D::Error::custom("give a date in quotes, such as \"2030-12-31\""))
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
