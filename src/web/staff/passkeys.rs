use rocket::{Route, get, post};
use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::password::Password;
use crate::service::auth::passkeys::Ceremony;
use crate::service::console::own_passkeys;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Reply;
use crate::web::portal::factors::{PasskeyView, new_passkey};

const HERE: &str = "/staff/passkeys";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct PasskeysView {
    passkeys: Vec<PasskeyView>,
    ceremony: Option<Ceremony>,
}

async fn page(visit: &StaffVisit<'_>, form: &Form) -> Reply {
    let (passkeys, ceremony) = own_passkeys::list(&visit.ctx).await?;
    visit.page("staff/passkeys.html", form, PasskeysView { passkeys: PasskeyView::of(&visit.ctx, passkeys), ceremony })
}

#[get("/staff/passkeys")]
async fn show(visit: StaffVisit<'_>) -> Reply {
    page(&visit, &Form::default()).await
}

#[post("/staff/passkeys", data = "<form>")]
async fn submit(visit: StaffVisit<'_>, mut form: Form) -> Reply {
    if form.has("remove") {
        if form.accept(own_passkeys::remove(&visit.ctx, form.text("remove")).await)?.is_some() {
            return visit.announce(Notice::Saved, HERE);
        }
    } else if let (Some(password), Some((name, answer))) =
        (form.required("password", Password::guess), new_passkey(&visit, &mut form))
        && form.accept(own_passkeys::add(&visit.ctx, &password, form.text("code"), name, answer).await)?.is_some()
    {
        return visit.announce(Notice::PasskeyAdded, HERE);
    }
    page(&visit, &form).await
}
