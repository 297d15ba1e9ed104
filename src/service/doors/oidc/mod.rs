//! OpenID Connect, on the portal's own session.

pub mod authorization;
pub mod claims;
pub mod clients;
mod codes;
pub mod introspection;
pub mod logout;
mod lookup;
pub mod signing;
pub mod tokens;

use crate::service::kernel::Error;

/// A refusal in OAuth's terms, or anything else that went wrong.
pub enum Refusal {
    /// OAuth's `error` and `error_description`.
    Protocol(&'static str, String),
    Other(Error),
}

impl<E: Into<Error>> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self::Other(error.into())
    }
}

pub fn refuse<T>(code: &'static str, description: impl Into<String>) -> Result<T, Refusal> {
    Err(Refusal::Protocol(code, description.into()))
}
