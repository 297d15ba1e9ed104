//! What the reports count. Figures hold no personal data, and those of any days and partners can be added up.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use time::{Date, Duration};

use super::input::{InputError, Parsed};
use super::opening::{DeclineReason, FlowState, Progress};

/// A gateway that sends a new code with every refusal must not make a day's figures grow without end.
const MOST_BANK_CODES: usize = 100;
const FURTHER_BANK_CODES: &str = "…";
const LONGEST_PERIOD: Duration = Duration::days(3660);

text_enum! {
    #[derive(PartialOrd, Ord)]
    Count {
        Registered = "registered",
        Imported = "imported",
        FlowsStarted = "flows_started",
        FlowsSignedIn = "flows_signed_in",
        FlowsAccountOpen = "flows_account_open",
        FlowsPasswordSet = "flows_password_set",
        FlowsFinished = "flows_finished",
        FlowsLeft = "flows_left",
        FlowsExpired = "flows_expired",
        AuthorisationsGranted = "authorisations_granted",
        AuthorisationsRevoked = "authorisations_revoked",
        PaymentsConfirmed = "payments_confirmed",
        PaymentsFen = "payments_fen",
        CodesSent = "codes_sent",
        CodesAnswered = "codes_answered",
    }
}

impl Count {
    /// A flow that reaches one of these has reached all before it.
    pub(crate) const FUNNEL: [Self; 5] =
        [Self::FlowsStarted, Self::FlowsSignedIn, Self::FlowsAccountOpen, Self::FlowsPasswordSet, Self::FlowsFinished];
}

text_enum! {
    /// How far a flow has come, as far as the user's account does not show that.
    Milestone { Started = "started", SignedIn = "signed_in" }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Figures {
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    counts: BTreeMap<Count, i64>,
    /// How many openings took each time, in rounded seconds.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    durations: BTreeMap<i64, i64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    declines: BTreeMap<String, i64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    bank_codes: BTreeMap<String, i64>,
}

fn add_up<K: Ord + Clone>(sum: &mut BTreeMap<K, i64>, more: &BTreeMap<K, i64>) {
    more.iter().for_each(|(key, count)| *sum.entry(key.clone()).or_default() += count);
}

fn commonest_first(counts: &BTreeMap<String, i64>) -> Vec<(String, i64)> {
    let mut all: Vec<_> = counts.clone().into_iter().collect();
    all.sort_by_key(|(_, count)| -count);
    all
}

impl Figures {
    pub fn of(counts: impl IntoIterator<Item = (Count, i64)>) -> Self {
        Self { counts: counts.into_iter().collect(), ..Self::default() }
    }

    pub fn of_decline(reason: DeclineReason, bank_code: Option<&str>) -> Self {
        let bank_codes = bank_code.map(|code| (code.to_owned(), 1)).into_iter().collect();
        Self { declines: [(reason.to_string(), 1)].into(), bank_codes, ..Self::default() }
    }

    /// The steps that a flow reached, and how it ended. Steps that the user had taken before count once they have signed in.
    /// `took` is given if the account was opened in this flow.
    pub fn of_ended_flow(state: FlowState, milestone: Milestone, progress: Progress, took: Option<Duration>) -> Self {
        let furthest = match (state, milestone, progress) {
            (FlowState::Finished, ..) => Count::FlowsFinished,
            (_, Milestone::Started, _) if took.is_none() => Count::FlowsStarted,
            (.., Progress::NoAccount) => Count::FlowsSignedIn,
            (.., Progress::AccountOpen) => Count::FlowsAccountOpen,
            _ => Count::FlowsPasswordSet,
        };
        let ending = match state {
            FlowState::Left => Some(Count::FlowsLeft),
            FlowState::Expired => Some(Count::FlowsExpired),
            FlowState::Open | FlowState::Finished => None,
        };
        let reached = Count::FUNNEL.into_iter().skip(1).filter(|step| *step <= furthest);
        let durations = took.filter(|_| state == FlowState::Finished).map(|took| (rounded_seconds(took), 1));
        Self { durations: durations.into_iter().collect(), ..Self::of(reached.chain(ending).map(|it| (it, 1))) }
    }

    pub fn add(&mut self, more: &Self) {
        add_up(&mut self.counts, &more.counts);
        add_up(&mut self.durations, &more.durations);
        add_up(&mut self.declines, &more.declines);
        for (code, count) in &more.bank_codes {
            let has_room = self.bank_codes.len() < MOST_BANK_CODES || self.bank_codes.contains_key(code);
            *self.bank_codes.entry(if has_room { code } else { FURTHER_BANK_CODES }.to_owned()).or_default() += count;
        }
    }

    pub fn get(&self, count: Count) -> i64 {
        self.counts.get(&count).copied().unwrap_or(0)
    }

    pub fn ended_flows(&self) -> i64 {
        [Count::FlowsFinished, Count::FlowsLeft, Count::FlowsExpired].into_iter().map(|it| self.get(it)).sum()
    }

    /// Of an even number of openings, it is the lower of the middle two.
    pub fn median_seconds(&self) -> Option<i64> {
        let (all, mut seen) = (self.durations.values().sum::<i64>(), 0);
        self.durations.iter().find_map(|(seconds, count)| {
            seen += count;
            (seen * 2 >= all).then_some(*seconds)
        })
    }

    pub fn declines(&self) -> Vec<(String, i64)> {
        commonest_first(&self.declines)
    }

    pub fn bank_codes(&self) -> Vec<(String, i64)> {
        commonest_first(&self.bank_codes)
    }
}

impl From<Count> for Figures {
    fn from(count: Count) -> Self {
        Self::of([(count, 1)])
    }
}

impl<'a> std::iter::Sum<&'a Self> for Figures {
    fn sum<I: Iterator<Item = &'a Self>>(all: I) -> Self {
        let mut sum = Self::default();
        all.for_each(|it| sum.add(it));
        sum
    }
}

/// Rounding keeps a day's times to a few dozen numbers, however many openings it has.
fn rounded_seconds(took: Duration) -> i64 {
    let seconds = took.whole_seconds();
    let step = match seconds {
        ..120 => 5,
        120..600 => 15,
        _ => 60,
    };
    (seconds + step / 2) / step * step
}

/// The days that a report covers, both ends included.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    pub from: Date,
    pub to: Date,
}

impl Period {
    /// It ends today unless it says otherwise, and by default has 30 days.
    pub fn new(from: Option<Date>, to: Option<Date>, today: Date) -> Parsed<Self> {
        let to = to.unwrap_or(today);
        let from = from.unwrap_or(to.saturating_sub(Duration::days(29)));
        if from <= to && to - from <= LONGEST_PERIOD { Ok(Self { from, to }) } else { Err(InputError::Period) }
    }

    pub fn days(self) -> impl Iterator<Item = Date> {
        std::iter::successors(Some(self.from), |day| day.next_day()).take_while(move |day| *day <= self.to)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_median_of_sums_is_that_of_all_the_openings_to_within_its_rounding() {
        let opening = |seconds| {
            let took = Some(Duration::seconds(seconds));
            Figures::of_ended_flow(FlowState::Finished, Milestone::SignedIn, Progress::Authorised, took)
        };
        assert_eq!(Figures::default().median_seconds(), None);
        for (times, median) in [(&[43][..], 45), (&[20, 1700, 200], 195), (&[10, 20, 1000, 1100], 20), (&[700; 3], 720)]
        {
            let all: Vec<_> = times.iter().copied().map(opening).collect();
            assert_eq!(all.iter().sum::<Figures>().median_seconds(), Some(median));
        }
    }

    #[test]
    fn ever_new_bank_codes_are_counted_together() {
        let all: Vec<_> = (0..150).map(|n| Figures::of_decline(DeclineReason::Other, Some(&n.to_string()))).collect();
        let codes = all.iter().sum::<Figures>().bank_codes();
        assert_eq!((codes.len(), &codes[0]), (101, &(FURTHER_BANK_CODES.to_owned(), 50)));
    }
}
