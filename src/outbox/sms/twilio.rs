use super::{Provider, Text, exchange, refusal};
use crate::config;
use crate::service::ops::deliveries::Undelivered;

/// Error codes that a retry cannot fix: the recipient is invalid, is the sender, has opted out or is not a mobile, or
/// the text is too long. HTTP 400 alone is not enough, since it may mean a wrong `from` setting.
const PERMANENT: &[u64] = &[21211, 21217, 21265, 21266, 21610, 21614, 21617, 21635];
const LONGEST_SHORT_CODE: usize = 8;

pub struct Twilio(pub reqwest::Client, pub config::Twilio);

#[rocket::async_trait]
impl Provider for Twilio {
    async fn send(&self, text: &Text) -> Result<(), Undelivered> {
        let Self(client, config::Twilio { endpoint, account_sid, auth_token, from }) = self;
        let sender = if from.0.starts_with("MG") { "MessagingServiceSid" } else { "From" };
        // An environment variable's `+1500…` is read as an integer, which loses the plus.
        let lost_plus = from.0.len() > LONGEST_SHORT_CODE && from.0.bytes().all(|byte| byte.is_ascii_digit());
        let from = if lost_plus { format!("+{}", from.0) } else { from.0.clone() };
        let request = client
            .post(format!("{endpoint}2010-04-01/Accounts/{account_sid}/Messages.json"))
            .basic_auth(account_sid, Some(auth_token));
        let (status, answer) =
            exchange(request.form(&[("To", text.to.e164()), (sender, &from), ("Body", &text.text)])).await?;
        if status.is_success() && answer["sid"].is_string() {
            return Ok(());
        }
        let is_permanent = answer["code"].as_u64().is_some_and(|code| PERMANENT.contains(&code));
        Err(refusal(is_permanent, status, &answer["code"], &answer["message"]))
    }
}
