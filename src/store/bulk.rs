//! Inserts new users with all their rows, and looks up many users at a time for import and export.

use diesel::connection::SimpleConnection;
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::QueryFragment;

use super::audit::{AuditEntry, EventRow};
use super::bank_accounts::{Authorisation, StoredAccount};
use super::customers::CustomerRow;
use super::identifiers::IdentifierRow;
use super::links::Link;
use super::origins::{self, OriginRow};
use super::passwords::StoredPassword;
use super::schema::{
    audit, authorisations, bank_accounts, customers, events, hosted_users, identifiers, partner_links, passwords, users,
};
use super::statement::{CombinedWrites, unchanging_for};
use super::users::User;
use super::{Conn, Result};
use crate::domain::identifier::IdentifierKind;
use crate::domain::password::PasswordKind;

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

/// The first 16 bytes of a uid, as a sort key that can be compared without following a pointer.
fn beginning(uid: &str) -> [u8; 16] {
    std::array::from_fn(|place| uid.as_bytes().get(place).copied().unwrap_or_default())
}

/// Inserts the rows in the fastest way for each database. On PostgreSQL a single user takes one round trip.
pub fn insert(conn: &mut Conn, rows: NewRows) -> Result<()> {
    insert_with_origins(conn, rows, &[])
}

/// `insert`, with the origins of some of the credentials.
pub(crate) fn insert_with_origins(conn: &mut Conn, mut rows: NewRows, origins: &[OriginRow]) -> Result<()> {
    // Half of the indexes begin with the uid, so inserting in uid order visits each of their pages once.
    rows.users.sort_by_cached_key(|it| beginning(&it.uid));
    rows.identifiers.sort_by_cached_key(|it| beginning(&it.uid));
    rows.passwords.sort_by_cached_key(|it| beginning(&it.0));
    rows.links.sort_by_cached_key(|it| beginning(&it.uid));
    rows.audit.sort_by_cached_key(|it| it.uid.as_deref().map(beginning));
    let events: Vec<_> = rows.audit.iter().map(EventRow::of).collect();
    let passwords: Vec<_> = (rows.passwords.iter())
        .map(|(owner, kind, StoredPassword { hash, stamp })| PasswordRow { owner, kind: *kind, hash, stamp })
        .collect();
    match conn {
        Conn::Sqlite(conn) => {
            macro_rules! one_by_one {
                ($table:expr, $rows:expr) => {
                    for row in $rows {
                        // The SQL is the same for every row of a table, because no row leaves a column to its default.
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
            let origins: Vec<_> = origins.iter().map(origins::saving).collect();
            let origins: Vec<_> = origins.iter().map(|it| it as &dyn QueryFragment<Pg>).collect();
            CombinedWrites(&[&each_table!(statement, rows, passwords, events)[..], &origins].concat()).execute(conn)?;
            return Ok(());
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
    origins.iter().try_for_each(|origin| origins::save(conn, origin))
}

/// The bank accounts and authorisations of users whom `insert` has just added.
pub(crate) fn insert_holdings(conn: &mut Conn, accounts: &[StoredAccount], granted: &[Authorisation]) -> Result<()> {
    match conn {
        _ if accounts.is_empty() => {}
        Conn::Sqlite(conn) => {
            for row in accounts {
                unchanging_for(&bank_accounts::table, diesel::insert_into(bank_accounts::table).values(row))
                    .execute(conn)?;
            }
            for row in granted {
                unchanging_for(&authorisations::table, diesel::insert_into(authorisations::table).values(row))
                    .execute(conn)?;
            }
        }
        Conn::Postgres(conn) => {
            diesel::copy_from(bank_accounts::table).from_insertable(accounts).execute(conn)?;
            diesel::copy_from(authorisations::table).from_insertable(granted).execute(conn)?;
        }
    }
    Ok(())
}

/// Without statistics PostgreSQL assumes that a kind or a partner has few rows, and answers the look-ups below by
/// reading all of them. Its automatic analysis may not run for another minute.
pub fn refresh_statistics(conn: &mut Conn) -> Result<()> {
    if let Conn::Postgres(conn) = conn {
        conn.batch_execute("ANALYZE identifiers (kind, value), partner_links (partner_id, partner_user_id)")?;
    }
    Ok(())
}

/// Each of `values` that belongs to a user, with that user's uid.
pub fn owners(conn: &mut Conn, kind: IdentifierKind, values: &[&str]) -> Result<Vec<(String, String)>> {
    let matching = identifiers::table.filter(identifiers::kind.eq(kind).and(identifiers::value.eq_any(values)));
    Ok(on_backend!(conn, |conn| matching.select((identifiers::value, identifiers::uid)).load(conn))?)
}

pub fn imported_rows(conn: &mut Conn, hashes: &[&str]) -> Result<Vec<Option<String>>> {
    Ok(imported_users(conn, hashes)?.into_iter().map(|(hash, _)| Some(hash)).collect())
}

/// Each of `hashes` that an imported user has, with that user's uid.
pub(crate) fn imported_users(conn: &mut Conn, hashes: &[&str]) -> Result<Vec<(String, String)>> {
    let matching = users::table.filter(users::import_hash.eq_any(hashes));
    Ok(on_backend!(conn, |conn| matching.select((users::import_hash.assume_not_null(), users::uid)).load(conn))?)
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
