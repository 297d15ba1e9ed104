//! Tencent Cloud's SendSms, version 2021-01-11.

use serde_json::json;

use super::{Provider, Text, exchange, refusal};
use crate::clouds::tencent::TencentCall;
use crate::config;
pub use crate::outbox::released::tencent::*;
use crate::service::ops::deliveries::Undelivered;

/// Prefixes of the error codes that a retry cannot fix.
/// `InvalidParameterValue` is not listed whole, since it also covers a wrong `app_id` setting.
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

#[rocket::async_trait]
impl Provider for Tencent {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, settings) = self;
        let mut body = json!({
            "PhoneNumberSet": [text.to],
            "SmsSdkAppId": settings.app_id.0,
            "TemplateId": text.template_id()?,
            "TemplateParamSet": text.vendor_params().into_iter().map(|(_, value)| value).collect::<Vec<_>>(),
            "SessionContext": text.id,
        });
        // A signature is approved for the mainland or for abroad, never both, and abroad it may be left out.
        if text.to.has_country_code(86) {
            body["SignName"] = settings.sign_name.as_str().into();
        }
        let region = Some(settings.region.as_str());
        let call =
            TencentCall { service: "sms", action: "SendSms", version: "2021-01-11", region, body, now: text.now };
        let (status, answer) =
            exchange(call.signed(client, &settings.endpoint, &settings.secret_id, &settings.secret_key)).await?;
        // The call can succeed while the status for its phone number reports an error.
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
