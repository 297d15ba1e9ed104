//! The keys that sign ID tokens and logout tokens. They are generated on first use, so startup does not wait for them.

use std::sync::Arc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING, EcdsaKeyPair, KeyPair};
use rsa::pkcs1::EncodeRsaPrivateKey;
use rsa::traits::PublicKeyParts;
use serde_json::{Value, json};
use time::Duration;

use crate::domain::event::{Change, Event};
use crate::domain::jwt;
use crate::domain::oidc::Algorithm;
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::kernel::signer::Signer;
use crate::service::kernel::{Ctx, Fault, ReadTx, Result, WriteTx, present, random, workers};
use crate::store::signing_keys::{self, SigningKey};

/// A new key is published for this long before it signs, so that clients' caches have it.
const NOTICE: Duration = Duration::DAY;
/// A retired key stays published for this long, since clients send old ID tokens back as hints.
const KEPT_FOR: Duration = Duration::days(30);

struct NewKey {
    algorithm: Algorithm,
    der: Vec<u8>,
    public: Value,
}

/// The rsa crate only makes the key: its private operations leak timing, so ring signs.
fn generate() -> Result<[NewKey; 2]> {
    let text = |bytes: &[u8]| BASE64_URL_SAFE_NO_PAD.encode(bytes);
    let rsa = rsa::RsaPrivateKey::new(&mut rand::thread_rng(), 2048).map_err(Fault::caused_by)?;
    let (curve, random) = (&ECDSA_P256_SHA256_FIXED_SIGNING, SystemRandom::new());
    let pkcs8 = EcdsaKeyPair::generate_pkcs8(curve, &random).map_err(Fault::internal)?;
    let pair = EcdsaKeyPair::from_pkcs8(curve, pkcs8.as_ref(), &random).map_err(Fault::internal)?;
    let (x, y) = pair.public_key().as_ref()[1..].split_at(32);
    Ok([
        NewKey {
            algorithm: Algorithm::Rs256,
            der: rsa.to_pkcs1_der().map_err(Fault::internal)?.as_bytes().to_vec(),
            public: json!({"kty": "RSA", "n": text(&rsa.n().to_bytes_be()), "e": text(&rsa.e().to_bytes_be())}),
        },
        NewKey {
            algorithm: Algorithm::Es256,
            der: pkcs8.as_ref().to_vec(),
            public: json!({"kty": "EC", "crv": "P-256", "x": text(x), "y": text(y)}),
        },
    ])
}

fn store(tx: &mut WriteTx, keys: &[NewKey], signs_from: Time) -> Result<()> {
    for NewKey { algorithm, der, public } in keys {
        let (id, mut public) = (random::id(), public.clone());
        (public["kid"], public["alg"], public["use"]) = (json!(id), json!(algorithm), json!("sig"));
        let sealed_key = tx.app.keys.seal(&id, &hex::encode(der))?;
        let key = SigningKey {
            id,
            algorithm: *algorithm,
            public_jwk: public.to_string(),
            sealed_key,
            signs_from,
            retired_at: None,
        };
        signing_keys::insert(tx.conn, &key)?;
    }
    Ok(())
}

fn published(tx: &mut ReadTx) -> Result<Vec<SigningKey>> {
    Ok(signing_keys::since(tx.conn, tx.now - KEPT_FOR)?)
}

async fn all(ctx: &Ctx) -> Result<Vec<SigningKey>> {
    // Concurrent requests that find no keys wait here, so that only one of them generates keys.
    static MAKING: tokio::sync::Mutex<()> = tokio::sync::Mutex::const_new(());
    let keys = ctx.read(published).await?;
    if !keys.is_empty() {
        return Ok(keys);
    }
    let _making = MAKING.lock().await;
    if ctx.read(published).await?.is_empty() {
        let new = workers::off_thread(generate).await?;
        ctx.write(move |tx| if published(tx)?.is_empty() { store(tx, &new, Time(0)) } else { Ok(()) }).await?;
    }
    ctx.read(published).await
}

pub async fn key_set(ctx: &Ctx) -> Result<Value> {
    let keys = all(ctx).await?.into_iter().map(|key| serde_json::from_str(&key.public_jwk));
    Ok(json!({"keys": keys.collect::<Result<Vec<Value>, _>>().map_err(Fault::caused_by)?}))
}

/// The current signer. `None` before the first keys exist, or if a rotation has just deleted the key.
pub(super) fn present_signer(tx: &mut ReadTx, algorithm: Algorithm) -> Result<Option<Arc<Signer>>> {
    let Some(id) = signing_keys::signing_at(tx.conn, algorithm, tx.now)? else { return Ok(None) };
    if let Some(signer) = tx.app.signers.find(&id) {
        return Ok(Some(signer));
    }
    let Some(key) = published(tx)?.into_iter().find(|key| key.id == id) else { return Ok(None) };
    let der = hex::decode(tx.app.keys.open::<String>(&id, &key.sealed_key)?).map_err(Fault::caused_by)?;
    tx.app.signers.add(id, algorithm, &der).map(Some)
}

pub(super) async fn signer(ctx: &Ctx, algorithm: Algorithm) -> Result<Arc<Signer>> {
    all(ctx).await?;
    present(ctx.read(move |tx| present_signer(tx, algorithm)).await?, "a signing key")
}

/// The claims of an `id_token_hint` that we signed. Its expiry is not checked.
pub struct Hint {
    pub client_id: String,
    pub sub: String,
    pub sid: String,
}

pub async fn read_hint(ctx: &Ctx, token: &str) -> Result<Option<Hint>> {
    let claims = jwt::verified_claims(token, &key_set(ctx).await?);
    let claims = claims.filter(|it| it["iss"] == ctx.app.settings.base_url() && it["events"].is_null());
    let text = |name: &str| claims.as_ref()?[name].as_str().map(str::to_owned);
    Ok(text("aud").zip(text("sub")).zip(text("sid")).map(|((client_id, sub), sid)| Hint { client_id, sub, sid }))
}

/// Returns when the new keys begin to sign. After a leak they sign at once, and the old keys are withdrawn.
pub async fn rotate(ctx: &Ctx, has_leaked: bool) -> Result<Time> {
    ctx.caller.require(Role::Admin)?;
    let new = workers::off_thread(generate).await?;
    ctx.write(move |tx| {
        let is_at_once = has_leaked || published(tx)?.is_empty();
        let signs_from = if is_at_once { tx.now } else { tx.now + NOTICE };
        signing_keys::retire_all(tx.conn, signs_from)?;
        signing_keys::delete_retired_by(tx.conn, if is_at_once { Time(i64::MAX) } else { tx.now - KEPT_FOR })?;
        // Keys that replace all others sign from time zero, so that an instance with a slow clock still has a key.
        store(tx, &new, if is_at_once { Time(0) } else { signs_from })?;
        tx.record_about(Event::SigningKeyRotated, None, &[Change::set("signs_from", signs_from.to_minute(tx.zone()))])?;
        Ok(signs_from)
    })
    .await
}
