//! The one page that asks for missing proof: at a sign-in or a reset, and before a signed-in user's action.

use rocket::{Route, get, post};
use serde::Serialize;

use super::providers::ProviderView;
use super::{onward, verify};
use crate::domain::assurance::{Action, HoldAuthor};
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::auth::codes::CodeState;
use crate::service::auth::further_proof::{self, Asked, Goal, Step};
use crate::service::auth::offered_proofs::Offered;
use crate::service::auth::passkeys::{self, Ceremony};
use crate::service::banking::opening_links;
use crate::service::{Error, Named, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, show_for_action, submit_for_action]
}

/// One way to go on. The page shows one at a time.
#[derive(Serialize)]
struct MethodView {
    method: SignInMethod,
    /// For a code: where it would go, masked, and whether one is on its way or was refused.
    contact: Option<String>,
    is_sent: bool,
    is_refused: bool,
    is_open: bool,
}

#[derive(Serialize)]
struct ProveView {
    methods: Vec<MethodView>,
    passkey: Option<Ceremony>,
    /// The providers whose sign-in would help.
    providers: Vec<ProviderView>,
    locked: Vec<SignInMethod>,
    id_number_tries_left: u32,
    purpose: Option<Purpose>,
    may_start_fresh: bool,
    is_second_step: bool,
    has_shown_one: bool,
    is_for_lost_contact: bool,
    contact: Option<String>,
    creator: Option<String>,
    /// Staff or a channel has started a hold, so the ID number is no proof for now.
    distrusts_papers: bool,
    /// The opening that the user came from, which they can leave from here.
    opening: Option<String>,
    /// Where they were going before the page that asked for proof.
    beyond: Option<LocalPath>,
}

impl ProveView {
    fn new(visit: &Visit<'_>, form: &Form, asked: Asked) -> Result<Self> {
        let Asked { needs, purpose, contact, codes, providers, creator, has_shown_one, hold, .. } = asked;
        let Asked { locked, id_number_tries_left, .. } = asked;
        let (app, caller) = (&visit.ctx.app, &visit.ctx.caller);
        let has_a_form = |method: &SignInMethod| {
            !matches!(method, SignInMethod::Passkey | SignInMethod::RecoveryCode | SignInMethod::Upstream)
        };
        let method_view = |method| {
            let code = codes.iter().find(|(contact, _)| contact.method() == method);
            let (contact, state) = code.map(|(contact, state)| (contact.masked(), *state)).unzip();
            let (is_sent, is_refused) = (state == Some(CodeState::Sent), state == Some(CodeState::Refused));
            MethodView { method, contact, is_sent, is_refused, is_open: false }
        };
        let mut methods: Vec<_> = needs.any_of.iter().copied().filter(has_a_form).map(method_view).collect();
        let tried = methods.iter().position(|it| it.method.as_str() == form.text("method"));
        let open = tried.or(methods.iter().position(|it| it.is_sent || it.is_refused)).unwrap_or(0);
        methods.get_mut(open).into_iter().for_each(|it| it.is_open = true);
        let mut offered = ProviderView::in_this_browser(visit, &visit.back_here());
        offered.retain(|it| providers.contains(&it.key));
        Ok(Self {
            methods,
            passkey: passkeys::start_authentication(app, caller)?
                .filter(|_| needs.any_of.contains(&SignInMethod::Passkey)),
            providers: offered,
            locked,
            id_number_tries_left,
            may_start_fresh: needs.may_start_fresh,
            is_second_step: needs.is_second_step,
            is_for_lost_contact: matches!(action_goal(visit), Ok(Goal::Action(Action::ChangeLostContact))),
            contact: contact.map(|contact| contact.masked()),
            distrusts_papers: hold.is_some_and(|hold| hold.author != HoldAuthor::User),
            beyond: visit.next.as_ref().and_then(LocalPath::next),
            opening: visit
                .next
                .as_ref()
                .filter(|it| opening_links::token_in(it).is_some())
                .map(|it| it.as_str().to_owned()),
            purpose,
            has_shown_one,
            creator,
        })
    }
}

async fn page(mut visit: Visit<'_>, goal: &Goal, form: &Form) -> Reply {
    match (further_proof::step(&visit.ctx, goal.clone()).await?, goal) {
        (Step::Ask(asked), _) => {
            if let Goal::Challenge(_) = goal {
                visit = visit.heading_for(asked.next.clone()).await?;
            }
            visit.show_form("portal/prove.html", form, ProveView::new(&visit, form, *asked)?)
        }
        (Step::Over { .. }, Goal::Action(_)) => visit.announce(Notice::Confirmed, visit.next_or("/profile/security")),
        (Step::Over { state: ChallengeState::Done, next, .. }, _) => {
            see_other(visit.heading_for(next).await?.next_or("/profile"))
        }
        (Step::Over { purpose: Some(Purpose::Undo), .. }, Goal::Challenge(id)) => see_other(format!("/undo/{id}")),
        (Step::Over { .. }, Goal::Challenge(id)) => onward::to_code_page(id, visit.next.as_ref()),
    }
}

/// The proof that the form holds. Each method has a form of its own, but a program may send several fields. The login password comes last, since a browser may have filled in an old one unasked.
fn offered(form: &mut Form) -> Option<Offered> {
    let is_given = |name| !form.text(name).trim().is_empty();
    if let Some(answer) = form.passkey() {
        Some(Offered::Passkey(answer))
    } else if form.has("code") {
        let method = form.required("method", str::parse);
        Some(Offered::Code(method?, form.required("code", Code::parse)?))
    } else if is_given("otp") {
        Some(Offered::Otp(form.text("otp")))
    } else if is_given("id_card") {
        Some(Offered::IdNumber(form.text("id_card")))
    } else if is_given("pay_password") {
        form.required("pay_password", Password::pin_guess).map(|it| Offered::Password(PasswordKind::Payment, it))
    } else if is_given("password") {
        form.required("password", Password::guess).map(|it| Offered::Password(PasswordKind::Login, it))
    } else {
        let blank = ["otp", "id_card", "pay_password", "password"].into_iter().find(|name| form.has(name));
        form.check(
            blank.unwrap_or_default(),
            Err(if blank.is_some() { InputError::Missing } else { InputError::AnyOne }),
        )
    }
}

async fn send_code(visit: Visit<'_>, goal: Goal, mut form: Form) -> Reply {
    let method = form.text("method").parse().named("method")?;
    let last = if form.has("was_refused") { CodeState::Refused } else { CodeState::None };
    match form.accept(further_proof::send_code(&visit.ctx, goal.clone(), method).await)? {
        Some(()) => visit.announce(verify::after_sending(last), &visit.here),
        None => page(visit, &goal, &form).await,
    }
}

#[get("/prove/<id>")]
async fn show(visit: Visit<'_>, id: &str) -> Reply {
    page(visit, &Goal::Challenge(id.to_owned()), &Form::default()).await
}

#[post("/prove/<id>", data = "<form>")]
async fn submit(visit: Visit<'_>, id: &str, mut form: Form) -> Reply {
    let goal = Goal::Challenge(id.to_owned());
    let outcome = if form.has("send") {
        return send_code(visit, goal, form).await;
    } else if form.has("fresh") {
        let Some(agreement) = form.agreed_by_sending() else { return page(visit, &goal, &form).await };
        further_proof::start_fresh(&visit.ctx, id, agreement).await
    } else if let Some(offered) = offered(&mut form) {
        further_proof::give(&visit.ctx, id, offered, form.has("trust")).await
    } else {
        return page(visit, &goal, &form).await;
    };
    match outcome {
        // After a double click the challenge is already done, and `page` redirects onward.
        Err(Error::Gone) => page(visit, &goal, &Form::default()).await,
        outcome => match form.accept(outcome)? {
            Some(passed) => onward::go_on(visit, passed).await,
            None => page(visit, &goal, &form).await,
        },
    }
}

fn action_goal(visit: &Visit<'_>) -> Result<Goal> {
    visit.query.text("for").parse::<Action>().map(Goal::Action).map_err(|_| Error::Gone)
}

#[get("/prove")]
async fn show_for_action(visit: Visit<'_>) -> Reply {
    let goal = action_goal(&visit)?;
    page(visit, &goal, &Form::default()).await
}

#[post("/prove", data = "<form>")]
async fn submit_for_action(visit: Visit<'_>, mut form: Form) -> Reply {
    let goal = action_goal(&visit)?;
    if form.has("send") {
        return send_code(visit, goal, form).await;
    } else if let Some(offered) = offered(&mut form)
        && let Some(cookie) = form.accept(further_proof::give_in_session(&visit.ctx, offered).await)?
    {
        visit.remember_browser(cookie);
        return see_other(&visit.here);
    }
    page(visit, &goal, &form).await
}
