//! A partner as a caller: its secrets, and what it may do.

use std::net::IpAddr;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;

use base64::prelude::{BASE64_STANDARD, Engine};
use ipnet::IpNet;
use serde::{Deserialize, Serialize};
use url::Url;

use super::{PartnerRefusal, Result, random};
use crate::domain::input::{InputError, Parsed};
use crate::domain::partner::Api;
use crate::domain::power::Power;
use crate::domain::signature::WEBHOOK_SECRET_PREFIX;
use crate::domain::time::Time;
use crate::domain::{oidc, registered_url};

#[derive(Clone, Serialize, Deserialize)]
pub struct Secrets {
    pub secret: String,
    pub webhook_secret: String,
}

impl Secrets {
    pub(crate) fn generate(secret: Option<String>) -> Self {
        Self {
            secret: secret.unwrap_or_else(|| random::letters_and_digits(48)),
            webhook_secret: format!("{WEBHOOK_SECRET_PREFIX}{}", BASE64_STANDARD.encode(random::bytes::<32>())),
        }
    }
}

#[derive(Clone)]
pub struct Partner {
    pub id: String,
    pub name: String,
    pub apis: Vec<Api>,
    pub urls: Vec<Url>,
    pub disabled: bool,
    pub created_at: Time,
    pub current: Secrets,
    /// Each secret before its last rotation, and when the API secret stops working.
    pub previous: Option<(Secrets, Time)>,
    /// When the previous webhook secret stops working, if not at the same time as the API secret.
    pub(crate) webhook_overlap_until: Option<Time>,
    /// The networks that the partner may call from. An empty list allows every address.
    pub(crate) allowed_addresses: Vec<IpNet>,
    pub(crate) events_url: Option<Url>,
    pub(crate) oidc: oidc::Client,
    /// Empty unless it has the `manage` API.
    pub(crate) powers: Vec<Power>,
    /// Only the registry's cache has this and `logo_version`.
    pub(crate) notify_url: Option<String>,
    pub(crate) logo_version: Option<String>,
}

impl Partner {
    /// Every pair whose API secret is good at `now`, the current one first.
    pub fn secrets(&self, now: Time) -> impl Iterator<Item = &Secrets> {
        let previous = self.previous.iter().filter(move |(_, until)| now < *until);
        [&self.current].into_iter().chain(previous.map(|(secrets, _)| secrets))
    }

    /// The webhook secrets that sign a notification at `now`, the current one first.
    pub(crate) fn webhook_secrets(&self, now: Time) -> impl Iterator<Item = &str> {
        let previous =
            self.previous.iter().filter(move |(_, until)| now < self.webhook_overlap_until.unwrap_or(*until));
        [&self.current].into_iter().chain(previous.map(|(secrets, _)| secrets)).map(|it| it.webhook_secret.as_str())
    }

    pub(crate) fn may_call_from(&self, address: Option<IpAddr>) -> bool {
        let is_allowed =
            |address: IpAddr| self.allowed_addresses.iter().any(|net| net.contains(&address.to_canonical()));
        self.allowed_addresses.is_empty() || address.is_some_and(is_allowed)
    }

    /// Whether we may post to the partner at this URL.
    pub(crate) fn listens_at(&self, url: &Url) -> bool {
        let named = [&self.events_url, &self.oidc.backchannel_logout_uri];
        self.covers(url) || (!self.disabled && named.iter().any(|it| it.as_ref() == Some(url)))
    }

    pub fn check_granted(&self, api: Api) -> Result<()> {
        if self.disabled || !self.apis.contains(&api) { Err(PartnerRefusal::NotGranted.into()) } else { Ok(()) }
    }

    pub fn covers(&self, url: &Url) -> bool {
        !self.disabled && self.urls.iter().any(|registered| registered_url::covers(registered, url))
    }

    pub fn check_url(&self, url: &Url) -> Parsed<()> {
        if self.covers(url) { Ok(()) } else { Err(InputError::UrlNotRegistered) }
    }
}

pub type Partners = Arc<[Arc<Partner>]>;

#[derive(Default)]
pub(crate) struct PartnerCache(Mutex<Option<(Instant, Partners)>>);

impl PartnerCache {
    pub(crate) fn slot(&self) -> std::sync::MutexGuard<'_, Option<(Instant, Partners)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
