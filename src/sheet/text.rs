//! CSV and TSV.

use std::cell::Cell;
use std::io::{self, Read, Seek};

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::columns::MOST_ROWS_ABOVE_HEADER;
use super::limits::{self, MOST_ROW_BYTES, Metered};
use super::{Instructions, Row, Sink, Unreadable};
use crate::domain::identifier::Contact;

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const SNIFFED_BYTES: u64 = 1 << 16;

pub fn read(
    mut file: impl Read + Seek,
    encoding: &'static Encoding,
    told: &Instructions,
    sink: Sink,
) -> Result<(), Unreadable> {
    file.rewind()?;
    let decoded =
        DecodeReaderBytesBuilder::new().encoding(Some(encoding)).bom_override(true).strip_bom(true).build(file);
    // A row's line number is counted back from its end, so the appended bytes end the last row, even inside an open
    // quote. If the NUL lands in that row, the file had no final newline.
    let left = Cell::new(MOST_ROW_BYTES);
    let mut text =
        Metered { inner: Lines { inner: decoded.chain(&b"\0\n\"\n"[..]), after_return: false }, left: &left };
    let mut start = Vec::new();
    text.by_ref().take(SNIFFED_BYTES).read_to_end(&mut start)?;
    let separator = separator(&String::from_utf8_lossy(&start), told);

    let mut rows = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(start.as_slice().chain(text));
    let mut record = csv::StringRecord::new();
    loop {
        let line = rows.position().line();
        left.set(MOST_ROW_BYTES);
        match rows.read_record(&mut record) {
            Ok(true) => {}
            Ok(false) => return Ok(()),
            Err(_) if left.get() == 0 => return Err(limits::row_too_long(line)),
            Err(cause) => return Err(Unreadable::because(cause)),
        }
        sink(Row {
            lacks_line_end: record.as_slice().ends_with('\0'),
            line: rows.position().line().saturating_sub(1 + inner_lines(&record).count() as u64),
            has_open_quote: has_open_quote(&record, char::from(separator)),
            cells: record.iter().map(|cell| cell.strip_suffix('\0').unwrap_or(cell).to_owned()).collect(),
        })?;
    }
}

fn inner_lines(record: &csv::StringRecord) -> impl Iterator<Item = &str> {
    record.iter().flat_map(|cell| cell.split('\n').skip(1))
}

/// Whether an unclosed quote has pulled later rows into a cell, as opposed to multi-line text such as an address.
fn has_open_quote(record: &csv::StringRecord, separator: char) -> bool {
    inner_lines(record).filter(|line| line.split(separator).count() >= record.len().max(2)).any(|line| {
        // An open quote ends only at the file's end, or at a later cell's own quotation mark.
        let ended_by_chance = record.iter().any(|cell| cell.ends_with('\n') || cell.contains('"'));
        ended_by_chance || line.split(separator).any(|cell| Contact::parse(cell).is_ok())
    })
}

/// The separator that yields the most known columns in any line that could be the header.
fn separator(start: &str, told: &Instructions) -> u8 {
    let best = |line: &str| {
        SEPARATORS
            .into_iter()
            .rev()
            .filter_map(|it| Some((told.as_header(line.split(char::from(it)))?, it)))
            .max_by_key(|(known, _)| *known)
    };
    let headers =
        start.lines().take(MOST_ROWS_ABOVE_HEADER + 1).map(|line| line.trim_end_matches('\0')).filter_map(best);
    let commonest = || SEPARATORS.into_iter().rev().max_by_key(|it| start.bytes().filter(|byte| byte == it).count());
    headers.max_by_key(|(known, _)| *known).map(|(_, separator)| separator).or_else(commonest).unwrap_or(b',')
}

/// Ends every line with `\n`, so that lines are counted rightly whatever system wrote them.
struct Lines<R> {
    inner: R,
    after_return: bool,
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (read, mut kept) = (self.inner.read(buffer)?, 0);
            for index in 0..read {
                let byte = buffer[index];
                if !(self.after_return && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
                self.after_return = byte == b'\r';
            }
            if kept > 0 || read == 0 {
                return Ok(kept);
            }
        }
    }
}
