use diesel::prelude::*;

use super::schema::stash;
use super::{Conn, Result};
use crate::domain::time::Time;

pub fn replace(conn: &mut Conn, id: &str, sealed_value: &str, expires_at: Time) -> Result<()> {
    let values = (stash::sealed_value.eq(sealed_value), stash::expires_at.eq(expires_at));
    on_backend!(conn, |conn| diesel::insert_into(stash::table)
        .values((stash::id.eq(id), values))
        .on_conflict(stash::id)
        .do_update()
        .set(values)
        .execute(conn))?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, id: &str, now: Time) -> Result<Option<String>> {
    let live = stash::table.find(id).filter(stash::expires_at.gt(now));
    Ok(live.select(stash::sealed_value).first(conn).optional()?)
}

pub fn delete(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::delete(stash::table.find(id)).execute(conn)?;
    Ok(())
}
