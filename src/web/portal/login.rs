use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::{Plain, prove, verify};
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::local_path::LocalPath;
use crate::domain::lockout::{CAPTCHA_FAILURES, MAX_FAILURES};
use crate::domain::password::Password;
use crate::service::Error;
use crate::service::auth::sign_in::{self, Captcha, Entry, Who};
use crate::service::auth::{captcha, sessions};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Answer, Reply, see_other};
use crate::web::machinery::visit::{Notice, Visit};
use crate::web::sso;

const BY_CODE: ContactView = ContactView { title: "login-by-code", lead: "login-by-code-lead" };

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_by_code, submit_by_code, picture, show_logout, logout]
}

#[derive(Serialize)]
struct LoginView {
    captcha_id: Option<String>,
}

pub fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    let asks = |error: &Error| {
        matches!(
            error,
            Error::CaptchaRequired { .. } | Error::WrongPassword { failures: CAPTCHA_FAILURES..MAX_FAILURES, .. }
        ) || (form.has("captcha_id") && matches!(error, Error::Invalid { .. }))
    };
    let captcha_id = form.refusals().any(asks).then(|| captcha::new_id(&visit.ctx.app));
    visit.show_form("portal/login.html", form, LoginView { captcha_id })
}

#[get("/login")]
fn show(visit: Visit<'_>) -> Reply {
    if visit.signed_in { see_other(visit.next_or("/profile")) } else { page(&visit, &Form::default()) }
}

#[post("/login", data = "<form>")]
pub async fn submit(mut visit: Visit<'_>, mut form: Form) -> Reply {
    let today = visit.ctx.app.today();
    let readings = form.identifier("account", |typed| Identifier::readings(typed, today));
    if let (Some(readings), Some(password)) = (readings, form.required("password", Password::guess)) {
        let answer = captcha::Answer { id: form.text("captcha_id"), typed: form.text("captcha") };
        let captcha = Captcha::Offered(Some(answer).filter(|answer| !answer.typed.is_empty()));
        let entry =
            sign_in::enter_with_password(&visit.ctx, Who::Reads(readings), &password, captcha, visit.next.clone());
        match form.accept(entry.await)? {
            Some(Entry::Done(tokens)) => {
                visit.sign_in(tokens);
                return sso::after_password(&visit).await;
            }
            Some(Entry::Prove(challenge)) => return prove::ask(&challenge),
            None => {}
        }
    }
    page(&visit, &form)
}

#[get("/captcha/<id>")]
async fn picture(visit: Visit<'_>, id: String) -> Reply {
    Ok(Answer::File { content_type: ContentType::PNG, bytes: captcha::picture(&visit.ctx, id).await?, header: None })
}

/// The page that asks where to send a code. Both fields are translation keys.
#[derive(Serialize)]
pub struct ContactView {
    pub title: &'static str,
    pub lead: &'static str,
}

pub async fn ask_for_code(visit: &Visit<'_>, mut form: Form, next: Option<LocalPath>, view: ContactView) -> Reply {
    if let Some(contact) = form.identifier("contact", Contact::parse)
        && let Some(challenge) = form.accept(sign_in::with_code(&visit.ctx, contact, next).await)?
    {
        return verify::ask(&challenge);
    }
    visit.show_form("portal/contact.html", &form, view)
}

#[get("/login/code")]
fn show_by_code(visit: Visit<'_>) -> Reply {
    visit.show("portal/contact.html", BY_CODE)
}

#[post("/login/code", data = "<form>")]
async fn submit_by_code(visit: Visit<'_>, form: Form) -> Reply {
    ask_for_code(&visit, form, visit.next.clone(), BY_CODE).await
}

#[get("/logout")]
fn show_logout(visit: Visit<'_>) -> Reply {
    match visit.ctx.caller.session_token {
        Some(_) => visit.show("portal/logout.html", Plain {}),
        None => see_other("/"),
    }
}

#[post("/logout", data = "<_form>")]
async fn logout(visit: Visit<'_>, _form: Form) -> Reply {
    sessions::sign_out(&visit.ctx).await?;
    visit.cookies.remove(Name::Session);
    visit.announce(Notice::SignedOut, visit.next_or("/login"))
}
