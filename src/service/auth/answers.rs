//! What happens once the code is right.

use super::challenges::{self, Challenge, Passed, Then};
use super::codes::{self, Checked};
use super::intent::Intent;
use super::{contact_changes, password_changes, passwords, proof, registration, sessions};
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::account::contacts;
use crate::service::kernel::{Ctx, Error, Result, Tx, present};

impl Challenge {
    fn signed_in_owner(&self, tx: &mut Tx) -> Result<Account> {
        let signed_in = sessions::account(tx)?;
        Some(self.owner(tx)?).filter(|owner| owner.uid() == signed_in.uid()).ok_or(Error::Gone)
    }

    fn pass(mut self, tx: &mut Tx, code: &Checked) -> Result<Passed> {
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
                password_changes::owner_to_reset(tx, &self)?;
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
                (None, Then::Answer(contact_changes::ask_new(tx, &account, new, self.next.clone())?))
            }
            Intent::BindContact => {
                let account = accounts::load(tx, present(self.uid.as_deref(), "the user of a new contact")?)?;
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
}

pub async fn answer(ctx: &Ctx, id: &str, code: Code) -> Result<Passed> {
    let contact = challenges::view(ctx, id).await?.contact;
    let code = codes::check(ctx, id.to_owned(), contact, code).await?;
    let id = id.to_owned();
    let passed = ctx.write(move |tx| Challenge::of_this_browser(tx, &id)?.pass(tx, &code)).await?;
    if passed.purpose == Purpose::SignIn {
        ctx.app.metrics.count_sign_in(SignInMethod::Code, "succeeded");
    }
    Ok(passed)
}

/// The browser that follows the link takes the challenge over.
pub async fn follow_link(ctx: &Ctx, token: &str) -> Result<Passed> {
    let token = token.to_owned();
    ctx.write(move |tx| {
        let (challenge, code) = challenges::of_link(tx, &token)?;
        Challenge { browser_hash: challenges::browser_hash(tx), ..challenge }.pass(tx, &code)
    })
    .await
}
