//! Threads for slow work, behind a bounded queue, so that it holds up neither cheap requests nor other slow work.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use tokio::sync::oneshot;

use super::{Fault, Result, StartError};

/// A thread gives its working memory back after this long without work.
const IDLE: Duration = Duration::from_secs(2);

type Job<Memory> = Box<dyn FnOnce(&mut Memory) + Send>;

pub(crate) struct Workers<Memory = ()>(Sender<Job<Memory>>);

impl<Memory: Default + 'static> Workers<Memory> {
    pub fn start(name: &str, threads: usize, longest_queue: usize) -> Result<Self, StartError> {
        let (jobs, queue) = crossbeam_channel::bounded(longest_queue);
        for _ in 0..threads {
            let queue = queue.clone();
            let thread = std::thread::Builder::new().name(name.into()).spawn(move || work(&queue));
            thread.map_err(|cause| StartError(format!("cannot start a thread: {cause}")))?;
        }
        Ok(Self(jobs))
    }

    /// Runs `job` and waits for its result. Fails at once with `Busy` if the queue is full.
    pub async fn run<T: Send + 'static>(&self, job: impl FnOnce(&mut Memory) -> T + Send + 'static) -> Result<T> {
        let (answer, answered) = oneshot::channel();
        self.submit(move |memory| drop(answer.send(job(memory))))?;
        answered.await.map_err(Fault::caused_by)
    }

    /// Queues `job` without waiting for it to run.
    pub fn submit(&self, job: impl FnOnce(&mut Memory) + Send + 'static) -> Result<()> {
        Ok(self.0.try_send(Box::new(job)).map_err(|_| Fault::Busy)?)
    }

    pub fn waiting(&self) -> usize {
        self.0.len()
    }
}

fn work<Memory: Default>(queue: &Receiver<Job<Memory>>) {
    let mut memory = Memory::default();
    loop {
        match queue.recv_timeout(IDLE) {
            // A decoder that panics on someone's upload must not cost us the thread.
            Ok(job) => drop(catch_unwind(AssertUnwindSafe(|| job(&mut memory)))),
            Err(RecvTimeoutError::Timeout) => memory = Memory::default(),
            Err(RecvTimeoutError::Disconnected) => return,
        }
    }
}

/// For rare, long work, which needs no queue of its own: staff's files, and making signing keys.
pub(crate) async fn off_thread<T: Send + 'static>(job: impl FnOnce() -> Result<T> + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(job).await.map_err(Fault::caused_by)?
}
