//! Freezing and unfreezing one's own funds.

use rocket::{Route, get, post};

use crate::service::self_service::freezing;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

const HERE: &str = "/profile/security/freeze";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

async fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    visit.show_form("portal/security/freeze.html", form, freezing::stops(&visit.ctx).await?)
}

#[get("/profile/security/freeze")]
async fn show(visit: Visit<'_>) -> Reply {
    page(&visit, &Form::default()).await
}

#[post("/profile/security/freeze", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    let freezes = form.text("action") != "unfreeze";
    match form.accept(freezing::set_frozen(&visit.ctx, freezes).await)? {
        Some(()) => visit.announce(if freezes { Notice::Frozen } else { Notice::Unfrozen }, HERE),
        None => page(&visit, &form).await,
    }
}
