//! The master key, and everything derived from it.

use std::io::{ErrorKind, Write};
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use chacha20poly1305::aead::{Aead, KeyInit, Payload};
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use hkdf::Hkdf;
use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::Sha256;

use super::{Fault, Result, StartError, random};
use crate::config::Settings;
use crate::domain::signature::hmac_sha256;
use crate::private_files;

const NONCE_BYTES: usize = 24;

pub struct Keys {
    /// Names the master key without revealing it.
    pub id: String,
    pub pepper: [u8; 32],
    cipher: XChaCha20Poly1305,
    index: [u8; 32],
}

impl Keys {
    /// Makes a key only for an empty database: a new one would not open what is stored.
    pub fn load(settings: &Settings, has_data: bool) -> Result<Self, StartError> {
        let path = settings.data_dir.join("master.key");
        let failed = |cause| StartError(format!("cannot use {}: {cause}", path.display()));
        let encoded = match &settings.master_key {
            Some(key) => key.clone(),
            None if path.exists() => std::fs::read_to_string(&path).map_err(failed)?,
            None if has_data => {
                return Err(StartError(format!(
                    "the database holds data but the master key is missing: restore {} or set `master_key`",
                    path.display()
                )));
            }
            None => create_key_file(&path).map_err(failed)?,
        };
        match BASE64_STANDARD.decode(encoded.trim()) {
            Ok(master) if master.len() == 32 => Ok(Self::derive(&master)),
            _ => Err(StartError("the master key must be 32 bytes in base64: check `master_key` and master.key".into())),
        }
    }

    fn derive(master: &[u8]) -> Self {
        let hkdf = Hkdf::<Sha256>::new(Some(b"kaihu"), master);
        let key = |purpose: &str| {
            let mut key = [0; 32];
            hkdf.expand(purpose.as_bytes(), &mut key).expect("32 bytes are within what HKDF can give");
            key
        };
        Self {
            id: hex::encode(&key("id")[..4]),
            pepper: key("pepper"),
            cipher: XChaCha20Poly1305::new(&key("seal").into()),
            index: key("index"),
        }
    }

    /// A keyed hash, as 40 hex digits. The first part says what the others are.
    pub fn hash(&self, parts: &[&str]) -> String {
        hex::encode(&self.digest(parts)[..20])
    }

    pub fn digest(&self, parts: &[&str]) -> [u8; 32] {
        let framed: String = parts.iter().map(|part| format!("{}:{part}", part.len())).collect();
        hmac_sha256(&self.index, framed.as_bytes())
    }

    /// Encrypts `value` so that it opens only under the same `label`, and so only in its own row.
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

    pub fn open<T: DeserializeOwned>(&self, label: &str, sealed: &str) -> Result<T> {
        let open = || {
            let bytes = BASE64_STANDARD.decode(sealed.strip_prefix(&self.id)?.strip_prefix('.')?).ok()?;
            serde_json::from_slice(&self.open_bytes(label, &bytes)?).ok()
        };
        open().ok_or_else(|| Fault::internal("an encrypted value does not open"))
    }
}

/// Written aside and then linked into place, so that two first starts end with one whole key.
fn create_key_file(path: &Path) -> std::io::Result<String> {
    let draft = path.with_extension(random::id());
    let mut file = private_files::create_file(&draft)?;
    writeln!(file, "{}", BASE64_STANDARD.encode(random::bytes::<32>()))?;
    file.sync_all()?;
    let linked = std::fs::hard_link(&draft, path);
    std::fs::remove_file(&draft)?;
    match linked {
        Err(error) if error.kind() != ErrorKind::AlreadyExists => Err(error),
        _ => std::fs::read_to_string(path),
    }
}
