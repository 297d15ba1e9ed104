//! A user's records, and the changes to them. Who may make a change is decided further up.

pub mod accounts;
pub mod agreements;
pub mod consents;
pub mod contacts;
pub mod deny_list;
pub mod details;
pub mod history;
pub mod holds;
pub mod identity;
pub mod identity_checks;
pub mod linking;
pub mod notices;
pub mod numbering;
pub mod person_records;
pub mod pictures;
pub mod restrictions;
pub mod retention;
pub mod stored_hashes;
pub mod taken_documents;
pub mod ties;
