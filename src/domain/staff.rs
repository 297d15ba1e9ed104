//! Staff: their roles and names.

use time::Duration;

pub use super::authenticator::Authenticator;
use super::input::{self, InputError, Parsed};

pub const SESSION_IDLE: Duration = Duration::minutes(30);

text_enum! {
    /// Each role may do everything that the roles before it may.
    #[derive(PartialOrd, Ord)]
    Role { Viewer = "viewer", Support = "support", Admin = "admin" }
}

pub fn parse_name(typed: &str) -> Parsed<String> {
    let name = input::text(&input::fold(typed), 50)?.to_lowercase();
    let is_plain =
        name.starts_with(char::is_alphanumeric) && name.chars().all(|c| c.is_alphanumeric() || "-_.@".contains(c));
    if is_plain { Ok(name) } else { Err(InputError::StaffName) }
}

pub fn parse_reason(typed: &str) -> Parsed<String> {
    input::text(typed, 500)
}
