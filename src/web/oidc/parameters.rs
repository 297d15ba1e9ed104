//! Reading OpenID Connect's parameters.

use crate::domain::input;
use crate::service::doors::oidc::{Refusal, refuse};
use crate::web::machinery::call::Body;
use crate::web::machinery::fields::Fields;
use crate::web::machinery::page::{Reply, see_other};

/// An empty parameter counts as absent, and a repeated one is refused.
pub fn parameter(fields: &Fields, name: &str, most: usize) -> Result<Option<String>, Refusal> {
    let checked =
        |text: &str| input::check_length(text, most).and(input::check_characters(text)).map(|()| text.to_owned());
    fields
        .optional(name, checked)
        .or_else(|_| refuse("invalid_request", format!("{name} is repeated, malformed or over {most} characters")))
}

/// Redirects a POST to a GET with the same parameters:
/// a cross-site POST carries no `SameSite=Lax` cookies, but a GET does.
pub fn again_by_get(path: &str, body: &Body) -> Reply {
    let pairs = body.json_or_form()?.pairs();
    see_other(format!("{path}?{}", url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()))
}
