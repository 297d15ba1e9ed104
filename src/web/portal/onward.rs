//! Where the browser goes next, after a password, a code or a further proof.

use super::new_terms;
use crate::domain::code::Purpose;
use crate::domain::local_path::LocalPath;
use crate::service::auth::passed::{Passed, Then};
use crate::service::auth::sessions::Tokens;
use crate::service::doors::sso;
use crate::service::self_service::profile;
use crate::web::machinery::destination::{service_in, with_ticket};
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

/// The challenge knows where it leads. So does its address, for the page that is shown once the challenge has expired.
pub fn to_code_page(challenge_id: &str, next: Option<&LocalPath>) -> Reply {
    see_other(format!("/verify/{challenge_id}{}", LocalPath::as_query(next)))
}

pub fn to_proof_page(challenge_id: &str, next: Option<&LocalPath>) -> Reply {
    see_other(format!("/prove/{challenge_id}{}", LocalPath::as_query(next)))
}

pub fn home_of(purpose: Purpose) -> &'static str {
    match purpose {
        Purpose::Register
        | Purpose::SignIn
        | Purpose::Reset
        | Purpose::Prove
        | Purpose::Link
        | Purpose::Undo
        | Purpose::Payment => "/profile",
        Purpose::PayPassword | Purpose::ApproveChange | Purpose::BindContact => "/profile/security",
        Purpose::ChangeCard => "/profile/card",
    }
}

/// Goes on from a challenge that has been passed.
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
    let (next, onwards) = (visit.next.as_ref(), visit.onwards());
    let notice = match (passed.then, passed.purpose) {
        (Then::Answer(id), _) => return to_code_page(&id, next),
        (Then::Prove(id), _) => return to_proof_page(&id, next),
        (Then::Done, Purpose::SignIn) if passed.from_password => return after_password(&visit).await,
        (Then::GiveMobile, _) => return see_other(format!("/login/link{onwards}")),
        (Then::ChoosePassword(id), _) => return see_other(format!("/forgot/{id}{onwards}")),
        (Then::ConfirmUndo(id), _) => return see_other(format!("/undo/{id}")),
        (Then::Activate, Purpose::Undo) => return visit.announce(Notice::Undone, "/profile/security/password-reset"),
        (Then::Done, Purpose::Undo) if profile::own(&visit.ctx).await?.account.code_contact().is_none() => {
            return visit.announce(Notice::UndoneWithoutContact, "/profile/security");
        }
        (Then::Done, Purpose::Undo) => Notice::Undone,
        (Then::Activate, _) if visit.next_or("").starts_with("/activate") => return see_other(visit.next_or("")),
        (Then::Activate, _) => return see_other(format!("/activate{onwards}")),
        (Then::GoBack, purpose) => return see_other(format!("/confirmed?for={purpose}")),
        (Then::Linked, _) => Notice::Linked,
        (
            Then::Done,
            Purpose::SignIn | Purpose::ApproveChange | Purpose::ChangeCard | Purpose::Link | Purpose::Payment,
        ) => {
            return see_other(visit.next_or("/profile"));
        }
        (Then::Done, Purpose::Register) => Notice::Registered,
        (Then::Done, Purpose::Prove) => Notice::Proven,
        (Then::Done, Purpose::Reset) => Notice::PasswordChanged,
        (Then::Done, Purpose::PayPassword) if profile::own(&visit.ctx).await?.held_until.is_some() => {
            Notice::PayPasswordWaits
        }
        (Then::Done, Purpose::PayPassword) => Notice::PayPasswordChanged,
        (Then::Done, Purpose::BindContact) => Notice::ContactChanged,
    };
    visit.announce(notice, visit.next_or(home_of(passed.purpose)))
}

/// Continues after a password sign-in. A CAS ticket issued here counts as from a password, which `renew` requires.
pub async fn after_password(visit: &Visit<'_>) -> Reply {
    if let Some(detour) = new_terms::detour(visit).await? {
        return detour;
    }
    match service_in(&visit.ctx, visit.next.as_ref()).await? {
        Some(service) => with_ticket(&service, sso::issue(&visit.ctx, service.clone(), true).await?),
        None => see_other(visit.next_or("/profile")),
    }
}
