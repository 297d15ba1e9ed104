//! Deciding each record of a batch, and writing those that are new.

use std::sync::{Arc, mpsc};

use super::candidate::{CHUNK, Candidate};
use super::claims::{Claim, Claims};
use super::look_up;
use super::pace::{FEWEST_ROWS, MOST_ROWS, Pace};
use super::update::Update;
use super::{Record, Verdict};
use crate::domain::staff::Role;
use crate::service::account::numbering;
use crate::service::kernel::workers::Workers;
use crate::service::kernel::{Actor, Ctx, Error, Fault, Occasion, Partners, Result, Tx};
use crate::service::partners;
use crate::store::bulk::{self, NewRows};

pub struct Importer {
    ctx: Ctx,
    /// In a dry run, what earlier rows would have taken.
    rehearsed: Option<Claims>,
    update: Option<Update>,
    /// One thread for all batches, since the allocator keeps what a thread has freed for that thread.
    maker: Arc<Workers>,
    rows_written: usize,
    pace: Option<Pace>,
}

impl Importer {
    pub fn new(ctx: &Ctx, dry_run: bool) -> Result<Self> {
        ctx.caller.require(Role::Admin)?;
        let maker = Arc::new(Workers::start("import", 1, 2).map_err(Fault::caused_by)?);
        Ok(Self {
            ctx: ctx.clone(),
            rehearsed: dry_run.then(Claims::default),
            update: None,
            maker,
            rows_written: 0,
            pace: None,
        })
    }

    pub(crate) fn updating(self, is_so: bool) -> Self {
        Self {
            update: is_so.then(|| Update { began_at: self.ctx.app.now(), is_rehearsal: self.rehearsed.is_some() }),
            ..self
        }
    }

    /// How many records the next `take` should be given.
    pub(crate) fn appetite(&self) -> usize {
        if self.rehearsed.is_some() { MOST_ROWS } else { self.pace.map_or(FEWEST_ROWS, |pace| pace.next(&self.ctx)) }
    }

    /// One transaction, and one verdict for each record. No message is sent.
    pub async fn take(&mut self, records: Vec<Record>) -> Result<Vec<Verdict>> {
        let (ctx, partners) = (self.ctx.clone(), partners::all(&self.ctx).await?);
        let batch = Arc::new(Batch { ctx, records, partners, update: self.update, maker: Arc::clone(&self.maker) });
        if let Some(taken) = self.rehearsed.take() {
            let rehearsal = self.ctx.read(move |tx| {
                let mut decided = Decided { taken, ..Decided::default() };
                batch.decide(tx, &mut decided).map(|()| decided)
            });
            let Decided { verdicts, taken, .. } = rehearsal.await?;
            self.rehearsed = Some(taken);
            return Ok(verdicts);
        }
        let (began, kept, before) = (self.ctx.app.now(), Arc::clone(&batch), self.rows_written);
        self.rows_written += batch.records.len();
        let has_doubled = (self.rows_written / CHUNK).checked_ilog2() > (before / CHUNK).checked_ilog2();
        let Decided { verdicts, waiting, .. } = self.ctx.write(move |tx| batch.write(tx, has_doubled)).await?;
        self.pace = Some(Pace::of(&verdicts, began, self.ctx.app.now()));
        // Freeing them takes a twentieth of a batch's time.
        tokio::task::spawn_blocking(move || drop((waiting, kept)));
        self.ctx.app.database.let_others_write().await;
        Ok(verdicts)
    }
}

struct Batch {
    ctx: Ctx,
    records: Vec<Record>,
    partners: Partners,
    update: Option<Update>,
    maker: Arc<Workers>,
}

#[derive(Default)]
struct Decided {
    taken: Claims,
    verdicts: Vec<Verdict>,
    /// Of those that were added, and are not written yet. A dry run keeps none.
    waiting: NewRows,
}

impl Decided {
    fn write_waiting(&mut self, tx: &mut Tx) -> Result<()> {
        if !self.waiting.users.is_empty() {
            bulk::insert(tx.conn, std::mem::take(&mut self.waiting))?;
        }
        Ok(())
    }
}

impl Batch {
    fn write(self: &Arc<Self>, tx: &mut Tx, has_doubled: bool) -> Result<Decided> {
        // A command gives the memory back when it ends; a server would not.
        if let Actor::Operator = tx.caller.actor {
            tx.conn.enlarge_cache()?;
        }
        let mut decided = Decided::default();
        self.decide(tx, &mut decided)?;
        bulk::insert_keeping(tx.conn, &mut decided.waiting)?;
        if has_doubled {
            bulk::refresh_statistics(tx.conn)?;
        }
        Ok(decided)
    }

    /// The maker works on the next chunk while this thread asks the database about the last.
    fn decide(self: &Arc<Self>, tx: &mut Tx, decided: &mut Decided) -> Result<()> {
        let (batch, now, (sender, made)) = (Arc::clone(self), tx.now, mpsc::sync_channel(2));
        self.maker.submit(move |_| {
            let occasion = Occasion { app: &batch.ctx.app, caller: &batch.ctx.caller, now };
            let mut chunks = batch.records.chunks(CHUNK);
            // It stops when no one is listening any more.
            drop(chunks.try_for_each(|chunk| sender.send(Candidate::of_chunk(occasion, chunk))));
        })?;
        for records in self.records.chunks(CHUNK) {
            let candidates = made.recv().map_err(Fault::caused_by)??;
            look_up::note_taken(tx, &candidates, &self.partners, &mut decided.taken)?;
            for (record, candidate) in records.iter().zip(candidates) {
                self.decide_one(tx, record, candidate, decided)?;
            }
        }
        Ok(())
    }

    fn decide_one(&self, tx: &mut Tx, record: &Record, mut candidate: Candidate, decided: &mut Decided) -> Result<()> {
        while record.user_no.is_none() && decided.taken.has(&Claim::Number(&candidate.user.user_no)) {
            candidate.user.user_no = numbering::unused_number(tx)?;
        }
        let mut verdict = candidate.judge(&self.partners, &decided.taken);
        if let (Some(update), Verdict::Present | Verdict::Refused(Error::Taken(_) | Error::Conflict(_))) =
            (self.update, &verdict)
        {
            // What it fills in must not be waiting to be written for an earlier row.
            decided.write_waiting(tx)?;
            match update.apply(tx, record)? {
                Some(false) => verdict = Verdict::Present,
                Some(true) => {
                    verdict = Verdict::Updated;
                    candidate.claims().for_each(|claim| decided.taken.add(&claim));
                }
                None => {}
            }
        }
        if let Verdict::Added = verdict {
            candidate.claims().chain([Claim::Row(&candidate.row_hash)]).for_each(|claim| decided.taken.add(&claim));
            if tx.is_transaction {
                candidate.add_to(&mut decided.waiting);
            }
        }
        decided.verdicts.push(verdict);
        Ok(())
    }
}
