use rocket::{Route, get};
use serde::Serialize;

use super::summary::Summary;
use super::visit::StaffVisit;
use crate::domain::input;
use crate::domain::partner::PORTAL;
use crate::service::console::search::{self, Found, Search, State};
use crate::service::{Named, partners};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};

pub fn routes() -> Vec<Route> {
    rocket::routes![show]
}

#[derive(Serialize)]
struct SearchView {
    users: Vec<Summary>,
    more: Option<String>,
    states: &'static [State],
    /// Each partner's id and name.
    sources: Vec<(String, String)>,
}

#[get("/staff/search")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    let query = &visit.query;
    let search = Search {
        text: input::excerpt(&query.text("q"), 200),
        state: query.optional("status", str::parse).named("status")?,
        source: query.optional("partner", |id| input::text(id, 50)).named("partner")?,
        cursor: query.optional("cursor", |sealed| Ok(sealed.to_owned())).named("cursor")?,
    };
    let asks_for_someone = !search.text.is_empty() && search.cursor.is_none();
    let Found { users, cursor } = search::find(&visit.ctx, search).await?;
    if let ([(only, _)], None, true) = (users.as_slice(), &cursor, asks_for_someone) {
        return see_other(format!("/staff/users/{}", only.uid()));
    }
    let mut sources = vec![(PORTAL.to_owned(), visit.ctx.app.settings.site_name.clone())];
    sources.extend(partners::all(&visit.ctx).await?.iter().map(|partner| (partner.id.clone(), partner.name.clone())));
    let name_of =
        |id: &str| sources.iter().find(|(known, _)| known == id).map(|(_, name)| name.clone()).unwrap_or_default();
    let users = users.iter().map(|(account, customer)| {
        Summary::new(&visit, account, customer.as_ref(), name_of(&account.user.source), false)
    });
    let view = SearchView {
        users: users.collect(),
        more: cursor.map(|cursor| visit.continued("cursor", cursor)),
        states: State::ALL,
        sources,
    };
    visit.page("staff/search.html", &Form::of_fields(query), view)
}
