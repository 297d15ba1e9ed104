//! The custody bank: what we ask of it, and what it can answer. docs/bank.md has the contract.

mod answers;
pub(crate) mod contract;
mod contract_scenario;
mod gateway;
mod released;
pub(crate) mod sandbox;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use url::Url;

pub use self::gateway::Gateway;
pub use self::released::*;
use self::sandbox::SandboxBank;
pub use self::sandbox::{DECLINED_CARD, STALLED_CARD};
use crate::clock::Clock;
use crate::config::{self, BankOptions, BankProvider, ExtraCall, PasswordKeeper, Settings};
use crate::domain::bank_card::BankCard;
use crate::domain::bank_step::{BankCode, BankPage, DeclinedField, Need};
use crate::domain::document::Identity;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{DeclineReason, Mandate, OperationKind};
use crate::domain::person::{Particulars, Side};
use crate::domain::reconciliation::BanksAccount;
use crate::domain::user::Verification;
use crate::start_error::StartError;
use crate::store::Database;

/// Whose account a call is about.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Holder {
    pub user_no: String,
    /// Only for an imported account, which the bank does not know by our `user_no`.
    #[serde(default)]
    pub account_no: Option<String>,
}

/// An operation on an account.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Order {
    #[serde(flatten)]
    pub holder: Holder,
    #[serde(rename = "action")]
    pub instruction: Instruction,
    /// Where the bank's page sends the person back to.
    #[serde(default)]
    pub return_url: Option<String>,
    /// The JPEGs that the instruction's particulars name. They are loaded only to be sent.
    #[serde(skip)]
    pub pictures: Vec<(Side, Vec<u8>)>,
}

impl Order {
    pub fn new(holder: Holder, instruction: Instruction) -> Self {
        Self { holder, instruction, return_url: None, pictures: Vec::new() }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Instruction {
    Open {
        identity: Identity,
        card: BankCard,
        mobile: Option<Mobile>,
        #[serde(default)]
        particulars: Particulars,
    },
    SetTradePassword {
        password_md5: String,
    },
    /// For a bank that keeps the trade password, and asks for it on its own page.
    AskForTradePassword {
        purpose: PasswordPurpose,
    },
    Authorise {
        partner_id: String,
        mandate: Mandate,
    },
    Revoke {
        partner_id: String,
    },
    ChangeCard {
        card: BankCard,
        mobile: Option<Mobile>,
    },
    ChangeMobile {
        mobile: Mobile,
    },
    Suspend,
    Resume,
    Close,
    /// A new name, document or particulars.
    ChangeIdentity {
        identity: Identity,
        particulars: Particulars,
    },
}

/// Banks have a different page for each of these.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PasswordPurpose {
    Set,
    Change,
    Reset,
}

impl Instruction {
    pub fn kind(&self) -> OperationKind {
        match self {
            Self::Open { .. } => OperationKind::Open,
            Self::SetTradePassword { .. } | Self::AskForTradePassword { .. } => OperationKind::SetTradePassword,
            Self::Authorise { .. } => OperationKind::Authorise,
            Self::Revoke { .. } => OperationKind::Revoke,
            Self::ChangeCard { .. } => OperationKind::ChangeCard,
            Self::ChangeMobile { .. } => OperationKind::ChangeMobile,
            Self::Suspend => OperationKind::Suspend,
            Self::Resume => OperationKind::Resume,
            Self::Close => OperationKind::Close,
            Self::ChangeIdentity { .. } => OperationKind::ChangeIdentity,
        }
    }

    pub fn particulars(&self) -> Option<&Particulars> {
        match self {
            Self::Open { particulars, .. } | Self::ChangeIdentity { particulars, .. } => Some(particulars),
            _ => None,
        }
    }
}

/// What can be asked about an operation that has been sent.
#[derive(Clone)]
pub(crate) enum FollowUp {
    LookUp,
    Confirm(BankCode),
    Resend,
    Cancel,
}

impl FollowUp {
    /// Its `type` in the contract.
    pub fn name(&self) -> &'static str {
        match self {
            Self::LookUp => "look_up",
            Self::Confirm(_) => ExtraCall::Confirm.as_str(),
            Self::Resend => ExtraCall::Resend.as_str(),
            Self::Cancel => ExtraCall::Cancel.as_str(),
        }
    }
}

/// The key of an operation that has been sent, and the account number that it carried.
#[derive(Clone, Copy)]
pub(crate) struct Sent<'a> {
    pub key: &'a str,
    pub account_no: Option<&'a str>,
}

/// An operation's present state.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Answer {
    Settled(Verdict),
    Needs(Need),
    /// The operation needs a code, and the one that was just given is wrong.
    WrongCode(Need),
    Pending,
    NotFound,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Succeeded { bank_name: Option<String>, account_no: Option<String> },
    Declined(Decline),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Decline {
    pub reason: DeclineReason,
    pub field: Option<DeclinedField>,
    /// The bank's own code and words.
    pub code: Option<String>,
    pub message: Option<String>,
}

impl From<DeclineReason> for Verdict {
    fn from(reason: DeclineReason) -> Self {
        Self::Declined(Decline { reason, field: None, code: None, message: None })
    }
}

/// The bank may or may not have done the work. Never treat this as a failure.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unknown(pub String);

enum Provider {
    Sandbox(SandboxBank),
    Gateway(Gateway),
}

/// The bank that the settings name, and what it can do.
pub(crate) struct Custodian {
    provider: Provider,
    options: BankOptions,
}

impl Custodian {
    pub fn of(settings: &Settings, database: &Database, clock: &Arc<dyn Clock>) -> Result<Self, StartError> {
        let (mut options, clock) = (settings.bank_options.clone(), Arc::clone(clock));
        let provider = match settings.bank.provider {
            BankProvider::Sandbox => {
                let site: Url = settings.base_url().parse().map_err(|_| StartError("set `base_url`".into()))?;
                options.page_origins = vec![site.clone()];
                let (zone, keeps_passwords) = (settings.time_zone, options.trade_password == PasswordKeeper::Bank);
                Provider::Sandbox(SandboxBank { database: database.clone(), clock, site, zone, keeps_passwords })
            }
            BankProvider::Http => {
                let settings = config::needed("bank.http", &settings.bank.http)?;
                Provider::Gateway(Gateway { client: crate::outgoing::client()?, settings, clock })
            }
        };
        Ok(Self { provider, options })
    }

    /// Idempotent: a repeat of the same key gives the operation's state, and does nothing more.
    pub async fn send(&self, key: &str, order: &Order) -> Result<Answer, Unknown> {
        match &self.provider {
            Provider::Sandbox(sandbox) => sandbox.send(key, order).await,
            Provider::Gateway(gateway) => gateway.send(key, order).await,
        }
    }

    /// `key` is this question's own. A look-up has none, and goes by the operation's.
    pub async fn follow_up(&self, key: &str, of: Sent<'_>, what: &FollowUp) -> Result<Answer, Unknown> {
        match &self.provider {
            Provider::Sandbox(sandbox) => sandbox.follow_up(of.key, what).await,
            Provider::Gateway(gateway) => gateway.follow_up(key, of, what).await,
        }
    }

    pub async fn account_state(&self, key: &str, holder: &Holder) -> Result<Option<BanksAccount>, Unknown> {
        match &self.provider {
            Provider::Sandbox(sandbox) => sandbox.account_state(holder).await,
            Provider::Gateway(gateway) => gateway.account_state(key, holder).await,
        }
    }

    pub fn sandbox(&self) -> Option<&SandboxBank> {
        if let Provider::Sandbox(sandbox) = &self.provider { Some(sandbox) } else { None }
    }

    pub fn gateway(&self) -> Option<&Gateway> {
        if let Provider::Gateway(gateway) = &self.provider { Some(gateway) } else { None }
    }

    /// How far the holder's identity counts as verified once this bank has opened an account.
    pub fn verification(&self) -> Verification {
        if self.gateway().is_some() { Verification::Bank } else { Verification::Format }
    }

    pub fn has(&self, operation: OperationKind) -> bool {
        operation.is_basic() || self.options.operations.contains(&operation)
    }

    pub fn offers(&self, call: ExtraCall) -> bool {
        self.options.extra_calls.contains(&call)
    }

    pub fn has_pages(&self) -> bool {
        !self.options.page_origins.is_empty()
    }

    pub fn may_send_to(&self, page: &BankPage) -> bool {
        page.is_within(&self.options.page_origins)
    }

    pub fn keeps_trade_password(&self) -> bool {
        self.options.trade_password == PasswordKeeper::Bank
    }
}
