//! The three steps of opening an account, and how far someone has come.

use serde::{Deserialize, Serialize};
use time::{Date, Duration};

use super::input::{InputError, Parsed};
use super::money::Money;

pub const FLOW_LIFETIME: Duration = Duration::minutes(30);

text_enum! {
    OpeningStep { Open = "open", TradePassword = "trade_password", Authorise = "authorise" }
}

/// The status that partners are told. Each value implies the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    NoAccount = 0,
    AccountOpen = 1,
    TradePasswordSet = 2,
    Authorised = 3,
}

impl Progress {
    pub fn status(self) -> u8 {
        self as u8
    }

    pub fn next_step(self) -> Option<OpeningStep> {
        match self {
            Self::NoAccount => Some(OpeningStep::Open),
            Self::AccountOpen => Some(OpeningStep::TradePassword),
            Self::TradePasswordSet => Some(OpeningStep::Authorise),
            Self::Authorised => None,
        }
    }
}

text_enum! {
    FlowState { Open = "open", Finished = "finished", Left = "left", Expired = "expired" }
}

text_enum! {
    OperationKind {
        Open = "open",
        SetTradePassword = "set_trade_password",
        Authorise = "authorise",
        Revoke = "revoke",
        ChangeCard = "change_card",
        ChangeMobile = "change_mobile",
        Suspend = "suspend",
        Resume = "resume",
        Close = "close",
        ChangeIdentity = "change_identity",
    }
}

impl OperationKind {
    /// Whether every gateway must offer this operation. A gateway offers any other only if its settings list it.
    pub(crate) fn is_basic(self) -> bool {
        matches!(self, Self::Open | Self::SetTradePassword | Self::Authorise | Self::Revoke)
    }

    /// Whether a person starts this operation as a step on a page, and is shown the bank's answer.
    pub(crate) fn is_a_step(self) -> bool {
        matches!(self, Self::Open | Self::SetTradePassword | Self::Authorise | Self::ChangeCard)
    }
}

text_enum! {
    OperationState {
        Pending = "pending",
        Succeeded = "succeeded",
        Declined = "declined",
        /// The gateway does not offer the operation, so it was left to staff.
        Unsent = "unsent",
    }
}

text_enum! {
    DeclineReason {
        Card = "card_declined",
        Identity = "identity_mismatch",
        Other = "other",
        MobileMismatch = "mobile_mismatch",
        CardNotSupported = "card_not_supported",
        CodeWrong = "code_wrong",
        Cancelled = "cancelled",
    }
}

impl DeclineReason {
    /// The reasons that partners are given.
    pub(crate) const FOR_PARTNERS: &[Self] = &[Self::Card, Self::Identity, Self::Other];

    pub(crate) fn for_partners(self) -> Self {
        match self {
            Self::Card | Self::CardNotSupported => Self::Card,
            Self::Identity | Self::MobileMismatch => Self::Identity,
            Self::Other | Self::CodeWrong | Self::Cancelled => Self::Other,
        }
    }

    /// Whether the person did not finish a step, so that the bank has said nothing against what they had entered.
    pub(crate) fn is_unfinished(self) -> bool {
        matches!(self, Self::CodeWrong | Self::Cancelled)
    }
}

text_enum! {
    BankAccountKind { Personal = "PERSONAL", Biddee = "BIDDEE", Bidder = "BIDDER" }
}

/// What an authorisation allows: debits up to `cap` each, until the end of `ends_on`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mandate {
    pub cap: Money,
    pub ends_on: Date,
}

/// The least that a partner needs of an authorisation.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct MinimumMandate {
    pub cap: Option<Money>,
    pub ends_on: Option<Date>,
}

impl MinimumMandate {
    pub fn raise(self, mandate: Mandate) -> Mandate {
        Mandate {
            cap: Money(mandate.cap.0.max(self.cap.map_or(0, |cap| cap.0))),
            ends_on: self.ends_on.map_or(mandate.ends_on, |least| least.max(mandate.ends_on)),
        }
    }

    /// The form's initial values: the present authorisation if it ends after today, else the partner's minimum or the
    /// usual defaults. The result is never below the minimum.
    pub fn suggest(self, present: Option<Mandate>, today: Date) -> Mandate {
        let usual = Mandate::suggested(today);
        let first = Mandate { cap: self.cap.unwrap_or(usual.cap), ends_on: self.ends_on.unwrap_or(usual.ends_on) };
        self.raise(present.filter(|it| it.ends_on > today).unwrap_or(first))
    }

    /// Whether an authorisation exists and meets this minimum.
    pub(crate) fn is_granted(self, present: Option<Mandate>) -> bool {
        present.is_some_and(|mandate| self.raise(mandate) == mandate)
    }
}

impl Mandate {
    /// Whether these terms allow no debit that `other` does not.
    pub(crate) fn is_within(self, other: Self) -> bool {
        self.cap.0 <= other.cap.0 && self.ends_on <= other.ends_on
    }

    pub fn suggested(today: Date) -> Self {
        Self { cap: Money::yuan(50_000), ends_on: today.saturating_add(Duration::days(365)) }
    }

    pub fn parse_end(typed: &str, today: Date) -> Parsed<Date> {
        let ends_on = super::time::parse_date(typed)?;
        if ends_on <= today || ends_on > today.saturating_add(Duration::days(3653)) {
            return Err(InputError::EndDate);
        }
        Ok(ends_on)
    }
}
