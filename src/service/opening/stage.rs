//! Where a person stands in an opening, with all that the page of that step shows.

use super::situation::OpeningFacts;
use crate::domain::assurance::{Action, Verdict};
use crate::domain::bank_card::BankCard;
use crate::domain::bank_step::{Phase, Refusal, Subject, Wait};
use crate::domain::document::{Document, StatedIdentity};
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::input::InputError;
use crate::domain::next_step::{NextStep, Obstacle, Person, next_step};
use crate::domain::opening::{DeclineReason, FlowState, Mandate, MinimumMandate, OpeningStep, OperationKind, Progress};
use crate::domain::password::PasswordKind;
use crate::domain::person::Purpose;
use crate::domain::real_name::RealName;
use crate::service::account::accounts::Account;
use crate::service::kernel::{Conflict, Error, Lack, PartnerRefusal, ReadTx, Result, present};
use crate::service::self_service::card::{self, CardDraft};
use crate::store::bank_operations::BankCall;

pub enum Stage {
    /// The partner named no user, and no one is signed in.
    SignIn,
    /// The user must first enter a code sent to this contact.
    Prove(Contact),
    /// The user has no contact that a code could go to.
    AddContact,
    /// The user must agree to share their details with the partner, including this card if they have a bank account.
    Consent {
        card: Option<BankCard>,
    },
    /// The bank has not answered yet.
    Confirming,
    Open {
        name: Option<RealName>,
        name_is_fixed: bool,
        document: Option<Document>,
    },
    TradePassword {
        /// Also true if the bank keeps the password, so that there is none to choose here.
        has_one: bool,
    },
    Authorise {
        card: Option<BankCard>,
    },
    Done,
    Ended(FlowState),
    Refused(Error),
    /// The partner has asked for a new card in place of this one.
    ChangeCard {
        present: BankCard,
    },
    /// The user must give identity details.
    Details,
    /// Staff have yet to review the user's details.
    InReview,
}

impl Stage {
    /// The action that the step at this stage is, if its form needs proof.
    pub(super) fn action(&self, facts: &OpeningFacts) -> Option<Action> {
        let has_identity = facts.relations().is_some_and(|it| it.account().user.customer_no.is_some());
        Some(match self {
            Self::Open { .. } if has_identity => Action::OpenWithKnownIdentity,
            Self::Open { .. } => Action::OpenWithNewIdentity,
            Self::TradePassword { has_one: false } => Action::SetPayPasswordInOpening,
            Self::TradePassword { has_one: true } => Action::SendPayPasswordToBank,
            Self::Authorise { .. } => Action::Authorise,
            Self::ChangeCard { .. } => Action::ChangeCard,
            Self::Details => Action::GiveDetails,
            _ => return None,
        })
    }
}

pub struct Opening {
    pub partner_id: String,
    pub partner_name: String,
    pub stage: Stage,
    pub progress: Progress,
    /// Why the bank refused the last try at this step.
    pub declined: Option<DeclineReason>,
    /// `None` until the user has signed in.
    pub account: Option<Account>,
    pub(crate) facts: OpeningFacts,
    pub(crate) least: MinimumMandate,
    /// The partner's authorisation, which the flow would raise or renew.
    pub(crate) present: Option<Mandate>,
    /// The same, but also once the flow is over, when no page may show it.
    pub(super) granted: Option<Mandate>,
    pub(crate) refusal: Option<Refusal>,
    pub(crate) draft: CardDraft,
    /// The key of a call that waits for the person or a review, and that the step which is due must wait for.
    pub(crate) at_bank: Option<String>,
    /// The action of the step that is due, if more proof is needed before its form.
    pub(crate) lacks_proof_for: Option<Action>,
    /// What `Stage::Details` asks for.
    pub(super) purpose: Option<Purpose>,
    /// The name and document of `Stage::Open` are from details that the user has given.
    pub(crate) has_details: bool,
    /// The name that the partner has given, if the confirmed one is another.
    pub(crate) other_name: Option<RealName>,
}

impl Opening {
    /// Loads the facts, and decides the next step from them.
    pub(crate) fn find(tx: &mut ReadTx, token: Option<&str>) -> Result<Self> {
        let facts = OpeningFacts::load(tx, token)?;
        let situation = facts.situation(tx)?;
        let step = next_step(&situation, tx.now);
        let is_over = matches!(step, NextStep::Ended(_) | NextStep::Refused(Obstacle::PartnerNotAllowed));
        let account = facts.applicant().map(|it| it.relations.account()).filter(|it| !is_over && it.block().is_none());
        let granted = if let Person::SignedIn(it) = &situation.person { it.mandate } else { None };
        let (progress, present, person) = match situation.person {
            Person::SignedIn(it) if !is_over && it.before_the_steps().is_none() => {
                (it.progress, it.mandate, facts.person(tx)?)
            }
            _ => (Progress::NoAccount, None, Default::default()),
        };
        let purpose = if let NextStep::GiveDetails(purpose) = step { Some(purpose) } else { None };
        let (refusal, draft) = last_try(tx, &facts, &step)?;
        let at_bank = at_bank(tx, &facts, &step);
        let mut stage = match at_bank {
            // The person may still start the step again, by sending its form with other answers.
            None | Some((_, Phase::WithThePerson)) => stage(tx, &facts, step)?,
            Some(_) => Stage::Confirming,
        };
        let mut lacks_proof_for = None;
        if let Some(action) = stage.action(&facts) {
            match facts.requester(tx)?.expecting_form_of(tx, action).verdict(action) {
                Verdict::Allowed(_) => {}
                Verdict::Show { .. } => lacks_proof_for = Some(action),
                Verdict::RefusedUntil(until) => stage = Stage::Refused(Error::Held { until }),
            }
        }
        Ok(Self {
            partner_id: facts.partner_id().to_owned(),
            partner_name: facts.flow.as_ref().map_or(&tx.app.settings.site_name, |(_, partner)| &partner.name).clone(),
            stage,
            lacks_proof_for,
            purpose,
            has_details: person.accepted().is_some(),
            other_name: facts.stated().and_then(|it| it.name).filter(|name| person.has_another_name_than(name)),
            progress,
            declined: refusal.map(|it| it.reason),
            refusal,
            at_bank: at_bank.map(|(key, _)| key),
            account: account.cloned(),
            least: situation.flow.map(|flow| flow.least).unwrap_or_default(),
            present,
            granted,
            draft,
            facts,
        })
    }

    /// Refuses a step that lacks proof, before anything is spent on it.
    pub(crate) fn check_proof(&self) -> Result<()> {
        self.lacks_proof_for.map_or(Ok(()), |action| Err(Error::Lacks(Lack::ProofFor(action))))
    }

    /// Refuses the form of a step whose sender has been signed out since they got it, or that comes during a review.
    /// They would otherwise believe that their answers had been taken.
    pub(super) fn taking_a_form(self) -> Result<Self> {
        match self.stage {
            Stage::SignIn | Stage::Prove(_) if self.facts.session.is_none() => Err(Error::SignedOut),
            Stage::Confirming if self.at_bank.is_some() => Err(Conflict::BankIsBusy.into()),
            _ => Ok(self),
        }
    }
}

fn stage(tx: &ReadTx, facts: &OpeningFacts, step: NextStep) -> Result<Stage> {
    let applicant = || present(facts.applicant(), "the user whose step it is");
    let card = || applicant()?.relations.holdings.card(tx);
    Ok(match step {
        NextStep::SignIn => Stage::SignIn,
        NextStep::Prove(contact) => Stage::Prove(contact),
        NextStep::AddContact => Stage::AddContact,
        NextStep::Consent => Stage::Consent { card: card()? },
        NextStep::WaitForBank => Stage::Confirming,
        NextStep::GiveDetails(_) => Stage::Details,
        NextStep::WaitForReview => Stage::InReview,
        NextStep::Take(OpeningStep::Open) => {
            let person = facts.person(tx)?;
            let StatedIdentity { name, document } = person.identity();
            Stage::Open { name, name_is_fixed: person.is_name_fixed || person.accepted().is_some(), document }
        }
        NextStep::Take(OpeningStep::TradePassword) => Stage::TradePassword {
            has_one: tx.app.bank.keeps_trade_password() || applicant()?.passwords().has(PasswordKind::Payment),
        },
        NextStep::Take(OpeningStep::Authorise) => Stage::Authorise { card: card()? },
        NextStep::ChangeCard => Stage::ChangeCard { present: present(card()?, "the card to be changed")? },
        NextStep::Done => Stage::Done,
        NextStep::Ended(state) => Stage::Ended(state),
        NextStep::Refused(obstacle) => Stage::Refused(refusal(obstacle)),
    })
}

fn refusal(obstacle: Obstacle) -> Error {
    match obstacle {
        Obstacle::PartnerNotAllowed => PartnerRefusal::NotGranted.into(),
        Obstacle::Blocked(block) => Error::Blocked(block),
        Obstacle::UserHasAnotherDocument => Error::IdentityMismatch,
        Obstacle::DocumentBelongsToAnother => Error::Taken(IdentifierKind::Document),
        Obstacle::ConflictingLink => Conflict::Link.into(),
        Obstacle::BankDiffers => Conflict::BankDiffers.into(),
        Obstacle::CardChangeNotOffered => Error::Invalid { field: "bank_card", cause: InputError::NotOffered },
        Obstacle::NoCardToChange => Error::Gone,
    }
}

fn operation_of(step: &NextStep) -> Option<OperationKind> {
    Some(match step {
        NextStep::Take(OpeningStep::Open) => OperationKind::Open,
        NextStep::Take(OpeningStep::TradePassword) => OperationKind::SetTradePassword,
        NextStep::Take(OpeningStep::Authorise) => OperationKind::Authorise,
        NextStep::ChangeCard => OperationKind::ChangeCard,
        _ => return None,
    })
}

fn at_bank(tx: &ReadTx, facts: &OpeningFacts, step: &NextStep) -> Option<(String, Phase)> {
    let holdings = &facts.applicant()?.relations.holdings;
    let (call, phase) = match operation_of(step) {
        Some(kind) => holdings.in_the_way_of(Subject { kind, partner_id: facts.partner_id() }, tx.now)?,
        // Records from a backup cannot be checked while one of their steps is unfinished.
        None if *step == NextStep::WaitForBank && holdings.is_unchecked() => {
            (holdings.steps_under_way().find(|it| it.waits_for.is_some())?, Phase::InReview)
        }
        None => return None,
    };
    Some((call.idempotency_key.clone(), phase))
}

/// Why the bank declined this step, if it did so in this flow or after a review, and the initial values of the card form.
fn last_try(tx: &ReadTx, facts: &OpeningFacts, step: &NextStep) -> Result<(Option<Refusal>, CardDraft)> {
    let Some(kind) = operation_of(step) else { return Ok(Default::default()) };
    let relations = &present(facts.applicant(), "the user whose step it is")?.relations;
    let flow_hash = facts.flow().map(|flow| &flow.token_hash);
    let is_relevant = |it: &&BankCall| {
        let outlived_its_flow = it.waits_for == Some(Wait::Review)
            && (kind != OperationKind::Authorise || it.partner_id == facts.partner_id());
        it.kind == kind && (it.flow_hash.as_ref() == flow_hash || outlived_its_flow)
    };
    let call = relations.holdings.latest_call().filter(is_relevant);
    Ok((call.and_then(BankCall::refusal), card::draft(tx, relations, call)?))
}
