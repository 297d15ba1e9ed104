//! Finding a flow (a partner's request to open an account) by the token in its URL.

use serde::{Deserialize, Serialize};

use crate::domain::document::Document;
use crate::domain::local_path::LocalPath;
use crate::domain::money::Money;
use crate::domain::opening::MinimumMandate;
use crate::domain::real_name::RealName;
use crate::service::kernel::{Error, ReadTx, Result};
use crate::service::partners::{self, Partner};
use crate::store::flows::{self, Flow, FlowMarks};

/// Who a partner says the account is for.
#[derive(Clone, Serialize, Deserialize)]
pub struct Holder {
    pub name: Option<RealName>,
    pub document: Document,
}

pub fn path(token: Option<&str>) -> String {
    token.map_or_else(|| "/open-account".to_owned(), |token| format!("/open-account/{token}"))
}

pub fn token_in(path: &LocalPath) -> Option<&str> {
    path.as_str().strip_prefix("/open-account/")
}

pub(crate) fn token_hash(tx: &ReadTx, token: &str) -> String {
    tx.app.keys.hash(&["flow", token])
}

pub(crate) fn find(tx: &mut ReadTx, token: &str) -> Result<(Flow, Partner, FlowMarks)> {
    let (flow, partner, marks) = flows::find_with_partner(tx.conn, &token_hash(tx, token))?.ok_or(Error::Gone)?;
    Ok((flow, partners::from_row(tx, partner)?, marks))
}

/// The holder that the partner stated. Only an open flow has one: it is erased when the flow ends.
pub(crate) fn holder(tx: &ReadTx, flow: &Flow) -> Result<Holder> {
    tx.app.keys.open(&flow.token_hash, &flow.sealed_holder)
}

/// The flow that this path leads to.
pub(crate) fn flow_behind(tx: &mut ReadTx, path: &LocalPath) -> Result<Option<Flow>> {
    let Some(token) = token_in(path) else { return Ok(None) };
    Ok(flows::find(tx.conn, &token_hash(tx, token))?)
}

/// The stated holder of the flow that the path `next` leads to, if that flow is still open.
pub(crate) fn holder_of_open_flow(tx: &mut ReadTx, next: Option<&LocalPath>) -> Result<Option<Holder>> {
    let flow = next.map(|next| flow_behind(tx, next)).transpose()?.flatten();
    flow.filter(|flow| flow.is_live(tx.now)).map(|flow| holder(tx, &flow)).transpose()
}

pub(crate) fn least(tx: &ReadTx, flow: &Flow) -> MinimumMandate {
    MinimumMandate { cap: flow.least_cap_fen.map(Money), ends_on: flow.least_expiry.map(|end| end.last_day(tx.zone())) }
}
