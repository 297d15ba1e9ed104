use time::macros::date;
use time::{Date, Duration};

use super::*;
use crate::domain::document::{Country, Document, DocumentKind, Identity, Sex};
use crate::domain::input::InputError;
use crate::domain::message::MessageKind;
use crate::domain::real_name::RealName;
use crate::domain::time::Time;

const TODAY: Date = date!(2030 - 06 - 15);
const LAST_DAY: Date = date!(2031 - 03 - 01);
const DATES: Validity = Validity { from: date!(2021 - 03 - 01), until: Expiry::On(LAST_DAY) };
const NOTHING: Demands =
    Demands { collect: Vec::new(), review: ReviewPolicy::None, collect_by: None, grace_days: None };
const FREE: Circumstances = Circumstances { is_stopped: false, has_reminder_arrived: true, may_remind: true };

fn everything() -> Demands {
    Demands { collect: Item::ALL[1..].to_vec(), ..NOTHING }
}

/// Born on 2 January 1990.
fn resident() -> Document {
    Document::resident_id("110101199001029920", TODAY).unwrap()
}

fn passport() -> Document {
    Document::parse(DocumentKind::Passport, "K1234567E", TODAY).unwrap().born_on(Some(date!(1985 - 03 - 27)))
}

fn identity(document: Document) -> Identity {
    Identity { name: RealName::parse("测试样例").unwrap(), document }
}

fn whole() -> Particulars {
    Particulars {
        validity: Some(DATES),
        nationality: Country::parse("SG").ok(),
        sex: Some(Sex::Female),
        occupation: Some(Occupation::Student),
        residence: Some("here".into()),
        picture_front: Some("front".into()),
        picture_back: Some("back".into()),
    }
}

fn holder(document: Document, particulars: Particulars) -> Person {
    let accepted = Some(Details { identity: identity(document.clone()), particulars });
    let record = PersonRecord { accepted, ..PersonRecord::default() };
    Person { record, known: identity(document).into(), is_customer: true, is_name_fixed: true, has_account: true }
}

fn application(document: Document, is_change: bool, progress: Progress) -> Application {
    let details = Details { identity: identity(document), particulars: whole() };
    Application { id: String::new(), details, is_change, sent_at: Time(0), progress }
}

/// Answers to every question, with a document that has been renewed.
fn answers(today: Date) -> Answers {
    Answers {
        identity: Identity { name: RealName::parse("测试更名").unwrap(), document: passport() }.into(),
        valid_from: Some(today),
        valid_until: Some(today + Duration::days(3000)),
        are_dates_confirmed: true,
        particulars: whole(),
        ..Answers::default()
    }
}

#[test]
fn only_what_the_number_does_not_give_is_due() {
    let permit =
        "0123456789X".chars().find_map(|check| Document::resident_id(&format!("81000019900102992{check}"), TODAY).ok());
    let demands = Demands { collect: vec![Item::Nationality], ..NOTHING };
    for (document, due) in
        [(resident(), vec![]), (permit.unwrap(), vec![Item::Nationality]), (passport(), vec![Item::Nationality])]
    {
        assert_eq!(holder(document, Particulars::default()).requirements(&demands, TODAY).due, due);
    }
}

#[test]
fn a_document_is_due_for_its_last_thirty_days_and_then_overdue() {
    let (person, renewal) = (holder(passport(), whole()), vec![Item::Validity, Item::Pictures]);
    for (days, state, due, readiness) in [
        (-31, State::Complete, vec![], Readiness::Ready),
        (-30, State::Due, renewal.clone(), Readiness::Ready),
        (0, State::Due, renewal.clone(), Readiness::Ready),
        (1, State::Overdue, renewal, Readiness::NeedsDetails),
    ] {
        let (today, deadline) = (LAST_DAY + Duration::days(days), (!due.is_empty()).then_some(LAST_DAY));
        assert_eq!(person.requirements(&everything(), today), Requirements { state, due, deadline });
        assert_eq!(person.readiness_to_open(&everything(), today), readiness);
    }
}

#[test]
fn a_residents_dates_are_queried_unless_they_fit_the_age_at_issue() {
    let on = Expiry::On;
    for (from, until, is_usual) in [
        (date!(2006 - 01 - 01), on(date!(2011 - 01 - 01)), true),
        (date!(2006 - 01 - 02), on(date!(2011 - 01 - 02)), false),
        (date!(2006 - 01 - 02), on(date!(2016 - 01 - 02)), true),
        (date!(2016 - 01 - 01), on(date!(2026 - 01 - 01)), true),
        (date!(2016 - 02 - 29), on(date!(2036 - 03 - 01)), true),
        (date!(2036 - 01 - 01), Expiry::LongTerm, false),
        (date!(2036 - 01 - 02), Expiry::LongTerm, true),
        (date!(2036 - 01 - 02), on(date!(2056 - 01 - 02)), false),
    ] {
        assert_eq!(Validity { from, until }.is_usual_for(&resident()), is_usual, "{from} {until:?}");
        assert!(Validity { from, until }.is_usual_for(&passport()));
    }
}

#[test]
fn each_impossible_pair_of_dates_names_its_fault() {
    let questions = holder(passport(), whole()).questions(&everything(), Purpose::WhatIsDue, LAST_DAY).unwrap();
    for (valid_from, valid_until, is_long_term, fault) in [
        (LAST_DAY + Duration::DAY, None, true, ("id_valid_from", InputError::DateInFuture)),
        (date!(1980 - 01 - 01), None, true, ("id_valid_from", InputError::BeforeBirth)),
        (TODAY, Some(TODAY), false, ("id_valid_until", InputError::EndsBeforeStart)),
        (TODAY, Some(date!(9999 - 12 - 31)), false, ("id_valid_until", InputError::FarDate)),
        (TODAY, Some(LAST_DAY), true, ("id_valid_until", InputError::DateAndLongTerm)),
        (TODAY, None, false, ("id_valid_until", InputError::Missing)),
        (DATES.from, Some(TODAY), false, ("id_valid_until", InputError::DocumentExpired)),
        (DATES.from, Some(LAST_DAY), false, ("id_valid_until", InputError::NotRenewed)),
    ] {
        let answers = Answers { valid_from: Some(valid_from), valid_until, is_long_term, ..answers(TODAY) };
        assert_eq!(questions.take(&answers, LAST_DAY).err(), Some(vec![fault]));
    }
}

/// People in every kind of state, with the demands and the day that they meet.
fn every_case() -> Vec<(Person, Demands, Date)> {
    let rejected = |part| Progress::Rejected(vec![Rejection { part, cause: Cause::Unreadable }]);
    let progresses = [Progress::InReview, rejected(Part::PictureBack), rejected(Part::Name), rejected(Part::Document)];
    let mut people = vec![Person::default()];
    for document in [resident(), passport()] {
        let applications = progresses
            .iter()
            .flat_map(|it| [false, true].map(|is_change| application(document.clone(), is_change, it.clone())));
        for application in applications.map(Some).chain([None]) {
            for particulars in [whole(), whole().only(|part| part != Part::Occupation), Particulars::default()] {
                let mut person = holder(document.clone(), particulars);
                person.record.application = application.clone();
                let newcomer =
                    Person { is_customer: false, is_name_fixed: false, has_account: false, ..person.clone() };
                let is_a_change = application.as_ref().is_some_and(|it| it.is_change);
                people.extend([Person { has_account: false, ..person.clone() }, person]);
                people.extend(
                    [Person { known: Default::default(), ..newcomer.clone() }, newcomer]
                        .into_iter()
                        .filter(|_| !is_a_change),
                );
            }
        }
    }
    let collections = [vec![], vec![Item::Validity], vec![Item::Occupation], everything().collect];
    let demands = collections.into_iter().flat_map(|collect| {
        ReviewPolicy::ALL.iter().map(move |&review| Demands {
            collect: collect.clone(),
            review,
            collect_by: Some(TODAY),
            grace_days: Some(5),
        })
    });
    let cases =
        demands.flat_map(|demands| [TODAY, LAST_DAY, LAST_DAY + Duration::DAY].map(|day| (demands.clone(), day)));
    cases.flat_map(|(demands, day)| people.iter().map(move |it| (it.clone(), demands.clone(), day))).collect()
}

#[test]
fn whatever_is_due_or_bars_an_opening_has_a_form_whose_answers_settle_it() {
    let mut settled = 0;
    for (person, demands, today) in every_case() {
        let is_due = !person.requirements(&demands, today).due.is_empty();
        let bars_opening = person.readiness_to_open(&demands, today) == Readiness::NeedsDetails;
        for (purpose, is_needed) in [(Purpose::WhatIsDue, is_due), (Purpose::Opening, bars_opening)] {
            let questions = person.questions(&demands, purpose, today);
            assert_eq!(questions.is_some(), is_needed, "{purpose:?} {demands:?} {today}");
            let Some(questions) = questions else { continue };
            let birth_date = passport().birth_date().filter(|_| questions.asks(Part::Document));
            let details = questions
                .take(&Answers { birth_date, ..answers(today) }, today)
                .map_err(|faults| format!("{faults:?}"));
            let record =
                PersonRecord { accepted: Some(details.unwrap()), is_reviewed: true, ..PersonRecord::default() };
            let after = Person { record, ..person.clone() };
            assert_eq!(after.readiness_to_open(&demands, today), Readiness::Ready, "{purpose:?} {demands:?} {today}");
            // Dates that were not rejected may have come near their end since they were sent.
            assert!(after.requirements(&demands, today).state != State::Overdue);
            settled += 1;
        }
    }
    assert!(settled > 1000);
}

#[test]
fn no_form_but_a_change_replaces_a_fixed_name_or_a_known_document() {
    for (person, demands, today) in every_case().into_iter().filter(|(person, ..)| person.is_name_fixed) {
        let forms =
            [Purpose::Opening, Purpose::WhatIsDue, Purpose::Edit].map(|it| person.questions(&demands, it, today));
        for questions in forms.into_iter().flatten() {
            assert!(questions.take(&answers(today), today).ok().map(|it| it.identity) == person.known.whole());
        }
    }
}

#[test]
fn with_no_demands_no_account_holder_is_asked_told_or_stopped() {
    for (person, _, today) in every_case().into_iter().filter(|(person, ..)| person.has_account) {
        let plan = person.plan(&NOTHING, Circumstances { is_stopped: true, ..FREE }, today);
        assert!(person.requirements(&NOTHING, today).due.is_empty());
        assert_eq!((plan.announces, plan.reminder, plan.is_stopped), (false, None, false));
    }
}

/// Runs the worker on each of these days from the document's last one, and lists what it does.
fn chase(days: impl Iterator<Item = i64>, circumstances: Circumstances) -> Vec<(i64, String)> {
    let (mut person, demands) = (holder(passport(), whole()), Demands { grace_days: Some(10), ..everything() });
    let (mut done, mut is_stopped) = (Vec::new(), false);
    for day in days {
        let plan = person.plan(&demands, Circumstances { is_stopped, ..circumstances }, LAST_DAY + Duration::days(day));
        done.extend(plan.reminder.map(|(kind, _): (MessageKind, _)| (day, kind.to_string())));
        done.extend((plan.is_stopped != is_stopped).then(|| (day, "stop".to_owned())));
        (person.record.chase, is_stopped) = (plan.chase, plan.is_stopped);
    }
    done
}

#[test]
fn debits_stop_only_after_a_reminder_has_arrived_and_the_whole_grace_has_passed() {
    let said = |done: &[(i64, &str)]| done.iter().map(|(day, what)| (*day, what.to_string())).collect::<Vec<_>>();
    assert_eq!(chase(-40..40, FREE), said(&[(-30, "document_expiring"), (1, "document_expired"), (11, "stop")]));
    assert_eq!(chase(100..140, FREE), said(&[(100, "document_expired"), (111, "stop")]));
    assert_eq!(chase(-40..40, Circumstances { may_remind: false, ..FREE }), []);
    let unheard = chase(1..20, Circumstances { has_reminder_arrived: false, ..FREE });
    assert_eq!(unheard, said(&[(1, "document_expired"), (8, "document_expired"), (15, "document_expired")]));
}

#[test]
fn a_review_neither_starts_nor_ends_a_stop() {
    let (mut person, demands) = (holder(passport(), whole()), Demands { grace_days: Some(0), ..everything() });
    person.record.application = Some(application(passport(), false, Progress::InReview));
    for is_stopped in [false, true] {
        assert_eq!(
            person.plan(&demands, Circumstances { is_stopped, ..FREE }, LAST_DAY + Duration::WEEK).is_stopped,
            is_stopped
        );
    }
}

#[test]
fn what_is_missing_can_be_given_before_a_valid_document_is_renewed() {
    let person = holder(passport(), whole().only(|part| part != Part::Occupation));
    assert_eq!(person.questions(&everything(), Purpose::WhatIsDue, LAST_DAY).unwrap().asked, [Part::Occupation]);
}
