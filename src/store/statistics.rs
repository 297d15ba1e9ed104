use diesel::prelude::*;
use diesel::sql_types::{BigInt, Text};

use super::{Conn, Result};
use crate::domain::time::Time;

/// The users of one source who registered on one day.
#[derive(QueryableByName)]
pub struct Cohort {
    #[diesel(sql_type = Text)]
    pub source: String,
    /// Days since the start of the period.
    #[diesel(sql_type = BigInt)]
    pub day: i64,
    #[diesel(sql_type = BigInt)]
    pub registered: i64,
    #[diesel(sql_type = BigInt)]
    pub activated: i64,
}

#[derive(QueryableByName)]
pub struct Openings {
    #[diesel(sql_type = Text)]
    pub source: String,
    #[diesel(sql_type = BigInt)]
    pub opened: i64,
    #[diesel(sql_type = BigInt)]
    pub authorised: i64,
}

pub fn cohorts(conn: &mut Conn, Time(since): Time) -> Result<Vec<Cohort>> {
    let query = format!(
        "SELECT source, (created_at - {since}) / 86400000 AS day, COUNT(*) AS registered, \
         COUNT(CASE WHEN status = 'active' THEN 1 END) AS activated FROM users WHERE created_at >= {since} GROUP BY 2, 1"
    );
    Ok(diesel::sql_query(query).load(conn)?)
}

/// Bank accounts opened, and how many of them have an authorisation, by source, for users who registered since `since`.
pub fn openings(conn: &mut Conn, Time(since): Time) -> Result<Vec<Openings>> {
    // CROSS JOIN makes SQLite start from the accounts, which are far fewer.
    let query = format!(
        "SELECT source, COUNT(*) AS opened, \
         COUNT(CASE WHEN EXISTS (SELECT 1 FROM authorisations a WHERE a.uid = b.uid) THEN 1 END) AS authorised \
         FROM bank_accounts b CROSS JOIN users u \
         WHERE u.uid = b.uid AND b.kind = 'PERSONAL' AND b.opened_at >= {since} AND u.created_at >= {since} GROUP BY source"
    );
    Ok(diesel::sql_query(query).load(conn)?)
}
