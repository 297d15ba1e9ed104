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
    pub sms_per_day: u32,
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
}

impl Default for Passwords {
    fn default() -> Self {
        Self { memory_kib: 19 * 1024, iterations: 2, queue: 512 }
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

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Brand {
    pub logo: Option<PathBuf>,
    pub accent: Colour,
    pub terms_file: Option<PathBuf>,
    pub terms_file_en: Option<PathBuf>,
    pub terms_version: Id,
}

impl Default for Brand {
    fn default() -> Self {
        Self { logo: None, accent: Colour::NAVY, terms_file: None, terms_file_en: None, terms_version: Id("1".into()) }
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
    /// Without one there is no `/metrics`.
    #[validate(length(min = 8))]
    pub token: Option<String>,
}
