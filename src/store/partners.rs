use diesel::prelude::*;

use super::schema::partners;
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = partners, treat_none_as_null = true, treat_none_as_default_value = false)]
pub struct PartnerRow {
    pub id: String,
    pub name: String,
    /// `apis` and `urls` are lists separated by spaces.
    pub apis: String,
    pub urls: String,
    pub sealed_secrets: String,
    pub disabled: bool,
    pub created_at: Time,
    /// Networks, separated by spaces. Empty allows every address.
    pub allowed_addresses: String,
    pub events_url: Option<String>,
    pub webhook_overlap_until: Option<Time>,
    pub oidc_client: Option<String>,
}

pub fn save(conn: &mut Conn, row: &PartnerRow) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(partners::table)
        .values(row)
        .on_conflict(partners::id)
        .do_update()
        .set(row)
        .execute(conn))?;
    Ok(())
}

pub fn find(conn: &mut Conn, id: &str) -> Result<Option<PartnerRow>> {
    Ok(on_backend!(conn, |conn| partners::table.find(id).first(conn)).optional()?)
}

pub fn all(conn: &mut Conn) -> Result<Vec<PartnerRow>> {
    Ok(partners::table.order(partners::id).load(conn)?)
}
