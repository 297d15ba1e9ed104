//! Reading CAS's parameters.

use crate::domain::input::InputError;
use crate::service::doors::sso::Service;
use crate::service::{Ctx, Named, Result};
use crate::web::machinery::destination::optional_service;
use crate::web::machinery::fields::Fields;

pub async fn service(ctx: &Ctx, fields: &Fields, name: &'static str) -> Result<Service> {
    optional_service(ctx, fields, name).await?.ok_or(InputError::Missing).named(name)
}

/// The protocol asks only that a flag be set, but some clients send `false`.
pub fn is_set(fields: &Fields, flag: &str) -> bool {
    fields.has(flag) && !fields.text(flag).eq_ignore_ascii_case("false")
}
