//! The benchmark: `cargo bench`, and through `.ci/with-postgres` for PostgreSQL too.

mod backlog;
mod bank;
mod client;
mod mixed;
mod moving;
mod partner;
mod platform;
mod scale;
mod server;
mod throughput;
mod visitor;
mod work;

use std::path::{Path, PathBuf};

use clap::Parser;
use server::{Installation, megabytes};

const USERS: usize = 100_000;

#[derive(Parser)]
struct Options {
    /// The binary of the last release, to take turns with
    #[arg(long)]
    against: Option<PathBuf>,
    /// Instead, import this many users, and time look-ups among them and among a tenth as many
    #[arg(long)]
    users: Option<usize>,
    /// Instead, run a mixed load on two instances for this long, on PostgreSQL if there is one
    #[arg(long)]
    mixed_minutes: Option<u32>,
    /// Instead, reconcile this many accounts with a local gateway, and time a stop behind hanging calls
    #[arg(long)]
    bank_accounts: Option<usize>,
    /// Instead, among this many users, time payments, a year's report, and a file of restrictions
    #[arg(long)]
    platform_users: Option<usize>,
    /// Instead, import this many customers with an account and an authorisation, and a tenth as many, and export them in full
    #[arg(long)]
    customers: Option<usize>,
    /// Instead, time deliveries with 2,000 messages waiting, and with 200,000
    #[arg(long)]
    backlog: bool,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let (options, postgres) = (Options::parse(), std::env::var("KAIHU_TEST_POSTGRES").ok());
    let (ours, theirs) =
        (Path::new(env!("CARGO_BIN_EXE_kaihu")), options.against.map(|path| path.canonicalize().unwrap()));
    if let Some(minutes) = options.mixed_minutes {
        return mixed::run(&Installation::with_users(ours, postgres.as_deref(), USERS).await, minutes).await;
    }
    for postgres in [None].into_iter().chain(postgres.as_deref().map(Some)) {
        println!("== {}", if postgres.is_some() { "PostgreSQL" } else { "SQLite" });
        if let Some(customers) = options.customers {
            moving::measure(ours, postgres, customers / 10).await;
            moving::measure(ours, postgres, customers).await;
            continue;
        } else if options.backlog {
            backlog::measure(ours, postgres).await;
            continue;
        }
        match (options.users, options.bank_accounts, options.platform_users) {
            (.., Some(users)) => platform::measure(&Installation::with_users(ours, postgres, users).await).await,
            (Some(users), ..) => at_scale(ours, theirs.as_deref(), postgres, users).await,
            (_, Some(accounts), _) => bank::measure(&Installation::with_users(ours, postgres, accounts).await).await,
            _ => side_by_side(ours, theirs.as_deref(), postgres).await,
        }
    }
}

async fn side_by_side(ours: &Path, theirs: Option<&Path>, postgres: Option<&str>) {
    let site = Installation::with_users(ours, postgres, USERS).await;
    let mut starts = Vec::new();
    for _ in 0..5 {
        starts.push(site.serve().await.start.as_secs_f64() * 1000.0);
    }
    let server = site.serve().await;
    // The pool and the worker are still starting when the first answer goes out.
    tokio::time::sleep(std::time::Duration::from_secs(3)).await;
    println!(
        "start to first answer: {:.0} ms; idle: {:.1} MB",
        percentile(&mut starts, 50),
        megabytes(&server.process, "VmRSS:")
    );
    let mut last_release = None;
    if let Some(binary) = theirs {
        print!("the last release's ");
        let site = Installation::with_users(binary, postgres, USERS).await;
        last_release = Some((site.serve().await, site));
    }
    throughput::measure(&site, &server, last_release.as_ref().map(|(server, site)| (site, server))).await;
}

async fn at_scale(ours: &Path, theirs: Option<&Path>, postgres: Option<&str>, users: usize) {
    // On PostgreSQL the import's target is a rate, and needs no yardstick.
    if let Some(binary) = theirs.filter(|_| postgres.is_none()) {
        print!("the last release's ");
        Installation::with_users(binary, postgres, users).await;
    }
    scale::compare([
        Installation::with_users(ours, postgres, users / 10).await,
        Installation::with_users(ours, postgres, users).await,
    ])
    .await;
}

fn percentile(figures: &mut [f64], percent: usize) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[figures.len() * percent / 100]
}
