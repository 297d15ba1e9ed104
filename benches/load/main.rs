//! The benchmark: `cargo bench`, and through `.ci/with-postgres` for PostgreSQL too.

mod client;
mod scale;
mod server;
mod throughput;

use client::Connection;
use server::{Installation, megabytes};

#[tokio::main(flavor = "current_thread")]
async fn main() {
    println!("== SQLite");
    measure(None).await;
    if let Ok(url) = std::env::var("KAIHU_TEST_POSTGRES") {
        println!("== PostgreSQL");
        measure(Some(&url)).await;
    }
}

async fn measure(postgres: Option<&str>) {
    let site = Installation::with_users(postgres, 100_000).await;
    let (server, start) = site.serve().await;
    // The pool and the worker are still starting when the first answer goes out.
    tokio::time::sleep(std::time::Duration::from_secs(3)).await;
    let [idle, own] = ["VmRSS:", "RssAnon:"].map(|field| megabytes(&server.0, field));
    println!("start to first answer: {} ms; idle: {idle:.1} MB, {own:.1} MB of it not mapped files", start.as_millis());
    throughput::measure(&site).await;
    println!("peak after 500 parallel sign-ins: {:.1} MB", megabytes(&server.0, "VmHWM:"));
    if postgres.is_some() {
        return scale::compare(&[&site]).await;
    }
    let large = Installation::with_users(None, 1_000_000).await;
    let _server = large.serve().await;
    scale::compare(&[&site, &large]).await;
}

/// Of the `n`th user in a scattered order.
async fn get_user(site: &Installation, connection: &mut Connection, n: usize) -> bool {
    let body = format!(r#"{{"mobileNo":"{}"}}"#, server::mobile(site.scattered(n)));
    connection.send("POST /user/info/getUser", &site.partner, &body).await.contains("idCardNo")
}

fn percentile(figures: &mut [f64], percent: usize) -> f64 {
    figures.sort_by(f64::total_cmp);
    figures[figures.len() * percent / 100]
}
