//! Import by upload: a dry run first, shown as a preview.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::sync::Arc;

use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::input;
use crate::domain::old_hashes::Scheme;
use crate::domain::staff::Role;
use crate::service::Error;
use crate::service::console::transfer;
use crate::service::kernel::workers;
use crate::sheet::{self, Column, Finding, Instructions, Options, Totals, Unreadable};
use crate::web::machinery::form::{Form, Upload};
use crate::web::machinery::page::{Reply, download, see_other};

const TEMPLATE: &str = "staff/import.html";
const FINDINGS_SHOWN: usize = 200;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, upload, preview, confirm, refused]
}

#[derive(Default, Serialize)]
struct ImportView {
    is_preview: bool,
    id: Option<String>,
    query: String,
    /// Each heading, and the column that it is taken for.
    headings: Vec<(String, Option<&'static str>)>,
    ours: &'static [Column],
    totals: Option<Totals>,
    unreadable: Option<String>,
    warnings: Vec<String>,
    /// The line, column and cause of each refused row.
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

/// No redirect is needed, because repeating the import adds no user twice.
#[post("/staff/import/<id>", data = "<_form>")]
async fn confirm(visit: StaffVisit<'_>, id: &str, _form: Form) -> Reply {
    run(&visit, id, false).await
}

/// The prefix of the query parameters that map each of the file's headings to a column.
const COLUMN: &str = "column:";

/// Reads the import's options from the query, so that the preview, the import and the download all use the same ones.
fn instructions(visit: &StaffVisit, form: &mut Form) -> Option<(Option<String>, Instructions)> {
    let mapped = visit.query.pairs().into_iter().filter(|(_, ours)| !ours.is_empty());
    let columns = mapped.filter_map(|(name, ours)| Some((name.strip_prefix(COLUMN)?.to_owned(), ours.parse().ok())));
    let text = |typed: &str| input::text(typed, 100);
    let told = Instructions {
        columns: columns.collect(),
        scheme: form.optional("password_scheme", Scheme::parse)?,
        date_order: form.optional("date_order", str::parse)?,
        sheet: form.optional("sheet", text)?,
        update: form.has("update"),
        known_user: None,
    };
    Some((form.optional("encoding", text)?, told))
}

async fn run(visit: &StaffVisit<'_>, id: &str, dry_run: bool) -> Reply {
    let (id, language, mut form) = (input::excerpt(id, 32), visit.ctx.caller.language, Form::of_query(&visit.query));
    let file = transfer::kept_upload(&visit.ctx, id.clone()).await?;
    let query = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(visit.query.pairs()).finish();
    let mut view = ImportView { is_preview: dry_run, id: Some(id), query, ours: Column::ALL, ..ImportView::default() };
    let Some((encoding, told)) = instructions(visit, &mut form) else {
        let chosen = visit.query.pairs().into_iter();
        view.headings = chosen.filter_map(|(name, _)| Some((name.strip_prefix(COLUMN)?.to_owned(), None))).collect();
        return visit.page(TEMPLATE, &form, view);
    };
    let report = |finding| match finding {
        Finding::Headings(headings) => view.headings = headings,
        Finding::Warning(warning) => view.warnings.push(warning.say(language)),
        Finding::BadRow { line, column, cause } if view.bad_rows.len() < FINDINGS_SHOWN => {
            view.bad_rows.push((line, column, cause.say(language)))
        }
        Finding::BadRow { .. } => {}
    };
    match sheet::import_as(&visit.ctx, Cursor::new(file), Options { dry_run, encoding }, told, report).await? {
        Ok(totals) => view.totals = Some(totals),
        Err(Unreadable(why)) => view.unreadable = Some(why.say(language)),
    }
    visit.page(TEMPLATE, &form, view)
}

/// The refused rows, as CSV. The result is the same after the import, since rows already imported are not refused.
#[get("/staff/import/<id>/refused.csv")]
async fn refused(visit: StaffVisit<'_>, id: &str) -> Reply {
    let file: Arc<[u8]> = transfer::kept_upload(&visit.ctx, input::excerpt(id, 32)).await?.into();
    let (encoding, told) = instructions(&visit, &mut Form::of_query(&visit.query)).ok_or(Error::Gone)?;
    let (language, mut causes) = (visit.ctx.caller.language, BTreeMap::new());
    let report = |finding| {
        if let Finding::BadRow { line, column, cause } = finding {
            causes.insert(line, column.map(|name| format!("{name}: ")).unwrap_or_default() + &cause.say(language));
        }
    };
    let options = Options { dry_run: true, encoding: encoding.clone() };
    sheet::import_as(&visit.ctx, Cursor::new(Arc::clone(&file)), options, told.clone(), report)
        .await?
        .map_err(|_| Error::Gone)?;
    let write =
        move || sheet::refused_rows(Cursor::new(file), encoding.as_deref(), &told, &causes).map_err(|_| Error::Gone);
    download(ContentType::CSV, "refused.csv", workers::off_thread(write).await?)
}
