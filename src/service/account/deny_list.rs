//! Refusing values that are on the deny list.
//!
//! Check where a value comes in, and not where it is stored: once a bank has opened an account, or an owner undoes a
//! theft, the value must be written down whatever the list says.

use crate::domain::deny_list::Deniable;
use crate::domain::input::InputError;
use crate::service::kernel::{App, Named, ReadTx, Result};
use crate::store::deny_list::{self, Entry};

fn hash(app: &App, value: &Deniable) -> String {
    app.keys.hash(&["denied", value.kind().as_str(), value.canonical()])
}

pub(crate) fn index(app: &App, value: &Deniable) -> String {
    app.keys.index_of_hash(&hash(app, value))
}

/// During a rotation a value may be stored under either key.
pub(crate) fn indexes(app: &App, value: &Deniable) -> Vec<String> {
    app.keys.indexes_of_hash(&hash(app, value))
}

/// The entries for any of these values.
pub(crate) fn entries(tx: &mut ReadTx, values: impl IntoIterator<Item = Deniable>) -> Result<Vec<Entry>> {
    let all: Vec<_> = values.into_iter().flat_map(|value| indexes(tx.app, &value)).collect();
    Ok(if all.is_empty() { Vec::new() } else { deny_list::among(tx.conn, &all)? })
}

/// The refusal names the kind of the value as its field, and does not say why.
pub(crate) fn check(tx: &mut ReadTx, values: impl IntoIterator<Item = Deniable>) -> Result<()> {
    entries(tx, values)?.first().map_or(Ok(()), |(_, denial)| Err(InputError::NotAccepted).named(denial.kind.as_str()))
}
