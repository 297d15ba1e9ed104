//! Our side of the custody bank: accounts, authorisations, calls to it, and what partners hear of them.

pub mod authorisations;
pub mod calls;
pub mod cards;
pub mod holdings;
pub mod new_contacts;
pub mod news;
pub mod opening_links;
pub mod operations;
pub mod outcomes;
pub mod relations;
pub mod reports;
pub(crate) mod staleness;
pub mod suspensions;
