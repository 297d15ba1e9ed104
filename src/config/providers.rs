//! The settings of mail and SMS, and of a gateway.

use std::collections::HashMap;

use rocket::figment::Figment;
use serde::{Deserialize, Deserializer};
use url::Url;

use super::SettingsError;
use crate::domain::message::MessageKind;
use crate::domain::mobile::Mobile;
use crate::domain::opening::OperationKind;
use crate::domain::signature::sign_webhook;
use crate::start_error::StartError;

const MAINLAND: &str = "templates";

/// The chosen provider's settings table, or an error that tells the operator to add it.
pub fn needed<T: Clone>(name: &str, table: &Option<T>) -> Result<T, StartError> {
    table.clone().ok_or_else(|| StartError(format!("add the settings in `{name}`, which its provider needs")))
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Mail {
    pub url: Option<String>,
    pub from: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Sms {
    pub provider: SmsProvider,
    /// Empty allows every country.
    pub country_codes: Vec<u16>,
    pub aliyun: Option<Aliyun>,
    pub tencent: Option<Tencent>,
    pub twilio: Option<Twilio>,
    pub http: Option<Gateway>,
    /// The `params` that the settings list for a template, keyed by template table and message kind.
    #[serde(skip)]
    pub(crate) parameters: HashMap<(&'static str, MessageKind), Vec<String>>,
}

impl Sms {
    pub(super) fn read_parameters(&mut self, figment: &Figment) -> Result<(), SettingsError> {
        let vendor = if self.provider == SmsProvider::Aliyun { "aliyun" } else { "tencent" };
        for (table, &kind) in [MAINLAND, "foreign_templates"]
            .into_iter()
            .flat_map(|table| MessageKind::ALL.iter().map(move |kind| (table, kind)))
        {
            let key = format!("sms.{vendor}.{table}.{kind}.params");
            if !figment.contains(&key) {
                continue;
            }
            let listed: Vec<String> = figment.extract_inner(&key).map_err(super::sources::unreadable)?;
            let (has, secret) = (kind.parameters(), ["code", "link"]);
            if listed.iter().any(|name| !has.contains(&name.as_str()))
                || has.iter().any(|name| secret.contains(name) && !listed.iter().any(|it| it == name))
            {
                return Err(SettingsError(format!(
                    "fix the setting `{key}`: choose from [{}], and keep any code or link",
                    has.join(", ")
                )));
            }
            self.parameters.insert((table, kind), listed);
        }
        Ok(())
    }

    /// The messages that the chosen vendor has no mainland template for.
    pub fn unmapped(&self) -> Vec<&'static str> {
        let lacks = |kind| self.table(MAINLAND).is_some_and(|table| !table.contains_key(&kind));
        let is_replaced = |kind| kind == MessageKind::ResetLink && !lacks(MessageKind::SupportResetCode);
        MessageKind::ALL.iter().filter(|kind| lacks(**kind) && !is_replaced(**kind)).map(|kind| kind.as_str()).collect()
    }

    /// Mainland and foreign numbers have templates of their own.
    pub(crate) fn table_for(to: &Mobile) -> &'static str {
        if to.has_country_code(86) { MAINLAND } else { "foreign_templates" }
    }

    /// The chosen vendor's template table of this name. `None` for a vendor that takes no templates.
    fn table(&self, name: &str) -> Option<&Templates> {
        let (mainland, foreign) = match self.provider {
            SmsProvider::Aliyun => self.aliyun.as_ref().map(|it| (&it.templates, &it.foreign_templates)),
            SmsProvider::Tencent => self.tencent.as_ref().map(|it| (&it.templates, &it.foreign_templates)),
            SmsProvider::File | SmsProvider::Twilio | SmsProvider::Http => None,
        }?;
        Some(if name == MAINLAND { mainland } else { foreign })
    }

    /// The vendor's id for this template.
    pub(crate) fn template_id(&self, kind: MessageKind, to: &Mobile) -> Option<&str> {
        self.table(Self::table_for(to))?.get(&kind).map(|id| id.0.as_str())
    }

    /// Whether this message is skipped: the vendor has no template for it,
    /// and the message is optional or has a substitute.
    pub(crate) fn skips_message(&self, kind: MessageKind, to: &Mobile) -> bool {
        let is_replaced =
            kind == MessageKind::ResetLink && self.template_id(MessageKind::SupportResetCode, to).is_some();
        (kind.is_optional() || is_replaced) && self.table(MAINLAND).is_some() && self.template_id(kind, to).is_none()
    }
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SmsProvider {
    #[default]
    File,
    Aliyun,
    Tencent,
    Twilio,
    Http,
}

pub type Templates = HashMap<MessageKind, Id>;

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Aliyun {
    #[serde(default = "aliyun_endpoint", deserialize_with = "origin")]
    pub endpoint: Url,
    pub access_key_id: String,
    pub access_key_secret: String,
    pub sign_name: String,
    pub templates: Templates,
    #[serde(default)]
    pub foreign_templates: Templates,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tencent {
    #[serde(default = "tencent_endpoint", deserialize_with = "origin")]
    pub endpoint: Url,
    pub region: String,
    pub secret_id: String,
    pub secret_key: String,
    pub app_id: Id,
    pub sign_name: String,
    pub templates: Templates,
    #[serde(default)]
    pub foreign_templates: Templates,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Twilio {
    #[serde(default = "twilio_endpoint", deserialize_with = "origin")]
    pub endpoint: Url,
    pub account_sid: String,
    pub auth_token: String,
    /// A number, a sender name or a messaging service's id.
    pub from: Id,
}

pub(super) fn http_url<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Url, D::Error> {
    let url = Url::deserialize(deserializer)?;
    let is_http = matches!(url.scheme(), "http" | "https");
    if is_http { Ok(url) } else { Err(serde::de::Error::custom("expected an http(s) URL")) }
}

pub(super) fn optional_http_url<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Url>, D::Error> {
    http_url(deserializer).map(Some)
}

/// Accepts a URL with no path, because a vendor's path is fixed and may be part of its signature.
pub(super) fn origin<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Url, D::Error> {
    let url = http_url(deserializer)?;
    if super::is_origin(&url) { Ok(url) } else { Err(serde::de::Error::custom("give only http(s), a host and a port")) }
}

pub(super) fn fixed(url: &str) -> Url {
    url.parse().expect("a constant URL")
}

fn aliyun_endpoint() -> Url {
    fixed("https://dysmsapi.aliyuncs.com")
}

fn tencent_endpoint() -> Url {
    fixed("https://sms.tencentcloudapi.com")
}

fn twilio_endpoint() -> Url {
    fixed("https://api.twilio.com")
}

/// A server of the operator's, called with signed JSON.
#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Gateway {
    #[serde(deserialize_with = "http_url")]
    pub url: Url,
    pub secret: WebhookSecret,
    /// The optional operations that a bank's gateway has.
    #[serde(default, deserialize_with = "operations")]
    pub operations: Vec<OperationKind>,
}

fn operations<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<OperationKind>, D::Error> {
    Ok(super::bank::Operations::deserialize(deserializer)?.kinds)
}

#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct WebhookSecret(pub String);

impl TryFrom<String> for WebhookSecret {
    type Error = &'static str;

    fn try_from(secret: String) -> Result<Self, Self::Error> {
        let is_sound = secret.len() >= 38 && sign_webhook(&secret, "", 0, "").is_some();
        if is_sound { Ok(Self(secret)) } else { Err("expected whsec_ and then 24 or more bytes in base64") }
    }
}

/// Text that may be all digits, which an environment variable would turn into a number.
#[derive(Clone)]
pub struct Id(pub String);

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match serde_json::Value::deserialize(deserializer)? {
            serde_json::Value::String(text) => Ok(Self(text)),
            serde_json::Value::Number(number) => Ok(Self(number.to_string())),
            // A template given as `{id, params}`. `Sms::read_parameters` reads the `params`.
            serde_json::Value::Object(table)
                if table.contains_key("id") && table.keys().all(|key| ["id", "params"].contains(&key.as_str())) =>
            {
                Self::deserialize(&table["id"]).map_err(serde::de::Error::custom)
            }
            _ => Err(serde::de::Error::custom("expected text or a number")),
        }
    }
}
