//! Whether the installation can work, and how hard it is working.

use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::{ConstGauge, Gauge};
use prometheus_client::registry::Registry;
use time::Duration;

use crate::bank::contract::{Check, Tester};
use crate::bank::{FollowUp, Sent, Unknown};
use crate::domain::message::DeliveryState;
use crate::domain::time::Time;
use crate::service::banking::calls::RETURN_PATH;
use crate::service::kernel::{
    App, Ctx, Fault, ReadTx, Result, StartError, WriteOptions, random, sms_budgets, throttle,
};
use crate::store::backlog::{self, Pile};
use crate::store::{bank_checks, bank_differences, bank_operations, bank_tally};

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
    let key = random::id();
    app.bank.follow_up(&key, Sent { key: &key, account_no: None }, &FollowUp::LookUp).await.map(drop)
}

type ByBudget = Family<[(&'static str, &'static str); 1], Gauge>;

/// Each one's name, help and value.
fn bank_gauges(tx: &mut ReadTx) -> Result<[(&'static str, &'static str, i64); 4]> {
    let oldest = bank_operations::oldest_unanswered(tx.conn)?.map_or(0, |since| (tx.now.0 - since.0).max(0) / 1000);
    let tasks = bank_operations::count_stuck(tx.conn, tx.now)? + bank_differences::count_open(tx.conn)?;
    let is_halted = bank_tally::load(tx.conn)?.halted_at.is_some();
    Ok([
        ("bank_oldest_unanswered_seconds", "Age of the oldest call that the bank has not answered", oldest),
        ("bank_staff_tasks", "Bank calls and differences that wait for staff", tasks),
        ("bank_unchecked_users", "Users not yet checked since a restore", bank_checks::count_after_restore(tx.conn)?),
        ("bank_reconciling_halted", "1 while too many accounts differ from the bank's", is_halted.into()),
    ])
}

fn register_backlog(registry: &mut Registry, piles: &[Pile], now: Time) {
    type ByRecipient = Family<[(&'static str, String); 2], Gauge>;
    let (waiting, ages, failed) = (ByRecipient::default(), ByRecipient::default(), ByRecipient::default());
    let (mut depth, mut greatest_age) = (0, 0);
    for pile in piles {
        let labels = [("channel", pile.channel.to_string()), ("partner", pile.partner_id.clone().unwrap_or_default())];
        if pile.state == DeliveryState::Failed {
            failed.get_or_create(&labels).set(pile.count);
            continue;
        }
        let age = pile.oldest.map_or(0, |since| since.seconds_until(now));
        waiting.get_or_create(&labels).set(pile.count);
        ages.get_or_create(&labels).set(age.try_into().unwrap_or(i64::MAX));
        (depth, greatest_age) = (depth + pile.count, age.max(greatest_age));
    }
    registry.register("outbox_depth", "Messages waiting to be delivered", ConstGauge::new(depth));
    registry.register("outbox_age_seconds", "Age of the oldest of them", ConstGauge::new(greatest_age));
    registry.register("outbox_waiting", "Messages waiting, by channel and partner", waiting);
    registry.register("outbox_waiting_seconds", "Age of the oldest, by channel and partner", ages);
    registry.register("outbox_failed", "Messages given up, by channel and partner", failed);
}

/// The metrics, in the OpenMetrics text format. Figures from the database are left out while it is unreachable.
pub async fn metrics(ctx: &Ctx) -> Result<String> {
    let stored = ctx.read(|tx| Ok((backlog::piles(tx.conn)?, sms_budgets::spent(tx)?, bank_gauges(tx)?))).await.ok();
    let (app, mut registry) = (&ctx.app, Registry::with_prefix("kaihu"));
    registry.register("requests", "Answers by route and status", app.metrics.requests.clone());
    registry.register("request_seconds", "Time to an answer", app.metrics.request_seconds.clone());
    registry.register("sign_ins", "Users' sign-ins by method and outcome", app.metrics.sign_ins.clone());
    registry.register(
        "hash_queue",
        "Passwords waiting to be hashed",
        ConstGauge::new(app.hasher.workers.waiting() as u64),
    );
    registry.register("bank_calls", "Calls to the bank by operation and outcome", app.metrics.bank_calls.clone());
    registry.register("bank_call_seconds", "Time to the bank's answer", app.metrics.bank_call_seconds.clone());
    if let Some((piles, budgets, bank_gauges)) = stored {
        bank_gauges.into_iter().for_each(|(name, help, value)| registry.register(name, help, ConstGauge::new(value)));
        let (used, limits) = (ByBudget::default(), ByBudget::default());
        for spent in budgets {
            used.get_or_create(&[("budget", spent.budget.as_str())]).set(spent.used.into());
            limits.get_or_create(&[("budget", spent.budget.as_str())]).set(spent.limit.into());
        }
        registry.register("sms_budget_used", "SMS counted today", used);
        registry.register("sms_budget_limit", "SMS allowed a day", limits);
        register_backlog(&mut registry, &piles, app.now());
    }
    let mut text = String::new();
    prometheus_client::encoding::text::encode(&mut text, &registry).map_err(Fault::caused_by)?;
    Ok(text)
}

/// Opens accounts at the gateway, so it is for a test environment only.
pub(crate) async fn check_bank_contract(app: &App, tester: &mut impl Tester) -> Result<(), StartError> {
    let no_gateway = || StartError("there is no gateway to check: set `bank.provider` and `bank.http`".into());
    let check = Check {
        bank: &app.bank,
        gateway: app.bank.gateway().ok_or_else(no_gateway)?,
        tester,
        run: random::id(),
        // No real user's number begins with a nought.
        user_no: format!("0{:09}", app.now().0 % 1_000_000_000),
        return_url: app.url(&format!("{RETURN_PATH}check")),
        keys_used: 0,
    };
    check.all().await.map_err(|cause| StartError(format!("a sample is malformed: {cause:?}")))
}
