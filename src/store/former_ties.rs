use diesel::prelude::*;

use super::schema::former_ties::dsl::{former_ties, is_closed, tie_hash};
use super::{Conn, Result};

pub fn replace(conn: &mut Conn, earlier: &[String], hash: &str, closed: bool) -> Result<()> {
    on_backend!(conn, |conn| diesel::delete(former_ties.filter(tie_hash.eq_any(earlier))).execute(conn))?;
    diesel::insert_into(former_ties).values((tie_hash.eq(hash), is_closed.eq(closed))).execute(conn)?;
    Ok(())
}

/// The stored hashes among `hashes`, each with its `is_closed` flag.
pub fn among(conn: &mut Conn, hashes: &[String]) -> Result<Vec<(String, bool)>> {
    Ok(on_backend!(conn, |conn| former_ties.filter(tie_hash.eq_any(hashes)).select((tie_hash, is_closed)).load(conn))?)
}

pub fn are_none(conn: &mut Conn) -> Result<bool> {
    Ok(former_ties.select(is_closed).first::<bool>(conn).optional()?.is_none())
}

pub fn page(conn: &mut Conn, after: &str, limit: i64) -> Result<Vec<(String, bool)>> {
    Ok(former_ties.filter(tie_hash.gt(after)).order(tie_hash).limit(limit).load(conn)?)
}
