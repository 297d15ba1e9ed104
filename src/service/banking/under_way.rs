//! Running the worker's questions to the bank, so that one which hangs holds up no other.

use std::time::Duration;

use rocket::futures::future::BoxFuture;
use tokio::task::JoinSet;

use crate::service::kernel::{Fault, Result};

/// How long the next round waits for the last one. A bank that answers quickly thus gets only one round at a time.
const PAUSE: Duration = Duration::from_millis(200);

pub(super) type Job = BoxFuture<'static, Result<()>>;

/// Starts round after round of jobs, until none is due or running. `next_round` is told how many are still running, and
/// gives `None` if nothing is due.
pub(super) async fn run<Round>(next_round: impl Fn(usize) -> Round) -> Result<()>
where
    Round: Future<Output = Result<Option<Vec<Job>>>>,
{
    let (mut running, mut outcome) = (JoinSet::new(), Ok(()));
    loop {
        match next_round(running.len()).await? {
            None if running.is_empty() => return outcome,
            round => round.into_iter().flatten().for_each(|job| drop(running.spawn(job))),
        }
        let all_ended = async {
            while let Some(ended) = running.join_next().await {
                if let Err(error) = ended.map_err(Fault::caused_by).flatten() {
                    outcome = Err(error);
                }
            }
        };
        let _ = tokio::time::timeout(PAUSE, all_ended).await;
    }
}
