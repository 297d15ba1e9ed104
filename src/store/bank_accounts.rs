use diesel::prelude::*;

pub use super::released::bank_accounts::*;
use super::schema::{authorisations, bank_accounts, unannounced_restrictions};
use super::{Conn, Result};
use crate::domain::opening::BankAccountKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = bank_accounts)]
pub struct BankAccountRow {
    pub uid: String,
    pub kind: BankAccountKind,
    pub sealed_details: String,
    pub trade_password_set: bool,
    pub opened_at: Time,
    /// The bank has confirmed that all debits from this account are suspended.
    pub suspended: bool,
}

/// A partner's permission to debit the user's personal account.
#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(treat_none_as_default_value = false)]
pub struct Authorisation {
    pub uid: String,
    pub partner_id: String,
    pub cap_fen: i64,
    pub expires_at: Time,
    pub granted_at: Time,
    /// When the worker next looks at this authorisation: first to remind the user, then at its expiry.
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

/// Replaces any authorisation that the partner has from this user.
pub fn authorise(conn: &mut Conn, authorisation: &Authorisation) -> Result<()> {
    let terms = (
        authorisations::cap_fen.eq(authorisation.cap_fen),
        authorisations::expires_at.eq(authorisation.expires_at),
        authorisations::granted_at.eq(authorisation.granted_at),
        authorisations::review_at.eq(authorisation.review_at),
    );
    on_backend!(conn, |conn| diesel::insert_into(authorisations::table)
        .values(authorisation)
        .on_conflict((authorisations::uid, authorisations::partner_id))
        .do_update()
        .set(terms)
        .execute(conn))?;
    Ok(())
}

/// True if an authorisation was deleted.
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

/// Finds the authorisation even if it has expired.
pub(crate) fn authorisation(conn: &mut Conn, uid: &str, partner_id: &str) -> Result<Option<Authorisation>> {
    Ok(on_backend!(conn, |conn| authorisations::table.find((uid, partner_id)).first(conn)).optional()?)
}

/// The uid and partner id of each authorisation whose `review_at` has come.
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

/// Removes the user from the `unannounced` list. False if another caller already has.
pub(crate) fn mark_announced(conn: &mut Conn, uid: &str) -> Result<bool> {
    Ok(diesel::delete(unannounced_restrictions::table.find(uid)).execute(conn)? == 1)
}

#[diesel::dsl::auto_type(no_type_alias)]
fn live_of_partner<'a>(partner_id: &'a str, now: Time) -> _ {
    authorisations::table.filter(authorisations::partner_id.eq(partner_id).and(authorisations::expires_at.gt(now)))
}

pub(crate) fn count_authorising(conn: &mut Conn, partner_id: &str, now: Time) -> Result<i64> {
    Ok(live_of_partner(partner_id, now).count().get_result(conn)?)
}

/// The users who authorise this partner, in the order of their uids, from the first after `after`.
pub(crate) fn authorising(
    conn: &mut Conn,
    partner_id: &str,
    now: Time,
    after: &str,
    limit: i64,
) -> Result<Vec<String>> {
    let later = live_of_partner(partner_id, now).filter(authorisations::uid.gt(after)).order(authorisations::uid);
    Ok(later.select(authorisations::uid).limit(limit).load(conn)?)
}
