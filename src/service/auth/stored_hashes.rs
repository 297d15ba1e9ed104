//! How the hash of a password is written in its column.

use crate::domain::password::OldHash;
use crate::service::kernel::keys::Keys;
use crate::service::kernel::{Result, hasher};

/// Marks an encrypted hash from an older system, and is its label.
const IMPORTED: &str = "old:";
const LABEL: &str = "password";

pub(crate) enum Hash {
    /// As the hasher gives it.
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

    /// A pepper cannot change without the password, so after a rotation the hash is sealed, behind its pepper's id.
    pub fn written(&self, keys: &Keys) -> Result<String> {
        let ring = keys.ring();
        Ok(match self {
            Self::Imported(old) => format!("{IMPORTED}{}", keys.seal(IMPORTED, old)?),
            Self::Ours(hash) if ring.writing().id == ring.original().id => hash.clone(),
            Self::Ours(hash) => format!("{}:{}", hasher::pepper_and_phc(&ring, hash).0, keys.seal(LABEL, hash)?),
        })
    }
}
