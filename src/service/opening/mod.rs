//! Opening a bank account: where a person stands, and the steps that they take.

pub(crate) mod details;
pub mod flow;
pub(crate) mod holder;
mod situation;
mod stage;
pub mod steps;

pub use super::released::in_opening::*;
