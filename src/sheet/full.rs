//! The file of a full export: one line of JSON for each user, between a header and an end.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};

use super::summary::{Remark, Remarks, Summary};
use super::{Finding, Unreadable};
use crate::i18n::Phrase;
use crate::service::console::transfer::whole::{self, Arrival, BYTES_PER_PAGE, Line, Loss};
use crate::service::kernel::workers;
use crate::service::{Ctx, Fault, Result};

const BEGINNING: &[u8] = b"{\"kaihu_export\"";
const LINES_PER_TRANSACTION: usize = 200;
/// A user with four pictures has a few megabytes.
const LONGEST_LINE: u64 = 32 << 20;

pub(crate) async fn export(ctx: &Ctx, out: impl Write) -> Result<()> {
    let mut out = BufWriter::new(out);
    whole::export(ctx, |line| writeln!(out, "{line}").map_err(Fault::caused_by)).await?;
    out.flush().map_err(Fault::caused_by)
}

pub fn is_one(file: &mut (impl Read + Seek)) -> io::Result<bool> {
    let mut start = Vec::new();
    file.by_ref().take(BEGINNING.len() as u64).read_to_end(&mut start)?;
    file.rewind().map(|()| start == BEGINNING)
}

fn check_has_end(file: &mut (impl Read + Seek)) -> Result<(), Unreadable> {
    let (length, mut tail) = (file.seek(SeekFrom::End(0))?, Vec::new());
    file.seek(SeekFrom::Start(length.saturating_sub(64)))?;
    file.read_to_end(&mut tail)?;
    file.rewind()?;
    let last = tail.trim_ascii_end().rsplit(|byte| *byte == b'\n').next().unwrap_or_default();
    match serde_json::from_slice(last) {
        Ok(Line::End { .. }) => Ok(()),
        _ => Err(Unreadable(Phrase::new("sheet-export-cut-short"))),
    }
}

struct Lines<R> {
    file: BufReader<R>,
    read: u64,
    /// How many lines have been users, or unreadable.
    users: u64,
}

/// Numbered lines, and a finding for each that is not ours.
type Page = (Vec<(u64, Line)>, Vec<Finding>);

impl<R: Read + Seek> Lines<R> {
    /// Both lists are empty at the end of the file.
    fn next_page(&mut self) -> Result<Page, Unreadable> {
        if self.read == 0 {
            check_has_end(&mut self.file)?;
        }
        let (mut lines, mut findings, mut bytes) = (Vec::new(), Vec::new(), 0);
        while lines.len() + findings.len() < LINES_PER_TRANSACTION && bytes < BYTES_PER_PAGE {
            let mut text = Vec::new();
            if self.file.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut text)? == 0 {
                break;
            }
            (self.read, bytes) = (self.read + 1, bytes + text.len());
            match serde_json::from_slice(&text) {
                Ok(Line::End { users }) if users > self.users => {
                    let cause = Phrase::new("sheet-export-lacks-users").with("count", users - self.users);
                    findings.push(Finding::BadRow { line: self.read, column: None, cause });
                }
                Ok(line) => {
                    self.users += u64::from(matches!(line, Line::User(_)));
                    lines.push((self.read, line));
                }
                Err(_) if text.len() as u64 == LONGEST_LINE => {
                    return Err(Unreadable(
                        Phrase::new("sheet-row-too-long").with("line", self.read).with("size", LONGEST_LINE >> 10),
                    ));
                }
                // The parser's own words could quote someone's details.
                Err(cause) => {
                    self.users += 1;
                    let cause = Phrase::new("sheet-not-our-line").with("place", cause.column());
                    findings.push(Finding::BadRow { line: self.read, column: None, cause });
                }
            }
        }
        Ok((lines, findings))
    }
}

pub async fn import(
    ctx: &Ctx,
    file: impl Read + Seek + Send + 'static,
    dry_run: bool,
    mut report: impl FnMut(Finding),
) -> Result<Result<Summary, Unreadable>> {
    let (mut source, mut known_keys) = (Lines { file: BufReader::new(file), read: 0, users: 0 }, None);
    let (mut summary, mut remarks) = (Summary::default(), Remarks::default());
    loop {
        let page;
        (page, source) = workers::off_thread(move || Ok((source.next_page(), source))).await?;
        let (lines, mut findings) = match page {
            Ok((lines, findings)) if lines.is_empty() && findings.is_empty() => break,
            Ok(page) => page,
            Err(unreadable) => return Ok(Err(unreadable)),
        };
        let has_our_keys = match (known_keys, lines.first()) {
            (Some(known), _) => known,
            (None, Some((_, Line::KaihuExport(header)))) if header.is_readable() => header.has_our_keys(&ctx.app),
            (None, _) => return Ok(Err(Unreadable(Phrase::new("sheet-export-too-new")))),
        };
        if known_keys.replace(has_our_keys).is_none() && !has_our_keys {
            report(Finding::Warning(Phrase::new("sheet-other-master-key")));
        }
        for Arrival { line, outcome, losses } in whole::import(ctx, lines, has_our_keys, dry_run).await? {
            findings.extend(summary.count(&ctx.app, line, outcome, &mut remarks));
            let remark = |loss| match loss {
                Loss::SecondFactor => Remark::LosesSecondFactor,
                Loss::Password => Remark::LosesPassword,
            };
            losses.into_iter().for_each(|loss| remarks.add(remark(loss), line));
        }
        summary.report(findings, &mut report);
    }
    remarks.warnings().for_each(report);
    Ok(Ok(summary))
}
