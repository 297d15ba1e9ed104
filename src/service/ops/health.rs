//! Whether the installation can work, and how hard it is working.

use std::sync::Arc;

use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::registry::Registry;
use time::Duration;

use crate::bank::contract::{self, Findings};
use crate::bank::{Gateway, Unknown};
use crate::clock::SystemClock;
use crate::config;
use crate::service::kernel::{App, Ctx, Fault, Result, StartError, WriteOptions, random, sms_budgets, throttle};
use crate::store::outbox;

/// Checks the database with a write, since a full disk and a read-only standby both still answer reads.
pub async fn check_database(ctx: &Ctx) -> Result<()> {
    let probe = random::id();
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        throttle::take_once(tx, "probe", &probe, Duration::SECOND).map(drop)
    })
    .await
}

/// Checks the bank by looking up a random idempotency key, which changes nothing.
pub async fn check_bank(app: &App) -> Result<(), Unknown> {
    app.bank.look_up(&random::id()).await.map(drop)
}

type ByBudget = Family<[(&'static str, &'static str); 1], Gauge>;

/// The metrics, in the OpenMetrics text format. Figures from the database are left out while it is unreachable.
pub async fn metrics(ctx: &Ctx) -> Result<String> {
    let stored = ctx.read(|tx| Ok((outbox::backlog(tx.conn)?, sms_budgets::spent(tx)?))).await.ok();
    let (app, mut registry) = (&ctx.app, Registry::with_prefix("kaihu"));
    registry.register("requests", "Answers by route and status", app.metrics.requests.clone());
    registry.register("request_seconds", "Time to an answer", app.metrics.request_seconds.clone());
    registry.register("sign_ins", "Users' sign-ins by method and outcome", app.metrics.sign_ins.clone());
    registry.register(
        "hash_queue",
        "Passwords waiting to be hashed",
        ConstGauge::new(app.hasher.workers.waiting() as u64),
    );
    if let Some(((depth, oldest), budgets)) = stored {
        let (used, limits) = (ByBudget::default(), ByBudget::default());
        for spent in budgets {
            used.get_or_create(&[("budget", spent.budget.as_str())]).set(spent.used.into());
            limits.get_or_create(&[("budget", spent.budget.as_str())]).set(spent.limit.into());
        }
        registry.register("sms_budget_used", "SMS counted today", used);
        registry.register("sms_budget_limit", "SMS allowed a day", limits);
        let age = oldest.map_or(0, |since| since.seconds_until(app.now()));
        registry.register("outbox_depth", "Messages waiting to be delivered", ConstGauge::new(depth));
        registry.register("outbox_age_seconds", "Age of the oldest of them", ConstGauge::new(age));
    }
    let mut text = String::new();
    prometheus_client::encoding::text::encode(&mut text, &registry).map_err(Fault::caused_by)?;
    Ok(text)
}

/// Opens an account at the gateway, so it is for a test environment only.
pub(crate) async fn check_bank_contract(app: &App) -> Result<Findings, StartError> {
    let settings = config::needed("bank.http", &app.settings.bank.http)?;
    let gateway = Gateway { client: crate::outgoing::client()?, settings, clock: Arc::new(SystemClock) };
    // No real user's number begins with a nought.
    let user_no = format!("0{:010}", app.now().0 % 10_000_000_000);
    contract::check(&gateway, &random::id(), &user_no)
        .await
        .map_err(|cause| StartError(format!("a sample is malformed: {cause:?}")))
}
