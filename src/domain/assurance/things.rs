//! The things that can be stolen or lost on their own, and sets of them.

use std::ops::{BitAnd, BitOr};

use serde::{Deserialize, Serialize};

/// Each number is the thing's bit in a stored set, so it must never change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Thing {
    Phone = 0,
    Mailbox = 1,
    LoginPassword = 2,
    PayPassword = 3,
    Passkey = 4,
    Authenticator = 5,
    RecoveryCodes = 6,
    LinkedAccount = 7,
    /// The ID number and the card number.
    Papers = 8,
    /// The secret of an `open` or `member` partner, with the passwords that it supplied.
    Partner = 9,
    /// A channel's secret.
    Channel = 10,
    /// One staff login.
    Staff = 11,
    /// The right to run `import --update`.
    Import = 12,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, diesel::FromSqlRow)]
pub struct Things(pub u16);

impl Things {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u16::MAX);

    pub const fn of(things: &[Thing]) -> Self {
        match things {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u16 | Self::of(rest).0),
        }
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn has(self, thing: Thing) -> bool {
        self.overlaps(thing.into())
    }

    pub fn overlaps(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn is_single(self) -> bool {
        self.0.count_ones() == 1
    }
}

impl From<Thing> for Things {
    fn from(thing: Thing) -> Self {
        Self::of(&[thing])
    }
}

impl BitAnd for Things {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Things {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
