//! On a slow network a second tap cancels the first, whose answer carried the session's cookie. So the same browser,
//! sending the same thing again within a minute, gets the same answer. Nothing is done twice.

use time::Duration;

use super::challenges::{self, Passed};
use crate::domain::signature::same;
use crate::service::kernel::{Ctx, Error, Result, Tx};
use crate::store::repeats;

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

    fn id(&self, tx: &Tx) -> String {
        tx.app.keys.hash(&["repeat", &challenges::browser_hash(tx).unwrap_or_default(), &self.place])
    }

    /// Runs the step's last transaction, and keeps what it answers.
    pub async fn write(
        &self,
        ctx: &Ctx,
        mut step: impl FnMut(&mut Tx) -> Result<Passed> + Send + 'static,
    ) -> Result<Passed> {
        let tap = self.clone();
        ctx.write(move |tx| {
            let (id, passed) = (tap.id(tx), step(tx)?);
            let sealed = tx.app.keys.seal(&id, &(&tap.answer_hash, &passed))?;
            repeats::replace(tx.conn, &id, &sealed, tx.now + WINDOW)?;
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
        let before = ctx.write_unsynced(move |tx| {
            let id = tap.id(tx);
            let Some(sealed) = repeats::find_live(tx.conn, &id, tx.now)? else { return Ok(None) };
            let (answer_hash, passed): (String, Passed) = tx.app.keys.open(&id, &sealed)?;
            if same(&answer_hash, &tap.answer_hash) {
                return Ok(Some(passed));
            }
            Ok(repeats::delete(tx.conn, &id).map(|()| None)?)
        });
        before.await?.ok_or(over)
    }
}
