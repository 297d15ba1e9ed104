use rocket::{Route, get, post};

use super::login::ContactView;
use super::{Plain, verify};
use crate::domain::code::{ChallengeState, Code};
use crate::domain::identifier::Contact;
use crate::service::Error;
use crate::service::auth::{answers, challenges, password_changes};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::Reply;
use crate::web::machinery::visit::Visit;

const SUPPORTS_CODE: &str = "portal/reset.html";
const START: ContactView = ContactView { title: "forgot-title", lead: "forgot-lead" };

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_new_password, submit_new_password, show_supports_code, submit_supports_code]
}

#[get("/forgot")]
fn show(visit: Visit<'_>) -> Reply {
    visit.show("portal/contact.html", START)
}

#[post("/forgot", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    if let Some(contact) = form.identifier("contact", Contact::parse)
        && let Some(challenge) =
            form.accept(password_changes::begin_reset(&visit.ctx, contact, visit.next.clone()).await)?
    {
        return verify::ask(&challenge);
    }
    visit.show_form("portal/contact.html", &form, START)
}

#[get("/forgot/<id>")]
async fn show_new_password(visit: Visit<'_>, id: &str) -> Reply {
    new_password(visit, id, None).await
}

#[post("/forgot/<id>", data = "<form>")]
async fn submit_new_password(visit: Visit<'_>, id: &str, form: Form) -> Reply {
    new_password(visit, id, Some(form)).await
}

async fn new_password(visit: Visit<'_>, id: &str, mut posted: Option<Form>) -> Reply {
    if let Some(form) = &mut posted
        && let Some(password) = form.new_password(&visit.ctx).await?
    {
        match password_changes::finish_reset(&visit.ctx, id, &password).await {
            // The challenge's state says where to go.
            Err(Error::Gone) => {}
            outcome => {
                if let Some(passed) = form.accept(outcome)? {
                    return verify::go_on(visit, passed).await;
                }
            }
        }
    }
    let challenge = challenges::view(&visit.ctx, id).await?;
    if challenge.state != ChallengeState::Proven {
        return verify::ask(id);
    }
    visit.heading_for(challenge.next).await?.show_form(
        "portal/new_password.html",
        &posted.unwrap_or_default(),
        Plain {},
    )
}

#[get("/reset")]
fn show_supports_code(visit: Visit<'_>) -> Reply {
    visit.show(SUPPORTS_CODE, Plain {})
}

#[post("/reset", data = "<form>")]
async fn submit_supports_code(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(contact), Some(code)) =
        (form.identifier("contact", Contact::parse), form.required("code", Code::parse))
        && let Some(passed) = form.accept(answers::answer_support(&visit.ctx, contact, code).await)?
    {
        return verify::go_on(visit, passed).await;
    }
    visit.show_form(SUPPORTS_CODE, &form, Plain {})
}
