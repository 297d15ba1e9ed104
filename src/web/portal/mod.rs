//! The pages that end users see.

mod activate;
mod card;
pub mod connections;
pub mod factors;
mod forgot;
mod home;
pub mod login;
mod mandate;
pub mod new_terms;
mod opening;
mod privacy;
mod profile;
pub mod prove;
pub mod register;
mod security;
pub mod sessions;
mod upstream;
mod verify;

use rocket::Route;

/// The context of a page that needs nothing but its frame and its form.
#[derive(serde::Serialize)]
pub struct Plain {}

pub fn routes() -> Vec<Route> {
    [
        home::routes(),
        register::routes(),
        verify::routes(),
        prove::routes(),
        card::routes(),
        mandate::routes(),
        new_terms::routes(),
        activate::routes(),
        login::routes(),
        forgot::routes(),
        opening::routes(),
        profile::routes(),
        security::routes(),
        factors::routes(),
        upstream::routes(),
        sessions::routes(),
        connections::routes(),
        privacy::routes(),
    ]
    .concat()
}
