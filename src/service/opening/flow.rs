//! Showing an opening, and ending a partner's flow.
//! An opening without a token is one that the user began on the portal.

use url::Url;

use super::situation::OpeningFacts;
pub use super::stage::{Opening, Stage};
use crate::domain::figures::Milestone;
use crate::domain::opening::FlowState;
use crate::service::account::taken_documents;
use crate::service::auth::sessions;
pub use crate::service::banking::opening_links::{Holder, path, token_in};
use crate::service::banking::{checks, news, opening_links, operations, reports};
use crate::service::kernel::{Ctx, Error, Partner, ReadTx, Result, WriteOptions};
use crate::service::partners;
use crate::service::partners::notifications::Report;
use crate::store::flows::{self, Flow};

pub async fn view(ctx: &Ctx, token: Option<String>) -> Result<Opening> {
    checks::read_checked(ctx, move |tx| {
        let opening = Opening::find(tx, token.as_deref())?;
        let unchecked = opening.facts.applicant().and_then(|it| it.relations.holdings.uid_if_unchecked());
        Ok((opening, unchecked))
    })
    .await
}

/// `view` and `sessions::resume` in one read.
pub(crate) async fn resume(ctx: &Ctx, token: Option<String>) -> Result<Opening> {
    let opening = view(ctx, token).await?;
    if let Some(session) = &opening.facts.session {
        sessions::note_use(ctx, session).await?;
    }
    if let (Some(flow), Some(_), Some(Milestone::Started)) =
        (opening.facts.flow(), opening.facts.applicant(), opening.facts.marks.milestone)
    {
        ctx.execute(flows::note_signed_in(flow.token_hash.clone())).await?;
    }
    if let (Stage::Refused(Error::Taken(_)), Some(session), Some(holder)) =
        (&opening.stage, &opening.facts.session, &opening.facts.holder)
    {
        let (uid, document) = (session.uid.clone(), holder.document.clone());
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| taken_documents::note(tx, &uid, &document)).await?;
    }
    Ok(opening)
}

pub async fn partner_name(ctx: &Ctx, token: String) -> Result<String> {
    Ok(partner(ctx, token).await?.1)
}

/// The id and the name of the partner whose flow this is.
pub(crate) async fn partner(ctx: &Ctx, token: String) -> Result<(String, String)> {
    ctx.read(move |tx| opening_links::find(tx, &token).map(|(flow, partner, _)| (flow.partner_id, partner.name))).await
}

/// The signed return URL to the partner, if the user has nothing left to do. Counts as a use of their session.
pub(crate) async fn leave_if_done(ctx: &Ctx, token: String) -> Result<Option<Url>> {
    let Opening { stage, facts, .. } = resume(ctx, Some(token.clone())).await?;
    match (stage, facts.flow) {
        (Stage::Done, _) => leave(ctx, token).await.map(Some),
        (Stage::Ended(FlowState::Finished), Some((flow, partner))) => {
            ctx.read(move |tx| {
                let report = reports::report(tx, &flow.partner_id, &flow.partner_user_id)?;
                way_back(tx, &flow, &partner, report).map(Some)
            })
            .await
        }
        _ => Ok(None),
    }
}

/// Cancels what the bank is waiting for from someone who is leaving their opening.
pub(crate) async fn cancel_waiting_steps(ctx: &Ctx, token: Option<String>) -> Result<()> {
    let waiting = ctx.read(move |tx| {
        let facts = OpeningFacts::load(tx, token.as_deref())?;
        let steps = facts.relations().into_iter().flat_map(|it| it.holdings.steps_under_way());
        let own = steps.filter(|it| it.partner_id == facts.partner_id() && it.waits_for.is_some());
        // Once a flow has ended, its link speaks for no one.
        let is_live = facts.flow().is_none_or(|flow| flow.is_live(tx.now));
        Ok(own.filter(|_| is_live).map(|it| it.idempotency_key.clone()).collect::<Vec<_>>())
    });
    for key in waiting.await? {
        operations::cancel(ctx, key).await?;
    }
    Ok(())
}

/// Ends the flow if it is still open, and returns the signed return URL to the partner.
pub async fn leave(ctx: &Ctx, token: String) -> Result<Url> {
    cancel_waiting_steps(ctx, Some(token.clone())).await?;
    ctx.write(move |tx| {
        let (flow, partner, marks) = opening_links::find(tx, &token)?;
        let report = reports::report(tx, &flow.partner_id, &flow.partner_user_id)?;
        let least = opening_links::least(tx, &flow);
        let is_granted = report.can_debit() && least.is_granted(report.mandate.as_ref().map(|(_, it)| *it));
        let has_given_all = report.requirements.as_ref().is_some_and(|it| it.due.is_empty());
        let state = match if marks.asks_what_is_due { has_given_all } else { is_granted && !flow.changes_card } {
            _ if flow.expires_at <= tx.now => FlowState::Expired,
            true => FlowState::Finished,
            false => FlowState::Left,
        };
        news::end_flow(tx, &flow, state)?;
        way_back(tx, &flow, &partner, report)
    })
    .await
}

fn way_back(tx: &ReadTx, flow: &Flow, partner: &Partner, report: Report) -> Result<Url> {
    let parameters = vec![
        ("htouhui_user_id", report.user_no.unwrap_or_default()),
        ("third_party_user_id", report.partner_user_id),
        ("status", report.progress.status().to_string()),
    ];
    partners::signed_return(tx, partner, (&flow.return_url, flow.secret_hash.as_deref()), parameters)
}

pub async fn expire_overdue(ctx: &Ctx) -> Result<()> {
    for flow in ctx.read(|tx| Ok(flows::overdue(tx.conn, tx.now, 100)?)).await? {
        ctx.write(move |tx| news::end_flow(tx, &flow, FlowState::Expired)).await?;
    }
    Ok(())
}
