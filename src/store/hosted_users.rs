use diesel::prelude::*;

pub use super::released::hosted_users::*;
use super::schema::{hosted_users, write_backs};
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
pub struct HostedUser {
    pub user_no: String,
    pub uid: String,
    pub platform_id: String,
    pub locked: bool,
    pub funds_stopped: bool,
    pub created_at: Time,
}

/// The stored answer to a registration that gave a trade number, by which the platform can fetch it again.
#[derive(Clone, Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct WriteBack {
    pub platform_id: String,
    pub trade_no: String,
    pub request_hash: String,
    pub user_no: String,
    pub master_user_no: String,
    pub customer_no: Option<String>,
    pub locked: bool,
    pub funds_stopped: bool,
    pub created_at: Time,
}

pub fn insert(conn: &mut Conn, hosted: &HostedUser) -> Result<()> {
    diesel::insert_into(hosted_users::table).values(hosted).execute(conn)?;
    Ok(())
}

pub fn find(conn: &mut Conn, user_no: &str) -> Result<Option<HostedUser>> {
    Ok(on_backend!(conn, |conn| hosted_users::table.find(user_no).first(conn)).optional()?)
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<HostedUser>> {
    Ok(on_backend!(conn, |conn| hosted_users::table
        .filter(hosted_users::uid.eq(uid))
        .order(hosted_users::created_at)
        .load(conn))?)
}

pub fn write_back(conn: &mut Conn, entry: &WriteBack) -> Result<()> {
    diesel::insert_into(write_backs::table).values(entry).execute(conn)?;
    Ok(())
}

pub fn written_back(conn: &mut Conn, platform_id: &str, trade_no: &str) -> Result<Option<WriteBack>> {
    Ok(write_backs::table.find((platform_id, trade_no)).first(conn).optional()?)
}

pub(crate) fn delete(conn: &mut Conn, user_no: &str) -> Result<()> {
    diesel::delete(hosted_users::table.find(user_no)).execute(conn)?;
    Ok(())
}
