//! How much proof each action needs. docs/security.md states the two promises that these rules keep.
//!
//! - `things` says what can be stolen on its own, and `proof` which of those things each proof stands for.
//! - `table` has one row for each action.
//! - `decide` compares a row with a `Situation`. It alone makes the `Permit` that a use case needs.
//!
//! `tests/app/assurance` compiles these files too, to search them. So they name other modules only through `super`.

mod decide;
mod proof;
mod situation;
mod table;
mod things;

pub(crate) use self::decide::{Permit, Verdict, decide};
pub(crate) use self::proof::{Credential, Origin, Proof, common_holders};
pub(crate) use self::situation::{Browser, HOLD_LENGTH, Hold, HoldAuthor, RECENT, SessionKind, Situation};
pub(crate) use self::table::{Action, FormField, Rule};
pub(crate) use self::things::{Thing, Things};
use super::session::SignInMethod;
use super::time::Time;
