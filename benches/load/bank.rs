//! `kaihu reconcile` beside a running server, and a stop behind hanging calls, against a gateway in this process.

use std::process::Stdio;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use diesel::connection::SimpleConnection;
use diesel::{QueryableByName, RunQueryDsl};
use kaihu::domain::bank_card::BankCard;
use kaihu::domain::opening::BankAccountKind;
use kaihu::domain::signature::sign_webhook;
use kaihu::service::Ctx;
use kaihu::service::opening::BankDetails;
use kaihu::service::support::actions::{self, Action};
use rocket::futures::stream::{self, StreamExt};
use serde_json::{Value, json};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};

use super::client::{Connection, next_request};
use super::percentile;
use super::server::{Installation, Server, megabytes};
use super::work::get_user;

const SECRET: &str = "whsec_YmVuY2gtYmVuY2gtYmVuY2gtYmVuY2gt";
const HANGING: usize = 40;
/// The end of 2099-12-31 in the site's zone.
const EXPIRY: i64 = 4_102_416_000_000;

/// One account in 500 has lost its authorisation, which stays below the limit that would halt the run.
/// The first `HANGING` suspensions are never answered.
async fn play_gateway(mut stream: TcpStream, suspensions: Arc<AtomicUsize>) -> Option<()> {
    loop {
        let (head, body) = next_request(&mut stream).await?;
        let call: Value = serde_json::from_str(&body).ok()?;
        let answer = match call["type"].as_str()? {
            "account_state" => {
                let has_it = !call["user_no"].as_str()?.parse::<u64>().ok()?.is_multiple_of(500);
                let granted = has_it.then(|| json!({"partner_id": "bench", "cap_fen": 5, "ends_on": "2099-12-31"}));
                let account = json!({"state": "open", "suspended": false, "card_last_four": "0005", "authorisations": Vec::from_iter(granted)});
                json!({"status": "succeeded", "account": account})
            }
            "look_up" => json!({"status": "not_found"}),
            _ if suspensions.fetch_add(1, Ordering::SeqCst) < HANGING => std::future::pending().await,
            _ => json!({"status": "succeeded"}),
        };
        let time = head.split_once("webhook-timestamp: ")?.1.lines().next()?.parse().ok()?;
        let answer = answer.to_string();
        let signature = sign_webhook(SECRET, &format!("answer_{}", call["key"].as_str()?), time, &answer)?;
        let whole = format!(
            "HTTP/1.1 200 OK\r\nwebhook-signature: {signature}\r\nContent-Length: {}\r\n\r\n{answer}",
            answer.len()
        );
        stream.write_all(whole.as_bytes()).await.ok()?;
    }
}

#[derive(QueryableByName)]
struct Uid {
    #[diesel(sql_type = diesel::sql_types::Text)]
    uid: String,
}

async fn act(operator: &Ctx, user: &Uid, action: Action) {
    actions::act(operator, user.uid.clone(), action, "a benchmark").await.unwrap();
}

/// Only the app can seal a card, so staff enter one for each user, and it is then made their personal account.
async fn open_accounts(site: &Installation, operator: &Ctx, users: &[Uid]) {
    let details =
        BankDetails { number: BankCard::parse("6200000000000005").unwrap(), holder: "测试".into(), bank: None };
    let enter = Action::SetBankAccount(BankAccountKind::Biddee, Some(details));
    stream::iter(users).for_each_concurrent(4, |user| act(operator, user, enter.clone())).await;
    let rows = format!(
        "UPDATE bank_accounts SET kind = 'PERSONAL', trade_password_set = TRUE;
         DELETE FROM outbox; DELETE FROM undo_items; DELETE FROM safeguards;
         INSERT INTO authorisations (uid, partner_id, cap_fen, expires_at, granted_at) SELECT uid, 'bench', 5, {EXPIRY}, 0 FROM users"
    );
    site.connect().batch_execute(&rows).unwrap();
    site.settle("bank_accounts, authorisations, safeguards, undo_items, outbox");
}

pub async fn measure(site: &Installation) {
    let (listener, suspensions) = (TcpListener::bind("127.0.0.1:0").await.unwrap(), Arc::new(AtomicUsize::new(0)));
    site.add_settings(&format!(
        "bank.provider = 'http'\nbank.http = {{url = 'http://{}', secret = '{SECRET}', operations = ['account_state', 'suspend']}}",
        listener.local_addr().unwrap()
    ));
    let counted = Arc::clone(&suspensions);
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            tokio::spawn(play_gateway(stream, Arc::clone(&counted)));
        }
    });
    let users: Vec<Uid> = diesel::sql_query("SELECT uid FROM users").load(&mut site.connect()).unwrap();
    let operator = site.operator().await;
    open_accounts(site, &operator, &users).await;
    let server = site.serve().await;
    reconcile(site, &server).await;

    let arrival_of = async |count| {
        let start = Instant::now();
        while suspensions.load(Ordering::SeqCst) < count {
            assert!(start.elapsed().as_secs() < 120, "the stops did not arrive");
            tokio::time::sleep(Duration::from_millis(2)).await;
        }
        start.elapsed()
    };
    for user in &users[..HANGING] {
        act(&operator, user, Action::SetFundsStopped(true)).await;
    }
    arrival_of(HANGING).await;
    act(&operator, &users[HANGING], Action::SetFundsStopped(true)).await;
    println!("a stop behind {HANGING} hanging calls reached the bank in {:.2?}", arrival_of(HANGING + 1).await);
}

/// Meanwhile a partner asks the server about a user every 20 ms.
async fn reconcile(site: &Installation, server: &Server) {
    let mut connection = Connection::open(server.port).await.unwrap();
    let (start, mut memory, mut waits) = (Instant::now(), Vec::new(), Vec::new());
    let mut child =
        site.command("reconcile --rate 1000000").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        memory.extend(Some(megabytes(&child, "VmRSS:")).filter(|it| it.is_finite()));
        let asked_at = Instant::now();
        assert!(get_user(site, &mut connection, waits.len()).await, "the server failed meanwhile");
        waits.push(asked_at.elapsed().as_secs_f64() * 1000.0);
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    let (rate, output) = (site.users as f64 / start.elapsed().as_secs_f64(), child.wait_with_output().unwrap());
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && printed.contains(&format!("Accounts compared: {}.", site.users)), "{printed}");
    let after = [10, 50, 95].map(|percent| memory[memory.len() * percent / 100]);
    println!(
        "reconcile: {rate:.0} accounts/s; MB after 10, 50 and 95%: {after:.1?}. {}",
        printed.lines().next().unwrap()
    );
    println!(
        "  getUser meanwhile: median {:.1} ms, p99 {:.1} ms",
        percentile(&mut waits, 50),
        percentile(&mut waits, 99)
    );
}
