use std::io::Write;

use super::columns::Column;
use super::record::cell;
use crate::service::console::transfer::{self, Record};
use crate::service::{Ctx, Fault, Result};

/// Without it, Excel reads UTF-8 as the local code page.
pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub async fn export(ctx: &Ctx, mut out: impl Write) -> Result<()> {
    let zone = ctx.app.settings.time_zone;
    out.write_all(BYTE_ORDER_MARK).map_err(Fault::caused_by)?;
    let mut csv = csv::Writer::from_writer(out);
    let written = Column::ALL.iter().filter(|column| cell(&Record::default(), **column, zone).is_some());
    csv.write_record(written.map(|column| column.as_str())).map_err(Fault::caused_by)?;
    let mut position = Some(String::new());
    while let Some(after) = position {
        let (records, next) = transfer::export_page(ctx, after).await?;
        for record in &records {
            csv.write_record(Column::ALL.iter().filter_map(|column| cell(record, *column, zone)))
                .map_err(Fault::caused_by)?;
        }
        position = next;
    }
    csv.flush().map_err(Fault::caused_by)
}
