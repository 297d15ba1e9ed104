use diesel::prelude::*;

pub use super::released::audit::*;
use super::schema::{audit, events};
use super::{Conn, Result};
use crate::domain::event::{Change, Event};
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = audit, treat_none_as_default_value = false)]
pub struct AuditEntry {
    pub at: Time,
    pub actor: String,
    pub address: Option<String>,
    pub uid: Option<String>,
    pub action: Event,
    /// A JSON list of `Change`.
    pub changes: String,
    pub reason: Option<String>,
}

impl AuditEntry {
    /// The IP address, if the user was the actor. A user must not see the addresses of partners and staff.
    pub fn own_address(&self) -> Option<&str> {
        self.address.as_deref().filter(|_| self.actor == "user")
    }

    /// A list that cannot be read is shown as it is stored, never as no change at all.
    pub fn changes(&self) -> Vec<Change> {
        serde_json::from_str(&self.changes).unwrap_or_else(|_| vec![Change::set("unreadable", &self.changes)])
    }
}

/// The row of `events` that goes with each entry.
#[derive(Insertable)]
#[diesel(table_name = events, treat_none_as_default_value = false)]
pub(super) struct EventRow<'a> {
    at: Time,
    name: Event,
    uid: Option<&'a str>,
}

impl<'a> EventRow<'a> {
    pub fn of(entry: &'a AuditEntry) -> Self {
        Self { at: entry.at, name: entry.action, uid: entry.uid.as_deref() }
    }
}

pub fn latest_of_user(conn: &mut Conn, uid: &str, except: &[Event], limit: i64) -> Result<Vec<AuditEntry>> {
    let of_user = audit::table.filter(audit::uid.eq(uid).and(audit::action.ne_all(except))).order(audit::id.desc());
    Ok(on_backend!(conn, |conn| of_user.select(AuditEntry::as_select()).limit(limit).load(conn))?)
}

#[derive(Clone, Default)]
pub struct AuditFilter {
    pub actor: Option<String>,
    pub uid: Option<String>,
    pub action: Option<Event>,
    pub from: Option<Time>,
    pub until: Option<Time>,
}

/// Newest first, with their ids.
pub fn page(conn: &mut Conn, filter: &AuditFilter, before: i64, limit: i64) -> Result<Vec<(i64, AuditEntry)>> {
    Ok(on_backend!(conn, |conn| {
        let mut query =
            audit::table.select((audit::id, AuditEntry::as_select())).filter(audit::id.lt(before)).into_boxed();
        if let Some(actor) = &filter.actor {
            query = query.filter(audit::actor.eq(actor));
        }
        if let Some(uid) = &filter.uid {
            query = query.filter(audit::uid.eq(uid));
        }
        if let Some(action) = filter.action {
            query = query.filter(audit::action.eq(action));
        }
        if filter.from.or(filter.until).is_some() {
            query = query.filter(
                audit::at.ge(filter.from.unwrap_or(Time(0))).and(audit::at.lt(filter.until.unwrap_or(Time(i64::MAX)))),
            );
        }
        query.order(audit::id.desc()).limit(limit).load(conn)
    })?)
}

/// The newest entries of one kind.
pub(crate) fn of_action(conn: &mut Conn, uid: &str, action: Event, limit: i64) -> Result<Vec<AuditEntry>> {
    page(
        conn,
        &AuditFilter { uid: Some(uid.to_owned()), action: Some(action), ..AuditFilter::default() },
        i64::MAX,
        limit,
    )
    .map(|entries| entries.into_iter().map(|(_, entry)| entry).collect())
}
