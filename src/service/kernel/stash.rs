//! Short-lived encrypted values that one request stores for a later one. The first part of a name labels the others.

use serde::Serialize;
use serde::de::DeserializeOwned;
use time::Duration;

use super::{ReadTx, Result, WriteTx};
use crate::store::stash;

pub(crate) fn put(tx: &mut WriteTx, name: &[&str], value: &impl Serialize, lifetime: Duration) -> Result<()> {
    let id = tx.app.keys.hash(name);
    let sealed = tx.app.keys.seal(&id, value)?;
    Ok(stash::replace(tx.conn, &id, &sealed, tx.now + lifetime)?)
}

pub(crate) fn get<T: DeserializeOwned>(tx: &mut ReadTx, name: &[&str]) -> Result<Option<T>> {
    let id = tx.app.keys.hash(name);
    stash::find_live(tx.conn, &id, tx.now)?.map(|sealed| tx.app.keys.open(&id, &sealed)).transpose()
}

pub(crate) fn remove(tx: &mut WriteTx, name: &[&str]) -> Result<()> {
    let id = tx.app.keys.hash(name);
    Ok(stash::delete(tx.conn, &id)?)
}
