//! Checking one proof that a person offers beyond what they have already shown. A wrong one counts towards the same
//! limits as it would anywhere else.

use super::codes::CodeState;
use super::guess_counters::Counter;
use super::passwords::{self, Target, Verified};
use super::permits::Requester;
use super::{authenticators, codes, on_file, passkeys};
use crate::domain::code::Code;
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::message::{Message, MessageKind};
use crate::domain::password::{Password, PasswordKind};
use crate::domain::session::SignInMethod;
use crate::service::kernel::sms_budgets::Budget;
use crate::service::kernel::{Conflict, Ctx, Error, Named, ReadTx, Result, WriteTx};
use crate::store::passwords::StoredPassword;

#[derive(Clone)]
pub(crate) enum Offered {
    Password(PasswordKind, Password),
    IdNumber(String),
    /// From the authenticator, or a recovery code.
    Otp(String),
    Passkey(passkeys::Answer),
    /// A code that `send_code` sent to the contact of this method.
    Code(SignInMethod, Code),
}

/// A proof that was right. It counts only once `confirm` has run in the transaction that relies on it.
pub(super) enum Right {
    Password(PasswordKind, Verified),
    Settled(SignInMethod),
    /// A passkey's answer works once, so it is verified only by `confirm`.
    Passkey(passkeys::Answer),
    Code(codes::Checked),
}

impl Offered {
    /// The further proofs that an API call may carry.
    pub fn of_optional_fields(pay_password: Option<Password>, id_number: Option<String>) -> Vec<Self> {
        let pay_password = pay_password.map(|it| Self::Password(PasswordKind::Payment, it));
        pay_password.into_iter().chain(id_number.map(Self::IdNumber)).collect()
    }

    pub fn method(&self) -> SignInMethod {
        match self {
            Self::Password(kind, _) => kind.method(),
            Self::IdNumber(_) => SignInMethod::IdNumber,
            Self::Otp(_) => SignInMethod::Authenticator,
            Self::Passkey(_) => SignInMethod::Passkey,
            Self::Code(method, _) => *method,
        }
    }

    /// What tells one answer from another.
    pub(super) fn text(&self) -> &str {
        match self {
            Self::Password(_, password) => password.md5(),
            Self::IdNumber(typed) | Self::Otp(typed) => typed,
            Self::Passkey(answer) => &answer.credential,
            Self::Code(_, code) => code.as_str(),
        }
    }

    /// `place` is the id of the challenge or session that the proof is for.
    pub(super) async fn check(self, ctx: &Ctx, requester: &Requester, place: &str) -> Result<Right> {
        let account = requester.account().clone();
        Ok(match self {
            Self::Password(kind, password) => {
                match requester.former_password.as_ref().filter(|_| kind == PasswordKind::Login) {
                    None => Right::Password(kind, passwords::check(ctx, account.uid(), kind, &password).await?),
                    Some(hash) => {
                        let stored = StoredPassword { hash: hash.clone(), stamp: String::new() };
                        let facts = requester.own.passwords.clone();
                        let target =
                            ctx.read(move |tx| Target::of_stored(tx, account.uid(), kind, &facts, Some(stored)));
                        target.await?.guess(ctx, &password).await?.accept_as_former(ctx).await?;
                        Right::Settled(kind.method())
                    }
                }
            }
            Self::IdNumber(typed) => {
                on_file::check_id_number(ctx, &account, typed).await?;
                Right::Settled(SignInMethod::IdNumber)
            }
            Self::Otp(typed) => {
                Right::Settled(ctx.write(move |tx| authenticators::check(tx, &account, &typed)).await??)
            }
            Self::Passkey(answer) => Right::Passkey(answer),
            Self::Code(method, code) => {
                Right::Code(codes::check(ctx, code_scope(place), contact_of(requester, method)?.clone(), code).await?)
            }
        })
    }
}

impl Right {
    /// Returns the method that was shown.
    pub fn confirm(&self, tx: &mut WriteTx, requester: &Requester) -> Result<SignInMethod> {
        match self {
            Self::Password(kind, verified) => verified.confirm(tx).map(|()| kind.method()),
            Self::Settled(method) => Ok(*method),
            Self::Passkey(answer) if passkeys::check(tx, answer)? == requester.account().uid() => {
                Ok(SignInMethod::Passkey)
            }
            Self::Passkey(_) => Err(InputError::Passkey).named("passkey"),
            Self::Code(code) if requester.contacts.contains(&code.contact) => {
                code.spend(tx).map(|()| code.contact.method())
            }
            Self::Code(_) => Err(Conflict::Overtaken.into()),
        }
    }
}

fn code_scope(place: &str) -> String {
    format!("proof {place}")
}

fn contact_of(requester: &Requester, method: SignInMethod) -> Result<&Contact> {
    Ok(requester.contacts.iter().find(|contact| contact.method() == method).ok_or(Conflict::Overtaken)?)
}

pub(super) fn send_code(tx: &mut WriteTx, requester: &Requester, place: &str, method: SignInMethod) -> Result<()> {
    let (account, contact) = (requester.account(), contact_of(requester, method)?);
    let issued = codes::issue(tx, &code_scope(place), contact, Some(account.uid()), Budget::UserCodes)?;
    issued.send(tx, Message::new(MessageKind::VerifyCode, account.user.language, &[]))
}

pub(super) fn code_state(tx: &mut ReadTx, place: &str, contact: &Contact) -> Result<CodeState> {
    codes::state(tx, &code_scope(place), contact)
}

/// Whether wrong guesses have closed this method to the caller for now.
pub(super) fn is_locked(tx: &mut ReadTx, requester: &Requester, method: SignInMethod) -> Result<bool> {
    let (uid, facts) = (requester.account().uid(), &requester.own.passwords);
    match (method, PasswordKind::ALL.iter().find(|kind| kind.method() == method)) {
        (_, Some(kind)) => {
            let counter = Counter::of_caller(tx, uid, *kind, facts)?;
            Ok(matches!(counter.check(tx, facts), Err(Error::PasswordLocked { .. })))
        }
        (SignInMethod::IdNumber, _) => Ok(on_file::tries_left(tx, uid)? == 0),
        (SignInMethod::Authenticator, _) => authenticators::is_caller_barred(tx, uid),
        _ => Ok(false),
    }
}
