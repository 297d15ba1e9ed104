//! Where the bank's records differ from ours, as listed for staff.

use diesel::dsl::not;
use diesel::prelude::*;

use super::schema::bank_differences::{self as differences, table};
use super::{Conn, Result};
use crate::domain::reconciliation::DifferenceKind;
use crate::domain::time::Time;

#[derive(Clone, Queryable, Selectable, Insertable, serde::Serialize, serde::Deserialize)]
#[diesel(table_name = differences)]
pub struct ListedDifference {
    pub uid: String,
    pub kind: DifferenceKind,
    /// Empty unless the difference is about one partner's authorisation.
    pub partner_id: String,
    /// What the bank has, masked.
    pub at_the_bank: String,
    pub found_at: Time,
    /// We changed our records because of it.
    pub was_acted_on: bool,
    /// A settled difference is kept for as long as the bank says the same, so that it is not listed again.
    pub is_settled: bool,
}

pub fn replace(conn: &mut Conn, uid: &str, rows: &[ListedDifference]) -> Result<()> {
    diesel::delete(table.filter(differences::uid.eq(uid))).execute(conn)?;
    for row in rows {
        diesel::insert_into(table).values(row).execute(conn)?;
    }
    Ok(())
}

/// The uid and time of each difference that waits for staff, oldest first.
pub fn open(conn: &mut Conn, limit: i64) -> Result<Vec<(String, Time)>> {
    let open = table.filter(not(differences::is_settled)).order(differences::found_at);
    Ok(open.select((differences::uid, differences::found_at)).limit(limit).load(conn)?)
}

pub fn count_open(conn: &mut Conn) -> Result<i64> {
    Ok(table.filter(not(differences::is_settled)).count().get_result(conn)?)
}

/// The differences of this kind that wait for staff, oldest first.
pub fn open_of_kind(conn: &mut Conn, kind: DifferenceKind, limit: i64) -> Result<Vec<ListedDifference>> {
    let open = table.filter(not(differences::is_settled).and(differences::kind.eq(kind)));
    Ok(open.order(differences::found_at).limit(limit).load(conn)?)
}
