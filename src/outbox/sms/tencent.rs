//! Tencent Cloud's SendSms, version 2021-01-11.

use serde_json::json;
use time::UtcOffset;

use super::{Provider, Text, exchange, host, refusal, sha256_hex};
use crate::config;
use crate::domain::signature::hmac_sha256;
use crate::domain::time::Time;
use crate::service::ops::deliveries::Undelivered;

/// Beginnings of codes. Not all of `InvalidParameterValue`, which includes a wrong `app_id`.
const PERMANENT: &[&str] = &[
    "FailedOperation.ContainSensitiveWord",
    "FailedOperation.PhoneNumberInBlacklist",
    "FailedOperation.PhoneNumberParseFail",
    "FailedOperation.TemplateIncorrectOrUnapproved",
    "FailedOperation.TemplateParamSetNotMatchApprovedTemplate",
    "FailedOperation.TemplateUnapprovedOrNotExist",
    "InvalidParameterValue.ContentLengthLimit",
    "InvalidParameterValue.IncorrectPhoneNumber",
    "InvalidParameterValue.ProhibitedUseUrlInTemplateParameter",
    "InvalidParameterValue.TemplateParameter",
    "LimitExceeded.AppCountryOrRegionInBlacklist",
    "UnsupportedOperation.",
];

pub struct Tencent(pub(super) reqwest::Client, pub(super) config::Tencent);

/// TC3-HMAC-SHA256 of a JSON POST to `/`.
pub fn authorization(secret_id: &str, secret_key: &str, host: &str, body: &str, now: Time) -> String {
    // In UTC. With the local date, every call before 08:00 in China would be refused.
    let date = now.date(UtcOffset::UTC).to_string();
    let request =
        format!("POST\n/\n\ncontent-type:application/json\nhost:{host}\n\ncontent-type;host\n{}", sha256_hex(body));
    let scope = format!("{date}/sms/tc3_request");
    let to_sign = format!("TC3-HMAC-SHA256\n{}\n{scope}\n{}", now.unix(), sha256_hex(&request));
    let chain = [&date, "sms", "tc3_request", &to_sign];
    let signature = chain
        .iter()
        .fold(format!("TC3{secret_key}").into_bytes(), |key, part| hmac_sha256(&key, part.as_bytes()).into());
    format!(
        "TC3-HMAC-SHA256 Credential={secret_id}/{scope}, SignedHeaders=content-type;host, Signature={}",
        hex::encode(signature)
    )
}

#[rocket::async_trait]
impl Provider for Tencent {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, settings) = self;
        let body = json!({
            "PhoneNumberSet": [text.to],
            "SmsSdkAppId": settings.app_id.0,
            "TemplateId": text.template_id(&settings.templates, &settings.foreign_templates)?,
            "SignName": settings.sign_name,
            "TemplateParamSet": text.vendor_params().into_values().collect::<Vec<_>>(),
            "SessionContext": text.id,
        })
        .to_string();
        let request = client
            .post(settings.endpoint.clone())
            .header(
                "Authorization",
                authorization(&settings.secret_id, &settings.secret_key, host(&settings.endpoint), &body, text.now),
            )
            .header("Content-Type", "application/json")
            .header("X-TC-Action", "SendSms")
            .header("X-TC-Region", &settings.region)
            .header("X-TC-Timestamp", text.now.unix())
            .header("X-TC-Version", "2021-01-11");
        let (status, answer) = exchange(request.body(body)).await?;
        // A call that succeeds may still refuse its number.
        let result = answer.pointer("/Response/Error").unwrap_or(&answer["Response"]["SendStatusSet"][0]);
        match result["Code"].as_str().unwrap_or_default() {
            "Ok" => Ok(()),
            code => Err(refusal(
                PERMANENT.iter().any(|start| code.starts_with(start)),
                status,
                &result["Code"],
                &result["Message"],
            )),
        }
    }
}
