use diesel::prelude::*;

use super::schema::restrictions::dsl::{author, kind, restrictions, uid};
use super::statement::{Statement, Value};
use super::{Conn, Result};
use crate::domain::restriction::{Flags, RestrictionAuthor, RestrictionKind, Restrictions};

pub fn of_user(conn: &mut Conn, whose: &str) -> Result<Vec<(RestrictionKind, RestrictionAuthor)>> {
    let rows: Vec<(_, String)> =
        restrictions.filter(uid.eq(whose)).order((kind, author)).select((kind, author)).load(conn)?;
    Ok(rows.into_iter().map(|(what, by)| (what, RestrictionAuthor::from_stored(&by))).collect())
}

/// Replaces the user's restrictions, and sets the flags on their row to match.
pub fn save(conn: &mut Conn, whose: &str, all: &Restrictions) -> Result<()> {
    let Flags { standing, locked, funds_stopped } = all.flags();
    let values = [Value::Text(standing.as_str()), Value::Flag(locked), Value::Flag(funds_stopped), Value::Text(whose)];
    let flag =
        Statement::<()>::new("UPDATE users SET standing = ?, locked = ?, funds_stopped = ? WHERE uid = ?", values);
    together!(conn, flag, diesel::delete(restrictions.filter(uid.eq(whose))))?;
    insert(conn, whose, all.all())
}

/// For a user who has none yet. It leaves the flags on their row alone.
pub fn insert(conn: &mut Conn, whose: &str, all: &[(RestrictionKind, RestrictionAuthor)]) -> Result<()> {
    for (what, by) in all {
        let row = (uid.eq(whose), kind.eq(what), author.eq(by.to_string()));
        diesel::insert_into(restrictions).values(row).execute(conn)?;
    }
    Ok(())
}

/// The uid and the kind of some of this author's restrictions.
pub fn some_by(conn: &mut Conn, by: &RestrictionAuthor, limit: i64) -> Result<Vec<(String, RestrictionKind)>> {
    Ok(restrictions.filter(author.eq(by.to_string())).order(uid).select((uid, kind)).limit(limit).load(conn)?)
}

pub fn count_by(conn: &mut Conn, by: &RestrictionAuthor) -> Result<i64> {
    Ok(restrictions.filter(author.eq(by.to_string())).count().get_result(conn)?)
}
