//! Makes the last step of a challenge safe to repeat. On a slow network a second tap cancels the first request, whose
//! response carried the session's cookie. So a browser that sends the same thing within a minute gets the same result.

use time::Duration;

use super::passed::Passed;
use crate::domain::signature::same;
use crate::service::kernel::{Caller, Ctx, Error, Result, WriteOptions, WriteTx, stash};

const WINDOW: Duration = Duration::MINUTE;

#[derive(Clone)]
pub(super) struct IdempotentRequest {
    /// The challenge's id, or the link's token.
    place: String,
    /// The hash of what was sent. Without it, a copy of the browser's cookie would be enough to collect the session.
    answer_hash: String,
}

impl IdempotentRequest {
    pub fn new(ctx: &Ctx, place: &str, answer: &str) -> Self {
        Self { place: place.to_owned(), answer_hash: ctx.app.keys.hash(&["tap", answer]) }
    }

    fn name<'a>(&'a self, caller: &'a Caller) -> [&'a str; 3] {
        ["repeat", caller.browser.as_deref().unwrap_or_default(), &self.place]
    }

    /// Runs the step's last transaction, and stores its result for a repeated request.
    pub async fn write(
        &self,
        ctx: &Ctx,
        mut step: impl FnMut(&mut WriteTx) -> Result<Passed> + Send + 'static,
    ) -> Result<Passed> {
        let tap = self.clone();
        ctx.write(move |tx| {
            let passed = step(tx)?;
            let name = tap.name(tx.caller);
            stash::put(tx, &name, &(&tap.answer_hash, &passed), WINDOW)?;
            Ok(passed)
        })
        .await
    }

    /// Returns the result of `attempt`, or the stored result if the step is already over. A different answer deletes
    /// the stored result, so that it cannot be guessed at twice.
    pub async fn run_or_replay(&self, ctx: &Ctx, attempt: impl Future<Output = Result<Passed>>) -> Result<Passed> {
        let over = match attempt.await {
            Err(over @ (Error::DeadCode | Error::Gone)) => over,
            outcome => return outcome,
        };
        let tap = self.clone();
        let before = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let name = tap.name(tx.caller);
            match stash::get::<(String, Passed)>(tx, &name)? {
                Some((answer_hash, passed)) if same(&answer_hash, &tap.answer_hash) => Ok(Some(passed)),
                _ => stash::remove(tx, &name).map(|()| None),
            }
        });
        before.await?.ok_or(over)
    }
}
