//! The one page that takes a code, and the one that an emailed link opens.

use rocket::{Route, get, post};
use serde::Serialize;

use super::{card, onward};
use crate::domain::bank_card::BankCard;
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::IdentifierKind;
use crate::domain::local_path::LocalPath;
use crate::service::auth::answers;
use crate::service::auth::challenge_views::{self, ChallengeView};
use crate::service::auth::challenges;
use crate::service::auth::codes::CodeState;
use crate::service::auth::first_browser::{self, Elsewhere};
use crate::service::auth::passed::Passed;
use crate::service::banking::opening_links;
use crate::service::{Error, Named, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Plain, Reply, see_other};
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_link, follow_link, show_confirmed]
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
    code: CodeState,
    new_card: Option<String>,
    state: Option<State>,
    /// Where to go if the number was wrong.
    start_again: String,
}

/// Another tab can put another card behind the same code.
fn state(visit: &Visit<'_>, challenge: &ChallengeView) -> State {
    State::of(&visit.ctx.app, &challenge.new_card.as_ref().map(BankCard::as_str))
}

impl CodeView {
    fn new(visit: &Visit<'_>, challenge: ChallengeView) -> Self {
        let state = challenge.new_card.is_some().then(|| state(visit, &challenge));
        let ChallengeView { purpose, contact, joins, next, has_link, resend_in_secs, code, new_card, .. } = challenge;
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
            (Purpose::Prove | Purpose::PayPassword | Purpose::ApproveChange | Purpose::Payment, _) => {
                (next.as_ref().map_or("/profile/security", LocalPath::as_str), false)
            }
        };
        let query = match new_card {
            Some(_) => format!("?{}", card::AGAIN),
            None => LocalPath::as_query(next.as_ref().filter(|it| it.as_str() != start)),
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
            code,
            new_card: new_card.map(|card| card.masked()),
            state,
            start_again: format!("{start}{query}"),
        }
    }
}

async fn page(visit: Visit<'_>, id: &str, form: &Form) -> Reply {
    let challenge = match challenge_views::view(&visit.ctx, id).await {
        Err(Error::Gone) => return after_link_elsewhere(visit, id).await,
        challenge => challenge?,
    };
    let visit = visit.heading_for(challenge.next.clone()).await?;
    match challenge.state {
        ChallengeState::Waiting => visit.show_form("portal/verify.html", form, CodeView::new(&visit, challenge)),
        ChallengeState::Proven if challenge.purpose == Purpose::Undo => see_other(format!("/undo/{id}")),
        ChallengeState::Proven => see_other(format!("/forgot/{id}{}", visit.onwards())),
        ChallengeState::NeedsProof => onward::to_proof_page(id, visit.next.as_ref()),
        ChallengeState::Done => see_other(visit.next_or(onward::home_of(challenge.purpose))),
    }
}

async fn after_link_elsewhere(visit: Visit<'_>, id: &str) -> Reply {
    match first_browser::carry_on(&visit.ctx, id).await? {
        Elsewhere::Passed(passed) => onward::go_on(visit, *passed).await,
        Elsewhere::Unfinished(next) => {
            Ok(visit.heading_for(next).await?.show("portal/elsewhere.html", Plain {})?.refreshing_if(true))
        }
        Elsewhere::MustSignIn(next) => {
            visit.announce(Notice::DoneElsewhere, &format!("/login{}", LocalPath::as_query(next.as_ref())))
        }
    }
}

#[get("/verify/<id>")]
async fn show(visit: Visit<'_>, id: &str) -> Reply {
    page(visit, id, &Form::default()).await
}

#[post("/verify/<id>", data = "<form>")]
async fn submit(visit: Visit<'_>, id: &str, mut form: Form) -> Reply {
    match take_answer(&visit, id, &mut form).await {
        Ok(Some(Answered::Passed(passed))) => onward::go_on(visit, *passed).await,
        Ok(Some(Answered::Resent(notice))) => visit.announce(notice, &visit.here),
        // The link may have been opened in another browser.
        Ok(None) | Err(Error::Gone) => page(visit, id, &form).await,
        Err(error) => Err(error.into()),
    }
}

enum Answered {
    Passed(Box<Passed>),
    Resent(Notice),
}

async fn take_answer(visit: &Visit<'_>, id: &str, form: &mut Form) -> Result<Option<Answered>> {
    if form.has("resend") {
        let notice = after_sending(challenge_views::view(&visit.ctx, id).await?.code);
        return Ok(form.accept(challenges::resend(&visit.ctx, id).await)?.map(|()| Answered::Resent(notice)));
    }
    if form.has("state") && !form.is_current(&state(visit, &challenge_views::view(&visit.ctx, id).await?)) {
        return Ok(None);
    }
    let Some(code) = form.required("code", Code::parse) else { return Ok(None) };
    Ok(form.accept(answers::answer(&visit.ctx, id, code).await)?.map(|passed| Answered::Passed(Box::new(passed))))
}

/// A code is sent after its request has been answered, so all that is known of it is what became of the last one.
pub fn after_sending(last: CodeState) -> Notice {
    if last == CodeState::Refused { Notice::CodeTriedAgain } else { Notice::CodeSent }
}

#[get("/confirm/<token>")]
async fn show_link(visit: Visit<'_>, token: &str) -> Reply {
    let challenge = challenge_views::view_link(&visit.ctx, token).await?;
    let visit = visit.heading_for(challenge.next.clone()).await?;
    visit.show("portal/confirm.html", CodeView::new(&visit, challenge))
}

#[post("/confirm/<token>", data = "<_form>")]
async fn follow_link(visit: Visit<'_>, token: &str, _form: Form) -> Reply {
    let passed = answers::follow_link(&visit.ctx, token).await?;
    onward::go_on(visit, passed).await
}

#[derive(Serialize)]
struct ConfirmedView {
    purpose: Purpose,
}

/// Shown by a browser that has opened another's link.
#[get("/confirmed")]
fn show_confirmed(visit: Visit<'_>) -> Reply {
    let purpose = visit.query.required("for", str::parse).named("for")?;
    visit.show("portal/confirmed.html", ConfirmedView { purpose })
}
