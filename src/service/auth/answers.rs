//! What happens once the code is right.

use super::admission::{self, Decision};
use super::challenges::{self, Challenge, Passed, Then};
use super::codes::{self, Checked};
use super::evidence::Evidence;
use super::intent::Intent;
use super::proof::{self, FirstProof};
use super::repeats::Tap;
use super::{contact_changes, on_file, password_changes, passwords, registration, sessions, upstream_links};
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts::{self, Account};
use crate::service::banking::{cards, opening_links, operations};
use crate::service::kernel::{Ctx, Error, Result, Tx, present};

impl Challenge {
    fn taken_over(mut self, tx: &Tx) -> Self {
        self.browser_hash = challenges::browser_hash(tx);
        self
    }

    fn signed_in_owner(&self, tx: &mut Tx) -> Result<Account> {
        let signed_in = sessions::account(tx)?;
        Some(self.owner(tx)?).filter(|owner| owner.uid() == signed_in.uid()).ok_or(Error::Gone)
    }

    fn pass(mut self, tx: &mut Tx, code: &Checked) -> Result<Passed> {
        code.spend(tx)?;
        self.evidence = Evidence::of_code(tx, &code.contact);
        let (tokens, then) = match &self.intent {
            Intent::Register { password, referrer_uid } => {
                let passwords = std::slice::from_ref(password);
                let account = registration::complete(tx, &code.contact, passwords, referrer_uid.clone())?;
                self.uid = Some(account.uid().to_owned());
                return self.go_on(tx);
            }
            Intent::SignIn { keeps_passwords } => {
                self.evidence.in_creators_flow = *keeps_passwords;
                return self.with_what_its_flow_shows(tx)?.go_on(tx);
            }
            Intent::Link(_) => {
                if self.uid.is_none() {
                    self.uid = Some(registration::complete(tx, &code.contact, &[], None)?.user.uid);
                }
                return self.with_what_its_flow_shows(tx)?.go_on(tx);
            }
            Intent::Reset => return self.with_what_its_flow_shows(tx)?.go_on(tx),
            Intent::ResetBySupport => {
                self.evidence = self.evidence.and(tx, SignInMethod::Support);
                return self.go_on(tx);
            }
            Intent::Prove => {
                let account = self.signed_in_owner(tx)?;
                proof::prove(tx, &account, &code.contact, FirstProof::FromInside)?;
                (None, Then::Done)
            }
            Intent::SetPayPassword(password) | Intent::ResetPayPassword(password) => {
                let account = self.signed_in_owner(tx)?;
                proof::prove(tx, &account, &code.contact, FirstProof::FromInside)?;
                if let Intent::ResetPayPassword(_) = self.intent {
                    password_changes::hold_after_reset(tx, &account)?;
                }
                (password_changes::apply_change(tx, password)?, Then::Done)
            }
            Intent::ApproveChange { new } => {
                let account = self.signed_in_owner(tx)?;
                (None, Then::Answer(contact_changes::ask_new(tx, &account, new, self.next.clone())?))
            }
            Intent::ChangeCard(new) => {
                let account = self.signed_in_owner(tx)?;
                let bank_call = Some(cards::ask_bank(tx, &account, new.clone())?);
                return Ok(Passed { bank_call, ..self.finish(tx, None, Then::Done)? });
            }
            Intent::BindContact => {
                let account = accounts::load(tx, present(self.uid.as_deref(), "the user of a new contact")?)?;
                contact_changes::complete(tx, &account, &code.contact)?;
                (None, Then::Done)
            }
        };
        self.finish(tx, tokens, then)
    }

    /// Whoever has a partner's link is signed in there, and the partner knows the ID number.
    fn with_what_its_flow_shows(mut self, tx: &mut Tx) -> Result<Self> {
        if let Some((_, holder)) = opening_links::open_flow_at(tx, self.next.as_ref())? {
            let owner = self.owner(tx)?;
            if on_file::is_theirs(tx, &owner, &holder.document)? {
                self.evidence = self.evidence.and(tx, SignInMethod::PartnerFlow);
            }
        }
        Ok(self)
    }

    /// Takes a sign-in or a reset as far as its evidence allows.
    pub(super) fn go_on(mut self, tx: &mut Tx) -> Result<Passed> {
        let account = self.owner(tx)?;
        let (state, then) = match admission::decide(tx, &account, &self.evidence)? {
            Decision::NeedsMore(_) => (ChallengeState::NeedsProof, Then::Prove(self.id.clone())),
            Decision::Enough(_) if self.intent.purpose() == Purpose::Reset => {
                (ChallengeState::Proven, Then::ChoosePassword(self.id.clone()))
            }
            Decision::Enough(sufficient) => {
                let tokens = match &self.intent {
                    Intent::Link(person) => upstream_links::link_and_sign_in(tx, &account, person, *sufficient)?,
                    _ => sufficient.sign_in(tx)?,
                };
                // Someone who came another way than by a code needs no password yet.
                let is_ready = self.intent.purpose() == Purpose::Link
                    || self.contact.is_none()
                    || passwords::is_set(tx, account.uid(), PasswordKind::Login)?;
                return self.finish(tx, Some(tokens), if is_ready { Then::Done } else { Then::Activate });
            }
        };
        self.state = state;
        self.save(tx)?;
        Ok(self.passed(None, then))
    }
}

pub async fn answer(ctx: &Ctx, id: &str, code: Code) -> Result<Passed> {
    let tap = Tap::new(ctx, id, code.as_str());
    tap.or_as_before(ctx, async {
        let contact = challenges::view(ctx, id).await?.contact;
        let code = codes::check(ctx, id.to_owned(), contact, code).await?;
        let id = id.to_owned();
        let mut passed = tap.write(ctx, move |tx| Challenge::of_this_browser(tx, &id)?.pass(tx, &code)).await?;
        if let Some(call) = passed.bank_call.take() {
            operations::perform(ctx, call).await?;
        }
        Ok(counted(ctx, passed))
    })
    .await
}

/// The browser that gives the code takes the challenge over. Every refusal is alike, so none tells who has an account.
pub(crate) async fn answer_support(ctx: &Ctx, contact: Contact, code: Code) -> Result<Passed> {
    let (tap, named) = (Tap::new(ctx, contact.canonical(), code.as_str()), contact.clone());
    let attempt = tap.or_as_before(ctx, async {
        let id = ctx.read(move |tx| {
            let uid = accounts::owner(tx, &named.clone().into())?.unwrap_or_default();
            Ok(challenges::id_of_supports_reset(tx, &uid, &named))
        });
        let id = id.await?;
        let code = codes::check(ctx, id.clone(), contact, code).await?;
        tap.write(ctx, move |tx| Challenge::load(tx, &id)?.taken_over(tx).pass(tx, &code)).await
    });
    attempt.await.map_err(|error| if let Error::DeadCode = error { Error::WrongCode } else { error })
}

pub(super) fn counted(ctx: &Ctx, passed: Passed) -> Passed {
    if passed.purpose == Purpose::SignIn && passed.session_token.is_some() {
        let method = match passed.began_with {
            Some(method @ (SignInMethod::Passkey | SignInMethod::Upstream)) => method,
            _ if passed.from_password => SignInMethod::Password,
            _ => SignInMethod::Code,
        };
        ctx.app.metrics.count_sign_in(method, "succeeded");
    }
    passed
}

/// The browser that follows the link takes the challenge over.
pub async fn follow_link(ctx: &Ctx, token: &str) -> Result<Passed> {
    let (tap, token) = (Tap::new(ctx, token, ""), token.to_owned());
    let attempt = tap.write(ctx, move |tx| {
        let (challenge, code) = challenges::of_link(tx, &token)?;
        challenge.taken_over(tx).pass(tx, &code)
    });
    tap.or_as_before(ctx, attempt).await
}
