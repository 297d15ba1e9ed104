//! What each of the busiest requests asks of PostgreSQL, counted on the wire.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

use crate::cas::login_url;
use crate::support::*;

/// The SQL of each round trip.
#[derive(Clone, Default)]
struct Wire(Arc<Mutex<Vec<String>>>);

impl Wire {
    async fn site(settings: &str) -> (Site, Self) {
        let mut url = url::Url::parse(&fresh_postgres().expect("run this through .ci/with-postgres")).unwrap();
        let (server, listener) =
            (url.socket_addrs(|| None).unwrap()[0], TcpListener::bind("127.0.0.1:0").await.unwrap());
        url.set_port(Some(listener.local_addr().unwrap().port())).unwrap();
        let (wire, listener) = (Self::default(), listener.into_std().unwrap());
        let relay = wire.clone();
        // On a thread of its own, since the test's own queries block this one.
        std::thread::spawn(move || {
            tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
                let listener = TcpListener::from_std(listener).unwrap();
                while let Ok((client, _)) = listener.accept().await {
                    tokio::spawn(relay.clone().relay(client, TcpStream::connect(server).await.unwrap()));
                }
            })
        });
        (Site::inside(Arc::new(Home::on(Some(format!("{url}&sslmode=disable")), settings))).await, wire)
    }

    async fn relay(self, client: TcpStream, server: TcpStream) -> std::io::Result<()> {
        client.set_nodelay(true).and(server.set_nodelay(true))?;
        let ((mut requests, mut to_client), (mut answers, mut to_server)) = (client.into_split(), server.into_split());
        tokio::spawn(async move { tokio::io::copy(&mut answers, &mut to_client).await });
        // Only the first message has no letter for its kind.
        let (mut kind, mut prepared, mut sql) = (None, HashMap::new(), String::new());
        loop {
            let length = requests.read_u32().await?;
            let mut body = vec![0; length as usize - 4];
            requests.read_exact(&mut body).await?;
            let texts: Vec<_> =
                body.split(|byte| *byte == 0).map(|it| String::from_utf8_lossy(it).into_owned()).collect();
            match kind {
                Some(b'P') => {
                    prepared.insert(texts[0].clone(), texts[1].clone());
                    sql = format!("PREPARE {}", texts[1]);
                }
                Some(b'B') => sql = prepared[&texts[1]].clone(),
                Some(b'Q') => self.0.lock().unwrap().push(texts[0].clone()),
                Some(b'S') => self.0.lock().unwrap().push(sql.clone()),
                _ => {}
            }
            to_server.write_all(&[kind.as_slice(), &length.to_be_bytes(), &body].concat()).await?;
            kind = Some(requests.read_u8().await?);
        }
    }

    /// Without those that refresh the keyring and the list of partners, which go by the clock and not by the request.
    /// The look at the keyring that follows each `BEGIN` does count.
    fn take(&self) -> Vec<String> {
        let mut has_just_begun = false;
        let mut trips = std::mem::take(&mut *self.0.lock().unwrap());
        trips.retain(|sql| {
            let is_of_keyring = sql.contains("\"installation\".\"key_generation\"");
            let is_by_the_clock = sql.ends_with("ORDER BY \"partners\".\"id\"") || (is_of_keyring && !has_just_begun);
            has_just_begun = sql.starts_with("BEGIN");
            !is_by_the_clock
        });
        trips
    }

    /// Of a second run, when its statements are prepared.
    async fn count(&self, what: &'static str, work: impl AsyncFn(&str)) -> (&'static str, usize) {
        work("19900000011").await;
        self.take();
        work("19900000012").await;
        let trips = outline(self.take());
        println!("{what}: {trips:#?}");
        (what, trips.len())
    }
}

/// Enough of each statement to recognise it by.
fn outline(trips: Vec<String>) -> Vec<String> {
    let shorten = |sql: String| match sql.split_once(" FROM ") {
        Some((_, source)) if sql.starts_with("SELECT") => format!("SELECT … FROM {source}"),
        _ => sql,
    };
    trips.into_iter().map(|sql| shorten(sql.replace('"', "")).chars().take(70).collect()).collect()
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn the_busiest_requests_make_so_many_round_trips() {
    let (site, wire) = Wire::site("databases.main.pool_size = 1").await;
    let (partner, app) = (site.partner("shop", "open,channel,sso").await, site.partner("app", "wallet").await);
    let mut user = partner.begin_opening().await;
    user.open_account().await;
    let client = crate::oidc::client(&site, "wiki", &[]).await;
    client.id_claims(user.clone().get(&client.url(&[])).await).await;
    let sign_in = async |_: &str| {
        let request = partner
            .request(reqwest::Method::POST, "/cas/v1/tickets")
            .form(&[("username", MOBILE), ("password", PASSWORD)]);
        assert_eq!(request.send().await.unwrap().status(), 201);
    };
    let cas = async |_: &str| {
        let ticket = user.clone().get(&login_url(&partner.url(""))).await.parameter("ticket");
        let validation =
            site.http.get(site.url("/cas/serviceValidate")).query(&[("service", partner.url("")), ("ticket", ticket)]);
        assert!(validation.send().await.unwrap().text().await.unwrap().contains("authenticationSuccess"));
    };
    let counts = [
        wire.count("sign-in", sign_in).await,
        wire.count("getUser", async |_| {
            _ = partner.channel("/user/info/getUser", json!({"mobileNo": MOBILE})).await.resp("0000")
        })
        .await,
        wire.count("/profile", async |_| assert!(user.is_signed_in().await)).await,
        wire.count("CAS", cas).await,
        wire.count("OIDC and the key set", async |_| {
            _ = client.id_claims(user.clone().get(&client.url(&[])).await).await
        })
        .await,
        wire.count("register", async |mobile| _ = partner.register(mobile, mobile).await.is(200, 0)).await,
        wire.count("getSmsCode", async |mobile| {
            _ = app.wallet("userSecurity/getSmsCode", json!({"mobileNum": mobile})).await.errcode(0)
        })
        .await,
    ];
    assert_eq!(
        counts,
        [
            ("sign-in", 7),
            ("getUser", 1),
            ("/profile", 1),
            ("CAS", 5),
            ("OIDC and the key set", 7),
            ("register", 10),
            ("getSmsCode", 11)
        ]
    );
}

/// From a partner's `register` to the browser's return, with every page between and the sandbox bank's own records.
#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_whole_opening_makes_so_many_round_trips() {
    let (site, wire) = Wire::site("databases.main.pool_size = 1").await;
    let partner = site.partner("shop", "open").await;
    let open = async |mobile: &str, id_card: &str| {
        let user_no = partner.register(mobile, mobile).await.text("/htouhui_user_id");
        let request = json!({"htouhui_user_id": user_no, "third_party_user_id": mobile, "id_card": id_card});
        let mut browser = site.browser();
        browser.get(&partner.ask_to_open(request).await.text("/url")).await.submit(&[("step", "prove")]).await;
        let mut of_requests = wire.take();
        let code = site.code(mobile).await;
        let mut of_worker = wire.take();
        assert_eq!(browser.submit(&[("code", &code)]).await.open_account().await.parameter("status"), "3");
        of_requests.extend(wire.take());
        site.settle().await;
        of_worker.extend(wire.take());
        (of_requests, of_worker)
    };
    // The first opening prepares the statements.
    open(MOBILE, ID_CARD).await;
    let (of_requests, of_worker) = open(OTHER_MOBILE, OTHER_ID_CARD).await;
    // Attempts that happen to end together are recorded together, so those statements vary in number.
    let (records, of_worker): (Vec<_>, _) =
        of_worker.into_iter().partition(|it| it.starts_with("UPDATE outbox SET state"));
    assert!((1..=6).contains(&records.len()), "{records:#?}");
    assert_eq!((of_requests.len(), of_worker.len()), (154, 73), "{:#?}", [of_requests, of_worker].map(outline));
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn confirming_a_payment_makes_so_many_round_trips() {
    let (site, wire) = Wire::site("databases.main.pool_size = 1").await;
    let shop = site.partner("shop", "open").await;
    let mut user = crate::after_opening::authorised(&shop).await;
    let mut confirming = Vec::new();
    // The first payment prepares the statements.
    for order_no in ["p1", "p2"] {
        user.get(&shop.link_to_pay(order_no).await).await;
        wire.take();
        assert_eq!(user.submit(&[("pay_password", PIN)]).await.parameter("state"), "confirmed");
        confirming = wire.take();
    }
    assert_eq!(confirming.len(), 9, "{:#?}", outline(confirming));
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn unrelated_requests_do_not_retry_over_the_days_sms() {
    let (site, wire) = Wire::site("throttle.codes_per_app_address_per_hour = 12").await;
    let partner = site.partner("shop", "open,wallet").await;
    wire.take();
    let ask =
        async |n| partner.wallet("userSecurity/getSmsCode", json!({"mobileNum": format!("199000001{n:02}")})).await;
    let answers = join_all((0..20).map(ask)).await;
    assert_eq!(count(&answers, |it| it.json["errcode"] == 0), 12);
    assert_eq!(count(&wire.take(), |sql| sql.starts_with("BEGIN")), 20);

    partner.register(MOBILE, "u1").await.is(200, 0);
    assert_eq!(count(&wire.take(), |sql| sql.contains("counters")), 0);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn an_opening_reads_no_other_users_pending_call_or_open_flow() {
    let (site, wire) = Wire::site("").await;
    wire.take();
    site.partner("shop", "open").await.begin_opening().await.open_account().await;
    let trips: Vec<_> = wire.take().iter().map(|sql| sql.replace('"', "")).collect();
    // One statement may read several tables, so each condition runs from its table to the next query.
    let queries = trips.iter().flat_map(|sql| sql.split("SELECT "));
    let conditions = queries
        .filter_map(|query| query.split_once(" WHERE "))
        .filter(|(what, _)| [" bank_operations", " flows"].iter().any(|table| what.contains(table)));
    let is_of_one = |condition: &&str| {
        ["uid =", "idempotency_key =", "token_hash =", "document_index ="].iter().any(|key| condition.contains(key))
    };
    let of_one: Vec<_> = conditions.map(|(_, condition)| condition).filter(is_of_one).collect();
    // With a plain comparison, the planner goes by the index on the state.
    let by_state = of_one.iter().find(|condition| condition.contains("state = "));
    assert!(of_one.len() > 20 && by_state.is_none(), "{by_state:?}");
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn tickets_that_no_one_validates_do_not_make_a_validation_cut_them_back() {
    let (site, wire) = Wire::site("").await;
    let (url, mut user) = (site.partner("shop", "sso").await.url(""), site.register(MOBILE).await);
    for _ in 0..40 {
        user.get(&login_url(&url)).await;
    }
    wire.take();
    let validation = site
        .http
        .get(site.url("/cas/serviceValidate"))
        .query(&[("service", url), ("ticket", user.parameter("ticket"))]);
    assert!(validation.send().await.unwrap().text().await.unwrap().contains("authenticationSuccess"));
    assert_eq!(count(&wire.take(), |sql| sql.starts_with("BEGIN")), 0);
}
