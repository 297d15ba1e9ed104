//! One thread reads and parses while another writes, with a batch or two between them.

use std::io::{Read, Seek};
use std::sync::Arc;

use serde::Serialize;
use tokio::sync::mpsc;

use super::columns::{self, Column};
use super::record::Cells;
use super::{Row, Unreadable, text, workbook};
use crate::domain::identifier::IdentifierKind;
use crate::domain::input::excerpt;
use crate::i18n::Phrase;
use crate::service::console::transfer::{Importer, Record, Verdict};
use crate::service::{App, Conflict, Ctx, Error, Fault, Result};
use crate::wording;

/// Rows to a transaction, doubling from the first to the second. More is faster, since fewer index pages
/// are written again, but keeps a running server's writes waiting longer.
const FIRST_BATCH: usize = 4000;
const LARGEST_BATCH: usize = 32_000;

pub struct Options {
    pub dry_run: bool,
    pub encoding: Option<String>,
}

#[derive(Default, Serialize)]
pub struct Totals {
    pub added: u64,
    pub present: u64,
    pub refused: u64,
}

pub enum Finding {
    Warning(Phrase),
    BadRow { line: u64, column: Option<&'static str>, cause: Phrase },
}

#[derive(Default)]
struct Batch {
    lines: Vec<u64>,
    records: Vec<Record>,
    findings: Vec<Finding>,
}

/// Good rows go in, and each bad one is told to `report`. The inner error is for a file that cannot be read.
pub async fn import(
    ctx: &Ctx,
    file: impl Read + Seek + Send + 'static,
    options: Options,
    mut report: impl FnMut(Finding),
) -> Result<Result<Totals, Unreadable>> {
    let mut importer = Importer::new(ctx, options.dry_run)?;
    let (batches, mut parsed) = mpsc::channel(1);
    let parser = Parser {
        app: Arc::clone(&ctx.app),
        columns: None,
        has_users: false,
        batch: Batch::default(),
        batch_size: FIRST_BATCH,
        batches,
    };
    let reading = tokio::task::spawn_blocking(move || parser.read(file, options.encoding.as_deref()));
    let mut totals = Totals::default();
    while let Some(Batch { lines, records, mut findings }) = parsed.recv().await {
        for (line, verdict) in lines.into_iter().zip(importer.take(records).await?) {
            match verdict {
                Verdict::Added => totals.added += 1,
                Verdict::Present => totals.present += 1,
                Verdict::Refused(error) => findings.push(bad_row(&ctx.app, line, &error)),
            }
        }
        findings.sort_by_key(|finding| if let Finding::BadRow { line, .. } = finding { *line } else { 0 });
        totals.refused += findings.iter().filter(|finding| matches!(finding, Finding::BadRow { .. })).count() as u64;
        findings.into_iter().for_each(&mut report);
    }
    Ok(reading.await.map_err(Fault::caused_by)?.map(|()| totals))
}

fn bad_row(app: &App, line: u64, error: &Error) -> Finding {
    let column = match error {
        Error::Invalid { field, .. } => field,
        Error::Taken(IdentifierKind::Document) => Column::IdCard.as_str(),
        Error::Taken(kind) => kind.as_str(),
        Error::Conflict(Conflict::Uid) => Column::Uid.as_str(),
        Error::Conflict(Conflict::UserNo) => Column::UserNo.as_str(),
        Error::Conflict(_) => Column::PartnerUserId.as_str(),
        Error::PasswordsEqual => Column::PayPasswordMd5.as_str(),
        _ => Column::Partner.as_str(),
    };
    let cause = if let Error::Taken(_) = error { Phrase::new("sheet-taken") } else { wording::refusal(app, error) };
    Finding::BadRow { line, column: Some(column), cause }
}

struct Parser {
    app: Arc<App>,
    /// Known once the header is found.
    columns: Option<Vec<Option<Column>>>,
    has_users: bool,
    batch: Batch,
    batch_size: usize,
    batches: mpsc::Sender<Batch>,
}

impl Parser {
    fn read(mut self, mut file: impl Read + Seek, encoding: Option<&str>) -> Result<(), Unreadable> {
        let mut magic = Vec::new();
        file.by_ref().take(4).read_to_end(&mut magic)?;
        file.rewind()?;
        match magic.as_slice() {
            b"\xd0\xcf\x11\xe0" => return Err(Unreadable(Phrase::new("sheet-old-excel"))),
            b"PK\x03\x04" => {
                let unread = workbook::read(file, &mut |row| self.take(row))?;
                self.warn_of("sheet-other-sheets", &unread);
            }
            _ => text::read(file, encoding, &mut |row| self.take(row))?,
        }
        if self.columns.is_none() {
            return Err(Unreadable(Phrase::new("sheet-no-header")));
        }
        self.send()
    }

    fn warn_of(&mut self, key: &str, names: &[String]) {
        if !names.is_empty() {
            self.batch.findings.push(Finding::Warning(Phrase::new(key).with("names", excerpt(&names.join(", "), 500))));
        }
    }

    fn send(&mut self) -> Result<(), Unreadable> {
        self.batch_size = (self.batch_size * 2).min(LARGEST_BATCH);
        self.batches.blocking_send(std::mem::take(&mut self.batch)).map_err(Unreadable::because)
    }

    fn take(&mut self, row: Row) -> Result<(), Unreadable> {
        let Some(columns) = &self.columns else { return self.seek_header(&row) };
        // A title can name a column too, so a fuller header still takes over until the first user.
        if !self.has_users
            && columns::as_header(row.cells.iter().map(String::as_str)) > Some(columns.iter().flatten().count())
        {
            self.batch.findings.clear();
            return self.seek_header(&row);
        }
        let Row { line, cells, has_open_quote } = row;
        let filled = cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        let whole_row = |key| Finding::BadRow { line, column: None, cause: Phrase::new(key) };
        if has_open_quote {
            self.batch.findings.push(whole_row("sheet-open-quote"));
        } else if filled > columns.len() {
            self.batch.findings.push(whole_row("sheet-too-many-cells"));
        } else if filled > 0
            && !cells.iter().map(|cell| Column::named(cell)).take(columns.len()).eq(columns.iter().copied())
        {
            match (Cells { columns, cells: &cells }).record(self.app.now(), self.app.settings.time_zone) {
                Ok(record) => {
                    self.has_users = true;
                    self.batch.lines.push(line);
                    self.batch.records.push(record);
                }
                Err(error) => self.batch.findings.push(bad_row(&self.app, line, &error)),
            }
        }
        if self.batch.records.len() + self.batch.findings.len() >= self.batch_size { self.send() } else { Ok(()) }
    }

    fn seek_header(&mut self, row: &Row) -> Result<(), Unreadable> {
        if columns::as_header(row.cells.iter().map(String::as_str)).is_none() {
            return if row.line > columns::MOST_ROWS_ABOVE_HEADER as u64 {
                Err(Unreadable(Phrase::new("sheet-no-header")))
            } else {
                Ok(())
            };
        }
        let headings =
            &row.cells[..row.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1)];
        let columns: Vec<Option<Column>> = headings.iter().map(|heading| Column::named(heading)).collect();
        if let Some(twice) =
            Column::ALL.iter().find(|column| columns.iter().flatten().filter(|it| it == column).count() > 1)
        {
            return Err(Unreadable(Phrase::new("sheet-column-twice").with("name", twice.as_str())));
        }
        let unknown = headings
            .iter()
            .zip(&columns)
            .zip(1..)
            .skip_while(|((heading, _), _)| heading.is_empty())
            .filter(|((_, column), _)| column.is_none());
        let unknown: Vec<String> = unknown
            .map(|((heading, _), place)| if heading.trim().is_empty() { format!("#{place}") } else { heading.clone() })
            .collect();
        self.warn_of("sheet-unknown-columns", &unknown);
        self.columns = Some(columns);
        Ok(())
    }
}
