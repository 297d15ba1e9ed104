//! Sessions of browsers and of wallet apps.

use time::Duration;

use super::single_logout;
use crate::domain::event::{Change, Event};
use crate::domain::session::{APP_TOKEN_AGE, MAX_AGE, SignInMethod};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Ctx, Error, Result, Tx, random};
pub use crate::store::audit::AuditEntry;
pub use crate::store::sessions::Session;
use crate::store::{audit, challenges, codes, sessions};

/// Writing down every use would make each page a write.
const TOUCH_EVERY: Duration = Duration::seconds(5);

/// The caller's session, if it is live.
pub(crate) fn current(tx: &mut Tx) -> Result<Option<Session>> {
    tx.caller.session_token.as_ref().map_or(Ok(None), |token| of_token(tx, token))
}

pub(crate) fn of_token(tx: &mut Tx, token: &str) -> Result<Option<Session>> {
    Ok(live_or_idled(tx, token)?.filter(|session| session.expires_at > tx.now))
}

fn live_or_idled(tx: &mut Tx, token: &str) -> Result<Option<Session>> {
    let session = sessions::by_token(tx.conn, &tx.app.keys.hash(&["session", token]))?;
    Ok(session.filter(|session| session.app_id == tx.caller.app_id))
}

/// The caller's session even if it has idled out, which it does while they work inside a service.
pub(crate) fn latest(tx: &mut Tx) -> Result<Option<Session>> {
    tx.caller.session_token.as_ref().map_or(Ok(None), |token| live_or_idled(tx, token))
}

pub(crate) fn signed_in(tx: &mut Tx) -> Result<(Session, Account)> {
    let session = current(tx)?.ok_or(Error::SignedOut)?;
    let account = accounts::load(tx, &session.uid)?;
    account.check_standing()?;
    Ok((session, account))
}

pub(crate) fn account(tx: &mut Tx) -> Result<Account> {
    signed_in(tx).map(|(_, account)| account)
}

fn idle_expiry(tx: &Tx, signed_in_at: Time) -> Time {
    (tx.now + Duration::seconds(tx.app.settings.session.idle_secs.into())).min(signed_in_at + MAX_AGE)
}

/// Counts as a use of the browser's session. True if it has one.
pub async fn resume(ctx: &Ctx) -> Result<bool> {
    if ctx.caller.session_token.is_none() {
        return Ok(false);
    }
    let Some(session) = ctx.read_by_key(current).await? else { return Ok(false) };
    let idle = Duration::seconds(ctx.app.settings.session.idle_secs.into());
    if session.last_used_at + TOUCH_EVERY.min(idle / 10) <= ctx.app.now() {
        ctx.write_unsynced(move |tx| {
            let expires_at = idle_expiry(tx, session.created_at).max(session.expires_at);
            Ok(sessions::touch(tx.conn, &session.id, tx.now, expires_at)?)
        })
        .await?;
    }
    Ok(true)
}

/// Whether the session is live. This does not count as a use.
pub async fn is_live(ctx: &Ctx) -> Result<bool> {
    Ok(ctx.read(current).await?.is_some())
}

/// Makes a live session last `timeout` from now, though never past its greatest age.
pub async fn keep_alive(ctx: &Ctx, timeout: Duration) -> Result<()> {
    ctx.write_unsynced(move |tx| {
        let (session, _) = signed_in(tx)?;
        Ok(sessions::touch(tx.conn, &session.id, tx.now, (tx.now + timeout).min(session.created_at + MAX_AGE))?)
    })
    .await
}

/// Signs the caller in, and gives the new token. The one that they came with stops working.
pub(crate) fn start(tx: &mut Tx, account: &Account, method: SignInMethod) -> Result<String> {
    account.check_standing()?;
    let token = format!("TGT-{}", random::letters_and_digits(40));
    let app_id = tx.caller.app_id.clone();
    let session = Session {
        id: random::id(),
        token_hash: tx.app.keys.hash(&["session", &token]),
        uid: account.uid().to_owned(),
        method,
        address: tx.caller.address.map(|address| address.to_string()),
        user_agent: tx.caller.user_agent.clone(),
        created_at: tx.now,
        last_used_at: tx.now,
        expires_at: if app_id.is_some() { tx.now + APP_TOKEN_AGE } else { idle_expiry(tx, tx.now) },
        app_id,
    };
    match latest(tx)? {
        Some(old) if old.uid == session.uid => sessions::renew(tx.conn, &Session { id: old.id, ..session })?,
        old => {
            old.iter().try_for_each(|old| end(tx, old))?;
            sessions::insert(tx.conn, &session)?;
        }
    }
    tx.record(Event::SignedIn, account.uid(), &[Change::set("method", method)])?;
    Ok(token)
}

pub(crate) fn end(tx: &mut Tx, session: &Session) -> Result<()> {
    end_where(tx, &session.uid, |id| id == session.id).map(drop)
}

/// Ends the user's sessions whose ids `ends` holds for, here and at every service that they entered.
pub(crate) fn end_where(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<usize> {
    single_logout::log_out(tx, uid, &ends)?;
    let mut ending = sessions::of_user(tx.conn, uid)?;
    ending.retain(|session| ends(&session.id));
    ending.iter().try_for_each(|session| sessions::delete(tx.conn, &session.id))?;
    Ok(ending.iter().filter(|session| session.expires_at > tx.now).count())
}

/// Ends every session but `keep`, and voids every code and link that is still out.
pub(crate) fn revoke_access(tx: &mut Tx, account: &Account, keep: Option<&Session>) -> Result<()> {
    end_where(tx, account.uid(), |id| keep.is_none_or(|kept| kept.id != id))?;
    codes::void_for_user(tx.conn, account.uid())?;
    account.login_contacts().try_for_each(|contact| codes::void_for_contact(tx.conn, contact.canonical()))?;
    Ok(challenges::void_for_user(tx.conn, account.uid())?)
}

/// True if there was a live session to end. The services of one that has idled out are told too.
pub async fn sign_out(ctx: &Ctx) -> Result<bool> {
    ctx.write(|tx| {
        let Some(session) = latest(tx)? else { return Ok(false) };
        end(tx, &session)?;
        tx.record(Event::SignedOut, &session.uid, &[])?;
        Ok(session.expires_at > tx.now)
    })
    .await
}

/// Ends one of the caller's other sessions, or with no id all of them.
pub async fn end_others(ctx: &Ctx, id: Option<String>) -> Result<()> {
    ctx.write(move |tx| {
        let (own, account) = signed_in(tx)?;
        let ends = |other: &str| other != own.id && id.as_ref().is_none_or(|id| id == other);
        match end_where(tx, account.uid(), ends)? {
            0 => Ok(()),
            count => tx.record(Event::SessionsEnded, account.uid(), &[Change::removed("sessions", count)]),
        }
    })
    .await
}

pub(crate) fn live_of(tx: &mut Tx, uid: &str) -> Result<Vec<Session>> {
    let mut live = sessions::of_user(tx.conn, uid)?;
    live.retain(|session| session.expires_at > tx.now);
    Ok(live)
}

pub struct Activity {
    pub current_id: String,
    pub sessions: Vec<Session>,
    pub recent: Vec<AuditEntry>,
}

pub async fn activity(ctx: &Ctx) -> Result<Activity> {
    ctx.read(|tx| {
        let (own, account) = signed_in(tx)?;
        let recent = audit::latest_of_user(tx.conn, account.uid(), Event::FOR_STAFF_ONLY, 20)?;
        Ok(Activity { current_id: own.id, sessions: live_of(tx, account.uid())?, recent })
    })
    .await
}
