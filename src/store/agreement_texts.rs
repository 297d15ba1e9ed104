//! The archive of agreements. Nothing in it is ever changed or deleted.

use diesel::prelude::*;

use super::schema::{agreement_texts as texts, agreement_versions as versions};
use super::{Conn, Result};
use crate::domain::agreement::AgreementKind;
use crate::domain::language::Language;

#[derive(Clone, Queryable, Selectable, Insertable, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = texts)]
pub struct AgreementText {
    /// The SHA-256 of `body`, in hex.
    pub hash: String,
    pub kind: AgreementKind,
    pub is_markdown: bool,
    pub body: String,
}

/// The text that one of the operator's files first had under a version of the terms.
#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = versions)]
pub struct FirstText {
    pub terms_version: String,
    pub kind: AgreementKind,
    pub language: Language,
    pub hash: String,
}

pub fn find(conn: &mut Conn, hash: &str) -> Result<Option<AgreementText>> {
    Ok(texts::table.find(hash).select(AgreementText::as_select()).first(conn).optional()?)
}

pub fn all(conn: &mut Conn) -> Result<Vec<AgreementText>> {
    Ok(texts::table.order(texts::hash).select(AgreementText::as_select()).load(conn)?)
}

pub fn add_if_new(conn: &mut Conn, text: &AgreementText) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(texts::table).values(text).on_conflict_do_nothing().execute(conn))?;
    Ok(())
}

pub fn first_texts(conn: &mut Conn, terms_version: &str) -> Result<Vec<FirstText>> {
    Ok(versions::table.filter(versions::terms_version.eq(terms_version)).select(FirstText::as_select()).load(conn)?)
}

pub fn note_if_first(conn: &mut Conn, row: &FirstText) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(versions::table).values(row).on_conflict_do_nothing().execute(conn))?;
    Ok(())
}
