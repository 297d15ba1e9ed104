//! Deciding each record of a file, and writing those that are new.
//!
//! A transaction writes chunks of records until its time limit. Longer transactions are faster, since fewer index pages
//! are rewritten, but they block other writes: always on SQLite, and on PostgreSQL once a transaction has to run alone.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use time::Duration;

use super::candidate::{CHUNK, Candidate, NewUsers};
use super::claims::{Claim, Claims};
use super::look_up;
use super::update::Update;
use super::{FullRecord, Record, Verdict};
use crate::domain::deny_list::Deniable;
use crate::domain::figures::{Count, Figures};
use crate::domain::staff::Role;
use crate::service::account::deny_list;
use crate::service::account::numbering;
use crate::service::kernel::{Actor, Ctx, Error, Partners, ReadTx, Result, WriteOptions, WriteTx};
use crate::service::partners;
use crate::service::persons::chasing;
use crate::store::{bulk, person_records};

/// A transaction's time limit when no server is running. Another command waits at most ten seconds to write.
const UNSERVED_TIME_LIMIT: Duration = Duration::seconds(5);

pub struct Importer {
    ctx: Ctx,
    /// In a dry run, what earlier rows would have taken.
    rehearsed: Option<Arc<Mutex<Claims>>>,
    update: Option<Update>,
    records_taken: usize,
}

impl Importer {
    pub fn new(ctx: &Ctx, dry_run: bool) -> Result<Self> {
        ctx.caller.require(Role::Admin)?;
        Ok(Self { ctx: ctx.clone(), rehearsed: dry_run.then(Arc::default), update: None, records_taken: 0 })
    }

    pub(crate) fn updating(self, is_so: bool) -> Self {
        Self { update: is_so.then(|| Update { began_at: self.ctx.app.now() }), ..self }
    }

    /// Gives one verdict for each record, in as many transactions as that takes. No message is sent.
    pub(crate) async fn take_all(&mut self, records: Vec<FullRecord>) -> Result<Vec<Verdict>> {
        self.take_within(records, |ctx| Some(time_limit(ctx))).await
    }

    /// `time_limit` is called before each transaction. With no limit, one transaction takes all the records.
    pub(crate) async fn take_within(
        &mut self,
        records: Vec<FullRecord>,
        time_limit: fn(&Ctx) -> Option<Duration>,
    ) -> Result<Vec<Verdict>> {
        let batch = Arc::new(Batch { records, partners: partners::all(&self.ctx).await?, update: self.update });
        if let Some(taken) = self.rehearsed.clone() {
            let rehearse =
                move |tx: &mut ReadTx| batch.dry_run(tx, &mut taken.lock().unwrap_or_else(PoisonError::into_inner));
            return self.ctx.read(rehearse).await;
        }
        let mut verdicts = Vec::new();
        while verdicts.len() < batch.records.len() {
            let (batch, first, before, limit) =
                (Arc::clone(&batch), verdicts.len(), self.records_taken, time_limit(&self.ctx));
            let written =
                self.ctx.write_with(WriteOptions::BULK, move |tx| batch.write(tx, first, before, limit)).await?;
            self.records_taken += written.len();
            verdicts.extend(written);
            self.ctx.app.database.let_others_write().await;
        }
        Ok(verdicts)
    }
}

/// While a server may be running, transactions are kept short so that requests waiting behind them do not time out.
fn time_limit(ctx: &Ctx) -> Duration {
    if matches!(ctx.caller.actor, Actor::Operator) && !ctx.app.database.may_be_served() {
        return UNSERVED_TIME_LIMIT;
    }
    Duration::seconds_f64(ctx.app.settings.database_call_timeout().as_secs_f64() / 5.0)
}

struct Batch {
    records: Vec<FullRecord>,
    partners: Partners,
    update: Option<Update>,
}

impl Batch {
    /// Imports records from index `first` until none is left or `limit` passes.
    /// `taken_before` is the number of records that this import has already processed.
    fn write(
        &self,
        tx: &mut WriteTx,
        first: usize,
        taken_before: usize,
        limit: Option<Duration>,
    ) -> Result<Vec<Verdict>> {
        // Only a command enlarges the cache: it frees the memory when it exits, whereas a server would keep it.
        if let Actor::Operator = tx.caller.actor {
            tx.conn.enlarge_cache()?;
        }
        let mut verdicts = Vec::new();
        for records in self.records[first..].chunks(CHUNK) {
            let magnitude = |taken: usize| ((taken_before + taken) / CHUNK).checked_ilog2();
            let before = magnitude(verdicts.len());
            verdicts.extend(self.write_chunk(tx, records)?);
            if magnitude(verdicts.len()) > before {
                bulk::refresh_statistics(tx.conn)?;
            }
            if limit.is_some_and(|limit| tx.now + limit <= tx.app.now()) {
                break;
            }
        }
        Ok(verdicts)
    }

    fn write_chunk(&self, tx: &mut WriteTx, records: &[FullRecord]) -> Result<Vec<Verdict>> {
        let (mut taken, mut waiting, mut verdicts) = (Claims::default(), NewUsers::default(), Vec::new());
        for (record, mut candidate) in records.iter().zip(self.candidates(tx, records, &mut taken)?) {
            let mut verdict = self.judge(tx, &record.record, &mut candidate, &taken)?;
            if let Some(update) = self.update_for(&verdict) {
                // Earlier rows are written first, so that the update sees the identifiers that they have taken.
                write_new_users(tx, std::mem::take(&mut waiting))?;
                if let Some(gaps) = update.find_gaps(tx, record)? {
                    gaps.fill(tx)?;
                    verdict = gaps.verdict();
                }
            }
            candidate.claim(&verdict, &mut taken);
            if let Verdict::Added = verdict {
                candidate.add_to(&mut waiting);
            }
            verdicts.push(verdict);
        }
        write_new_users(tx, waiting).map(|()| verdicts)
    }

    /// A dry run writes nothing, so `taken` must remember what every earlier row would have claimed.
    fn dry_run(&self, tx: &mut ReadTx, taken: &mut Claims) -> Result<Vec<Verdict>> {
        let mut verdicts = Vec::new();
        for records in self.records.chunks(CHUNK) {
            for (record, mut candidate) in records.iter().zip(self.candidates(tx, records, taken)?) {
                let verdict = self.judge(tx, &record.record, &mut candidate, taken)?;
                let gaps = self.update_for(&verdict).map(|update| update.find_gaps(tx, record)).transpose()?.flatten();
                let verdict = gaps.map_or(verdict, |gaps| gaps.verdict());
                candidate.claim(&verdict, taken);
                verdicts.push(verdict);
            }
        }
        Ok(verdicts)
    }

    /// Converts records to candidates, and adds to `taken` those of their claims that the database already holds.
    fn candidates(&self, tx: &mut ReadTx, records: &[FullRecord], taken: &mut Claims) -> Result<Vec<Candidate>> {
        let candidates = Candidate::of_chunk(tx.audit_context(), records)?;
        look_up::note_taken(tx, &candidates, &self.partners, taken).map(|()| candidates)
    }

    fn judge(&self, tx: &mut ReadTx, record: &Record, candidate: &mut Candidate, taken: &Claims) -> Result<Verdict> {
        while record.user_no.is_none() && taken.has(&Claim::Number(&candidate.user.user_no)) {
            candidate.user.user_no = numbering::unused_number(tx)?;
        }
        let verdict = candidate.judge(&self.partners, taken);
        if matches!(verdict, Verdict::Present) || !taken.has(&Claim::DenyList) {
            return Ok(verdict);
        }
        let document = record.identity.document.clone().map(Deniable::Document);
        match deny_list::check(tx, record.identifiers().filter_map(|it| Deniable::of(&it)).chain(document)) {
            Err(denied @ Error::Invalid { .. }) => Ok(Verdict::Refused(denied)),
            checked => checked.map(|()| verdict),
        }
    }

    /// With `--update`, a row that conflicts with an existing user may describe that same user.
    fn update_for(&self, verdict: &Verdict) -> Option<Update> {
        self.update
            .filter(|_| matches!(verdict, Verdict::Present | Verdict::Refused(Error::Taken(_) | Error::Conflict(_))))
    }
}

fn write_new_users(tx: &mut WriteTx, NewUsers { rows, persons }: NewUsers) -> Result<()> {
    if rows.users.is_empty() {
        return Ok(());
    }
    let mut by_source = BTreeMap::new();
    rows.users.iter().for_each(|user| *by_source.entry(&user.source).or_default() += 1);
    by_source.into_iter().try_for_each(|(source, users)| tx.count(source, Figures::of([(Count::Imported, users)])))?;
    bulk::insert(tx.conn, rows)?;
    person_records::insert_all(tx.conn, &persons)?;
    chasing::restart_round(tx)
}
