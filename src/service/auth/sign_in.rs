use super::admission::{self, Decision};
use super::challenges::{self, Challenge};
use super::evidence::Evidence;
use super::intent::Intent;
use super::offered_proofs::Offered;
use super::passed::Passed;
use super::passwords::Target;
use super::permits::Requester;
use super::sessions::{self, Tokens};
pub use super::sign_in_names::Who;
use super::sign_in_names::{IdNumberGuesses, password_owner};
use super::{answers, authenticators, captcha, further_proof, passkeys, password_changes};
use crate::domain::assurance::{Action, Proof};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::lockout::CAPTCHA_FAILURES;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::kernel::{Ctx, Error, Lack, Result, WriteOptions, WriteTx};

pub enum Captcha {
    /// The caller cannot show a captcha.
    NotOffered,
    Offered(Option<captcha::Answer>),
}

pub(crate) enum Entry {
    Done(Tokens),
    /// The challenge with this id needs a further proof.
    Prove(String),
}

/// Signs in for an API, which cannot show a page to ask for more. Returns the session's token.
pub async fn with_password(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha) -> Result<String> {
    token_of(enter_with_password(ctx, who, password, captcha, More::Send(None)).await?)
}

/// `with_password`, with the optional fields of an API: the authenticator's code, and `further` proofs for a weak password.
pub(crate) async fn with_password_for_api(
    ctx: &Ctx,
    who: Who,
    password: &Password,
    otp: Option<String>,
    further: Vec<Offered>,
) -> Result<String> {
    let token = token_of(enter_with_password(ctx, who, password, Captcha::NotOffered, More::Send(otp)).await?)?;
    let signed_in = ctx.with(|caller| caller.session_token = Some(token.clone()));
    further_proof::give_if_needed(&signed_in, Action::EnterSite, further).await.map(|()| token)
}

fn token_of(entry: Entry) -> Result<String> {
    match entry {
        Entry::Done(tokens) => Ok(tokens.session),
        Entry::Prove(_) => Err(Error::NotPermitted),
    }
}

/// How the caller supplies further proof, if a password is not enough.
#[derive(Clone)]
pub(crate) enum More {
    /// The caller shows a page that asks for the proof, and then goes on to this path.
    Ask(Option<LocalPath>),
    /// The caller has no pages, and so sends the authenticator's code with the password.
    Send(Option<String>),
}

/// Adds the authenticator's code that an API sent to the evidence, if the user has an authenticator. The inner `Err`
/// may be a counted guess, so the transaction must commit.
pub(crate) fn with_otp(
    tx: &mut WriteTx,
    owner: &Requester,
    evidence: Evidence,
    otp: Option<&str>,
) -> Result<Result<Evidence>> {
    Ok(match otp {
        _ if !owner.own.has_authenticator() => Ok(evidence),
        Some(typed) => authenticators::check(tx, owner.account(), typed)?.map(|it| evidence.and(owner.proof(tx, it))),
        None => Err(Error::Lacks(Lack::Otp)),
    })
}

pub(crate) async fn with_passkey(ctx: &Ctx, answer: passkeys::Answer, next: Option<LocalPath>) -> Result<Passed> {
    let passed = ctx.write(move |tx| {
        let (uid, evidence) =
            (passkeys::check_users(tx, &answer)?, Evidence::of(Proof::plain(SignInMethod::Passkey, tx.now)));
        Challenge::without_code(tx, &uid, evidence, next.clone())?.advance(tx)
    });
    Ok(answers::counted(ctx, passed.await?))
}

/// Signs in with a password. An unknown name gets the same answer as a wrong password, in about the same time.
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
pub(crate) fn enter(tx: &mut WriteTx, owner: &Requester, evidence: Evidence, next: Option<LocalPath>) -> Result<Entry> {
    match admission::decide(tx, owner, &evidence, Action::SignIn)? {
        Decision::Enough(sufficient) => sufficient.sign_in(tx).map(Entry::Done),
        Decision::NeedsMore(_) => challenges::ask_for_more(tx, owner.account().uid(), evidence, next).map(Entry::Prove),
    }
}

async fn attempt(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha, more: More) -> Result<Entry> {
    let mut id_guesses = IdNumberGuesses::of(ctx, &who, password);
    let found = ctx.read(move |tx| {
        let (owner, facts) = password_owner(tx, who, &mut id_guesses)?;
        Ok((Target::new(tx, &owner, PasswordKind::Login, &facts)?, id_guesses))
    });
    let (target, id_guesses) = found.await?;
    if let (Captcha::Offered(answer), CAPTCHA_FAILURES..) = (captcha, target.failures) {
        captcha::check(ctx, answer.ok_or(Error::CaptchaRequired { answered: false })?).await?;
    }
    let guess = id_guesses.counting(ctx, target.guess(ctx, password).await).await?;
    // A session may be lost in a power cut, but a recovery code that was spent must stay spent.
    let options = if let More::Send(Some(_)) = more { WriteOptions::DEFAULT } else { WriteOptions::UNSYNCED };
    let entered = ctx.write_with(options, move |tx| {
        let owner = Requester::load(tx, guess.owner())?;
        guess.accept(tx, &owner.own.passwords)?;
        let mut proof = owner.proof(tx, SignInMethod::Password);
        if owner.own.passwords.origin(proof.method, None).is_weak() {
            proof.method = SignInMethod::PasswordByCode;
        }
        let (evidence, next) = match (owner.account().check_standing(), more.clone()) {
            (Ok(()), More::Ask(next)) => (Ok(Evidence::of(proof)), next),
            (Ok(()), More::Send(otp)) => (with_otp(tx, &owner, Evidence::of(proof), otp.as_deref())?, None),
            (Err(blocked), _) => (Err(blocked), None),
        };
        match evidence {
            Ok(evidence) => enter(tx, &owner, evidence, next).map(Ok),
            // The transaction commits despite the refusal, since a right password restarts the count of failures.
            Err(refusal) => Ok(Err(refusal)),
        }
    });
    entered.await?
}

/// Gives the challenge's id, whether or not anyone has this contact.
pub async fn with_code(ctx: &Ctx, contact: Contact, next: Option<LocalPath>) -> Result<String> {
    let intent = Intent::SignIn { keeps_passwords: false };
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        challenges::begin_for_owner(tx, &contact, intent.clone(), next.clone())
    })
    .await
}

/// Authenticates the signed-in user again by name and password. Another user's name is answered as a wrong password.
pub(crate) async fn again(ctx: &Ctx, who: Who, password: &Password) -> Result<()> {
    let mut id_guesses = IdNumberGuesses::of(ctx, &who, password);
    let found = ctx.read(move |tx| {
        Ok((password_owner(tx, who, &mut id_guesses)?.0 == sessions::account(tx)?.user.uid, id_guesses))
    });
    let (is_own, id_guesses) = found.await?;
    // The password is checked first, so that a wrong one gets the same answer whatever the name.
    password_changes::confirm_own(ctx, PasswordKind::Login, password).await?;
    let named = if is_own { Ok(()) } else { Err(Error::WrongPassword { kind: PasswordKind::Login, failures: 0 }) };
    id_guesses.counting(ctx, named).await
}
