//! Identity details and what is due, as the profile and the console show them.

use serde::Serialize;

use crate::domain::document::{Country, Sex};
use crate::domain::person::{Expiry, Item, Occupation, Particulars, Progress, Rejection, State};
use crate::service::self_service::identity_details::Status;

#[derive(Serialize)]
struct ApplicationView {
    id: String,
    is_change: bool,
    is_in_review: bool,
    /// An approved change waits for its hold.
    is_held: bool,
    rejections: Vec<Rejection>,
}

#[derive(Serialize)]
pub struct StatusView {
    state: State,
    due: Vec<Item>,
    deadline: Option<String>,
    expiry: Option<String>,
    is_stopped: bool,
    application: Option<ApplicationView>,
}

impl StatusView {
    /// `None` if there is nothing to say. Someone who is not a customer yet is asked when they open an account.
    pub fn new(Status { person, requirements, expiry, is_stopped }: &Status) -> Option<Self> {
        let application = person.record.application.as_ref().map(|it| ApplicationView {
            id: it.id.clone(),
            is_change: it.is_change,
            is_in_review: it.progress == Progress::InReview,
            is_held: it.progress == Progress::Held,
            rejections: it.rejections().to_vec(),
        });
        let is_asked = requirements.state != State::Complete && (person.is_customer || person.accepted().is_some());
        (is_asked || application.is_some()).then(|| Self {
            state: requirements.state,
            due: requirements.due.clone(),
            deadline: requirements.deadline.map(|day| day.to_string()),
            expiry: expiry.map(|day| day.to_string()),
            is_stopped: *is_stopped,
            application,
        })
    }
}

#[derive(Serialize)]
pub struct ParticularsView {
    valid_from: Option<String>,
    valid_until: Option<String>,
    is_long_term: bool,
    nationality: Option<Country>,
    sex: Option<Sex>,
    occupation: Option<Occupation>,
    pub residence: Option<String>,
    has_pictures: bool,
}

impl From<Particulars> for ParticularsView {
    fn from(particulars: Particulars) -> Self {
        Self {
            valid_from: particulars.validity.map(|it| it.from.to_string()),
            valid_until: particulars.last_valid_day().map(|day| day.to_string()),
            is_long_term: particulars.validity.is_some_and(|it| it.until == Expiry::LongTerm),
            has_pictures: particulars.pictures().count() > 0,
            nationality: particulars.nationality,
            sex: particulars.sex,
            occupation: particulars.occupation,
            residence: particulars.residence,
        }
    }
}
