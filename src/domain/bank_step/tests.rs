use super::*;

const NOW: Time = Time(1_000_000_000_000);
const PHASES: [Phase; 5] =
    [Phase::Unanswered, Phase::WithThePerson, Phase::BeingCancelled, Phase::InReview, Phase::Abandoned];

fn fresh() -> Timeline {
    Timeline { waits_for: None, expected_by: None, give_up_at: None, stuck_at: NOW + STUCK_AFTER }
}

fn code() -> Need {
    Need::Person(Prompt::Code { sent_to: String::new(), expires_at: NOW })
}

#[test]
fn only_the_person_keeps_a_step_waiting_and_not_the_bank_repeating_itself() {
    let (waiting, later) = (fresh().needing(&code(), NOW, NOW), NOW + Duration::minutes(29));
    assert_eq!(waiting.needing(&code(), NOW, later).phase(NOW + PERSON_TIMEOUT), Phase::BeingCancelled);
    assert_eq!(waiting.attended(later).phase(NOW + PERSON_TIMEOUT), Phase::WithThePerson);
    assert_eq!(waiting.given_up(NOW).attended(NOW).needing(&code(), NOW, NOW).phase(NOW), Phase::BeingCancelled);
}

#[test]
fn a_review_is_never_cancelled_and_its_deadline_moves_only_with_the_banks() {
    let (review, later) = (Need::Review { expected_by: None }, NOW + Duration::days(2));
    let in_review = fresh().needing(&code(), NOW, NOW).given_up(NOW).needing(&review, NOW, NOW);
    assert_eq!(in_review.given_up(NOW).phase(later), Phase::InReview);
    assert_eq!(in_review.needing(&review, NOW, later).stuck_at, NOW + USUAL_REVIEW);
    let until =
        |days| in_review.needing(&Need::Review { expected_by: Some(NOW + Duration::days(days)) }, NOW, later).stuck_at;
    assert_eq!([until(5), until(300)], [NOW + Duration::days(5), NOW + LONGEST_REVIEW]);
}

#[test]
fn no_person_or_review_delays_anything_but_a_step() {
    let subject = |kind: &OperationKind| Subject { kind: *kind, partner_id: "shop" };
    for later in OperationKind::ALL.iter().filter(|kind| !kind.is_a_step()).map(subject) {
        for (earlier, phase) in OperationKind::ALL.iter().map(subject).flat_map(|it| PHASES.map(|phase| (it, phase))) {
            let is_in_order = phase == Phase::Unanswered && later.overlaps(earlier);
            assert_eq!(later.waits_for(earlier, phase, false), is_in_order, "{later:?} {earlier:?} {phase:?}");
        }
    }
}

#[test]
fn a_page_is_within_an_origin_only_if_a_browser_would_go_there() {
    let is_within = |url: &str| {
        BankPage { url: url.parse().unwrap(), is_posted: false, fields: Vec::new() }
            .is_within(&["https://bank.test".parse().unwrap()])
    };
    assert!(is_within("https://BANK.test:443/a?b#c"));
    for url in [
        "https://bank.test:8443",
        "https://a.bank.test",
        "https://a@bank.test",
        "blob:https://bank.test/a",
        "https://other.test\\@bank.test",
    ] {
        assert!(!is_within(url), "{url}");
    }
}
