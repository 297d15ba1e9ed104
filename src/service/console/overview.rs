//! How the last thirty days have gone, and what is waiting for staff.

use std::collections::BTreeMap;

use time::{Date, Duration};

use crate::domain::figures::Period;
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::kernel::figures::{self, Daily};
use crate::service::kernel::{Ctx, Result};
use crate::service::partners;
use crate::store::outbox::{self, Delivery, DeliveryFilter};
use crate::store::statistics;
use crate::store::users::{self, User};

const DAYS: i64 = 30;
const LISTED: i64 = 10;

/// Counts of the users who registered in the period: all of them, then those activated, opened and authorised.
pub type Funnel = [i64; 4];

pub struct Overview {
    pub registrations: Vec<(Date, i64)>,
    /// One funnel for each registering partner, with its name, the largest first.
    pub funnels: Vec<(String, Funnel)>,
    pub failed: Vec<Delivery>,
    pub closing: Vec<User>,
}

pub async fn load(ctx: &Ctx) -> Result<Overview> {
    ctx.caller.require(Role::Viewer)?;
    ctx.read(|tx| {
        let first_day = tx.today() - Duration::days(DAYS - 1);
        let since = Time::start_of(first_day, tx.zone());
        let mut registrations: Vec<_> = (0..DAYS).map(|day| (first_day + Duration::days(day), 0)).collect();
        let mut by_source = BTreeMap::<String, Funnel>::new();
        for cohort in statistics::cohorts(tx.conn, since)? {
            if let Some((_, count)) = usize::try_from(cohort.day).ok().and_then(|day| registrations.get_mut(day)) {
                *count += cohort.registered;
            }
            let [registered, activated, ..] = by_source.entry(cohort.source).or_default();
            (*registered, *activated) = (*registered + cohort.registered, *activated + cohort.activated);
        }
        for openings in statistics::openings(tx.conn, since)? {
            let [.., opened, authorised] = by_source.entry(openings.source).or_default();
            (*opened, *authorised) = (openings.opened, openings.authorised);
        }
        let mut funnels = by_source
            .into_iter()
            .map(|(id, funnel)| Ok((partners::name(tx, &id)?, funnel)))
            .collect::<Result<Vec<_>>>()?;
        funnels.sort_by_key(|(_, [registered, ..])| -registered);
        let failed =
            outbox::page(tx.conn, &DeliveryFilter { in_trouble: true, ..DeliveryFilter::default() }, i64::MAX, LISTED)?;
        Ok(Overview { registrations, funnels, failed, closing: users::asking_to_close(tx.conn, LISTED * 5)? })
    })
    .await
}

/// The figures of the reports' page.
pub(crate) async fn report(ctx: &Ctx, period: Period) -> Result<Daily> {
    ctx.caller.require(Role::Viewer)?;
    figures::of(ctx, period).await
}
