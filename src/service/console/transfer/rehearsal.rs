//! A dry run writes nothing, so it remembers what its earlier rows would have added, and judges a person's later rows by that.

use super::claims::{Claim, Claims};
use super::later_rows::{other_mandate, refusal_of_account};
use super::{FullRecord, Outcome, Tally, Verdict};
use crate::domain::input::InputError;
use crate::service::kernel::Conflict;

/// Remembers a row that a dry run would have added or joined to its person, whose hash is `person`.
pub(super) fn note_rehearsed(person: &str, row: &FullRecord, taken: &mut Claims) {
    row.banking.account.iter().for_each(|it| taken.add(&Claim::CardOf(person, it.card.as_str())));
    if let Some((partner_id, their_id)) = row.link() {
        taken.add(&Claim::Link(partner_id, their_id));
        taken.add(&Claim::LinkOf(person, partner_id, None));
        taken.add(&Claim::LinkOf(person, partner_id, Some(their_id)));
        for terms in row.terms().into_iter().map(Some).chain(row.terms().map(|_| None)) {
            taken.add(&Claim::MandateOf(person, partner_id, terms));
        }
    }
}

/// In a dry run, each row of someone who is here finds that they still lack the account.
pub(super) fn count_account_once(person: &str, row: &FullRecord, outcome: &mut Outcome, taken: &mut Claims) {
    if row.banking.account.as_ref().is_some_and(|it| taken.has(&Claim::CardOf(person, it.card.as_str()))) {
        outcome.tally.accounts = 0;
    }
    note_rehearsed(person, row, taken);
}

/// What `Additions` would make of a row whose person only an earlier row of this dry run has added.
pub(super) fn rehearse(person: &str, row: &FullRecord, taken: &mut Claims) -> Outcome {
    if row.banking.account.as_ref().is_some_and(|it| !taken.has(&Claim::CardOf(person, it.card.as_str()))) {
        return Verdict::Refused(refusal_of_account(InputError::OtherAccount)).into();
    }
    let Some((partner_id, their_id)) = row.link() else { return Verdict::Present.into() };
    let is_linked = taken.has(&Claim::LinkOf(person, partner_id, Some(their_id)));
    if !is_linked
        && (taken.has(&Claim::Link(partner_id, their_id)) || taken.has(&Claim::LinkOf(person, partner_id, None)))
    {
        return Verdict::Refused(Conflict::Link.into()).into();
    }
    let has_mandate = |terms| taken.has(&Claim::MandateOf(person, partner_id, terms));
    let had_one = has_mandate(None);
    if had_one && row.terms().is_none_or(|terms| !has_mandate(Some(terms))) {
        return Verdict::Refused(other_mandate()).into();
    }
    let adds_mandate = !had_one && row.terms().is_some();
    note_rehearsed(person, row, taken);
    Outcome {
        tally: Tally { further_rows: (!is_linked).into(), authorisations: adds_mandate.into(), ..Tally::default() },
        ..Outcome::from(if is_linked && adds_mandate { Verdict::Updated } else { Verdict::Present })
    }
}
