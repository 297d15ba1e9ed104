//! Where people give up, and why: the figures of any days as charts, as tables and as CSV.

use std::collections::BTreeMap;

use rocket::http::ContentType;
use rocket::{Route, get};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::figures::{Count, Figures, Period};
use crate::domain::money::Money;
use crate::domain::partner::PORTAL;
use crate::domain::time::parse_date;
use crate::service::console::overview;
use crate::service::kernel::figures::Daily;
use crate::service::{Fault, Result, partners};
use crate::sheet::{BYTE_ORDER_MARK, neutralised};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, download};

/// A longer period is drawn and listed with several days to each bar.
const MOST_BARS: usize = 92;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, as_csv]
}

/// `None` of nothing.
fn percent(part: i64, whole: i64) -> Option<i64> {
    (whole > 0).then(|| (part * 100 + whole / 2) / whole)
}

#[derive(Serialize)]
struct FiguresView {
    /// A partner's name, a day, or the first and the last of several days.
    name: String,
    #[serde(flatten)]
    counts: BTreeMap<Count, i64>,
    finished_percent: Option<i64>,
    answered_percent: Option<i64>,
    /// In minutes and seconds.
    median: Option<(i64, i64)>,
    paid: String,
}

impl FiguresView {
    fn new(name: String, figures: &Figures) -> Self {
        Self {
            name,
            counts: Count::ALL.iter().map(|count| (*count, figures.get(*count))).collect(),
            finished_percent: percent(figures.get(Count::FlowsFinished), figures.ended_flows()),
            answered_percent: percent(figures.get(Count::CodesAnswered), figures.get(Count::CodesSent)),
            median: figures.median_seconds().map(|seconds| (seconds / 60, seconds % 60)),
            paid: Money(figures.get(Count::PaymentsFen)).to_string(),
        }
    }
}

#[derive(Serialize)]
struct StepView {
    step: Count,
    count: i64,
    percent: i64,
    /// How many reached the step before, and not this one.
    lost: i64,
    is_the_worst: bool,
}

/// Flows that are still open have not got anywhere yet, so they are left out.
fn funnel(figures: &Figures) -> Vec<StepView> {
    let mut counts = Count::FUNNEL.map(|step| figures.get(step));
    counts[0] = figures.ended_flows();
    let lost = |at: usize| counts[at.saturating_sub(1)] - counts[at];
    let worst = (0..counts.len()).filter(|at| lost(*at) > 0).max_by_key(|at| lost(*at));
    let view = |(at, step)| StepView {
        step,
        count: counts[at],
        percent: percent(counts[at], counts[0]).unwrap_or(0),
        lost: lost(at),
        is_the_worst: Some(at) == worst,
    };
    Count::FUNNEL.into_iter().enumerate().map(view).collect()
}

/// Each name, its count, and that as a percentage of them all.
fn shares(all: Vec<(String, i64)>) -> Vec<(String, i64, i64)> {
    let whole = all.iter().map(|(_, count)| count).sum();
    all.into_iter().map(|(name, count)| (name, count, percent(count, whole).unwrap_or(0))).collect()
}

#[derive(Serialize)]
struct ReportView {
    from: String,
    to: String,
    total: FiguresView,
    still_open: i64,
    funnel: Vec<StepView>,
    declines: Vec<(String, i64, i64)>,
    bank_codes: Vec<(String, i64, i64)>,
    by_partner: Vec<FiguresView>,
    days_to_a_bar: usize,
    bars: Vec<FiguresView>,
    /// The highest value of each count among the bars.
    peaks: BTreeMap<Count, i64>,
}

impl ReportView {
    fn new(period: Period, daily: &Daily, names: &[(String, String)]) -> Self {
        let (mut by_day, mut by_partner) = (BTreeMap::<_, Figures>::new(), BTreeMap::<_, Figures>::new());
        for ((day, partner_id), figures) in daily {
            by_day.entry(day).or_default().add(figures);
            by_partner.entry(partner_id).or_default().add(figures);
        }
        let days: Vec<_> = period.days().map(|day| day.to_string()).collect();
        let days_to_a_bar = if days.len() <= MOST_BARS { 1 } else { days.len().div_ceil(MOST_BARS * 7) * 7 };
        let bar = |days: &[String]| {
            let name = if let [first, .., last] = days { format!("{first} – {last}") } else { days.concat() };
            FiguresView::new(name, &days.iter().filter_map(|day| by_day.get(day)).sum())
        };
        let bars: Vec<_> = days.chunks(days_to_a_bar).map(bar).collect();
        let peak = |count: &Count| (*count, bars.iter().map(|bar| bar.counts[count]).max().unwrap_or(0));
        let name_of = |id: &String| names.iter().find(|(known, _)| known == id).map_or(id, |(_, name)| name).clone();
        let total: Figures = by_partner.values().sum();
        Self {
            from: period.from.to_string(),
            to: period.to.to_string(),
            still_open: total.get(Count::FlowsStarted) - total.ended_flows(),
            funnel: funnel(&total),
            declines: shares(total.declines()),
            bank_codes: shares(total.bank_codes()),
            total: FiguresView::new(String::new(), &total),
            by_partner: by_partner.iter().map(|(id, figures)| FiguresView::new(name_of(id), figures)).collect(),
            peaks: Count::ALL.iter().map(peak).collect(),
            days_to_a_bar,
            bars,
        }
    }
}

#[derive(Serialize)]
struct PageView {
    /// The id and the name of the portal and of each partner.
    partners: Vec<(String, String)>,
    report: Option<ReportView>,
}

/// `None` after recording on the form what is wrong with it.
async fn load(visit: &StaffVisit<'_>, form: &mut Form) -> Result<Option<(Period, Daily)>> {
    let (Some(from), Some(to)) = (form.optional("from", parse_date), form.optional("to", parse_date)) else {
        return Ok(None);
    };
    let Some(period) = form.check("from", Period::new(from, to, visit.ctx.app.today())) else { return Ok(None) };
    let (mut daily, wanted) = (overview::report(&visit.ctx, period).await?, form.text("partner"));
    daily.retain(|(_, partner_id), _| wanted.is_empty() || *partner_id == wanted);
    Ok(Some((period, daily)))
}

#[get("/staff/reports")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    let mut form = Form::of_fields(&visit.query);
    let registered = partners::all(&visit.ctx).await?;
    let portal = (PORTAL.to_owned(), visit.ctx.app.settings.site_name.clone());
    let partners: Vec<_> =
        [portal].into_iter().chain(registered.iter().map(|it| (it.id.clone(), it.name.clone()))).collect();
    let report = load(&visit, &mut form).await?.map(|(period, daily)| ReportView::new(period, &daily, &partners));
    if let Some(ReportView { from, to, .. }) = &report {
        // A day that was left blank shows the one that was taken for it.
        form = Form::prefilled([("from", from.clone()), ("to", to.clone()), ("partner", form.text("partner"))]);
    }
    visit.page("staff/reports.html", &form, PageView { partners, report })
}

#[get("/staff/reports.csv")]
async fn as_csv(visit: StaffVisit<'_>) -> Reply {
    let Some((period, daily)) = load(&visit, &mut Form::of_fields(&visit.query)).await? else {
        return show(visit).await;
    };
    let name = format!("report-{}-{}.csv", period.from, period.to);
    download(ContentType::CSV, &name, write_csv(&daily).map_err(Fault::caused_by)?)
}

fn write_csv(daily: &Daily) -> std::io::Result<Vec<u8>> {
    let mut csv = csv::Writer::from_writer(BYTE_ORDER_MARK.to_vec());
    let counts = Count::ALL.iter().map(|count| count.as_str());
    csv.write_record(["day", "partner_id"].into_iter().chain(counts).chain([
        "median_opening_seconds",
        "declines",
        "bank_codes",
    ]))?;
    for ((day, partner_id), figures) in daily {
        let listed = |all: Vec<(String, i64)>| {
            all.iter().map(|(name, count)| format!("{name}: {count}")).collect::<Vec<_>>().join("; ")
        };
        let counts = Count::ALL.iter().map(|count| figures.get(*count).to_string());
        let median = figures.median_seconds().map(|it| it.to_string()).unwrap_or_default();
        let cells = [day.clone(), partner_id.clone()].into_iter().chain(counts);
        csv.write_record(
            cells.chain([median, listed(figures.declines()), listed(figures.bank_codes())]).map(|it| neutralised(&it)),
        )?;
    }
    csv.into_inner().map_err(csv::IntoInnerError::into_error)
}
