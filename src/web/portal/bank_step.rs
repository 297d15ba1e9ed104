//! The one page for a step that the bank has not settled: its code, the way to its own page, or its review.

use rocket::{Route, get, post};
use serde::Serialize;

use crate::bank::{PasswordPurpose, sandbox};
use crate::domain::assurance::Action;
use crate::domain::bank_step::{BankCode, Prompt};
use crate::domain::input;
use crate::domain::local_path::LocalPath;
use crate::domain::opening::{Mandate, OperationKind, Progress};
use crate::service::auth::permits;
use crate::service::banking::opening_links;
use crate::service::opening::flow;
use crate::service::self_service::bank_steps::{self, Step, StepState};
use crate::service::self_service::profile;
use crate::service::{Ctx, Error, Result};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Plain, Reply, see_other};
use crate::web::machinery::visit::Visit;

pub const PASSWORD_AT_BANK: &str = "/profile/security/pay-password-at-bank";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit, come_back, come_back_by_post, show_password, submit_password]
}

/// The page of the step with this key, from which the browser will come back to `next`.
pub fn address(key: &str, next: &str) -> String {
    format!("/bank/step/{key}{}", LocalPath::as_query(LocalPath::parse(next).as_ref()))
}

pub fn go_to(key: &str, next: &str) -> Reply {
    see_other(address(key, next))
}

fn parse_key(segment: &str) -> Result<String> {
    input::text(segment, 100).ok().filter(|key| key.bytes().all(|it| it.is_ascii_alphanumeric())).ok_or(Error::Gone)
}

#[derive(Serialize)]
struct StepView {
    key: String,
    kind: OperationKind,
    partner: String,
    card: Option<String>,
    terms: Option<(String, String)>,
    /// The address of the opening that the step is part of, and how many of its three steps are done.
    opening: Option<(String, u8)>,
    hosted: bool,
    sandbox: bool,
    bank: Option<String>,
    can_start_again: bool,
    #[serde(flatten)]
    state: StateView,
}

#[derive(Serialize)]
#[serde(untagged)]
enum StateView {
    Plain {},
    Code {
        sent_to: String,
        seconds_left: u64,
        tries_left: u32,
        can_resend: bool,
        resend_in_secs: u64,
        sandbox_code: &'static str,
    },
    Page {
        url: String,
        is_posted: bool,
        fields: Vec<(String, String)>,
        has_come_back: bool,
    },
    Review {
        expected_by: Option<String>,
    },
}

/// Where a step's form is, for someone who did not come from there.
fn home_of(kind: OperationKind) -> &'static str {
    match kind {
        OperationKind::Open => "/open-account",
        OperationKind::SetTradePassword => "/profile/security",
        OperationKind::ChangeCard => "/profile/card",
        _ => "/profile/connections",
    }
}

async fn go_on(visit: &Visit<'_>, kind: OperationKind, has_succeeded: bool) -> Reply {
    let next = visit.next_or(home_of(kind));
    if let Some(token) = visit.next.as_ref().and_then(opening_links::token_in).filter(|_| has_succeeded)
        && let Some(partner) = flow::leave_if_done(&visit.ctx, token.to_owned()).await?
    {
        return see_other(partner);
    }
    match (kind, has_succeeded) {
        // These pages say for themselves how the step ended.
        _ if next.starts_with("/open-account") || next == home_of(OperationKind::ChangeCard) => see_other(next),
        (OperationKind::Authorise, true) => visit.announce(Notice::MandateChanged, home_of(kind)),
        (OperationKind::Authorise, false) if visit.next.is_some() => see_other(next),
        (_, true) => visit.announce(Notice::BankAgreed, next),
        (_, false) => visit.announce(Notice::BankDidNot, next),
    }
}

async fn page(visit: Visit<'_>, key: String, form: &Form) -> Reply {
    let Step { kind, partner_name, state, card, mandate, next } =
        bank_steps::view(&visit.ctx, key.clone(), visit.next.clone()).await?;
    let visit = visit.heading_for(next).await?;
    let (app, zone) = (&visit.ctx.app, visit.ctx.app.settings.time_zone);
    let is_waiting = matches!(state, StepState::Asking { .. });
    let can_start_again = !matches!(state, StepState::InReview { .. } | StepState::Asking { can_start_again: false });
    let (template, state) = match state {
        StepState::Over { has_succeeded } => return go_on(&visit, kind, has_succeeded).await,
        StepState::Replaced => return visit.announce(Notice::TryReplaced, visit.next_or(home_of(kind))),
        StepState::Asking { .. } => ("portal/bank/asking.html", StateView::Plain {}),
        StepState::Unusable => ("portal/bank/unusable.html", StateView::Plain {}),
        StepState::InReview { expected_by } => {
            let expected_by = expected_by.filter(|time| app.now() < *time);
            (
                "portal/bank/review.html",
                StateView::Review {
                    expected_by: expected_by.map(|it| (it + time::Duration::seconds(59)).to_minute(zone)),
                },
            )
        }
        StepState::Prompted { prompt: Prompt::Code { sent_to, expires_at }, tries_left, resend_in_secs } => {
            let view = StateView::Code {
                sent_to,
                seconds_left: if app.now() < expires_at { app.now().seconds_until(expires_at) } else { 0 },
                tries_left,
                can_resend: resend_in_secs.is_some(),
                resend_in_secs: resend_in_secs.unwrap_or_default(),
                sandbox_code: sandbox::CODE,
            };
            ("portal/bank/code.html", view)
        }
        StepState::Prompted { prompt: Prompt::Page(page), .. } => {
            let url = if page.is_posted { page.url.clone() } else { page.address() }.into();
            let has_come_back = visit.query.has("back");
            (
                "portal/bank/page.html",
                StateView::Page { url, is_posted: page.is_posted, fields: page.fields, has_come_back },
            )
        }
    };
    let steps_done = match kind {
        OperationKind::Open => Some(Progress::NoAccount),
        OperationKind::SetTradePassword => Some(Progress::AccountOpen),
        OperationKind::Authorise => Some(Progress::TradePasswordSet),
        _ => None,
    };
    let opening = visit.next.as_ref().map(LocalPath::as_str).filter(|next| next.starts_with("/open-account"));
    let leads_to_bank = matches!(state, StateView::Page { is_posted: true, .. });
    let view = StepView {
        key,
        kind,
        partner: partner_name,
        card: card.map(|card| card.masked()),
        terms: mandate.map(|Mandate { cap, ends_on }| (cap.to_string(), ends_on.to_string())),
        opening: opening.map(|path| (path.to_owned(), steps_done.unwrap_or(Progress::Authorised).status())),
        hosted: visit.partner.is_some(),
        sandbox: app.bank.sandbox().is_some(),
        bank: app.settings.bank_name().map(str::to_owned),
        can_start_again,
        state,
    };
    let answer = visit.show_form(template, form, view)?.refreshing_if(is_waiting);
    Ok(if leads_to_bank { answer.leading_elsewhere() } else { answer })
}

#[get("/bank/step/<key>")]
async fn show(visit: Visit<'_>, key: &str) -> Reply {
    page(visit, parse_key(key)?, &Form::default()).await
}

#[post("/bank/step/<key>", data = "<form>")]
async fn submit(visit: Visit<'_>, key: &str, mut form: Form) -> Reply {
    let (key, ctx) = (parse_key(key)?, &visit.ctx);
    let here = format!("/bank/step/{key}{}", visit.onwards());
    match act(ctx, key.clone(), &mut form).await? {
        Some(Some(notice)) => visit.announce(notice, &here),
        Some(None) => see_other(here),
        None => page(visit, key, &form).await,
    }
}

/// `None` if the form was refused, and otherwise what to tell the person, if anything.
async fn act(ctx: &Ctx, key: String, form: &mut Form) -> Result<Option<Option<Notice>>> {
    let done = match form.text("step").as_str() {
        "resend" => bank_steps::resend(ctx, key).await.map(|is_sent| is_sent.then_some(Notice::CodeSent)),
        "again" => bank_steps::start_again(ctx, key).await.map(|()| None),
        _ => match form.required("bank_code", BankCode::parse) {
            Some(code) => bank_steps::confirm(ctx, key, code).await.map(|()| None),
            None => return Ok(None),
        },
    };
    form.accept(done)
}

/// Whatever the bank has added to the address is ignored.
#[get("/bank/return/<key>")]
async fn come_back(visit: Visit<'_>, key: &str) -> Reply {
    let key = parse_key(key)?;
    bank_steps::look_up(&visit.ctx, key.clone()).await?;
    let step = format!("/bank/step/{key}?back=1");
    if visit.signed_in { see_other(step) } else { visit.announce(Notice::BackFromBank, &step) }
}

/// A browser sends none of our cookies with another site's POST, and must not be given new ones in their place.
#[post("/bank/return/<key>")]
fn come_back_by_post(key: &str) -> Reply {
    see_other(format!("/bank/return/{}", parse_key(key)?))
}

async fn password_page(visit: &Visit<'_>, form: &Form) -> Reply {
    if !visit.ctx.app.bank.keeps_trade_password() {
        return see_other("/profile/security/pay-password");
    } else if profile::own(&visit.ctx).await?.progress < Progress::TradePasswordSet {
        return see_other("/open-account");
    }
    permits::check_before_form(&visit.ctx, Action::SendPayPasswordToBank).await?;
    visit.show_form("portal/security/pay_password_at_bank.html", form, Plain {})
}

#[get("/profile/security/pay-password-at-bank")]
async fn show_password(visit: Visit<'_>) -> Reply {
    password_page(&visit, &Form::default()).await
}

#[post("/profile/security/pay-password-at-bank", data = "<form>")]
async fn submit_password(visit: Visit<'_>, mut form: Form) -> Reply {
    let purpose = if form.text("purpose") == "reset" { PasswordPurpose::Reset } else { PasswordPurpose::Change };
    match form.accept(bank_steps::ask_for_trade_password(&visit.ctx, purpose).await)?.flatten() {
        Some(key) => go_to(&key, visit.next_or(home_of(OperationKind::SetTradePassword))),
        None => password_page(&visit, &form).await,
    }
}
