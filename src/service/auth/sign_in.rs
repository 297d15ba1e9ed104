use super::intent::Intent;
use super::{captcha, challenges, passwords, sessions};
use crate::domain::identifier::{Contact, Identifier};
use crate::domain::local_path::LocalPath;
use crate::domain::lockout::CAPTCHA_FAILURES;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts;
use crate::service::kernel::{Ctx, Error, Result, Tx, present};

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

/// Gives the session's token. A name that no one has is answered as a wrong password is, in like time.
pub async fn with_password(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha) -> Result<String> {
    let outcome = attempt(ctx, who, password, captcha).await;
    let verdict = match &outcome {
        Ok(_) => "succeeded",
        Err(Error::WrongPassword { .. }) => "wrong",
        Err(Error::PasswordLocked { .. }) => "locked",
        Err(_) => "refused",
    };
    ctx.app.metrics.count_sign_in(SignInMethod::Password, verdict);
    outcome
}

async fn attempt(ctx: &Ctx, who: Who, password: &Password, captcha: Captcha) -> Result<String> {
    let target = ctx.read_by_key(move |tx| {
        let subject = subject(tx, who)?;
        passwords::target(tx, &subject, PasswordKind::Login)
    });
    let target = target.await?;
    if let (Captcha::Offered(answer), CAPTCHA_FAILURES..) = (captcha, target.failures) {
        captcha::check(ctx, answer.ok_or(Error::CaptchaRequired { answered: false })?).await?;
    }
    let start_session = |tx: &mut Tx, verified: passwords::Verified| {
        let account = accounts::load(tx, &verified.owner)?;
        match account.check_standing() {
            Ok(()) => sessions::start(tx, &account, SignInMethod::Password).map(Ok),
            // The transaction commits, since a right password restarts the count even so.
            Err(blocked) => Ok(Err(blocked)),
        }
    };
    target.guess(ctx, password, start_session).await?
}

fn subject(tx: &mut Tx, who: Who) -> Result<String> {
    let name = match who {
        Who::Malformed(typed) => typed,
        Who::Reads(readings) => match accounts::owner_of_any(tx, &readings)? {
            Some(uid) => return Ok(uid),
            None => accounts::stored_value(tx, present(readings.first(), "the name to sign in with")?),
        },
    };
    Ok(tx.app.keys.hash(&["no one", &name]))
}

/// Gives the challenge's id, whether or not anyone has this contact.
pub async fn with_code(ctx: &Ctx, contact: Contact, next: Option<LocalPath>) -> Result<String> {
    let intent = Intent::SignIn { keeps_passwords: false };
    ctx.write(move |tx| challenges::begin_for_owner(tx, &contact, intent.clone(), next.clone())).await
}
