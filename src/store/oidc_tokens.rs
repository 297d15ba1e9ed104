use diesel::prelude::*;

use super::schema::{access_tokens, token_families};
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::partner::Api;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Insertable, AsChangeset)]
#[diesel(table_name = token_families, treat_none_as_null = true, treat_none_as_default_value = false)]
pub struct Family {
    pub id: String,
    pub uid: String,
    pub partner_id: String,
    pub session_id: String,
    pub scopes: String,
    /// What the user had shown, separated by spaces.
    pub methods: String,
    pub authenticated_at: Time,
    /// Present until the code is redeemed.
    pub sealed_terms: Option<String>,
    /// Of the code or refresh token that is good now.
    pub current_hash: Option<String>,
    pub previous_hash: Option<String>,
    /// When the current code or refresh token was issued.
    pub issued_at: Time,
    /// Its session has ended, and its client has been told.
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

/// `insert_family` for a new code, outside a transaction on PostgreSQL. False unless its session still has this
/// token, which a change of password replaces, and its client still has the `granted` scopes.
///
/// It writes the session's row, as `sessions::touch_all` does, so a sign-out or a withdrawal either comes first or sees it.
pub fn insert_if_allowed(conn: &mut Conn, family: &Family, token_hash: &str, granted: &str) -> Result<bool> {
    let checks = format!(
        "live AS (UPDATE sessions SET last_used_at = last_used_at WHERE id = ? AND token_hash = ? RETURNING id, uid), \
         allowed AS (SELECT live.id, live.uid, partner_id FROM live JOIN grants ON grants.uid = live.uid \
                     WHERE partner_id = ? AND api = '{}' AND scopes = ? FOR KEY SHARE OF grants)",
        Api::Oidc
    );
    let sql = statement::with(
        checks,
        "INSERT INTO token_families (session_id, uid, partner_id, is_signed_out, id, scopes, methods, \
                                     sealed_terms, current_hash, authenticated_at, issued_at, expires_at) \
         SELECT id, uid, partner_id, false, ?, ?, ?, ?, ?, ?, ?, ? FROM allowed",
    );
    let Family { session_id, partner_id, id, scopes, methods, .. } = family;
    let texts = [session_id, token_hash, partner_id, granted, id, scopes, methods].map(Value::Text);
    let secrets = [&family.sealed_terms, &family.current_hash].map(|it| Value::MaybeText(it.as_deref()));
    let times = [family.authenticated_at.0, family.issued_at.0, family.expires_at.0].map(Value::Number);
    Ok(statement::run(conn, &sql, texts.into_iter().chain(secrets).chain(times))? == 1)
}

pub fn update_family(conn: &mut Conn, family: &Family) -> Result<()> {
    on_backend!(conn, |conn| diesel::update(token_families::table.find(&family.id)).set(family).execute(conn))?;
    Ok(())
}

/// Spends the code or refresh token that had the hash `spent`, and stores `token`. False if another came first.
///
/// On PostgreSQL it needs no transaction. Whatever ends a family writes its row, and so either comes first or sees this.
pub fn advance(conn: &mut Conn, family: &Family, spent: &str, token: &AccessToken) -> Result<bool> {
    const UPDATE: &str = "UPDATE token_families \
        SET sealed_terms = NULL, current_hash = ?, previous_hash = ?, issued_at = ?, expires_at = ? \
        WHERE id = ? AND current_hash = ?";
    let hashes = [&family.current_hash, &family.previous_hash].map(|hash| Value::MaybeText(hash.as_deref()));
    let times = [family.issued_at.0, family.expires_at.0].map(Value::Number);
    let values = hashes.into_iter().chain(times).chain([&family.id, spent].map(Value::Text));
    if let Conn::Sqlite(_) = conn {
        return Ok(statement::run(conn, UPDATE, values)? == 1 && insert_access_token(conn, token).map(|()| true)?);
    }
    let sql = statement::with(
        format_args!("spent AS ({UPDATE} RETURNING id, partner_id)"),
        "INSERT INTO access_tokens (token_hash, family_id, partner_id, scopes, expires_at) \
         SELECT ?, id, partner_id, ?, ? FROM spent",
    );
    let of_token = [Value::Text(&token.token_hash), Value::Text(&token.scopes), Value::Number(token.expires_at.0)];
    Ok(statement::run(conn, &sql, values.chain(of_token))? == 1)
}

pub fn live_family(conn: &mut Conn, id: &str, now: Time) -> Result<Option<Family>> {
    let live = token_families::table.find(id).filter(token_families::expires_at.gt(now));
    Ok(on_backend!(conn, |conn| live.first(conn)).optional()?)
}

/// The newest first.
pub fn families_of(conn: &mut Conn, uid: &str) -> Result<Vec<Family>> {
    Ok(on_backend!(conn, |conn| token_families::table
        .filter(token_families::uid.eq(uid))
        .order(token_families::issued_at.desc())
        .load(conn))?)
}

#[derive(Queryable)]
pub struct Outline {
    pub id: String,
    pub session_id: String,
    pub is_redeemed: bool,
    /// A code or a refresh token that is good now.
    pub has_a_token: bool,
}

/// Of the user's families at one client, the newest first.
pub fn outlines(conn: &mut Conn, whose: &str, client_id: &str) -> Result<Vec<Outline>> {
    use token_families::{current_hash, id, issued_at, partner_id, sealed_terms, session_id, table, uid};
    let theirs = table.filter(uid.eq(whose).and(partner_id.eq(client_id))).order(issued_at.desc());
    let outlines = theirs.select((id, session_id, sealed_terms.is_null(), current_hash.is_not_null()));
    Ok(on_backend!(conn, |conn| outlines.load(conn))?)
}

/// With its access tokens.
pub fn delete_family(conn: &mut Conn, id: &str) -> Result<()> {
    on_backend!(conn, |conn| diesel::delete(token_families::table.find(id)).execute(conn))?;
    Ok(())
}

/// False if its code has been redeemed meanwhile, or it is gone.
pub fn delete_unredeemed(conn: &mut Conn, id: &str) -> Result<bool> {
    let unredeemed = token_families::table.find(id).filter(token_families::sealed_terms.is_not_null());
    Ok(on_backend!(conn, |conn| diesel::delete(unredeemed).execute(conn))? == 1)
}

/// Ends its tokens. The row stays, since its client must still hear of a sign-out.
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

/// Of a live token in a live family: its scopes, its user and its client.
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
