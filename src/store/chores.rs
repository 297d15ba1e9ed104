//! Whether the worker has anything to do, in one statement.

use diesel::dsl::exists;
use diesel::prelude::*;

use super::{Conn, Result, backlog, bank_checks, bank_operations, flows, payments};
use crate::domain::time::Time;

#[derive(Queryable)]
pub struct Due {
    pub deliveries: bool,
    pub bank_calls: bool,
    pub bank_checks: bool,
    pub flows: bool,
    pub payments: bool,
}

pub fn due(conn: &mut Conn, now: Time) -> Result<Due> {
    let due = (
        backlog::is_any_due(now),
        exists(bank_operations::due_by(now)),
        exists(bank_checks::due_by(now)),
        exists(flows::overdue_by(now)),
        exists(payments::overdue_by(now)),
    );
    Ok(on_backend!(conn, |conn| diesel::select(due).get_result(conn))?)
}
