//! The deny list. Values are posted, even to look one up, so that none lands in an address or a log.

use rocket::{Route, get, post};
use serde::Serialize;

use super::entry::actor_in_words;
use super::visit::StaffVisit;
use crate::domain::deny_list::{Deniable, DeniedKind};
use crate::domain::input;
use crate::domain::mobile::Mobile;
use crate::domain::staff::Role;
use crate::service::banking::denials::Addition;
use crate::service::console::deny_list;
use crate::store::deny_list::{Denial, Entry};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;

const HERE: &str = "/staff/deny-list";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
pub struct DenialView {
    kind: DeniedKind,
    label: String,
    author: String,
    reason: String,
    at: String,
}

impl DenialView {
    pub fn new(visit: &StaffVisit, denial: &Denial) -> Self {
        let Denial { kind, label, author, reason, created_at, .. } = denial.clone();
        let author = actor_in_words(if author == "staff" { "all_staff" } else { &author }, visit.ctx.caller.language);
        Self { kind, label, author, reason, at: created_at.to_minute(visit.zone()) }
    }
}

#[derive(Serialize)]
struct ListView {
    kinds: &'static [DeniedKind],
    entries: Vec<(i64, DenialView)>,
    /// The entries are those for one value.
    is_looked_up: bool,
    more: Option<String>,
}

async fn page(visit: &StaffVisit<'_>, form: &Form, looked_up: Option<Vec<Entry>>) -> Reply {
    let is_looked_up = looked_up.is_some();
    let entries = match looked_up {
        Some(entries) => entries,
        None => deny_list::page(&visit.ctx, visit.before()).await?,
    };
    let view = ListView {
        kinds: DeniedKind::ALL,
        more: entries.get(deny_list::PAGE - 1).map(|(id, _)| visit.continued("before", id)),
        entries: entries.iter().map(|(id, denial)| (*id, DenialView::new(visit, denial))).collect(),
        is_looked_up,
    };
    visit.page("staff/deny_list.html", form, view)
}

#[get("/staff/deny-list")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    page(&visit, &Form::default(), None).await
}

fn read_value(visit: &StaffVisit, form: &mut Form) -> Option<Deniable> {
    let kind = form.required("kind", str::parse)?;
    form.required("value", |typed| Deniable::parse(kind, typed, visit.ctx.app.today()))
}

/// An odd value is listed all the same, since a risk system may know better. The admin is asked to check it.
fn notice_of(addition: Addition, value: &Deniable) -> Notice {
    match (addition, value) {
        (Addition::Repeated, _) => Notice::DeniedAlready,
        (Addition::New { has_holders: true }, _) => Notice::DeniedWhileInUse,
        (_, Deniable::Card(card)) if !card.passes_luhn() => Notice::DeniedUnusualCard,
        (_, Deniable::Document(document)) if Mobile::parse(document.number()).is_ok() => Notice::DeniedUnusualDocument,
        _ => Notice::Done,
    }
}

#[post("/staff/deny-list", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, mut form: Form) -> Reply {
    let (ctx, reason) = (&visit.ctx, form.text("reason"));
    ctx.caller.require(Role::Admin)?;
    let done = match input::whole_number(&visit.query.text("remove")) {
        Ok(id) => deny_list::remove(ctx, id, &reason).await.map(|()| Notice::Done),
        Err(_) => match read_value(&visit, &mut form) {
            None => return page(&visit, &form, None).await,
            Some(value) if form.text("action") == "add" => {
                deny_list::add(ctx, value.clone(), &reason).await.map(|addition| notice_of(addition, &value))
            }
            Some(value) => return page(&visit, &form, Some(deny_list::look_up(ctx, value).await?)).await,
        },
    };
    match form.accept(done)? {
        Some(notice) => visit.announce(notice, HERE),
        None => page(&visit, &form, None).await,
    }
}
