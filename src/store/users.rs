use diesel::prelude::*;

pub use super::released::users::*;
use super::schema::users;
use super::{Conn, Result};
use crate::domain::language::Language;
use crate::domain::restriction::Flags;
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus};

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct User {
    pub uid: String,
    pub user_no: String,
    pub status: UserStatus,
    pub standing: Standing,
    pub locked: bool,
    pub funds_stopped: bool,
    pub nickname: Option<String>,
    pub address: Option<String>,
    pub avatar_url: Option<String>,
    pub language: Language,
    /// The partner that registered the user, or `PORTAL`.
    pub source: String,
    pub device: Option<String>,
    pub referrer_uid: Option<String>,
    pub sales_no: Option<String>,
    pub sales_bound_at: Option<Time>,
    pub customer_no: Option<String>,
    pub sealed_pending_identity: Option<String>,
    pub pending_name_index: Option<String>,
    /// This and `security_email` are used only while the user has no login contact of the same kind.
    pub security_mobile: Option<String>,
    pub security_email: Option<String>,
    pub pending_email: Option<String>,
    pub terms_version: Option<String>,
    pub terms_accepted_at: Option<Time>,
    pub created_at: Time,
    pub activated_at: Option<Time>,
    pub closure_requested_at: Option<Time>,
    /// A keyed hash of the row that the user was imported from, so that a later import recognises the same row.
    pub import_hash: Option<String>,
}

impl User {
    pub(crate) fn flags(&self) -> Flags {
        Flags { standing: self.standing, locked: self.locked, funds_stopped: self.funds_stopped }
    }
}

/// The columns to change; `None` leaves one as it is.
#[derive(Clone, Default, PartialEq, AsChangeset)]
#[diesel(table_name = users)]
pub struct UserUpdate {
    pub status: Option<UserStatus>,
    pub standing: Option<Standing>,
    pub locked: Option<bool>,
    pub funds_stopped: Option<bool>,
    pub nickname: Option<Option<String>>,
    pub address: Option<Option<String>>,
    pub avatar_url: Option<Option<String>>,
    pub language: Option<Language>,
    pub sales_no: Option<Option<String>>,
    pub sales_bound_at: Option<Option<Time>>,
    pub customer_no: Option<Option<String>>,
    pub sealed_pending_identity: Option<Option<String>>,
    pub pending_name_index: Option<Option<String>>,
    pub security_mobile: Option<Option<String>>,
    pub security_email: Option<Option<String>>,
    pub pending_email: Option<Option<String>>,
    pub activated_at: Option<Option<Time>>,
    pub closure_requested_at: Option<Option<Time>>,
}

pub fn find(conn: &mut Conn, uid: &str) -> Result<Option<User>> {
    Ok(on_backend!(conn, |conn| users::table.find(uid).first(conn)).optional()?)
}

pub fn uid_by_number(conn: &mut Conn, user_no: &str) -> Result<Option<String>> {
    Ok(users::table.filter(users::user_no.eq(user_no)).select(users::uid).first(conn).optional()?)
}

pub fn update(conn: &mut Conn, uid: &str, update: &UserUpdate) -> Result<()> {
    if *update != UserUpdate::default() {
        diesel::update(users::table.find(uid)).set(update).execute(conn)?;
    }
    Ok(())
}

pub fn find_all(conn: &mut Conn, uids: &[&str]) -> Result<Vec<User>> {
    Ok(on_backend!(conn, |conn| users::table.filter(users::uid.eq_any(uids)).load(conn))?)
}

pub fn asking_to_close(conn: &mut Conn, limit: i64) -> Result<Vec<User>> {
    Ok(users::table
        .filter(users::closure_requested_at.is_not_null())
        .order(users::closure_requested_at)
        .limit(limit)
        .load(conn)?)
}

pub(crate) fn accept_terms(conn: &mut Conn, uid: &str, version: &str, now: Time) -> Result<()> {
    let accepted = (users::terms_version.eq(version), users::terms_accepted_at.eq(now));
    diesel::update(users::table.find(uid)).set(accepted).execute(conn)?;
    Ok(())
}
