//! The ways in which a risk system or a file names a user.

use time::Date;

use super::document::DocumentKind;
use super::identifier::Identifier;
use super::input::{self, InputError, Parsed};
use super::user;

#[derive(Clone)]
pub(crate) enum Naming {
    Identifier(Identifier),
    Uid(String),
    UserNo(String),
}

/// Every reading of what was given. Those that name anyone must all name the same user.
#[derive(Clone, Default)]
pub(crate) struct Who(pub Vec<Naming>);

impl Who {
    /// Reads a mobile, an email, a document's number, a uid or a user number. It is never taken for a login name, since
    /// a user chooses that, and could choose someone else's uid.
    pub fn parse(typed: &str, today: Date) -> Parsed<Self> {
        input::check_length(typed, 254)?;
        let identifiers = Identifier::readings(typed, today).unwrap_or_default().into_iter();
        let identifiers = identifiers.filter(|it| !matches!(it, Identifier::LoginName(_))).map(Naming::Identifier);
        let numbers = [user::parse_uid(typed).map(Naming::Uid), user::parse_user_no(typed).map(Naming::UserNo)];
        let readings: Vec<_> = identifiers.chain(numbers.into_iter().flatten()).collect();
        if readings.is_empty() { Err(InputError::Who) } else { Ok(Self(readings)) }
    }

    /// Whether it is neither a contact nor a resident's ID number. Almost any text is some other reading, such as a uid, so a
    /// mobile that lacks a digit is not refused.
    pub fn may_be_a_slip(&self) -> bool {
        !self.0.iter().any(|it| match it {
            Naming::Identifier(Identifier::Contact(_)) => true,
            Naming::Identifier(Identifier::Document(document)) => document.kind() == DocumentKind::ResidentId,
            _ => false,
        })
    }

    /// Whether a look-up would test a guess at a document's number. Our own uids and user numbers are no such guess.
    pub fn is_a_document(&self) -> bool {
        let is_ours = |it: &Naming| match it {
            Naming::UserNo(_) => true,
            Naming::Uid(uid) => uid.len() == 32,
            Naming::Identifier(_) => false,
        };
        self.0.iter().any(|it| matches!(it, Naming::Identifier(Identifier::Document(_)))) && !self.0.iter().any(is_ours)
    }
}
