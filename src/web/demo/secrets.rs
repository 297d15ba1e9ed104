//! The demo's secrets, which it prints for anyone to use.

pub(super) const SECRET: &str = "demo-secret";

pub const PASSWORD: &str = "demo-password";
