//! The handle through which a use case reads or writes: the connection, the app, the caller and the time.
//!
//! A function that only reads takes a [`ReadTx`], and one that changes anything takes a [`WriteTx`]. A `&mut WriteTx`
//! can be passed wherever a `&mut ReadTx` is wanted, but not the other way round.

use std::collections::BTreeMap;

use time::{Date, UtcOffset};

use super::{App, Caller, Ctx, Fault, Result};
use crate::domain::event::{Change, Event};
use crate::domain::figures::Figures;
use crate::domain::time::Time;
use crate::store::audit::AuditEntry;
use crate::store::consents::ConsentRow;
use crate::store::feed::NewEvent;
use crate::store::figures::FiguresRow;
use crate::store::journal::Journal;
use crate::store::outbox::Envelope;
use crate::store::sequences::{self, Sequence};
use crate::store::{Conn, Durability};

/// A journal is written when it reaches this many rows, so that one statement's parameters stay far below any limit.
const MOST_JOURNAL_ROWS: usize = 200;

pub(crate) type ReadTx<'a> = Tx<'a, dyn Access>;
pub(crate) type WriteTx<'a> = Tx<'a, Writing>;

/// `ReadTx` and `WriteTx` share one flat struct, so that a caller can borrow `conn` and read `now` at once.
pub(crate) struct Tx<'a, A: ?Sized> {
    pub conn: &'a mut Conn,
    pub app: &'a App,
    pub caller: &'a Caller,
    pub now: Time,
    access: A,
}

pub(crate) trait Access {
    /// What has been appended so far and is not yet in the database.
    fn take_journal(&mut self) -> Journal;

    /// The latest number that this transaction has given to a change of the user at the partner.
    fn sequence_given(&self, _uid: &str, _partner_id: &str) -> Option<i64> {
        None
    }
}

pub(super) struct Reading;

impl Access for Reading {
    fn take_journal(&mut self) -> Journal {
        Journal::default()
    }
}

pub(crate) struct Writing {
    journal: Journal,
    /// Unlike the journal, these are kept to the end, since facts that were loaded earlier lack them.
    sequences: BTreeMap<(String, String), i64>,
    wakes_worker: bool,
    durability: Durability,
}

impl Writing {
    pub(super) fn new(durability: Durability) -> Self {
        Self { journal: Journal::default(), sequences: BTreeMap::new(), wakes_worker: false, durability }
    }
}

impl Access for Writing {
    fn take_journal(&mut self) -> Journal {
        std::mem::take(&mut self.journal)
    }

    fn sequence_given(&self, uid: &str, partner_id: &str) -> Option<i64> {
        self.sequences.get(&(uid.to_owned(), partner_id.to_owned())).copied()
    }
}

impl<'a, A> Tx<'a, A> {
    pub(super) fn new(ctx: &'a Ctx, conn: &'a mut Conn, access: A) -> Self {
        Self { conn, app: &ctx.app, caller: &ctx.caller, now: ctx.app.now(), access }
    }
}

impl<'a, A: Access + ?Sized> Tx<'a, A> {
    pub fn audit_context(&self) -> AuditContext<'a> {
        AuditContext { app: self.app, caller: self.caller, now: self.now }
    }

    pub fn zone(&self) -> UtcOffset {
        self.app.settings.time_zone
    }

    pub fn today(&self) -> Date {
        self.now.date(self.zone())
    }

    /// The number of the user's latest change at the partner. `stored` is from the user's facts.
    pub fn sequence(&self, uid: &str, partner_id: &str, stored: &[Sequence]) -> i64 {
        sequences::latest(stored, partner_id).max(self.access.sequence_given(uid, partner_id).unwrap_or(0))
    }

    /// The connection for any query on the audit log, consents, the feed or the outbox. It writes the journal first, so that the
    /// query sees what this transaction has appended.
    pub fn logs(&mut self) -> Result<&mut Conn> {
        self.access.take_journal().write(self.conn)?;
        Ok(self.conn)
    }
}

/// Audit entries, events and messages are collected in a journal, and written together just before the commit.
impl WriteTx<'_> {
    /// Adds something that happened to a user to the audit log.
    pub fn record(&mut self, action: Event, uid: &str, changes: &[Change]) -> Result<()> {
        self.record_about(action, Some(uid), changes)
    }

    pub fn record_about(&mut self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<()> {
        let entry = self.audit_context().entry(action, uid, changes)?;
        self.journal()?.audit.push(entry);
        Ok(())
    }

    pub fn add_consent(&mut self, consent: ConsentRow) -> Result<()> {
        self.journal()?.consents.push(consent);
        Ok(())
    }

    pub fn add_to_feed(&mut self, event: NewEvent, uid: &str) -> Result<()> {
        self.journal()?.feed.push((event, uid.to_owned()));
        Ok(())
    }

    /// Numbers a change that the partner is about to be told of.
    pub fn next_sequence(&mut self, uid: &str, partner_id: &str, stored: &[Sequence]) -> i64 {
        let (key, next) = ((uid.to_owned(), partner_id.to_owned()), self.sequence(uid, partner_id, stored) + 1);
        self.access.journal.sequences.insert(key.clone(), next);
        self.access.sequences.insert(key, next);
        next
    }

    /// Adds to today's figures of this partner, or of `PORTAL`.
    pub fn count(&mut self, partner_id: &str, figures: impl Into<Figures>) -> Result<()> {
        self.count_as_of(self.now, partner_id, &figures.into())
    }

    /// `count`, for the outcome of something that began at `time`, so that a day's shares add up across midnight.
    pub fn count_as_of(&mut self, time: Time, partner_id: &str, figures: &Figures) -> Result<()> {
        let row = FiguresRow {
            day: time.date(self.zone()).to_string(),
            partner_id: partner_id.to_owned(),
            counts: serde_json::to_string(figures).map_err(Fault::caused_by)?,
            is_sum: false,
        };
        self.journal()?.figures.push(row);
        Ok(())
    }

    pub fn queue_message(&mut self, envelope: Envelope) -> Result<()> {
        self.journal()?.messages.push(envelope);
        self.wake_worker();
        Ok(())
    }

    /// For a change that a power cut must not take back, in a function that any transaction may call.
    pub fn check_is_synced(&self) -> Result<()> {
        match self.access.durability {
            Durability::Synced => Ok(()),
            Durability::Written => Err(Fault::internal("a lasting change is in an unsynced transaction")),
        }
    }

    /// Once this transaction has committed, the worker looks for work at once.
    pub fn wake_worker(&mut self) {
        self.access.wakes_worker = true;
    }

    fn journal(&mut self) -> Result<&mut Journal> {
        if self.access.journal.len() >= MOST_JOURNAL_ROWS {
            self.logs()?;
        }
        Ok(&mut self.access.journal)
    }

    /// Writes the journal, and says whether to wake the worker.
    pub(super) fn finish(mut self) -> Result<bool> {
        self.logs()?;
        Ok(self.access.wakes_worker)
    }
}

/// Who is acting, and when: enough to make new rows and their audit entries, with no connection.
#[derive(Clone, Copy)]
pub(crate) struct AuditContext<'a> {
    pub app: &'a App,
    pub caller: &'a Caller,
    pub now: Time,
}

impl AuditContext<'_> {
    pub fn entry(self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<AuditEntry> {
        Ok(AuditEntry {
            at: self.now,
            actor: self.caller.actor.to_string(),
            address: self.caller.address.map(|address| address.to_string()),
            uid: uid.map(str::to_owned),
            action,
            changes: serde_json::to_string(changes).map_err(Fault::caused_by)?,
            reason: self.caller.reason.clone(),
        })
    }
}
