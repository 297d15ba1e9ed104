//! Restricting the users in a file: a dry run first, shown as a preview.

use std::convert::identity;
use std::io::Cursor;

use rocket::{Route, get, post};
use serde::Serialize;

use super::import::{self, FINDINGS_SHOWN};
use super::visit::StaffVisit;
use crate::domain::input;
use crate::domain::restriction::RestrictionKind;
use crate::domain::staff::{Role, parse_reason};
use crate::service::console::restriction_lists::{ListedUser, Order};
use crate::service::console::transfer;
use crate::sheet::{self, ListOutcome, Unreadable};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::posted::Upload;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, upload, preview, confirm]
}

text_enum! {
    Direction { Set = "set", Lift = "lift" }
}

/// What the upload's form chooses, and the preview's address then carries.
const CHOICES: [&str; 3] = ["direction", "kind", "encoding"];

/// The order and the file's encoding. `None` after recording on the form what is wrong with them.
fn read_choices(form: &mut Form) -> Option<(Order, Option<String>)> {
    let (direction, kind) = (form.required("direction", str::parse), form.required("kind", RestrictionKind::parse));
    let encoding = form.optional("encoding", |typed| input::text(typed, 100))?;
    Some((Order { kind: kind?, lifts: matches!(direction?, Direction::Lift) }, encoding))
}

/// The first of some rows, each with its line.
#[derive(Serialize)]
struct RowsView<Row> {
    count: usize,
    first: Vec<(u64, Row)>,
}

impl<Row> RowsView<Row> {
    fn new<T>(all: Vec<(u64, T)>, view: impl Fn(T) -> Row) -> Self {
        let count = all.len();
        Self { count, first: all.into_iter().take(FINDINGS_SHOWN).map(|(line, it)| (line, view(it))).collect() }
    }
}

#[derive(Serialize)]
struct OutcomeView {
    kind: RestrictionKind,
    lifts: bool,
    is_preview: bool,
    changed: RowsView<ListedUser>,
    still_restricted: RowsView<ListedUser>,
    already_so: u64,
    refused: RowsView<String>,
    warning: Option<String>,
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
    page(&visit, &Form::of_fields(&visit.query), None, None)
}

#[post("/staff/restrict", data = "<upload>")]
async fn upload(visit: StaffVisit<'_>, mut upload: Upload<20>) -> Reply {
    let id = import::keep_file(&visit.ctx, &mut upload).await?;
    let (Some(id), Some(_)) = (id, read_choices(&mut upload.form)) else {
        return page(&visit, &upload.form, None, None);
    };
    let choices = CHOICES.map(|name| (name, upload.form.text(name)));
    let query = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(choices).finish();
    see_other(format!("/staff/restrict/{id}?{query}"))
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
    // A form that is shown again keeps these, or the next file might be restricted where lifting was meant.
    let mut choices = Form::of_fields(&visit.query);
    let Some((order, encoding)) = read_choices(&mut choices) else { return page(visit, &choices, None, None) };
    let ListOutcome { changed, already_so, still_restricted, warning, bad_rows } =
        match sheet::restrict(&visit.ctx, (Cursor::new(file), encoding), order, reason.as_deref()).await? {
            Ok(outcome) => outcome,
            Err(Unreadable(why)) => return page(visit, &choices, None, Some(why.say_in_console(language))),
        };
    let view = OutcomeView {
        kind: order.kind,
        lifts: order.lifts,
        is_preview: reason.is_none(),
        changed: RowsView::new(changed, identity),
        still_restricted: RowsView::new(still_restricted, identity),
        already_so,
        refused: RowsView::new(bad_rows, |why| why.say_in_console(language)),
        warning: warning.map(|it| it.say_in_console(language)),
    };
    page(visit, form, Some(view), None)
}
