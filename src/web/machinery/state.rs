//! What Rocket keeps for every request.

use std::sync::Arc;

use rocket::Request;

use crate::service::App;

pub fn app<'r>(request: &'r Request<'_>) -> &'r Arc<App> {
    request.rocket().state().expect("`web::rocket` manages the app")
}
