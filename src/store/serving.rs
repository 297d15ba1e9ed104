//! A lock file beside the SQLite database, which tells commands that a server is running.
//! The lock ends with its process.

use std::fs::{File, TryLockError};
use std::io;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::private_files;

pub(super) struct Serving {
    path: PathBuf,
    held: OnceLock<File>,
}

impl Serving {
    pub fn beside(database: &str) -> Self {
        Self { path: format!("{database}-serving").into(), held: OnceLock::new() }
    }

    pub fn announce(&self) -> io::Result<()> {
        let file = private_files::options().read(true).write(true).create(true).open(&self.path)?;
        file.lock_shared()?;
        self.held.get_or_init(|| file);
        Ok(())
    }

    /// Whether a server holds the lock. Also true if that cannot be told, as on a file system without locks.
    pub fn may_be_announced(&self) -> bool {
        match File::open(&self.path).map_err(TryLockError::Error).and_then(|file| file.try_lock()) {
            Ok(()) => false,
            Err(TryLockError::Error(cause)) => cause.kind() != io::ErrorKind::NotFound,
            Err(TryLockError::WouldBlock) => true,
        }
    }
}
