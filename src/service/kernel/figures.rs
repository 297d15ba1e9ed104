//! Reading the reports' figures, and summing the rows that transactions append with `WriteTx::count`.

use std::collections::BTreeMap;

use super::{Ctx, Fault, Result, WriteOptions};
use crate::domain::figures::{Figures, Period};
use crate::store::figures::{self, FiguresRow};

const SUMMED_AT_ONCE: i64 = 2000;

/// The figures of each day, as YYYY-MM-DD, and partner id that has any.
pub(crate) type Daily = BTreeMap<(String, String), Figures>;

fn summed(rows: Vec<FiguresRow>) -> Result<Daily> {
    let mut daily = Daily::new();
    for FiguresRow { day, partner_id, counts, .. } in rows {
        let figures: Figures = serde_json::from_str(&counts).map_err(Fault::caused_by)?;
        daily.entry((day, partner_id)).and_modify(|sum| sum.add(&figures)).or_insert(figures);
    }
    Ok(daily)
}

/// The caller must have checked who is asking.
pub(crate) async fn of(ctx: &Ctx, Period { from, to }: Period) -> Result<Daily> {
    summed(ctx.read(move |tx| Ok(figures::between(tx.conn, &from.to_string(), &to.to_string())?)).await?)
}

/// The worker's chore. The rows are chosen outside the transaction, which would otherwise conflict with every one that
/// appends. Two workers may then each write a sum for one day, which is harmless.
pub(crate) async fn sum_up(ctx: &Ctx) -> Result<()> {
    loop {
        let ids = ctx.read(|tx| Ok(figures::to_sum(tx.conn, SUMMED_AT_ONCE)?)).await?;
        let is_last = (ids.len() as i64) < SUMMED_AT_ONCE;
        if ids.is_empty() {
            return Ok(());
        }
        let summing = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            for ((day, partner_id), sum) in summed(figures::take(tx.conn, &ids)?)? {
                let counts = serde_json::to_string(&sum).map_err(Fault::caused_by)?;
                figures::insert(tx.conn, &FiguresRow { day, partner_id, counts, is_sum: true })?;
            }
            Ok(())
        });
        summing.await?;
        if is_last {
            return Ok(());
        }
    }
}
