//! Copies of a whole SQLite database. The tables are listed from `sqlite_master`, so none can be forgotten.

use diesel::connection::{DefaultLoadingMode, SimpleConnection};
use diesel::prelude::*;
use diesel::sql_types::Text;

pub use super::released::copy::*;
use super::{Conn, Durability, Result, StoreError, installation};

const PAGE_ROWS: usize = 1000;
/// A page of pictures ends long before it has that many rows.
const PAGE_BYTES: usize = 8 << 20;
const OWN_TABLES: &str = "type = 'table' AND name NOT LIKE 'sqlite_%'";

#[derive(QueryableByName)]
struct Row {
    #[diesel(sql_type = Text)]
    value: String,
}

/// `query` selects one text column called `value`.
fn texts(conn: &mut Conn, query: &str) -> Result<Vec<String>> {
    Ok(diesel::sql_query(query).load::<Row>(conn)?.into_iter().map(|row| row.value).collect())
}

fn number(conn: &mut Conn, expression: &str, table: &str) -> Result<i64> {
    let found = texts(conn, &format!("SELECT CAST(COALESCE({expression}, 0) AS TEXT) AS value FROM \"{table}\""))?;
    Ok(found.first().and_then(|text| text.parse().ok()).unwrap_or(0))
}

pub fn count(conn: &mut Conn, table: &str) -> Result<i64> {
    number(conn, "COUNT(*)", table)
}

/// Writes a consistent copy to `path`, even during other writes. The file must be new or empty.
pub fn snapshot(conn: &mut Conn, path: &str) -> Result<()> {
    diesel::sql_query("VACUUM INTO ?").bind::<Text, _>(path).execute(conn)?;
    Ok(())
}

pub fn is_sound(conn: &mut Conn) -> bool {
    texts(conn, "SELECT integrity_check AS value FROM pragma_integrity_check").is_ok_and(|findings| findings == ["ok"])
}

/// Replaces the database's contents with the backup at `path`, then runs `then` with foreign keys off. This is one
/// transaction rather than a file swap, so a running server sees either the old contents or the new.
pub(crate) fn replace_and(conn: &mut Conn, path: &str, then: impl FnOnce(&mut Conn) -> Result<()>) -> Result<()> {
    conn.batch_execute("PRAGMA foreign_keys = OFF")?;
    diesel::sql_query("ATTACH ? AS backup").bind::<Text, _>(path).execute(conn)?;
    conn.serialised(Durability::Synced, |conn| {
        for table in texts(conn, &format!("SELECT name AS value FROM main.sqlite_master WHERE {OWN_TABLES}"))? {
            conn.batch_execute(&format!("DROP TABLE main.\"{table}\""))?;
        }
        let statements = format!(
            "SELECT sql || '; INSERT INTO main.\"' || name || '\" SELECT * FROM backup.\"' || name || '\"' AS value \
             FROM backup.sqlite_master WHERE {OWN_TABLES} \
             UNION ALL SELECT sql FROM backup.sqlite_master WHERE type <> 'table' AND sql IS NOT NULL"
        );
        texts(conn, &statements)?.iter().try_for_each(|statement| conn.batch_execute(statement))?;
        installation::apply_pending(conn)?;
        then(conn)
    })
}

/// Copies one snapshot of the source in one transaction of the target. Returns the number of rows.
pub fn to_postgres(source: &mut Conn, target: &mut Conn) -> Result<i64> {
    installation::migrate(target)?;
    source.batch_execute("BEGIN")?;
    // Tables are copied in creation order, which puts each one after the tables that it refers to.
    let tables = texts(
        source,
        &format!("SELECT name AS value FROM sqlite_master WHERE {OWN_TABLES} AND name NOT GLOB '__*' ORDER BY rowid"),
    )?;
    target.serialised(Durability::Synced, |target| {
        target.batch_execute("DELETE FROM installation")?;
        tables.iter().map(|table| copy_table(source, target, table)).sum()
    })
}

fn copy_table(source: &mut Conn, target: &mut Conn, table: &str) -> Result<i64> {
    if count(target, table)? > 0 {
        return Err(StoreError::Setup(format!("the target already has rows in {table}: give an empty database")));
    }
    let pairs = format!(
        "SELECT quote(name) || ', ' || iif(type = 'BLOB', '''\\x'' || hex(\"' || name || '\")', '\"' || name || '\"') AS value \
         FROM pragma_table_info('{table}')"
    );
    let object = texts(source, &pairs)?.join(", ");
    send_rows(source, target, table, &object)?;
    if !texts(source, &format!("SELECT name AS value FROM sqlite_sequence WHERE name = '{table}'"))?.is_empty() {
        let last = number(source, "MAX(id)", table)?;
        target.batch_execute(&format!("SELECT setval(pg_get_serial_sequence('{table}', 'id'), {last} + 1, false)"))?;
    }
    match (count(source, table)?, count(target, table)?) {
        (here, there) if here == there => Ok(here),
        (here, there) => {
            Err(StoreError::Setup(format!("{table} has {here} rows but {there} arrived, so nothing was kept")))
        }
    }
}

/// Sends the table's rows a page at a time, as JSON objects with the members that `object` lists.
fn send_rows(source: &mut Conn, target: &mut Conn, table: &str, object: &str) -> Result<()> {
    let all = diesel::sql_query(format!("SELECT json_object({object}) AS value FROM \"{table}\""));
    let mut rows = all.load_iter::<Row, DefaultLoadingMode>(source)?.peekable();
    let insert = format!("INSERT INTO \"{table}\" SELECT * FROM json_populate_recordset(NULL::\"{table}\", $1::json)");
    let (mut page, mut bytes) = (Vec::new(), 0);
    while let Some(Row { value }) = rows.next().transpose()? {
        bytes += value.len();
        page.push(value);
        if page.len() == PAGE_ROWS || bytes >= PAGE_BYTES || rows.peek().is_none() {
            diesel::sql_query(&insert).bind::<Text, _>(format!("[{}]", page.join(","))).execute(target)?;
            (page, bytes) = (Vec::new(), 0);
        }
    }
    Ok(())
}
