//! "This wasn't me": the pages that undo the change which started a hold.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use super::profile::HoldView;
use crate::domain::identifier::{Contact, Identifier, LoginName};
use crate::domain::password::Password;
use crate::service::auth::passkeys::{self, Ceremony};
use crate::service::auth::undo;
use crate::service::self_service::profile;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, begin, show_changes, confirm]
}

#[derive(Serialize)]
struct StartView {
    /// The hold on the account that is signed in, if there is one.
    hold: Option<HoldView>,
    passkey: Option<Ceremony>,
}

async fn start_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let held = if visit.signed_in { profile::own(&visit.ctx).await?.held_changes } else { None };
    let passkey = passkeys::start_authentication(&visit.ctx.app, &visit.ctx.caller)?;
    visit.show_form("portal/undo.html", form, StartView { hold: held.map(|it| HoldView::new(&visit.ctx, it)), passkey })
}

#[get("/undo")]
async fn show(visit: Visit<'_>) -> Reply {
    start_page(&visit, &Form::default()).await
}

#[post("/undo", data = "<form>")]
async fn begin(visit: Visit<'_>, mut form: Form) -> Reply {
    let ctx = &visit.ctx;
    let outcome = if form.has("signed_in") {
        Some(undo::begin_in_session(ctx).await)
    } else if let Some(answer) = form.passkey() {
        Some(undo::begin_with_passkey(ctx, answer).await)
    } else if form.has("by_code") {
        if let Some(contact) = form.identifier("contact", Contact::parse)
            && let Some(challenge) = form.accept(undo::begin_with_code(ctx, contact).await)?
        {
            return onward::to_code_page(&challenge, visit.next.as_ref());
        }
        None
    } else {
        let name = form.identifier("account", |typed| {
            Contact::parse(typed)
                .map(Identifier::from)
                .or_else(|cause| LoginName::parse(typed).map(Identifier::LoginName).or(Err(cause)))
        });
        match name.zip(form.required("password", Password::guess)) {
            Some((name, password)) => Some(undo::begin_with_password(ctx, name, password).await),
            None => None,
        }
    };
    match outcome.map(|outcome| form.accept(outcome)).transpose()?.flatten() {
        Some(passed) => onward::go_on(visit, passed).await,
        None => start_page(&visit, &form).await,
    }
}

#[derive(Serialize)]
struct ConfirmView {
    hold: HoldView,
}

#[get("/undo/<id>")]
async fn show_changes(visit: Visit<'_>, id: &str) -> Reply {
    let hold = HoldView::new(&visit.ctx, undo::view(&visit.ctx, id.to_owned()).await?);
    visit.show("portal/undo_confirm.html", ConfirmView { hold })
}

#[post("/undo/<id>", data = "<_form>")]
async fn confirm(visit: Visit<'_>, id: &str, _form: Form) -> Reply {
    let passed = undo::finish(&visit.ctx, id.to_owned()).await?;
    onward::go_on(visit, passed).await
}
