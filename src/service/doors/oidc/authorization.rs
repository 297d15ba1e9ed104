//! From a client's request to its code.
//!
//! A request travels sealed in the URL while the person signs in or registers, so a stranger's requests store nothing.

use std::sync::Arc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use time::Duration;
use url::Url;

use super::tokens::{self, Terms};
use super::{Refusal, clients, refuse};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::oidc::{self, Assurance, Scopes};
use crate::domain::partner::Api;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::consents;
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::{challenges, credentials};
use crate::service::kernel::{App, Ctx, Error, Fault, Named, Partner, Result, Tx};
use crate::store::grants::{self, Grant};
use crate::store::oidc_tokens;
use crate::store::read_ahead::Depth;

const LABEL: &str = "authorization request";
/// Long enough to register, with a break.
const LIFETIME: Duration = Duration::hours(2);

/// Where an answer goes. Until this is known to be the client's own, nothing is sent anywhere.
#[derive(Clone, Serialize, Deserialize)]
pub struct WayBack {
    pub client_id: String,
    pub redirect_uri: String,
    pub state: Option<String>,
    pub is_by_post: bool,
}

impl WayBack {
    pub async fn check(&self, ctx: &Ctx) -> Result<(Arc<Partner>, Url)> {
        let client = clients::find(ctx, &self.client_id).await?.ok_or(InputError::UnknownClient).named("client_id")?;
        let url = oidc::registered(&client.oidc.redirect_uris, &self.redirect_uri);
        Ok((client, url.ok_or(InputError::UrlNotRegistered).named("redirect_uri")?))
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    pub way_back: WayBack,
    pub scopes: Scopes,
    pub nonce: Option<String>,
    pub code_challenge: Option<String>,
    /// `prompt=none`
    pub is_silent: bool,
    pub asks_for_consent: bool,
    /// `prompt=login` is a greatest age of zero.
    pub max_age_secs: Option<i64>,
    /// Whom its `id_token_hint` names.
    pub sub: Option<String>,
    pub login_hint: Option<String>,
    pub wants_second_factor: bool,
    pub made_at: Time,
    /// Of the session's token at that time. Each sign-in gives a new one.
    pub token_hash: Option<String>,
}

impl Request {
    pub fn seal(&self, app: &App) -> Result<String> {
        let json = serde_json::to_vec(self).map_err(Fault::caused_by)?;
        Ok(BASE64_URL_SAFE_NO_PAD.encode(app.keys.seal_bytes(LABEL, &json)?))
    }

    pub fn open(app: &App, sealed: &str) -> Result<Self> {
        let json = BASE64_URL_SAFE_NO_PAD.decode(sealed).ok().and_then(|bytes| app.keys.open_bytes(LABEL, &bytes));
        json.and_then(|json| serde_json::from_slice(&json).ok()).ok_or(Error::Gone)
    }

    fn was_followed_by(&self, session: &Session) -> bool {
        session.created_at >= self.made_at && self.token_hash.as_ref() != Some(&session.token_hash)
    }
}

pub enum Next {
    SignIn,
    Consent(Box<Account>),
    /// The challenge with this id asks for the user's second factor.
    Prove(String),
    /// The client wants one that the user has not shown, and either has none or is not yet on our page.
    OfferSecondFactor,
    Code(String),
}

/// What the person has just answered on our page.
#[derive(Clone, Default)]
pub struct Answered {
    pub consents: bool,
    pub goes_without_second_factor: bool,
    /// The page, for any other step to come back to.
    pub at: Option<LocalPath>,
}

pub async fn next(ctx: &Ctx, request: &Request, answered: Answered) -> Result<Next, Refusal> {
    let ((client, _), request) = (request.way_back.check(ctx).await?, request.clone());
    if client.oidc.is_public && request.code_challenge.is_none() {
        return refuse("invalid_request", "a public client must send code_challenge, with code_challenge_method=S256");
    } else if let Some(allowed) = client.oidc.scopes.as_ref().filter(|allowed| !allowed.covers(&request.scopes)) {
        return refuse("invalid_scope", format!("this client may ask only for: {allowed}"));
    } else if request.made_at + LIFETIME <= ctx.app.now() {
        return refuse("login_required", "the request has expired: begin again");
    }
    let (is_silent, consents, is_on_our_page) = (request.is_silent, answered.consents, answered.at.is_some());
    let judge = move |tx: &mut Tx| judge(tx, &client, &request, &answered);
    let mut judged = match &ctx.caller.session_token {
        None => Judged::Next(Next::SignIn),
        Some(_) if consents => ctx.write(judge.clone()).await?,
        Some(_) if is_on_our_page => Judged::NeedsTransaction,
        // Like a ticket, a code need not outlive a power cut. Its redemption is synced.
        Some(_) => ctx.write_one(judge.clone()).await?,
    };
    if let Judged::NeedsTransaction = judged {
        judged = ctx.write_unsynced(judge).await?;
    }
    match judged {
        Judged::NeedsTransaction => Err(Fault::internal("a transaction asked for one").into()),
        Judged::SomeoneElse => refuse("login_required", "someone other than the user of id_token_hint has signed in"),
        Judged::Next(Next::SignIn) if is_silent => refuse("login_required", "the user must sign in"),
        Judged::Next(Next::Consent(_)) if is_silent => {
            refuse("consent_required", "the user has not allowed these scopes")
        }
        Judged::Next(Next::OfferSecondFactor) if is_silent => {
            refuse("interaction_required", "the user has shown no second factor")
        }
        Judged::Next(next) => Ok(next),
    }
}

enum Judged {
    Next(Next),
    SomeoneElse,
    /// There is more to write than a code, or its session or grant has just changed.
    NeedsTransaction,
}

/// What was shown, less what would make a sign-in seem stronger or fresher than it was.
fn to_report(
    shown: &[(SignInMethod, Time)],
    session: &Session,
    latest: Time,
    max_age_secs: Option<i64>,
) -> Vec<SignInMethod> {
    // The steps of one sign-in take a few minutes.
    let is_fresh =
        |at: Time| max_age_secs.is_none_or(|most| latest <= at + Duration::seconds(most) + Duration::minutes(5));
    // A password that is typed after a sign-in by code may have been set with that code.
    let began_with_code = matches!(session.method, SignInMethod::Code | SignInMethod::EmailCode);
    let counts = |method: SignInMethod, at| method.is_second_factor() || !began_with_code || at <= session.created_at;
    let reported: Vec<_> =
        shown.iter().filter(|(method, at)| counts(*method, *at) && is_fresh(*at)).map(|(method, _)| *method).collect();
    if reported.is_empty() { shown.iter().rev().take(1).map(|(method, _)| *method).collect() } else { reported }
}

fn judge(tx: &mut Tx, client: &Partner, request: &Request, answered: &Answered) -> Result<Judged> {
    sessions::read_ahead(tx, Depth::Account)?;
    let (session, account) = match sessions::signed_in(tx) {
        Err(Error::SignedOut) => return Ok(Judged::Next(Next::SignIn)),
        signed_in => signed_in?,
    };
    let shown = sessions::authentications(tx, &session)?;
    let authenticated_at = shown.iter().map(|(_, at)| *at).max().unwrap_or(session.created_at);
    let methods = to_report(&shown, &session, authenticated_at, request.max_age_secs);
    let is_someone_else = request.sub.as_deref().is_some_and(|sub| sub != account.uid());
    let is_too_old = request.max_age_secs.is_some_and(|most| authenticated_at + Duration::seconds(most) <= tx.now);
    if !request.was_followed_by(&session) && (is_someone_else || is_too_old) {
        return Ok(Judged::Next(Next::SignIn));
    } else if is_someone_else {
        return Ok(Judged::SomeoneElse);
    }
    if request.wants_second_factor && !methods.iter().any(|method| method.is_second_factor()) {
        let has_one = !credentials::second_factors(tx, account.uid())?.is_empty();
        if has_one && answered.at.is_some() {
            return Ok(Judged::Next(Next::Prove(challenges::ask_for_second_factor(
                tx,
                &session,
                answered.at.clone(),
            )?)));
        } else if has_one || (Assurance::of(&methods) == Assurance::Single && !answered.goes_without_second_factor) {
            return Ok(Judged::Next(Next::OfferSecondFactor));
        }
    }
    let stored = grants::scopes(tx.conn, account.uid(), &client.id, Api::Oidc)?;
    let granted = stored.as_deref().map(Scopes::parse);
    let is_granted = granted.as_ref().is_some_and(|granted| granted.covers(&request.scopes));
    if answered.consents {
        consents::record(tx, account.uid(), &client.id, &request.scopes.to_string())?;
    } else if request.asks_for_consent || !(is_granted || client.oidc.is_first_party) {
        return Ok(Judged::Next(Next::Consent(Box::new(account))));
    }
    if !is_granted && !tx.is_transaction {
        return Ok(Judged::NeedsTransaction);
    } else if !is_granted {
        let scopes = granted.unwrap_or_default().and(&request.scopes).to_string();
        let grant = Grant {
            uid: session.uid.clone(),
            partner_id: client.id.clone(),
            api: Api::Oidc,
            scopes,
            granted_at: tx.now,
        };
        grants::insert_if_new(tx.conn, &grant)?;
        grants::set_scopes(tx.conn, &grant)?;
    }
    let terms = Terms {
        redirect_uri: request.way_back.redirect_uri.clone(),
        code_challenge: request.code_challenge.clone(),
        nonce: request.nonce.clone(),
    };
    let (code, family) =
        tokens::new_code(tx, &client.id, &session, &request.scopes, (&methods, authenticated_at), &terms)?;
    if tx.is_transaction {
        oidc_tokens::insert_family(tx.conn, &family)?;
    } else if !oidc_tokens::insert_if_allowed(tx.conn, &family, &session.token_hash, &stored.unwrap_or_default())? {
        return Ok(Judged::NeedsTransaction);
    }
    Ok(Judged::Next(Next::Code(code)))
}

/// Lets a request tell a sign-in that follows it from one that came before.
pub fn token_hash(ctx: &Ctx) -> Option<String> {
    ctx.caller.session_token.as_ref().map(|token| sessions::hash_of_token(&ctx.app, token))
}
