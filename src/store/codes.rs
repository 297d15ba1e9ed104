use diesel::prelude::*;

use super::schema::codes;
use super::{Conn, Result};
use crate::domain::code::MAX_WRONG_GUESSES;
use crate::domain::time::Time;

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = codes, treat_none_as_default_value = false)]
pub struct CodeRow {
    pub scope: String,
    pub contact: String,
    pub id: String,
    pub code_hash: String,
    pub link_hash: Option<String>,
    pub uid: Option<String>,
    pub wrong_guesses: i32,
    pub expires_at: Time,
}

#[diesel::dsl::auto_type(no_type_alias)]
fn live(now: Time) -> _ {
    let max: i32 = MAX_WRONG_GUESSES;
    codes::table.filter(codes::expires_at.gt(now).and(codes::wrong_guesses.lt(max)))
}

pub fn replace(conn: &mut Conn, row: &CodeRow) -> Result<()> {
    replace_for(conn, row, None)
}

/// `partner_id` is the partner whose figures count the code.
pub(crate) fn replace_for(conn: &mut Conn, row: &CodeRow, partner_id: Option<&str>) -> Result<()> {
    let new = (
        codes::partner_id.eq(partner_id),
        codes::id.eq(&row.id),
        codes::code_hash.eq(&row.code_hash),
        codes::link_hash.eq(&row.link_hash),
        codes::uid.eq(&row.uid),
        codes::wrong_guesses.eq(row.wrong_guesses),
        codes::expires_at.eq(row.expires_at),
    );
    on_backend!(conn, |conn| diesel::insert_into(codes::table)
        .values((row, codes::partner_id.eq(partner_id)))
        .on_conflict((codes::scope, codes::contact))
        .do_update()
        .set(new)
        .execute(conn))?;
    Ok(())
}

pub fn find_live(conn: &mut Conn, scope: &str, contact: &str, now: Time) -> Result<Option<CodeRow>> {
    let found = live(now).filter(codes::scope.eq(scope).and(codes::contact.eq(contact)));
    Ok(on_backend!(conn, |conn| found.select(CodeRow::as_select()).first(conn)).optional()?)
}

pub fn find_live_by_link(conn: &mut Conn, link_hash: &str, now: Time) -> Result<Option<CodeRow>> {
    let found = live(now).filter(codes::link_hash.eq(link_hash));
    Ok(on_backend!(conn, |conn| found.select(CodeRow::as_select()).first(conn)).optional()?)
}

pub fn count_wrong_guess(conn: &mut Conn, id: &str) -> Result<()> {
    diesel::update(codes::table.filter(codes::id.eq(id)))
        .set(codes::wrong_guesses.eq(codes::wrong_guesses + 1))
        .execute(conn)?;
    Ok(())
}

/// Deletes the code if it is still live. Of several concurrent callers, only one gets true.
pub fn spend(conn: &mut Conn, id: &str, now: Time) -> Result<bool> {
    Ok(take(conn, id, now)?.is_some())
}

/// `spend`, which gives the code's partner and its expiry.
pub(crate) fn take(conn: &mut Conn, id: &str, now: Time) -> Result<Option<(Option<String>, Time)>> {
    let taken = diesel::delete(live(now).filter(codes::id.eq(id))).returning((codes::partner_id, codes::expires_at));
    Ok(on_backend!(conn, |conn| taken.get_result(conn)).optional()?)
}

pub fn void_for_user(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::delete(codes::table.filter(codes::uid.eq(uid))).execute(conn)?;
    Ok(())
}

pub fn void_for_contact(conn: &mut Conn, contact: &str) -> Result<()> {
    diesel::delete(codes::table.filter(codes::contact.eq(contact))).execute(conn)?;
    Ok(())
}

/// Whom the code with this id was sent to.
pub fn contact_of(conn: &mut Conn, scope: &str, id: &str) -> Result<Option<String>> {
    Ok(codes::table
        .filter(codes::id.eq(id).and(codes::scope.eq(scope)))
        .select(codes::contact)
        .first(conn)
        .optional()?)
}

/// Whom the user's live code of this scope went to.
pub fn live_contact(conn: &mut Conn, uid: &str, scope: &str, now: Time) -> Result<Option<String>> {
    let own = live(now).filter(codes::uid.eq(uid).and(codes::scope.eq(scope))).order(codes::expires_at.desc());
    Ok(own.select(codes::contact).first(conn).optional()?)
}

pub fn any_live(conn: &mut Conn, uid: &str, contact: &str, now: Time) -> Result<bool> {
    let sent = codes::table.filter(codes::uid.eq(uid).and(codes::contact.eq(contact)).and(codes::expires_at.gt(now)));
    Ok(sent.count().get_result::<i64>(conn)? > 0)
}

pub(crate) fn void(conn: &mut Conn, scope: &str, contact: &str) -> Result<()> {
    diesel::delete(codes::table.find((scope, contact))).execute(conn)?;
    Ok(())
}
