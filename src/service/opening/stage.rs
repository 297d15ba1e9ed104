//! Where a person stands in an opening, with all that the page of that step shows.

use super::situation::OpeningFacts;
use crate::domain::assurance::{Action, Verdict};
use crate::domain::bank_card::BankCard;
use crate::domain::document::Document;
use crate::domain::identifier::{Contact, IdentifierKind};
use crate::domain::input::InputError;
use crate::domain::next_step::{NextStep, Obstacle, Person, next_step};
use crate::domain::opening::{DeclineReason, FlowState, Mandate, MinimumMandate, OpeningStep, OperationKind, Progress};
use crate::domain::password::PasswordKind;
use crate::domain::real_name::RealName;
use crate::service::account::accounts::Account;
use crate::service::account::identity;
use crate::service::kernel::{Conflict, Error, Lack, PartnerRefusal, ReadTx, Result, present};
use crate::service::self_service::card::{self, CardDraft};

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
}

impl Stage {
    /// The action that the step at this stage is, if it calls the bank.
    pub(super) fn action(&self, facts: &OpeningFacts) -> Option<Action> {
        let has_identity = facts.relations().is_some_and(|it| it.account().user.customer_no.is_some());
        Some(match self {
            Self::Open { .. } if has_identity => Action::OpenWithKnownIdentity,
            Self::Open { .. } => Action::OpenWithNewIdentity,
            Self::TradePassword { has_one: false } => Action::SetPayPasswordInOpening,
            Self::TradePassword { has_one: true } => Action::SendPayPasswordToBank,
            Self::Authorise { .. } => Action::Authorise,
            Self::ChangeCard { .. } => Action::ChangeCard,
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
    pub(crate) draft: CardDraft,
    /// The action of the step that is due, if more proof is needed before its form.
    pub(crate) lacks_proof_for: Option<Action>,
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
        let (progress, present) = match situation.person {
            Person::SignedIn(it) if !is_over && it.before_the_steps().is_none() => (it.progress, it.mandate),
            _ => (Progress::NoAccount, None),
        };
        let (declined, draft) = last_try(tx, &facts, &step)?;
        let mut stage = stage(tx, &facts, step)?;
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
            progress,
            declined,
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

    /// Refuses the form of a step whose sender has been signed out since they got it.
    pub(super) fn signed_in(self) -> Result<Self> {
        let must_sign_in = matches!(self.stage, Stage::SignIn | Stage::Prove(_)) && self.facts.session.is_none();
        if must_sign_in { Err(Error::SignedOut) } else { Ok(self) }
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
        NextStep::Take(OpeningStep::Open) => match identity::customer(tx.app, applicant()?.relations.account())? {
            Some(customer) => Stage::Open {
                name: Some(customer.identity.name),
                name_is_fixed: customer.verified_by.is_confirmed(),
                document: Some(customer.identity.document),
            },
            None => {
                let (name, document) = facts.holder.clone().map(|holder| (holder.name, holder.document)).unzip();
                Stage::Open { name: name.flatten(), name_is_fixed: false, document }
            }
        },
        NextStep::Take(OpeningStep::TradePassword) => {
            Stage::TradePassword { has_one: applicant()?.passwords().has(PasswordKind::Payment) }
        }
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
        Obstacle::CardChangeNotOffered => Error::Invalid { field: "bank_card", cause: InputError::NotOffered },
        Obstacle::NoCardToChange => Error::Gone,
    }
}

/// The reason why the bank declined this step in this flow, if it did, and the initial values of the card form.
fn last_try(tx: &ReadTx, facts: &OpeningFacts, step: &NextStep) -> Result<(Option<DeclineReason>, CardDraft)> {
    let kind = match step {
        NextStep::Take(OpeningStep::Open) => OperationKind::Open,
        NextStep::Take(OpeningStep::TradePassword) => OperationKind::SetTradePassword,
        NextStep::Take(OpeningStep::Authorise) => OperationKind::Authorise,
        NextStep::ChangeCard => OperationKind::ChangeCard,
        _ => return Ok(Default::default()),
    };
    let relations = &present(facts.applicant(), "the user whose step it is")?.relations;
    let flow_hash = facts.flow().map(|flow| &flow.token_hash);
    let call = relations.holdings.latest_call().filter(|it| it.kind == kind && it.flow_hash.as_ref() == flow_hash);
    Ok((call.and_then(|it| it.decline_reason), card::draft(tx, relations, call)?))
}
