//! Authorization codes, and the access and refresh tokens that they are exchanged for.
//!
//! A code and the refresh tokens that follow it share a prefix, which identifies their family.
//! Reuse of any old token is therefore detected, although only the newest two are stored.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use time::Duration;

use super::lookup::{find_access_token, hash};
use super::{Refusal, claims, refuse, signing};
use crate::domain::event::{Change, Event};
use crate::domain::oidc::{self, CODE_LIFETIME, Scope, Scopes, TOKEN_LIFETIME};
use crate::domain::partner::Api;
use crate::domain::session::{MAX_AGE, SignInMethod};
use crate::domain::signature::same;
use crate::domain::time::Time;
use crate::service::account::accounts;
use crate::service::auth::sessions::Session;
use crate::service::kernel::{Ctx, PartnerRefusal, ReadTx, Result, WriteTx, random};
use crate::service::partners;
use crate::store::command::{Command, Outcome};
use crate::store::oidc_tokens::{self, AccessToken, Family, Outline};

const FAMILY_LETTERS: usize = 24;
/// A refresh token ends when it has gone unused for this long, and at the latest a year after its sign-in.
const REFRESH_IDLE: Duration = Duration::days(30);
const REFRESH_AGE: Duration = Duration::days(365);
/// A client that lost the response to a refresh may repeat it for this long, and gets the same tokens.
const GRACE: Duration = Duration::seconds(10);
/// The most token families that one user may have at one client.
const MOST_FAMILIES: usize = 32;

/// What the token request must match, and the nonce for the ID token.
#[derive(Serialize, Deserialize)]
pub(super) struct Terms {
    pub redirect_uri: String,
    pub code_challenge: Option<String>,
    pub nonce: Option<String>,
}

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

/// A code that is not stored yet.
pub(super) struct NewCode {
    pub code: String,
    pub family: Family,
    pub session_token_hash: String,
    /// The families that must go to make room for this one.
    pub spares: Vec<Outline>,
}

pub(super) fn new_code(
    tx: &mut ReadTx,
    client_id: &str,
    session: &Session,
    scopes: &Scopes,
    (methods, authenticated_at): (&[SignInMethod], Time),
    terms: &Terms,
) -> Result<NewCode> {
    let spares = families_to_evict(oidc_tokens::outlines(tx.conn, &session.uid, client_id)?);
    let code = random::letters_and_digits(FAMILY_LETTERS + 40);
    let id = hash(tx, &code[..FAMILY_LETTERS]);
    let family = Family {
        sealed_terms: Some(tx.app.keys.seal(&id, terms)?),
        id,
        uid: session.uid.clone(),
        partner_id: client_id.to_owned(),
        session_id: session.id.clone(),
        scopes: scopes.to_string(),
        methods: methods.iter().map(|method| method.as_str()).collect::<Vec<_>>().join(" "),
        authenticated_at,
        current_hash: Some(hash(tx, &code)),
        previous_hash: None,
        issued_at: tx.now,
        is_signed_out: false,
        expires_at: tx.now + CODE_LIFETIME,
    };
    Ok(NewCode { code, family, session_token_hash: session.token_hash.clone(), spares })
}

/// The families to delete so that one more fits. Families with a refresh token are kept first, then the newest of each
/// session, which is needed to tell the client of a sign-out.
fn families_to_evict(newest_first: Vec<Outline>) -> Vec<Outline> {
    let mut seen = std::collections::HashSet::new();
    let mut rank = |it: &Outline| match (it.is_redeemed, it.has_a_token) {
        (true, true) => 0,
        (true, false) if seen.insert(it.session_id.clone()) => 1,
        _ => 2,
    };
    let mut ranked: Vec<_> = newest_first.into_iter().map(|it| (rank(&it), it)).collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().skip(MOST_FAMILIES - 1).map(|(_, spare)| spare).collect()
}

/// The family that the prefix of a code or refresh token names, if it belongs to the calling client.
fn family_of(tx: &mut ReadTx, token: &str) -> Result<Option<Family>> {
    let (client, id) = (tx.caller.partner(Api::Oidc)?, hash(tx, token.get(..FAMILY_LETTERS).unwrap_or_default()));
    Ok(oidc_tokens::live_family(tx.conn, &id, tx.now)?.filter(|family| family.partner_id == client.id))
}

fn is(stored: &Option<String>, tx: &ReadTx, token: &str) -> bool {
    stored.as_ref().is_some_and(|stored| same(stored, &hash(tx, token)))
}

/// Gives the body of the token endpoint's answer.
pub async fn exchange(ctx: &Ctx, presented: Presented) -> Result<Value, Refusal> {
    let client = ctx.caller.partner(Api::Oidc)?;
    let algorithm = client.oidc.algorithm;
    let (signer, verdict) = loop {
        let presented = presented.clone();
        // The signing key is loaded first, so that no code or token is spent when there is no key.
        let judged = ctx.read(move |tx| {
            let signer = signing::present_signer(tx, algorithm)?;
            signer.map(|signer| Ok((signer, judge(tx, &presented)?))).transpose()
        });
        let Some((signer, Judgement { verdict, spending })) = judged.await? else {
            signing::signer(ctx, algorithm).await?;
            continue;
        };
        // A request that loses a race is evaluated again against the new state.
        let Some(spending) = spending else { break (signer, verdict) };
        if ctx.execute(spending).await? != Outcome::Raced {
            break (signer, verdict);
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
    let fault = if !is(&family.current_hash, tx, code) {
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
    if is(&family.previous_hash, tx, token) && tx.now < family.issued_at + GRACE {
        let mut issued = issued(tx, &family, token, granted, None);
        let Some(before) = find_access_token(tx, &issued.access_token)? else {
            return Ok(Verdict::Reused(family.id).into());
        };
        issued.scopes = Scopes::parse(&before.scopes);
        Ok(Verdict::Issued(issued).into())
    } else if !is(&family.current_hash, tx, token) {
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
    if accounts::load(tx, &family.uid)?.block().is_some() {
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
    if ctx.caller.partner(Api::Oidc)?.oidc.is_public {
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
                match family_of(tx, &token)?.filter(|it| it.sealed_terms.is_none() && is(&it.current_hash, tx, &token))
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
