//! Changes to a person's record, and what follows from them for the bank, the partners and the person.
//! Who may make a change is decided further up.

pub mod applications;
pub mod chasing;
