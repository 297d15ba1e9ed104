//! What must follow a restore, on either database. The backup knows nothing of what has happened since it was made.

use std::path::PathBuf;

use crate::clock::{Clock, SystemClock};
use crate::config::{ExtraCall, Settings};
use crate::domain::staff::Role;
use crate::private_files;
use crate::service::auth::staff_sign_in;
use crate::service::banking::checks;
use crate::service::kernel::{Ctx, Fault, Result, WriteOptions, random};
use crate::store::{self, Conn, bank_accounts, bank_checks, bank_tally, feed, payments, safeguards, sequences, sweep};

const PAGE: i64 = 1000;

/// Ends everything that may have been revoked since the backup, and has every user checked against the bank.
pub(super) fn distrust_contents(conn: &mut Conn, settings: &Settings) -> store::Result<()> {
    sweep::sessions_and_tokens(conn)?;
    let above_any_count = SystemClock.now().0;
    safeguards::forget_every_browser(conn, &staff_sign_in::owner(""), above_any_count)?;
    feed::restart_beyond(conn, above_any_count)?;
    let highest = sequences::highest(conn)?;
    sequences::raise_floor(conn, above_any_count.max(highest + 1))?;
    // A confirmation in the backup may have been redeemed since, so its merchant is not told that it has expired.
    payments::expire_all(conn, SystemClock.now())?;
    bank_tally::clear(conn)?;
    bank_checks::clear(conn)?;
    if settings.bank_options.extra_calls.contains(&ExtraCall::AccountState) {
        bank_checks::schedule_everyone(conn)?;
    }
    Ok(())
}

/// For a database that was put back by other means than `backup::restore`.
pub(crate) async fn note_restore(ctx: &Ctx) -> Result<()> {
    ctx.caller.require(Role::Admin)?;
    ctx.write_with(WriteOptions::BULK, |tx| Ok(distrust_contents(tx.conn, &tx.app.settings)?)).await
}

pub(crate) enum Authorisations {
    /// The bank will be asked about this many users.
    ToBeChecked { users: i64 },
    /// The gateway cannot say what the bank has, so they are listed in this file.
    Unchecked { count: usize, file: PathBuf },
}

/// What becomes of the restored authorisations.
pub(crate) async fn authorisations(ctx: &Ctx) -> Result<Authorisations> {
    if checks::are_offered(&ctx.app) {
        return ctx
            .read(|tx| Ok(Authorisations::ToBeChecked { users: bank_checks::count_after_restore(tx.conn)? }))
            .await;
    }
    let name = format!("unchecked-authorisations-{}-{}.csv", ctx.app.today(), hex::encode(random::bytes::<4>()));
    let file = ctx.app.settings.data_dir.join(name);
    let mut list = csv::Writer::from_writer(private_files::create_file(&file).map_err(Fault::caused_by)?);
    list.write_record(["user_no", "partner_id", "cap_fen", "ends_on"]).map_err(Fault::caused_by)?;
    let (mut after, mut count) = ((String::new(), String::new()), 0);
    loop {
        let page =
            ctx.read(move |tx| Ok(bank_accounts::all_live(tx.conn, tx.now, (&after.0, &after.1), PAGE)?)).await?;
        let Some((last, _)) = page.last() else { break };
        (after, count) = ((last.uid.clone(), last.partner_id.clone()), count + page.len());
        for (granted, user_no) in page {
            let ends_on = granted.mandate(ctx.app.settings.time_zone).ends_on.to_string();
            list.write_record([user_no, granted.partner_id, granted.cap_fen.to_string(), ends_on])
                .map_err(Fault::caused_by)?;
        }
    }
    list.flush().map_err(Fault::caused_by)?;
    Ok(Authorisations::Unchecked { count, file })
}
