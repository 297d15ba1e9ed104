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
