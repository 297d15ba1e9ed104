use reqwest::{Client, RequestBuilder};
use serde_json::Value;
use time::UtcOffset;
use url::Url;

use super::{host, sha256_hex};
use crate::domain::signature::hmac_sha256;
use crate::domain::time::Time;

pub struct TencentCall<'a> {
    pub service: &'a str,
    pub action: &'a str,
    pub version: &'a str,
    pub region: Option<&'a str>,
    pub body: Value,
    pub now: Time,
}

/// TC3-HMAC-SHA256 of a JSON POST to `/`.
pub fn authorization(service: &str, secret_id: &str, secret_key: &str, host: &str, body: &str, now: Time) -> String {
    // In UTC. With the local date, every call before 08:00 in China would be refused.
    let date = now.date(UtcOffset::UTC).to_string();
    let request =
        format!("POST\n/\n\ncontent-type:application/json\nhost:{host}\n\ncontent-type;host\n{}", sha256_hex(body));
    let scope = format!("{date}/{service}/tc3_request");
    let to_sign = format!("TC3-HMAC-SHA256\n{}\n{scope}\n{}", now.unix(), sha256_hex(&request));
    let chain = [&date, service, "tc3_request", &to_sign];
    let signature = chain
        .iter()
        .fold(format!("TC3{secret_key}").into_bytes(), |key, part| hmac_sha256(&key, part.as_bytes()).into());
    format!(
        "TC3-HMAC-SHA256 Credential={secret_id}/{scope}, SignedHeaders=content-type;host, Signature={}",
        hex::encode(signature)
    )
}

impl TencentCall<'_> {
    pub fn signed(&self, client: &Client, endpoint: &Url, secret_id: &str, secret_key: &str) -> RequestBuilder {
        let body = self.body.to_string();
        let request = client
            .post(endpoint.clone())
            .header(
                "Authorization",
                authorization(self.service, secret_id, secret_key, host(endpoint), &body, self.now),
            )
            .header("Content-Type", "application/json")
            .header("X-TC-Action", self.action)
            .header("X-TC-Timestamp", self.now.unix())
            .header("X-TC-Version", self.version);
        self.region.iter().fold(request, |request, region| request.header("X-TC-Region", *region)).body(body)
    }
}
