//! Decides the next step of an account opening. Pages show the step that [`next_step`] returns, and a submitted step
//! acts only if it is that one, so that no step can be skipped or repeated.

use super::identifier::Contact;
use super::opening::{FlowState, Mandate, MinimumMandate, OpeningStep, Progress};
use super::person::{Purpose, Readiness};
use super::time::Time;
use super::user::Block;

/// All that the decision depends on, apart from the time.
#[derive(Clone, Debug)]
pub(crate) struct Situation {
    /// `None` for an opening that the user began on the portal.
    pub flow: Option<FlowTerms>,
    pub person: Person,
}

/// What a partner has asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlowTerms {
    pub state: FlowState,
    pub expires_at: Time,
    /// False once the partner is disabled, or may no longer use the open API.
    pub is_partner_allowed: bool,
    pub changes_card: bool,
    /// The partner asks only for the identity details that are due.
    pub asks_what_is_due: bool,
    pub least: MinimumMandate,
}

/// Who has opened the page.
#[derive(Clone, Debug)]
pub(crate) enum Person {
    /// No one is signed in, and the flow names no user.
    Unknown,
    /// The flow names a user who is not the one signed in, if anyone is.
    NotSignedInAsNamedUser(NamedUser),
    SignedIn(Applicant),
}

#[derive(Clone, Debug)]
pub(crate) struct NamedUser {
    /// The account has changed hands since the partner was linked to it.
    pub is_link_in_question: bool,
    pub is_blocked: bool,
    pub code_contact: Option<Contact>,
}

#[derive(Clone, Debug)]
pub(crate) struct Applicant {
    /// Why the applicant may not open an account or authorise debits, unless it is only `is_stopped_for_details`.
    pub restriction: Option<Block>,
    pub is_stopped_for_details: bool,
    /// Whether their details could open an account.
    pub readiness: Readiness,
    pub owes_details: bool,
    pub contacts: Contacts,
    pub document: DocumentCheck,
    pub link: LinkState,
    /// Like `mandate`, this is relative to the flow's partner.
    pub progress: Progress,
    /// The live authorisation, which may be suspended.
    pub mandate: Option<Mandate>,
    pub is_waiting_for_bank: bool,
    /// The bank may have an account for the applicant that we lack, and staff have yet to settle that.
    pub is_disputed: bool,
    pub can_bank_change_cards: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Contacts {
    None,
    OneUnproven(Contact),
    AllProven,
}

/// How the document that the partner named compares with what is on file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DocumentCheck {
    /// The document matches, or no partner has named one.
    Fits,
    UserHasAnother,
    BelongsToAnother,
}

/// How the applicant is tied to the flow's partner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum LinkState {
    /// The applicant has yet to say that they are the partner's user.
    Unconfirmed,
    /// The applicant is the partner's user, but has not let it see a bank account.
    Linked,
    /// The applicant has let the partner see their bank account. An opening on the portal is always in this state.
    Shared,
    /// The partner knows the applicant by another id, or has given this id to another user.
    Conflicting,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NextStep {
    SignIn,
    /// Answer a code that is sent to this contact.
    Prove(Contact),
    AddContact,
    Consent,
    GiveDetails(Purpose),
    WaitForReview,
    WaitForBank,
    Take(OpeningStep),
    ChangeCard,
    Done,
    Ended(FlowState),
    Refused(Obstacle),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Obstacle {
    PartnerNotAllowed,
    Blocked(Block),
    UserHasAnotherDocument,
    DocumentBelongsToAnother,
    ConflictingLink,
    BankDiffers,
    CardChangeNotOffered,
    NoCardToChange,
}

pub(crate) fn next_step(Situation { flow, person }: &Situation, now: Time) -> NextStep {
    match flow {
        Some(flow) if flow.state != FlowState::Open => return NextStep::Ended(flow.state),
        Some(flow) if flow.expires_at <= now => return NextStep::Ended(FlowState::Expired),
        Some(flow) if !flow.is_partner_allowed => return NextStep::Refused(Obstacle::PartnerNotAllowed),
        _ => {}
    }
    match person {
        Person::Unknown => NextStep::SignIn,
        Person::NotSignedInAsNamedUser(user) if user.is_link_in_question => NextStep::SignIn,
        // Anyone with the link sees this page, including the partner, so the kind of restriction is hidden.
        Person::NotSignedInAsNamedUser(user) if user.is_blocked => {
            NextStep::Refused(Obstacle::Blocked(Block::Restricted))
        }
        Person::NotSignedInAsNamedUser(user) => user.code_contact.clone().map_or(NextStep::SignIn, NextStep::Prove),
        Person::SignedIn(applicant) => {
            applicant.before_the_steps().unwrap_or_else(|| applicant.among_the_steps(flow.as_ref()))
        }
    }
}

impl Applicant {
    /// What must be settled about the person, before anything of their bank account is shown.
    pub fn before_the_steps(&self) -> Option<NextStep> {
        Some(match (self.restriction, &self.contacts, self.document) {
            (Some(block), ..) => NextStep::Refused(Obstacle::Blocked(block)),
            (_, Contacts::OneUnproven(contact), _) => NextStep::Prove(contact.clone()),
            (_, Contacts::None, _) => NextStep::AddContact,
            (.., DocumentCheck::UserHasAnother) => NextStep::Refused(Obstacle::UserHasAnotherDocument),
            (.., DocumentCheck::BelongsToAnother) => NextStep::Refused(Obstacle::DocumentBelongsToAnother),
            (None, Contacts::AllProven, DocumentCheck::Fits) => return None,
        })
    }

    fn among_the_steps(&self, flow: Option<&FlowTerms>) -> NextStep {
        let has_bank_account = self.progress > Progress::NoAccount;
        let asks_what_is_due = flow.is_some_and(|flow| flow.asks_what_is_due);
        match self.link {
            LinkState::Conflicting => return NextStep::Refused(Obstacle::ConflictingLink),
            LinkState::Unconfirmed => return NextStep::Consent,
            LinkState::Linked if has_bank_account && !asks_what_is_due => return NextStep::Consent,
            LinkState::Linked | LinkState::Shared => {}
        }
        if asks_what_is_due || self.is_stopped_for_details {
            return match self.readiness {
                Readiness::InReview => NextStep::WaitForReview,
                _ if self.owes_details => NextStep::GiveDetails(Purpose::WhatIsDue),
                _ if asks_what_is_due => NextStep::Done,
                // The operator has stopped asking, and the worker has yet to lift the stop.
                _ => NextStep::WaitForBank,
            };
        }
        let (changes_card, least) = flow.map(|flow| (flow.changes_card, flow.least)).unwrap_or_default();
        let is_granted = !changes_card && least.is_granted(self.mandate);
        if is_granted && self.progress == Progress::Authorised {
            return NextStep::Done;
        } else if is_granted || self.is_waiting_for_bank {
            // An authorisation that is granted and cannot be used is waiting for the bank to resume it.
            return NextStep::WaitForBank;
        }

        match self.progress.next_step() {
            _ if changes_card && !self.can_bank_change_cards => NextStep::Refused(Obstacle::CardChangeNotOffered),
            _ if changes_card && has_bank_account => NextStep::ChangeCard,
            _ if changes_card => NextStep::Refused(Obstacle::NoCardToChange),
            Some(OpeningStep::Open) if self.is_disputed => NextStep::Refused(Obstacle::BankDiffers),
            Some(OpeningStep::Open) if self.readiness == Readiness::InReview => NextStep::WaitForReview,
            Some(OpeningStep::Open) if self.readiness == Readiness::NeedsDetails => {
                NextStep::GiveDetails(Purpose::Opening)
            }
            // With no step left, the authorisation is lower than the partner now needs.
            step => NextStep::Take(step.unwrap_or(OpeningStep::Authorise)),
        }
    }
}

#[cfg(test)]
mod tests;
