//! The app on a loopback port: inside the test with a clock that the test moves, or as the real binary.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Arc, Mutex};

use kaihu::config::{self, Settings};
use kaihu::domain::time::Time;
use kaihu::outbox::Worker;
use kaihu::service::{Actor, App, Clock, Ctx, SystemClock, partners};
use kaihu::web::Listener;
use rocket::figment::providers::{Format, Toml};
use time::macros::datetime;

use super::*;

/// Unlike the real address, so that a link built from anything else shows.
pub const BASE_URL: &str = "http://kaihu.test";

pub struct TestClock(AtomicI64);

impl Clock for TestClock {
    fn now(&self) -> Time {
        Time(self.0.load(Ordering::SeqCst))
    }
}

enum Engine {
    Inside { app: Arc<App>, worker: Arc<Worker>, clock: Arc<TestClock> },
    Binary(Process),
}

pub struct Site {
    engine: Engine,
    pub home: Arc<Home>,
    pub origin: String,
    pub http: reqwest::Client,
    /// The name of every page that a browser has been shown.
    pub pages_seen: Mutex<BTreeSet<String>>,
    /// The name of every form that a browser has sent with mistakes.
    pub forms_tried: Mutex<BTreeSet<String>>,
}

impl Site {
    pub async fn start() -> Self {
        Self::with("").await
    }

    pub async fn with(settings: &str) -> Self {
        Self::inside(Arc::new(Home::new(settings))).await
    }

    pub async fn inside(home: Arc<Home>) -> Self {
        Self::inside_at(home, datetime!(2030-06-15 10:00 +8).into()).await
    }

    /// Its worker runs only when the test calls `settle`.
    pub async fn inside_at(home: Arc<Home>, now: Time) -> Self {
        let figment = config::defaults().merge(Toml::file(home.path("Rocket.toml")).nested());
        let clock = Arc::new(TestClock(now.0.into()));
        let app = App::open(Settings::read(&figment).unwrap(), clock.clone()).await.unwrap();
        let listener = Listener::bind(kaihu::web::rocket(&app, figment).unwrap()).await.unwrap();
        let origin = format!("http://{}", listener.address().unwrap());
        tokio::spawn(listener.serve());
        Self::new(Engine::Inside { worker: Worker::new(&app).unwrap(), app, clock }, home, origin)
    }

    pub async fn binary(home: &Arc<Home>) -> Self {
        Self::of_process(home, Process::start(home, home.command(&[])).await)
    }

    pub fn of_process(home: &Arc<Home>, process: Process) -> Self {
        let origin = process.origin.clone();
        Self::new(Engine::Binary(process), Arc::clone(home), origin)
    }

    fn new(engine: Engine, home: Arc<Home>, origin: String) -> Self {
        Self { engine, home, origin, http: http(), pages_seen: Mutex::default(), forms_tried: Mutex::default() }
    }

    pub fn app(&self) -> Option<&Arc<App>> {
        match &self.engine {
            Engine::Inside { app, .. } => Some(app),
            Engine::Binary(_) => None,
        }
    }

    pub fn process(&self) -> &Process {
        let Engine::Binary(process) = &self.engine else { panic!("this site runs inside the test") };
        process
    }

    pub fn now(&self) -> Time {
        self.app().map_or_else(|| SystemClock.now(), |app| app.now())
    }

    pub fn advance(&self, by: Duration) {
        let Engine::Inside { clock, .. } = &self.engine else { panic!("a process has the real clock") };
        clock.0.store((clock.now() + by).0, Ordering::SeqCst);
    }

    /// Returns once every message that is due has had its attempt.
    pub async fn settle(&self) {
        let untried = "outbox WHERE state = 'queued' AND last_error IS NULL";
        match &self.engine {
            Engine::Inside { worker, .. } => worker.catch_up().await.unwrap(),
            Engine::Binary(_) => eventually("delivery", async || (self.home.count(untried) == 0).then_some(())).await,
        }
    }

    /// After a command has changed one. Any change made inside empties the cache, even one that fails.
    pub async fn forget_partners(&self) {
        if let Some(app) = self.app() {
            drop(partners::update(&Ctx::of(app, Actor::Operator), "no one".into(), Default::default()).await);
        }
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.origin)
    }

    pub fn browser(&self) -> Browser<'_> {
        Browser::new(self)
    }

    /// A new user, signed in.
    pub async fn register(&self, contact: &str) -> Browser<'_> {
        let mut browser = self.browser();
        browser
            .get("/register")
            .await
            .submit(&[("identifier", contact), ("password", PASSWORD), ("agree", "on")])
            .await;
        browser.enter_code(contact).await.is("portal-profile-overview");
        browser
    }

    /// A new user with a payment password, signed in.
    pub async fn activate(&self, contact: &str) -> Browser<'_> {
        let mut browser = self.register(contact).await;
        browser.get("/activate").await.choose_pin(PIN).await.says("Your account is active");
        browser
    }

    /// A new browser, after one try at signing in.
    pub async fn sign_in(&self, identifier: &str, password: &str) -> Browser<'_> {
        let mut browser = self.browser();
        browser.get("/login").await.sign_in(identifier, password).await;
        browser
    }

    /// A new browser, after the code that it asked for at `path`.
    pub async fn by_code(&self, path: &str, contact: &str) -> Browser<'_> {
        let mut browser = self.browser();
        browser.by_code(path, contact).await;
        browser
    }

    pub fn events(&self) -> Vec<String> {
        self.home.select("name", "events WHERE uid IS NOT NULL ORDER BY id")
    }
}
