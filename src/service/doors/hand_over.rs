//! `SetCookie.jsp`: a link that puts a session begun over REST into a browser.

use url::Url;

use super::sso;
use crate::domain::cas::HAND_OVER_WINDOW;
use crate::domain::local_path::LocalPath;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::auth::evidence::Evidence;
use crate::service::auth::sign_in::{self, Entry};
use crate::service::auth::{known_browsers, sessions};
use crate::service::kernel::{Ctx, Error, Result, Tx, throttle};
use crate::store;
use crate::store::sessions::Session;

/// What became of the link.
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

fn offered(tx: &mut Tx, token: &str) -> Result<Session> {
    // Not one that has been handed over, though a later sign-in has made its session new again.
    let session = sessions::of_rest_token(tx, token)?.filter(|it| it.token_hash == sessions::token_hash(tx, token));
    session.filter(|session| tx.now < session.created_at + HAND_OVER_WINDOW).ok_or(Error::Gone)
}

fn is_held(tx: &mut Tx, token: &str) -> Result<bool> {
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

/// A link is followed silently only from a service's own page: anyone else may have sent it to a victim.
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

/// It works once, and only for a moment, or a link could sign a victim into its sender's account.
/// The session that the browser had ends.
pub(crate) fn claim(tx: &mut Tx, token: &str) -> Result<Session> {
    let session = offered(tx, token)?;
    if !throttle::take_once(tx, "hand over", &session.id, HAND_OVER_WINDOW)? {
        return Err(Error::Gone);
    }
    sessions::latest(tx)?.filter(|own| own.id != session.id).map_or(Ok(()), |own| sessions::end(tx, &own))?;
    Ok(session)
}

/// The browser gets a token of its own. The partner's, which has been in a URL, then works only over REST.
/// `next` is where to go after a further proof.
pub(crate) async fn take(ctx: &Ctx, token: String, next: Option<LocalPath>) -> Result<Offer> {
    ctx.write_unsynced(move |tx| {
        if is_held(tx, &token)? {
            return Ok(Offer::Held);
        }
        let session = claim(tx, &token)?;
        if session.method == SignInMethod::PasswordByCode {
            let evidence = Evidence {
                shown: sessions::authentications(tx, &session)?,
                is_handed_over: true,
                ..Evidence::default()
            };
            let account = accounts::load(tx, &session.uid)?;
            return sign_in::enter(tx, &account, evidence, next.clone()).map(Offer::Taken);
        }
        store::sessions::set_rest_token(tx.conn, &session.id, Some(&session.token_hash))?;
        let browser = known_browsers::recognise(tx, &session.uid)?;
        Ok(Offer::Taken(Entry::Done(sessions::move_to_new_token(tx, &session, browser.as_ref())?)))
    })
    .await
}
