//! Whose password a typed name is a guess at, without letting the name itself be guessed.

use time::Duration;

use super::password_facts::PasswordFacts;
use crate::domain::identifier::Identifier;
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::account::accounts;
use crate::service::kernel::throttle::Allowance;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, present};
use crate::store::facts::facts;
use crate::store::users::User;

const ID_NUMBERS_PER_PASSWORD_PER_DAY: u32 = 5;
/// Guesses are counted under only this many hex digits of the password's hash, so that no counter identifies a password.
const BUCKET_DIGITS: usize = 5;

pub enum Who {
    /// Each way to read what was typed, likeliest first.
    Reads(Vec<Identifier>),
    /// Text that is not the kind of identifier that the caller said it was, and so matches no user.
    Malformed(String),
}

/// The failed sign-ins that named an ID number with one password.
///
/// Someone who has a user's password could otherwise try ID numbers as the name until one worked. A wrong number names no
/// account to count against, so the count goes by the password. Once it is spent, every ID number is an unknown name.
#[derive(Clone)]
pub(super) struct IdNumberGuesses {
    /// `None` if the name is not an ID number.
    bucket: Option<String>,
}

fn is_document(identifier: &Identifier) -> bool {
    matches!(identifier, Identifier::Document(_))
}

impl IdNumberGuesses {
    pub fn of(ctx: &Ctx, who: &Who, password: &Password) -> Self {
        let may_be_document = matches!(who, Who::Reads(readings) if readings.iter().any(is_document));
        let bucket = || ctx.app.keys.hash(&["id number names", password.md5()])[..BUCKET_DIGITS].to_owned();
        Self { bucket: may_be_document.then(bucket) }
    }

    fn allowance(&self, tx: &ReadTx) -> Option<Allowance> {
        let (limit, bucket) = (ID_NUMBERS_PER_PASSWORD_PER_DAY, self.bucket.as_ref()?);
        Some(Allowance::new(tx, "id number names", bucket, limit, Duration::DAY))
    }

    fn is_spent(&self, tx: &mut ReadTx) -> Result<bool> {
        Ok(self.allowance(tx).map(|it| it.wait_secs(tx)).transpose()?.is_some_and(|secs| secs > 0))
    }

    /// Counts a wrong guess. A right one is refused if parallel guesses have spent the allowance meanwhile.
    pub async fn counting<T>(&self, ctx: &Ctx, outcome: Result<T>) -> Result<T> {
        let is_wrong = matches!(outcome, Err(Error::WrongPassword { .. }));
        if self.bucket.is_none() || (outcome.is_err() && !is_wrong) {
            return outcome;
        }
        let guesses = self.clone();
        let was_spent = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
            let was_spent = guesses.is_spent(tx)?;
            guesses.allowance(tx).filter(|_| is_wrong).map_or(Ok(()), |it| it.count(tx)).map(|()| was_spent)
        });
        if was_spent.await? && !is_wrong {
            return Err(Error::WrongPassword { kind: PasswordKind::Login, failures: 1 });
        }
        outcome
    }
}

facts! {
    struct NamedUser {
        user: User,
        passwords: PasswordFacts,
    }
}

/// The owner of the password for a typed name. An unknown name gets a stand-in, so that it locks as any other does.
pub(super) fn password_owner(
    tx: &mut ReadTx,
    who: Who,
    id_guesses: &mut IdNumberGuesses,
) -> Result<(String, PasswordFacts)> {
    let name = match who {
        Who::Malformed(typed) => typed,
        Who::Reads(readings) => {
            for reading in &readings {
                let Some(NamedUser { user, passwords }) = accounts::find_facts(tx, reading)? else { continue };
                // A weak password is never taken with an ID number, which would be all that its thief still lacks.
                let is_weak = passwords.origin(SignInMethod::Password, None).is_weak();
                if !is_document(reading) {
                    id_guesses.bucket = None;
                    return Ok((user.uid, passwords));
                } else if !is_weak && !id_guesses.is_spent(tx)? {
                    return Ok((user.uid, passwords));
                }
            }
            accounts::stored_value(tx.app, present(readings.first(), "the name to sign in with")?)
        }
    };
    no_one(tx, &name)
}

/// The stand-in for the owner of a name that no one has.
pub(super) fn no_one(tx: &mut ReadTx, name: &str) -> Result<(String, PasswordFacts)> {
    let stand_in = tx.app.keys.hash(&["no one", name]);
    PasswordFacts::load(tx, &stand_in).map(|facts| (stand_in, facts))
}
