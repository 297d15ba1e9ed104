use rocket::{Route, get};
use serde::Serialize;

use super::deliveries::DeliveryView;
use super::visit::StaffVisit;
use crate::i18n::Phrase;
use crate::service::console::attention::{self, Attention, Queue, Waiting};
use crate::service::console::overview::{self, Overview};
use crate::service::kernel::sms_budgets::Spent;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Reply;

pub fn routes() -> Vec<Route> {
    rocket::routes![show]
}

#[derive(Serialize)]
struct Bar {
    count: i64,
    /// The count as a percentage of the busiest day or, in a funnel, of the users who registered.
    percent: i64,
}

impl Bar {
    /// Rounded up, so that one in a thousand still shows.
    fn new(count: i64, whole: i64) -> Self {
        Self { count, percent: (count * 100 + whole - 1).max(0) / whole.max(1) }
    }
}

#[derive(Serialize)]
struct WaitingView {
    uid: String,
    user_no: String,
    /// How long the user has waited or, for a hold, how long is left.
    span: String,
}

impl WaitingView {
    fn new(visit: &StaffVisit, Waiting { user, time }: Waiting) -> Self {
        let span = match visit.ctx.app.now().0.abs_diff(time.0) / 60_000 {
            minutes @ ..120 => Phrase::new("span-minutes").with("count", minutes),
            minutes @ ..2880 => Phrase::new("span-hours").with("count", minutes / 60),
            minutes => Phrase::new("span-days").with("count", minutes / 1440),
        };
        Self { uid: user.uid, user_no: user.user_no, span: span.say(visit.ctx.caller.language) }
    }
}

#[derive(Serialize)]
struct OverviewView {
    days: Vec<(String, Bar)>,
    total: i64,
    peak: i64,
    funnels: Vec<(String, [Bar; 4])>,
    failed: Vec<DeliveryView>,
    queues: Vec<(Queue, Vec<WaitingView>)>,
    budgets_near_their_end: Vec<Spent>,
    is_reconciling_halted: bool,
    unchecked_users: i64,
}

#[get("/staff")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    let Overview { registrations, funnels, failed, .. } = overview::load(&visit.ctx).await?;
    let Attention { queues, budgets_near_their_end, is_reconciling_halted, unchecked_users } =
        attention::load(&visit.ctx).await?;
    let peak = registrations.iter().map(|(_, count)| *count).max().unwrap_or(0);
    let view = OverviewView {
        total: registrations.iter().map(|(_, count)| count).sum(),
        days: registrations.into_iter().map(|(day, count)| (day.to_string(), Bar::new(count, peak))).collect(),
        peak,
        funnels: funnels
            .into_iter()
            .map(|(name, funnel)| (name, funnel.map(|count| Bar::new(count, funnel[0]))))
            .collect(),
        failed: failed.iter().map(|delivery| DeliveryView::new(&visit, delivery)).collect(),
        queues: queues
            .into_iter()
            .map(|(queue, waiting)| (queue, waiting.into_iter().map(|it| WaitingView::new(&visit, it)).collect()))
            .collect(),
        budgets_near_their_end,
        is_reconciling_halted,
        unchecked_users,
    };
    visit.page("staff/overview.html", &Form::default(), view)
}
