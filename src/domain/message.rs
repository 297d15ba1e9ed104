//! What goes out through the outbox.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use time::Duration;

use super::language::Language;

text_enum! {
    /// The templates of SMS and email.
    MessageKind {
        RegisterCode = "register_code",
        SignInCode = "sign_in_code",
        ResetCode = "reset_code",
        PayPasswordCode = "pay_password_code",
        ChangeContactCode = "change_contact_code",
        VerifyCode = "verify_code",
        ReplaceMobileCode = "replace_mobile_code",
        ResetLink = "reset_link",
        AlreadyRegistered = "already_registered",
        Registered = "registered",
        RegisteredByPartner = "registered_by_partner",
        HostedUserCreated = "hosted_user_created",
        Activated = "activated",
        PasswordReset = "password_reset",
        PasswordChanged = "password_changed",
        PayPasswordChanged = "pay_password_changed",
        ContactChanged = "contact_changed",
        IdentityVerified = "identity_verified",
        AccountOpened = "account_opened",
        Authorised = "authorised",
        AuthorisationRevoked = "authorisation_revoked",
        TryAnotherCard = "try_another_card",
        Suspended = "suspended",
        ClosureDeclined = "closure_declined",
        ClosureRequested = "closure_requested",
        Closed = "closed",
        PasswordLocked = "password_locked",
        PayPasswordLocked = "pay_password_locked",
        ContactLost = "contact_lost",
        CardChanged = "card_changed",
        AuthorisationEnding = "authorisation_ending",
        HostedUserClosed = "hosted_user_closed",
        HostedPasswordChanged = "hosted_password_changed",
        SupportResetCode = "support_reset_code",
        SignInMethodAdded = "sign_in_method_added",
        SignInMethodRemoved = "sign_in_method_removed",
        RecoveryCodeUsed = "recovery_code_used",
        SecondFactorLocked = "second_factor_locked",
        HoldStarted = "hold_started",
        ChangeUndone = "change_undone",
        ContactRemoved = "contact_removed",
        BankAccountEdited = "bank_account_edited",
        IdentityReleased = "identity_released",
        FundsFrozen = "funds_frozen",
        FundsUnfrozen = "funds_unfrozen",
        PasswordSet = "password_set",
        ReviewPassed = "review_passed",
        ReviewDeclined = "review_declined",
        BankNeedsYou = "bank_needs_you",
        PayPasswordDeclined = "pay_password_declined",
        FrozenByBank = "frozen_by_bank",
        ClosedByBank = "closed_by_bank",
        DocumentExpiring = "document_expiring",
        DocumentExpired = "document_expired",
        DetailsDue = "details_due",
        DetailsOverdue = "details_overdue",
        DebitsSuspended = "debits_suspended",
        DetailsSent = "details_sent",
        DetailsApproved = "details_approved",
        DetailsRejected = "details_rejected",
        IdentityChangeAsked = "identity_change_asked",
        IdentityChanged = "identity_changed",
        ClosureWithdrawn = "closure_withdrawn",
    }
}

impl MessageKind {
    /// The names of the template's parameters.
    pub(crate) fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::RegisterCode
            | Self::SignInCode
            | Self::ResetCode
            | Self::PayPasswordCode
            | Self::ChangeContactCode
            | Self::VerifyCode
            | Self::SupportResetCode
            | Self::ReplaceMobileCode => &["code"],
            Self::RegisteredByPartner
            | Self::AuthorisationRevoked
            | Self::ReviewPassed
            | Self::ReviewDeclined
            | Self::HostedUserCreated
            | Self::HostedUserClosed
            | Self::HostedPasswordChanged => &["partner"],
            Self::ContactChanged | Self::ContactLost | Self::ContactRemoved => &["contact"],
            Self::AccountOpened | Self::CardChanged | Self::BankAccountEdited => &["card"],
            Self::HoldStarted
            | Self::DocumentExpiring
            | Self::DocumentExpired
            | Self::DetailsDue
            | Self::DetailsOverdue => &["date"],
            Self::Authorised => &["amount", "date", "partner"],
            Self::SignInMethodAdded | Self::SignInMethodRemoved => &["method"],
            Self::ResetLink => &["link"],
            Self::AuthorisationEnding => &["date", "partner"],
            _ => &[],
        }
    }

    /// The older notice that goes in place of this one, if an SMS vendor has no template for it. Its words fit less well,
    /// but the owner must hear that their account was changed. It takes no parameter that this one lacks.
    pub(crate) fn nearest_older(self) -> Option<Self> {
        Some(match self {
            Self::ContactLost | Self::ContactRemoved => Self::ContactChanged,
            Self::BankAccountEdited => Self::CardChanged,
            Self::CardChanged => Self::AccountOpened,
            Self::SignInMethodAdded
            | Self::SignInMethodRemoved
            | Self::RecoveryCodeUsed
            | Self::PasswordSet
            | Self::HostedPasswordChanged => Self::PasswordChanged,
            Self::ChangeUndone => Self::PasswordReset,
            Self::IdentityReleased | Self::IdentityChanged => Self::IdentityVerified,
            Self::ClosureWithdrawn => Self::ClosureDeclined,
            Self::FundsFrozen => Self::Suspended,
            Self::FundsUnfrozen => Self::Activated,
            Self::ReviewDeclined => Self::TryAnotherCard,
            _ => return None,
        })
    }

    /// Whether this kind was added after release 0.1.0,
    /// so that an operator's SMS vendor may have no template for it.
    pub(crate) fn is_optional(self) -> bool {
        Self::ALL.iter().skip_while(|kind| **kind != Self::Closed).skip(1).any(|kind| *kind == self)
    }
}

/// An SMS or email before it is put into words.
#[derive(Clone, Serialize, Deserialize)]
pub struct Message {
    pub kind: MessageKind,
    pub language: Language,
    pub params: BTreeMap<String, String>,
    /// Only an email includes this link.
    pub link: Option<String>,
}

impl Message {
    pub fn new(kind: MessageKind, language: Language, params: &[(&str, &str)]) -> Self {
        let params = params.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned()));
        Self { kind, language, params: params.collect(), link: None }
    }

    /// This message as another kind, with the parameters that kind takes.
    pub(crate) fn recast(&self, kind: MessageKind) -> Self {
        let mut message = Self { kind, ..self.clone() };
        message.params.retain(|name, _| kind.parameters().contains(&name.as_str()));
        message
    }
}

text_enum! {
    Channel { Sms = "sms", Email = "email", Webhook = "webhook", Logout = "logout" }
}

text_enum! {
    DeliveryState {
        Queued = "queued",
        Sent = "sent",
        /// Refused for good, or out of attempts.
        Failed = "failed",
        /// The message was out of date before it could be sent.
        Dropped = "dropped",
    }
}

const RETRY_AFTER: [Duration; 9] = [
    Duration::seconds(5),
    Duration::minutes(5),
    Duration::minutes(30),
    Duration::hours(2),
    Duration::hours(5),
    Duration::hours(10),
    Duration::hours(14),
    Duration::hours(20),
    Duration::hours(24),
];

/// The wait after `attempts` failed attempts, if another is due.
/// Someone is waiting for a code, so that is retried quickly until it expires.
pub fn retry_delay(attempts: i32, is_code: bool) -> Option<Duration> {
    if is_code {
        return Some(Duration::seconds(5) * attempts.min(6));
    }
    RETRY_AFTER.get(usize::try_from(attempts - 1).ok()?).copied()
}

/// The secret part of a message's link.
pub(crate) fn link_token(link: &str) -> &str {
    link.rsplit('/').next().unwrap_or_default()
}
