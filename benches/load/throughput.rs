//! Successes a second, each beside its yardstick.

use std::time::{Duration, Instant};

use argon2::{Argon2, Block, Params};
use rocket::futures::future::join_all;

use super::client::{Connection, rate};
use super::server::{Installation, SERVICE};
use super::{get_user, percentile};

const ROUNDS: usize = 15;
const SPAN: Duration = Duration::from_secs(2);
const CONNECTIONS: usize = 32;
const LOGIN: &str = "username=bench&password=123456";

pub async fn measure(site: &Installation) {
    let (port, cookie) = (site.port, signed_in_cookie(site).await);
    let loaded =
        async |call: Call| rate(port, CONNECTIONS, SPAN, async |it, n| call.make(site, &cookie, it, n).await).await;
    for (what, call) in [("getUser", Call::GetUser), ("/profile", Call::Profile), ("CAS round trip", Call::Cas)] {
        compare((what, async || loaded(call).await), ("/healthz", async || loaded(Call::Health).await)).await;
    }
    let sign_in = async |it: &mut Connection, _| {
        it.send("POST /cas/v1/tickets", &site.partner, LOGIN).await.starts_with("HTTP/1.1 201")
    };
    compare(
        ("password sign-in", async || rate(port, 8, SPAN, &sign_in).await),
        ("bare Argon2id", async || bare_argon2()),
    )
    .await;
    let crowd = join_all((0..500).map(async |n| sign_in(&mut Connection::open(port).await.unwrap(), n).await)).await;
    assert!(crowd.into_iter().all(|signed_in| signed_in));
}

/// The two take turns, since a shared machine's speed drifts.
async fn compare((what, ours): (&str, impl AsyncFn() -> f64), (yardstick, theirs): (&str, impl AsyncFn() -> f64)) {
    let (mut rates, mut bases) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        bases.push(theirs().await);
        rates.push(ours().await);
    }
    let mut ratios: Vec<f64> = rates.iter().zip(&bases).map(|(rate, base)| rate / base).collect();
    let [rate, base, ratio] = [&mut rates, &mut bases, &mut ratios].map(|figures| percentile(figures, 50));
    println!(
        "{what}: {rate:.0}/s = {ratio:.3} x {yardstick} ({base:.0}/s); rounds {:.3} to {:.3}",
        ratios[0],
        ratios[ROUNDS - 1]
    );
}

#[derive(Clone, Copy)]
enum Call {
    Health,
    GetUser,
    Profile,
    Cas,
}

impl Call {
    async fn make(self, site: &Installation, cookie: &str, connection: &mut Connection, n: usize) -> bool {
        match self {
            Self::Health => connection.send("GET /healthz", "", "").await.starts_with("HTTP/1.1 200"),
            Self::GetUser => get_user(site, connection, n).await,
            Self::Profile => connection.send("GET /profile", cookie, "").await.contains("198****0000"),
            Self::Cas => {
                let redirect = connection.send(&format!("GET /cas/login?service={SERVICE}"), cookie, "").await;
                let Some((_, ticket)) = redirect.split_once("ticket=") else { return false };
                let validation = format!("GET /cas/serviceValidate?service={SERVICE}&ticket={}", &ticket[..32]);
                connection.send(&validation, "", "").await.contains("authenticationSuccess")
            }
        }
    }
}

async fn signed_in_cookie(site: &Installation) -> String {
    let mut connection = Connection::open(site.port).await.unwrap();
    let user = r#"{"loginName":"bench","password":"123456","mobile":"19800000000"}"#;
    connection.send("POST /user/pw/regist", &site.partner, user).await;
    let token = &connection.send("POST /cas/v1/tickets", "", LOGIN).await.split_once("TGT-").unwrap().1[..40];
    format!("Cookie: TGT=TGT-{token}; browser=bench\r\n")
}

/// The default cost on every core, each with a buffer that it reuses.
fn bare_argon2() -> f64 {
    let start = Instant::now();
    let hash_for_the_span = || {
        let (mut memory, mut output) = (vec![Block::new(); Params::DEFAULT.block_count()], [0; 32]);
        let hashes = std::iter::repeat_with(|| {
            Argon2::default()
                .hash_password_into_with_memory(b"password", b"some-salt", &mut output, &mut memory)
                .unwrap()
        });
        hashes.take_while(|()| start.elapsed() < SPAN).count() + 1
    };
    let hashes: usize = std::thread::scope(|scope| {
        let threads: Vec<_> =
            (0..std::thread::available_parallelism().unwrap().get()).map(|_| scope.spawn(hash_for_the_span)).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).sum()
    });
    hashes as f64 / start.elapsed().as_secs_f64()
}
