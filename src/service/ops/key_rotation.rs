//! Rotating the master key while instances are running. Every step can be repeated after an interruption.

use std::path::PathBuf;
use std::sync::Arc;

use serde_json::value::RawValue;

use crate::domain::event::{Change, Event};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::account::stored_hashes::Hash;
use crate::service::kernel::key_ring::Ring;
use crate::service::kernel::keys::{self, Keys};
use crate::service::kernel::master_key::{self, MasterKey};
use crate::service::kernel::{Ctx, Fault, ReadTx, Result, StartError, WriteOptions};
use crate::store::keyed_columns::{self, Cell, Column, Holds};
use crate::store::{passwords, uploads};

pub(crate) struct Rotation {
    pub old_id: String,
    pub new_id: String,
    pub new_file: PathBuf,
    /// If the old key was in a file: where it is now.
    pub old_file: Option<PathBuf>,
    /// False while `master_key` still gives the old key: retiring that key would stop every instance from starting.
    pub is_finished: bool,
}

pub(crate) struct Status {
    pub key_id: String,
    /// The key being replaced, if a rotation is under way.
    pub old_id: Option<String>,
    /// Each column that has values not yet under the newest key, and how many.
    pub outdated: Vec<(String, usize)>,
    /// The number of password hashes that still use an older key's pepper. Each is upgraded when it is next used.
    pub passwords_to_upgrade: i64,
}

/// Begins a rotation, or resumes the one under way. `tell` receives each column's name and count of rewritten values.
pub(crate) async fn rotate(ctx: &Ctx, mut tell: impl FnMut(&str, usize)) -> Result<Rotation> {
    ctx.caller.require(Role::Admin)?;
    let ring = change_ring(ctx, |tx, ring| (!ring.is_rotating()).then(|| ring.with_new_version(tx.now))).await?;
    let rotation = save_files(ctx, &ring).map_err(Fault::caused_by)?;
    if ring.writing().id != rotation.new_id {
        // Wait until every instance has loaded the new key before anything is written with it.
        tokio::time::sleep(keys::TRUSTED_FOR * 2).await;
        advance(ctx, &rotation, Ring::writing_with_newest).await?;
    }
    for column in keyed_columns::ALL {
        // Repeat until a pass finds no old values, since a request may write back a value that it read earlier.
        while let redone @ 1.. = walk(ctx, column, &rotation.new_id, true).await? {
            tell(&name(column), redone);
        }
    }
    reseal_uploads(ctx).await?;
    if rotation.is_finished {
        advance(ctx, &rotation, Ring::with_old_retired).await?;
        let change = Change::replaced("key", &rotation.old_id, &rotation.new_id);
        ctx.write(move |tx| tx.record_about(Event::KeyRotated, None, std::slice::from_ref(&change))).await?;
        ctx.read(|tx| Ok(tx.conn.empty_log()?)).await?;
    }
    Ok(rotation)
}

pub(crate) async fn status(ctx: &Ctx) -> Result<Status> {
    ctx.caller.require(Role::Admin)?;
    let ring = ctx.app.keys.ring();
    let key_id = ring.newest().id.clone();
    let mut outdated = Vec::new();
    let mut passwords_to_upgrade = 0;
    if key_id != ring.original().id {
        for column in keyed_columns::ALL {
            outdated.push((name(column), walk(ctx, column, &key_id, false).await?));
        }
        outdated.retain(|(_, count)| *count > 0);
        let current = format!("{key_id}:");
        passwords_to_upgrade = ctx.read(move |tx| Ok(passwords::count_not_starting_with(tx.conn, &current)?)).await?;
    }
    let old_id = ring.is_rotating().then(|| ring.oldest_in_use().id.clone());
    Ok(Status { key_id, old_id, outdated, passwords_to_upgrade })
}

fn name(column: &Column) -> String {
    format!("{}.{}", column.table, column.name)
}

async fn change_ring(ctx: &Ctx, change: impl Fn(&ReadTx, Ring) -> Option<Ring> + Send + 'static) -> Result<Arc<Ring>> {
    ctx.write_with(WriteOptions::BULK, move |tx| {
        change(tx, Ring::clone(&tx.app.keys.ring())).map_or(Ok(()), |ring| ring.save(tx.conn))
    })
    .await?;
    ctx.write_with(WriteOptions::UNSYNCED, |tx| Ok(tx.app.keys.ring())).await
}

/// Applies `step` only if this rotation is still the latest: another command may have finished it and begun the next.
async fn advance(ctx: &Ctx, rotation: &Rotation, step: fn(Ring) -> Ring) -> Result<()> {
    let id = rotation.new_id.clone();
    change_ring(ctx, move |_, ring| (ring.newest().id == id).then(|| step(ring))).await.map(drop)
}

fn save_files(ctx: &Ctx, ring: &Ring) -> Result<Rotation, StartError> {
    let (settings, old, new) = (&ctx.app.settings, ring.oldest_in_use(), ring.newest());
    let file_of = |key: &MasterKey| settings.data_dir.join(format!("master-{}.key", key.id));
    let (old_file, new_file) = match settings.master_key {
        Some(_) => (None, file_of(new)),
        None => (Some(file_of(old)), master_key::file(settings)),
    };
    old_file.iter().try_for_each(|file| old.save_as(file))?;
    new.save_as(&new_file)?;
    let is_finished = MasterKey::configured(settings, true)?.id == new.id;
    Ok(Rotation { old_id: old.id.clone(), new_id: new.id.clone(), new_file, old_file, is_finished })
}

/// Counts the column's values that are not under this key, and rewrites them if `redoes` is set.
async fn walk(ctx: &Ctx, column: &'static Column, key_id: &str, redoes: bool) -> Result<usize> {
    let (mut after, mut found) = (None::<Cell>, 0);
    loop {
        let key_id = key_id.to_owned();
        let mut page = ctx.read(move |tx| Ok(column.page(tx.conn, &key_id, after.as_ref())?)).await?;
        after = page.get(keyed_columns::PAGE_ROWS - 1).cloned();
        page.retain(|cell| cell.outdated.is_some());
        let before = found;
        found += page.len();
        if redoes && !page.is_empty() {
            ctx.write_with(WriteOptions::BULK, move |tx| page.iter().try_for_each(|cell| redo(tx, column, cell)))
                .await?;
        }
        if after.is_none() {
            return Ok(found);
        } else if redoes && found > before {
            ctx.app.database.let_others_write().await;
        }
    }
}

fn redo(tx: &mut ReadTx, column: &Column, cell: &Cell) -> Result<()> {
    let new = cell.outdated.as_deref().map(|old| rekey_value(&tx.app.keys, column.holds, &cell.label, old)).transpose();
    let new = new.map_err(|_| {
        Fault::internal(format!("{} is damaged in row {}: mend or delete it", name(column), cell.first))
    })?;
    Ok(column.replace(tx.conn, cell, new.flatten().as_deref())?)
}

fn rekey_value(keys: &Keys, holds: Holds, label: &str, old: &str) -> Result<Option<String>> {
    Ok(Some(match holds {
        Holds::Sealed(_) => keys.seal(label, &keys.open::<Box<RawValue>>(label, old)?)?,
        Holds::Index => keys.index_of_hash(old),
        Holds::PasswordHash => Hash::read(keys, old)?.written(keys)?,
        Holds::CacheKey => return Ok(None),
    }))
}

/// Re-encrypts every kept upload: there are few, and they do not record which key encrypted them.
async fn reseal_uploads(ctx: &Ctx) -> Result<()> {
    for id in ctx.read(|tx| Ok(uploads::ids(tx.conn)?)).await? {
        ctx.write(move |tx| {
            let file = uploads::find_live(tx.conn, &id, Time(0))?.and_then(|it| tx.app.keys.open_bytes(&id, &it));
            let sealed = file.map(|file| tx.app.keys.seal_bytes(&id, &file)).transpose()?;
            Ok(uploads::replace_file(tx.conn, &id, sealed)?)
        })
        .await?;
    }
    Ok(())
}
