//! What only one user may have, and which of that is taken.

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
    /// An imported user had it, and has closed their account or changed it.
    GivenUp(IdentifierKind, &'a str),
}

/// Keeps 64 bits of each, since a dry run must remember a whole file's.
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
