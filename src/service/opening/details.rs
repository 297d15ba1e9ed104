//! The step of an opening that asks for identity details.

use super::stage::{Opening, Stage};
use crate::domain::person::{Answers, Purpose};
use crate::service::auth::on_file;
use crate::service::kernel::{Conflict, Ctx, ReadTx, Result};
use crate::service::self_service::identity_details::Questionnaire;

/// `edits` is for someone who has given their details, and goes back to correct them before the bank has them.
fn find(tx: &mut ReadTx, opening: &Opening, edits: bool) -> Result<Option<Questionnaire>> {
    let may_edit = edits && opening.has_details && matches!(opening.stage, Stage::Open { .. });
    let Some((purpose, applicant)) =
        opening.purpose.or(may_edit.then_some(Purpose::Edit)).zip(opening.facts.applicant())
    else {
        return Ok(None);
    };
    opening.check_proof()?;
    Questionnaire::load(tx, &applicant.relations.holdings, opening.facts.stated(), purpose)
}

/// `None` if this step is not due.
pub(crate) async fn questionnaire(ctx: &Ctx, token: Option<String>, edits: bool) -> Result<Option<Questionnaire>> {
    ctx.read(move |tx| {
        let opening = Opening::find(tx, token.as_deref())?.taking_a_form()?;
        find(tx, &opening, edits)
    })
    .await
}

pub(crate) async fn submit(ctx: &Ctx, token: Option<String>, edits: bool, answers: Answers) -> Result<()> {
    let typed = answers.identity.document.clone();
    let sent = ctx.write(move |tx| {
        let opening = Opening::find(tx, token.as_deref())?.taking_a_form()?;
        let (questionnaire, requester) = (find(tx, &opening, edits)?, opening.facts.requester(tx)?);
        questionnaire.ok_or(Conflict::StaleForm)?.submit(tx, &requester, &answers)
    });
    on_file::counting_taken(ctx, typed, sent.await).await
}
