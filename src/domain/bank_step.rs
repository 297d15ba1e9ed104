//! A call that the bank cannot finish at once, because it needs the person or a review: what it waits for, for how long,
//! and what else must wait for it.

use serde::{Deserialize, Serialize};
use time::Duration;
use url::Url;

use super::input::{self, InputError, Parsed};
use super::opening::{DeclineReason, OperationKind};
use super::time::Time;

/// A call that the bank has not answered in this time counts as stuck, and staff may settle it by hand.
pub(crate) const STUCK_AFTER: Duration = Duration::minutes(5);
/// How long a step waits for a person who has left.
const PERSON_TIMEOUT: Duration = Duration::minutes(30);
/// How long a review may take if the bank names no time. A person whom the bank needs after one has as long, since
/// they were told that they could leave.
const USUAL_REVIEW: Duration = Duration::days(3);
/// Staff hear of a review after this long, whatever time the bank has named.
const LONGEST_REVIEW: Duration = Duration::days(30);
/// How long we watch a step that the gateway could not cancel, in case the person finishes it after all.
const WATCH_ABANDONED: Duration = Duration::DAY;
const FIRST_LOOK_UP: Duration = Duration::seconds(2);
/// A step that waits for the person moves only when they act, and then we ask at once.
const FIRST_LOOK_UP_WHILE_WAITING: Duration = Duration::seconds(15);
const SLOWEST_LOOK_UP: Duration = Duration::minutes(5);

text_enum! {
    Wait {
        Code = "code",
        Page = "page",
        Review = "review",
        /// We have given the step up, but the bank could not be made to cancel it.
        Abandoned = "abandoned",
    }
}

text_enum! {
    /// The field of a request that the bank objects to.
    DeclinedField {
        RealName = "real_name",
        IdNumber = "id_number",
        CardNumber = "card_number",
        Mobile = "mobile",
        Password = "password_md5",
        Cap = "cap_fen",
        EndsOn = "ends_on",
    }
}

/// A refusal, as far as the person who asked is told of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Refusal {
    pub reason: DeclineReason,
    pub field: Option<DeclinedField>,
}

/// The code that the bank has sent to the person.
#[derive(Clone)]
pub(crate) struct BankCode(String);

impl BankCode {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let code = input::compact(typed)?;
        let is_sound = (4..=8).contains(&code.len()) && code.bytes().all(|it| it.is_ascii_alphanumeric());
        if is_sound { Ok(Self(code)) } else { Err(InputError::BankCode) }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BankPage {
    pub url: Url,
    pub is_posted: bool,
    pub fields: Vec<(String, String)>,
}

impl BankPage {
    /// The address of a page that is not posted to, with its fields.
    pub fn address(&self) -> Url {
        let mut url = self.url.clone();
        if !self.fields.is_empty() {
            url.query_pairs_mut().extend_pairs(&self.fields);
        }
        url
    }

    /// Whether a browser may be sent there.
    pub fn is_within(&self, origins: &[Url]) -> bool {
        let has_credentials = !self.url.username().is_empty() || self.url.password().is_some();
        // A `blob:` URL has the origin of the URL inside it.
        matches!(self.url.scheme(), "http" | "https")
            && !has_credentials
            && origins.iter().any(|origin| origin.origin() == self.url.origin())
    }
}

/// What the person must be shown for a step to go on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Prompt {
    Code { sent_to: String, expires_at: Time },
    Page(BankPage),
}

/// What the bank needs before it can settle a call.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Need {
    Person(Prompt),
    Review { expected_by: Option<Time> },
}

/// Where a pending call stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Phase {
    Unanswered,
    WithThePerson,
    /// The person has left or wants to start again, and the bank has yet to confirm the cancellation.
    BeingCancelled,
    InReview,
    Abandoned,
}

/// What a pending call waits for, and its deadlines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Timeline {
    pub waits_for: Option<Wait>,
    pub expected_by: Option<Time>,
    /// When a step that waits for the person is cancelled, or an abandoned one is no longer watched.
    pub give_up_at: Option<Time>,
    pub stuck_at: Time,
}

impl Timeline {
    pub fn phase(self, now: Time) -> Phase {
        match self.waits_for {
            None => Phase::Unanswered,
            Some(Wait::Review) => Phase::InReview,
            Some(Wait::Abandoned) => Phase::Abandoned,
            Some(Wait::Code | Wait::Page) if self.is_given_up(now) => Phase::BeingCancelled,
            Some(Wait::Code | Wait::Page) => Phase::WithThePerson,
        }
    }

    pub fn is_given_up(self, now: Time) -> bool {
        self.give_up_at.is_some_and(|at| at <= now)
    }

    fn giving_up_at(self, time: Time) -> Self {
        Self { give_up_at: Some(time), stuck_at: time + STUCK_AFTER, ..self }
    }

    /// The timeline once the bank has said what it needs. Saying the same again moves no deadline of ours.
    pub fn needing(self, need: &Need, created_at: Time, now: Time) -> Self {
        let waits_for = Some(match need {
            Need::Person(Prompt::Code { .. }) => Wait::Code,
            Need::Person(Prompt::Page(_)) => Wait::Page,
            Need::Review { .. } => Wait::Review,
        });
        let was_in_review = self.waits_for == Some(Wait::Review);
        let with_person = Self { waits_for, expected_by: None, ..self };
        match *need {
            Need::Review { expected_by } if was_in_review && expected_by == self.expected_by => self,
            Need::Review { expected_by } => {
                let stuck_at = expected_by.unwrap_or(now + USUAL_REVIEW).min(created_at + LONGEST_REVIEW);
                Self { waits_for, expected_by, give_up_at: None, stuck_at }
            }
            Need::Person(_) if self.waits_for == Some(Wait::Abandoned) => self,
            Need::Person(_) if was_in_review => with_person.giving_up_at(now + USUAL_REVIEW),
            Need::Person(_) => with_person.giving_up_at(self.give_up_at.unwrap_or(now + PERSON_TIMEOUT)),
        }
    }

    /// The person is here, so the step waits for them afresh.
    pub fn attended(self, now: Time) -> Self {
        if self.phase(now) == Phase::WithThePerson { self.giving_up_at(now + PERSON_TIMEOUT) } else { self }
    }

    /// The step is to be cancelled. A review never is.
    pub fn given_up(self, now: Time) -> Self {
        if self.phase(now) == Phase::WithThePerson { self.giving_up_at(now) } else { self }
    }

    pub fn abandoned(self, now: Time) -> Self {
        Self { waits_for: Some(Wait::Abandoned), ..self }.giving_up_at(now + WATCH_ABANDONED)
    }

    /// When to look the call up next: less often the older it is, but never later than one of its deadlines.
    pub fn next_look_up(self, created_at: Time, is_answered: bool, now: Time) -> Time {
        let is_quiet = is_answered && matches!(self.phase(now), Phase::WithThePerson | Phase::Abandoned);
        let soonest = if is_quiet { FIRST_LOOK_UP_WHILE_WAITING } else { FIRST_LOOK_UP };
        let usual = now + (Duration::milliseconds(now.0 - created_at.0) / 4_i32).clamp(soonest, SLOWEST_LOOK_UP);
        [self.expected_by, self.give_up_at].into_iter().flatten().filter(|at| *at > now).fold(usual, Time::min)
    }
}

/// What a call is about.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Subject<'a> {
    pub kind: OperationKind,
    pub partner_id: &'a str,
}

impl Subject<'_> {
    /// Whether two calls are about the same thing, so that the later undoes the earlier.
    pub fn overlaps(self, other: Self) -> bool {
        use OperationKind::{Authorise, Close, Resume, Revoke, Suspend};
        match (self.kind, other.kind) {
            (Authorise | Revoke, Authorise | Revoke) => self.partner_id == other.partner_id,
            (Suspend | Resume, Suspend | Resume) => true,
            (one, other) => one == other || one == Close || other == Close,
        }
    }

    /// Whether a call about this must wait for an `earlier` one that is in this phase.
    ///
    /// A step waits for any unanswered call, and for one about the same thing or that it builds on. Any other call waits
    /// only for an unanswered one about the same thing, so no person and no review can delay a stop or a revocation.
    pub fn waits_for(self, earlier: Self, phase: Phase, is_started_by_a_person: bool) -> bool {
        let is_a_foundation = matches!(earlier.kind, OperationKind::Open | OperationKind::SetTradePassword);
        match phase {
            Phase::Abandoned => false,
            Phase::Unanswered => is_started_by_a_person || self.overlaps(earlier),
            Phase::WithThePerson | Phase::BeingCancelled | Phase::InReview => {
                self.kind.is_a_step() && (self.overlaps(earlier) || is_a_foundation)
            }
        }
    }
}

#[cfg(test)]
mod tests;
