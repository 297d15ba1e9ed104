//! Calling the operator's gateway in front of a real bank.

use base64::prelude::{BASE64_STANDARD, Engine};
use std::sync::Arc;

use serde_json::{Value, json};

use super::{Answer, FollowUp, Holder, Instruction, Order, Sent, Unknown, answers};
use crate::clock::Clock;
use crate::config::{self, ExtraCall};
use crate::domain::document::Identity;
use crate::domain::person::Particulars;
use crate::domain::reconciliation::BanksAccount;
use crate::domain::signature::{FRESHNESS, same, sign_webhook};
use crate::domain::time::Time;
use crate::outgoing;

pub struct Gateway {
    pub client: reqwest::Client,
    pub settings: config::Gateway,
    pub clock: Arc<dyn Clock>,
}

/// Leaves the field out if it has no value, so that a gateway of 0.2.0 meets nothing new.
fn add_if_given(body: &mut Value, name: &str, value: Option<impl serde::Serialize>) {
    value.into_iter().for_each(|value| body[name] = json!(value));
}

fn person(Identity { name, document }: &Identity, particulars: &Particulars) -> Value {
    let mut body = json!({
        "real_name": name,
        "id_type": document.kind(),
        "id_number": document.number(),
        "id_country": document.country(),
    });
    add_if_given(&mut body, "birth_date", document.stated_birth_date());
    particulars.fields().for_each(|(name, value)| body[name] = value);
    body
}

impl Gateway {
    /// The text of a signed answer to this very call. Anything else leaves the outcome unknown.
    async fn call(&self, key: &str, mut body: Value) -> Result<String, Unknown> {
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
        Ok(text)
    }

    pub(super) async fn send(&self, key: &str, order: &Order) -> Result<Answer, Unknown> {
        let mut body = match &order.instruction {
            Instruction::Open { identity, card, mobile, particulars } => {
                let mut body = person(identity, particulars);
                (body["card_number"], body["mobile"]) = (json!(card), json!(mobile));
                body
            }
            Instruction::ChangeIdentity { identity, particulars } => person(identity, particulars),
            Instruction::SetTradePassword { password_md5 } => json!({"password_md5": password_md5}),
            Instruction::AskForTradePassword { purpose } => json!({"purpose": purpose}),
            Instruction::Authorise { partner_id, mandate } => {
                json!({"partner_id": partner_id, "cap_fen": mandate.cap, "ends_on": mandate.ends_on})
            }
            Instruction::Revoke { partner_id } => json!({"partner_id": partner_id}),
            Instruction::ChangeCard { card, mobile } => json!({"card_number": card, "mobile": mobile}),
            Instruction::ChangeMobile { mobile } => json!({"mobile": mobile}),
            Instruction::Suspend | Instruction::Resume | Instruction::Close => json!({}),
        };
        (body["type"], body["user_no"]) = (json!(order.instruction.kind()), json!(order.holder.user_no));
        add_if_given(&mut body, "account_no", order.holder.account_no.as_deref());
        order.pictures.iter().for_each(|(side, jpeg)| body[side.as_str()] = json!(BASE64_STANDARD.encode(jpeg)));
        add_if_given(&mut body, "return_url", order.return_url.as_deref());
        match answers::of_operation(&self.call(key, body).await?, self.clock.now())? {
            Answer::NotFound => Err(Unknown("not_found is no answer to an operation".into())),
            answer => Ok(answer),
        }
    }

    pub(super) async fn follow_up(&self, key: &str, of: Sent<'_>, what: &FollowUp) -> Result<Answer, Unknown> {
        let (key, mut body) = match what {
            FollowUp::LookUp => (of.key, json!({})),
            FollowUp::Confirm(code) => (key, json!({"of": of.key, "code": code.as_str()})),
            FollowUp::Resend | FollowUp::Cancel => (key, json!({"of": of.key})),
        };
        body["type"] = json!(what.name());
        add_if_given(&mut body, "account_no", of.account_no);
        answers::of_operation(&self.call(key, body).await?, self.clock.now())
    }

    pub(super) async fn account_state(&self, key: &str, holder: &Holder) -> Result<Option<BanksAccount>, Unknown> {
        let mut body = json!({"type": ExtraCall::AccountState, "user_no": holder.user_no});
        add_if_given(&mut body, "account_no", holder.account_no.as_deref());
        answers::of_account(&self.call(key, body).await?)
    }

    /// Whether the gateway has just signed this callback. The other arguments are its three `webhook-` headers.
    pub(crate) fn has_signed(&self, body: &str, id: &str, timestamp: &str, signatures: &str) -> bool {
        let Ok(seconds) = timestamp.parse() else { return false };
        let expected = sign_webhook(&self.settings.secret.0, id, seconds, body);
        Time::from_unix(seconds).is_within(FRESHNESS, self.clock.now())
            && expected.is_some_and(|expected| signatures.split(' ').any(|given| same(given, &expected)))
    }
}
