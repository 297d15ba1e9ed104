//! Adding and removing an authenticator and passkeys.

use serde::Serialize;
use time::Duration;

use crate::domain::authenticator::Authenticator;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::holds;
use crate::service::auth::authenticators::{self, Factor};
use crate::service::auth::credentials::{self, Changed};
use crate::service::auth::passkeys::{self, Answer, Ceremony};
use crate::service::auth::sessions::{self, Session};
use crate::service::auth::{challenges, password_changes, passwords};
use crate::service::kernel::{Conflict, Ctx, Error, Named, Result, Tx, random, stash};
use crate::store::passkeys::Passkey;
use crate::store::{self, authentications};

const ENROLMENT: &str = "enrolment";

pub(crate) struct Factors {
    /// Since when, and how many recovery codes are left.
    pub authenticator: Option<(Time, usize)>,
    pub passkeys: Vec<Passkey>,
    /// Each provider, and since when.
    pub upstreams: Vec<(String, Time)>,
}

pub(crate) fn of(tx: &mut Tx, uid: &str) -> Result<Factors> {
    Ok(Factors {
        authenticator: authenticators::of_user(tx, uid)?.map(|(factor, since)| (since, factor.recovery_codes_left())),
        passkeys: store::passkeys::of(tx.conn, uid)?,
        upstreams: store::upstream_links::providers(tx.conn, uid)?,
    })
}

/// What must come with a change, because it was not shown recently.
#[derive(Serialize)]
pub(crate) struct Due {
    pub password: bool,
    pub otp: bool,
    /// It is their only second factor, and has a page of its own.
    pub passkey: bool,
    /// They have none of these to give.
    pub sign_in: bool,
    /// No change is allowed until a contact is proven.
    pub proof: bool,
}

fn due(tx: &mut Tx, session: &Session, account: &Account) -> Result<Due> {
    let recent = sessions::recently_shown(tx, session)?;
    let (has_password, factors) =
        (passwords::is_set(tx, account.uid(), PasswordKind::Login)?, credentials::second_factors(tx, account.uid())?);
    let is_factor_due = credentials::lacks_second_factor(&factors, &recent);
    let is_a_second_step =
        |method: &SignInMethod| matches!(method, SignInMethod::Authenticator | SignInMethod::RecoveryCode);
    Ok(Due {
        password: has_password && recent.iter().all(is_a_second_step),
        otp: is_factor_due && factors.contains(&SignInMethod::Authenticator),
        passkey: is_factor_due && factors == [SignInMethod::Passkey],
        sign_in: recent.is_empty() && !has_password && factors.is_empty(),
        proof: account.unproven_contact().is_some(),
    })
}

pub(crate) async fn own(ctx: &Ctx) -> Result<(Factors, Due)> {
    ctx.read(|tx| {
        let (session, account) = sessions::signed_in(tx)?;
        Ok((of(tx, account.uid())?, due(tx, &session, &account)?))
    })
    .await
}

/// Gives the id of the challenge that asks for it.
pub(crate) async fn ask_for_second_factor(ctx: &Ctx, next: Option<LocalPath>) -> Result<String> {
    ctx.write(move |tx| {
        let (session, _) = sessions::signed_in(tx)?;
        challenges::ask_for_second_factor(tx, &session, next.clone())
    })
    .await
}

/// What came with a change.
pub(crate) struct Confirmation {
    pub password: Option<Password>,
    pub otp: Option<String>,
}

/// Checks it, and then makes the change if nothing is still due.
async fn confirmed<T: Send + 'static>(
    ctx: &Ctx,
    Confirmation { password, otp }: Confirmation,
    change: impl Fn(&mut Tx, &Session, &Account) -> Result<T> + Send + 'static,
) -> Result<T> {
    if let Some(password) = &password {
        password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    }
    if let Some(typed) = otp {
        ctx.write(move |tx| {
            let (session, account) = sessions::signed_in(tx)?;
            let judged = authenticators::check(tx, &account, &typed)?;
            judged.iter().try_for_each(|method| authentications::record(tx.conn, &session.id, *method, tx.now))?;
            Ok(judged)
        })
        .await??;
    }
    ctx.write(move |tx| {
        let (session, account) = sessions::signed_in(tx)?;
        match due(tx, &session, &account)? {
            Due { proof: true, .. } => Err(Error::Unproven),
            Due { password: true, .. } => Err(InputError::Missing).named("password"),
            Due { otp: true, .. } => Err(InputError::Missing).named("otp"),
            Due { sign_in: true, .. } | Due { passkey: true, .. } => Err(Conflict::NotRecent.into()),
            _ => change(tx, &session, &account),
        }
    })
    .await
}

fn report(tx: &mut Tx, account: &Account, how: Changed, method: SignInMethod) -> Result<()> {
    credentials::report(tx, account, how, method.as_str(), credentials::name_of(account, method))
}

/// The account's name and the secret for the app. It stays the same while they go to the app and back.
pub(crate) async fn enrolment(ctx: &Ctx) -> Result<(String, Authenticator)> {
    ctx.write_unsynced(|tx| {
        let (session, account) = sessions::signed_in(tx)?;
        // By the token, so that a secret which a thief has seen is not offered again after a new sign-in.
        let name = [ENROLMENT, session.token_hash.as_str()];
        let secret = stash::get(tx, &name)?.unwrap_or_else(|| Authenticator(random::bytes()));
        stash::put(tx, &name, &secret, Duration::HOUR)?;
        Ok((account.masked_name(), secret))
    })
    .await
}

/// Gives the recovery codes and this browser's new cookie. Other sessions end, since they showed no second factor.
pub(crate) async fn enrol(
    ctx: &Ctx,
    password: Option<Password>,
    code: String,
) -> Result<(Vec<String>, Option<String>)> {
    let has_given_password = password.is_some();
    confirmed(ctx, Confirmation { password, otp: None }, move |tx, session, account| {
        let (uid, name) = (account.uid(), [ENROLMENT, session.token_hash.as_str()]);
        if authenticators::is_enrolled(tx, uid)? {
            return Err(Conflict::Overtaken.into());
        } else if !has_given_password && passwords::is_set(tx, uid, PasswordKind::Login)? {
            return Err(InputError::Missing).named("password");
        }
        let secret = stash::get(tx, &name)?.ok_or(Conflict::Overtaken)?;
        let (factor, codes) = Factor::enrol(tx, secret, &code).named("otp")?;
        authenticators::save(tx, uid, &factor)?;
        stash::remove(tx, &name)?;
        authentications::record(tx.conn, &session.id, SignInMethod::Authenticator, tx.now)?;
        report(tx, account, Changed::Added, SignInMethod::Authenticator)?;
        Ok((codes, sessions::shut_out_others(tx, session)?))
    })
    .await
}

pub(crate) async fn renew_recovery_codes(ctx: &Ctx, confirmation: Confirmation) -> Result<Vec<String>> {
    confirmed(ctx, confirmation, |tx, _, account| {
        // It removes the old ones.
        holds::check(tx, account.uid())?;
        let (mut factor, _) = authenticators::of_user(tx, account.uid())?.ok_or(Conflict::Overtaken)?;
        let codes = factor.renew_recovery_codes(tx);
        authenticators::save(tx, account.uid(), &factor)?;
        report(tx, account, Changed::Added, SignInMethod::RecoveryCode).map(|()| codes)
    })
    .await
}

/// Like `remove_passkey`, it gives this browser's new cookie.
pub(crate) async fn remove_authenticator(ctx: &Ctx, confirmation: Confirmation) -> Result<Option<String>> {
    confirmed(ctx, confirmation, |tx, session, account| {
        holds::check(tx, account.uid())?;
        if !authenticators::is_enrolled(tx, account.uid())? {
            return Ok(None);
        }
        store::authenticators::delete(tx.conn, account.uid())?;
        report(tx, account, Changed::Removed, SignInMethod::Authenticator)?;
        sessions::shut_out_others(tx, session)
    })
    .await
}

pub(crate) async fn ask_for_new_passkey(ctx: &Ctx) -> Result<Option<Ceremony>> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        passkeys::ask_for_new(tx, account.uid(), &account.masked_name())
    })
    .await
}

pub(crate) async fn add_passkey(ctx: &Ctx, confirmation: Confirmation, name: String, answer: Answer) -> Result<()> {
    confirmed(ctx, confirmation, move |tx, session, account| {
        passkeys::add(tx, account.uid(), &name, &answer)?;
        authentications::record(tx.conn, &session.id, SignInMethod::Passkey, tx.now)?;
        report(tx, account, Changed::Added, SignInMethod::Passkey)
    })
    .await
}

pub(crate) async fn remove_passkey(ctx: &Ctx, confirmation: Confirmation, id: String) -> Result<Option<String>> {
    confirmed(ctx, confirmation, move |tx, session, account| {
        holds::check(tx, account.uid())?;
        passkeys::remove(tx, account.uid(), &id)?;
        credentials::check_a_way_in_is_left(tx, account)?;
        report(tx, account, Changed::Removed, SignInMethod::Passkey)?;
        sessions::shut_out_others(tx, session)
    })
    .await
}
