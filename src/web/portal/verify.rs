//! The one page that takes a code, and the one that an emailed link opens.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::IdentifierKind;
use crate::domain::local_path::LocalPath;
use crate::service::auth::answers;
use crate::service::auth::challenges::{self, ChallengeView};
use crate::service::banking::opening_links;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_link, follow_link]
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
            (Purpose::Undo, _) => ("/undo", true),
            (Purpose::SignIn | Purpose::Prove | Purpose::ChangeCard, Some(flow)) => (flow.as_str(), false),
            (Purpose::SignIn, None) => ("/login/code", true),
            (Purpose::ChangeCard, None) => ("/profile/card", false),
            (Purpose::BindContact, _) if contact.kind() == IdentifierKind::Mobile => ("/profile/security/mobile", true),
            (Purpose::BindContact, _) => ("/profile/security/email", true),
            (Purpose::Prove | Purpose::PayPassword | Purpose::ApproveChange, _) => ("/profile/security", false),
        };
        Self {
            title: format!("purpose-{purpose}"),
            purpose,
            kind: contact.kind(),
            // The contact is shown in full if the person typed it, so that they can spot a typo.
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
        ChallengeState::Proven if challenge.purpose == Purpose::Undo => see_other(format!("/undo/{id}")),
        ChallengeState::Proven => see_other(format!("/forgot/{id}")),
        ChallengeState::NeedsProof => onward::to_proof_page(id),
        ChallengeState::Done => see_other(visit.next_or(onward::home_of(challenge.purpose))),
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
        return onward::go_on(visit, passed).await;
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
    onward::go_on(visit, passed).await
}
