//! On a slow network a second tap cancels the first, whose answer carried the session's cookie. So the same browser,
//! sending the same thing again within a minute, gets the same answer. Nothing is done twice.

use time::Duration;

use super::challenges::Passed;
use crate::domain::signature::same;
use crate::service::kernel::{Ctx, Error, Result, Tx, stash};

const WINDOW: Duration = Duration::MINUTE;

#[derive(Clone)]
pub(super) struct Tap {
    /// The challenge's id, or the link's token.
    place: String,
    /// Of what was sent. Without it, a copy of the browser's cookie would be enough to collect the session.
    answer_hash: String,
}

impl Tap {
    pub fn new(ctx: &Ctx, place: &str, answer: &str) -> Self {
        Self { place: place.to_owned(), answer_hash: ctx.app.keys.hash(&["tap", answer]) }
    }

    fn name<'a>(&'a self, tx: &Tx<'a>) -> [&'a str; 3] {
        ["repeat", tx.caller.browser.as_deref().unwrap_or_default(), &self.place]
    }

    /// Runs the step's last transaction, and keeps what it answers.
    pub async fn write(
        &self,
        ctx: &Ctx,
        mut step: impl FnMut(&mut Tx) -> Result<Passed> + Send + 'static,
    ) -> Result<Passed> {
        let tap = self.clone();
        ctx.write(move |tx| {
            let passed = step(tx)?;
            stash::put(tx, &tap.name(tx), &(&tap.answer_hash, &passed), WINDOW)?;
            Ok(passed)
        })
        .await
    }

    /// What `attempt` gives, or if it finds the step over, what the first tap got. A different answer gets no second guess.
    pub async fn or_as_before(&self, ctx: &Ctx, attempt: impl Future<Output = Result<Passed>>) -> Result<Passed> {
        let over = match attempt.await {
            Err(over @ (Error::DeadCode | Error::Gone)) => over,
            outcome => return outcome,
        };
        let tap = self.clone();
        let before = ctx.write_unsynced(move |tx| match stash::get::<(String, Passed)>(tx, &tap.name(tx))? {
            Some((answer_hash, passed)) if same(&answer_hash, &tap.answer_hash) => Ok(Some(passed)),
            _ => stash::remove(tx, &tap.name(tx)).map(|()| None),
        });
        before.await?.ok_or(over)
    }
}
