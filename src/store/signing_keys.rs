use diesel::prelude::*;

use super::schema::signing_keys;
use super::{Conn, Result};
use crate::domain::oidc::Algorithm;
use crate::domain::time::Time;

#[derive(Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct SigningKey {
    pub id: String,
    pub algorithm: Algorithm,
    pub public_jwk: String,
    pub sealed_key: String,
    pub signs_from: Time,
    /// When the next key takes over from this one.
    pub retired_at: Option<Time>,
}

/// The keys that are not retired, or were retired after `time`, with the latest `signs_from` first.
pub fn since(conn: &mut Conn, time: Time) -> Result<Vec<SigningKey>> {
    let kept = signing_keys::retired_at.is_null().or(signing_keys::retired_at.gt(time));
    Ok(on_backend!(conn, |conn| signing_keys::table
        .filter(kept)
        .order((signing_keys::signs_from.desc(), signing_keys::id))
        .load(conn))?)
}

/// The id of the key that signs at this time.
pub fn signing_at(conn: &mut Conn, algorithm: Algorithm, now: Time) -> Result<Option<String>> {
    let begun = signing_keys::algorithm.eq(algorithm).and(signing_keys::signs_from.le(now));
    let latest_first = signing_keys::table.filter(begun).order((signing_keys::signs_from.desc(), signing_keys::id));
    Ok(on_backend!(conn, |conn| latest_first.select(signing_keys::id).first(conn)).optional()?)
}

pub fn insert(conn: &mut Conn, key: &SigningKey) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(signing_keys::table).values(key).execute(conn))?;
    Ok(())
}

pub fn retire_all(conn: &mut Conn, at: Time) -> Result<()> {
    let unretired = signing_keys::table.filter(signing_keys::retired_at.is_null());
    diesel::update(unretired).set(signing_keys::retired_at.eq(at)).execute(conn)?;
    Ok(())
}

pub fn delete_retired_by(conn: &mut Conn, time: Time) -> Result<()> {
    diesel::delete(signing_keys::table.filter(signing_keys::retired_at.le(time))).execute(conn)?;
    Ok(())
}
