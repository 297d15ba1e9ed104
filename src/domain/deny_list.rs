//! The values that can be put on the deny list, in the one form in which they are compared.

use time::Date;

use super::bank_card::BankCard;
use super::document::{Document, DocumentKind};
use super::email::Email;
use super::identifier::{Contact, Identifier};
use super::input::{self, Parsed};
use super::mobile::Mobile;

text_enum! {
    DeniedKind { Mobile = "mobile", Email = "email", IdCard = "id_card", BankCard = "bank_card" }
}

#[derive(Clone)]
pub(crate) enum Deniable {
    Contact(Contact),
    /// Only its number is compared, since a risk system rarely knows the kind, and a person could claim another.
    Document(Document),
    Card(BankCard),
}

impl Deniable {
    pub fn parse(kind: DeniedKind, typed: &str, today: Date) -> Parsed<Self> {
        Ok(match kind {
            DeniedKind::Mobile => Mobile::parse(typed)?.into(),
            DeniedKind::Email => Self::Contact(Contact::Email(Email::parse(typed)?)),
            DeniedKind::IdCard => Self::Document(any_document(typed, today)?),
            DeniedKind::BankCard => Self::Card(BankCard::parse_account(typed)?),
        })
    }

    /// `None` for a login name.
    pub fn of(identifier: &Identifier) -> Option<Self> {
        match identifier.clone() {
            Identifier::LoginName(_) => None,
            Identifier::Contact(contact) => Some(Self::Contact(contact)),
            Identifier::Document(document) => Some(Self::Document(document)),
        }
    }

    pub fn kind(&self) -> DeniedKind {
        match self {
            Self::Contact(Contact::Mobile(_)) => DeniedKind::Mobile,
            Self::Contact(Contact::Email(_)) => DeniedKind::Email,
            Self::Document(_) => DeniedKind::IdCard,
            Self::Card(_) => DeniedKind::BankCard,
        }
    }

    pub fn canonical(&self) -> &str {
        match self {
            Self::Contact(contact) => contact.canonical(),
            Self::Document(document) => document.number(),
            Self::Card(card) => card.as_str(),
        }
    }

    pub fn masked(&self) -> String {
        match self {
            Self::Contact(contact) => contact.masked(),
            Self::Document(document) => document.masked(),
            Self::Card(card) => card.masked(),
        }
    }
}

impl From<Mobile> for Deniable {
    fn from(mobile: Mobile) -> Self {
        Self::Contact(Contact::Mobile(mobile))
    }
}

/// A number as long as a resident's must be a valid one, or a slip would go on the list in its place.
fn any_document(typed: &str, today: Date) -> Parsed<Document> {
    use DocumentKind::{HomeReturnPermit, Other, Passport, TaiwanPermit};
    let compact = input::compact(typed)?;
    if compact.bytes().take_while(u8::is_ascii_digit).count() >= 15 {
        return Document::resident_id(typed, today);
    }
    let mut known = [HomeReturnPermit, TaiwanPermit, Passport].into_iter();
    known
        .find_map(|kind| Document::parse(kind, typed, today).ok())
        .map_or_else(|| Document::parse(Other, typed, today), Ok)
}
