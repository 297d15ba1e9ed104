use rocket::{Route, get, post};
use serde::Serialize;

use super::factors::FactorsView;
use super::profile::ProfileView;
use super::{bank_step, onward};
use crate::domain::assurance::Action;
use crate::domain::document::{DocumentKind, Identity};
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::service::auth::pay_password_changes::{self, InsteadOfPayPassword};
use crate::service::auth::{on_file, password_changes, permits};
use crate::service::kernel::present;
use crate::service::self_service::freezing::{self, Stops};
use crate::service::self_service::{factors, profile, real_name};
use crate::service::{Ctx, Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::wording;

const OVERVIEW: &str = "/profile/security";

pub fn routes() -> Vec<Route> {
    rocket::routes![
        overview,
        show,
        change_password,
        change_pay_password,
        reset_pay_password,
        replace_forgotten_password,
        verify_identity
    ]
}

#[derive(serde::Serialize)]
struct SecurityView {
    #[serde(flatten)]
    profile: ProfileView,
    factors: FactorsView,
    #[serde(flatten)]
    stops: Stops,
}

#[get("/profile/security")]
async fn overview(visit: Visit<'_>) -> Reply {
    let view = SecurityView {
        profile: ProfileView::load(&visit).await?,
        factors: FactorsView::new(&visit.ctx, factors::own(&visit.ctx).await?),
        stops: freezing::stops(&visit.ctx).await?,
    };
    visit.show("portal/profile/security.html", view)
}

/// The template of a page under `/profile/security`, and the action that its form is for.
fn topic_of(segment: &str) -> Option<(&'static str, Action)> {
    Some(match segment {
        "password" => ("portal/security/password.html", Action::ChangeLoginPassword),
        "password-reset" => ("portal/security/password_reset.html", Action::SetLoginPassword),
        "pay-password" => ("portal/security/pay_password.html", Action::ChangePayPassword),
        "pay-password-reset" => ("portal/security/pay_password_reset.html", Action::ResetPayPassword),
        "identity" => ("portal/security/identity.html", Action::GiveIdentity),
        _ => return None,
    })
}

#[derive(Serialize)]
struct TopicView {
    #[serde(flatten)]
    profile: ProfileView,
    /// Why the form cannot be used now.
    refusal: Option<String>,
    #[serde(flatten)]
    reset: Option<PayResetView>,
}

#[derive(Serialize)]
struct PayResetView {
    /// The card that is asked for, masked, and its bank if that is known.
    card: Option<String>,
    bank: Option<String>,
    can_do_without_card: bool,
    id_number_tries_left: u32,
}

impl PayResetView {
    async fn load(ctx: &Ctx) -> Result<Self> {
        let asked = pay_password_changes::card_asked_for(ctx).await?;
        Ok(Self {
            card: asked.as_ref().map(|it| it.number.masked()),
            bank: asked.and_then(|it| it.bank),
            can_do_without_card: pay_password_changes::can_do_without_card(ctx).await?,
            id_number_tries_left: on_file::own_tries_left(ctx).await?,
        })
    }
}

async fn page(visit: &Visit<'_>, topic: &str, form: &Form) -> Reply {
    let (ctx, (template, action)) = (&visit.ctx, present(topic_of(topic), "a security page")?);
    let profile = profile::own(ctx).await?;
    // A page that only shows an identity has no form to ask about.
    let is_settled = action == Action::GiveIdentity
        && profile.customer.as_ref().is_some_and(|it| !real_name::can_be_bettered(&ctx.app, it));
    let refusal = match action {
        Action::ChangePayPassword | Action::ResetPayPassword if ctx.app.bank.keeps_trade_password() => {
            return see_other(format!("{}{}", bank_step::PASSWORD_AT_BANK, visit.onwards()));
        }
        Action::ChangeLoginPassword if profile.missing.login_password => {
            return see_other(format!("/profile/security/password-reset{}", visit.onwards()));
        }
        Action::ResetPayPassword if profile.missing.login_password => {
            return see_other(format!("/profile/security/password-reset{}", visit.back_here()));
        }
        _ if is_settled => None,
        _ => match permits::check_before_form(ctx, action).await {
            Err(held @ Error::Held { .. }) => Some(wording::refusal(&ctx.app, &held).say(ctx.caller.language)),
            checked => checked.map(|()| None)?,
        },
    };
    let reset = if action == Action::ResetPayPassword { Some(PayResetView::load(ctx).await?) } else { None };
    visit.show_form(template, form, TopicView { profile: ProfileView::new(visit, profile), refusal, reset })
}

#[get("/profile/security/<topic>", rank = 2)]
async fn show(visit: Visit<'_>, topic: &str) -> Option<Reply> {
    topic_of(topic)?;
    Some(page(&visit, topic, &Form::default()).await)
}

#[post("/profile/security/password", data = "<form>")]
async fn change_password(mut visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(old), Some(new)) =
        (form.required("old_password", Password::guess), form.new_password(&visit.ctx).await?)
        && let Some(tokens) = form.accept(password_changes::change_login(&visit.ctx, &old, &new).await)?
    {
        visit.renew(tokens);
        return visit.announce(Notice::PasswordChanged, OVERVIEW);
    }
    page(&visit, "password", &form).await
}

#[post("/profile/security/password-reset", data = "<form>")]
async fn replace_forgotten_password(mut visit: Visit<'_>, mut form: Form) -> Reply {
    if let Some(new) = form.new_password(&visit.ctx).await?
        && let Some(tokens) = form.accept(password_changes::replace_forgotten_login(&visit.ctx, &new).await)?
    {
        visit.renew(tokens);
        return visit.announce(Notice::PasswordChanged, visit.next_or(OVERVIEW));
    }
    page(&visit, "password-reset", &form).await
}

#[post("/profile/security/pay-password", data = "<form>")]
async fn change_pay_password(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(old), Some(new)) = (form.required("old_pay_password", Password::pin_guess), form.new_pin())
        && let Some(challenge) = form.accept(pay_password_changes::change_payment(&visit.ctx, &old, &new).await)?
    {
        return onward::to_code_page(&challenge, visit.next.as_ref());
    }
    page(&visit, "pay-password", &form).await
}

#[post("/profile/security/pay-password-reset", data = "<form>")]
async fn reset_pay_password(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(login_password), Some(new)) = (form.required("password", Password::guess), form.new_pin()) {
        let shown =
            InsteadOfPayPassword { login_password, id_number: form.text("id_card"), card: form.text("bank_card") };
        let outcome = pay_password_changes::reset_payment(&visit.ctx, shown, &new, visit.next.clone()).await;
        if let Some(challenge) = form.accept(outcome)? {
            return onward::to_code_page(&challenge, visit.next.as_ref());
        }
    }
    page(&visit, "pay-password-reset", &form).await
}

#[post("/profile/security/identity", data = "<form>")]
async fn verify_identity(visit: Visit<'_>, mut form: Form) -> Reply {
    let (ctx, name) = (&visit.ctx, form.required("real_name", RealName::parse));
    let outcome =
        match (name, (!form.has("on_file")).then(|| super::documents::read(ctx, &mut form, DocumentKind::ALL))) {
            (Some(name), None) => real_name::verify_on_file(ctx, name).await,
            (Some(name), Some(Some(document))) => real_name::verify(ctx, Identity { name, document }).await,
            _ => return page(&visit, "identity", &form).await,
        };
    if form.accept(outcome)?.is_none() {
        return page(&visit, "identity", &form).await;
    }
    let is_verified = profile::own(ctx).await?.customer.is_some_and(|it| it.verified_by.is_confirmed());
    visit.announce(if is_verified { Notice::IdentityVerified } else { Notice::IdentityRecorded }, OVERVIEW)
}
