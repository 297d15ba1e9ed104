//! New users, whole, and many at a time for import and export.

use diesel::connection::SimpleConnection;
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::QueryFragment;

use super::audit::AuditEntry;
use super::customers::CustomerRow;
use super::identifiers::IdentifierRow;
use super::links::Link;
use super::passwords::StoredPassword;
use super::schema::{audit, customers, events, hosted_users, identifiers, partner_links, passwords, users};
use super::statement::{Together, unchanging_for};
use super::users::User;
use super::{Conn, Result};
use crate::domain::event::Event;
use crate::domain::identifier::IdentifierKind;
use crate::domain::password::PasswordKind;
use crate::domain::time::Time;

#[derive(Default)]
pub struct NewRows {
    pub customers: Vec<CustomerRow>,
    pub users: Vec<User>,
    pub identifiers: Vec<IdentifierRow>,
    pub passwords: Vec<(String, PasswordKind, StoredPassword)>,
    pub links: Vec<Link>,
    pub audit: Vec<AuditEntry>,
}

/// Runs `$write` for each table and its rows, in an order that foreign keys allow.
macro_rules! each_table {
    ($write:ident, $rows:expr, $passwords:expr, $events:expr) => {
        [
            $write!(customers::table, &$rows.customers),
            $write!(users::table, &$rows.users),
            $write!(identifiers::table, &$rows.identifiers),
            $write!(passwords::table, &$passwords),
            $write!(partner_links::table, &$rows.links),
            $write!(events::table, &$events),
            $write!(audit::table, &$rows.audit),
        ]
    };
}

#[derive(Insertable)]
#[diesel(table_name = passwords, treat_none_as_default_value = false)]
struct PasswordRow<'a> {
    owner: &'a str,
    kind: PasswordKind,
    hash: &'a str,
    stamp: &'a str,
}

#[derive(Insertable)]
#[diesel(table_name = events, treat_none_as_default_value = false)]
struct EventRow<'a> {
    at: Time,
    name: Event,
    uid: Option<&'a str>,
}

/// Enough of a uid to sort by, without a look into memory for each comparison.
fn beginning(uid: &str) -> [u8; 16] {
    std::array::from_fn(|place| uid.as_bytes().get(place).copied().unwrap_or_default())
}

/// In each database's quickest way. On PostgreSQL one user takes one round trip.
pub fn insert(conn: &mut Conn, mut rows: NewRows) -> Result<()> {
    insert_keeping(conn, &mut rows)
}

/// `insert`, which leaves the freeing of many rows to the caller.
pub(crate) fn insert_keeping(conn: &mut Conn, rows: &mut NewRows) -> Result<()> {
    // Half of the indexes begin with the uid, and each of their pages is then visited once.
    rows.users.sort_by_cached_key(|it| beginning(&it.uid));
    rows.identifiers.sort_by_cached_key(|it| beginning(&it.uid));
    rows.passwords.sort_by_cached_key(|it| beginning(&it.0));
    rows.links.sort_by_cached_key(|it| beginning(&it.uid));
    rows.audit.sort_by_cached_key(|it| it.uid.as_deref().map(beginning));
    let events: Vec<_> =
        rows.audit.iter().map(|it| EventRow { at: it.at, name: it.action, uid: it.uid.as_deref() }).collect();
    let passwords: Vec<_> = (rows.passwords.iter())
        .map(|(owner, kind, StoredPassword { hash, stamp })| PasswordRow { owner, kind: *kind, hash, stamp })
        .collect();
    match conn {
        Conn::Sqlite(conn) => {
            macro_rules! one_by_one {
                ($table:expr, $rows:expr) => {
                    for row in $rows {
                        // No row leaves a column to its default.
                        unchanging_for(&$table, diesel::insert_into($table).values(row)).execute(conn)?;
                    }
                };
            }
            each_table!(one_by_one, rows, passwords, events);
        }
        Conn::Postgres(conn) if rows.users.len() <= 1 => {
            macro_rules! statement {
                ($table:expr, $rows:expr) => {
                    &diesel::insert_into($table).values($rows) as &dyn QueryFragment<Pg>
                };
            }
            Together(&each_table!(statement, rows, passwords, events)).execute(conn)?;
        }
        Conn::Postgres(conn) => {
            macro_rules! copy {
                ($table:expr, $rows:expr) => {
                    diesel::copy_from($table).from_insertable($rows).execute(conn)?
                };
            }
            each_table!(copy, rows, passwords, events);
        }
    }
    Ok(())
}

/// Without statistics PostgreSQL takes a kind or a partner for rare, and answers the look-ups below by reading
/// all of its rows. Its own analysis can be a minute away.
pub fn refresh_statistics(conn: &mut Conn) -> Result<()> {
    if let Conn::Postgres(conn) = conn {
        conn.batch_execute("ANALYZE identifiers (kind, value), partner_links (partner_id, partner_user_id)")?;
    }
    Ok(())
}

/// Those of `values` that someone has, each with its owner.
pub fn owners(conn: &mut Conn, kind: IdentifierKind, values: &[&str]) -> Result<Vec<(String, String)>> {
    let matching = identifiers::table.filter(identifiers::kind.eq(kind).and(identifiers::value.eq_any(values)));
    Ok(on_backend!(conn, |conn| matching.select((identifiers::value, identifiers::uid)).load(conn))?)
}

pub fn imported_rows(conn: &mut Conn, hashes: &[&str]) -> Result<Vec<Option<String>>> {
    let matching = users::table.filter(users::import_hash.eq_any(hashes)).select(users::import_hash);
    Ok(on_backend!(conn, |conn| matching.load(conn))?)
}

pub fn used_numbers(conn: &mut Conn, numbers: &[&str]) -> Result<Vec<String>> {
    let own = users::table.filter(users::user_no.eq_any(numbers)).select(users::user_no);
    let hosted = hosted_users::table.filter(hosted_users::user_no.eq_any(numbers)).select(hosted_users::user_no);
    Ok(on_backend!(conn, |conn| own.union_all(hosted).load(conn))?)
}

pub fn used_partner_user_ids(conn: &mut Conn, partner_id: &str, ids: &[&str]) -> Result<Vec<String>> {
    let matching = partner_links::table
        .filter(partner_links::partner_id.eq(partner_id).and(partner_links::partner_user_id.eq_any(ids)));
    Ok(on_backend!(conn, |conn| matching.select(partner_links::partner_user_id).load(conn))?)
}

pub fn users_after(conn: &mut Conn, uid: &str, limit: i64) -> Result<Vec<User>> {
    Ok(users::table.filter(users::uid.gt(uid)).order(users::uid).limit(limit).load(conn)?)
}
