use diesel::prelude::*;

use super::schema::grants;
use super::{Conn, Result};
use crate::domain::partner::Api;
use crate::domain::time::Time;

#[derive(Queryable, Selectable, Insertable)]
pub struct Grant {
    pub uid: String,
    pub partner_id: String,
    pub api: Api,
    pub scopes: String,
    pub granted_at: Time,
}

pub fn insert_if_new(conn: &mut Conn, grant: &Grant) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(grants::table).values(grant).on_conflict_do_nothing().execute(conn))?;
    Ok(())
}

pub fn set_scopes(conn: &mut Conn, grant: &Grant) -> Result<()> {
    let row = grants::table.find((&grant.uid, &grant.partner_id, grant.api));
    diesel::update(row).set(grants::scopes.eq(&grant.scopes)).execute(conn)?;
    Ok(())
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<Grant>> {
    Ok(grants::table.filter(grants::uid.eq(uid)).order((grants::granted_at, grants::partner_id)).load(conn)?)
}

/// True if a grant was deleted.
pub fn delete(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<bool> {
    Ok(diesel::delete(grants::table.filter(grants::uid.eq(uid).and(grants::partner_id.eq(partner_id))))
        .execute(conn)?
        > 0)
}

pub fn delete_all(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(grants::table.filter(grants::uid.eq(uid))).execute(conn)?;
    Ok(())
}
