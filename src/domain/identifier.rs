use serde::{Deserialize, Serialize};
use time::Date;

use super::document::{Document, DocumentKind};
use super::email::Email;
use super::input::{self, InputError, Parsed};
use super::mobile::Mobile;
use super::session::SignInMethod;

text_enum! {
    IdentifierKind {
        LoginName = "login_name",
        Mobile = "mobile",
        Email = "email",
        Document = "document",
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct LoginName(String);

impl LoginName {
    pub fn parse(typed: &str) -> Parsed<Self> {
        let name = input::text(&input::fold(typed), 50)?;
        let digits = input::compact(&name).unwrap_or_default();
        let reads_as_another_kind = input::all_digits(&digits)
            || matches!(Contact::parse(&name), Ok(_) | Err(InputError::EmailNotAscii))
            || Document::resident_id(&name, Date::MAX).is_ok();
        if reads_as_another_kind {
            return Err(InputError::LoginName);
        }
        Ok(Self(name))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn canonical(&self) -> String {
        self.0.to_lowercase()
    }
}

/// Somewhere a code or a notice can go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Contact {
    Mobile(Mobile),
    Email(Email),
}

impl Contact {
    /// The method that answering a code at this contact is.
    pub(crate) fn method(&self) -> SignInMethod {
        match self {
            Self::Mobile(_) => SignInMethod::Code,
            Self::Email(_) => SignInMethod::EmailCode,
        }
    }

    pub fn parse(typed: &str) -> Parsed<Self> {
        let text = input::fold(typed);
        if text.contains('@') {
            Email::parse(typed).map(Self::Email)
        } else if text.contains(char::is_alphabetic) {
            Err(InputError::Contact)
        } else {
            Mobile::parse(typed).map(Self::Mobile)
        }
    }

    /// For a value that `canonical` gave.
    pub fn from_stored(value: String) -> Self {
        if value.contains('@') {
            Self::Email(Email::from_stored(value))
        } else {
            Self::Mobile(Mobile::from_stored(value))
        }
    }

    pub fn kind(&self) -> IdentifierKind {
        match self {
            Self::Mobile(_) => IdentifierKind::Mobile,
            Self::Email(_) => IdentifierKind::Email,
        }
    }

    pub fn canonical(&self) -> &str {
        match self {
            Self::Mobile(mobile) => mobile.e164(),
            Self::Email(email) => email.as_str(),
        }
    }

    /// The contact as people write it: a mainland mobile has no `+86`.
    pub fn shown(&self) -> &str {
        match self {
            Self::Mobile(mobile) => mobile.local(),
            Self::Email(email) => email.as_str(),
        }
    }

    pub fn masked(&self) -> String {
        match self {
            Self::Mobile(mobile) => mobile.masked(),
            Self::Email(email) => email.masked(),
        }
    }
}

/// A kind of identifier, as partners name it.
#[derive(Clone, Copy)]
pub enum NamedKind {
    LoginName,
    Mobile,
    Email,
    Document(DocumentKind),
}

impl NamedKind {
    pub fn parse(typed: &str) -> Parsed<Self> {
        const CHOICES: &[&str] = &["username", "mobile", "email", "01", "02", "03", "04", "05", "06", "07", "99"];
        match input::compact(typed)?.to_ascii_lowercase().as_str() {
            "username" => Ok(Self::LoginName),
            "mobile" => Ok(Self::Mobile),
            "email" => Ok(Self::Email),
            other => DocumentKind::parse(other).map(Self::Document).map_err(|_| InputError::NotOneOf(CHOICES)),
        }
    }
}

/// Something that names one user.
#[derive(Clone, PartialEq, Eq)]
pub enum Identifier {
    LoginName(LoginName),
    Contact(Contact),
    Document(Document),
}

impl Identifier {
    /// Every way to read text from a box that takes any identifier, likeliest first.
    pub fn readings(typed: &str, today: Date) -> Parsed<Vec<Self>> {
        let not_a_contact = match Contact::parse(typed) {
            Ok(contact) => return Ok(vec![Self::Contact(contact)]),
            Err(cause) => cause,
        };
        if let Ok(document) = Document::resident_id(typed, today) {
            return Ok(vec![Self::Document(document)]);
        }
        let documents =
            DocumentKind::ALL.iter().filter_map(|kind| Document::parse(*kind, typed, today).ok()).map(Self::Document);
        let login_name = LoginName::parse(typed).map(Self::LoginName);
        let readings: Vec<Self> = login_name.into_iter().chain(documents).collect();
        if readings.is_empty() { Err(not_a_contact) } else { Ok(readings) }
    }

    /// The one reading of the kind that a caller names, or every reading if it names none.
    pub fn read_as(kind: Option<NamedKind>, typed: &str, today: Date) -> Parsed<Vec<Self>> {
        Ok(vec![match kind {
            None => return Self::readings(typed, today),
            Some(NamedKind::LoginName) => Self::LoginName(LoginName::parse(typed)?),
            Some(NamedKind::Mobile) => Mobile::parse(typed)?.into(),
            Some(NamedKind::Email) => Email::parse(typed)?.into(),
            Some(NamedKind::Document(kind)) => Self::Document(Document::parse(kind, typed, today)?),
        }])
    }

    pub fn kind(&self) -> IdentifierKind {
        match self {
            Self::LoginName(_) => IdentifierKind::LoginName,
            Self::Contact(contact) => contact.kind(),
            Self::Document(_) => IdentifierKind::Document,
        }
    }

    pub fn masked(&self) -> String {
        match self {
            Self::LoginName(name) => super::mask::middle(name.as_str(), 1, 1),
            Self::Contact(contact) => contact.masked(),
            Self::Document(document) => document.masked(),
        }
    }
}

impl From<Contact> for Identifier {
    fn from(contact: Contact) -> Self {
        Self::Contact(contact)
    }
}

impl From<Mobile> for Identifier {
    fn from(mobile: Mobile) -> Self {
        Self::Contact(Contact::Mobile(mobile))
    }
}

impl From<Email> for Identifier {
    fn from(email: Email) -> Self {
        Self::Contact(Contact::Email(email))
    }
}
