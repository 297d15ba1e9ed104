//! SQLite's one writer. Transactions that arrive together share a commit, and so one wait for the disk.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender};
use diesel::connection::SimpleConnection;
use diesel::r2d2::R2D2Connection;
use tokio::sync::oneshot;

use super::{Conn, Durability, Result, StoreError};

/// The most transactions in one commit. This bounds how long the first of them waits for the last.
const LARGEST_GROUP: usize = 64;
/// A stalled disk must give refusals, not an ever longer queue.
const LONGEST_QUEUE: usize = 4096;
/// How long a write waits for its turn here, and again for another process's lock.
pub(super) const WRITE_TIMEOUT: Duration = Duration::from_secs(10);

/// Sends the caller its outcome.
/// It runs only after the group commits, since even a refusal may rest on uncommitted writes.
type Answer = Box<dyn FnOnce()>;

struct Job {
    queued_at: Instant,
    durability: Durability,
    work: Box<dyn FnOnce(&mut Conn) -> Answer + Send>,
}

pub struct Writer {
    // Dropped in this order: closing the queue is what ends the thread.
    jobs: Sender<Job>,
    _thread: JoinOnDrop,
}

/// Joins the writer thread on drop, so that a command does not exit before SQLite has checkpointed its log and closed.
struct JoinOnDrop(Option<JoinHandle<()>>);

impl Drop for JoinOnDrop {
    fn drop(&mut self) {
        // An abandoned job can drop the last `Writer` on the writer thread itself, which must not join itself.
        if let Some(writer) = self.0.take().filter(|writer| writer.thread().id() != thread::current().id()) {
            drop(writer.join());
        }
    }
}

impl Writer {
    pub fn start(url: String) -> Result<Self> {
        let (jobs, queue) = crossbeam_channel::bounded(LONGEST_QUEUE);
        let thread = thread::Builder::new().name("writer".into()).spawn(move || serve(&url, &queue));
        let thread = thread.map_err(|cause| StoreError::Setup(format!("cannot start a thread: {cause}")))?;
        Ok(Self { jobs, _thread: JoinOnDrop(Some(thread)) })
    }

    pub async fn run<T: Send + 'static>(
        &self,
        durability: Durability,
        work: impl FnOnce(&mut Conn) -> T + Send + 'static,
    ) -> Result<T> {
        let (answer, answered) = oneshot::channel();
        let work = Box::new(move |conn: &mut Conn| -> Answer {
            let outcome = work(conn);
            Box::new(move || drop(answer.send(outcome)))
        });
        self.jobs.try_send(Job { queued_at: Instant::now(), durability, work }).map_err(|_| StoreError::Unavailable)?;
        // A group that fails drops its answers.
        answered.await.map_err(|_| StoreError::Unavailable)
    }
}

fn serve(url: &str, queue: &Receiver<Job>) {
    let mut kept = None;
    while let Ok(first) = queue.recv() {
        let waiting = [first].into_iter().chain(queue.try_iter()).filter(|job| job.queued_at.elapsed() < WRITE_TIMEOUT);
        let group = waiting.take(LARGEST_GROUP).collect();
        let committed = catch_unwind(AssertUnwindSafe(|| -> Result<_> {
            let mut conn = kept.take().map_or_else(|| open(url), Ok)?;
            let answers = commit(&mut conn, group)?;
            kept = (!conn.is_broken()).then_some(conn);
            Ok(answers)
        }));
        match committed {
            Ok(Ok(answers)) => answers.into_iter().for_each(|answer| answer()),
            Ok(Err(cause)) => tracing::error!(%cause, "a group of transactions failed"),
            // The panic has been printed, and closing the connection has rolled the group back.
            Err(_) => {}
        }
    }
}

fn open(url: &str) -> Result<Conn> {
    let mut conn = Conn::open(url)?;
    // Otherwise SQLite writes each savepoint's rollback journal to a temporary file.
    conn.batch_execute("PRAGMA temp_store = MEMORY")?;
    Ok(conn)
}

fn commit(conn: &mut Conn, group: Vec<Job>) -> Result<Vec<Answer>> {
    // A single transaction needs no savepoint, which would copy every page that an import touches.
    if group.len() <= 1 {
        return Ok(group.into_iter().map(|job| (job.work)(conn)).collect());
    }
    let strictest = group.iter().map(|job| job.durability).max().unwrap_or(Durability::Synced);
    conn.serialised(strictest, |conn| {
        let answers = group.into_iter().map(|job| {
            let answer = (job.work)(conn);
            // After some faults, such as a full disk, SQLite has rolled back the whole group by itself.
            if conn.depth() == Some(1) { Ok(answer) } else { Err(StoreError::Unavailable) }
        });
        answers.collect()
    })
}
