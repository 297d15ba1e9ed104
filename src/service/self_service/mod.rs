//! What signed-in users see and do for themselves.

pub mod avatars;
pub(crate) mod bank_steps;
pub mod card;
pub mod closing;
pub mod connections;
pub mod devices;
pub mod factors;
pub mod freezing;
pub mod hosted_passwords;
pub(crate) mod identity_details;
pub mod mandates;
pub(crate) mod paying;
pub mod privacy;
pub mod profile;
pub mod real_name;
pub(crate) mod record_json;
pub mod terms;
