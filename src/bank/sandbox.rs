//! A bank for trying things out, with its records in our own database.

use super::{Action, Bank, Outcome, Request, Unknown};
use crate::domain::money::Money;
use crate::domain::opening::{DeclineReason, OperationKind};
use crate::domain::password::Password;
use crate::domain::user::Verification;
use crate::store::{Database, sandbox_bank};

pub const DECLINED_CARD: &str = "6200000000000013";
/// With this card the operation succeeds, but the call times out, as if the answer were lost.
pub const STALLED_CARD: &str = "6200000000000021";

const MISMATCHED_CARD: &str = "6200000000000039";
/// An account that has had one of these cards is refused these operations.
const STUBBORN_CARDS: [(&str, &[OperationKind]); 2] = [
    ("6200000000000047", &[OperationKind::Revoke, OperationKind::Suspend, OperationKind::Close]),
    ("6200000000000054", &[OperationKind::Resume]),
];
const DECLINED_CAP: Money = Money(13);
const DECLINED_PIN: &str = "580013";
const DECLINED_MOBILE_END: &str = "0013";

pub struct Sandbox(pub Database);

fn refusal(action: &Action) -> Option<DeclineReason> {
    let is_declined = match action {
        Action::Open { card, .. } | Action::ChangeCard { card, .. } => {
            return match card.as_str() {
                DECLINED_CARD => Some(DeclineReason::Card),
                MISMATCHED_CARD => Some(DeclineReason::Identity),
                _ => None,
            };
        }
        Action::SetTradePassword { password_md5 } => {
            Password::guess(DECLINED_PIN).is_ok_and(|pin| pin.md5() == password_md5)
        }
        Action::Authorise { mandate, .. } => mandate.cap == DECLINED_CAP,
        Action::ChangeMobile { mobile } => mobile.e164().ends_with(DECLINED_MOBILE_END),
        Action::Revoke { .. } | Action::Suspend | Action::Resume | Action::Close => false,
    };
    is_declined.then_some(DeclineReason::Other)
}

impl Sandbox {
    async fn record(&self, key: String, kind: OperationKind, outcome: &Outcome) -> Result<(), Unknown> {
        let mut command = sandbox_bank::answer(key, kind, serde_json::to_string(outcome).map_err(unknown)?);
        self.0.write(command.durability, move |conn| command.run(conn)).await.map(drop).map_err(unknown)
    }
}

#[rocket::async_trait]
impl Bank for Sandbox {
    async fn execute(&self, key: &str, Request { user_no, action }: &Request) -> Result<Outcome, Unknown> {
        let card = match action {
            Action::Open { card, .. } | Action::ChangeCard { card, .. } => card.as_str(),
            _ => "",
        };
        // A permanent refusal from `STUBBORN_CARDS` is stored as an outcome, keyed by user and operation.
        let standing = |kind| format!("{user_no} {kind}");
        let outcome = match refusal(action) {
            Some(reason) => Outcome::Declined(reason),
            None => self
                .look_up(&standing(action.kind()))
                .await?
                .unwrap_or(Outcome::Succeeded { bank_name: Some("Sandbox Bank".into()) }),
        };
        for kind in STUBBORN_CARDS.iter().filter(|(stubborn, _)| *stubborn == card).flat_map(|(_, kinds)| *kinds) {
            self.record(standing(*kind), *kind, &Outcome::Declined(DeclineReason::Other)).await?;
        }
        self.record(key.to_owned(), action.kind(), &outcome).await?;
        if card == STALLED_CARD { Err(unknown("timed out")) } else { Ok(outcome) }
    }

    async fn look_up(&self, key: &str) -> Result<Option<Outcome>, Unknown> {
        let key = key.to_owned();
        let found = self.0.read(move |conn| sandbox_bank::find(conn, &key)).await.map_err(unknown)?;
        found.map(|text| serde_json::from_str(&text)).transpose().map_err(unknown)
    }

    fn verification(&self) -> Verification {
        Verification::Format
    }

    fn has(&self, _: OperationKind) -> bool {
        true
    }
}

fn unknown(cause: impl ToString) -> Unknown {
    Unknown(cause.to_string())
}
