//! The line at the top of a page that says what has just happened.

text_enum! {
    /// What a page says has just happened.
    Notice {
        TimedOut = "timed_out",
        SignedOut = "signed_out",
        CodeSent = "code_sent",
        Registered = "registered",
        Activated = "activated",
        Proven = "proven",
        PasswordChanged = "password_changed",
        PayPasswordChanged = "pay_password_changed",
        ContactChanged = "contact_changed",
        IdentityVerified = "identity_verified",
        Saved = "saved",
        SessionsEnded = "sessions_ended",
        Revoked = "revoked",
        Unlinked = "unlinked",
        ClosureRequested = "closure_requested",
        Closed = "closed",
        Done = "done",
        LinkKept = "link_kept",
        IdentityRecorded = "identity_recorded",
        MandateChanged = "mandate_changed",
        ClosureWithdrawn = "closure_withdrawn",
        AwaitsApproval = "awaits_approval",
        CallerMatches = "caller_matches",
        Withdrawn = "withdrawn",
        PasskeyAdded = "passkey_added",
        Removed = "removed",
        UpstreamDeclined = "upstream_declined",
        UpstreamFailed = "upstream_failed",
        UpstreamPreview = "upstream_preview",
        AllRevoked = "all_revoked",
        Confirmed = "confirmed",
        PasskeysKept = "passkeys_kept",
        Undone = "undone",
        Frozen = "frozen",
        Unfrozen = "unfrozen",
        HostedPasswordChanged = "hosted_password_changed",
        Linked = "linked",
        DoneElsewhere = "done_elsewhere",
        CodeTriedAgain = "code_tried_again",
        Queued = "queued",
        DeniedUnusualCard = "denied_unusual_card",
        DeniedUnusualDocument = "denied_unusual_document",
        DeniedAlready = "denied_already",
        DeniedWhileInUse = "denied_while_in_use",
        OtherAccount = "other_account",
        AlreadySent = "already_sent",
        Outdated = "outdated",
        PayPasswordWaits = "pay_password_waits",
        UpstreamTaken = "upstream_taken",
        BankAgreed = "bank_agreed",
        BankDidNot = "bank_did_not",
        EarlierTryStands = "earlier_try_stands",
        TryReplaced = "try_replaced",
        BackFromBank = "back_from_bank",
        SentForReview = "sent_for_review",
        ApplicationWithdrawn = "application_withdrawn",
        NeedsPayPassword = "needs_pay_password",
        UndoneWithoutContact = "undone_without_contact",
    }
}

impl Notice {
    pub(super) fn is_a_setback(self) -> bool {
        matches!(
            self,
            Self::DeniedUnusualCard
                | Self::DeniedUnusualDocument
                | Self::DeniedAlready
                | Self::DeniedWhileInUse
                | Self::TimedOut
                | Self::Revoked
                | Self::CodeTriedAgain
                | Self::OtherAccount
                | Self::AlreadySent
                | Self::Outdated
                | Self::PayPasswordWaits
                | Self::UpstreamTaken
                | Self::UpstreamDeclined
                | Self::UpstreamFailed
                | Self::UpstreamPreview
                | Self::PasskeysKept
                | Self::BankDidNot
                | Self::EarlierTryStands
                | Self::TryReplaced
                | Self::NeedsPayPassword
                | Self::UndoneWithoutContact
        )
    }
}
