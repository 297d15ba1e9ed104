//! SMS providers.

pub mod aliyun;
mod file;
mod gateway;
pub mod tencent;
mod twilio;

use std::collections::BTreeMap;

use reqwest::{Client, RequestBuilder, StatusCode};
use serde::Serialize;
use serde_json::Value;

use super::letter;
use crate::config::{self, Settings, Sms, SmsProvider};
use crate::domain::message::{Message, MessageKind, link_token};
use crate::domain::mobile::Mobile;
use crate::domain::time::Time;
use crate::outgoing;
use crate::service::ops::deliveries::Undelivered;
use crate::service::{App, StartError};

/// Some providers take the template and its parameters, others the finished text.
#[derive(Serialize)]
pub struct Text {
    #[serde(skip)]
    id: String,
    #[serde(skip)]
    now: Time,
    /// The names of the parameters in the vendor's template, in its order, if `sms.parameters` lists them.
    #[serde(skip)]
    listed: Option<Vec<String>>,
    #[serde(skip)]
    vendors_template: Option<String>,
    to: Mobile,
    template: MessageKind,
    params: BTreeMap<String, String>,
    text: String,
}

impl Text {
    pub(super) fn new(app: &App, id: &str, to: &Mobile, message: Message) -> Self {
        let text = letter::sms_text(&app.settings, &message);
        let listed = app.settings.sms.parameters.get(&(Sms::table_for(to), message.kind)).cloned();
        Self {
            listed,
            vendors_template: app.settings.sms.template_id(message.kind, to).map(str::to_owned),
            id: id.to_owned(),
            now: app.now(),
            to: to.clone(),
            template: message.kind,
            params: message.params,
            text,
        }
    }

    fn template_id(&self) -> Result<&str, Undelivered> {
        let unmapped = || format!("{} is not in the provider's `{}`", self.template, Sms::table_for(&self.to));
        self.vendors_template.as_deref().ok_or_else(|| Undelivered::ForGood(unmapped()))
    }

    /// The template's parameters. Vendors refuse URLs and amounts with commas, so a link is cut to its token and commas
    /// are removed from an amount.
    fn vendor_params(&self) -> Vec<(&str, String)> {
        let names: Vec<&String> =
            self.listed.as_ref().map_or_else(|| self.params.keys().collect(), |listed| listed.iter().collect());
        let value = |name: &str, text: &String| match name {
            "link" => link_token(text).to_owned(),
            "amount" => text.replace(',', ""),
            _ => text.clone(),
        };
        names.into_iter().filter_map(|name| Some((name.as_str(), value(name, self.params.get(name)?)))).collect()
    }
}

#[rocket::async_trait]
pub trait Provider: Send + Sync {
    async fn send(&self, text: &Text) -> Result<(), Undelivered>;
}

pub(super) fn provider(settings: &Settings, client: &Client) -> Result<Box<dyn Provider>, StartError> {
    let (sms, client) = (&settings.sms, client.clone());
    Ok(match sms.provider {
        SmsProvider::File => Box::new(file::File(settings.sent_dir())),
        SmsProvider::Aliyun => Box::new(aliyun::Aliyun(client, config::needed("sms.aliyun", &sms.aliyun)?)),
        SmsProvider::Tencent => Box::new(tencent::Tencent(client, config::needed("sms.tencent", &sms.tencent)?)),
        SmsProvider::Twilio => Box::new(twilio::Twilio(client, config::needed("sms.twilio", &sms.twilio)?)),
        SmsProvider::Http => Box::new(gateway::Gateway(client, config::needed("sms.http", &sms.http)?)),
    })
}

/// The status, and the body as JSON or else null.
async fn exchange(request: RequestBuilder) -> Result<(StatusCode, Value), Undelivered> {
    let response = request.send().await.map_err(|error| Undelivered::ForNow(outgoing::cause(error)))?;
    let status = response.status();
    Ok((
        status,
        serde_json::from_str(&outgoing::text(response).await.map_err(Undelivered::ForNow)?).unwrap_or_default(),
    ))
}

/// Only a problem with this number or this text is permanent. The operator can fix a key, a balance or a limit.
fn refusal(is_permanent: bool, status: StatusCode, code: &Value, message: &Value) -> Undelivered {
    let words =
        [code, message].map(|part| part.as_str().map(str::to_owned).or(part.as_u64().map(|number| number.to_string())));
    let cause =
        words.into_iter().flatten().fold(format!("HTTP {}", status.as_u16()), |cause, part| format!("{cause} {part}"));
    if is_permanent { Undelivered::ForGood(cause) } else { Undelivered::ForNow(cause) }
}
