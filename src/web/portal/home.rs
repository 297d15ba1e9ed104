use rocket::http::Status;
use rocket::{Route, get};

use crate::domain::language::Language;
use crate::service::self_service::profile;
use crate::web::machinery::cookies::Name;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![home, language, too_large]
}

#[get("/")]
fn home(visit: Visit<'_>) -> Reply {
    visit.show("portal/home.html", Plain {})
}

#[get("/language/<code>")]
async fn language(visit: Visit<'_>, code: &str) -> Option<Reply> {
    let language: Language = code.parse().ok()?;
    visit.cookies.set(Name::Language, language);
    if visit.signed_in
        && let Err(error) = profile::set_language(&visit.ctx, language).await
    {
        return Some(Err(error.into()));
    }
    Some(see_other(visit.next_or("/")))
}

/// A proxy fetches this in place of its own error page, for a body that it will not pass on.
#[get("/too-large")]
fn too_large() -> Status {
    Status::PayloadTooLarge
}
