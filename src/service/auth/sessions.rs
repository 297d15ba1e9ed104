//! Sessions of browsers and of wallet apps.

use time::Duration;

use super::known_browsers::{self, KnownBrowser};
use super::single_logout;
use crate::domain::event::Event;
use crate::domain::session::{MAX_AGE, MOST_SESSIONS, SignInMethod};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::contacts;
use crate::service::kernel::{App, Ctx, Error, Result, Tx, random};
pub use crate::store::audit::AuditEntry;
use crate::store::read_ahead::{Depth, Key, SignInFacts};
pub use crate::store::sessions::Session;
use crate::store::{authentications, challenges, codes, sessions};

/// Writing down every use would make each page a write.
const TOUCH_EVERY: Duration = Duration::seconds(5);

const RECENT: Duration = Duration::minutes(10);

/// What a browser or an app keeps of a sign-in.
pub(crate) struct Tokens {
    pub session: String,
    pub known_browser: Option<String>,
}

/// A new token, and its hash.
pub(super) fn new_token(tx: &Tx) -> (String, String) {
    let token = format!("TGT-{}", random::letters_and_digits(40));
    let hash = token_hash(tx, &token);
    (token, hash)
}

pub(crate) fn token_hash(tx: &Tx, token: &str) -> String {
    hash_of_token(tx.app, token)
}

pub(crate) fn hash_of_token(app: &App, token: &str) -> String {
    app.keys.hash(&["session", token])
}

/// The caller's session, if it is live. One that a code alone stands behind is no good on our own pages.
pub(crate) fn current(tx: &mut Tx) -> Result<Option<Session>> {
    let (is_in_browser, now) = (tx.caller.browser.is_some(), tx.now);
    let is_good = |it: &Session| it.expires_at > now && !(is_in_browser && it.method == SignInMethod::PasswordByCode);
    let Some(token) = &tx.caller.session_token else { return Ok(None) };
    Ok(live_or_idled(tx, token, !is_in_browser)?.filter(is_good))
}

/// The live session that a partner holds this token for.
pub(crate) fn of_rest_token(tx: &mut Tx, token: &str) -> Result<Option<Session>> {
    Ok(live_or_idled(tx, token, true)?.filter(|session| session.expires_at > tx.now))
}

/// Of the caller's session and its user.
pub(crate) fn read_ahead(tx: &mut Tx, depth: Depth) -> Result<()> {
    let Some(hash) = tx.caller.session_token.as_ref().map(|token| token_hash(tx, token)) else { return Ok(()) };
    match known(tx, |it| it.token_hash == hash) {
        Some(session) => tx.read_ahead(Key::Uid(&session.uid), depth),
        None => tx.read_ahead(Key::Session(&hash), depth),
    }
}

/// One that this request has read already.
fn known(tx: &Tx, is_it: impl Fn(&Session) -> bool) -> Option<Session> {
    let resumed = tx.caller.resumed.as_deref().filter(|_| !tx.is_transaction);
    tx.ahead().and_then(|it| it.session.as_ref()).into_iter().chain(resumed).find(|it| is_it(it)).cloned()
}

pub(crate) fn live_by_id(tx: &mut Tx, id: &str) -> Result<Option<Session>> {
    match known(tx, |it| it.id == id) {
        Some(session) => Ok(Some(session).filter(|it| it.expires_at > tx.now)),
        None => Ok(sessions::find_live(tx.conn, id, tx.now)?),
    }
}

fn live_or_idled(tx: &mut Tx, token: &str, or_rest_token: bool) -> Result<Option<Session>> {
    let hash = token_hash(tx, token);
    let known = known(tx, |it| it.token_hash == hash);
    let session = match known.map_or_else(|| sessions::by_token(tx.conn, &hash), |it| Ok(Some(it)))? {
        None if or_rest_token => sessions::by_rest_token(tx.conn, &hash)?,
        found => found,
    };
    Ok(session.filter(|session| session.app_id == tx.caller.app_id))
}

/// The caller's browser, if it has signed in to this account before or is signed in to it now.
pub(crate) fn known_browser(tx: &mut Tx, uid: &str) -> Result<Option<KnownBrowser>> {
    match known_browsers::recognise(tx, uid)? {
        None if tx.caller.browser.is_some() => {
            Ok(current(tx)?.filter(|it| it.uid == uid).map(|it| KnownBrowser { id: it.id, since: it.created_at }))
        }
        known => Ok(known),
    }
}

/// Gives the caller's browser a new token for this session, so that no copy of the old one works there.
pub(crate) fn move_to_new_token(tx: &mut Tx, session: &Session, browser: Option<&KnownBrowser>) -> Result<Tokens> {
    let (token, hash) = new_token(tx);
    sessions::set_token(tx.conn, &session.id, &hash)?;
    Ok(Tokens { session: token, known_browser: known_browsers::remember(tx, &session.uid, browser)? })
}

/// The caller's session even if it has idled out, which it does while they work inside a service.
pub(crate) fn latest(tx: &mut Tx) -> Result<Option<Session>> {
    let Some(token) = &tx.caller.session_token else { return Ok(None) };
    live_or_idled(tx, token, tx.caller.browser.is_none())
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

pub(super) fn idle_expiry(tx: &Tx, signed_in_at: Time) -> Time {
    (tx.now + Duration::seconds(tx.app.settings.session.idle_secs.into())).min(signed_in_at + MAX_AGE)
}

/// Counts as a use of the browser's session. True if it has one.
pub async fn resume(ctx: &Ctx) -> Result<bool> {
    Ok(resumed(ctx).await?.is_some())
}

/// `resume`, which gives the session.
pub(crate) async fn resumed(ctx: &Ctx) -> Result<Option<Session>> {
    if ctx.caller.session_token.is_none() {
        return Ok(None);
    }
    let Some(session) = ctx.read_by_key(current).await? else { return Ok(None) };
    note_use(ctx, &session).await.map(|()| Some(session))
}

pub(crate) async fn note_use(ctx: &Ctx, session: &Session) -> Result<()> {
    let idle = Duration::seconds(ctx.app.settings.session.idle_secs.into());
    if session.last_used_at + TOUCH_EVERY.min(idle / 10) <= ctx.app.now() {
        let session = session.clone();
        ctx.write_one(move |tx| {
            let expires_at = idle_expiry(tx, session.created_at).max(session.expires_at);
            Ok(sessions::touch(tx.conn, &session.id, tx.now, expires_at)?)
        })
        .await?;
    }
    Ok(())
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

pub(crate) fn end(tx: &mut Tx, session: &Session) -> Result<()> {
    end_where(tx, &session.uid, |id| id == session.id).map(drop)
}

/// Ends the user's sessions whose ids `ends` holds for, here and at every service that they entered.
pub(crate) fn end_where(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<usize> {
    single_logout::log_out(tx, uid, &ends)?;
    void_what_they_began(tx, uid, &ends)?;
    let mut ending = sessions::of_user(tx.conn, uid)?;
    ending.retain(|session| ends(&session.id));
    ending.iter().try_for_each(|session| sessions::delete(tx.conn, &session.id))?;
    Ok(ending.iter().filter(|session| session.expires_at > tx.now).count())
}

/// For sessions that may be a thief's: what sites were given for offline access ends too, even of a session that is long over.
fn end_for_safety(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<usize> {
    single_logout::void_tokens(tx, uid, |family| ends(&family.session_id))?;
    end_where(tx, uid, ends)
}

fn void_what_they_began(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<()> {
    let mut awaited = Vec::new();
    for (id, contact, session_id) in challenges::of_user(tx.conn, uid)? {
        if session_id.is_some_and(|session| ends(&session)) {
            codes::void(tx.conn, &id, &contact)?;
            challenges::delete(tx.conn, &id)?;
        } else {
            awaited.push(contact);
        }
    }
    // Apps send the waiting email back with other changes, which would get a thief's address a new link.
    let account = accounts::load(tx, uid)?;
    match &account.user.pending_email {
        Some(email) if !awaited.contains(email) => contacts::set_pending_email(tx, &account, None),
        _ => Ok(()),
    }
}

/// Makes room for one more session.
pub(super) fn end_least_used(tx: &mut Tx, uid: &str) -> Result<()> {
    if tx.fact(uid, |it: &SignInFacts| Some(it.sessions), |conn| sessions::count_of_user(conn, uid))?
        < MOST_SESSIONS as i64
    {
        return Ok(());
    }
    let mut all = sessions::of_user(tx.conn, uid)?;
    // An app's token is not touched when it is used, so those that have run out go first.
    all.sort_by_key(|session| session.expires_at <= tx.now);
    let spare: Vec<_> = all.into_iter().skip(MOST_SESSIONS - 1).map(|session| session.id).collect();
    end_where(tx, uid, |id| spare.iter().any(|it| it == id)).map(drop)
}

/// What was shown in a session, and when. One from before these were recorded has what began it.
pub(crate) fn authentications(tx: &mut Tx, session: &Session) -> Result<Vec<(SignInMethod, Time)>> {
    let recorded = authentications::of_session(tx.conn, &session.id)?;
    Ok(if recorded.is_empty() { vec![(session.method, session.created_at)] } else { recorded })
}

/// What was shown in it lately enough to allow a change to the ways in.
pub(crate) fn recently_shown(tx: &mut Tx, session: &Session) -> Result<Vec<SignInMethod>> {
    Ok(authentications(tx, session)?
        .into_iter()
        .filter(|(_, at)| tx.now < *at + RECENT)
        .map(|(method, _)| method)
        .collect())
}

/// Ends these sessions and forgets every browser but the caller's. Gives how many ended, and its new cookie.
pub(crate) fn end_and_forget(tx: &mut Tx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<(usize, Option<String>)> {
    // A session alone, which may be a stolen cookie, does not make a browser known.
    let browser = known_browsers::recognise(tx, uid)?;
    let ended = end_for_safety(tx, uid, ends)?;
    known_browsers::forget_all(tx, uid)?;
    Ok((ended, browser.map_or(Ok(None), |browser| known_browsers::remember(tx, uid, Some(&browser)))?))
}

/// After a change to the ways in, which any other session or browser may have used. Gives this browser's new cookie.
pub(crate) fn shut_out_others(tx: &mut Tx, own: &Session) -> Result<Option<String>> {
    end_and_forget(tx, &own.uid, |id| id != own.id).map(|(_, cookie)| cookie)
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

pub(crate) fn live_of(tx: &mut Tx, uid: &str) -> Result<Vec<Session>> {
    let mut live = sessions::of_user(tx.conn, uid)?;
    live.retain(|session| session.expires_at > tx.now);
    Ok(live)
}
