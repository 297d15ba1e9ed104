//! The user's identity details: what stands and what is due, the forms that give or change them, and their pictures.

use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::card;
use super::details_form::{self, DetailsUpload, DetailsView};
use super::details_status::ParticularsView;
use super::privacy::{self, UnmaskingView};
use super::profile::ProfileView;
use crate::domain::document::DocumentKind;
use crate::domain::password::Password;
use crate::domain::person::{Purpose, Side, State};
use crate::service::self_service::identity_details;
use crate::service::self_service::privacy::Unmasking;
use crate::service::self_service::profile;
use crate::service::{Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Answer, Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::wording;

const OVERVIEW: &str = "/profile/identity";

pub fn routes() -> Vec<Route> {
    rocket::routes![overview, withdraw, show, submit, ask_for_pictures, show_pictures, picture]
}

#[derive(Serialize)]
struct OverviewView {
    #[serde(flatten)]
    profile: ProfileView,
    /// Who the details that stand, or else the latest ones, are about.
    holder: Option<(String, DocumentKind, String)>,
    particulars: ParticularsView,
    /// The masked name and document of an application, and its particulars, if other details stand meanwhile.
    sent_details: Option<(String, String, ParticularsView)>,
    has_pictures: bool,
    may_edit: bool,
    may_change: bool,
}

#[get("/profile/identity")]
async fn overview(visit: Visit<'_>) -> Reply {
    let (profile, app) = (profile::own(&visit.ctx).await?, &visit.ctx.app);
    let person = profile.details.person.clone();
    let asks = |purpose| person.questions(&app.settings.identity.demands(), purpose, app.today()).is_some();
    let applied = person.application().map(|it| it.details.clone());
    let sent = applied.clone().filter(|_| person.identity().whole().is_some());
    let (identity, particulars) = match (person.identity().whole(), applied) {
        (None, Some(details)) => (Some(details.identity), details.particulars),
        (identity, _) => (identity, person.particulars()),
    };
    let view = OverviewView {
        holder: identity.map(|it| (it.name.masked(), it.document.kind(), it.document.masked())),
        particulars: particulars.into(),
        sent_details: sent.map(|it| (it.identity.name.masked(), it.identity.document.masked(), it.particulars.into())),
        has_pictures: person.latest_particulars().pictures().count() > 0,
        may_edit: person.accepted().is_some() && asks(Purpose::Edit),
        may_change: asks(Purpose::Change),
        profile: ProfileView::new(&visit, profile),
    };
    visit.show("portal/identity/overview.html", view)
}

#[post("/profile/identity", data = "<form>")]
async fn withdraw(visit: Visit<'_>, form: Form) -> Reply {
    identity_details::withdraw(&visit.ctx, form.text("withdraw")).await?;
    visit.announce(Notice::ApplicationWithdrawn, OVERVIEW)
}

fn purpose_of(segment: &str) -> Option<Purpose> {
    Some(match segment {
        "due" => Purpose::WhatIsDue,
        "edit" => Purpose::Edit,
        "change" => Purpose::Change,
        _ => return None,
    })
}

#[derive(Serialize)]
struct FormView {
    title: Option<&'static str>,
    #[serde(flatten)]
    details: Option<DetailsView>,
    /// Why the form cannot be used now.
    refusal: Option<String>,
}

async fn page(visit: &Visit<'_>, purpose: Purpose, form: &Form) -> Reply {
    let (ctx, profile) = (&visit.ctx, profile::own(&visit.ctx).await?);
    if purpose == Purpose::Change && profile.missing.pay_password && profile.customer.is_some() {
        return visit.announce(Notice::NeedsPayPassword, &format!("/activate{}", visit.back_here()));
    }
    let (details, refusal) = match identity_details::questionnaire(ctx, purpose).await {
        Ok(Some(questionnaire)) => (Some(DetailsView::new(ctx, form, questionnaire)), None),
        Ok(None) => return see_other(OVERVIEW),
        Err(held @ Error::Held { .. }) => (None, Some(wording::refusal(&ctx.app, &held).say(ctx.caller.language))),
        Err(error) => return Err(error.into()),
    };
    let title = (purpose == Purpose::Change).then_some("identity-change");
    visit.show_form("portal/identity/form.html", form, FormView { title, details, refusal })
}

#[get("/profile/identity/<topic>", rank = 2)]
async fn show(visit: Visit<'_>, topic: &str) -> Option<Reply> {
    Some(page(&visit, purpose_of(topic)?, &Form::default()).await)
}

#[post("/profile/identity/<topic>", data = "<upload>", rank = 2)]
async fn submit(visit: Visit<'_>, topic: &str, upload: DetailsUpload) -> Option<Reply> {
    Some(take(&visit, purpose_of(topic)?, upload).await)
}

async fn take(visit: &Visit<'_>, purpose: Purpose, mut upload: DetailsUpload) -> Reply {
    let ctx = &visit.ctx;
    details_form::take_pictures(ctx, &mut upload).await?;
    let mut form = upload.form;
    let Some(questionnaire) = identity_details::questionnaire(ctx, purpose).await? else {
        return visit.announce(Notice::Outdated, OVERVIEW);
    };
    let pay_password = if purpose == Purpose::Change { card::read_pay_password(ctx, &mut form) } else { Some(None) };
    let verified = match pay_password {
        Some(Some(password)) => form.accept(identity_details::check_pay_password(ctx, &password).await)?.map(Some),
        not_given => not_given.map(|_| None),
    };
    if let Some(verified) = verified
        && let Some(answers) = details_form::read(ctx, &mut form, &questionnaire)
        && form.accept(identity_details::submit(ctx, purpose, answers, verified).await)?.is_some()
    {
        let is_in_review = profile::own(ctx).await?.details.requirements.state == State::InReview;
        return visit.announce(if is_in_review { Notice::SentForReview } else { Notice::Saved }, OVERVIEW);
    }
    page(visit, purpose, &form).await
}

#[derive(Serialize)]
struct PicturesView {
    #[serde(flatten)]
    unmasking: UnmaskingView,
    /// `None` until the user has shown who they are.
    passes: Option<Vec<(Side, String)>>,
}

async fn pictures_page(visit: &Visit<'_>, form: &Form, passes: Option<Vec<(Side, String)>>) -> Reply {
    let view = PicturesView { unmasking: UnmaskingView::load(&visit.ctx).await?, passes };
    visit.show_form("portal/identity/pictures.html", form, view)
}

#[get("/profile/identity/pictures")]
async fn ask_for_pictures(visit: Visit<'_>) -> Reply {
    pictures_page(&visit, &Form::default(), None).await
}

#[post("/profile/identity/pictures", data = "<form>")]
async fn show_pictures(visit: Visit<'_>, mut form: Form) -> Reply {
    let passes = passes(&visit, &mut form).await?;
    pictures_page(&visit, &form, passes).await
}

async fn passes(visit: &Visit<'_>, form: &mut Form) -> Result<Option<Vec<(Side, String)>>> {
    let (Some(password), Some(unmasking)) = (form.required("password", Password::guess), privacy::read_unmasking(form))
    else {
        return Ok(None);
    };
    form.accept(
        identity_details::show_pictures(&visit.ctx, &password, unmasking.unwrap_or(Unmasking::StrongProof)).await,
    )
}

#[get("/profile/identity/pictures/<pass>")]
async fn picture(visit: Visit<'_>, pass: String) -> Reply {
    let bytes = identity_details::picture(&visit.ctx, pass).await?;
    Ok(Answer::File { content_type: ContentType::JPEG, bytes, header: None })
}
