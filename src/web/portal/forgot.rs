use rocket::{Route, get, post};
use serde::Serialize;

use super::factors::{PASSKEYS, PasskeyView};
use super::login::ContactView;
use super::onward;
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::Contact;
use crate::service::Error;
use crate::service::auth::passed::Passed;
use crate::service::auth::sessions::Tokens;
use crate::service::auth::{answers, challenge_views, password_changes};
use crate::service::self_service::factors;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Plain, Reply};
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
        visit.save_draft(&form);
        return onward::to_code_page(&challenge, visit.next.as_ref());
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

#[derive(Serialize)]
struct NewPasswordView {
    passkeys: Vec<PasskeyView>,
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
                    return remove_lost_passkeys(visit, passed, form.all("remove")).await;
                }
            }
        }
    }
    let challenge = challenge_views::view(&visit.ctx, id).await?;
    if (challenge.state, challenge.purpose) != (ChallengeState::Proven, Purpose::Reset) {
        return onward::to_code_page(id, visit.next.as_ref());
    }
    let passkeys = PasskeyView::of(&visit.ctx, password_changes::passkeys_at_reset(&visit.ctx, id).await?);
    let visit = visit.heading_for(challenge.next).await?;
    visit.show_form("portal/new_password.html", &posted.unwrap_or_default(), NewPasswordView { passkeys })
}

/// Removes the ticked passkeys in the session that the reset has begun. If that is refused the password still stands,
/// and the user goes to the page of passkeys, which says what is missing.
async fn remove_lost_passkeys(mut visit: Visit<'_>, mut passed: Passed, ids: Vec<String>) -> Reply {
    if let Some(session) = passed.session_token.clone().filter(|_| !ids.is_empty()) {
        visit.sign_in(Tokens { session, known_browser: passed.known_browser.clone() });
        let ctx = visit.ctx.with(|caller| caller.known_browser.clone_from(&passed.known_browser));
        match factors::remove_passkeys(&ctx, ids).await {
            Ok(None) => {}
            Ok(Some(tokens)) => {
                (passed.session_token, passed.known_browser) = (Some(tokens.session), tokens.known_browser)
            }
            Err(fault @ Error::Fault(_)) => return Err(fault.into()),
            Err(_) => return visit.announce(Notice::PasskeysKept, PASSKEYS),
        }
    }
    onward::go_on(visit, passed).await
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
        return onward::go_on(visit, passed).await;
    }
    visit.show_form(SUPPORTS_CODE, &form, Plain {})
}
