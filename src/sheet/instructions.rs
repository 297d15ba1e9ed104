//! What an operator has told us about a file.

use super::columns::{self, Column};
use super::dates::DateOrder;
use crate::domain::old_hashes::Scheme;
use crate::domain::password::Password;
use crate::domain::person::Item;

#[derive(Clone, Default)]
pub(crate) struct Instructions {
    /// Maps a heading, or `#3` for the third column, to a column. `None` ignores it.
    pub columns: Vec<(String, Option<Column>)>,
    pub scheme: Option<Scheme>,
    pub pay_scheme: Option<Scheme>,
    pub date_order: Option<DateOrder>,
    pub sheet: Option<String>,
    pub update: bool,
    /// What `identity.collect` lists.
    pub collected: Vec<Item>,
    /// A user in the file and their known password, to test that the hashes are read correctly.
    pub known_user: Option<(String, Password)>,
}

impl Instructions {
    pub(super) fn about(&self, heading: &str) -> Option<Option<Column>> {
        self.columns.iter().find(|(named, _)| columns::same_heading(named, heading)).map(|(_, column)| *column)
    }

    /// How many known columns the row names, if it is a header.
    pub(super) fn as_header<'a>(&self, cells: impl Iterator<Item = &'a str>) -> Option<usize> {
        let known: Vec<Column> =
            cells.filter_map(|cell| self.about(cell).unwrap_or_else(|| Column::named(cell))).collect();
        known.iter().any(|column| column.signs_in()).then_some(known.len())
    }
}
