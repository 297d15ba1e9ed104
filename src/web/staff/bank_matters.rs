//! A user's open calls to the bank, and the differences from its records, in the reader's words.

use serde::Serialize;

use super::visit::StaffVisit;
use crate::domain::bank_step::{Phase, Wait};
use crate::domain::mask;
use crate::domain::opening::OperationState;
use crate::i18n::Phrase;
use crate::service::banking::waits::Unusable;
use crate::service::console::bank_matters::{BankMatters, CallInfo};
use crate::store::bank_differences::ListedDifference;

#[derive(Serialize)]
pub struct CallView {
    key: String,
    what: String,
    /// Sentences that say where the call stands, and why.
    how: Vec<String>,
    is_pending: bool,
    can_be_sent: bool,
}

fn standing(visit: &StaffVisit, CallInfo { call, phase, .. }: &CallInfo) -> Phrase {
    let key = match (call.state, phase, call.expected_by) {
        (OperationState::Pending, Phase::InReview, Some(time)) => {
            return Phrase::new("call-in-review-until").with("until", time.to_minute(visit.zone()));
        }
        (OperationState::Pending, Phase::InReview, None) => "call-in-review",
        (OperationState::Pending, Phase::WithThePerson, _) if call.waits_for == Some(Wait::Code) => "call-needs-code",
        (OperationState::Pending, Phase::WithThePerson, _) => "call-needs-page",
        (OperationState::Pending, Phase::BeingCancelled | Phase::Abandoned, _) => "call-being-cancelled",
        (OperationState::Declined, ..) if !call.awaits_staff => "call-was-declined",
        (state, ..) => return Phrase::new(format!("call-state-{state}")),
    };
    Phrase::new(key)
}

impl CallView {
    pub fn new(visit: &StaffVisit, info: &CallInfo, revealed: bool) -> Self {
        let (CallInfo { call, partner_name, unusable, message, can_be_sent, .. }, language) =
            (info, visit.ctx.caller.language);
        let is_pending = call.state == OperationState::Pending;
        // The bank's words may quote the user's numbers.
        let message = message.as_ref().map(|it| if revealed { it.clone() } else { mask::long_numbers(it) });
        let said: Vec<_> = call.bank_code.clone().into_iter().chain(message).collect();
        let how = [
            Some(standing(visit, info).with("time", call.created_at.to_minute(visit.zone()))),
            unusable.as_ref().map(|it| match it {
                Unusable::PageNotAllowed(origin) => Phrase::new("call-page-not-allowed").with("origin", origin.clone()),
                Unusable::CannotConfirm => Phrase::new("call-cannot-confirm"),
            }),
            call.last_error
                .clone()
                .filter(|_| is_pending)
                .map(|error| Phrase::new("call-last-error").with("error", error)),
            (!said.is_empty()).then(|| Phrase::new("call-bank-said").with("words", said.join(" "))),
        ];
        Self {
            key: call.idempotency_key.clone(),
            what: Phrase::new(format!("call-{}", call.kind)).with("partner", partner_name.clone()).say(language),
            how: how.into_iter().flatten().map(|phrase| phrase.say(language)).collect(),
            is_pending,
            can_be_sent: *can_be_sent,
        }
    }
}

#[derive(Serialize)]
pub struct DifferenceView {
    id: String,
    what: String,
    at_the_bank: String,
    since: String,
    was_acted_on: bool,
    /// Settling it removes our record of the bank account.
    removes_account: bool,
}

impl DifferenceView {
    pub fn new(visit: &StaffVisit, (listed, partner_name): &(ListedDifference, String)) -> Self {
        let what = Phrase::new(format!("difference-{}", listed.kind)).with("partner", partner_name.clone());
        Self {
            id: listed.id(),
            what: what.say(visit.ctx.caller.language),
            at_the_bank: listed.at_the_bank.clone(),
            since: listed.found_at.to_minute(visit.zone()),
            was_acted_on: listed.was_acted_on,
            removes_account: listed.kind.means_no_account(),
        }
    }
}

#[derive(Serialize)]
pub struct BankMattersView {
    tasks: Vec<CallView>,
    steps: Vec<CallView>,
    differences: Vec<DifferenceView>,
}

impl BankMattersView {
    pub fn new(visit: &StaffVisit, matters: &BankMatters, revealed: bool) -> Self {
        let calls = |calls: &[CallInfo]| calls.iter().map(|it| CallView::new(visit, it, revealed)).collect();
        let differences = matters.differences.iter().map(|it| DifferenceView::new(visit, it)).collect();
        Self { tasks: calls(&matters.tasks), steps: calls(&matters.steps), differences }
    }
}
