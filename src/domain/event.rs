use serde::{Deserialize, Serialize};

text_enum! {
    /// Everything that the audit log records.
    Event {
        Registered = "user.registered",
        Activated = "user.activated",
        SignedIn = "user.signed_in",
        SignedOut = "user.signed_out",
        SessionsEnded = "user.sessions_ended",
        PasswordLocked = "user.password_locked",
        PasswordSet = "user.password_set",
        PasswordChanged = "user.password_changed",
        PasswordReset = "user.password_reset",
        PayPasswordChanged = "user.pay_password_changed",
        ContactProven = "user.contact_proven",
        ContactChanged = "user.contact_changed",
        ProfileChanged = "user.profile_changed",
        IdentityStated = "user.identity_stated",
        IdentityVerified = "user.identity_verified",
        DataDownloaded = "user.data_downloaded",
        ClosureRequested = "user.closure_requested",
        Closed = "user.closed",
        HostedUserCreated = "user.hosted_user_created",
        SubscriptionsChanged = "user.subscriptions_changed",
        SalesManagerChanged = "user.sales_manager_changed",
        Linked = "user.linked",
        Unlinked = "user.unlinked",
        AccountOpened = "bank.account_opened",
        AccountShared = "bank.account_shared",
        TradePasswordSet = "bank.trade_password_set",
        Authorised = "bank.authorised",
        AuthorisationRevoked = "bank.authorisation_revoked",
        BankDeclined = "bank.declined",
        StandingChanged = "user.standing_changed",
        PasswordsUnlocked = "user.passwords_unlocked",
        ResetSent = "user.reset_sent",
        MobileCodeSent = "user.mobile_code_sent",
        DocumentReleased = "user.document_released",
        ClosureDeclined = "user.closure_declined",
        BankAccountEdited = "bank.account_edited",
        RetryInvited = "bank.retry_invited",
        Viewed = "staff.viewed_user",
        Revealed = "staff.revealed_user",
        NoteAdded = "staff.note_added",
        DeliveryRetried = "staff.delivery_retried",
        AuditExported = "staff.audit_exported",
        UsersExported = "staff.users_exported",
        StaffSignedIn = "staff.signed_in",
        StaffCodeWrong = "staff.code_wrong",
        StaffAdded = "staff.added",
        StaffChanged = "staff.changed",
        StaffEnrolled = "staff.enrolled",
        PartnerTested = "partner.tested",
        PartnerAdded = "partner.added",
        PartnerChanged = "partner.changed",
        PartnerSecretsRotated = "partner.secrets_rotated",
        ContactLost = "user.contact_lost",
        LinkConfirmed = "user.link_confirmed",
        BrowsersForgotten = "user.browsers_forgotten",
        Held = "user.held",
        HoldLifted = "user.hold_lifted",
        ContactLossSettled = "user.contact_loss_settled",
        ConsentGiven = "user.consent_given",
        TermsAccepted = "user.terms_accepted",
        ClosureWithdrawn = "user.closure_withdrawn",
        BorrowerSet = "user.borrower_set",
        HostedUserClosed = "user.hosted_user_closed",
        HostedPasswordChanged = "user.hosted_password_changed",
        CardChanged = "bank.card_changed",
        AuthorisationExpired = "bank.authorisation_expired",
        BankConfirmed = "bank.confirmed",
        BankCallSettled = "staff.bank_call_settled",
        BankCallResent = "staff.bank_call_resent",
        IdentityChecksForgotten = "user.identity_checks_forgotten",
        CallerChecked = "staff.caller_checked",
        ApprovalAsked = "staff.approval_asked",
        ApprovalGiven = "staff.approval_given",
        ApprovalRefused = "staff.approval_refused",
        ImportUpdated = "user.import_updated",
        KeyRotated = "key.rotated",
        SigningKeyRotated = "key.signing_rotated",
        GrantRevoked = "user.grant_revoked",
        TokenReused = "user.token_reused",
        SignInMethodAdded = "user.sign_in_method_added",
        SignInMethodRemoved = "user.sign_in_method_removed",
        SecondFactorLocked = "user.second_factor_locked",
        ApprovalLapsed = "staff.approval_lapsed",
        ChangeUndone = "user.change_undone",
        FundsFrozen = "user.funds_frozen",
        FundsUnfrozen = "user.funds_unfrozen",
        BankReviewing = "bank.reviewing",
        BankPageRefused = "bank.page_refused",
        BankDiffers = "bank.differs",
        BankAccountClosed = "bank.account_closed",
        BankAccountReopened = "bank.account_reopened",
        PayPasswordDeclined = "user.pay_password_declined",
        BankDifferenceSettled = "staff.bank_difference_settled",
        BankCheckAsked = "staff.bank_check_asked",
        ReconcilingHalted = "bank.reconciling_halted",
        ReconcilingAgreed = "bank.reconciling_agreed",
        RecordDownloaded = "staff.record_downloaded",
        DocumentTaken = "user.document_taken",
        DetailsSent = "identity.sent",
        DetailsUpdated = "identity.updated",
        DetailsApproved = "identity.approved",
        DetailsRejected = "identity.rejected",
        DetailsWithdrawn = "identity.withdrawn",
        IdentityChanged = "identity.changed",
        DetailsReminded = "identity.reminded",
        DeadlineExtended = "identity.deadline_extended",
        OwnPicturesViewed = "user.pictures_viewed",
        ReviewOpened = "staff.review_opened",
        PictureViewed = "staff.picture_viewed",
        PicturesExported = "staff.pictures_exported",
        PaymentConfirmed = "payment.confirmed",
        PaymentDeclined = "payment.declined",
        PaymentRedeemed = "payment.redeemed",
        PaymentCancelled = "payment.cancelled",
        PaymentExpired = "payment.expired",
        BacklogRetried = "partner.backlog_retried",
        BacklogDismissed = "partner.backlog_dismissed",
        Denied = "deny_list.added",
        DenialRemoved = "deny_list.removed",
        DeniedHolderSettled = "staff.denied_holder_settled",
    }
}

impl Event {
    /// Staff's own working records, which a user's pages leave out.
    pub const FOR_STAFF_ONLY: &[Self] = &[
        Self::Viewed,
        Self::Revealed,
        Self::NoteAdded,
        Self::DeliveryRetried,
        Self::BankCallSettled,
        Self::BankCallResent,
        Self::CallerChecked,
        Self::ApprovalAsked,
        Self::ApprovalGiven,
        Self::ApprovalRefused,
        Self::ApprovalLapsed,
        Self::BankPageRefused,
        Self::BankDiffers,
        Self::BankDifferenceSettled,
        Self::BankCheckAsked,
        Self::RecordDownloaded,
        Self::DocumentTaken,
        Self::ReviewOpened,
        Self::PictureViewed,
        // A merchant causes these, and could push everything else off a user's page with them.
        Self::PaymentRedeemed,
        Self::PaymentCancelled,
        Self::PaymentExpired,
        Self::DeniedHolderSettled,
    ];
}

/// One field of an audit entry. Sensitive values are masked before they get here.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Change {
    pub field: String,
    pub before: Option<String>,
    pub after: Option<String>,
}

impl Change {
    pub fn new(field: &str, before: Option<impl ToString>, after: Option<impl ToString>) -> Self {
        Self {
            field: field.to_owned(),
            before: before.map(|value| value.to_string()),
            after: after.map(|value| value.to_string()),
        }
    }

    pub fn set(field: &str, after: impl ToString) -> Self {
        Self::new(field, None::<&str>, Some(after))
    }

    pub fn removed(field: &str, before: impl ToString) -> Self {
        Self::new(field, Some(before), None::<&str>)
    }

    pub fn replaced(field: &str, before: impl ToString, after: impl ToString) -> Self {
        Self::new(field, Some(before), Some(after))
    }
}
