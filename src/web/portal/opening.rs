//! Taking the steps of opening an account, in a partner's flow or directly.

use rocket::{Route, get, post};

use super::card::{self, CardFields};
use super::details_form::{self, DetailsUpload};
use super::mandate::{self};
use super::opening_page::{EDIT, page};
use super::{documents, onward};
use crate::domain::document::Document;
use crate::domain::local_path::LocalPath;
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::service::auth::sessions;
use crate::service::banking::opening_links;
use crate::service::opening::details;
use crate::service::opening::flow::{self};
use crate::service::opening::holder::OpeningDetails;
use crate::service::opening::steps;
use crate::service::{Ctx, Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::{Unresumed, Visit};

pub fn routes() -> Vec<Route> {
    rocket::routes![show_direct, submit_direct, show_hosted, submit_hosted]
}

#[get("/open-account")]
async fn show_direct(visit: Unresumed<'_>) -> Reply {
    page(visit.0, None, Form::default()).await
}

#[post("/open-account", data = "<upload>")]
async fn submit_direct(visit: Unresumed<'_>, upload: DetailsUpload) -> Reply {
    submit(visit.0, None, upload).await
}

#[get("/open-account/<token>")]
async fn show_hosted(visit: Unresumed<'_>, token: String) -> Reply {
    page(visit.0, Some(token), Form::default()).await
}

#[post("/open-account/<token>", data = "<upload>")]
async fn submit_hosted(visit: Unresumed<'_>, token: String, upload: DetailsUpload) -> Reply {
    submit(visit.0, Some(token), upload).await
}

async fn submit(visit: Visit<'_>, token: Option<String>, mut upload: DetailsUpload) -> Reply {
    let here = opening_links::path(token.as_deref());
    if upload.form.text("step") == "leave" {
        return leave(&visit.ctx, token).await;
    }
    let (taken, form) = (take_step(&visit, token.clone(), &mut upload).await, upload.form);
    match (taken, token) {
        // A flow has its own way to sign in.
        (Err(Error::SignedOut), Some(_)) => {
            visit.save_draft(&form);
            visit.announce(Notice::TimedOut, &here)
        }
        (Err(error), _) => Err(error.into()),
        (Ok(Taken::Outdated), _) => visit.announce(Notice::Outdated, &here),
        (Ok(Taken::Refused), token) => page(visit, token, form).await,
        (Ok(Taken::SentCode(challenge)), _) => {
            visit.save_draft(&form);
            onward::to_code_page(&challenge, LocalPath::parse(&here).as_ref())
        }
        (Ok(Taken::Done), token) => {
            let step = form.text("step");
            // A new account always has more steps.
            if let Some(token) = token.filter(|_| step != "open")
                && let Some(partner) = flow::leave_if_done(&visit.ctx, token).await?
            {
                return see_other(partner);
            }
            // If the bank declines the step, or it is cancelled, its form comes back with what was typed.
            if step == "open" || step == "authorise" {
                visit.save_draft(&form);
            }
            see_other(here)
        }
    }
}

enum Taken {
    Refused,
    /// Another tab has taken the step, perhaps with other answers.
    Outdated,
    /// With the id of the code's challenge.
    SentCode(String),
    Done,
}

async fn take_step(visit: &Visit<'_>, token: Option<String>, upload: &mut DetailsUpload) -> Result<Taken> {
    if upload.form.text("step") == "details" {
        return give_details(&visit.ctx, token, visit.query.has(EDIT), upload).await;
    }
    let (ctx, form) = (&visit.ctx, &mut upload.form);
    let done = |()| Taken::Done;
    let sent = |challenge: Option<String>| challenge.map_or(Taken::Done, Taken::SentCode);
    let taken = match form.text("step").as_str() {
        "prove" => form.accept(steps::send_code(ctx, token).await)?.map(sent),
        "card" => match card::request(ctx, form) {
            Some((request, agreement)) => {
                form.accept(steps::change_card(ctx, token, request, agreement).await)?.map(sent)
            }
            None => None,
        },
        "consent" => form.accept(steps::consent(ctx, token).await)?.map(done),
        "open" => open(ctx, token, form).await?.map(done),
        "trade_password" => trade_password(ctx, token, form).await?.map(done),
        "authorise" => authorise(ctx, token, form).await?.map(done),
        _ => Some(Taken::Done),
    };
    Ok(taken.unwrap_or(Taken::Refused))
}

async fn leave(ctx: &Ctx, token: Option<String>) -> Reply {
    match token {
        Some(token) => {
            sessions::resume(ctx).await?;
            see_other(flow::leave(ctx, token).await?)
        }
        None => {
            flow::cancel_waiting_steps(ctx, None).await?;
            see_other("/profile")
        }
    }
}

async fn give_details(ctx: &Ctx, token: Option<String>, edits: bool, upload: &mut DetailsUpload) -> Result<Taken> {
    details_form::take_pictures(ctx, upload).await?;
    let Some(questionnaire) = details::questionnaire(ctx, token.clone(), edits).await? else {
        return Ok(Taken::Outdated);
    };
    let Some(answers) = details_form::read(ctx, &mut upload.form, &questionnaire) else { return Ok(Taken::Refused) };
    Ok(upload.form.accept(details::submit(ctx, token, edits, answers).await)?.map_or(Taken::Refused, |()| Taken::Done))
}

async fn open(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    let name = if form.has("real_name") { form.required("real_name", RealName::parse).map(Some) } else { Some(None) };
    let offered = &ctx.app.settings.identity.documents;
    let document = if form.has("id_card") { documents::read(ctx, form, offered).map(Some) } else { Some(None) };
    let birth_date = form.optional("birth_date", |typed| Document::parse_birth_date(typed, ctx.app.today()));
    let (Some(name), Some(document), Some(birth_date), Some((card, mobile)), Some(agreement)) =
        (name, document, birth_date, CardFields::read(form), form.agreed())
    else {
        return Ok(None);
    };
    let details = OpeningDetails { name, document, birth_date, card, mobile };
    form.accept(steps::submit_details(ctx, token, details, agreement).await)
}

async fn trade_password(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    if ctx.app.bank.keeps_trade_password() {
        return form.accept(steps::set_trade_password_at_bank(ctx, token).await);
    } else if form.has("pay_password_confirm") {
        let Some(password) = form.new_pin() else { return Ok(None) };
        return form.accept(steps::choose_trade_password(ctx, token, &password).await);
    }
    let Some(password) = form.required("pay_password", Password::pin_guess) else { return Ok(None) };
    form.accept(steps::confirm_trade_password(ctx, token, &password).await)
}

async fn authorise(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    let (Some(mandate), Some(password), Some(agreement)) =
        (mandate::read_terms(ctx, form), card::read_pay_password(ctx, form), form.agreed_by_sending())
    else {
        return Ok(None);
    };
    form.accept(steps::authorise_on_page(ctx, token, mandate, password.as_ref(), agreement).await)
}
