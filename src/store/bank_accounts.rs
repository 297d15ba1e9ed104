use diesel::prelude::*;
use time::UtcOffset;

pub use super::released::bank_accounts::*;
use super::schema::{authorisations, bank_accounts, unannounced_restrictions, users};
use super::statement::{self, Value};
use super::{Conn, Result};
use crate::domain::money::Money;
use crate::domain::opening::{BankAccountKind, Mandate};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = bank_accounts, treat_none_as_default_value = false)]
pub(crate) struct StoredAccount {
    pub uid: String,
    pub kind: BankAccountKind,
    pub sealed_details: String,
    pub trade_password_set: bool,
    pub opened_at: Time,
    /// The bank has confirmed that all debits from this account are suspended.
    pub suspended: bool,
    /// The bank's own number for the account.
    pub sealed_account_no: Option<String>,
    /// The bank says that it has closed the account. The row stays until staff have settled that.
    pub is_closed: bool,
    /// The account was opened before the user came to us, so the bank knows it only by its number.
    pub is_imported: bool,
    /// The bank's records of an imported account have agreed with ours at least once.
    pub has_matched: bool,
    /// Finds the holders of a denied card. It is `None` until the worker has come by.
    pub card_index: Option<String>,
    /// The mobile that the bank had for an imported card. It is kept for an export, until the card changes.
    pub sealed_mobile: Option<String>,
}

impl StoredAccount {
    pub fn new(uid: &str, kind: BankAccountKind, sealed_details: String, opened_at: Time) -> Self {
        Self {
            uid: uid.to_owned(),
            kind,
            sealed_details,
            trade_password_set: false,
            opened_at,
            suspended: false,
            sealed_account_no: None,
            is_closed: false,
            is_imported: false,
            has_matched: false,
            card_index: None,
            sealed_mobile: None,
        }
    }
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

impl Authorisation {
    /// The `review_at` of one whose end has been announced.
    pub(crate) const ENDED: Time = Time(i64::MAX);

    /// Once its partner has been told that it has ended, a clock that steps back does not revive it.
    pub(crate) fn is_live(&self, now: Time) -> bool {
        now < self.expires_at && self.review_at != Some(Self::ENDED)
    }

    pub(crate) fn mandate(&self, zone: UtcOffset) -> Mandate {
        Mandate { cap: Money(self.cap_fen), ends_on: self.expires_at.last_day(zone) }
    }
}

pub(crate) fn add(conn: &mut Conn, row: &StoredAccount) -> Result<()> {
    diesel::insert_into(bank_accounts::table).values(row).execute(conn)?;
    Ok(())
}

/// Includes an account that the bank has closed.
pub(crate) fn all_of_user(conn: &mut Conn, uid: &str) -> Result<Vec<StoredAccount>> {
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

/// The personal account, unless the bank has closed it.
pub(crate) fn personal(conn: &mut Conn, uid: &str) -> Result<Option<StoredAccount>> {
    let row = on_backend!(conn, |conn| bank_accounts::table.find((uid, BankAccountKind::Personal)).first(conn));
    Ok(row.optional()?.filter(|it: &StoredAccount| !it.is_closed))
}

pub(crate) fn set_account_no(conn: &mut Conn, uid: &str, sealed: &str) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::sealed_account_no.eq(sealed)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_closed(conn: &mut Conn, uid: &str, is_so: bool) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::is_closed.eq(is_so)).execute(conn)?;
    Ok(())
}

pub(crate) fn mark_matched(conn: &mut Conn, uid: &str) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::has_matched.eq(true)).execute(conn)?;
    Ok(())
}

pub(crate) fn set_details(conn: &mut Conn, uid: &str, sealed_details: &str) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    let changes = (bank_accounts::sealed_details.eq(sealed_details), bank_accounts::card_index.eq(None::<&str>));
    diesel::update(personal).set(changes).execute(conn)?;
    Ok(())
}

pub(crate) fn forget_mobile(conn: &mut Conn, uid: &str) -> Result<()> {
    let personal = bank_accounts::table.find((uid, BankAccountKind::Personal));
    diesel::update(personal).set(bank_accounts::sealed_mobile.eq(None::<&str>)).execute(conn)?;
    Ok(())
}

pub(crate) fn without_card_index(conn: &mut Conn, limit: i64) -> Result<Vec<StoredAccount>> {
    Ok(on_backend!(conn, |conn| bank_accounts::table
        .filter(bank_accounts::card_index.is_null())
        .limit(limit)
        .load(conn))?)
}

/// False if the account's details have changed since `row` was read.
pub(crate) fn set_card_index(conn: &mut Conn, row: &StoredAccount, index: &str) -> Result<bool> {
    let same =
        bank_accounts::table.find((&row.uid, row.kind)).filter(bank_accounts::sealed_details.eq(&row.sealed_details));
    Ok(diesel::update(same).set(bank_accounts::card_index.eq(index)).execute(conn)? == 1)
}

pub(crate) fn holders_of_card(conn: &mut Conn, indexes: &[String]) -> Result<Vec<String>> {
    Ok(bank_accounts::table.filter(bank_accounts::card_index.eq_any(indexes)).select(bank_accounts::uid).load(conn)?)
}

pub(crate) fn set_suspended(conn: &mut Conn, uid: &str, is_so: bool) -> Result<()> {
    let sql = "UPDATE bank_accounts SET suspended = ? WHERE uid = ? AND kind = ?";
    statement::run(conn, sql, [Value::Flag(is_so), Value::Text(uid), Value::Text(BankAccountKind::Personal.as_str())])
        .map(drop)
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

/// Users whom release 0.1.0 restricted, telling neither bank nor partners.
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

pub(crate) fn authorisations_of(conn: &mut Conn, uid: &str) -> Result<Vec<Authorisation>> {
    Ok(on_backend!(conn, |conn| authorisations::table.filter(authorisations::uid.eq(uid)).load(conn))?)
}

/// A page of the live authorisations, each with its user's number, from the first after this uid and partner id.
pub(crate) fn all_live(
    conn: &mut Conn,
    now: Time,
    (uid, partner_id): (&str, &str),
    limit: i64,
) -> Result<Vec<(Authorisation, String)>> {
    let is_later = authorisations::uid.gt(uid).or(authorisations::partner_id.gt(partner_id));
    let page = authorisations::table
        .inner_join(users::table.on(users::uid.eq(authorisations::uid)))
        .filter(authorisations::uid.ge(uid).and(is_later).and(authorisations::expires_at.gt(now)))
        .order((authorisations::uid, authorisations::partner_id));
    Ok(on_backend!(conn, |conn| page.select((Authorisation::as_select(), users::user_no)).limit(limit).load(conn))?)
}
