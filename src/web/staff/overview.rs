use rocket::{Route, get};
use serde::Serialize;

use super::StaffVisit;
use super::deliveries::DeliveryView;
use crate::service::console::overview::{self, Overview};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Reply;

pub fn routes() -> Vec<Route> {
    rocket::routes![show]
}

#[derive(Serialize)]
struct Bar {
    count: i64,
    /// Of the tallest day, or of those registered.
    percent: i64,
}

impl Bar {
    /// Rounded up, so that one in a thousand still shows.
    fn new(count: i64, whole: i64) -> Self {
        Self { count, percent: (count * 100 + whole - 1).max(0) / whole.max(1) }
    }
}

#[derive(Serialize)]
struct Closing {
    uid: String,
    user_no: String,
    since: Option<String>,
}

#[derive(Serialize)]
struct OverviewView {
    days: Vec<(String, Bar)>,
    total: i64,
    peak: i64,
    funnels: Vec<(String, [Bar; 4])>,
    failed: Vec<DeliveryView>,
    closing: Vec<Closing>,
}

#[get("/staff")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    let Overview { registrations, funnels, failed, closing } = overview::load(&visit.ctx).await?;
    let peak = registrations.iter().map(|(_, count)| *count).max().unwrap_or(0);
    let since = |at: crate::domain::time::Time| at.to_minute(visit.zone());
    let view = OverviewView {
        total: registrations.iter().map(|(_, count)| count).sum(),
        days: registrations.into_iter().map(|(day, count)| (day.to_string(), Bar::new(count, peak))).collect(),
        peak,
        funnels: funnels
            .into_iter()
            .map(|(name, funnel)| (name, funnel.map(|count| Bar::new(count, funnel[0]))))
            .collect(),
        failed: failed.iter().map(|delivery| DeliveryView::new(&visit, delivery)).collect(),
        closing: closing
            .into_iter()
            .map(|user| Closing { since: user.closure_requested_at.map(since), uid: user.uid, user_no: user.user_no })
            .collect(),
    };
    visit.page("staff/overview.html", &Form::default(), view)
}
