//! The worker: it delivers what the outbox holds, and does the chores that no request waits for.

pub mod letter;
mod mail;
mod released;
pub mod sms;
mod smtp;
mod webhook;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Notify, OwnedSemaphorePermit, Semaphore};
use tokio::task::JoinSet;

pub(crate) use self::mail::PASSWORD_IN_CLEAR;
use crate::domain::identifier::Contact;
use crate::domain::message::{Channel, Message};
use crate::outgoing;
use crate::service::auth::held_changes;
use crate::service::banking::{authorisations, checks, operations, suspensions};
use crate::service::banking::{denials, payments};
use crate::service::kernel::figures;
use crate::service::opening::flow;
use crate::service::ops::chores;
use crate::service::ops::deliveries::{self, Undelivered};
use crate::service::persons::chasing;
use crate::service::{Actor, App, Ctx, Error, Result, StartError};
use crate::store::outbox::{Delivery, EndedAttempt};

/// Deliveries under way at once, in each lane.
const LANE_WIDTH: usize = 8;
const SLOW_MAIL_AFTER: Duration = Duration::from_secs(3);
/// Each slow mail holds a connection open.
const MOST_SLOW_MAILS: usize = 64;
/// How often to look for retries, and for work that another process left.
const POLL: Duration = Duration::from_millis(500);
/// How long messages may gather once none is due. Claiming or recording several costs little more than one.
const GATHER: Duration = Duration::from_millis(30);
const REVIEW_EVERY: Duration = Duration::from_secs(5);
const REVIEWS_PER_SWEEP: u32 = 12;
/// How long a shutdown waits for deliveries under way. The rest are retried when their lease ends.
const DRAIN: Duration = Duration::from_secs(5);

pub struct Worker {
    ctx: Ctx,
    http: reqwest::Client,
    mailer: mail::Mailer,
    sms: Box<dyn sms::Provider>,
    slow_mails: Arc<Semaphore>,
}

#[derive(Default)]
struct UnderWay {
    tasks: JoinSet<EndedAttempt>,
    lanes: HashMap<String, Arc<Semaphore>>,
    unrecorded: Vec<EndedAttempt>,
}

impl UnderWay {
    /// Waits for an attempt to end. `None` if there is none.
    async fn next_end(&mut self) -> Option<()> {
        self.tasks.join_next().await.map(|ended| self.unrecorded.extend(ended))
    }

    /// Records every attempt that has ended. They are kept until then, in case a shutdown cancels this.
    async fn record(&mut self, ctx: &Ctx) {
        self.unrecorded.extend(std::iter::from_fn(|| self.tasks.try_join_next()).flatten());
        if !self.unrecorded.is_empty() {
            report("recording deliveries", deliveries::record_attempts(ctx, self.unrecorded.clone()).await);
            self.unrecorded.clear();
        }
    }

    async fn drain(&mut self, ctx: &Ctx) {
        self.record(ctx).await;
        while self.next_end().await.is_some() {
            self.record(ctx).await;
        }
    }
}

impl Worker {
    pub fn new(app: &Arc<App>) -> Result<Arc<Self>, StartError> {
        let http = outgoing::client()?;
        let (mailer, sms) = (mail::Mailer::new(app)?, sms::provider(&app.settings, &http)?);
        Ok(Arc::new(Self {
            ctx: Ctx::of(app, Actor::Worker),
            http,
            mailer,
            sms,
            slow_mails: Arc::new(Semaphore::new(MOST_SLOW_MAILS)),
        }))
    }

    pub async fn run(self: Arc<Self>, stop: impl Future<Output = ()>) {
        let mut under_way = UnderWay::default();
        let (bank_calls, bank_checks, flows) = (Notify::new(), Notify::new(), Notify::new());
        tokio::select! {
            () = stop => {}
            () = self.keep_watch(&bank_calls, &bank_checks, &flows) => {}
            () = self.keep_delivering(&mut under_way) => {}
            () = self.keep_house() => {}
            () = whenever(&bank_calls, "settling with the bank", || operations::settle_due(&self.ctx)) => {}
            () = whenever(&bank_checks, "checking with the bank", || checks::check_due(&self.ctx)) => {}
            () = whenever(&flows, "expiring flows and payments", || self.expire_overdue()) => {}
        }
        let _ = tokio::time::timeout(DRAIN, under_way.drain(&self.ctx)).await;
    }

    /// Does everything that is due now, and waits until it is done.
    pub async fn catch_up(self: &Arc<Self>) -> Result<()> {
        self.review().await?;
        operations::settle_due(&self.ctx).await?;
        if chores::due(&self.ctx).await?.bank_checks {
            checks::check_due(&self.ctx).await?;
            operations::settle_due(&self.ctx).await?;
        }
        self.expire_overdue().await?;
        let mut under_way = UnderWay::default();
        while self.dispatch(&mut under_way).await? {
            under_way.next_end().await;
            under_way.record(&self.ctx).await;
        }
        under_way.drain(&self.ctx).await;
        Ok(())
    }

    pub(crate) async fn probe_mail_server(&self) -> Result<smtp::Session, String> {
        self.mailer.probe().await
    }

    /// Makes one attempt to send a message through the provider, without using the outbox.
    pub async fn send(&self, id: &str, to: &Contact, message: Message) -> Result<(), Undelivered> {
        match to {
            Contact::Email(email) => self.mailer.send(id, email.as_str(), &message).await,
            Contact::Mobile(mobile) => self.sms.send(&sms::Text::new(&self.ctx.app, id, mobile, message)).await,
        }
    }

    async fn keep_delivering(self: &Arc<Self>, under_way: &mut UnderWay) {
        loop {
            under_way.record(&self.ctx).await;
            match self.dispatch(under_way).await {
                Ok(false) => tokio::time::sleep(GATHER).await,
                dispatched => report("delivering", dispatched),
            }
            tokio::select! {
                () = self.ctx.app.wake.notified() => {}
                Some(()) = under_way.next_end() => {}
            }
        }
    }

    async fn keep_watch(&self, bank_calls: &Notify, bank_checks: &Notify, flows: &Notify) {
        loop {
            tokio::time::sleep(POLL).await;
            let woken = chores::due(&self.ctx).await.map(|due| {
                let all = [
                    (due.deliveries, &self.ctx.app.wake),
                    (due.bank_calls, bank_calls),
                    (due.bank_checks, bank_checks),
                    (due.flows || due.payments, flows),
                ];
                all.into_iter().filter(|(is_due, _)| *is_due).for_each(|(_, chore)| chore.notify_one());
            });
            report("looking for work", woken);
        }
    }

    async fn keep_house(&self) {
        tokio::time::sleep(POLL).await;
        for review in (0..REVIEWS_PER_SWEEP).cycle() {
            report("reviewing accounts", self.review().await);
            if review == 0 {
                report("sweeping", chores::sweep(&self.ctx).await);
            }
            tokio::time::sleep(REVIEW_EVERY).await;
        }
    }

    async fn expire_overdue(&self) -> Result<()> {
        flow::expire_overdue(&self.ctx).await?;
        payments::expire_overdue(&self.ctx).await
    }

    async fn review(&self) -> Result<()> {
        suspensions::announce_inherited(&self.ctx).await?;
        operations::retry_declined(&self.ctx).await?;
        held_changes::finish_due(&self.ctx).await?;
        authorisations::review_due(&self.ctx).await?;
        figures::sum_up(&self.ctx).await?;
        denials::index_cards(&self.ctx).await?;
        chasing::continue_round(&self.ctx).await
    }

    /// Starts as many due deliveries as each lane has room for. True if any was due.
    async fn dispatch(self: &Arc<Self>, under_way: &mut UnderWay) -> Result<bool> {
        let lanes = deliveries::due_lanes(&self.ctx).await?;
        for lane in &lanes {
            let room = under_way.lanes.entry(lane.clone()).or_insert_with(|| Arc::new(Semaphore::new(LANE_WIDTH)));
            if room.available_permits() == 0 {
                continue;
            }
            for delivery in deliveries::claim(&self.ctx, lane.clone(), room.available_permits()).await? {
                let (worker, place) = (Arc::clone(self), Arc::clone(room).try_acquire_owned());
                under_way.tasks.spawn(async move { worker.deliver(delivery, place.ok()).await });
            }
        }
        Ok(!lanes.is_empty())
    }

    /// `place` is the delivery's place in its lane.
    async fn deliver(&self, delivery: Delivery, mut place: Option<OwnedSemaphorePermit>) -> EndedAttempt {
        let outcome = tokio::select! {
            outcome = self.attempt(&delivery) => outcome,
            () = self.allow_time(&delivery, &mut place) => Err(Undelivered::ForNow("timed out".into())),
        };
        if outcome.is_err() {
            // The cause is shown in the staff console but not logged, since a provider's error may quote the recipient.
            let envelope = &delivery.envelope;
            tracing::warn!(
                id = envelope.message_id,
                lane = envelope.lane,
                attempt = envelope.attempts,
                "not delivered"
            );
        }
        deliveries::end_attempt(&self.ctx, delivery, outcome)
    }

    /// Returns when an attempt has had all its time. A slow mail gets much more, and waits outside its lane.
    async fn allow_time(&self, delivery: &Delivery, place: &mut Option<OwnedSemaphorePermit>) {
        if delivery.envelope.channel != Channel::Email {
            return tokio::time::sleep(outgoing::TIMEOUT * 2).await;
        }
        tokio::time::sleep(SLOW_MAIL_AFTER).await;
        let longest = outgoing::TIMEOUT * 3 + mail::VERDICT_TIMEOUT;
        report("reserving a slow mail", deliveries::extend_lease(&self.ctx, delivery.id, longest).await);
        if let Ok(aside) = Arc::clone(&self.slow_mails).try_acquire_owned() {
            *place = Some(aside);
            self.ctx.app.wake.notify_one();
        }
        tokio::time::sleep(longest).await;
    }

    async fn attempt(&self, delivery: &Delivery) -> Result<(), Undelivered> {
        let (ctx, envelope) = (&self.ctx, &delivery.envelope);
        match envelope.channel {
            Channel::Email | Channel::Sms => {
                let to = Contact::from_stored(envelope.recipient.clone());
                self.send(&envelope.message_id, &to, deliveries::body(ctx, delivery)?).await
            }
            Channel::Webhook => webhook::notify(ctx, &self.http, delivery).await,
            Channel::Logout => webhook::log_out(ctx, &self.http, delivery).await,
        }
    }
}

impl From<Error> for Undelivered {
    fn from(error: Error) -> Self {
        Self::ForNow(format!("{error:?}"))
    }
}

async fn whenever<F: Future<Output = Result<()>>>(due: &Notify, doing: &str, chore: impl Fn() -> F) {
    loop {
        due.notified().await;
        report(doing, chore().await);
    }
}

fn report<T>(doing: &str, outcome: Result<T>) {
    if let Err(error) = outcome {
        tracing::error!(?error, "the worker failed while {doing}");
    }
}
