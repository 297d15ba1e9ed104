//! The tasks by which support acts on a user: when each is offered, and the action that its form asks for.

use crate::domain::assurance::HoldAuthor;
use crate::domain::bank_card::BankCard;
use crate::domain::code::Code;
use crate::domain::input;
use crate::domain::mobile::Mobile;
use crate::domain::restriction::{RestrictionAuthor, RestrictionKind};
use crate::domain::time::parse_date;
use crate::domain::user::{self, Standing};
use crate::service::banking::holdings::BankDetails;
use crate::service::console::actions::Action;
use crate::service::console::dossier::{Dossier, Obstacle};
use crate::web::machinery::form::Form;

text_enum! {
    Task {
        AddNote = "note",
        UnlockPasswords = "unlock-password",
        SendReset = "send-reset",
        ReplaceMobile = "replace-mobile",
        ConfirmMobile = "new-mobile-code",
        RemoveContact = "remove-contact",
        Unlink = "unlink",
        EndSessions = "end-sessions",
        InviteToRetry = "invite-retry",
        Subscriptions = "subscriptions",
        SalesManager = "sales-manager",
        BankAccount = "bank-account",
        ReleaseDocument = "release-document",
        ApproveClosure = "approve-closure",
        DeclineClosure = "decline-closure",
        StopFunds = "stop-funds",
        ReleaseFunds = "release-funds",
        Lock = "lock",
        Unlock = "unlock",
        Disable = "disable",
        Blacklist = "blacklist",
        Restore = "restore",
        ReleaseMobile = "release-mobile",
        SettleContactLoss = "settle-contact-loss",
        ForgetBrowsers = "forget-browsers",
        LiftHold = "lift-hold",
        SettleBankCall = "settle-bank-call",
        CancelBankCall = "cancel-bank-call",
        ResendBankCall = "resend-bank-call",
        Approve = "approve",
        Refuse = "refuse",
        RemoveFactors = "remove-factors",
        ForgetIdentityChecks = "forget-identity-checks",
        CheckWithBank = "check-with-bank",
        SettleBankDifference = "settle-bank-difference",
        GiveMoreTime = "give-more-time",
        LiftPartnersRestriction = "lift-partners-restriction",
        SettleDeniedHolder = "settle-denied-holder",
    }
}

text_enum! {
    TaskGroup { Help = "help", Records = "records", Stops = "stops", Grave = "grave" }
}

impl Task {
    pub(super) fn path(self, uid: &str) -> String {
        format!("/staff/users/{uid}/{self}")
    }

    pub(super) fn key(self) -> String {
        format!("task-{self}")
    }

    pub(super) fn group(self) -> TaskGroup {
        match self {
            Self::UnlockPasswords
            | Self::SendReset
            | Self::EndSessions
            | Self::ForgetBrowsers
            | Self::ForgetIdentityChecks
            | Self::InviteToRetry
            | Self::DeclineClosure
            | Self::ResendBankCall
            | Self::CheckWithBank
            | Self::GiveMoreTime
            | Self::Refuse => TaskGroup::Help,
            Self::AddNote
            | Self::Subscriptions
            | Self::SalesManager
            | Self::BankAccount
            | Self::SettleContactLoss
            | Self::SettleDeniedHolder
            | Self::SettleBankCall
            | Self::SettleBankDifference
            | Self::CancelBankCall => TaskGroup::Records,
            Self::StopFunds
            | Self::ReleaseFunds
            | Self::Lock
            | Self::Unlock
            | Self::Restore
            | Self::LiftPartnersRestriction => TaskGroup::Stops,
            Self::ReplaceMobile
            | Self::ConfirmMobile
            | Self::ReleaseMobile
            | Self::RemoveContact
            | Self::ReleaseDocument
            | Self::RemoveFactors
            | Self::LiftHold
            | Self::Unlink
            | Self::Disable
            | Self::Blacklist
            | Self::ApproveClosure
            | Self::Approve => TaskGroup::Grave,
        }
    }

    /// Whether the user's page should list this task, given the user's state.
    pub(super) fn suits(self, dossier: &Dossier) -> bool {
        let (user, has) = (&dossier.account.user, |test: fn(&Obstacle) -> bool| dossier.obstacles.iter().any(test));
        let by_staff = |kind| dossier.restrictions.has(kind, &RestrictionAuthor::Staff);
        match self {
            Self::AddNote => true,
            _ if user.standing == Standing::Closed => false,
            Self::UnlockPasswords => has(|it| {
                matches!(
                    it,
                    Obstacle::PasswordLocked { .. }
                        | Obstacle::ProofLocked { .. }
                        | Obstacle::SecondFactorLocked { .. }
                )
            }),
            Self::LiftHold => dossier.hold.is_some_and(|hold| hold.author == HoldAuthor::User),
            Self::SettleContactLoss => has(|it| matches!(it, Obstacle::LostContact { .. })),
            Self::ReleaseMobile => dossier.account.security_mobile().is_some(),
            Self::InviteToRetry => has(|it| matches!(it, Obstacle::Declined { .. })),
            Self::ConfirmMobile => dossier.replacement.is_some(),
            Self::RemoveContact => dossier.account.removable_contact().is_some(),
            // These tasks are not listed: each has a button beside the link, call or request that it acts on.
            Self::Unlink
            | Self::SettleBankCall
            | Self::CancelBankCall
            | Self::ResendBankCall
            | Self::SettleBankDifference
            | Self::LiftPartnersRestriction
            | Self::Approve
            | Self::Refuse => false,
            Self::SettleDeniedHolder => dossier.is_queued_as_denied,
            Self::RemoveFactors => {
                dossier.connections.factors.authenticator.is_some() || !dossier.connections.factors.passkeys.is_empty()
            }
            Self::EndSessions => !dossier.sessions.is_empty(),
            Self::ReleaseDocument => dossier.customer.is_some(),
            Self::ApproveClosure | Self::DeclineClosure => user.closure_requested_at.is_some(),
            Self::StopFunds | Self::ReleaseFunds => {
                by_staff(RestrictionKind::FundsStopped) == (self == Self::ReleaseFunds)
            }
            Self::Lock | Self::Unlock => by_staff(RestrictionKind::Locked) == (self == Self::Unlock),
            Self::Disable => user.standing == Standing::Normal,
            Self::Blacklist => !by_staff(RestrictionKind::Blacklisted),
            Self::Restore => by_staff(RestrictionKind::Blacklisted) || by_staff(RestrictionKind::Disabled),
            Self::SendReset => dossier.account.block().is_none(),
            Self::ForgetIdentityChecks => dossier.has_vendor,
            Self::GiveMoreTime => dossier.details.requirements.deadline.is_some(),
            Self::CheckWithBank => dossier.bank.can_check,
            Self::ForgetBrowsers
            | Self::ReplaceMobile
            | Self::Subscriptions
            | Self::SalesManager
            | Self::BankAccount => true,
        }
    }

    /// Whether the task would only switch something to the way it already is.
    pub(super) fn is_moot(self, dossier: &Dossier) -> bool {
        use Task::{Blacklist, Lock, ReleaseFunds, Restore, StopFunds, Unlock, UnlockPasswords};
        matches!(self, UnlockPasswords | StopFunds | ReleaseFunds | Lock | Unlock | Blacklist | Restore)
            && !self.suits(dossier)
    }

    /// `about` is the key of a bank call, the id of a difference or of a request for approval, or a restriction's
    /// kind and its partner's id, with a colon between.
    pub(super) fn action(self, form: &mut Form, about: String) -> Option<Action> {
        Some(match self {
            Self::AddNote => Action::AddNote,
            Self::UnlockPasswords => Action::UnlockPasswords,
            Self::SendReset => Action::SendReset,
            Self::ReplaceMobile => Action::ReplaceMobile(form.identifier("new_contact", Mobile::parse)?),
            Self::ConfirmMobile => Action::ConfirmMobile(form.required("code", Code::parse)?),
            Self::RemoveContact => Action::RemoveUnprovenContact,
            Self::Unlink => Action::Unlink(form.required("partner", |typed| input::text(typed, 50))?),
            Self::EndSessions => Action::EndSessions,
            Self::InviteToRetry => Action::InviteToRetry,
            Self::Subscriptions => Action::SetSubscriptions {
                hosted_user_no: form.optional("hosted", user::parse_user_no)?,
                services: form.optional("services", user::parse_services)?.unwrap_or_default(),
            },
            Self::SalesManager => Action::SetSalesManager(form.optional("sales_no", user::parse_sales_no)?),
            Self::BankAccount => Action::SetBankAccount(form.required("kind", str::parse)?, bank_details(form)?),
            Self::ReleaseDocument => Action::ReleaseDocument,
            Self::ApproveClosure => Action::ApproveClosure,
            Self::DeclineClosure => Action::DeclineClosure,
            Self::StopFunds | Self::ReleaseFunds => Action::SetFundsStopped(self == Self::StopFunds),
            Self::Lock | Self::Unlock => Action::SetLocked(self == Self::Lock),
            Self::Disable => Action::Disable,
            Self::Blacklist => Action::Blacklist,
            Self::Restore => Action::Restore,
            Self::ReleaseMobile => Action::ReleaseMobile,
            Self::SettleContactLoss => Action::SettleContactLoss,
            Self::ForgetBrowsers => Action::ForgetBrowsers,
            Self::ForgetIdentityChecks => Action::ForgetIdentityChecks,
            Self::LiftHold => Action::LiftHold,
            Self::GiveMoreTime => Action::GiveMoreTime(form.required("until", parse_date)?),
            Self::CheckWithBank => Action::CheckWithBank,
            Self::SettleDeniedHolder => Action::SettleDeniedHolder,
            Self::LiftPartnersRestriction => {
                let (kind, partner_id) = about.split_once(':').unwrap_or_default();
                Action::LiftPartnersRestriction(
                    form.check("", kind.parse())?,
                    form.check("", input::text(partner_id, 50))?,
                )
            }
            Self::SettleBankDifference => Action::SettleBankDifference(about),
            Self::SettleBankCall => Action::SettleBankCall(about),
            Self::CancelBankCall => Action::CancelBankCall(about),
            Self::ResendBankCall => Action::ResendBankCall(about),
            Self::Approve => Action::Approve(about),
            Self::RemoveFactors => Action::RemoveSecondFactors,
            Self::Refuse => Action::Refuse(about),
        })
    }
}

fn bank_details(form: &mut Form) -> Option<Option<BankDetails>> {
    if form.has("remove") {
        return Some(None);
    }
    let name = |typed: &str| input::text(typed, 100);
    let (number, holder, bank) =
        (form.required("number", BankCard::parse_account), form.required("holder", name), form.required("bank", name));
    Some(Some(BankDetails { number: number?, holder: holder?, bank: Some(bank?) }))
}
