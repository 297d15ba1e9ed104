//! The rows that a transaction appends for others to read later: audit entries, consents, partners' events, messages and
//! the reports' figures.

use std::collections::{BTreeMap, BTreeSet};

use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::QueryFragment;

use super::audit::{AuditEntry, EventRow};
use super::consents::ConsentRow;
use super::feed::NewEvent;
use super::figures::FiguresRow;
use super::outbox::Envelope;
use super::schema::{audit, consents, events, feed, figures, outbox};
use super::statement::{CombinedWrites, Statement, Value, marks};
use super::{Conn, Result, sequences};

#[derive(Default)]
pub(crate) struct Journal {
    pub audit: Vec<AuditEntry>,
    pub consents: Vec<ConsentRow>,
    /// Each event, and the uid of the user whom it is about.
    pub feed: Vec<(NewEvent, String)>,
    pub messages: Vec<Envelope>,
    pub figures: Vec<FiguresRow>,
    /// The latest number of each uid and partner id that has an event in `feed`.
    pub sequences: BTreeMap<(String, String), i64>,
}

impl Journal {
    pub fn len(&self) -> usize {
        self.audit.len() + self.consents.len() + self.feed.len() + self.messages.len() + self.figures.len()
    }

    /// Each table gets its rows in the order in which they were added. PostgreSQL writes them all in one statement.
    pub fn write(self, conn: &mut Conn) -> Result<()> {
        let Self { audit: entries, consents: given, feed: news, messages, figures: counts, sequences: numbers } = self;
        let numbers = numbers.iter().map(|((uid, partner_id), latest)| sequences::saving(uid, partner_id, *latest));
        let (news, uids): (Vec<_>, BTreeSet<_>) = news.into_iter().unzip();
        let names: Vec<_> = entries.iter().map(EventRow::of).collect();
        match conn {
            Conn::Sqlite(conn) => {
                macro_rules! insert {
                    ($($rows:ident into $table:ident),+) => {$(
                        for row in &$rows {
                            diesel::insert_into($table::table).values(row).execute(conn)?;
                        }
                    )+};
                }
                insert!(entries into audit, names into events, given into consents, news into feed, messages into outbox, counts into figures);
                for number in numbers {
                    number.execute(conn)?;
                }
            }
            Conn::Postgres(conn) => {
                // Two transactions that write one user's row cannot overlap, so that user's events get their ids in
                // commit order.
                let touch = format!("UPDATE users SET language = language WHERE uid IN ({})", marks(uids.len()));
                let mut writes: Vec<Box<dyn QueryFragment<Pg>>> = Vec::new();
                // Diesel keeps an insert prepared only if it has one row, whose type says
                // `treat_none_as_default_value = false`.
                macro_rules! insert {
                    ($($rows:ident into $table:ident),+) => {$(
                        match $rows.as_slice() {
                            [] => {}
                            [row] => writes.push(Box::new(diesel::insert_into($table::table).values(row))),
                            rows => writes.push(Box::new(diesel::insert_into($table::table).values(rows))),
                        }
                    )+};
                }
                insert!(entries into audit, names into events, given into consents, news into feed, messages into outbox, counts into figures);
                writes.extend(numbers.map(|it| Box::new(it) as Box<dyn QueryFragment<Pg>>));
                if !uids.is_empty() {
                    writes.push(Box::new(Statement::<()>::new(&touch, uids.iter().map(|uid| Value::Text(uid)))));
                }
                if !writes.is_empty() {
                    CombinedWrites(&writes.iter().map(Box::as_ref).collect::<Vec<_>>()).execute(conn)?;
                }
            }
        }
        Ok(())
    }
}
