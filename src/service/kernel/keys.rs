//! Hashing, signing and encrypting with the master key. Each operation picks the version of the key that it needs.

use std::sync::{Arc, Mutex, PoisonError, RwLock};
use std::time::{Duration, Instant};

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::key_ring::Ring;
use super::master_key::MasterKey;
use super::{Fault, Result, StartError};
use crate::config::Settings;
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::store::{Conn, StoreError, installation, keyring};

/// How long reads use the cached key ring before checking for a newer one. A write checks in its own transaction.
pub(crate) const TRUSTED_FOR: Duration = Duration::from_millis(250);
/// How long after a rotation a cookie signed by the old key stays valid. It is signed again when it is used.
const SIGNATURES_OUTLAST: time::Duration = time::Duration::days(30);

pub(crate) struct Keys {
    ring: RwLock<Arc<Ring>>,
    checked_at: Mutex<Instant>,
}

/// The ids of the keys that can open this database, starting with the one recorded for the installation.
pub(crate) fn accepted_key_ids(conn: &mut Conn) -> Result<Vec<String>, StoreError> {
    let mut ids = Vec::from_iter(installation::key_id(conn)?);
    if keyring::exists(conn)? {
        let others: Vec<_> = keyring::copies(conn)?.into_iter().filter(|(id, _)| !ids.contains(id)).collect();
        ids.extend(others.into_iter().map(|(id, _)| id));
    }
    Ok(ids)
}

impl Keys {
    pub fn load(settings: &Settings, conn: &mut Conn) -> Result<Self, StartError> {
        let key = MasterKey::configured(settings, installation::key_id(conn)?.is_some())?;
        let known_by = installation::claim(conn, &key.id)?;
        let ring = match Ring::stored(conn, [&key].into_iter())? {
            Some(ring) => ring,
            None if known_by.as_ref() == Some(&key.id) => Ring::first(key),
            None => {
                return Err(StartError(format!(
                    "the master key is not the one that this database was written with: it is {}, so put key {} in its place",
                    key.id,
                    accepted_key_ids(conn)?.join(" or ")
                )));
            }
        };
        Ok(Self { ring: RwLock::new(Arc::new(ring)), checked_at: Mutex::new(Instant::now()) })
    }

    pub fn ring(&self) -> Arc<Ring> {
        Arc::clone(&self.ring.read().unwrap_or_else(PoisonError::into_inner))
    }

    pub(super) fn refresh_for_read(&self, conn: &mut Conn, settings: &Settings) -> Result<()> {
        let (began, checked_at) = (Instant::now(), || self.checked_at.lock().unwrap_or_else(PoisonError::into_inner));
        if began.saturating_duration_since(*checked_at()) >= TRUSTED_FOR {
            self.refresh(conn, settings)?;
            *checked_at() = began;
        }
        Ok(())
    }

    /// Refreshes the ring inside a write, so that even an instance that was frozen never writes with a retired key.
    pub(super) fn refresh_for_write(&self, conn: &mut Conn, settings: &Settings) -> Result<()> {
        let known = self.ring().generation;
        if self.refresh(conn, settings)? < known { Err(keyring::stale_key_ring_error().into()) } else { Ok(()) }
    }

    /// Loads the stored ring if it is newer than the cached one. Returns the generation that this connection sees.
    fn refresh(&self, conn: &mut Conn, settings: &Settings) -> Result<i64> {
        let (known, generation) = (self.ring(), keyring::generation(conn)?);
        if generation <= known.generation {
            return Ok(generation);
        }
        // An instance that missed a whole rotation may find the new key in its file.
        let configured = MasterKey::configured(settings, true).ok();
        let Some(newer) = Ring::stored(conn, known.all().chain(&configured))? else {
            tracing::error!("the master key has been rotated: restart this instance with the new one");
            return Err(StoreError::Unavailable.into());
        };
        let mut ring = self.ring.write().unwrap_or_else(PoisonError::into_inner);
        if newer.generation > ring.generation {
            *ring = Arc::new(newer);
        }
        Ok(generation)
    }

    /// A keyed hash of an unguessable or non-secret value. No rotation changes it, so sessions and links outlive one.
    /// For a secret that could be guessed from its hash, use `index`. The first part labels the others.
    pub fn hash(&self, parts: &[&str]) -> String {
        self.ring().original().hash(parts)
    }

    /// A keyed hash to store, in a column that `store::keyed_columns` lists.
    pub fn index(&self, parts: &[&str]) -> String {
        self.index_of_hash(&self.hash(parts))
    }

    pub fn index_of_hash(&self, hash: &str) -> String {
        let ring = self.ring();
        ring.carry_index(hash, ring.writing())
    }

    /// Every index under which the value may be stored now, the oldest key's first. Look them up in this order, so that
    /// a row that a rotation moves meanwhile is still found.
    pub fn indexes(&self, parts: &[&str]) -> Vec<String> {
        self.indexes_of_hash(&self.hash(parts))
    }

    pub fn indexes_of_hash(&self, hash: &str) -> Vec<String> {
        let ring = self.ring();
        ring.in_use().map(|key| ring.carry_index(hash, key)).collect()
    }

    pub fn is_index_of(&self, stored: &str, parts: &[&str]) -> bool {
        self.indexes(parts).iter().any(|index| same(index, stored))
    }

    /// Signs a value that a browser keeps, such as a cookie.
    pub fn sign(&self, parts: &[&str]) -> String {
        self.ring().writing().hash(parts)
    }

    pub fn has_signed(&self, signature: &str, parts: &[&str], now: Time) -> bool {
        let ring = self.ring();
        let mut keys = ring.newest_since(now - SIGNATURES_OUTLAST).chain([ring.writing()]);
        keys.any(|key| same(&key.hash(parts), signature))
    }

    pub fn digest(&self, parts: &[&str]) -> [u8; 32] {
        self.ring().writing().digest(parts)
    }

    /// Encrypts `value` so that it opens only under the same `label`, and so only in its own row.
    /// Its column must be in `store::keyed_columns`.
    pub fn seal(&self, label: &str, value: &impl Serialize) -> Result<String> {
        self.ring().writing().seal(label, value)
    }

    pub fn seal_bytes(&self, label: &str, bytes: &[u8]) -> Result<Vec<u8>> {
        self.ring().writing().seal_bytes(label, bytes)
    }

    pub fn open_bytes(&self, label: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        self.ring().all().rev().find_map(|key| key.open_bytes(label, sealed))
    }

    pub fn open<T: DeserializeOwned>(&self, label: &str, sealed: &str) -> Result<T> {
        let opened = self.ring().all().find_map(|key| key.open(label, sealed));
        opened.ok_or_else(|| Fault::internal("an encrypted value does not open"))
    }
}
