//! The client for every outgoing call.

use std::time::Duration;

use reqwest::{RequestBuilder, Response};

use crate::domain::signature::sign_webhook;
use crate::domain::time::Time;
use crate::start_error::StartError;

pub const TIMEOUT: Duration = Duration::from_secs(10);

/// It follows no redirect: only a registered or configured URL may be called.
pub fn client() -> Result<reqwest::Client, StartError> {
    reqwest::Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(TIMEOUT)
        .user_agent(concat!("Kaihu/", env!("CARGO_PKG_VERSION")))
        .build()
        .map_err(|cause| StartError(format!("cannot set up outgoing calls: {cause}")))
}

/// A JSON body with the three headers of the Standard Webhooks scheme, signed once with each secret.
pub fn signed_json<'a>(
    request: RequestBuilder,
    secrets: impl Iterator<Item = &'a str>,
    id: &str,
    now: Time,
    body: String,
) -> RequestBuilder {
    let signatures: Vec<String> = secrets.filter_map(|secret| sign_webhook(secret, id, now.unix(), &body)).collect();
    request
        .header(reqwest::header::CONTENT_TYPE, "application/json")
        .header("webhook-id", id)
        .header("webhook-timestamp", now.unix())
        .header("webhook-signature", signatures.join(" "))
        .body(body)
}

/// The start of an answer's body: no answer that we read is longer.
pub async fn text(mut response: Response) -> Result<String, String> {
    let mut bytes = Vec::new();
    while bytes.len() < 1 << 16
        && let Some(chunk) = response.chunk().await.map_err(cause)?
    {
        bytes.extend(chunk);
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// The innermost cause, without the URL, which may hold a secret.
pub fn cause(error: reqwest::Error) -> String {
    if error.is_timeout() {
        return "timed out".into();
    }
    let error = error.without_url();
    let causes = std::iter::successors(Some(&error as &dyn std::error::Error), |error| error.source());
    causes.last().map(ToString::to_string).unwrap_or_default()
}
