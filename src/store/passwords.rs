use diesel::prelude::*;

use super::origins::{self, OriginRow};
use super::schema::passwords;
use super::{Conn, Result};
use crate::domain::password::PasswordKind;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = passwords)]
pub struct StoredPassword {
    pub hash: String,
    /// Changes with the password, but not with a rehash of it.
    pub stamp: String,
}

#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = passwords)]
pub(crate) struct PasswordRow {
    pub kind: PasswordKind,
    pub hash: String,
    pub stamp: String,
}

pub fn find(conn: &mut Conn, owner: &str, kind: PasswordKind) -> Result<Option<StoredPassword>> {
    Ok(on_backend!(conn, |conn| passwords::table.find((owner, kind)).select(StoredPassword::as_select()).first(conn))
        .optional()?)
}

pub fn kinds_of(conn: &mut Conn, owner: &str) -> Result<Vec<PasswordKind>> {
    let kinds = passwords::table.filter(passwords::owner.eq(owner)).select(passwords::kind);
    Ok(on_backend!(conn, |conn| kinds.load(conn))?)
}

/// The upsert of a password, which Diesel can build only for a concrete backend.
macro_rules! upsert {
    ($owner:expr, $kind:expr, $password:expr) => {
        diesel::insert_into(passwords::table)
            .values((passwords::owner.eq($owner), passwords::kind.eq($kind), $password))
            .on_conflict((passwords::owner, passwords::kind))
            .do_update()
            .set($password)
    };
}

pub fn set(conn: &mut Conn, owner: &str, kind: PasswordKind, password: &StoredPassword) -> Result<()> {
    on_backend!(conn, |conn| upsert!(owner, kind, password).execute(conn))?;
    Ok(())
}

/// Sets a password of the origin's owner, and that origin.
pub(crate) fn set_with_origin(
    conn: &mut Conn,
    kind: PasswordKind,
    password: &StoredPassword,
    origin: &OriginRow,
) -> Result<()> {
    together!(conn, upsert!(&origin.owner, kind, password), origins::saving(origin))?;
    Ok(())
}

pub fn delete_all(conn: &mut Conn, owner: &str) -> Result<()> {
    diesel::delete(passwords::table.filter(passwords::owner.eq(owner))).execute(conn)?;
    Ok(())
}

pub(crate) fn delete(conn: &mut Conn, owner: &str, kind: PasswordKind) -> Result<()> {
    diesel::delete(passwords::table.find((owner, kind))).execute(conn)?;
    Ok(())
}

pub(crate) fn count_not_starting_with(conn: &mut Conn, prefix: &str) -> Result<i64> {
    Ok(passwords::table.filter(passwords::hash.not_like(format!("{prefix}%"))).count().get_result(conn)?)
}
