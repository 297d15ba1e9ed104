//! Values that must be unique to one user, and the set of those already taken.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::domain::identifier::IdentifierKind;

#[derive(Hash)]
pub(super) enum Claim<'a> {
    Row(&'a str),
    Uid(&'a str),
    Number(&'a str),
    Identifier(IdentifierKind, &'a str),
    Link(&'a str, &'a str),
    /// For a dry run: the person of this row hash has a link to this partner, and under this id if one is given.
    LinkOf(&'a str, &'a str, Option<&'a str>),
    /// For a dry run: the person of this row hash authorises this partner, and for these fen until this day if they are given.
    MandateOf(&'a str, &'a str, Option<(i64, time::Date)>),
    /// For a dry run: the person of this row hash has this card.
    CardOf(&'a str, &'a str),
    /// An identifier that an imported user had before they changed it or closed their account.
    GivenUp(IdentifierKind, &'a str),
    /// The deny list has entries, so each row must be looked up in it.
    DenyList,
}

/// Stores a 64-bit hash of each claim to save memory, since a dry run must remember the claims of a whole file.
#[derive(Default)]
pub(super) struct Claims(HashSet<u64>);

impl Claims {
    fn digest(claim: &Claim) -> u64 {
        let mut hasher = DefaultHasher::new();
        claim.hash(&mut hasher);
        hasher.finish()
    }

    pub fn add(&mut self, claim: &Claim) {
        self.0.insert(Self::digest(claim));
    }

    pub fn has(&self, claim: &Claim) -> bool {
        self.0.contains(&Self::digest(claim))
    }
}
