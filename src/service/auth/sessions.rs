//! Sessions of browsers and of wallet apps.

use time::Duration;

use super::known_browsers::{self, KnownBrowser};
use super::single_logout;
use crate::domain::assurance::Things;
use crate::domain::event::Event;
use crate::domain::session::{MAX_AGE, MOST_SESSIONS, SignInMethod};
use crate::domain::time::Time;
use crate::service::account::accounts::{self, Account};
use crate::service::account::contacts;
use crate::service::kernel::{App, Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, random};
pub use crate::store::audit::AuditEntry;
use crate::store::authentications::AuthenticationRow;
use crate::store::challenges::ChallengeRow;
use crate::store::facts::{self, Facts, SessionKey, facts};
pub use crate::store::sessions::Session;
use crate::store::{challenges, codes, sessions};

/// How often a session's last use is recorded. Recording every use would make each page a write.
const TOUCH_EVERY: Duration = Duration::seconds(5);

/// What a browser or an app keeps of a sign-in.
pub(crate) struct Tokens {
    pub session: String,
    pub known_browser: Option<String>,
}

/// A new token, and its hash.
pub(super) fn new_token(tx: &ReadTx) -> (String, String) {
    let token = format!("TGT-{}", random::letters_and_digits(40));
    let hash = token_hash(tx, &token);
    (token, hash)
}

pub(crate) fn token_hash(tx: &ReadTx, token: &str) -> String {
    hash_of_token(tx.app, token)
}

pub(crate) fn hash_of_token(app: &App, token: &str) -> String {
    app.keys.hash(&["session", token])
}

/// The caller's session, if it is live.
pub(crate) fn current(tx: &mut ReadTx) -> Result<Option<Session>> {
    Ok(latest(tx)?.filter(|session| is_usable(tx, session)))
}

/// `current`, together with the facts of its user.
pub(crate) fn current_with<F: Facts>(tx: &mut ReadTx) -> Result<Option<(Session, F)>> {
    let Some(hash) = tx.caller.session_token.as_ref().map(|token| token_hash(tx, token)) else { return Ok(None) };
    let found = match facts::of_session(tx.conn, SessionKey::TokenHash(&hash))? {
        None if tx.caller.browser.is_none() => match sessions::by_rest_token(tx.conn, &hash)? {
            Some(handed_over) => facts::of_session(tx.conn, SessionKey::Id(&handed_over.id))?,
            None => None,
        },
        found => found,
    };
    Ok(found.filter(|(session, _)| is_usable(tx, session)))
}

/// `current`, whoever's it is, and the facts of the user `uid`.
pub(crate) fn current_beside<F: Facts>(tx: &mut ReadTx, uid: &str) -> Result<(Option<Session>, F)> {
    match current_with(tx)? {
        Some((session, facts)) if session.uid == uid => Ok((Some(session), facts)),
        other => Ok((other.map(|(session, _)| session), accounts::load_facts(tx, uid)?)),
    }
}

/// Whether the session is live and is this app's. Browsers may not use one whose password proved no more than a code.
fn is_usable(tx: &ReadTx, session: &Session) -> bool {
    let is_too_weak = tx.caller.browser.is_some() && session.method == SignInMethod::PasswordByCode;
    session.app_id == tx.caller.app_id && session.is_live(tx.now) && !is_too_weak
}

/// The live session that a partner holds this token for.
pub(crate) fn of_rest_token(tx: &mut ReadTx, token: &str) -> Result<Option<Session>> {
    Ok(live_or_idled(tx, token, true)?.filter(|session| session.is_live(tx.now)))
}

fn live_or_idled(tx: &mut ReadTx, token: &str, or_rest_token: bool) -> Result<Option<Session>> {
    let hash = token_hash(tx, token);
    let session = match sessions::by_token(tx.conn, &hash)? {
        None if or_rest_token => sessions::by_rest_token(tx.conn, &hash)?,
        found => found,
    };
    Ok(session.filter(|session| session.app_id == tx.caller.app_id))
}

/// The caller's browser, if it has signed in to this account before or is signed in to it now.
pub(crate) fn known_browser(tx: &mut ReadTx, uid: &str) -> Result<Option<KnownBrowser>> {
    // With no cookie, there is no mark for the epoch to be checked against.
    let epoch = if tx.caller.known_browser.is_some() { known_browsers::epoch(tx, uid)? } else { 0 };
    known_browser_in_epoch(tx, uid, epoch)
}

pub(crate) fn known_browser_in_epoch(tx: &mut ReadTx, uid: &str, epoch: i64) -> Result<Option<KnownBrowser>> {
    match known_browsers::recognise(tx, uid, epoch) {
        None if tx.caller.browser.is_some() => {
            let own = current(tx)?.filter(|session| session.uid == uid);
            Ok(own.map(|session| KnownBrowser { id: session.id, since: session.created_at, counts_as: Things::ALL }))
        }
        known => Ok(known),
    }
}

/// Gives the caller's browser a new token for this session, so that no copy of the old one works there. The browser is
/// remembered as `browser`, if that is given.
pub(crate) fn move_to_new_token(tx: &mut WriteTx, session: &Session, browser: Option<&KnownBrowser>) -> Result<Tokens> {
    let (token, hash) = new_token(tx);
    sessions::set_token(tx.conn, &session.id, &hash)?;
    let epoch = known_browsers::epoch(tx, &session.uid)?;
    let known_browser = browser.and_then(|browser| known_browsers::remember(tx, &session.uid, epoch, Some(browser)));
    Ok(Tokens { session: token, known_browser })
}

/// `move_to_new_token` for a session whose other sessions have just been ended. An app cannot be given a new token, and
/// keeps its own.
pub(crate) fn renew(tx: &mut WriteTx, session: &Session, browser: Option<&KnownBrowser>) -> Result<Option<Tokens>> {
    if tx.caller.browser.is_none() {
        return Ok(None);
    }
    sessions::set_rest_token(tx.conn, &session.id, None)?;
    move_to_new_token(tx, session, browser).map(Some)
}

/// The caller's session even if it has idled out, which it does while they work inside a service.
pub(crate) fn latest(tx: &mut ReadTx) -> Result<Option<Session>> {
    let Some(token) = &tx.caller.session_token else { return Ok(None) };
    let is_a_partners = tx.caller.browser.is_none();
    live_or_idled(tx, token, is_a_partners)
}

pub(crate) fn signed_in(tx: &mut ReadTx) -> Result<(Session, Account)> {
    let (session, account) = current_with::<Account>(tx)?.ok_or(Error::SignedOut)?;
    account.check_standing()?;
    Ok((session, account))
}

pub(crate) fn account(tx: &mut ReadTx) -> Result<Account> {
    signed_in(tx).map(|(_, account)| account)
}

pub(super) fn idle_expiry(app: &App, now: Time, signed_in_at: Time) -> Time {
    (now + Duration::seconds(app.settings.session.idle_secs.into())).min(signed_in_at + MAX_AGE)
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
    let Some(session) = ctx.read(current).await? else { return Ok(None) };
    note_use(ctx, &session).await.map(|()| Some(session))
}

pub(crate) async fn note_use(ctx: &Ctx, session: &Session) -> Result<()> {
    let (idle, now) = (Duration::seconds(ctx.app.settings.session.idle_secs.into()), ctx.app.now());
    if now < session.last_used_at + TOUCH_EVERY.min(idle / 10) {
        return Ok(());
    }
    let expires_at = idle_expiry(&ctx.app, now, session.created_at).max(session.expires_at);
    ctx.execute(sessions::note_use(session.id.clone(), now, expires_at)).await.map(drop)
}

/// Whether the session is live. This does not count as a use.
pub async fn is_live(ctx: &Ctx) -> Result<bool> {
    Ok(ctx.read(current).await?.is_some())
}

/// Makes a live session last `timeout` from now, though never past its greatest age.
pub async fn keep_alive(ctx: &Ctx, timeout: Duration) -> Result<()> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let (session, _) = signed_in(tx)?;
        Ok(sessions::touch(tx.conn, &session.id, tx.now, (tx.now + timeout).min(session.created_at + MAX_AGE))?)
    })
    .await
}

pub(crate) fn end(tx: &mut WriteTx, session: &Session) -> Result<()> {
    end_where(tx, &session.uid, |id| id == session.id).map(drop)
}

facts! {
    struct SignIns {
        account: Account,
        sessions: Vec<Session>,
        challenges: Vec<ChallengeRow>,
    }
}

/// Ends the user's sessions whose ids `ends` holds for, here and at every service that they entered.
pub(crate) fn end_where(tx: &mut WriteTx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<usize> {
    single_logout::log_out(tx, uid, &ends)?;
    let SignIns { account, sessions: mut ending, challenges } = accounts::load_facts(tx, uid)?;
    cancel_challenges_of(tx, &account, challenges, &ends)?;
    ending.retain(|session| ends(&session.id));
    ending.iter().try_for_each(|session| sessions::delete(tx.conn, &session.id))?;
    Ok(ending.iter().filter(|session| session.is_live(tx.now)).count())
}

fn cancel_challenges_of(
    tx: &mut WriteTx,
    account: &Account,
    all: Vec<ChallengeRow>,
    ends: impl Fn(&str) -> bool,
) -> Result<()> {
    let mut awaited = Vec::new();
    for ChallengeRow { id, contact, session_id, .. } in all {
        if session_id.is_some_and(|session| ends(&session)) {
            codes::void(tx.conn, &id, &contact)?;
            challenges::delete(tx.conn, &id)?;
        } else {
            awaited.push(contact);
        }
    }
    // Clear a pending email that has no challenge left. Apps resubmit it with other changes, which would send a thief's
    // address a new link.
    match &account.user.pending_email {
        Some(email) if !awaited.contains(email) => contacts::set_pending_email(tx, account, None),
        _ => Ok(()),
    }
}

/// Makes room for one more session, for a user who has the most that are allowed.
pub(super) fn end_least_used(tx: &mut WriteTx, uid: &str) -> Result<()> {
    let mut all = sessions::of_user(tx.conn, uid)?;
    // An app's token is not touched when it is used, so those that have run out go first.
    all.sort_by_key(|session| !session.is_live(tx.now));
    let spare: Vec<_> = all.into_iter().skip(MOST_SESSIONS - 1).map(|session| session.id).collect();
    end_where(tx, uid, |id| spare.iter().any(|it| it == id)).map(drop)
}

/// The methods shown in a session, and when, oldest first. A session with none recorded gives the method that began it.
pub(crate) fn methods_shown(session: &Session, of_user: &[AuthenticationRow]) -> Vec<(SignInMethod, Time)> {
    let mut shown: Vec<_> =
        of_user.iter().filter(|it| it.session_id == session.id).map(|it| (it.method, it.at)).collect();
    shown.sort_by_key(|(method, at)| (*at, method.as_str()));
    if shown.is_empty() { vec![(session.method, session.created_at)] } else { shown }
}

/// Ends sessions that may be a thief's, and returns how many were live. It also forgets every browser, and voids all of
/// sites' tokens, since a thief may have copied even the session that is kept.
pub(crate) fn end_and_forget(tx: &mut WriteTx, uid: &str, ends: impl Fn(&str) -> bool) -> Result<usize> {
    single_logout::void_tokens(tx, uid, |_| true)?;
    known_browsers::forget_all(tx, uid)?;
    end_where(tx, uid, ends)
}

/// `end_and_forget` from the session `own`, which gets new tokens.
pub(crate) fn end_from(
    tx: &mut WriteTx,
    own: &Session,
    ends: impl Fn(&str) -> bool,
) -> Result<(usize, Option<Tokens>)> {
    // A session alone, which may be a stolen cookie, does not make a browser known.
    let epoch = known_browsers::epoch(tx, &own.uid)?;
    let browser = known_browsers::recognise(tx, &own.uid, epoch);
    let ended = end_and_forget(tx, &own.uid, |id| id != own.id && ends(id))?;
    Ok((ended, renew(tx, own, browser.as_ref())?))
}

/// Ends all of the user's other sessions, after a change to how they sign in.
pub(crate) fn shut_out_others(tx: &mut WriteTx, own: &Session) -> Result<Option<Tokens>> {
    end_from(tx, own, |_| true).map(|(_, tokens)| tokens)
}

/// Signs out, and returns true if the session was live. Services are told even if the session has idled out.
pub async fn sign_out(ctx: &Ctx) -> Result<bool> {
    ctx.write(|tx| {
        let Some(session) = latest(tx)? else { return Ok(false) };
        end(tx, &session)?;
        tx.record(Event::SignedOut, &session.uid, &[])?;
        Ok(session.is_live(tx.now))
    })
    .await
}

pub(crate) fn live_of(tx: &mut ReadTx, uid: &str) -> Result<Vec<Session>> {
    let mut live = sessions::of_user(tx.conn, uid)?;
    live.retain(|session| session.is_live(tx.now));
    Ok(live)
}
