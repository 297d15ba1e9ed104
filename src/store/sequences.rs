//! The numbers by which a partner puts a user's changes in order. They are counted, so no clock can turn them back.

use diesel::prelude::*;

use super::schema::sequences;
use super::statement::{Statement, Value};
use super::{Conn, Result};

/// The uid and partner id of the row that is a floor under all others.
const EVERYONE: &str = "";

#[derive(Clone, Queryable, Selectable)]
#[diesel(table_name = sequences)]
pub struct Sequence {
    pub uid: String,
    pub partner_id: String,
    pub latest: i64,
}

/// `rows` are one user's, as a struct of facts has them.
pub fn latest(rows: &[Sequence], partner_id: &str) -> i64 {
    let counted = rows.iter().filter(|it| it.partner_id == partner_id || it.uid == EVERYONE);
    counted.map(|it| it.latest).max().unwrap_or(0)
}

pub(super) fn saving<'a>(uid: &'a str, partner_id: &'a str, latest: i64) -> Statement<'a> {
    let sql = "INSERT INTO sequences (uid, partner_id, latest) VALUES (?, ?, ?) \
        ON CONFLICT (uid, partner_id) DO UPDATE SET latest = excluded.latest WHERE sequences.latest < excluded.latest";
    Statement::new(sql, [Value::Text(uid), Value::Text(partner_id), Value::Number(latest)])
}

/// Makes every sequence at least this.
pub fn raise_floor(conn: &mut Conn, floor: i64) -> Result<()> {
    on_backend!(conn, |conn| saving(EVERYONE, EVERYONE, floor).execute(conn))?;
    Ok(())
}

pub fn highest(conn: &mut Conn) -> Result<i64> {
    Ok(sequences::table.select(diesel::dsl::max(sequences::latest)).first::<Option<i64>>(conn)?.unwrap_or(0))
}
