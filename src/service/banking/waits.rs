//! Recording an answer that does not settle its call, and telling whoever must know of the wait.

use time::Duration;

use super::calls::SavedOrder;
use super::news::Audience;
use crate::config::ExtraCall;
use crate::domain::bank_step::{Need, Phase, Prompt, Timeline, Wait};
use crate::domain::event::{Change, Event};
use crate::domain::message::MessageKind;
use crate::domain::news::News;
use crate::domain::opening::OperationState;
use crate::service::account::{accounts, notices};
use crate::service::kernel::{App, Result, WriteTx, code_limits, throttle};
use crate::store::bank_operations::{self, BankCall};

pub(super) enum Progressed {
    Needs(Need),
    Pending,
    /// With the cause.
    Unknown(String),
    /// The step was given up, but the bank will not cancel it, or the gateway cannot.
    CannotBeCancelled,
}

/// Why the person cannot be given what the bank has asked for. The operator must mend the gateway or the settings.
pub(crate) enum Unusable {
    /// With the page's origin.
    PageNotAllowed(String),
    CannotConfirm,
}

pub(crate) fn check_prompt(app: &App, prompt: &Prompt) -> Result<(), Unusable> {
    match prompt {
        Prompt::Page(page) if !app.bank.may_send_to(page) => {
            let origin = page.url.origin();
            let shown =
                if origin.is_tuple() { origin.ascii_serialization() } else { format!("{}:", page.url.scheme()) };
            Err(Unusable::PageNotAllowed(shown))
        }
        Prompt::Code { .. } if !app.bank.offers(ExtraCall::Confirm) => Err(Unusable::CannotConfirm),
        _ => Ok(()),
    }
}

/// What the call needs of the person, if the bank's latest answer said so. It may be unusable.
pub(crate) fn prompt_of(app: &App, call: &BankCall) -> Result<Option<Prompt>> {
    call.sealed_prompt.as_ref().map(|sealed| app.keys.open(&call.idempotency_key, sealed)).transpose()
}

/// `asked` is the call as it was when its turn was taken. A late answer, from before a later turn, changes nothing.
pub(super) fn note(tx: &mut WriteTx, asked: &BankCall, progressed: &Progressed) -> Result<()> {
    let present = bank_operations::find(tx.conn, &asked.idempotency_key)?;
    let Some(before) = present.filter(|it| it.state == OperationState::Pending && it.turn == asked.turn) else {
        return Ok(());
    };
    let answered = BankCall { sealed_prompt: None, last_error: None, ..before.clone() };
    let mut call = match progressed {
        Progressed::Needs(need) => with_need(tx, &before, answered, need)?,
        Progressed::Pending => answered,
        Progressed::Unknown(cause) => BankCall { last_error: Some(cause.clone()), ..before.clone() },
        Progressed::CannotBeCancelled => answered.with_timeline(before.timeline().abandoned(tx.now)),
    };
    let is_answered = matches!(progressed, Progressed::Needs(_) | Progressed::CannotBeCancelled);
    let is_newly_given_up = call.timeline().is_given_up(tx.now) && !before.timeline().is_given_up(tx.now);
    call.next_check_at =
        if is_newly_given_up { tx.now } else { call.timeline().next_look_up(call.created_at, is_answered, tx.now) };
    bank_operations::save_progress(tx.conn, &call)?;
    if call.kind.is_a_step() && !call.is_withdrawn {
        tell_user(tx, &before, &call)?;
        tell_partner(tx, &before, &call)?;
    }
    Ok(())
}

fn with_need(tx: &mut WriteTx, before: &BankCall, mut call: BankCall, need: &Need) -> Result<BankCall> {
    let mut timeline = before.timeline().needing(need, before.created_at, tx.now);
    if call.is_withdrawn {
        timeline = timeline.given_up(tx.now);
    }
    let is_new = timeline.waits_for != before.waits_for;
    match need {
        Need::Review { .. } if is_new => {
            tx.record(Event::BankReviewing, &call.uid, &[Change::set("operation", call.kind)])?
        }
        Need::Person(prompt) if timeline.phase(tx.now) == Phase::WithThePerson => {
            call.sealed_prompt = Some(tx.app.keys.seal(&call.idempotency_key, prompt)?);
            if is_new && timeline.waits_for == Some(Wait::Code) {
                throttle::count_all(tx, &code_limits::of_bank(tx, &call.uid))?;
            }
            if let Err(unusable) = check_prompt(tx.app, prompt) {
                timeline = Timeline { stuck_at: tx.now, ..timeline };
                if let (Unusable::PageNotAllowed(origin), true) = (unusable, before.timeline().stuck_at > tx.now) {
                    tx.record(Event::BankPageRefused, &call.uid, &[Change::set("origin", origin)])?;
                }
            }
        }
        _ => {}
    }
    Ok(call.with_timeline(timeline))
}

/// Someone who is at the page needs no message. One who was told that they could leave, or never was at a page, does.
fn tell_user(tx: &mut WriteTx, before: &BankCall, call: &BankCall) -> Result<()> {
    let may_be_away = match before.timeline().phase(tx.now) {
        Phase::InReview => true,
        Phase::Unanswered => SavedOrder::of(tx.app, call)?.begun_in.is_none(),
        _ => false,
    };
    if may_be_away && call.timeline().phase(tx.now) == Phase::WithThePerson {
        let account = accounts::load(tx, &call.uid)?;
        notices::tell(tx, &account, MessageKind::BankNeedsYou, &[])?;
    }
    Ok(())
}

/// Whenever the partner's query would say something new, its feed must say so too.
fn tell_partner(tx: &mut WriteTx, before: &BankCall, call: &BankCall) -> Result<()> {
    let is_first = throttle::take_once(tx, "bank waits", &call.idempotency_key, Duration::WEEK)?;
    if is_first || (before.expected_by, before.is_under_way()) != (call.expected_by, call.is_under_way()) {
        let news = if call.is_under_way() { News::AccountPending } else { News::AccountDeclined };
        Audience::of(tx, &call.uid)?.only(&call.partner_id).record(tx, news)?;
    }
    Ok(())
}
