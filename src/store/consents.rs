//! What each user has agreed to. Rows are added through the journal.

use diesel::prelude::*;

use super::schema::consents;
use super::{Conn, Result};

#[derive(Insertable)]
#[diesel(table_name = consents, treat_none_as_default_value = false)]
pub struct ConsentRow {
    pub uid: String,
    pub sealed_consent: String,
}

/// The user's sealed consents, newest first.
pub fn latest(conn: &mut Conn, uid: &str, limit: i64) -> Result<Vec<String>> {
    let own = consents::table.filter(consents::uid.eq(uid));
    Ok(own.order(consents::id.desc()).select(consents::sealed_consent).limit(limit).load(conn)?)
}

pub fn delete_all(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(consents::table.filter(consents::uid.eq(uid))).execute(conn)?;
    Ok(())
}
