//! What happens once the code is right.

use super::admission::{self, Decision};
use super::challenges::{self, Challenge};
use super::codes::{self, Checked};
use super::evidence::Evidence;
use super::intent::Intent;
use super::new_passwords::Prepared;
use super::passed::{Passed, Then};
use super::passwords;
use super::payers_codes;
use super::permits::{Permitted, Requester};
use super::repeats::IdempotentRequest;
use super::unproven_contacts::{self, FirstProof};
use super::{contact_changes, on_file, password_changes, registration, session_proofs, sessions, undo, upstream_links};
use crate::domain::assurance::{Action, Proof};
use crate::domain::code::{ChallengeState, Code, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::password::PasswordKind;
use crate::domain::session::SignInMethod;
use crate::service::account::accounts;
use crate::service::banking::{cards, holdings, opening_links, operations};
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteTx};

impl Challenge {
    fn taken_over(mut self, tx: &ReadTx) -> Self {
        self.browser_hash = challenges::browser_hash(tx);
        self
    }

    fn pass(mut self, tx: &mut WriteTx, code: &Checked) -> Result<Passed> {
        code.spend(tx)?;
        let contact = &code.contact;
        match self.intent.clone() {
            Intent::Register { password, referrer_uid, agreement } => {
                self.uid = Some(registration::complete(tx, contact, &[password], referrer_uid, &agreement)?.user.uid);
                self.enter_by_code(tx, contact)
            }
            Intent::Link(newcomer) if self.uid.is_none() => {
                self.uid = Some(registration::complete(tx, contact, &[], None, &newcomer.agreement)?.user.uid);
                self.enter_by_code(tx, contact)
            }
            Intent::SignIn { .. } | Intent::Link(_) | Intent::Reset | Intent::ResetBySupport => {
                self.enter_by_code(tx, contact)
            }
            Intent::Undo => undo::take_code(tx, self, contact),
            Intent::BindContact => self.advance(tx),
            Intent::Pay => {
                let payer = self.owner(tx)?;
                payers_codes::keep(tx, &payer, contact)?;
                self.finish(tx, None, Then::Done)
            }
            Intent::Prove => {
                self.permit_with_code(tx, contact, Action::ProveContact)?;
                self.finish(tx, None, Then::Done)
            }
            Intent::SetPayPassword(password) => {
                self.set_pay_password(tx, contact, &password, Action::ChangePayPassword)
            }
            Intent::ResetPayPassword(password) => {
                self.set_pay_password(tx, contact, &password, Action::ResetPayPassword)
            }
            Intent::ApproveChange { new } => {
                let permitted = self.permit_with_code(tx, contact, Action::ChangeContact)?;
                let request = self.evidence.request.unwrap_or((Action::ChangeContact, tx.now));
                let id = contact_changes::ask_new(tx, &permitted.account, &new, request, self.next.clone())?;
                self.finish(tx, None, Then::Answer(id))
            }
            Intent::ChangeCard(new) => {
                let Permitted { permit, account, .. } = self.permit_with_code(tx, contact, Action::ChangeCard)?;
                let bank_call = cards::ask_bank(tx, &permit, &account, new)?;
                Ok(Passed { bank_call, ..self.finish(tx, None, Then::Done)? })
            }
        }
    }

    /// Adds the code to the session that began the challenge, and asks the policy again.
    fn permit_with_code(&self, tx: &mut WriteTx, contact: &Contact, usual: Action) -> Result<Permitted> {
        let owner = self.owner(tx)?;
        if owner.account().uid() != sessions::account(tx)?.uid() {
            return Err(Error::Gone);
        }
        unproven_contacts::prove(tx, owner.account(), contact, FirstProof::FromInside)?;
        let requester = Requester::signed_in(tx)?;
        let has_no_card = holdings::card(tx, owner.account().uid())?.is_none();
        let requester = session_proofs::record_method(tx, requester, contact.method())?;
        let (requester, action) = self.as_requested(tx, requester, usual);
        requester.exempt_from_hold_if(has_no_card).permit(action)
    }

    fn set_pay_password(
        self,
        tx: &mut WriteTx,
        contact: &Contact,
        password: &Prepared,
        usual: Action,
    ) -> Result<Passed> {
        let permitted = self.permit_with_code(tx, contact, usual)?;
        let tokens = password_changes::apply_change(tx, permitted, password)?;
        self.finish(tx, tokens, Then::Done)
    }

    /// Takes a sign-in or a reset on from its code.
    fn enter_by_code(mut self, tx: &mut WriteTx, contact: &Contact) -> Result<Passed> {
        let owner = self.owner(tx)?;
        self.evidence = Evidence::of_code(tx, &owner, contact);
        self.evidence.in_creators_flow = matches!(self.intent, Intent::SignIn { keeps_passwords: true });
        if let Intent::ResetBySupport = self.intent {
            let (code, has_identity) = (owner.proof_of_code(tx, contact), owner.account().user.customer_no.is_some());
            self.evidence.shown = owner.situation.proofs_of_supports_link(code, has_identity).into();
        } else if let Some(holder) = opening_links::holder_of_open_flow(tx, self.next.as_ref())?
            && on_file::is_theirs(tx, owner.account(), &holder.document)?
        {
            // Whoever has the link to a flow that carries the user's ID number is signed in at its partner.
            let papers = Proof { method: SignInMethod::PartnerFlow, ..owner.proof(tx, SignInMethod::IdNumber) };
            self.evidence = self.evidence.and(papers);
        }
        self.enter(tx, &owner)
    }

    /// Takes the challenge as far as its evidence allows.
    pub(super) fn advance(self, tx: &mut WriteTx) -> Result<Passed> {
        match self.intent {
            Intent::Undo => undo::advance(tx, self),
            Intent::BindContact => contact_changes::advance(tx, self),
            _ => {
                let owner = self.owner(tx)?;
                self.enter(tx, &owner)
            }
        }
    }

    fn enter(self, tx: &mut WriteTx, owner: &Requester) -> Result<Passed> {
        match admission::decide(tx, owner, &self.evidence, self.intent.entry_action())? {
            Decision::NeedsMore(_) => self.pause(tx, ChallengeState::NeedsProof, Then::Prove),
            Decision::Enough(_) if self.intent.purpose() == Purpose::Reset => {
                self.pause(tx, ChallengeState::Proven, Then::ChoosePassword)
            }
            Decision::Enough(sufficient) => {
                let tokens = match &self.intent {
                    Intent::Link(newcomer) => upstream_links::link_and_sign_in(tx, &newcomer.person, *sufficient)?,
                    _ => sufficient.sign_in(tx)?,
                };
                // Someone who came another way than by a code needs no password yet. The password is looked up again,
                // since signing in may have removed one that the account's creator set.
                let is_ready = self.intent.purpose() == Purpose::Link
                    || self.contact.is_none()
                    || passwords::is_set(tx, owner.account().uid(), PasswordKind::Login)?;
                self.finish(tx, Some(tokens), if is_ready { Then::Done } else { Then::Activate })
            }
        }
    }
}

pub async fn answer(ctx: &Ctx, id: &str, code: Code) -> Result<Passed> {
    let tap = IdempotentRequest::new(ctx, id, code.as_str());
    tap.run_or_replay(ctx, async {
        let own_id = id.to_owned();
        let contact = ctx.read(move |tx| Challenge::of_this_browser(tx, &own_id)?.contact().cloned()).await?;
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

/// Answers the code of a reset that support sent, and moves the challenge to this browser. Every refusal is alike, so
/// none reveals who has an account.
pub(crate) async fn answer_support(ctx: &Ctx, contact: Contact, code: Code) -> Result<Passed> {
    let (tap, named) = (IdempotentRequest::new(ctx, contact.canonical(), code.as_str()), contact.clone());
    let attempt = tap.run_or_replay(ctx, async {
        let id = ctx.read(move |tx| {
            let uid = accounts::owner(tx, &named.clone().into())?.unwrap_or_default();
            Ok(challenges::id_of_supports_reset(tx, &uid, &named))
        });
        let id = id.await?;
        let code = codes::check_open_to_anyone(ctx, id.clone(), contact, code).await?;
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
    let (tap, token) = (IdempotentRequest::new(ctx, token, ""), token.to_owned());
    let attempt = tap.write(ctx, move |tx| {
        let (challenge, code) = challenges::of_link(tx, &token)?;
        challenge.taken_over(tx).pass(tx, &code)
    });
    tap.run_or_replay(ctx, attempt).await
}
