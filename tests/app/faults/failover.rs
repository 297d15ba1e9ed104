//! A primary and a real standby, both of this test's own.

use std::time::Instant;

use super::*;

struct Server {
    folder: String,
    port: u16,
}

/// Runs one of PostgreSQL's programs as the owner of its files.
fn run(command: &str) -> bool {
    let tools = std::env::var("KAIHU_TEST_PG_TOOLS").expect("run this through .ci/with-postgres");
    let ran = std::process::Command::new("sh").args(["-c", &format!("{tools}/{command}")]).output().unwrap();
    eprint!("{}", String::from_utf8_lossy(&ran.stderr));
    ran.status.success()
}

impl Server {
    fn new() -> Self {
        let port = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        Self { folder: kaihu::service::random::id(), port }
    }

    fn primary() -> Self {
        let server = Self::new();
        assert!(run(&format!("initdb -D {} -U kaihu -A trust -E UTF8 --no-sync", server.folder)));
        server.start();
        server
    }

    fn standby_of(primary: &Self) -> Self {
        let server = Self::new();
        assert!(run(&format!("pg_basebackup -d {} -D {} -R -c fast --no-sync", primary.url(), server.folder)));
        server.start();
        server
    }

    fn url(&self) -> String {
        format!("postgres://kaihu@127.0.0.1:{}/postgres", self.port)
    }

    fn start(&self) {
        self.control(&format!("start -o '-p {} -h 127.0.0.1 -k \"\" -F'", self.port));
    }

    fn control(&self, action: &str) {
        assert!(run(&format!("pg_ctl --silent --wait -D {0} -l {0}.log {action}", self.folder)));
    }

    fn execute(&self, sql: &str) {
        assert!(run(&format!("psql {} -qc \"{sql}\" -c 'SELECT pg_reload_conf()'", self.url())));
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        run(&format!("pg_ctl --silent --wait -D {} stop -m immediate", self.folder));
    }
}

/// `fail` takes the primary out of service. Whatever it does, the old server goes on answering reads.
async fn survives(fail: fn(&Server)) {
    let primary = Server::primary();
    let standby = Server::standby_of(&primary);
    primary.execute("ALTER SYSTEM SET synchronous_standby_names = '*'");
    let url = format!("postgres://kaihu@127.0.0.1:{},127.0.0.1:{}/postgres", primary.port, standby.port);
    let site = Site::binary(&Arc::new(Home::on(Some(url), "databases.main.timeout = 4"))).await;
    let (shop, progress) = (site.partner("shop", "open").await, Progress::default());
    let (primary, is_over) = (Arc::new(primary), Cell::new(false));
    let load = async || {
        while !is_over.get() {
            let ended = keep_registering_until(&shop, &progress, &is_over).await;
            assert!(is_over.get() || ended == Some(503), "{ended:?}: {}", site.process().log());
        }
    };
    let failover = async {
        progress.wait_for_more(50).await;
        let failing = Arc::clone(&primary);
        tokio::task::spawn_blocking(move || fail(&failing)).await.unwrap();
        let status = async || site.http.get(site.url("/readyz")).send().await.unwrap().status();
        eventually("the outage", async || (status().await == 503).then_some(())).await;
        standby.control("promote");
        let promoted_at = Instant::now();
        progress.wait_for_more(50).await;
        is_over.set(true);
        promoted_at.elapsed()
    };
    let (_, outage) = tokio::join!(join_all((0..6).map(|_| load())), failover);
    println!("fifty registrations were done {outage:?} after the promotion");
    assert!(outage.as_secs() < 10, "{outage:?}");
    site.sign_in("19800000000", PASSWORD).await.hides("try again");
    let stored = site.home.select("user_no", "users");
    assert!(progress.acknowledged.borrow().iter().all(|number| stored.contains(number)));
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_primary_that_crashes_and_comes_back_as_a_standby_is_left() {
    survives(|primary| {
        primary.execute("COPY (SELECT) TO PROGRAM 'touch standby.signal'");
        primary.control("stop -m immediate");
        primary.start();
    })
    .await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_primary_that_turns_read_only_and_breaks_no_connection_is_left() {
    survives(|primary| primary.execute("ALTER SYSTEM SET default_transaction_read_only = on")).await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
#[cfg(not(feature = "postgres-tls"))]
async fn a_server_that_demands_tls_is_told_apart() {
    let server = Server::primary();
    server.execute("COPY (SELECT 'hostssl all all all trust') TO PROGRAM 'cat > pg_hba.conf'");
    let home = Home::on(Some(server.url()), "");
    let refused = eventually("the refusal", async || Some(home.run(&["check"]).await).filter(|it| it.code == Some(1)));
    refused.await.failed_saying("--features postgres-tls");
}
