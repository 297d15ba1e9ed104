//! One description of the four APIs, made from their endpoints' declarations, and served as OpenAPI and as a page.

mod first_steps;
mod openapi;
mod page;
mod schemas;

use rocket::Route;

pub fn routes() -> Vec<Route> {
    rocket::routes![openapi::document, page::page, first_steps::page]
}
