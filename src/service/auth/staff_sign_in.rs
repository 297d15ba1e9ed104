//! A staff member's sessions and second factor. Their token comes as the caller's session token.

use serde::{Deserialize, Serialize};

use super::guess_counters::{self, STAFF_PREFIX};
use super::{known_browsers, passwords};
use crate::domain::event::{Change, Event};
use crate::domain::input::{self, InputError};
use crate::domain::lockout::MAX_FAILURES;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::MAX_AGE;
use crate::domain::staff::{Authenticator, SESSION_IDLE};
use crate::service::kernel::{Actor, Block, Ctx, Error, Named, Result, Tx, random, throttle};
use crate::store::lockouts;
use crate::store::staff::{self, StaffRow, StaffSession};

const CODE_GUESSES: &str = "staff code";
const RECOVERY_CODES: usize = 10;

#[derive(Serialize, Deserialize)]
struct Factor {
    authenticator: Authenticator,
    /// A code works once, so only later steps are accepted.
    last_step: u64,
    recovery_hashes: Vec<String>,
}

fn token_hash(tx: &Tx, token: &str) -> String {
    tx.app.keys.hash(&["staff session", token])
}

fn recovery_hash(tx: &Tx, code: &str) -> String {
    tx.app.keys.hash(&["recovery", &input::compact(code).unwrap_or_default().to_ascii_lowercase()])
}

fn as_staff(ctx: &Ctx, member: &StaffRow) -> Ctx {
    ctx.with(|caller| caller.actor = Actor::Staff { name: member.name.clone(), role: member.role })
}

fn start(tx: &mut Tx, name: &str, to_enrol: Option<Authenticator>) -> Result<String> {
    let token = random::letters_and_digits(40);
    let session = StaffSession {
        token_hash: token_hash(tx, &token),
        name: name.to_owned(),
        sealed_secret: to_enrol.map(|secret| tx.app.keys.seal(name, &secret)).transpose()?,
        created_at: tx.now,
        expires_at: tx.now + SESSION_IDLE,
    };
    staff::insert_session(tx.conn, &session)?;
    Ok(token)
}

fn current(tx: &mut Tx) -> Result<(StaffSession, StaffRow)> {
    let token_hash = token_hash(tx, tx.caller.session_token.as_deref().ok_or(Error::SignedOut)?);
    let session = staff::live_session(tx.conn, &token_hash, tx.now)?.ok_or(Error::SignedOut)?;
    let member = load(tx, &session.name)?;
    Ok((session, member))
}

pub struct SignedIn {
    pub token: String,
    /// If so, the session is good for nothing else.
    pub must_enrol: bool,
    /// The new value of the cookie that gives this browser a lockout counter of its own.
    pub known_browser: Option<String>,
}

/// `code` is from the authenticator, or a recovery code. Someone who has not enrolled needs none.
pub async fn sign_in(ctx: &Ctx, name: String, password: &Password, code: String) -> Result<SignedIn> {
    let verified = passwords::check(ctx, &owner(&name), PasswordKind::Login, password).await?;
    let member = ctx.read(move |tx| load(tx, &name)).await?;
    let signed_in = as_staff(ctx, &member);
    let signed_in = signed_in.write(move |tx| {
        verified.confirm(tx)?;
        let StaffRow { name, disabled, sealed_factor, .. } = load(tx, &member.name)?;
        if disabled {
            return Err(Error::Blocked(Block::Disabled));
        }
        let browser = known_browsers::recognise(tx, &owner(&name))?;
        let known_browser = known_browsers::remember(tx, &owner(&name), browser.as_ref())?;
        let Some(sealed) = sealed_factor else {
            return Ok(Some(SignedIn {
                token: start(tx, &name, Some(Authenticator(random::bytes())))?,
                must_enrol: true,
                known_browser,
            }));
        };
        let mut factor: Factor = tx.app.keys.open(&name, &sealed)?;
        // A count of its own: the password's restarts whenever the password is right.
        let is_right = factor.spend(tx, &input::compact(&code).named("code")?);
        let guesser = guess_counters::guesser(tx, &owner(&name))?;
        if !throttle::guess(tx, CODE_GUESSES, &guesser, MAX_FAILURES.unsigned_abs(), SESSION_IDLE, is_right)? {
            // Whoever this is has the password.
            return tx.record_about(Event::StaffCodeWrong, None, &[]).map(|()| None);
        }
        staff::set_factor(tx.conn, &name, Some(tx.app.keys.seal(&name, &factor)?))?;
        tx.record_about(Event::StaffSignedIn, None, &[])?;
        Ok(Some(SignedIn { token: start(tx, &name, None)?, must_enrol: false, known_browser }))
    });
    signed_in.await?.ok_or(Error::WrongCode)
}

/// Restarts every count of wrong guesses at them, and forgets their browsers.
pub(crate) fn start_afresh(tx: &mut Tx, name: &str) -> Result<()> {
    lockouts::clear_all(tx.conn, &owner(name), PasswordKind::Login)?;
    guess_counters::guessers(&owner(name))
        .iter()
        .try_for_each(|guesser| throttle::forget(tx, CODE_GUESSES, guesser))?;
    known_browsers::forget_all(tx, &owner(name))
}

impl Factor {
    fn spend(&mut self, tx: &Tx, code: &str) -> bool {
        if let Some(step) = self.authenticator.step_of(code, tx.now).filter(|step| *step > self.last_step) {
            self.last_step = step;
            return true;
        }
        let hash = recovery_hash(tx, code);
        self.recovery_hashes.extract_if(.., |kept| *kept == hash).count() > 0
    }
}

/// Makes the staff member the caller, and counts as a use of their session.
pub async fn resume(ctx: &Ctx) -> Result<Ctx> {
    let (session, member) = ctx.read(current).await?;
    if session.sealed_secret.is_some() {
        return Err(Error::SignedOut);
    }
    let until = (ctx.app.now() + SESSION_IDLE).min(session.created_at + MAX_AGE);
    if session.expires_at + time::Duration::MINUTE < until {
        ctx.write_unsynced(move |tx| Ok(staff::extend_session(tx.conn, &session.token_hash, until)?)).await?;
    }
    Ok(as_staff(ctx, &member))
}

fn enrolling(tx: &mut Tx) -> Result<(StaffRow, Authenticator)> {
    let (session, member) = current(tx)?;
    Ok((member, tx.app.keys.open(&session.name, &session.sealed_secret.ok_or(Error::SignedOut)?)?))
}

/// The name of whoever is enrolling, and the secret for their app.
pub async fn enrolment(ctx: &Ctx) -> Result<(String, Authenticator)> {
    ctx.read(enrolling).await.map(|(member, secret)| (member.name, secret))
}

/// Gives the token of a full session, and the recovery codes.
pub async fn enrol(ctx: &Ctx, code: String) -> Result<(String, Vec<String>)> {
    let (member, _) = ctx.read(enrolling).await?;
    let enrolled = as_staff(ctx, &member);
    let enrolled = enrolled.write(move |tx| {
        let (StaffRow { name, .. }, authenticator) = enrolling(tx)?;
        let last_step = authenticator.step_of(&input::compact(&code).named("code")?, tx.now).ok_or(Error::WrongCode)?;
        let half = || hex::encode(random::bytes::<3>());
        let codes: Vec<String> = (0..RECOVERY_CODES).map(|_| format!("{}-{}", half(), half())).collect();
        let recovery_hashes = codes.iter().map(|code| recovery_hash(tx, code)).collect();
        staff::set_factor(
            tx.conn,
            &name,
            Some(tx.app.keys.seal(&name, &Factor { authenticator, last_step, recovery_hashes })?),
        )?;
        staff::delete_sessions_of(tx.conn, &name)?;
        tx.record_about(Event::StaffEnrolled, None, &[])?;
        Ok((start(tx, &name, None)?, codes))
    });
    enrolled.await
}

/// Ends their other sessions, and gives this one a new token.
pub async fn change_password(ctx: &Ctx, old: &Password, new: &Password) -> Result<String> {
    let Actor::Staff { name, .. } = ctx.caller.actor.clone() else { return Err(Error::NotPermitted) };
    let verified = passwords::check(ctx, &owner(&name), PasswordKind::Login, old).await?;
    if old.md5() == new.md5() {
        return Err(InputError::Unchanged).named("password");
    }
    let password = prepare(ctx, &name, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        current(tx)?;
        passwords::store(tx, &owner(&name), std::slice::from_ref(&password))?;
        staff::delete_sessions_of(tx.conn, &name)?;
        tx.record_about(Event::StaffChanged, None, &[Change::set("staff", &name), Change::set("password", "***")])?;
        start(tx, &name, None)
    })
    .await
}

pub async fn sign_out(ctx: &Ctx) -> Result<()> {
    ctx.write(|tx| {
        let Some(token) = &tx.caller.session_token else { return Ok(()) };
        let token_hash = token_hash(tx, token);
        Ok(staff::delete_session(tx.conn, &token_hash)?)
    })
    .await
}

pub(crate) fn owner(name: &str) -> String {
    format!("{STAFF_PREFIX}{name}")
}

pub(crate) fn load(tx: &mut Tx, name: &str) -> Result<StaffRow> {
    staff::find(tx.conn, name)?.ok_or(Error::UserNotFound)
}

pub(crate) async fn prepare(ctx: &Ctx, name: &str, password: &Password) -> Result<passwords::Prepared> {
    password.check_not_among(&[name.to_owned()]).named("password")?;
    passwords::prepare_first(ctx, PasswordKind::Login, password).await
}
