//! Successes a second, each beside its yardstick.

use std::time::{Duration, Instant};

use rocket::futures::future::join_all;

use super::client::{Connection, rate};
use super::percentile;
use super::server::{Installation, Server, megabytes};
use super::work::{Crowd, Work};

const ROUNDS: usize = 9;
/// A confirmation's ratio is close to its target, and differs by a tenth from one round to the next.
const CONFIRMATION_ROUNDS: usize = 41;
const SPAN: Duration = Duration::from_secs(1);
/// An opening takes up to a second, and at a round's two ends the cores are not full.
const OPENINGS_SPAN: Duration = Duration::from_secs(5);
/// The login password; the payment password, and its comparison with that; and its check when authorising.
const HASHES_IN_AN_OPENING: f64 = 4.0;

async fn load(crowd: &Crowd<'_>, port: u16, work: Work) -> f64 {
    let connections = if let Work::SignIn | Work::Opening | Work::Payment | Work::Confirmation = work { 8 } else { 32 };
    let span = if let Work::Opening = work { OPENINGS_SPAN } else { SPAN };
    if let Work::Confirmation = work {
        crowd.open_payment_pages(port).await;
    }
    rate(port, connections, span, async |connection, _| crowd.does(work, connection).await).await
}

pub async fn measure(site: &Installation, server: &Server, last_release: Option<(&Installation, &Server)>) {
    let port = server.port;
    let crowd = Crowd::gather(site, port).await.with_tokens(port).await;
    let at_once =
        join_all((0..500).map(async |_| crowd.does(Work::SignIn, &mut Connection::open(port).await.unwrap()).await));
    assert!(at_once.await.into_iter().all(|signed_in| signed_in));
    println!("peak after 500 parallel sign-ins: {:.1} MB", megabytes(&server.process, "VmHWM:"));

    let ours = async |work| load(&crowd, port, work).await;
    let mut theirs = None;
    if let Some((site, server)) = last_release {
        theirs = Some((Crowd::gather(site, server.port).await.with_tokens(server.port).await, server.port));
    }
    for work in
        [Work::SignIn, Work::GetUser, Work::Profile, Work::Cas, Work::CasOfOneUser, Work::OidcCode, Work::UserInfo]
    {
        match &theirs {
            Some((crowd, port)) => {
                compare(work, &ours, "the last release", async || load(crowd, *port, work).await).await
            }
            None => {
                let health =
                    async |it: &mut Connection, _| it.send("GET /healthz", "", "").await.starts_with("HTTP/1.1 200");
                compare(work, &ours, "/healthz", async || rate(port, 32, SPAN, &health).await).await;
            }
        }
    }
    openings_and_payments(site, &crowd, port).await;
}

pub async fn openings_and_payments(site: &Installation, crowd: &Crowd<'_>, port: u16) {
    let ours = async |work| load(crowd, port, work).await;
    site.fill_bank_tables();
    compare(Work::Opening, &ours, "its hashes alone", async || on_every_core(argon2id) / HASHES_IN_AN_OPENING).await;
    for work in [Work::Payment, Work::Confirmation] {
        compare(work, &ours, "its hash alone", async || on_every_core(argon2id)).await;
    }
}

/// The two take turns, since a shared machine's speed drifts.
async fn compare(work: Work, ours: impl AsyncFn(Work) -> f64, yardstick: &str, theirs: impl AsyncFn() -> f64) {
    let (mut rates, mut bases) = (Vec::new(), Vec::new());
    // Not counted: new connections have yet to prepare their statements.
    theirs().await;
    ours(work).await;
    let rounds = if let Work::Confirmation = work { CONFIRMATION_ROUNDS } else { ROUNDS };
    for _ in 0..rounds {
        bases.push(theirs().await);
        rates.push(ours(work).await);
    }
    let mut ratios: Vec<f64> = rates.iter().zip(&bases).map(|(rate, base)| rate / base).collect();
    let [rate, base, ratio] = [&mut rates, &mut bases, &mut ratios].map(|figures| percentile(figures, 50));
    println!(
        "{work:?}: {rate:.0}/s = {ratio:.2} x {yardstick} ({base:.0}/s); rounds {:.2} to {:.2}",
        ratios[0],
        ratios[rounds - 1]
    );
}

/// The default cost and engine, with memory that it reuses.
fn argon2id() -> impl FnMut() {
    let cost =
        argon2_rust::Params::builder().memory(argon2_rust::params::Memory::mib(19)).passes(2).lanes(1).build().unwrap();
    let mut hasher =
        argon2_rust::Argon2::new(argon2_rust::Algorithm::Argon2id, argon2_rust::Version::V0x13, cost).hasher();
    move || drop(hasher.hash(b"password", b"some-salt").unwrap())
}

fn on_every_core<Job: FnMut()>(job: impl Fn() -> Job + Sync) -> f64 {
    let start = Instant::now();
    let for_the_span = || std::iter::repeat_with(job()).take_while(|()| start.elapsed() < SPAN).count() + 1;
    let done: usize = std::thread::scope(|scope| {
        let threads: Vec<_> =
            (0..std::thread::available_parallelism().unwrap().get()).map(|_| scope.spawn(for_the_span)).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).sum()
    });
    done as f64 / start.elapsed().as_secs_f64()
}
