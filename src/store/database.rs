use std::sync::{Arc, OnceLock};
use std::time::Duration;

use diesel::r2d2::{NopErrorHandler, Pool};
use rocket::figment::Figment;
use rocket::{Build, Rocket};
use rocket_sync_db_pools::{Config, ConnectionPool, PoolResult, Poolable, database};
use tokio::sync::{Semaphore, SemaphorePermit, watch};

use super::connector::{Connector, LONGEST_IDLE, SqliteAccess, Suspicion};
use super::serving::Serving;
use super::writer::Writer;
use super::{Conn, Durability, Result, StoreError, is_postgres};

#[database("main")]
#[expect(dead_code, reason = "as a request guard it would hold a connection across hashes and network calls")]
struct Main(Conn);

impl Poolable for Conn {
    type Manager = Connector;
    type Error = StoreError;

    fn pool(name: &str, rocket: &Rocket<Build>) -> PoolResult<Self> {
        let config = Config::from(name, rocket)?;
        let pool = Pool::builder()
            .max_size(config.pool_size)
            .min_idle(Some(1))
            .connection_timeout(Duration::from_secs(config.timeout.into()))
            .test_on_check_out(is_postgres(&config.url))
            .idle_timeout(Some(LONGEST_IDLE))
            .error_handler(Box::new(NopErrorHandler))
            .build(Connector {
                url: config.url,
                is_down: rocket.state().cloned().unwrap_or_default(),
                suspicion: rocket.state().cloned().unwrap_or_default(),
                sqlite_access: rocket.state().copied().unwrap_or_default(),
            })?;
        rocket.state::<OnceLock<Pool<Connector>>>().map(|shared| shared.set(pool.clone()));
        Ok(pool)
    }
}

#[derive(Clone)]
pub struct Database {
    pool: ConnectionPool<Main, Conn>,
    is_down: watch::Sender<bool>,
    suspicion: Suspicion,
    /// The same pool, from which a free connection can be had without a trip to another thread.
    direct: Pool<Connector>,
    /// One for each connection, so that requests wait here, in order, and hold no thread meanwhile.
    connection_permits: Arc<Semaphore>,
    /// The permit for `LockMode::Queued`, so that at most one connection of this process waits for that database lock.
    turn: Arc<Semaphore>,
    /// `writer` and `serving` exist only on SQLite.
    writer: Option<Arc<Writer>>,
    serving: Option<Arc<Serving>>,
}

impl Database {
    pub(crate) async fn open(config: &Config, sqlite_access: SqliteAccess) -> Result<Self> {
        // `rocket_sync_db_pools` builds a pool only in a fairing, so a Rocket with no routes is ignited to get one.
        let figment = Figment::from(rocket::Config::default())
            .merge(("log_level", "off"))
            .merge(("shutdown.ctrlc", false))
            .merge(("databases.main", config));
        let (is_down, suspicion) = (watch::Sender::new(false), Suspicion::default());
        let rocket = rocket::custom(figment)
            .manage(is_down.clone())
            .manage(suspicion.clone())
            .manage(sqlite_access)
            .manage(OnceLock::<Pool<Connector>>::new())
            .attach(Main::fairing())
            .ignite()
            .await;
        let rocket = rocket.map_err(|error| StoreError::Setup(format!("cannot pool connections: {}", error.kind())))?;
        let pool = Main::pool(&rocket).cloned().ok_or(StoreError::Unavailable)?;
        let direct = rocket.state::<OnceLock<_>>().and_then(OnceLock::get).cloned().ok_or(StoreError::Unavailable)?;
        let writer =
            (!is_postgres(&config.url)).then(|| Writer::start(config.url.clone()).map(Arc::new)).transpose()?;
        Ok(Self {
            pool,
            is_down,
            suspicion,
            direct,
            connection_permits: Arc::new(Semaphore::new(config.pool_size as usize)),
            turn: Arc::new(Semaphore::new(1)),
            serving: writer.as_ref().map(|_| Arc::new(Serving::beside(&config.url))),
            writer,
        })
    }

    pub(crate) fn is_postgres(&self) -> bool {
        self.writer.is_none()
    }

    /// Has the pool check its connections before it hands them out, and drop those that cannot write.
    pub(crate) fn suspect_connections(&self) {
        self.suspicion.arouse();
    }

    /// On SQLite, takes the file lock that tells commands that a server is running. It is held until this is dropped.
    pub(crate) fn announce_server(&self) -> std::io::Result<()> {
        self.serving.as_ref().map_or(Ok(()), |serving| serving.announce())
    }

    /// Whether a server may be using the database. Always true on PostgreSQL, where servers can run on other machines.
    pub(crate) fn may_be_served(&self) -> bool {
        self.serving.as_ref().is_none_or(|serving| serving.may_be_announced())
    }

    pub(crate) async fn await_turn(&self) -> Option<SemaphorePermit<'_>> {
        if self.is_postgres() { self.turn.acquire().await.ok() } else { None }
    }

    /// For a few look-ups by key. SQLite does those in less time than it takes to wake a thread.
    pub(crate) async fn read_by_key<T, E>(
        &self,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        match self.writer.as_ref().and_then(|_| self.direct.try_get()) {
            Some(mut conn) => conn.in_snapshot(work),
            None => self.read(work).await,
        }
    }

    pub async fn read<T, E>(
        &self,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        let permit = tokio::time::timeout(
            self.direct.connection_timeout(),
            Arc::clone(&self.connection_permits).acquire_owned(),
        );
        let (permit, direct) =
            (permit.await.ok().and_then(|it| it.ok()).ok_or(StoreError::Unavailable)?, self.direct.clone());
        let tried = tokio::task::spawn_blocking(move || match direct.try_get() {
            Some(mut conn) => Ok(work(&mut conn)),
            None => Err((work, permit)),
        });
        let (work, _permit) = match tried.await.map_err(|cause| StoreError::Setup(cause.to_string()))? {
            Ok(done) => return done,
            Err(undone) => undone,
        };
        // While new connections fail, one that is still open gets a moment to come free, and no more.
        let given_up = async {
            drop(self.is_down.subscribe().wait_for(|down| *down).await);
            tokio::time::sleep(Duration::from_millis(250)).await;
        };
        let connection = tokio::select! {
            biased;
            connection = self.pool.get() => connection,
            () = given_up => None,
        };
        connection.ok_or(StoreError::Unavailable)?.run(work).await
    }

    /// Call between long transactions. Another process that waits for SQLite's write lock polls only every 100 ms.
    pub(crate) async fn let_others_write(&self) {
        if !self.is_postgres() {
            tokio::time::sleep(Duration::from_millis(120)).await;
        }
    }

    /// `work` makes its own transaction, of this durability.
    pub async fn write<T, E>(
        &self,
        durability: Durability,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        match &self.writer {
            Some(writer) => writer.run(durability, work).await?,
            None => self.read(work).await,
        }
    }
}
