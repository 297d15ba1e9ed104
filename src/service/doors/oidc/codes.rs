//! Making an authorization code, which begins a family of tokens, and making room for that family.

use serde::{Deserialize, Serialize};

use super::lookup::{FAMILY_LETTERS, hash};
use crate::domain::oidc::{CODE_LIFETIME, Scopes};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::auth::sessions::Session;
use crate::service::kernel::{ReadTx, Result, random};
use crate::store::oidc_tokens::{self, Family, Outline};
use crate::store::user_rows::FamilyCount;

/// The most token families that one user may have at one client.
const MOST_FAMILIES: usize = 40;
/// How many are left after an eviction, with the new one. Several go at once, so that most codes evict nothing.
const FAMILIES_KEPT: usize = 32;

/// What the token request must match, and the nonce for the ID token.
#[derive(Serialize, Deserialize)]
pub(super) struct Terms {
    pub redirect_uri: String,
    pub code_challenge: Option<String>,
    pub nonce: Option<String>,
}

/// A code that is not stored yet.
pub(super) struct NewCode {
    pub code: String,
    pub family: Family,
    pub session: Session,
}

pub(super) fn new_code(
    tx: &ReadTx,
    client_id: &str,
    session: &Session,
    scopes: &Scopes,
    (methods, authenticated_at): (&[SignInMethod], Time),
    terms: &Terms,
) -> Result<NewCode> {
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
    Ok(NewCode { code, family, session: session.clone() })
}

/// The families that must go before this one is stored. `held` counts the user's families at every client.
pub(super) fn spares(tx: &mut ReadTx, new: &Family, held: &FamilyCount) -> Result<Vec<Outline>> {
    if held.0 < MOST_FAMILIES as i64 {
        return Ok(Vec::new());
    }
    Ok(families_to_evict(oidc_tokens::outlines(tx.conn, &new.uid, &new.partner_id)?))
}

/// Families with a refresh token are kept first, then the newest of each session, which is needed to tell the client of
/// a sign-out.
fn families_to_evict(newest_first: Vec<Outline>) -> Vec<Outline> {
    if newest_first.len() < MOST_FAMILIES {
        return Vec::new();
    }
    let mut seen = std::collections::HashSet::new();
    let mut rank = |it: &Outline| match (it.is_redeemed, it.has_a_token) {
        (true, true) => 0,
        (true, false) if seen.insert(it.session_id.clone()) => 1,
        _ => 2,
    };
    let mut ranked: Vec<_> = newest_first.into_iter().map(|it| (rank(&it), it)).collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().skip(FAMILIES_KEPT - 1).map(|(_, spare)| spare).collect()
}
