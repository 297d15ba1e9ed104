//! Every version of the master key, and how far a rotation has come. The database keeps it, sealed.
//!
//! No version is ever dropped: tokens are hashed with the first, and a password keeps its pepper until it is next used.

use serde::{Deserialize, Serialize};

use super::Result;
use super::master_key::MasterKey;
use crate::domain::time::Time;
use crate::store::{self, Conn, keyring};

const LABEL: &str = "keyring";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Ring {
    pub generation: i64,
    /// Each version with its creation time, the oldest first.
    versions: Vec<(MasterKey, Time)>,
    /// The version that new values are made with.
    writing: usize,
    /// The oldest version that stored values may need. No earlier version decrypts the stored ring.
    oldest_in_use: usize,
}

impl Ring {
    /// The ring of a database whose key has never been rotated.
    pub fn first(key: MasterKey) -> Self {
        Self { generation: 0, versions: vec![(key, Time(0))], writing: 0, oldest_in_use: 0 }
    }

    /// Loads the stored ring, if one of `keys` decrypts it.
    pub fn stored<'a>(conn: &mut Conn, keys: impl Iterator<Item = &'a MasterKey>) -> store::Result<Option<Self>> {
        let copies = keyring::copies(conn)?;
        Ok(keys.flat_map(|key| copies.iter().filter_map(|(_, sealed)| key.open(LABEL, sealed))).next())
    }

    /// Stores a copy encrypted under each key in use, so that running instances can learn the new key with the old one.
    pub fn save(mut self, conn: &mut Conn) -> Result<()> {
        self.generation += 1;
        let copies = self.in_use().map(|key| Ok((key.id.clone(), key.seal(LABEL, &self)?)));
        Ok(keyring::replace(conn, self.generation, &copies.collect::<Result<Vec<_>>>()?)?)
    }

    pub fn all(&self) -> impl DoubleEndedIterator<Item = &MasterKey> {
        self.versions.iter().map(|(key, _)| key)
    }

    /// The versions that stored values may need, the oldest first.
    pub fn in_use(&self) -> impl Iterator<Item = &MasterKey> {
        self.all().skip(self.oldest_in_use)
    }

    /// The version that was the newest at `time`, and every later one.
    pub fn newest_since(&self, time: Time) -> impl Iterator<Item = &MasterKey> {
        self.all().skip(self.versions.iter().rposition(|(_, made_at)| *made_at < time).unwrap_or(0))
    }

    pub fn original(&self) -> &MasterKey {
        &self.versions[0].0
    }

    pub fn oldest_in_use(&self) -> &MasterKey {
        &self.versions[self.oldest_in_use].0
    }

    pub fn writing(&self) -> &MasterKey {
        &self.versions[self.writing].0
    }

    pub fn newest(&self) -> &MasterKey {
        &self.versions[self.versions.len() - 1].0
    }

    pub fn is_rotating(&self) -> bool {
        self.oldest_in_use + 1 < self.versions.len()
    }

    pub fn with_new_version(mut self, now: Time) -> Self {
        self.versions.push((MasterKey::generate(), now));
        self
    }

    pub fn writing_with_newest(self) -> Self {
        Self { writing: self.versions.len() - 1, ..self }
    }

    pub fn with_old_retired(self) -> Self {
        Self { oldest_in_use: self.writing, ..self }
    }

    /// Converts an index made under an earlier version into one under `target`. Each version hashes the output of the
    /// one before, so a rotation needs no plaintext. A suffix after the 40 digits, such as a passport's country, is
    /// kept.
    pub fn carry_index(&self, index: &str, target: &MasterKey) -> String {
        let (made_by, rest) = index.split_once('.').unwrap_or((&self.original().id, index));
        let (hash, suffix) = rest.split_at_checked(40).unwrap_or((rest, ""));
        let place = |id: &str| self.all().position(|key| key.id == id).unwrap_or(0);
        match self.versions.get(place(made_by) + 1..=place(&target.id)) {
            Some(later @ [_, ..]) => {
                let hash = later.iter().fold(hash.to_owned(), |hash, (key, _)| key.hash(&["rotated", &hash]));
                format!("{}.{hash}{suffix}", target.id)
            }
            _ => index.to_owned(),
        }
    }
}
