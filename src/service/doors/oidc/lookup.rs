//! Codes and tokens are kept only as hashes, and found by them.

use crate::domain::partner::Api;
use crate::domain::signature::same;
use crate::service::kernel::{ReadTx, Result};
use crate::store::oidc_tokens::{self, AccessToken, Family};

/// The length of the prefix that a code and the refresh tokens that follow it share.
pub(super) const FAMILY_LETTERS: usize = 24;

pub(super) fn hash(tx: &ReadTx, token: &str) -> String {
    tx.app.keys.hash(&["oidc token", token])
}

pub(super) fn find_access_token(tx: &mut ReadTx, token: &str) -> Result<Option<AccessToken>> {
    Ok(oidc_tokens::live_access_token(tx.conn, &hash(tx, token), tx.now)?)
}

/// The family that the prefix of a code or refresh token names, if it belongs to the calling client.
pub(super) fn family_of(tx: &mut ReadTx, token: &str) -> Result<Option<Family>> {
    let (client, id) = (tx.caller.partner(Api::Oidc)?, hash(tx, token.get(..FAMILY_LETTERS).unwrap_or_default()));
    Ok(oidc_tokens::live_family(tx.conn, &id, tx.now)?.filter(|family| family.partner_id == client.id))
}

pub(super) fn is_hash_of(stored: &Option<String>, tx: &ReadTx, token: &str) -> bool {
    stored.as_ref().is_some_and(|stored| same(stored, &hash(tx, token)))
}
