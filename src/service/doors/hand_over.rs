//! `SetCookie.jsp`: a link that puts a session begun over REST into a browser.

use url::Url;

use super::sso;
use crate::domain::assurance::{Proof, common_holders};
use crate::domain::cas::HAND_OVER_WINDOW;
use crate::domain::local_path::LocalPath;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::auth::evidence::Evidence;
use crate::service::auth::known_browsers::{self, KnownBrowser};
use crate::service::auth::permits::Requester;
use crate::service::auth::sessions;
use crate::service::auth::sign_in::{self, Entry};
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, throttle};
use crate::store;
use crate::store::sessions::Session;

/// The result of following a hand-over link.
pub(crate) enum Offer {
    /// This browser has the session already.
    Held,
    Taken(Entry),
    /// The person must first say that this account is theirs.
    Ask(Box<Account>),
}

pub async fn is_a_services_origin(ctx: &Ctx, url: &Url) -> Result<bool> {
    let partners = sso::sso_partners(ctx).await?;
    Ok(partners.iter().flat_map(|partner| &partner.urls).any(|registered| registered.origin() == url.origin()))
}

fn offered(tx: &mut ReadTx, token: &str) -> Result<Session> {
    // The token must be the session's current one.
    // A token already handed over is refused, even if a later sign-in has renewed its session.
    let session = sessions::of_rest_token(tx, token)?.filter(|it| it.token_hash == sessions::token_hash(tx, token));
    session.filter(|session| tx.now < session.created_at + HAND_OVER_WINDOW).ok_or(Error::Gone)
}

fn is_held(tx: &mut ReadTx, token: &str) -> Result<bool> {
    Ok(sessions::of_rest_token(tx, token)?.zip(sessions::current(tx)?).is_some_and(|(theirs, own)| theirs.id == own.id))
}

/// Whose session a link offers to this browser.
pub async fn offered_account(ctx: &Ctx, token: String) -> Result<Account> {
    ctx.read(move |tx| {
        let session = offered(tx, &token)?;
        if throttle::is_taken(tx, "hand over", &session.id)? {
            Err(Error::Gone)
        } else {
            accounts::load(tx, &session.uid)
        }
    })
    .await
}

/// Hands the session over without asking only if the referrer is a registered service, since anyone else may have sent
/// the link to a victim.
pub(crate) async fn consider(ctx: &Ctx, token: String, referer: Option<Url>, next: Option<LocalPath>) -> Result<Offer> {
    let is_from_a_service = match &referer {
        Some(url) => is_a_services_origin(ctx, url).await?,
        None => false,
    };
    let offered = token.clone();
    if is_from_a_service || ctx.read(move |tx| is_held(tx, &offered)).await? {
        return take(ctx, token, next).await;
    }
    offered_account(ctx, token).await.map(|account| Offer::Ask(Box::new(account)))
}

/// Spends the link and ends the browser's previous session.
/// A link works once and only briefly, or it could be used to sign a victim into the sender's account.
pub(crate) fn claim(tx: &mut WriteTx, token: &str) -> Result<Session> {
    let session = offered(tx, token)?;
    if !throttle::take_once(tx, "hand over", &session.id, HAND_OVER_WINDOW)? {
        return Err(Error::Gone);
    }
    sessions::latest(tx)?.filter(|own| own.id != session.id).map_or(Ok(()), |own| sessions::end(tx, &own))?;
    Ok(session)
}

/// The browser gets a new token. The partner's token, which has been exposed in a URL, then works only over REST.
/// `next` is where to go after a further proof.
pub(crate) async fn take(ctx: &Ctx, token: String, next: Option<LocalPath>) -> Result<Offer> {
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        if is_held(tx, &token)? {
            return Ok(Offer::Held);
        }
        let session = claim(tx, &token)?;
        if session.method == SignInMethod::PasswordByCode {
            let Requester { own, situation, .. } = Requester::of_session(tx, &session.id)?;
            // However often the weak password was typed, the browser gets it as the one that began the session.
            let as_weak = |proof: Proof| match proof.method {
                SignInMethod::Password => Proof { method: SignInMethod::PasswordByCode, ..proof },
                _ => proof,
            };
            let shown = situation.shown.into_iter().map(as_weak).collect();
            let (owner, evidence) =
                (Requester::of(tx, own)?, Evidence { shown, is_handed_over: true, ..Evidence::default() });
            return sign_in::enter(tx, &owner, evidence, next.clone()).map(Offer::Taken);
        }
        store::sessions::set_rest_token(tx.conn, &session.id, Some(&session.token_hash))?;
        let Requester { own, situation, .. } = Requester::of_session(tx, &session.id)?;
        let browser = known_browsers::recognise(tx, &session.uid, own.passwords.browser_epoch());
        let browser = browser.unwrap_or_else(|| KnownBrowser::new(tx)).vouched_for_by(common_holders(&situation.shown));
        Ok(Offer::Taken(Entry::Done(sessions::move_to_new_token(tx, &session, Some(&browser))?)))
    })
    .await
}
