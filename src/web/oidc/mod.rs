//! OpenID Connect: the pages that a browser is sent through, and the endpoints that clients call.

mod authorize;
mod discovery;
mod json;
mod logout;
mod tokens;

use rocket::Route;

pub use self::authorize::client_in;
use super::api::Body;
use super::machinery::fields::Fields;
use super::machinery::page::{Reply, see_other};
use crate::domain::input;
use crate::service::doors::oidc::{Refusal, refuse};

pub fn routes() -> Vec<Route> {
    [authorize::routes(), discovery::routes(), logout::routes(), tokens::routes(), json::routes()].concat()
}

/// An empty one counts as absent, and none may be repeated.
fn parameter(fields: &Fields, name: &str, most: usize) -> Result<Option<String>, Refusal> {
    let checked =
        |text: &str| input::check_length(text, most).and(input::check_characters(text)).map(|()| text.to_owned());
    fields
        .optional(name, checked)
        .or_else(|_| refuse("invalid_request", format!("{name} is repeated, malformed or over {most} characters")))
}

/// Another site's POST brings none of our cookies, and a GET that follows it brings them all.
fn again_by_get(path: &str, body: &Body) -> Reply {
    let pairs = body.json_or_form()?.pairs();
    see_other(format!("{path}?{}", url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()))
}
