use serde::{Deserialize, Serialize};

use super::new_passwords::Prepared;
use crate::domain::agreement::Agreement;
use crate::domain::assurance::Action;
use crate::domain::code::Purpose;
use crate::domain::identifier::Contact;
use crate::domain::message::MessageKind;
use crate::service::banking::cards::NewCard;
use crate::upstreams::Person;

/// What will be done once the person has shown enough. The variants are stored by name, so do not rename them.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Intent {
    Register {
        password: Prepared,
        referrer_uid: Option<String>,
        #[serde(default)]
        agreement: Agreement,
    },
    SignIn {
        keeps_passwords: bool,
    },
    Prove,
    Reset,
    SetPayPassword(Prepared),
    ApproveChange {
        new: Contact,
    },
    BindContact,
    ResetPayPassword(Prepared),
    ResetBySupport,
    ChangeCard(NewCard),
    Link(Newcomer),
    Undo,
    Pay,
}

/// Someone from another provider, and what they have agreed to in case they have no account here yet.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Newcomer {
    #[serde(flatten)]
    pub person: Person,
    #[serde(default)]
    pub agreement: Agreement,
}

impl Intent {
    pub(crate) fn purpose(&self) -> Purpose {
        match self {
            Self::Register { .. } => Purpose::Register,
            Self::SignIn { .. } => Purpose::SignIn,
            Self::Prove => Purpose::Prove,
            Self::Reset | Self::ResetBySupport => Purpose::Reset,
            Self::SetPayPassword(_) | Self::ResetPayPassword(_) => Purpose::PayPassword,
            Self::ApproveChange { .. } => Purpose::ApproveChange,
            Self::BindContact => Purpose::BindContact,
            Self::ChangeCard(_) => Purpose::ChangeCard,
            Self::Link(_) => Purpose::Link,
            Self::Undo => Purpose::Undo,
            Self::Pay => Purpose::Payment,
        }
    }

    /// The action that a sign-in with this intent is part of.
    pub(crate) fn entry_action(&self) -> Action {
        match self.purpose() {
            Purpose::Reset => Action::ResetLoginPassword,
            Purpose::Link => Action::LinkAccount,
            _ => Action::SignIn,
        }
    }

    pub(crate) fn message(&self) -> MessageKind {
        match self {
            Self::Register { .. } => MessageKind::RegisterCode,
            Self::SignIn { .. } => MessageKind::SignInCode,
            Self::Reset => MessageKind::ResetCode,
            // No page is waiting for a code.
            Self::ResetBySupport => MessageKind::ResetLink,
            Self::SetPayPassword(_) | Self::ResetPayPassword(_) => MessageKind::PayPasswordCode,
            Self::ApproveChange { .. } => MessageKind::ChangeContactCode,
            Self::Prove | Self::BindContact | Self::ChangeCard(_) | Self::Link(_) | Self::Undo | Self::Pay => {
                MessageKind::VerifyCode
            }
        }
    }

    /// Whether the message carries a link. For the other intents, a link would let one click approve what someone else
    /// began in another browser.
    pub(crate) fn has_link(&self) -> bool {
        matches!(self, Self::Register { .. } | Self::Reset | Self::ResetBySupport | Self::BindContact)
    }

    /// Whether the intent is a signed-in user's, so that its challenge ends with their session.
    pub(crate) fn belongs_to_session(&self) -> bool {
        !matches!(
            self.purpose(),
            Purpose::Register | Purpose::SignIn | Purpose::Reset | Purpose::Link | Purpose::Undo | Purpose::Payment
        )
    }

    /// Whether the contact must not yet belong to any account.
    pub(crate) fn claims_contact(&self) -> bool {
        matches!(self, Self::Register { .. } | Self::BindContact)
    }
}
