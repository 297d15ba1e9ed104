//! The deliveries and the audit log.

use super::with_reason;
use crate::domain::event::{Change, Event};
use crate::domain::staff::Role;
use crate::domain::user;
use crate::service::banking::staleness::{self, Staleness};
use crate::service::kernel::{Conflict, Ctx, Error, ReadTx, Result};
pub use crate::store::audit::AuditFilter;
use crate::store::audit::{self, AuditEntry};
use crate::store::outbox::{self, Delivery};
use crate::store::{search, users};

pub use crate::store::outbox::DeliveryFilter;

pub const PAGE: i64 = 50;
const MOST_EXPORTED: i64 = 100_000;

pub async fn deliveries(ctx: &Ctx, filter: DeliveryFilter, before: i64) -> Result<Vec<Delivery>> {
    ctx.caller.require(Role::Viewer)?;
    ctx.read(move |tx| Ok(outbox::page(tx.conn, &filter, before, PAGE)?)).await
}

/// Whether this delivery is a notification that no longer says how its user stands.
pub(crate) async fn is_outdated(ctx: &Ctx, id: i64) -> Result<bool> {
    ctx.caller.require(Role::Support)?;
    ctx.read(move |tx| match outbox::find(tx.conn, id)? {
        Some(delivery) => Ok(staleness::of(tx, &delivery.envelope)? != Staleness::Current),
        None => Err(Error::Gone),
    })
    .await
}

pub async fn retry(ctx: &Ctx, id: i64, reason: &str) -> Result<()> {
    let ctx = with_reason(ctx, Role::Support, reason)?;
    ctx.write(move |tx| {
        let envelope = outbox::find(tx.conn, id)?
            .map(|it| it.envelope)
            .filter(|it| it.can_be_retried(tx.now))
            .ok_or(Conflict::Overtaken)?;
        outbox::requeue(tx.conn, id, tx.now)?;
        tx.wake_worker();
        let changes = [
            Change::set(envelope.channel.as_str(), &envelope.template),
            Change::removed("error", envelope.last_error.unwrap_or_default()),
        ];
        tx.record_about(Event::DeliveryRetried, envelope.uid.as_deref(), &changes)
    })
    .await
}

/// `filter.uid` may also hold a user number, or the start of a uid.
fn entries(tx: &mut ReadTx, mut filter: AuditFilter, before: i64, limit: i64) -> Result<Vec<(i64, AuditEntry)>> {
    if let Some(Ok(number)) = filter.uid.as_deref().map(user::parse_user_no) {
        filter.uid = users::uid_by_number(tx.conn, &number)?.or(filter.uid);
    } else if let Some(start) = &filter.uid
        && let [uid] = search::by_start_of_uid(tx.conn, start)?.as_slice()
    {
        filter.uid = Some(uid.clone());
    }
    Ok(audit::page(tx.conn, &filter, before, limit)?)
}

pub async fn audit_page(ctx: &Ctx, filter: AuditFilter, before: i64) -> Result<Vec<(i64, AuditEntry)>> {
    ctx.caller.require(Role::Viewer)?;
    ctx.read(move |tx| entries(tx, filter, before, PAGE)).await
}

/// Refuses to export more than `MOST_EXPORTED` rows, since a truncated export would look complete.
pub async fn audit_export(ctx: &Ctx, filter: AuditFilter) -> Result<Vec<(i64, AuditEntry)>> {
    ctx.caller.require(Role::Viewer)?;
    let all = ctx.read(move |tx| entries(tx, filter, i64::MAX, MOST_EXPORTED + 1)).await?;
    let rows = all.len();
    if rows as i64 > MOST_EXPORTED {
        return Err(Conflict::TooManyRows.into());
    }
    ctx.write(move |tx| tx.record_about(Event::AuditExported, None, &[Change::set("rows", rows)])).await?;
    Ok(all)
}
