use diesel::prelude::*;

pub use super::released::customers::*;
use super::schema::customers;
use super::{Conn, Result};
use crate::domain::time::Time;
use crate::domain::user::Verification;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = customers, treat_none_as_default_value = false)]
pub struct CustomerRow {
    pub customer_no: String,
    pub sealed_identity: String,
    pub name_index: String,
    pub verified_by: Verification,
    pub created_at: Time,
}

pub fn insert(conn: &mut Conn, row: &CustomerRow) -> Result<()> {
    diesel::insert_into(customers::table).values(row).execute(conn)?;
    Ok(())
}

/// Updates every column but `customer_no` and `created_at`.
pub fn revise(conn: &mut Conn, row: &CustomerRow) -> Result<()> {
    diesel::update(customers::table.find(&row.customer_no))
        .set((
            customers::sealed_identity.eq(&row.sealed_identity),
            customers::name_index.eq(&row.name_index),
            customers::verified_by.eq(row.verified_by),
        ))
        .execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, customer_no: &str) -> Result<()> {
    diesel::delete(customers::table.find(customer_no)).execute(conn)?;
    Ok(())
}

pub(crate) fn exists(conn: &mut Conn, customer_no: &str) -> Result<bool> {
    Ok(diesel::select(diesel::dsl::exists(customers::table.find(customer_no))).get_result(conn)?)
}
