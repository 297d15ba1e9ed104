//! Legal identities: verified ones, which make a customer, and ones that a partner merely stated.

use super::accounts::{self, Account};
use super::deny_list;
use super::{person_records, pictures};
use crate::domain::deny_list::Deniable;
use crate::domain::document::{Document, Identity, StatedIdentity};
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Identifier, IdentifierKind};
use crate::domain::next_step::DocumentCheck;
use crate::domain::real_name::RealName;
use crate::domain::user::Verification;
use crate::service::kernel::{App, AuditContext, Error, ReadTx, Result, WriteTx, present, random};
use crate::store::bank_operations;
use crate::store::customers::{self, CustomerRow};
use crate::store::users::{self, User, UserUpdate};

#[derive(Clone)]
pub struct Customer {
    pub number: String,
    pub identity: Identity,
    pub verified_by: Verification,
}

pub(crate) fn customer(app: &App, account: &Account) -> Result<Option<Customer>> {
    let Some(row) = &account.customer else { return Ok(None) };
    let identity = app.keys.open(&row.customer_no, &row.sealed_identity)?;
    Ok(Some(Customer { number: row.customer_no.clone(), identity, verified_by: row.verified_by }))
}

pub(crate) fn pending(app: &App, user: &User) -> Result<Option<StatedIdentity>> {
    user.sealed_pending_identity.as_ref().map(|sealed| app.keys.open(&user.uid, sealed)).transpose()
}

/// The verified document, or else the one that was stated.
pub(crate) fn document_on_file(app: &App, account: &Account) -> Result<Option<Document>> {
    let verified = customer(app, account)?.map(|customer| customer.identity.document);
    Ok(verified.or(pending(app, &account.user)?.and_then(|stated| stated.document)))
}

/// Stores the identity that a partner, or the user, states for an unverified user. It need not be unique, and signs no one in.
pub(crate) fn state(tx: &mut WriteTx, user: &User, identity: &Identity) -> Result<()> {
    let (before, stated) = (pending(tx.app, user)?.unwrap_or_default(), identity.clone().into());
    if user.customer_no.is_some() || before == stated {
        return Ok(());
    }
    let (sealed, index) = pending_columns(tx.app, &user.uid, &stated)?;
    let update =
        UserUpdate { sealed_pending_identity: Some(sealed), pending_name_index: Some(index), ..UserUpdate::default() };
    users::update(tx.conn, &user.uid, &update)?;
    tx.record(Event::IdentityStated, &user.uid, &changes(&before, identity))
}

/// A user's `sealed_pending_identity` and `pending_name_index`.
pub(crate) fn pending_columns(
    app: &App,
    uid: &str,
    stated: &StatedIdentity,
) -> Result<(Option<String>, Option<String>)> {
    Ok((Some(app.keys.seal(uid, stated)?), stated.name.as_ref().map(|name| name_index(app, name))))
}

fn nothing_pending(customer_no: Option<String>) -> UserUpdate {
    let (sealed_pending_identity, pending_name_index) = (Some(None), Some(None));
    UserUpdate { customer_no: Some(customer_no), sealed_pending_identity, pending_name_index, ..UserUpdate::default() }
}

fn changes(before: &StatedIdentity, after: &Identity) -> Vec<Change> {
    vec![
        Change::new("real_name", before.name.as_ref().map(RealName::masked), Some(after.name.masked())),
        Change::new("document", before.document.as_ref().map(Document::masked), Some(after.document.masked())),
    ]
}

/// Compares a document with the user's verified one or the one that is at the bank, and with other users'.
pub(crate) fn compare_document(tx: &mut ReadTx, account: &Account, document: &Document) -> Result<DocumentCheck> {
    if let Some(customer) = customer(tx.app, account)? {
        // Partners are never given a new document, so they go on naming the one that it replaced.
        let is_theirs = document.matches(&customer.identity.document)
            || person_records::load(tx, account.uid())?.former.iter().any(|it| document.matches(&it.document));
        return Ok(if is_theirs { DocumentCheck::Fits } else { DocumentCheck::UserHasAnother });
    }
    compare_with_others(tx, account, document)
}

fn compare_with_others(tx: &mut ReadTx, account: &Account, document: &Document) -> Result<DocumentCheck> {
    let owner = accounts::owner(tx, &Identifier::Document(document.clone()))?;
    // Someone waiting for the bank holds the document too, or one person could get two accounts.
    let indexes = accounts::document_indexes(tx.app, document);
    let waiting = bank_operations::openings_of_user_or_document(tx.conn, account.uid(), &indexes)?;
    Ok(if waiting.iter().any(|(_, index)| !indexes.contains(index)) {
        DocumentCheck::UserHasAnother
    } else if owner.iter().chain(waiting.iter().map(|(uid, _)| uid)).any(|uid| uid != account.uid()) {
        DocumentCheck::BelongsToAnother
    } else {
        DocumentCheck::Fits
    })
}

/// Refuses a document that `compare_document` finds fault with.
pub(crate) fn check_document(tx: &mut ReadTx, account: &Account, document: &Document) -> Result<()> {
    refuse_unless_it_fits(compare_document(tx, account, document)?)
}

/// Refuses a document that could not replace this user's own.
pub(crate) fn check_is_free(tx: &mut ReadTx, account: &Account, document: &Document) -> Result<()> {
    deny_list::check(tx, [Deniable::Document(document.clone())])?;
    refuse_unless_it_fits(compare_with_others(tx, account, document)?)
}

fn refuse_unless_it_fits(check: DocumentCheck) -> Result<()> {
    match check {
        DocumentCheck::Fits => Ok(()),
        DocumentCheck::UserHasAnother => Err(Error::IdentityMismatch),
        DocumentCheck::BelongsToAnother => Err(Error::Taken(IdentifierKind::Document)),
    }
}

fn name_index(app: &App, name: &RealName) -> String {
    app.keys.index(&["name", &name.comparable()])
}

/// Every index that this name may be stored under.
pub(crate) fn name_indexes(app: &App, name: &RealName) -> Vec<String> {
    name.spellings().iter().flat_map(|spelling| app.keys.indexes(&["name", spelling])).collect()
}

pub(crate) fn customer_row(
    context: AuditContext,
    customer_no: String,
    identity: &Identity,
    verified_by: Verification,
) -> Result<CustomerRow> {
    Ok(CustomerRow {
        sealed_identity: context.app.keys.seal(&customer_no, identity)?,
        name_index: name_index(context.app, &identity.name),
        customer_no,
        verified_by,
        created_at: context.now,
    })
}

/// Makes the user a customer. An existing one keeps their document, which can only gain a birth date.
pub(crate) fn establish(tx: &mut WriteTx, account: &Account, identity: &Identity, by: Verification) -> Result<()> {
    let before = customer(tx.app, account)?;
    let is_unchanged = |old: &&Customer| old.identity.name == identity.name && by == Verification::Format;
    let by = before.as_ref().filter(is_unchanged).map_or(by, |old| old.verified_by);
    match &before {
        Some(old) => {
            let on_file = &old.identity.document;
            let document = on_file.clone().born_on(identity.document.birth_date());
            if (&old.identity.name, old.verified_by, on_file.birth_date())
                == (&identity.name, by, document.birth_date())
            {
                return Ok(());
            }
            let revised = Identity { name: identity.name.clone(), document };
            customers::revise(tx.conn, &customer_row(tx.audit_context(), old.number.clone(), &revised, by)?)?
        }
        None => {
            let row = customer_row(tx.audit_context(), random::customer_no(), identity, by)?;
            accounts::bind(tx, account, &Identifier::Document(identity.document.clone()), true)?;
            customers::insert(tx.conn, &row)?;
            person_records::keep_only_for(tx, account.uid(), Some(&identity.document))?;
            users::update(tx.conn, account.uid(), &nothing_pending(Some(row.customer_no)))?;
        }
    }
    let mut changes = changes(&before.as_ref().map(|old| old.identity.clone().into()).unwrap_or_default(), identity);
    changes.push(Change::new("verified_by", before.map(|old| old.verified_by), Some(by)));
    tx.record(Event::IdentityVerified, account.uid(), &changes)
}

/// Gives a customer the identity that a reviewer has approved. A document that is taken is refused before any write.
pub(crate) fn replace(tx: &mut WriteTx, account: &Account, identity: &Identity) -> Result<()> {
    let old = present(customer(tx.app, account)?, "the customer whose identity is replaced")?;
    if compare_with_others(tx, account, &identity.document)? != DocumentCheck::Fits {
        return Err(Error::Taken(IdentifierKind::Document));
    } else if identity.document != old.identity.document {
        accounts::bind(tx, account, &Identifier::Document(identity.document.clone()), true)?;
    }
    customers::revise(tx.conn, &customer_row(tx.audit_context(), old.number, identity, Verification::Review)?)?;
    tx.record(Event::IdentityChanged, account.uid(), &changes(&old.identity.into(), identity))
}

/// Frees the document, and erases the name and all that was collected with it.
pub(crate) fn erase(tx: &mut WriteTx, user: &User) -> Result<()> {
    crate::store::person_records::delete(tx.conn, &user.uid)?;
    pictures::erase(tx, &user.uid)?;
    free_document(tx, user)
}

/// Frees the document, but keeps the history of checks and reviews: no staff member may destroy that.
pub(crate) fn release(tx: &mut WriteTx, user: &User) -> Result<()> {
    person_records::keep_only_for(tx, &user.uid, None)?;
    free_document(tx, user)
}

fn free_document(tx: &mut WriteTx, user: &User) -> Result<()> {
    users::update(tx.conn, &user.uid, &nothing_pending(None))?;
    crate::store::identifiers::delete(tx.conn, &user.uid, IdentifierKind::Document)?;
    Ok(user.customer_no.iter().try_for_each(|number| customers::delete(tx.conn, number))?)
}
