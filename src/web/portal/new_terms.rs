//! Terms that have changed are shown after the next sign-in.

use rocket::{Route, get, post};
use serde::Serialize;

use crate::service::self_service::terms;
use crate::web::machinery::destination;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, accept]
}

/// A redirect to the new terms, if they are due. It is skipped for an account opening, whose own form has the terms,
/// and for a CAS `renew`, whose ticket must be issued straight after the password.
pub async fn detour(visit: &Visit<'_>) -> crate::service::Result<Option<Reply>> {
    let goes_straight_on = visit.next_or("").starts_with("/open-account") || destination::renews(visit.next.as_ref());
    let is_due = !goes_straight_on && terms::are_new(&visit.ctx).await?;
    Ok(is_due.then(|| see_other(format!("/terms/new{}", visit.onwards()))))
}

#[derive(Serialize)]
struct TermsView {
    state: State,
}

/// What a form that accepts the terms is bound to.
pub fn version(visit: &Visit<'_>) -> State {
    State::of(&visit.ctx.app, &visit.ctx.app.settings.brand.terms_version.0)
}

fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    visit.show_form("portal/new_terms.html", form, TermsView { state: version(visit) })
}

#[get("/terms/new")]
async fn show(visit: Visit<'_>) -> Reply {
    if terms::are_new(&visit.ctx).await? {
        page(&visit, &Form::default())
    } else {
        see_other(visit.next_or("/profile"))
    }
}

#[post("/terms/new", data = "<form>")]
async fn accept(visit: Visit<'_>, mut form: Form) -> Reply {
    let Some(agreement) = form.is_current(&version(&visit)).then(|| form.agreed()).flatten() else {
        return page(&visit, &form);
    };
    terms::accept(&visit.ctx, agreement).await?;
    see_other(visit.next_or("/profile"))
}
