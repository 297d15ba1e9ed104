//! Comparing the bank's records of one user with ours, and deciding what to do about each difference.
//! A difference is always settled toward the safer side: nothing that the bank says can let a partner debit more.

use std::collections::{BTreeMap, BTreeSet};

use time::{Date, Duration};

use super::bank_step::Subject;
use super::mask;
use super::money::Money;
use super::opening::Mandate;
use super::opening::OperationKind;
use super::time::Time;

text_enum! {
    AccountState { Open = "open", Frozen = "frozen", Closed = "closed" }
}

/// An account as the bank has it.
#[derive(Clone, Debug)]
pub(crate) struct BanksAccount {
    pub state: AccountState,
    /// The stop that we asked for.
    pub is_suspended: bool,
    pub card_last_four: Option<String>,
    pub account_no: Option<String>,
    /// By partner id.
    pub authorisations: BTreeMap<String, Mandate>,
}

/// An account as we have it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OurAccount {
    /// The bank has told us that it closed the account.
    pub is_closed: bool,
    pub card_last_four: String,
    pub account_no: Option<String>,
    /// False for an imported account that has never matched the bank's, whose number may be wrong.
    pub is_known_to_match: bool,
}

/// What we have of one user.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OurRecords {
    pub account: Option<OurAccount>,
    /// The live authorisations, by partner id.
    pub authorisations: BTreeMap<String, Mandate>,
    pub is_frozen_by_bank: bool,
    /// Someone other than the bank has restricted the user.
    pub has_a_stop: bool,
    /// The partners whose revocation waits for staff.
    pub being_revoked: BTreeSet<String>,
    /// A suspension or a resumption waits for staff.
    pub is_stop_unsettled: bool,
    /// The partners that can be told of this user.
    pub linked: BTreeSet<String>,
    /// These records were restored, and have not been checked since.
    pub is_from_backup: bool,
}

text_enum! {
    DifferenceKind {
        Frozen = "frozen",
        Unfrozen = "unfrozen",
        Closed = "closed",
        Reopened = "reopened",
        NoSuchAccount = "no_such_account",
        UnknownAccount = "unknown_account",
        UnknownPartner = "unknown_partner",
        MissingAuthorisation = "missing_authorisation",
        UnknownAuthorisation = "unknown_authorisation",
        /// An unknown authorisation whose partner has no link to the user, and so cannot be told of its revocation.
        UnlinkedAuthorisation = "unlinked_authorisation",
        OtherTerms = "other_terms",
        OtherCard = "other_card",
        OtherNumber = "other_number",
        UnknownSuspension = "unknown_suspension",
        MissingSuspension = "missing_suspension",
    }
}

impl DifferenceKind {
    /// Whether staff must look at it even once we have done what we can.
    pub fn needs_staff(self) -> bool {
        use DifferenceKind::{
            Frozen, MissingAuthorisation, MissingSuspension, Reopened, Unfrozen, UnknownAuthorisation,
        };
        !matches!(self, Frozen | Unfrozen | Reopened | MissingAuthorisation | UnknownAuthorisation | MissingSuspension)
    }

    /// Whether no account may be opened for the user until staff have settled it.
    pub fn bars_opening(self) -> bool {
        self.means_no_account() || matches!(self, Self::UnknownAccount | Self::UnknownPartner)
    }

    /// Whether the bank has no live account where we have one.
    pub fn means_no_account(self) -> bool {
        matches!(self, Self::Closed | Self::NoSuchAccount)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Remedy {
    SetFrozen(bool),
    SetClosed(bool),
    EndOurs,
    RevokeAtBank,
    LowerTo(Mandate),
    TreatAsStopped,
    SuspendAgain,
}

impl Remedy {
    /// Whether it allows nothing new, and leaves the bank's records alone.
    fn only_restricts_ours(self) -> bool {
        matches!(
            self,
            Self::SetFrozen(true) | Self::SetClosed(true) | Self::EndOurs | Self::LowerTo(_) | Self::TreatAsStopped
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Difference {
    pub kind: DifferenceKind,
    /// Empty unless the difference is about one partner's authorisation.
    pub partner_id: String,
    /// What the bank has, masked, in a form that needs no translation.
    pub at_the_bank: String,
    /// `None` if the difference is only listed.
    pub remedy: Option<Remedy>,
}

impl Difference {
    pub fn new(kind: DifferenceKind, remedy: Option<Remedy>) -> Self {
        Self { kind, partner_id: String::new(), at_the_bank: String::new(), remedy }
    }

    fn about(self, partner_id: &str, terms: Option<&Mandate>) -> Self {
        let at_the_bank = terms.map(|it| format!("¥{} · {}", it.cap, it.ends_on)).unwrap_or_default();
        Self { partner_id: partner_id.to_owned(), at_the_bank, ..self }
    }

    /// Whether the difference may only mean that the bank has just carried out this step, which was waiting.
    pub fn may_come_from(&self, step: Subject) -> bool {
        match step.kind {
            OperationKind::SetTradePassword => false,
            OperationKind::ChangeCard => self.kind == DifferenceKind::OtherCard,
            OperationKind::Authorise => {
                self.partner_id == step.partner_id && self.kind != DifferenceKind::MissingAuthorisation
            }
            _ => true,
        }
    }

    pub fn showing(self, number: &str) -> Self {
        Self { at_the_bank: format!("…{}", mask::last(number, 4)), ..self }
    }
}

/// The differences, in the order in which to remedy them. `is_a_partner` says whether we know a partner's id.
pub(crate) fn compare(
    ours: &OurRecords,
    theirs: Option<&BanksAccount>,
    is_a_partner: impl Fn(&str) -> bool,
    today: Date,
) -> Vec<Difference> {
    let mut found = match (&ours.account, theirs) {
        (None, None) => Vec::new(),
        (Some(account), None) if account.is_closed => vec![Difference::new(DifferenceKind::Closed, None)],
        (Some(_), None) => vec![Difference::new(DifferenceKind::NoSuchAccount, None)],
        (None, Some(theirs)) if theirs.state == AccountState::Closed => Vec::new(),
        (None, Some(theirs)) => {
            let unknown = Difference::new(DifferenceKind::UnknownAccount, None);
            let number = theirs.account_no.as_ref().or(theirs.card_last_four.as_ref());
            let unknown = number.into_iter().fold(unknown, |it, number| it.showing(number));
            // Whatever else is true of that account, no partner may debit it on terms that its user cannot see.
            [vec![unknown], of_authorisations(ours, theirs, is_a_partner, today)].concat()
        }
        (Some(account), Some(theirs)) if theirs.state == AccountState::Closed => {
            let ended = |partner_id: &String| {
                Difference::new(DifferenceKind::MissingAuthorisation, Some(Remedy::EndOurs)).about(partner_id, None)
            };
            let closed =
                Difference::new(DifferenceKind::Closed, (!account.is_closed).then_some(Remedy::SetClosed(true)));
            ours.authorisations.keys().map(ended).chain([closed]).collect()
        }
        (Some(account), Some(theirs)) => {
            let mut found = of_account(ours, account, theirs);
            found.extend(of_authorisations(ours, theirs, is_a_partner, today));
            // A freeze is lifted last, so that no partner is told for a moment that it may debit on the old terms.
            found.sort_by_key(|it| it.kind == DifferenceKind::Unfrozen);
            found
        }
    };
    if ours.account.as_ref().is_some_and(|it| !it.is_known_to_match) {
        // A backup may have revived what was revoked or stopped, so then only signs of a wrong number excuse doing nothing.
        let is_anothers = |it: &Difference| matches!(it.kind, DifferenceKind::OtherCard | DifferenceKind::OtherNumber);
        let must_be_safe = ours.is_from_backup && !found.iter().any(is_anothers);
        found.iter_mut().for_each(|it| it.remedy = it.remedy.filter(|it| must_be_safe && it.only_restricts_ours()));
    }
    found
}

fn of_account(ours: &OurRecords, account: &OurAccount, theirs: &BanksAccount) -> Vec<Difference> {
    use DifferenceKind::{Frozen, MissingSuspension, OtherCard, OtherNumber, Reopened, Unfrozen, UnknownSuspension};

    let remedied = |kind, remedy| Difference::new(kind, Some(remedy));
    let is_frozen = theirs.state == AccountState::Frozen;
    let suspension = match (theirs.is_suspended, ours.has_a_stop) {
        _ if ours.is_stop_unsettled => None,
        (true, false) => Some(remedied(UnknownSuspension, Remedy::TreatAsStopped)),
        (false, true) => Some(remedied(MissingSuspension, Remedy::SuspendAgain)),
        _ => None,
    };
    let other_card = theirs.card_last_four.as_ref().filter(|it| **it != account.card_last_four);
    let other_number =
        theirs.account_no.as_ref().filter(|it| account.account_no.as_ref().is_some_and(|own| own != *it));
    let all = [
        account.is_closed.then(|| remedied(Reopened, Remedy::SetClosed(false))),
        (is_frozen != ours.is_frozen_by_bank)
            .then(|| remedied(if is_frozen { Frozen } else { Unfrozen }, Remedy::SetFrozen(is_frozen))),
        suspension,
        other_card.map(|card| Difference::new(OtherCard, None).showing(card)),
        other_number.map(|number| Difference::new(OtherNumber, None).showing(number)),
    ];
    all.into_iter().flatten().collect()
}

fn of_authorisations(
    ours: &OurRecords,
    theirs: &BanksAccount,
    is_a_partner: impl Fn(&str) -> bool,
    today: Date,
) -> Vec<Difference> {
    let partner_ids: BTreeSet<_> = ours.authorisations.keys().chain(theirs.authorisations.keys()).collect();
    let difference = |partner_id: &String| {
        let at_the_bank = theirs.authorisations.get(partner_id);
        let (kind, remedy) = match (ours.authorisations.get(partner_id), at_the_bank.filter(|it| it.ends_on >= today)) {
            (Some(own), Some(other)) if own == other => return None,
            (Some(own), Some(other)) => {
                let lower = Mandate { cap: Money(own.cap.0.min(other.cap.0)), ends_on: own.ends_on.min(other.ends_on) };
                (DifferenceKind::OtherTerms, (lower != *own).then_some(Remedy::LowerTo(lower)))
            }
            (Some(_), None) => (DifferenceKind::MissingAuthorisation, Some(Remedy::EndOurs)),
            (None, None) => return None,
            (None, Some(_)) if ours.being_revoked.contains(partner_id) => return None,
            (None, Some(_)) if !is_a_partner(partner_id) => (DifferenceKind::UnknownPartner, None),
            (None, Some(_)) if ours.linked.contains(partner_id) => {
                (DifferenceKind::UnknownAuthorisation, Some(Remedy::RevokeAtBank))
            }
            (None, Some(_)) => (DifferenceKind::UnlinkedAuthorisation, Some(Remedy::RevokeAtBank)),
        };
        Some(Difference::new(kind, remedy).about(partner_id, at_the_bank))
    };
    partner_ids.into_iter().filter_map(difference).collect()
}

const LEAST_TO_HALT: i64 = 20;
/// Checks count for this long, so that last week's matches cannot hide today's fault.
pub(crate) const TALLY_WINDOW: Duration = Duration::DAY;

/// How many accounts have been checked lately, and how many of them differed. A gateway that has a bug, or points at
/// the wrong bank, shows here before it can end many authorisations.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tally {
    pub since: Time,
    pub checked: i64,
    pub differing: i64,
    /// From this time nothing is changed, until an operator agrees.
    pub halted_at: Option<Time>,
}

impl Tally {
    pub fn new(now: Time) -> Self {
        Self { since: now, checked: 0, differing: 0, halted_at: None }
    }

    /// Starts counting afresh. Only an operator lifts a halt.
    pub fn restarted(self, now: Time) -> Self {
        if self.halted_at.is_some() { self } else { Self::new(now) }
    }

    pub fn at(self, now: Time) -> Self {
        if now < self.since + TALLY_WINDOW { self } else { self.restarted(now) }
    }

    pub fn counting(self, checked: i64, differing: i64, now: Time) -> Self {
        let (checked, differing) = (self.checked + checked, self.differing + differing);
        let is_too_many = differing >= LEAST_TO_HALT && differing * 100 > checked;
        Self { checked, differing, halted_at: self.halted_at.or(is_too_many.then_some(now)), ..self }
    }
}

#[cfg(test)]
mod tests;
