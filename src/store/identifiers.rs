use diesel::prelude::*;

pub use super::released::identifiers::*;
use super::schema::identifiers;
use super::{Conn, Result};
use crate::domain::identifier::IdentifierKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = identifiers, treat_none_as_default_value = false)]
pub struct IdentifierRow {
    pub kind: IdentifierKind,
    /// The canonical value. For a document, this is its keyed hash followed by its country, if any.
    pub value: String,
    pub uid: String,
    /// A login name in its owner's choice of case.
    pub as_typed: Option<String>,
    pub last_four: Option<String>,
    pub proven: bool,
    pub bound_at: Time,
}

pub fn insert(conn: &mut Conn, row: &IdentifierRow) -> Result<()> {
    diesel::insert_into(identifiers::table).values(row).execute(conn)?;
    Ok(())
}

pub fn owner(conn: &mut Conn, kind: IdentifierKind, value: &str) -> Result<Option<String>> {
    Ok(on_backend!(conn, |conn| identifiers::table.find((kind, value)).select(identifiers::uid).first(conn))
        .optional()?)
}

pub fn owners_by_prefix(conn: &mut Conn, kind: IdentifierKind, prefix: &str, limit: i64) -> Result<Vec<String>> {
    Ok(identifiers::table
        .filter(identifiers::kind.eq(kind))
        .filter(identifiers::value.between(prefix, format!("{prefix}{}", char::MAX)))
        .select(identifiers::uid)
        .limit(limit)
        .load(conn)?)
}

pub fn mark_proven(conn: &mut Conn, kind: IdentifierKind, value: &str) -> Result<()> {
    diesel::update(identifiers::table.find((kind, value))).set(identifiers::proven.eq(true)).execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, uid: &str, kind: IdentifierKind) -> Result<()> {
    diesel::delete(identifiers::table.filter(identifiers::uid.eq(uid).and(identifiers::kind.eq(kind))))
        .execute(conn)?;
    Ok(())
}
