use diesel::prelude::*;

use super::schema::repeats;
use super::{Conn, Result};
use crate::domain::time::Time;

pub fn replace(conn: &mut Conn, id: &str, sealed_outcome: &str, expires_at: Time) -> Result<()> {
    delete(conn, id)?;
    let row = (repeats::id.eq(id), repeats::sealed_outcome.eq(sealed_outcome), repeats::expires_at.eq(expires_at));
    diesel::insert_into(repeats::table).values(row).execute(conn)?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<String>> {
    let live = repeats::table.find(id).filter(repeats::expires_at.gt(now));
    Ok(live.select(repeats::sealed_outcome).first(conn).optional()?)
}

pub fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(repeats::table.find(id)).execute(conn)?;
    Ok(())
}
