//! Loading the facts of an opening, and converting them to the input of `domain::next_step`.

use crate::domain::document::StatedIdentity;
use crate::domain::next_step::{
    Applicant, Contacts, DocumentCheck, FlowTerms, LinkState, NamedUser, Person, Situation,
};
use crate::domain::partner::{Api, PORTAL};
use crate::domain::person;
use crate::service::account::{identity, restrictions};
use crate::service::auth::password_facts::PasswordFacts;
use crate::service::auth::permits::{Requester, SessionFacts};
use crate::service::auth::sessions::{self, Session};
use crate::service::banking::cards;
use crate::service::banking::opening_links::{self, Holder};
use crate::service::banking::relations::Relations;
use crate::service::kernel::{Error, Partner, ReadTx, Result, present};
use crate::store::bank_differences::ListedDifference;
use crate::store::facts::facts;
use crate::store::flows::{Flow, FlowMarks};
use crate::store::links;

facts! {
    pub(crate) struct ApplicantFacts {
        pub relations: Relations,
        pub proofs: SessionFacts,
        differences: Vec<ListedDifference>,
    }
}

impl ApplicantFacts {
    pub fn passwords(&self) -> &PasswordFacts {
        &self.proofs.own.passwords
    }
}

pub(crate) struct OpeningFacts {
    /// `None` for an opening that the user began on the portal.
    pub flow: Option<(Flow, Partner)>,
    pub marks: FlowMarks,
    /// Whom the partner says that the account is for. It is erased when the flow ends.
    pub holder: Option<Holder>,
    /// The browser's session, which may belong to someone other than the flow's user.
    pub session: Option<Session>,
    pub user: User,
}

/// Whose opening it is.
pub(crate) enum User {
    Unknown,
    /// The flow names a user who is not signed in on this browser.
    Named(Box<Relations>),
    SignedIn(Box<ApplicantFacts>),
}

impl OpeningFacts {
    pub fn load(tx: &mut ReadTx, token: Option<&str>) -> Result<Self> {
        let flow = token.map(|token| opening_links::find(tx, token)).transpose()?;
        let marks = flow.as_ref().map(|(.., marks)| *marks).unwrap_or_default();
        let flow = flow.map(|(flow, partner, _)| (flow, partner));
        let live_flow = flow.as_ref().map(|(flow, _)| flow).filter(|flow| flow.is_live(tx.now));
        let holder = live_flow.map(|flow| opening_links::holder(tx, flow)).transpose()?;
        let (session, signed_in) = sessions::current_with::<ApplicantFacts>(tx)?.unzip();
        let named_uid = live_flow.and_then(|flow| flow.uid.as_deref());
        let user = match (signed_in, named_uid) {
            (None, _) if flow.is_none() => return Err(Error::SignedOut),
            (Some(own), named) if named.is_none_or(|uid| uid == own.relations.account().uid()) => {
                User::SignedIn(Box::new(own))
            }
            (_, Some(uid)) => User::Named(Box::new(Relations::load(tx, uid)?)),
            (_, None) => User::Unknown,
        };
        Ok(Self { flow, marks, holder, session, user })
    }

    pub fn flow(&self) -> Option<&Flow> {
        self.flow.as_ref().map(|(flow, _)| flow)
    }

    pub fn applicant(&self) -> Option<&ApplicantFacts> {
        if let User::SignedIn(applicant) = &self.user { Some(applicant) } else { None }
    }

    pub fn stated(&self) -> Option<StatedIdentity> {
        self.holder.clone().map(|Holder { name, document }| StatedIdentity { name, document: Some(document) })
    }

    /// The signed-in applicant's record.
    pub fn person(&self, tx: &ReadTx) -> Result<person::Person> {
        present(self.applicant(), "the user whose step it is")?.relations.holdings.person(tx, self.stated())
    }

    /// The signed-in applicant, as the policy sees them.
    pub fn requester(&self, tx: &ReadTx) -> Result<Requester> {
        let (session, applicant) = present(self.session.as_ref().zip(self.applicant()), "the user whose step it is")?;
        Requester::in_session(tx, session.clone(), applicant.proofs.clone())
    }

    /// The facts of the user whose opening it is, whether or not they have signed in.
    pub fn relations(&self) -> Option<&Relations> {
        match &self.user {
            User::Unknown => None,
            User::Named(relations) => Some(relations),
            User::SignedIn(applicant) => Some(&applicant.relations),
        }
    }

    pub fn partner_id(&self) -> &str {
        self.flow().map_or(PORTAL, |flow| &flow.partner_id)
    }

    /// Builds the input of `next_step`.
    /// It may run two queries about other users: who has the document, and who has the partner's user id.
    pub fn situation(&self, tx: &mut ReadTx) -> Result<Situation> {
        let flow = self.flow.as_ref().map(|(flow, partner)| FlowTerms {
            state: flow.state,
            expires_at: flow.expires_at,
            is_partner_allowed: partner.check_granted(Api::Open).is_ok(),
            changes_card: flow.changes_card,
            asks_what_is_due: self.marks.asks_what_is_due,
            least: opening_links::least(tx, flow),
        });
        let person = match &self.user {
            User::Unknown => Person::Unknown,
            User::Named(relations) => Person::NotSignedInAsNamedUser(NamedUser {
                is_link_in_question: relations.link(self.partner_id()).is_some_and(|link| link.in_question),
                is_blocked: relations.account().block().is_some(),
                code_contact: relations.account().code_contact(),
            }),
            User::SignedIn(facts) => Person::SignedIn(self.describe_applicant(tx, facts)?),
        };
        Ok(Situation { flow, person })
    }

    fn describe_applicant(
        &self,
        tx: &mut ReadTx,
        ApplicantFacts { relations, differences, .. }: &ApplicantFacts,
    ) -> Result<Applicant> {
        let (holdings, account) = (&relations.holdings, relations.account());
        let (person, demands) = (self.person(tx)?, tx.app.settings.identity.demands());
        let restriction = restrictions::apart_from_details(tx, account)?;
        Ok(Applicant {
            restriction,
            is_stopped_for_details: restriction.is_none() && account.is_restricted(),
            readiness: person.readiness_to_open(&demands, tx.today()),
            owes_details: !person.requirements(&demands, tx.today()).due.is_empty(),
            contacts: match (account.unproven_contact(), account.code_contact()) {
                (Some(unproven), _) => Contacts::OneUnproven(unproven),
                (None, Some(_)) => Contacts::AllProven,
                (None, None) => Contacts::None,
            },
            document: match &self.holder {
                Some(holder) => identity::compare_document(tx, account, &holder.document)?,
                None => DocumentCheck::Fits,
            },
            link: self.link_state(tx, relations)?,
            progress: holdings.progress(tx, self.partner_id()),
            mandate: holdings.live_mandate(tx, self.partner_id()),
            is_waiting_for_bank: holdings.is_waiting_for_bank(),
            is_disputed: differences.iter().any(ListedDifference::bars_opening),
            can_bank_change_cards: cards::can_be_changed(tx.app),
        })
    }

    fn link_state(&self, tx: &mut ReadTx, relations: &Relations) -> Result<LinkState> {
        let Some(flow) = self.flow() else { return Ok(LinkState::Shared) };
        Ok(match relations.link(&flow.partner_id) {
            Some(link) if link.partner_user_id != flow.partner_user_id => LinkState::Conflicting,
            Some(link) if flow.uid.is_none() || link.in_question => LinkState::Unconfirmed,
            Some(link) if link.account_shared => LinkState::Shared,
            Some(_) => LinkState::Linked,
            None if links::find(tx.conn, &flow.partner_id, &flow.partner_user_id)?.is_some() => LinkState::Conflicting,
            None => LinkState::Unconfirmed,
        })
    }
}
