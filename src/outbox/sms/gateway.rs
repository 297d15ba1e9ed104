//! The operator's own gateway.

use reqwest::StatusCode;
use serde_json::json;

use super::{Provider, Text, exchange, refusal};
use crate::service::ops::deliveries::Undelivered;
use crate::{config, outgoing};

pub struct Gateway(pub reqwest::Client, pub config::Gateway);

#[rocket::async_trait]
impl Provider for Gateway {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, config::Gateway { url, secret, .. }) = self;
        let mut body = json!(text);
        body["id"] = json!(text.id);
        let request = outgoing::signed_json(
            client.post(url.clone()),
            [secret.0.as_str()].into_iter(),
            &text.id,
            text.now,
            body.to_string(),
        );
        match exchange(request).await? {
            (status, _) if status.is_success() => Ok(()),
            (status, answer) => {
                let is_permanent = matches!(status, StatusCode::BAD_REQUEST | StatusCode::UNPROCESSABLE_ENTITY);
                Err(refusal(is_permanent, status, &answer["code"], &answer["message"]))
            }
        }
    }
}
