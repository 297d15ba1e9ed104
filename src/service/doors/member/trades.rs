//! The write-back log, which makes requests idempotent: a repeated trade number gets the first answer again.

use super::Hosted;
use super::hosted::{are_funds_stopped, is_locked};
use crate::domain::partner::Api;
use crate::service::account::accounts::Account;
use crate::service::kernel::{Conflict, Ctx, Error, ReadTx, Result, WriteTx};
use crate::service::partners::Partner;
use crate::store::hosted_users::{self, HostedUser, WriteBack};

#[derive(Clone)]
pub struct Trade {
    pub number: String,
    /// The rest of the request, to tell a retry from a different request that reuses the number.
    pub request: String,
}

pub(crate) fn once(
    tx: &mut WriteTx,
    trade: Option<&Trade>,
    work: impl FnOnce(&mut WriteTx, &Partner) -> Result<(Account, HostedUser)>,
) -> Result<Hosted> {
    let platform = tx.caller.partner(Api::Member)?;
    if let Some(first) = first_answer(tx, trade)? {
        return Ok(first);
    }
    let (master, hosted) = work(tx, &platform)?;
    let answer = Hosted {
        locked: is_locked(&hosted, &master),
        funds_stopped: are_funds_stopped(&hosted, &master),
        user_no: hosted.user_no,
        master_user_no: master.user.user_no,
        customer_no: master.user.customer_no,
        is_closed: false,
    };
    let Some(trade) = trade else { return Ok(answer) };
    let entry = WriteBack {
        platform_id: hosted.platform_id,
        trade_no: trade.number.clone(),
        request_hash: tx.app.keys.index(&["trade", &trade.request]),
        user_no: answer.user_no,
        master_user_no: answer.master_user_no,
        customer_no: answer.customer_no,
        locked: answer.locked,
        funds_stopped: answer.funds_stopped,
        created_at: tx.now,
    };
    hosted_users::write_back(tx.conn, &entry)?;
    Ok(entry.into())
}

pub(crate) fn first_answer(tx: &mut ReadTx, trade: Option<&Trade>) -> Result<Option<Hosted>> {
    let Some(trade) = trade else { return Ok(None) };
    match hosted_users::written_back(tx.conn, &tx.caller.partner(Api::Member)?.id, &trade.number)? {
        Some(entry) if !tx.app.keys.is_index_of(&entry.request_hash, &["trade", &trade.request]) => {
            Err(Conflict::Trade.into())
        }
        Some(entry) if hosted_users::find(tx.conn, &entry.user_no)?.is_none() => {
            Ok(Some(Hosted { locked: true, funds_stopped: true, is_closed: true, customer_no: None, ..entry.into() }))
        }
        entry => Ok(entry.map(Hosted::from)),
    }
}

impl From<WriteBack> for Hosted {
    fn from(WriteBack { user_no, master_user_no, customer_no, locked, funds_stopped, .. }: WriteBack) -> Self {
        Self { user_no, master_user_no, customer_no, locked, funds_stopped, is_closed: false }
    }
}

pub async fn write_back(ctx: &Ctx, trade_no: String) -> Result<WriteBack> {
    let platform = ctx.caller.partner(Api::Member)?;
    ctx.read(move |tx| hosted_users::written_back(tx.conn, &platform.id, &trade_no)?.ok_or(Error::UserNotFound)).await
}
