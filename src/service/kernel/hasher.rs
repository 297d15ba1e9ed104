//! Argon2id on threads of its own, one per core, behind a bounded queue.

use std::sync::Arc;

use argon2::password_hash::{Output, PasswordHash, Salt, SaltString};
use argon2::{Algorithm, Params, Version};

use super::argon2id::{Input, WorkingMemory};
use super::key_ring::Ring;
use super::keys::Keys;
use super::workers::Workers;
use super::{Fault, Result, StartError, present, random};
use crate::config::{self, Engine};
use crate::domain::password::Password;

pub(crate) struct Hasher {
    pub workers: Workers<WorkingMemory>,
    engine: Engine,
    cost: Params,
    keys: Arc<Keys>,
}

impl Hasher {
    pub fn start(settings: &config::Passwords, keys: Arc<Keys>) -> Result<Self, StartError> {
        let cost = Params::new(settings.memory_kib, settings.iterations, 1, Some(Params::DEFAULT_OUTPUT_LEN))
            .map_err(|cause| StartError(format!("fix the settings in `passwords`: {cause}")))?;
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        Ok(Self { workers: Workers::start("hasher", cores, settings.queue)?, engine: settings.engine, cost, keys })
    }

    /// Returns a PHC string, prefixed with the key's id and a colon unless the pepper is the original key's.
    pub async fn hash(&self, password: &Password) -> Result<String> {
        let ring = self.keys.ring();
        let salt = SaltString::encode_b64(&random::bytes::<16>()).map_err(Fault::caused_by)?;
        let hash = PasswordHash {
            algorithm: Algorithm::Argon2id.ident(),
            version: Some(Version::V0x13.into()),
            params: (&self.cost).try_into().map_err(Fault::caused_by)?,
            salt: Some(salt.as_salt()),
            hash: Some(self.argon2(password, salt.as_salt(), self.cost.clone(), ring.writing().pepper).await?),
        };
        Ok(if ring.writing().id == ring.original().id {
            hash.to_string()
        } else {
            format!("{}:{hash}", ring.writing().id)
        })
    }

    pub async fn verify(&self, password: &Password, stored: &str) -> Result<bool> {
        let ring = self.keys.ring();
        let (key_id, stored) = pepper_and_phc(&ring, stored);
        let pepper = present(ring.all().find(|key| key.id == key_id), "a password's pepper")?.pepper;
        let stored = PasswordHash::new(stored).map_err(Fault::caused_by)?;
        let cost = Params::try_from(&stored).map_err(Fault::caused_by)?;
        let salt = stored.salt.ok_or_else(|| Fault::internal("a password hash has no salt"))?;
        // `Output` compares in constant time.
        Ok(Some(self.argon2(password, salt, cost, pepper).await?) == stored.hash)
    }

    pub fn is_current(&self, stored: &str) -> bool {
        let ring = self.keys.ring();
        let (key_id, stored) = pepper_and_phc(&ring, stored);
        key_id == ring.writing().id
            && PasswordHash::new(stored).is_ok_and(|hash| Params::try_from(&hash).is_ok_and(|cost| cost == self.cost))
    }

    async fn argon2(&self, password: &Password, salt: Salt<'_>, cost: Params, pepper: [u8; 32]) -> Result<Output> {
        let salt = salt.decode_b64(&mut [0; 64]).map_err(Fault::caused_by)?.to_vec();
        let (engine, input) = (self.engine, Input { cost, pepper, password: password.md5().into(), salt });
        let tag = self.workers.run(move |memory| memory.hash(engine, &input)).await??;
        Output::new(&tag).map_err(Fault::caused_by)
    }
}

/// Splits a hash into the id of the key that peppered it and the PHC string.
pub(crate) fn pepper_and_phc<'a>(ring: &'a Ring, hash: &'a str) -> (&'a str, &'a str) {
    hash.split_once(':').unwrap_or((&ring.original().id, hash))
}
