//! Signing in through a provider such as WeChat. A trip is one redirect to the provider and its callback.

use serde::{Deserialize, Serialize};
use time::Duration;
use url::Url;

use super::challenges::{self, Challenge};
use super::evidence::Evidence;
use super::intent::{Intent, Newcomer};
use super::passed::{Passed, Then};
use super::permits::{self, Requester};
use super::repeats::IdempotentRequest;
use super::{answers, sessions, upstream_links};
use crate::domain::agreement::Agreement;
use crate::domain::assurance::{Action, Proof};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::mobile::Mobile;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, random, stash, throttle};
use crate::upstreams::{Failure, PendingSignIn, Person, Surroundings};

const LIFETIME: Duration = Duration::minutes(20);
/// A trip is kept after it has expired, so that the page which says so can still lead where the person was going.
const KEPT_FOR: Duration = Duration::hours(2);
const POLL: std::time::Duration = std::time::Duration::from_millis(100);
/// How often a duplicate callback polls. In all it waits longer than a call to a provider may take.
const POLLS: usize = 120;

#[derive(Clone, Serialize, Deserialize)]
struct PendingAuthorization {
    trip: PendingSignIn,
    next: Option<LocalPath>,
    /// A callback is exchanging the code now.
    is_claimed: bool,
    began_at: Option<Time>,
    /// The session whose user is linking the provider to their account, if the trip is not a sign-in.
    links_in: Option<String>,
}

/// How a provider sent the browser back.
pub(crate) enum Callback {
    Code(String),
    Declined,
    /// Any error of OAuth 2 but the person's own refusal.
    Error(String),
}

/// Why a trip ended without a sign-in.
pub(crate) enum SignInFailure {
    Declined,
    NotAPerson,
    Failed,
}

pub(crate) enum Return {
    Passed(Box<Passed>),
    SignInFailure(SignInFailure, Option<LocalPath>),
}

pub(crate) fn surroundings(ctx: &Ctx) -> Surroundings {
    Surroundings::of(ctx.caller.user_agent.as_deref())
}

/// A stash name that includes the browser, so that no one can make another person's browser finish their sign-in.
fn name<'a>(tx: &ReadTx<'a>, what: &'a str, provider: &'a str, state: &'a str) -> [&'a str; 4] {
    [what, tx.caller.browser.as_deref().unwrap_or_default(), provider, state]
}

/// The stash name of a person whom a provider identified and who has no account linked. It includes the known-browser
/// cookie, which changes at each sign-in, so that the next person at this browser cannot pick the entry up.
fn newcomers_name<'a>(tx: &ReadTx<'a>) -> [&'a str; 4] {
    name(tx, "newcomer", tx.caller.known_browser.as_deref().unwrap_or_default(), "")
}

pub(crate) fn note_failure(provider: &str, failure: &Failure) {
    if let Failure::Unavailable(cause) = failure {
        tracing::warn!(provider, cause, "a sign-in provider failed");
    }
}

/// Where to send the browser, unless the provider cannot be reached. With `links`, the trip links the provider to the
/// signed-in user.
pub(crate) async fn begin(ctx: &Ctx, provider: String, links: bool, next: Option<LocalPath>) -> Result<Option<Url>> {
    let trip = PendingSignIn {
        state: random::letters_and_digits(32),
        secret: random::letters_and_digits(64),
        redirect_uri: ctx.app.url(&format!("/login/{provider}/callback")),
        is_inside_wechat: surroundings(ctx) == Surroundings::WeChat,
    };
    let away = PendingAuthorization { trip: trip.clone(), next, is_claimed: false, began_at: None, links_in: None };
    let key = provider.clone();
    ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        throttle::limit_per_address(tx, "trips")?;
        let permitted = links.then(|| permits::obtain(tx, Action::AddLinkedAccount)).transpose()?;
        let links_in = permitted.and_then(|it| it.session_id);
        let away = PendingAuthorization { began_at: Some(tx.now), links_in, ..away.clone() };
        stash::put(tx, &name(tx, "trip", &key, &away.trip.state), &away, KEPT_FOR)
    })
    .await?;
    Ok(ctx.app.upstreams.authorize_url(&provider, &trip).await.inspect_err(|it| note_failure(&provider, it)).ok())
}

/// Claims the trip for one callback. WeChat's callback can come twice and its code works once, so the second waits for
/// the first to finish, and then gets `Gone`.
async fn claim(ctx: &Ctx, provider: &str, state: &str) -> Result<PendingAuthorization> {
    for _ in 0..POLLS {
        let (provider, state) = (provider.to_owned(), state.to_owned());
        let claimed = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let name = name(tx, "trip", &provider, &state);
            let away: PendingAuthorization = stash::get(tx, &name)?.ok_or(Error::Gone)?;
            if !away.is_claimed {
                stash::put(tx, &name, &PendingAuthorization { is_claimed: true, ..away.clone() }, LIFETIME)?;
            }
            Ok(away)
        });
        match claimed.await? {
            PendingAuthorization { is_claimed: true, .. } => tokio::time::sleep(POLL).await,
            away => return Ok(away),
        }
    }
    Err(Error::Gone)
}

pub(crate) async fn finish(ctx: &Ctx, provider: &str, state: &str, callback: Callback) -> Result<Return> {
    let code = if let Callback::Code(code) = &callback { code.as_str() } else { "" };
    let (tap, mut setback) = (IdempotentRequest::new(ctx, state, code), (SignInFailure::Failed, None));
    let end_trip = {
        let (provider, state) = (provider.to_owned(), state.to_owned());
        move |tx: &mut WriteTx| stash::remove(tx, &name(tx, "trip", &provider, &state))
    };
    let attempt = async {
        let away = claim(ctx, provider, state).await?;
        let outcome = match identify(ctx, provider, &away, &callback).await {
            Ok(person) => {
                let end_trip = end_trip.clone();
                tap.write(ctx, move |tx| end_trip(tx).and_then(|()| arrive(tx, &person, &away))).await
            }
            Err(why) => {
                setback = (why, away.next);
                Err(Error::Gone)
            }
        };
        if outcome.is_err() {
            ctx.write_with(WriteOptions::UNSYNCED, end_trip).await?;
        }
        outcome.map(|passed| answers::counted(ctx, passed))
    };
    match tap.run_or_replay(ctx, attempt).await {
        Err(Error::Gone) => Ok(Return::SignInFailure(setback.0, setback.1)),
        outcome => outcome.map(|passed| Return::Passed(Box::new(passed))),
    }
}

async fn identify(
    ctx: &Ctx,
    provider: &str,
    away: &PendingAuthorization,
    callback: &Callback,
) -> Result<Person, SignInFailure> {
    let now = ctx.app.now();
    let identified = match callback {
        Callback::Declined => return Err(SignInFailure::Declined),
        _ if away.began_at.is_some_and(|at| at + LIFETIME <= now) => return Err(SignInFailure::Failed),
        Callback::Error(error) => Err(Failure::Unavailable(format!("it sent the browser back with {error}"))),
        Callback::Code(code) => ctx.app.upstreams.identify(provider, &away.trip, code, now).await,
    };
    identified.map_err(|failure| {
        note_failure(provider, &failure);
        if let Failure::NotAPerson = failure { SignInFailure::NotAPerson } else { SignInFailure::Failed }
    })
}

fn arrive(tx: &mut WriteTx, person: &Person, away: &PendingAuthorization) -> Result<Passed> {
    let next = away.next.clone();
    if let Some((session_id, began_at)) = away.links_in.as_ref().zip(away.began_at) {
        sessions::current(tx)?.filter(|session| session.id == *session_id).ok_or(Error::Gone)?;
        let permitted = Requester::signed_in(tx)?.asked_at(began_at).permit(Action::AddLinkedAccount)?;
        return upstream_links::link(tx, person, &permitted).map(|()| Passed::of_linking(Then::Linked, next));
    }
    match upstream_links::owner(tx, person)? {
        Some(account) => {
            let mut evidence = Evidence::of(Proof::plain(SignInMethod::Upstream, tx.now));
            // The proof page sends a signed-in user here for a second proof, so their first must not be lost.
            if let Some(session) = sessions::current(tx)?.filter(|session| session.uid == account.uid()) {
                evidence.shown.extend(Requester::of_session(tx, &session.id)?.situation.recently_shown());
                evidence.is_handed_over = true;
            }
            Challenge::without_code(tx, account.uid(), evidence, next)?.advance(tx)
        }
        None => {
            stash::put(tx, &newcomers_name(tx), person, LIFETIME).map(|()| Passed::of_linking(Then::GiveMobile, next))
        }
    }
}

fn newcomer(tx: &mut ReadTx) -> Result<Person> {
    let name = newcomers_name(tx);
    stash::get(tx, &name)?.ok_or(Error::Gone)
}

/// The provider that this browser has just come from, with someone whom we do not know.
pub(crate) async fn newcomers_provider(ctx: &Ctx) -> Result<String> {
    Ok(ctx.read(newcomer).await?.provider)
}

/// Gives the id of the challenge whose code links the newcomer to this mobile's account, or makes one.
pub(crate) async fn give_mobile(
    ctx: &Ctx,
    mobile: Mobile,
    agreement: Agreement,
    next: Option<LocalPath>,
) -> Result<String> {
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let intent = Intent::Link(Newcomer { person: newcomer(tx)?, agreement: agreement.clone() });
        challenges::begin_for_owner(tx, &Contact::Mobile(mobile.clone()), intent, next.clone())
    })
    .await
}
