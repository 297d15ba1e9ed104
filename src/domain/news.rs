//! The event names and status values that partners are told about their users.

text_enum! {
    /// An event's `type`, and a notification's `event`.
    News {
        Registered = "user.registered",
        Linked = "user.linked",
        Activated = "user.activated",
        ContactChanged = "user.contact_changed",
        /// A contact turned out to be someone else's, and the user has not given another.
        ContactLost = "user.contact_lost",
        Restricted = "user.restricted",
        Restored = "user.restored",
        ClosureDeclined = "user.closure_declined",
        Unlinked = "user.unlinked",
        Closed = "user.closed",
        AccountOpened = "account.opened",
        PayPasswordSet = "account.password_set",
        AccountDeclined = "account.declined",
        /// The bank has not answered a step at once.
        AccountPending = "account.pending",
        CardChanged = "account.card_changed",
        MandateGranted = "mandate.granted",
        MandateResumed = "mandate.resumed",
        MandateRevoked = "mandate.revoked",
        MandateExpired = "mandate.expired",
        FlowStarted = "flow.started",
        FlowFinished = "flow.finished",
        FlowLeft = "flow.left",
        FlowExpired = "flow.expired",
        HostedClosed = "hosted.closed",
        Test = "test",
        /// The user's records have been compared with the bank's, after a restore or because the bank had changed them.
        AccountChecked = "account.checked",
        /// The bank has closed the account.
        AccountClosed = "account.closed",
        /// The bank has lower terms than were granted.
        MandateLowered = "mandate.lowered",
        /// What the user owes, or its deadline, has changed.
        IdentityDue = "identity.due",
        /// The user has sent in or withdrawn details, or they have come to stand.
        IdentityUpdated = "identity.updated",
        IdentityRejected = "identity.rejected",
        PaymentConfirmed = "payment.confirmed",
        PaymentDeclined = "payment.declined",
        PaymentRedeemed = "payment.redeemed",
        PaymentCancelled = "payment.cancelled",
        PaymentExpired = "payment.expired",
    }
}

text_enum! {
    /// A user's standing as a partner may know it: never the reason for a restriction.
    OutwardStanding { Normal = "normal", Restricted = "restricted", Closed = "closed" }
}

text_enum! {
    /// Why the status is what it is.
    Detail {
        NotRegistered = "not_registered",
        NotStarted = "not_started",
        BankPending = "bank_pending",
        Declined = "declined",
        Left = "left",
        Expired = "expired",
        Revoked = "revoked",
        Suspended = "suspended",
        Unlinked = "unlinked",
        Closed = "closed",
        Complete = "complete",
    }
}
