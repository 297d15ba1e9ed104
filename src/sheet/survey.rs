//! A first reading of the whole file, before anyone is added: where its header is, and whether we understand it.

use super::columns::{self, Column, MOST_ROWS_ABOVE_HEADER};
use super::dates::{self, ColumnDateFormat, Tally};
use super::{Instructions, Row, Unreadable, cells};
use crate::domain::bank_card::BankCard;
use crate::domain::document::Document;
use crate::domain::identifier::{Contact, LoginName};
use crate::domain::input::excerpt;
use crate::domain::password::OldHash;
use crate::i18n::Phrase;

/// Of each column that is not read, this many values are looked at.
const SAMPLED: u32 = 50;

pub struct Layout {
    pub header_line: u64,
    pub headings: Vec<String>,
    pub columns: Vec<Option<Column>>,
    pub dates: ColumnDateFormat,
    /// The headings that we do not recognise and that the operator has not mapped.
    pub unknown: Vec<String>,
}

struct Seen {
    /// The heading as written, or `#3` for a third column that has none.
    heading: String,
    column: Option<Column>,
    is_told: bool,
    values: u32,
    /// How many sampled values look like a contact, a hash, an ID number or a ban.
    telling_values: u32,
    has_bare_hash: bool,
}

#[derive(Default)]
pub struct Survey {
    header: Option<Row>,
    columns: Vec<Seen>,
    /// The widest of the first rows, in case no row is recognised as the header.
    widest: Row,
    last_line: u64,
    pub has_users: bool,
    dates: Tally,
}

fn name_of(place: usize, heading: &str) -> String {
    if heading.trim().is_empty() { format!("#{}", place + 1) } else { excerpt(heading.trim(), 100) }
}

impl Survey {
    pub fn has_given_up(&self) -> bool {
        self.header.is_none() && self.last_line > MOST_ROWS_ABOVE_HEADER as u64
    }

    pub fn take(&mut self, row: Row, told: &Instructions) -> Result<(), Unreadable> {
        self.last_line = row.line;
        let named = |row: &Row| told.as_header(row.cells.iter().map(String::as_str));
        // A title row can look like a header, so until the first user a row that names more columns replaces it.
        if !self.has_users && named(&row) > self.header.as_ref().and_then(named) {
            self.set_header(row, told);
        } else if self.header.is_some() {
            self.add_values(&row);
        } else if self.has_given_up() {
            return Err(Unreadable(Phrase::new("sheet-no-header")));
        } else if row.filled().len() > self.widest.filled().len() {
            self.widest = row;
        }
        Ok(())
    }

    fn set_header(&mut self, row: Row, told: &Instructions) {
        let said = |place: usize, heading: &str| told.about(heading).or_else(|| told.about(&name_of(place, "")));
        let headings = || row.filled().iter().enumerate();
        // The operator's mapping, or our own name for a column, takes priority over a synonym.
        let sure: Vec<_> =
            headings().map(|(place, it)| said(place, it).unwrap_or_else(|| Column::exactly(it))).collect();
        let seen = |(place, heading): (usize, &String)| {
            let is_told = said(place, heading).is_some();
            let guessed = Column::named(heading).filter(|it| !is_told && !sure.contains(&Some(*it)));
            let named = sure[place].or(guessed);
            let column = named.filter(|it| Column::in_use(&told.collected).any(|used| used == *it));
            Seen {
                heading: name_of(place, heading),
                column,
                is_told: is_told && column == named,
                values: 0,
                telling_values: 0,
                has_bare_hash: false,
            }
        };
        (self.columns, self.dates) = (headings().map(seen).collect(), Tally::default());
        self.header = Some(row);
    }

    fn add_values(&mut self, row: &Row) {
        for (seen, cell) in self.columns.iter_mut().zip(&row.cells) {
            let text = cells::plain(cell);
            if text.is_empty() {
                continue;
            }
            seen.values = seen.values.saturating_add(1);
            let is_contact = || Contact::parse(cells::digits(text)).is_ok() || Contact::parse(text).is_ok();
            match seen.column {
                Some(Column::CreatedAt) if !dates::is_zero(text) => self.dates.add(text),
                Some(Column::PasswordHash | Column::PayPasswordHash) => {
                    seen.has_bare_hash |= text.len() >= 16 && text.bytes().all(|it| it.is_ascii_hexdigit())
                }
                Some(Column::LoginName) if !self.has_users => {
                    self.has_users = LoginName::parse(text).is_ok() || is_contact()
                }
                Some(Column::Mobile | Column::Email) if !self.has_users => self.has_users = is_contact(),
                None if seen.values <= SAMPLED => seen.telling_values += u32::from(is_contact() || is_telling(text)),
                _ => {}
            }
        }
    }

    /// Each heading and what it is taken for, for an operator to correct.
    pub fn headings(&self) -> Vec<(String, Option<Column>)> {
        match self.header {
            Some(_) => self.columns.iter().map(|it| (it.heading.clone(), it.column)).collect(),
            None => self.widest.filled().iter().enumerate().map(|(place, it)| (name_of(place, it), None)).collect(),
        }
    }

    fn read_as(&self, column: Column) -> impl Iterator<Item = &Seen> {
        self.columns.iter().filter(move |it| it.column == Some(column))
    }

    /// The problem, if any, that the operator must resolve before any user is imported.
    fn doubt(&self, told: &Instructions) -> Option<Phrase> {
        let is_in_file = |named: &str| {
            let mut headings = self.columns.iter().enumerate();
            headings.any(|(place, it)| columns::same_heading(named, &it.heading) || named == name_of(place, ""))
        };
        if let Some((absent, _)) = told.columns.iter().find(|(named, _)| !is_in_file(named)) {
            return Some(Phrase::new("sheet-no-such-column").with("name", absent.clone()));
        }
        if let Some(twice) = Column::ALL.iter().find(|column| self.read_as(**column).count() > 1) {
            let names = self.read_as(*twice).map(|it| it.heading.as_str()).collect::<Vec<_>>().join(", ");
            return Some(
                Phrase::new("sheet-column-twice").with("name", twice.as_str()).with("names", excerpt(&names, 500)),
            );
        }
        let about = |key: &str, seen: &Seen| Phrase::new(key).with("name", seen.heading.clone());
        if let Some(amounts) = self.read_as(Column::MandateCap).find(|it| columns::names_another_unit(&it.heading)) {
            return Some(about("sheet-cap-not-in-yuan", amounts));
        }
        let passwords = [
            (
                &told.scheme,
                Column::Salt,
                Column::PasswordHash,
                ["sheet-unused-salt", "sheet-no-salt", "sheet-bare-hashes"],
            ),
            (
                &told.pay_scheme,
                Column::PaySalt,
                Column::PayPasswordHash,
                ["sheet-unused-pay-salt", "sheet-no-pay-salt", "sheet-bare-pay-hashes"],
            ),
        ];
        for (scheme, salts, hashes, [unused_salt, no_salt, bare_hashes]) in passwords {
            let uses_salt = scheme.as_ref().is_some_and(|scheme| scheme.uses_salt());
            match self.read_as(salts).next() {
                Some(salt) if salt.values > 0 && !uses_salt => return Some(about(unused_salt, salt)),
                None if uses_salt => return Some(Phrase::new(no_salt)),
                _ => {}
            }
            if let Some(bare) = self.read_as(hashes).find(|it| it.has_bare_hash && scheme.is_none()) {
                return Some(about(bare_hashes, bare));
            }
        }
        let matters = |it: &&Seen| {
            it.values > 0 && (columns::seems_to_matter(&it.heading) || it.telling_values * 2 > it.values.min(SAMPLED))
        };
        let unread: Vec<_> = self.unknown().filter(matters).collect();
        let names = unread.iter().map(|it| it.heading.as_str()).collect::<Vec<_>>().join(", ");
        unread.first().map(|first| about("sheet-unread-columns", first).with("names", excerpt(&names, 500)))
    }

    fn unknown(&self) -> impl Iterator<Item = &Seen> {
        // An unnamed first column is ignored, since data frames write their index there.
        self.columns
            .iter()
            .filter(|it| it.column.is_none() && !it.is_told && (it.heading != "#1" || it.telling_values > 0))
    }

    pub fn layout(self, told: &Instructions) -> Result<Layout, Unreadable> {
        let Some(header) = &self.header else { return Err(Unreadable(Phrase::new("sheet-no-header"))) };
        self.doubt(told).map_or(Ok(()), |doubt| Err(Unreadable(doubt)))?;
        Ok(Layout {
            header_line: header.line,
            headings: header.filled().to_vec(),
            columns: self.columns.iter().map(|it| it.column).collect(),
            dates: self.dates.habits(told.date_order),
            unknown: self
                .unknown()
                .filter(|it| it.values > 0 || !it.heading.starts_with('#'))
                .map(|it| it.heading.clone())
                .collect(),
        })
    }
}

/// Whether a value looks like a password hash, an ID number, a UnionPay card or a banned status, whatever its heading.
fn is_telling(text: &str) -> bool {
    OldHash::self_describing(text).is_ok()
        || Document::resident_id(text, time::Date::MAX).is_ok()
        || BankCard::parse(text).is_ok_and(|card| card.as_str().starts_with("62") && card.passes_luhn())
        || ["blacklisted", "banned", "disabled", "frozen", "黑名单", "禁用", "冻结"]
            .contains(&text.to_lowercase().as_str())
}

impl Layout {
    /// Whether the file is our own download of refused rows, in which even salts are escaped by `neutralised`.
    pub fn is_our_download(&self) -> bool {
        self.headings.iter().take(2).eq(["line", "cause"])
    }
}
