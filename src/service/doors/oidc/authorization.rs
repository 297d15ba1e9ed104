//! The authorization endpoint: from a client's request to an authorization code.
//!
//! The request is carried encrypted in the URL while the user signs in or registers, so anonymous requests store
//! nothing.

use std::sync::Arc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use time::Duration;
use url::Url;

use super::codes::{self, NewCode, Terms};
use super::{Refusal, clients, refuse};
use crate::domain::assurance::Action;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::oidc::{self, Assurance, GrantType, Scope, Scopes};
use crate::domain::partner::Api;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::consents;
use crate::service::auth::credentials::Credentials;
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::{challenges, permits};
use crate::service::kernel::{App, Ctx, Error, Fault, Named, Partner, ReadTx, Result, WriteOptions, WriteTx};
use crate::store::Durability;
use crate::store::authentications::AuthenticationRow;
use crate::store::command::{Command, Outcome};
use crate::store::facts::facts;
use crate::store::grants::{self, Grant};
use crate::store::oidc_tokens::{self, CodeConditions, Outline};
use crate::store::user_rows::FamilyCount;

const LABEL: &str = "authorization request";
/// How long a request stays valid: enough for the user to register, with a break.
const LIFETIME: Duration = Duration::hours(2);

/// Where the response goes. Nothing is sent there until `check` confirms that the client registered the URI.
#[derive(Clone, Serialize, Deserialize)]
pub struct RedirectTarget {
    pub client_id: String,
    pub redirect_uri: String,
    pub state: Option<String>,
    pub is_by_post: bool,
}

impl RedirectTarget {
    pub async fn check(&self, ctx: &Ctx) -> Result<(Arc<Partner>, Url)> {
        let client = clients::find(ctx, &self.client_id).await?.ok_or(InputError::UnknownClient).named("client_id")?;
        let url = oidc::registered(&client.oidc.redirect_uris, &self.redirect_uri);
        Ok((client, url.ok_or(InputError::UrlNotRegistered).named("redirect_uri")?))
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    pub way_back: RedirectTarget,
    pub scopes: Scopes,
    pub nonce: Option<String>,
    pub code_challenge: Option<String>,
    /// `prompt=none`
    pub is_silent: bool,
    pub asks_for_consent: bool,
    /// `max_age`. `prompt=login` is stored as zero.
    pub max_age_secs: Option<i64>,
    /// The user that `id_token_hint` names.
    pub sub: Option<String>,
    pub login_hint: Option<String>,
    pub wants_second_factor: bool,
    pub made_at: Time,
    /// The hash of the session token when the request was made. Each sign-in issues a new token.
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
    /// The client wants a second factor that the user has not shown.
    /// Either the user has none, or they are not yet on our page and so cannot be challenged.
    OfferSecondFactor,
    Code {
        code: String,
        uid: String,
    },
}

/// What the person has just answered on our page.
#[derive(Clone, Default)]
pub struct Answered {
    pub consents: bool,
    pub goes_without_second_factor: bool,
    /// The path of our page, which other steps return to.
    pub at: Option<LocalPath>,
}

/// Issuing a code counts as a use of the session.
pub async fn next(ctx: &Ctx, request: &Request, answered: Answered) -> Result<Next, Refusal> {
    let ((client, _), request) = (request.way_back.check(ctx).await?, request.clone());
    clients::check_may_use(&client, GrantType::AuthorizationCode)?;
    if request.scopes.has(Scope::OfflineAccess) {
        clients::check_may_use(&client, GrantType::RefreshToken)?;
    }
    if client.oidc.is_public && request.code_challenge.is_none() {
        return refuse("invalid_request", "a public client must send code_challenge, with code_challenge_method=S256");
    } else if let Some(allowed) = client.oidc.scopes.as_ref().filter(|allowed| !allowed.covers(&request.scopes)) {
        return refuse("invalid_scope", format!("this client may ask only for: {allowed}"));
    } else if request.made_at + LIFETIME <= ctx.app.now() {
        return refuse("login_required", "the request has expired: begin again");
    }
    let is_silent = request.is_silent;
    let judged = match ctx.caller.session_token {
        Some(_) => Arc::new(Question { client, request, answered }).answer(ctx).await?,
        None => Judged::Next(Next::SignIn),
    };
    match judged {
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

/// A client's request, and the user's answers so far.
struct Question {
    client: Arc<Partner>,
    request: Request,
    answered: Answered,
}

facts! {
    struct SignInFacts {
        account: Account,
        authentications: Vec<AuthenticationRow>,
        grants: Vec<Grant>,
        families: FamilyCount,
    }
}

enum Judged {
    Next(Next),
    SomeoneElse,
}

enum Decision {
    /// There is nothing to write.
    Answer(Judged),
    AskForSecondFactor(Session),
    /// Store this code, once these families have made room for it.
    IssueCode(Box<NewCode>, Vec<Outline>, Granting),
}

impl Decision {
    /// The command that carries this out, if it needs no transaction.
    fn command(&self) -> Option<Command> {
        let Self::IssueCode(new, spares, Granting::Unchanged(scopes)) = self else { return None };
        let conditions =
            CodeConditions { session_token_hash: new.session.token_hash.clone(), granted_scopes: scopes.clone() };
        Some(oidc_tokens::issue_code(new.family.clone(), conditions, spares.clone()))
    }
}

enum Granting {
    /// The client has these scopes already, and they cover the request.
    Unchanged(String),
    /// From now on the client is to have these scopes.
    Widened(String),
}

impl Question {
    /// Most requests come from a user who has already allowed the client, so a single command stores the code, with a
    /// full transaction as the fallback.
    async fn answer(self: Arc<Self>, ctx: &Ctx) -> Result<Judged> {
        let question = Arc::clone(&self);
        if !self.answered.consents {
            let decided = ctx.decide_and_execute(Durability::Written, move |tx| {
                let decision = question.decide(tx)?;
                let command = decision.command();
                Ok((decision, command))
            });
            match decided.await? {
                (Decision::Answer(judged), _) => return Ok(judged),
                (Decision::IssueCode(new, ..), Some(Outcome::Applied(()))) => {
                    sessions::note_use(ctx, &new.session).await?;
                    return Ok(Judged::Next(Next::Code { code: new.code, uid: new.session.uid }));
                }
                (Decision::IssueCode(..) | Decision::AskForSecondFactor(_), _) => {}
            }
        }
        sessions::resume(ctx).await?;
        let options = if self.answered.consents { WriteOptions::DEFAULT } else { WriteOptions::UNSYNCED };
        ctx.write_with(options, move |tx| {
            let decision = self.decide(tx)?;
            self.carry_out(tx, decision)
        })
        .await
    }

    fn decide(&self, tx: &mut ReadTx) -> Result<Decision> {
        let Self { client, request, answered } = self;
        let answer = |next| Ok(Decision::Answer(Judged::Next(next)));
        let Some((session, facts)) = sessions::current_with(tx)? else { return answer(Next::SignIn) };
        let SignInFacts { account, authentications, grants, families } = facts;
        account.check_standing()?;
        permits::obtain_in(tx, &session, Action::EnterSite)?;
        let shown = sessions::methods_shown(&session, &authentications);
        let authenticated_at = shown.iter().map(|(_, at)| *at).max().unwrap_or(session.created_at);
        let methods = to_report(&shown, &session, authenticated_at, request.max_age_secs);

        let is_someone_else = request.sub.as_deref().is_some_and(|sub| sub != account.uid());
        let is_too_old = request.max_age_secs.is_some_and(|most| authenticated_at + Duration::seconds(most) <= tx.now);
        if !request.was_followed_by(&session) && (is_someone_else || is_too_old) {
            return answer(Next::SignIn);
        } else if is_someone_else {
            return Ok(Decision::Answer(Judged::SomeoneElse));
        }

        if request.wants_second_factor && !methods.iter().any(|method| method.is_second_factor()) {
            let has_one = !Credentials::load(tx, account.uid())?.second_factors().is_empty();
            if has_one && answered.at.is_some() {
                return Ok(Decision::AskForSecondFactor(session));
            } else if has_one || (Assurance::of(&methods) == Assurance::Single && !answered.goes_without_second_factor)
            {
                return answer(Next::OfferSecondFactor);
            }
        }

        let grant = grants.into_iter().find(|grant| grant.partner_id == client.id && grant.api == Api::Oidc);
        let granting = match grant.map(|grant| grant.scopes) {
            Some(stored) if Scopes::parse(&stored).covers(&request.scopes) => Granting::Unchanged(stored),
            stored => Granting::Widened(Scopes::parse(&stored.unwrap_or_default()).and(&request.scopes).to_string()),
        };
        let needs_consent = matches!(granting, Granting::Widened(_)) && !client.oidc.is_first_party;
        if !answered.consents && (request.asks_for_consent || needs_consent) {
            return answer(Next::Consent(Box::new(account)));
        }
        let terms = Terms {
            redirect_uri: request.way_back.redirect_uri.clone(),
            code_challenge: request.code_challenge.clone(),
            nonce: request.nonce.clone(),
        };
        let new = codes::new_code(tx, &client.id, &session, &request.scopes, (&methods, authenticated_at), &terms)?;
        let spares = codes::spares(tx, &new.family, &families)?;
        Ok(Decision::IssueCode(Box::new(new), spares, granting))
    }

    fn carry_out(&self, tx: &mut WriteTx, decision: Decision) -> Result<Judged> {
        let (NewCode { code, family, .. }, spares, granting) = match decision {
            Decision::Answer(judged) => return Ok(judged),
            Decision::AskForSecondFactor(session) => {
                let challenge_id = challenges::ask_for_second_factor(tx, &session, self.answered.at.clone())?;
                return Ok(Judged::Next(Next::Prove(challenge_id)));
            }
            Decision::IssueCode(new, spares, granting) => (*new, spares, granting),
        };
        if self.answered.consents {
            consents::record(tx, &family.uid, &family.partner_id, &family.scopes)?;
        }
        if let Granting::Widened(scopes) = granting {
            let (uid, partner_id) = (family.uid.clone(), family.partner_id.clone());
            let grant = Grant { uid, partner_id, api: Api::Oidc, scopes, granted_at: tx.now };
            grants::insert_if_new(tx.conn, &grant)?;
            grants::set_scopes(tx.conn, &grant)?;
        }
        oidc_tokens::evict_families(tx.conn, &spares)?;
        oidc_tokens::insert_family(tx.conn, &family)?;
        Ok(Judged::Next(Next::Code { code, uid: family.uid }))
    }
}

/// The sign-in methods for `amr` and `acr`, without any that would make the sign-in seem stronger or fresher than it
/// was.
fn to_report(
    shown: &[(SignInMethod, Time)],
    session: &Session,
    latest: Time,
    max_age_secs: Option<i64>,
) -> Vec<SignInMethod> {
    // Five extra minutes are allowed, since the steps of one sign-in take time.
    let is_fresh =
        |at: Time| max_age_secs.is_none_or(|most| latest <= at + Duration::seconds(most) + Duration::minutes(5));
    // A password that is typed after a sign-in by code may have been set with that code.
    let began_with_code = matches!(session.method, SignInMethod::Code | SignInMethod::EmailCode);
    let counts = |method: SignInMethod, at| method.is_second_factor() || !began_with_code || at <= session.created_at;
    let reported: Vec<_> =
        shown.iter().filter(|(method, at)| counts(*method, *at) && is_fresh(*at)).map(|(method, _)| *method).collect();
    if reported.is_empty() { shown.iter().rev().take(1).map(|(method, _)| *method).collect() } else { reported }
}

/// The hash of the caller's session token, which lets a request detect a sign-in made after it.
pub fn token_hash(ctx: &Ctx) -> Option<String> {
    ctx.caller.session_token.as_ref().map(|token| sessions::hash_of_token(&ctx.app, token))
}
