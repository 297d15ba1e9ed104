use super::admission::{self, Decision};
use super::challenges::{self, Challenge, Passed};
use super::evidence::Evidence;
use super::guess_counters::STAFF_PREFIX;
use super::intent::Intent;
use super::sessions::{self, Tokens};
use super::{answers, authenticators, captcha, credentials, passkeys, password_changes, passwords};
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::input::InputError;
use crate::domain::local_path::LocalPath;
use crate::domain::lockout::CAPTCHA_FAILURES;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::kernel::{Ctx, Error, Lack, Named, Result, Tx, present};
use crate::store::read_ahead::Depth;

pub enum Captcha {
    /// This door cannot show one.
    NotOffered,
    Offered(Option<captcha::Answer>),
}

pub enum Who {
    /// Each way to read what was typed, likeliest first.
    Reads(Vec<Identifier>),
    /// Text that is not of the kind that the caller said, and so is no one's.
    Malformed(String),
}

pub(crate) enum Entry {
    Done(Tokens),
    /// The challenge with this id needs a further proof.
    Prove(String),
}

/// For a door without pages. Gives the session's token.
pub async fn with_password(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha) -> Result<String> {
    token_of(enter_with_password(ctx, who, password, captcha, More::Send(None)).await?)
}

/// The same, with the authenticator's code for a user who has one.
pub(crate) async fn with_password_and_otp(
    ctx: &Ctx,
    who: Who,
    password: &Password,
    otp: Option<String>,
) -> Result<String> {
    token_of(enter_with_password(ctx, who, password, Captcha::NotOffered, More::Send(otp)).await?)
}

fn token_of(entry: Entry) -> Result<String> {
    match entry {
        Entry::Done(tokens) => Ok(tokens.session),
        Entry::Prove(_) => Err(Error::NotPermitted),
    }
}

/// How a door gives more, if a password is not enough.
#[derive(Clone)]
pub(crate) enum More {
    /// It shows a page, and goes on from that to here.
    Ask(Option<LocalPath>),
    /// It has none, and so sends the authenticator's code with the password.
    Send(Option<String>),
}

/// For a door without pages. The inner refusal may have been counted, so the transaction must commit.
pub(crate) fn with_otp(
    tx: &mut Tx,
    account: &Account,
    evidence: Evidence,
    otp: Option<&str>,
) -> Result<Result<Evidence>> {
    Ok(match otp {
        _ if !authenticators::is_enrolled(tx, account.uid())? => Ok(evidence),
        Some(typed) => authenticators::check(tx, account, typed)?.map(|method| evidence.and(tx, method)),
        None => Err(Error::Lacks(Lack::Otp)),
    })
}

pub(crate) async fn with_passkey(ctx: &Ctx, answer: passkeys::Answer, next: Option<LocalPath>) -> Result<Passed> {
    let passed = ctx.write(move |tx| {
        let owner = Some(passkeys::check(tx, &answer)?).filter(|owner| !owner.starts_with(STAFF_PREFIX));
        let (uid, evidence) =
            (owner.ok_or(InputError::Passkey).named("passkey")?, Evidence::default().and(tx, SignInMethod::Passkey));
        Challenge::without_code(tx, &uid, evidence, next.clone())?.go_on(tx)
    });
    Ok(answers::counted(ctx, passed.await?))
}

/// A name that no one has is answered as a wrong password is, in like time.
pub(crate) async fn enter_with_password(
    ctx: &Ctx,
    who: Who,
    password: &Password,
    captcha: Captcha,
    more: More,
) -> Result<Entry> {
    let outcome = attempt(ctx, who, password, captcha, more).await;
    let verdict = match &outcome {
        Ok(Entry::Done(_)) => "succeeded",
        Ok(Entry::Prove(_)) | Err(Error::Lacks(_)) => "asked_for_more",
        Err(Error::WrongPassword { .. }) => "wrong",
        Err(Error::PasswordLocked { .. }) => "locked",
        Err(_) => "refused",
    };
    ctx.app.metrics.count_sign_in(SignInMethod::Password, verdict);
    outcome
}

/// Signs in, or begins the challenge that asks for what is missing.
pub(crate) fn enter(tx: &mut Tx, account: &Account, evidence: Evidence, next: Option<LocalPath>) -> Result<Entry> {
    match admission::decide(tx, account, &evidence)? {
        Decision::Enough(sufficient) => sufficient.sign_in(tx).map(Entry::Done),
        Decision::NeedsMore(_) => challenges::ask_for_more(tx, account.uid(), evidence, next).map(Entry::Prove),
    }
}

async fn attempt(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha, more: More) -> Result<Entry> {
    let target = ctx.read_by_key(move |tx| {
        if let Who::Reads(readings) = &who {
            readings.iter().take(1).try_for_each(|likeliest| accounts::read_ahead_by(tx, likeliest, Depth::SignIn))?;
        }
        let subject = subject(tx, who)?;
        passwords::target(tx, &subject, PasswordKind::Login)
    });
    let mut target = target.await?;
    target.reads_ahead = true;
    if let (Captcha::Offered(answer), CAPTCHA_FAILURES..) = (captcha, target.failures) {
        captcha::check(ctx, answer.ok_or(Error::CaptchaRequired { answered: false })?).await?;
    }
    let enter = move |tx: &mut Tx, verified: passwords::Verified| {
        let account = accounts::load(tx, &verified.owner)?;
        let is_sound = credentials::has_sound(tx, account.uid(), PasswordKind::Login)?;
        let evidence =
            Evidence::default().and(tx, if is_sound { SignInMethod::Password } else { SignInMethod::PasswordByCode });
        let (evidence, next) = match (account.check_standing(), more.clone()) {
            (Ok(()), More::Ask(next)) => (Ok(evidence), next),
            (Ok(()), More::Send(otp)) => (with_otp(tx, &account, evidence, otp.as_deref())?, None),
            (Err(blocked), _) => (Err(blocked), None),
        };
        match evidence {
            Ok(evidence) => enter(tx, &account, evidence, next).map(Ok),
            // The transaction commits, since a right password restarts the count even so.
            Err(refusal) => Ok(Err(refusal)),
        }
    };
    target.guess(ctx, password, enter).await?
}

/// Whoever set the password with a code alone could otherwise try ID numbers as names until one signs in.
fn would_confirm_id_number(tx: &mut Tx, uid: &str, readings: &[Identifier]) -> Result<bool> {
    let may_be_document = readings.iter().any(|it| matches!(it, Identifier::Document(_)));
    if !may_be_document || credentials::has_sound(tx, uid, PasswordKind::Login)? {
        return Ok(false);
    }
    let others: Vec<_> = readings.iter().filter(|it| !matches!(it, Identifier::Document(_))).cloned().collect();
    Ok(accounts::owner_of_any(tx, &others)?.is_none_or(|owner| owner != uid))
}

fn subject(tx: &mut Tx, who: Who) -> Result<String> {
    let name = match who {
        Who::Malformed(typed) => typed,
        Who::Reads(readings) => match accounts::owner_of_any(tx, &readings)? {
            Some(uid) if !would_confirm_id_number(tx, &uid, &readings)? => return Ok(uid),
            _ => accounts::stored_value(tx.app, present(readings.first(), "the name to sign in with")?),
        },
    };
    Ok(tx.app.keys.hash(&["no one", &name]))
}

/// Gives the challenge's id, whether or not anyone has this contact.
pub async fn with_code(ctx: &Ctx, contact: Contact, next: Option<LocalPath>) -> Result<String> {
    let intent = Intent::SignIn { keeps_passwords: false };
    ctx.write_in_turn(move |tx| challenges::begin_for_owner(tx, &contact, intent.clone(), next.clone())).await
}

/// The signed-in user gives their name and password anew. Another user's are as wrong as any.
pub(crate) async fn again(ctx: &Ctx, who: Who, password: &Password) -> Result<()> {
    let is_own = ctx.read(move |tx| Ok(subject(tx, who)? == sessions::account(tx)?.user.uid)).await?;
    if !is_own {
        return Err(Error::WrongPassword { kind: PasswordKind::Login, failures: 0 });
    }
    password_changes::confirm_own(ctx, PasswordKind::Login, password).await.map(drop)
}
