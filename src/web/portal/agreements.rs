//! The texts that people agree to: those in force, and every one that ever was.

use rocket::fairing::{AdHoc, Fairing};
use rocket::{Route, get};
use serde::Serialize;

use crate::domain::agreement::{AgreementKind, Consent, Occasion};
use crate::service::account::agreements::{self, InForce};
use crate::service::{Ctx, Error};
use crate::store::agreement_texts::AgreementText;
use crate::web::machinery::agreement_links::{self, LinkView};
use crate::web::machinery::markdown;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;
use crate::web::portal::mandate::TermsView;

pub fn routes() -> Vec<Route> {
    rocket::routes![terms, privacy, archived]
}

/// Archives the texts before the first page is served.
pub fn archiving(operator: Ctx, in_force: InForce) -> impl Fairing {
    AdHoc::try_on_ignite("Archive the agreements", |rocket| async move {
        match in_force.archive(&operator).await {
            Ok(()) => Ok(rocket),
            Err(error) => {
                tracing::error!(?error, "cannot archive the agreements");
                Err(rocket)
            }
        }
    })
}

#[derive(Serialize)]
struct TextView<'a> {
    title: String,
    /// `None` for a text that is no longer in force.
    version: Option<&'a str>,
    html: Option<String>,
    plain: Option<&'a str>,
    sha256: &'a str,
}

fn page(visit: &Visit<'_>, text: &AgreementText) -> Reply {
    let (in_force, language) = (&visit.assets.agreements, visit.ctx.caller.language);
    let view = TextView {
        title: agreement_links::name_of(text.kind, &in_force.agreement(language).0),
        version: in_force.has(&text.hash).then_some(&visit.ctx.app.settings.brand.terms_version.0),
        html: markdown::html_of(text),
        plain: (!text.is_markdown).then_some(&text.body),
        sha256: &text.hash,
    };
    visit.show("portal/terms.html", view)
}

#[get("/terms")]
fn terms(visit: Visit<'_>) -> Reply {
    page(&visit, visit.assets.agreements.text(AgreementKind::Terms, visit.ctx.caller.language).ok_or(Error::Gone)?)
}

#[get("/privacy")]
fn privacy(visit: Visit<'_>) -> Reply {
    match visit.assets.agreements.text(AgreementKind::Privacy, visit.ctx.caller.language) {
        Some(text) => page(&visit, text),
        None => see_other("/terms"),
    }
}

#[get("/agreements/<hash>")]
async fn archived(visit: Visit<'_>, hash: &str) -> Option<Reply> {
    let hash = hex::encode(<[u8; 32] as hex::FromHex>::from_hex(hash).ok()?);
    match agreements::archived(&visit.ctx, hash).await {
        Ok(text) => text.map(|text| page(&visit, &text)),
        Err(error) => Some(Err(error.into())),
    }
}

#[derive(Serialize)]
pub struct ConsentView {
    occasion: Occasion,
    at: String,
    links: Vec<LinkView>,
    partner: Option<String>,
    terms: Option<TermsView>,
}

impl ConsentView {
    pub fn new(ctx: &Ctx, consent: Consent, partner: Option<String>) -> Self {
        Self {
            occasion: consent.occasion,
            at: consent.at.to_minute(ctx.app.settings.time_zone),
            links: agreement_links::links(&consent.texts),
            partner,
            terms: consent.authorisation.map(|(_, mandate)| mandate.into()),
        }
    }
}
