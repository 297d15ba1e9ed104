use serde::{Deserialize, Serialize};
use validator::ValidateEmail;

use super::input::{self, InputError, Parsed};

const MAX_CHARACTERS: usize = 254;

/// An address in lower case, with its domain in punycode.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Email(String);

impl Email {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let text = input::fold(typed);
        let text = text.trim();
        input::check_characters(text)?;
        let (local, domain) = text.rsplit_once('@').ok_or(InputError::Email)?;
        // Checked before lower-casing, which would turn some other letters into ASCII ones.
        if !local.is_ascii() {
            return Err(InputError::EmailNotAscii);
        }
        let domain = idna::domain_to_ascii_strict(domain).map_err(|_| InputError::Email)?;
        let address = format!("{}@{domain}", local.to_ascii_lowercase());
        let stray_dot = local.split('.').any(str::is_empty);
        if stray_dot || !domain.contains('.') || !address.validate_email() {
            return Err(InputError::Email);
        }
        input::check_length(&address, MAX_CHARACTERS)?;
        Ok(Self(address))
    }

    /// Wraps a stored address without checking it again: it went through `parse` before it was stored.
    pub fn from_stored(address: String) -> Self {
        Self(address)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn masked(&self) -> String {
        let (local, domain) = self.0.split_once('@').unwrap_or_default();
        format!("{}***@{domain}", local.get(..1).unwrap_or_default())
    }
}
