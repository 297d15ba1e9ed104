//! A release's folder, and today's app started on its dump.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use kaihu::domain::time::Time;

use crate::support::*;

pub struct Release(PathBuf);

/// A database as the release left it, before today's code has opened it.
pub struct Dump {
    pub home: Arc<Home>,
    pub notes: Value,
    peers: HashMap<String, Peer>,
    /// All but the master key.
    settings: String,
}

pub struct Upgraded {
    pub site: Site,
    /// What `tests/releases/scenes` wrote down.
    pub notes: Value,
    peers: HashMap<String, Peer>,
}

#[track_caller]
pub fn text(value: &Value) -> &str {
    value.as_str().expect("the release has a note of this")
}

/// Today's app on each release's dump: as it was left, and after a key rotation.
pub async fn upgraded() -> Vec<Upgraded> {
    upgrade_each(Release::all(), "").await
}

/// Only the releases that have this note, which is a JSON pointer.
pub async fn upgraded_with(note: &str) -> Vec<Upgraded> {
    upgraded_under(note, "").await
}

/// The same, with further lines of `Rocket.toml`.
pub async fn upgraded_under(note: &str, settings: &str) -> Vec<Upgraded> {
    upgrade_each(Release::having(note), settings).await
}

async fn upgrade_each(releases: Vec<Release>, settings: &str) -> Vec<Upgraded> {
    let mut all = Vec::new();
    for release in releases {
        all.push(release.load_under(settings).await.upgrade().await);
        let rotated = release.load_under(settings).await.with_key_in_file().upgrade().await;
        rotated.site.home.rotate_key().await;
        all.push(rotated);
    }
    all
}

impl Release {
    pub fn all() -> Vec<Self> {
        let entries = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/releases").read_dir().unwrap();
        let folders = entries.map(|entry| entry.unwrap().path()).filter(|path| path.join("commit").exists());
        let releases: Vec<_> = folders.map(Self).collect();
        assert!(!releases.is_empty());
        releases
    }

    /// Never none, or a test would pass without looking at anything.
    pub fn having(note: &str) -> Vec<Self> {
        let mut releases = Self::all();
        releases.retain(|release| release.json("sqlite").pointer(note).is_some());
        assert!(!releases.is_empty(), "no release has a note at {note}");
        releases
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.join(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(&format!("{name}.json"))).unwrap()
    }

    pub fn entries(&self, name: &str) -> serde_json::Map<String, Value> {
        let entries = self.json(name).as_object().unwrap().clone();
        assert!(!entries.is_empty());
        entries
    }

    pub async fn load(&self) -> Dump {
        self.load_under("").await
    }

    pub async fn load_under(&self, settings: &str) -> Dump {
        let postgres = fresh_postgres();
        let database = if postgres.is_some() { "postgres" } else { "sqlite" };
        let (notes, mut sql) = (self.json(database), self.read(&format!("{database}.sql")));
        let mut peers = HashMap::new();
        for id in notes["partners"].as_object().unwrap().keys() {
            let peer = Peer::start().await;
            sql = sql.replace(&format!("http://{id}.test"), &peer.origin);
            peers.insert(id.clone(), peer);
        }
        // Every code in the dump was asked for from this address, within the hour.
        let settings = format!("throttle.codes_per_address_per_hour = 1000\n{settings}");
        let home = Home::on(postgres, &format!("master_key = {}\n{settings}", notes["master_key"]));
        std::fs::create_dir(home.path("data")).unwrap();
        home.execute(&sql).unwrap();
        Dump { home: Arc::new(home), notes, peers, settings }
    }
}

impl Dump {
    pub fn with_key_in_file(self) -> Self {
        std::fs::write(self.home.path("data/master.key"), text(&self.notes["master_key"])).unwrap();
        self.home.configure(&self.settings);
        self
    }

    pub async fn upgrade(self) -> Upgraded {
        let Self { home, notes, peers, .. } = self;
        Upgraded { site: Site::inside_at(home, Time(notes["dumped_at"].as_i64().unwrap())).await, notes, peers }
    }
}

impl Upgraded {
    #[track_caller]
    pub fn mobile(&self, role: &str) -> &str {
        text(&self.notes["people"][role]["mobile"])
    }

    #[track_caller]
    pub fn uid(&self, role: &str) -> &str {
        text(&self.notes["people"][role]["uid"])
    }

    #[track_caller]
    pub fn id_card(&self, role: &str) -> &str {
        text(&self.notes["people"][role]["id_card"])
    }

    pub fn partner(&self, id: &str) -> Partner<'_> {
        let noted = |name: &str| text(&self.notes["partners"][id][name]).to_owned();
        let (secret, webhook_secret, peer) = (noted("secret"), noted("webhook_secret"), self.peers[id].clone());
        Partner { site: &self.site, credentials: Credentials { id: id.into(), secret, webhook_secret, peer } }
    }

    /// A browser that was left open, with no page loaded.
    pub fn browser(&self, role: &str) -> Browser<'_> {
        let cookies = serde_json::from_value(self.notes["tabs"][role]["cookies"].clone()).unwrap();
        Browser { cookies, ..self.site.browser() }
    }

    /// That browser, with its page loaded again.
    pub async fn tab(&self, role: &str) -> Browser<'_> {
        self.browser(role).get(text(&self.notes["tabs"][role]["url"])).await.clone()
    }

    /// That browser, after entering the code that the release sent.
    pub async fn answer_code(&self, role: &str) -> Browser<'_> {
        self.tab(role).await.submit(&[("code", text(&self.notes["tabs"][role]["code"]))]).await.clone()
    }

    pub async fn sign_in(&self, role: &str) -> Browser<'_> {
        self.site.sign_in(self.mobile(role), PASSWORD).await
    }

    /// The user's page in the console.
    pub async fn dossier(&self, role: &str) -> Browser<'_> {
        self.tab("support").await.get(&format!("/staff/users/{}", self.uid(role))).await.is("staff-user").clone()
    }

    /// What the partner `shop` is told when it asks by its own id alone.
    pub async fn report(&self, role: &str) -> Value {
        self.partner("shop").get(&format!("/openapi/user/query?third_party_user_id={role}")).await.json
    }

    /// What the partner `shop` is told when it asks.
    pub async fn standing(&self, role: &str) -> Value {
        let query = format!("/openapi/user/query?id_card={}&third_party_user_id={role}", self.id_card(role));
        self.partner("shop").get(&query).await.json
    }
}
