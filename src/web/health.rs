//! Health checks and metrics, for load balancers and monitors.

use rocket::http::{ContentType, Status};
use rocket::{Route, get};

use super::machinery::call::Call;
use crate::domain::signature::same;
use crate::service::ops::health;

pub fn routes() -> Vec<Route> {
    rocket::routes![alive, ready, metrics]
}

#[get("/healthz")]
fn alive() -> &'static str {
    "ok\n"
}

#[get("/readyz")]
async fn ready(call: Call) -> (Status, &'static str) {
    match health::check_database(&call.ctx).await {
        Ok(()) => (Status::Ok, "ok\n"),
        Err(_) => (Status::ServiceUnavailable, "the database cannot be reached or written to\n"),
    }
}

#[get("/metrics")]
async fn metrics(call: Call) -> Result<(ContentType, String), Status> {
    let token = call.ctx.app.settings.metrics.token.as_ref().ok_or(Status::NotFound)?;
    if !call.bearer_token().is_some_and(|given| same(given, token)) {
        return Err(Status::Unauthorized);
    }
    let content_type =
        ContentType::new("application", "openmetrics-text").with_params([("version", "1.0.0"), ("charset", "utf-8")]);
    Ok((content_type, health::metrics(&call.ctx).await.map_err(|_| Status::InternalServerError)?))
}
