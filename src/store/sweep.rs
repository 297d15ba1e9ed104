//! Deletes or blanks expired data, a batch at a time. docs/data.md lists every table and its limit.

use diesel::connection::SimpleConnection;
use diesel::prelude::*;
use time::Duration;

pub use super::released::sweep::*;
use super::{Conn, Result, approvals, feed};
use crate::domain::session::MAX_AGE;
use crate::domain::time::Time;

const BATCH: usize = 500;
/// An ended flow still shows the way back to its partner for this long, and a declined card stays in its field.
const KEPT_AFTER_END: Duration = Duration::DAY;
/// How long a later hold can still restore what staff or a channel took away without starting one.
const KEPT_WITHOUT_HOLD: Duration = Duration::days(30);
const HISTORY: Duration = Duration::days(90);

/// Deletes one batch of expired rows per table. True if more may be left. Each condition is worded to match its index.
pub(crate) fn batch(conn: &mut Conn, now: Time) -> Result<bool> {
    let ago = |span: Duration| (now - span).0;
    let expired = format!("expires_at <= {}", now.0);
    let over = [
        ("access_tokens", "token_hash", expired.clone()),
        ("approvals", "uid", format!("created_at <= {}", ago(approvals::LIFETIME))),
        ("challenges", "id", expired.clone()),
        ("codes", "id", expired.clone()),
        ("counters", "name", format!("resets_at <= {}", now.0)),
        ("events", "id", format!("id IN (SELECT id FROM events ORDER BY id LIMIT {BATCH}) AND at <= {}", ago(HISTORY))),
        (
            "flows",
            "token_hash",
            format!("state IN ('finished', 'left', 'expired') AND expires_at <= {}", ago(KEPT_AFTER_END)),
        ),
        ("identity_checks", "question_hash", expired.clone()),
        ("lockouts", "subject, kind", format!("resets_at <= {}", now.0)),
        ("outbox", "id", format!("state <> 'queued' AND created_at <= {}", ago(HISTORY))),
        ("pictures", "id", expired.clone()),
        ("stash", "id", expired.clone()),
        ("retained_identities", "uid", expired.clone()),
        // An idle session is kept as long as its tickets, so that logging out of it can still notify their services.
        ("sessions", "id", format!("created_at <= {} AND {expired}", ago(MAX_AGE))),
        ("staff_sessions", "token_hash", expired.clone()),
        ("tickets", "ticket_hash", expired.clone()),
        ("token_families", "id", expired.clone()),
        // A hold whose clock has stopped keeps its items, however old they are.
        (
            "undo_items",
            "uid, item",
            format!(
                "created_at <= {} AND uid NOT IN (SELECT subject FROM safeguards WHERE hold_id IS NOT NULL)",
                ago(KEPT_WITHOUT_HOLD)
            ),
        ),
        ("uploads", "id", expired),
    ];
    let mut is_more = feed::sweep(conn, now - HISTORY, BATCH as i64)?;
    for (table, key, condition) in over {
        is_more |= on_batch(conn, &format!("DELETE FROM {table}"), table, key, &condition)?;
    }
    Ok(erase(conn, "bank_operations", "sealed_card", &format!("created_at <= {}", ago(KEPT_AFTER_END)))? || is_more)
}

/// Erases one batch of IP addresses from old audit entries. True if more may be left.
pub(crate) fn addresses(conn: &mut Conn, before: Time) -> Result<bool> {
    erase(conn, "audit", "address", &format!("at <= {}", before.0))
}

fn erase(conn: &mut Conn, table: &str, column: &str, condition: &str) -> Result<bool> {
    let condition = format!("{column} IS NOT NULL AND {condition}");
    on_batch(conn, &format!("UPDATE {table} SET {column} = NULL"), table, "id", &condition)
}

fn on_batch(conn: &mut Conn, statement: &str, table: &str, key: &str, condition: &str) -> Result<bool> {
    let sql = format!("{statement} WHERE ({key}) IN (SELECT {key} FROM {table} WHERE {condition} LIMIT {BATCH})");
    Ok(diesel::sql_query(sql).execute(conn)? == BATCH)
}

/// Deletes every session, token, ticket, code and challenge, expired or not.
pub(crate) fn sessions_and_tokens(conn: &mut Conn) -> Result<()> {
    let tables = "access_tokens token_families tickets rest_tokens authentications sessions staff_sessions codes challenges stash";
    Ok(tables.split(' ').try_for_each(|table| conn.batch_execute(&format!("DELETE FROM {table}")))?)
}
