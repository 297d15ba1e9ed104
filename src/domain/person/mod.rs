//! What is asked of a person: their particulars, which of them are due, and the review that they may need.
//!
//! Nothing here knows of users or bank accounts, beyond the few facts in [`Person`].

mod chasing;
mod particulars;
mod questions;
mod record;
mod requirements;

pub(crate) use self::chasing::{Chase, Circumstances, Plan};
pub(crate) use self::particulars::{Expiry, Item, Occupation, Part, Particulars, Side, Validity, parse_residence};
pub(crate) use self::questions::{Answers, Faults, Purpose, Questions};
pub(crate) use self::record::{
    Application, Cause, Details, Happening, HistoryEntry, PersonRecord, Progress, Rejection,
};
pub(crate) use self::requirements::{Demands, Person, Readiness, Requirements, ReviewPolicy, State};

#[cfg(test)]
mod tests;
