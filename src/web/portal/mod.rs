//! The pages that end users see.

mod activate;
pub mod agreements;
mod bank_step;
mod card;
pub mod connections;
mod contacts;
mod details_form;
pub mod details_status;
mod documents;
pub mod factors;
mod forgot;
mod freeze;
mod home;
mod hosted_password;
mod identity;
pub mod login;
mod mandate;
mod new_terms;
pub mod onward;
mod opening;
mod opening_page;
mod payment;
mod privacy;
mod profile;
mod prove;
mod providers;
pub mod register;
mod security;
pub mod sessions;
mod undo;
mod upstream;
mod verify;

use rocket::Route;

pub fn routes() -> Vec<Route> {
    [
        home::routes(),
        agreements::routes(),
        register::routes(),
        verify::routes(),
        prove::routes(),
        bank_step::routes(),
        card::routes(),
        mandate::routes(),
        new_terms::routes(),
        activate::routes(),
        login::routes(),
        forgot::routes(),
        opening::routes(),
        payment::routes(),
        profile::routes(),
        identity::routes(),
        security::routes(),
        factors::routes(),
        upstream::routes(),
        sessions::routes(),
        connections::routes(),
        privacy::routes(),
        contacts::routes(),
        freeze::routes(),
        hosted_password::routes(),
        undo::routes(),
    ]
    .concat()
}
