//! The one table of what each action needs. docs/security.md prints it, and a test keeps the two alike.

use time::Duration;

use super::RECENT;

/// How long a proof lasts within one opening, so that a newcomer is asked only once.
const WITHIN_AN_OPENING: Duration = Duration::minutes(30);

text_enum! {
    /// Everything that can be done to a user's account. Its text appears in the address of the proof page.
    Action {
        SignIn = "sign_in",
        ResetLoginPassword = "reset_login_password",
        ResetPasswordInApp = "reset_password_in_app",
        ActivateByCode = "activate_by_code",

        EditProfile = "edit_profile",
        ReadCardInApp = "read_card_in_app",
        EnterSite = "enter_site",
        /// Revoking, lowering a cap, ending sessions, leaving a site, freezing funds and withdrawing an application.
        LowerRisk = "lower_risk",
        ProveContact = "prove_contact",
        LinkPartner = "link_partner",
        /// Giving the bank its code or going to its page, in the session that began the step.
        ContinueAtBank = "continue_at_bank",

        ChangeLoginPassword = "change_login_password",
        DownloadData = "download_data",
        UnlinkPartner = "unlink_partner",
        RemoveLinkedAccount = "remove_linked_account",
        /// Asking staff to close the account, or closing one that is not protected.
        AskToClose = "ask_to_close",
        WithdrawClosure = "withdraw_closure",
        OpenWithKnownIdentity = "open_with_known_identity",

        /// Setting a first login password, or replacing a forgotten one from inside a session.
        SetLoginPassword = "set_login_password",
        SetFirstPayPassword = "set_first_pay_password",
        SetPayPasswordInOpening = "set_pay_password_in_opening",
        ChangePayPassword = "change_pay_password",
        ResetPayPassword = "reset_pay_password",
        ResetPayPasswordWithoutCard = "reset_pay_password_without_card",
        ResetHostedPassword = "reset_hosted_password",
        GiveIdentity = "give_identity",
        OpenWithNewIdentity = "open_with_new_identity",
        /// Giving or renewing what `identity.collect` lists.
        GiveDetails = "give_details",
        LinkAccount = "link_account",
        AddFirstEmail = "add_first_email",
        ChangeContact = "change_contact",
        /// Replacing or removing a contact with no code to the present one.
        ChangeLostContact = "change_lost_contact",
        ChangeMobileInApp = "change_mobile_in_app",
        AddAuthenticator = "add_authenticator",
        RenewRecoveryCodes = "renew_recovery_codes",
        RemoveAuthenticator = "remove_authenticator",
        AddPasskey = "add_passkey",
        /// Linking an account at a provider from inside a session.
        AddLinkedAccount = "add_linked_account",
        RemovePasskey = "remove_passkey",
        Unfreeze = "unfreeze",
        /// `ContinueAtBank`, in any other session.
        TakeOverAtBank = "take_over_at_bank",
        CloseProtectedAccount = "close_protected_account",
        UnmaskWithoutPayPassword = "unmask_without_pay_password",
        Undo = "undo",

        /// Also setting, changing or resetting the payment password on the page of a bank that keeps it.
        SendPayPasswordToBank = "send_pay_password_to_bank",
        /// Granting, raising or renewing an authorisation.
        Authorise = "authorise",
        ChangeCard = "change_card",
        /// Also seeing the pictures of one's document.
        Unmask = "unmask",
        AskToChangeIdentity = "ask_to_change_identity",
        ConfirmPayment = "confirm_payment",

        /// Whatever staff do that gives no one a way in and moves no money, such as unlocking or sending a reset.
        StaffAssist = "staff_assist",
        StaffReplaceMobile = "staff_replace_mobile",
        StaffRemoveFactors = "staff_remove_factors",
        StaffEditBankAccount = "staff_edit_bank_account",
        /// Releasing a contact or a document, or closing the account.
        StaffRemove = "staff_remove",
        StaffLiftHold = "staff_lift_hold",
        /// Approving or rejecting details, rejecting a change, or giving more time.
        StaffReviewDetails = "staff_review_details",
        StaffChangeIdentity = "staff_change_identity",
        ChannelResetPassword = "channel_reset_password",
        ChannelAddFirstEmail = "channel_add_first_email",
        ChannelSetContact = "channel_set_contact",
        /// Activating a user whom the partner created, hosting a user, or changing a hosted user's password.
        PartnerSetPassword = "partner_set_password",
        /// Setting or lifting a restriction of its own, for a partner with the `manage` API.
        PartnerRestrict = "partner_restrict",
        ImportAddCredential = "import_add_credential",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Level {
    /// One code. What it makes on a protected account counts as that contact.
    Code,
    /// Enough to sign in.
    Entry,
    /// A live session, even a limited one.
    AnySession,
    /// A full session, or a limited one whose password is a channel's word.
    SignedInOrChannelsWord,
    SignedIn,
    Recent,
    Strong,
    /// Strong proof, in which a known browser may be one of the two things.
    StrongOrKnownBrowser,
    /// Strong proof from credentials that are older than the hold.
    StrongFromBefore,
    /// The payment password or, if the bank keeps that, strong proof.
    Money,
    /// `Money`, where a known browser or a code may stand in for the session.
    MoneyWithoutSession,
    /// The caller's secret or role, which its door has checked.
    Staff,
    Channel,
    Partner,
    Import,
}

/// What an action needs beyond its level, from a user who has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Also {
    /// A second factor, if the user has one of any kind.
    SecondFactor,
    /// A second factor, if the user has an authenticator. A lost passkey is then no dead end.
    Authenticator,
    /// A second factor or a browser known for a week, from every user.
    StandInForCard,
}

/// A proof that an action's own form collects. The proof page asks only for what these will not give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FormField {
    LoginPassword,
    PayPassword,
    IdNumber,
    Code,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DuringHold {
    Refused,
    Allowed,
    AllowedIfUserStartedIt,
    /// A lost phone often takes the number and the authenticator with it, so staff may go on. The hold then restarts.
    AllowedIfStaffStartedIt,
}

/// Whether an action starts a hold on a protected account, unless `Situation::is_exempt_from_hold`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StartsHold {
    No,
    Yes,
    FromNewBrowser,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub level: Level,
    pub also: Option<Also>,
    pub form: &'static [FormField],
    /// How long a proof counts as recent for this action.
    pub window: Duration,
    pub during_hold: DuringHold,
    pub starts_hold: StartsHold,
    /// Every proven contact is told, including one that the action replaces.
    pub tells_owner: bool,
    /// The action shows the user's papers in full.
    pub unmasks: bool,
}

impl Rule {
    /// A hold refuses whatever its row does not allow.
    const fn needs(level: Level) -> Self {
        Self {
            level,
            also: None,
            form: &[],
            window: RECENT,
            during_hold: DuringHold::Refused,
            starts_hold: StartsHold::No,
            tells_owner: false,
            unmasks: false,
        }
    }

    const fn and(self, also: Also) -> Self {
        Self { also: Some(also), ..self }
    }

    const fn asking(self, form: &'static [FormField]) -> Self {
        Self { form, ..self }
    }

    const fn in_opening(self) -> Self {
        Self { window: WITHIN_AN_OPENING, ..self }
    }

    const fn in_hold(self, during_hold: DuringHold) -> Self {
        Self { during_hold, ..self }
    }

    const fn holding(self, starts_hold: StartsHold) -> Self {
        Self { starts_hold, ..self }
    }

    const fn unmasking(self) -> Self {
        Self { unmasks: true, ..self }
    }

    const fn told(self) -> Self {
        Self { tells_owner: true, ..self }
    }

    /// Whether a full session meets this rule whatever else is true, so that no facts need loading.
    pub fn needs_only_a_session(self) -> bool {
        matches!(self.level, Level::AnySession | Level::SignedInOrChannelsWord | Level::SignedIn)
            && (self.also, self.during_hold, self.starts_hold) == (None, DuringHold::Allowed, StartsHold::No)
    }
}

impl Action {
    pub(crate) const fn rule(self) -> Rule {
        use DuringHold::{Allowed, AllowedIfStaffStartedIt, AllowedIfUserStartedIt};
        use FormField::{Code, IdNumber, LoginPassword, PayPassword};
        use StartsHold::{FromNewBrowser, Yes};

        let entry = Rule::needs(Level::Entry).and(Also::Authenticator).in_hold(Allowed);
        let (signed_in, recent) = (Rule::needs(Level::SignedIn), Rule::needs(Level::Recent));
        let (strong, money) = (Rule::needs(Level::Strong), Rule::needs(Level::Money));
        let way_in = strong.and(Also::SecondFactor).told();
        let pay_reset = strong
            .asking(&[LoginPassword, IdNumber, Code])
            .in_hold(AllowedIfUserStartedIt)
            .holding(FromNewBrowser)
            .told();
        let (staff, channel) = (Rule::needs(Level::Staff), Rule::needs(Level::Channel).told());

        match self {
            Self::SignIn => entry,
            Self::ResetLoginPassword => entry.told(),
            Self::ResetPasswordInApp => Rule::needs(Level::Code).and(Also::Authenticator).in_hold(Allowed).told(),
            Self::ActivateByCode => Rule::needs(Level::Code).and(Also::SecondFactor).told(),

            Self::EditProfile => Rule::needs(Level::AnySession).in_hold(Allowed),
            Self::EnterSite => Rule::needs(Level::SignedInOrChannelsWord).in_hold(Allowed),
            Self::ReadCardInApp | Self::LowerRisk => signed_in.in_hold(Allowed),
            Self::ProveContact | Self::LinkPartner | Self::ContinueAtBank => signed_in,

            Self::ChangeLoginPassword => recent.asking(&[LoginPassword]).in_hold(Allowed).told(),
            Self::DownloadData => recent.asking(&[LoginPassword]).in_hold(Allowed),
            Self::UnlinkPartner => recent,
            Self::RemoveLinkedAccount | Self::WithdrawClosure => recent.told(),
            Self::AskToClose => recent.asking(&[LoginPassword]).told(),
            Self::OpenWithKnownIdentity => recent.in_opening().told(),

            Self::SetLoginPassword => strong.and(Also::Authenticator).in_hold(Allowed).told(),
            Self::SetFirstPayPassword | Self::ResetHostedPassword | Self::GiveIdentity => strong.told(),
            Self::SetPayPasswordInOpening | Self::OpenWithNewIdentity | Self::GiveDetails => strong.in_opening().told(),
            Self::ChangePayPassword => strong.asking(&[PayPassword, Code]).told(),
            Self::ResetPayPassword => pay_reset,
            Self::ResetPayPasswordWithoutCard => pay_reset.and(Also::StandInForCard),
            Self::LinkAccount => Rule::needs(Level::StrongOrKnownBrowser).told(),
            Self::Unfreeze => strong.told(),
            Self::TakeOverAtBank => strong.in_opening(),
            Self::AddFirstEmail | Self::AddAuthenticator => way_in.asking(&[LoginPassword]),
            Self::ChangeContact => way_in.asking(&[LoginPassword, Code]).holding(Yes),
            Self::ChangeLostContact | Self::RemoveAuthenticator => way_in.holding(Yes),
            Self::ChangeMobileInApp => strong.asking(&[LoginPassword, Code]).told(),
            Self::RenewRecoveryCodes | Self::AddPasskey | Self::AddLinkedAccount => way_in,
            Self::RemovePasskey => strong.and(Also::Authenticator).holding(Yes).told(),
            Self::CloseProtectedAccount => strong.asking(&[LoginPassword]).told(),
            Self::UnmaskWithoutPayPassword => strong.asking(&[LoginPassword, IdNumber]).unmasking(),
            Self::Undo => Rule::needs(Level::StrongFromBefore).and(Also::Authenticator).in_hold(Allowed).told(),

            Self::SendPayPasswordToBank => money.asking(&[PayPassword]),
            Self::Authorise | Self::AskToChangeIdentity => money.asking(&[PayPassword]).told(),
            Self::ConfirmPayment => Rule::needs(Level::MoneyWithoutSession).asking(&[PayPassword]),
            Self::ChangeCard => money.asking(&[PayPassword, Code]).told(),
            Self::Unmask => money.asking(&[LoginPassword, PayPassword]).unmasking(),

            Self::StaffAssist | Self::StaffReviewDetails => staff.in_hold(Allowed),
            Self::StaffChangeIdentity => staff.holding(Yes).told(),
            Self::StaffReplaceMobile | Self::StaffRemoveFactors | Self::StaffEditBankAccount => {
                staff.in_hold(AllowedIfStaffStartedIt).holding(Yes).told()
            }
            Self::StaffRemove => staff.told(),
            Self::StaffLiftHold => staff.in_hold(AllowedIfUserStartedIt),
            Self::ChannelResetPassword | Self::ChannelAddFirstEmail => channel.in_hold(Allowed),
            Self::ChannelSetContact => channel.holding(Yes),
            Self::PartnerSetPassword => Rule::needs(Level::Partner).told(),
            Self::PartnerRestrict => Rule::needs(Level::Partner).in_hold(Allowed),
            Self::ImportAddCredential => Rule::needs(Level::Import).told(),
        }
    }
}
