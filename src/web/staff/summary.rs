//! Who a user is, at the top of each page about them and in search results.

use super::visit::StaffVisit;
use crate::domain::document::{Document, DocumentKind, Sex, StatedIdentity};
use crate::domain::identifier::Contact;
use crate::domain::mask;
use crate::service::account::accounts::Account;
use crate::service::account::identity::Customer;
use crate::service::console::search::State;
use serde::Serialize;

#[derive(Serialize)]
pub struct IdentityView {
    name: Option<String>,
    kind: Option<DocumentKind>,
    number: Option<String>,
    country: Option<String>,
    sex: Option<Sex>,
    /// Only where the number does not give it, and only when revealed.
    birth_date: Option<String>,
}

impl IdentityView {
    pub fn new(StatedIdentity { name, document }: StatedIdentity, revealed: bool) -> Self {
        let document = document.as_ref();
        Self {
            name: name.map(|name| if revealed { name.as_str().to_owned() } else { name.masked() }),
            kind: document.map(Document::kind),
            number: document.map(|it| if revealed { it.number().to_owned() } else { it.masked() }),
            country: document.and_then(Document::country).map(|country| country.as_str().to_owned()),
            sex: document.and_then(Document::sex),
            birth_date: document.and_then(Document::stated_birth_date).filter(|_| revealed).map(|it| it.to_string()),
        }
    }
}

/// A user as a list shows them.
#[derive(Serialize)]
pub struct Summary {
    uid: String,
    user_no: String,
    /// Each login contact, with whether it is proven.
    contacts: Vec<(String, bool)>,
    login_name: Option<String>,
    identity: Option<IdentityView>,
    states: Vec<State>,
    source: String,
    registered: String,
}

impl Summary {
    pub(super) fn new(
        visit: &StaffVisit,
        account: &Account,
        customer: Option<&Customer>,
        source: String,
        revealed: bool,
    ) -> Self {
        Self {
            uid: account.user.uid.clone(),
            user_no: account.user.user_no.clone(),
            contacts: account
                .login_contacts()
                .map(|contact| (shown_contact(&contact, revealed), account.is_proven(&contact)))
                .collect(),
            login_name: account.login_name().map(|name| shown_text(name, revealed)),
            identity: customer.map(|customer| IdentityView::new(customer.identity.clone().into(), revealed)),
            states: State::ALL.iter().copied().filter(|state| state.holds_for(&account.user)).collect(),
            source,
            registered: account.user.created_at.to_minute(visit.zone()),
        }
    }
}

/// A uid from a path, which may hold anything.
pub(super) fn uid(segment: &str) -> crate::service::Result<String> {
    crate::domain::user::parse_uid(segment).map_err(|_| crate::service::Error::UserNotFound)
}

pub fn shown_contact(contact: &Contact, revealed: bool) -> String {
    if revealed { contact.shown().to_owned() } else { contact.masked() }
}

pub fn shown_text(text: &str, revealed: bool) -> String {
    if revealed { text.to_owned() } else { mask::middle(&text.chars().take(12).collect::<String>(), 1, 1) }
}
