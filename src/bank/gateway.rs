//! The operator's gateway in front of a real bank. docs/providers.md has the contract.

use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Value, json};

use super::{Action, Bank, Outcome, Request, Unknown};
use crate::clock::Clock;
use crate::domain::opening::{DeclineReason, OperationKind};
use crate::domain::signature::{same, sign_webhook};
use crate::domain::user::Verification;
use crate::{config, outgoing};

pub(super) const STILL_PENDING: &str = "still pending";

pub struct Gateway {
    pub client: reqwest::Client,
    pub settings: config::Gateway,
    pub clock: Arc<dyn Clock>,
}

#[derive(Deserialize)]
#[serde(tag = "status", rename_all = "snake_case")]
enum Answer {
    Succeeded { bank_name: Option<String> },
    Declined { reason: Option<String> },
    Pending,
    NotFound,
}

impl Gateway {
    /// Only a signed answer to this very call counts. Anything else leaves the outcome unknown.
    async fn call(&self, key: &str, mut body: Value) -> Result<Option<Outcome>, Unknown> {
        let (secret, now) = (self.settings.secret.0.as_str(), self.clock.now());
        body["key"] = json!(key);
        let request = outgoing::signed_json(
            self.client.post(self.settings.url.clone()),
            [secret].into_iter(),
            key,
            now,
            body.to_string(),
        );
        let response = request.send().await.map_err(|error| Unknown(outgoing::cause(error)))?;
        let signature =
            response.headers().get("webhook-signature").and_then(|value| value.to_str().ok()).map(str::to_owned);
        if !response.status().is_success() {
            return Err(Unknown(format!("HTTP {}", response.status().as_u16())));
        }
        let text = outgoing::text(response).await.map_err(Unknown)?;
        let expected = sign_webhook(secret, &format!("answer_{key}"), now.unix(), &text);
        if !signature.zip(expected).is_some_and(|(given, expected)| same(&given, &expected)) {
            return Err(Unknown("the answer's signature is missing or wrong".into()));
        }
        match serde_json::from_str(&text).map_err(|_| Unknown("the answer is not in the agreed form".into()))? {
            Answer::Succeeded { bank_name } => Ok(Some(Outcome::Succeeded { bank_name })),
            Answer::Declined { reason } => {
                Ok(Some(Outcome::Declined(reason.and_then(|it| it.parse().ok()).unwrap_or(DeclineReason::Other))))
            }
            Answer::Pending => Err(Unknown(STILL_PENDING.into())),
            Answer::NotFound => Ok(None),
        }
    }
}

#[rocket::async_trait]
impl Bank for Gateway {
    async fn execute(&self, key: &str, request: &Request) -> Result<Outcome, Unknown> {
        let mut body = match &request.action {
            Action::Open { identity, card, mobile } => json!({
                "real_name": identity.name,
                "id_type": identity.document.kind(),
                "id_number": identity.document.number(),
                "id_country": identity.document.country(),
                "card_number": card,
                "mobile": mobile,
            }),
            Action::SetTradePassword { password_md5 } => json!({"password_md5": password_md5}),
            Action::Authorise { partner_id, mandate } => {
                json!({"partner_id": partner_id, "cap_fen": mandate.cap, "ends_on": mandate.ends_on})
            }
            Action::Revoke { partner_id } => json!({"partner_id": partner_id}),
            Action::ChangeCard { card, mobile } => json!({"card_number": card, "mobile": mobile}),
            Action::ChangeMobile { mobile } => json!({"mobile": mobile}),
            Action::Suspend | Action::Resume | Action::Close => json!({}),
        };
        (body["type"], body["user_no"]) = (json!(request.action.kind()), json!(request.user_no));
        self.call(key, body).await?.ok_or_else(|| Unknown("not_found is no answer to an operation".into()))
    }

    async fn look_up(&self, key: &str) -> Result<Option<Outcome>, Unknown> {
        self.call(key, json!({"type": "look_up"})).await
    }

    fn verification(&self) -> Verification {
        Verification::Bank
    }

    fn has(&self, operation: OperationKind) -> bool {
        operation.is_basic() || self.settings.operations.contains(&operation)
    }
}
