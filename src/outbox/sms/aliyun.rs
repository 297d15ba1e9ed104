//! Alibaba Cloud's SendSms.

use std::collections::BTreeMap;

use serde_json::json;
use time::UtcOffset;

use super::{Provider, Text, exchange, host, refusal, sha256_hex};
use crate::config;
use crate::domain::signature::{hmac_sha256, percent_encode};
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

/// ACS3-HMAC-SHA256 of a POST to `/` with no body. The query is sorted and encoded already.
pub fn authorization(key_id: &str, secret: &str, query: &str, headers: &BTreeMap<&str, &str>) -> String {
    let lines: String = headers.iter().map(|(name, value)| format!("{name}:{value}\n")).collect();
    let names = headers.keys().copied().collect::<Vec<_>>().join(";");
    let request = format!("POST\n/\n{query}\n{lines}\n{names}\n{}", sha256_hex(""));
    let signature = hmac_sha256(secret.as_bytes(), format!("ACS3-HMAC-SHA256\n{}", sha256_hex(&request)).as_bytes());
    format!("ACS3-HMAC-SHA256 Credential={key_id},SignedHeaders={names},Signature={}", hex::encode(signature))
}

#[rocket::async_trait]
impl Provider for Aliyun {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, settings) = self;
        let params = json!(text.vendor_params()).to_string();
        let query = BTreeMap::from([
            ("OutId", text.id.as_str()),
            ("PhoneNumbers", text.to.local().trim_start_matches('+')),
            ("SignName", &settings.sign_name),
            ("TemplateCode", text.template_id(&settings.templates, &settings.foreign_templates)?),
            ("TemplateParam", &params),
        ]);
        let query =
            query.iter().map(|(name, value)| format!("{name}={}", percent_encode(value))).collect::<Vec<_>>().join("&");
        let (endpoint, date, nonce, body_hash) =
            (&settings.endpoint, text.now.rfc3339(UtcOffset::UTC), random::id(), sha256_hex(""));
        let headers = BTreeMap::from([
            ("host", host(endpoint)),
            ("x-acs-action", "SendSms"),
            ("x-acs-content-sha256", &body_hash),
            ("x-acs-date", &date),
            ("x-acs-signature-nonce", &nonce),
            ("x-acs-version", "2017-05-25"),
        ]);
        let request =
            client.post(format!("{endpoint}?{query}")).header("Accept", "application/json").header("Content-Length", 0);
        let request = request.header(
            "Authorization",
            authorization(&settings.access_key_id, &settings.access_key_secret, &query, &headers),
        );
        let (status, answer) =
            exchange(headers.into_iter().fold(request, |request, (name, value)| request.header(name, value))).await?;
        // A refusal comes with HTTP 200 too.
        match answer["Code"].as_str().unwrap_or_default() {
            "OK" => Ok(()),
            code => Err(refusal(PERMANENT.contains(&code), status, &answer["Code"], &answer["Message"])),
        }
    }
}
