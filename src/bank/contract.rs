//! Checks a gateway's test environment against the contract in docs/providers.md.
//! It opens and closes a made-up account.

use std::sync::Arc;

use time::Duration;

use super::Bank;
use super::{Action, Gateway, Outcome, Request, Unknown};
use crate::clock::Clock;
use crate::config::{self, WebhookSecret};
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, Identity};
use crate::domain::input::Parsed;
use crate::domain::mobile::Mobile;
use crate::domain::opening::Mandate;
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;

const CARD: &str = "6200000000000005";
const PARTNER: &str = "kaihu-check";
const PENDING_LOOK_UPS: usize = 10;

/// What was tried, and what the gateway got wrong, if anything.
pub type Findings = Vec<(String, Option<String>)>;

struct HourSlow(Arc<dyn Clock>);

impl Clock for HourSlow {
    fn now(&self) -> Time {
        self.0.now() - Duration::HOUR
    }
}

fn actions(now: Time) -> Parsed<Vec<Action>> {
    let today = now.date(time::UtcOffset::UTC);
    let identity = Identity {
        name: RealName::parse("测试样例")?,
        document: Document::resident_id("110101199001029920", today)?,
    };
    let (mobile, partner_id) = (Some(Mobile::parse("19900000001")?), PARTNER.to_owned());
    Ok(vec![
        Action::Open { identity, card: BankCard::parse(CARD)?, mobile: mobile.clone() },
        Action::SetTradePassword { password_md5: Password::guess("492817")?.md5().to_owned() },
        Action::Authorise { partner_id: partner_id.clone(), mandate: Mandate::suggested(today) },
        Action::ChangeCard { card: BankCard::parse("6200000000000062")?, mobile },
        Action::ChangeMobile { mobile: Mobile::parse("19900000002")? },
        Action::Suspend,
        Action::Resume,
        Action::Revoke { partner_id },
        Action::Close,
    ])
}

/// `run` prefixes the idempotency keys. Both it and `user_no` must be new for each run.
pub async fn check(gateway: &Gateway, run: &str, user_no: &str) -> Parsed<Findings> {
    let request = |action: &Action| Request { user_no: user_no.to_owned(), action: action.clone() };
    let (actions, mut findings) = (actions(gateway.clock.now())?, Findings::new());
    let fault = match gateway.look_up(&format!("{run}-unseen")).await {
        Ok(None) => None,
        Ok(Some(_)) => Some("it gave an outcome; answer not_found".to_owned()),
        Err(cause) => Some(cause.0),
    };
    findings.push(("a look-up of a key that it never saw".into(), fault));

    let forged =
        config::Gateway { secret: WebhookSecret(format!("whsec_{}", "A".repeat(32))), ..gateway.settings.clone() };
    let stale: Arc<dyn Clock> = Arc::new(HourSlow(Arc::clone(&gateway.clock)));
    for (what, settings, clock) in
        [("forged", forged, Arc::clone(&gateway.clock)), ("stale", gateway.settings.clone(), stale)]
    {
        let key = format!("{run}-{what}");
        let revoke = request(&Action::Revoke { partner_id: PARTNER.into() });
        let answer = Gateway { client: gateway.client.clone(), settings, clock }.execute(&key, &revoke).await;
        let was_taken = answer.is_ok() || matches!(gateway.look_up(&key).await, Ok(Some(_)));
        findings.push((
            format!("a {what} signature"),
            was_taken.then(|| "it took the call; refuse it with HTTP 401".into()),
        ));
    }
    for action in actions.iter().filter(|action| gateway.has(action.kind())) {
        let fault = check_operation(gateway, &format!("{run}-{}", action.kind()), &request(action)).await.err();
        findings.push((format!("{}, its repeat and its look-up", action.kind()), fault.map(|cause| cause.0)));
    }
    Ok(findings)
}

async fn check_operation(gateway: &impl Bank, key: &str, request: &Request) -> Result<(), Unknown> {
    let mut first = gateway.execute(key, request).await;
    for _ in 0..PENDING_LOOK_UPS {
        if !matches!(&first, Err(cause) if cause.0 == super::gateway::STILL_PENDING) {
            break;
        }
        tokio::time::sleep(std::time::Duration::from_secs(1)).await;
        first = gateway.look_up(key).await.and_then(|found| found.ok_or(Unknown("pending, and then not_found".into())));
    }
    let first = first?;
    let fault = if gateway.execute(key, request).await? != first {
        "the same key again gave another outcome; give the first, and do nothing more"
    } else if gateway.look_up(key).await?.as_ref() != Some(&first) {
        "the look-up did not give the outcome; record a key before you act on it"
    } else if let Outcome::Declined(_) = first {
        "it declined; a test environment must accept the made-up holder and cards"
    } else {
        return Ok(());
    };
    Err(Unknown(fault.into()))
}
