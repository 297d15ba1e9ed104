use time::macros::date;

use super::*;

const TODAY: Date = date!(2030 - 06 - 15);
const SHOP: &str = "shop";

fn all_terms() -> Vec<BTreeMap<String, Mandate>> {
    let ends = [TODAY, date!(2031 - 01 - 01)];
    let terms = [1, 2].into_iter().flat_map(|cap| ends.map(|ends_on| Mandate { cap: Money(cap), ends_on }));
    terms.map(|it| [(SHOP.to_owned(), it)].into()).chain([BTreeMap::new()]).collect()
}

/// Every account of ours with no call under way, against every account of the bank's.
fn every_pair() -> impl Iterator<Item = (OurRecords, BanksAccount)> {
    let terms =
        all_terms().into_iter().flat_map(|ours| all_terms().into_iter().map(move |theirs| (ours.clone(), theirs)));
    let states = terms.flat_map(|terms| AccountState::ALL.iter().map(move |state| (terms.clone(), *state)));
    states.flat_map(|((ours, theirs), state)| {
        (0..16).map(move |bits| {
            let is_set = |bit: u8| bits >> bit & 1 == 1;
            let account = OurAccount {
                is_closed: false,
                card_last_four: "0005".into(),
                account_no: None,
                is_known_to_match: true,
            };
            let records = OurRecords {
                account: Some(account),
                authorisations: ours.clone(),
                is_frozen_by_bank: is_set(0),
                has_a_stop: is_set(1),
                being_revoked: BTreeSet::new(),
                is_stop_unsettled: false,
                linked: is_set(2).then(|| SHOP.to_owned()).into_iter().collect(),
                is_from_backup: false,
            };
            let authorisations = theirs.clone();
            (
                records,
                BanksAccount { state, is_suspended: is_set(3), card_last_four: None, account_no: None, authorisations },
            )
        })
    })
}

fn differences(ours: &OurRecords, theirs: &BanksAccount) -> Vec<Difference> {
    compare(ours, Some(theirs), |id| id == SHOP, TODAY)
}

fn remedied(mut ours: OurRecords, mut theirs: BanksAccount) -> (OurRecords, BanksAccount) {
    for remedy in differences(&ours, &theirs).into_iter().filter_map(|it| it.remedy) {
        match remedy {
            Remedy::SetFrozen(is_so) => ours.is_frozen_by_bank = is_so,
            Remedy::SetClosed(is_so) => ours.account.as_mut().unwrap().is_closed = is_so,
            Remedy::EndOurs => ours.authorisations.clear(),
            Remedy::RevokeAtBank => theirs.authorisations.clear(),
            Remedy::LowerTo(terms) => _ = ours.authorisations.insert(SHOP.into(), terms),
            Remedy::TreatAsStopped => ours.has_a_stop = true,
            Remedy::SuspendAgain => theirs.is_suspended = true,
        }
    }
    (ours, theirs)
}

#[test]
fn once_remedied_we_allow_no_more_than_either_side_did_and_nothing_is_left_to_remedy() {
    for (before, at_bank) in every_pair() {
        let (ours, theirs) = remedied(before.clone(), at_bank.clone());
        if let Some(terms) = ours.authorisations.get(SHOP) {
            assert!(terms.is_within(before.authorisations[SHOP]) && terms.is_within(at_bank.authorisations[SHOP]));
            let is_allowed = !ours.has_a_stop && !ours.is_frozen_by_bank;
            assert_eq!(is_allowed, at_bank.state == AccountState::Open && !at_bank.is_suspended && !before.has_a_stop);
        }
        assert!(differences(&ours, &theirs).iter().all(|it| it.remedy.is_none()), "{before:?} {at_bank:?}");
    }
}

#[test]
fn an_imported_account_that_never_matched_gets_no_remedy() {
    for (mut ours, theirs) in every_pair() {
        let kinds = |ours: &OurRecords| differences(ours, &theirs).into_iter().map(|it| it.kind).collect::<Vec<_>>();
        let usual = kinds(&ours);
        ours.account.as_mut().unwrap().is_known_to_match = false;
        assert!(kinds(&ours) == usual && differences(&ours, &theirs).iter().all(|it| it.remedy.is_none()));
    }
}

#[test]
fn a_restored_account_that_never_matched_is_made_safe_on_our_side_unless_it_looks_like_anothers() {
    for (mut before, mut at_bank) in every_pair() {
        (before.account.as_mut().unwrap().is_known_to_match, before.is_from_backup) = (false, true);
        let (ours, theirs) = remedied(before.clone(), at_bank.clone());
        assert_eq!((&theirs.authorisations, theirs.is_suspended), (&at_bank.authorisations, at_bank.is_suspended));
        if let Some(terms) = ours.authorisations.get(SHOP).filter(|_| !ours.has_a_stop && !ours.is_frozen_by_bank) {
            assert!(terms.is_within(at_bank.authorisations[SHOP]));
            assert!(at_bank.state == AccountState::Open && !at_bank.is_suspended);
        }
        (at_bank.card_last_four, at_bank.state) = (Some("0013".into()), AccountState::Frozen);
        assert!(differences(&before, &at_bank).iter().all(|it| it.remedy.is_none()));
    }
}

#[test]
fn changes_halt_at_twenty_and_over_one_in_a_hundred_and_only_an_operator_lifts_that() {
    let now = Time(0);
    let halts = |checked, differing| Tally::new(now).counting(checked, differing, now).halted_at.is_some();
    assert_eq!([halts(19, 19), halts(20, 20), halts(1999, 20), halts(2000, 20)], [false, true, true, false]);
    let (tomorrow, halted) = (now + TALLY_WINDOW, Tally::new(now).counting(20, 20, now));
    assert!(halted.at(tomorrow).restarted(tomorrow).counting(1_000_000, 0, tomorrow).halted_at.is_some());
    assert!(Tally::new(now).counting(1_000_000, 0, now).at(tomorrow).counting(20, 20, tomorrow).halted_at.is_some());
}
