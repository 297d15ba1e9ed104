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

fn name_of_mark<'a>(tx: &ReadTx<'a>, token_hash: &'a str) -> [&'a str; 3] {
    ["new token is due", token_hash, tx.caller.browser.as_deref().unwrap_or_default()]
}

/// Only a browser can be given a new token.
pub(super) fn make_due(tx: &mut WriteTx, session: &Session) -> Result<()> {
    let name = name_of_mark(tx, &session.token_hash);
    if tx.caller.browser.is_some() { stash::put(tx, &name, &(), Duration::HOUR) } else { Ok(()) }
}

/// The caller's next token, if their browser has shown a proof under the present one. Call it when a form has been dealt
/// with, since the form may end the session, or give it a wholly new token.
pub(crate) async fn offer(ctx: &Ctx) -> Result<Option<String>> {
    let Some(token) = &ctx.caller.session_token else { return Ok(None) };
    let token_hash = sessions::hash_of_token(&ctx.app, token);
    let is_due = ctx.read(move |tx| {
        let name = name_of_mark(tx, &token_hash);
        Ok(stash::get::<()>(tx, &name)?.is_some() && sessions::current(tx)?.is_some())
    });
    Ok(is_due.await?.then(|| successor(ctx, token)))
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
