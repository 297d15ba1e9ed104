use diesel::prelude::*;

use super::schema::upstream_links::dsl::{created_at, provider, subject_hash, uid, upstream_links};
use super::{Conn, Result};
use crate::domain::time::Time;

pub fn owner(conn: &mut Conn, hash: &str) -> Result<Option<String>> {
    Ok(upstream_links.find(hash).select(uid).first(conn).optional()?)
}

pub fn insert(conn: &mut Conn, hash: &str, whose: &str, name: &str, now: Time) -> Result<()> {
    let row = (subject_hash.eq(hash), uid.eq(whose), provider.eq(name), created_at.eq(now));
    diesel::insert_into(upstream_links).values(row).execute(conn)?;
    Ok(())
}

/// Each provider that the user is linked to, with the time of its first link.
pub fn providers(conn: &mut Conn, whose: &str) -> Result<Vec<(String, Time)>> {
    let all = upstream_links.filter(uid.eq(whose)).order((provider, created_at)).select((provider, created_at));
    let mut all: Vec<(String, Time)> = all.load(conn)?;
    all.dedup_by(|later, first| later.0 == first.0);
    Ok(all)
}

/// True if a link was deleted.
pub fn delete(conn: &mut Conn, whose: &str, name: &str) -> Result<bool> {
    Ok(diesel::delete(upstream_links.filter(uid.eq(whose).and(provider.eq(name)))).execute(conn)? > 0)
}

pub fn delete_all(conn: &mut Conn, whose: &str) -> Result<()> {
    diesel::delete(upstream_links.filter(uid.eq(whose))).execute(conn)?;
    Ok(())
}
