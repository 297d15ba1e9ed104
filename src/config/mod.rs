//! Typed settings, from `Rocket.toml` and `ROCKET_*` variables, checked at start.

mod bank;
mod providers;
mod real_names;
mod sources;
mod tables;
mod unknown_keys;
mod upstreams;

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;

use ipnet::IpNet;
use rocket::figment::Figment;
use serde::{Deserialize, Deserializer};
use time::UtcOffset;
use time::macros::{format_description, offset};
use url::Url;
use validator::Validate;

pub use self::bank::{Bank, BankProvider};
pub(crate) use self::bank::{BankOptions, ExtraCall, PasswordKeeper};
pub use self::providers::*;
pub(crate) use self::real_names::*;
use self::sources::unreadable;
pub use self::sources::{defaults, figment};
pub use self::tables::*;
pub(crate) use self::unknown_keys::{idle_template_dir, unknown_keys};
pub(crate) use self::upstreams::*;
use crate::domain::partner::parse_network;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct SettingsError(pub String);

#[derive(Deserialize, Validate)]
#[serde(default)]
pub struct Settings {
    pub address: IpAddr,
    pub port: u16,
    base_url: Option<Url>,
    pub data_dir: PathBuf,
    #[validate(nested)]
    databases: Databases,
    pub master_key: Option<String>,
    #[validate(length(min = 1, max = 50))]
    pub site_name: String,
    #[serde(deserialize_with = "utc_offset")]
    pub time_zone: UtcOffset,
    pub mail: Mail,
    pub sms: Sms,
    pub bank: Bank,
    #[serde(skip)]
    pub(crate) bank_options: BankOptions,
    pub throttle: Throttle,
    #[validate(nested)]
    pub passwords: Passwords,
    #[validate(nested)]
    pub session: Session,
    pub brand: Brand,
    #[serde(skip)]
    pub(crate) agreements_dir: Option<PathBuf>,
    #[serde(skip)]
    pub(crate) footer: Vec<FooterLine>,
    #[serde(skip)]
    pub(crate) texts_dir: Option<PathBuf>,
    #[serde(skip)]
    pub(crate) root_files_dir: Option<PathBuf>,
    pub log: Log,
    #[validate(nested)]
    pub metrics: Metrics,
    pub(crate) identity: RealNames,
    #[validate(nested)]
    pub(crate) retention: Retention,
    pub(crate) staff: StaffRules,
    pub(crate) upstream: Upstreams,
    #[serde(deserialize_with = "networks")]
    pub(crate) trusted_proxies: Vec<IpNet>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            address: Ipv4Addr::LOCALHOST.into(),
            port: 8000,
            base_url: None,
            data_dir: "data".into(),
            databases: Databases::default(),
            master_key: None,
            site_name: "Kaihu".into(),
            time_zone: offset!(+8),
            mail: Mail::default(),
            sms: Sms::default(),
            bank: Bank::default(),
            bank_options: BankOptions::of_sandbox(PasswordKeeper::default()),
            throttle: Throttle::default(),
            passwords: Passwords::default(),
            session: Session::default(),
            brand: Brand::default(),
            agreements_dir: None,
            footer: Vec::new(),
            texts_dir: None,
            root_files_dir: None,
            log: Log::default(),
            metrics: Metrics::default(),
            identity: RealNames::default(),
            retention: Retention::default(),
            staff: StaffRules::default(),
            upstream: Upstreams::default(),
            trusted_proxies: Vec::new(),
        }
    }
}

impl Settings {
    pub fn read(figment: &Figment) -> Result<Self, SettingsError> {
        figment.extract::<rocket::Config>().map_err(unreadable)?;
        let mut settings: Self = figment.extract().map_err(unreadable)?;
        settings.sms.read_parameters(figment)?;
        settings.bank_options = figment.focus("bank").extract().map_err(unreadable)?;
        let brand: BrandTable = figment.focus("brand").extract().map_err(unreadable)?;
        (settings.agreements_dir, settings.footer) = (brand.agreements_dir, brand.footer);
        (settings.texts_dir, settings.root_files_dir) = (brand.texts_dir, brand.root_files_dir);
        let BankOptions { page_origins, trade_password, .. } = &settings.bank_options;
        if settings.bank.provider == BankProvider::Http
            && *trade_password == PasswordKeeper::Bank
            && page_origins.is_empty()
        {
            return Err(SettingsError(
                "add the setting `bank.http.page_origins`: a bank that keeps the trade password needs its own pages"
                    .into(),
            ));
        }
        if let Err(errors) = settings.validate() {
            return Err(SettingsError(format!("fix the setting `{}`: it is out of range", first_key(&errors))));
        }
        if !settings.base_url.iter().all(|url| url.scheme().starts_with("http") && is_origin(url)) {
            return Err(SettingsError("fix the setting `base_url`: give only http(s), a host and a port".into()));
        }
        let database = settings.database().url;
        // For an empty path or `:memory:`, SQLite would give each connection its own empty database.
        let is_keywords = database
            .split(' ')
            .any(|word| ["host=", "dbname=", "password=", "user="].iter().any(|it| word.starts_with(it)));
        let is_no_file =
            database.is_empty() || database.contains(":memory:") || database.contains("://") || is_keywords;
        if is_no_file && !is_postgres(&database) {
            return Err(SettingsError(
                "fix the setting `databases.main.url`: give a file's path or postgres://…".into(),
            ));
        }
        Ok(settings)
    }

    /// Without a trailing slash.
    pub fn base_url(&self) -> String {
        let host = if self.address.is_unspecified() { Ipv4Addr::LOCALHOST.into() } else { self.address };
        match &self.base_url {
            Some(url) => url.origin().ascii_serialization(),
            None => format!("http://{}", SocketAddr::new(host, self.port)),
        }
    }

    pub fn is_https(&self) -> bool {
        self.base_url.as_ref().is_some_and(|url| url.scheme() == "https")
    }

    pub fn database(&self) -> rocket_sync_db_pools::Config {
        let Database { url, pool_size, timeout } = &self.databases.main;
        let default_url = || self.data_dir.join("kaihu.db").to_string_lossy().into_owned();
        rocket_sync_db_pools::Config {
            url: url.clone().unwrap_or_else(default_url),
            pool_size: *pool_size,
            timeout: *timeout,
        }
    }

    /// How long a request waits for one database call: the timeout for getting a connection, plus one second.
    pub(crate) fn database_call_timeout(&self) -> std::time::Duration {
        std::time::Duration::from_secs(u64::from(self.databases.main.timeout) + 1)
    }

    /// Describes the database for people to read, without any password.
    pub(crate) fn database_name(&self) -> String {
        let url = self.database().url;
        if !is_postgres(&url) {
            return format!("SQLite at {}", std::path::absolute(&url).unwrap_or(url.into()).display());
        }
        let place = url.rsplit_once('@').or(url.split_once("://")).map_or("", |(_, place)| place);
        format!("PostgreSQL at {}", place.split('?').take(1).collect::<String>())
    }

    pub(crate) fn bank_name(&self) -> Option<&str> {
        self.bank.name.as_deref().or((self.bank.provider == BankProvider::Sandbox).then_some("Sandbox Bank"))
    }

    /// Where messages go when no provider is set.
    pub fn sent_dir(&self) -> PathBuf {
        self.data_dir.join("sent")
    }
}

/// Whether the URL has only a scheme, a host and a port.
fn is_origin(url: &Url) -> bool {
    url.as_str() == format!("{}/", url.origin().ascii_serialization())
}

fn first_key(errors: &validator::ValidationErrors) -> String {
    match errors.errors().iter().next() {
        Some((name, validator::ValidationErrorsKind::Struct(inner))) => format!("{name}.{}", first_key(inner)),
        Some((name, _)) => name.to_string(),
        None => String::new(),
    }
}

fn networks<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<IpNet>, D::Error> {
    let parse = |typed: &String| {
        parse_network(typed).map_err(|_| serde::de::Error::custom("expected networks such as 192.0.2.0/24"))
    };
    Vec::<String>::deserialize(deserializer)?.iter().map(parse).collect()
}

fn utc_offset<'de, D: Deserializer<'de>>(deserializer: D) -> Result<UtcOffset, D::Error> {
    let format = format_description!("[offset_hour sign:mandatory]:[offset_minute]");
    UtcOffset::parse(&String::deserialize(deserializer)?, format)
        .map_err(|_| serde::de::Error::custom("expected an offset such as +08:00"))
}

pub fn is_postgres(url: &str) -> bool {
    url.starts_with("postgres://") || url.starts_with("postgresql://")
}
