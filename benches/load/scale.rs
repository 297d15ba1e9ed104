//! How long one look-up takes, at each size.

use std::time::Instant;

use kaihu::domain::signature::percent_encode;

use super::client::Connection;
use super::percentile;
use super::server::{Installation, Server, email, id_card, mobile, name};
use super::work::get_user;

const CALLS: usize = 1000;

struct Running {
    site: Installation,
    server: Server,
    staff: String,
}

pub async fn compare(sizes: [Installation; 2]) {
    let mut sites = Vec::new();
    for site in sizes {
        sites.push(Running { staff: site.add_staff().await, server: site.serve().await, site });
    }
    let sites = &sites;
    println!("median and p99 ms at {:?} users", sites.iter().map(|it| it.site.users).collect::<Vec<_>>());
    time("getUser", sites, async |it, connection, n| get_user(&it.site, connection, n).await).await;
    let searches: [(&str, &dyn Fn(usize) -> String); 8] = [
        ("mobile", &mobile),
        ("email", &email),
        ("ID number", &id_card),
        ("partner's id", &|n| format!("u{n}")),
        ("name", &name),
        ("last four", &|n| mobile(n)[7..].to_owned()),
        ("email's beginning", &|n| email(n)[..3].to_owned()),
        ("newest", &|_| String::new()),
    ];
    for (kind, text) in searches {
        time(&format!("search by {kind}"), sites, async |Running { site, staff, .. }, connection, n| {
            let target = format!("GET /staff/search?q={}", percent_encode(&text(site.scattered(n))));
            connection.send(&target, staff, "").await.contains("/staff/users/")
        })
        .await;
    }
}

/// One call at a time, to each site in turn, so that the machine's moods touch all of them alike.
async fn time(what: &str, sites: &[Running], call: impl AsyncFn(&Running, &mut Connection, usize) -> bool) {
    let mut runs = Vec::new();
    for site in sites {
        runs.push((site, Connection::open(site.server.port).await.unwrap(), Vec::new()));
    }
    for n in 0..CALLS {
        for (site, connection, times) in &mut runs {
            let start = Instant::now();
            assert!(call(site, connection, n).await, "a timed call failed");
            times.push(start.elapsed().as_secs_f64() * 1000.0);
        }
    }
    let figures = runs.iter_mut().map(|(_, _, times)| (percentile(times, 50), percentile(times, 99)));
    println!("  {what}: {:.2?}", figures.collect::<Vec<_>>());
}
