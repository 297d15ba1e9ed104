//! Payments, a year's report, and a file of restrictions.

use std::time::Instant;

use diesel::connection::SimpleConnection;
use kaihu::service::{Clock, SystemClock};
use serde_json::{Map, Value, json};

use super::client::Connection;
use super::server::{Installation, mobile};
use super::work::Crowd;
use super::{percentile, throughput};

const PARTNERS: usize = 10;
const RESTRICTED: usize = 10_000;

pub async fn measure(site: &Installation) {
    let (staff, manager) = (site.add_staff().await, site.add_partner("risk", "--api manage --may reports --url"));
    let server = site.serve().await;
    throughput::openings_and_payments(site, &Crowd::gather(site, server.port).await, server.port).await;

    let first_day = fill_a_year(site);
    let connection = &mut Connection::open(server.port).await.unwrap();
    for (path, header, sign) in
        [("/staff/reports", staff, "id=\"funnel\""), ("/openapi/manage/report", manager, "\"total\"")]
    {
        let mut times = Vec::new();
        for _ in 0..21 {
            let start = Instant::now();
            assert!(connection.send(&format!("GET {path}?from={first_day}"), &header, "").await.contains(sign));
            times.push(start.elapsed().as_secs_f64() * 1000.0);
        }
        println!(
            "a year at {path}: median {:.0} ms, slowest {:.0}",
            percentile(&mut times, 50),
            percentile(&mut times, 99)
        );
    }

    let list: String = (0..RESTRICTED).map(|n| mobile(site.scattered(n)) + "\n").collect();
    std::fs::write(site.path("list.txt"), list).unwrap();
    let start = Instant::now();
    let ran = site.command("restrict list.txt --kind blacklisted --reason benchmark").output().unwrap();
    assert!(String::from_utf8_lossy(&ran.stdout).starts_with(&format!("{RESTRICTED} restricted")), "{ran:?}");
    println!("{RESTRICTED} users with accounts blacklisted from a file: {:.1} s", start.elapsed().as_secs_f64());
}

/// Gives every day and partner a row with every rounded time in it, and ten bank codes.
/// More users only make its numbers larger. Returns the first day.
fn fill_a_year(site: &Installation) -> time::Date {
    let times = (0..120).step_by(5).chain((120..600).step_by(15)).chain((600..=1800).step_by(60));
    let durations: Map<_, _> = times.map(|seconds: i32| (seconds.to_string(), Value::from(3))).collect();
    let steps = [
        "registered",
        "flows_started",
        "flows_signed_in",
        "flows_account_open",
        "flows_password_set",
        "flows_finished",
    ];
    let counts: Map<_, _> =
        steps.map(|name| (name.to_owned(), Value::from(site.users / 365 / PARTNERS))).into_iter().collect();
    let bank_codes: Map<_, _> = (0..10).map(|n| (format!("E{n:04}"), Value::from(2))).collect();
    let figures =
        json!({"counts": counts, "durations": durations, "declines": {"other": 20}, "bank_codes": bank_codes});
    let first_day = SystemClock.now().date(time::UtcOffset::UTC) - time::Duration::days(365);
    let mut conn = site.connect();
    for day in (0..365).map(|n| first_day + time::Duration::days(n)) {
        let rows: Vec<_> = (0..PARTNERS).map(|n| format!("('{day}', 'p{n}', '{figures}', TRUE)")).collect();
        let insert = format!("INSERT INTO figures (day, partner_id, counts, is_sum) VALUES {}", rows.join(","));
        conn.batch_execute(&insert).unwrap();
    }
    first_day
}
