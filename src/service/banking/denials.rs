//! Changing the deny list, and finding the users who already have a value on it.

use super::holdings;
use crate::domain::deny_list::Deniable;
use crate::domain::event::{Change, Event};
use crate::domain::identifier::Identifier;
use crate::domain::restriction::RestrictionAuthor;
use crate::service::account::accounts::{self, Account};
use crate::service::account::{deny_list, identity};
use crate::service::kernel::{Ctx, ReadTx, Result, WriteOptions, WriteTx};
use crate::store::deny_list::Denial;
use crate::store::{self, bank_accounts};

const CARDS_AT_ONCE: i64 = 250;
/// After an upgrade or an import there may be a million cards, and the worker has other chores.
const BATCHES_AT_ONCE: usize = 20;

fn holders_of(tx: &mut ReadTx, value: &Deniable) -> Result<Vec<String>> {
    let readings = match value {
        Deniable::Card(_) => return Ok(bank_accounts::holders_of_card(tx.conn, &deny_list::indexes(tx.app, value))?),
        Deniable::Contact(contact) => vec![contact.clone().into()],
        Deniable::Document(document) => Identifier::readings(document.number(), tx.today()).unwrap_or_default(),
    };
    let mut holders = Vec::new();
    for reading in readings.iter().filter(|it| Deniable::of(it).is_some_and(|it| it.kind() == value.kind())) {
        holders.extend(accounts::owners(tx, reading)?);
    }
    Ok(holders)
}

fn entry_by(tx: &mut ReadTx, value: &Deniable, author: &RestrictionAuthor) -> Result<Option<i64>> {
    let entries = deny_list::entries(tx, [value.clone()])?;
    Ok(entries.into_iter().find(|(_, denial)| denial.author == author.to_string()).map(|(id, _)| id))
}

pub(crate) enum Addition {
    /// This author has denied the value already, and their entry stays as it was.
    Repeated,
    New {
        has_holders: bool,
    },
}

/// The caller's reason is kept with the value.
pub(crate) fn add(tx: &mut WriteTx, value: &Deniable, author: &RestrictionAuthor) -> Result<Addition> {
    if entry_by(tx, value, author)?.is_some() {
        return Ok(Addition::Repeated);
    }
    let denial = Denial {
        value_index: deny_list::index(tx.app, value),
        author: author.to_string(),
        kind: value.kind(),
        label: value.masked(),
        reason: tx.caller.reason.clone().unwrap_or_default(),
        created_at: tx.now,
    };
    let id = store::deny_list::insert(tx.conn, &denial)?;
    let holders = holders_of(tx, value)?;
    for uid in &holders {
        store::deny_list::list_holder(tx.conn, id, uid, tx.now)?;
    }
    tx.record_about(Event::Denied, None, &[Change::set(denial.kind.as_str(), denial.label)])?;
    Ok(Addition::New { has_holders: !holders.is_empty() })
}

/// Removes this author's entry, if they have one. Others may still deny the value.
pub(crate) fn remove_own(tx: &mut WriteTx, value: &Deniable, author: &RestrictionAuthor) -> Result<()> {
    entry_by(tx, value, author)?.map_or(Ok(()), |id| remove(tx, id))
}

pub(crate) fn remove(tx: &mut WriteTx, id: i64) -> Result<()> {
    let Some(denial) = store::deny_list::delete(tx.conn, id)? else { return Ok(()) };
    tx.record_about(Event::DenialRemoved, None, &[Change::removed(denial.kind.as_str(), denial.label)])
}

/// The entries that the user's contacts, document and cards match.
pub(crate) fn of_user(tx: &mut ReadTx, account: &Account) -> Result<Vec<Denial>> {
    let cards = holdings::bank_accounts(tx, account.uid())?.into_iter().map(|it| Deniable::Card(it.details.number));
    let document = identity::document_on_file(tx.app, account)?.map(Deniable::Document);
    let values = account.login_contacts().map(Deniable::Contact).chain(document).chain(cards);
    Ok(deny_list::entries(tx, values)?.into_iter().map(|(_, denial)| denial).collect())
}

/// The worker's chore. Indexing a card here covers those of earlier releases too. It also finds a card or a document that
/// was denied while the bank was still deciding on it.
pub(crate) async fn index_cards(ctx: &Ctx) -> Result<()> {
    for _ in 0..BATCHES_AT_ONCE {
        let rows = ctx.read(|tx| Ok(bank_accounts::without_card_index(tx.conn, CARDS_AT_ONCE)?)).await?;
        let is_last = (rows.len() as i64) < CARDS_AT_ONCE;
        if !rows.is_empty() {
            ctx.write_with(WriteOptions::UNSYNCED, move |tx| rows.iter().try_for_each(|row| index_card(tx, row)))
                .await?;
        }
        if is_last {
            break;
        }
    }
    Ok(())
}

fn index_card(tx: &mut WriteTx, row: &bank_accounts::StoredAccount) -> Result<()> {
    // One damaged row must not stand in the way of all the others, so it gets an index that matches nothing.
    let card = holdings::card_of(tx, row).ok().map(Deniable::Card);
    let index = card.as_ref().map(|card| deny_list::index(tx.app, card)).unwrap_or_default();
    if bank_accounts::set_card_index(tx.conn, row, &index)? {
        // An import checks the document in the transaction that stores it.
        let holder = (!row.is_imported).then(|| accounts::load(tx, &row.uid)).transpose()?;
        let document = holder.and_then(|it| identity::document_on_file(tx.app, &it).ok()?).map(Deniable::Document);
        for (id, _) in deny_list::entries(tx, card.into_iter().chain(document))? {
            store::deny_list::list_holder(tx.conn, id, &row.uid, tx.now)?;
        }
    }
    Ok(())
}
