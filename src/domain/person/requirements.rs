//! What is due from a person, worked out from the operator's demands, the person's record and the day.

use serde::{Deserialize, Serialize};
use time::{Date, Duration};

use super::particulars::{Item, Part, Particulars};
use super::record::{Application, Details, PersonRecord};
use crate::domain::document::{Document, StatedIdentity};
use crate::domain::real_name::RealName;

/// A document's renewal is due this long before its last day.
const RENEWAL_WINDOW: Duration = Duration::days(30);

text_enum! {
    ReviewPolicy { None = "none", OtherDocuments = "other_documents", All = "all" }
}

/// What the operator asks of everyone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Demands {
    pub collect: Vec<Item>,
    pub review: ReviewPolicy,
    /// The last day for customers to give what they lack.
    pub collect_by: Option<Date>,
    /// How long after a deadline debits are suspended. With `None` they never are.
    pub grace_days: Option<u16>,
}

impl Demands {
    pub fn collects(&self, part: Part) -> bool {
        self.collect.contains(&part.item())
    }

    /// A document that is not known yet might need a review.
    pub fn reviews(&self, document: Option<&Document>) -> bool {
        match self.review {
            ReviewPolicy::None => false,
            ReviewPolicy::OtherDocuments => !document.is_some_and(Document::is_a_mainland_residents),
            ReviewPolicy::All => true,
        }
    }

    /// The bank also gets the nationality and the sex that no one was asked for, because the number gives them.
    pub fn for_bank(&self, particulars: Particulars, document: &Document) -> Particulars {
        if self.collects(Part::Nationality) { particulars.read_with(document) } else { particulars }
    }

    /// The parts that are collected, and that neither these particulars nor the document's number give.
    pub(super) fn missing(&self, particulars: &Particulars, document: Option<&Document>) -> Vec<Part> {
        let known = document.into_iter().fold(particulars.clone(), Particulars::read_with);
        Part::ALL.iter().copied().filter(|part| self.collects(*part) && !known.has(*part)).collect()
    }

    /// The document's last day, if that is collected and comes before `day`.
    fn expiry_before(&self, particulars: &Particulars, day: Date) -> Option<Date> {
        particulars.last_valid_day().filter(|last| self.collects(Part::Validity) && *last < day)
    }

    /// `missing`, and what must be renewed because the document's last day comes before `day`.
    pub(super) fn lacking(&self, particulars: &Particulars, document: Option<&Document>, day: Date) -> Vec<Part> {
        let has_expired = self.expiry_before(particulars, day).is_some();
        self.missing(&particulars.clone().only(|part| !(has_expired && part.is_renewed_with_document())), document)
    }
}

/// A document that ends before this day is due for renewal.
pub(super) fn renewal_horizon(today: Date) -> Date {
    today.saturating_add(RENEWAL_WINDOW + Duration::DAY)
}

text_enum! {
    State { Complete = "complete", Due = "due", InReview = "in_review", Overdue = "overdue" }
}

/// All that a partner may know of a person's record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Requirements {
    pub state: State,
    pub due: Vec<Item>,
    /// The last day on which what is due is not overdue.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deadline: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Readiness {
    Ready,
    NeedsDetails,
    InReview,
}

/// A person's record, and who they are otherwise known to be.
#[derive(Clone, Default)]
pub(crate) struct Person {
    pub record: PersonRecord,
    /// A customer's identity, or else what a partner has said.
    pub known: StatedIdentity,
    pub is_customer: bool,
    /// Only a change can replace the name, since a bank or a vendor has it.
    pub is_name_fixed: bool,
    pub has_account: bool,
}

impl Person {
    /// Details that were given for another document say nothing of this one.
    fn is_described_by(&self, details: &Details) -> bool {
        self.known.document.as_ref().is_none_or(|known| details.identity.document.matches(known))
    }

    pub fn accepted(&self) -> Option<&Details> {
        self.record.accepted.as_ref().filter(|it| self.is_described_by(it))
    }

    pub fn application(&self) -> Option<&Application> {
        self.record.application.as_ref().filter(|it| it.is_change || self.is_described_by(&it.details))
    }

    pub fn particulars(&self) -> Particulars {
        self.accepted().map(|it| it.particulars.clone()).unwrap_or_default()
    }

    /// Those of the application, if there is one.
    pub fn latest_particulars(&self) -> Particulars {
        self.application().map_or_else(|| self.particulars(), |it| it.details.particulars.clone())
    }

    /// Whether a partner that gives this name is at odds with the one that stands. It may not have heard of a change.
    pub fn has_another_name_than(&self, stated: &RealName) -> bool {
        let mut names = self.known.name.iter().chain(self.record.former.iter().map(|it| &it.name));
        self.is_name_fixed && names.all(|name| name != stated)
    }

    pub(super) fn document(&self) -> Option<&Document> {
        self.accepted().map(|it| &it.identity.document).or(self.known.document.as_ref())
    }

    pub fn is_waiting(&self) -> bool {
        self.application().is_some_and(Application::is_waiting)
    }

    /// The rejected application that the person must mend. One that they sent of their own accord can be left.
    pub(super) fn to_mend(&self, demands: &Demands, today: Date) -> Option<&Application> {
        let is_needed = !self.has_account || !self.owed(demands, renewal_horizon(today)).is_empty();
        self.application().filter(|it| !it.is_waiting() && !it.is_change && is_needed)
    }

    /// What the accepted details lack, if the document must still be valid on `day`.
    pub(super) fn owed(&self, demands: &Demands, day: Date) -> Vec<Part> {
        demands.lacking(&self.particulars(), self.document(), day)
    }

    pub fn requirements(&self, demands: &Demands, today: Date) -> Requirements {
        let parts = match self.to_mend(demands, today) {
            _ if self.is_waiting() => Vec::new(),
            Some(rejected) => rejected.parts_to_mend(demands, today),
            None => self.owed(demands, renewal_horizon(today)),
        };
        let deadline = self.deadline(demands, today);
        let state = match deadline {
            _ if self.is_waiting() => State::InReview,
            _ if parts.is_empty() => State::Complete,
            Some(last_day) if last_day < today => State::Overdue,
            _ => State::Due,
        };
        let mut due: Vec<_> = parts.into_iter().map(Part::item).collect();
        due.dedup();
        Requirements { state, due, deadline }
    }

    /// The last day of the accepted document, once its renewal is due.
    pub fn expiry(&self, demands: &Demands, today: Date) -> Option<Date> {
        demands.expiry_before(&self.particulars(), renewal_horizon(today))
    }

    /// Someone who is not a customer yet has none: they are asked when they open an account.
    fn deadline(&self, demands: &Demands, today: Date) -> Option<Date> {
        let collect_by =
            demands.collect_by.filter(|_| !demands.missing(&self.particulars(), self.document()).is_empty());
        let earliest = collect_by.into_iter().chain(self.expiry(demands, today)).min().filter(|_| self.is_customer);
        earliest.max(earliest.and(self.record.chase.extended_until))
    }

    /// Whether this person's details may go to a bank. A document that is about to expire still may.
    pub fn readiness_to_open(&self, demands: &Demands, today: Date) -> Readiness {
        let is_reviewed = self.record.is_reviewed && self.accepted().is_some();
        if self.is_waiting() {
            Readiness::InReview
        } else if self.to_mend(demands, today).is_some()
            || !self.owed(demands, today).is_empty()
            || (demands.reviews(self.document()) && !is_reviewed)
        {
            Readiness::NeedsDetails
        } else {
            Readiness::Ready
        }
    }
}

impl Application {
    /// What was rejected, and what has come to be lacking since it was sent.
    pub(super) fn parts_to_mend(&self, demands: &Demands, today: Date) -> Vec<Part> {
        let lacking = demands.lacking(&self.details.particulars, Some(&self.details.identity.document), today);
        let is_rejected = |part: &Part| self.rejections().iter().any(|it| it.part == *part);
        Part::ALL.iter().copied().filter(|part| is_rejected(part) || lacking.contains(part)).collect()
    }
}
