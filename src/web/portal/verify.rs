//! The one page that takes a code, and the one that an emailed link opens.

use rocket::{Route, get, post};
use serde::Serialize;

use super::{new_terms, prove};
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::IdentifierKind;
use crate::domain::local_path::LocalPath;
use crate::service::auth::answers;
use crate::service::auth::challenges::{self, ChallengeView, Passed, Then};
use crate::service::auth::sessions::Tokens;
use crate::service::banking::opening_links;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::{Notice, Visit};
use crate::web::sso;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_link, follow_link]
}

pub fn ask(challenge_id: &str) -> Reply {
    see_other(format!("/verify/{challenge_id}"))
}

#[derive(Serialize)]
struct CodeView {
    title: String,
    purpose: Purpose,
    kind: IdentifierKind,
    contact: String,
    joins: Option<String>,
    typed_here: bool,
    has_link: bool,
    resend_in_secs: u64,
    /// Where to go if the number was wrong.
    start_again: String,
}

impl From<ChallengeView> for CodeView {
    fn from(challenge: ChallengeView) -> Self {
        let ChallengeView { purpose, contact, joins, next, has_link, resend_in_secs, .. } = challenge;
        let flow = next.as_ref().filter(|next| opening_links::token_in(next).is_some());
        let (start, typed_here) = match (purpose, flow) {
            (Purpose::Register, _) => ("/register", true),
            (Purpose::Link, _) => ("/login/link", true),
            (Purpose::Reset, _) => ("/forgot", true),
            (Purpose::SignIn | Purpose::Prove | Purpose::ChangeCard, Some(flow)) => (flow.as_str(), false),
            (Purpose::SignIn, None) => ("/login/code", true),
            (Purpose::ChangeCard, None) => ("/profile/card", false),
            (Purpose::BindContact, _) => ("/profile/security", true),
            (Purpose::Prove | Purpose::PayPassword | Purpose::ApproveChange, _) => ("/profile/security", false),
        };
        Self {
            title: format!("purpose-{purpose}"),
            purpose,
            kind: contact.kind(),
            // In full where the person typed it, so that they can see a slip.
            contact: if typed_here { contact.shown().to_owned() } else { contact.masked() },
            joins,
            typed_here,
            has_link,
            resend_in_secs,
            start_again: format!("{start}{}", LocalPath::as_query(next.as_ref().filter(|_| typed_here))),
        }
    }
}

async fn page(visit: Visit<'_>, id: &str, form: &Form) -> Reply {
    let challenge = challenges::view(&visit.ctx, id).await?;
    let visit = visit.heading_for(challenge.next.clone()).await?;
    match challenge.state {
        ChallengeState::Waiting => visit.show_form("portal/verify.html", form, CodeView::from(challenge)),
        ChallengeState::Proven => see_other(format!("/forgot/{id}")),
        ChallengeState::NeedsProof => prove::ask(id),
        ChallengeState::Done => see_other(visit.next_or(home_of(challenge.purpose))),
    }
}

fn home_of(purpose: Purpose) -> &'static str {
    match purpose {
        Purpose::Register | Purpose::SignIn | Purpose::Reset | Purpose::Prove | Purpose::Link => "/profile",
        Purpose::PayPassword | Purpose::ApproveChange | Purpose::BindContact => "/profile/security",
        Purpose::ChangeCard => "/profile/card",
    }
}

#[get("/verify/<id>")]
async fn show(visit: Visit<'_>, id: &str) -> Reply {
    page(visit, id, &Form::default()).await
}

#[post("/verify/<id>", data = "<form>")]
async fn submit(visit: Visit<'_>, id: &str, mut form: Form) -> Reply {
    if form.has("resend") {
        if form.accept(challenges::resend(&visit.ctx, id).await)?.is_some() {
            return visit.announce(Notice::CodeSent, &format!("/verify/{id}"));
        }
    } else if let Some(code) = form.required("code", Code::parse)
        && let Some(passed) = form.accept(answers::answer(&visit.ctx, id, code).await)?
    {
        return go_on(visit, passed).await;
    }
    page(visit, id, &form).await
}

#[get("/confirm/<token>")]
async fn show_link(visit: Visit<'_>, token: &str) -> Reply {
    let challenge = challenges::view_link(&visit.ctx, token).await?;
    visit.heading_for(challenge.next.clone()).await?.show("portal/confirm.html", CodeView::from(challenge))
}

#[post("/confirm/<token>", data = "<_form>")]
async fn follow_link(visit: Visit<'_>, token: &str, _form: Form) -> Reply {
    let passed = answers::follow_link(&visit.ctx, token).await?;
    go_on(visit, passed).await
}

pub async fn go_on(mut visit: Visit<'_>, passed: Passed) -> Reply {
    visit = visit.heading_for(passed.next).await?;
    if let Some(session) = passed.session_token {
        visit.sign_in(Tokens { session, known_browser: passed.known_browser });
        if matches!((&passed.then, passed.purpose), (Then::Done, Purpose::SignIn | Purpose::Reset | Purpose::Link))
            && let Some(detour) = new_terms::detour(&visit).await?
        {
            return detour;
        }
    }
    let notice = match (passed.then, passed.purpose) {
        (Then::Answer(id), _) => return ask(&id),
        (Then::Prove(id), _) => return prove::ask(&id),
        (Then::Done, Purpose::SignIn) if passed.from_password => return sso::after_password(&visit).await,
        (Then::GiveMobile, _) => return see_other(format!("/login/link{}", LocalPath::as_query(visit.next.as_ref()))),
        (Then::ChoosePassword(id), _) => return see_other(format!("/forgot/{id}")),
        (Then::Activate, _) => return see_other(format!("/activate{}", LocalPath::as_query(visit.next.as_ref()))),
        (Then::Done, Purpose::SignIn | Purpose::ApproveChange | Purpose::ChangeCard | Purpose::Link) => {
            return see_other(visit.next_or("/profile"));
        }
        (Then::Done, Purpose::Register) => Notice::Registered,
        (Then::Done, Purpose::Prove) => Notice::Proven,
        (Then::Done, Purpose::Reset) => Notice::PasswordChanged,
        (Then::Done, Purpose::PayPassword) => Notice::PayPasswordChanged,
        (Then::Done, Purpose::BindContact) => Notice::ContactChanged,
    };
    visit.announce(notice, visit.next_or(home_of(passed.purpose)))
}
