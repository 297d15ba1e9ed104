//! Import by upload: a dry run first, shown as a preview.

use std::io::Cursor;

use rocket::{Route, get, post};
use serde::Serialize;

use super::StaffVisit;
use crate::domain::input;
use crate::domain::staff::Role;
use crate::service::console::transfer;
use crate::sheet::{self, Finding, Options, Totals, Unreadable};
use crate::web::machinery::form::{Form, Upload};
use crate::web::machinery::page::{Reply, see_other};

const TEMPLATE: &str = "staff/import.html";
const FINDINGS_SHOWN: usize = 200;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, upload, preview, confirm]
}

#[derive(Default, Serialize)]
struct ImportView {
    is_preview: bool,
    totals: Option<Totals>,
    unreadable: Option<String>,
    warnings: Vec<String>,
    /// Line, column and cause.
    bad_rows: Vec<(u64, Option<&'static str>, String)>,
}

#[get("/staff/import")]
fn show(visit: StaffVisit<'_>) -> Reply {
    visit.ctx.caller.require(Role::Admin)?;
    visit.page(TEMPLATE, &Form::default(), ImportView::default())
}

#[post("/staff/import", data = "<upload>")]
async fn upload(visit: StaffVisit<'_>, upload: Upload<50>) -> Reply {
    visit.ctx.caller.require(Role::Admin)?;
    let Upload { mut form, file } = upload;
    let Some(file) = form.check("file", file) else { return visit.page(TEMPLATE, &form, ImportView::default()) };
    let id = transfer::keep_upload(&visit.ctx, &file).await?;
    see_other(format!("/staff/import/{id}{}", visit.continued("encoding", form.text("encoding"))))
}

#[get("/staff/import/<id>")]
async fn preview(visit: StaffVisit<'_>, id: &str) -> Reply {
    run(&visit, id, true).await
}

/// No redirect is needed: sent again, it adds no one twice.
#[post("/staff/import/<id>", data = "<_form>")]
async fn confirm(visit: StaffVisit<'_>, id: &str, _form: Form) -> Reply {
    run(&visit, id, false).await
}

async fn run(visit: &StaffVisit<'_>, id: &str, dry_run: bool) -> Reply {
    let (file, language) =
        (transfer::kept_upload(&visit.ctx, input::excerpt(id, 32)).await?, visit.ctx.caller.language);
    let options = Options {
        dry_run,
        encoding: Some(input::excerpt(&visit.query.text("encoding"), 30)).filter(|name| !name.is_empty()),
    };
    let mut view = ImportView { is_preview: dry_run, ..ImportView::default() };
    let report = |finding| match finding {
        Finding::Warning(warning) => view.warnings.push(warning.say(language)),
        Finding::BadRow { line, column, cause } if view.bad_rows.len() < FINDINGS_SHOWN => {
            view.bad_rows.push((line, column, cause.say(language)))
        }
        Finding::BadRow { .. } => {}
    };
    match sheet::import(&visit.ctx, Cursor::new(file), options, report).await? {
        Ok(totals) => view.totals = Some(totals),
        Err(Unreadable(why)) => view.unreadable = Some(why.say(language)),
    }
    visit.page(TEMPLATE, &Form::default(), view)
}
