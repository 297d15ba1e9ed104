//! The reports' figures. A day may have any number of rows for one partner, and means their sum.

use diesel::dsl::not;
use diesel::prelude::*;

use super::schema::figures;
use super::{Conn, Result};

#[derive(Queryable, Selectable, Insertable)]
#[diesel(table_name = figures, treat_none_as_default_value = false)]
pub struct FiguresRow {
    /// As YYYY-MM-DD.
    pub day: String,
    pub partner_id: String,
    /// `Figures`, as JSON.
    pub counts: String,
    pub is_sum: bool,
}

pub fn insert(conn: &mut Conn, row: &FiguresRow) -> Result<()> {
    diesel::insert_into(figures::table).values(row).execute(conn)?;
    Ok(())
}

pub fn between(conn: &mut Conn, first_day: &str, last_day: &str) -> Result<Vec<FiguresRow>> {
    let within = figures::table.filter(figures::day.between(first_day, last_day));
    Ok(on_backend!(conn, |conn| within.select(FiguresRow::as_select()).load(conn))?)
}

/// The ids of some rows that have yet to be summed, and of the sums that they belong to.
pub fn to_sum(conn: &mut Conn, limit: i64) -> Result<Vec<i64>> {
    let fresh = figures::table.filter(not(figures::is_sum)).order(figures::id).limit(limit);
    let fresh: Vec<(i64, (String, String))> =
        fresh.select((figures::id, (figures::day, figures::partner_id))).load(conn)?;
    let (mut ids, groups): (Vec<_>, std::collections::BTreeSet<_>) = fresh.into_iter().unzip();
    for (day, partner_id) in groups {
        let sums = figures::day.eq(day).and(figures::partner_id.eq(partner_id)).and(figures::is_sum.eq(true));
        ids.extend(figures::table.filter(sums).select(figures::id).load::<i64>(conn)?);
    }
    Ok(ids)
}

/// Deletes those of these rows that are still there, and returns them.
pub fn take(conn: &mut Conn, ids: &[i64]) -> Result<Vec<FiguresRow>> {
    let taken = diesel::delete(figures::table.filter(figures::id.eq_any(ids)));
    Ok(on_backend!(conn, |conn| taken.returning(FiguresRow::as_returning()).get_results(conn))?)
}
