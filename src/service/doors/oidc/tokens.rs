//! The token endpoint: exchanging a code or a refresh token for new tokens.
//!
//! A code and the refresh tokens that follow it share a prefix, which identifies their family.
//! Reuse of any old token is therefore detected, although only the newest two are stored.

use serde_json::{Value, json};
use time::Duration;

use super::codes::Terms;
use super::lookup::{FAMILY_LETTERS, family_of, find_access_token, hash, is_hash_of};
use super::{Refusal, claims, clients, refuse, signing};
use crate::domain::event::{Change, Event};
use crate::domain::oidc::{self, GrantType, Scope, Scopes, TOKEN_LIFETIME};
use crate::domain::partner::Api;
use crate::domain::session::MAX_AGE;
use crate::service::account::accounts;
use crate::service::kernel::{Ctx, ReadTx, Result, WriteTx, random};
use crate::store::Durability;
use crate::store::command::{Command, Outcome};
use crate::store::oidc_tokens::{self, AccessToken, Family};
use crate::store::users::User;

/// A refresh token ends when it has gone unused for this long, and at the latest a year after its sign-in.
const REFRESH_IDLE: Duration = Duration::days(30);
const REFRESH_AGE: Duration = Duration::days(365);
/// A client that lost the response to a refresh may repeat it for this long, and gets the same tokens.
const GRACE: Duration = Duration::seconds(10);

#[derive(Clone)]
pub enum Presented {
    Code {
        code: String,
        redirect_uri: String,
        verifier: Option<String>,
    },
    /// A refresh token, and optionally the narrower scopes for the new access token.
    RefreshToken(String, Option<Scopes>),
}

struct Issued {
    access_token: String,
    refresh_token: Option<String>,
    scopes: Scopes,
    id_claims: Option<Value>,
}

/// Gives the body of the token endpoint's answer.
pub async fn exchange(ctx: &Ctx, presented: Presented) -> Result<Value, Refusal> {
    let client = ctx.caller.partner(Api::Oidc)?;
    let grant_type = match presented {
        Presented::Code { .. } => GrantType::AuthorizationCode,
        Presented::RefreshToken(..) => GrantType::RefreshToken,
    };
    clients::check_may_use(&client, grant_type)?;
    let algorithm = client.oidc.algorithm;
    let (signer, verdict) = loop {
        let presented = presented.clone();
        // The signing key is loaded first, so that no code or token is spent when there is no key.
        let judged = ctx.decide_and_execute(Durability::Synced, move |tx| {
            let Some(signer) = signing::present_signer(tx, algorithm)? else { return Ok((None, None)) };
            let Judgement { verdict, spending } = judge(tx, &presented)?;
            Ok((Some((signer, verdict)), spending))
        });
        match judged.await? {
            (None, _) => drop(signing::signer(ctx, algorithm).await?),
            // A request that loses a race is evaluated again against the new state.
            (_, Some(Outcome::Raced)) => {}
            (Some(judged), _) => break judged,
        }
    };
    let Issued { access_token, refresh_token, scopes, id_claims } = match verdict {
        Verdict::Issued(issued) => issued,
        Verdict::Refused(code, why) => return refuse(code, why),
        Verdict::Reused(family_id) => {
            ctx.write(move |tx| end_after_reuse(tx, &family_id)).await?;
            return refuse("invalid_grant", "it has been used before, so all that it gave is revoked");
        }
    };
    let mut answer = bearer(&access_token);
    answer["scope"] = scopes.to_string().into();
    refresh_token.into_iter().for_each(|token| answer["refresh_token"] = token.into());
    if let Some(claims) = id_claims {
        let claims = claims::widen_id_token(ctx, &client, claims, scopes).await?;
        answer["id_token"] = signer.sign("JWT", &claims)?.into();
    }
    Ok(answer)
}

fn bearer(access_token: &str) -> Value {
    json!({"access_token": access_token, "token_type": "Bearer", "expires_in": TOKEN_LIFETIME.whole_seconds()})
}

enum Verdict {
    Issued(Issued),
    Refused(&'static str, &'static str),
    /// A spent code or token was presented again. Holds the id of its family.
    Reused(String),
}

/// A verdict that is valid only once its `spending` command, if any, has been applied.
struct Judgement {
    verdict: Verdict,
    spending: Option<Command>,
}

impl From<Verdict> for Judgement {
    fn from(verdict: Verdict) -> Self {
        Self { verdict, spending: None }
    }
}

fn judge(tx: &mut ReadTx, presented: &Presented) -> Result<Judgement> {
    match presented {
        Presented::Code { code, redirect_uri, verifier } => redeem(tx, code, redirect_uri, verifier.as_deref()),
        Presented::RefreshToken(token, scopes) => refresh(tx, token, scopes.as_ref()),
    }
}

fn invalid_grant(why: &'static str) -> Result<Judgement> {
    Ok(Verdict::Refused("invalid_grant", why).into())
}

fn redeem(tx: &mut ReadTx, code: &str, redirect_uri: &str, verifier: Option<&str>) -> Result<Judgement> {
    let Some(family) = family_of(tx, code)? else {
        return invalid_grant("the code is unknown or has expired");
    };
    let Some(sealed) = &family.sealed_terms else { return Ok(Verdict::Reused(family.id).into()) };
    let terms: Terms = tx.app.keys.open(&family.id, sealed)?;
    let challenge = verifier.map(|it| if oidc::is_pkce_value(it) { oidc::challenge_of(it) } else { String::new() });
    let fault = if !is_hash_of(&family.current_hash, tx, code) {
        "the code is unknown or has expired"
    } else if terms.redirect_uri != redirect_uri {
        "redirect_uri is not the one that the code was sent to"
    } else if challenge != terms.code_challenge {
        // A verifier where no challenge was sent means that someone stripped the challenge.
        "code_verifier does not match the request's code_challenge"
    } else {
        let scopes = Scopes::parse(&family.scopes);
        return advance(tx, family, code, scopes, terms.nonce);
    };
    Ok(Judgement {
        verdict: Verdict::Refused("invalid_grant", fault),
        spending: Some(oidc_tokens::discard_code(family.id)),
    })
}

fn refresh(tx: &mut ReadTx, token: &str, narrowed: Option<&Scopes>) -> Result<Judgement> {
    let family = family_of(tx, token)?.filter(|it| it.sealed_terms.is_none() && it.current_hash.is_some());
    let Some(family) = family else {
        return invalid_grant("the refresh token is unknown, revoked or has expired");
    };
    let granted = Scopes::parse(&family.scopes);
    if is_hash_of(&family.previous_hash, tx, token) && tx.now < family.issued_at + GRACE {
        let mut issued = issued(tx, &family, token, granted, None);
        let Some(before) = find_access_token(tx, &issued.access_token)? else {
            return Ok(Verdict::Reused(family.id).into());
        };
        issued.scopes = Scopes::parse(&before.scopes);
        Ok(Verdict::Issued(issued).into())
    } else if !is_hash_of(&family.current_hash, tx, token) {
        Ok(Verdict::Reused(family.id).into())
    } else if narrowed.is_some_and(|narrowed| !granted.covers(narrowed)) {
        Ok(Verdict::Refused("invalid_scope", "a refresh cannot add scopes").into())
    } else {
        advance(tx, family, token, narrowed.cloned().unwrap_or(granted), None)
    }
}

/// Revokes the whole family: two parties hold the reused token, and we cannot tell which is the thief.
fn end_after_reuse(tx: &mut WriteTx, family_id: &str) -> Result<()> {
    let Some(family) = oidc_tokens::live_family(tx.conn, family_id, tx.now)? else { return Ok(()) };
    oidc_tokens::void_family(tx.conn, &family.id)?;
    if family.current_hash.is_some() {
        tx.record(Event::TokenReused, &family.uid, &[Change::set("partner", &family.partner_id)])?;
    }
    Ok(())
}

/// Derives the new tokens from the spent code or refresh token, so that a repeat gets the same tokens without their
/// being stored in clear.
fn issued(tx: &ReadTx, family: &Family, spent: &str, scopes: Scopes, nonce: Option<String>) -> Issued {
    let salt = family.session_id.as_str();
    let next = |what| tx.app.keys.hash(&[what, salt, spent]);
    let is_offline = Scopes::parse(&family.scopes).has(Scope::OfflineAccess);
    Issued {
        access_token: next("access token"),
        refresh_token: is_offline.then(|| format!("{}{}", &spent[..FAMILY_LETTERS], next("refresh token"))),
        id_claims: scopes.has(Scope::OpenId).then(|| claims::of_id_token(tx, family, nonce)),
        scopes,
    }
}

fn advance(tx: &mut ReadTx, family: Family, spent: &str, scopes: Scopes, nonce: Option<String>) -> Result<Judgement> {
    if accounts::block_of(accounts::load_facts::<User>(tx, &family.uid)?.flags()).is_some() {
        return invalid_grant("the user may not sign in");
    }
    let issued = issued(tx, &family, spent, scopes, nonce);
    let expires_at = match issued.refresh_token {
        Some(_) => (tx.now + REFRESH_IDLE).min(family.authenticated_at + REFRESH_AGE),
        // The family is kept for the longest life of a session, so that its client can still be sent a logout.
        None => tx.now + MAX_AGE,
    };
    let family = Family {
        current_hash: issued.refresh_token.as_ref().map(|token| hash(tx, token)),
        // The grace period applies to refresh tokens only, not to codes.
        previous_hash: family.sealed_terms.is_none().then(|| hash(tx, spent)),
        sealed_terms: None,
        issued_at: tx.now,
        expires_at,
        ..family
    };
    let token = access_token(tx, &issued.access_token, Some(family.id.clone()), &issued.scopes)?;
    Ok(Judgement {
        verdict: Verdict::Issued(issued),
        spending: Some(oidc_tokens::exchange(family, hash(tx, spent), token)),
    })
}

fn access_token(tx: &ReadTx, token: &str, family_id: Option<String>, scopes: &Scopes) -> Result<AccessToken> {
    Ok(AccessToken {
        token_hash: hash(tx, token),
        secret_hash: tx.caller.secret_hash.clone().filter(|_| family_id.is_none()),
        family_id,
        partner_id: tx.caller.partner(Api::Oidc)?.id.clone(),
        scopes: scopes.to_string(),
        expires_at: tx.now + TOKEN_LIFETIME,
    })
}

/// `client_credentials`: a token that stands for the partner's id and secret.
pub async fn issue_to_partner(ctx: &Ctx) -> Result<Value, Refusal> {
    let client = ctx.caller.partner(Api::Oidc)?;
    clients::check_may_use(&client, GrantType::ClientCredentials)?;
    if client.oidc.is_public {
        return refuse("unauthorized_client", "a public client has no credentials");
    }
    let token = random::letters_and_digits(40);
    let answer = bearer(&token);
    ctx.write(move |tx| {
        let row = access_token(tx, &token, None, &Scopes::default())?;
        Ok(oidc_tokens::insert_access_token(tx.conn, &row)?)
    })
    .await?;
    Ok(answer)
}
