//! Deciding each record of a file, and writing those that are new.
//!
//! A transaction writes chunks of records until its time limit. Longer transactions are faster, since fewer index pages
//! are rewritten, but they block other writes: always on SQLite, and on PostgreSQL once a transaction has to run alone.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::{Arc, Mutex, PoisonError};

use time::Duration;

use super::candidate::{CHUNK, Candidate, NewUsers};
use super::claims::{Claim, Claims};
use super::later_rows::{self, Additions};
use super::rehearsal;
use super::update::{Gaps, Update};
use super::{FullRecord, Outcome, Verdict, look_up};
use crate::domain::deny_list::Deniable;
use crate::domain::figures::{Count, Figures};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::deny_list;
use crate::service::account::numbering;
use crate::service::banking::suspensions;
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
    began_at: Time,
    records_taken: usize,
}

impl Importer {
    pub fn new(ctx: &Ctx, dry_run: bool) -> Result<Self> {
        ctx.caller.require(Role::Admin)?;
        Ok(Self {
            ctx: ctx.clone(),
            rehearsed: dry_run.then(Arc::default),
            update: None,
            began_at: ctx.app.now(),
            records_taken: 0,
        })
    }

    pub(crate) fn updating(self, is_so: bool) -> Self {
        Self { update: is_so.then_some(Update { began_at: self.began_at }), ..self }
    }

    /// Gives one outcome for each record, in as many transactions as that takes. No message is sent.
    pub(crate) async fn take_all(&mut self, records: Vec<FullRecord>) -> Result<Vec<Outcome>> {
        self.take_within(records, |ctx| Some(time_limit(ctx))).await
    }

    /// `time_limit` is called before each transaction. With no limit, one transaction takes all the records.
    pub(crate) async fn take_within(
        &mut self,
        records: Vec<FullRecord>,
        time_limit: fn(&Ctx) -> Option<Duration>,
    ) -> Result<Vec<Outcome>> {
        let batch = Arc::new(Batch {
            records,
            partners: partners::all(&self.ctx).await?,
            update: self.update,
            began_at: self.began_at,
        });
        if let Some(taken) = self.rehearsed.clone() {
            let rehearse =
                move |tx: &mut ReadTx| batch.dry_run(tx, &mut taken.lock().unwrap_or_else(PoisonError::into_inner));
            return self.ctx.read(rehearse).await;
        }
        let mut outcomes = Vec::new();
        while outcomes.len() < batch.records.len() {
            let (batch, first, before, limit) =
                (Arc::clone(&batch), outcomes.len(), self.records_taken, time_limit(&self.ctx));
            let written =
                self.ctx.write_with(WriteOptions::BULK, move |tx| batch.write(tx, first, before, limit)).await?;
            self.records_taken += written.len();
            outcomes.extend(written);
            self.ctx.app.database.let_others_write().await;
        }
        Ok(outcomes)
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
    began_at: Time,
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
    ) -> Result<Vec<Outcome>> {
        // Only a command enlarges the cache: it frees the memory when it exits, whereas a server would keep it.
        if let Actor::Operator = tx.caller.actor {
            tx.conn.enlarge_cache()?;
        }
        let mut outcomes = Vec::new();
        for records in self.records[first..].chunks(CHUNK) {
            let magnitude = |taken: usize| ((taken_before + taken) / CHUNK).checked_ilog2();
            let before = magnitude(outcomes.len());
            outcomes.extend(self.write_chunk(tx, records)?);
            if magnitude(outcomes.len()) > before {
                bulk::refresh_statistics(tx.conn)?;
            }
            if limit.is_some_and(|limit| tx.now + limit <= tx.app.now()) {
                break;
            }
        }
        Ok(outcomes)
    }

    fn write_chunk(&self, tx: &mut WriteTx, records: &[FullRecord]) -> Result<Vec<Outcome>> {
        let (mut taken, mut waiting, mut judged) = (Claims::default(), NewUsers::default(), Vec::new());
        let (candidates, mut known) = self.candidates(tx, records, &mut taken)?;
        for (record, mut candidate) in records.iter().zip(candidates) {
            let (mut verdict, mut uid) =
                (self.judge(tx, record, &mut candidate, &taken)?, known.get(&candidate.row_hash).cloned());
            if let Some(update) = self.update_for(&verdict) {
                // Earlier rows are written first, so that the update sees the identifiers that they have taken.
                write_new_users(tx, std::mem::take(&mut waiting))?;
                if let Some(gaps) = update.find_gaps(tx, record)? {
                    gaps.fill(tx)?;
                    (verdict, uid) = (gaps.verdict(), Some(gaps.uid().to_owned()));
                }
            }
            candidate.claim(&verdict, &mut taken);
            if let (Verdict::Present, Some((partner_id, their_id))) = (&verdict, record.link()) {
                // The link is made only after the loop, and no row between may take it.
                taken.add(&Claim::Link(partner_id, their_id));
            } else if let Verdict::Added = verdict {
                known.insert(candidate.row_hash.clone(), candidate.user.uid.clone());
                candidate.add_to(&mut waiting);
            }
            judged.push((record, verdict, uid));
        }
        write_new_users(tx, waiting)?;
        // Only now are the users there whom later rows of this chunk add to.
        let finish = |(record, verdict, uid): (_, _, Option<String>)| {
            let (outcome, additions) = self.with_additions(tx, record, verdict, uid.as_deref())?;
            additions.map_or(Ok(()), |it| it.write(tx))?;
            if let Verdict::Refused(_) = outcome.verdict {
                later_rows::bar_opening(tx, record, uid.as_deref())?;
            }
            Ok(outcome)
        };
        judged.into_iter().map(finish).collect()
    }

    /// A dry run writes nothing, so `taken` must remember what every earlier row would have claimed.
    fn dry_run(&self, tx: &mut ReadTx, taken: &mut Claims) -> Result<Vec<Outcome>> {
        let mut outcomes = Vec::new();
        for records in self.records.chunks(CHUNK) {
            let (candidates, known) = self.candidates(tx, records, taken)?;
            for (record, mut candidate) in records.iter().zip(candidates) {
                let verdict = self.judge(tx, record, &mut candidate, taken)?;
                let gaps = self.update_for(&verdict).map(|update| update.find_gaps(tx, record)).transpose()?.flatten();
                let verdict = gaps.as_ref().map_or(verdict, Gaps::verdict);
                candidate.claim(&verdict, taken);
                let (person, uid) = (&candidate.row_hash, gaps.as_ref().map(Gaps::uid));
                if let Verdict::Added = verdict {
                    rehearsal::note_rehearsed(person, record, taken);
                }
                outcomes.push(match (verdict, uid.or(known.get(person).map(String::as_str))) {
                    (Verdict::Present, None) => rehearsal::rehearse(person, record, taken),
                    (verdict, uid) => {
                        let (mut outcome, additions) = self.with_additions(tx, record, verdict, uid)?;
                        if additions.is_some() {
                            rehearsal::count_account_once(person, record, &mut outcome, taken);
                        }
                        outcome
                    }
                });
            }
        }
        Ok(outcomes)
    }

    /// The row's outcome, given the verdict on its person, and what it adds to them if they are here already as `uid`.
    fn with_additions<'a>(
        &self,
        tx: &mut ReadTx,
        record: &'a FullRecord,
        verdict: Verdict,
        uid: Option<&str>,
    ) -> Result<(Outcome, Option<Additions<'a>>)> {
        Ok(match (verdict, uid) {
            (Verdict::Added, _) => (Outcome { tally: record.banking.tally(), ..Verdict::Added.into() }, None),
            (so_far @ (Verdict::Present | Verdict::Updated), Some(uid)) if record.has_holdings() => {
                match Additions::find(tx, uid, record, self.update.is_some(), self.began_at)? {
                    Ok(additions) => (additions.outcome(so_far), Some(additions)),
                    Err(refusal) => (Verdict::Refused(refusal).into(), None),
                }
            }
            (verdict, _) => (verdict.into(), None),
        })
    }

    /// Converts records to candidates, and adds to `taken` those of their claims that the database already holds.
    /// It also gives the uid of each person who is here already, by the hash of their row.
    fn candidates(
        &self,
        tx: &mut ReadTx,
        records: &[FullRecord],
        taken: &mut Claims,
    ) -> Result<(Vec<Candidate>, HashMap<String, String>)> {
        let candidates = Candidate::of_chunk(tx.audit_context(), records)?;
        look_up::note_taken(tx, &candidates, &self.partners, taken).map(|known| (candidates, known))
    }

    fn judge(&self, tx: &mut ReadTx, full: &FullRecord, candidate: &mut Candidate, taken: &Claims) -> Result<Verdict> {
        if let Some((field, cause)) = full.banking.fault {
            return Ok(Verdict::Refused(Error::Invalid { field, cause }));
        }
        let record = &full.record;
        while record.user_no.is_none() && taken.has(&Claim::Number(&candidate.user.user_no)) {
            candidate.user.user_no = numbering::unused_number(tx)?;
        }
        let verdict = candidate.judge(&self.partners, taken);
        if matches!(verdict, Verdict::Present) || self.update_for(&verdict).is_some() || !taken.has(&Claim::DenyList) {
            return Ok(verdict);
        }
        let card = full.banking.account.as_ref().map(|it| Deniable::Card(it.card.clone()));
        match deny_list::check(tx, record.deniables().chain(card)) {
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

fn write_new_users(tx: &mut WriteTx, NewUsers { rows, persons, accounts, authorisations }: NewUsers) -> Result<()> {
    if rows.users.is_empty() {
        return Ok(());
    }
    let mut by_source = BTreeMap::new();
    rows.users.iter().for_each(|user| *by_source.entry(&user.source).or_default() += 1);
    by_source.into_iter().try_for_each(|(source, users)| tx.count(source, Figures::of([(Count::Imported, users)])))?;
    let restricted =
        rows.users.iter().map(|user| Account::new(user.clone(), Vec::new())).filter(Account::is_restricted);
    let restricted: HashSet<_> = restricted.map(|account| account.user.uid).collect();
    bulk::insert(tx.conn, rows)?;
    bulk::insert_holdings(tx.conn, &accounts, &authorisations)?;
    for suspended in accounts.iter().filter(|it| restricted.contains(&it.uid)) {
        let account = accounts::load(tx, &suspended.uid)?;
        suspensions::sync_restriction(tx, &account)?;
    }
    person_records::insert_all(tx.conn, &persons)?;
    chasing::restart_round(tx)
}
