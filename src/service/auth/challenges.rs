//! A challenge is something that a person wants done, waiting for the code or the further proof that allows it.

use time::Duration;

use super::codes::{self, Checked};
use super::credentials::Credentials;
use super::evidence::Evidence;
use super::intent::Intent;
use super::passed::{Passed, Then};
use super::permits::Requester;
use super::sessions::{self, Tokens};
use crate::domain::assurance::{Action, Proof};
use crate::domain::code::{ChallengeState, LIFETIME, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::message::{Message, MessageKind};
use crate::domain::session::SignInMethod;
use crate::domain::time::Time;
use crate::service::account::accounts;
use crate::service::banking::{opening_links, payments};
use crate::service::kernel::sms_budgets::Budget;
use crate::service::kernel::{Ctx, Error, ReadTx, Result, WriteOptions, WriteTx, code_limits, present};
use crate::store::challenges::{self, ChallengeRow};

/// A waiting challenge outlives its code, so that "send again" still works after a break.
const WAITING_LIFETIME: Duration = Duration::HOUR;

pub(crate) struct Challenge {
    pub(super) id: String,
    /// The contact that the code went to. A sign-in that began without a code has none.
    pub contact: Option<Contact>,
    pub uid: Option<String>,
    /// The session that began the challenge. Ending that session deletes the challenge.
    pub(super) session_id: Option<String>,
    pub(super) evidence: Evidence,
    pub(super) browser_hash: Option<String>,
    pub(super) intent: Intent,
    pub(super) next: Option<LocalPath>,
    pub(super) state: ChallengeState,
}

pub(super) fn browser_hash(tx: &ReadTx) -> Option<String> {
    tx.caller.browser.as_ref().map(|browser| tx.app.keys.hash(&["browser", browser]))
}

/// The same request from the same browser gets the same challenge id, so Back and a double click are harmless.
fn id_for(tx: &ReadTx, uid: Option<&str>, purpose: Purpose, subject: &str) -> Result<String> {
    let browser_hash = browser_hash(tx);
    let asker = present(browser_hash.as_deref().or(uid), "a challenge's browser or user")?;
    Ok(id_of(tx, asker, purpose, subject))
}

/// The id that a reset has if staff have sent one to this user and contact.
pub(super) fn id_of_supports_reset(tx: &ReadTx, uid: &str, contact: &Contact) -> String {
    id_of(tx, uid, Purpose::Reset, contact.canonical())
}

fn id_of(tx: &ReadTx, asker: &str, purpose: Purpose, subject: &str) -> String {
    tx.app.keys.hash(&["challenge", asker, purpose.as_str(), subject])
}

/// Chooses the SMS budget by purpose alone, so that a refusal does not reveal whether the contact has an account.
fn budget(purpose: Purpose) -> Budget {
    if let Purpose::Register | Purpose::Link = purpose { Budget::SignUpCodes } else { Budget::UserCodes }
}

pub(super) fn cooldown_left_secs(tx: &mut ReadTx, contact: &Contact, uid: Option<&str>) -> Result<u64> {
    codes::asker(tx, uid)?.cooldown(tx, contact).wait_secs(tx)
}

fn was_just_sent(tx: &mut ReadTx, id: &str, contact: &Contact, uid: Option<&str>) -> Result<bool> {
    Ok(cooldown_left_secs(tx, contact, uid)? > 0 && codes::is_live(tx, id, contact)?)
}

/// Refuses what `begin` would, before a password is estimated or hashed for it.
pub(crate) fn check_may_begin(tx: &mut ReadTx, contact: &Contact, uid: Option<&str>, purpose: Purpose) -> Result<()> {
    let id = id_for(tx, uid, purpose, contact.canonical())?;
    if !was_just_sent(tx, &id, contact, uid)? {
        codes::check_allowed(tx, contact, uid, budget(purpose))?;
    }
    Ok(())
}

/// Someone who has no account gets no code when they try to sign in, so they must not wait before they register. That
/// is allowed once in each cooldown, and whether or not they have an account, so that it reveals nothing.
pub(super) fn end_cooldown_of_sign_in(tx: &mut WriteTx, contact: &Contact) -> Result<()> {
    for purpose in [Purpose::SignIn, Purpose::Reset] {
        let id = id_for(tx, None, purpose, contact.canonical())?;
        if codes::is_live(tx, &id, contact)? {
            return code_limits::end_cooldown_once(tx, contact);
        }
    }
    Ok(())
}

/// Sends the code and gives the challenge's id.
pub(crate) fn begin(
    tx: &mut WriteTx,
    contact: &Contact,
    uid: Option<&str>,
    intent: Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    Challenge::new(tx, Some(contact), uid, intent, next)?.start(tx)
}

/// `begin` for a signed-in user's action. `request` is that action, and when they asked for it.
pub(crate) fn begin_for_request(
    tx: &mut WriteTx,
    contact: &Contact,
    uid: &str,
    intent: Intent,
    request: (Action, Time),
    next: Option<LocalPath>,
) -> Result<String> {
    let evidence = Evidence { request: Some(request), ..Evidence::default() };
    Challenge { evidence, ..Challenge::new(tx, Some(contact), Some(uid), intent, next)? }.start(tx)
}

/// Begins a challenge with no code, for a sign-in that needs more than `evidence`. Returns the challenge's id.
pub(crate) fn ask_for_more(tx: &mut WriteTx, uid: &str, evidence: Evidence, next: Option<LocalPath>) -> Result<String> {
    let challenge = Challenge::without_code(tx, uid, evidence, next)?;
    challenge.save(tx)?;
    Ok(challenge.id)
}

/// Asks a signed-in user for their second factor, even in a trusted browser. The challenge ends with their session.
pub(crate) fn ask_for_second_factor(
    tx: &mut WriteTx,
    session: &sessions::Session,
    next: Option<LocalPath>,
) -> Result<String> {
    let mut shown = Requester::of_session(tx, &session.id)?.situation.shown;
    shown.retain(|proof| !proof.method.is_second_factor());
    // No password is typed here, so `is_handed_over` keeps one that a code alone set from becoming trusted.
    let evidence = Evidence { shown, must_have_second_factor: true, is_handed_over: true, ..Evidence::default() };
    let challenge = Challenge {
        session_id: Some(session.id.clone()),
        ..Challenge::without_code(tx, &session.uid, evidence, next)?
    };
    challenge.save(tx)?;
    Ok(challenge.id)
}

/// `begin` for the user who has this contact, if anyone does.
pub(crate) fn begin_for_owner(
    tx: &mut WriteTx,
    contact: &Contact,
    intent: Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    let owner = accounts::owner(tx, &contact.clone().into())?;
    begin(tx, contact, owner.as_deref(), intent, next)
}

impl Challenge {
    fn new(
        tx: &mut ReadTx,
        contact: Option<&Contact>,
        uid: Option<&str>,
        intent: Intent,
        next: Option<LocalPath>,
    ) -> Result<Self> {
        let subject = present(contact.map(Contact::canonical).or(uid), "a challenge's contact or user")?;
        Ok(Self {
            id: match (&intent, uid.zip(contact)) {
                (Intent::ResetBySupport, Some((uid, contact))) => id_of_supports_reset(tx, uid, contact),
                _ => id_for(tx, uid, intent.purpose(), subject)?,
            },
            contact: contact.cloned(),
            uid: uid.map(str::to_owned),
            session_id: if intent.belongs_to_session() { Some(sessions::signed_in(tx)?.0.id) } else { None },
            evidence: Evidence::default(),
            browser_hash: browser_hash(tx),
            intent,
            next,
            state: ChallengeState::Waiting,
        })
    }

    fn start(self, tx: &mut WriteTx) -> Result<String> {
        if !was_just_sent(tx, &self.id, self.contact()?, self.uid.as_deref())? {
            self.send_code(tx)?;
        }
        self.save(tx).map(|()| self.id)
    }

    /// An undoing that begins with something other than a code.
    pub(super) fn for_undoing(tx: &mut ReadTx, uid: &str, evidence: Evidence) -> Result<Self> {
        Ok(Self { evidence, ..Self::new(tx, None, Some(uid), Intent::Undo, None)? })
    }

    pub(super) fn without_code(
        tx: &mut ReadTx,
        uid: &str,
        evidence: Evidence,
        next: Option<LocalPath>,
    ) -> Result<Self> {
        let challenge = Self::new(tx, None, Some(uid), Intent::SignIn { keeps_passwords: false }, next)?;
        Ok(Self { evidence, state: ChallengeState::NeedsProof, ..challenge })
    }

    pub(super) fn load(tx: &mut ReadTx, id: &str) -> Result<Self> {
        if !id.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(Error::Gone);
        }
        let row = challenges::find_live(tx.conn, id, tx.now)?.ok_or(Error::Gone)?;
        let (intent, next) = tx.app.keys.open(&row.id, &row.sealed_details)?;
        let contact = Some(row.contact).filter(|stored| !stored.is_empty()).map(Contact::from_stored);
        let evidence = match (&row.sealed_evidence, &contact, row.state) {
            (Some(sealed), ..) => tx.app.keys.open(&row.id, sealed)?,
            // Rows written by release 0.1.0 have no evidence.
            (None, Some(contact), ChallengeState::Proven) => {
                Evidence { contact: Some(contact.clone()), ..Evidence::of(Proof::plain(contact.method(), tx.now)) }
            }
            (None, ..) => Evidence::default(),
        };
        let ChallengeRow { id, uid, session_id, browser_hash, state, .. } = row;
        Ok(Self { id, contact, uid, session_id, evidence, browser_hash, intent, next, state })
    }

    pub fn contact(&self) -> Result<&Contact> {
        self.contact.as_ref().ok_or(Error::Gone)
    }

    pub(super) fn of_this_browser(tx: &mut ReadTx, id: &str) -> Result<Self> {
        let challenge = Self::load(tx, id)?;
        if challenge.browser_hash.is_none() || challenge.browser_hash != browser_hash(tx) {
            return Err(Error::Gone);
        }
        Ok(challenge)
    }

    pub fn in_state(tx: &mut ReadTx, id: &str, state: ChallengeState) -> Result<Self> {
        Some(Self::of_this_browser(tx, id)?).filter(|it| it.state == state).ok_or(Error::Gone)
    }

    pub(super) fn proven_for(tx: &mut ReadTx, id: &str, purpose: Purpose) -> Result<Self> {
        Some(Self::in_state(tx, id, ChallengeState::Proven)?)
            .filter(|it| it.intent.purpose() == purpose)
            .ok_or(Error::Gone)
    }

    pub(super) fn save(&self, tx: &mut WriteTx) -> Result<()> {
        let row = ChallengeRow {
            id: self.id.clone(),
            contact: self.contact.as_ref().map_or("", Contact::canonical).to_owned(),
            session_id: self.session_id.clone(),
            sealed_evidence: Some(tx.app.keys.seal(&self.id, &self.evidence)?),
            uid: self.uid.clone(),
            browser_hash: self.browser_hash.clone(),
            sealed_details: tx.app.keys.seal(&self.id, &(&self.intent, &self.next))?,
            state: self.state,
            expires_at: tx.now + if self.state == ChallengeState::Waiting { WAITING_LIFETIME } else { LIFETIME },
        };
        Ok(challenges::replace(tx.conn, &row)?)
    }

    /// Where there is nothing to prove, a code is made and never sent: the page, the limits and the
    /// wrong guesses must not tell a stranger whether a contact has an account.
    fn send_code(&self, tx: &mut WriteTx) -> Result<()> {
        let contact = self.contact()?;
        let owner = match &self.intent {
            // The contact may have been taken from the account whose hold it would undo.
            Intent::Undo => self.uid.as_ref().map(|uid| accounts::load(tx, uid)).transpose()?,
            _ => accounts::find(tx, &contact.clone().into())?,
        };
        let (uid, budget) = (self.uid.as_deref(), budget(self.intent.purpose()));
        let issued = match self.partner_in_view(tx)? {
            Some(partner_id) => codes::issue_for(tx, &partner_id, &self.id, contact, uid, budget)?,
            None => codes::issue(tx, &self.id, contact, uid, budget)?,
        };
        match (self.intent.claims_contact(), owner) {
            (true, Some(owner)) => {
                let message = Message::new(MessageKind::AlreadyRegistered, owner.user.language, &[]);
                issued.send_instead(tx, Some(owner.uid()), &message)
            }
            (false, None) if self.intent.purpose() != Purpose::Link => Ok(()),
            (_, owner) => {
                let language = owner.map_or(tx.caller.language, |owner| owner.user.language);
                let path = format!("/confirm/{}", issued.link_token);
                let link = self.intent.has_link().then(|| tx.app.url(&path));
                let kind = self.message(tx, contact);
                issued.send(tx, Message { link, ..Message::new(kind, language, &[]) })
            }
        }
    }

    /// The merchant whose opening or payment the person is on their way to.
    fn partner_in_view(&self, tx: &mut ReadTx) -> Result<Option<String>> {
        let Some(next) = &self.next else { return Ok(None) };
        Ok(match payments::token_in(next) {
            Some(token) => payments::by_token(tx, token)?.map(|payment| payment.partner_id),
            None => opening_links::flow_behind(tx, next)?.map(|flow| flow.partner_id),
        })
    }

    /// No vendor takes a link as a template's parameter, so support's reset is a code where that template is mapped.
    fn message(&self, tx: &ReadTx, to: &Contact) -> MessageKind {
        let has_code_template =
            |mobile| tx.app.settings.sms.template_id(MessageKind::SupportResetCode, mobile).is_some();
        match (&self.intent, to) {
            (Intent::ResetBySupport, Contact::Mobile(mobile)) if has_code_template(mobile) => {
                MessageKind::SupportResetCode
            }
            (intent, _) => intent.message(),
        }
    }

    /// The user whom the challenge was begun for, if its contact is still theirs. `admission` judges their standing.
    pub fn owner(&self, tx: &mut ReadTx) -> Result<Requester> {
        let owner: Option<Credentials> = match &self.contact {
            Some(contact) => accounts::find_facts(tx, &contact.clone().into())?,
            None => self.uid.as_ref().map(|uid| Credentials::load(tx, uid)).transpose()?,
        };
        Requester::of(
            tx,
            owner.filter(|owner| Some(owner.account.uid()) == self.uid.as_deref()).ok_or(Error::DeadCode)?,
        )
    }

    /// The requester as of the time when their session asked for the challenge's action, and that action. A challenge from
    /// an earlier release names neither. It is for the `usual` action, and that release has judged its proof.
    pub(super) fn as_requested(&self, tx: &ReadTx, requester: Requester, usual: Action) -> (Requester, Action) {
        let judged_before = Proof { is_enough_alone: true, ..Proof::plain(SignInMethod::Code, tx.now) };
        match self.evidence.request {
            Some((action, at)) => (requester.asked_at(at), action),
            None => (requester.having_shown([judged_before]), usual),
        }
    }

    /// Saves the challenge in a state that waits for the person's next step.
    pub(super) fn pause(mut self, tx: &mut WriteTx, state: ChallengeState, then: fn(String) -> Then) -> Result<Passed> {
        self.state = state;
        self.save(tx)?;
        Ok(self.passed(None, then(self.id.clone())))
    }

    pub fn finish(mut self, tx: &mut WriteTx, tokens: Option<Tokens>, then: Then) -> Result<Passed> {
        self.state = ChallengeState::Done;
        self.save(tx)?;
        // A partner knows only the browser that it sent here, so only that one can go back to it.
        let must_go_back = self.intent.has_link() && self.next.is_some() && !self.was_begun_here(tx);
        Ok(self.passed(tokens, if must_go_back { Then::GoBack } else { then }))
    }

    /// Whether the caller's browser asked for this challenge, even if another has since taken it over by its link.
    pub(super) fn was_begun_here(&self, tx: &ReadTx) -> bool {
        let id =
            |(browser, contact): (String, &Contact)| id_of(tx, &browser, self.intent.purpose(), contact.canonical());
        browser_hash(tx).zip(self.contact.as_ref()).map(id).is_some_and(|id| id == self.id)
    }

    pub fn passed(&self, tokens: Option<Tokens>, then: Then) -> Passed {
        Passed {
            purpose: self.intent.purpose(),
            known_browser: tokens.as_ref().and_then(|tokens| tokens.known_browser.clone()),
            session_token: tokens.map(|tokens| tokens.session),
            bank_call: None,
            from_password: self.evidence.began_with_password(),
            began_with: self.evidence.first_method(),
            then,
            next: self.next.clone(),
        }
    }
}

pub async fn resend(ctx: &Ctx, id: &str) -> Result<()> {
    let id = id.to_owned();
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let challenge = Challenge::of_this_browser(tx, &id)?;
        if challenge.state == ChallengeState::Waiting {
            challenge.send_code(tx)?;
            challenge.save(tx)?;
        }
        Ok(())
    })
    .await
}

pub(super) fn of_link(tx: &mut ReadTx, token: &str) -> Result<(Challenge, Checked)> {
    let (id, code) = codes::check_link(tx, token)?;
    Ok((Challenge::load(tx, &id)?, code))
}
