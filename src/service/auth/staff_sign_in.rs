//! A staff member's sessions and second factor. Their token comes as the caller's session token.

use super::authenticators::{self, Factor};
use super::guess_counters::STAFF_PREFIX;
use super::{known_browsers, new_passwords, passkeys, passwords};
use crate::domain::event::{Change, Event};
use crate::domain::input::{self, InputError};
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::{MAX_AGE, SignInMethod};
use crate::domain::staff::{Authenticator, SESSION_IDLE};
use crate::service::kernel::{
    Actor, Block, Conflict, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, random,
};
use crate::store::lockouts;
use crate::store::staff::{self, StaffRow, StaffSession};

fn token_hash(tx: &ReadTx, token: &str) -> String {
    tx.app.keys.hash(&["staff session", token])
}

fn as_staff(ctx: &Ctx, member: &StaffRow) -> Ctx {
    ctx.with(|caller| caller.actor = Actor::Staff { name: member.name.clone(), role: member.role })
}

/// The token that the caller came with stops working.
fn start(tx: &mut WriteTx, name: &str, to_enrol: Option<Authenticator>) -> Result<String> {
    end(tx)?;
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

fn current(tx: &mut ReadTx) -> Result<(StaffSession, StaffRow)> {
    let token_hash = token_hash(tx, tx.caller.session_token.as_deref().ok_or(Error::SignedOut)?);
    let session = staff::live_session(tx.conn, &token_hash, tx.now)?.ok_or(Error::SignedOut)?;
    let member = load(tx, &session.name)?;
    Ok((session, member))
}

/// Checks within a change's transaction that the session is still live, since a reset may have just ended it.
pub(crate) fn check_signed_in(tx: &mut ReadTx) -> Result<()> {
    current(tx).map(drop)
}

pub struct SignedIn {
    pub token: String,
    /// The staff member must enrol an authenticator, and the session is good for nothing else.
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
        } else if staff::first_password_expiry(tx.conn, &name)?.is_some_and(|expiry| expiry <= tx.now) {
            return Err(Conflict::FirstPasswordExpired.into());
        }
        let known_browser = known_browsers::renew(tx, &owner(&name))?;
        let Some(sealed) = sealed_factor else {
            return Ok(Ok(SignedIn {
                token: start(tx, &name, Some(Authenticator(random::bytes())))?,
                must_enrol: true,
                known_browser,
            }));
        };
        if let Err(refusal) = check_code(tx, &name, &sealed, &code)? {
            return Ok(Err(refusal));
        }
        tx.record_about(Event::StaffSignedIn, None, &[])?;
        Ok(Ok(SignedIn { token: start(tx, &name, None)?, must_enrol: false, known_browser }))
    });
    signed_in.await?
}

fn refusal(cause: InputError) -> Error {
    if cause == InputError::WrongOtp { Error::WrongCode } else { Error::Invalid { field: "code", cause } }
}

/// Checks an authenticator or recovery code. The inner `Err` is a counted guess, so the transaction must commit.
fn check_code(tx: &mut WriteTx, name: &str, sealed_factor: &str, code: &str) -> Result<Result<()>> {
    let mut factor: Factor = tx.app.keys.open(name, sealed_factor)?;
    let judged = factor.judge(tx, &owner(name), &input::compact(code).named("code")?)?;
    staff::set_factor(tx.conn, name, Some(tx.app.keys.seal(name, &factor)?))?;
    if judged.is_err() {
        // A wrong code is audited, since whoever typed it has the password.
        tx.record_about(Event::StaffCodeWrong, None, &[])?;
    }
    Ok(judged.map(drop).map_err(refusal))
}

pub(crate) async fn sign_in_with_passkey(ctx: &Ctx, answer: passkeys::Answer) -> Result<SignedIn> {
    let member = ctx.write(move |tx| {
        let owner = passkeys::check(tx, &answer)?;
        load(tx, owner.strip_prefix(STAFF_PREFIX).ok_or(InputError::Passkey).named("passkey")?)
    });
    let member = member.await?;
    let signed_in = as_staff(ctx, &member);
    let signed_in = signed_in.write(move |tx| {
        // A reset between the two transactions also removes the authenticator, so this check catches it.
        let StaffRow { name, disabled: false, sealed_factor: Some(_), .. } = load(tx, &member.name)? else {
            return Err(Error::Blocked(Block::Disabled));
        };
        let known_browser = known_browsers::renew(tx, &owner(&name))?;
        tx.record_about(Event::StaffSignedIn, None, &[Change::set("method", SignInMethod::Passkey)])?;
        Ok(SignedIn { token: start(tx, &name, None)?, must_enrol: false, known_browser })
    });
    signed_in.await
}

/// The signed-in staff member shows both their factors again.
pub(crate) async fn confirm(ctx: &Ctx, password: &Password, code: String) -> Result<String> {
    let name = ctx.caller.staff_name()?;
    passwords::check(ctx, &owner(&name), PasswordKind::Login, password).await?;
    ctx.write(move |tx| {
        let sealed = load(tx, &name)?.sealed_factor.ok_or(Error::SignedOut)?;
        Ok(check_code(tx, &name, &sealed, &code)?.map(|()| name.clone()))
    })
    .await?
}

/// Clears the staff member's counts of wrong guesses, deletes their passkeys and forgets their browsers.
pub(crate) fn start_afresh(tx: &mut WriteTx, name: &str) -> Result<()> {
    lockouts::clear_all(tx.conn, &owner(name), PasswordKind::Login)?;
    authenticators::unlock(tx, &owner(name))?;
    crate::store::passkeys::delete_all(tx.conn, &owner(name))?;
    known_browsers::forget_all(tx, &owner(name))
}

/// Makes the staff member the caller, and counts as a use of their session.
pub async fn resume(ctx: &Ctx) -> Result<Ctx> {
    let (session, member) = ctx.read(current).await?;
    if session.sealed_secret.is_some() {
        return Err(Error::SignedOut);
    }
    let until = (ctx.app.now() + SESSION_IDLE).min(session.created_at + MAX_AGE);
    if session.expires_at + time::Duration::MINUTE < until {
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            Ok(staff::extend_session(tx.conn, &session.token_hash, until)?)
        })
        .await?;
    }
    Ok(as_staff(ctx, &member))
}

fn enrolling(tx: &mut ReadTx) -> Result<(StaffRow, Authenticator)> {
    let (session, member) = current(tx)?;
    Ok((member, tx.app.keys.open(&session.name, &session.sealed_secret.ok_or(Error::SignedOut)?)?))
}

/// The name of whoever is enrolling, and the secret for their app.
pub async fn enrolment(ctx: &Ctx) -> Result<(String, Authenticator)> {
    enrolment_and_first_password(ctx).await.map(|(enrolment, _)| enrolment)
}

/// `enrolment`, and whether the staff member must replace a password that an admin has seen.
pub(crate) async fn enrolment_and_first_password(ctx: &Ctx) -> Result<((String, Authenticator), bool)> {
    ctx.read(|tx| {
        let (member, secret) = enrolling(tx)?;
        let has_first_password = staff::first_password_expiry(tx.conn, &member.name)?.is_some();
        Ok(((member.name, secret), has_first_password))
    })
    .await
}

/// Gives the token of a full session, and the recovery codes.
pub async fn enrol(ctx: &Ctx, code: String) -> Result<(String, Vec<String>)> {
    enrol_with(ctx, code, None).await
}

pub(crate) async fn enrol_with(ctx: &Ctx, code: String, own: Option<&Password>) -> Result<(String, Vec<String>)> {
    let (member, _) = ctx.read(enrolling).await?;
    let own = match own {
        Some(password) if passwords::is_the_present_one(ctx, &owner(&member.name), password).await? => {
            return Err(InputError::Unchanged).named("password");
        }
        Some(password) => Some(prepare(ctx, &member.name, password).await?),
        None => None,
    };
    let enrolled = as_staff(ctx, &member);
    let enrolled = enrolled.write(move |tx| {
        let (StaffRow { name, .. }, authenticator) = enrolling(tx)?;
        if staff::first_password_expiry(tx.conn, &name)?.is_some() {
            let own = own.as_ref().ok_or(InputError::Missing).named("password")?;
            new_passwords::store_for_staff(tx, &owner(&name), own)?;
            staff::set_first_password_expiry(tx.conn, &name, None)?;
        }
        let (factor, codes) = Factor::enrol(tx, authenticator, &code).map_err(refusal)?;
        staff::set_factor(tx.conn, &name, Some(tx.app.keys.seal(&name, &factor)?))?;
        staff::delete_sessions_of(tx.conn, &name)?;
        tx.record_about(Event::StaffEnrolled, None, &[])?;
        Ok((start(tx, &name, None)?, codes))
    });
    enrolled.await
}

/// Ends their other sessions, and gives this one a new token.
pub async fn change_password(ctx: &Ctx, old: &Password, new: &Password) -> Result<String> {
    let name = ctx.caller.staff_name()?;
    let verified = passwords::check(ctx, &owner(&name), PasswordKind::Login, old).await?;
    if old.md5() == new.md5() {
        return Err(InputError::Unchanged).named("password");
    }
    let password = prepare(ctx, &name, new).await?;
    ctx.write(move |tx| {
        verified.confirm(tx)?;
        current(tx)?;
        new_passwords::store_for_staff(tx, &owner(&name), &password)?;
        staff::delete_sessions_of(tx.conn, &name)?;
        tx.record_about(Event::StaffChanged, None, &[Change::set("staff", &name), Change::set("password", "***")])?;
        start(tx, &name, None)
    })
    .await
}

pub async fn sign_out(ctx: &Ctx) -> Result<()> {
    ctx.write(end).await
}

fn end(tx: &mut WriteTx) -> Result<()> {
    let Some(token) = &tx.caller.session_token else { return Ok(()) };
    let token_hash = token_hash(tx, token);
    Ok(staff::delete_session(tx.conn, &token_hash)?)
}

pub(crate) fn owner(name: &str) -> String {
    format!("{STAFF_PREFIX}{name}")
}

pub(crate) fn load(tx: &mut ReadTx, name: &str) -> Result<StaffRow> {
    staff::find(tx.conn, name)?.ok_or(Error::UserNotFound)
}

pub(crate) async fn prepare(ctx: &Ctx, name: &str, password: &Password) -> Result<new_passwords::Prepared> {
    password.check_not_among(&[name.to_owned()]).named("password")?;
    new_passwords::prepare_first(ctx, PasswordKind::Login, password).await
}
