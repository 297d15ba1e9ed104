//! Our side of the custody bank: accounts, authorisations, calls to it, and what partners hear of them.

pub mod authorisations;
pub mod holdings;
pub mod opening_links;
pub mod operations;
pub mod reports;
