//! Changing an authorisation's cap and end date.

use rocket::{Route, get, post};
use serde::Serialize;

use super::bank_step;
use crate::domain::money::Money;
use crate::domain::opening::{DeclineReason, Mandate, MinimumMandate};
use crate::domain::partner;
use crate::domain::password::Password;
use crate::service::self_service::mandates::{self, MandateChange};
use crate::service::{Ctx, Error, Named};
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::stamp::State;
use crate::web::machinery::visit::Visit;

const LIST: &str = "/profile/connections";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

pub fn read_terms(ctx: &Ctx, form: &mut Form) -> Option<Mandate> {
    let cap = form.required("amount_cap", Money::parse);
    let ends_on = form.required("ends_on", |typed| Mandate::parse_end(typed, ctx.app.today()));
    Some(Mandate { cap: cap?, ends_on: ends_on? })
}

#[derive(Serialize)]
pub struct TermsView {
    cap: String,
    ends_on: String,
}

impl From<Mandate> for TermsView {
    fn from(Mandate { cap, ends_on }: Mandate) -> Self {
        Self { cap: cap.to_string(), ends_on: ends_on.to_string() }
    }
}

#[derive(Serialize)]
struct MandateView {
    partner: String,
    is_partner_disabled: bool,
    present: TermsView,
    has_ended: bool,
    /// What the form opens with.
    suggested: TermsView,
    state: State,
    is_waiting: bool,
    declined: Option<DeclineReason>,
}

fn state(ctx: &Ctx, present: Mandate) -> State {
    State::of(&ctx.app, &TermsView::from(present))
}

fn page(
    visit: &Visit<'_>,
    form: Form,
    MandateChange { partner_name, is_partner_disabled, present, is_waiting, at_bank, declined }: MandateChange,
) -> Reply {
    if let Some(key) = at_bank {
        return bank_step::go_to(&key, &visit.here);
    }
    let today = visit.ctx.app.today();
    let has_ended = present.ends_on < today;
    let ends_on = if has_ended { MinimumMandate::default().suggest(None, today).ends_on } else { present.ends_on };
    let view = MandateView {
        partner: partner_name,
        is_partner_disabled,
        present: present.into(),
        has_ended,
        suggested: Mandate { ends_on, ..present }.into(),
        state: state(&visit.ctx, present),
        is_waiting,
        declined: declined.map(|it| it.reason),
    };
    Ok(visit.show_form("portal/profile/mandate.html", &form.marking(declined), view)?.refreshing_if(is_waiting))
}

#[get("/profile/connections/<partner_id>")]
async fn show(visit: Visit<'_>, partner_id: &str) -> Reply {
    let partner_id = partner::parse_user_id(partner_id).named("partner")?;
    match mandates::view(&visit.ctx, partner_id).await {
        Err(Error::Gone) => see_other(LIST),
        change => page(&visit, Form::default(), change?),
    }
}

#[post("/profile/connections/<partner_id>", data = "<form>")]
async fn submit(visit: Visit<'_>, partner_id: &str, mut form: Form) -> Reply {
    let (ctx, partner_id) = (&visit.ctx, partner::parse_user_id(partner_id).named("partner")?);
    let mut asked = None;
    let present = match mandates::view(ctx, partner_id.clone()).await {
        Err(Error::Gone) => return visit.announce(Notice::Outdated, LIST),
        change => change?.present,
    };
    if form.is_current(&state(ctx, present))
        && let Some((mandate, password)) =
            read_terms(ctx, &mut form).zip(form.optional("pay_password", Password::pin_guess))
        && let Some(agreement) = form.agreed_by_sending()
    {
        asked = form
            .accept(mandates::change(ctx, partner_id.clone(), mandate, password, agreement).await)?
            .map(|()| mandate);
    }
    match mandates::view(ctx, partner_id).await? {
        now if Some(now.present) == asked => visit.announce(Notice::MandateChanged, LIST),
        // The bank has yet to agree, or has declined, which the page says.
        _ if asked.is_some() => {
            visit.save_draft(&form);
            see_other(visit.here.clone())
        }
        now => page(&visit, form, now),
    }
}
