//! Codes, and the tokens that they become.
//!
//! A code and each refresh token after it begin with the same letters, which name their family. So an old one is
//! recognised however long ago it was spent, and only the newest two need be stored.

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
use crate::service::kernel::{Ctx, PartnerRefusal, Result, Tx, random};
use crate::service::partners;
use crate::store::oidc_tokens::{self, AccessToken, Family, Outline};

const FAMILY_LETTERS: usize = 24;
/// A refresh token ends when it has gone unused for this long, and at the latest a year after its sign-in.
const REFRESH_IDLE: Duration = Duration::days(30);
const REFRESH_AGE: Duration = Duration::days(365);
/// A client that never got its answer may ask again for this long, and gets the same tokens.
const GRACE: Duration = Duration::seconds(10);
/// For each user at each client.
const MOST_FAMILIES: usize = 32;

/// What must come with a code, and what goes into its ID token.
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
    /// With the scopes that its access token is to be narrowed to.
    RefreshToken(String, Option<Scopes>),
}

struct Issued {
    access_token: String,
    refresh_token: Option<String>,
    scopes: Scopes,
    id_claims: Option<Value>,
}

/// A new code, and its family for the caller to store.
pub(super) fn new_code(
    tx: &mut Tx,
    client_id: &str,
    session: &Session,
    scopes: &Scopes,
    (methods, authenticated_at): (&[SignInMethod], Time),
    terms: &Terms,
) -> Result<(String, Family)> {
    make_room(tx, &session.uid, client_id)?;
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
    Ok((code, family))
}

/// Refresh tokens go last, and of the rest first those whose session has a newer family to be signed out by.
fn make_room(tx: &mut Tx, uid: &str, client_id: &str) -> Result<()> {
    let families = oidc_tokens::outlines(tx.conn, uid, client_id)?;
    let mut seen = std::collections::HashSet::new();
    let mut worth = |it: &Outline| match (it.is_redeemed, it.has_a_token) {
        (true, true) => 0,
        (true, false) if seen.insert(it.session_id.clone()) => 1,
        _ => 2,
    };
    let mut ranked: Vec<_> = families.iter().map(|it| (worth(it), it)).collect();
    ranked.sort_by_key(|(worth, _)| *worth);
    for (_, spare) in ranked.iter().skip(MOST_FAMILIES - 1) {
        if spare.is_redeemed {
            oidc_tokens::delete_family(tx.conn, &spare.id)?;
        } else {
            // One that is redeemed just now stays, until the next code.
            oidc_tokens::delete_unredeemed(tx.conn, &spare.id)?;
        }
    }
    Ok(())
}

/// The calling client's family that a code or refresh token claims to be of.
fn family_of(tx: &mut Tx, token: &str) -> Result<Option<Family>> {
    let (client, id) = (tx.caller.partner(Api::Oidc)?, hash(tx, token.get(..FAMILY_LETTERS).unwrap_or_default()));
    Ok(oidc_tokens::live_family(tx.conn, &id, tx.now)?.filter(|family| family.partner_id == client.id))
}

fn is(stored: &Option<String>, tx: &Tx, token: &str) -> bool {
    stored.as_ref().is_some_and(|stored| same(stored, &hash(tx, token)))
}

/// Gives the body of the token endpoint's answer.
pub async fn exchange(ctx: &Ctx, presented: Presented) -> Result<Value, Refusal> {
    let algorithm = ctx.caller.partner(Api::Oidc)?.oidc.algorithm;
    // The key comes first, so that nothing is spent if there is none to be had.
    let work = move |tx: &mut Tx| {
        let signer = signing::present_signer(tx, algorithm)?;
        signer.map(|signer| Ok((signer, spend(tx, &presented)?))).transpose()
    };
    // A refusal commits too, since it may have ended a family.
    let (signer, verdict) = loop {
        match ctx.write_one_synced(work.clone()).await? {
            Some(done) => break done,
            None => drop(signing::signer(ctx, algorithm).await?),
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
    /// With its family's id.
    Reused(String),
}

/// One that loses a race is judged again, as if it had come second.
fn spend(tx: &mut Tx, presented: &Presented) -> Result<Verdict> {
    loop {
        let verdict = match presented {
            Presented::Code { code, redirect_uri, verifier } => redeem(tx, code, redirect_uri, verifier.as_deref())?,
            Presented::RefreshToken(token, scopes) => refresh(tx, token, scopes.as_ref())?,
        };
        if let Some(verdict) = verdict {
            return Ok(verdict);
        }
    }
}

fn invalid_grant(why: &'static str) -> Result<Option<Verdict>> {
    Ok(Some(Verdict::Refused("invalid_grant", why)))
}

fn redeem(tx: &mut Tx, code: &str, redirect_uri: &str, verifier: Option<&str>) -> Result<Option<Verdict>> {
    let Some(family) = family_of(tx, code)? else {
        return invalid_grant("the code is unknown or has expired");
    };
    let Some(sealed) = &family.sealed_terms else { return Ok(Some(Verdict::Reused(family.id))) };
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
    Ok(oidc_tokens::delete_unredeemed(tx.conn, &family.id)?.then_some(Verdict::Refused("invalid_grant", fault)))
}

fn refresh(tx: &mut Tx, token: &str, narrowed: Option<&Scopes>) -> Result<Option<Verdict>> {
    let family = family_of(tx, token)?.filter(|it| it.sealed_terms.is_none() && it.current_hash.is_some());
    let Some(family) = family else {
        return invalid_grant("the refresh token is unknown, revoked or has expired");
    };
    let granted = Scopes::parse(&family.scopes);
    if is(&family.previous_hash, tx, token) && tx.now < family.issued_at + GRACE {
        let mut issued = issued(tx, &family, token, granted, None);
        let Some(before) = find_access_token(tx, &issued.access_token)? else {
            return Ok(Some(Verdict::Reused(family.id)));
        };
        issued.scopes = Scopes::parse(&before.scopes);
        Ok(Some(Verdict::Issued(issued)))
    } else if !is(&family.current_hash, tx, token) {
        Ok(Some(Verdict::Reused(family.id)))
    } else if narrowed.is_some_and(|narrowed| !granted.covers(narrowed)) {
        Ok(Some(Verdict::Refused("invalid_scope", "a refresh cannot add scopes")))
    } else {
        advance(tx, family, token, narrowed.cloned().unwrap_or(granted), None)
    }
}

/// Two parties have it, and there is no telling which is the thief.
fn end_after_reuse(tx: &mut Tx, family_id: &str) -> Result<()> {
    let Some(family) = oidc_tokens::live_family(tx.conn, family_id, tx.now)? else { return Ok(()) };
    oidc_tokens::void_family(tx.conn, &family.id)?;
    if family.current_hash.is_some() {
        tx.record(Event::TokenReused, &family.uid, &[Change::set("partner", &family.partner_id)])?;
    }
    Ok(())
}

/// What a code or refresh token gives. That follows from it, so that a repeat can be answered alike with nothing stored in clear.
fn issued(tx: &Tx, family: &Family, spent: &str, scopes: Scopes, nonce: Option<String>) -> Issued {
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

fn advance(tx: &mut Tx, family: Family, spent: &str, scopes: Scopes, nonce: Option<String>) -> Result<Option<Verdict>> {
    if accounts::load(tx, &family.uid)?.block().is_some() {
        return invalid_grant("the user may not sign in");
    }
    let issued = issued(tx, &family, spent, scopes, nonce);
    let expires_at = match issued.refresh_token {
        Some(_) => (tx.now + REFRESH_IDLE).min(family.authenticated_at + REFRESH_AGE),
        // For as long as its session could last, and its client so be owed a logout.
        None => tx.now + MAX_AGE,
    };
    let family = Family {
        current_hash: issued.refresh_token.as_ref().map(|token| hash(tx, token)),
        // A code gets no second try.
        previous_hash: family.sealed_terms.is_none().then(|| hash(tx, spent)),
        sealed_terms: None,
        issued_at: tx.now,
        expires_at,
        ..family
    };
    let token = access_token(tx, &issued.access_token, Some(family.id.clone()), &issued.scopes)?;
    Ok(oidc_tokens::advance(tx.conn, &family, &hash(tx, spent), &token)?.then_some(Verdict::Issued(issued)))
}

fn access_token(tx: &Tx, token: &str, family_id: Option<String>, scopes: &Scopes) -> Result<AccessToken> {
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

/// Another client's token is as inactive as one that never was.
pub async fn introspect(ctx: &Ctx, token: String) -> Result<Value> {
    // A public client has only said who it is.
    ctx.caller.secret_hash.as_ref().ok_or(PartnerRefusal::BadCredentials)?;
    ctx.read_by_key(move |tx| {
        let client = tx.caller.partner(Api::Oidc)?;
        let is_secret_good = |tx: &Tx, hash: &String| partners::is_secret_hash_good(tx.app, &client, hash);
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

/// A refresh token takes its family's access tokens with it. Another client's token is left alone, and nothing says so.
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
