use diesel::prelude::*;

use super::schema::{authorisations, bank_accounts, unannounced_restrictions};
use super::{Conn, Result};
use crate::domain::opening::BankAccountKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Insertable)]
#[diesel(table_name = bank_accounts)]
pub struct BankAccountRow {
    pub uid: String,
    pub kind: BankAccountKind,
    pub sealed_details: String,
    pub trade_password_set: bool,
    pub opened_at: Time,
    /// The bank has confirmed that it lets no one debit it.
    pub suspended: bool,
}

/// Leave to debit the user's personal account.
#[derive(Clone, Queryable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct Authorisation {
    pub uid: String,
    pub partner_id: String,
    pub cap_fen: i64,
    pub expires_at: Time,
    pub granted_at: Time,
    /// When its user is to be reminded, and then when it ends.
    pub review_at: Option<Time>,
}

pub fn insert(conn: &mut Conn, row: &BankAccountRow) -> Result<()> {
    diesel::insert_into(bank_accounts::table).values(row).execute(conn)?;
    Ok(())
}

pub fn of_user(conn: &mut Conn, uid: &str) -> Result<Vec<BankAccountRow>> {
    Ok(on_backend!(conn, |conn| bank_accounts::table
        .filter(bank_accounts::uid.eq(uid))
        .order(bank_accounts::kind.desc())
        .load(conn))?)
}

pub fn mark_trade_password_set(conn: &mut Conn, uid: &str) -> Result<()> {
    diesel::update(bank_accounts::table.find((uid, BankAccountKind::Personal)))
        .set(bank_accounts::trade_password_set.eq(true))
        .execute(conn)?;
    Ok(())
}

pub fn delete(conn: &mut Conn, uid: &str, kind: BankAccountKind) -> Result<()> {
    diesel::delete(bank_accounts::table.find((uid, kind))).execute(conn)?;
    Ok(())
}

pub fn authorise(conn: &mut Conn, authorisation: &Authorisation) -> Result<()> {
    revoke(conn, &authorisation.uid, &authorisation.partner_id)?;
    diesel::insert_into(authorisations::table).values(authorisation).execute(conn)?;
    Ok(())
}

pub fn live_authorisations(conn: &mut Conn, uid: &str, now: Time) -> Result<Vec<Authorisation>> {
    Ok(on_backend!(conn, |conn| authorisations::table
        .filter(authorisations::uid.eq(uid).and(authorisations::expires_at.gt(now)))
        .order(authorisations::granted_at)
        .load(conn))?)
}

/// True if there was one.
pub fn revoke(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<bool> {
    Ok(diesel::delete(authorisations::table.find((uid, partner_id))).execute(conn)? == 1)
}

pub(crate) fn personal(conn: &mut Conn, uid: &str) -> Result<Option<BankAccountRow>> {
    Ok(on_backend!(conn, |conn| bank_accounts::table.find((uid, BankAccountKind::Personal)).first(conn)).optional()?)
}

pub(crate) fn set_details(conn: &mut Conn, uid: &str, sealed_details: &str) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::sealed_details.eq(sealed_details)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_suspended(conn: &mut Conn, uid: &str, is_so: bool) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::suspended.eq(is_so)).execute(conn)?;
    Ok(())
}

/// Live or past its end.
pub(crate) fn authorisation(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<Option<Authorisation>> {
    Ok(on_backend!(conn, |conn| authorisations::table.find((uid, partner_id)).first(conn)).optional()?)
}

/// The uid and partner of each.
pub(crate) fn to_review(conn: &mut Conn, now: Time, limit: i64) -> Result<Vec<(String, String)>> {
    let due = authorisations::table.filter(authorisations::review_at.le(now)).order(authorisations::review_at);
    Ok(due.select((authorisations::uid, authorisations::partner_id)).limit(limit).load(conn)?)
}

pub(crate) fn review_at(conn: &mut Conn, uid: &str, partner_id: &str, time: Option<Time>) -> Result<()> {
    diesel::update(authorisations::table.find((uid, partner_id)))
        .set(authorisations::review_at.eq(time))
        .execute(conn)?;
    Ok(())
}

/// Users whom the first release restricted, telling neither bank nor partners.
pub(crate) fn unannounced(conn: &mut Conn, limit: i64) -> Result<Vec<String>> {
    Ok(unannounced_restrictions::table.select(unannounced_restrictions::uid).limit(limit).load(conn)?)
}

/// True for the one caller that took it off that list.
pub(crate) fn mark_announced(conn: &mut Conn, uid: &str) -> Result<bool> {
    Ok(diesel::delete(unannounced_restrictions::table.find(uid)).execute(conn)? == 1)
}
