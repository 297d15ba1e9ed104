//! Adding and removing an authenticator and passkeys.

use time::Duration;

use crate::domain::assurance::{Action, RECENT};
use crate::domain::authenticator::Authenticator;
use crate::domain::input::InputError;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::auth::authenticators::{self, Factor};
use crate::service::auth::credentials::{self, Changed};
use crate::service::auth::passkeys::{self, Answer, Ceremony};
use crate::service::auth::permits::{Permitted, Requester};
use crate::service::auth::sessions::{self, Session, Tokens};
use crate::service::auth::{held_changes, password_changes, session_proofs, undo_items};
use crate::service::kernel::{Conflict, Ctx, Named, ReadTx, Result, WriteOptions, WriteTx, random, stash};
use crate::store;
use crate::store::passkeys::Passkey;

pub(crate) struct Factors {
    /// When the authenticator was added, and how many recovery codes are left.
    pub authenticator: Option<(Time, usize)>,
    pub passkeys: Vec<Passkey>,
    /// Each linked sign-in provider, and when it was linked.
    pub upstreams: Vec<(String, Time)>,
}

pub(crate) fn of(tx: &mut ReadTx, uid: &str) -> Result<Factors> {
    Ok(Factors {
        authenticator: authenticators::of_user(tx, uid)?.map(|(factor, since)| (since, factor.recovery_codes_left())),
        passkeys: store::passkeys::of(tx.conn, uid)?,
        upstreams: store::upstream_links::providers(tx.conn, uid)?,
    })
}

pub(crate) async fn own(ctx: &Ctx) -> Result<Factors> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        of(tx, account.uid())
    })
    .await
}

/// Permission to change a factor.
fn permit(requester: &Requester, action: Action) -> Result<Permitted> {
    requester.account().check_not_only_unproven()?;
    requester.permit(action)
}

/// Refuses before the user scans a code or makes a passkey, if the result would be refused.
pub(crate) async fn check_may_add(ctx: &Ctx, action: Action) -> Result<()> {
    ctx.read(move |tx| permit(&Requester::signed_in(tx)?.expecting_form_of(tx, action), action).map(drop)).await
}

fn report(tx: &mut WriteTx, account: &Account, how: Changed, method: SignInMethod) -> Result<()> {
    credentials::report(tx, account, how, method.as_str(), credentials::name_of(account, method))
}

/// What an app or a device lists the account under. Masked names can be equal, and an app overwrites an equal label.
fn label(account: &Account) -> String {
    format!("{}-{}", account.masked_name(), account.user.user_no)
}

/// A secret that a thief has seen must not be offered again after a new sign-in or a new password.
fn name_of_enrolment<'a>(tx: &ReadTx<'a>) -> [&'a str; 2] {
    ["enrolment", tx.caller.session_lineage().unwrap_or_default()]
}

/// An enrolment that 0.2.0 began is stored under the session's whole token.
fn secret_on_offer(tx: &mut ReadTx, session: &Session) -> Result<Option<Authenticator>> {
    let name = name_of_enrolment(tx);
    match stash::get(tx, &name)? {
        None => stash::get(tx, &["enrolment", &session.token_hash]),
        secret => Ok(secret),
    }
}

/// The account name and the secret for the authenticator app. The secret stays the same if the page is reloaded.
pub(crate) async fn enrolment(ctx: &Ctx) -> Result<(String, Authenticator)> {
    ctx.write_with(WriteOptions::UNSYNCED, |tx| {
        let ((session, account), name) = (sessions::signed_in(tx)?, name_of_enrolment(tx));
        let secret = secret_on_offer(tx, &session)?.unwrap_or_else(|| Authenticator(random::bytes()));
        stash::put(tx, &name, &secret, Duration::HOUR)?;
        Ok((label(&account), secret))
    })
    .await
}

/// Gives the recovery codes and this browser's new tokens. Other sessions end, since they showed no second factor.
pub(crate) async fn enrol(
    ctx: &Ctx,
    password: Option<Password>,
    code: String,
) -> Result<(Vec<String>, Option<Tokens>)> {
    if let Some(password) = &password {
        password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    }
    ctx.write(move |tx| {
        let requester = Requester::signed_in(tx)?;
        if requester.own.has_authenticator() {
            return Err(Conflict::Overtaken.into());
        } else if password.is_none() && requester.own.passwords.has(PasswordKind::Login) {
            return Err(InputError::Missing).named("password");
        }
        let permitted = permit(&requester, Action::AddAuthenticator)?;
        let session = permitted.session()?;
        let name = name_of_enrolment(tx);
        let secret = secret_on_offer(tx, session)?.ok_or(Conflict::Overtaken)?;
        let (factor, codes) = Factor::enrol(tx, secret, &code).named("otp")?;
        authenticators::save(tx, permitted.uid(), &factor)?;
        stash::remove(tx, &name)?;
        permitted.note_origin(tx, SignInMethod::Authenticator)?;
        permitted.note_origin(tx, SignInMethod::RecoveryCode)?;
        session_proofs::record_enrolment(tx, &requester, SignInMethod::Authenticator)?;
        report(tx, &permitted.account, Changed::Added, SignInMethod::Authenticator)?;
        Ok((codes, sessions::shut_out_others(tx, session)?))
    })
    .await
}

pub(crate) async fn renew_recovery_codes(ctx: &Ctx) -> Result<Vec<String>> {
    ctx.write(|tx| {
        let permitted = permit(&Requester::signed_in(tx)?, Action::RenewRecoveryCodes)?;
        let (mut factor, _) = authenticators::of_user(tx, permitted.uid())?.ok_or(Conflict::Overtaken)?;
        let codes = factor.renew_recovery_codes(tx);
        authenticators::save(tx, permitted.uid(), &factor)?;
        permitted.note_origin(tx, SignInMethod::RecoveryCode)?;
        report(tx, &permitted.account, Changed::Added, SignInMethod::RecoveryCode).map(|()| codes)
    })
    .await
}

/// Ends the user's other sessions, and returns this browser's new tokens.
pub(crate) async fn remove_authenticator(ctx: &Ctx) -> Result<Option<Tokens>> {
    ctx.write(|tx| {
        let requester = Requester::signed_in(tx)?;
        if !requester.own.has_authenticator() {
            return Ok(None);
        }
        let is_shown = requester.situation.has_recently_shown(SignInMethod::Authenticator);
        let permitted =
            held_changes::begin(tx, requester.exempt_from_hold_if(is_shown).permit(Action::RemoveAuthenticator)?)?;
        take_authenticator(tx, &permitted)?;
        sessions::shut_out_others(tx, permitted.session()?)
    })
    .await
}

fn take_authenticator(tx: &mut WriteTx, permitted: &Permitted) -> Result<()> {
    if permitted.is_held() {
        undo_items::keep_authenticator(tx, permitted.uid())?;
    }
    store::authenticators::delete(tx.conn, permitted.uid())?;
    report(tx, &permitted.account, Changed::Removed, SignInMethod::Authenticator)
}

fn take_passkeys(tx: &mut WriteTx, permitted: &Permitted, passkeys: Vec<Passkey>) -> Result<()> {
    for passkey in passkeys {
        store::passkeys::delete(tx.conn, &passkey.id)?;
        if permitted.is_held() {
            undo_items::keep_passkey(tx, passkey)?;
        }
    }
    report(tx, &permitted.account, Changed::Removed, SignInMethod::Passkey)
}

pub(crate) async fn ask_for_new_passkey(ctx: &Ctx) -> Result<Option<Ceremony>> {
    ctx.read(|tx| {
        let account = sessions::account(tx)?;
        passkeys::start_registration(tx, account.uid(), &label(&account))
    })
    .await
}

pub(crate) async fn add_passkey(ctx: &Ctx, name: String, answer: Answer) -> Result<()> {
    ctx.write(move |tx| {
        let requester = Requester::signed_in(tx)?;
        let permitted = permit(&requester, Action::AddPasskey)?;
        let id = passkeys::add(tx, permitted.uid(), &name, &answer)?;
        permitted.note_origin_of_one(tx, SignInMethod::Passkey, &id)?;
        session_proofs::record_enrolment(tx, &requester, SignInMethod::Passkey)?;
        report(tx, &permitted.account, Changed::Added, SignInMethod::Passkey)
    })
    .await
}

/// Ends the user's other sessions, and returns this browser's new tokens.
pub(crate) async fn remove_passkeys(ctx: &Ctx, ids: Vec<String>) -> Result<Option<Tokens>> {
    ctx.write(move |tx| {
        let requester = Requester::signed_in(tx)?;
        let mut going = store::passkeys::of(tx.conn, requester.account().uid())?;
        going.retain(|passkey| ids.contains(&passkey.id));
        if going.is_empty() {
            return Err(Conflict::Overtaken.into());
        }
        // A session records only that some passkey was used, so each one's own last use says whether it was this one.
        let was_just_used = |it: &Passkey| tx.now < it.last_used_at.unwrap_or(it.created_at) + RECENT;
        let is_shown = requester.situation.has_recently_shown(SignInMethod::Passkey) && going.iter().all(was_just_used);
        let permitted =
            held_changes::begin(tx, requester.exempt_from_hold_if(is_shown).permit(Action::RemovePasskey)?)?;
        take_passkeys(tx, &permitted, going)?;
        credentials::check_a_way_in_is_left(tx, &permitted.account)?;
        sessions::shut_out_others(tx, permitted.session()?)
    })
    .await
}

/// Staff remove all the factors of a user who has lost them.
pub(crate) fn remove_all(tx: &mut WriteTx, permitted: Permitted) -> Result<()> {
    let permitted = held_changes::begin(tx, permitted)?;
    let Factors { authenticator, passkeys, .. } = of(tx, permitted.uid())?;
    if authenticator.is_some() {
        take_authenticator(tx, &permitted)?;
    }
    if !passkeys.is_empty() {
        take_passkeys(tx, &permitted, passkeys)?;
    }
    credentials::recover(tx, &permitted.account)
}
