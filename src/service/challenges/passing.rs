//! What happens once the code is right.

use super::{Challenge, Intent};
use crate::domain::code::{ChallengeState, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::accounts::{self, Account};
use crate::service::codes::Checked;
use crate::service::{Error, Result, Tx, contacts, password_changes, passwords, proof, registration, sessions};

pub struct Passed {
    pub purpose: Purpose,
    pub session_token: Option<String>,
    pub then: Then,
    pub next: Option<LocalPath>,
}

pub enum Then {
    Done,
    /// Another code is on its way, for the challenge with this id.
    Answer(String),
    /// A reset: the challenge with this id now takes the new password.
    ChoosePassword(String),
    /// Signed in, but without a login password.
    Activate,
}

impl Challenge {
    /// The user whom it was begun for, if the contact is still theirs.
    fn owner(&self, tx: &mut Tx) -> Result<Account> {
        let owner = accounts::find(tx, &self.contact.clone().into())?;
        let owner = owner.filter(|owner| Some(owner.uid()) == self.uid.as_deref()).ok_or(Error::DeadCode)?;
        owner.check_standing()?;
        Ok(owner)
    }

    pub fn owner_to_reset(&self, tx: &mut Tx) -> Result<Account> {
        let owner = self.owner(tx)?;
        proof::check_lets_in(tx, &owner, &self.contact).map(|()| owner)
    }

    fn signed_in_owner(&self, tx: &mut Tx) -> Result<Account> {
        let signed_in = sessions::account(tx)?;
        Some(self.owner(tx)?).filter(|owner| owner.uid() == signed_in.uid()).ok_or(Error::Gone)
    }

    pub(super) fn pass(mut self, tx: &mut Tx, code: &Checked) -> Result<Passed> {
        code.spend(tx)?;
        let (session_token, then) = match &self.intent {
            Intent::Register { password, referrer_uid } => {
                let account = registration::complete(tx, &self.contact, password, referrer_uid.clone())?;
                self.uid = Some(account.uid().to_owned());
                (Some(sessions::start(tx, &account, SignInMethod::Code)?), Then::Done)
            }
            Intent::SignIn { keeps_passwords } => {
                let account = self.owner(tx)?;
                proof::prove(tx, &account, &self.contact, *keeps_passwords)?;
                let has_password = passwords::is_set(tx, account.uid(), PasswordKind::Login)?;
                let then = if has_password { Then::Done } else { Then::Activate };
                (Some(sessions::start(tx, &account, SignInMethod::Code)?), then)
            }
            Intent::Prove => {
                let account = self.signed_in_owner(tx)?;
                proof::prove(tx, &account, &self.contact, true)?;
                (None, Then::Done)
            }
            Intent::Reset => {
                self.owner_to_reset(tx)?;
                self.state = ChallengeState::Proven;
                self.save(tx)?;
                return Ok(self.passed(None, Then::ChoosePassword(self.id.clone())));
            }
            Intent::SetPayPassword(password) => {
                let account = self.signed_in_owner(tx)?;
                proof::prove(tx, &account, &self.contact, true)?;
                password_changes::apply_change(tx, password)?;
                (None, Then::Done)
            }
            Intent::ApproveChange { new } => {
                let account = self.signed_in_owner(tx)?;
                (None, Then::Answer(contacts::ask_new(tx, &account, new, self.next.clone())?))
            }
            Intent::BindContact => {
                let account = accounts::load(tx, self.uid.as_deref().unwrap_or_default())?;
                account.check_standing()?;
                // The link to a mistyped address must die once the user has corrected it.
                let is_awaited = account.user.pending_email.as_deref() == Some(self.contact.canonical());
                if matches!(self.contact, Contact::Email(_)) && !is_awaited {
                    return Err(Error::Gone);
                }
                contacts::replace(tx, &account, &self.contact)?;
                (None, Then::Done)
            }
        };
        self.finish(tx, session_token, then)
    }

    pub fn finish(mut self, tx: &mut Tx, session_token: Option<String>, then: Then) -> Result<Passed> {
        self.state = ChallengeState::Done;
        self.save(tx)?;
        Ok(self.passed(session_token, then))
    }

    fn passed(&self, session_token: Option<String>, then: Then) -> Passed {
        Passed { purpose: self.intent.purpose(), session_token, then, next: self.next.clone() }
    }
}
