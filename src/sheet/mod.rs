//! Files of users: reading them as people really save them, and writing them safely.

mod banking;
mod cells;
mod columns;
mod dates;
mod encoding;
mod export;
mod full;
mod import;
mod instructions;
mod keycloak;
mod limits;
mod particulars;
mod record;
mod released;
mod restriction_list;
mod source;
mod summary;
mod survey;
mod text;
mod workbook;

pub use self::released::*;
pub use cells::neutralised;
pub(crate) use columns::Column;
pub(crate) use dates::DateOrder;
pub(crate) use export::refused_rows;
pub use export::{BYTE_ORDER_MARK, export};
pub(crate) use full::export as export_in_full;
pub(crate) use import::import_as;
pub use import::{Finding, Options, Totals};
pub(crate) use instructions::Instructions;
pub(crate) use restriction_list::{Outcome as ListOutcome, restrict};
pub(crate) use summary::{Causes, Summary};

use crate::i18n::Phrase;

/// Why a file cannot be read at all.
pub struct Unreadable(pub Phrase);

impl Unreadable {
    fn because(cause: impl ToString) -> Self {
        Self(Phrase::new("sheet-unreadable").with("cause", cause.to_string()))
    }
}

impl From<std::io::Error> for Unreadable {
    fn from(error: std::io::Error) -> Self {
        Self::because(error)
    }
}

/// A row and the line on which it begins.
#[derive(Default)]
struct Row {
    line: u64,
    cells: Vec<String>,
    /// An unclosed quote seems to have pulled the following rows into this one.
    has_open_quote: bool,
    /// The file ends in this row, without a newline.
    lacks_line_end: bool,
}

impl Row {
    /// The row's cells, without trailing blank ones.
    fn filled(&self) -> &[String] {
        &self.cells[..self.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)]
    }
}

/// Takes each row in turn. Reading stops at its first error.
type Sink<'a> = &'a mut dyn FnMut(Row) -> Result<(), Unreadable>;
