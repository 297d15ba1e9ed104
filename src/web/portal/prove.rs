//! The page that asks for more, after a code or a password that was right but not enough.

use rocket::{Route, get, post};
use serde::Serialize;

use super::verify;
use crate::domain::agreement::Agreement;
use crate::domain::code::ChallengeState;
use crate::domain::input::InputError;
use crate::domain::password::Password;
use crate::domain::session::SignInMethod;
use crate::service::Error;
use crate::service::auth::admission::Needs;
use crate::service::auth::further_proof::{self, Asked, Proof, Step};
use crate::service::auth::passkeys::{self, Ceremony};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

pub fn ask(challenge_id: &str) -> Reply {
    see_other(format!("/prove/{challenge_id}"))
}

#[derive(Serialize)]
struct ProveView {
    any_of: Vec<SignInMethod>,
    may_start_fresh: bool,
    is_second_step: bool,
    contact: Option<String>,
    passkey: Option<Ceremony>,
}

async fn page(visit: Visit<'_>, id: &str, form: &Form) -> Reply {
    match further_proof::step(&visit.ctx, id).await? {
        Step::Ask(Asked { needs: Needs { mut any_of, may_start_fresh, is_second_step }, contact, next }) => {
            let has_passkey = any_of.extract_if(.., |method| *method == SignInMethod::Passkey).count() > 0;
            let passkey = passkeys::ask_for_one(&visit.ctx.app, &visit.ctx.caller)?.filter(|_| has_passkey);
            let view = ProveView {
                any_of,
                may_start_fresh,
                is_second_step,
                passkey,
                contact: contact.map(|contact| contact.masked()),
            };
            visit.heading_for(next).await?.show_form("portal/prove.html", form, view)
        }
        Step::Over { state: ChallengeState::Done, next } => {
            see_other(visit.heading_for(next).await?.next_or("/profile"))
        }
        Step::Over { .. } => verify::ask(id),
    }
}

#[get("/prove/<id>")]
async fn show(visit: Visit<'_>, id: &str) -> Reply {
    page(visit, id, &Form::default()).await
}

/// The login password comes last, since a browser may have filled in an old one unasked.
fn proof(form: &mut Form) -> Option<Proof> {
    let is_given = |name| !form.text(name).trim().is_empty();
    if let Some(answer) = form.passkey() {
        Some(Proof::Passkey(answer))
    } else if is_given("otp") {
        Some(Proof::Otp(form.text("otp")))
    } else if is_given("id_card") {
        Some(Proof::IdNumber(form.text("id_card")))
    } else if is_given("pay_password") {
        form.required("pay_password", Password::pin_guess).map(Proof::PayPassword)
    } else if is_given("password") {
        form.required("password", Password::guess).map(Proof::Password)
    } else if form.has("otp") {
        form.check("otp", Err(InputError::Missing))
    } else {
        form.lacks_one_of(&["pay_password", "id_card", "password"])
    }
}

#[post("/prove/<id>", data = "<form>")]
async fn submit(visit: Visit<'_>, id: &str, mut form: Form) -> Reply {
    let outcome = if form.has("fresh") {
        // Its button says that it accepts the terms.
        further_proof::start_fresh(&visit.ctx, id, Agreement).await
    } else if let Some(proof) = proof(&mut form) {
        further_proof::give(&visit.ctx, id, proof, form.has("trust")).await
    } else {
        return page(visit, id, &form).await;
    };
    match outcome {
        // A second click finds it done, and the page then leads on.
        Err(Error::Gone) => page(visit, id, &Form::default()).await,
        outcome => match form.accept(outcome)? {
            Some(passed) => verify::go_on(visit, passed).await,
            None => page(visit, id, &form).await,
        },
    }
}
