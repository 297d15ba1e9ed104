//! Asking the policy. A `Requester` is whoever asks for an action, with the facts that `domain::assurance` decides by,
//! and `Permitted` is its yes.

use super::credentials::Credentials;
use super::{known_browsers, sessions};
use crate::domain::assurance::{
    self, Action, Browser, Credential, FormField, Origin, Permit, Proof, Rule, SessionKind, Situation, Verdict,
};
use crate::domain::identifier::Contact;
use crate::domain::message::MessageKind;
use crate::domain::partner::Api;
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts::Account;
use crate::service::account::notices;
use crate::service::kernel::{Ctx, Error, Lack, ReadTx, Result, WriteTx, present};
use crate::store::authentications::AuthenticationRow;
use crate::store::facts::{self, SessionKey, facts};
use crate::store::origins::{self, OriginRow};
use crate::store::sessions::Session;
use crate::store::user_rows::LinkedAccountCount;

facts! {
    /// A user's credentials, and what each of their sessions has shown.
    #[derive(Clone)]
    pub(crate) struct SessionFacts {
        pub own: Credentials,
        authentications: Vec<AuthenticationRow>,
        linked_accounts: LinkedAccountCount,
    }
}

#[derive(Clone)]
pub(crate) struct Requester {
    pub own: Credentials,
    pub session: Option<Session>,
    pub situation: Situation,
    /// The contacts at which a code would be a proof.
    pub contacts: Vec<Contact>,
    /// The stored hash of a replaced login password, which an undoing takes in place of the present one.
    pub former_password: Option<String>,
}

fn kind_of(session: &Session) -> SessionKind {
    if session.method == SignInMethod::PasswordByCode { SessionKind::Limited } else { SessionKind::Full }
}

fn permit_or_refusal(action: Action, verdict: Verdict) -> Result<Permit> {
    match verdict {
        Verdict::Allowed(permit) => Ok(permit),
        Verdict::Show { .. } => Err(Error::Lacks(Lack::ProofFor(action))),
        Verdict::RefusedUntil(until) => Err(Error::Held { until }),
    }
}

impl Requester {
    /// Someone who has no session and has shown nothing yet, or a partner or a staff member.
    pub fn of(tx: &ReadTx, own: Credentials) -> Result<Self> {
        Self::seen_from(tx, own, None)
    }

    pub fn load(tx: &mut ReadTx, uid: &str) -> Result<Self> {
        let own = Credentials::load(tx, uid)?;
        Self::of(tx, own)
    }

    fn seen_from(tx: &ReadTx, own: Credentials, session: Option<Session>) -> Result<Self> {
        let browser = known_browsers::recognise(tx, own.account.uid(), own.passwords.browser_epoch());
        let situation = Situation {
            is_protected: own.is_protected(),
            credentials: own.all(tx, session.as_ref().map(|session| session.id.as_str()))?,
            browser: browser.map(|it| Browser { counts_as: it.counts_as, since: it.since, is_trusted: false }),
            hold: own.passwords.hold(tx.now),
            bank_keeps_pay_password: tx.app.bank.keeps_trade_password(),
            ..Situation::of_session(session.as_ref().map(kind_of).unwrap_or_default(), tx.now)
        };
        Ok(Self { contacts: own.code_contacts().collect(), former_password: None, own, session, situation })
    }

    pub fn in_session(tx: &ReadTx, session: Session, facts: SessionFacts) -> Result<Self> {
        let rows = facts.authentications.iter().filter(|row| row.session_id == session.id);
        let shown = rows.flat_map(AuthenticationRow::proofs).collect();
        let mut requester = Self::seen_from(tx, facts.own, Some(session))?;
        let linked = Credential { method: SignInMethod::Upstream, origin: Origin::default() };
        requester.situation.credentials.extend((facts.linked_accounts.0 > 0).then_some(linked));
        requester.situation.shown = shown;
        Ok(requester)
    }

    pub fn signed_in(tx: &mut ReadTx) -> Result<Self> {
        let (session, facts) = sessions::current_with::<SessionFacts>(tx)?.ok_or(Error::SignedOut)?;
        facts.own.account.check_standing()?;
        Self::in_session(tx, session, facts)
    }

    /// The user of the session with this id, which need not be the caller's.
    pub fn of_session(tx: &mut ReadTx, id: &str) -> Result<Self> {
        let (session, facts) = facts::of_session(tx.conn, SessionKey::Id(id))?.ok_or(Error::Gone)?;
        Self::in_session(tx, session, facts)
    }

    pub fn account(&self) -> &Account {
        &self.own.account
    }

    pub fn session(&self) -> Result<&Session> {
        present(self.session.as_ref(), "a signed-in user's session")
    }

    /// The proof that showing `method` now gives.
    pub fn proof(&self, tx: &ReadTx, method: SignInMethod) -> Proof {
        self.situation.proof(method, tx.now)
    }

    /// The proof that a code answered at `contact` gives, even if the account does not yet trust that contact.
    pub fn proof_of_code(&self, tx: &ReadTx, contact: &Contact) -> Proof {
        if self.contacts.contains(contact) {
            return self.proof(tx, contact.method());
        }
        Credential { method: contact.method(), origin: Origin::default().known_to_partner() }.shown(true, tx.now)
    }

    pub fn having_shown(mut self, proofs: impl IntoIterator<Item = Proof>) -> Self {
        self.situation.shown.extend(proofs);
        self
    }

    /// Judges recency from an earlier time, for an action that has been waiting for a code since then.
    pub fn asked_at(mut self, time: Time) -> Self {
        self.situation.asked_at = time;
        self
    }

    pub fn exempt_from_hold_if(mut self, is_exempt: bool) -> Self {
        self.situation.is_exempt_from_hold = is_exempt;
        self
    }

    /// Supposes that the proofs which the action's own form collects have been given. The result is only for asking
    /// early, and never for acting.
    pub fn expecting_form_of(self, tx: &ReadTx, action: Action) -> Self {
        let method = |field: &FormField| match field {
            FormField::LoginPassword => Some(SignInMethod::Password),
            FormField::PayPassword => (!self.situation.bank_keeps_pay_password).then_some(SignInMethod::PayPassword),
            FormField::IdNumber => self.account().user.customer_no.as_ref().map(|_| SignInMethod::IdNumber),
            FormField::Code => self.account().code_contact().map(|contact| contact.method()),
        };
        let methods =
            action.rule().form.iter().filter_map(method).filter(|it| self.situation.credential(*it).is_some());
        let proofs: Vec<_> = methods.map(|method| self.proof(tx, method)).collect();
        self.having_shown(proofs)
    }

    pub fn verdict(&self, action: Action) -> Verdict {
        assurance::decide(action.rule(), &self.situation)
    }

    /// The verdict that the action will get once its form has been filled in.
    pub fn verdict_before_form(self, tx: &ReadTx, action: Action) -> Verdict {
        self.expecting_form_of(tx, action).verdict(action)
    }

    pub fn permit(&self, action: Action) -> Result<Permitted> {
        permit_or_refusal(action, self.verdict(action)).map(|permit| self.permitted(permit))
    }

    pub fn permitted(&self, permit: Permit) -> Permitted {
        Permitted {
            permit,
            account: self.account().clone(),
            session: self.session.clone(),
            session_id: self.session.as_ref().map(|session| session.id.clone()),
            hold_id: self.situation.hold.and(self.own.passwords.safeguards.as_ref()).and_then(|it| it.hold_id.clone()),
        }
    }

    /// Refuses now whatever would still be refused once the action's form has been filled in.
    pub fn check_before_form(self, tx: &ReadTx, action: Action) -> Result<()> {
        self.expecting_form_of(tx, action).permit(action).map(drop)
    }
}

/// An action that the policy has allowed, and the account that it is for.
#[derive(Clone)]
pub(crate) struct Permitted {
    pub permit: Permit,
    pub account: Account,
    session: Option<Session>,
    /// The session and the hold that any new credential is made in. A reset's session does not exist yet.
    pub(super) session_id: Option<String>,
    pub(super) hold_id: Option<String>,
}

impl Permitted {
    pub fn uid(&self) -> &str {
        self.account.uid()
    }

    pub fn session(&self) -> Result<&Session> {
        present(self.session.as_ref(), "the session of a signed-in user's action")
    }

    /// The origin of a credential that this action makes.
    pub fn origin_row(&self, tx: &ReadTx, method: SignInMethod) -> OriginRow {
        let origin = self.permit.origin();
        // A custody platform sees every password that it passes on, even one that a user's code allows.
        let is_from_a_platform = tx.caller.app_id.is_none() && tx.caller.partner(Api::Member).is_ok();
        let Origin { made_with, counts_as, .. } =
            if is_from_a_platform && method == SignInMethod::PayPassword { origin.known_to_partner() } else { origin };
        OriginRow {
            owner: self.uid().to_owned(),
            credential: origins::name(method).to_owned(),
            made_at: tx.now,
            made_with,
            counts_as,
            session_id: self.session_id.clone(),
            hold_id: self.hold_id.clone(),
        }
    }

    pub fn note_origin(&self, tx: &mut WriteTx, method: SignInMethod) -> Result<()> {
        let row = self.origin_row(tx, method);
        Ok(origins::save(tx.conn, &row)?)
    }

    /// `note_origin` for a passkey or a linked account, of which a user may have several.
    pub fn note_origin_of_one(&self, tx: &mut WriteTx, method: SignInMethod, which: &str) -> Result<()> {
        let row = OriginRow { credential: format!("{} {which}", origins::name(method)), ..self.origin_row(tx, method) };
        Ok(origins::save(tx.conn, &row)?)
    }

    /// Sends the owner this notice, if the action's row says that they are told.
    pub fn tell(&self, tx: &mut WriteTx, kind: MessageKind, params: &[(&str, &str)]) -> Result<()> {
        if self.permit.tells_owner() { notices::tell(tx, &self.account, kind, params) } else { Ok(()) }
    }
}

/// Permission for the signed-in user to do this.
pub(crate) fn obtain(tx: &mut ReadTx, action: Action) -> Result<Permitted> {
    Requester::signed_in(tx)?.permit(action)
}

/// Permission for the partner or staff member who is calling to do this to a user.
pub(crate) fn obtain_over(tx: &mut ReadTx, uid: &str, action: Action) -> Result<Permitted> {
    Requester::load(tx, uid)?.permit(action)
}

/// Permission for a session that is already loaded. For the busiest actions a full session is enough, and nothing more is read.
pub(crate) async fn obtain_for_session(ctx: &Ctx, session: &Session, action: Action) -> Result<Permit> {
    if let Some(permit) = without_facts(session, action, ctx.app.now()) {
        return Ok(permit);
    }
    let session = session.clone();
    ctx.read(move |tx| obtain_in(tx, &session, action)).await
}

/// `obtain_for_session`, inside a transaction.
pub(crate) fn obtain_in(tx: &mut ReadTx, session: &Session, action: Action) -> Result<Permit> {
    match without_facts(session, action, tx.now) {
        Some(permit) => Ok(permit),
        None => Ok(Requester::of_session(tx, &session.id)?.permit(action)?.permit),
    }
}

fn without_facts(session: &Session, action: Action, now: Time) -> Option<Permit> {
    let rule = Some(action.rule()).filter(|rule: &Rule| rule.needs_only_a_session())?;
    permit_or_refusal(action, assurance::decide(rule, &Situation::of_session(kind_of(session), now))).ok()
}

/// Refuses before a form is shown, so that no one fills it in only to be asked for more.
pub(crate) async fn check_before_form(ctx: &Ctx, action: Action) -> Result<()> {
    ctx.read(move |tx| Requester::signed_in(tx)?.check_before_form(tx, action)).await
}
