//! The page that shows whichever step of an opening is due.

use serde::Serialize;

use super::bank_step;
use super::card::{self, CardFields};
use super::details_form::DetailsView;
use super::mandate::TermsView;
use crate::config::BankProvider;
use crate::domain::bank_card::BankCard;
use crate::domain::document::DocumentKind;
use crate::domain::identifier::IdentifierKind;
use crate::domain::opening::{DeclineReason, FlowState, Progress};
use crate::service::banking::opening_links;
use crate::service::opening::details;
use crate::service::opening::flow::{self, Opening, Stage};
use crate::web::machinery::badge::Badge;
use crate::web::machinery::form::Form;
use crate::web::machinery::notice::Notice;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::wording;

/// In the query of someone who goes back to correct their identity details.
pub(super) const EDIT: &str = "edit";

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

pub(super) async fn page(mut visit: Visit<'_>, token: Option<String>, form: Form) -> Reply {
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
