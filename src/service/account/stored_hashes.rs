//! How the hash of a password is written in its column.

use serde::{Deserialize, Serialize};

use crate::domain::password::OldHash;
use crate::service::kernel::keys::Keys;
use crate::service::kernel::{Result, hasher, random};
use crate::store::passwords::StoredPassword;

/// The prefix of an encrypted hash from an older system, and the label that it is encrypted under.
const IMPORTED: &str = "old:";
const LABEL: &str = "password";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Hash {
    /// An Argon2id hash, as `Hasher::hash` returns it.
    Ours(String),
    Imported(OldHash),
}

impl Hash {
    pub fn read(keys: &Keys, stored: &str) -> Result<Self> {
        Ok(match (stored.strip_prefix(IMPORTED), stored.split_once(':')) {
            (Some(sealed), _) => Self::Imported(keys.open(IMPORTED, sealed)?),
            (None, Some((_, sealed))) => Self::Ours(keys.open(LABEL, sealed)?),
            (None, None) => Self::Ours(stored.to_owned()),
        })
    }

    /// The hash as a new password's row. Its stamp differs from that of every earlier password.
    pub fn newly_stamped(&self, keys: &Keys) -> Result<StoredPassword> {
        Ok(StoredPassword { hash: self.written(keys)?, stamp: random::letters_and_digits(12) })
    }

    /// The hash as it is stored. A pepper cannot change without the password, so after a key rotation the hash is
    /// encrypted, and prefixed with the id of its pepper's key.
    pub fn written(&self, keys: &Keys) -> Result<String> {
        let ring = keys.ring();
        Ok(match self {
            Self::Imported(old) => format!("{IMPORTED}{}", keys.seal(IMPORTED, old)?),
            Self::Ours(hash) if ring.writing().id == ring.original().id => hash.clone(),
            Self::Ours(hash) => format!("{}:{}", hasher::pepper_and_phc(&ring, hash).0, keys.seal(LABEL, hash)?),
        })
    }
}
