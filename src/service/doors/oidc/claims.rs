//! What a client learns of a user. No real name, ID number or card number is among it.

use serde_json::{Map, Value, json};

use super::{Refusal, clients, lookup, refuse};
use crate::domain::identifier::Contact;
use crate::domain::oidc::{self, Assurance, Scope, Scopes, TOKEN_LIFETIME};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::account::identity;
use crate::service::auth::single_logout;
use crate::service::kernel::{Ctx, Partner, ReadTx, Result};
use crate::service::partners::notifications::merged;
use crate::service::self_service::avatars;
use crate::store::oidc_tokens::{self, Family};

pub const NAMES: &[&str] = &[
    "sub",
    "iss",
    "aud",
    "exp",
    "iat",
    "auth_time",
    "nonce",
    "amr",
    "acr",
    "sid",
    "name",
    "nickname",
    "preferred_username",
    "picture",
    "locale",
    "email",
    "email_verified",
    "phone_number",
    "phone_number_verified",
    "address",
    "user_no",
    "status",
    "identity_verified_by",
];

pub(super) fn of_id_token(tx: &ReadTx, family: &Family, nonce: Option<String>) -> Value {
    let methods: Vec<SignInMethod> = family.methods.split(' ').filter_map(|name| name.parse().ok()).collect();
    merged([json!({
        "iss": tx.app.settings.base_url(),
        "sub": family.uid,
        "aud": family.partner_id,
        "iat": tx.now.unix(),
        "exp": (tx.now + TOKEN_LIFETIME).unix(),
        "auth_time": family.authenticated_at.unix(),
        "nonce": nonce,
        "amr": oidc::method_references(&methods),
        "acr": Assurance::of(&methods),
        "sid": single_logout::sid(tx, &family.session_id),
    })])
    .into()
}

/// A claim that has no value is left out.
fn of_scope(tx: &ReadTx, account: &Account, scope: Scope) -> Result<Value> {
    let user = &account.user;
    Ok(match scope {
        Scope::OpenId | Scope::OfflineAccess => json!({}),
        Scope::Profile => json!({
            "name": user.nickname.as_deref().or(account.login_name()),
            "nickname": user.nickname,
            "preferred_username": account.login_name(),
            "picture": avatars::url(tx.app, user),
            "locale": user.language,
        }),
        Scope::Email => json!({
            "email": account.email(),
            "email_verified": account.email().map(|email| account.is_proven(&Contact::Email(email))),
        }),
        Scope::Phone => json!({
            "phone_number": account.mobile().map(|mobile| mobile.e164().to_owned()),
            "phone_number_verified": account.mobile().map(|mobile| account.is_proven(&Contact::Mobile(mobile))),
        }),
        Scope::Address => json!({"address": user.address.as_ref().map(|text| json!({"formatted": text}))}),
        Scope::Account => json!({
            "user_no": user.user_no,
            "status": user.status,
            "identity_verified_by": identity::customer(tx.app, account)?.map(|customer| customer.verified_by),
        }),
    })
}

fn of_user(tx: &ReadTx, account: &Account, scopes: &Scopes) -> Result<Map<String, Value>> {
    let mut claims = vec![json!({"sub": account.uid()})];
    for &scope in Scope::ALL.iter().filter(|scope| scopes.has(**scope)) {
        claims.push(of_scope(tx, account, scope)?);
    }
    Ok(merged(claims))
}

fn for_client(mut claims: Map<String, Value>, client: &Partner) -> Value {
    for contact in ["email", "phone_number"].into_iter().filter(|_| client.oidc.only_proven_contacts) {
        let verified = format!("{contact}_verified");
        if claims.get(&verified) == Some(&Value::Bool(false)) {
            claims.retain(|name, _| name != contact && *name != verified);
        }
    }
    claims.into()
}

/// An ID token's claims, with those of `userinfo` if the client is registered for that.
pub(super) async fn widen_id_token(ctx: &Ctx, client: &Partner, id_claims: Value, scopes: Scopes) -> Result<Value> {
    if !client.oidc.has_claims_in_id_token {
        return Ok(id_claims);
    }
    let uid = id_claims["sub"].as_str().unwrap_or_default().to_owned();
    let claims = ctx.read(move |tx| accounts::load(tx, &uid).and_then(|account| of_user(tx, &account, &scopes)));
    Ok(merged([for_client(claims.await?, client), id_claims]).into())
}

pub async fn user_info(ctx: &Ctx, token: String) -> Result<Value, Refusal> {
    let found = ctx.read(move |tx| {
        let hash = lookup::hash(tx, &token);
        let Some((scopes, uid, client_id)) = oidc_tokens::holder(tx.conn, &hash, tx.now)? else { return Ok(None) };
        let account = accounts::load(tx, &uid)?;
        let claims = of_user(tx, &account, &Scopes::parse(&scopes))?;
        Ok(account.block().is_none().then_some((client_id, claims)))
    });
    if let Some((client_id, claims)) = found.await?
        && let Some(client) = clients::find(ctx, &client_id).await?
    {
        return Ok(for_client(claims, &client));
    }
    refuse("invalid_token", "the access token is unknown, revoked, expired or not a user's")
}
