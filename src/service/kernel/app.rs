use std::path::Path;
use std::sync::{Arc, OnceLock};

use time::Date;
use tokio::sync::Notify;
use url::Url;

use super::hasher::Hasher;
use super::keys::Keys;
use super::metrics::Metrics;
use super::partner::PartnerCache;
use super::signer::Signers;
use super::workers::Workers;
use super::{Clock, Result, StartError};
use crate::bank::Custodian;
use crate::clouds::real_names::RealNameVendor;
use crate::config::Settings;
use crate::domain::time::Time;
use crate::private_files;
use crate::store::{Conn, Database, SqliteAccess, installation};
use crate::upstreams::Upstreams;

/// Everything that outlives a request.
pub struct App {
    pub settings: Settings,
    /// Signalled by each commit that leaves work for the worker.
    pub wake: Notify,
    pub metrics: Metrics,
    pub(crate) keys: Arc<Keys>,
    pub(crate) database: Database,
    pub(crate) hasher: Hasher,
    /// Threads that estimate password strength and draw captchas.
    pub(crate) form_checks: Workers,
    /// Decodes pictures on a single thread, so that only one is ever unpacked in memory.
    pub(crate) pictures: Workers,
    pub(crate) bank: Custodian,
    pub(crate) real_names: Option<RealNameVendor>,
    pub(crate) upstreams: Upstreams,
    pub(crate) partners: PartnerCache,
    pub(crate) signers: Signers,
    /// The URL at which passkeys work. `passkeys` computes it once, since most pages need it.
    pub(crate) passkey_url: OnceLock<Option<Url>>,
    clock: Arc<dyn Clock>,
}

impl App {
    /// Creates the data folder and the key if they are missing, and migrates.
    pub async fn open(settings: Settings, clock: Arc<dyn Clock>) -> Result<Arc<Self>, StartError> {
        create_private_dir(&settings.data_dir)?;
        let mut conn = Conn::open(&settings.database().url)?;
        installation::migrate(&mut conn)?;
        let keys = Arc::new(Keys::load(&settings, &mut conn)?);
        let database = Database::open(&settings.database(), SqliteAccess::ReadOnly).await?;
        let bank = Custodian::of(&settings, &database, &clock)?;
        let hasher = Hasher::start(&settings.passwords, Arc::clone(&keys))?;
        let (partners, real_names) = (PartnerCache::default(), RealNameVendor::of(&settings.identity)?);
        Ok(Arc::new(Self {
            upstreams: Upstreams::of(&settings.upstream)?,
            settings,
            wake: Notify::new(),
            metrics: Default::default(),
            keys,
            database,
            hasher,
            form_checks: Workers::start("form checks", 1, 128)?,
            pictures: Workers::start("pictures", 1, 32)?,
            bank,
            real_names,
            partners,
            signers: Signers::default(),
            passkey_url: OnceLock::new(),
            clock,
        }))
    }

    pub fn now(&self) -> Time {
        self.clock.now()
    }

    pub fn today(&self) -> Date {
        self.now().date(self.settings.time_zone)
    }

    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.settings.base_url())
    }

    /// What a form must carry to show that it came from a page we gave this browser.
    pub fn csrf_token(&self, browser: &str) -> String {
        self.keys.hash(&["csrf", browser])
    }
}

pub(crate) fn create_private_dir(path: &Path) -> Result<(), StartError> {
    private_files::create_folder(path)
        .map_err(|cause| StartError(format!("cannot create {} ({cause}): set `data_dir`", path.display())))
}
