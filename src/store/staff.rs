use diesel::prelude::*;

use super::schema::{first_passwords, staff, staff_sessions};
use super::{Conn, Result};
use crate::domain::staff::Role;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Insertable)]
#[diesel(table_name = staff, treat_none_as_default_value = false)]
pub struct StaffRow {
    pub name: String,
    pub role: Role,
    pub disabled: bool,
    /// The authenticator and the recovery codes, once enrolled.
    pub sealed_factor: Option<String>,
    pub created_at: Time,
}

#[derive(Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct StaffSession {
    pub token_hash: String,
    pub name: String,
    /// The authenticator secret being enrolled. While it is set, the session can do nothing but finish the enrolment.
    pub sealed_secret: Option<String>,
    pub created_at: Time,
    pub expires_at: Time,
}

pub fn insert(conn: &mut Conn, row: &StaffRow) -> Result<()> {
    diesel::insert_into(staff::table).values(row).execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, name: &str) -> Result<Option<StaffRow>> {
    Ok(staff::table.find(name).first(conn).optional()?)
}

pub fn all(conn: &mut Conn) -> Result<Vec<StaffRow>> {
    Ok(staff::table.order(staff::name).load(conn)?)
}

pub fn set_access(conn: &mut Conn, name: &str, role: Role, disabled: bool) -> Result<()> {
    diesel::update(staff::table.find(name)).set((staff::role.eq(role), staff::disabled.eq(disabled))).execute(conn)?;
    Ok(())
}

pub fn set_factor(conn: &mut Conn, name: &str, sealed_factor: Option<String>) -> Result<()> {
    diesel::update(staff::table.find(name)).set(staff::sealed_factor.eq(sealed_factor)).execute(conn)?;
    Ok(())
}

/// When the staff member's password expires, if it is a temporary one that an admin has seen.
pub(crate) fn first_password_expiry(conn: &mut Conn, name: &str) -> Result<Option<Time>> {
    Ok(first_passwords::table.find(name).select(first_passwords::expires_at).first(conn).optional()?)
}

pub(crate) fn set_first_password_expiry(conn: &mut Conn, name: &str, expires_at: Option<Time>) -> Result<()> {
    diesel::delete(first_passwords::table.find(name)).execute(conn)?;
    if let Some(time) = expires_at {
        let row = (first_passwords::name.eq(name), first_passwords::expires_at.eq(time));
        diesel::insert_into(first_passwords::table).values(row).execute(conn)?;
    }
    Ok(())
}

pub fn insert_session(conn: &mut Conn, session: &StaffSession) -> Result<()> {
    diesel::insert_into(staff_sessions::table).values(session).execute(conn)?;
    Ok(())
}

pub fn live_session(conn: &mut Conn, token_hash: &str, now: Time) -> Result<Option<StaffSession>> {
    Ok(staff_sessions::table.find(token_hash).filter(staff_sessions::expires_at.gt(now)).first(conn).optional()?)
}

pub fn extend_session(conn: &mut Conn, token_hash: &str, until: Time) -> Result<()> {
    diesel::update(staff_sessions::table.find(token_hash)).set(staff_sessions::expires_at.eq(until)).execute(conn)?;
    Ok(())
}

pub fn delete_session(conn: &mut Conn, token_hash: &str) -> Result<()> {
    diesel::delete(staff_sessions::table.find(token_hash)).execute(conn)?;
    Ok(())
}

pub fn delete_sessions_of(conn: &mut Conn, name: &str) -> Result<()> {
    diesel::delete(staff_sessions::table.filter(staff_sessions::name.eq(name))).execute(conn)?;
    Ok(())
}
