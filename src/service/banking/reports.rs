//! What a partner may know of one of its users.

use super::holdings::Position;
use crate::domain::news::Detail;
use crate::domain::opening::{DeclineReason, FlowState, OperationState, Progress};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::ties::Tie;
use crate::service::kernel::{Result, Tx};
use crate::service::partners::notifications::Report;
use crate::store::bank_accounts::Authorisation;
use crate::store::bank_operations;
use crate::store::links::{self, Link};

pub(crate) fn report(tx: &mut Tx, partner_id: &str, partner_user_id: &str) -> Result<Report> {
    if let Some(link) = links::find(tx.conn, partner_id, partner_user_id)? {
        return of_link(tx, &link);
    }
    let detail = match Tie::Link(partner_user_id).was_closed(tx, partner_id)? {
        None => Detail::NotRegistered,
        Some(false) => Detail::Unlinked,
        Some(true) => Detail::Closed,
    };
    Ok(Report::of_no_one(partner_user_id, detail))
}

pub(super) fn not_started(account: &Account, link: &Link) -> Report {
    Report {
        user_no: Some(account.user.user_no.clone()),
        ..Report::of_no_one(&link.partner_user_id, Detail::NotStarted)
    }
}

pub(crate) fn of_link(tx: &mut Tx, link: &Link) -> Result<Report> {
    let (uid, partner_id, account) = (&link.uid, &link.partner_id, accounts::load(tx, &link.uid)?);
    let blank = not_started(&account, link);
    if link.in_question {
        return Ok(blank);
    }
    let position = Position::of(tx, uid, partner_id)?;
    let card = if link.account_shared { position.card(tx)? } else { None };
    let Position { progress, granted, live_mandate, .. } = position;
    let mandate = granted.as_ref().zip(live_mandate).map(|(it, mandate)| (mandate_id(tx, it), mandate));
    let (detail, decline_reason) = match (progress, &mandate) {
        (Progress::Authorised, _) => (Detail::Complete, None),
        (_, Some(_)) => (Detail::Suspended, None),
        (_, None) => why_no_mandate(tx, link, granted.map(|it| it.expires_at))?,
    };
    Ok(Report { progress, card, standing: account.outward_standing(), detail, decline_reason, mandate, ..blank })
}

fn mandate_id(tx: &Tx, it: &Authorisation) -> String {
    let terms = format!("{} {} {}", it.granted_at.0, it.cap_fen, it.expires_at.0);
    tx.app.keys.hash(&["mandate", &it.uid, &it.partner_id, &terms])
}

/// Only this partner's own calls and flows count: another's are none of its business.
fn why_no_mandate(tx: &mut Tx, link: &Link, expired_at: Option<Time>) -> Result<(Detail, Option<DeclineReason>)> {
    let latest = bank_operations::latest_for(tx.conn, &link.uid, &link.partner_id)?;
    let latest = latest.filter(|it| it.created_at >= link.created_at.max(expired_at.unwrap_or(link.created_at)));
    let detail = match (latest.as_ref().map(|it| (it.kind.is_a_step(), it.state)), link.flow_ended) {
        (Some((true, OperationState::Pending)), _) => Detail::BankPending,
        (Some((true, OperationState::Declined)), _) => {
            return Ok((Detail::Declined, latest.and_then(|it| it.decline_reason)));
        }
        (_, Some(FlowState::Left)) => Detail::Left,
        (_, Some(_)) => Detail::Expired,
        (Some((false, _)), None) => Detail::Revoked,
        _ if expired_at.is_some() => Detail::Expired,
        _ => Detail::NotStarted,
    };
    Ok((detail, None))
}
