//! The base of every use case: the caller, transactions, errors, keys and rate limits. It knows nothing of accounts.

pub mod app;
mod argon2id;
pub mod code_limits;
pub mod context;
pub mod error;
pub(crate) mod figures;
pub mod hasher;
pub mod key_ring;
pub mod keys;
pub mod master_key;
pub mod messages;
pub mod metrics;
pub mod partner;
pub mod random;
pub(crate) mod signer;
pub mod sms_budgets;
pub(crate) mod spool;
pub mod stash;
pub(crate) mod submissions;
pub mod throttle;
mod transactions;
mod tx;
pub mod workers;

pub use self::context::{Actor, Caller, Ctx};
pub(crate) use self::error::present;
pub use self::error::{Block, Conflict, Error, Fault, Lack, Named, PartnerRefusal, Result};
pub use self::partner::{Partner, Partners, Secrets};
pub(crate) use self::transactions::WriteOptions;
pub(crate) use self::tx::{AuditContext, ReadTx, WriteTx};
pub use crate::clock::{Clock, SystemClock};
pub use crate::start_error::StartError;

pub use self::app::App;
