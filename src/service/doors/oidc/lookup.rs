//! Codes and tokens are kept only as hashes, and found by them.

use crate::service::kernel::{ReadTx, Result};
use crate::store::oidc_tokens::{self, AccessToken};

pub(super) fn hash(tx: &ReadTx, token: &str) -> String {
    tx.app.keys.hash(&["oidc token", token])
}

pub(super) fn find_access_token(tx: &mut ReadTx, token: &str) -> Result<Option<AccessToken>> {
    Ok(oidc_tokens::live_access_token(tx.conn, &hash(tx, token), tx.now)?)
}
