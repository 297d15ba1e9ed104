//! Backing up, restoring and moving an SQLite installation.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::restored;
use crate::config::Settings;
use crate::private_files;
use crate::service::kernel::master_key::MasterKey;
use crate::service::kernel::{App, Result, StartError, app, keys, random};
use crate::store::{Conn, copy, installation, is_postgres};

fn sqlite_path(settings: &Settings) -> Result<String, StartError> {
    let url = settings.database().url;
    if is_postgres(&url) {
        Err(StartError("this is for SQLite: use pg_dump and pg_restore for PostgreSQL".into()))
    } else {
        Ok(url)
    }
}

/// Writes a temporary file and renames it, so `file` is never a partial backup. Returns the number of users.
pub fn back_up(app: &App, file: &Path) -> Result<i64, StartError> {
    let mut conn = Conn::open(&sqlite_path(&app.settings)?)?;
    if file.exists() {
        return Err(StartError(format!("{} exists: give a new name", file.display())));
    }
    let draft = file.with_extension(format!("{}.part", random::id()));
    let written = private_files::create_file(&draft).map_err(StartError::cannot_use(file))?;
    let copied = copy::snapshot(&mut conn, &draft.to_string_lossy()).map_err(StartError::from);
    let kept = copied.and_then(|()| {
        written.sync_all().and_then(|()| std::fs::rename(&draft, file)).map_err(StartError::cannot_use(file))
    });
    kept.inspect_err(|_| drop(std::fs::remove_file(&draft)))?;
    private_files::sync_folder_of(&std::path::absolute(file).map_err(StartError::cannot_use(file))?)
        .map_err(StartError::cannot_use(file))?;
    Ok(copy::count(&mut Conn::open_untouched(&file.to_string_lossy())?, "users")?)
}

/// Whether the file is an SQLite database as long as its header says.
/// SQLite itself reads a truncated last page as zeros.
fn is_whole(path: &Path) -> std::io::Result<bool> {
    let (file, mut header) = (File::open(path)?, Vec::new());
    (&file).take(32).read_to_end(&mut header)?;
    let Some([high, low, .., a, b, c, d]) = header.strip_prefix(b"SQLite format 3\0") else { return Ok(false) };
    // In the header, a page size of 1 means 65,536.
    let page_size = u64::from(*high) << 8 | u64::from(*low) << 16;
    Ok(file.metadata()?.len() >= page_size * u64::from(u32::from_be_bytes([*a, *b, *c, *d])))
}

/// Checks the backup, then restores it. Returns the path where the replaced database, if any, was kept.
pub fn restore(settings: &Settings, file: &Path) -> Result<Option<PathBuf>, StartError> {
    let live = PathBuf::from(sqlite_path(settings)?);
    let unusable = || StartError(format!("{} is damaged, or is no Kaihu backup: nothing was changed", file.display()));
    if !is_whole(file).map_err(StartError::cannot_use(file))? {
        return Err(unusable());
    }
    if live.canonicalize().is_ok_and(|live| file.canonicalize().is_ok_and(|file| file == live)) {
        return Err(StartError("that is the database itself: give a file that `kaihu backup` wrote".into()));
    }
    let mut backup = Conn::open_untouched(&file.to_string_lossy())?;
    let needed = keys::accepted_key_ids(&mut backup).ok().filter(|ids| !ids.is_empty() && copy::is_sound(&mut backup));
    let needed = needed.ok_or_else(unusable)?;
    let naming_it = |StartError(cause)| StartError(format!("{cause}; the backup needs key {}", needed.join(" or ")));
    let ours = MasterKey::configured(settings, true).map_err(naming_it)?.id;
    if !needed.contains(&ours) {
        return Err(StartError(format!(
            "the backup was written with another master key: stop the servers, and put key {} in place of {ours} first",
            needed.join(" or ")
        )));
    }
    if let Some(version) = installation::unknown_migration(&mut backup)? {
        return Err(StartError(format!("the backup is from a newer release (migration {version}): upgrade Kaihu")));
    }
    app::create_private_dir(&settings.data_dir)?;
    let kept = live.exists().then(|| live.with_extension(format!("before-{}.db", hex::encode(random::bytes::<4>()))));
    if let Some(kept) = &kept {
        set_aside(&live, kept)?;
    }
    copy::replace_and(&mut Conn::open(&live.to_string_lossy())?, &file.to_string_lossy(), |conn| {
        restored::distrust_contents(conn, settings)
    })?;
    Ok(kept)
}

/// Keeps the live database at `kept`. A healthy one is copied, since a server may be using it. A damaged one is moved.
fn set_aside(live: &Path, kept: &Path) -> Result<(), StartError> {
    private_files::create_file(kept).map_err(StartError::cannot_use(kept))?;
    let copied =
        Conn::open(&live.to_string_lossy()).and_then(|mut conn| copy::snapshot(&mut conn, &kept.to_string_lossy()));
    match copied {
        Err(error) if error.is_damage() => {
            let with = |path: &Path, suffix: &str| PathBuf::from(format!("{}{suffix}", path.display()));
            let mut parts = ["", "-wal", "-shm"].into_iter().filter(|suffix| with(live, suffix).exists());
            parts
                .try_for_each(|suffix| std::fs::rename(with(live, suffix), with(kept, suffix)))
                .map_err(StartError::cannot_use(live))
        }
        copied => Ok(copied?),
    }
}

/// Copies the SQLite database to PostgreSQL, and returns the number of rows.
pub fn copy_to(app: &App, url: &str) -> Result<i64, StartError> {
    let mut source = Conn::open(&sqlite_path(&app.settings)?)?;
    if !is_postgres(url) {
        return Err(StartError("give the target as postgres://…".into()));
    }
    Ok(copy::to_postgres(&mut source, &mut Conn::open(url)?)?)
}
