//! Changing the card, and the fields for a card that an opening has too.

use rocket::{Route, get, post};
use serde::Serialize;

use super::{bank_step, onward};
use crate::domain::agreement::Agreement;
use crate::domain::bank_card::{BankCard, ConfirmedCard};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::mobile::Mobile;
use crate::domain::opening::DeclineReason;
use crate::domain::password::Password;
use crate::service::self_service::card::{self, CardChange, CardDraft, CardRequest, LastChange};
use crate::service::{Ctx, Error};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::wording;

const HERE: &str = "/profile/card";
/// In the query of someone who has come back to correct a card. How an earlier card fared would only mislead them.
pub const AGAIN: &str = "again";

pub fn routes() -> Vec<Route> {
    rocket::routes![show, submit]
}

#[derive(Serialize)]
pub struct CardFields {
    card_number: Option<String>,
    bank_mobile: Option<String>,
    card_is_unusual: bool,
    bank: Option<String>,
    seen_by: Vec<String>,
}

impl CardFields {
    pub fn new(ctx: &Ctx, form: &Form, CardDraft { card, mobile, seen_by }: CardDraft) -> Self {
        let is_unusual = |error: &Error| matches!(error, Error::Invalid { cause: InputError::BankCardUnusual, .. });
        Self {
            card_number: card.map(|card| card.as_str().to_owned()),
            bank_mobile: mobile.map(|mobile| mobile.local().to_owned()),
            card_is_unusual: form.refusals().any(is_unusual) || form.has("unusual_card"),
            bank: ctx.app.settings.bank_name().map(str::to_owned),
            seen_by,
        }
    }

    pub fn read(form: &mut Form) -> Option<(ConfirmedCard, Option<Mobile>)> {
        let sent_before = BankCard::parse(&form.text("unusual_card")).ok();
        let card = form.required("bank_card", |typed| BankCard::parse(typed)?.confirm(sent_before.as_ref()));
        card.zip(form.optional("bank_mobile", Mobile::parse))
    }
}

/// Gives `Some(None)` if the bank keeps the payment password, so that the form has no such field.
pub fn read_pay_password(ctx: &Ctx, form: &mut Form) -> Option<Option<Password>> {
    if ctx.app.bank.keeps_trade_password() {
        Some(None)
    } else {
        form.required("pay_password", Password::pin_guess).map(Some)
    }
}

pub fn request(ctx: &Ctx, form: &mut Form) -> Option<(CardRequest, Agreement)> {
    let (fields, pay_password, agreement) = (CardFields::read(form), read_pay_password(ctx, form), form.agreed());
    let (card, mobile) = fields?;
    Some((CardRequest { card, mobile, pay_password: pay_password? }, agreement?))
}

#[derive(Serialize)]
struct CardView {
    present: String,
    is_waiting: bool,
    is_changed: bool,
    declined: Option<DeclineReason>,
    refusal: Option<String>,
    #[serde(flatten)]
    fields: CardFields,
}

async fn page(visit: &Visit<'_>, form: Form) -> Reply {
    let ctx = &visit.ctx;
    let Some(CardChange { present, last, draft, refusal }) = card::view(ctx).await? else {
        return see_other("/open-account");
    };
    if let LastChange::AtBank(key) = &last {
        return bank_step::go_to(key, HERE);
    }
    let is_waiting = matches!(last, LastChange::Waiting);
    let last = Some(last).filter(|_| !visit.query.has(AGAIN));
    let declined = if let Some(LastChange::Declined(refusal)) = last { Some(refusal) } else { None };
    let form = &form.marking(declined);
    let view = CardView {
        present: present.masked(),
        is_waiting,
        is_changed: matches!(last, Some(LastChange::Made)),
        declined: declined.map(|it| it.reason),
        refusal: refusal.map(|error| wording::refusal(&ctx.app, &error).say(ctx.caller.language)),
        fields: CardFields::new(ctx, form, draft),
    };
    Ok(visit.show_form("portal/profile/card.html", form, view)?.refreshing_if(is_waiting))
}

#[get("/profile/card")]
async fn show(visit: Visit<'_>) -> Reply {
    page(&visit, Form::default()).await
}

#[post("/profile/card", data = "<form>")]
async fn submit(visit: Visit<'_>, mut form: Form) -> Reply {
    if let Some((request, agreement)) = request(&visit.ctx, &mut form)
        && let Some(challenge) =
            form.accept(card::begin(&visit.ctx, request, agreement, None, LocalPath::parse(HERE)).await)?
    {
        visit.save_draft(&form);
        return onward::to_code_page(&challenge, visit.next.as_ref());
    }
    page(&visit, form).await
}
