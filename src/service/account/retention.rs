//! The record of a closed account that anti-money-laundering law makes some institutions keep.

use serde::{Deserialize, Serialize};
use time::Duration;

use super::identity::{self, Customer};
use crate::domain::bank_card::BankCard;
use crate::domain::document::Identity;
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::domain::user::Verification;
use crate::service::kernel::{Result, Tx};
use crate::store::retained_identities;
use crate::store::users::User;

#[derive(Serialize, Deserialize)]
pub(crate) struct RetainedIdentity {
    pub identity: Identity,
    pub verified_by: Verification,
    pub cards: Vec<BankCard>,
}

pub(crate) fn retain(tx: &mut Tx, user: &User, cards: Vec<BankCard>) -> Result<()> {
    let years = tx.app.settings.retention.identity_years;
    let Some(Customer { identity, verified_by, .. }) = identity::customer(tx, user)?.filter(|_| years > 0) else {
        return Ok(());
    };
    let sealed = tx.app.keys.seal(&user.uid, &RetainedIdentity { identity, verified_by, cards })?;
    // Rounded up over leap years: a day early would break the law.
    let kept_for = Duration::days(365 * i64::from(years) + i64::from(years.div_ceil(4)));
    Ok(retained_identities::insert(tx.conn, &user.uid, &sealed, tx.now + kept_for)?)
}

/// Until when there is a record, and the record itself only for an admin who has given a reason.
pub(crate) fn retained(tx: &mut Tx, uid: &str) -> Result<Option<(Time, Option<RetainedIdentity>)>> {
    let Some((sealed, until)) = retained_identities::find(tx.conn, uid, tx.now)? else { return Ok(None) };
    let may_see = tx.caller.require(Role::Admin).is_ok() && tx.caller.reason.is_some();
    Ok(Some((until, may_see.then(|| tx.app.keys.open(uid, &sealed)).transpose()?)))
}
