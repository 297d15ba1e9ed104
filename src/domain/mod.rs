//! Values and rules. Nothing here does I/O or reads the clock.

#[macro_use]
mod text_enum;

pub(crate) mod agreement;
pub(crate) mod approval;
pub(crate) mod assurance;
pub(crate) mod authenticator;
pub mod bank_card;
pub(crate) mod bank_step;
pub mod cas;
pub mod code;
pub mod colour;
pub mod document;
pub mod email;
pub mod event;
pub mod identifier;
pub mod input;
pub(crate) mod jwt;
pub mod language;
pub mod local_path;
pub mod lockout;
pub mod mask;
pub mod message;
pub mod mobile;
pub mod money;
pub(crate) mod news;
pub(crate) mod next_step;
pub(crate) mod oidc;
pub(crate) mod old_hashes;
pub mod opening;
pub mod partner;
pub mod password;
pub(crate) mod person;
pub(crate) mod picture;
pub mod real_name;
pub(crate) mod reconciliation;
pub mod registered_url;
mod resident_id;
pub(crate) mod restriction;
pub mod session;
pub mod signature;
pub mod staff;
pub mod time;
pub mod user;
