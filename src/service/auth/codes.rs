//! Six-digit codes, and the links that go with them by email.

use serde::Serialize;

use super::{guess_counters, sessions};
use crate::domain::code::{Code, LIFETIME, MAX_WRONG_GUESSES};
use crate::domain::figures::Count;
use crate::domain::identifier::Contact;
use crate::domain::input::InputError;
use crate::domain::message::{Message, MessageKind};
use crate::domain::partner::{Api, PORTAL};
use crate::service::account::accounts;
use crate::service::kernel::code_limits::Asker;
use crate::service::kernel::sms_budgets::Budget;
use crate::service::kernel::throttle::{self, Allowance};
use crate::service::kernel::{
    Actor, Caller, Ctx, Error, Named, ReadTx, Result, WriteOptions, WriteTx, messages, present, random,
};
use crate::store::codes::{self, CodeRow};

/// A code that exists, but that no one has been told yet.
pub(crate) struct Issued {
    id: String,
    pub link_token: String,
    code: String,
    contact: Contact,
    uid: Option<String>,
    partner_id: String,
    /// The SMS allowances, which are counted only if a message is sent.
    sms: Vec<Allowance>,
}

/// `uid` is the user whom the code is for.
pub(super) fn asker<'a>(tx: &mut ReadTx, uid: Option<&'a str>) -> Result<Asker<'a>> {
    Ok(match (&tx.caller.actor, uid) {
        (Actor::Staff { .. } | Actor::Operator, _) => Asker::Staff,
        (Actor::Visitor, Some(uid)) if sessions::known_browser(tx, uid)?.is_some() => Asker::Owner(uid),
        _ => Asker::Anyone,
    })
}

/// Refuses a code that may not be sent now. Returns the allowances of the request, and those of its SMS.
pub(super) fn check_allowed(
    tx: &mut ReadTx,
    contact: &Contact,
    uid: Option<&str>,
    budget: Budget,
) -> Result<[Vec<Allowance>; 2]> {
    let asker = asker(tx, uid)?;
    let sms = match contact {
        Contact::Mobile(mobile) if !messages::is_served(tx, mobile) => {
            return Err(InputError::MobileCountry).named("mobile");
        }
        Contact::Mobile(_) => budget.for_code(tx, asker),
        Contact::Email(_) => Vec::new(),
    };
    let (mut requests, slow_pace) = (asker.allowances(tx, contact), asker.slow_pace(tx, contact));
    throttle::check_all_slowing(tx, &sms.iter().chain(&requests).collect::<Vec<_>>(), &slow_pace)?;
    requests.push(slow_pace);
    Ok([requests, sms])
}

/// Replaces any code of this scope and contact.
pub(crate) fn issue(
    tx: &mut WriteTx,
    scope: &str,
    contact: &Contact,
    uid: Option<&str>,
    budget: Budget,
) -> Result<Issued> {
    let partner_id = if let Actor::Partner(partner) = &tx.caller.actor { &partner.id } else { PORTAL };
    issue_for(tx, partner_id, scope, contact, uid, budget)
}

/// `issue`, which counts the code in the figures of this partner.
pub(super) fn issue_for(
    tx: &mut WriteTx,
    partner_id: &str,
    scope: &str,
    contact: &Contact,
    uid: Option<&str>,
    budget: Budget,
) -> Result<Issued> {
    let [requests, sms] = check_allowed(tx, contact, uid, budget)?;
    throttle::count_all(tx, &requests)?;
    let (id, code, link_token) = (random::id(), random::code(), random::letters_and_digits(32));
    let row = CodeRow {
        scope: scope.to_owned(),
        contact: contact.canonical().to_owned(),
        code_hash: tx.app.keys.index(&["code", &id, &code]),
        link_hash: Some(tx.app.keys.hash(&["link", &link_token])),
        id,
        uid: uid.map(str::to_owned),
        wrong_guesses: 0,
        expires_at: tx.now + LIFETIME,
    };
    if let Some(replaced) = codes::find_live(tx.conn, scope, contact.canonical(), tx.now)? {
        messages::recall_code(tx, contact, &replaced.id)?;
    }
    codes::replace_for(tx.conn, &row, Some(partner_id))?;
    Ok(Issued {
        id: row.id,
        link_token,
        code,
        contact: contact.clone(),
        uid: row.uid,
        partner_id: partner_id.to_owned(),
        sms,
    })
}

impl Issued {
    pub fn send(&self, tx: &mut WriteTx, mut message: Message) -> Result<()> {
        match message.kind {
            MessageKind::ResetLink => {
                message.params.insert("link".into(), present(message.link.clone(), "a reset's link")?)
            }
            _ => message.params.insert("code".into(), self.code.clone()),
        };
        tx.count(&self.partner_id, Count::CodesSent)?;
        self.send_instead(tx, self.uid.as_deref(), &message)
    }

    /// Sends a message in the code's place, on the same budget.
    pub fn send_instead(&self, tx: &mut WriteTx, uid: Option<&str>, message: &Message) -> Result<()> {
        throttle::count_all(tx, &self.sms)?;
        messages::send_code(tx, &self.id, &self.contact, uid, message, tx.now + LIFETIME)
    }
}

/// A code that was answered rightly. It is spent in the transaction of the change that it allows,
/// so that a request refused for another reason leaves it good.
#[derive(Clone)]
pub(crate) struct Checked {
    id: String,
    pub contact: Contact,
}

impl Checked {
    pub fn spend(&self, tx: &mut WriteTx) -> Result<()> {
        let (partner_id, expires_at) = codes::take(tx.conn, &self.id, tx.now)?.ok_or(Error::DeadCode)?;
        partner_id.map_or(Ok(()), |id| tx.count_as_of(expires_at - LIFETIME, &id, &Count::CodesAnswered.into()))
    }
}

/// Checks a code that only one browser or partner can answer. Too many wrong guesses end the code, and its link.
pub(crate) async fn check(ctx: &Ctx, scope: String, contact: Contact, code: Code) -> Result<Checked> {
    check_counting(ctx, scope, contact, code, |tx, row, is_right| {
        if is_right {
            return Ok(None);
        }
        codes::count_wrong_guess(tx.conn, &row.id)?;
        Ok(Some(if row.wrong_guesses + 1 < MAX_WRONG_GUESSES { Error::WrongCode } else { Error::LastWrongCode }))
    })
    .await
}

/// Checks a code that anyone who knows its contact can answer. Wrong guesses are counted against the guessers and not
/// against the code, so that a stranger can end neither its link nor the tries of the owner's known browsers.
pub(super) async fn check_open_to_anyone(ctx: &Ctx, scope: String, contact: Contact, code: Code) -> Result<Checked> {
    check_counting(ctx, scope, contact, code, |tx, row, is_right| {
        let guesser = guess_counters::guesser(tx, present(row.uid.as_deref(), "the user of an open code")?)?;
        let (whose, limit) = (format!("{} {guesser}", row.id), MAX_WRONG_GUESSES.unsigned_abs());
        match throttle::guess(tx, "open code", &whose, limit, LIFETIME, is_right) {
            // A different refusal would reveal that the contact has a code.
            Err(Error::Throttled { .. }) | Ok(false) => Ok(Some(Error::WrongCode)),
            counted => counted.map(|_| None),
        }
    })
    .await
}

/// Checks a code in a transaction of its own, so that no rollback can undo the count of a wrong guess.
/// `count` is told whether the guess is right, and gives the refusal if it is not accepted.
async fn check_counting(
    ctx: &Ctx,
    scope: String,
    contact: Contact,
    code: Code,
    count: fn(&mut WriteTx, &CodeRow, bool) -> Result<Option<Error>>,
) -> Result<Checked> {
    let checked = ctx.write_with(WriteOptions::UNSYNCED, move |tx| {
        let row = codes::find_live(tx.conn, &scope, contact.canonical(), tx.now)?;
        let browser = match row.as_ref().and_then(|row| row.uid.as_deref()) {
            Some(uid) => sessions::known_browser(tx, uid)?,
            None => None,
        };
        guess_counters::check_address(tx, browser.is_some())?;
        let row = row.ok_or(Error::DeadCode)?;
        let is_right = tx.app.keys.is_index_of(&row.code_hash, &["code", &row.id, code.as_str()]);
        match count(tx, &row, is_right)? {
            None => Ok(Ok(Checked { id: row.id, contact: contact.clone() })),
            Some(refusal) => throttle::count_failure(tx).map(|()| Err(refusal)),
        }
    });
    checked.await?
}

/// The scope of the code that a link stands for.
pub(crate) fn check_link(tx: &mut ReadTx, token: &str) -> Result<(String, Checked)> {
    let row = codes::find_live_by_link(tx.conn, &tx.app.keys.hash(&["link", token]), tx.now)?.ok_or(Error::Gone)?;
    Ok((row.scope, Checked { id: row.id, contact: Contact::from_stored(row.contact) }))
}

pub(crate) fn is_live(tx: &mut ReadTx, scope: &str, contact: &Contact) -> Result<bool> {
    Ok(codes::find_live(tx.conn, scope, contact.canonical(), tx.now)?.is_some())
}

/// What has become of the code that a page is waiting for.
#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum CodeState {
    /// It has expired, been guessed at too often, or never been asked for.
    None,
    Sent,
    /// The provider has refused its message for good.
    Refused,
}

pub(crate) fn state(tx: &mut ReadTx, scope: &str, contact: &Contact) -> Result<CodeState> {
    let Some(code) = codes::find_live(tx.conn, scope, contact.canonical(), tx.now)? else { return Ok(CodeState::None) };
    Ok(if messages::was_code_refused(tx, contact, &code.id)? { CodeState::Refused } else { CodeState::Sent })
}

fn partner_scope(caller: &Caller, api: Api) -> Result<String> {
    Ok(format!("{api} {}", caller.partner(api)?.id))
}

/// Sends a code that is good for this partner and this contact only, and gives its id.
pub async fn send_for_partner(ctx: &Ctx, api: Api, contact: Contact) -> Result<String> {
    let scope = partner_scope(&ctx.caller, api)?;
    ctx.write_with(WriteOptions::QUEUED, move |tx| {
        let owner = accounts::find(tx, &contact.clone().into())?;
        let budget = if owner.is_some() { Budget::UserCodes } else { Budget::SignUpCodes };
        let issued = issue(tx, &scope, &contact, owner.as_ref().map(|owner| owner.uid()), budget)?;
        let language = owner.map_or(tx.caller.language, |owner| owner.user.language);
        issued.send(tx, Message::new(MessageKind::VerifyCode, language, &[]))?;
        Ok(issued.id)
    })
    .await
}

pub(crate) async fn check_for_partner(ctx: &Ctx, api: Api, contact: Contact, code: Code) -> Result<Checked> {
    check(ctx, partner_scope(&ctx.caller, api)?, contact, code).await
}

pub(crate) async fn check_by_id(ctx: &Ctx, api: Api, id: String, code: Code) -> Result<Checked> {
    let scope = partner_scope(&ctx.caller, api)?;
    let contact = ctx.read(move |tx| codes::contact_of(tx.conn, &scope, &id)?.ok_or(Error::DeadCode)).await?;
    check_for_partner(ctx, api, Contact::from_stored(contact), code).await
}
