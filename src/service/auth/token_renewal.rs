//! A browser's session gets a new token after a proof, so that a copy of its cookie does not share in that proof.
//!
//! The old token ends only once the browser comes back with the new one. Ending it at once would sign out everyone whose
//! answer is lost on a slow network.

use time::Duration;

use super::sessions::{self, Session};
use crate::domain::session::lineage;
use crate::domain::signature::same;
use crate::service::kernel::{Ctx, ReadTx, Result, WriteTx, stash};
use crate::store;

/// A token has one successor in each browser, so two tabs that each show a proof are not given rival tokens.
fn successor(ctx: &Ctx, token: &str) -> String {
    let browser = ctx.caller.browser.as_deref().unwrap_or_default();
    format!("{}{}", lineage(token), ctx.app.keys.hash(&["next session token", browser, token]))
}

fn name_of_mark<'a>(tx: &ReadTx<'a>, session: &'a Session) -> [&'a str; 3] {
    ["new token is due", &session.token_hash, tx.caller.browser.as_deref().unwrap_or_default()]
}

/// Only a browser can be given a new token.
pub(super) fn make_due(tx: &mut WriteTx, session: &Session) -> Result<()> {
    let name = name_of_mark(tx, session);
    if tx.caller.browser.is_some() { stash::put(tx, &name, &(), Duration::HOUR) } else { Ok(()) }
}

/// The caller's next token, if their browser has shown a proof under the present one. Call it when a form has been dealt
/// with, since the form may end the session, or give it a wholly new token.
pub(crate) async fn offer(ctx: &Ctx) -> Result<Option<String>> {
    let due = ctx.read(|tx| {
        let Some(session) = sessions::current(tx)? else { return Ok(None) };
        let name = name_of_mark(tx, &session);
        stash::get::<()>(tx, &name)
    });
    Ok(due.await?.and(ctx.caller.session_token.as_ref()).map(|token| successor(ctx, token)))
}

/// Moves the session of the `former` token to the caller's, if that is the one that it was offered.
pub(crate) async fn complete(ctx: &Ctx, former: &str) -> Result<()> {
    let next = successor(ctx, former);
    if !ctx.caller.session_token.as_ref().is_some_and(|token| same(token, &next)) {
        return Ok(());
    }
    let [former, next] = [former, &next].map(|token| sessions::hash_of_token(&ctx.app, token));
    ctx.write(move |tx| match store::sessions::by_token(tx.conn, &former)? {
        Some(session) => Ok(store::sessions::set_token(tx.conn, &session.id, &next)?),
        None => Ok(()),
    })
    .await
}
