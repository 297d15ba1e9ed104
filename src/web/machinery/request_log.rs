//! One line per request, with the reference that error pages show.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::Instant;

use rocket::fairing::{Fairing, Info, Kind};
use rocket::{Data, Request, Response};

use super::{caller, state};
use crate::service::kernel::random;
use crate::service::{App, Ctx, Error};
use crate::wording;

pub struct RequestLog;

struct Arrival {
    id: String,
    at: Instant,
    sender: Sender,
}

/// Who sent a request, and why they were refused, for its log line. Only someone who has been authenticated is named.
#[derive(Clone, Default)]
pub struct Sender(Arc<Notes>);

#[derive(Default)]
struct Notes {
    name: Mutex<Option<String>>,
    refusal: OnceLock<String>,
}

impl Sender {
    pub fn of(request: &Request<'_>) -> Self {
        arrival(request).sender.clone()
    }

    pub fn is_user(&self, uid: &str) {
        *self.name() = Some(format!("user:{uid}"));
    }

    /// Names the partner or staff member whose context this is, as the audit log does.
    pub fn is_actor_of(&self, ctx: &Ctx) {
        *self.name() = Some(ctx.caller.actor.to_string());
    }

    /// The first kind that is noted is the one that is logged.
    pub fn is_refused(&self, kind: String) {
        self.0.refusal.get_or_init(|| kind);
    }

    fn name(&self) -> std::sync::MutexGuard<'_, Option<String>> {
        self.0.name.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn arrival<'r>(request: &'r Request<'_>) -> &'r Arrival {
    request.local_cache(|| Arrival {
        id: hex::encode(random::bytes::<6>()),
        at: Instant::now(),
        sender: Sender::default(),
    })
}

pub fn id<'r>(request: &'r Request<'_>) -> &'r str {
    &arrival(request).id
}

/// The kind of refusal, and nothing that the caller sent.
pub fn kind_of(app: &App, error: &Error) -> String {
    wording::refusal(app, error).into_key()
}

pub fn note_refusal(request: &Request<'_>, kind: String) {
    arrival(request).sender.is_refused(kind);
}

/// Notes the refusal for the request's log line. A fault's cause is logged here, since callers are never shown it.
pub fn note_error(request: &Request<'_>, error: &Error) {
    note_refusal(request, kind_of(state::app(request), error));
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
        let Arrival { id, at, sender } = arrival(request);
        let route = request.route().map_or("-", |route| route.uri.path());
        let (method, status) = (request.method().as_str(), response.status().code);
        tracing::info!(
            id,
            method,
            route,
            status,
            ms = at.elapsed().as_millis() as u64,
            refusal = sender.0.refusal.get(),
            address = caller::address(request).map(tracing::field::display),
            sender = sender.name().take(),
            "request"
        );
        state::app(request).metrics.count_request(route, status, at.elapsed());
        response.set_raw_header("X-Request-Id", id.as_str());
    }
}
