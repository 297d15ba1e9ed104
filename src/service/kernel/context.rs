//! Who is asking, and the transaction that their request runs in.

use std::net::IpAddr;
use std::sync::Arc;

use time::{Date, Duration, UtcOffset};

use super::{App, Error, Fault, Partner, PartnerRefusal, Result, random};
use crate::domain::event::{Change, Event};
use crate::domain::language::Language;
use crate::domain::partner::Api;
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::store::audit::{self, AuditEntry};
use crate::store::read_ahead::{self, Ahead, Depth, Facts, Key};
use crate::store::{self, Conn, Durability, Opening, StoreError};

#[derive(Clone, Default)]
pub enum Actor {
    /// Someone in a browser, signed in or not.
    #[default]
    Visitor,
    Partner(Arc<Partner>),
    Staff {
        name: String,
        role: Role,
    },
    /// Someone at the command line.
    Operator,
    Worker,
}

impl std::fmt::Display for Actor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Visitor => f.write_str("user"),
            Self::Partner(partner) => write!(f, "partner:{}", partner.id),
            Self::Staff { name, .. } => write!(f, "staff:{name}"),
            Self::Operator => f.write_str("operator"),
            Self::Worker => f.write_str("system"),
        }
    }
}

#[derive(Clone, Default)]
pub struct Caller {
    pub actor: Actor,
    pub address: Option<IpAddr>,
    pub user_agent: Option<String>,
    pub language: Language,
    /// The random value in a browser's cookie, which ties its forms and codes to it.
    pub browser: Option<String>,
    pub session_token: Option<String>,
    /// Set when sessions are a wallet app's tokens, not a browser's.
    pub app_id: Option<String>,
    /// Why staff are doing this. It goes into every audit entry that follows.
    pub reason: Option<String>,
    /// The signed cookie of a browser that has signed in before.
    pub known_browser: Option<String>,
    /// Says which of its secrets a partner used.
    pub secret_hash: Option<String>,
}

impl Caller {
    /// Whoever has the command line has every role.
    pub fn require(&self, least: Role) -> Result<()> {
        match self.actor {
            Actor::Operator => Ok(()),
            Actor::Staff { role, .. } if role >= least => Ok(()),
            _ => Err(Error::NotPermitted),
        }
    }

    /// The calling partner, if it may use `api`.
    pub fn partner(&self, api: Api) -> Result<Arc<Partner>> {
        match &self.actor {
            Actor::Partner(partner) => partner.check_granted(api).map(|()| Arc::clone(partner)),
            _ => Err(PartnerRefusal::BadCredentials.into()),
        }
    }
}

#[derive(Clone)]
pub struct Ctx {
    pub app: Arc<App>,
    pub caller: Arc<Caller>,
}

impl Ctx {
    pub fn new(app: &Arc<App>, caller: Caller) -> Self {
        Self { app: Arc::clone(app), caller: Arc::new(caller) }
    }

    pub fn of(app: &Arc<App>, actor: Actor) -> Self {
        Self::new(app, Caller { actor, ..Caller::default() })
    }

    pub fn with(&self, change: impl FnOnce(&mut Caller)) -> Self {
        let mut caller = Caller::clone(&self.caller);
        change(&mut caller);
        Self::new(&self.app, caller)
    }

    /// Outside any transaction: whatever a later write depends on, that write must read again.
    pub(crate) async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let ctx = self.clone();
        self.in_time(self.app.database.read(move |conn| work(&mut ctx.reading(conn)?))).await
    }

    /// A `read` of a few rows by their keys, on a path that most requests take.
    pub(crate) async fn read_by_key<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let ctx = self.clone();
        self.in_time(self.app.database.read_by_key(move |conn| work(&mut ctx.reading(conn)?))).await
    }

    /// One serialised transaction, on disk before this returns. `work` may run more than once.
    pub(crate) async fn write<T: Send + 'static>(
        &self,
        work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.transaction(Durability::Synced, false, work).await
    }

    /// A `write` that counts a code against the day's SMS, a row that all such requests share.
    pub(crate) async fn write_in_turn<T: Send + 'static>(
        &self,
        work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.transaction(Durability::Synced, true, work).await
    }

    /// A `write_unsynced` of one statement that seals nothing. PostgreSQL runs it with no transaction around it.
    pub(crate) async fn write_one<T: Send + 'static>(
        &self,
        work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        if self.app.database.is_postgres() { self.read(work).await } else { self.write_unsynced(work).await }
    }

    /// For tickets, nonces and counts, which need only survive a killed process.
    pub(crate) async fn write_unsynced<T: Send + 'static>(
        &self,
        work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.transaction(Durability::Written, false, work).await
    }

    async fn transaction<T: Send + 'static>(
        &self,
        durability: Durability,
        waits_its_turn: bool,
        mut work: impl FnMut(&mut Tx) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let ctx = self.clone();
        let retrying = move |conn: &mut Conn| {
            let mut attempt = 0;
            loop {
                attempt += 1;
                let opening = Opening { durability, waits_its_turn, key_generation: ctx.app.keys.ring().generation };
                let outcome = conn.serialised_from(opening, |conn, are_keys_current| {
                    if !are_keys_current {
                        ctx.app.keys.follow_for_write(conn, &ctx.app.settings)?;
                    }
                    let mut tx = ctx.tx(conn);
                    work(&mut tx).map(|value| (value, tx.wakes_worker))
                });
                match outcome {
                    Err(Error::Fault(Fault::Store(StoreError::Contended(_)))) if attempt < conn.most_attempts() => {
                        std::thread::sleep(random::stretch(Duration::MILLISECOND * attempt, 4.0).unsigned_abs());
                    }
                    outcome => return outcome,
                }
            }
        };
        let written = async {
            let _turn = if waits_its_turn { self.app.database.await_turn().await } else { None };
            self.app.database.write(durability, retrying).await
        };
        let (value, wakes_worker) = self.in_time(written).await?;
        if wakes_worker {
            self.app.wake.notify_one();
        }
        Ok(value)
    }

    /// A frozen server would otherwise hold a request for ever. As with a lost connection, a write may still be made.
    async fn in_time<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        let patience = match self.caller.actor {
            Actor::Visitor | Actor::Partner(_) => self.app.settings.database_patience(),
            // Their imports, exports and sweeps are long.
            Actor::Staff { .. } | Actor::Worker => std::time::Duration::from_secs(300),
            Actor::Operator => return work.await,
        };
        tokio::time::timeout(patience, work).await.unwrap_or(Err(StoreError::Unavailable.into()))
    }

    fn reading<'a>(&'a self, conn: &'a mut Conn) -> Result<Tx<'a>> {
        self.app.keys.follow_for_read(conn, &self.app.settings)?;
        Ok(self.tx(conn))
    }

    fn tx<'a>(&'a self, conn: &'a mut Conn) -> Tx<'a> {
        Tx { conn, app: &self.app, caller: &self.caller, now: self.app.now(), wakes_worker: false, ahead: None }
    }
}

pub(crate) struct Tx<'a> {
    pub conn: &'a mut Conn,
    pub app: &'a App,
    pub caller: &'a Caller,
    pub now: Time,
    pub wakes_worker: bool,
    ahead: Option<Box<Ahead>>,
}

impl Tx<'_> {
    /// Saves PostgreSQL round trips. What it reads is not read again, so it is only for work that changes none of it first.
    pub fn read_ahead(&mut self, key: Key, depth: Depth) -> Result<()> {
        self.ahead = read_ahead::of_user(self.conn, key, depth)?.map(Box::new);
        Ok(())
    }

    pub fn ahead(&self) -> Option<&Ahead> {
        self.ahead.as_deref()
    }

    /// One of the user's facts, which is read now unless it was read ahead.
    pub fn fact<T>(
        &mut self,
        uid: &str,
        known: impl FnOnce(&Facts) -> Option<T>,
        read: impl FnOnce(&mut Conn) -> store::Result<T>,
    ) -> Result<T> {
        match self.ahead().filter(|it| it.user.uid == uid).and_then(|it| known(it.facts.as_ref()?)) {
            Some(fact) => Ok(fact),
            None => Ok(read(self.conn)?),
        }
    }

    pub fn zone(&self) -> UtcOffset {
        self.app.settings.time_zone
    }

    pub fn today(&self) -> Date {
        self.now.date(self.zone())
    }

    /// Writes the audit entry and the event of something that happened to a user.
    pub fn record(&mut self, action: Event, uid: &str, changes: &[Change]) -> Result<()> {
        self.record_about(action, Some(uid), changes)
    }

    pub fn record_about(&mut self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<()> {
        let entry = self.audit_entry(action, uid, changes)?;
        Ok(audit::append(self.conn, &entry)?)
    }

    pub fn audit_entry(&self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<AuditEntry> {
        Ok(AuditEntry {
            at: self.now,
            actor: self.caller.actor.to_string(),
            address: self.caller.address.map(|address| address.to_string()),
            uid: uid.map(str::to_owned),
            action,
            changes: serde_json::to_string(changes).map_err(Fault::caused_by)?,
            reason: self.caller.reason.clone(),
        })
    }
}
