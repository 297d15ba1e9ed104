use rocket::http::ContentType;
use rocket::{Route, get, post};
use serde::Serialize;

use super::agreements::ConsentView;
use super::profile::ProfileView;
use crate::domain::input;
use crate::domain::password::Password;
use crate::domain::session::SignInMethod;
use crate::service::auth::on_file;
use crate::service::self_service::closing::{self, Closure, ClosureBlockers};
use crate::service::self_service::privacy::{self, Unmasking};
use crate::service::self_service::terms;
use crate::service::{Ctx, Result};
use crate::web::machinery::cookies::Name;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other, streamed_download};
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

const OVERVIEW: &str = "portal/profile/privacy.html";
const CLOSE: &str = "portal/profile/close.html";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, take_data, show_close, close, after_withdrawing, withdraw]
}

#[derive(Serialize)]
pub struct UnmaskingView {
    unmasked_by: Option<SignInMethod>,
    id_number_tries_left: u32,
}

impl UnmaskingView {
    pub async fn load(ctx: &Ctx) -> Result<Self> {
        Ok(Self {
            unmasked_by: privacy::unmasked_by(ctx).await?,
            id_number_tries_left: on_file::own_tries_left(ctx).await?,
        })
    }
}

/// `Some(None)` if the form offers nothing that unmasks.
pub fn read_unmasking(form: &mut Form) -> Option<Option<Unmasking>> {
    let id_number = form.optional("id_card", |typed| input::text(typed, 100).map(Unmasking::IdNumber));
    let pay_password = form.optional("pay_password", |typed| Password::pin_guess(typed).map(Unmasking::PayPassword));
    Some(pay_password?.or(id_number?).or(form.has("unmask").then_some(Unmasking::StrongProof)))
}

#[derive(Serialize)]
struct PrivacyView {
    #[serde(flatten)]
    profile: ProfileView,
    #[serde(flatten)]
    unmasking: UnmaskingView,
    consents: Vec<ConsentView>,
}

async fn page(visit: &Visit<'_>, form: &Form) -> Reply {
    let consents = terms::agreed(&visit.ctx).await?.into_iter();
    let view = PrivacyView {
        consents: consents.map(|(consent, partner)| ConsentView::new(&visit.ctx, consent, partner)).collect(),
        profile: ProfileView::load(visit).await?,
        unmasking: UnmaskingView::load(&visit.ctx).await?,
    };
    visit.show_form(OVERVIEW, form, view)
}

#[get("/profile/privacy")]
async fn show(visit: Visit<'_>) -> Reply {
    page(&visit, &Form::default()).await
}

#[post("/profile/privacy", data = "<form>")]
async fn take_data(visit: Visit<'_>, mut form: Form) -> Reply {
    if let (Some(password), Some(unmasking)) = (form.required("password", Password::guess), read_unmasking(&mut form))
        && let Some(data) = form.accept(privacy::download(&visit.ctx, &password, unmasking).await)?
    {
        return streamed_download(ContentType::JSON, "my-data.json", data);
    }
    page(&visit, &form).await
}

#[derive(Serialize)]
struct CloseView {
    is_a_request: bool,
    in_the_way: ClosureBlockers,
    identity_years: u8,
    state: State,
}

/// A form that only asks to close must never close at once.
fn closing_state(visit: &Visit<'_>, in_the_way: &ClosureBlockers) -> State {
    State::of(&visit.ctx.app, &in_the_way.is_anything())
}

async fn close_page(visit: &Visit<'_>, form: &Form) -> Reply {
    let (in_the_way, identity_years) =
        (closing::in_the_way(&visit.ctx).await?, visit.ctx.app.settings.retention.identity_years);
    let (is_a_request, state) = (in_the_way.is_anything(), closing_state(visit, &in_the_way));
    visit.show_form(CLOSE, form, CloseView { is_a_request, in_the_way, identity_years, state })
}

#[get("/profile/privacy/close")]
async fn show_close(visit: Visit<'_>) -> Reply {
    close_page(&visit, &Form::default()).await
}

#[get("/profile/privacy/keep")]
fn after_withdrawing() -> Reply {
    see_other("/profile/privacy")
}

#[post("/profile/privacy/keep", data = "<_form>")]
async fn withdraw(visit: Visit<'_>, _form: Form) -> Reply {
    closing::withdraw_request(&visit.ctx).await?;
    visit.announce(Notice::ClosureWithdrawn, "/profile/privacy")
}

#[post("/profile/privacy/close", data = "<form>")]
async fn close(visit: Visit<'_>, mut form: Form) -> Reply {
    if form.is_current(&closing_state(&visit, &closing::in_the_way(&visit.ctx).await?))
        && let (Some(password), Some(_)) = (form.required("password", Password::guess), form.agreed())
    {
        match form.accept(closing::close_own(&visit.ctx, &password).await)? {
            Some(Closure::Requested) => return visit.announce(Notice::ClosureRequested, "/profile/privacy"),
            Some(Closure::Closed) => {
                visit.cookies.remove(Name::Session);
                return visit.announce(Notice::Closed, "/");
            }
            None => {}
        }
    }
    close_page(&visit, &form).await
}
