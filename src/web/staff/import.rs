//! Import by upload: a dry run first, shown as a preview.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::sync::Arc;

use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::input;
use crate::domain::input::InputError;
use crate::domain::old_hashes::Scheme;
use crate::domain::staff::Role;
use crate::service::console::transfer::{self, Tally};
use crate::service::kernel::workers;
use crate::service::{Ctx, Error, Result};
use crate::sheet::{self, Causes, Column, Finding, Instructions, Options, Summary, Totals, Unreadable};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, download, see_other};
use crate::web::machinery::posted::Upload;

const TEMPLATE: &str = "staff/import.html";
pub const FINDINGS_SHOWN: usize = 200;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, upload, preview, confirm, refused]
}

#[derive(Serialize)]
struct HeadingView {
    text: String,
    /// The column that the importer takes it for.
    taken_for: Option<&'static str>,
    /// What staff have said that it is, or nothing.
    chosen: String,
}

#[derive(Default, Serialize)]
struct ImportView {
    is_preview: bool,
    id: Option<String>,
    query: String,
    headings: Vec<HeadingView>,
    ours: Vec<Column>,
    totals: Option<Totals>,
    /// `None` if it has nothing to say.
    tally: Option<Tally>,
    /// The count, column and cause of each kind of refusal.
    causes: Vec<(u64, Option<&'static str>, String)>,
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
async fn upload(visit: StaffVisit<'_>, mut upload: Upload<50>) -> Reply {
    match keep_file(&visit.ctx, &mut upload).await? {
        Some(id) => {
            see_other(format!("/staff/import/{id}{}", visit.continued("encoding", upload.form.text("encoding"))))
        }
        None => visit.page(TEMPLATE, &upload.form, ImportView::default()),
    }
}

/// Keeps the uploaded file for its preview, and gives its id. `None` after recording on the form why there is none.
pub async fn keep_file<const MIB: u64>(ctx: &Ctx, upload: &mut Upload<MIB>) -> Result<Option<String>> {
    ctx.caller.require(Role::Admin)?;
    let Some(file) = upload.take_file("file") else {
        if !upload.form.refuses("file") {
            upload.form.check::<()>("file", Err(InputError::Missing));
        }
        return Ok(None);
    };
    transfer::keep_upload(ctx, &workers::off_thread(move || file.into_bytes()).await?).await.map(Some)
}

#[get("/staff/import/<id>")]
async fn preview(visit: StaffVisit<'_>, id: &str) -> Reply {
    run(&visit, id, true).await
}

#[post("/staff/import/<id>", data = "<_form>")]
async fn confirm(visit: StaffVisit<'_>, id: &str, _form: Form) -> Reply {
    run(&visit, id, false).await
}

/// Each of the file's headings, and the column that staff have chosen for it. The page sends them as two lists in the
/// same order, since a heading may hold anything and so cannot name a field. Links of 0.2.0 have `column:<heading>`.
fn choices(form: &Form) -> Vec<(String, String)> {
    let named = form.pairs().into_iter().filter_map(|(name, ours)| Some((name.strip_prefix("column:")?.into(), ours)));
    form.all("heading").into_iter().zip(form.all("column")).chain(named).collect()
}

/// Reads the import's options from the query, so that the preview, the import and the download all use the same ones.
fn instructions(ctx: &Ctx, form: &mut Form) -> Option<(Option<String>, Instructions)> {
    let chosen = choices(form).into_iter().filter(|(_, ours)| !ours.is_empty());
    let columns = chosen.map(|(heading, ours)| (heading, ours.parse().ok()));
    let text = |typed: &str| input::text(typed, 100);
    let told = Instructions {
        columns: columns.collect(),
        scheme: form.optional("password_scheme", Scheme::parse)?,
        pay_scheme: form.optional("pay_password_scheme", Scheme::parse)?,
        date_order: form.optional("date_order", str::parse)?,
        sheet: form.optional("sheet", text)?,
        update: form.has("update"),
        known_user: None,
        collected: ctx.app.settings.identity.demands().collect,
    };
    Some((form.optional("encoding", text)?, told))
}

async fn run(visit: &StaffVisit<'_>, id: &str, dry_run: bool) -> Reply {
    let (id, language, mut form) = (input::excerpt(id, 32), visit.ctx.caller.language, Form::of_fields(&visit.query));
    let file = transfer::kept_upload(&visit.ctx, id.clone()).await?;
    let query = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(visit.query.pairs()).finish();
    let mut view = ImportView {
        is_preview: dry_run,
        id: Some(id),
        query,
        ours: Column::in_use(&visit.ctx.app.settings.identity.demands().collect).collect(),
        ..ImportView::default()
    };
    let choices = choices(&form);
    let heading = |(text, taken_for): (String, _)| {
        let chosen = choices.iter().find(|(heading, _)| *heading == text).map(|(_, ours)| ours.clone());
        HeadingView { text, taken_for, chosen: chosen.unwrap_or_default() }
    };
    // These stay if the file cannot be read with the choices made, so that they can be corrected.
    view.headings = choices.iter().map(|(text, _)| heading((text.clone(), None))).collect();
    let Some((encoding, told)) = instructions(&visit.ctx, &mut form) else { return visit.page(TEMPLATE, &form, view) };
    let mut causes = Causes::default();
    let report = |finding| match finding {
        Finding::Headings(headings) => view.headings = headings.into_iter().map(heading).collect(),
        Finding::Warning(warning) => view.warnings.push(warning.say_in_console(language)),
        Finding::BadRow { line, column, cause } => {
            let cause = cause.say_in_console(language);
            causes.add(column, &cause);
            view.bad_rows.extend((view.bad_rows.len() < FINDINGS_SHOWN).then_some((line, column, cause)));
        }
    };
    match sheet::import_as(&visit.ctx, Cursor::new(file), Options { dry_run, encoding }, told, report).await? {
        Ok(Summary { totals, tally }) => {
            (view.totals, view.tally) = (Some(totals), Some(tally).filter(|it| *it != Tally::default()));
            view.causes = causes.grouped();
        }
        Err(Unreadable(why)) => view.unreadable = Some(why.say_in_console(language)),
    }
    visit.page(TEMPLATE, &form, view)
}

/// The refused rows, as CSV. The result is the same after the import, since rows already imported are not refused.
#[get("/staff/import/<id>/refused.csv")]
async fn refused(visit: StaffVisit<'_>, id: &str) -> Reply {
    let file: Arc<[u8]> = transfer::kept_upload(&visit.ctx, input::excerpt(id, 32)).await?.into();
    let (encoding, told) = instructions(&visit.ctx, &mut Form::of_fields(&visit.query)).ok_or(Error::Gone)?;
    let (language, mut causes) = (visit.ctx.caller.language, BTreeMap::new());
    let report = |finding| {
        if let Finding::BadRow { line, column, cause } = finding {
            causes.insert(
                line,
                column.map(|name| format!("{name}: ")).unwrap_or_default() + &cause.say_in_console(language),
            );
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
