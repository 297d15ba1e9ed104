use rocket::{Route, get, post};
use serde::Serialize;

use super::login::{ContactView, ask_for_code};
use super::new_terms;
use crate::domain::local_path::LocalPath;
use crate::service::auth::activation::{self, Missing};
use crate::service::self_service::profile::{self, Profile};
use crate::service::self_service::{connections, terms};
use crate::service::{Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

const START: ContactView = ContactView { title: "activate-title", lead: "activate-start-lead" };

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct ActivateView {
    #[serde(flatten)]
    missing: Missing,
    links_in_question: Vec<(String, String)>,
    state: State,
}

async fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    let Profile { missing, links_in_question, .. } = profile::own(&visit.ctx).await?;
    if !missing.login_password && !missing.pay_password {
        return see_other(visit.next_or("/profile"));
    }
    match activation::check_may_activate(&visit.ctx, missing).await {
        // This page follows a sign-in, which a hold must not turn into a refusal.
        Err(Error::Held { .. }) => return see_other(visit.next_or("/profile")),
        checked => checked?,
    }
    visit.show_form(
        "portal/activate.html",
        form,
        ActivateView { missing, links_in_question, state: new_terms::version(visit) },
    )
}

#[get("/activate")]
async fn show(visit: Visit<'_>) -> Reply {
    if visit.signed_in { page(&visit, &Form::default()).await } else { visit.show("portal/contact.html", START) }
}

#[post("/activate", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    if form.has("identifier") {
        return ask_for_code(&visit, form, LocalPath::parse(&visit.here), START).await;
    }
    let missing = activation::missing(&visit.ctx).await?;
    let is_set_meanwhile = |field, is_missing: bool| form.has(field) && !is_missing;
    if form.has("state")
        && (is_set_meanwhile("password", missing.login_password)
            || is_set_meanwhile("pay_password", missing.pay_password))
    {
        return visit.announce(Notice::Outdated, "/profile");
    }
    let login = if missing.login_password { form.new_password(&visit.ctx).await?.map(Some) } else { Some(None) };
    let payment = if missing.pay_password { form.new_pin().map(Some) } else { Some(None) };
    if let (Some(login), Some(payment)) = (login, payment)
        && form.is_current(&new_terms::version(&visit))
        && let Some(agreement) = form.agreed_by_sending()
        && form.accept(activation::activate(&visit.ctx, login, payment).await)?.is_some()
    {
        // A form that is bound to the terms has said that its button accepts them.
        if form.has("state") {
            terms::accept(&visit.ctx, agreement).await?;
        }
        answer_link_questions(&visit, &form).await?;
        return visit.announce(Notice::Activated, visit.next_or("/profile"));
    }
    page(&visit, &form).await
}

/// The questions are part of the form, so that answering one loses no password. The profile asks any that is left.
async fn answer_link_questions(visit: &Visit<'_>, form: &Form) -> Result<()> {
    let in_question = profile::own(&visit.ctx).await?.links_in_question;
    for (index, partner_id) in form.all("partner").into_iter().enumerate() {
        match form.text(&format!("link{index}")).as_str() {
            _ if !in_question.iter().any(|(id, _)| *id == partner_id) => {}
            "keep" => connections::keep_link(&visit.ctx, partner_id).await?,
            "unlink" => connections::unlink(&visit.ctx, partner_id).await?,
            _ => {}
        }
    }
    Ok(())
}
