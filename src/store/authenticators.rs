use diesel::prelude::*;

use super::schema::authenticators::dsl::{authenticators, created_at, sealed_factor, uid};
use super::{Conn, Result};
use crate::domain::time::Time;

/// The user's sealed authenticator, and when it was enrolled.
pub fn find(conn: &mut Conn, whose: &str) -> Result<Option<(String, Time)>> {
    Ok(on_backend!(conn, |conn| authenticators.find(whose).select((sealed_factor, created_at)).first(conn))
        .optional()?)
}

pub fn save(conn: &mut Conn, whose: &str, sealed: &str, now: Time) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(authenticators)
        .values((uid.eq(whose), sealed_factor.eq(sealed), created_at.eq(now)))
        .on_conflict(uid)
        .do_update()
        .set(sealed_factor.eq(sealed))
        .execute(conn))?;
    Ok(())
}

pub fn delete(conn: &mut Conn, whose: &str) -> Result<()> {
    diesel::delete(authenticators.find(whose)).execute(conn)?;
    Ok(())
}
