//! Judging a sign-in, and the only place that starts a session.

use super::credentials::Credentials;
use super::evidence::Evidence;
use super::known_browsers::{self, KnownBrowser};
use super::permits::{Permitted, Requester};
use super::session_proofs;
use super::sessions::{self, Tokens};
use super::unproven_contacts::{self, FirstProof};
use crate::domain::assurance::{Action, Browser, Permit, Proof, Things, Verdict, common_holders};
use crate::domain::event::{Change, Event};
use crate::domain::session::{APP_TOKEN_AGE, SignInMethod};
use crate::service::account::accounts::Account;
use crate::service::account::history;
use crate::service::kernel::{Error, ReadTx, Result, WriteTx, present, random};
use crate::store::sessions::Session;
use crate::store::{self, authentications};

/// Whether the evidence is enough to sign in. An outright refusal is an `Err` instead.
pub(crate) enum Decision {
    Enough(Box<Sufficient>),
    NeedsMore(Needs),
}

pub(crate) struct Needs {
    /// The methods of which any one would help. If there are none, only support can.
    pub any_of: Vec<SignInMethod>,
    /// The contact was never proven, so the account may be someone else's. The person may register a new one instead.
    pub may_start_fresh: bool,
    /// Nothing but a second factor will do.
    pub is_second_step: bool,
}

impl Needs {
    /// The permit of a verdict, or else what is missing. A hold is a refusal.
    pub fn of(verdict: Verdict) -> Result<Result<Permit, Self>> {
        match verdict {
            Verdict::Allowed(permit) => Ok(Ok(permit)),
            Verdict::Show { any_of, is_second_step } => {
                Ok(Err(Self { any_of, may_start_fresh: false, is_second_step }))
            }
            Verdict::RefusedUntil(until) => Err(Error::Held { until }),
        }
    }
}

/// Proof that the evidence is enough to sign in. Only this module constructs it.
pub(crate) struct Sufficient {
    requester: Requester,
    evidence: Evidence,
    browser: Option<KnownBrowser>,
    first_proof: Option<FirstProof>,
    /// `None` for a limited session, which an API gets for a weak password.
    permit: Option<Permit>,
    /// The id of the session, if a new one is begun.
    session_id: String,
}

/// Judges a sign-in that is part of `action`. `owner` must have shown nothing yet.
pub(crate) fn decide(tx: &mut ReadTx, owner: &Requester, evidence: &Evidence, action: Action) -> Result<Decision> {
    let account = owner.account();
    let is_unproven = evidence.contact.as_ref().is_some_and(|contact| !account.is_proven(contact));
    let needs_more = |needs| Ok(Decision::NeedsMore(Needs { may_start_fresh: is_unproven, ..needs }));
    let may_be_a_stranger = is_unproven && !evidence.in_creators_flow && evidence.shown.len() == 1;
    if account.block().is_some() && may_be_a_stranger && tx.caller.browser.is_some() {
        // The contact may have been mistyped, so the person who answered its code must not learn of the block.
        return needs_more(Needs { any_of: Vec::new(), may_start_fresh: true, is_second_step: false });
    }
    account.check_standing()?;
    if evidence.must_have_second_factor && !evidence.has_second_factor() {
        return needs_more(Needs { any_of: owner.own.second_factors(), may_start_fresh: false, is_second_step: true });
    }
    let (mut evidence, browser) = (evidence.clone(), recognise_browser(tx, &owner.own)?);
    let mut owner = owner.clone();
    owner.situation.browser = browser.as_ref().map(|it| describe_browser(tx, &owner.own, it)).transpose()?;

    let first_proof = match is_unproven {
        false => None,
        true if evidence.in_creators_flow || evidence.has(SignInMethod::Support) || is_signed_in(tx, account)? => {
            Some(FirstProof::FromInside)
        }
        true if !history::is_in_use(tx, account)? => {
            // The credentials that protect the account are about to be erased.
            owner.situation.is_protected = false;
            evidence.shown.iter_mut().for_each(|proof| proof.is_enough_alone = true);
            Some(FirstProof::ByNewOwner)
        }
        true => match Needs::of(as_if_protected(&owner, &evidence).verdict(Action::SignIn))? {
            Ok(_) => Some(FirstProof::BySamePerson),
            Err(needs) => return needs_more(needs),
        },
    };
    let requester = evidence.given_by(owner);
    // No one learns of a hold before they have shown enough to sign in.
    let judged = match Needs::of(requester.verdict(Action::SignIn))? {
        Ok(_) if action != Action::SignIn => Needs::of(requester.verdict(action))?,
        judged => judged,
    };
    let permit = match judged {
        Ok(permit) => Some(permit),
        // Apps and partners' own forms cannot ask for more. They get a session that our own pages refuse.
        Err(Needs { is_second_step: false, .. })
            if evidence.first_method() == Some(SignInMethod::PasswordByCode) && tx.caller.browser.is_none() =>
        {
            None
        }
        Err(needs) if needs.is_second_step => return needs_more(needs),
        Err(needs) => return Ok(Decision::NeedsMore(needs)),
    };
    let session_id = random::id();
    Ok(Decision::Enough(Box::new(Sufficient { requester, evidence, browser, first_proof, permit, session_id })))
}

/// An account that is in use is kept only by someone who shows more than a code to its unproven contact.
fn as_if_protected(owner: &Requester, evidence: &Evidence) -> Requester {
    let mut requester = evidence.given_by(owner.clone());
    requester.situation.is_protected = true;
    requester.situation.shown.iter_mut().for_each(|proof| proof.is_enough_alone = false);
    requester
}

/// The caller's browser, if it is known. One that is known only by its session counts as what that session has shown.
fn recognise_browser(tx: &mut ReadTx, own: &Credentials) -> Result<Option<KnownBrowser>> {
    let (uid, epoch) = (own.account.uid(), own.passwords.browser_epoch());
    match sessions::known_browser_in_epoch(tx, uid, epoch)? {
        Some(browser) if known_browsers::recognise(tx, uid, epoch).is_none() => {
            let shown = Requester::of_session(tx, &browser.id)?.situation.shown;
            Ok(Some(browser.vouched_for_by(common_holders(&shown))))
        }
        marked => Ok(marked),
    }
}

fn describe_browser(tx: &mut ReadTx, own: &Credentials, browser: &KnownBrowser) -> Result<Browser> {
    let is_trusted =
        own.has_authenticator() && browser.is_trusted(tx, own.account.uid(), own.passwords.browser_epoch())?;
    Ok(Browser { counts_as: browser.counts_as, since: browser.since, is_trusted })
}

fn is_signed_in(tx: &mut ReadTx, account: &Account) -> Result<bool> {
    Ok(sessions::current(tx)?.is_some_and(|session| session.uid == account.uid()))
}

impl Decision {
    /// For a step that comes only after the person has shown enough.
    pub fn sufficient(self) -> Result<Box<Sufficient>> {
        match self {
            Self::Enough(sufficient) => Ok(sufficient),
            Self::NeedsMore(_) => Err(Error::Gone),
        }
    }
}

impl Sufficient {
    /// For someone whom the policy has allowed to undo a hold, which takes more than signing in does.
    pub fn for_undoing(tx: &ReadTx, requester: Requester, permit: Permit) -> Self {
        let evidence = Evidence { shown: requester.situation.shown.clone(), ..Evidence::default() };
        let browser = known_browsers::recognise(tx, requester.account().uid(), requester.own.passwords.browser_epoch());
        Self { requester, evidence, browser, first_proof: None, permit: Some(permit), session_id: random::id() }
    }

    /// Records a method in the session, without its counting as proof.
    pub fn and(mut self, tx: &ReadTx, method: SignInMethod) -> Self {
        self.evidence = self.evidence.and(Proof::of_nothing_new(method, tx.now));
        self
    }

    pub fn sign_in(mut self, tx: &mut WriteTx) -> Result<Tokens> {
        self.record_proofs(tx)?;
        self.let_in(tx)
    }

    /// Runs `change` and then signs in. The order matters because `change` may end every session, as a reset does.
    pub fn sign_in_after(
        mut self,
        tx: &mut WriteTx,
        change: impl FnOnce(&mut WriteTx, &Permitted) -> Result<()>,
    ) -> Result<Tokens> {
        self.record_proofs(tx)?;
        let mut permitted = self.requester.permitted(present(self.permit, "the permit of a change at sign-in")?);
        permitted.session_id = Some(self.session_id.clone());
        change(tx, &permitted)?;
        self.reload(tx)?;
        self.let_in(tx)
    }

    fn reload(&mut self, tx: &mut ReadTx) -> Result<()> {
        self.requester.own = Credentials::load(tx, self.requester.account().uid())?;
        Ok(())
    }

    /// Writes down what this sign-in has proven: a contact, or a credential that was weakly made.
    fn record_proofs(&mut self, tx: &mut WriteTx) -> Result<()> {
        if let Some((contact, how)) = self.evidence.contact.as_ref().zip(self.first_proof) {
            unproven_contacts::prove(tx, self.requester.account(), contact, how)?;
            self.reload(tx)?;
        }
        session_proofs::confirm_credentials(tx, &self.requester, !self.evidence.is_handed_over)
    }

    fn let_in(&self, tx: &mut WriteTx) -> Result<Tokens> {
        let (uid, epoch) = (self.requester.account().uid(), self.requester.own.passwords.browser_epoch());
        let session = self.start_session(tx)?;
        let made_known_by = self.permit.map_or(Things::ALL, |permit| permit.origin().counts_as);
        let browser = self.browser.clone().unwrap_or_else(|| KnownBrowser::new(tx)).vouched_for_by(made_known_by);
        if self.evidence.trusts_browser {
            browser.trust(tx, uid, epoch)?;
        }
        Ok(Tokens { session, known_browser: known_browsers::remember(tx, uid, epoch, Some(&browser)) })
    }

    /// The method recorded on the session. `PasswordByCode` there marks a limited session.
    fn method(&self) -> Result<SignInMethod> {
        Ok(match present(self.evidence.first_method(), "what the person showed")? {
            SignInMethod::PasswordByCode if self.permit.is_some() => SignInMethod::Password,
            first => first,
        })
    }

    /// The token that the caller came with stops working.
    fn start_session(&self, tx: &mut WriteTx) -> Result<String> {
        let ((token, token_hash), app_id) = (sessions::new_token(tx), tx.caller.app_id.clone());
        let mut session = Session {
            id: self.session_id.clone(),
            token_hash,
            uid: self.requester.account().uid().to_owned(),
            method: self.method()?,
            address: tx.caller.address.map(|address| address.to_string()),
            user_agent: tx.caller.user_agent.clone(),
            created_at: tx.now,
            last_used_at: tx.now,
            expires_at: if app_id.is_some() {
                tx.now + APP_TOKEN_AGE
            } else {
                sessions::idle_expiry(tx.app, tx.now, tx.now)
            },
            app_id,
        };
        let shown = &self.evidence.shown;

        match sessions::latest(tx)? {
            Some(old) if old.uid == session.uid => {
                session.id = old.id;
                store::sessions::renew(tx.conn, &session)?;
                authentications::clear(tx.conn, &session.id)?;
                shown.iter().try_for_each(|proof| authentications::record(tx.conn, &session.id, *proof))?;
            }
            old => {
                old.iter().try_for_each(|old| sessions::end(tx, old))?;
                if !self.requester.own.has_room_for_a_session() {
                    sessions::end_least_used(tx, &session.uid)?;
                }
                store::sessions::insert_with(tx.conn, &session, shown)?;
            }
        }

        let methods: Vec<_> = shown.iter().map(|proof| proof.method.as_str()).collect();
        tx.record(Event::SignedIn, &session.uid, &[Change::set("method", methods.join(" "))])?;
        Ok(token)
    }
}
