//! What a delivery, and an idle worker, cost beside a backlog.

use std::path::Path;
use std::time::{Duration, Instant};

use diesel::connection::SimpleConnection;
use diesel::{QueryableByName, RunQueryDsl};
use kaihu::service::partners;

use super::server::{Installation, Server, megabytes};

const TIMED: i64 = 2000;
const IDLE: Duration = Duration::from_secs(5);

#[derive(QueryableByName)]
struct Count {
    #[diesel(sql_type = diesel::sql_types::BigInt)]
    sent: i64,
}

/// In milliseconds, from `/proc`, which counts in hundredths of a second.
fn processor_time(server: &Server) -> u64 {
    let stat = std::fs::read_to_string(format!("/proc/{}/stat", server.process.id())).unwrap();
    stat.split(' ').skip(13).take(2).map(|ticks| ticks.parse::<u64>().unwrap() * 10).sum()
}

pub async fn measure(binary: &Path, postgres: Option<&str>) {
    for waiting in [TIMED, TIMED * 100] {
        let site = Installation::with_users(binary, postgres, 1).await;
        partners::send_test_notification(&site.operator().await, "bench".into(), site.partner.url.parse().unwrap())
            .await
            .unwrap();
        let (mut conn, columns) = (
            site.connect(),
            "message_id, channel, lane, partner_id, recipient, template, sealed_body, state, attempts, created_at",
        );
        let copies = format!(
            "INSERT INTO outbox ({columns}, next_attempt_at) WITH RECURSIVE numbers (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM numbers WHERE n < {waiting}) \
             SELECT {columns}, 0 FROM outbox, numbers; UPDATE outbox SET next_attempt_at = created_at + 3600000"
        );
        conn.batch_execute(&copies).unwrap();
        site.settle("outbox");
        let server = site.serve().await;
        tokio::time::sleep(Duration::from_secs(2)).await;
        let before = processor_time(&server);
        tokio::time::sleep(IDLE).await;
        let idle = (processor_time(&server) - before) as f64 / IDLE.as_secs_f64();

        conn.batch_execute("UPDATE outbox SET next_attempt_at = 0").unwrap();
        let mut sent = || {
            diesel::sql_query("SELECT count(*) AS sent FROM outbox WHERE state = 'sent'")
                .get_result::<Count>(&mut conn)
                .unwrap()
                .sent
        };
        let mut wait_for = async |count| {
            while sent() < count {
                tokio::time::sleep(Duration::from_millis(10)).await;
            }
            (Instant::now(), sent())
        };
        let ((start, first), (end, last)) = (wait_for(1).await, wait_for(TIMED).await);
        println!(
            "{waiting} waiting: {:.2} ms an attempt, peak {:.0} MB; idle, {idle:.0} ms of processor a second",
            (end - start).as_secs_f64() * 1000.0 / (last - first) as f64,
            megabytes(&server.process, "VmHWM:")
        );
    }
}
