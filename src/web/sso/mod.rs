//! CAS, on the portal's own session.

mod parameters;
mod redirects;
mod rest;
mod validate;

use rocket::Route;

pub fn routes() -> Vec<Route> {
    [redirects::routes(), validate::routes(), rest::routes()].concat()
}
