//! Alibaba Cloud's SendSms.

use std::collections::BTreeMap;

use serde_json::json;

use super::{Provider, Text, exchange, refusal};
use crate::clouds::aliyun::AliyunCall;
pub use crate::clouds::aliyun::authorization;
use crate::config;
use crate::service::kernel::random;
use crate::service::ops::deliveries::Undelivered;

const PERMANENT: &[&str] = &[
    "isv.MOBILE_NUMBER_ILLEGAL",
    "isv.BLACK_KEY_CONTROL_LIMIT",
    "isv.SMS_CONTENT_ILLEGAL",
    "isv.SMS_TEMPLATE_ILLEGAL",
    "isv.TEMPLATE_MISSING_PARAMETERS",
    "isv.TEMPLATE_PARAMS_ILLEGAL",
    "isv.INVALID_JSON_PARAM",
    "isv.PARAM_LENGTH_LIMIT",
    "isv.PARAM_NOT_SUPPORT_URL",
];

pub struct Aliyun(pub(super) reqwest::Client, pub(super) config::Aliyun);

#[rocket::async_trait]
impl Provider for Aliyun {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, settings) = self;
        let params = json!(BTreeMap::from_iter(text.vendor_params())).to_string();
        let query = BTreeMap::from([
            ("OutId", text.id.as_str()),
            ("PhoneNumbers", text.to.local().trim_start_matches('+')),
            ("SignName", &settings.sign_name),
            ("TemplateCode", text.template_id()?),
            ("TemplateParam", &params),
        ]);
        let (form, nonce) = (BTreeMap::new(), &random::id());
        let call = AliyunCall { action: "SendSms", version: "2017-05-25", query, form, nonce, now: text.now };
        let request = call.signed(client, &settings.endpoint, &settings.access_key_id, &settings.access_key_secret);
        let (status, answer) = exchange(request).await?;
        // A refusal comes with HTTP 200 too.
        match answer["Code"].as_str().unwrap_or_default() {
            "OK" => Ok(()),
            code => Err(refusal(PERMANENT.contains(&code), status, &answer["Code"], &answer["Message"])),
        }
    }
}
