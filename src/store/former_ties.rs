use diesel::prelude::*;

use super::schema::former_ties::dsl::{former_ties, is_closed, tie_hash};
use super::{Conn, Result};

pub fn record(conn: &mut Conn, hash: &str, closed: bool) -> Result<()> {
    diesel::delete(former_ties.find(hash)).execute(conn)?;
    diesel::insert_into(former_ties).values((tie_hash.eq(hash), is_closed.eq(closed))).execute(conn)?;
    Ok(())
}

/// If there was such a tie: whether it ended with a closing.
pub fn was_closed(conn: &mut Conn, hash: &str) -> Result<Option<bool>> {
    Ok(former_ties.find(hash).select(is_closed).first(conn).optional()?)
}
