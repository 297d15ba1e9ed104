use std::sync::{Arc, OnceLock};
use std::time::Duration;

use diesel::r2d2::{NopErrorHandler, Pool, PooledConnection};
use rocket::figment::Figment;
use rocket::{Build, Rocket};
use rocket_sync_db_pools::{Config, ConnectionPool, PoolResult, Poolable, database};
use tokio::sync::watch;

use super::connection::Connector;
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
            .error_handler(Box::new(NopErrorHandler))
            .build(Connector { url: config.url, is_down: rocket.state().cloned().unwrap_or_default() })?;
        rocket.state::<OnceLock<Pool<Connector>>>().map(|shared| shared.set(pool.clone()));
        Ok(pool)
    }
}

#[derive(Clone)]
pub struct Database {
    pool: ConnectionPool<Main, Conn>,
    is_down: watch::Sender<bool>,
    sqlite: Option<Arc<Sqlite>>,
}

struct Sqlite {
    /// The same pool, from which a free connection can be had without a trip to another thread.
    direct: Pool<Connector>,
    writer: Writer,
}

impl Database {
    pub async fn connect(config: &Config) -> Result<Self> {
        // The pool comes only from a fairing. A Rocket without routes gives one to commands too.
        let figment = Figment::from(rocket::Config::default())
            .merge(("log_level", "off"))
            .merge(("shutdown.ctrlc", false))
            .merge(("databases.main", config));
        let is_down = watch::Sender::new(false);
        let rocket = rocket::custom(figment)
            .manage(is_down.clone())
            .manage(OnceLock::<Pool<Connector>>::new())
            .attach(Main::fairing())
            .ignite()
            .await;
        let rocket = rocket.map_err(|error| StoreError::Setup(format!("cannot pool connections: {}", error.kind())))?;
        let pool = Main::pool(&rocket).cloned().ok_or(StoreError::Unavailable)?;
        let sqlite = if is_postgres(&config.url) {
            None
        } else {
            let direct =
                rocket.state::<OnceLock<_>>().and_then(OnceLock::get).cloned().ok_or(StoreError::Unavailable)?;
            Some(Arc::new(Sqlite { direct, writer: Writer::start(config.url.clone())? }))
        };
        Ok(Self { pool, is_down, sqlite })
    }

    fn free_sqlite_connection(&self) -> Option<PooledConnection<Connector>> {
        self.sqlite.as_ref()?.direct.try_get()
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
        match self.free_sqlite_connection() {
            Some(mut conn) => conn.in_snapshot(work),
            None => self.read(work).await,
        }
    }

    /// The first release's name for `read_by_key`.
    pub async fn glance<T, E>(
        &self,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        self.read_by_key(work).await
    }

    pub async fn read<T, E>(
        &self,
        work: impl FnOnce(&mut Conn) -> std::result::Result<T, E> + Send + 'static,
    ) -> std::result::Result<T, E>
    where
        T: Send + 'static,
        E: From<StoreError> + Send + 'static,
    {
        if let Some(mut conn) = self.free_sqlite_connection() {
            let done = tokio::task::spawn_blocking(move || work(&mut conn)).await;
            return done.map_err(|cause| StoreError::Setup(cause.to_string()))?;
        }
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

    /// Between long transactions. Another process's writer looks for SQLite's lock only every 100 ms.
    pub(crate) async fn let_others_write(&self) {
        if self.sqlite.is_some() {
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
        match &self.sqlite {
            Some(sqlite) => sqlite.writer.run(durability, work).await?,
            None => self.read(work).await,
        }
    }
}
