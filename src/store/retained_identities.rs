use diesel::prelude::*;

use super::schema::retained_identities::dsl::{expires_at, retained_identities, sealed_record, uid};
use super::{Conn, Result};
use crate::domain::time::Time;

pub fn insert(conn: &mut Conn, whose: &str, sealed: &str, until: Time) -> Result<()> {
    diesel::insert_into(retained_identities)
        .values((uid.eq(whose), sealed_record.eq(sealed), expires_at.eq(until)))
        .execute(conn)?;
    Ok(())
}

/// The sealed record and its expiry, unless it has expired.
pub fn find(conn: &mut Conn, whose: &str, now: Time) -> Result<Option<(String, Time)>> {
    let kept = retained_identities.find(whose).filter(expires_at.gt(now));
    Ok(kept.select((sealed_record, expires_at)).first(conn).optional()?)
}
