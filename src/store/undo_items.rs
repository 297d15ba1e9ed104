//! What a change replaced, kept so that its owner can undo it.

use diesel::prelude::*;

use super::schema::undo_items;
use super::{Conn, Result};
use crate::domain::time::Time;

#[derive(Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct UndoItem<'a> {
    pub uid: &'a str,
    pub item: &'a str,
    /// The replaced contact, by which its owner can still find their account.
    pub contact: Option<&'a str>,
    pub sealed_value: String,
    pub created_at: Time,
}

/// If the same item is changed twice, the older value is the one to go back to.
pub fn insert_if_new(conn: &mut Conn, item: &UndoItem) -> Result<()> {
    on_backend!(conn, |conn| diesel::insert_into(undo_items::table)
        .values(item)
        .on_conflict_do_nothing()
        .execute(conn))?;
    Ok(())
}

pub fn sealed_values(conn: &mut Conn, uid: &str) -> Result<Vec<String>> {
    let own = undo_items::table.filter(undo_items::uid.eq(uid)).order(undo_items::item);
    Ok(own.select(undo_items::sealed_value).load(conn)?)
}

/// An item as it was read.
#[derive(Queryable, Selectable, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = undo_items)]
pub struct KeptItem {
    pub item: String,
    pub contact: Option<String>,
    pub sealed_value: String,
    pub created_at: Time,
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<KeptItem>> {
    Ok(undo_items::table.filter(undo_items::uid.eq(uid)).select(KeptItem::as_select()).load(conn)?)
}

/// The users who have had this contact taken from them, the latest first.
pub fn former_owners(conn: &mut Conn, contact: &str) -> Result<Vec<String>> {
    let matching = undo_items::table.filter(undo_items::contact.eq(contact)).order(undo_items::created_at.desc());
    Ok(matching.select(undo_items::uid).load(conn)?)
}

pub fn delete(conn: &mut Conn, uid: &str, item: &str) -> Result<()> {
    diesel::delete(undo_items::table.find((uid, item))).execute(conn)?;
    Ok(())
}

pub fn delete_all(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(undo_items::table.filter(undo_items::uid.eq(uid))).execute(conn)?;
    Ok(())
}
