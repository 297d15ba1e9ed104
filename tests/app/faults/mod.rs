//! Faults, against real processes.

mod failover;
mod instances;
mod postgres;
mod shared_commits;

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use reqwest::Method;

use crate::support::*;

#[derive(Default)]
pub struct Progress {
    asked: Cell<u32>,
    pub acknowledged: RefCell<Vec<String>>,
}

impl Progress {
    pub async fn wait_for_more(&self, more: usize) {
        let enough = self.acknowledged.borrow().len() + more;
        eventually("some load", async || (self.acknowledged.borrow().len() >= enough).then_some(())).await;
    }
}

/// Registers new mobiles until a call is not acknowledged, and gives that call's status if it had one.
pub async fn keep_registering(shop: &Partner<'_>, progress: &Progress) -> Option<u16> {
    keep_registering_until(shop, progress, &Cell::new(false)).await
}

async fn keep_registering_until(shop: &Partner<'_>, progress: &Progress, is_over: &Cell<bool>) -> Option<u16> {
    for _ in (0..5000).take_while(|_| !is_over.get()) {
        let n = progress.asked.replace(progress.asked.get() + 1);
        let body = json!({"mobile": format!("198{n:08}"), "password": PASSWORD, "third_party_user_id": n});
        let response = shop.request(Method::POST, "/openapi/user/register").json(&body).send().await.ok()?;
        if response.status() != 200 {
            return Some(response.status().as_u16());
        }
        let answer: Value = response.json().await.ok()?;
        progress.acknowledged.borrow_mut().push(answer["htouhui_user_id"].as_str().unwrap().to_owned());
    }
    None
}

/// The numbers of the users who have all their parts. No user may lack one.
pub fn whole_users(home: &Home) -> Vec<String> {
    let parts = [
        "identifiers WHERE uid",
        "passwords WHERE owner",
        "partner_links WHERE uid",
        "audit WHERE uid",
        "events WHERE uid",
        "outbox WHERE uid",
    ];
    let whole = parts.map(|part| format!("EXISTS (SELECT 1 FROM {part} = u.uid)")).join(" AND ");
    assert_eq!(home.count(&format!("users u WHERE NOT ({whole})")), 0);
    home.select("user_no", "users")
}

#[tokio::test]
async fn twenty_kills_during_parallel_registrations_lose_no_one_who_was_acknowledged() {
    let (home, progress) = (Arc::new(Home::new("")), Progress::default());
    let credentials = Site::binary(&home).await.partner("shop", "open").await.credentials;
    for round in 1..=20 {
        let site = Site::binary(&home).await;
        let shop = Partner { site: &site, credentials: credentials.clone() };
        let kill = async {
            progress.wait_for_more(1 + round % 5).await;
            site.process().signal("KILL");
        };
        tokio::join!(join_all((0..6).map(|_| keep_registering(&shop, &progress))), kill);
    }
    let stored = whole_users(&home);
    assert!(progress.acknowledged.borrow().iter().all(|number| stored.contains(number)));
}

#[tokio::test]
async fn while_mail_sms_and_the_partner_are_down_requests_succeed_and_then_everything_arrives() {
    let (smtp, sms) = (Smtp::start().await, Peer::start().await);
    let settings = format!(
        "{}\nsms.provider = 'http'\nsms.http = {{ url = '{}', secret = '{GATEWAY_SECRET}' }}",
        smtp.settings, sms.origin
    );
    let site = Site::binary(&Arc::new(Home::new(&settings))).await;
    let shop = site.partner("shop", "open,member").await;
    smtp.reply_to_recipients("421 closing");
    sms.follow(|_| Script::HangUp);
    shop.peer.follow(|_| Script::HangUp);
    shop.host(json!({"loginEmail": EMAIL})).await.is(200, "OK");
    site.browser().get(&shop.ask_to_open(json!({})).await.text("/url")).await.submit(&[("step", "leave")]).await;
    site.settle().await;
    assert_eq!(site.home.count("outbox WHERE state = 'queued'"), 3);

    smtp.reply_to_recipients("250 ok");
    sms.answer(200);
    shop.peer.answer(200);
    site.home.execute("UPDATE outbox SET next_attempt_at = 0").unwrap();
    eventually("delivery", async || (site.home.count("outbox WHERE state = 'sent'") == 3).then_some(())).await;
    assert_eq!(smtp.letters().len(), 1);
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn five_hundred_parallel_sign_ins_keep_memory_bounded_and_pages_coming() {
    let site = Site::binary(&Arc::new(Home::new("passwords.memory_kib = 19456\nmetrics.token = 'a-long-token'"))).await;
    site.register(MOBILE).await;
    let peak_mib = || site.process().peak_mib();
    let (before, form) = (peak_mib(), [("username", MOBILE), ("password", PASSWORD)]);
    let sign_in = async |_| site.http.post(site.url("/cas/v1/tickets")).form(&form).send().await.unwrap().status();
    let pages = async {
        let queue_is_long = async || {
            let metrics = site
                .http
                .get(site.url("/metrics"))
                .bearer_auth("a-long-token")
                .send()
                .await
                .unwrap()
                .text()
                .await
                .unwrap();
            metrics.lines().any(|line| line.strip_prefix("kaihu_hash_queue ").is_some_and(|waiting| waiting.len() == 3))
        };
        eventually("a queue", async || queue_is_long().await.then_some(())).await;
        site.browser().get("/login").await.is("portal-login");
        assert!(site.home.count("sessions") < 500, "the page waited for the hashes");
    };
    let (statuses, ()) = tokio::join!(join_all((0..500).map(sign_in)), pages);
    let log = site.process().log();
    let trouble: Vec<_> = log.lines().filter(|line| !line.contains(" INFO ")).take(10).collect();
    assert_eq!(count(&statuses, |status| *status == 201), 500, "{trouble:#?}");
    assert!(peak_mib() < before + 60 + 19 * std::thread::available_parallelism().unwrap().get());
}

#[tokio::test]
async fn no_body_and_no_path_brings_a_500_from_any_route() {
    let site = Site::binary(&Arc::new(Home::new("throttle.failures_per_address_per_hour = 100000"))).await;
    let (partner, browser) = (site.partner("all", "open,member,channel,wallet,sso").await, site.register(MOBILE).await);
    let inside = Site::start().await;
    let rocket = kaihu::web::rocket(inside.app().unwrap(), kaihu::config::defaults()).unwrap();
    let names = [
        "identifier",
        "password",
        "code",
        "session",
        "partner",
        "action",
        "step",
        "service",
        "ticket",
        "next",
        "TGT",
        "captcha",
        "captcha_id",
    ];
    let odd_fields = names.map(|name| format!("{name}=%00%ff")).join("&");
    let bodies = [
        "x".repeat(70_000),
        "[".repeat(30_000),
        "{\"a\":".into(),
        format!("csrf={}&{odd_fields}", browser.form(&[]).1["csrf"]),
    ];
    for route in rocket.routes().filter(|route| !route.uri.path().contains("logout")) {
        let path: Vec<&str> = route
            .uri
            .path()
            .split('/')
            .map(|segment| if segment.starts_with('<') { "%00%27%ff" } else { segment })
            .collect();
        let (method, url) =
            (route.method.as_str().parse::<Method>().unwrap(), format!("{}?{odd_fields}", path.join("/")));
        for body in bodies.iter().take(if method == Method::POST { 4 } else { 0 }).chain([&String::new()]) {
            let request = browser.request(method.clone(), &url).basic_auth(&partner.id, Some(&partner.secret));
            let response = request.body(body.clone()).send().await.unwrap();
            assert!(!response.status().is_server_error(), "{method} {}", route.uri);
        }
    }
    let log = site.process().log();
    assert!(!log.contains("ERROR") && !log.contains("panicked"), "{log}");
}
