use time::macros::date;

use super::*;
use crate::domain::money::Money;
use crate::domain::opening::OpeningStep::{Authorise, Open, TradePassword};
use crate::domain::opening::Progress::{AccountOpen, Authorised, NoAccount, TradePasswordSet};

const NOW: Time = Time(1_000);
const LATER: Time = Time(1_001);
const MANDATE: Mandate = Mandate { cap: Money(100), ends_on: date!(2030 - 01 - 01) };
const HIGHER: MinimumMandate = MinimumMandate { cap: Some(Money(101)), ends_on: None };
const FLOW: FlowTerms = FlowTerms {
    state: FlowState::Open,
    expires_at: LATER,
    is_partner_allowed: true,
    changes_card: false,
    asks_what_is_due: false,
    least: MinimumMandate { cap: None, ends_on: None },
};
const DETAILS_FLOW: FlowTerms = FlowTerms { asks_what_is_due: true, ..FLOW };
const CARD_FLOW: FlowTerms = FlowTerms { changes_card: true, ..FLOW };

fn mobile() -> Contact {
    Contact::parse("19900000001").unwrap()
}

fn named() -> NamedUser {
    NamedUser { is_link_in_question: false, is_blocked: false, code_contact: Some(mobile()) }
}

/// An applicant at this stage, with no obstacle.
fn at(progress: Progress) -> Applicant {
    Applicant {
        restriction: None,
        is_stopped_for_details: false,
        readiness: Readiness::Ready,
        owes_details: false,
        contacts: Contacts::AllProven,
        document: DocumentCheck::Fits,
        link: LinkState::Shared,
        progress,
        mandate: (progress == Authorised).then_some(MANDATE),
        is_waiting_for_bank: false,
        is_disputed: false,
        can_bank_change_cards: true,
    }
}

fn step(flow: Option<FlowTerms>, person: Person) -> NextStep {
    next_step(&Situation { flow, person }, NOW)
}

#[test]
fn a_flow_that_is_over_or_not_allowed_goes_no_further() {
    for (flow, expected) in [
        (FlowTerms { state: FlowState::Finished, ..FLOW }, NextStep::Ended(FlowState::Finished)),
        (FlowTerms { state: FlowState::Left, expires_at: NOW, ..FLOW }, NextStep::Ended(FlowState::Left)),
        (FlowTerms { state: FlowState::Expired, ..FLOW }, NextStep::Ended(FlowState::Expired)),
        (FlowTerms { expires_at: NOW, is_partner_allowed: false, ..FLOW }, NextStep::Ended(FlowState::Expired)),
        (FlowTerms { is_partner_allowed: false, ..FLOW }, NextStep::Refused(Obstacle::PartnerNotAllowed)),
    ] {
        for person in [Person::Unknown, Person::NotSignedInAsNamedUser(named()), Person::SignedIn(at(NoAccount))] {
            assert_eq!(step(Some(flow), person), expected, "{flow:?}");
        }
    }
}

#[test]
fn someone_who_is_not_signed_in_is_first_asked_who_they_are() {
    assert_eq!(step(Some(FLOW), Person::Unknown), NextStep::SignIn);
    for (user, expected) in [
        (named(), NextStep::Prove(mobile())),
        (NamedUser { code_contact: None, ..named() }, NextStep::SignIn),
        (NamedUser { is_blocked: true, ..named() }, NextStep::Refused(Obstacle::Blocked(Block::Restricted))),
        (NamedUser { is_link_in_question: true, is_blocked: true, ..named() }, NextStep::SignIn),
    ] {
        assert_eq!(step(Some(FLOW), Person::NotSignedInAsNamedUser(user.clone())), expected, "{user:?}");
    }
}

#[test]
fn each_state_of_an_applicant_has_its_step() {
    use NextStep::{AddContact, ChangeCard, Consent, Done, Prove, Refused, Take, WaitForBank};
    let unproven = Contacts::OneUnproven(mobile());
    let (stopped, taken) = (Some(Block::FundsStopped), DocumentCheck::BelongsToAnother);
    let suspended = Applicant { mandate: Some(MANDATE), ..at(TradePasswordSet) };
    let owing = |progress| Applicant { readiness: Readiness::NeedsDetails, owes_details: true, ..at(progress) };
    let in_review = |progress| Applicant { readiness: Readiness::InReview, ..at(progress) };
    for (flow, applicant, expected) in [
        (FLOW, at(NoAccount), Take(Open)),
        (FLOW, at(AccountOpen), Take(TradePassword)),
        (FLOW, at(TradePasswordSet), Take(Authorise)),
        (FLOW, at(Authorised), Done),
        // Where two obstacles apply, these cases fix which one comes first.
        (
            FLOW,
            Applicant { restriction: stopped, contacts: unproven.clone(), ..at(NoAccount) },
            Refused(Obstacle::Blocked(Block::FundsStopped)),
        ),
        (FLOW, Applicant { contacts: unproven, document: taken, ..at(NoAccount) }, Prove(mobile())),
        (FLOW, Applicant { contacts: Contacts::None, document: taken, ..at(NoAccount) }, AddContact),
        (
            FLOW,
            Applicant { document: taken, link: LinkState::Unconfirmed, ..at(NoAccount) },
            Refused(Obstacle::DocumentBelongsToAnother),
        ),
        (
            FLOW,
            Applicant { document: DocumentCheck::UserHasAnother, ..at(Authorised) },
            Refused(Obstacle::UserHasAnotherDocument),
        ),
        (FLOW, Applicant { link: LinkState::Conflicting, ..at(NoAccount) }, Refused(Obstacle::ConflictingLink)),
        (FLOW, Applicant { link: LinkState::Unconfirmed, is_waiting_for_bank: true, ..at(NoAccount) }, Consent),
        (FLOW, Applicant { link: LinkState::Linked, ..at(NoAccount) }, Take(Open)),
        (FLOW, Applicant { link: LinkState::Linked, ..at(AccountOpen) }, Consent),
        (FLOW, Applicant { is_waiting_for_bank: true, ..at(TradePasswordSet) }, WaitForBank),
        (FLOW, Applicant { is_waiting_for_bank: true, ..at(Authorised) }, Done),
        (FLOW, Applicant { is_disputed: true, ..at(NoAccount) }, Refused(Obstacle::BankDiffers)),
        (FLOW, Applicant { is_disputed: true, ..at(Authorised) }, Done),
        (FLOW, suspended.clone(), WaitForBank),
        (FlowTerms { least: HIGHER, ..FLOW }, at(Authorised), Take(Authorise)),
        (FlowTerms { least: HIGHER, ..FLOW }, suspended, Take(Authorise)),
        (FLOW, owing(NoAccount), NextStep::GiveDetails(Purpose::Opening)),
        (FLOW, in_review(NoAccount), NextStep::WaitForReview),
        (FLOW, owing(TradePasswordSet), Take(Authorise)),
        (FLOW, in_review(Authorised), Done),
        (
            FLOW,
            Applicant { is_stopped_for_details: true, ..owing(TradePasswordSet) },
            NextStep::GiveDetails(Purpose::WhatIsDue),
        ),
        (
            DETAILS_FLOW,
            Applicant { link: LinkState::Linked, ..owing(Authorised) },
            NextStep::GiveDetails(Purpose::WhatIsDue),
        ),
        (DETAILS_FLOW, Applicant { link: LinkState::Unconfirmed, ..owing(Authorised) }, Consent),
        (DETAILS_FLOW, in_review(Authorised), NextStep::WaitForReview),
        (DETAILS_FLOW, at(NoAccount), Done),
        (CARD_FLOW, at(TradePasswordSet), ChangeCard),
        (CARD_FLOW, at(Authorised), ChangeCard),
        (CARD_FLOW, at(NoAccount), Refused(Obstacle::NoCardToChange)),
        (CARD_FLOW, Applicant { is_waiting_for_bank: true, ..at(Authorised) }, WaitForBank),
        (
            CARD_FLOW,
            Applicant { can_bank_change_cards: false, ..at(Authorised) },
            Refused(Obstacle::CardChangeNotOffered),
        ),
    ] {
        assert_eq!(step(Some(flow), Person::SignedIn(applicant.clone())), expected, "{flow:?} {applicant:?}");
    }
}

/// Every combination of an applicant's facts.
fn every_applicant() -> Vec<Applicant> {
    use DocumentCheck::{BelongsToAnother, Fits, UserHasAnother};
    use LinkState::{Conflicting, Linked, Shared, Unconfirmed};
    let mut all = Vec::from([NoAccount, AccountOpen, TradePasswordSet, Authorised].map(at));
    all.push(Applicant { mandate: Some(MANDATE), ..at(TradePasswordSet) });
    macro_rules! vary {
        ($($field:ident: $values:expr),+) => {$(
            all = all.iter().flat_map(|it| $values.map(|$field| Applicant { $field, ..it.clone() })).collect();
        )+};
    }
    vary!(
        restriction: [None, Some(Block::Locked), Some(Block::Closing)],
        contacts: [Contacts::None, Contacts::OneUnproven(mobile()), Contacts::AllProven],
        document: [Fits, UserHasAnother, BelongsToAnother],
        link: [Unconfirmed, Linked, Shared, Conflicting],
        is_waiting_for_bank: [false, true],
        is_disputed: [false, true],
        is_stopped_for_details: [false, true],
        readiness: [Readiness::Ready, Readiness::NeedsDetails, Readiness::InReview],
        can_bank_change_cards: [false, true]
    );
    all
}

#[test]
fn in_no_state_is_the_bank_called_with_something_in_the_way() {
    let mut calls = 0;
    for flow in [None, Some(FLOW), Some(CARD_FLOW), Some(DETAILS_FLOW), Some(FlowTerms { least: HIGHER, ..FLOW })] {
        for it in every_applicant() {
            if !matches!(step(flow, Person::SignedIn(it.clone())), NextStep::Take(_) | NextStep::ChangeCard) {
                continue;
            }
            calls += 1;
            assert!(!it.is_stopped_for_details && (it.progress > NoAccount || it.readiness == Readiness::Ready));
            let is_agreed = it.link == LinkState::Shared || (it.link, it.progress) == (LinkState::Linked, NoAccount);
            let is_known = matches!(it.contacts, Contacts::AllProven) && it.document == DocumentCheck::Fits;
            assert!(is_agreed && is_known && it.restriction.is_none() && !it.is_waiting_for_bank, "{flow:?} {it:?}");
        }
    }
    assert!(calls > 0);
}

#[test]
fn the_portal_asks_what_a_partner_with_no_wishes_does() {
    for applicant in every_applicant() {
        let person = Person::SignedIn(applicant);
        assert_eq!(step(None, person.clone()), step(Some(FLOW), person));
    }
}
