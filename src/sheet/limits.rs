//! Limits on the memory that one file may use, since a small file can unpack to a great deal.

use std::cell::Cell;
use std::io::{self, Read};

use super::{Row, Unreadable};
use crate::i18n::Phrase;

pub const MOST_COLUMNS: usize = 500;
const MOST_CELL_BYTES: usize = 128 << 10;
pub const MOST_ROW_BYTES: usize = 1 << 20;

pub fn row_too_long(line: u64) -> Unreadable {
    Unreadable(Phrase::new("sheet-row-too-long").with("line", line).with("size", MOST_ROW_BYTES >> 10))
}

pub fn too_many_columns(line: u64) -> Unreadable {
    Unreadable(Phrase::new("sheet-too-many-columns").with("line", line).with("count", MOST_COLUMNS))
}

pub fn check(row: &Row) -> Result<(), Unreadable> {
    if row.cells.iter().any(|cell| cell.len() > MOST_CELL_BYTES) {
        return Err(Unreadable(
            Phrase::new("sheet-cell-too-long").with("line", row.line).with("size", MOST_CELL_BYTES >> 10),
        ));
    }
    if row.filled().len() > MOST_COLUMNS { Err(too_many_columns(row.line)) } else { Ok(()) }
}

/// A reader that fails after `left` bytes, so that a parser cannot buffer an endless row.
/// The caller resets `left` for each row.
pub struct Metered<'a, R> {
    pub inner: R,
    pub left: &'a Cell<usize>,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.left.get() == 0 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let read = self.inner.read(buffer)?;
        self.left.set(self.left.get().saturating_sub(read));
        Ok(read)
    }
}
