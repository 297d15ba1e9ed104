//! A steady mix of all the work on two instances, minute by minute.

use std::io::Write;
use std::time::{Duration, Instant};

use rocket::futures::future::join_all;

use super::client::Connection;
use super::percentile;
use super::server::{Installation, megabytes};
use super::work::{Crowd, Work};

/// How many of each a second, on each instance.
const MIX: [(Work, f64); 7] = [
    (Work::GetUser, 100.0),
    (Work::Profile, 50.0),
    (Work::UserInfo, 25.0),
    (Work::Cas, 10.0),
    (Work::OidcCode, 10.0),
    (Work::SignIn, 3.0),
    (Work::Opening, 0.5),
];

pub async fn run(site: &Installation, minutes: u32) {
    let servers = [site.serve().await, site.serve().await];
    let crowd = Crowd::gather(site, servers[0].port).await.with_tokens(servers[0].port).await;
    for minute in 1..=minutes {
        let streams =
            servers.iter().flat_map(|server| MIX.map(|(work, rate)| for_a_minute(&crowd, server.port, work, rate)));
        let disk = tokio::task::spawn_blocking(longest_wait_for_the_disk);
        let outcomes = join_all(streams).await.concat();
        let failures = outcomes.iter().filter(|(succeeded, _)| !succeeded).count();
        let mut times: Vec<f64> = outcomes.iter().map(|(_, milliseconds)| *milliseconds).collect();
        let (median, p99) = (percentile(&mut times, 50), percentile(&mut times, 99));
        let memory = servers.each_ref().map(|server| megabytes(&server.process, "VmRSS:"));
        println!(
            "minute {minute}: {} calls, {failures} failed, median {median:.1} ms, p99 {p99:.1} ms, {memory:.1?} MB; \
             the disk alone took up to {:.0?}",
            times.len(),
            disk.await.unwrap()
        );
    }
}

/// In a minute of small, synced writes. It tells a stall of the machine from one of ours.
fn longest_wait_for_the_disk() -> Duration {
    let (mut file, start) = (tempfile::tempfile_in(env!("CARGO_TARGET_TMPDIR")).unwrap(), Instant::now());
    let wait = |due: Instant| {
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
        file.write_all(b"x").and_then(|()| file.sync_data()).unwrap();
        due.elapsed()
    };
    (0..600).map(|tick| start + Duration::from_millis(100) * tick).map(wait).max().unwrap_or_default()
}

/// A call is timed from when it was due, so that a stall counts against those that it held up.
async fn for_a_minute(crowd: &Crowd<'_>, port: u16, work: Work, rate: f64) -> Vec<(bool, f64)> {
    let (mut connection, start, mut outcomes) = (Connection::open(port).await.unwrap(), Instant::now(), Vec::new());
    for call in 0..(rate * 60.0) as u32 {
        let due = start + Duration::from_secs_f64(f64::from(call) / rate);
        tokio::time::sleep_until(due.into()).await;
        outcomes.push((crowd.does(work, &mut connection).await, due.elapsed().as_secs_f64() * 1000.0));
    }
    outcomes
}
