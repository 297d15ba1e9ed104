//! A user together with their identifiers, and the ways to find one.

use std::collections::BTreeSet;

use super::ties::FormerIdentifier;
use crate::domain::document::{Document, DocumentKind};
use crate::domain::email::Email;
use crate::domain::identifier::{Contact, Identifier, IdentifierKind};
use crate::domain::mask;
use crate::domain::mobile::Mobile;
use crate::domain::news::OutwardStanding;
use crate::domain::restriction::Flags;
use crate::domain::time::Time;
use crate::domain::user::Standing;
use crate::domain::who::{Naming, Who};
use crate::service::kernel::{App, AuditContext, Block, Conflict, Error, ReadTx, Result, WriteTx};
use crate::store::customers::CustomerRow;
use crate::store::facts::{self, Facts, Key, facts};
use crate::store::identifiers::{self, IdentifierRow};
use crate::store::users::{self, User};

facts! {
    #[derive(Clone)]
    pub struct Account {
        pub user: User,
        identifiers: Vec<IdentifierRow>,
        pub(super) customer: Option<CustomerRow>,
    }
}

/// What keeps a user from signing in, if anything.
pub(crate) fn block_of(flags: Flags) -> Option<Block> {
    match flags.standing {
        Standing::Disabled => Some(Block::Disabled),
        Standing::Blacklisted => Some(Block::Blacklisted),
        Standing::Closed => Some(Block::Closed),
        Standing::Normal => flags.locked.then_some(Block::Locked),
    }
}

impl Account {
    /// For a user who has just been made, and is not yet a customer.
    pub(crate) fn new(user: User, identifiers: Vec<IdentifierRow>) -> Self {
        Self { user, identifiers, customer: None }
    }

    pub fn uid(&self) -> &str {
        &self.user.uid
    }

    fn identifier(&self, kind: IdentifierKind) -> Option<&IdentifierRow> {
        self.identifiers.iter().find(|row| row.kind == kind)
    }

    pub fn bound_at(&self, kind: IdentifierKind) -> Option<Time> {
        self.identifier(kind).map(|row| row.bound_at)
    }

    pub fn login_name(&self) -> Option<&str> {
        self.identifier(IdentifierKind::LoginName)?.as_typed.as_deref()
    }

    pub fn mobile(&self) -> Option<Mobile> {
        self.identifier(IdentifierKind::Mobile).map(|row| Mobile::from_stored(row.value.clone()))
    }

    pub fn email(&self) -> Option<Email> {
        self.identifier(IdentifierKind::Email).map(|row| Email::from_stored(row.value.clone()))
    }

    /// The mobile and the email that sign in, in that order.
    pub fn login_contacts(&self) -> impl Iterator<Item = Contact> {
        self.mobile().map(Contact::Mobile).into_iter().chain(self.email().map(Contact::Email))
    }

    pub fn login_contact(&self, kind: IdentifierKind) -> Option<Contact> {
        self.login_contacts().find(|contact| contact.kind() == kind)
    }

    pub fn security_mobile(&self) -> Option<Mobile> {
        self.mobile().or_else(|| self.user.security_mobile.clone().map(Mobile::from_stored))
    }

    /// Where notices go.
    pub fn security_contacts(&self) -> impl Iterator<Item = Contact> {
        let email = self.email().or_else(|| self.user.security_email.clone().map(Email::from_stored));
        self.security_mobile().map(Contact::Mobile).into_iter().chain(email.map(Contact::Email))
    }

    /// The contacts that get notices but cannot sign in.
    pub(crate) fn security_only_contacts(&self) -> impl Iterator<Item = Contact> {
        self.security_contacts().filter(|contact| self.login_contact(contact.kind()).is_none())
    }

    /// Where codes go: a proven contact if there is one, and the mobile before the email.
    pub fn code_contact(&self) -> Option<Contact> {
        self.login_contacts().min_by_key(|contact| !self.is_proven(contact))
    }

    /// A masked contact or name, which shows enough for the owner to recognise the account.
    pub fn masked_name(&self) -> String {
        let contact = self.code_contact().map(|contact| contact.masked());
        contact.unwrap_or_else(|| mask::middle(self.login_name().unwrap_or(&self.user.user_no), 1, 1))
    }

    pub fn is_proven(&self, contact: &Contact) -> bool {
        self.identifiers.iter().any(|row| row.proven && row.value == contact.canonical())
    }

    /// Whether this contact signs in to the account, although no one has answered a code sent to it.
    pub(crate) fn is_unproven(&self, contact: &Contact) -> bool {
        !self.is_proven(contact) && self.login_contact(contact.kind()).as_ref() == Some(contact)
    }

    pub fn has_proven_contact(&self) -> bool {
        self.login_contacts().any(|contact| self.is_proven(&contact))
    }

    pub fn unproven_contact(&self) -> Option<Contact> {
        self.login_contacts().find(|contact| !self.is_proven(contact))
    }

    /// Refuses an account whose contacts are all unproven, since whoever is signed in to it may not be their owner.
    pub(crate) fn check_not_only_unproven(&self) -> Result<()> {
        if self.unproven_contact().is_some() && !self.has_proven_contact() { Err(Error::Unproven) } else { Ok(()) }
    }

    /// Once one contact is proven, a code to an unproven one neither signs in nor resets: it may reach a stranger.
    pub(crate) fn trusts_code_to(&self, contact: &Contact) -> bool {
        self.is_proven(contact) || !self.has_proven_contact()
    }

    pub fn removable_contact(&self) -> Option<Contact> {
        self.login_contacts().find(|contact| !self.trusts_code_to(contact))
    }

    pub fn block(&self) -> Option<Block> {
        block_of(self.user.flags())
    }

    /// Whether the user may sign in, activate or reset.
    pub fn check_standing(&self) -> Result<()> {
        self.block().map_or(Ok(()), |block| Err(Error::Blocked(block)))
    }

    /// Whether the user may open an account or authorise debits.
    pub fn check_funds(&self) -> Result<()> {
        self.restriction().map_or(Ok(()), |block| Err(Error::Blocked(block)))
    }

    pub(crate) fn restriction(&self) -> Option<Block> {
        let stop = self.user.funds_stopped.then_some(Block::FundsStopped);
        self.block().or(stop).or(self.user.closure_requested_at.map(|_| Block::Closing))
    }

    /// Whether all debits of the user are barred, whatever they have authorised.
    pub(crate) fn is_restricted(&self) -> bool {
        self.restriction().is_some()
    }

    pub(crate) fn outward_standing(&self) -> OutwardStanding {
        match self.user.standing {
            Standing::Closed => OutwardStanding::Closed,
            _ if self.is_restricted() => OutwardStanding::Restricted,
            _ => OutwardStanding::Normal,
        }
    }
}

pub(crate) fn load(tx: &mut ReadTx, uid: &str) -> Result<Account> {
    load_facts(tx, uid)
}

pub(crate) fn load_facts<F: Facts>(tx: &mut ReadTx, uid: &str) -> Result<F> {
    facts::load(tx.conn, Key::Uid(uid))?.ok_or(Error::UserNotFound)
}

pub(crate) fn find(tx: &mut ReadTx, identifier: &Identifier) -> Result<Option<Account>> {
    find_facts(tx, identifier)
}

/// The facts of whoever has this identifier.
pub(crate) fn find_facts<F: Facts>(tx: &mut ReadTx, identifier: &Identifier) -> Result<Option<F>> {
    if let Identifier::Document(_) = identifier {
        return owner(tx, identifier)?.map(|uid| load_facts(tx, &uid)).transpose();
    }
    Ok(facts::load(tx.conn, Key::Identifier(identifier.kind(), &stored_value(tx.app, identifier)))?)
}

/// The owner of the first of these identifiers that belongs to a user.
pub(crate) fn owner_of_any(tx: &mut ReadTx, readings: &[Identifier]) -> Result<Option<String>> {
    readings.iter().find_map(|reading| owner(tx, reading).transpose()).transpose()
}

pub(crate) fn find_by_number(tx: &mut ReadTx, user_no: &str) -> Result<Option<Account>> {
    users::uid_by_number(tx.conn, user_no)?.map(|uid| load(tx, &uid)).transpose()
}

/// The facts of the one user whom this names, if any. It is refused if its readings name several.
pub(crate) fn find_named<F: Facts>(tx: &mut ReadTx, Who(readings): &Who) -> Result<Option<F>> {
    let mut uids = BTreeSet::new();
    for reading in readings {
        match reading {
            Naming::Identifier(identifier) => uids.extend(owners(tx, identifier)?),
            Naming::Uid(uid) => uids.extend(users::find(tx.conn, uid)?.map(|user| user.uid)),
            Naming::UserNo(number) => uids.extend(users::uid_by_number(tx.conn, number)?),
        }
    }
    if uids.len() > 1 {
        return Err(Conflict::DifferentUsers.into());
    }
    uids.first().map(|uid| load_facts(tx, uid)).transpose()
}

/// The uid of the user with this identifier. A passport number without its country matches only if it is unique.
pub(crate) fn owner(tx: &mut ReadTx, identifier: &Identifier) -> Result<Option<String>> {
    let mut owners = owners(tx, identifier)?;
    Ok(owners.pop().filter(|_| owners.is_empty()))
}

pub(crate) fn owners(tx: &mut ReadTx, identifier: &Identifier) -> Result<Vec<String>> {
    let Identifier::Document(document) = identifier else {
        let value = stored_value(tx.app, identifier);
        return Ok(identifiers::owner(tx.conn, identifier.kind(), &value)?.into_iter().collect());
    };
    let mut owners = Vec::new();
    for index in document_indexes(tx.app, document) {
        if document.kind() == DocumentKind::Passport && document.country().is_none() {
            owners.extend(identifiers::owners_by_prefix(tx.conn, IdentifierKind::Document, &index, 250)?);
        } else {
            owners.extend(identifiers::owner(tx.conn, IdentifierKind::Document, &index)?);
        }
    }
    // A rotation may have moved a row between the two look-ups.
    owners.sort();
    owners.dedup();
    Ok(owners)
}

pub(crate) fn stored_value(app: &App, identifier: &Identifier) -> String {
    match identifier {
        Identifier::LoginName(name) => name.canonical(),
        Identifier::Contact(contact) => contact.canonical().to_owned(),
        Identifier::Document(document) => document_index(app, document),
    }
}

pub(crate) fn document_index(app: &App, document: &Document) -> String {
    app.keys.index_of_hash(&document_hash(app, document))
}

/// During a rotation a document may be stored under either key, and both must be checked.
pub(crate) fn document_indexes(app: &App, document: &Document) -> Vec<String> {
    app.keys.indexes_of_hash(&document_hash(app, document))
}

fn document_hash(app: &App, document: &Document) -> String {
    let country = document.country().map(|country| country.as_str()).unwrap_or_default();
    app.keys.hash(&["document", document.kind().as_str(), document.number()]) + country
}

/// Gives the user this identifier, in place of any of its kind.
pub(crate) fn bind(tx: &mut WriteTx, account: &Account, identifier: &Identifier, proven: bool) -> Result<()> {
    // This check comes before any write, since a caller may go on after the refusal.
    if owner(tx, identifier)?.is_some_and(|owner| owner != account.uid()) {
        return Err(Error::Taken(identifier.kind()));
    }
    if account.identifier(identifier.kind()).is_some() {
        unbind(tx, account, identifier.kind())?;
    }
    let row = identifier_row(tx.audit_context(), account.uid(), identifier, proven);
    Ok(identifiers::insert(tx.conn, &row)?)
}

pub(crate) fn unbind(tx: &mut WriteTx, account: &Account, kind: IdentifierKind) -> Result<()> {
    let is_imported = account.user.import_hash.is_some() && kind != IdentifierKind::Document;
    if let Some(row) = account.identifier(kind).filter(|_| is_imported) {
        FormerIdentifier::Imported(&row.value).note_end(tx, kind.as_str(), false)?;
    }
    Ok(identifiers::delete(tx.conn, account.uid(), kind)?)
}

pub(crate) fn identifier_row(context: AuditContext, uid: &str, identifier: &Identifier, proven: bool) -> IdentifierRow {
    let (as_typed, last_four) = match identifier {
        Identifier::LoginName(name) => (Some(name.as_str().to_owned()), None),
        Identifier::Contact(Contact::Mobile(mobile)) => (None, Some(mobile.last_four())),
        _ => (None, None),
    };
    let value = stored_value(context.app, identifier);
    IdentifierRow {
        kind: identifier.kind(),
        value,
        uid: uid.to_owned(),
        as_typed,
        last_four,
        proven,
        bound_at: context.now,
    }
}
