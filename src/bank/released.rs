//! The bank's interface as 0.2.0 made it public. It knows only of yes, no and "not yet".

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::sandbox::SandboxBank;
use super::{Answer, FollowUp, Gateway, Holder, Instruction, Order, Sent, Unknown, Verdict};
use crate::clock::SystemClock;
use crate::domain::bank_card::BankCard;
use crate::domain::document::Identity;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{DeclineReason, Mandate, OperationKind};
use crate::domain::user::Verification;
use crate::store::Database;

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
        self.instruction().kind()
    }

    fn instruction(&self) -> Instruction {
        match self.clone() {
            Self::Open { identity, card, mobile } => {
                Instruction::Open { identity, card, mobile, particulars: Default::default() }
            }
            Self::SetTradePassword { password_md5 } => Instruction::SetTradePassword { password_md5 },
            Self::Authorise { partner_id, mandate } => Instruction::Authorise { partner_id, mandate },
            Self::Revoke { partner_id } => Instruction::Revoke { partner_id },
            Self::ChangeCard { card, mobile } => Instruction::ChangeCard { card, mobile },
            Self::ChangeMobile { mobile } => Instruction::ChangeMobile { mobile },
            Self::Suspend => Instruction::Suspend,
            Self::Resume => Instruction::Resume,
            Self::Close => Instruction::Close,
        }
    }
}

impl Request {
    fn order(&self) -> Order {
        let holder = Holder { user_no: self.user_no.clone(), account_no: None };
        Order::new(holder, self.action.instruction())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Succeeded { bank_name: Option<String> },
    Declined(DeclineReason),
}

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

fn if_found(answer: Answer) -> Result<Option<Outcome>, Unknown> {
    match answer {
        Answer::Settled(Verdict::Succeeded { bank_name, .. }) => Ok(Some(Outcome::Succeeded { bank_name })),
        Answer::Settled(Verdict::Declined(decline)) => Ok(Some(Outcome::Declined(decline.reason.for_partners()))),
        Answer::NotFound => Ok(None),
        Answer::Needs(_) | Answer::WrongCode(_) | Answer::Pending => Err(Unknown("still pending".into())),
    }
}

fn outcome(answer: Answer) -> Result<Outcome, Unknown> {
    if_found(answer)?.ok_or_else(|| Unknown("not_found".into()))
}

#[rocket::async_trait]
impl Bank for Gateway {
    async fn execute(&self, key: &str, request: &Request) -> Result<Outcome, Unknown> {
        outcome(self.send(key, &request.order()).await?)
    }

    async fn look_up(&self, key: &str) -> Result<Option<Outcome>, Unknown> {
        if_found(self.follow_up(key, Sent { key, account_no: None }, &FollowUp::LookUp).await?)
    }

    fn verification(&self) -> Verification {
        Verification::Bank
    }

    fn has(&self, operation: OperationKind) -> bool {
        operation.is_basic() || self.settings.operations.contains(&operation)
    }
}

/// A bank for trying things out, with its records in our own database.
pub struct Sandbox(pub Database);

impl Sandbox {
    fn bank(&self) -> Result<SandboxBank, Unknown> {
        let site = "http://localhost".parse().map_err(|_| Unknown("a constant URL is malformed".into()))?;
        let (database, clock) = (self.0.clone(), Arc::new(SystemClock));
        Ok(SandboxBank { database, clock, site, zone: time::UtcOffset::UTC, keeps_passwords: false })
    }
}

#[rocket::async_trait]
impl Bank for Sandbox {
    async fn execute(&self, key: &str, request: &Request) -> Result<Outcome, Unknown> {
        outcome(self.bank()?.send(key, &request.order()).await?)
    }

    async fn look_up(&self, key: &str) -> Result<Option<Outcome>, Unknown> {
        if_found(self.bank()?.follow_up(key, &FollowUp::LookUp).await?)
    }

    fn verification(&self) -> Verification {
        Verification::Format
    }

    fn has(&self, _: OperationKind) -> bool {
        true
    }
}
