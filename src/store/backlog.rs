//! The outbox's waiting messages as a whole. What the worker asks here takes no longer as more of them wait.

use diesel::dsl::{count_star, min};
use diesel::prelude::*;
use diesel::sql_types::{Bool, Text};

use super::schema::outbox;
use super::statement::{self, Statement, Value};
use super::{Conn, Result};
use crate::domain::message::{Channel, DeliveryState};
use crate::domain::time::Time;

/// Each lane that has a queued message. `DISTINCT` would read them all, while this hops along the index from lane to lane.
macro_rules! lanes {
    () => {
        "WITH RECURSIVE lanes (name) AS (\
            SELECT (SELECT lane FROM outbox WHERE state = 'queued' ORDER BY lane LIMIT 1) \
            UNION ALL SELECT (SELECT lane FROM outbox WHERE state = 'queued' AND lane > name ORDER BY lane LIMIT 1) \
            FROM lanes WHERE name IS NOT NULL) \
        SELECT name FROM lanes WHERE name IS NOT NULL"
    };
}

macro_rules! due_lanes {
    () => {
        concat!(
            lanes!(),
            " AND (SELECT next_attempt_at FROM outbox WHERE state = 'queued' AND lane = name \
            ORDER BY next_attempt_at LIMIT 1) <= ?"
        )
    };
}

pub fn due_lanes(conn: &mut Conn, now: Time) -> Result<Vec<String>> {
    let query = Statement::<Text>::new(due_lanes!(), [Value::Number(now.0)]);
    Ok(on_backend!(conn, |conn| query.load(conn))?)
}

pub(super) fn is_any_due(now: Time) -> Statement<'static, Bool> {
    Statement::new(concat!("EXISTS (", due_lanes!(), ")"), [Value::Number(now.0)])
}

/// Makes the queued messages due whose next attempt is after `latest`.
pub fn bring_forward(conn: &mut Conn, latest: Time, now: Time) -> Result<()> {
    let sql = concat!(
        "UPDATE outbox SET next_attempt_at = ? WHERE state = 'queued' AND lane IN (",
        lanes!(),
        ") AND next_attempt_at > ?"
    );
    statement::run(conn, sql, [now.0, latest.0].map(Value::Number)).map(drop)
}

/// The messages of one channel and partner that are in one state.
#[derive(Queryable)]
pub struct Pile {
    pub channel: Channel,
    pub partner_id: Option<String>,
    pub state: DeliveryState,
    pub count: i64,
    pub oldest: Option<Time>,
}

const UNDELIVERED: [DeliveryState; 2] = [DeliveryState::Queued, DeliveryState::Failed];

/// What is queued, and what has been given up and waits for staff.
pub fn piles(conn: &mut Conn) -> Result<Vec<Pile>> {
    let kind = (outbox::channel, outbox::partner_id, outbox::state);
    let columns = (outbox::channel, outbox::partner_id, outbox::state, count_star(), min(outbox::created_at));
    let undelivered = outbox::table.filter(outbox::state.eq_any(UNDELIVERED));
    Ok(on_backend!(conn, |conn| undelivered.group_by(kind).select(columns).order(kind).load(conn))?)
}

/// The ids of the messages that `piles` counts for this partner.
pub fn of_partner(conn: &mut Conn, partner_id: &str) -> Result<Vec<i64>> {
    let theirs = outbox::table.filter(outbox::state.eq_any(UNDELIVERED).and(outbox::partner_id.eq(partner_id)));
    Ok(theirs.order(outbox::id).select(outbox::id).load(conn)?)
}

/// Makes those due that have failed at least once. They keep their error, so that an outdated one is still dropped.
pub fn retry(conn: &mut Conn, ids: &[i64], now: Time) -> Result<()> {
    let undelivered = outbox::id.eq_any(ids).and(outbox::sealed_body.is_not_null());
    let failed = outbox::table.filter(undelivered.and(outbox::last_error.is_not_null()));
    let due = (outbox::state.eq(DeliveryState::Queued), outbox::next_attempt_at.eq(now));
    diesel::update(failed).set(due).execute(conn)?;
    Ok(())
}

pub fn dismiss(conn: &mut Conn, ids: &[i64]) -> Result<()> {
    let dropped = (
        outbox::state.eq(DeliveryState::Dropped),
        outbox::sealed_body.eq(None::<String>),
        outbox::last_error.eq(None::<String>),
    );
    let undelivered = outbox::id.eq_any(ids).and(outbox::sealed_body.is_not_null());
    diesel::update(outbox::table.filter(undelivered)).set(dropped).execute(conn)?;
    Ok(())
}
