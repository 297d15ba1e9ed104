//! One version of the master key: what is derived from it, and the file that holds it.
//! A picture or an upload is encrypted with a key of the same kind, which is generated for it alone.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use chacha20poly1305::aead::{Aead, KeyInit, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use hkdf::Hkdf;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sha2::Sha256;

use super::{Fault, Result, StartError, random};
use crate::config::Settings;
use crate::domain::signature::hmac_sha256;
use crate::private_files;

const NONCE_BYTES: usize = 24;

#[derive(Clone, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct MasterKey {
    /// Names the key without revealing it.
    pub id: String,
    pub pepper: [u8; 32],
    bytes: [u8; 32],
    cipher: XChaCha20Poly1305,
    index: [u8; 32],
}

impl From<MasterKey> for String {
    fn from(key: MasterKey) -> Self {
        BASE64_STANDARD.encode(key.bytes)
    }
}

impl TryFrom<String> for MasterKey {
    type Error = StartError;

    fn try_from(encoded: String) -> Result<Self, StartError> {
        let bytes = BASE64_STANDARD.decode(encoded.trim()).ok().and_then(|bytes| bytes.try_into().ok());
        bytes.map(Self::derive).ok_or_else(|| {
            StartError("the master key must be 32 bytes in base64: check `master_key` and master.key".into())
        })
    }
}

pub(crate) fn file(settings: &Settings) -> PathBuf {
    settings.data_dir.join("master.key")
}

impl MasterKey {
    pub fn generate() -> Self {
        Self::derive(random::bytes())
    }

    /// Makes a key only for an empty database: a new one would not open what is stored.
    pub fn configured(settings: &Settings, has_data: bool) -> Result<Self, StartError> {
        let path = file(settings);
        match &settings.master_key {
            Some(key) => return key.clone().try_into(),
            None if path.exists() => {}
            None if has_data => {
                return Err(StartError(format!(
                    "the database holds data but the master key is missing: restore {} or set `master_key`",
                    path.display()
                )));
            }
            // A hard link fails if the file exists, so two instances that start together end up with the same key.
            None => Self::generate().write(&path, |draft| match std::fs::hard_link(draft, &path) {
                Err(error) if error.kind() != ErrorKind::AlreadyExists => Err(error),
                _ => std::fs::remove_file(draft),
            })?,
        }
        std::fs::read_to_string(&path).map_err(StartError::cannot_use(&path))?.try_into()
    }

    pub fn save_as(&self, path: &Path) -> Result<(), StartError> {
        self.write(path, |draft| std::fs::rename(draft, path))
    }

    /// Writes to a temporary file first, so that `path` never holds a partial key.
    fn write(&self, path: &Path, put_in_place: impl FnOnce(&Path) -> std::io::Result<()>) -> Result<(), StartError> {
        let draft = path.with_extension(random::id());
        let written = private_files::create_file(&draft).and_then(|mut file| {
            writeln!(file, "{}", String::from(self.clone()))?;
            file.sync_all()?;
            put_in_place(&draft)?;
            private_files::sync_folder_of(path)
        });
        written.inspect_err(|_| drop(std::fs::remove_file(&draft))).map_err(StartError::cannot_use(path))
    }

    fn derive(bytes: [u8; 32]) -> Self {
        let hkdf = Hkdf::<Sha256>::new(Some(b"kaihu"), &bytes);
        let key = |purpose: &str| {
            let mut key = [0; 32];
            hkdf.expand(purpose.as_bytes(), &mut key).expect("32 bytes are within what HKDF can give");
            key
        };
        Self {
            id: hex::encode(&key("id")[..4]),
            pepper: key("pepper"),
            bytes,
            cipher: XChaCha20Poly1305::new(&key("seal").into()),
            index: key("index"),
        }
    }

    /// A keyed hash, as 40 hex digits. The first part labels the others.
    pub fn hash(&self, parts: &[&str]) -> String {
        hex::encode(&self.digest(parts)[..20])
    }

    pub fn digest(&self, parts: &[&str]) -> [u8; 32] {
        let framed: String = parts.iter().map(|part| format!("{}:{part}", part.len())).collect();
        hmac_sha256(&self.index, framed.as_bytes())
    }

    pub fn seal(&self, label: &str, value: &impl Serialize) -> Result<String> {
        let sealed = self.seal_bytes(label, &serde_json::to_vec(value).map_err(Fault::caused_by)?)?;
        Ok(format!("{}.{}", self.id, BASE64_STANDARD.encode(sealed)))
    }

    pub fn seal_bytes(&self, label: &str, msg: &[u8]) -> Result<Vec<u8>> {
        let nonce = random::bytes::<NONCE_BYTES>();
        let sealed =
            self.cipher.encrypt(&nonce.into(), Payload { msg, aad: label.as_bytes() }).map_err(Fault::internal)?;
        Ok([&nonce[..], &sealed].concat())
    }

    pub fn open_bytes(&self, label: &str, sealed: &[u8]) -> Option<Vec<u8>> {
        let (nonce, msg) = sealed.split_first_chunk::<NONCE_BYTES>()?;
        self.cipher.decrypt(&XNonce::from(*nonce), Payload { msg, aad: label.as_bytes() }).ok()
    }

    pub fn open<T: DeserializeOwned>(&self, label: &str, sealed: &str) -> Option<T> {
        let bytes = BASE64_STANDARD.decode(sealed.strip_prefix(&self.id)?.strip_prefix('.')?).ok()?;
        serde_json::from_slice(&self.open_bytes(label, &bytes)?).ok()
    }
}
