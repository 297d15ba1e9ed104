//! Asking a vendor whether a name, an ID number and perhaps a card belong together.

use std::collections::BTreeMap;

use reqwest::{Client, RequestBuilder};
use serde_json::{Value, json};

use super::aliyun::AliyunCall;
use super::tencent::TencentCall;
use crate::config::{self, AliyunKeys, RealNameProvider, RealNames, TencentKeys};
use crate::domain::bank_card::CardTrouble;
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

#[derive(Clone, Copy)]
pub enum Answer {
    Found(Finding),
    Trouble(CardTrouble),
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
    pub async fn ask(&self, question: &Question<'_>, nonce: &str, now: Time) -> Result<Answer, String> {
        match self {
            Self::Aliyun(client, keys) => {
                let call = aliyun_call(question, nonce, now);
                let answer =
                    exchange(call.signed(client, &keys.endpoint, &keys.access_key_id, &keys.access_key_secret)).await?;
                let code = |name: &str| answer["ResultObject"][name].as_str().and_then(|text| text.parse().ok());
                let read = code("BizCode").and_then(|result| read_aliyun(result, code("SubCode")));
                read.filter(|_| answer["Code"] == "200").ok_or_else(|| format!("code {}", answer["Code"]))
            }
            Self::Tencent(client, keys) => {
                let call = tencent_call(question, keys, now);
                let answer = &exchange(call.signed(client, &keys.endpoint, &keys.secret_id, &keys.secret_key)).await?["Response"];
                let result = answer["Result"].as_str().and_then(|text| text.parse::<i32>().ok());
                let read = result.and_then(|result| read_tencent(result, question.card.is_some()));
                read.ok_or_else(|| format!("result {}, error {}", answer["Result"], answer["Error"]["Code"]))
            }
        }
    }
}

/// Only the check of a card has a `SubCode`.
fn read_aliyun(biz_code: u16, sub_code: Option<u16>) -> Option<Answer> {
    Some(Answer::Trouble(match (biz_code, sub_code) {
        (1, _) => return Some(Answer::Found(Finding::Match)),
        (2, None | Some(201)) => return Some(Answer::Found(Finding::Mismatch)),
        (3, None) => return Some(Answer::Found(Finding::NoRecord)),
        (_, Some(202)) => CardTrouble::NotEnabled,
        (_, Some(208)) => CardTrouble::Dormant,
        (_, Some(204 | 210 | 211)) => CardTrouble::Restricted,
        (_, Some(214)) => CardTrouble::NoMobile,
        (_, Some(203 | 205..=207 | 209 | 213 | 304)) => CardTrouble::Unusable,
        (_, Some(212 | 301 | 303)) => CardTrouble::Unsupported,
        (_, Some(306)) => CardTrouble::TooManyTries,
        (2 | 3, Some(_)) => CardTrouble::Other,
        _ => return None,
    }))
}

/// The codes of `IdCardVerification`, or with a card those of `BankCard4EVerification`.
fn read_tencent(result: i32, has_card: bool) -> Option<Answer> {
    Some(Answer::Trouble(match (has_card, result) {
        (_, 0) => return Some(Answer::Found(Finding::Match)),
        (_, -3..=-1) | (true, -6 | -5) => return Some(Answer::Found(Finding::Mismatch)),
        (false, -5) => return Some(Answer::Found(Finding::NoRecord)),
        (true, -7) => CardTrouble::NotEnabled,
        (true, -11) => CardTrouble::Dormant,
        (true, -13 | -15 | -16) => CardTrouble::Restricted,
        (true, -4 | -10..=-8 | -12 | -14 | -21) => CardTrouble::Unusable,
        (true, -17 | -20) => CardTrouble::Unsupported,
        (true, -19) => CardTrouble::TooManyTries,
        _ => return None,
    }))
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
