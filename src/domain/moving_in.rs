//! What an import may do to an authorisation of a user who is here already.

use time::Date;

use super::money::Money;
use super::opening::Mandate;

/// How one partner's authorisation stands here.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Here {
    Never,
    Live(Mandate),
    Ended,
}

/// How far a file still speaks for its user.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reach {
    /// The user has signed in, and the account is theirs.
    Nothing,
    /// It may bring what they have never had, as when an import that was killed is run again.
    Adds,
    /// With `--update`, it may also take away.
    AddsAndReduces,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum MandateChange {
    None,
    /// The file differs, and may not have its way.
    Withheld,
    Add(Mandate),
    Lower(Mandate),
    End,
}

impl MandateChange {
    pub fn decide(here: Here, in_file: Option<Mandate>, reach: Reach, today: Date) -> Self {
        match (here, in_file) {
            (Here::Never, Some(theirs)) if reach != Reach::Nothing => Self::Add(theirs),
            (Here::Never | Here::Ended, Some(theirs)) if today <= theirs.ends_on => Self::Withheld,
            (Here::Never | Here::Ended, _) => Self::None,
            (Here::Live(ours), Some(theirs)) if ours == theirs => Self::None,
            (Here::Live(_), _) if reach != Reach::AddsAndReduces => Self::Withheld,
            (Here::Live(_), None) => Self::End,
            (Here::Live(ours), Some(theirs)) if ours.is_within(theirs) => Self::Withheld,
            (Here::Live(ours), Some(theirs)) => Self::Lower(Mandate {
                cap: Money(ours.cap.0.min(theirs.cap.0)),
                ends_on: ours.ends_on.min(theirs.ends_on),
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use time::Duration;
    use time::macros::date;

    use super::*;

    #[test]
    fn a_file_never_raises_or_revives_and_an_update_leaves_no_more_than_the_file_has() {
        let today = date!(2030 - 06 - 15);
        let terms = |cap| [-1, 0, 9].map(|days| Mandate { cap: Money(cap), ends_on: today + Duration::days(days) });
        let all = [terms(1), terms(2)].concat();
        let live = all.iter().filter(|it| today <= it.ends_on).copied().map(Here::Live);
        for here in live.chain([Here::Never, Here::Ended]) {
            for in_file in all.iter().copied().map(Some).chain([None]) {
                for reach in [Reach::Nothing, Reach::Adds, Reach::AddsAndReduces] {
                    let change = MandateChange::decide(here, in_file, reach, today);
                    let is_sound = match (change, here) {
                        (MandateChange::Add(new), Here::Never) => reach != Reach::Nothing && in_file == Some(new),
                        (MandateChange::Add(_), _) => false,
                        (MandateChange::Lower(new), Here::Live(old)) => {
                            reach == Reach::AddsAndReduces && new.is_within(old) && new.is_within(in_file.unwrap())
                        }
                        (MandateChange::End, Here::Live(_)) => reach == Reach::AddsAndReduces && in_file.is_none(),
                        (MandateChange::Lower(_) | MandateChange::End, _) => false,
                        (_, Here::Live(old)) if reach == Reach::AddsAndReduces => old.is_within(in_file.unwrap()),
                        (_, Here::Never) => reach == Reach::Nothing || in_file.is_none(),
                        _ => true,
                    };
                    assert!(is_sound, "{here:?} {in_file:?} {reach:?}: {change:?}");
                }
            }
        }
    }
}
