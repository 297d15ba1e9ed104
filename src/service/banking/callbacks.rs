//! The gateway's callback. It says only whom to ask about, so one that is repeated or late is harmless.

use super::checks;
use crate::domain::opening::OperationState;
use crate::service::kernel::{Ctx, PartnerRefusal, Result, WriteTx};
use crate::store::bank_checks::{self, DUE_NOW};
use crate::store::bank_operations::{self, BankCall};
use crate::store::users;

/// A callback's body, and its three `webhook-` headers.
pub(crate) struct Signed<'a> {
    pub body: &'a str,
    pub id: &'a str,
    pub timestamp: &'a str,
    pub signatures: &'a str,
}

/// A callback that the gateway has signed.
pub(crate) struct FromGateway(());

pub(crate) fn authenticate(ctx: &Ctx, Signed { body, id, timestamp, signatures }: Signed) -> Result<FromGateway> {
    let is_signed = ctx.app.bank.gateway().is_some_and(|gateway| gateway.has_signed(body, id, timestamp, signatures));
    if is_signed { Ok(FromGateway(())) } else { Err(PartnerRefusal::BadSignature.into()) }
}

/// Has the worker look up the call with this key, and ask about this user. Either may be one that we do not know.
pub(crate) async fn ask_at_once(ctx: &Ctx, _: FromGateway, key: Option<String>, user_no: Option<String>) -> Result<()> {
    ctx.write(move |tx| {
        let call = key.as_ref().map(|key| bank_operations::find(tx.conn, key)).transpose()?.flatten();
        call.into_iter().try_for_each(|call| look_up_at_once(tx, call))?;
        let Some(uid) = user_no.as_ref().map(|it| users::uid_by_number(tx.conn, it)).transpose()?.flatten() else {
            return Ok(());
        };
        bank_operations::unsettled(tx.conn, &uid)?.into_iter().try_for_each(|call| look_up_at_once(tx, call))?;
        if checks::are_offered(tx.app) {
            bank_checks::schedule(tx.conn, &uid, Some(DUE_NOW))?;
        }
        Ok(())
    })
    .await
}

fn look_up_at_once(tx: &mut WriteTx, call: BankCall) -> Result<()> {
    if call.state == OperationState::Pending {
        // An answer that is on its way may be from before whatever the callback is about.
        bank_operations::save_progress(tx.conn, &BankCall { next_check_at: tx.now, turn: call.turn + 1, ..call })?;
    }
    Ok(())
}
