//! What is kept of a person. These types are sealed as JSON, so their fields and variants keep their names.

use serde::{Deserialize, Serialize};

use super::chasing::Chase;
use super::particulars::{Part, Particulars};
use crate::domain::document::Identity;
use crate::domain::time::Time;
use crate::domain::user::Finding;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct PersonRecord {
    /// The details that stand.
    pub accepted: Option<Details>,
    /// Whether staff have approved `accepted`.
    pub is_reviewed: bool,
    /// Details that have been sent in, and do not stand yet.
    pub application: Option<Application>,
    /// The identities that a change has replaced, oldest first.
    pub former: Vec<Identity>,
    pub chase: Chase,
}

impl PersonRecord {
    /// Since when a reviewer has been awaited.
    pub fn queued_at(&self) -> Option<Time> {
        self.application.as_ref().filter(|it| it.progress == Progress::InReview).map(|it| it.sent_at)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Details {
    pub identity: Identity,
    pub particulars: Particulars,
}

impl Details {
    /// The parts in which these differ from `other`.
    pub fn changes_from(&self, other: &Self) -> Vec<Part> {
        let differs = |part: &Part| match part {
            Part::Name => self.identity.name != other.identity.name,
            Part::Document => self.identity.document != other.identity.document,
            _ => self.particulars.clone().only(|it| it == *part) != other.particulars.clone().only(|it| it == *part),
        };
        Part::ALL.iter().copied().filter(differs).collect()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Application {
    /// A decision names this, so that it cannot apply to details that the reviewer has not seen.
    pub id: String,
    pub details: Details,
    /// It replaces a customer's name or document.
    pub is_change: bool,
    pub sent_at: Time,
    pub progress: Progress,
}

impl Application {
    pub fn rejections(&self) -> &[Rejection] {
        if let Progress::Rejected(rejections) = &self.progress { rejections } else { &[] }
    }

    /// Whether the person can do nothing but wait.
    pub fn is_waiting(&self) -> bool {
        self.rejections().is_empty()
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) enum Progress {
    InReview,
    /// There is at least one rejection.
    Rejected(Vec<Rejection>),
    /// A change has been approved, and takes effect when its hold ends.
    Held,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rejection {
    pub part: Part,
    pub cause: Cause,
}

text_enum! {
    Cause {
        Unreadable = "unreadable",
        Expired = "expired",
        WrongSide = "wrong_side",
        Copy = "copy",
        NameDiffers = "name_differs",
        NumberDiffers = "number_differs",
        Incomplete = "incomplete",
    }
}

impl Cause {
    /// The causes that make sense for this part.
    pub(crate) fn for_part(part: Part) -> &'static [Self] {
        match part {
            Part::Name => &[Self::NameDiffers],
            Part::Document | Part::Validity => &[Self::NumberDiffers, Self::Expired],
            Part::Nationality | Part::Occupation | Part::Residence => &[Self::Incomplete],
            Part::PictureFront | Part::PictureBack => &[Self::Unreadable, Self::WrongSide, Self::Copy, Self::Expired],
        }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct HistoryEntry {
    pub at: Time,
    /// An actor, as the audit log names them.
    pub by: String,
    pub what: Happening,
    pub details: Details,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Happening {
    /// The details came to stand without a review.
    Given,
    Approved,
    Rejected(Vec<Rejection>),
    Withdrawn,
    /// A change took effect, and these are the details that it replaced.
    Replaced,
    /// A real-name vendor was asked about the identity.
    Checked(Finding),
}
