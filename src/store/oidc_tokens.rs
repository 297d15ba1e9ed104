use diesel::prelude::*;

use super::command::{Command, Outcome};
use super::schema::{access_tokens, token_families};
use super::statement::{self, UNSYNCED, Value};
use super::{Conn, Durability, Result};
use crate::domain::partner::Api;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = token_families, treat_none_as_null = true, treat_none_as_default_value = false)]
pub struct Family {
    pub id: String,
    pub uid: String,
    pub partner_id: String,
    pub session_id: String,
    pub scopes: String,
    /// The methods that the user signed in with, separated by spaces.
    pub methods: String,
    pub authenticated_at: Time,
    /// Present until the code is redeemed.
    pub sealed_terms: Option<String>,
    /// The hash of the code or refresh token that is valid now.
    pub current_hash: Option<String>,
    pub previous_hash: Option<String>,
    /// When the current code or refresh token was issued.
    pub issued_at: Time,
    /// The family's session has ended, and its client has been told.
    pub is_signed_out: bool,
    pub expires_at: Time,
}

#[derive(Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct AccessToken {
    pub token_hash: String,
    pub family_id: Option<String>,
    pub partner_id: String,
    pub scopes: String,
    pub secret_hash: Option<String>,
    pub expires_at: Time,
}

pub fn insert_family(conn: &mut Conn, family: &Family) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(token_families::table).values(family).execute(conn))?;
    Ok(())
}

/// What must still hold when a code is stored.
pub struct CodeConditions {
    /// A change of password gives the session another token.
    pub session_token_hash: String,
    pub granted_scopes: String,
}

/// Stores a new code's family. Like a ticket, a code need not outlive a power cut: its redemption is synced.
///
/// On PostgreSQL the statement writes the session's row, as `sessions::touch_all` does, so a sign-out or a withdrawal
/// either comes first or sees this code.
pub fn issue_code(family: Family, conditions: CodeConditions, spares: Vec<Outline>) -> Command {
    const INSERT: &str = "INSERT INTO token_families (session_id, uid, partner_id, is_signed_out, id, scopes, methods, \
            sealed_terms, current_hash, authenticated_at, issued_at, expires_at) \
        SELECT id, uid, partner_id, false, ?, ?, ?, ?, ?, ?, ?, ? FROM allowed";
    const ALLOWED: &str = "SELECT live.id, live.uid, partner_id FROM live JOIN grants ON grants.uid = live.uid \
        WHERE partner_id = ? AND api = ? AND scopes = ?";
    Command::new(Durability::Written, move |conn| {
        // Spare families may be deleted even if the code is not stored, so this need not be part of the insert.
        evict_families(conn, &spares)?;
        let sql = match conn {
            Conn::Sqlite(_) => format!(
                "WITH live AS (SELECT id, uid FROM sessions WHERE id = ? AND token_hash = ?), \
                 allowed AS ({ALLOWED}) {INSERT}"
            ),
            Conn::Postgres(_) => statement::with(
                format_args!(
                    "live AS (UPDATE sessions SET last_used_at = last_used_at WHERE id = ? AND token_hash = ? \
                     AND {UNSYNCED} RETURNING id, uid), allowed AS ({ALLOWED} FOR KEY SHARE OF grants)"
                ),
                INSERT,
            ),
        };
        let Family { session_id, partner_id, id, scopes, methods, .. } = &family;
        let CodeConditions { session_token_hash, granted_scopes } = &conditions;
        let texts =
            [session_id, session_token_hash, partner_id, Api::Oidc.as_str(), granted_scopes, id, scopes, methods];
        let secrets = [&family.sealed_terms, &family.current_hash].map(|it| Value::MaybeText(it.as_deref()));
        let times = [family.authenticated_at.0, family.issued_at.0, family.expires_at.0].map(Value::Number);
        let values = texts.map(Value::Text).into_iter().chain(secrets).chain(times);
        Ok(Outcome::applied_if(statement::run(conn, &sql, values)? == 1))
    })
}

/// Makes room for a new family. A family whose code was redeemed after its outline was read is kept this time.
pub fn evict_families(conn: &mut Conn, spares: &[Outline]) -> Result<()> {
    if spares.is_empty() {
        return Ok(());
    }
    let all = token_families::id.eq_any(spares.iter().map(|spare| &spare.id));
    let redeemed = token_families::id.eq_any(spares.iter().filter(|spare| spare.is_redeemed).map(|spare| &spare.id));
    let as_they_were = token_families::table.filter(all.and(redeemed.or(token_families::sealed_terms.is_not_null())));
    on_backend!(conn, |conn| diesel::delete(as_they_were).execute(conn))?;
    Ok(())
}

pub fn update_family(conn: &mut Conn, family: &Family) -> Result<()> {
    on_backend!(conn, |conn| diesel::update(token_families::table.find(&family.id)).set(family).execute(conn))?;
    Ok(())
}

/// Spends the code or refresh token whose hash is `spent_hash`, and stores the tokens that it becomes.
///
/// Whatever ends a family writes the family's row, and so either comes first or sees these tokens.
pub fn exchange(family: Family, spent_hash: String, token: AccessToken) -> Command {
    const UPDATE: &str = "UPDATE token_families \
        SET sealed_terms = NULL, current_hash = ?, previous_hash = ?, issued_at = ?, expires_at = ? \
        WHERE id = ? AND current_hash = ?";
    Command::new(Durability::Synced, move |conn| {
        let hashes = [&family.current_hash, &family.previous_hash].map(|hash| Value::MaybeText(hash.as_deref()));
        let times = [family.issued_at.0, family.expires_at.0].map(Value::Number);
        let values = hashes.into_iter().chain(times).chain([Value::Text(&family.id), Value::Text(&spent_hash)]);
        if let Conn::Sqlite(_) = conn {
            return match statement::run(conn, UPDATE, values)? {
                0 => Ok(Outcome::Raced),
                _ => insert_access_token(conn, &token).map(Outcome::Applied),
            };
        }
        let sql = statement::with(
            format_args!("spent AS ({UPDATE} RETURNING id, partner_id)"),
            "INSERT INTO access_tokens (token_hash, family_id, partner_id, scopes, expires_at) \
             SELECT ?, id, partner_id, ?, ? FROM spent",
        );
        let of_token = [Value::Text(&token.token_hash), Value::Text(&token.scopes), Value::Number(token.expires_at.0)];
        Ok(Outcome::applied_if(statement::run(conn, &sql, values.chain(of_token))? == 1))
    })
}

/// Deletes a family whose code was presented with the wrong parameters, so that the code cannot be tried again.
pub fn discard_code(family_id: String) -> Command {
    Command::new(Durability::Synced, move |conn| {
        let unredeemed = token_families::table.find(&family_id).filter(token_families::sealed_terms.is_not_null());
        Ok(Outcome::applied_if(diesel::delete(unredeemed).execute(conn)? == 1))
    })
}

pub fn live_family(conn: &mut Conn, id: &str, now: Time) -> Result<Option<Family>> {
    let live = token_families::table.find(id).filter(token_families::expires_at.gt(now));
    Ok(on_backend!(conn, |conn| live.first(conn)).optional()?)
}

/// The user's token families, newest first.
pub fn families_of(conn: &mut Conn, uid: &str) -> Result<Vec<Family>> {
    Ok(on_backend!(conn, |conn| token_families::table
        .filter(token_families::uid.eq(uid))
        .order(token_families::issued_at.desc())
        .load(conn))?)
}

#[derive(Clone, Queryable)]
pub struct Outline {
    pub id: String,
    pub session_id: String,
    pub is_redeemed: bool,
    /// Whether the family has a current code or refresh token.
    pub has_a_token: bool,
}

/// An outline of each of the user's token families at one client, newest first.
pub fn outlines(conn: &mut Conn, whose: &str, client_id: &str) -> Result<Vec<Outline>> {
    use token_families::{current_hash, id, issued_at, partner_id, sealed_terms, session_id, table, uid};
    let theirs = table.filter(uid.eq(whose).and(partner_id.eq(client_id))).order(issued_at.desc());
    let outlines = theirs.select((id, session_id, sealed_terms.is_null(), current_hash.is_not_null()));
    Ok(on_backend!(conn, |conn| outlines.load(conn))?)
}

/// Also deletes the family's access tokens.
pub fn delete_family(conn: &mut Conn, id: &str) -> Result<()> {
    on_backend!(conn, |conn| diesel::delete(token_families::table.find(id)).execute(conn))?;
    Ok(())
}

/// Revokes the family's tokens. Its row stays, since its client must still be told of a sign-out.
pub fn void_family(conn: &mut Conn, id: &str) -> Result<()> {
    let void = (token_families::current_hash.eq(None::<String>), token_families::previous_hash.eq(None::<String>));
    diesel::update(token_families::table.find(id)).set(void).execute(conn)?;
    diesel::delete(access_tokens::table.filter(access_tokens::family_id.eq(id))).execute(conn)?;
    Ok(())
}

pub fn insert_access_token(conn: &mut Conn, token: &AccessToken) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(access_tokens::table).values(token).execute(conn))?;
    Ok(())
}

pub fn live_access_token(conn: &mut Conn, token_hash: &str, now: Time) -> Result<Option<AccessToken>> {
    let live = access_tokens::table.find(token_hash).filter(access_tokens::expires_at.gt(now));
    Ok(on_backend!(conn, |conn| live.first(conn)).optional()?)
}

/// The scopes, uid and client id of an access token, if neither the token nor its family has expired.
pub fn holder(conn: &mut Conn, token_hash: &str, now: Time) -> Result<Option<(String, String, String)>> {
    let both = access_tokens::table
        .inner_join(token_families::table.on(access_tokens::family_id.eq(token_families::id.nullable())));
    let live = access_tokens::expires_at.gt(now).and(token_families::expires_at.gt(now));
    let held = both.filter(access_tokens::token_hash.eq(token_hash).and(live));
    Ok(on_backend!(conn, |conn| held
        .select((access_tokens::scopes, token_families::uid, token_families::partner_id))
        .first(conn))
    .optional()?)
}

pub fn delete_access_token(conn: &mut Conn, token_hash: &str) -> Result<()> {
    diesel::delete(access_tokens::table.find(token_hash)).execute(conn)?;
    Ok(())
}
