//! What the signed-in user has agreed to, and terms that have changed since.

use crate::domain::agreement::{Agreement, Consent};
use crate::domain::assurance::Action;
use crate::service::account::consents;
use crate::service::auth::{permits, sessions};
use crate::service::kernel::{Ctx, Result};
use crate::service::partners;

/// The page lists this many of the latest consents. The user's download has them all.
const LISTED: i64 = 100;

pub(crate) async fn are_new(ctx: &Ctx) -> Result<bool> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        Ok(consents::has_new_terms(tx, &account.user))
    })
    .await
}

pub(crate) async fn accept(ctx: &Ctx, agreement: Agreement) -> Result<()> {
    ctx.write(move |tx| {
        let account = permits::obtain(tx, Action::EditProfile)?.account;
        consents::accept_terms(tx, &account.user, &agreement)
    })
    .await
}

/// The user's latest consents, each with the name of the partner that it authorises, if any.
pub(crate) async fn agreed(ctx: &Ctx) -> Result<Vec<(Consent, Option<String>)>> {
    ctx.read(|tx| {
        let uid = sessions::account(tx)?.user.uid;
        let latest = consents::latest(tx, &uid, LISTED)?;
        let with_partner = |consent: Consent| {
            let partner = consent.authorisation.as_ref().map(|(id, _)| partners::name(tx, id)).transpose()?;
            Ok((consent, partner))
        };
        latest.into_iter().map(with_partner).collect()
    })
    .await
}
