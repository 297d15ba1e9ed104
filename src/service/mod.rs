//! The use cases. Each one authorises its caller, owns its transaction, and writes the audit entry,
//! the event and the messages that go with its change.
//!
//! A function that takes a [`Ctx`] is a whole use case; one that takes a `Tx` is a part of one.

pub mod accounts;
pub mod activation;
mod app;
pub mod avatars;
pub mod backup;
pub mod captcha;
pub mod challenges;
pub mod channel;
mod clock;
pub mod codes;
pub mod connections;
pub mod contacts;
mod context;
pub mod deliveries;
mod error;
mod hasher;
pub mod health;
pub mod identity;
mod keys;
pub mod member;
mod messages;
pub mod opening;
pub mod partners;
pub mod password_changes;
mod passwords;
pub mod privacy;
pub mod profile;
pub mod proof;
pub mod random;
pub mod registration;
pub mod sessions;
pub mod sign_in;
pub mod sso;
pub mod staff;
pub mod support;
mod throttle;
pub mod transfer;
pub mod wallet;

pub use app::{App, StartError};
pub use clock::{Clock, SystemClock};
use context::Tx;
pub use context::{Actor, Caller, Ctx};
pub use error::{Block, Conflict, Error, Fault, Named, PartnerRefusal, Result};
