//! Authentication: sign-in, sessions, passwords, codes and recovery.
//!
//! Each way of signing in collects `evidence` and hands it to `admission`, which accepts, asks for more, or refuses.
//! Every other action asks `permits`. Both only apply the policy in `domain::assurance`.

pub mod activation;
pub mod admission;
pub mod answers;
pub mod authenticators;
pub mod captcha;
pub mod challenge_views;
pub mod challenges;
pub mod codes;
pub mod contact_changes;
pub mod credentials;
pub mod evidence;
pub(crate) mod first_browser;
pub mod further_proof;
pub mod guess_counters;
pub mod held_changes;
pub mod intent;
pub mod known_browsers;
pub mod new_passwords;
pub mod offered_proofs;
pub mod on_file;
pub mod passed;
pub mod passkeys;
pub mod password_changes;
pub mod password_facts;
pub mod passwords;
pub mod pay_password_changes;
pub(crate) mod payers_codes;
pub mod permits;
pub mod registration;
pub mod repeats;
pub mod restoring;
pub(crate) mod restricting;
pub mod session_proofs;
pub mod sessions;
pub mod sign_in;
pub mod sign_in_names;
pub mod single_logout;
pub mod staff_sign_in;
pub mod token_renewal;
pub mod undo;
pub mod undo_items;
pub mod unproven_contacts;
pub mod upstream_links;
pub mod upstream_sign_in;
