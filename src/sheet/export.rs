use std::collections::BTreeMap;
use std::io::{Read, Seek, Write};

use super::cells::{neutralised, plain, salt};
use super::columns::Column;
use super::record::cell;
use super::source::Source;
use super::{Instructions, Unreadable};
use crate::service::console::transfer::{self, FullRecord};
use crate::service::{Ctx, Fault, Result};

/// Without a byte order mark, Excel reads UTF-8 as the local code page.
pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub async fn export(ctx: &Ctx, mut out: impl Write) -> Result<()> {
    let zone = ctx.app.settings.time_zone;
    out.write_all(BYTE_ORDER_MARK).map_err(Fault::caused_by)?;
    let mut csv = csv::Writer::from_writer(out);
    let collected = ctx.app.settings.identity.demands().collect;
    let is_written = |column: &Column| cell(&FullRecord::default(), *column, zone).is_some();
    let written: Vec<_> = Column::in_use(&collected).filter(is_written).collect();
    csv.write_record(written.iter().map(|column| column.as_str())).map_err(Fault::caused_by)?;
    let mut position = Some(String::new());
    while let Some(after) = position {
        let (records, next) = transfer::export_full_page(ctx, after).await?;
        for record in &records {
            csv.write_record(written.iter().filter_map(|column| cell(record, *column, zone)))
                .map_err(Fault::caused_by)?;
        }
        position = next;
    }
    csv.flush().map_err(Fault::caused_by)
}

/// The rows on these lines as they were written, each with its cause, as CSV that can be mended and imported.
pub(crate) fn refused_rows(
    file: impl Read + Seek,
    encoding: Option<&str>,
    told: &Instructions,
    causes: &BTreeMap<u64, String>,
) -> Result<Vec<u8>, Unreadable> {
    let mut source = Source::open(file, encoding)?;
    let layout = source.survey(told)?.layout(told)?;
    let mut csv = csv::WriterBuilder::new().flexible(true).from_writer(BYTE_ORDER_MARK.to_vec());
    let mut write = |line: &str, cause: &str, cells: &[String]| {
        let is_salt = |place: usize| matches!(layout.columns.get(place), Some(Some(Column::Salt | Column::PaySalt)));
        let cells = cells.iter().enumerate().map(|(place, it)| match is_salt(place) {
            true => salt(it, layout.is_our_download()),
            false => plain(it),
        });
        let cells = cells.map(neutralised);
        csv.write_record([line.to_owned(), neutralised(cause)].into_iter().chain(cells)).map_err(Unreadable::because)
    };
    write("line", "cause", &layout.headings)?;
    source.rows(told, &mut |row| {
        causes.get(&row.line).map_or(Ok(()), |cause| write(&row.line.to_string(), cause, &row.cells))
    })?;
    csv.into_inner().map_err(Unreadable::because)
}
