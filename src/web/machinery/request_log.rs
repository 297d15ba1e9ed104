//! One line per request, with the reference that error pages show.

use std::time::Instant;

use rocket::fairing::{Fairing, Info, Kind};
use rocket::{Data, Request, Response};

use crate::service::Error;
use crate::service::kernel::random;

pub struct RequestLog;

struct Arrival {
    id: String,
    at: Instant,
}

fn arrival<'r>(request: &'r Request<'_>) -> &'r Arrival {
    request.local_cache(|| Arrival { id: hex::encode(random::bytes::<6>()), at: Instant::now() })
}

pub fn id<'r>(request: &'r Request<'_>) -> &'r str {
    &arrival(request).id
}

/// Callers hear only that the fault is ours; its cause goes here.
pub fn note_fault(request: &Request<'_>, error: &Error) {
    if let Error::Fault(fault) = error {
        tracing::error!(id = id(request), cause = %fault.with_sources(), "request failed");
    }
}

#[rocket::async_trait]
impl Fairing for RequestLog {
    fn info(&self) -> Info {
        Info { name: "request log", kind: Kind::Request | Kind::Response }
    }

    async fn on_request(&self, request: &mut Request<'_>, _: &mut Data<'_>) {
        arrival(request);
    }

    /// Logs the route's pattern, never the URL: that may hold a ticket, a token or an ID number.
    async fn on_response<'r>(&self, request: &'r Request<'_>, response: &mut Response<'r>) {
        let Arrival { id, at } = arrival(request);
        let route = request.route().map_or("-", |route| route.uri.path());
        let (method, status) = (request.method().as_str(), response.status().code);
        tracing::info!(id, method, route, status, ms = at.elapsed().as_millis() as u64, "request");
        crate::web::app(request).metrics.count_request(route, status, at.elapsed());
        response.set_raw_header("X-Request-Id", id.as_str());
    }
}
