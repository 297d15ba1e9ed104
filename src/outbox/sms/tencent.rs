//! Tencent Cloud's SendSms, version 2021-01-11.

use serde_json::json;

use super::{Provider, Text, exchange, refusal};
use crate::clouds::tencent::TencentCall;
use crate::config;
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

/// TC3-HMAC-SHA256 of a JSON POST to the SMS service.
pub fn authorization(secret_id: &str, secret_key: &str, host: &str, body: &str, now: Time) -> String {
    crate::clouds::tencent::authorization("sms", secret_id, secret_key, host, body, now)
}

#[rocket::async_trait]
impl Provider for Tencent {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, settings) = self;
        let body = json!({
            "PhoneNumberSet": [text.to],
            "SmsSdkAppId": settings.app_id.0,
            "TemplateId": text.template_id()?,
            "SignName": settings.sign_name,
            "TemplateParamSet": text.vendor_params().into_iter().map(|(_, value)| value).collect::<Vec<_>>(),
            "SessionContext": text.id,
        });
        let region = Some(settings.region.as_str());
        let call =
            TencentCall { service: "sms", action: "SendSms", version: "2021-01-11", region, body, now: text.now };
        let (status, answer) =
            exchange(call.signed(client, &settings.endpoint, &settings.secret_id, &settings.secret_key)).await?;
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
