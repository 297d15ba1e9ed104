use serde::{Deserialize, Serialize};

use super::input::{self, InputError, Parsed};
use super::mask;

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct BankCard(String);

impl BankCard {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let digits = input::compact(typed)?;
        if !input::all_digits(&digits) || !(12..=19).contains(&digits.len()) {
            return Err(InputError::BankCard);
        }
        Ok(Self(digits))
    }

    /// A company's account number, which has no fixed length.
    pub fn parse_account(typed: &str) -> Parsed<Self> {
        let digits = input::compact(typed)?;
        if input::all_digits(&digits) && (8..=32).contains(&digits.len()) {
            Ok(Self(digits))
        } else {
            Err(InputError::AccountNumber)
        }
    }

    /// Some real cards fail this, so a failure is a reason to ask again, never to refuse.
    pub fn passes_luhn(&self) -> bool {
        let digits = self.0.chars().rev().filter_map(|c| c.to_digit(10));
        let verify_proof = |(place, digit): (usize, u32)| match place % 2 {
            0 => digit,
            _ => digit * 2 / 10 + digit * 2 % 10,
        };
        digits.enumerate().map(verify_proof).sum::<u32>() % 10 == 0
    }

    /// A number that fails the Luhn check is taken once the person has sent it a second time.
    pub(crate) fn confirm(self, sent_before: Option<&Self>) -> Parsed<ConfirmedCard> {
        if self.passes_luhn() || sent_before == Some(&self) {
            Ok(ConfirmedCard(self))
        } else {
            Err(InputError::BankCardUnusual)
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn last_four(&self) -> String {
        mask::last(&self.0, 4)
    }

    /// A stand-in of the same length, with no digit of the number.
    pub(crate) fn blanked(&self) -> Self {
        Self(mask::middle(&self.0, 0, 0))
    }

    pub fn masked(&self) -> String {
        mask::middle(&self.0, 0, 4)
    }
}

/// A card that may go to the bank. Only `BankCard::confirm` makes one.
#[derive(Clone)]
pub(crate) struct ConfirmedCard(BankCard);

impl ConfirmedCard {
    pub(crate) fn card(&self) -> BankCard {
        self.0.clone()
    }
}

text_enum! {
    /// Why a vendor could not check a card. None says anything of its holder, and most can be put right at its bank.
    CardTrouble {
        NotEnabled = "not_enabled",
        Dormant = "dormant",
        Restricted = "restricted",
        NoMobile = "no_mobile",
        Unusable = "unusable",
        Unsupported = "unsupported",
        TooManyTries = "too_many_tries",
        Other = "other",
    }
}
