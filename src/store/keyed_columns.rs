//! Every column whose values depend on the master key, for a rotation to walk through.
//!
//! A value made with a key contains that key's id and a dot. A value with no id was made with the first key.

use diesel::prelude::*;
use diesel::sql_types::{Nullable, Text};

use super::{Conn, Result};

pub const PAGE_ROWS: usize = 1000;

#[derive(Clone, Copy)]
pub enum Holds {
    /// Encrypted, with the value of this column as its label.
    Sealed(&'static str),
    Index,
    PasswordHash,
    /// A keyed hash that identifies a cached answer, so a rotation may simply delete the row.
    CacheKey,
}

pub struct Column {
    pub table: &'static str,
    pub name: &'static str,
    pub holds: Holds,
    /// The table's primary key.
    key: &'static [&'static str],
}

const fn column(table: &'static str, key: &'static [&'static str], name: &'static str, holds: Holds) -> Column {
    Column { table, name, holds, key }
}

pub const ALL: &[Column] = &[
    column("approvals", &["uid"], "sealed_change", Holds::Sealed("id")),
    column("authenticators", &["uid"], "sealed_factor", Holds::Sealed("uid")),
    column("bank_accounts", &["uid", "kind"], "card_index", Holds::Index),
    column("bank_accounts", &["uid", "kind"], "sealed_account_no", Holds::Sealed("uid")),
    column("bank_accounts", &["uid", "kind"], "sealed_details", Holds::Sealed("uid")),
    column("bank_accounts", &["uid", "kind"], "sealed_mobile", Holds::Sealed("uid")),
    column("bank_operations", &["id"], "document_index", Holds::Index),
    column("bank_operations", &["id"], "sealed_bank_message", Holds::Sealed("idempotency_key")),
    column("bank_operations", &["id"], "sealed_card", Holds::Sealed("idempotency_key")),
    column("bank_operations", &["id"], "sealed_prompt", Holds::Sealed("idempotency_key")),
    column("bank_operations", &["id"], "sealed_request", Holds::Sealed("idempotency_key")),
    column("challenges", &["id"], "sealed_details", Holds::Sealed("id")),
    column("challenges", &["id"], "sealed_evidence", Holds::Sealed("id")),
    column("codes", &["scope", "contact"], "code_hash", Holds::Index),
    column("consents", &["id"], "sealed_consent", Holds::Sealed("uid")),
    column("customers", &["customer_no"], "name_index", Holds::Index),
    column("customers", &["customer_no"], "sealed_identity", Holds::Sealed("customer_no")),
    column("deny_list", &["id"], "value_index", Holds::Index),
    column("feed", &["id"], "sealed_event", Holds::Sealed("partner_id")),
    column("flows", &["token_hash"], "sealed_holder", Holds::Sealed("token_hash")),
    column("flows", &["token_hash"], "sealed_token", Holds::Sealed("token_hash")),
    column("former_ties", &["tie_hash"], "tie_hash", Holds::Index),
    column("identifiers", &["kind", "value"], "value", Holds::Index),
    column("identity_checks", &["question_hash"], "question_hash", Holds::CacheKey),
    column("outbox", &["id"], "sealed_body", Holds::Sealed("message_id")),
    column("partners", &["id"], "sealed_secrets", Holds::Sealed("id")),
    column("passkeys", &["id"], "sealed_credential", Holds::Sealed("id")),
    column("passwords", &["owner", "kind"], "hash", Holds::PasswordHash),
    column("payments", &["token_hash"], "sealed_details", Holds::Sealed("token_hash")),
    column("person_history", &["id"], "sealed_entry", Holds::Sealed("uid")),
    column("person_records", &["uid"], "sealed_record", Holds::Sealed("uid")),
    column("pictures", &["id"], "sealed_key", Holds::Sealed("uid")),
    column("stash", &["id"], "sealed_value", Holds::Sealed("id")),
    column("retained_identities", &["uid"], "sealed_record", Holds::Sealed("uid")),
    column("signing_keys", &["id"], "sealed_key", Holds::Sealed("id")),
    column("staff", &["name"], "sealed_factor", Holds::Sealed("name")),
    column("staff_sessions", &["token_hash"], "sealed_secret", Holds::Sealed("name")),
    column("tickets", &["ticket_hash"], "sealed_ticket", Holds::Sealed("ticket_hash")),
    column("token_families", &["id"], "sealed_terms", Holds::Sealed("id")),
    column("undo_items", &["uid", "item"], "sealed_value", Holds::Sealed("uid")),
    column("upstream_links", &["subject_hash"], "subject_hash", Holds::Index),
    column("users", &["uid"], "import_hash", Holds::Index),
    column("users", &["uid"], "pending_name_index", Holds::Index),
    column("users", &["uid"], "sealed_pending_identity", Holds::Sealed("uid")),
    column("write_backs", &["platform_id", "trade_no"], "request_hash", Holds::Index),
];

#[derive(Clone, QueryableByName)]
pub struct Cell {
    #[diesel(sql_type = Text)]
    pub first: String,
    #[diesel(sql_type = Text)]
    last: String,
    #[diesel(sql_type = Text)]
    pub label: String,
    /// The stored value, if it was made with a key other than the one given to `page`.
    #[diesel(sql_type = Nullable<Text>)]
    pub outdated: Option<String>,
}

impl Column {
    fn is_numbered(&self) -> bool {
        ["bank_operations", "consents", "deny_list", "feed", "outbox", "person_history"].contains(&self.table)
    }

    /// Compares the primary key with parameters, which begin at `$1`.
    fn key_is(&self, comparison: &str) -> String {
        let place = |at| if self.is_numbered() { format!("CAST(${at} AS BIGINT)") } else { format!("${at}") };
        let places: Vec<_> = (1..=self.key.len()).map(place).collect();
        format!("({}) {comparison} ({})", self.key.join(", "), places.join(", "))
    }

    fn key_of<'a>(&self, cell: &'a Cell) -> Vec<&'a str> {
        [cell.first.as_str(), &cell.last][..self.key.len()].to_vec()
    }

    /// The next page of rows after `after`.
    /// Up-to-date rows are included, so that each statement scans a bounded number.
    pub fn page(&self, conn: &mut Conn, key_id: &str, after: Option<&Cell>) -> Result<Vec<Cell>> {
        let Self { table, name, key, holds } = self;
        let label = if let Holds::Sealed(label) = holds { label } else { "''" };
        let is_keyed = if *table == "identifiers" { "kind = 'document'" } else { "TRUE" };
        let sql = format!(
            "SELECT CAST({} AS TEXT) AS first, CAST({} AS TEXT) AS last, {label} AS label, \
             CASE WHEN {name} <> '' AND {name} NOT LIKE '%{key_id}.%' THEN {name} END AS outdated \
             FROM {table} WHERE {is_keyed} AND {} ORDER BY {} LIMIT {PAGE_ROWS}",
            key[0],
            key[key.len() - 1],
            after.map_or("TRUE".into(), |_| self.key_is(">")),
            key.join(", "),
        );
        let values = after.map(|cell| self.key_of(cell)).unwrap_or_default();
        Ok(on_backend!(conn, |conn| {
            values.iter().fold(diesel::sql_query(sql).into_boxed(), |query, it| query.bind::<Text, _>(*it)).load(conn)
        })?)
    }

    /// Replaces the cell's value, unless it has changed since it was read. If `new` is `None`, deletes the row.
    pub fn replace(&self, conn: &mut Conn, cell: &Cell, new: Option<&str>) -> Result<()> {
        let (Self { table, name, .. }, mut values) = (self, self.key_of(cell));
        values.extend(cell.outdated.as_deref().into_iter().chain(new));
        let (old, unchanged) = (self.key.len() + 1, self.key_is("="));
        let mut sql = match new {
            Some(_) => format!("UPDATE {table} SET {name} = ${} WHERE {unchanged} AND {name} = ${old}", old + 1),
            None => format!("DELETE FROM {table} WHERE {unchanged} AND {name} = ${old}"),
        };
        // SQLite numbers `$` parameters in the order in which they appear.
        if let Conn::Sqlite(_) = conn {
            sql = sql.replace('$', "?");
        }
        on_backend!(conn, |conn| {
            values
                .iter()
                .fold(diesel::sql_query(sql).into_boxed(), |query, it| query.bind::<Text, _>(*it))
                .execute(conn)
        })?;
        Ok(())
    }
}
