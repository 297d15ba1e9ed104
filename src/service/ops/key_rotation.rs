//! Moving an installation to a new master key, beside running instances. Each step can be taken again after a kill.

use std::path::PathBuf;
use std::sync::Arc;

use serde_json::value::RawValue;

use crate::domain::event::{Change, Event};
use crate::domain::staff::Role;
use crate::domain::time::Time;
use crate::service::auth::stored_hashes::Hash;
use crate::service::kernel::key_ring::Ring;
use crate::service::kernel::keys::{self, Keys};
use crate::service::kernel::master_key::{self, MasterKey};
use crate::service::kernel::{Ctx, Fault, Result, StartError, Tx};
use crate::store::keyed_columns::{self, Cell, Column, Holds};
use crate::store::{passwords, uploads};

pub(crate) struct Rotation {
    pub old_id: String,
    pub new_id: String,
    pub new_file: PathBuf,
    /// If the old key was in a file: where it is now.
    pub old_file: Option<PathBuf>,
    /// It cannot be while `master_key` still gives the old key, or no instance could start again.
    pub is_finished: bool,
}

pub(crate) struct Status {
    pub key_id: String,
    /// The key that a rotation under way is leaving.
    pub old_id: Option<String>,
    /// Each column that has values under that key, and how many.
    pub outdated: Vec<(String, usize)>,
    /// They are sealed under the current key, and get its pepper when they are next used.
    pub passwords_to_upgrade: i64,
}

/// Begins a rotation, or carries on with the one under way. `tell` hears how many values each column had to redo.
pub(crate) async fn rotate(ctx: &Ctx, mut tell: impl FnMut(&str, usize)) -> Result<Rotation> {
    ctx.caller.require(Role::Admin)?;
    let ring = change_ring(ctx, |tx, ring| (!ring.is_rotating()).then(|| ring.with_new_version(tx.now))).await?;
    let rotation = save_files(ctx, &ring).map_err(Fault::caused_by)?;
    if ring.writing().id != rotation.new_id {
        // By then every instance can read what the new key makes.
        tokio::time::sleep(keys::TRUSTED_FOR * 2).await;
        advance(ctx, &rotation, Ring::writing_with_newest).await?;
    }
    for column in keyed_columns::ALL {
        // Until a pass finds none, since a request may write back a value that it read earlier.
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

async fn change_ring(ctx: &Ctx, change: impl Fn(&Tx, Ring) -> Option<Ring> + Send + 'static) -> Result<Arc<Ring>> {
    ctx.write(move |tx| change(tx, Ring::clone(&tx.app.keys.ring())).map_or(Ok(()), |ring| ring.save(tx.conn))).await?;
    ctx.write_unsynced(|tx| Ok(tx.app.keys.ring())).await
}

/// Another command may have finished this rotation meanwhile, and begun the next, which must not be hurried.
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

/// Gives the number of values that are not under this key.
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
            ctx.write(move |tx| page.iter().try_for_each(|cell| redo(tx, column, cell))).await?;
        }
        if after.is_none() {
            return Ok(found);
        } else if redoes && found > before {
            ctx.app.database.let_others_write().await;
        }
    }
}

fn redo(tx: &mut Tx, column: &Column, cell: &Cell) -> Result<()> {
    let new = cell.outdated.as_deref().map(|old| anew(&tx.app.keys, column.holds, &cell.label, old)).transpose();
    let new = new.map_err(|_| {
        Fault::internal(format!("{} is damaged in row {}: mend or delete it", name(column), cell.first))
    })?;
    Ok(column.replace(tx.conn, cell, new.flatten().as_deref())?)
}

fn anew(keys: &Keys, holds: Holds, label: &str, old: &str) -> Result<Option<String>> {
    Ok(Some(match holds {
        Holds::Sealed(_) => keys.seal(label, &keys.open::<Box<RawValue>>(label, old)?)?,
        Holds::Index => keys.index_of_hash(old),
        Holds::PasswordHash => Hash::read(keys, old)?.written(keys)?,
        Holds::CacheKey => return Ok(None),
    }))
}

/// They are few, and do not say which key sealed them.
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
