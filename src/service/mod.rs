//! The use cases. Each one authorises its caller, owns its transaction, and writes the audit entry,
//! the event and the messages that go with its change.
//!
//! A function that takes a [`Ctx`] is a whole use case; one that takes a `ReadTx` or a `WriteTx` is a part of one.
//! docs/architecture.md gives the order in which these folders may use each other.

pub(crate) mod account;
pub(crate) mod auth;
pub(crate) mod banking;
pub(crate) mod console;
pub(crate) mod doors;
pub(crate) mod kernel;
pub mod opening;
pub(crate) mod ops;
pub mod partners;
pub(crate) mod persons;
mod released;
pub(crate) mod self_service;

pub use self::kernel::{Actor, App, Block, Caller, Clock, Conflict, Ctx, Error, Fault, Lack, Named, PartnerRefusal};
pub use self::kernel::{Result, StartError, SystemClock};
pub use self::released::*;
