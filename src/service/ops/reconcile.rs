//! Checking every user against the bank, a page at a time.

use std::num::NonZeroU32;
use std::time::Duration;

use rocket::futures::stream::{self, StreamExt, TryStreamExt};
use tokio::time::Instant;

use crate::domain::event::Event;
use crate::domain::reconciliation::{DifferenceKind, Tally};
use crate::domain::staff::Role;
use crate::service::account::accounts;
use crate::service::banking::checks::{self, Asked, Finding, Limit};
use crate::service::kernel::{Ctx, Result, WriteOptions, WriteTx};
use crate::store::bank_differences::{self, ListedDifference};
use crate::store::{bank_checks, bank_tally};

/// Each page is one transaction, which a running server must wait for.
const PAGE: i64 = 100;
/// A page with no answers at all stops the run as an outage, but only if it has this many users. A shorter last page may
/// hold only users whose answers are malformed, and every later run would then stop at it.
const FEWEST_FOR_AN_OUTAGE: usize = 10;
const MOST_CONCURRENT: usize = 16;
const MOST_LISTED: i64 = 10_000;

#[derive(Clone, Copy)]
pub(crate) struct Options {
    /// Questions to the bank in a second, at most.
    pub rate: NonZeroU32,
    pub is_dry_run: bool,
    /// The operator agrees to every change, however many accounts differ.
    pub is_agreed: bool,
    /// Do not carry on from where an earlier run stopped.
    pub restarts: bool,
}

pub(crate) struct Run {
    ctx: Ctx,
    options: Options,
    /// The uid of the last user who has been checked.
    after: String,
    next_question_at: Instant,
}

pub(crate) enum Page {
    Checked(Vec<Finding>),
    /// Too many accounts differ, and these findings were not acted on.
    Halted(Vec<Finding>),
    /// The bank answered nothing, for this reason.
    Unanswered(String),
}

/// The tally, if changes are halted.
pub(crate) async fn halt(ctx: &Ctx) -> Result<Option<Tally>> {
    ctx.read(|tx| Ok(Some(bank_tally::load(tx.conn)?).filter(|tally| tally.halted_at.is_some()))).await
}

/// Starts the count afresh, and gives the tally as it was. Only the operator's agreement lifts a halt.
fn restart_tally(tx: &mut WriteTx, is_agreed: bool) -> Result<Tally> {
    let before = bank_tally::load(tx.conn)?;
    bank_tally::save(tx.conn, if is_agreed { Tally::new(tx.now) } else { before.restarted(tx.now) })?;
    Ok(before)
}

impl Run {
    pub async fn begin(ctx: &Ctx, options: Options) -> Result<Self> {
        ctx.caller.require(Role::Admin)?;
        let after = match options.is_dry_run {
            true => None,
            false => {
                ctx.write(move |tx| {
                    let tally = restart_tally(tx, options.is_agreed)?;
                    if options.is_agreed {
                        tx.record_about(Event::ReconcilingAgreed, None, &[])?;
                    }
                    // A halt may have held back any user's changes, including those whom the last run had passed.
                    Ok(bank_tally::resume_after(tx.conn)?.filter(|_| !options.restarts && tally.halted_at.is_none()))
                })
                .await?
            }
        };
        Ok(Self { ctx: ctx.clone(), options, after: after.unwrap_or_default(), next_question_at: Instant::now() })
    }

    pub fn is_resumed(&self) -> bool {
        !self.after.is_empty()
    }

    pub async fn users_left(&self) -> Result<i64> {
        let after = self.after.clone();
        self.ctx.read(move |tx| Ok(bank_checks::count_users(tx.conn, &after)?)).await
    }

    async fn ask_about(&mut self, uids: Vec<String>) -> Result<Vec<Asked>> {
        // Time lost to a slow page is not made up for with a burst.
        let (first_at, gap) =
            (self.next_question_at.max(Instant::now()), Duration::from_secs(1) / self.options.rate.get());
        self.next_question_at = first_at + gap * uids.len() as u32;
        let ctx = &self.ctx;
        let questions = stream::iter((0..).zip(uids)).map(|(place, uid)| async move {
            tokio::time::sleep_until(first_at + gap * place).await;
            checks::ask(ctx, uid).await
        });
        questions.buffer_unordered(MOST_CONCURRENT).try_collect().await
    }

    /// `None` once every user has been checked.
    pub async fn next_page(&mut self) -> Result<Option<Page>> {
        let (after, Options { is_dry_run, is_agreed, .. }) = (self.after.clone(), self.options);
        let uids = self.ctx.read(move |tx| Ok(bank_checks::users_page(tx.conn, &after, PAGE)?)).await?;
        let Some(last) = uids.last().cloned() else { return self.finish().await.map(|()| None) };
        let asked = self.ask_about(uids).await?;
        let could_show_an_outage = self.after.is_empty() || asked.len() >= FEWEST_FOR_AN_OUTAGE;
        if could_show_an_outage
            && let Some(mut causes) = asked.iter().map(Asked::why_unanswered).collect::<Option<Vec<_>>>()
        {
            return Ok(causes.pop().map(|cause| Page::Unanswered(cause.to_owned())));
        }
        self.after = last.clone();
        if is_dry_run {
            return self
                .ctx
                .read(move |tx| asked.iter().map(|it| it.judge(tx)).collect())
                .await
                .map(Page::Checked)
                .map(Some);
        }
        let limit = if is_agreed { Limit::OperatorHasAgreed } else { Limit::Applies };
        self.ctx
            .write_with(WriteOptions::BULK, move |tx| {
                let (findings, is_halted) = checks::record(tx, &asked, limit)?;
                bank_tally::set_resume_after(tx.conn, Some(&last))?;
                Ok(Some(if is_halted { Page::Halted(findings) } else { Page::Checked(findings) }))
            })
            .await
    }

    async fn finish(&self) -> Result<()> {
        let Options { is_dry_run, is_agreed, .. } = self.options;
        if is_dry_run {
            return Ok(());
        }
        self.ctx
            .write(move |tx| {
                // This run's matches must not hide a fault that begins tomorrow.
                restart_tally(tx, is_agreed)?;
                bank_tally::set_resume_after(tx.conn, None)?;
                Ok(bank_checks::release_waiting(tx.conn, tx.now)?)
            })
            .await
    }
}

/// The revocations that no merchant could be told of, each with its user's number, until staff settle them.
pub(crate) async fn untold_revocations(ctx: &Ctx) -> Result<Vec<(String, ListedDifference)>> {
    ctx.read(|tx| {
        let listed = bank_differences::open_of_kind(tx.conn, DifferenceKind::UnlinkedAuthorisation, MOST_LISTED)?;
        listed.into_iter().map(|it| Ok((accounts::load(tx, &it.uid)?.user.user_no, it))).collect()
    })
    .await
}
