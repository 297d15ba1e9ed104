//! What each protocol adds to the shared rules.

pub mod channel;
pub mod hand_over;
pub(crate) mod manage;
pub mod member;
pub(crate) mod mini_program;
pub(crate) mod oidc;
pub mod open;
pub mod sso;
pub mod wallet;
