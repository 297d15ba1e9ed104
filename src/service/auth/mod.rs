//! Who is this? Sign-in, sessions, passwords, codes and recovery.
//!
//! A door collects `evidence` and hands it to `admission`, which answers enough, needs more, or refused.

pub mod activation;
pub mod admission;
pub mod answers;
pub mod authenticators;
pub mod captcha;
pub mod challenges;
pub mod codes;
pub mod contact_changes;
pub mod credentials;
pub mod evidence;
pub mod further_proof;
pub mod guess_counters;
pub mod intent;
pub mod known_browsers;
pub mod on_file;
pub mod passkeys;
pub mod password_changes;
pub mod passwords;
pub mod proof;
pub mod registration;
pub mod repeats;
pub mod sessions;
pub mod sign_in;
pub mod single_logout;
pub mod staff_sign_in;
pub mod stored_hashes;
pub mod upstream_links;
pub mod upstream_sign_in;
