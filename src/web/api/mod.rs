//! The partner APIs. Each dialect only translates: its fields to a use case, and our errors to its codes.

#[macro_use]
mod wire;

pub(super) mod answers;
pub(super) mod channel;
mod choices;
mod dialects;
mod endpoint;
mod examples;
mod member;
mod open;
mod reference;
mod schema;
mod text;
mod wallet;

use rocket::{Build, Rocket, Route, catchers};

pub fn routes() -> Vec<Route> {
    dialects::all().iter().flat_map(endpoint::Dialect::routes).collect()
}

pub(super) fn mount(rocket: Rocket<Build>) -> Rocket<Build> {
    let rocket = rocket
        .mount("/", routes())
        .mount("/", reference::routes())
        .register("/openapi", catchers![open::catch])
        .register("/user", catchers![member::catch])
        .register("/if", catchers![wallet::catch]);
    let channel_paths = ["/user/pw", "/user/info", "/user/sales", "/check", "/certify"];
    channel_paths.into_iter().fold(rocket, |rocket, path| rocket.register(path, catchers![channel::catch]))
}
