//! Restricting the users in a file: a dry run first, shown as a preview.

use std::io::Cursor;

use rocket::{Route, get, post};
use serde::Serialize;

use super::import::{self, FINDINGS_SHOWN};
use super::visit::StaffVisit;
use crate::domain::input;
use crate::domain::restriction::RestrictionKind;
use crate::domain::staff::{Role, parse_reason};
use crate::service::Named;
use crate::service::console::restriction_lists::Order;
use crate::service::console::transfer;
use crate::sheet::{self, ListOutcome, Unreadable};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::posted::Upload;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, upload, preview, confirm]
}

#[derive(Serialize)]
struct OutcomeView {
    kind: RestrictionKind,
    lifts: bool,
    is_preview: bool,
    changed: u64,
    already_so: u64,
    still_restricted: u64,
    refused: usize,
    warning: Option<String>,
    /// The line and the cause of the first refused rows.
    bad_rows: Vec<(u64, String)>,
}

#[derive(Serialize)]
struct ListView {
    kinds: &'static [RestrictionKind],
    outcome: Option<OutcomeView>,
    unreadable: Option<String>,
}

fn page(visit: &StaffVisit, form: &Form, outcome: Option<OutcomeView>, unreadable: Option<String>) -> Reply {
    visit.ctx.caller.require(Role::Admin)?;
    visit.page("staff/restrict.html", form, ListView { kinds: RestrictionKind::OFFERED, outcome, unreadable })
}

#[get("/staff/restrict")]
fn show(visit: StaffVisit<'_>) -> Reply {
    page(&visit, &Form::default(), None, None)
}

#[post("/staff/restrict", data = "<upload>")]
async fn upload(visit: StaffVisit<'_>, mut upload: Upload<20>) -> Reply {
    let id = import::keep_file(&visit.ctx, &mut upload).await?;
    let (Some(id), Some(kind)) = (id, upload.form.required("kind", RestrictionKind::parse)) else {
        return page(&visit, &upload.form, None, None);
    };
    let lift = if upload.form.text("direction") == "lift" { "&lift=1" } else { "" };
    see_other(format!("/staff/restrict/{id}?kind={kind}{lift}"))
}

#[get("/staff/restrict/<id>")]
async fn preview(visit: StaffVisit<'_>, id: &str) -> Reply {
    run(&visit, id, &Form::default(), None).await
}

#[post("/staff/restrict/<id>", data = "<form>")]
async fn confirm(visit: StaffVisit<'_>, id: &str, mut form: Form) -> Reply {
    let reason = form.required("reason", parse_reason);
    run(&visit, id, &form, reason).await
}

/// With no reason it is a preview.
async fn run(visit: &StaffVisit<'_>, id: &str, form: &Form, reason: Option<String>) -> Reply {
    let (file, language) =
        (transfer::kept_upload(&visit.ctx, input::excerpt(id, 32)).await?, visit.ctx.caller.language);
    let kind = visit.query.required("kind", RestrictionKind::parse).named("kind")?;
    let order = Order { kind, lifts: visit.query.has("lift") };
    let ListOutcome { changed, already_so, still_restricted, warning, bad_rows } =
        match sheet::restrict(&visit.ctx, (Cursor::new(file), None), order, reason.as_deref()).await? {
            Ok(outcome) => outcome,
            Err(Unreadable(why)) => return page(visit, form, None, Some(why.say_in_console(language))),
        };
    let view = OutcomeView {
        kind,
        lifts: order.lifts,
        is_preview: reason.is_none(),
        changed,
        already_so,
        still_restricted,
        refused: bad_rows.len(),
        warning: warning.map(|it| it.say_in_console(language)),
        bad_rows: bad_rows
            .iter()
            .take(FINDINGS_SHOWN)
            .map(|(line, why)| (*line, why.say_in_console(language)))
            .collect(),
    };
    page(visit, form, Some(view), None)
}
