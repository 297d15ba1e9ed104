//! The tables of settings, with their defaults and ranges.

use std::path::PathBuf;

use serde::Deserialize;
use validator::Validate;

use super::Id;
use crate::domain::colour::Colour;

#[derive(Default, Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Databases {
    #[validate(nested)]
    pub main: Database,
}

#[derive(Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Database {
    pub url: Option<String>,
    #[validate(range(min = 1, max = 1000))]
    pub pool_size: u32,
    #[validate(range(min = 1))]
    pub timeout: u8,
}

impl Default for Database {
    fn default() -> Self {
        Self { url: None, pool_size: 8, timeout: 3 }
    }
}

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Throttle {
    pub code_cooldown_secs: u32,
    pub codes_per_contact_per_day: u32,
    pub codes_per_address_per_hour: u32,
    pub codes_per_partner_per_hour: u32,
    pub failures_per_address_per_hour: u32,
    /// The default for each of the three daily SMS budgets below.
    pub sms_per_day: u32,
    pub sms_sign_up_codes_per_day: Option<u32>,
    pub sms_user_codes_per_day: Option<u32>,
    pub sms_notices_per_day: Option<u32>,
    /// This and the next three each cap one share of a larger limit. If `None`, the share is derived from that limit.
    pub sms_per_user_per_day: Option<u32>,
    pub sms_per_partner_per_day: Option<u32>,
    pub codes_per_contact_per_hour: Option<u32>,
    pub codes_per_app_address_per_hour: Option<u32>,
    pub pay_failures_per_partner_per_hour: u32,
}

impl Default for Throttle {
    fn default() -> Self {
        Self {
            code_cooldown_secs: 60,
            codes_per_contact_per_day: 10,
            codes_per_address_per_hour: 20,
            codes_per_partner_per_hour: 2000,
            failures_per_address_per_hour: 100,
            sms_per_day: 10_000,
            sms_sign_up_codes_per_day: None,
            sms_user_codes_per_day: None,
            sms_notices_per_day: None,
            sms_per_user_per_day: None,
            sms_per_partner_per_day: None,
            codes_per_contact_per_hour: None,
            codes_per_app_address_per_hour: None,
            pay_failures_per_partner_per_hour: 100,
        }
    }
}

#[derive(Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub struct Passwords {
    #[validate(range(min = 8, max = 4_194_304))]
    pub memory_kib: u32,
    #[validate(range(min = 1, max = 100))]
    pub iterations: u32,
    #[validate(range(min = 1, max = 100_000))]
    pub queue: usize,
    pub(crate) engine: Engine,
}

/// The Argon2 implementation. Both give the same hashes.
#[derive(Clone, Copy, PartialEq, Deserialize)]
pub(crate) enum Engine {
    #[serde(rename = "vector", alias = "argon2-rust")]
    Vector,
    #[serde(rename = "reference", alias = "argon2")]
    Reference,
}

impl Default for Passwords {
    fn default() -> Self {
        Self { memory_kib: 19 * 1024, iterations: 2, queue: 512, engine: Engine::Vector }
    }
}

#[derive(Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub struct Session {
    #[validate(range(min = 1))]
    pub idle_secs: u32,
}

impl Default for Session {
    fn default() -> Self {
        Self { idle_secs: 600 }
    }
}

/// Outside code builds this, so it keeps the fields of 0.2.0. `BrandTable` reads every key.
#[derive(Deserialize)]
#[serde(from = "BrandTable")]
pub struct Brand {
    pub logo: Option<PathBuf>,
    pub accent: Colour,
    pub terms_file: Option<PathBuf>,
    pub terms_file_en: Option<PathBuf>,
    pub terms_version: Id,
    pub support_phone: Option<Id>,
    pub support_email: Option<String>,
    pub support_url: Option<url::Url>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct BrandTable {
    logo: Option<PathBuf>,
    accent: Option<Colour>,
    pub agreements_dir: Option<PathBuf>,
    pub footer: Vec<FooterLine>,
    pub texts_dir: Option<PathBuf>,
    pub root_files_dir: Option<PathBuf>,
    terms_file: Option<PathBuf>,
    terms_file_en: Option<PathBuf>,
    terms_version: Option<Id>,
    support_phone: Option<Id>,
    support_email: Option<String>,
    #[serde(deserialize_with = "super::providers::optional_http_url")]
    support_url: Option<url::Url>,
}

#[derive(Deserialize, serde::Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FooterLine {
    text: String,
    #[serde(default, deserialize_with = "super::providers::optional_http_url")]
    url: Option<url::Url>,
}

impl From<BrandTable> for Brand {
    fn from(table: BrandTable) -> Self {
        Self {
            logo: table.logo,
            accent: table.accent.unwrap_or(Colour::NAVY),
            terms_file: table.terms_file,
            terms_file_en: table.terms_file_en,
            terms_version: table.terms_version.unwrap_or(Id("1".into())),
            support_phone: table.support_phone,
            support_email: table.support_email,
            support_url: table.support_url,
        }
    }
}

impl Default for Brand {
    fn default() -> Self {
        BrandTable::default().into()
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Log {
    pub format: LogFormat,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LogFormat {
    #[default]
    Text,
    Json,
}

#[derive(Default, Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub struct Metrics {
    /// The bearer token for `/metrics`. If it is unset, that route answers 404.
    #[validate(length(min = 8))]
    pub token: Option<String>,
}

#[derive(Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Retention {
    #[validate(range(min = 1))]
    pub address_days: u16,
    #[validate(range(max = 100))]
    pub identity_years: u8,
}

impl Default for Retention {
    fn default() -> Self {
        Self { address_days: 190, identity_years: 0 }
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct StaffRules {
    pub second_approval: bool,
}
