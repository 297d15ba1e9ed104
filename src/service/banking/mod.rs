//! Our side of the custody bank: accounts, authorisations, calls to it, and what partners hear of them.

mod asking;
pub mod authorisations;
pub(crate) mod callbacks;
pub mod calls;
pub mod cards;
pub(crate) mod checks;
pub(crate) mod closure_requests;
pub(crate) mod dealings;
pub(crate) mod denials;
pub(crate) mod differences;
pub mod holdings;
pub mod new_contacts;
pub mod news;
pub mod opening_links;
pub mod operations;
pub mod outcomes;
pub(crate) mod payments;
pub mod relations;
pub mod reports;
pub(crate) mod staleness;
pub mod suspensions;
pub(crate) mod trade_passwords;
mod under_way;
pub(crate) mod waits;
