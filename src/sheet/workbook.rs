//! An xlsx workbook, cell by cell.

use std::io::{BufReader, Read, Seek};

use calamine::{DataRef, Reader, SheetVisible, Xlsx};

use super::limits::{self, MOST_COLUMNS, MOST_ROW_BYTES};
use super::{Row, Sink, Unreadable};
use crate::i18n::Phrase;

const MOST_PARTS: usize = 10_000;
/// A spreadsheet keeps only 15 digits of a number.
const LEAST_ROUNDED: f64 = 1e15;
/// Sheets are read as a stream, and the other parts are held whole.
const MOST_SHEET_BYTES: usize = 200 << 20;
const MOST_OTHER_BYTES: usize = 40 << 20;
/// Stands for a formula that the program which wrote the file did not compute.
pub const UNSAVED: &str = "\u{fffd}=";

pub struct Workbook<R>(Xlsx<BufReader<R>>);

fn too_large() -> Unreadable {
    Unreadable(
        Phrase::new("sheet-unpacks-too-large")
            .with("sheets", MOST_SHEET_BYTES >> 20)
            .with("rest", MOST_OTHER_BYTES >> 20),
    )
}

/// Checks the workbook's size by unpacking it, since the sizes that it declares may be false.
fn check_size(file: impl Read + Seek) -> Result<(), Unreadable> {
    let mut archive = zip::ZipArchive::new(BufReader::new(file)).map_err(Unreadable::because)?;
    if archive.len() > MOST_PARTS {
        return Err(too_large());
    }
    let (mut sheets_left, mut rest_left, mut buffer) = (MOST_SHEET_BYTES, MOST_OTHER_BYTES, vec![0; 1 << 16]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(Unreadable::because)?;
        let is_sheet = part.name_raw().starts_with(b"xl/worksheets/sheet");
        let (left, mut since_a_tag) = (if is_sheet { &mut sheets_left } else { &mut rest_left }, 0);
        while let read @ 1.. = part.read(&mut buffer)? {
            since_a_tag = if buffer[..read].contains(&b'<') { 0 } else { since_a_tag + read };
            *left = left.checked_sub(read).filter(|_| since_a_tag <= MOST_ROW_BYTES).ok_or_else(too_large)?;
        }
    }
    Ok(())
}

impl<R: Read + Seek> Workbook<R> {
    pub fn open(mut file: R) -> Result<Self, Unreadable> {
        check_size(&mut file)?;
        Xlsx::new(BufReader::new(file)).map(Self).map_err(Unreadable::because)
    }

    /// Each sheet's name, and whether it is visible.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        self.0.sheets_metadata().iter().map(|it| (it.name.clone(), it.visible == SheetVisible::Visible)).collect()
    }

    pub fn has_cells(&mut self, sheet: &str) -> bool {
        self.0.worksheet_cells_reader(sheet).is_ok_and(|mut cells| matches!(cells.next_cell(), Ok(Some(_))))
    }

    pub fn read(&mut self, sheet: &str, sink: Sink) -> Result<(), Unreadable> {
        let mut cells = self.0.worksheet_cells_reader(sheet).map_err(Unreadable::because)?;
        // Many cells can share one long string, so their text is counted too.
        let (mut row, mut row_bytes, mut bytes_left) = (Row::default(), 0, MOST_SHEET_BYTES);
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(Unreadable::because)? {
            let (line, column) = (u64::from(cell.pos.0) + 1, cell.pos.1 as usize);
            if line != row.line {
                sink(std::mem::replace(&mut row, Row { line, ..Row::default() }))?;
                row_bytes = 0;
            }
            let is_unsaved = cell.formula.is_some() && cell.value == DataRef::Empty;
            let text = if is_unsaved { UNSAVED.to_owned() } else { text(&cell.value) };
            (row_bytes, bytes_left) =
                (row_bytes + text.len(), bytes_left.checked_sub(text.len()).ok_or_else(too_large)?);
            match column {
                _ if text.is_empty() => continue,
                _ if row_bytes > MOST_ROW_BYTES => return Err(limits::row_too_long(line)),
                MOST_COLUMNS.. => return Err(limits::too_many_columns(line)),
                _ => row.cells.resize(column, String::new()),
            }
            row.cells.push(text);
        }
        sink(row)
    }
}

fn text(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::Int(number) => text(&DataRef::Float(*number as f64)),
        DataRef::Float(number) if number.abs() >= LEAST_ROUNDED => format!("{number:E}").replace('E', "E+"),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        // Every parser refuses this character, so a formula's error is never taken for a value.
        DataRef::Error(_) => char::REPLACEMENT_CHARACTER.into(),
    }
}
