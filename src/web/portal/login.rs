use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use super::providers::ProviderView;
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::local_path::LocalPath;
use crate::domain::lockout::{CAPTCHA_FAILURES, MAX_FAILURES};
use crate::domain::password::Password;
use crate::service::Error;
use crate::service::auth::passkeys::{self, Ceremony};
use crate::service::auth::sign_in::{self, Captcha, Entry, More, Who};
use crate::service::auth::{captcha, sessions, upstream_sign_in};
use crate::upstreams::{Surroundings, WECHAT};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::destination;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::Plain;
use crate::web::machinery::page::{Answer, Reply, see_other};
use crate::web::machinery::visit::Visit;

const BY_CODE: ContactView = ContactView { title: "login-by-code", lead: "login-by-code-lead" };

pub fn routes() -> Vec<Route> {
    rocket::routes![
        show,
        submit,
        after_passkey,
        submit_passkey,
        show_by_code,
        submit_by_code,
        picture,
        show_logout,
        logout
    ]
}

#[derive(Serialize)]
struct LoginView {
    captcha_id: Option<String>,
    passkey: Option<Ceremony>,
    upstreams: Vec<ProviderView>,
    /// A CAS service has asked for `renew`, for which nothing but the password will do.
    needs_password: bool,
    /// Inside WeChat's browser, signing in with WeChat is offered first.
    leads_with_wechat: bool,
}

pub fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    let asks = |error: &Error| {
        matches!(
            error,
            Error::CaptchaRequired { .. } | Error::WrongPassword { failures: CAPTCHA_FAILURES..MAX_FAILURES, .. }
        ) || (form.has("captcha_id") && matches!(error, Error::Invalid { .. }))
    };
    let captcha_id = form.refusals().any(asks).then(|| captcha::new_id(&visit.ctx.app));
    let needs_password = destination::renews(visit.next.as_ref());
    let upstreams = if needs_password { Vec::new() } else { ProviderView::for_signing_in(visit) };
    let is_inside_wechat = upstream_sign_in::surroundings(&visit.ctx) == Surroundings::WeChat;
    let view = LoginView {
        captcha_id,
        passkey: passkeys::start_authentication(&visit.ctx.app, &visit.ctx.caller)?.filter(|_| !needs_password),
        leads_with_wechat: is_inside_wechat && upstreams.iter().any(|it| it.key == WECHAT) && !form.has("password"),
        upstreams,
        needs_password,
    };
    visit.show_form("portal/login.html", form, view)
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
        let entry = sign_in::enter_with_password(
            &visit.ctx,
            Who::Reads(readings),
            &password,
            captcha,
            More::Ask(visit.next.clone()),
        );
        match form.accept(entry.await)? {
            Some(Entry::Done(tokens)) => {
                visit.sign_in(tokens);
                return onward::after_password(&visit).await;
            }
            Some(Entry::Prove(challenge)) => return onward::to_proof_page(&challenge, visit.next.as_ref()),
            None => {}
        }
    }
    page(&visit, &form)
}

#[get("/login/passkey")]
fn after_passkey(visit: Visit<'_>) -> Reply {
    see_other(format!("/login{}", visit.onwards()))
}

#[post("/login/passkey", data = "<form>")]
async fn submit_passkey(visit: Visit<'_>, mut form: Form) -> Reply {
    if let Some(answer) = form.passkey()
        && let Some(passed) = form.accept(sign_in::with_passkey(&visit.ctx, answer, visit.next.clone()).await)?
    {
        return onward::go_on(visit, passed).await;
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
        && let Some(challenge) = form.accept(sign_in::with_code(&visit.ctx, contact, next.clone()).await)?
    {
        visit.save_draft(&form);
        return onward::to_code_page(&challenge, next.as_ref());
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
