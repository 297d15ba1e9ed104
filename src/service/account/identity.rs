//! Legal identities: verified ones, which make a customer, and ones that a partner merely stated.

use super::accounts::{self, Account};
use crate::domain::document::{Document, Identity, StatedIdentity};
use crate::domain::event::{Change, Event};
use crate::domain::identifier::{Identifier, IdentifierKind};
use crate::domain::real_name::RealName;
use crate::domain::user::Verification;
use crate::service::kernel::{App, Ctx, Error, Occasion, Result, Tx, random, throttle};
use crate::store::bank_operations;
use crate::store::customers::{self, CustomerRow};
use crate::store::users::{self, User, UserUpdate};

#[derive(Clone)]
pub struct Customer {
    pub number: String,
    pub identity: Identity,
    pub verified_by: Verification,
}

pub(crate) fn customer(tx: &mut Tx, user: &User) -> Result<Option<Customer>> {
    let Some(number) = &user.customer_no else { return Ok(None) };
    let known = tx.ahead().and_then(|it| it.customer.clone()).filter(|row| row.customer_no == *number);
    let Some(row) = known.map_or_else(|| customers::find(tx.conn, number), |row| Ok(Some(row)))? else {
        return Ok(None);
    };
    let identity = tx.app.keys.open(number, &row.sealed_identity)?;
    Ok(Some(Customer { number: row.customer_no, identity, verified_by: row.verified_by }))
}

pub(crate) fn pending(tx: &Tx, user: &User) -> Result<Option<StatedIdentity>> {
    user.sealed_pending_identity.as_ref().map(|sealed| tx.app.keys.open(&user.uid, sealed)).transpose()
}

/// The verified document, or else the one that a partner stated.
pub(crate) fn document_on_file(tx: &mut Tx, user: &User) -> Result<Option<Document>> {
    let verified = customer(tx, user)?.map(|customer| customer.identity.document);
    Ok(verified.or(pending(tx, user)?.and_then(|stated| stated.document)))
}

/// Keeps what a partner says of someone who is not verified. It is not unique and signs no one in.
pub(crate) fn state(tx: &mut Tx, user: &User, identity: &Identity) -> Result<()> {
    let (before, stated) = (pending(tx, user)?.unwrap_or_default(), identity.clone().into());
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

/// Refuses a document that differs from the user's verified one or the one at the bank, or is someone else's.
pub(crate) fn check_document(tx: &mut Tx, account: &Account, document: &Document) -> Result<()> {
    if let Some(customer) = customer(tx, &account.user)? {
        return if customer.identity.document == *document { Ok(()) } else { Err(Error::IdentityMismatch) };
    }
    let owner = accounts::owner(tx, &Identifier::Document(document.clone()))?;
    // Someone waiting for the bank holds the document too, or one person could get two accounts.
    let indexes = accounts::document_indexes(tx.app, document);
    let awaited = bank_operations::oldest_pending(tx.conn, account.uid())?.and_then(|own| own.document_index);
    if awaited.is_some_and(|awaited| !indexes.contains(&awaited)) {
        return Err(Error::IdentityMismatch);
    }
    let holders = indexes.iter().map(|index| bank_operations::pending_holder(tx.conn, index));
    if owner.iter().chain(holders.collect::<Result<Vec<_>, _>>()?.iter().flatten()).any(|uid| uid != account.uid()) {
        return Err(Error::Taken(IdentifierKind::Document));
    }
    Ok(())
}

fn name_index(app: &App, name: &RealName) -> String {
    app.keys.index_of_hash(&name_hash(app, name))
}

pub(crate) fn name_hash(app: &App, name: &RealName) -> String {
    app.keys.hash(&["name", &name.as_str().to_lowercase()])
}

pub(crate) fn customer_row(
    occasion: Occasion,
    customer_no: String,
    identity: &Identity,
    verified_by: Verification,
) -> Result<CustomerRow> {
    Ok(CustomerRow {
        sealed_identity: occasion.app.keys.seal(&customer_no, identity)?,
        name_index: name_index(occasion.app, &identity.name),
        customer_no,
        verified_by,
        created_at: occasion.now,
    })
}

/// Makes the user a customer. Of an existing one, only the name and the kind of check can change.
pub(crate) fn establish(tx: &mut Tx, account: &Account, identity: &Identity, by: Verification) -> Result<()> {
    let before = customer(tx, &account.user)?;
    match &before {
        Some(old) if old.identity == *identity && [old.verified_by, Verification::Format].contains(&by) => {
            return Ok(());
        }
        Some(old) => customers::revise(tx.conn, &customer_row(tx.occasion(), old.number.clone(), identity, by)?)?,
        None => {
            let row = customer_row(tx.occasion(), random::customer_no(), identity, by)?;
            accounts::bind(tx, account.uid(), &Identifier::Document(identity.document.clone()), true)?;
            customers::insert(tx.conn, &row)?;
            users::update(tx.conn, account.uid(), &nothing_pending(Some(row.customer_no)))?;
        }
    }
    let mut changes = changes(&before.as_ref().map(|old| old.identity.clone().into()).unwrap_or_default(), identity);
    changes.push(Change::new("verified_by", before.map(|old| old.verified_by), Some(by)));
    tx.record(Event::IdentityVerified, account.uid(), &changes)
}

/// Frees the document and erases the name.
pub(crate) fn erase(tx: &mut Tx, user: &User) -> Result<()> {
    users::update(tx.conn, &user.uid, &nothing_pending(None))?;
    crate::store::identifiers::delete(tx.conn, &user.uid, IdentifierKind::Document)?;
    Ok(user.customer_no.iter().try_for_each(|number| customers::delete(tx.conn, number))?)
}

/// A document that is someone else's counts as a wrong guess, or a form would list who has an account here.
pub(crate) async fn counting_taken(ctx: &Ctx, outcome: Result<()>) -> Result<()> {
    if let Err(Error::Taken(IdentifierKind::Document)) = outcome {
        ctx.write_unsynced(throttle::count_failure).await?;
    }
    outcome
}
