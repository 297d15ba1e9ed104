//! Who is this? Sign-in, sessions, passwords, codes and recovery.

pub mod activation;
pub mod answers;
pub mod captcha;
pub mod challenges;
pub mod codes;
pub mod contact_changes;
pub mod intent;
pub mod password_changes;
pub mod passwords;
pub mod proof;
pub mod registration;
pub mod sessions;
pub mod sign_in;
pub mod single_logout;
pub mod staff_sign_in;
