use serde::{Deserialize, Serialize};

use super::passwords::Prepared;
use crate::domain::code::Purpose;
use crate::domain::identifier::Contact;
use crate::domain::message::MessageKind;
use crate::service::banking::cards::NewCard;
use crate::upstreams::Person;

/// What will be done once the person has shown enough. It is stored by these names.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Intent {
    Register { password: Prepared, referrer_uid: Option<String> },
    SignIn { keeps_passwords: bool },
    Prove,
    Reset,
    SetPayPassword(Prepared),
    ApproveChange { new: Contact },
    BindContact,
    ResetPayPassword(Prepared),
    ResetBySupport,
    ChangeCard(NewCard),
    Link(Person),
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
            Self::Prove | Self::BindContact | Self::ChangeCard(_) | Self::Link(_) => MessageKind::VerifyCode,
        }
    }

    /// The others would let one click approve what someone else began in another browser.
    pub(crate) fn has_link(&self) -> bool {
        matches!(self, Self::Register { .. } | Self::Reset | Self::ResetBySupport | Self::BindContact)
    }

    /// Whether it is the wish of someone who is signed in.
    pub(crate) fn belongs_to_session(&self) -> bool {
        !matches!(self.purpose(), Purpose::Register | Purpose::SignIn | Purpose::Reset | Purpose::Link)
    }

    /// Whether the contact must be no one's yet.
    pub(crate) fn claims_contact(&self) -> bool {
        matches!(self, Self::Register { .. } | Self::BindContact)
    }
}
