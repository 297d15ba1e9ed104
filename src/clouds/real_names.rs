//! Asking a vendor whether a name, an ID number and perhaps a card belong together.

use std::collections::BTreeMap;

use reqwest::{Client, RequestBuilder};
use serde_json::{Value, json};

use super::aliyun::AliyunCall;
use super::tencent::TencentCall;
use crate::config::{self, AliyunKeys, RealNameProvider, RealNames, TencentKeys};
use crate::domain::time::Time;
use crate::domain::user::Finding;
use crate::outgoing;
use crate::start_error::StartError;

pub struct Question<'a> {
    pub name: &'a str,
    pub id_number: &'a str,
    /// The card, and the mainland mobile that its bank holds.
    pub card: Option<(&'a str, &'a str)>,
}

pub enum RealNameVendor {
    Aliyun(Client, AliyunKeys),
    Tencent(Client, TencentKeys),
}

impl RealNameVendor {
    pub fn of(settings: &RealNames) -> Result<Option<Self>, StartError> {
        Ok(match settings.provider {
            RealNameProvider::Format => None,
            RealNameProvider::Aliyun => {
                Some(Self::Aliyun(outgoing::client()?, config::needed("identity.aliyun", &settings.aliyun)?))
            }
            RealNameProvider::Tencent => {
                Some(Self::Tencent(outgoing::client()?, config::needed("identity.tencent", &settings.tencent)?))
            }
        })
    }

    /// An `Err` is a fault at the vendor or here, not a finding.
    /// Its text holds error codes only, never personal details.
    pub async fn ask(&self, question: &Question<'_>, nonce: &str, now: Time) -> Result<Finding, String> {
        match self {
            Self::Aliyun(client, keys) => {
                let call = aliyun_call(question, nonce, now);
                let answer =
                    exchange(call.signed(client, &keys.endpoint, &keys.access_key_id, &keys.access_key_secret)).await?;
                match (answer["Code"].as_str(), answer["ResultObject"]["BizCode"].as_str()) {
                    (Some("200"), Some("1")) => Ok(Finding::Match),
                    (Some("200"), Some("2")) => Ok(Finding::Mismatch),
                    (Some("200"), Some("3")) => Ok(Finding::NoRecord),
                    _ => Err(format!("code {}", answer["Code"])),
                }
            }
            Self::Tencent(client, keys) => {
                let call = tencent_call(question, keys, now);
                let answer = &exchange(call.signed(client, &keys.endpoint, &keys.secret_id, &keys.secret_key)).await?["Response"];
                let result = answer["Result"].as_str().and_then(|text| text.parse::<i32>().ok());
                match (question.card, result) {
                    (_, Some(0)) => Ok(Finding::Match),
                    (None, Some(-3..=-1)) | (Some(_), Some(-17..=-1 | -21 | -20)) => Ok(Finding::Mismatch),
                    (None, Some(-5)) => Ok(Finding::NoRecord),
                    _ => Err(format!("result {}, error {}", answer["Result"], answer["Error"]["Code"])),
                }
            }
        }
    }
}

fn aliyun_call<'a>(question: &Question<'a>, nonce: &'a str, now: Time) -> AliyunCall<'a> {
    let mut fields =
        BTreeMap::from([("ParamType", "normal"), ("UserName", question.name), ("IdentifyNum", question.id_number)]);
    let (action, query, form) = match question.card {
        None => ("Id2MetaVerify", BTreeMap::new(), fields),
        Some((card, mobile)) => {
            fields.extend([("BankCard", card), ("Mobile", mobile)]);
            fields.extend([("ProductType", "BANK_CARD_4_META"), ("VerifyMode", "VERIFY_BANK_CARD")]);
            ("BankMetaVerify", fields, BTreeMap::new())
        }
    };
    AliyunCall { action, version: "2019-03-07", query, form, nonce, now }
}

fn tencent_call<'a>(question: &Question, keys: &'a TencentKeys, now: Time) -> TencentCall<'a> {
    let mut body = json!({"Name": question.name, "IdCard": question.id_number});
    if let Some((card, mobile)) = question.card {
        (body["BankCard"], body["Phone"]) = (json!(card), json!(mobile));
    }
    let action = if question.card.is_some() { "BankCard4EVerification" } else { "IdCardVerification" };
    TencentCall { service: "faceid", action, version: "2018-03-01", region: keys.region.as_deref(), body, now }
}

async fn exchange(request: RequestBuilder) -> Result<Value, String> {
    let response = request.send().await.map_err(outgoing::cause)?;
    let status = response.status();
    serde_json::from_str(&outgoing::text(response).await?).map_err(|_| format!("HTTP {} and no JSON", status.as_u16()))
}
