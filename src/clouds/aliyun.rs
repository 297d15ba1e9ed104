use std::collections::BTreeMap;

use reqwest::{Client, RequestBuilder};
use time::UtcOffset;
use url::Url;

use super::{host, sha256_hex};
use crate::domain::signature::{hmac_sha256, percent_encode};
use crate::domain::time::Time;

const BODY_HASH: &str = "x-acs-content-sha256";

pub struct AliyunCall<'a> {
    pub action: &'a str,
    pub version: &'a str,
    pub query: BTreeMap<&'a str, &'a str>,
    pub form: BTreeMap<&'a str, &'a str>,
    pub nonce: &'a str,
    pub now: Time,
}

/// ACS3-HMAC-SHA256 of a POST to `/`. The query is sorted and encoded already, and the body's hash is among the headers.
pub fn authorization(key_id: &str, secret: &str, query: &str, headers: &BTreeMap<&str, &str>) -> String {
    let lines: String = headers.iter().map(|(name, value)| format!("{name}:{value}\n")).collect();
    let names = headers.keys().copied().collect::<Vec<_>>().join(";");
    let body_hash = headers.get(BODY_HASH).map_or_else(|| sha256_hex(""), |hash| (*hash).to_owned());
    let request = format!("POST\n/\n{query}\n{lines}\n{names}\n{body_hash}");
    let signature = hmac_sha256(secret.as_bytes(), format!("ACS3-HMAC-SHA256\n{}", sha256_hex(&request)).as_bytes());
    format!("ACS3-HMAC-SHA256 Credential={key_id},SignedHeaders={names},Signature={}", hex::encode(signature))
}

fn encode(pairs: &BTreeMap<&str, &str>) -> String {
    pairs.iter().map(|(name, value)| format!("{name}={}", percent_encode(value))).collect::<Vec<_>>().join("&")
}

impl AliyunCall<'_> {
    pub fn signed(&self, client: &Client, endpoint: &Url, key_id: &str, secret: &str) -> RequestBuilder {
        let (query, body) = (encode(&self.query), encode(&self.form));
        let (date, body_hash) = (self.now.rfc3339(UtcOffset::UTC), sha256_hex(&body));
        let mut headers = BTreeMap::from([
            ("host", host(endpoint)),
            ("x-acs-action", self.action),
            (BODY_HASH, &body_hash),
            ("x-acs-date", &date),
            ("x-acs-signature-nonce", self.nonce),
            ("x-acs-version", self.version),
        ]);
        headers.extend((!body.is_empty()).then_some(("content-type", "application/x-www-form-urlencoded")));
        let request = client
            .post(if query.is_empty() { endpoint.to_string() } else { format!("{endpoint}?{query}") })
            .header("Accept", "application/json")
            .header("Content-Length", body.len())
            .header("Authorization", authorization(key_id, secret, &query, &headers));
        headers.into_iter().fold(request, |request, (name, value)| request.header(name, value)).body(body)
    }
}
