use serde::{Deserialize, Serialize};

use super::input::{self, InputError, Parsed};

/// An amount of renminbi, in fen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Money(pub i64);

impl Money {
    const MAX: Self = Self::yuan(10_000_000);

    pub const fn yuan(yuan: i64) -> Self {
        Self(yuan * 100)
    }

    /// Reads yuan. A comma must group thousands: `1,5` is refused, not read as 15.
    pub fn parse(typed: &str) -> Parsed<Self> {
        let text = input::text(&input::fold(typed), 20)?;
        let text = text.trim_start_matches('¥').trim_end_matches('元').trim();
        let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
        let grouped = whole.split(',').skip(1).all(|group| group.len() == 3);
        let digits = format!("{}{fraction:0<2}", whole.replace(',', ""));
        match digits.parse() {
            Ok(fen)
                if grouped && fraction.len() <= 2 && input::all_digits(&digits) && (1..=Self::MAX.0).contains(&fen) =>
            {
                Ok(Self(fen))
            }
            _ => Err(InputError::Amount),
        }
    }

    /// Reads yuan as a program writes them: digits, and at most two more after a point.
    pub(crate) fn parse_exact(typed: &str) -> Parsed<Self> {
        let is_plain = typed.splitn(2, '.').all(|digits| !digits.is_empty() && input::all_digits(digits));
        Self::parse(typed).ok().filter(|_| is_plain).ok_or(InputError::ExactAmount)
    }
}

impl std::fmt::Display for Money {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut whole = (self.0 / 100).to_string();
        for comma in (1..whole.len()).rev().skip(2).step_by(3) {
            whole.insert(comma, ',');
        }
        write!(f, "{whole}.{:02}", self.0 % 100)
    }
}
