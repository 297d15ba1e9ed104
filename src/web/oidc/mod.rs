//! OpenID Connect: the pages that a browser is sent through, and the endpoints that clients call.

mod authorize;
mod discovery;
mod json;
mod logout;
mod parameters;
mod tokens;

use rocket::Route;

pub fn routes() -> Vec<Route> {
    [authorize::routes(), discovery::routes(), logout::routes(), tokens::routes(), json::routes()].concat()
}
