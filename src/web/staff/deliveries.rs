use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, DeliveryState};
use crate::domain::staff::Role;
use crate::service::console::backlogs;
use crate::service::console::logs::{self, PAGE};
use crate::service::kernel::messages;
use crate::service::partners::notifications::PAYMENT_TEMPLATE;
use crate::service::{Named, Result};
use crate::store::backlog::Pile;
use crate::store::outbox::{Delivery, DeliveryFilter};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;

pub fn routes() -> Vec<Route> {
    rocket::routes![list, show_retry, retry, show_backlog, treat_backlog]
}

/// A delivery without its body, so that no code or link can reach a page.
#[derive(Serialize)]
pub struct DeliveryView {
    pub id: i64,
    at: String,
    pub channel: Channel,
    /// The translation key of the message's subject.
    subject: String,
    pub to: String,
    uid: Option<String>,
    state: DeliveryState,
    attempts: i32,
    pub error: Option<String>,
    next_attempt: Option<String>,
    pub can_retry: bool,
}

impl DeliveryView {
    pub(super) fn new(visit: &StaffVisit, Delivery { id, envelope }: &Delivery) -> Self {
        let (to, subject) = match envelope.channel {
            Channel::Sms | Channel::Email => {
                (Contact::from_stored(envelope.recipient.clone()).masked(), format!("subject-{}", envelope.template))
            }
            // The URL's query is dropped, since it may hold the partner's own secret.
            channel => (
                envelope.recipient.split(['?', '#', ';']).next().unwrap_or_default().to_owned(),
                match envelope.template.as_str() {
                    messages::EVENT => "deliveries-event".into(),
                    PAYMENT_TEMPLATE => "deliveries-payment".into(),
                    _ => format!("deliveries-{channel}"),
                },
            ),
        };
        let is_waiting = envelope.state == DeliveryState::Queued && envelope.last_error.is_some();
        Self {
            id: *id,
            at: envelope.created_at.to_second(visit.zone()),
            channel: envelope.channel,
            subject,
            to,
            uid: envelope.uid.clone(),
            state: envelope.state,
            attempts: envelope.attempts,
            error: envelope.last_error.clone(),
            next_attempt: is_waiting.then(|| envelope.next_attempt_at.to_minute(visit.zone())),
            can_retry: envelope.can_be_retried(visit.ctx.app.now()),
        }
    }
}

#[derive(Serialize)]
struct PileView {
    channel: Channel,
    partner_id: Option<String>,
    state: DeliveryState,
    count: i64,
    since: Option<String>,
}

async fn piles(visit: &StaffVisit<'_>) -> Result<Vec<PileView>> {
    let view = |Pile { channel, partner_id, state, count, oldest }| {
        let since = oldest.map(|time| time.to_minute(visit.zone()));
        PileView { channel, partner_id, state, count, since }
    };
    Ok(backlogs::piles(&visit.ctx).await?.into_iter().map(view).collect())
}

#[derive(Serialize)]
struct ListView {
    piles: Vec<PileView>,
    deliveries: Vec<DeliveryView>,
    more: Option<String>,
    channels: &'static [Channel],
}

#[get("/staff/deliveries")]
async fn list(visit: StaffVisit<'_>) -> Reply {
    let channel = visit.query.optional("channel", str::parse).named("channel")?;
    let filter = DeliveryFilter { uid: None, channel, in_trouble: visit.query.text("only") == "trouble" };
    let found = logs::deliveries(&visit.ctx, filter, visit.before()).await?;
    let more = found.get(PAGE as usize - 1).map(|last| visit.continued("before", last.id));
    let deliveries = found.iter().map(|delivery| DeliveryView::new(&visit, delivery)).collect();
    visit.page(
        "staff/deliveries.html",
        &Form::of_fields(&visit.query),
        ListView { piles: piles(&visit).await?, deliveries, more, channels: Channel::ALL },
    )
}

#[derive(Serialize)]
struct RetryView {
    is_outdated: bool,
}

fn retry_page(visit: &StaffVisit<'_>, form: &Form, is_outdated: bool) -> Reply {
    visit.page("staff/retry.html", form, RetryView { is_outdated })
}

#[get("/staff/deliveries/<id>/retry")]
async fn show_retry(visit: StaffVisit<'_>, id: i64) -> Reply {
    retry_page(&visit, &Form::default(), logs::is_outdated(&visit.ctx, id).await?)
}

#[post("/staff/deliveries/<id>/retry", data = "<form>")]
async fn retry(visit: StaffVisit<'_>, id: i64, mut form: Form) -> Reply {
    let is_outdated = logs::is_outdated(&visit.ctx, id).await?;
    if (!is_outdated || form.has("warned"))
        && form.accept(logs::retry(&visit.ctx, id, &form.text("reason")).await)?.is_some()
    {
        return visit.announce(Notice::Queued, visit.next_or("/staff/deliveries"));
    }
    retry_page(&visit, &form, is_outdated)
}

#[derive(Serialize)]
struct BacklogView<'a> {
    partner_id: &'a str,
    count: i64,
}

async fn backlog_page(visit: &StaffVisit<'_>, partner_id: &str, form: &Form) -> Reply {
    visit.ctx.caller.require(Role::Admin)?;
    let theirs = piles(visit).await?.into_iter().filter(|it| it.partner_id.as_deref() == Some(partner_id));
    visit.page("staff/backlog.html", form, BacklogView { partner_id, count: theirs.map(|it| it.count).sum() })
}

#[get("/staff/partners/<id>/backlog")]
async fn show_backlog(visit: StaffVisit<'_>, id: &str) -> Reply {
    backlog_page(&visit, id, &Form::default()).await
}

#[post("/staff/partners/<id>/backlog", data = "<form>")]
async fn treat_backlog(visit: StaffVisit<'_>, id: &str, mut form: Form) -> Reply {
    if let Some(treatment) = form.required("treatment", str::parse)
        && form.accept(backlogs::treat(&visit.ctx, id.to_owned(), treatment, &form.text("reason")).await)?.is_some()
    {
        return visit.announce(Notice::Done, "/staff/deliveries");
    }
    backlog_page(&visit, id, &form).await
}
