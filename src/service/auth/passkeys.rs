//! Passkeys, for users and staff alike. An owner is a uid, or `staff:<name>`.
//!
//! A challenge travels sealed in the page, for its browser alone, and is stored only once it is answered.

use std::num::NonZeroU32;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use time::Duration;
use url::{Host, Url};
use webauthn_rp::bin::{Decode, Encode};
use webauthn_rp::request::auth::AuthenticationVerificationOptions;
use webauthn_rp::request::register::{
    CredProtect, PublicKeyCredentialUserEntity, RegistrationVerificationOptions, UserHandle16, Username,
};
use webauthn_rp::request::{AsciiDomain, BackupReq, PublicKeyCredentialDescriptor, RpId};
use webauthn_rp::response::register::{AttestationObject, DynamicState, StaticState};
use webauthn_rp::response::{AuthTransports, CredentialId};
use webauthn_rp::{
    AuthenticatedCredential, DiscoverableAuthentication16, DiscoverableAuthenticationServerState,
    DiscoverableCredentialRequestOptions, PublicKeyCredentialCreationOptions, Registration, RegistrationServerState,
};

use super::guess_counters::STAFF_PREFIX;
use crate::domain::input::{self, InputError};
use crate::domain::time::Time;
use crate::service::kernel::{App, Caller, Conflict, Error, Fault, Named, ReadTx, Result, WriteTx, throttle};
use crate::store::passkeys::{self, Passkey};

const LIFETIME: Duration = Duration::minutes(30);
const TIMEOUT_MS: NonZeroU32 = NonZeroU32::new(LIFETIME.whole_milliseconds() as u32).expect("it is not zero");
const MOST_PASSKEYS: usize = 20;

/// What a page needs to ask the browser for a passkey.
#[derive(Serialize)]
pub(crate) struct Ceremony {
    /// JSON, for `navigator.credentials`.
    options: String,
    state: String,
    origin: String,
}

/// What the page sends back.
#[derive(Clone)]
pub(crate) struct Answer {
    pub state: String,
    pub credential: String,
}

/// A stored passkey, in the encodings of `webauthn_rp`.
#[derive(Serialize, Deserialize)]
struct Credential {
    id: Vec<u8>,
    key: Vec<u8>,
    counters: [u8; 7],
}

/// The URL at which passkeys work. They need a domain, so a loopback IP address becomes `localhost`, and a server at
/// any other IP address has no passkeys.
fn url(app: &App) -> Option<&Url> {
    app.passkey_url.get_or_init(|| with_a_domain(&app.settings.base_url())).as_ref()
}

fn with_a_domain(base_url: &str) -> Option<Url> {
    let mut url = Url::parse(base_url).ok()?;
    let is_loopback = match url.host()? {
        Host::Domain(_) => return Some(url),
        Host::Ipv4(address) => address.is_loopback(),
        Host::Ipv6(address) => address.is_loopback(),
    };
    url.set_host(Some("localhost")).ok().filter(|()| is_loopback).map(|()| url)
}

pub(crate) fn origin(app: &App) -> Option<String> {
    url(app).map(|url| url.origin().ascii_serialization())
}

fn relying_party(app: &App) -> Option<(RpId, String)> {
    Some((RpId::Domain(AsciiDomain::try_from(url(app)?.host_str()?.to_owned()).ok()?), origin(app)?))
}

fn handle(app: &App, owner: &str) -> Result<UserHandle16> {
    let mut bytes = [0; 16];
    hex::decode_to_slice(&app.keys.hash(&["passkey owner", owner])[..32], &mut bytes).map_err(Fault::caused_by)?;
    UserHandle16::decode(bytes).map_err(Fault::caused_by)
}

fn row_id(tx: &ReadTx, credential_id: &[u8]) -> String {
    tx.app.keys.hash(&["passkey", &hex::encode(credential_id)])
}

/// `purpose` keeps one kind of ceremony from answering another.
fn label(caller: &Caller, purpose: &str) -> String {
    format!("passkey {purpose} {}", caller.browser.as_deref().unwrap_or_default())
}

fn ceremony(app: &App, label: &str, origin: String, options: &impl Serialize, state: &[u8]) -> Result<Ceremony> {
    let until = (app.now() + LIFETIME).0.to_be_bytes();
    let state = BASE64_URL_SAFE_NO_PAD.encode(app.keys.seal_bytes(label, &[&until, state].concat())?);
    Ok(Ceremony { options: serde_json::to_string(options).map_err(Fault::caused_by)?, state, origin })
}

/// The person is told only that the passkey did not work. The cause is for the operator.
fn refused(cause: impl std::fmt::Display) -> Error {
    tracing::warn!(cause = input::excerpt(&cause.to_string(), 200), "a passkey was refused");
    Error::Invalid { field: "passkey", cause: InputError::Passkey }
}

/// Decrypts the ceremony's state, and refuses it if it has expired or been used before.
fn spend(tx: &mut WriteTx, purpose: &str, answer: &Answer) -> Result<Vec<u8>> {
    let sealed = BASE64_URL_SAFE_NO_PAD.decode(&answer.state).map_err(refused)?;
    let opened = tx.app.keys.open_bytes(&label(tx.caller, purpose), &sealed).unwrap_or_default();
    let (until, state) = opened.split_first_chunk().ok_or_else(|| refused("the challenge is another browser's"))?;
    let is_fresh =
        tx.now < Time(i64::from_be_bytes(*until)) && throttle::take_once(tx, "passkey", &hex::encode(state), LIFETIME)?;
    if is_fresh { Ok(state.to_vec()) } else { Err(refused("the challenge is old or used")) }
}

/// Begins a sign-in that accepts any passkey for this site, so that it does not reveal who has one.
pub(crate) fn start_authentication(app: &App, caller: &Caller) -> Result<Option<Ceremony>> {
    let Some((id, origin)) = relying_party(app) else { return Ok(None) };
    let mut options = DiscoverableCredentialRequestOptions::passkey(&id);
    options.0.timeout = TIMEOUT_MS;
    let (state, options) = options.start_ceremony().map_err(Fault::caused_by)?;
    ceremony(app, &label(caller, "use"), origin, &options, &state.encode().map_err(Fault::caused_by)?).map(Some)
}

/// Verifies the answer and returns the passkey's owner. The person was verified by their device.
pub(crate) fn check(tx: &mut WriteTx, answer: &Answer) -> Result<String> {
    let (id, origin) = relying_party(tx.app).ok_or_else(|| refused("`base_url` has no domain"))?;
    let response = DiscoverableAuthentication16::from_json_custom(answer.credential.as_bytes()).map_err(refused)?;
    let state = DiscoverableAuthenticationServerState::decode(&spend(tx, "use", answer)?).map_err(Fault::caused_by)?;
    let row_id = row_id(tx, response.raw_id().as_ref());
    let passkey = passkeys::find(tx.conn, &row_id)?.ok_or_else(|| refused("it is unknown, or was removed"))?;
    let mut stored: Credential = tx.app.keys.open(&passkey.id, &passkey.sealed_credential)?;
    let (handle, mut key) =
        (handle(tx.app, &passkey.owner)?, StaticState::decode(stored.key.as_slice()).map_err(Fault::caused_by)?);
    // Some phones send `hmac-secret` unasked. We never read it, but the library allows it only of such a credential.
    key.extensions.hmac_secret = Some(true);
    let counters = DynamicState::decode(stored.counters).map_err(Fault::caused_by)?;
    let mut credential =
        AuthenticatedCredential::new(response.raw_id(), &handle, key, counters).map_err(Fault::caused_by)?;
    let options = AuthenticationVerificationOptions::<String, String> {
        allowed_origins: &[origin],
        // Whether a passkey can be backed up changes when it is synced, or moved to another provider.
        backup_requirement: Some(BackupReq::None),
        error_on_unsolicited_extensions: false,
        ..Default::default()
    };
    state.verify(&id, &response, &mut credential, &options).map_err(refused)?;
    stored.counters = credential.dynamic_state().encode().map_err(Fault::caused_by)?;
    let sealed = tx.app.keys.seal(&passkey.id, &stored)?;
    passkeys::record_use(tx.conn, &passkey.id, &sealed, tx.now)?;
    Ok(passkey.owner)
}

/// `check` for a passkey that must be a user's, and not a staff member's. Returns the uid.
pub(crate) fn check_users(tx: &mut WriteTx, answer: &Answer) -> Result<String> {
    Some(check(tx, answer)?)
        .filter(|owner| !owner.starts_with(STAFF_PREFIX))
        .ok_or_else(|| refused("it is a staff member's"))
}

/// Begins registering a passkey. `account` is the name that the person's device will list it under.
pub(crate) fn start_registration(tx: &mut ReadTx, owner: &str, account: &str) -> Result<Option<Ceremony>> {
    let Some((id, origin)) = relying_party(tx.app) else { return Ok(None) };
    let mut known = Vec::new();
    for passkey in passkeys::of(tx.conn, owner)? {
        let Credential { id, .. } = tx.app.keys.open(&passkey.id, &passkey.sealed_credential)?;
        let id = CredentialId::<Vec<u8>>::decode(id).map_err(Fault::caused_by)?;
        known.push(PublicKeyCredentialDescriptor {
            id,
            transports: AuthTransports::decode(0).map_err(Fault::caused_by)?,
        });
    }
    let handle = handle(tx.app, owner)?;
    // The library refuses some names, such as those with spaces.
    let name = Username::try_from(account).or_else(|_| Username::try_from(owner)).map_err(Fault::caused_by)?;
    let user = PublicKeyCredentialUserEntity { name, id: &handle, display_name: None };
    let mut options = PublicKeyCredentialCreationOptions::passkey(&id, user, known);
    // Phones' own authenticators lack this extension, and every use is verified anyway.
    (options.timeout, options.extensions.cred_protect) = (TIMEOUT_MS, CredProtect::None);
    let (state, options) = options.start_ceremony().map_err(Fault::caused_by)?;
    ceremony(tx.app, &label(tx.caller, owner), origin, &options, &state.encode().map_err(Fault::caused_by)?).map(Some)
}

/// Some phones turn `hmac-secret` on unasked, which the library accepts only if the browser reports `prf` to match. We
/// use neither, and nothing signs that report, so it is set to whatever the device says.
fn read_registration(json: &str) -> Result<Registration> {
    let parse = |json: &str| Registration::from_json_custom(json.as_bytes()).map_err(refused);
    let as_sent = parse(json)?;
    let attestation = AttestationObject::try_from(as_sent.response().attestation_object()).map_err(refused)?;
    let is_on = attestation.auth_data().extensions().hmac_secret == Some(true);
    let mut credential: Map<String, Value> = serde_json::from_str(json).map_err(refused)?;
    credential.insert("clientExtensionResults".into(), json!({"prf": {"enabled": is_on}}));
    parse(&Value::from(credential).to_string())
}

/// Returns the new passkey's id.
pub(crate) fn add(tx: &mut WriteTx, owner: &str, name: &str, answer: &Answer) -> Result<String> {
    let (id, origin) = relying_party(tx.app).ok_or_else(|| refused("`base_url` has no domain"))?;
    if passkeys::of(tx.conn, owner)?.len() >= MOST_PASSKEYS {
        return Err(InputError::TooManyPasskeys).named("passkey");
    }
    let response = read_registration(&answer.credential)?;
    let state = RegistrationServerState::<16>::decode(&spend(tx, owner, answer)?).map_err(Fault::caused_by)?;
    let options = RegistrationVerificationOptions::<String, String> {
        allowed_origins: &[origin],
        error_on_unsolicited_extensions: false,
        ..Default::default()
    };
    let (id, _, _, key, counters, _) = state.verify(&id, &response, &options).map_err(refused)?.into_parts();
    let (key, counters) = (key.encode().map_err(Fault::caused_by)?, counters.encode().map_err(Fault::caused_by)?);
    let (credential, id) = (Credential { id: id.as_ref().to_vec(), key, counters }, row_id(tx, id.as_ref()));
    if passkeys::find(tx.conn, &id)?.is_some() {
        return Err(refused("it is already added"));
    }
    let sealed_credential = tx.app.keys.seal(&id, &credential)?;
    let passkey = Passkey {
        id,
        owner: owner.to_owned(),
        name: name.to_owned(),
        sealed_credential,
        created_at: tx.now,
        last_used_at: None,
    };
    passkeys::insert(tx.conn, &passkey)?;
    Ok(passkey.id)
}

pub(crate) fn remove(tx: &mut WriteTx, owner: &str, id: &str) -> Result<()> {
    let own = passkeys::of(tx.conn, owner)?.into_iter().find(|passkey| passkey.id == id);
    Ok(passkeys::delete(tx.conn, &own.ok_or(Conflict::Overtaken)?.id)?)
}
