//! Pages of users in index order. A paged query returns (position, uid) pairs that follow a given position.

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::schema::{customers, identifiers, partner_links, users};
use super::{Conn, Result};
use crate::domain::identifier::IdentifierKind;
use crate::domain::time::Time;
use crate::domain::user::UserStatus;

pub type Run = Vec<(String, String)>;

/// Must match the partial index's condition word for word, or SQLite will not use the index.
const RESTRICTED: &str = "(standing <> 'normal' OR locked OR funds_stopped)";

pub fn by_last_four(conn: &mut Conn, digits: &str, after: &str, limit: i64) -> Result<Run> {
    let matching = identifiers::table.filter(identifiers::last_four.eq(digits).and(identifiers::value.gt(after)));
    Ok(matching.order(identifiers::value).select((identifiers::value, identifiers::uid)).limit(limit).load(conn)?)
}

pub fn by_email_prefix(conn: &mut Conn, prefix: &str, after: &str, limit: i64) -> Result<Run> {
    let range = identifiers::value.between(after.max(prefix), format!("{prefix}{}", char::MAX));
    let matching = identifiers::table
        .filter(identifiers::kind.eq(IdentifierKind::Email).and(range).and(identifiers::value.ne(after)));
    Ok(matching.order(identifiers::value).select((identifiers::value, identifiers::uid)).limit(limit).load(conn)?)
}

/// The users whose uids begin with this text, if it is at least as long as the start that the console shows.
pub(crate) fn by_start_of_uid(conn: &mut Conn, start: &str) -> Result<Vec<String>> {
    if start.len() < 8 || !start.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Ok(Vec::new());
    }
    let matching = users::table.filter(users::uid.between(start, format!("{start}g"))).order(users::uid);
    Ok(matching.select(users::uid).limit(10).load(conn)?)
}

pub fn by_name(conn: &mut Conn, name_index: &str, after: &str, limit: i64) -> Result<Run> {
    Ok(customers::table
        .inner_join(users::table.on(users::customer_no.eq(customers::customer_no.nullable())))
        .filter(customers::name_index.eq(name_index).and(customers::customer_no.gt(after)))
        .order(customers::customer_no)
        .select((customers::customer_no, users::uid))
        .limit(limit)
        .load(conn)?)
}

pub fn by_stated_name(conn: &mut Conn, name_index: &str, after: &str, limit: i64) -> Result<Run> {
    let matching = users::table.filter(users::pending_name_index.eq(name_index).and(users::uid.gt(after)));
    Ok(matching.order(users::uid).select((users::uid, users::uid)).limit(limit).load(conn)?)
}

pub fn by_customer_no(conn: &mut Conn, customer_no: &str) -> Result<Option<String>> {
    Ok(users::table.filter(users::customer_no.eq(customer_no)).select(users::uid).first(conn).optional()?)
}

pub fn by_partner_user_id(conn: &mut Conn, partner_ids: &[&str], id: &str) -> Result<Vec<String>> {
    let matching = partner_links::partner_id.eq_any(partner_ids).and(partner_links::partner_user_id.eq(id));
    Ok(on_backend!(conn, |conn| partner_links::table.filter(matching).select(partner_links::uid).load(conn))?)
}

#[derive(Clone)]
pub enum Among {
    All,
    From(String),
    With(UserStatus),
    /// Users who are blocked or closed, or whose funds are stopped.
    Restricted,
}

pub fn newest(conn: &mut Conn, among: &Among, after: &str, limit: i64) -> Result<Run> {
    let (time, uid) = after
        .split_once(' ')
        .and_then(|(time, uid)| Some((Time(time.parse().ok()?), uid)))
        .unwrap_or((Time(i64::MAX), ""));
    let rows: Vec<(Time, String)> = on_backend!(conn, |conn| {
        let older = sql::<Bool>("(created_at, uid) < (")
            .bind::<diesel::sql_types::BigInt, _>(time)
            .sql(", ")
            .bind::<diesel::sql_types::Text, _>(uid)
            .sql(")");
        let query = users::table.select((users::created_at, users::uid)).filter(older).into_boxed();
        let query = match among {
            Among::All => query,
            Among::From(source) => query.filter(users::source.eq(source)),
            Among::With(status) => query.filter(users::status.eq(status)),
            Among::Restricted => query.filter(sql::<Bool>(RESTRICTED)),
        };
        query.order((users::created_at.desc(), users::uid.desc())).limit(limit).load(conn)
    })?;
    Ok(rows.into_iter().map(|(time, uid)| (format!("{} {uid}", time.0), uid)).collect())
}
