//! One thread reads and parses while another writes, with up to one batch between them.

use std::io::{Read, Seek};
use std::sync::Arc;

use serde::Serialize;
use tokio::sync::mpsc;

use super::columns::Column;
use super::record::Cells;
use super::source::Source;
use super::summary::{Remark, Remarks, Summary, bad_row};
use super::survey::Layout;
use super::{Instructions, Row, Unreadable, full, workbook};
use crate::domain::identifier::{Contact, LoginName};
use crate::domain::input::excerpt;
use crate::domain::time::Time;
use crate::i18n::Phrase;

use crate::service::console::transfer::{FullRecord, Importer, Record};
use crate::service::{App, Ctx, Fault, Result};

/// The parser sends this many rows at a time.
const PARSED_ROWS: usize = 500;
/// The importer is given up to this many at once, and the parser works no further ahead than that.
const MOST_ROWS: usize = 32_000;

pub struct Options {
    pub dry_run: bool,
    pub encoding: Option<String>,
}

#[derive(Default, Serialize)]
pub struct Totals {
    pub added: u64,
    pub present: u64,
    pub refused: u64,
    pub updated: u64,
    /// Whether the known user's password fits their hash, if one was given and they were found.
    pub password_fits: Option<bool>,
}

pub enum Finding {
    Warning(Phrase),
    BadRow {
        line: u64,
        column: Option<&'static str>,
        cause: Phrase,
    },
    /// Each heading, and the column that it is taken for.
    Headings(Vec<(String, Option<&'static str>)>),
}

#[derive(Default)]
struct Batch {
    lines: Vec<u64>,
    records: Vec<FullRecord>,
    findings: Vec<Finding>,
}

impl Batch {
    fn len(&self) -> usize {
        self.records.len() + self.findings.len()
    }

    /// Merges the parser's small batches into one of about `MOST_ROWS`. `None` once the parser has no more.
    async fn gather(parsed: &mut mpsc::Receiver<Self>) -> Option<Self> {
        let mut batch = parsed.recv().await?;
        while batch.len() < MOST_ROWS
            && let Some(more) = parsed.recv().await
        {
            batch.lines.extend(more.lines);
            batch.records.extend(more.records);
            batch.findings.extend(more.findings);
        }
        Some(batch)
    }
}

/// Imports the valid rows and passes each bad one to `report`. The inner error is for a file that cannot be read.
pub(crate) async fn import_as(
    ctx: &Ctx,
    mut file: impl Read + Seek + Send + 'static,
    options: Options,
    told: Instructions,
    mut report: impl FnMut(Finding),
) -> Result<Result<Summary, Unreadable>> {
    match full::is_one(&mut file) {
        Ok(true) => return full::import(ctx, file, options.dry_run, report).await,
        Ok(false) => {}
        Err(unreadable) => return Ok(Err(unreadable.into())),
    }
    let mut importer = Importer::new(ctx, options.dry_run)?.updating(told.update);
    let (batches, mut parsed) = mpsc::channel(MOST_ROWS / PARSED_ROWS);
    let parser = Parser {
        app: Arc::clone(&ctx.app),
        began_at: ctx.app.now(),
        told,
        noted: Noted::default(),
        batch: Batch::default(),
        batches,
    };
    let reading = tokio::task::spawn_blocking(move || parser.read(file, options.encoding.as_deref()));
    let (mut summary, mut remarks) = (Summary::default(), Remarks::default());
    while let Some(Batch { lines, records, mut findings }) = Batch::gather(&mut parsed).await {
        let outcomes = lines.into_iter().zip(importer.take_all(records).await?);
        findings.extend(outcomes.filter_map(|(line, outcome)| summary.count(&ctx.app, line, outcome, &mut remarks)));
        summary.report(findings, &mut report);
    }
    Ok(reading.await.map_err(Fault::caused_by)?.map(|noted| {
        noted.remarks.warnings().chain(remarks.warnings()).for_each(report);
        summary.totals.password_fits = noted.password_fits;
        summary
    }))
}

/// What is known only once the whole file has been read.
#[derive(Default)]
struct Noted {
    remarks: Remarks,
    /// Whether the known user's password fits their hash, once they are found.
    password_fits: Option<bool>,
}

struct Parser {
    app: Arc<App>,
    began_at: Time,
    told: Instructions,
    noted: Noted,
    batch: Batch,
    batches: mpsc::Sender<Batch>,
}

impl Parser {
    fn read(mut self, file: impl Read + Seek, encoding: Option<&str>) -> Result<Noted, Unreadable> {
        let (mut source, told) = (Source::open(file, encoding)?, self.told.clone());
        let survey = source.survey(&told)?;
        let headings = survey.headings().into_iter().map(|(heading, column)| (heading, column.map(Column::as_str)));
        let findings =
            [Finding::Headings(headings.collect())].into_iter().chain(source.other_sheets().map(Finding::Warning));
        self.batches
            .blocking_send(Batch { findings: findings.collect(), ..Batch::default() })
            .map_err(Unreadable::because)?;
        let layout = survey.layout(&told)?;
        if !layout.unknown.is_empty() {
            let names = excerpt(&layout.unknown.join(", "), 500);
            self.batch.findings.push(Finding::Warning(Phrase::new("sheet-unknown-columns").with("names", names)));
        }
        source.rows(&told, &mut |row| self.take(&layout, &row))?;
        self.send().map(|()| self.noted)
    }

    fn send(&mut self) -> Result<(), Unreadable> {
        self.batches.blocking_send(std::mem::take(&mut self.batch)).map_err(Unreadable::because)
    }

    fn take(&mut self, layout: &Layout, row: &Row) -> Result<(), Unreadable> {
        let (line, columns, cells) = (row.line, &layout.columns, row.filled());
        // Files that were joined end to end repeat their header.
        if line <= layout.header_line || cells.is_empty() || cells == layout.headings {
            return Ok(());
        }
        let unsaved = columns.iter().zip(cells).find_map(|(column, cell)| column.filter(|_| cell == workbook::UNSAVED));
        let flaw = if row.has_open_quote {
            Some(Phrase::new("sheet-open-quote"))
        } else if cells.len() > columns.len() {
            Some(Phrase::new("sheet-too-many-cells"))
        } else if row.lacks_line_end && row.cells.len() < columns.len() {
            Some(Phrase::new("sheet-cut-short").with("cells", row.cells.len()).with("count", columns.len()))
        } else {
            unsaved.map(|_| Phrase::new("sheet-unsaved-formula"))
        };
        let cells = Cells {
            columns,
            cells,
            dates: layout.dates,
            told_order: self.told.date_order,
            scheme: self.told.scheme.as_ref(),
            pay_scheme: self.told.pay_scheme.as_ref(),
            is_our_download: layout.is_our_download(),
        };
        match (flaw, cells.record(self.began_at, self.app.settings.time_zone)) {
            (Some(cause), _) => {
                self.batch.findings.push(Finding::BadRow { line, column: unsaved.map(Column::as_str), cause })
            }
            (None, Err(error)) => self.batch.findings.push(bad_row(&self.app, line, &error)),
            (None, Ok((record, remarks))) => self.keep(line, record, &remarks),
        }
        if self.batch.len() >= PARSED_ROWS { self.send() } else { Ok(()) }
    }

    fn keep(&mut self, line: u64, full: FullRecord, remarks: &[Remark]) {
        let record = &full.record;
        remarks.iter().for_each(|remark| self.noted.remarks.add(*remark, line));
        if full.banking.account.is_some() && record.pay_password.is_none() && !self.app.bank.keeps_trade_password() {
            self.noted.remarks.add(Remark::LacksPayPassword, line);
        }
        if let Some((_, password)) = self.told.known_user.as_ref().filter(|(name, _)| is_called(record, name)) {
            self.noted
                .password_fits
                .get_or_insert_with(|| record.login_password.as_ref().is_some_and(|hash| hash.matches(password)));
        }
        self.batch.lines.push(line);
        self.batch.records.push(full);
    }
}

fn is_called(record: &Record, name: &str) -> bool {
    match Contact::parse(name) {
        Ok(Contact::Mobile(mobile)) => record.mobile == Some(mobile),
        Ok(Contact::Email(email)) => record.email == Some(email),
        Err(_) => record
            .login_name
            .as_ref()
            .zip(LoginName::parse(name).ok())
            .is_some_and(|(own, name)| own.canonical() == name.canonical()),
    }
}
