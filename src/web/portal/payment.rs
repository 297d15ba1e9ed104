//! The page on which a user confirms or refuses one payment.

use rocket::{Route, get, post};
use serde::Serialize;

use super::onward;
use crate::domain::local_path::LocalPath;
use crate::domain::money::Money;
use crate::domain::password::Password;
use crate::domain::payment::{PaymentPurpose, PaymentState};
use crate::service::Error;
use crate::service::banking::payments;
use crate::service::self_service::paying::{self, Payment, Sequel, Stage};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::{Unresumed, Visit};
use crate::wording;

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
struct PaymentView {
    title: String,
    partner: String,
    purpose: PaymentPurpose,
    amount: String,
    payee: Option<String>,
    description: String,
    order_no: String,
    state: PaymentState,
    /// The minute at which a pending payment runs out.
    expires_at: Option<String>,
    can_return: bool,
    #[serde(flatten)]
    stage: StageView,
}

#[derive(Serialize)]
#[serde(tag = "stage", rename_all = "snake_case")]
enum StageView {
    Code { contact: String },
    SignIn,
    NoPassword,
    Password { card: String },
    Locked { until: String, outlasts_payment: bool },
    Refused { hold: Option<String> },
    Over { hold: Option<String> },
}

async fn page(visit: Visit<'_>, token: String, form: &Form) -> Reply {
    let Payment { row, details, partner, stage, session, .. } = paying::view(&visit.ctx, token).await?;
    let mut visit = visit.shown_to(session.as_ref().map(|it| it.uid.as_str()));
    let (app, language) = (&visit.ctx.app, visit.ctx.caller.language);
    let held = |until| wording::held(app, until).say(language);
    // The page says that the password is locked, and no longer has the field that the form's refusal would point to.
    let form = if let Stage::Locked { .. } = stage { &Form::default() } else { form };
    let stage = match stage {
        Stage::Code(contact) => StageView::Code { contact: contact.masked() },
        Stage::SignIn | Stage::MoreProof => StageView::SignIn,
        Stage::Password { card_last_four } => StageView::Password { card: card_last_four },
        Stage::Locked { until } => StageView::Locked {
            until: until.clock_rounded_up(app.settings.time_zone),
            outlasts_payment: row.expires_at.is_some_and(|expiry| expiry <= until),
        },
        Stage::Refused(Error::Held { until }) => StageView::Refused { hold: Some(held(until)) },
        Stage::Refused(_) => StageView::Refused { hold: None },
        Stage::NoPassword => StageView::NoPassword,
        Stage::Over { held_until } => StageView::Over { hold: held_until.map(held) },
    };
    let view = PaymentView {
        title: match row.state {
            PaymentState::Pending => format!("paying-confirm-{}", row.purpose),
            state => format!("paying-title-{state}"),
        },
        purpose: row.purpose,
        amount: Money(row.amount_fen).to_string(),
        can_return: details.terms.return_url.is_some() && !partner.disabled,
        payee: details.terms.payee,
        description: details.terms.description,
        order_no: row.order_no,
        state: row.state,
        expires_at: row.expires_at.map(|time| time.to_minute(app.settings.time_zone)),
        partner: partner.name.clone(),
        stage,
    };
    visit.partner = Some(Badge::find(&visit.ctx, &partner.id, partner.name).await?);
    // A payment takes each step only while it is due.
    visit.forms_work_once = false;
    visit.show_form("portal/payment.html", form, view)
}

#[get("/pay/<token>")]
async fn show(visit: Unresumed<'_>, token: String) -> Reply {
    page(visit.0, token, &Form::default()).await
}

#[post("/pay/<token>", data = "<form>")]
async fn submit(visit: Unresumed<'_>, token: String, mut form: Form) -> Reply {
    let visit = visit.0;
    let (ctx, here) = (&visit.ctx, payments::path(&token));
    let taken = match form.text("step").as_str() {
        step @ ("refuse" | "leave") => Some(paying::leave(ctx, token.clone(), step == "refuse").await?),
        "prove" => match form.accept(paying::send_code(ctx, token.clone()).await)? {
            Some(Some(challenge)) => return onward::to_code_page(&challenge, LocalPath::parse(&here).as_ref()),
            Some(None) => return see_other(here),
            None => None,
        },
        _ => match form.required("pay_password", Password::pin_guess) {
            Some(password) => {
                let card_shown = form.has("card").then(|| form.text("card"));
                form.accept(paying::confirm(ctx, token.clone(), &password, card_shown).await)?
            }
            None => None,
        },
    };
    let Some(Sequel { way_back, signed_in_as }) = taken else { return page(visit, token, &form).await };
    signed_in_as.inspect(|uid| visit.sender.is_user(uid));
    see_other(way_back.map_or(here, String::from))
}
