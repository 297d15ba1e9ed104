//! What a client may do with a token that it holds: ask whether it is active, and revoke it.

use serde_json::{Value, json};

use super::lookup::{family_of, find_access_token, is_hash_of};
use crate::domain::oidc::TOKEN_LIFETIME;
use crate::domain::partner::Api;
use crate::service::kernel::{Ctx, PartnerRefusal, ReadTx, Result};
use crate::service::partners;
use crate::store::oidc_tokens;

/// Another client's token is reported as inactive, like an unknown one.
pub async fn introspect(ctx: &Ctx, token: String) -> Result<Value> {
    // A public client has no secret, so it is not authenticated and may not introspect.
    ctx.caller.secret_hash.as_ref().ok_or(PartnerRefusal::BadCredentials)?;
    ctx.read(move |tx| {
        let client = tx.caller.partner(Api::Oidc)?;
        let is_secret_good = |tx: &ReadTx, hash: &String| partners::is_secret_hash_good(tx.app, &client, hash);
        let (family, scopes, issued_at, expires_at, kind) = match find_access_token(tx, &token)? {
            Some(it) if it.partner_id == client.id && it.secret_hash.iter().all(|hash| is_secret_good(tx, hash)) => {
                let family = it.family_id.map(|id| oidc_tokens::live_family(tx.conn, &id, tx.now)).transpose()?;
                if let Some(None) = family {
                    return Ok(json!({"active": false}));
                }
                (family.flatten(), it.scopes, it.expires_at - TOKEN_LIFETIME, it.expires_at, "Bearer")
            }
            _ => {
                match family_of(tx, &token)?
                    .filter(|it| it.sealed_terms.is_none() && is_hash_of(&it.current_hash, tx, &token))
                {
                    Some(it) => (Some(it.clone()), it.scopes, it.issued_at, it.expires_at, "refresh_token"),
                    None => return Ok(json!({"active": false})),
                }
            }
        };
        Ok(partners::notifications::merged([json!({
            "active": true, "iss": tx.app.settings.base_url(), "client_id": client.id, "token_type": kind,
            "sub": family.map(|it| it.uid), "scope": Some(scopes).filter(|it| !it.is_empty()),
            "iat": issued_at.unix(), "exp": expires_at.unix(),
        })])
        .into())
    })
    .await
}

/// Revoking a refresh token also revokes its family's access tokens. Another client's token is silently ignored.
pub async fn revoke(ctx: &Ctx, token: String) -> Result<()> {
    ctx.write(move |tx| {
        let client = tx.caller.partner(Api::Oidc)?;
        if let Some(it) = find_access_token(tx, &token)?.filter(|it| it.partner_id == client.id) {
            oidc_tokens::delete_access_token(tx.conn, &it.token_hash)?;
        } else if let Some(family) = family_of(tx, &token)? {
            oidc_tokens::void_family(tx.conn, &family.id)?;
        }
        Ok(())
    })
    .await
}
