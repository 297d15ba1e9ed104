//! An uploaded file that waits for its turn on disk, so that many at once cost little memory.

use std::fs::File;
use std::io::{Read, Seek, Write};

use super::master_key::MasterKey;
use super::{App, Fault, Result, present};

const PIECE_BYTES: usize = 256 * 1024;

/// The file has no name, and is encrypted with a key that is never stored, so nothing of it outlives the request.
pub(crate) struct Spool {
    key: MasterKey,
    file: Option<File>,
    /// The encrypted length of each piece in the file.
    pieces: Vec<usize>,
    /// What has yet to fill a piece.
    rest: Vec<u8>,
    size: usize,
}

impl Spool {
    /// Keeps these bytes in memory, where they are already.
    pub fn holding(bytes: Vec<u8>) -> Self {
        Self { key: MasterKey::generate(), file: None, pieces: Vec::new(), size: bytes.len(), rest: bytes }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn append(&mut self, app: &App, bytes: &[u8]) -> Result<()> {
        self.rest.extend_from_slice(bytes);
        self.size += bytes.len();
        if self.rest.len() < PIECE_BYTES {
            return Ok(());
        }
        let piece = self.key.seal_bytes("", &std::mem::take(&mut self.rest))?;
        // Not the system's temporary folder, which is often in memory.
        let file = self.file.take().map_or_else(|| tempfile::tempfile_in(&app.settings.data_dir), Ok);
        self.file.insert(file.map_err(Fault::caused_by)?).write_all(&piece).map_err(Fault::caused_by)?;
        self.pieces.push(piece.len());
        Ok(())
    }

    /// This blocks, so call it off the async threads.
    pub fn into_bytes(self) -> Result<Vec<u8>> {
        let Some(mut file) = self.file else { return Ok(self.rest) };
        file.rewind().map_err(Fault::caused_by)?;
        let mut bytes = Vec::with_capacity(self.size);
        for length in self.pieces {
            let mut piece = vec![0; length];
            file.read_exact(&mut piece).map_err(Fault::caused_by)?;
            bytes.extend(present(self.key.open_bytes("", &piece), "a piece of an upload")?);
        }
        bytes.extend(self.rest);
        Ok(bytes)
    }
}
