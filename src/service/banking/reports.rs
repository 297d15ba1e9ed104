//! What a partner may know of its users, and when it is told.

use super::holdings;
use crate::domain::opening::{FlowState, Progress};
use crate::service::account::accounts;
use crate::service::kernel::{Result, Tx};
use crate::service::partners::notifications::{self, Report};
use crate::store::flows::{self, Flow};
use crate::store::links;

pub(crate) fn report(tx: &mut Tx, partner_id: &str, partner_user_id: &str) -> Result<Report> {
    let partner_user_id = partner_user_id.to_owned();
    let Some(link) = links::find(tx.conn, partner_id, &partner_user_id)? else {
        return Ok(Report { user_no: None, partner_user_id, progress: Progress::NoAccount, card: None });
    };
    Ok(Report {
        user_no: Some(accounts::load(tx, &link.uid)?.user.user_no),
        partner_user_id,
        progress: if link.in_question { Progress::NoAccount } else { holdings::progress(tx, &link.uid, partner_id)? },
        card: if link.account_shared { holdings::card(tx, &link.uid)? } else { None },
    })
}

/// Tells a linked partner how things stand now, at the URL that it last gave.
pub(crate) fn notify_linked(tx: &mut Tx, uid: &str, partner_id: &str) -> Result<()> {
    let Some(links::Link { partner_user_id, notify_url: Some(url), .. }) = links::between(tx.conn, uid, partner_id)?
    else {
        return Ok(());
    };
    let report = report(tx, partner_id, &partner_user_id)?;
    notifications::notify(tx, partner_id, Some(uid), &url, &report)
}

/// Ends an open flow, once, and tells its partner.
pub(crate) fn end_flow(tx: &mut Tx, flow: &Flow, state: FlowState) -> Result<bool> {
    let ended = flows::end(tx.conn, &flow.token_hash, state)?;
    if ended {
        let report = report(tx, &flow.partner_id, &flow.partner_user_id)?;
        notifications::notify(tx, &flow.partner_id, flow.uid.as_deref(), &flow.notify_url, &report)?;
    }
    Ok(ended)
}

pub(crate) fn notify_all_linked(tx: &mut Tx, uid: &str) -> Result<()> {
    links::of_user(tx.conn, uid)?.iter().try_for_each(|link| notify_linked(tx, uid, &link.partner_id))
}
