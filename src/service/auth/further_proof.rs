//! The step after a right code or password that was not enough. Only then is it offered, so it reveals nothing.

use super::admission::{self, Decision, Needs};
use super::challenges::{Challenge, Passed};
use super::evidence::Evidence;
use super::intent::Intent;
use super::repeats::Tap;
use super::{answers, authenticators, credentials, on_file, passkeys, passwords, registration};
use crate::domain::agreement::Agreement;
use crate::domain::code::ChallengeState;
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::Account;
use crate::service::banking::new_contacts;
use crate::service::kernel::{Conflict, Ctx, Named, Result, Tx};

pub(crate) enum Proof {
    Password(Password),
    PayPassword(Password),
    IdNumber(String),
    /// From the authenticator, or a recovery code.
    Otp(String),
    Passkey(passkeys::Answer),
}

pub(crate) struct Asked {
    pub needs: Needs,
    pub contact: Option<Contact>,
    pub next: Option<LocalPath>,
}

pub(crate) enum Step {
    Ask(Asked),
    /// It has been answered, perhaps in another tab.
    Over {
        state: ChallengeState,
        next: Option<LocalPath>,
    },
}

fn waiting(tx: &mut Tx, id: &str) -> Result<(Challenge, Account, Needs)> {
    let challenge = Challenge::in_state(tx, id, ChallengeState::NeedsProof)?;
    let account = challenge.owner(tx)?;
    let needs = match admission::decide(tx, &account, &challenge.evidence)? {
        Decision::NeedsMore(needs) => needs,
        // Since then the browser has signed in another way.
        Decision::Enough(_) => {
            Needs { any_of: credentials::further_proofs(tx, &account)?, may_start_fresh: false, is_second_step: false }
        }
    };
    Ok((challenge, account, needs))
}

pub(crate) async fn step(ctx: &Ctx, id: &str) -> Result<Step> {
    let id = id.to_owned();
    ctx.read(move |tx| {
        let Challenge { state, next, contact, .. } = Challenge::of_this_browser(tx, &id)?;
        if state != ChallengeState::NeedsProof {
            return Ok(Step::Over { state, next });
        }
        Ok(Step::Ask(Asked { needs: waiting(tx, &id)?.2, contact, next }))
    })
    .await
}

/// A wrong one is counted as it would be anywhere else.
pub(crate) async fn give(ctx: &Ctx, id: &str, proof: Proof, trusts_browser: bool) -> Result<Passed> {
    let tap = Tap::new(
        ctx,
        id,
        match &proof {
            Proof::Password(it) | Proof::PayPassword(it) => it.md5(),
            Proof::IdNumber(typed) | Proof::Otp(typed) => typed,
            Proof::Passkey(answer) => &answer.credential,
        },
    );
    tap.or_as_before(ctx, weigh(ctx, id, proof, trusts_browser, &tap)).await
}

async fn weigh(ctx: &Ctx, id: &str, proof: Proof, trusts_browser: bool, tap: &Tap) -> Result<Passed> {
    let challenge_id = id.to_owned();
    let (_, account, needs) = ctx.read(move |tx| waiting(tx, &challenge_id)).await?;
    let mut method = match proof {
        Proof::Password(_) => SignInMethod::Password,
        Proof::PayPassword(_) => SignInMethod::PayPassword,
        Proof::IdNumber(_) => SignInMethod::IdNumber,
        Proof::Otp(_) => SignInMethod::Authenticator,
        Proof::Passkey(_) => SignInMethod::Passkey,
    };
    if !needs.any_of.contains(&method) {
        return Err(Conflict::Overtaken.into());
    }
    let (mut verified, mut passkey) = (None, None);
    match proof {
        Proof::Password(it) => verified = Some(passwords::check(ctx, account.uid(), PasswordKind::Login, &it).await?),
        Proof::PayPassword(it) => {
            verified = Some(passwords::check(ctx, account.uid(), PasswordKind::Payment, &it).await?)
        }
        Proof::IdNumber(typed) => on_file::check_id_number(ctx, &account, typed).await?,
        Proof::Otp(typed) => method = ctx.write(move |tx| authenticators::check(tx, &account, &typed)).await??,
        Proof::Passkey(answer) => passkey = Some(answer),
    }
    let id = id.to_owned();
    let passed = tap.write(ctx, move |tx| {
        let (mut challenge, account, _) = waiting(tx, &id)?;
        verified.iter().try_for_each(|verified| verified.confirm(tx))?;
        if passkey
            .as_ref()
            .map(|answer| passkeys::check(tx, answer))
            .transpose()?
            .is_some_and(|owner| owner != account.uid())
        {
            return Err(InputError::Passkey).named("passkey");
        }
        challenge.evidence = challenge.evidence.and(tx, method);
        challenge.evidence.trusts_browser = trusts_browser && method.is_second_factor();
        challenge.go_on(tx)
    });
    Ok(answers::counted(ctx, passed.await?))
}

/// Gives the contact's holder a new user. The uid, and all that hangs on it, stays with whoever used it.
pub(crate) async fn start_fresh(ctx: &Ctx, id: &str, _: Agreement) -> Result<Passed> {
    let (tap, id) = (Tap::new(ctx, id, "fresh"), id.to_owned());
    let passed = tap.write(ctx, move |tx| {
        let (mut challenge, old, needs) = waiting(tx, &id)?;
        let contact = challenge.contact.clone().filter(|_| needs.may_start_fresh).ok_or(Conflict::Overtaken)?;
        new_contacts::release(tx, &old, &contact)?;
        challenge.uid = Some(registration::complete(tx, &contact, &[], None)?.user.uid);
        challenge.evidence = Evidence::of_code(tx, &contact);
        if !matches!(challenge.intent, Intent::Link(_)) {
            challenge.intent = Intent::SignIn { keeps_passwords: false };
        }
        challenge.go_on(tx)
    });
    tap.or_as_before(ctx, async { Ok(answers::counted(ctx, passed.await?)) }).await
}
