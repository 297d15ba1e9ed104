//! Signs tokens with a key that is parsed once. `jsonwebtoken` would parse and check it anew for each.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, RSA_PKCS1_SHA256, RsaKeyPair};
use serde_json::{Value, json};

use super::{Fault, Result};
use crate::domain::oidc::Algorithm;

enum Key {
    Rsa(Box<RsaKeyPair>),
    Ecdsa(Box<EcdsaKeyPair>),
}

pub(crate) struct Signer {
    key_id: String,
    algorithm: Algorithm,
    key: Key,
}

impl Signer {
    /// A JWS in compact form, with `kind` as its `typ`.
    pub fn sign(&self, kind: &str, claims: &Value) -> Result<String> {
        let text = |bytes: &[u8]| BASE64_URL_SAFE_NO_PAD.encode(bytes);
        let header = json!({"typ": kind, "alg": self.algorithm, "kid": self.key_id});
        let signed = format!("{}.{}", text(header.to_string().as_bytes()), text(claims.to_string().as_bytes()));
        let signature = match &self.key {
            Key::Rsa(key) => {
                let mut signature = vec![0; key.public().modulus_len()];
                key.sign(&RSA_PKCS1_SHA256, &SystemRandom::new(), signed.as_bytes(), &mut signature).map(|()| signature)
            }
            Key::Ecdsa(key) => key.sign(&SystemRandom::new(), signed.as_bytes()).map(|it| it.as_ref().to_vec()),
        };
        Ok(format!("{signed}.{}", text(&signature.map_err(Fault::internal)?)))
    }
}

/// A cache of the latest signer of each algorithm. The database still decides, each time, which key signs.
#[derive(Default)]
pub(crate) struct Signers(Mutex<Vec<Arc<Signer>>>);

impl Signers {
    fn kept(&self) -> MutexGuard<'_, Vec<Arc<Signer>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn find(&self, key_id: &str) -> Option<Arc<Signer>> {
        self.kept().iter().find(|it| it.key_id == key_id).cloned()
    }

    pub fn add(&self, key_id: String, algorithm: Algorithm, der: &[u8]) -> Result<Arc<Signer>> {
        let key = match algorithm {
            Algorithm::Rs256 => RsaKeyPair::from_der(der).map(|key| Key::Rsa(key.into())),
            Algorithm::Es256 => EcdsaKeyPair::from_pkcs8(&ECDSA_P256_SHA256_FIXED_SIGNING, der, &SystemRandom::new())
                .map(|key| Key::Ecdsa(key.into())),
        };
        let signer = Arc::new(Signer { key_id, algorithm, key: key.map_err(Fault::internal)? });
        let mut kept = self.kept();
        kept.retain(|it| it.algorithm != algorithm);
        kept.push(Arc::clone(&signer));
        Ok(signer)
    }
}
