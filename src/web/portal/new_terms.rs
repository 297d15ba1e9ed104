//! Terms that have changed are shown after the next sign-in.

use rocket::{Route, get, post};

use crate::domain::local_path::LocalPath;
use crate::service::self_service::terms;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, accept]
}

/// A redirect to the new terms, if they are due. It is skipped for an account opening, whose own form has the terms,
/// and for a CAS `renew`, whose ticket must be issued straight after the password.
pub async fn detour(visit: &Visit<'_>) -> crate::service::Result<Option<Reply>> {
    let goes_straight_on = visit
        .next
        .as_ref()
        .is_some_and(|it| it.as_str().starts_with("/open-account") || it.as_str().contains("&renew="));
    let is_due = !goes_straight_on && terms::are_new(&visit.ctx).await?;
    Ok(is_due.then(|| see_other(format!("/terms/new{}", LocalPath::as_query(visit.next.as_ref())))))
}

#[get("/terms/new")]
async fn show(visit: Visit<'_>) -> Reply {
    if terms::are_new(&visit.ctx).await? {
        visit.show("portal/new_terms.html", Plain {})
    } else {
        see_other(visit.next_or("/profile"))
    }
}

#[post("/terms/new", data = "<form>")]
async fn accept(visit: Visit<'_>, mut form: Form) -> Reply {
    let Some(agreement) = form.agreed() else { return visit.show_form("portal/new_terms.html", &form, Plain {}) };
    terms::accept(&visit.ctx, agreement).await?;
    see_other(visit.next_or("/profile"))
}
