//! Many users at a time, for import and export.

use diesel::connection::SimpleConnection;
use diesel::prelude::*;

use super::audit::AuditEntry;
use super::customers::CustomerRow;
use super::identifiers::IdentifierRow;
use super::links::Link;
use super::passwords::StoredPassword;
use super::schema::{audit, customers, events, hosted_users, identifiers, partner_links, passwords, users};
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

/// SQLite is quickest with one prepared statement run often, PostgreSQL with few round trips.
macro_rules! insert_all {
    ($conn:expr, $table:expr, $rows:expr) => {
        match &mut *$conn {
            Conn::Sqlite(conn) => {
                $rows.try_for_each(|row| diesel::insert_into($table).values(row).execute(conn).map(drop))?
            }
            Conn::Postgres(conn) => {
                diesel::insert_into($table).values($rows.collect::<Vec<_>>()).execute(conn).map(drop)?
            }
        }
    };
}

/// At most 2,000 users, to stay within PostgreSQL's limit on parameters.
pub fn insert(conn: &mut Conn, rows: NewRows) -> Result<()> {
    let event = |entry: &AuditEntry| {
        (events::at.eq(entry.at), events::name.eq(entry.action), events::uid.eq(entry.uid.clone()))
    };
    let password = |(owner, kind, stored): (String, PasswordKind, StoredPassword)| {
        (
            passwords::owner.eq(owner),
            passwords::kind.eq(kind),
            passwords::hash.eq(stored.hash),
            passwords::stamp.eq(stored.stamp),
        )
    };
    insert_all!(conn, customers::table, rows.customers.into_iter());
    insert_all!(conn, users::table, rows.users.into_iter());
    insert_all!(conn, identifiers::table, rows.identifiers.into_iter());
    insert_all!(conn, passwords::table, rows.passwords.into_iter().map(password));
    insert_all!(conn, partner_links::table, rows.links.into_iter());
    insert_all!(conn, events::table, rows.audit.iter().map(event));
    insert_all!(conn, audit::table, rows.audit.into_iter());
    Ok(())
}

/// Without statistics PostgreSQL takes a kind or a partner for rare, and answers the look-ups below by reading
/// all of its rows. Its own analysis can be a minute away.
pub fn refresh_statistics(conn: &mut Conn) -> Result<()> {
    if let Conn::Postgres(conn) = conn {
        conn.batch_execute("ANALYZE identifiers (kind, value), partner_links (partner_id, partner_user_id); SET LOCAL enable_seqscan = off")?;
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
