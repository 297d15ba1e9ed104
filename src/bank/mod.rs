//! The custody bank's interface: the operations that Kaihu needs from it.

pub(crate) mod contract;
mod gateway;
mod sandbox;

use serde::{Deserialize, Serialize};

pub use gateway::Gateway;
pub use sandbox::{DECLINED_CARD, STALLED_CARD, Sandbox};

use crate::domain::bank_card::BankCard;
use crate::domain::document::Identity;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{DeclineReason, Mandate, OperationKind};
use crate::domain::user::Verification;

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    /// The id by which the bank knows the account holder.
    pub user_no: String,
    pub action: Action,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Action {
    Open { identity: Identity, card: BankCard, mobile: Option<Mobile> },
    SetTradePassword { password_md5: String },
    Authorise { partner_id: String, mandate: Mandate },
    Revoke { partner_id: String },
    ChangeCard { card: BankCard, mobile: Option<Mobile> },
    ChangeMobile { mobile: Mobile },
    Suspend,
    Resume,
    Close,
}

impl Action {
    pub fn kind(&self) -> OperationKind {
        match self {
            Self::Open { .. } => OperationKind::Open,
            Self::SetTradePassword { .. } => OperationKind::SetTradePassword,
            Self::Authorise { .. } => OperationKind::Authorise,
            Self::Revoke { .. } => OperationKind::Revoke,
            Self::ChangeCard { .. } => OperationKind::ChangeCard,
            Self::ChangeMobile { .. } => OperationKind::ChangeMobile,
            Self::Suspend => OperationKind::Suspend,
            Self::Resume => OperationKind::Resume,
            Self::Close => OperationKind::Close,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Succeeded { bank_name: Option<String> },
    Declined(DeclineReason),
}

/// The bank may or may not have done the work. Never treat this as a failure.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unknown(pub String);

#[rocket::async_trait]
pub trait Bank: Send + Sync {
    /// Idempotent: a repeat of the same key returns the first outcome, and does nothing more.
    async fn execute(&self, key: &str, request: &Request) -> Result<Outcome, Unknown>;

    /// `None` if the bank never saw the key.
    async fn look_up(&self, key: &str) -> Result<Option<Outcome>, Unknown>;

    /// How far the holder's identity counts as verified once this bank has opened an account.
    fn verification(&self) -> Verification;

    fn has(&self, operation: OperationKind) -> bool {
        operation.is_basic()
    }
}
