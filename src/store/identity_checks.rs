use diesel::prelude::*;

use super::schema::identity_checks::dsl::{expires_at, finding, identity_checks, question_hash};
use super::{Conn, Result};
use crate::domain::time::Time;
use crate::domain::user::Finding;

pub fn record(conn: &mut Conn, hash: &str, found: Finding, until: Time) -> Result<()> {
    diesel::delete(identity_checks.find(hash)).execute(conn)?;
    diesel::insert_into(identity_checks)
        .values((question_hash.eq(hash), finding.eq(found), expires_at.eq(until)))
        .execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, hash: &str, now: Time) -> Result<Option<Finding>> {
    Ok(identity_checks.find(hash).filter(expires_at.gt(now)).select(finding).first(conn).optional()?)
}
