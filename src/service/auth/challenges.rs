//! A challenge is something that a person in a browser wants done, waiting for the code that allows it.

use time::Duration;

use super::codes::{self, Checked};
use super::intent::Intent;
use crate::domain::code::{ChallengeState, LIFETIME, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::message::{Message, MessageKind};
use crate::service::account::accounts::{self, Account};
use crate::service::account::notices;
use crate::service::kernel::{Ctx, Error, Result, Tx, present, throttle};
use crate::store::challenges::{self, ChallengeRow};

/// Outlives its code, so that "send again" still works after a break.
const WAITING_LIFETIME: Duration = Duration::HOUR;

pub(crate) struct Challenge {
    pub(super) id: String,
    pub contact: Contact,
    pub uid: Option<String>,
    pub(super) browser_hash: Option<String>,
    pub(super) intent: Intent,
    pub(super) next: Option<LocalPath>,
    pub(super) state: ChallengeState,
}

/// What a page may show of a challenge.
pub struct ChallengeView {
    pub purpose: Purpose,
    pub contact: Contact,
    pub state: ChallengeState,
    pub next: Option<LocalPath>,
    /// The account that a new contact would join, masked.
    pub joins: Option<String>,
    pub has_link: bool,
    pub resend_in_secs: u64,
}

pub(super) fn browser_hash(tx: &Tx) -> Option<String> {
    tx.caller.browser.as_ref().map(|browser| tx.app.keys.hash(&["browser", browser]))
}

/// Sends the code and gives the challenge's id.
pub(crate) fn begin(
    tx: &mut Tx,
    contact: &Contact,
    uid: Option<&str>,
    intent: Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    let browser_hash = browser_hash(tx);
    let asker = present(browser_hash.as_deref().or(uid), "a challenge's browser or user")?;
    // The same wish from the same browser is the same challenge, so Back and a double click are harmless.
    let id = tx.app.keys.hash(&["challenge", asker, intent.purpose().as_str(), contact.canonical()]);
    let uid = uid.map(str::to_owned);
    let challenge =
        Challenge { id, contact: contact.clone(), uid, browser_hash, intent, next, state: ChallengeState::Waiting };
    let just_sent = throttle::cooldown_left_secs(tx, contact)? > 0 && codes::is_live(tx, &challenge.id, contact)?;
    if !just_sent {
        challenge.send_code(tx)?;
    }
    challenge.save(tx)?;
    Ok(challenge.id)
}

/// For whoever has this contact, if anyone does.
pub(crate) fn begin_for_owner(
    tx: &mut Tx,
    contact: &Contact,
    intent: Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    let owner = accounts::owner(tx, &contact.clone().into())?;
    begin(tx, contact, owner.as_deref(), intent, next)
}

impl Challenge {
    fn load(tx: &mut Tx, id: &str) -> Result<Self> {
        let row = challenges::find_live(tx.conn, id, tx.now)?.ok_or(Error::Gone)?;
        let (intent, next) = tx.app.keys.open(&row.id, &row.sealed_details)?;
        let contact = Contact::from_stored(row.contact);
        Ok(Self { id: row.id, contact, uid: row.uid, browser_hash: row.browser_hash, intent, next, state: row.state })
    }

    pub(super) fn of_this_browser(tx: &mut Tx, id: &str) -> Result<Self> {
        if !id.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(Error::Gone);
        }
        let challenge = Self::load(tx, id)?;
        if challenge.browser_hash.is_none() || challenge.browser_hash != browser_hash(tx) {
            return Err(Error::Gone);
        }
        Ok(challenge)
    }

    /// A reset whose code was right, and that waits for its new password.
    pub fn proven(tx: &mut Tx, id: &str) -> Result<Self> {
        Some(Self::of_this_browser(tx, id)?).filter(|it| it.state == ChallengeState::Proven).ok_or(Error::Gone)
    }

    pub(super) fn save(&self, tx: &mut Tx) -> Result<()> {
        let row = ChallengeRow {
            id: self.id.clone(),
            contact: self.contact.canonical().to_owned(),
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
    fn send_code(&self, tx: &mut Tx) -> Result<()> {
        let owner = accounts::find(tx, &self.contact.clone().into())?;
        let issued = codes::issue(tx, &self.id, &self.contact, self.uid.as_deref())?;
        match (self.intent.claims_contact(), owner) {
            (true, Some(owner)) => notices::tell_at(tx, &owner, &self.contact, MessageKind::AlreadyRegistered, &[]),
            (false, None) => Ok(()),
            (_, owner) => {
                let language = owner.map_or(tx.caller.language, |owner| owner.user.language);
                let path = format!("/confirm/{}", issued.link_token);
                let link = self.intent.has_link().then(|| tx.app.url(&path));
                // A reset that staff began has no page waiting for a code.
                let by_link_alone = matches!(self.intent, Intent::Reset) && self.browser_hash.is_none();
                let kind = if by_link_alone { MessageKind::ResetLink } else { self.intent.message() };
                issued.send(tx, Message { link, ..Message::new(kind, language, &[]) })
            }
        }
    }

    /// The user whom it was begun for, if the contact is still theirs.
    pub fn owner(&self, tx: &mut Tx) -> Result<Account> {
        let owner = accounts::find(tx, &self.contact.clone().into())?;
        let owner = owner.filter(|owner| Some(owner.uid()) == self.uid.as_deref()).ok_or(Error::DeadCode)?;
        owner.check_standing()?;
        Ok(owner)
    }

    pub fn finish(mut self, tx: &mut Tx, session_token: Option<String>, then: Then) -> Result<Passed> {
        self.state = ChallengeState::Done;
        self.save(tx)?;
        Ok(self.passed(session_token, then))
    }

    pub fn passed(&self, session_token: Option<String>, then: Then) -> Passed {
        Passed { purpose: self.intent.purpose(), session_token, then, next: self.next.clone() }
    }

    fn view(self, tx: &mut Tx) -> Result<ChallengeView> {
        let joins = self.uid.as_ref().filter(|_| matches!(self.intent, Intent::BindContact));
        Ok(ChallengeView {
            joins: joins.map(|uid| accounts::load(tx, uid).map(|account| account.masked_name())).transpose()?,
            purpose: self.intent.purpose(),
            state: self.state,
            has_link: self.intent.has_link() && matches!(self.contact, Contact::Email(_)),
            resend_in_secs: throttle::cooldown_left_secs(tx, &self.contact)?,
            contact: self.contact,
            next: self.next,
        })
    }
}

pub async fn view(ctx: &Ctx, id: &str) -> Result<ChallengeView> {
    let id = id.to_owned();
    ctx.read(move |tx| Challenge::of_this_browser(tx, &id)?.view(tx)).await
}

pub async fn resend(ctx: &Ctx, id: &str) -> Result<()> {
    let id = id.to_owned();
    ctx.write(move |tx| {
        let challenge = Challenge::of_this_browser(tx, &id)?;
        if challenge.state == ChallengeState::Waiting {
            challenge.send_code(tx)?;
            challenge.save(tx)?;
        }
        Ok(())
    })
    .await
}

pub(super) fn of_link(tx: &mut Tx, token: &str) -> Result<(Challenge, Checked)> {
    let (id, code) = codes::check_link(tx, token)?;
    Ok((Challenge::load(tx, &id)?, code))
}

/// Changes nothing, since mail scanners follow links.
pub async fn view_link(ctx: &Ctx, token: &str) -> Result<ChallengeView> {
    let token = token.to_owned();
    ctx.read(move |tx| of_link(tx, &token)?.0.view(tx)).await
}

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
