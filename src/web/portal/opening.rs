//! The steps of opening an account, in a partner's flow or directly.

use rocket::{Route, get, post};
use serde::Serialize;

use super::card::{self, CardFields};
use super::details_form::{self, DetailsUpload, DetailsView};
use super::mandate::{self, TermsView};
use super::{bank_step, documents, onward};
use crate::config::BankProvider;
use crate::domain::bank_card::BankCard;
use crate::domain::document::{Document, DocumentKind};
use crate::domain::identifier::IdentifierKind;
use crate::domain::local_path::LocalPath;
use crate::domain::opening::{DeclineReason, FlowState, Progress};
use crate::domain::password::Password;
use crate::domain::real_name::RealName;
use crate::service::auth::sessions;
use crate::service::banking::opening_links;
use crate::service::opening::details;
use crate::service::opening::flow::{self, Opening, Stage};
use crate::service::opening::steps::{self, OpeningDetails};
use crate::service::{Ctx, Error, Result};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::{Unresumed, Visit};
use crate::wording;

/// In the query of someone who goes back to correct their identity details.
const EDIT: &str = "edit";

pub fn routes() -> Vec<Route> {
    rocket::routes![show_direct, submit_direct, show_hosted, submit_hosted]
}

#[get("/open-account")]
async fn show_direct(visit: Unresumed<'_>) -> Reply {
    page(visit.0, None, Form::default()).await
}

#[post("/open-account", data = "<upload>")]
async fn submit_direct(visit: Unresumed<'_>, upload: DetailsUpload) -> Reply {
    submit(visit.0, None, upload).await
}

#[get("/open-account/<token>")]
async fn show_hosted(visit: Unresumed<'_>, token: String) -> Reply {
    page(visit.0, Some(token), Form::default()).await
}

#[post("/open-account/<token>", data = "<upload>")]
async fn submit_hosted(visit: Unresumed<'_>, token: String, upload: DetailsUpload) -> Reply {
    submit(visit.0, Some(token), upload).await
}

#[derive(Serialize)]
struct OpeningView {
    here: String,
    partner: String,
    hosted: bool,
    sandbox: bool,
    /// How many of the three steps are done.
    status: u8,
    declined: Option<DeclineReason>,
    /// The partner asks only for the identity details that are due.
    is_about_details: bool,
    /// The name that the partner has given, if the confirmed one is another.
    other_name: Option<String>,
    #[serde(flatten)]
    stage: StageView,
}

#[derive(Serialize)]
#[serde(untagged)]
enum StageView {
    Plain {},
    Prove {
        contact: String,
        /// The kind of the contact, if the user may remove it instead.
        removable: Option<IdentifierKind>,
    },
    Consent {
        account: Option<String>,
        card: Option<String>,
    },
    Details {
        /// The person has come back from the card's form.
        is_correcting: bool,
        #[serde(flatten)]
        details: Box<DetailsView>,
    },
    Open {
        /// The name and document are from details that the user has given, and can correct.
        has_details: bool,
        name: Option<String>,
        name_is_fixed: bool,
        document: Option<String>,
        /// The document is only what the partner has said.
        is_from_partner: bool,
        asks_birth_date: bool,
        /// The kinds that someone with no known document can choose from.
        document_kinds: Vec<DocumentKind>,
        #[serde(flatten)]
        fields: CardFields,
    },
    ChangeCard {
        present: String,
        #[serde(flatten)]
        fields: CardFields,
    },
    TradePassword {
        has_one: bool,
    },
    Authorise {
        card: Option<String>,
        suggested: TermsView,
        present: Option<TermsView>,
        least_cap: Option<String>,
        least_end: Option<String>,
    },
    Ended {
        state: FlowState,
        card_changed: bool,
    },
    Refused {
        reason: String,
    },
}

async fn page(mut visit: Visit<'_>, token: Option<String>, form: Form) -> Reply {
    let (ctx, here) = (visit.ctx.clone(), opening_links::path(token.as_deref()));
    let hosted = token.is_some();
    let opening = flow::resume(&ctx, token.clone()).await?;
    if let Some(key) = &opening.at_bank {
        return match form.refusals().next() {
            Some(_) => visit.announce(Notice::EarlierTryStands, &bank_step::address(key, &here)),
            None => bank_step::go_to(key, &here),
        };
    }
    // Another tab has opened the account, so this page has none of the fields that the errors are about.
    if form.text("step") == "open" && matches!(opening.stage, Stage::TradePassword { .. } | Stage::Authorise { .. }) {
        return visit.announce(Notice::Outdated, &here);
    }
    opening.check_proof()?;
    let refusal = opening.refusal.filter(|_| !visit.query.has(card::AGAIN));
    let form = form.marking(refusal);
    let Opening {
        partner_name, stage, progress, account, least, present, draft, facts, has_details, other_name, ..
    } = opening;
    visit = visit.shown_to(facts.session.as_ref().map(|session| session.uid.as_str()));
    // Each step is taken only while it is due.
    visit.forms_work_once = false;
    // Only the card of a declined step is kept here, and a reload must not lose the rest of its form.
    visit.keeps_draft = refusal.is_some();
    let card_changed = facts.flow().is_some_and(|flow| flow.changes_card);
    let is_waiting = matches!(stage, Stage::Confirming);
    // An authorised user who must raise the authorisation repeats the last step, so it is shown as not done.
    let status = if let Stage::Authorise { .. } = stage { Progress::TradePasswordSet } else { progress }.status();
    let masked = |card: Option<BankCard>| card.map(|card| card.masked());
    let asks_for_details = matches!(stage, Stage::Details) || (has_details && visit.query.has(EDIT));
    let questionnaire = if asks_for_details { details::questionnaire(&ctx, token, has_details).await? } else { None };
    let (template, stage) = match stage {
        _ if let Some(questionnaire) = questionnaire => {
            let details = Box::new(DetailsView::new(&ctx, &form, questionnaire));
            (
                "portal/opening/details.html",
                StageView::Details { is_correcting: has_details && visit.query.has(EDIT), details },
            )
        }
        // Another tab has given them just now.
        Stage::Details => return see_other(here),
        Stage::InReview => ("portal/opening/in_review.html", StageView::Plain {}),
        Stage::SignIn => ("portal/opening/sign_in.html", StageView::Plain {}),
        Stage::AddContact => return see_other(format!("/profile/security/mobile?next={here}")),
        Stage::Prove(contact) => {
            let removable = account.and_then(|it| it.removable_contact()).map(|it| it.kind());
            ("portal/opening/prove.html", StageView::Prove { contact: contact.masked(), removable })
        }
        Stage::Consent { card } => {
            let account = account.map(|account| account.masked_name());
            ("portal/opening/consent.html", StageView::Consent { account, card: masked(card) })
        }
        Stage::Confirming => ("portal/opening/confirming.html", StageView::Plain {}),
        Stage::Open { name, name_is_fixed, document } => {
            let is_from_partner = !has_details && account.is_some_and(|it| it.user.customer_no.is_none());
            let view = StageView::Open {
                has_details,
                name: name.map(|name| name.as_str().to_owned()),
                name_is_fixed,
                is_from_partner,
                asks_birth_date: document.as_ref().is_some_and(|it| it.birth_date().is_none()),
                document: document.map(|it| if is_from_partner { it.with_last_four() } else { it.masked() }),
                document_kinds: ctx.app.settings.identity.documents.clone(),
                fields: CardFields::new(&ctx, &form, draft),
            };
            ("portal/opening/open.html", view)
        }
        Stage::TradePassword { has_one } => {
            ("portal/opening/trade_password.html", StageView::TradePassword { has_one })
        }
        Stage::Authorise { card } => {
            let view = StageView::Authorise {
                card: masked(card),
                suggested: least.suggest(present, ctx.app.today()).into(),
                present: present.map(TermsView::from),
                least_cap: least.cap.map(|cap| cap.to_string()),
                least_end: least.ends_on.map(|day| day.to_string()),
            };
            ("portal/opening/authorise.html", view)
        }
        Stage::ChangeCard { present } => {
            let view = StageView::ChangeCard { present: present.masked(), fields: CardFields::new(&ctx, &form, draft) };
            ("portal/opening/card.html", view)
        }
        Stage::Done => ("portal/opening/ended.html", StageView::Ended { state: FlowState::Finished, card_changed }),
        Stage::Ended(state) => ("portal/opening/ended.html", StageView::Ended { state, card_changed }),
        Stage::Refused(error) => {
            let reason = wording::refusal(&ctx.app, &error).say(ctx.caller.language);
            ("portal/opening/refused.html", StageView::Refused { reason })
        }
    };
    if let Some(flow) = facts.flow() {
        visit.partner = Some(Badge::find(&ctx, &flow.partner_id, partner_name.clone()).await?);
    }
    let sandbox = ctx.app.settings.bank.provider == BankProvider::Sandbox;
    let declined = refusal.map(|it| it.reason).filter(|_| !asks_for_details);
    let (is_about_details, other_name) = (facts.marks.asks_what_is_due, other_name.map(|it| it.as_str().to_owned()));
    let view = OpeningView {
        here,
        partner: partner_name,
        hosted,
        sandbox,
        status,
        declined,
        is_about_details,
        other_name,
        stage,
    };
    Ok(visit.show_form(template, &form, view)?.refreshing_if(is_waiting))
}

async fn submit(visit: Visit<'_>, token: Option<String>, mut upload: DetailsUpload) -> Reply {
    let here = opening_links::path(token.as_deref());
    if upload.form.text("step") == "leave" {
        return leave(&visit.ctx, token).await;
    }
    let (taken, form) = (take_step(&visit, token.clone(), &mut upload).await, upload.form);
    match (taken, token) {
        // A flow has its own way to sign in.
        (Err(Error::SignedOut), Some(_)) => {
            visit.save_draft(&form);
            visit.announce(Notice::TimedOut, &here)
        }
        (Err(error), _) => Err(error.into()),
        (Ok(Taken::Outdated), _) => visit.announce(Notice::Outdated, &here),
        (Ok(Taken::Refused), token) => page(visit, token, form).await,
        (Ok(Taken::SentCode(challenge)), _) => {
            visit.save_draft(&form);
            onward::to_code_page(&challenge, LocalPath::parse(&here).as_ref())
        }
        (Ok(Taken::Done), token) => {
            let step = form.text("step");
            // A new account always has more steps.
            if let Some(token) = token.filter(|_| step != "open")
                && let Some(partner) = flow::leave_if_done(&visit.ctx, token).await?
            {
                return see_other(partner);
            }
            // If the bank declines the step, or it is cancelled, its form comes back with what was typed.
            if step == "open" || step == "authorise" {
                visit.save_draft(&form);
            }
            see_other(here)
        }
    }
}

enum Taken {
    Refused,
    /// Another tab has taken the step, perhaps with other answers.
    Outdated,
    /// With the id of the code's challenge.
    SentCode(String),
    Done,
}

async fn take_step(visit: &Visit<'_>, token: Option<String>, upload: &mut DetailsUpload) -> Result<Taken> {
    if upload.form.text("step") == "details" {
        return give_details(&visit.ctx, token, visit.query.has(EDIT), upload).await;
    }
    let (ctx, form) = (&visit.ctx, &mut upload.form);
    let done = |()| Taken::Done;
    let sent = |challenge: Option<String>| challenge.map_or(Taken::Done, Taken::SentCode);
    let taken = match form.text("step").as_str() {
        "prove" => form.accept(steps::send_code(ctx, token).await)?.map(sent),
        "card" => match card::request(ctx, form) {
            Some((request, agreement)) => {
                form.accept(steps::change_card(ctx, token, request, agreement).await)?.map(sent)
            }
            None => None,
        },
        "consent" => form.accept(steps::consent(ctx, token).await)?.map(done),
        "open" => open(ctx, token, form).await?.map(done),
        "trade_password" => trade_password(ctx, token, form).await?.map(done),
        "authorise" => authorise(ctx, token, form).await?.map(done),
        _ => Some(Taken::Done),
    };
    Ok(taken.unwrap_or(Taken::Refused))
}

async fn leave(ctx: &Ctx, token: Option<String>) -> Reply {
    match token {
        Some(token) => {
            sessions::resume(ctx).await?;
            see_other(flow::leave(ctx, token).await?)
        }
        None => {
            flow::cancel_waiting_steps(ctx, None).await?;
            see_other("/profile")
        }
    }
}

async fn give_details(ctx: &Ctx, token: Option<String>, edits: bool, upload: &mut DetailsUpload) -> Result<Taken> {
    details_form::take_pictures(ctx, upload).await?;
    let Some(questionnaire) = details::questionnaire(ctx, token.clone(), edits).await? else {
        return Ok(Taken::Outdated);
    };
    let Some(answers) = details_form::read(ctx, &mut upload.form, &questionnaire) else { return Ok(Taken::Refused) };
    Ok(upload.form.accept(details::submit(ctx, token, edits, answers).await)?.map_or(Taken::Refused, |()| Taken::Done))
}

async fn open(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    let name = if form.has("real_name") { form.required("real_name", RealName::parse).map(Some) } else { Some(None) };
    let offered = &ctx.app.settings.identity.documents;
    let document = if form.has("id_card") { documents::read(ctx, form, offered).map(Some) } else { Some(None) };
    let birth_date = form.optional("birth_date", |typed| Document::parse_birth_date(typed, ctx.app.today()));
    let (Some(name), Some(document), Some(birth_date), Some((card, mobile)), Some(agreement)) =
        (name, document, birth_date, CardFields::read(form), form.agreed())
    else {
        return Ok(None);
    };
    let details = OpeningDetails { name, document, birth_date, card, mobile };
    form.accept(steps::submit_details(ctx, token, details, agreement).await)
}

async fn trade_password(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    if ctx.app.bank.keeps_trade_password() {
        return form.accept(steps::set_trade_password_at_bank(ctx, token).await);
    } else if form.has("pay_password_confirm") {
        let Some(password) = form.new_pin() else { return Ok(None) };
        return form.accept(steps::choose_trade_password(ctx, token, &password).await);
    }
    let Some(password) = form.required("pay_password", Password::pin_guess) else { return Ok(None) };
    form.accept(steps::confirm_trade_password(ctx, token, &password).await)
}

async fn authorise(ctx: &Ctx, token: Option<String>, form: &mut Form) -> Result<Option<()>> {
    let (Some(mandate), Some(password), Some(agreement)) =
        (mandate::read_terms(ctx, form), card::read_pay_password(ctx, form), form.agreed_by_sending())
    else {
        return Ok(None);
    };
    form.accept(steps::authorise_on_page(ctx, token, mandate, password.as_ref(), agreement).await)
}
