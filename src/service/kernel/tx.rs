//! What a use case has in hand while it reads or writes.

use time::{Date, UtcOffset};

use super::{App, Caller, Ctx, Fault, Partner, Result};
use crate::domain::event::{Change, Event};
use crate::domain::time::Time;
use crate::store::audit::{self, AuditEntry};
use crate::store::read_ahead::{self, Ahead, Depth, Facts, Key};
use crate::store::{self, Conn};

pub(crate) struct Tx<'a> {
    pub conn: &'a mut Conn,
    pub app: &'a App,
    pub caller: &'a Caller,
    pub now: Time,
    pub wakes_worker: bool,
    pub is_transaction: bool,
    /// The one that was loaded last, since most work asks for the same one several times.
    pub partner: Option<Partner>,
    ahead: Option<Box<Ahead>>,
}

/// A `Tx` without its connection: enough to make rows with, on any thread.
#[derive(Clone, Copy)]
pub(crate) struct Occasion<'a> {
    pub app: &'a App,
    pub caller: &'a Caller,
    pub now: Time,
}

impl<'a> Tx<'a> {
    pub(super) fn new(ctx: &'a Ctx, conn: &'a mut Conn, is_transaction: bool) -> Self {
        let (app, caller) = (&*ctx.app, &*ctx.caller);
        Self { conn, app, caller, now: app.now(), wakes_worker: false, is_transaction, partner: None, ahead: None }
    }

    /// Saves PostgreSQL round trips. What it reads is not read again, so it is only for work that changes none of it first.
    pub fn read_ahead(&mut self, key: Key, depth: Depth) -> Result<()> {
        self.ahead = read_ahead::of_user(self.conn, key, depth)?.map(Box::new);
        Ok(())
    }

    /// Forgets afterwards what `work` has read ahead, so that the caller may go on to change it.
    pub fn briefly<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.ahead.take();
        let outcome = work(self);
        self.ahead = before;
        outcome
    }

    pub fn ahead(&self) -> Option<&Ahead> {
        self.ahead.as_deref()
    }

    /// One of the user's facts, which is read now unless it was read ahead.
    pub fn fact<Group: Facts, T>(
        &mut self,
        uid: &str,
        known: impl FnOnce(&Group) -> Option<T>,
        read: impl FnOnce(&mut Conn) -> store::Result<T>,
    ) -> Result<T> {
        match self.ahead().filter(|it| it.user.uid == uid).and_then(Group::of).and_then(known) {
            Some(fact) => Ok(fact),
            None => Ok(read(self.conn)?),
        }
    }

    pub fn occasion(&self) -> Occasion<'a> {
        Occasion { app: self.app, caller: self.caller, now: self.now }
    }

    pub fn zone(&self) -> UtcOffset {
        self.app.settings.time_zone
    }

    pub fn today(&self) -> Date {
        self.now.date(self.zone())
    }

    /// Writes the audit entry and the event of something that happened to a user.
    pub fn record(&mut self, action: Event, uid: &str, changes: &[Change]) -> Result<()> {
        self.record_about(action, Some(uid), changes)
    }

    pub fn record_about(&mut self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<()> {
        let entry = self.occasion().audit_entry(action, uid, changes)?;
        Ok(audit::append(self.conn, &entry)?)
    }
}

impl Occasion<'_> {
    pub fn audit_entry(self, action: Event, uid: Option<&str>, changes: &[Change]) -> Result<AuditEntry> {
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
