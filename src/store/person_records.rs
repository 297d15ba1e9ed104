//! People's records, their history, and the worker's round of them.

use diesel::prelude::*;

use super::schema::{person_history, person_records, person_rounds};
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, AsChangeset)]
#[diesel(table_name = person_records, treat_none_as_null = true, treat_none_as_default_value = false)]
pub struct PersonRow {
    pub uid: String,
    pub sealed_record: String,
    pub queued_at: Option<Time>,
}

pub fn find(conn: &mut Conn, uid: &str) -> Result<Option<PersonRow>> {
    Ok(person_records::table.find(uid).first(conn).optional()?)
}

pub fn save(conn: &mut Conn, row: &PersonRow) -> Result<()> {
    let insert = diesel::insert_into(person_records::table).values(row);
    on_backend!(conn, |conn| insert.on_conflict(person_records::uid).do_update().set(row).execute(conn))?;
    Ok(())
}

pub fn insert_all(conn: &mut Conn, rows: &[PersonRow]) -> Result<()> {
    if !rows.is_empty() {
        on_backend!(conn, |conn| diesel::insert_into(person_records::table).values(rows).execute(conn))?;
    }
    Ok(())
}

/// Deletes the record and its history.
pub fn delete(conn: &mut Conn, uid: &str) -> Result<()> {
    together!(
        conn,
        diesel::delete(person_records::table.find(uid)),
        diesel::delete(person_history::table.filter(person_history::uid.eq(uid)))
    )?;
    Ok(())
}

/// Who waits for a reviewer and since when, the longest wait first.
pub fn in_review(conn: &mut Conn, limit: i64) -> Result<Vec<(String, Time)>> {
    let queued = person_records::table.filter(person_records::queued_at.is_not_null());
    let columns = (person_records::uid, person_records::queued_at.assume_not_null());
    Ok(queued.order(person_records::queued_at).select(columns).limit(limit).load(conn)?)
}

pub fn add_to_history(conn: &mut Conn, uid: &str, sealed_entry: &str) -> Result<()> {
    let row = (person_history::uid.eq(uid), person_history::sealed_entry.eq(sealed_entry));
    diesel::insert_into(person_history::table).values(row).execute(conn)?;
    Ok(())
}

/// The sealed entries, oldest first.
pub fn history(conn: &mut Conn, uid: &str) -> Result<Vec<String>> {
    let own = person_history::table.filter(person_history::uid.eq(uid));
    Ok(own.order(person_history::id).select(person_history::sealed_entry).load(conn)?)
}

#[derive(Clone, Queryable, Insertable)]
#[diesel(table_name = person_rounds, treat_none_as_default_value = false)]
pub struct Round {
    pub name: String,
    pub last_uid: Option<String>,
}

pub fn round(conn: &mut Conn) -> Result<Option<Round>> {
    Ok(person_rounds::table.first(conn).optional()?)
}

/// With `None`, the next round starts at once.
pub fn set_round(conn: &mut Conn, round: Option<&Round>) -> Result<()> {
    diesel::delete(person_rounds::table).execute(conn)?;
    if let Some(round) = round {
        diesel::insert_into(person_rounds::table).values(round).execute(conn)?;
    }
    Ok(())
}
