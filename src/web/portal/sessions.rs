use rocket::{Route, get, post};
use serde::Serialize;
use time::UtcOffset;

use crate::domain::event::Event;
use crate::domain::session::{SignInMethod, describe_device};
use crate::service::partners;
use crate::service::self_service::devices;
use crate::store::audit::AuditEntry;
use crate::store::sessions::Session;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, end]
}

#[derive(Serialize)]
pub struct SessionView {
    id: String,
    app: Option<String>,
    device: Option<String>,
    address: Option<String>,
    last_used_at: String,
}

impl SessionView {
    pub fn new(session: Session, zone: UtcOffset) -> Self {
        Self {
            id: session.id,
            app: session.app_id,
            device: session.user_agent.as_deref().and_then(describe_device),
            address: session.address,
            last_used_at: session.last_used_at.to_minute(zone),
        }
    }
}

#[derive(Serialize)]
struct ActivityView {
    at: String,
    action: String,
    /// The amount and the merchant of a payment.
    payment: Option<(String, String)>,
    /// `user`, `partner`, `staff`, `operator` or `system`.
    by: String,
    address: Option<String>,
}

#[derive(Serialize)]
struct SessionsView {
    current_id: String,
    sessions: Vec<SessionView>,
    methods: Vec<Vec<SignInMethod>>,
    recent: Vec<ActivityView>,
}

/// Fluent keys cannot hold the dot of an event's name.
pub fn event_key(event: Event) -> String {
    format!("event-{}", event.as_str().replace('.', "-"))
}

#[get("/profile/sessions")]
async fn show(visit: Visit<'_>) -> Reply {
    let (activity, zone) = (devices::activity(&visit.ctx).await?, visit.ctx.app.settings.time_zone);
    let partners = partners::all(&visit.ctx).await?;
    let payment = |entry: &AuditEntry| {
        let value = |field| entry.changes().into_iter().find(|it| it.field == field)?.after;
        let partner = partners.iter().find(|it| Some(&it.id) == value("partner").as_ref())?;
        Some((value("amount")?, partner.name.clone()))
    };
    let recent = activity.recent.into_iter().map(|entry| ActivityView {
        payment: payment(&entry),
        at: entry.at.to_minute(zone),
        action: event_key(entry.action),
        address: entry.own_address().map(str::to_owned),
        by: entry.actor.split(':').next().unwrap_or_default().to_owned(),
    });
    let sessions = activity.sessions.into_iter().map(|session| SessionView::new(session, zone)).collect();
    visit.show(
        "portal/profile/sessions.html",
        SessionsView { current_id: activity.current_id, sessions, methods: activity.methods, recent: recent.collect() },
    )
}

#[post("/profile/sessions", data = "<form>")]
async fn end(mut visit: Visit<'_>, form: Form) -> Reply {
    let tokens = devices::end_others(&visit.ctx, form.has("session").then(|| form.text("session"))).await?;
    visit.renew(tokens);
    visit.announce(Notice::SessionsEnded, "/profile/sessions")
}
