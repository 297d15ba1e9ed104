//! The one row that counts recent checks with the bank, and holds the place of an unfinished `kaihu reconcile`.

use diesel::prelude::*;

use super::schema::bank_tally::{self as tally, table};
use super::{Conn, Result};
use crate::domain::reconciliation::Tally;
use crate::domain::time::Time;

const ROW: i64 = 1;

pub fn load(conn: &mut Conn) -> Result<Tally> {
    let row = table.find(ROW).select((tally::since, tally::checked, tally::differing, tally::halted_at)).first(conn);
    let found =
        row.optional()?.map(|(since, checked, differing, halted_at)| Tally { since, checked, differing, halted_at });
    Ok(found.unwrap_or(Tally::new(Time(0))))
}

pub fn save(conn: &mut Conn, Tally { since, checked, differing, halted_at }: Tally) -> Result<()> {
    let values = (
        tally::since.eq(since),
        tally::checked.eq(checked),
        tally::differing.eq(differing),
        tally::halted_at.eq(halted_at),
    );
    on_backend!(conn, |conn| diesel::insert_into(table)
        .values((tally::id.eq(ROW), values))
        .on_conflict(tally::id)
        .do_update()
        .set(values)
        .execute(conn))?;
    Ok(())
}

/// The uid of the last user whom an unfinished run has checked.
pub fn resume_after(conn: &mut Conn) -> Result<Option<String>> {
    Ok(table.find(ROW).select(tally::resume_after).first(conn).optional()?.flatten())
}

/// Does nothing unless a tally has been saved.
pub fn set_resume_after(conn: &mut Conn, uid: Option<&str>) -> Result<()> {
    diesel::update(table.find(ROW)).set(tally::resume_after.eq(uid)).execute(conn)?;
    Ok(())
}

pub fn clear(conn: &mut Conn) -> Result<()> {
    diesel::delete(table).execute(conn)?;
    Ok(())
}
