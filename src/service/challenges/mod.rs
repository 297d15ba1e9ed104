//! A challenge is something that a person in a browser wants done, waiting for the code that allows it.

mod intent;
mod passing;

use time::Duration;

pub(super) use self::intent::Intent;
pub use self::passing::{Passed, Then};
use super::codes::{self, Checked};
use super::{Ctx, Error, Result, Tx, accounts, messages, throttle};
use crate::domain::code::{ChallengeState, Code, LIFETIME, Purpose};
use crate::domain::identifier::Contact;
use crate::domain::local_path::LocalPath;
use crate::domain::message::{Message, MessageKind};
use crate::domain::session::SignInMethod;
use crate::store::challenges::{self, ChallengeRow};

/// Outlives its code, so that "send again" still works after a break.
const WAITING_LIFETIME: Duration = Duration::HOUR;

pub(super) struct Challenge {
    id: String,
    pub contact: Contact,
    pub uid: Option<String>,
    browser_hash: Option<String>,
    intent: Intent,
    next: Option<LocalPath>,
    state: ChallengeState,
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

fn browser_hash(tx: &Tx) -> Option<String> {
    tx.caller.browser.as_ref().map(|browser| tx.app.keys.hash(&["browser", browser]))
}

/// Sends the code and gives the challenge's id.
pub(super) fn begin(
    tx: &mut Tx,
    contact: &Contact,
    uid: Option<&str>,
    intent: Intent,
    next: Option<LocalPath>,
) -> Result<String> {
    let browser_hash = browser_hash(tx);
    let asker = browser_hash.as_deref().or(uid).unwrap_or_default();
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
pub(super) fn begin_for_owner(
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

    fn of_this_browser(tx: &mut Tx, id: &str) -> Result<Self> {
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

    fn save(&self, tx: &mut Tx) -> Result<()> {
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
            (true, Some(owner)) => messages::tell_at(tx, &owner, &self.contact, MessageKind::AlreadyRegistered, &[]),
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

pub async fn answer(ctx: &Ctx, id: &str, code: Code) -> Result<Passed> {
    let contact = view(ctx, id).await?.contact;
    let code = codes::check(ctx, id.to_owned(), contact, code).await?;
    let id = id.to_owned();
    let passed = ctx.write(move |tx| Challenge::of_this_browser(tx, &id)?.pass(tx, &code)).await?;
    if passed.purpose == Purpose::SignIn {
        ctx.app.metrics.count_sign_in(SignInMethod::Code, "succeeded");
    }
    Ok(passed)
}

fn of_link(tx: &mut Tx, token: &str) -> Result<(Challenge, Checked)> {
    let (id, code) = codes::check_link(tx, token)?;
    Ok((Challenge::load(tx, &id)?, code))
}

/// Changes nothing, since mail scanners follow links.
pub async fn view_link(ctx: &Ctx, token: &str) -> Result<ChallengeView> {
    let token = token.to_owned();
    ctx.read(move |tx| of_link(tx, &token)?.0.view(tx)).await
}

/// The browser that follows the link takes the challenge over.
pub async fn follow_link(ctx: &Ctx, token: &str) -> Result<Passed> {
    let token = token.to_owned();
    ctx.write(move |tx| {
        let (challenge, code) = of_link(tx, &token)?;
        Challenge { browser_hash: browser_hash(tx), ..challenge }.pass(tx, &code)
    })
    .await
}
